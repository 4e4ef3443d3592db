"""Schedules that are not one row to a guy: tables side by side, two-line forms, poles across, or a card each."""

import re
from collections.abc import Iterator, Sequence
from itertools import count, pairwise, takewhile

from kr_validator.files.grid import Address, Grid, shown_text
from kr_validator.files.rearranging import Rearranged
from kr_validator.schedule.cells import is_note
from kr_validator.schedule.headings import column_for, unit_in, words_of
from kr_validator.schedule.regions import Table, filled, looks_like_an_id
from kr_validator.schedule.settling import names_a_track
from kr_validator.schedule.vocabulary import plain

Line = list[Address | None]
_NUMBERED = re.compile(r"^[\W\d_]*(no\.?\s*\d+\W*)?", re.IGNORECASE)
_SYMBOLS = ("기호", "부호", "약호", "symbol")
_LONGEST = 20_000


def _width(grid: Grid) -> int:
    return max([1, *map(len, grid.rows), *(at + 1 for _, at in (*grid.merged, *grid.broken, *grid.struck))])


def _as_they_are(grid: Grid, rows: range) -> list[Line]:
    width = _width(grid)
    return [[(row, at) for at in range(width)] for row in rows]


def _text(grid: Grid, row: int, at: int) -> str:
    return shown_text(grid.value(row, at)).strip()


def _names_the_pole(text: str) -> bool:
    return 0 < len(text) < 40 and column_for(0, [text], "").means in ("pole.id", "pole.kind") and "종" not in text


def stacked(table: Table) -> Grid | None:
    """Tables side by side, as for two tracks or the two ends of a wire, one below the other."""
    grid, top, blocks = table.grid, table.header.start, _blocks(table)
    if not blocks:
        return None
    shared = [at for at in range(_width(grid)) if not any(at in block for block in blocks)]
    # The row that names each block's track goes below its headings, where it divides the rows.
    named = [row for row in (top - 1, top) if row >= 0 and names_a_track(_text(grid, row, blocks[0].start))][:1]
    rows = [*(row for row in table.header if row not in named), *named, *range(table.header.stop, len(grid.rows))]
    lines = _as_they_are(grid, range(min([*named, top])))
    for block in blocks:
        order = [*(at for at in shared if at < blocks[0].start), *block, *(at for at in shared if at > blocks[0].start)]
        is_due = (
            row
            for row in rows
            if row in (*table.header, *named) or block is blocks[0] or set(filled(grid.rows[row])) & set(block)
        )
        lines += [[(row, block.start)] if row in named else [(row, at) for at in order] for row in is_due]
    return Rearranged(grid, lines)


def _blocks(table: Table) -> list[range]:
    """Runs of columns with the same headings, each with a pole number of its own."""
    columns = list(table.columns.values())
    lowest = [column.heading.rpartition(" / ")[2] for column in columns]
    of_keys = {lowest[columns.index(key)] for key in table.having("pole.id")} or set(filter(_names_the_pole, lowest))
    keys = [column for column, heading in zip(columns, lowest, strict=True) if heading in of_keys]
    if len(keys) < 2 or (size := columns.index(keys[1]) - columns.index(keys[0])) < 3:
        return []
    key = columns.index(keys[0])
    for length in range(size, max(size - 3, 2), -1):  # a column or two between them, such as the chainage, is of both
        for first in range(max(key - length + 1, 0), key + 1):
            starts = range(first, first + size * len(keys), size)
            if all(lowest[at : at + length] == lowest[first : first + length] for at in starts):
                return [range(columns[at].at, columns[at + length - 1].at + 1) for at in starts]
    return []


def unfolded(table: Table) -> Grid | None:
    """A form with two lines to each guy, and two lines of headings to say what each line holds."""
    grid, top, keys = table.grid, table.header.start, table.having("pole.id")
    ends = {at: table.grid.holder(top, at) for at in table.columns}
    twofold = [
        at
        for at, holder in ends.items()
        if list(ends.values()).count(holder) == 1 and grid.holder(top + 1, at)[0] > top and _is_a_heading(grid, top, at)
    ]
    if len(table.header) != 2 or not keys or sum(_is_a_heading(grid, top + 1, at) for at in twofold) < 2:
        return None
    starts = [row for row in table.rows[:-1] if grid.holder(row + 1, keys[0].at) == (row, keys[0].at)]
    ids = {row for row in table.rows if looks_like_an_id(_text(grid, row, keys[0].at))}
    if (
        not starts
        or len(ids) != 2 * len(set(starts) & ids)
        or any(grid.holder(row + 2, keys[0].at)[0] == row for row in starts)
    ):
        return None
    lines, folds = _as_they_are(grid, range(len(grid.rows))), {top, *starts}
    for row in folds:
        lines[row] += [(row + 1, at) if grid.holder(row + 1, at)[0] > row else None for at in range(len(lines[row]))]
    return Rearranged(grid, [line for row, line in enumerate(lines) if row - 1 not in folds])


