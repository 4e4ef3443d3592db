"""A sheet with its cells in another order. Each cell keeps its own address, for messages."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from kr_validator.files.grid import Address, Grid, column_letters
from kr_validator.language.wording import Message

T = TypeVar("T")
Lines = Sequence[Sequence[Address | None]]


class Rearranged(Grid):
    def __init__(self, grid: Grid, lines: Lines, texts: Mapping[Address, str] | None = None) -> None:
        """Each line becomes a row. `texts` stand in for cells of which only a part is meant, by their new places."""
        self._grid, self._lines = grid, lines
        moved: dict[Address, list[Address]] = {}
        for row, line in enumerate(lines):
            for at, old in enumerate(line):
                moved.setdefault(old or (-1, -1), []).append((row, at))
        rows = [[_own_value(grid, old) for old in line] for line in lines]
        for (row, at), text in (texts or {}).items():
            rows[row][at] = text

        def at_new_places(marks: Mapping[Address, T]) -> dict[Address, T]:
            return {new: mark for old, mark in marks.items() for new in moved.get(old, ())}

        merged = {
            new: new_holder
            for old, holder in grid.merged.items()
            for new in moved.get(old, ())
            for new_holder in moved.get(holder, ())
            if _apart(old, holder) == _apart(new, new_holder)
        }
        marks = at_new_places(grid.broken), at_new_places(grid.unsure)
        super().__init__(
            rows, grid.sheet, (), False, merged, *marks, at_new_places(grid.struck), at_new_places(grid.raised)
        )

    def place(self, row: int, column: int | None = None) -> Message:
        return self._grid.place(*self._address(row, column or 0))

    def row_name(self, row: int) -> int:
        return self._address(row, 0)[0] + 1

    def column_name(self, column: int, row: int) -> str:
        old_row, old_column = self._address(row, column)
        return f"{column_letters(old_column)}{old_row + 1}"

    def _address(self, row: int, column: int) -> Address:
        line = self._lines[row]
        return next(filter(None, (*line[column : column + 1], *line)), (0, 0))


def _own_value(grid: Grid, address: Address | None) -> object:
    return grid.rows[address[0]][address[1]] if address and address[1] < len(grid.rows[address[0]]) else ""


def _apart(a: Address, b: Address) -> list[int]:
    return sorted((a[0] - b[0], a[1] - b[1]))
