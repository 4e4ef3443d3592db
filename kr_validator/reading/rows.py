"""From a grid to rows of understood values, each under the column that its heading names."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kr_validator.reading import words
from kr_validator.reading.columns import Heading, read_heading
from kr_validator.reading.grid import Grid, cell_content
from kr_validator.reading.layout import FIELDS
from kr_validator.reading.problems import Unreadable, quoted
from kr_validator.reading.values import plain_value
from kr_validator.wording import Message

NONE = "none"
_SAYS_NONE = ("crossing.over", "load.kind")
_UNIT_NOTE = re.compile(r"(단\s*위|\bunits?)\s*[:：]", re.IGNORECASE)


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
        self.grid = grid
        self.faults: list[tuple[Message, Message]] = []
        """Each place and cause that belongs to no pole."""
        self.headings: dict[int, Heading | None] = {}
        """`None` for a column that is not read."""
        self._top = (grid.header() or (0, 0))[1]
        self._read_header()
        self.positions = {heading.column: at for at, heading in self.headings.items() if heading}

    def _read_header(self) -> None:
        grid = self.grid
        for row, cells in enumerate(grid.rows[: self._top]):
            for at, text in enumerate(cells):
                if isinstance(text, str) and _UNIT_NOTE.search(text):
                    self.faults.append((grid.place(row, at), Message("reading.unit_note", value=quoted(text))))
        seen: dict[str, int] = {}
        for at in range(len(grid.rows[self._top])):
            if not (text := str(grid.value(self._top, at)).strip()):
                continue
            self.headings[at] = None
            try:
                if not text.startswith("#"):
                    heading = read_heading(text)
                    if seen.setdefault(heading.column, at) != at:
                        other = grid.place(self._top, seen[heading.column])
                        raise Unreadable("repeated_column", name=quoted(text), other=other)
                    self.headings[at] = heading
            except Unreadable as error:
                self.faults.append((grid.place(self._top, at), error.cause))
        if "pole.id" not in seen:
            self.faults.append((grid.place(self._top), Message("reading.no_pole_column")))

    def __iter__(self) -> Iterator[tuple[int, Row]]:
        grid, header = self.grid, self.grid.rows[self._top]
        hidden: dict[int, list[int]] = {}
        for row, at in (*grid.merged, *grid.broken):
            hidden.setdefault(row, []).append(at)
        for row in range(self._top + 1, max(len(grid.rows), max(hidden, default=0) + 1)):
            cells = grid.rows[row] if row < len(grid.rows) else ()
            if cells == header:  # repeated at the top of each printed page
                continue
            found: Row = {}
            for at in [at for at, value in enumerate(cells) if value != ""] + hidden.get(row, []):
                if cell := self._cell(row, at):
                    owner, _, field = cell[0].partition(".")
                    found.setdefault(owner, {})[field] = cell[1]
            if found:
                yield row, found

    def _cell(self, row: int, at: int) -> tuple[str, Cell] | None:
        grid, heading = self.grid, self.headings.get(at)
        holder = grid.holder(row, at)
        if holder[0] <= self._top:
            return None
        if heading is None:
            if at not in self.headings and (
                text := quoted(grid.value(row, at)) if (row, at) not in grid.broken else ""
            ):
                self.faults.append((grid.place(row, at), Message("reading.no_heading", value=text)))
                self.headings[at] = None
            return None
        value: object
        try:
            if holder in grid.broken:
                return heading.column, Cell(grid.broken[holder], holder[0], at)
            if (content := cell_content(grid.value(row, at), heading.column)) is None:
                return None
            if holder[1] != at:
                raise Unreadable("merged_across", value=quoted(content))
            value = understood(content, heading)
        except Unreadable as error:
            value = error
        return heading.column, Cell(value, holder[0], at)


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
