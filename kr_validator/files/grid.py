"""A sheet of cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import Message


@dataclass
class Grid:
    rows: Sequence[Sequence[object]]
    sheet: str = ""
    lines: Sequence[int] = ()
    """For a CSV file, the line on which each row starts."""
    merged: Mapping[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    """From each cell under a merged one to the cell that holds the value."""
    broken: Mapping[tuple[int, int], Unreadable] = field(default_factory=dict)
    """Cells that look empty but hold an error, or a formula with no stored value."""
    shown_units: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """A unit that a number's format shows after it, though the cell does not hold it."""
    beside: Sequence["Grid"] = ()
    """The workbook's other sheets."""

    def place(self, row: int, column: int | None = None) -> Message:
        where = {"sheet": self.sheet, "row": row + 1, "line": self.lines[row] if self.lines else 0}
        if column is None:
            return Message("files.at_line" if self.lines else "files.at_row", **where)
        cell = f"{column_letters(column)}{row + 1}"
        return Message("files.at_csv_cell" if self.lines else "files.at_cell", cell=cell, **where)

    def holder(self, row: int, column: int) -> tuple[int, int]:
        return self.merged.get((row, column), (row, column))

    def value(self, row: int, column: int) -> object:
        row, column = self.holder(row, column)
        return self.rows[row][column] if column < len(self.rows[row]) else ""


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
