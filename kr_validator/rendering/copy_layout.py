"""How the copy of a designer's sheet is laid out: where our two columns go, each column's width, and the paper."""

import math
from collections import Counter
from collections.abc import Collection, Container, Mapping
from itertools import pairwise
from typing import NamedTuple

from kr_validator.files.areas import COLUMNS, Area
from kr_validator.files.grid import Grid, shown_text
from kr_validator.language.widths import width_of

_VERDICT, _LEAST_OPINION, _MOST_OPINION = 10, 34, 64
_NARROWEST, _WIDEST = 4, 24
_PADDING, _WIDEST_GAP = 0.7, 30
_MOST_TITLES = 5
"""A row with more cells than this is one of a table."""
# Excel's numbers for A4 and A3, and the widths that print across each at 8 pt in the widest of the usual fonts.
_A4, _A3 = 9, 8
_ROOM = {_A4: 152, _A3: 218}
_MOST_SQUEEZED = 1.3
"""Type of 6 pt reads better than an opinion that stands on another page than its row."""


class CopyLayout(NamedTuple):
    heading: int
    """The last row of the headings."""
    top: int
    """The first row of the headings."""
    table: set[int]
    """The rows of headings and of values, without the titles that stand between a long schedule's pages."""
    verdict: int
    """The column of the verdict. That of the opinion is next to it."""
    merges: list[Area]
    widths: dict[int, int]
    folded: set[int]
    paper: int
    pages_across: int


def layout_of_copy(grid: Grid, judged: Collection[int], span: range, unread: set[int]) -> CopyLayout:
    """The columns that were not read are folded away only if the sheet would not otherwise fit across a page.

    One that has a title above the table stays.
    """
    heading = max(span.start - 1, 0)
    verdict = _first_free_pair(grid, [heading, *judged])
    merges = [area for area in (_clipped(area, grid, verdict) for area in grid.merges) if area[:2] < area[2:]]
    top = min((area.top for area in merges if area.top <= heading == area.bottom), default=heading)
    merges += [Area(top, at, heading, at) for at in (verdict, verdict + 1) if top < heading and span.start]
    table = {row for row, cells in grid.cells.items() if row in span and len(cells) > _MOST_TITLES}
    table |= {*range(top, heading + 1), *judged}
    widths = _widths(grid, table, judged, merges, verdict)
    widths |= {verdict: _VERDICT, verdict + 1: _LEAST_OPINION}
    titled = {column for row, cells in grid.cells.items() if row < top for column in cells}
    folded = unread - titled if _total(widths, ()) > _ROOM[_A3] else set()
    total = _total(widths, folded)
    paper = _A4 if total <= _ROOM[_A4] else _A3
    is_too_wide = total > _ROOM[paper] * _MOST_SQUEEZED
    pages = math.ceil((total + _MOST_OPINION) / (_ROOM[paper] - _WIDEST)) if is_too_wide else 1
    widths[verdict + 1] = min(_LEAST_OPINION + max(int(pages * _ROOM[paper] - total), 0), _MOST_OPINION)
    return CopyLayout(heading, top, table, verdict, merges, widths, folded, paper, pages)


def _first_free_pair(grid: Grid, rows: list[int]) -> int:
    """The table ends where a wide gap does, so a stray cell far to its right does not take our columns with it."""
    used = {column for cells in grid.cells.values() for column in cells} | {column for _, column in grid.struck}
    own = sorted({column for row in rows for column in grid.cells.get(row, ())}) or [0]
    start = 1 + next((left for left, right in pairwise(own) if right - left > _WIDEST_GAP), own[-1])
    return next((at for at in range(start, COLUMNS - 1) if used.isdisjoint((at, at + 1))), COLUMNS - 2)


def _clipped(area: Area, grid: Grid, verdict: int) -> Area:
    """A merge may reach far beyond what is written, and must not cover our columns."""
    right = min(area.right, verdict - 1) if area.left < verdict else min(area.right, grid.width - 1)
    if right < area.left or verdict <= area.left < verdict + 2 or area.top >= grid.height:
        return Area(0, 0, 0, 0)
    return area._replace(bottom=min(area.bottom, grid.height - 1), right=right)


def _widths(grid: Grid, table: set[int], judged: Container[int], merges: list[Area], count: int) -> dict[int, int]:
    """A column is as wide as its values need. A heading, and a long text, may wrap."""
    wide = {area[:2] for area in merges if area.right > area.left}
    needs: Counter[int] = Counter()
    for row, cells in grid.cells.items():
        for column, value in cells.items() if row in table else ():
            if column < count and (row, column) not in wide:
                need = max(map(width_of, shown_text(value).split("\n")))
                needs[column] = max(needs[column], need if row in judged else min(need, 8))
    return {column: min(max(needs[column] + 1, _NARROWEST), _WIDEST) for column in range(count)}


def _total(widths: Mapping[int, int], folded: Container[int]) -> float:
    return sum(width + _PADDING for column, width in widths.items() if column not in folded)
