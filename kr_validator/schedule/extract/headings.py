"""This puts each column's heading together from the rows that stand above a table."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kr_validator.design.quantities import is_unit
from kr_validator.files.grid import Address
from kr_validator.schedule.cells import DASHES
from kr_validator.schedule.extract.planes import Plane
from kr_validator.schedule.vocabulary import pattern, plain

_ROWS_LOOKED_AT = 200


class Heading(NamedTuple):
    text: str
    """This is the whole stack, with ` / ` between its levels. One that comes again in its table ends in `#2`."""
    levels: tuple[str, ...]
    unit: str
    """It is as a row of units writes it, if there is one."""
    address: Address


def unit_in(text: str) -> str | None:
    """Gives the unit if the text is nothing else: `[kN]`, `(mm)`, or a word in which things are counted."""
    unit = pattern("around_a_unit").sub("", plain(text).strip("()[]<>"))
    unit = unit.partition("×")[0] if len(set(unit.split("×"))) == 1 else unit
    return unit if is_unit(unit) or pattern("counted_in").fullmatch(unit) else None


def is_a_row_of_units(texts: Sequence[str]) -> bool:
    if {"M", "T"} <= set(texts):  # the messenger and the trolley wire, not metres and tons
        return False
    units = [text for text in texts if text not in DASHES and not pattern("unit_word").fullmatch(plain(text))]
    return bool(units) and 4 * sum(unit_in(text) is not None for text in units) >= 3 * len(units) + (len(units) < 4)


def is_a_row_of_numbers(texts: Sequence[str]) -> bool:
    """Tells whether the row only numbers the columns: (1), (2), (3)."""
    return len(texts) > 4 and [plain(text).strip("()") for text in texts] == [str(n + 1) for n in range(len(texts))]


def _is_a_row_of_symbols(texts: Sequence[str]) -> bool:
    """Tells whether the row says that it only gives each column's letter in a formula."""
    words = [plain(text) for text in texts if text not in DASHES]
    is_labelled = len(words) > 2 and pattern("symbol_word").fullmatch(words[0])
    return bool(is_labelled) and all(pattern("symbol").fullmatch(word) for word in words[1:])


def headings_of(plane: Plane, rows: Sequence[int], *, lowest_only: bool = False) -> dict[int, Heading]:
    levels, units = _levels_and_units(plane, rows)
    headings: dict[int, Heading] = {}
    seen: Counter[str] = Counter()
    for at, stack in _stacks(plane, levels):
        stack = stack[-1:] if lowest_only else stack
        text = " / ".join(stack)
        seen[text] += 1
        unit = next((plane.text(row, at) for row in units if at in plane.row(row)), "")
        lowest = next((row for row in reversed(levels) if plane.text(row, at)), levels[-1])
        name = text if seen[text] == 1 else f"{text} #{seen[text]}"
        headings[at] = Heading(name, stack, "" if unit in DASHES else unit, plane.address(*plane.holder(lowest, at)))
    return headings


def _levels_and_units(plane: Plane, rows: Sequence[int]) -> tuple[list[int], list[int]]:
    """Gives the rows of a heading that name its columns, and those that give their units."""
    texts = {row: [plane.text(row, at) for at in plane.row(row)] for row in rows}
    units = [row for row in rows[1:] if is_a_row_of_units(texts[row])]
    nameless = [row for row in rows if is_a_row_of_numbers(texts[row]) or _is_a_row_of_symbols(texts[row])]
    return [row for row in rows if row not in (*units, *nameless)] or list(rows), units


def _stacks(plane: Plane, rows: Sequence[int]) -> Iterator[tuple[int, tuple[str, ...]]]:
    columns = sorted({at for row in rows for at in (*plane.row(row), *plane.marked.get(row, ()))})
    levels = [{at: text for at in columns if (text := plane.text(row, at))} for row in rows]
    if not any(plane.holder(row, at)[1] != at for row in rows for at in plane.marked.get(row, ())):
        levels = _spread(levels, columns)
    for at in columns:
        stack = tuple(dict.fromkeys(level[at] for level in levels if level.get(at, "-") != "-"))
        if stack and _is_a_column(plane, rows, at):
            yield at, stack


def _is_a_column(plane: Plane, rows: Sequence[int], at: int) -> bool:
    """A place that only a neighbour's heading covers is a column if something stands below it."""
    if any(plane.holder(row, at)[1] == at and plane.text(row, at) for row in rows):
        return True
    return any(at in plane.row(row) for row in range(rows[-1] + 1, rows[-1] + _ROWS_LOOKED_AT))


def _spread(levels: Sequence[Mapping[int, str]], columns: Sequence[int]) -> list[dict[int, str]]:
    """Where nothing is merged, a heading covers the empty cells to its right that have headings below them."""
    spread = [dict(level) for level in levels]
    for depth, level in enumerate(spread[:-1]):
        has_below = {at for lower in levels[depth + 1 :] for at in lower}
        for at in columns:
            is_of_one_group = all(higher.get(at) == higher.get(at - 1) for higher in spread[:depth])
            if at not in level and at - 1 in level and is_of_one_group and {at, at - 1} <= has_below:
                level[at] = level[at - 1]
    return spread
