"""From the rows of a schedule to a package.

A pole or a guy starts where its id changes, and runs on through rows that repeat the id or leave it empty. A leg starts
where its number changes or, with no number, on each row that has a leg's cell. Each row may add a load, a crossing and
an exception.
"""

from dataclasses import dataclass, field
from typing import Any

from kr_validator.design.package import FORMAT
from kr_validator.files import limits
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Problem, Unreadable, quoted
from kr_validator.language.fields import field_at
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Account
from kr_validator.schedule.rows import NONE, Cell, Row, Rows

_ON_A_LEG = ("leg", "bolt", "load")
_ON_A_GUY = ("guy", "site", "anchor", "crossing", "guy_exception", *_ON_A_LEG)
_STANDS_FOR = {"guy.crossings": "crossing.over", "leg.loads": "load.kind", "guy.anchor": "anchor.type"}


@dataclass
class _Open:
    """An object that later rows may add to."""

    path: str
    row: int
    fields: dict[str, Any] = field(default_factory=dict)


class Schedule:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._rows = grid, Rows(grid)
        self.problems: list[Problem] = []
        self.account = Account()
        self._project = _Open("/project", 0)
        self._package = _Open("", 0, {"format": FORMAT, "project": self._project.fields, "poles": []})
        self.document = self._package.fields
        self._row_of: dict[str, int] = {}
        """For each object, and for each value that is not on its object's first row."""
        self._pole: _Open | None = None
        self._guy: _Open | None = None
        self._leg: _Open | None = None
        self._guys = 0
        for row, cells in self._rows:
            self._read(row, cells)
        self.problems[:0] = [Problem("", cause, place) for place, cause in self._rows.faults]

    def locate(self, path: str) -> Message | None:
        """A value's cell, an object's row, or for an absent value the cell in which it belongs."""
        name = field_at(path)
        if name.endswith(".exceptions"):
            name = name.replace(".exceptions", "_exception.reason")
        is_object = path.rpartition("/")[2].isdigit() and "exception" not in name
        column = None if is_object else self._rows.positions.get(_STANDS_FOR.get(name, name))
        while path and path not in self._row_of:
            path = path.rpartition("/")[0]
        return self._grid.place(self._row_of[path], column) if path else None

    def _read(self, row: int, cells: Row) -> None:
        if "/project" not in self._row_of:
            self._row_of["/project"] = self._project.row = row
        self._fill(self._project, cells.pop("project", {}))
        self._fill_part(self._project, "earlier_edition", row, cells)
        if not cells:
            return
        if _starts(self._pole, cells.get("pole", {})):
            self._pole, self._guy = self._add(self._package, "poles", row), None
        assert self._pole is not None
        self._fill(self._pole, cells.get("pole", {}))
        self._claim(self._pole, row, cells.get("pole_exception", {}))
        if any(owner in cells for owner in _ON_A_GUY):
            self._read_guy(self._pole, row, cells)

    def _read_guy(self, pole: _Open, row: int, cells: Row) -> None:
        if _starts(self._guy, cells.get("guy", {})):
            self._guy, self._leg = self._add(pole, "guys", row), None
            self._guy.fields["legs"] = []
            self._guys += 1
            if self._guys > limits.GUYS:
                raise Unreadable("package.too_many_guys", limit=f"{limits.GUYS:,}")
        guy = self._guy
        assert guy is not None
        self._fill(guy, cells.get("guy", {}))
        self._fill_part(guy, "site", row, cells)
        self._fill_part(guy, "anchor", row, cells)
        self._claim(guy, row, cells.get("guy_exception", {}))
        self._list(guy, "crossings", row, cells.get("crossing", {}), "over")
        if any(owner in cells for owner in _ON_A_LEG):
            self._read_leg(guy, row, cells)

    def _read_leg(self, guy: _Open, row: int, cells: Row) -> None:
        own, count = cells.get("leg", {}), len(guy.fields["legs"])
        number, has_bolt = own.pop("number", None), own.pop("bolt", None)
        if self._leg is None or (number.value != count if number else _any_on(row, own)):
            self._leg = self._add(guy, "legs", row)
            if number and number.value != count + 1:
                self._refuse(self._leg.path, number, Message("schedule.leg_number", expected=count + 1))
        leg = self._leg
        self._fill(leg, own)
        if has_bolt and has_bolt.value is True and leg.fields.get("bolt") != NONE:
            leg.fields.setdefault("bolt", {})
        elif has_bolt:
            self._fill(leg, {"bolt": has_bolt._replace(value=NONE) if has_bolt.value is False else has_bolt})
        self._fill_part(leg, "bolt", row, cells)
        self._list(leg, "loads", row, cells.get("load", {}), "kind")

    def _add(self, parent: _Open, name: str, row: int) -> _Open:
        items = parent.fields.setdefault(name, [])
        added = _Open(f"{parent.path}/{name}/{len(items)}", row)
        items.append(added.fields)
        self._row_of[added.path] = row
        return added

    def _fill(self, part: _Open, cells: dict[str, Cell]) -> None:
        """A value may be repeated on later rows, but not contradicted."""
        for name, cell in cells.items():
            path = f"{part.path}/{name}"
            if isinstance(cell.value, Unreadable):
                self._refuse(path, cell, cell.value.cause)
                part.fields.setdefault(name, None)
            elif part.fields.get(name) is None:
                part.fields[name] = cell.value
                if cell.row != part.row:
                    self._row_of[path] = cell.row
            elif part.fields[name] != cell.value:
                values = {"value": quoted(cell.value), "earlier": quoted(part.fields[name]), "place": self.locate(path)}
                self._refuse(path, cell, Message("schedule.contradicts", **values))

    def _fill_part(self, parent: _Open, name: str, row: int, cells: Row) -> None:
        if own := cells.pop(name, None):
            fields = parent.fields.setdefault(name, {})
            if isinstance(fields, dict):
                self._fill(_Open(f"{parent.path}/{name}", parent.row, fields), own)
            elif fields == NONE:
                self._refuse(f"{parent.path}/{name}", next(iter(own.values())), Message("schedule.none_and_some"))

    def _list(self, parent: _Open, name: str, row: int, cells: dict[str, Cell], tag: str) -> None:
        """A load or a crossing. The word for "none" under `tag` says that the list is empty."""
        if not cells or not (parent.row == row or _any_on(row, cells)):
            return
        says_none = tag in cells and cells[tag].value == NONE
        listed = parent.fields.get(name)
        if (listed or len(cells) > 1) if says_none else listed == []:
            self._refuse(f"{parent.path}/{name}", next(iter(cells.values())), Message("schedule.none_and_some"))
        elif says_none:
            parent.fields[name] = []
        else:
            self._fill(self._add(parent, name, row), cells)

    def _claim(self, claimant: _Open, row: int, cells: dict[str, Cell]) -> None:
        path, clause, reason = f"{claimant.path}/exceptions", cells.get("clause"), cells.get("reason")
        if clause and isinstance(clause.value, str):
            claims = _Open(path, claimant.row, claimant.fields.setdefault("exceptions", {}))
            self._fill(claims, {clause.value: reason or clause._replace(value="")})
        elif cell := clause or reason:
            self._refuse(path, cell, Message("schedule.reason_alone"))

    def _refuse(self, path: str, cell: Cell, cause: Message) -> None:
        cause = cell.value.cause if isinstance(cell.value, Unreadable) else cause
        self.problems.append(Problem(path, cause, self._grid.place(cell.row, cell.column)))


def _starts(current: _Open | None, cells: dict[str, Cell]) -> bool:
    """With its id left empty, a row that says again what kind of pole or guy it is starts one that lacks an id."""
    if current is None:
        return True
    if "id" in cells:
        return cells["id"].value != current.fields.get("id")
    return any(name in cells and name in current.fields and cells[name].row > current.row for name in ("role", "use"))


def _any_on(row: int, cells: dict[str, Cell]) -> bool:
    return any(cell.row == row for cell in cells.values())
