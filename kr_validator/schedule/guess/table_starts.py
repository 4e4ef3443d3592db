"""This finds the tables on a sheet: where each heading stands, and how its rows are laid out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import dropwhile, takewhile
from typing import NamedTuple

from kr_validator.schedule.cells import is_note, is_total
from kr_validator.schedule.columns import our_group_names, own_heading
from kr_validator.schedule.extract.headings import is_a_row_of_numbers, is_a_row_of_units
from kr_validator.schedule.extract.planes import Plane, cell_name, words_in
from kr_validator.schedule.extract.tables import Table, table_on
from kr_validator.schedule.extract.titles import asks_a_signature, is_a_title
from kr_validator.schedule.guess.heading_words import heading_pattern, listed, names_a_column, names_the_poles
from kr_validator.schedule.guess.prose import is_on_units, is_wordy
from kr_validator.schedule.guess.row_roles import is_an_id, names_a_kind_of_pole
from kr_validator.schedule.layout import TableChoice, TableView
from kr_validator.schedule.vocabulary import pattern, plain

_TALLEST = 5
_WIDEST = 1000
_DEEPEST = 8
"""A layout allows a heading no more rows than this."""
_SHARE_OF_OURS = 0.7
_LONGEST_GROUP, _LONGEST_HEADING, _LONGEST_CARD_START = 30, 40, 100
_ROWS_BEFORE_A_CARD = 60
_LABELS_BESIDE_THE_FIRST = 3
_CARD = re.compile(r"\W*(?:\d+[.)\]]|\(\d+\))?\s*([^\d:：]{2,12}?(?:No\.?)?)\s*[:：]?\s*(\S{0,4}\d.*)?", re.DOTALL)


class Start(NamedTuple):
    """This says where a table's heading stands."""

    row: int
    depth: int
    view: TableView = "rows"
    label: str = ""
    """This label starts each card."""


def tables_on(sheet: Plane, given: Mapping[int, Start]) -> list[Table]:
    """`given` are the headings that a person has confirmed, by their first rows."""
    starts = _starts(sheet, given)
    if not given and (cards := _cards(sheet, starts)):
        starts = [*(start for start in starts if start.row + start.depth <= cards.row), cards]
    ends = [*(start.row - 1 for start in starts[1:]), sheet.rows[-1]] if starts else []
    return [_table(sheet, start, end) for start, end in zip(starts, ends, strict=True)]


def start_at(sheet: Plane, row: int) -> Start:
    """Gives the likely extent of a heading that starts in this row."""
    return _across(sheet, row) or Start(row, _end_of_heading(sheet, row) - row)


def _starts(sheet: Plane, given: Mapping[int, Start]) -> list[Start]:
    starts: list[Start] = []
    free_from = 0
    for row in sheet.rows:
        if row < free_from and row not in given:
            continue
        is_in_a_table = bool(starts) and len(sheet.row(row - 1)) > 2
        start = given.get(row) or _start(sheet, row, free_from, is_in_a_table=is_in_a_table)
        if start is None or (row not in given and any(0 <= own - start.row < start.depth for own in given)):
            continue
        if start.view == "cards":
            return [*starts, start]
        free_from = start.row + (start.depth if start.view != "across" else len(_run(sheet, start.row)))
        if not starts or not _goes_on(sheet, starts[-1], start):
            starts.append(start)
    return starts


def _start(sheet: Plane, row: int, free_from: int, *, is_in_a_table: bool) -> Start | None:
    first = next(iter(sheet.row(row).values()), None)
    if type(first) is not str or first[0].isdigit():
        return None
    if across := _across(sheet, row):
        return across
    texts = _only_words(sheet, row)
    if not texts or len(texts) < 2 or not _is_a_heading(sheet, row, texts, is_in_a_table=is_in_a_table):
        return None
    top = row
    while row - top < 3 and top > free_from and _heads_groups(sheet, top - 1):
        top -= 1
    start = Start(top, _end_of_heading(sheet, row) - top)
    return start._replace(view="two_lines") if _has_two_lines(sheet, start) else start


