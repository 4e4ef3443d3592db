"""From a grid to rows of understood values, each under the column that its heading names."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kr_validator.design import words
from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor
from kr_validator.design.values import plain_value
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import cell_content, is_total_or_note
from kr_validator.schedule.columns import Heading
from kr_validator.schedule.header import Header

NONE = "none"
_SAYS_NONE = ("crossing.over", "load.kind")


class Cell(NamedTuple):
    value: object
    """For a cell that was not understood, the `Unreadable` that says why."""
    row: int
    """Above the row that it is read in, if it is merged."""
    column: int


Row = dict[str, dict[str, Cell]]
"""Owner → field → cell."""


class Rows:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._header = grid, Header(grid)
        self._headings = dict(self._header.headings)
        self.positions = self._header.positions
        self.faults = list(self._header.faults)
        """Each place and cause that belongs to no pole."""

    def __iter__(self) -> Iterator[tuple[int, Row]]:
        grid, header = self._grid, self._header
        header_rows = grid.rows[header.row : header.last_row + 1]
        hidden: dict[int, list[int]] = {}
        for row, at in (*grid.merged, *grid.broken):
            hidden.setdefault(row, []).append(at)
        for row in range(header.last_row + 1, max(len(grid.rows), max(hidden, default=0) + 1)):
            cells = grid.rows[row] if row < len(grid.rows) else ()
            filled = [at for at, value in enumerate(cells) if value != ""]
            if cells in header_rows:  # repeated at the top of each printed page
                continue
            if filled and (stray := self._stray(cells, filled[0])):
                self.faults.append((grid.place(row, filled[0]), stray))
                continue
            found: Row = {}
            for at in filled + hidden.get(row, []):
                if cell := self._cell(row, at):
                    owner, _, field = cell[0].partition(".")
                    found.setdefault(owner, {})[field] = cell[1]
            if found:
                yield row, found

    def _stray(self, cells: Sequence[object], at: int) -> Message | None:
        """A row that is no part of the table, known by its first cell."""
        if not self._headings.get(at):
            return None
        first, headings = str(cells[at]).strip(), self._grid.rows[self._header.row]
        if (
            cells[at : at + 1] == headings[at : at + 1]
            and sum(a == b != "" for a, b in zip(cells, headings, strict=False)) >= 3
        ):
            return Message("schedule.other_header", header=self._grid.place(self._header.row))
        return Message("schedule.total_or_note", value=quoted(first)) if is_total_or_note(first) else None

    def _cell(self, row: int, at: int) -> tuple[str, Cell] | None:
        grid, heading = self._grid, self._headings.get(at)
        holder = grid.holder(row, at)
        if holder[0] <= self._header.last_row:
            return None
        if heading is None:
            if at not in self._headings and holder not in grid.broken and (text := quoted(grid.value(row, at))):
                self.faults.append((grid.place(row, at), Message("schedule.no_heading", value=text)))
                self._headings[at] = None  # once is enough
            return None
        value: object = grid.broken.get(holder)
        try:
            if value is None:
                if (content := cell_content(grid.value(row, at), heading.column)) is None:
                    return None
                if holder[1] != at:
                    raise Unreadable("schedule.merged_across", value=quoted(content))
                if holder in grid.shown_units and not _shows_the_headings_unit(grid.shown_units[holder], heading):
                    raise Unreadable("schedule.format_unit", unit=grid.shown_units[holder])
                value = understood(content, heading)
        except Unreadable as error:
            value = error
        return heading.column, Cell(value, holder[0], at)


def _shows_the_headings_unit(shown: str, heading: Heading) -> bool:
    unit = unit_of(heading.column)
    return not unit or factor(shown, unit) == heading.worth


def understood(content: object, heading: Heading) -> object:
    column = heading.column
    if column in _SAYS_NONE and words.is_none(str(content)):
        return NONE
    if column == "leg.number":
        return plain_value("leg.count", content)
    if column.endswith(".clause"):
        return words.proviso(quoted(content))
    if column.endswith(".reason"):
        return plain_value("load.name", content)
    if column == "leg.bolt" or FIELDS[column].holds == "flag":
        return content if isinstance(content, bool) else words.flag(quoted(content))
    return plain_value(column, content, heading.worth)
