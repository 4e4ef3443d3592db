"""A sheet of cells, as a person sees them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import Message

Address = tuple[int, int]


class Annotation(NamedTuple):
    """Text that a person sees with a sheet, but in none of its cells."""

    kind: Literal["comment", "text_box", "page_header", "paragraph"]
    text: str
    at: Address | None = None
    """The cell that it is attached to, or that it lies over."""


@dataclass(eq=False)
class Grid:
    rows: Sequence[Sequence[object]]
    """An empty cell is an empty string. So is one that is struck through, or broken."""
    sheet: str = ""
    lines: Sequence[int] = ()
    """For a CSV file, the line on which each row starts."""
    hidden: bool = False
    merged: Mapping[Address, Address] = field(default_factory=dict)
    """From each cell under a merged one to the cell that holds the value."""
    broken: Mapping[Address, Unreadable] = field(default_factory=dict)
    """An error, or a formula that was never worked out."""
    unsure: Mapping[Address, Unreadable] = field(default_factory=dict)
    """A conditional format could strike the value, or show a unit with it."""
    struck: Mapping[Address, str] = field(default_factory=dict)
    """What is struck through, whether that is all of a cell or a part."""
    raised: Mapping[Address, str] = field(default_factory=dict)
    """A footnote's mark, which is left out of the value."""
    annotations: Sequence[Annotation] = ()

    @cached_property
    def cells(self) -> Mapping[int, Mapping[int, object]]:
        """The filled cells by row and column, both in rising order. A cell of only spaces is not filled."""
        rows = ({at: x for at, x in enumerate(row) if not (type(x) is str and not x.strip())} for row in self.rows)
        return {number: row for number, row in enumerate(rows) if row}

    def place(self, row: int, column: int | None = None) -> Message:
        if column is None:
            return (
                Message("files.at_line", line=self.lines[row])
                if self.lines
                else Message("files.at_row", sheet=self.sheet, row=row + 1)
            )
        cell = f"{column_letters(column)}{row + 1}"
        if self.lines:
            return Message("files.at_csv_cell", cell=cell, line=self.lines[row])
        return Message("files.at_cell", cell=cell, sheet=self.sheet)

    def row_name(self, row: int) -> int:
        return row + 1

    def column_name(self, column: int, row: int) -> str:
        return column_letters(column)

    def holder(self, row: int, column: int) -> Address:
        return self.merged.get((row, column), (row, column))

    def value(self, row: int, column: int) -> object:
        row, column = self.holder(row, column)
        return self.rows[row][column] if column < len(self.rows[row]) else ""


def shown_text(value: object) -> str:
    if isinstance(value, Formatted):
        return value.shown()
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
