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
        moved = {old: (row, at) for row, line in enumerate(lines) for at, old in enumerate(line) if old}
        rows = [[_own_value(grid, old) for old in line] for line in lines]
        for (row, at), text in (texts or {}).items():
            rows[row][at] = text

        def at_new_places(marks: Mapping[Address, T]) -> dict[Address, T]:
            return {moved[old]: mark for old, mark in marks.items() if old in moved}

        pairs = ((old, holder) for old, holder in grid.merged.items() if old in moved and holder in moved)
        merged = {moved[a]: moved[b] for a, b in pairs if _apart(a, b) == _apart(moved[a], moved[b])}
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
