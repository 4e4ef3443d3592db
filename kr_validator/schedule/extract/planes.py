"""A plane shows a table's cells as rows under a heading, however the sheet has them. Each keeps its address."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from kr_validator.files.grid import Address, Grid, column_letters, shown_text
from kr_validator.schedule.cells import is_total
from kr_validator.schedule.vocabulary import pattern, plain

_EMPTY: Mapping[int, object] = {}
_CELL = re.compile(r"([A-Z]{1,3})([0-9]{1,7})$")
Origins = Mapping[int, Address]
"""For each column in a row of a plane, this gives a cell of the sheet."""


@dataclass(frozen=True, eq=False)
class Plane:
    grid: Grid
    cells: Mapping[int, Mapping[int, object]]
    merged: Mapping[Address, Address]
    origins: Mapping[int, Origins] | None = None
    """With none, each cell is where the sheet has it."""

    def row(self, row: int) -> Mapping[int, object]:
        return self.cells.get(row, _EMPTY)

    def within(self, columns: range) -> "Plane":
        cells = {row: {at: x for at, x in own.items() if at in columns} for row, own in self.cells.items()}
        return Plane(self.grid, cells, {at: x for at, x in self.merged.items() if at[1] in columns}, self.origins)

    def holder(self, row: int, column: int) -> Address:
        return self.merged.get((row, column), (row, column))

    def value(self, row: int, column: int) -> object:
        row, column = self.holder(row, column)
        return self.row(row).get(column, "")

    def text(self, row: int, column: int) -> str:
        return words_in(self.value(row, column))

    def address(self, row: int, column: int) -> Address:
        """Gives the cell of the sheet, or for a gap in a rearranged row the first cell of that row."""
        if self.origins is None:
            return row, column
        line = self.origins.get(row) or {0: (0, 0)}
        return line.get(column) or next(iter(line.values()))

    @cached_property
    def marked(self) -> dict[int, set[int]]:
        """Gives by row the columns whose cells are merged into another, broken, struck, raised or shown at times."""
        grid, found = self.grid, dict[int, set[int]]()
        odd = {*grid.broken, *grid.struck, *grid.raised, *grid.unsure}
        if self.origins is not None:
            odd = {(row, at) for row, line in self.origins.items() for at, old in line.items() if old in odd}
        for row, at in (*self.merged, *odd):
            found.setdefault(row, set()).add(at)
        return found

    @cached_property
    def stacked(self) -> dict[int, int]:
        """Gives the rows in which one cell names several guys, each on a line of its own, with their number."""
        texts = ((row, x) for row, cells in self.cells.items() for x in cells.values() if type(x) is str and "\n" in x)
        split = ((row, text.strip().split("\n")) for row, text in texts if len(text) < 500)
        return {row: len(lines) for row, lines in split if len(lines) > 1 and all(map(_names_a_shape, lines))}

    def parts(self, row: int, value: object) -> list[object]:
        """Gives a cell's line for each guy of a stacked row, or else the whole value alone."""
        lines = value.strip().split("\n") if type(value) is str and row in self.stacked else []
        return [line.strip() or "-" for line in lines] if lines and len(lines) == self.stacked[row] else [value]

    @cached_property
    def rows(self) -> list[int]:
        """These are the rows that show anything."""
        return sorted({*self.cells, *self.marked})

    def own_columns(self, row: int) -> list[int]:
        """Gives the columns in which a row shows something that is not merged into it from another cell."""
        return sorted({*self.row(row), *(at for at in self.marked.get(row, ()) if (row, at) not in self.merged)})

    def struck_text(self, row: int) -> str:
        places = (self.address(row, at) for at in sorted(self.marked.get(row, ())))
        return " ".join(self.grid.struck[at] for at in places if at in self.grid.struck)

    def row_text(self, row: int, without: Sequence[int] = ()) -> str:
        return " ".join(words_in(value) for at, value in self.row(row).items() if at not in without)

    def start_of(self, row: int) -> Address:
        """Gives the sheet's address of the first cell that a row has of its own."""
        if row not in self.marked:
            return self.address(row, min(self.row(row), default=0))
        return self.address(row, min(self.own_columns(row) or self.marked[row]))


def _names_a_shape(line: str) -> bool:
    return bool(pattern("a_shape").search(plain(line)))


def words_in(value: object) -> str:
    return " ".join(shown_text(value).split())


def as_it_stands(grid: Grid) -> Plane:
    return Plane(grid, grid.cells, grid.merged)


def rearranged(grid: Grid, lines: Mapping[int, Origins], texts: Mapping[Address, str] | None = None) -> Plane:
    """`texts` stand in, by their new places, for cells of which only a part is meant."""
    cells: dict[int, dict[int, object]] = {}
    merged: dict[Address, Address] = {}
    first_place: dict[Address, Address] = {}
    for row, line in lines.items():
        for at, old in sorted(line.items()):
            value: object = (texts or {}).get((row, at))
            holder = first_place.setdefault(grid.holder(*old), (row, at)) if value is None else (row, at)
            if holder != (row, at):
                merged[row, at] = holder
            elif (value := grid.value(*old) if value is None else value) != "":
                cells.setdefault(row, {})[at] = value
    return Plane(grid, cells, merged, lines)


def turned(sheet: Plane, rows: Sequence[int]) -> Plane:
    """The columns of these rows become rows."""
    columns = sorted({at for row in rows for at in (*sheet.row(row), *sheet.marked.get(row, ()))})
    lines: dict[int, dict[int, Address]] = {at: {} for at in columns}
    for row in rows:
        for at in (*sheet.row(row), *sheet.marked.get(row, ())):
            lines[at][row] = row, at
    return rearranged(sheet.grid, lines)


def unfolded(sheet: Plane, rows: Sequence[int]) -> Plane:
    """Each two lines become one row, the heading's too."""
    head = [(at, line) for line in (0, 1) for at in sheet.row(rows[0] + line)]
    return rearranged(sheet.grid, dict(_pairs(sheet, rows, head)))


def _pairs(sheet: Plane, rows: Sequence[int], head: list[Address]) -> Iterator[tuple[int, Origins]]:
    """A row starts wherever the first column is filled. If both lines use that column, only a total has one line."""
    taken, key = -1, min(head)[0]
    for row in rows:
        if row <= taken:
            continue
        is_whole = len(sheet.row(row)) < 3 or is_total(words_in(next(iter(sheet.row(row).values()))))
        taken = row + (not is_whole if (key, 1) in head else key not in sheet.row(row + 1))
        spare = [(at, r - row) for r in range(row, taken + 1) for at in sheet.row(r)]
        own = [(at, line) for at, line in (*head, *spare) if row + line <= taken]
        yield row, {2 * at + line: (row + line, at) for at, line in own}


def cell_name(grid: Grid, address: Address) -> str:
    """Gives `Sheet!B7`, or `B7` for a CSV file."""
    cell = f"{column_letters(address[1])}{address[0] + 1}"
    return f"{grid.sheet}!{cell}" if grid.sheet else cell


@lru_cache(maxsize=1024)
def named_cell(name: str) -> tuple[str, Address] | None:
    """Gives the sheet and the address that `cell_name` has written."""
    sheet, _, cell = name.rpartition("!")
    if not (match := _CELL.match(cell)):
        return None
    column = sum(26**place * (ord(letter) - 64) for place, letter in enumerate(reversed(match[1])))
    return sheet, (int(match[2]) - 1, column - 1)
