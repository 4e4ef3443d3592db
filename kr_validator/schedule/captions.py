"""What the words around a table say of its rows, where it has no column for it.

A sheet may be called `V형지선`, a dividing row may say `전차선 인류개소 (장력 23,520N)`, and a note above the
table may give the usual angle, or a tension for each use. Such a row or note is quoted to the auditor all the same.
"""

import re
from collections.abc import Iterator
from contextlib import suppress

from kr_validator.design.quantities import quantity
from kr_validator.files.grid import shown_text
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.cells import Cell, Puzzle
from kr_validator.schedule.headings import Column
from kr_validator.schedule.lines import Entry, Line, row_text
from kr_validator.schedule.notebook import Notebook
from kr_validator.schedule.phrases import phrase
from kr_validator.schedule.regions import Table
from kr_validator.schedule.vocabulary import plain

_FORCE = r"(\d[\d,.]*(?:kn|dan|n|kgf|tonf?|tf|톤))(?![a-z계])"
_TENSION = re.compile(rf"(?:장력|하중|(?<![a-z])t)[:=]?{_FORCE}")
_COLUMNS_FOR = {
    "guy.shape": ("guy.shape",),
    "guy.use": ("guy.use",),
    "wire": ("guy.serves",),
    "leg.angle_deg": ("leg.angle_deg", "leg.lead_m"),
}
Said = tuple[Column, str, object]


class Captions:
    def __init__(self, table: Table, notebook: Notebook) -> None:
        self._table, self._grid = table, table.grid
        self._of_all = self._in_force = self._captioned(table.grid.sheet, table.header.start)
        self._standard: float | None = None
        self._tensions: dict[str, list[Entry]] = {}
        for row in () if table.is_own else table.above:
            text = row_text(table, row)
            general, by_use = _said_of_all(text, table), list(_tensions_by_use(text, table))
            self._of_all += [self._entry(said, row) for said in general]
            for name, said in by_use:
                self._tensions.setdefault(name, []).append(self._entry(said, row))
            if standard := re.search(r"표준(?:각도?)?[:=은는]?(\d+)[°도]|(\d+)[°도][를을]표준", plain(text)):
                self._standard = float(standard[1] or standard[2])
            if general or by_use or standard:
                notebook.remark("note", text, table.grid.place(row))

    def divide(self, caption: str, row: int) -> bool:
        """It holds until the next one. Tells whether it says anything."""
        own = self._captioned(caption, row)
        self._in_force = [*self._of_all, *own]
        return bool(own)

    def entries_for(self, line: Line) -> list[Entry]:
        """A row's own remark on its angle comes before what is said of all."""
        if not any(entry.field.startswith("leg.") for entry in line.entries):
            return []
        found = {entry.field: entry for entry in self._in_force}
        for text in (text for about, text, _ in line.remarks if about == "note" and re.search(r"각|\d\s*[°도]", text)):
            found.pop("leg.angle_deg", None)
            found |= {x[1]: self._entry(x, line.row) for x in _said_by(text, self._table) if x[1] == "leg.angle_deg"}
        uses = (e for e in line.entries if e.field in ("guy.use", "wire")) if self._tensions else ()
        names = {plain(e.column.tally or shown_text(self._grid.value(e.cell.row, e.cell.column))) for e in uses}
        if len(tensions := [entry for name in names for entry in self._tensions.get(name, ())]) == 1:
            found[tensions[0].field] = tensions[0]
        for at, (column, field, cell) in enumerate(line.entries if self._standard else ()):
            if (
                field == "leg.angle_deg"
                and isinstance(cell.value, Puzzle)
                and cell.value.word == "표준"
                and not column.from_ground
            ):
                line.entries[at] = Entry(column, field, cell._replace(value=self._standard))
        given = {entry.field for entry in line.entries}
        return [entry for field, entry in found.items() if field not in given]

    def _captioned(self, caption: str, row: int) -> list[Entry]:
        return [] if self._table.is_own else [self._entry(said, row) for said in _said_by(caption, self._table)]

    def _entry(self, said: Said, row: int) -> Entry:
        return Entry(said[0], said[1], Cell(said[2], self._grid, row, said[0].at))


def _said_by(caption: str, table: Table) -> list[Said]:
    """Only what it says once."""
    text = plain(caption)
    says = [pair for pair in phrase(_TENSION.sub(" ", text), "guy").says if pair[0] in _COLUMNS_FOR]
    fields, column = [field for field, _ in says], Column(min(table.columns), caption, "label")
    found = [
        (column, field, x) for field, x in says if fields.count(field) == 1 and not table.having(*_COLUMNS_FOR[field])
    ]
    tensions = _TENSION.findall(text)
    return [*found, *_tension(caption, tensions[0], table)] if len(tensions) == 1 else found


def _said_of_all(note: str, table: Table) -> list[Said]:
    """A note speaks of every guy only of its angle, or where it says so."""
    fields = ("leg.angle_deg", "guy.shape") if re.search("전량|모두|전\\s*개소|공통", note) else ("leg.angle_deg",)
    is_a_limit = re.search("이상|이하|미만|초과|까지|최소|최대|표준", note)
    return [] if is_a_limit else [said for said in _said_by(note, table) if said[1] in fields]


def _tensions_by_use(note: str, table: Table) -> Iterator[tuple[str, Said]]:
    """`인류장력: 장력·인류 23.52kN, 급전선 8.82kN` gives each of those three words its tension."""
    for names, force in re.findall(rf"([가-힣·/]+){_FORCE}", plain(note)) if "장력" in note else ():
        yield from ((name, said) for name in re.split("[·/]", names) for said in _tension(note, force, table))


def _tension(caption: str, force: str, table: Table) -> Iterator[Said]:
    if not table.having("load.tension_n", "load.force_n"):
        with suppress(Unreadable):
            column = Column(min(table.columns), caption, "load.tension_n", words=frozenset(["tension"]))
            yield column, column.means, quantity(force, "N")
