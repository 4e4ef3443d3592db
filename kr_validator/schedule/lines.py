"""A row of data, and what each of its cells says."""

from collections import Counter
from typing import NamedTuple

from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import Cell
from kr_validator.schedule.headings import Column
from kr_validator.schedule.regions import Table, filled


class Entry(NamedTuple):
    column: Column
    field: str
    cell: Cell


class Line(NamedTuple):
    """A row of data."""

    table: Table
    row: int
    entries: list[Entry]
    remarks: list[tuple[str, str, Message]]
    track: str = ""
    is_numbered: bool = False
    """It has a serial number or a quantity of its own, so it is an item of its own."""
    follows_a_break: bool = False


def row_text(table: Table, row: int) -> str:
    cells = table.grid.rows[row]
    return " ".join(shown_text(cells[at]).strip() for at in filled(cells))


def pole_of(line: Line) -> str | None:
    return next((same_id(str(entry.cell.value)) for entry in line.entries if entry.field == "pole.id"), None)


def track_of(line: Line) -> str:
    return line.track or line.table.grid.sheet


def shared_ids(lines: list[Line]) -> set[str]:
    """Pole numbers that stand on more than one sheet or track."""
    counts = Counter(name for name, _ in {(pole_of(line), track_of(line)) for line in lines} if name)
    return {name for name, count in counts.items() if count > 1}