def _is_a_heading(grid: Grid, row: int, at: int) -> bool:
    """On its own, as a unit or a symbol below another heading is not."""
    return bool(words_of(text := _text(grid, row, at)).head) and "." in column_for(at, [text], "").means


def turned(grid: Grid) -> Grid | None:
    """Poles across the sheet, in bands, with the headings down its side."""
    starts = [row for row in range(min(len(grid.rows), _LONGEST)) if _runs_across(grid.rows[row])]
    lines, done = list[Line](), 0
    for start, limit in pairwise([*starts, len(grid.rows)]):
        ends = (
            row
            for row in range(start, limit)
            if len(own := filled(grid.rows[row])) == 1 and is_note(_text(grid, row, own[0]))
        )
        stop = next(ends, limit)
        band = [row for row in range(start, stop) if filled(grid.rows[row])]
        lines += _as_they_are(grid, range(done, start))
        heads = [_text(grid, start, at) for at in range(_width(grid))]
        lines += [[(row, at) for row in band] for at, head in enumerate(heads) if head.lower() not in _SYMBOLS]
        done = stop
    return Rearranged(grid, lines + _as_they_are(grid, range(done, len(grid.rows)))) if starts else None


def _runs_across(cells: Sequence[object]) -> bool:
    texts = [shown_text(cells[at]).strip() for at in filled(cells)]
    ids = len(set(takewhile(looks_like_an_id, reversed(texts[:-1]))))  # the last may be a total, or remarks
    return ids >= max(2, len(texts) - 5) and any(map(_names_the_pole, texts[:3]))


def from_cards(grid: Grid) -> Grid | None:
    """A block of labels and values for each pole, as one row for each."""
    cards: list[dict[tuple[str, int], tuple[Address, Address, str]]] = []
    above: list[Line] = []
    below: list[Line] = []
    if len(grid.rows) > _LONGEST:
        return None
    header: int | None = None
    for row, whole in enumerate(_as_they_are(grid, range(len(grid.rows)))):
        if cards and _heads_legs(grid, row):
            header = row
            continue
        header = header if _has_figures(grid, row) and not _starts_a_card(grid, row) else None
        pairs = list(_pairs(grid, row) if header is None else _under(grid, header, row))
        ids = [label for label, _, _, _ in pairs if column_for(0, [label], "").means == "pole.id"]
        if len(ids) > 1:
            return None
        cards += [{}] if ids else []
        if not (cards and pairs):
            (below if cards else above).append(whole)
        for label, *rest in pairs if cards else ():
            repeats = sum(name == label for name, _ in cards[-1])
            cards[-1][label, repeats] = tuple(rest)  # type: ignore[assignment]
    labels = {label: pair[0] for card in cards for label, pair in card.items()}
    if len(labels) < 4:
        return None
    texts = {(len(above), at): label for at, (label, _) in enumerate(labels)}
    rows: list[Line] = [[card[label][1] if label in card else None for label in labels] for card in cards]
    for row, card in enumerate(cards, len(above) + 1):
        texts |= {(row, at): card[label][2] for at, label in enumerate(labels) if label in card and card[label][2]}
    return Rearranged(grid, [*above, list(labels.values()), *rows, *below], texts)


def _has_figures(grid: Grid, row: int) -> bool:
    cells = grid.rows[row] if row < len(grid.rows) else ()
    return sum(shown_text(cell)[:1].isdigit() for cell in cells[1:]) >= 2


def _starts_a_card(grid: Grid, row: int) -> bool:
    return any(column_for(0, [_text(grid, row, at)], "").means == "pole.id" for at in filled(grid.rows[row])[:1])


def _heads_legs(grid: Grid, row: int) -> bool:
    """A card may hold a small table, with a row for each leg."""
    texts = [_text(grid, row, at) for at in filled(grid.rows[row])]
    return len(texts) > 3 and all(words_of(text).head for text in texts[1:]) and _has_figures(grid, row + 1)


def _under(grid: Grid, header: int, row: int) -> Iterator[tuple[str, Address, Address, str]]:
    first, *others = filled(grid.rows[header])
    name = _text(grid, row, first)
    leg = f"{name} " if words_of(name).words & {"upper", "lower"} else ""
    for at in others if leg or plain(_text(grid, header, first)) == "구분" else (first, *others):
        yield leg + _text(grid, header, at), (header, at), (row, at), ""


def _pairs(grid: Grid, row: int) -> Iterator[tuple[str, Address, Address, str]]:
    """Each label with its cell and its value's cell; and the value, if the two share a cell."""
    own = filled(grid.rows[row])
    while own and not is_note(text := _text(grid, row, at := own.pop(0))):
        label, _, value = _NUMBERED.sub("", text.replace("：", ":")).partition(":")
        after = next(c for c in count(at + 1) if grid.holder(row, c) != (row, at))
        if value.strip():
            yield label.strip(), (row, at), (row, at), value.strip()
        elif own or len(filled(grid.rows[row])) > 1:
            own = [c for c in own if c > after]
            unit = f" ({_text(grid, row, own.pop(0))})" if own and unit_in(_text(grid, row, own[0])) else ""
            yield label.strip() + unit, (row, at), (row, after), ""
