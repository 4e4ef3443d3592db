"""The assembly turns rows in our own layout into a package.

A pole or a guy starts where its id changes, and runs on through rows that repeat the id or leave it empty. A leg starts
where its number changes or, with no number, on each row that has a leg's cell. Each row may add a load, a crossing and
an exception.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from kr_validator.design import limits
from kr_validator.language.errors import Problem, Unreadable, pointer, quoted
from kr_validator.language.fields import field_at
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import AT_LEG
from kr_validator.schedule.columns import COMMON
from kr_validator.schedule.extract.notebook import Cell, Puzzle
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.meanings import NONE

Row = dict[str, dict[str, Cell]]
"""A row holds its cells by their owner, and then by their field."""
_ON_A_LEG = ("leg", "bolt", "load")
_ON_A_GUY = ("guy", "site", "anchor", "crossing", "guy_exception", *_ON_A_LEG)
_STANDS_FOR = {"guy.crossings": "crossing.over", "leg.loads": "load.kind", "guy.anchor": "anchor.type"}
_WAYS = {
    "package": (),
    "earlier_edition": ("project", "earlier_edition"),
    "pole": ("common", "pole"),
    "site": ("common", "guy", "site"),
}
_KIND_BY_FIELD = {
    "tension_n": "tension",
    "force_n": "lateral",
    "span_before_m": "wire_wind",
    "summer_n": "span_wire",
    "span_m": "conductor",
}


@dataclass
class Open:
    """Later rows may add to this object."""

    path: str
    fields: dict[str, Any] = field(default_factory=dict)


class Assembly:
    def __init__(self, *, released: bool) -> None:
        """In the `released` layout nothing is implied."""
        self.document: dict[str, Any] = {"format": 1 if released else 2, "project": {}, "poles": []}
        self.problems: list[Problem] = []
        self.puzzles: dict[str, str] = {}
        """These are the words that we do not know, by their paths."""
        self._released, self._guys = released, 0
        self._cells: dict[str, Cell] = {}
        self._rows: dict[str, tuple[Table, int]] = {}
        self._spans: dict[str, list[tuple[Table, int]]] = {}
        self._at: tuple[Table, int]
        self._pole: Open | None = None
        self._guy: Open | None = None
        self._leg: Open | None = None
        self._is_new = False

    def where(self, path: str) -> Cell | tuple[Table, int, int | None] | None:
        """Gives a value's cell, an object's row, or for an absent value the cell in which it belongs."""
        if cell := self._cells.get(path):
            return cell
        name = field_at(path).replace(".exceptions", "_exception.reason")
        is_object = path in self._rows
        while path and path not in self._rows:
            path = path.rpartition("/")[0]
        if not path:
            return None
        table, row = self._rows[path]
        return table, row, None if is_object else next(iter(table.having(_STANDS_FOR.get(name, name))), None)

    def locate(self, path: str) -> Message | None:
        found = self.where(path)
        return found.place if isinstance(found, Cell) else found and found[0].place(*found[1:])

    def stands_at(self, path: str, cell: Cell) -> None:
        self._cells[path] = cell

    def rows_of(self, path: str) -> list[tuple[Table, int]]:
        return self._spans.get(path, [])

    def span(self, table: Table, row: int) -> None:
        """Notes that a row is of the pole and the guy that are open."""
        for part in filter(None, (self._pole, self._guy)):
            self._spans.setdefault(part.path, []).append((table, row))

    @property
    def guy_path(self) -> str:
        return self._guy.path if self._guy else ""

    def at(self, table: Table, row: int) -> None:
        self._at = table, row

    def give(self, name: str, cell: Cell) -> None:
        """Takes a value that is not a pole's own: the project's, a condition, or one for every pole or guy."""
        owner, _, key = name.partition(".")
        part = Open("", self.document)
        for step in _WAYS.get(owner, (owner,)):
            part = Open(f"{part.path}/{step}", part.fields.setdefault(step, {}))
        if name == "package.format":
            self.document["format"] = cell.value if isinstance(cell.value, int) else 2
        else:
            self._fill(part, {key: cell})

    def given(self, name: str) -> Cell | None:
        owner, _, key = name.partition(".")
        return self._cells.get("/" + "/".join((*_WAYS.get(owner, (owner,)), key)))

    def add_guesses(self, guesses: Sequence[tuple[dict[str, Any], Cell | None]]) -> None:
        self.document["project"]["guesses"] = [guess for guess, _ in guesses]
        self._cells |= {f"/project/guesses/{at}": cell for at, (_, cell) in enumerate(guesses) if cell}
        if self.document["format"] == 1:
            self.raise_format()

    def raise_format(self) -> None:
        """The released layout may have something in it that only format 2 can hold. Absent heights stay missing."""
        self.document["format"] = 2
        legs = [leg for pole in self.document["poles"] for guy in pole.get("guys", ()) for leg in guy["legs"]]
        for leg in legs:
            for load in leg.get("loads") or ():
                load.setdefault("height_m", None)

    def read(self, cells: Row, *, new_guy: bool = False) -> None:
        if self._at[0].choice.template:  # an office's schedule has no place for the project's values
            self._rows.setdefault("/project", self._at)
        for owner in ("package", "project", "conditions", "earlier_edition"):
            for name, cell in cells.pop(owner, {}).items():
                self.give(f"{owner}.{name}", cell)
        if not cells:
            return
        if self._starts(self._pole, cells.get("pole", {}), ("role",) if self._released else ("role", "type")):
            self._pole, self._guy = self._add(Open("", self.document), "poles"), None
            if len(self.document["poles"]) > limits.POLES:
                raise Unreadable("package.too_many_poles", limit=f"{limits.POLES:,}")
        assert self._pole is not None
        self._read_pole(self._pole, cells)
        if new_guy or not cells.keys().isdisjoint(_ON_A_GUY):
            if new_guy or self._starts(self._guy, cells.get("guy", {}), self._signs_of_a_guy(cells)):
                self._start_guy(self._pole)
            assert self._guy is not None
            self._read_guy(self._guy, cells)

    def _signs_of_a_guy(self, cells: Row) -> tuple[str, ...]:
        """Gives the fields that start another guy when they are said again."""
        if self._released:
            return ("use",)
        number = cells.get("leg", {}).get("number")
        return () if number and number.value != 1 else ("use", "type")

    def _start_guy(self, pole: Open) -> None:
        self._guy, self._leg = self._add(pole, "guys"), None
        if self._released:
            self._guy.fields["legs"] = []
        self._guys += 1
        if self._guys > limits.GUYS:
            raise Unreadable("package.too_many_guys", limit=f"{limits.GUYS:,}")

    @property
    def pole_id(self) -> str | None:
        return self._pole.fields.get("id") if self._pole else None

    def read_type(self, owner: str, name: str | None, cells: Row) -> None:
        """With no name, the row goes on with the type above it."""
        if name is not None:
            steps = ("common", owner) if name in COMMON and owner != "load" else ("types", f"{owner}s", name)
            part = Open("", self.document)
            for step in steps:
                part = Open(pointer(part.path, step), part.fields.setdefault(step, {}))
            if self._guy is None or part.path != self._guy.path:
                if part.path in self._rows:
                    self.problems.append(
                        Problem(part.path, Message("schedule.repeated_type"), self._at[0].place(self._at[1]))
                    )
                self._guy, self._leg, self._is_new, self._rows[part.path] = part, None, True, self._at
        if self._guy is None:
            self.problems.append(Problem("", Message("schedule.no_type_name"), self._at[0].place(self._at[1])))
        elif owner == "guy":
            self._read_guy(self._guy, cells)
        elif owner == "pole":
            self._read_pole(self._guy, cells)
        else:
            self._fill(self._guy, self._load(cells.pop("load", {})))
        allowed = {"guy": _ON_A_GUY, "pole": ("pole", "pole_exception")}.get(owner, ())
        strays = [cell for other, fields in cells.items() if other not in allowed for cell in fields.values()]
        for cell in strays:
            self._refuse("", cell, Message("schedule.not_of_this_type"))

    def end_table(self) -> None:
        self._pole = self._guy = self._leg = None

    def _starts(self, current: Open | None, cells: dict[str, Cell], signs: tuple[str, ...]) -> bool:
        """With its id left empty, a row that says again what kind of pole or guy it is starts another."""
        if current is None:
            return True
        if "id" in cells:
            return cells["id"].value != current.fields.get("id")
        return any(name in cells and name in current.fields and cells[name].fresh for name in signs)

    def _read_pole(self, pole: Open, cells: Row) -> None:
        self._fill(pole, cells.get("pole", {}))
        self._claim(pole, cells.get("pole_exception", {}))

    def _read_guy(self, guy: Open, cells: Row) -> None:
        self._fill(guy, cells.get("guy", {}))
        self._fill_part(guy, "site", cells)
        self._fill_part(guy, "anchor", cells)
        self._claim(guy, cells.get("guy_exception", {}))
        self._list(guy, "crossings", cells.get("crossing", {}), "over")
        if not cells.keys().isdisjoint(_ON_A_LEG):
            self._read_leg(guy, cells)
        self._is_new = False

    def _read_leg(self, guy: Open, cells: Row) -> None:
        own, count = dict(cells.get("leg", {})), len(guy.fields.get("legs", ()))
        number, has_bolt = own.pop("number", None), own.pop("bolt", None)
        if self._leg is None or (number.value != count if number else any(cell.fresh for cell in own.values())):
            if number and number.value == 2 and not count and not self._released:  # the first is its type's
                self._add(guy, "legs")
                count = 1
            self._leg = self._add(guy, "legs")
            if number and number.value != count + 1:
                self._refuse(self._leg.path, number, Message("schedule.leg_number", expected=count + 1))
        leg = self._leg
        self._fill(leg, own)
        if has_bolt:
            self._read_whether_bolted(leg, has_bolt)
        self._fill_part(leg, "bolt", cells)
        self._list(leg, "loads", self._load(cells.get("load", {})), "kind")

    def _read_whether_bolted(self, leg: Open, answer: Cell) -> None:
        if answer.value is True and leg.fields.get("bolt") != NONE:
            leg.fields.setdefault("bolt", {})
        else:
            self._fill(leg, {"bolt": answer.giving(NONE) if answer.value is False else answer})

    def _load(self, cells: dict[str, Cell]) -> dict[str, Cell]:
        """Where there is a column for its height, an empty cell is missing, and not the leg's height."""
        if not cells or self._released:
            return cells
        cells, first = dict(cells), next(iter(cells.values()))
        kind = next((kind for name, kind in _KIND_BY_FIELD.items() if name in cells), None)
        if kind and not cells.keys() & {"kind", "type"}:
            cells["kind"] = first.giving(kind)
        if "height_m" in cells:
            return cells
        is_listed = "kind" not in cells or cells["kind"].value not in (NONE, None)
        of_type = (
            self.document.get("types", {}).get("loads", {}).get(cells["type"].value, ()) if "type" in cells else ()
        )
        table, row = self._at
        if "height_m" not in of_type and is_listed and (columns := table.having("load.height_m")):
            cells["height_m"] = Cell(None, table.grid, *table.plane.address(row, columns[0]), fresh=False)
        return cells

    def _add(self, parent: Open, name: str) -> Open:
        items = parent.fields.setdefault(name, [])
        added = Open(f"{parent.path}/{name}/{len(items)}")
        items.append(added.fields)
        self._rows[added.path] = self._at
        self._is_new |= name in ("guys", "legs")
        return added

    def _fill(self, part: Open, cells: dict[str, Cell]) -> None:
        """A value may be repeated on later rows, but not contradicted."""
        fields = part.fields
        for name, cell in cells.items():
            path, value = f"{part.path}/{name}", cell.value
            if isinstance(value, Unreadable):
                self._refuse(path, cell, value.cause)
                fields.setdefault(name, None)
            elif value is AT_LEG:
                continue
            elif fields.get(name) is None:
                if isinstance(value, Puzzle):
                    self.puzzles[path], value = value.word, None
                fields[name], self._cells[path] = value, cell
            elif fields[name] != value:
                now = value.word if isinstance(value, Puzzle) else value
                values = {"value": quoted(now), "earlier": quoted(fields[name]), "place": self.locate(path)}
                self._refuse(path, cell, Message("schedule.contradicts", **values))

    def _fill_part(self, parent: Open, name: str, cells: Row) -> None:
        if not (own := cells.get(name)):
            return
        if name == "anchor" and "type" in own and (own["type"].value is None or isinstance(own["type"].value, Puzzle)):
            self._fill(parent, {name: own["type"]})
            return
        fields = parent.fields.setdefault(name, {})
        if isinstance(fields, dict):
            self._fill(Open(f"{parent.path}/{name}", fields), own)
        elif fields == NONE:
            self._refuse(f"{parent.path}/{name}", next(iter(own.values())), Message("schedule.none_and_some"))

    def _list(self, parent: Open, name: str, cells: dict[str, Cell], tag: str) -> None:
        """Adds a load or a crossing. The word for "none" under `tag` says that the list is empty."""
        if not cells or not (self._is_new or any(cell.fresh for cell in cells.values())):
            return
        said, listed = cells[tag].value if tag in cells else "", parent.fields.get(name)
        is_at_odds = bool(listed or len(cells) > 1) if said == NONE else listed == []
        if said is None or isinstance(said, Puzzle):
            if not listed:
                self._fill(parent, {name: cells[tag]})
        elif is_at_odds:
            self._refuse(f"{parent.path}/{name}", next(iter(cells.values())), Message("schedule.none_and_some"))
        elif said == NONE:
            parent.fields[name] = []
        else:
            parent.fields[name] = listed or []
            self._fill(self._add(parent, name), cells)

    def _claim(self, claimant: Open, cells: dict[str, Cell]) -> None:
        if not cells:
            return
        path, clause, reason = f"{claimant.path}/exceptions", cells.get("clause"), cells.get("reason")
        if clause and isinstance(clause.value, str):
            claims = Open(path, claimant.fields.setdefault("exceptions", {}))
            self._fill(claims, {clause.value: reason or clause._replace(value="")})
        elif cell := clause or reason:
            self._refuse(path, cell, Message("schedule.reason_alone"))

    def _refuse(self, path: str, cell: Cell, cause: Message) -> None:
        self.problems.append(
            Problem(path, cell.value.cause if isinstance(cell.value, Unreadable) else cause, cell.place)
        )
