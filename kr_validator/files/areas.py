"""Where cells are on a sheet: addresses, their A1 names, and rectangles of them. Rows and columns count from 0."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

ROWS, COLUMNS = 1_048_576, 16_384
"""The size of a sheet in Excel."""

Address = tuple[int, int]
_RANGE = re.compile(r"([A-Z]{0,3})([0-9]{0,7})(?::([A-Z]{0,3})([0-9]{0,7}))?")


class Area(NamedTuple):
    """A rectangle of cells, with its last row and column included."""

    top: int
    left: int
    bottom: int
    right: int


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@cache
def column_number(letters: str) -> int:
    places = enumerate(reversed(letters.upper()))
    is_a_name = len(letters) < 4 and letters.isascii() and letters.isalpha()
    if not is_a_name or (number := sum((ord(x) - ord("A") + 1) * 26**power for power, x in places)) > COLUMNS:
        raise ValueError(f"there is no column {letters[:10]!r}")
    return int(number) - 1


def area_named(reference: str) -> Area:
    """Reads `B2`, `$B$2:$C$9`, `B:C` or `2:9`, and raises `ValueError` for anything else."""
    match = _RANGE.fullmatch(reference.replace("$", "").upper())
    if match is None or not (match[1] or match[2]):
        raise ValueError(f"there is no range {reference[:20]!r}")
    first, start, last, end = match.groups() if match[3] is not None else match.groups()[:2] * 2
    top, bottom = sorted((max(int(start or 1), 1) - 1, max(int(end or ROWS), 1) - 1))
    left, right = sorted((column_number(first or "A"), column_number(last or "XFD")))
    return Area(top, left, bottom, right)


def cells_within(areas: Sequence[Area], cells: Mapping[int, Iterable[int]]) -> Iterator[Address]:
    """Gives each of `cells` that lies in any area. One sweep down the rows serves however many areas overlap."""
    starts = [(area.top, 1, area) for area in areas]
    edges = sorted(starts + [(area.bottom + 1, -1, area) for area in areas], reverse=True)
    depths = _Depths()
    for row, columns in cells.items():
        while edges and edges[-1][0] <= row:
            _, step, area = edges.pop()
            depths.add_from(area.left, step)
            depths.add_from(area.right + 1, -step)
        if not edges:
            return
        yield from ((row, column) for column in columns if depths.at(column))


class _Depths:
    """Counts the areas that lie over each column, in a binary indexed tree."""

    def __init__(self) -> None:
        self._sums: dict[int, int] = {}

    def add_from(self, column: int, step: int) -> None:
        node = column + 1
        while node <= COLUMNS:
            self._sums[node] = self._sums.get(node, 0) + step
            node += node & -node

    def at(self, column: int) -> int:
        node, depth = column + 1, 0
        while node:
            depth += self._sums.get(node, 0)
            node &= node - 1
        return depth
