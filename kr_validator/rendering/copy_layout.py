"""How the copy of a designer's sheet is laid out: where our two columns go, each column's width, and the paper."""

import math
from collections import Counter
from collections.abc import Container, Mapping
from typing import NamedTuple

from kr_validator.files.areas import COLUMNS, Area
from kr_validator.files.grid import Grid, shown_text
from kr_validator.language.widths import width_of

_VERDICT, _LEAST_OPINION, _MOST_OPINION = 10, 34, 64
_NARROWEST, _WIDEST = 4, 24
_PADDING = 0.7
# Excel's numbers for A4 and A3, and the widths that print across each at 8 pt in the widest of the usual fonts.
_A4, _A3 = 9, 8
_ROOM = {_A4: 152, _A3: 218}


class CopyLayout(NamedTuple):
    heading: int
    """The last row of the headings."""
    table: range
    """The rows from the top of the headings to the last that has a verdict."""
    verdict: int
    """The column of the verdict. That of the opinion is next to it."""
    merges: list[Area]
    widths: dict[int, int]
    folded: set[int]
    paper: int
    pages_across: int


def layout_of_copy(grid: Grid, judged: Container[int], span: range, unread: set[int]) -> CopyLayout:
    """The columns that were not read are folded away only if the sheet would not otherwise fit across a page."""
    heading = max(span.start - 1, 0)
    verdict = _first_free_pair(grid, [heading, *(row for row in grid.cells if row in judged)])
    merges = [area for area in (_clipped(area, grid, verdict) for area in grid.merges) if area[:2] < area[2:]]
    top = min((area.top for area in merges if area.top <= heading == area.bottom), default=heading)
    merges += [Area(top, at, heading, at) for at in (verdict, verdict + 1) if top < heading and span.start]
    widths = _widths(grid, range(top, span.stop), heading, merges, verdict)
    widths |= {verdict: _VERDICT, verdict + 1: _LEAST_OPINION}
    folded = unread if _total(widths, ()) > _ROOM[_A3] else set()
    total = _total(widths, folded)
    paper = _A4 if total <= _ROOM[_A4] else _A3
    pages = 1 if total <= _ROOM[paper] else math.ceil((total + _MOST_OPINION) / (_ROOM[paper] - _WIDEST))
    widths[verdict + 1] = min(_LEAST_OPINION + int(pages * _ROOM[paper] - total), _MOST_OPINION)
    return CopyLayout(heading, range(top, span.stop), verdict, merges, widths, folded, paper, pages)


def _first_free_pair(grid: Grid, rows: list[int]) -> int:
    used = {column for cells in grid.cells.values() for column in cells} | {column for _, column in grid.struck}
    start = 1 + max((max(grid.cells[row]) for row in rows if row in grid.cells), default=0)
    return next((at for at in range(start, COLUMNS - 1) if used.isdisjoint((at, at + 1))), COLUMNS - 2)


def _clipped(area: Area, grid: Grid, verdict: int) -> Area:
    """A merge may reach far beyond what is written, and must not cover our columns."""
    right = min(area.right, verdict - 1) if area.left < verdict else min(area.right, grid.width - 1)
    if right < area.left or verdict <= area.left < verdict + 2 or area.top >= grid.height:
        return Area(0, 0, 0, 0)
    return area._replace(bottom=min(area.bottom, grid.height - 1), right=right)


def _widths(grid: Grid, table: range, heading: int, merges: list[Area], count: int) -> dict[int, int]:
    """A column is as wide as its values need. A heading, and a long text, may wrap."""
    wide = {area[:2] for area in merges if area.right > area.left}
    needs: Counter[int] = Counter()
    for row, cells in grid.cells.items():
        for column, value in cells.items() if row in table else ():
            if column < count and (row, column) not in wide:
                need = max(map(width_of, shown_text(value).split("\n")))
                needs[column] = max(needs[column], need if row > heading else min(need, 8))
    return {column: min(max(needs[column] + 1, _NARROWEST), _WIDEST) for column in range(count)}


def _total(widths: Mapping[int, int], folded: Container[int]) -> float:
    return sum(width + _PADDING for column, width in widths.items() if column not in folded)
