"""A sheet while its file is being read. Every kind of file fills one, so all give the same grid for the same cells."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from kr_validator.files.areas import COLUMNS, Address, Area, cells_within
from kr_validator.files.grid import Annotation, Appearance, CellStyle, Grid, shown_text
from kr_validator.files.limits import Allowance
from kr_validator.files.looks import Look, Run, as_seen
from kr_validator.language.errors import Unreadable

_VAST = 1_000
"""A merge of more cells than this is followed only through the rows and columns that hold something."""


class Filling:
    def __init__(self, name: str, allowance: Allowance, *, hidden: bool = False) -> None:
        allowance.spend("sheets", 1, name)
        self.name, self._allowance, self._hidden = name, allowance, hidden
        self.cells: dict[int, dict[int, object]] = {}
        self.broken: dict[Address, Unreadable] = {}
        self.merges: list[Area] = []
        self.annotations: list[Annotation] = []
        self.may_be_struck: list[Area] = []
        self.may_show_a_unit: list[Area] = []
        self.styles: dict[int, dict[int, CellStyle]] = {}
        self.hidden_rows: set[int] = set()
        self.columns: list[tuple[int, int, float | None, bool]] = []
        """Each run of columns that is set: its first and last, their width, and whether they are hidden."""
        self.default_width = Appearance.default_width
        self._struck: dict[Address, str] = {}
        self._raised: dict[Address, str] = {}

    def count(self, cells: int) -> None:
        self._allowance.spend("cells", cells, self.name)

    def put(self, row: int, column: int, value: object, look: Look) -> None:
        """Takes a text, a tuple of runs, a number, a date or a truth value, and keeps what a person would read."""
        is_text = type(value) in (str, tuple)
        if type(value) is tuple or look.struck:
            value = self._live(value, look, (row, column))
        if type(value) is str:
            if not value or value.isspace():
                return
            value = look.format.around(value) if look.format and is_text else value
        self.cells.setdefault(row, {})[column] = value

    def _live(self, value: object, look: Look, address: Address) -> str:
        runs = value if isinstance(value, tuple) else (Run(shown_text(value), None, False),)
        live, struck, marks = as_seen(runs, look.struck)
        if struck:
            self._struck[address] = struck
        if marks:
            self._raised[address] = marks
        return live

    def grid(self, list_sources: Sequence[Area] = ()) -> Grid:
        cells = {row: _rising(self.cells[row]) for row in sorted(self.cells) if self.cells[row]}
        grid = Grid(cells, self.name, hidden=self._hidden, broken=self.broken, struck=self._struck, raised=self._raised)
        merges, merged = self._merged(grid)
        _empty(cells, [*merged, *self.broken])  # a cell keeps its value when it is merged away, but nobody sees it
        for marks in (self.broken, self._struck, self._raised):
            for address in [address for address in marks if address in merged]:
                del marks[address]
        return replace(
            grid,
            merges=merges,
            merged=merged,
            unsure=self._unsure(cells),
            annotations=[one._replace(text=one.text.strip()) for one in self.annotations if one.text.strip()],
            list_sources=list_sources,
            appearance=self._appearance(max([grid.width, *(area.right + 1 for area in merges)])),
        )

    def _merged(self, grid: Grid) -> tuple[list[Area], dict[Address, Address]]:
        """Gives the ranges, and the holder of each cell that they cover. Of two that overlap, the first stands."""
        if not self.merges:
            return [], {}
        marked = [*grid.broken, *grid.struck, *grid.raised]
        used_rows = sorted({*grid.cells, *(row for row, _ in marked)})
        used_columns = sorted({column for _, column in marked}.union(*grid.cells.values()))
        merges: list[Area] = []
        merged: dict[Address, Address] = {}
        for area in sorted({area for area in self.merges if area[:2] != area[2:]}):
            top, left, bottom, right = area
            rows: Sequence[int] = range(top, min(bottom + 1, grid.height))
            columns: Sequence[int] = range(left, min(right + 1, grid.width))
            if len(rows) * len(columns) > _VAST:
                rows, columns = _between(used_rows, top, bottom), _between(used_columns, left, right)
            self._allowance.spend("merged_cells", len(rows) * len(columns), self.name)
            covered = dict.fromkeys(product(rows, columns) if rows and columns else (), (top, left))
            if merged.keys().isdisjoint(covered):
                merges.append(area)
                merged |= covered
        return merges, {address: holder for address, holder in merged.items() if address != holder}

    def _unsure(self, cells: dict[int, dict[int, object]]) -> dict[Address, Unreadable]:
        units = dict.fromkeys(cells_within(self.may_show_a_unit, cells), Unreadable("files.rule_may_show_unit"))
        return units | dict.fromkeys(cells_within(self.may_be_struck, cells), Unreadable("files.rule_may_strike"))

    def _appearance(self, width: int) -> Appearance:
        widths: dict[int, float] = {}
        hidden: set[int] = set()
        done = 0
        for first, last, size, is_hidden in sorted(self.columns, key=lambda run: run[0]):
            run = range(max(first, done), min(last + 1, width, COLUMNS))
            widths.update(dict.fromkeys(run, size) if size else {})
            hidden.update(run if is_hidden or size == 0 else ())
            done = max(done, run.stop)
        self.count(max(len(widths), len(hidden)))
        return Appearance(widths, self.default_width, self.hidden_rows, hidden, self.styles)


def _empty(cells: dict[int, dict[int, object]], addresses: list[Address]) -> None:
    for row, column in addresses:
        if column in cells.get(row, ()):
            del cells[row][column]
            if not cells[row]:
                del cells[row]


def _rising(cells: dict[int, object]) -> dict[int, object]:
    columns = sorted(cells)
    return cells if columns == list(cells) else {column: cells[column] for column in columns}


def _between(rising: list[int], first: int, last: int) -> list[int]:
    return rising[bisect_left(rising, first) : bisect_right(rising, last)]
