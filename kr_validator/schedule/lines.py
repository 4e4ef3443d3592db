"""A row of data, and what each of its cells says."""

from typing import NamedTuple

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
