"""Finding the tables on a sheet: each heading stack, and the rows below it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from kr_validator.files.grid import Grid, shown_text
from kr_validator.schedule.cells import is_ditto, is_note, is_total
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.headings import Column, column_for, unit_in, words_of
from kr_validator.schedule.vocabulary import plain

_TALLEST_STACK = 4
_WIDEST = 1000
_CHAINAGE = re.compile(r"\s*\(\s*\d+\s*(km?|\+)\s*[\d.]+m?\s*\)$", re.IGNORECASE)
_ID = re.compile(r"\S{0,8}?\s?\d+[a-z가-힣]?(\s?[-‐-―~./]\s?\w{1,4}){0,2}\s?(\(.{1,4}\)|[호주])?", re.IGNORECASE)
_FIGURE = re.compile(r"[-+(]?\d[\d,.]*\s*\S{0,4}|\d.{0,3}[-+].*")


@dataclass(eq=False)
class Table:
    grid: Grid
    header: range
    columns: dict[int, Column]
    is_own: bool
    """Its headings are our own, and its rows are laid out as ours."""
    rows: list[int] = field(default_factory=list)
    above: list[int] = field(default_factory=list)
    """The rows before the first header of a sheet."""

    def having(self, *meanings: str) -> list[Column]:
        return [column for column in self.columns.values() if column.means in meanings]

    def texts(self, column: Column, most: int = 300) -> list[str]:
        """Of rows that are no totals and have something else in them too, as no note or divider has."""
        rows = (self.grid.rows[row] for row in self.rows[:most])
        cells = (row[column.at] for row in rows if column.at < len(row) and self._is_full(row))
        texts = (shown_text(cell).strip() for cell in cells if not is_ditto(cell))
        return [text for text in texts if text not in ("", "-", "–", "—")]

    def _is_full(self, cells: Sequence[object]) -> bool:
        own = filled(cells)
        return len(own) > 2 - (len(self.columns) < 4) and not (type(first := cells[own[0]]) is str and is_total(first))


def filled(cells: Sequence[object]) -> list[int]:
    return [at for at, cell in enumerate(cells) if cell != "" and not (type(cell) is str and cell.isspace())]


def looks_like_an_id(text: str) -> bool:
    return len(text) < 40 and bool(_ID.fullmatch(without_chainage(text)))


def without_chainage(text: str) -> str:
    return _CHAINAGE.sub("", text) or text


def tables_on(grid: Grid) -> list[Table]:
    """A header that is repeated, as at the top of each printed page, goes on with its table."""
    tables: list[Table] = []
    above: list[int] = []
    row = 0
    while row < len(grid.rows):
        if not _is_header(grid, row):
            (tables[-1].rows if tables else above).append(row)
            row += 1
            continue
        before = tables[-1].rows if tables else above
        table = _table_at(grid, row, before)
        del before[len(before) - (row - table.header.start) :]
        if not tables or [c.heading + c.unit for c in table.columns.values()] != [
            c.heading + c.unit for c in tables[-1].columns.values()
        ]:
            tables.append(table)
        row = table.header.stop
    if tables:
        tables[0].above = above
    return tables


def _texts(grid: Grid, row: int) -> dict[int, str] | None:
    """`None` if the row has a figure in it, as no heading does."""
    texts = {}
    for at, cell in enumerate(grid.rows[row][:_WIDEST]):
        if type(cell) is not str or (cell[:1] in "0123456789" and _FIGURE.fullmatch(cell)):
            return None
        if cell and not cell.isspace():
            texts[at] = cell.strip()
    return texts


def _names_a_column(text: str) -> bool:
    if (own := own_heading(text)) and (not own[2] or unit_in(own[2]) is not None):
        return True
    words = words_of(text)
    return len(text) < 40 and ":" not in text.partition("(")[0] and bool(words.head or (words.unit and words.words))


def _is_header(grid: Grid, row: int) -> bool:
    texts = _texts(grid, row)
    if not texts or len(texts) < 2:
        return False
    named = {text for text in texts.values() if _names_a_column(text)}
    understood = sum(
        text in named or text.startswith("#") or (words_of(text).says_something and not words_of(text).unknown)
        for text in texts.values()
    )
    is_plainly_ours = sum(bool((own := own_heading(text)) and own[1]) for text in named) == len(texts)
    is_of_wires = len(texts) == 2 and words_of(next(iter(texts.values()))).words == {"wire"}
    is_a_legend = (
        len(named) + is_of_wires == 2 and understood >= max(len(texts) - 1, 2) and _is_followed_by_figures(grid, row)
    )
    return (
        (len(named) >= 3 or is_plainly_ours or is_a_legend)
        and 2 * understood > len(texts)
        and not _reads_as_values(texts)
    )


def _is_followed_by_figures(grid: Grid, row: int) -> bool:
    """And it starts a table, since nothing stands just above it but perhaps a caption."""
    return (
        row + 1 < len(grid.rows) and _texts(grid, row + 1) is None and (not row or len(filled(grid.rows[row - 1])) < 2)
    )


def _reads_as_values(texts: dict[int, str]) -> bool:
    """A row of a pole with no figures, such as `P1, 철주, 인류개소, 장력`, has words that headings have too."""
    values = sum(
        bool(re.search(r"\d\d|^[A-Za-z]{1,2}-?\d$", text)) and not _names_a_column(text) for text in texts.values()
    )
    return values >= 2


def _is_units(texts: dict[int, str]) -> bool:
    units = [text for text in texts.values() if plain(text) not in ("-", "단위", "(단위)", "unit")]
    return bool(units) and 4 * sum(unit_in(text) is not None for text in units) >= 3 * len(units) + (len(units) < 4)


def _table_at(grid: Grid, row: int, before: list[int]) -> Table:
    start, stop = row, row + 1
    while row - start < 2 and start - 1 in before[-2:] and _heads_groups(grid, start - 1):
        start -= 1
    units: dict[int, str] = {}
    while stop < len(grid.rows) and stop - start <= _TALLEST_STACK and _goes_on(grid, stop):
        texts = _texts(grid, stop) or {}
        units |= texts if _is_units(texts) else {}
        stop += 1
    rows = [r for r in range(start, stop) if r == row or _heads_columns(grid, r)]
    stacks = dict(_stacks(grid, rows))
    own = {
        at: found
        for at, stack in stacks.items()
        if (found := own_heading(stack[-1])) and (not found[2] or found[1] or unit_in(found[2]) is not None)
    }
    marked = {at for at, stack in stacks.items() if stack[-1].startswith("#") and (len(stack[-1]) > 1 or len(own) > 5)}
    named = {column for column, _, _ in own.values()}
    all_own = len(own.keys() | marked) == len(stacks)
    is_own = 10 * len(own.keys() | marked) >= 7 * len(stacks) and bool(
        named & {"load.kind", "leg.number", "pole.type", "guy.type", "load.type", "package.format"}
        or (all_own and {"project.name", "pole.kind", "pole.role"} <= named and "load.tension_n" not in named)
    )
    columns = {}
    for at, stack in stacks.items():
        unit = unit_in(units.get(at, "")) or ""
        column = columns[at] = column_for(at, stack, unit)
        if at in marked:
            column.means, column.context, column.puzzling = "skipped", "", False
        elif at in own and (is_own or _is_ours_anyway(column, own[at], len(stack))):
            means, _, left = own[at]
            words = frozenset() if is_own else column.words
            columns[at] = Column(
                at,
                stack[-1] if is_own else column.heading,
                means,
                unit=left or unit or (column.unit if len(stack) == 1 else ""),
                words=words,
                is_own=True,
            )
    return Table(grid, range(start, stop), columns, is_own)


def _heads_columns(grid: Grid, row: int) -> bool:
    texts = _texts(grid, row)
    return bool(texts) and not _is_units(texts or {}) if texts is not None else _is_under_a_heading(grid, row)


def _is_under_a_heading(grid: Grid, row: int) -> bool:
    """A heading is merged down into this row, so that even its figures are headings."""
    return any(grid.holder(row, at)[0] < row for at in range(len(grid.rows[row - 1]) or len(grid.rows[row])))


def _is_ours_anyway(column: Column, own: tuple[str, bool, str], height: int) -> bool:
    """In an office's layout our name for a column counts only where the vocabulary has nothing as good."""
    means, is_full_name, left = own
    if left and unit_in(left) is None:
        return False
    if column.means == "unknown" or column.puzzling:
        return is_full_name or height == 1
    return (
        is_full_name
        and means != column.means
        and not column.context
        and height == 1
        and column.means not in ("remarks", "label", "load.tension_n")
    )