def _only_words(sheet: Plane, row: int) -> dict[int, str] | None:
    """Gives `None` if the row has a figure in it, as no heading does."""
    cells = sheet.row(row)
    for value in cells.values():
        if type(value) is not str or (value[0] in "0123456789" and pattern("a_figure").fullmatch(value)):
            return None
    return {at: words_in(value) for at, value in cells.items() if at < _WIDEST}


def _is_ours(text: str) -> bool:
    return bool((own := own_heading(text)) and own[1])


def _is_a_heading(sheet: Plane, row: int, texts: Mapping[int, str], *, is_in_a_table: bool) -> bool:
    written = list(texts.values())
    if sum(map(_is_ours, written)) >= _SHARE_OF_OURS * len(written):
        return True
    known = {text for text in written if listed((text,))}
    if len(known) > 4 and any(map(names_the_poles, known)):
        return True
    if _is_a_form(written):
        return False
    if len(known) >= 3 and (3 * len(known) >= len(written) or not is_in_a_table):
        return True
    return not is_in_a_table and _is_an_unknown_heading(sheet, row, texts)


def _is_a_form(texts: list[str]) -> bool:
    """Tells whether a row is a box for signatures, or holds labels with their values."""
    if len(texts) < 7 and any(map(asks_a_signature, texts[1:3])):
        return True
    return 4 * sum(map(_is_a_value, texts)) > len(texts) + 1 or any(text.endswith(":") for text in texts)


def _is_a_value(text: str) -> bool:
    return bool(re.search(r"\d\d|^[A-Za-z]{1,2}-?\d$", text)) and not listed((text,))


def _is_an_unknown_heading(sheet: Plane, row: int, texts: Mapping[int, str]) -> bool:
    if any(_is_a_value(text) or len(text) > _LONGEST_HEADING for text in texts.values()):
        return False
    if any(map(_says_its_units, texts.values())) and not _is_merged_from_above(sheet, row + 1):
        return False  # it is a caption, and the heading is below it
    naming = sum(map(names_a_column, texts.values()))
    return (len(texts) > 2 or naming == 2) and _stands_over_data(sheet, row, texts, is_named=2 * naming > len(texts))


def _says_its_units(text: str) -> bool:
    return ":" in text and bool(pattern("says_unit").search(text.partition(":")[0])) and is_a_title(text)


def _stands_over_data(sheet: Plane, row: int, texts: Mapping[int, str], *, is_named: bool) -> bool:
    below = _end_of_heading(sheet, row)
    rows = [r for r in range(below, below + 3) if 2 * len(sheet.row(r).keys() & texts.keys()) >= min(len(texts), 8)]
    return bool(rows) and (is_named or any(_only_words(sheet, r) is None for r in rows))


def _is_merged_from_above(sheet: Plane, row: int) -> bool:
    return any(sheet.holder(row, at)[0] < row for at in sheet.marked.get(row, ()))


def _heads_groups(sheet: Plane, row: int) -> bool:
    texts = _only_words(sheet, row)
    if not texts:
        return False
    if set(texts.values()) <= our_group_names():
        return True
    if any(map(_is_prose, texts.values())):
        return False
    if any(map(asks_a_signature, texts.values())) or _is_merged_from_above(sheet, row):
        return _is_merged_from_above(sheet, row + 1) and len(texts) > 2
    if len(texts) > 1:
        return 2 * sum(map(names_a_column, texts.values())) > len(texts) or all(_spans(sheet, row, at) for at in texts)
    return _heads_one_group(sheet, row, *texts.popitem())


def _is_prose(text: str) -> bool:
    return ":" in text or is_note(text) or len(text) > _LONGEST_GROUP or is_on_units(text)


