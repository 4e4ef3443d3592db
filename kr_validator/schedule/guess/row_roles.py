"""This decides what each row below a heading is: data, a title, a divider, a total or a note."""

from collections.abc import Iterator, Mapping

from kr_validator.schedule.cells import is_ditto, is_note, is_total
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.extract.titles import is_a_title, is_a_title_row
from kr_validator.schedule.guess.tracks import section_in, track_in
from kr_validator.schedule.layout import RowChoice, RowRole
from kr_validator.schedule.vocabulary import pattern

_STARTS_A_BLOCK = tuple("■□●○◆◇▶▣[<【")
_LONGEST_NAME, _LONGEST_ID = 24, 40


def row_choices(table: Table, key: int | None) -> Iterator[tuple[int, RowChoice]]:
    """Gives the rows that are no data. `key` is the column of the poles' numbers, if the table has one."""
    plane = table.plane
    heading = {tuple(plane.row(row).items()) for row in table.head}
    first = min(table.headings, default=0) if key is None else key
    for row in table.rows:
        cells = plane.row(row)
        if _is_plainly_data(cells, first) and row not in plane.marked:
            continue
        role = "title" if cells and tuple(cells.items()) in heading else _role(table, row, first, key)
        if role != "data":
            yield row, _choice(table, row, role, first)


def _is_plainly_data(cells: Mapping[int, object], key: int) -> bool:
    lead, name = next(iter(cells.values()), None), cells.get(key)
    starts_with_a_figure = type(lead) is float or (type(lead) is str and lead[0].isdigit() and len(lead) < 10)
    return (
        len(cells) > 3 and starts_with_a_figure and (type(name) is float or (type(name) is str and name[-1].isdigit()))
    )


def _choice(table: Table, row: int, role: RowRole, key: int) -> RowChoice:
    struck = table.plane.struck_text(row)
    choice = RowChoice(basis="sure", text=table.plane.row_text(row) or struck, role=role, at=table.name_of_row(row))
    if table.choice.template or role != "note":
        return choice
    if _is_struck(table, row, key):
        return choice.doubted("dropped")
    return choice.doubted("row", "role=data") if len(table.plane.row(row)) > 3 else choice


def _is_struck(table: Table, row: int, key: int) -> bool:
    cells = table.plane.row(row)
    if table.plane.address(row, key) in table.grid.struck and key not in cells:
        return len(cells) <= 2 or not table.choice.template
    return not cells and bool(table.plane.struck_text(row))


def _role(table: Table, row: int, first: int, key: int | None) -> RowRole:
    """`first` is the column of the poles' numbers, or the table's first if `key` says that it has none."""
    cells = table.plane.row(row)
    if _is_struck(table, row, first):
        return "note"
    leading = _leading_texts(cells, first)
    if not leading or is_ditto(leading[0]) or _is_a_lone_value(table, row, first):
        return "data"
    name = table.plane.text(row, first) if table.plane.holder(row, first)[1] == first else ""
    if _is_a_total(cells, leading, name):
        return "total"
    if _is_a_pole_number(name) and len(cells) > 2:
        return "data"
    if len(cells) > 1 and _repeats_a_caption(table, row):
        return "divider" if track_in(leading[0]) else "title"
    if is_note(leading[0]):
        return "title" if is_a_title(table.plane.row_text(row)) else "note"
    if len(cells) == 1:
        return _role_of_a_text(table, row, leading[0], is_a_pole=key in cells and _is_a_pole(table, row, first))
    return "data" if table.choice.template or key is None else _role_of_several_cells(table, row, key, name)


def _above_the_heading(table: Table) -> list[object]:
    return [value for top in table.plane.rows[:12] if top < table.head[0] for value in table.plane.row(top).values()]


def _repeats_a_caption(table: Table, row: int) -> bool:
    """Tells whether a row says again what stands above the heading, but for such as the number of its page."""
    values, above = list(table.plane.row(row).values()), _above_the_heading(table)
    return values[0] in above and all(type(x) is str and (x in above or is_a_title(x)) for x in values)


def _leading_texts(cells: Mapping[int, object], first: int) -> list[str]:
    """Gives the texts up to the pole's number, or else the row's first cell if that is one."""
    start = list(cells.items())[:3]
    leading = [x.strip() for at, x in start if type(x) is str and (at <= first or first not in cells)]
    return leading or [x.strip() for _, x in start[:1] if type(x) is str]


def _is_a_total(cells: Mapping[int, object], leading: list[str], name: str) -> bool:
    if _is_a_pole_number(name):
        return is_total(leading[0])
    texts = [value for value in cells.values() if type(value) is str] if name else leading
    return any(map(is_total, texts))


def _role_of_several_cells(table: Table, row: int, key: int, name: str) -> RowRole:
    plane, count, is_numbered = table.plane, len(table.plane.row(row)), _is_a_pole_number(name)
    if not is_numbered and is_a_title_row(plane, row) and not (key in plane.marked.get(row, ()) and name):
        return "title"
    is_prose = count < 3 and (":" in name or len(name) > _LONGEST_NAME)
    return "note" if is_prose or (_follows_a_gap(table, row) and not is_numbered and count < 4) else "data"


def _is_a_pole_number(text: str) -> bool:
    return is_an_id(text) and not is_total(text)


def is_an_id(text: str) -> bool:
    return len(text) < _LONGEST_ID and bool(pattern("an_id").fullmatch(text))


def names_a_kind_of_pole(text: str) -> bool:
    """Tells a pole's kind and size from a pole's number, which can look alike."""
    return not text.isascii() and "pole.kind" in phrase(text, "pole").gives


def _follows_a_gap(table: Table, row: int) -> bool:
    return len(table.plane.row(row - 1)) < 2 and row - 1 not in table.plane.marked


def _spans_columns(table: Table, row: int, at: int) -> bool:
    return any(table.plane.holder(row, other) == (row, at) for other in table.headings if other > at)


def _is_a_lone_value(table: Table, row: int, key: int) -> bool:
    """A row with one cell, to the right of the pole's number and just below data, adds to that data."""
    (at, *others), plane = table.plane.row(row), table.plane
    is_placed = not others and at > key and at in table.headings and not _spans_columns(table, row, at)
    is_a_title_too = not table.choice.template and is_a_title(plane.text(row, at)) and len(plane.text(row, at)) > 4
    return is_placed and not is_a_title_too and (bool(table.choice.template) or not _follows_a_gap(table, row))


def _is_a_pole(table: Table, row: int, key: int) -> bool:
    name = words_in(table.plane.value(row, key))
    is_ours = bool(table.choice.template) and (name[0].isalnum() or name[0] in "('")
    return not _spans_columns(table, row, key) and (is_ours or (is_an_id(name) and not pattern("place").search(name)))


def _role_of_a_text(table: Table, row: int, text: str, *, is_a_pole: bool) -> RowRole:
    if is_a_pole:
        return "data"
    is_a_section = bool(section_in(text))
    stands_over_data = any(len(table.plane.row(below)) > 2 for below in (row + 1, row + 2))
    if text in _above_the_heading(table) and not track_in(text):
        return "title" if is_a_title(text) else "note"
    if is_a_title(text) and not is_a_section and not text.startswith(_STARTS_A_BLOCK):
        return "title"
    return "divider" if stands_over_data or is_a_section else "note"
