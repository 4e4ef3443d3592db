"""A sheet of cells, as a person sees them. Only what is filled is kept, so distance costs nothing."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from kr_validator.files.areas import Address as Address
from kr_validator.files.areas import Area as Area
from kr_validator.files.areas import cells_within
from kr_validator.files.areas import column_letters as column_letters
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import Message

_NO_CELLS: Mapping[int, object] = {}


class Annotation(NamedTuple):
    """Text that a person sees with a sheet, but in none of its cells."""

    kind: Literal["comment", "text_box", "page_header", "paragraph"]
    text: str
    at: Address | None = None
    """The cell that it is attached to, or that it lies over."""


class CellStyle(NamedTuple):
    bold: bool = False
    fill: str = ""
    """The background as `#RRGGBB`, or nothing."""
    align: Literal["", "left", "center", "right"] = ""
    wraps: bool = False


@dataclass
class Appearance:
    """How a sheet is laid out on the screen. None of it bears on a value."""

    widths: Mapping[int, float] = field(default_factory=dict)
    """The widths that are set, in Excel's unit: a digit, or about 7 pixels. They end with the last column in use."""
    default_width: float = 8.43
    hidden_rows: Set[int] = frozenset()
    hidden_columns: Set[int] = frozenset()
    styles: Mapping[int, Mapping[int, CellStyle]] = field(default_factory=dict)
    """The styles by row and column. A plain cell has none."""

    def style(self, row: int, column: int) -> CellStyle:
        return self.styles.get(row, {}).get(column) or CellStyle()


@dataclass(eq=False)
class Grid:
    cells: Mapping[int, Mapping[int, object]]
    """The filled cells by row and column, both in rising order.

    A cell is not among them if it has only spaces, is wholly struck through, is broken, or lies under a merged one.
    """
    sheet: str = ""
    lines: Sequence[int] = ()
    """For a CSV file, the line on which each row starts."""
    hidden: bool = False
    merged: Mapping[Address, Address] = field(default_factory=dict)
    """From each cell under a merged one to the cell that holds the value.

    It ends where the sheet's content does. Of a vast merge it has only the rows and columns that hold something.
    """
    broken: Mapping[Address, Unreadable] = field(default_factory=dict)
    """An error, or a formula that was never worked out."""
    unsure: Mapping[Address, Unreadable] = field(default_factory=dict)
    """A conditional format could strike the value, or show a unit with it."""
    struck: Mapping[Address, str] = field(default_factory=dict)
    """What is struck through, whether that is all of a cell or a part."""
    raised: Mapping[Address, str] = field(default_factory=dict)
    """A footnote's mark, which is left out of the value."""
    annotations: Sequence[Annotation] = ()
    merges: Sequence[Area] = ()
    """The merged ranges, whole."""
    list_sources: Sequence[Area] = ()
    """The ranges of this sheet from which the drop-down lists of other sheets take their choices."""
    appearance: Appearance = field(default_factory=Appearance)

    @cached_property
    def height(self) -> int:
        """The number of rows down to the last that has a filled, struck or broken cell."""
        return 1 + max([-1, *self.cells, *(row for row, _ in (*self.broken, *self.struck, *self.raised))])

    @cached_property
    def width(self) -> int:
        marked = (column for _, column in (*self.broken, *self.struck, *self.raised))
        return 1 + max([-1, *map(max, self.cells.values()), *marked])

    @cached_property
    def only_feeds_lists(self) -> bool:
        """Tells whether each filled cell is a choice of another sheet's drop-down list, or the heading of one."""
        headed = [area._replace(top=max(area.top - 1, 0)) for area in self.list_sources]
        return bool(headed) and sum(1 for _ in cells_within(headed, self.cells)) == sum(map(len, self.cells.values()))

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

    def holder(self, row: int, column: int) -> Address:
        return self.merged.get((row, column), (row, column))

    def value(self, row: int, column: int) -> object:
        """Gives what is shown there, which for an empty cell is an empty string."""
        row, column = self.holder(row, column)
        return self.cells.get(row, _NO_CELLS).get(column, "")


def shown_text(value: object) -> str:
    if isinstance(value, Formatted):
        return value.shown()
    return f"{value:.15g}" if isinstance(value, float) else str(value)