def _heads_groups(grid: Grid, row: int) -> bool:
    texts = _texts(grid, row)
    if not texts or any(":" in text or is_note(text) or len(text) > 30 for text in texts.values()):
        return False
    below = _texts(grid, row + 1) or {}
    if len(texts) == 1:  # one group, or else a title
        (at, text), last = next(iter(texts.items())), max(below, default=0)
        return (
            at > min(below, default=0) and grid.holder(row, at + 1) == (row, at) and grid.holder(row, last) != (row, at)
        ) or (
            at > min(below, default=0)
            and unit_in(text) is None
            and not words_of(text).unknown
            and bool(words_of(text).words)
        )
    return 2 * sum(words_of(text).says_something for text in texts.values()) > len(texts)


def _goes_on(grid: Grid, row: int) -> bool:
    """Is this row still of the header?"""
    cells = grid.rows[row]
    numbers = [re.sub(r"\D", "", plain(shown_text(cells[at]))) for at in filled(cells)]
    if len(numbers) > 4 and numbers == [str(n) for n in range(1, len(numbers) + 1)]:  # columns numbered (1), (2), (3)
        return True
    texts = _texts(grid, row)
    if _is_under_a_heading(grid, row):
        return True
    if not texts:
        return False
    if _is_units(texts):
        return True
    heading_like = sum(
        _names_a_column(text) or (words_of(text).says_something and not words_of(text).unknown)
        for text in texts.values()
    )
    first = min(_texts(grid, row - 1) or {0: ""})
    is_ours = sum(bool((own := own_heading(text)) and own[1]) for text in texts.values()) >= 0.7 * len(texts) > 2
    return is_ours or (
        len(texts) > 1 and 4 * heading_like >= 3 * len(texts) and (first not in texts or _is_header(grid, row))
    )


