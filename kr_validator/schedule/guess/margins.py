"""This sorts what stands outside the tables into titles, conditions and notes."""

import re
from collections.abc import Iterator, Mapping, Sequence

from kr_validator.language.errors import Problem
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import is_note
from kr_validator.schedule.columns import our_group_names
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import Plane, cell_name, words_in
from kr_validator.schedule.extract.tables import Table, free_rows
from kr_validator.schedule.extract.titles import is_a_title_row
from kr_validator.schedule.guess.confirmed import Taken
from kr_validator.schedule.guess.prose import is_wordy
from kr_validator.schedule.guess.statements import Statement, is_all_said, statements_in
from kr_validator.schedule.layout import ConstantChoice, RowChoice, RowRole
from kr_validator.schedule.vocabulary import pattern, plain

Found = RowChoice | ConstantChoice | Problem
_MOST_CELLS_OF_A_COVER = 25
_LONGEST_TITLE = 200


def in_the_margins(sheet: Plane, own: Sequence[Table], template: int | None, taken: Taken) -> Iterator[Found]:
    """`own` are the sheet's tables. `template` is the schedule's format if it is ours; format 1 has no conditions."""
    headings = _bare_headings(sheet, own)
    for row in free_rows(sheet, own):
        found = list(statements_in(sheet, row)) if template != 1 and row not in headings else []
        yield from _stated(sheet, row, found, template)
        if not found and _is_stray(sheet, row, own):
            choice = taken.over(_named(sheet, row, "note").doubted("stray", "role=title"), "role")
        else:
            role = "title" if row in headings else _role(sheet, row, found, template)
            choice = taken.over(_named(sheet, row, role), "role")
        if template and choice.basis == "guess":
            yield _lost(sheet, row, own)
        elif choice.text and (choice.role != "note" or choice.basis != "sure"):
            yield choice


def _bare_headings(sheet: Plane, own: Sequence[Table]) -> set[int]:
    """Gives the rows of the tables' headings that hold no prose."""
    heads = (row for table in own for row in table.head if table.plane is sheet)
    return {row for row in heads if not any(is_wordy(words_in(value)) for value in sheet.row(row).values())}


def _stated(sheet: Plane, row: int, found: list[Statement], template: int | None) -> Iterator[Found]:
    """A value that cannot be used is an error only in our own layout."""
    for statement in found:
        if statement.constant.gives:
            yield statement.constant
        if statement.fault and template:
            at, error = statement.fault
            yield Problem("", error.cause, sheet.grid.place(row, at))


def _is_stray(sheet: Plane, row: int, own: Sequence[Table]) -> bool:
    return is_like_a_guy(sheet, row) and not any(x.choice.first_row <= row < x.choice.last_row for x in own)


def _role(sheet: Plane, row: int, found: list[Statement], template: int | None) -> RowRole:
    if found and is_all_said(sheet, row, found):
        return "data"
    if template and sheet.row_text(row) in our_group_names():
        return "title"
    return "title" if is_a_title_row(sheet, row) or (template == 1 and not _may_bear(sheet.row_text(row))) else "note"


def _named(sheet: Plane, row: int, role: RowRole) -> RowChoice:
    return RowChoice(basis="sure", text=sheet.row_text(row), role=role, at=cell_name(sheet.grid, sheet.start_of(row)))


def _may_bear(text: str) -> bool:
    return bool(pattern("of_a_site").search(text)) or (
        is_note(text) and not pattern("unit_in_prose").search(plain(text))
    )


def is_like_a_guy(sheet: Plane, row: int) -> bool:
    cells = list(sheet.row(row).values())
    figures = sum(bool(pattern("a_figure").fullmatch(words_in(value))) for value in cells)
    texts = (value for value in cells if type(value) is str and len(value) < 40)
    return len(cells) > 4 and figures > 1 and any("leg.material" in phrase(text, "guy").gives for text in texts)


def _lost(sheet: Plane, row: int, own: Sequence[Table]) -> Problem:
    """In our own layout, a row of the schedule that stands under no heading is an error."""
    if not own:
        return Problem("", Message("schedule.no_header_here"), sheet.grid.place(row))
    return Problem(
        "", Message("schedule.above_header", header=sheet.grid.place(own[0].head[-1])), sheet.grid.place(row)
    )


def title_of(planes: Mapping[str, Plane], tables: Sequence[Table]) -> list[ConstantChoice]:
    """Gives the project's name from a cover, or else from above the schedule."""
    for sheet, row in _rows_for_a_title(planes, tables):
        for at, value in sheet.row(row).items():
            if _names_a_project(text := words_in(value)):
                cell = cell_name(sheet.grid, (row, at))
                return [ConstantChoice(basis="sure", at=cell, text=text, gives={"project.name": text})]
    return []


def _rows_for_a_title(planes: Mapping[str, Plane], tables: Sequence[Table]) -> Iterator[tuple[Plane, int]]:
    with_tables = {table.choice.sheet for table in tables}
    for name, sheet in planes.items():
        if name not in with_tables and sum(map(len, sheet.cells.values())) <= _MOST_CELLS_OF_A_COVER:
            yield from ((sheet, row) for row in sheet.rows)
    if schedule := next((table.choice for table in tables if table.choice.role == "schedule"), None):
        sheet = planes[schedule.sheet]
        yield from ((sheet, row) for row in sheet.rows if row < schedule.first_row - 1)


def _names_a_project(text: str) -> bool:
    bare = re.sub(r"\(.*?\)|[\W\d_]", "", pattern("a_plain_title").sub("", plain(text)))
    return len(bare) > 3 and not is_note(text) and ":" not in text and len(text) < _LONGEST_TITLE
