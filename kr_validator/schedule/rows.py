"""The rows of a table: which are data, and what their cells say."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from kr_validator.design.words import folded
from kr_validator.files.grid import shown_text
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import Message
from kr_validator.schedule.account import UnknownWord
from kr_validator.schedule.captions import Captions
from kr_validator.schedule.cells import UNKNOWN, Cell, Puzzle, cell_content, is_ditto
from kr_validator.schedule.entries import Entries, entries_of
from kr_validator.schedule.headings import OF_A_SITE, Column
from kr_validator.schedule.lines import Entry, Line, row_text
from kr_validator.schedule.notebook import Notebook
from kr_validator.schedule.regions import Table, filled, without_chainage
from kr_validator.schedule.row_kinds import MARKER, Kinds, may_bear
from kr_validator.schedule.settling import FORMER, names_a_track
from kr_validator.schedule.vocabulary import plain

_NOT_GOOD = re.compile(r"\bn\.?g\b|불량|부적|부족|불가|미달|초과|fail", re.IGNORECASE)
_UNREAD = ("skipped", "label", "revision", "result", "bill")
# Left out, these take a default, so that a word that we do not know would not show as missing.
_DEFAULTED = (
    "existing",
    "luminous_cover",
    "reinforcement",
    "strut",
    "count",
    "number",
    "over",
    "lever_m",
    "breaking_n",
    "tension_n",
    "force_n",
)


class Lines:
    def __init__(self, table: Table, notebook: Notebook, key: Column | None) -> None:
        """`key` is the column of pole numbers, or of the names of types."""
        self._table, self._grid, self._notebook, self._key = table, table.grid, notebook, key
        self._above: dict[int, tuple[int, int]] = {}
        self._unheaded: set[int] = set()
        grid = table.grid
        self._marked: dict[int, list[int]] = {}
        for row, at in (*grid.merged, *grid.broken, *grid.struck):
            self._marked.setdefault(row, []).append(at)
        self._unusual = {*self._marked, *(row for row, _ in (*grid.raised, *grid.unsure))}
        self._ordinary = {
            at: column
            for at, column in table.columns.items()
            if "." in column.means and column.means != "pole.id" and not (column.is_link or column.tally)
        }
        self._plainly_said = lru_cache(maxsize=8192)(self._said_plainly)
        self._revisions = table.having("revision")
        self._kinds = Kinds(table, key, self._marked)

    def __iter__(self) -> Iterator[Line]:
        track, is_open, has_ended = "", False, False
        captions = Captions(self._table, self._notebook)
        if OF_A_SITE.search(self._grid.sheet) and not self._table.is_own:
            self._notebook.remark("note", self._grid.sheet, self._grid.place(self._table.header.start))
        for row in self._table.rows:
            own = filled(self._grid.rows[row])
            if not own and row not in self._marked:
                continue
            kind = self._kinds.of(row, own, has_ended=has_ended)
            if kind == "data":
                line = self._line(row, own, track)
                if self._is_superseded(row):
                    self._notebook.leave(self._grid, "former", row, row_text(self._table, row))
                    line = line._replace(entries=[e for e in line.entries if e.field == "pole.id"], remarks=[])
                if line.entries or line.remarks:
                    if not self._table.is_own:
                        line.entries.extend(captions.entries_for(line))
                    yield line if is_open else line._replace(follows_a_break=True)
                    is_open, has_ended = True, False
                continue
            text, place = (
                self._struck_text(row) if kind == "struck" else row_text(self._table, row),
                self._grid.place(row),
            )
            self._notebook.leave(self._grid, kind, row, text)
            is_read = kind in ("divider", "note") and captions.divide(text if kind == "divider" else "", row)
            if kind == "divider":
                track = MARKER.sub("", text).strip()
                track = track.replace(" ", "") if names_a_track(track) else track
            bears = may_bear(track) or is_read if kind == "divider" else OF_A_SITE.search(text)
            if kind in ("note", "row", "struck") or bears:
                self._notebook.remark(kind if kind in ("row", "struck") else "note", text, place)
            is_open, has_ended = False, has_ended or kind in ("total", "note")
            if kind == "struck":
                self._above.clear()

    def notes(self) -> list[str]:
        """Whatever stands around the table in words."""
        rows = self._grid.rows
        around = (row for row in self._table.rows if 0 < len(filled(rows[row])) < 3)
        texts = [
            row_text(self._table, row)
            for row in around
            if self._kinds.of(row, filled(rows[row]), has_ended=True) != "data"
        ]
        return [shown_text(rows[row][at]) for row in self._table.above for at in filled(rows[row])] + texts

    def _is_superseded(self, row: int) -> bool:
        """In a schedule of changes, the row 당초 above the row 변경."""
        for column in self._revisions if row + 1 < len(self._grid.rows) else ():
            here, below = (plain(shown_text(self._grid.value(one, column.at))) for one in (row, row + 1))
            if here in FORMER and below and below not in FORMER:
                return True
        return False

    def _struck_text(self, row: int) -> str:
        struck = self._grid.struck
        return " ".join(struck[row, at] for at in sorted(set(self._marked[row])) if (row, at) in struck)

    def _line(self, row: int, own: list[int], track: str) -> Line:
        grid, table = self._grid, self._table
        entries: list[Entry] = []
        remarks: list[tuple[str, str, Message]] = []
        is_numbered = False
        cells, ordinary = grid.rows[row], {} if row in self._unusual else self._ordinary
        for at in sorted({*own, *self._marked[row]}) if row in self._marked else own:
            if at in ordinary and type(cells[at]) in (str, float) and (said := self._plainly_said(cells[at], at)):
                self._above[at] = row, at
                for field, value in said:
                    entries.append(Entry(ordinary[at], field, Cell(value, grid, row, at, True)))
                continue
            holder, column = grid.merged.get((row, at)) or (row, at), table.columns.get(at)
            if column is None:
                self._without_heading(row, at, holder, remarks)
                continue
            if column.means in _UNREAD[1:] and _is_a_warning(theirs := shown_text(grid.value(row, at)).strip(), column):
                remarks.append(("note", f"{column.heading}: {theirs}", grid.place(row, at)))
            if holder[0] < table.header.stop or (column.means in _UNREAD and not column.is_link):
                continue
            cell = Cell(None, grid, holder[0], at, holder[0] == row)
            try:
                content = self._content(holder, column, remarks if cell.fresh else [])
                if content is None:
                    continue
                if column.means == "pole.id" and not table.is_own:
                    content = self._pole_number(str(content), column, row)
                if holder[1] != at:
                    if table.is_own or not (column.context or column.means in ("remarks", "unknown", "serial")):
                        raise Unreadable("schedule.merged_across", value=quoted(content))
                elif column.tally:
                    if quoted(content) in ("2", "3", "4"):
                        remarks.append(("quantity", f"{column.heading}: {quoted(content)}", cell.place))
                    said = self._said(column.tally, column, cell, remarks)
                    entries += [Entry(column, field, cell._replace(value=value)) for field, value in said]
                elif column.is_link:
                    entries += _linking(content, column, cell)
                elif column.means == "track":
                    track = str(content)
                elif column.means in ("serial", "quantity"):
                    is_numbered |= cell.fresh
                    if column.means == "quantity" and not re.fullmatch(r"1(\.0+)?\s*\D{0,3}", quoted(content)):
                        remarks.append(("quantity", f"{column.heading}: {quoted(content)}", cell.place))
                elif column.means == "remarks":
                    remarks.append(("note", str(content), cell.place))
                elif column.means != "unknown":
                    for field, value in self._said(content, column, cell, remarks):
                        entries.append(Entry(column, field, Cell(value, grid, holder[0], at, cell.fresh)))
                else:
                    remarks.append(("column", f"{column.heading}: {quoted(content)}", cell.place))
                    self._notebook.unknown_columns[column.heading] = None
            except Unreadable as error:
                if "." in column.means:
                    entries.append(Entry(column, column.means, cell._replace(value=error)))
                elif column.means != "serial":
                    remarks.append(("word", column.heading, cell.place))
        return Line(table, row, entries, remarks, track, is_numbered)

    def _said_plainly(self, value: str | float, at: int) -> tuple[tuple[str, object], ...]:
        """Most cells need no remark, and their values come again and again. For any other, nothing."""
        column = self._ordinary[at]
        with suppress(Unreadable):
            if not is_ditto(value) and (content := _content_of(value, column)) not in (None, UNKNOWN):
                found = entries_of(content, column, self._table.is_own)
                return () if found.unknown or found.partly else found.says
        return ()

    def _pole_number(self, text: str, column: Column, row: int) -> str:
        if column.prefix is None:
            return without_chainage(text)
        above = (self._grid.value(one, column.prefix.at) for one in range(row, self._table.header.stop - 1, -1))
        return f"{shown_text(next((x for x in above if x != '' and not is_ditto(x)), '?'))}-{text}"

    def _content(self, holder: tuple[int, int], column: Column, remarks: list[tuple[str, str, Message]]) -> object:
        grid = self._grid
        value = grid.rows[holder[0]][holder[1]] if holder[1] < len(grid.rows[holder[0]]) else ""
        if type(value) is str and is_ditto(value) and not (self._table.is_own and value.startswith("'")):
            if holder[1] not in self._above:
                raise Unreadable("schedule.ditto", value=value)
            holder = self._above[holder[1]]
            value = grid.value(*holder)
        self._above[holder[1]] = holder
        if grid.broken or grid.unsure or grid.struck or grid.raised:
            if cause := grid.broken.get(holder) or (grid.unsure.get(holder) if "." in column.means else None):
                raise cause
            if holder in grid.raised:
                remarks.append(("raised", f"{column.heading}: {value} ({grid.raised[holder]})", grid.place(*holder)))
            if holder in grid.struck and column.means not in ("remarks", "serial"):
                remarks.append(("struck", f"{column.heading}: {grid.struck[holder]}", grid.place(*holder)))
                if column is self._key and not str(value).strip():
                    raise Unreadable("schedule.struck_id")
                if not str(value).strip():
                    return (
                        UNKNOWN
                        if "." in column.means and not column.means.endswith((".id", ".number", ".clause", ".reason"))
                        else None
                    )
        return _content_of(value, column)

    def _said(
        self, content: object, column: Column, cell: Cell, remarks: list[tuple[str, str, Message]]
    ) -> tuple[tuple[str, object], ...]:
        found: Entries = entries_of(content, column, self._table.is_own)
        if found.unknown or found.partly:
            word = UnknownWord(column.means, quoted(content))
            if (taught := self._notebook.glossary.words.get(UnknownWord(word.column, folded(word.word)))) is not None:
                return (*(pair for pair in found.says if pair[0] != column.means), (column.means, taught))
            if found.unknown or column.means not in dict(found.says):
                self._notebook.unknown_words.setdefault(word, []).append(cell.place)
            if found.partly or column.means.endswith(_DEFAULTED):
                remarks.append(("word", f"{column.heading}: {word.word}", cell.place))
            if found.unknown:
                return ((column.means, Puzzle(f"{column.heading}: {word.word}", word.word)),)
        elif content is UNKNOWN and column.means.endswith(_DEFAULTED[:5]) and not self._table.is_own:
            remarks.append(("word", f"{column.heading}: ?", cell.place))
        return found.says

    def _without_heading(
        self, row: int, at: int, holder: tuple[int, int], remarks: list[tuple[str, str, Message]]
    ) -> None:
        if holder == (row, at) and (text := quoted(shown_text(self._grid.value(row, at)))):
            if not self._table.is_own:
                remarks.append(("note", text, self._grid.place(row, at)))
            elif at not in self._unheaded:  # once is enough
                self._unheaded.add(at)
                self._notebook.refuse(self._grid.place(row, at), "schedule.no_heading", value=text)


def _is_a_warning(text: str, column: Column) -> bool:
    return bool(OF_A_SITE.search(text) or (column.means == "result" and _NOT_GOOD.search(text)))


def _content_of(value: object, column: Column) -> object:
    is_a_size = column.context and column.means == "pole.section" and not isinstance(value, str)
    return cell_content(value, "" if is_a_size else column.means)


def _linking(content: object, column: Column, cell: Cell) -> list[Entry]:
    """The name of a row elsewhere. If it is plain words too, as 자동장력조정 is, they say what they say."""
    said = entries_of(content, column, False) if column.context and content is not UNKNOWN else Entries(())
    words = (
        []
        if said.partly
        else [
            Entry(column, field, cell._replace(value=value))
            for field, value in said.says
            if field != "leg.gauge" or len(said.says) > 1
        ]
    )
    return words if content is UNKNOWN else [*words, Entry(column, "link", cell._replace(value=quoted(content)))]