def _stacks(grid: Grid, rows: list[int]) -> Iterator[tuple[int, list[str]]]:
    """Where nothing is merged, a heading spreads over the empty cells to its right that have headings below them."""
    width = min(max(len(grid.rows[row]) for row in rows), _WIDEST)
    levels = [[shown_text(grid.value(row, at)).strip() for at in range(width)] for row in rows]
    if not any(grid.holder(row, at)[1] != at for row in rows for at in range(width)):
        for depth, level in enumerate(levels[:-1]):
            starts = [
                at
                for at in range(width)
                if any(higher[at] for higher in levels[:depth])
                and (at == 0 or any(h[at] != h[at - 1] for h in levels[:depth]))
            ]
            has_below = [any(lower[at] for lower in levels[depth + 1 :]) for at in range(width)]
            for at in range(1, width):
                if not level[at] and at not in starts and has_below[at] and has_below[at - 1]:
                    level[at] = level[at - 1]
    for at in range(width):
        stack = list(dict.fromkeys(level[at] for level in levels if level[at] not in ("", "-")))
        is_covered = all(
            grid.holder(row, at)[1] != at or not level[at] for row, level in zip(rows, levels, strict=True)
        )
        if stack and not (is_covered and not _has_own_cells(grid, rows[-1], at)):
            yield at, stack


def _has_own_cells(grid: Grid, header: int, at: int) -> bool:
    return any(cells[at : at + 1] not in ([], [""]) for cells in grid.rows[header + 1 : header + 200])