def _heads_one_group(sheet: Plane, row: int, at: int, text: str) -> bool:
    """A lone text is a title instead if it starts at the table's first column, or spans to its last."""
    below = sheet.row(row + 1)
    is_a_group = names_a_column(text) or (
        _spans(sheet, row, at) and sheet.holder(row, max(below, default=0)) != (row, at)
    )
    return at in below and at > min(below) and is_a_group and not pattern("title").fullmatch(plain(text))


def _spans(sheet: Plane, row: int, at: int) -> bool:
    return sheet.holder(row, at + 1) == (row, at)


def _end_of_heading(sheet: Plane, row: int) -> int:
    below = row + 1
    while below - row < _TALLEST and _is_more_heading(sheet, below):
        below += 1
    return below


def _is_more_heading(sheet: Plane, row: int) -> bool:
    written = [words_in(value) for value in sheet.row(row).values()]
    if _is_merged_from_above(sheet, row) or is_a_row_of_numbers(written):
        return True
    texts = _only_words(sheet, row)
    if not texts or is_a_row_of_units(written):
        return bool(texts)
    if len(texts) < 2 or is_total(written[0]) or (len(texts) < 4 and any(map(is_wordy, written))):
        return False
    return _names_lower_levels(sheet, row, texts, written)


def _names_lower_levels(sheet: Plane, row: int, texts: Mapping[int, str], written: list[str]) -> bool:
    is_under_groups = any(_spans(sheet, row - 1, at) and at + 1 in texts for at in sheet.row(row - 1))
    is_indented = min(sheet.row(row - 1), default=0) not in texts
    known = sum(
        bool(_is_ours(text) or listed((text,)) or heading_pattern("side").fullmatch(plain(text))) for text in written
    )
    return (
        4 * known >= 3 * len(texts)
        or (known > 4 and not any(map(str.isdigit, "".join(written))))
        or ((is_indented or is_under_groups) and 2 * sum(map(names_a_column, written)) >= len(texts))
    )


def _has_two_lines(sheet: Plane, start: Start) -> bool:
    """Both rows of the heading head columns of their own, and the data comes in pairs of rows."""
    upper, lower, below = sheet.row(start.row), sheet.row(start.row + 1), start.row + 2
    if (
        start.depth != 2
        or not lower
        or len(lower.keys() - upper.keys()) > 1
        or is_a_row_of_units([*map(words_in, lower.values())])
    ):
        return False
    key = min(upper)
    if key in lower and names_the_poles(words_in(upper[key])) and not _spans(sheet, start.row, key):
        return bool(listed((words_in(lower[key]),)))
    rows = [row for row in range(below, below + 12) if len(sheet.row(row)) > 1]
    is_paired = len(rows) > 1 and all((key in sheet.row(row)) == ((row - below) % 2 == 0) for row in rows[:6])
    return is_paired and all(names_a_column(words_in(lower[at])) for at in lower)


def _is_an_id(value: object) -> bool:
    return is_an_id(words_in(value))


def _across(sheet: Plane, row: int) -> Start | None:
    """The row holds a label for the poles, and then their numbers."""
    cells = sheet.row(row)
    first, *others = cells or [0]
    if len(others) < 2 or type(label := cells[first]) is not str or not _is_an_id(cells[others[-1]]):
        return None
    ids = list(dropwhile(lambda at: not _is_an_id(cells[at]), others))
    if len(ids) < max(2, len(others) - _LABELS_BESIDE_THE_FIRST) or not all(_is_an_id(cells[at]) for at in ids):
        return None
    if not heading_pattern("number").search(plain(label)) and names_a_kind_of_pole(words_in(cells[ids[0]])):
        return None
    are_numbers = all(pattern("a_pole_number").fullmatch(words_in(cells[at])) for at in ids)
    if not names_the_poles(words_in(label)) and not (
        are_numbers and heading_pattern("of_labels").fullmatch(plain(label))
    ):
        return None
    return Start(row, min(ids[0] - first, _DEEPEST), "across")


