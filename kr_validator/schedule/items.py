"""What a row of a design office's schedule says, before it is known which guy it is of."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from kr_validator.design.package import LEGS_OF
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.schedule.cells import Cell, Puzzle, Row
from kr_validator.schedule.headings import Column
from kr_validator.schedule.lines import Line

Fields = dict[str, Cell]
AGREEMENT = 0.01


@dataclass
class Load:
    fields: Fields
    column: Column
    wires: tuple[str, ...]


@dataclass
class LegItems:
    fields: Fields = field(default_factory=dict)
    bolt: Fields = field(default_factory=dict)
    loads: list[Load] = field(default_factory=list)
    winds: list[Cell] = field(default_factory=list)


@dataclass
class Item:
    """What one row says, or several rows of one guy."""

    line: Line
    parts: Row = field(default_factory=dict)
    """All but the legs."""
    legs: dict[int, LegItems] = field(default_factory=dict)
    """By number; 0 where the row does not say which."""
    wires: list[str] = field(default_factory=list)
    crossings: list[Fields] = field(default_factory=list)
    """Those on its further rows."""
    remarks: list[tuple[str, str, Any]] = field(default_factory=list)

    def value(self, name: str) -> object:
        owner, _, key = name.partition(".")
        cell = self.parts.get(owner, {}).get(key)
        return cell.value if cell else None

    def imply(self, name: str, value: object, by: Cell) -> None:
        owner, _, key = name.partition(".")
        cell = self.parts.setdefault(owner, {}).get(key)
        if cell and isinstance(cell.value, Puzzle):
            self.remarks.append(("word", cell.value.text, cell.place))
        if cell is None or (isinstance(cell.value, Puzzle) and name == "anchor.type"):
            self.parts[owner][key] = by._replace(value=value)

    def put(self, fields: Fields, name: str, cell: Cell) -> None:
        """Two cells that disagree leave the value unknown."""
        known = fields.setdefault(name, cell)
        if known is cell or isinstance(known.value, Unreadable) or _agree(known.value, cell.value):
            return
        if isinstance(cell.value, Unreadable):
            fields[name] = cell
        elif isinstance(known.value, Puzzle) or isinstance(cell.value, Puzzle):
            fields[name], puzzle = (
                (cell, known) if isinstance(known.value, Puzzle) and name != "material" else (known, cell)
            )
            self.remarks.append(("word", text_of(puzzle), puzzle.place))
        else:
            fields[name] = known._replace(value=Puzzle(" / ".join(dict.fromkeys((text_of(known), text_of(cell))))))
            self.remarks.append(("word", text_of(fields[name]), cell.place))


def _agree(a: object, b: object) -> bool:
    return a == b or (isinstance(a, float) and isinstance(b, float) and math.isclose(a, b, rel_tol=AGREEMENT / 2))


def text_of(cell: Cell) -> str:
    return cell.value.text if isinstance(cell.value, Puzzle) else quoted(cell.grid.value(cell.row, cell.column))


def is_a_total(column: Column) -> bool:
    return "sum" in column.words or ("horizontal" in column.words and not column.wires)


def force_of(load: Load) -> float:
    value = (load.fields.get("tension_n") or load.fields["force_n"]).value
    return value if isinstance(value, float) else math.nan


def room_of(item: Item, types: Mapping[str, Any]) -> int:
    shape = item.value("guy.shape") or types.get(str(item.value("guy.type")), {}).get("shape")
    return LEGS_OF.get(shape, 0) if isinstance(shape, str) else 0  # type: ignore[call-overload]


def is_a_leg(leg: LegItems) -> bool:
    return any(cell.fresh for name, cell in leg.fields.items() if name not in ("stated_required_n", "breaking_n"))