def _run(sheet: Plane, row: int) -> list[int]:
    """Gives the rows of a table that stands across, which ends at a gap or a note."""

    def is_of_it(own: int) -> bool:
        cells = sheet.row(own)
        is_prose = len(cells) == 1 and len(words_in(next(iter(cells.values())))) > 20
        return bool(cells or own in sheet.marked) and not is_prose and (own == row or not _across(sheet, own))

    return list(takewhile(is_of_it, range(row, sheet.rows[-1] + 1)))


def _cards(sheet: Plane, starts: Sequence[Start]) -> Start | None:
    for row in sheet.rows[:_ROWS_BEFORE_A_CARD]:
        if label := _label_of_a_card(sheet, row, starts):
            return Start(row, 1, "cards", label)
    return None


def _label_of_a_card(sheet: Plane, row: int, starts: Sequence[Start]) -> str:
    cells = list(sheet.row(row).values())
    only = words_in(cells[0])[:_LONGEST_CARD_START] if len(cells) == 1 else ""
    if only and (after := pattern("number_before_a_label").fullmatch(only)):
        is_first = not any(start.row < row - 1 for start in starts)
        return after["label"] if is_first and 1 < len(sheet.row(row + 2)) < 5 else ""
    is_a_form = not any(start.row < row for start in starts) and len(cells) % 2 == 0
    label = next(filter(None, (_label_before_a_number(cells[at:]) for at in (0, 2, 4)[: 3 if is_a_form else 1])), "")
    if not label or _across(sheet, row):
        return ""
    # Below a heading, a bare word for a pole is more likely an item of a bill.
    is_an_item = starts and starts[0].row < row and not heading_pattern("number").search(plain(label))
    return "" if is_an_item else words_in(label)


def _label_before_a_number(cells: list[object]) -> str:
    """Gives the word for a pole that starts a row, if a number follows it in its own cell or the next."""
    if not cells or type(cells[0]) is not str or len(cells[0]) >= _LONGEST_CARD_START:
        return ""
    match = _CARD.fullmatch(cells[0])
    if not match or not names_the_poles(match[1]):
        return ""
    return match[1] if match[2] or (len(cells) > 1 and _is_an_id(cells[1])) else ""


def _heading(sheet: Plane, start: Start) -> list[list[str]]:
    return [[*map(words_in, sheet.row(row).values())] for row in range(start.row, start.row + start.depth)]


def _goes_on(sheet: Plane, last: Start, start: Start) -> bool:
    """A heading that is repeated on each printed page goes on with its table, unless the page gives other units."""
    if start.view != "rows" or last.view != "rows" or _heading(sheet, last) != _heading(sheet, start):
        return False
    if any(sheet.row(last.row + x).keys() != sheet.row(start.row + x).keys() for x in range(start.depth)):
        return False
    return set(_units_above(sheet, start.row)) <= set(_units_above(sheet, last.row))


def _units_above(sheet: Plane, row: int) -> Iterator[str]:
    rows = (sheet.row(above) for above in range(row - 4, row))
    return (
        words_in(value) for cells in rows if len(cells) < 4 for value in cells.values() if is_on_units(words_in(value))
    )


def _last_row(sheet: Plane, start: Start, end: int) -> int:
    if start.view == "across":
        return min(end, (_run(sheet, start.row) or [end])[-1])
    rows: Sequence[int] = [row for row in sheet.rows if start.row <= row <= end] if start.view != "rows" else ()
    return next((row for row in reversed(rows) if len(sheet.row(row)) > 1), end)


def _table(sheet: Plane, start: Start, end: int) -> Table:
    choice = TableChoice(
        basis="sure",
        at=cell_name(sheet.grid, sheet.start_of(start.row)),
        sheet=sheet.grid.sheet,
        role="aside",
        view=start.view,
        heading_words=start.label,
        heading_rows=min(start.depth, _DEEPEST),
        first_row=start.row + 1,
        last_row=_last_row(sheet, start, end) + 1,
    )
    table = table_on(sheet, choice)
    first = table.plane.row(table.head[0]).values() if table.head else ()
    return table.with_choice(heading_words=start.label or " | ".join(map(words_in, first)))
