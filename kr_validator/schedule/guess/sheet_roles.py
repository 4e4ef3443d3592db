"""This decides which sheets are read at all, and gathers the prose that they hold."""

from collections.abc import Iterator, Mapping, Sequence, Set
from itertools import islice
from typing import Literal

from kr_validator.files.grid import Grid
from kr_validator.schedule.extract.planes import Plane, cell_name, words_in
from kr_validator.schedule.extract.tables import Table, by_sheet, free_rows
from kr_validator.schedule.guess.confirmed import in_place_of
from kr_validator.schedule.guess.draft import Draft
from kr_validator.schedule.guess.prose import Note, may_matter
from kr_validator.schedule.layout import Layout, SheetChoice

_MOST_LOOSE_ROWS = 30
_LONGEST_FIRST_WORDS = 80


def sheet_choice(grid: Grid, given: Layout, names: Set[str], why_aside: str = "") -> SheetChoice:
    """`names` are those of all sheets."""
    first = " ".join(words_in(value) for row in islice(grid.cells.values(), 2) for value in row.values())
    first = first[:_LONGEST_FIRST_WORDS]
    role: Literal["read", "aside"] = "aside" if grid.hidden or grid.only_feeds_lists or why_aside else "read"
    choice = SheetChoice(basis="sure", at=cell_name(grid, (0, 0)), sheet=grid.sheet, role=role, first_words=first)
    choice = choice.doubted(why_aside, "role=read") if why_aside not in ("", "ours") else choice
    found = _confirmed(choice, given, names)
    return in_place_of(choice, found, "role").but(sheet=grid.sheet, first_words=first) if found else choice


def _confirmed(choice: SheetChoice, given: Layout, names: Set[str]) -> SheetChoice | None:
    """A choice follows a renamed sheet by the words with which that begins."""
    confirmed = [one for one in given.sheets if one.basis == "confirmed"]
    renamed = (one for one in confirmed if one.sheet not in names and one.first_words == choice.first_words != "")
    return next((one for one in confirmed if one.sheet == choice.sheet), None) or next(renamed, None)


def is_too_loose(sheet: Plane, own: Sequence[Table]) -> bool:
    """Tells whether a sheet with no table that is used has more rows of figures than could be quoted."""
    if any(table.choice.role in ("schedule", "types", "further", "conditions") for table in own):
        return False
    rows = (sheet.row(row) for row in free_rows(sheet, own))
    return (
        sum(len(cells) > 1 and any(type(x) is not str for x in list(cells.values())[1:]) for cells in rows)
        > _MOST_LOOSE_ROWS
    )


def notes_in(planes: Mapping[str, Plane], drafts: Sequence[Draft], keyed: Sequence[Draft]) -> list[Note]:
    """Gives the prose of all sheets. Of the rows of the `keyed` tables, only cells that may matter count as prose."""
    notes: list[Note] = []
    tables, spans = by_sheet(x.table for x in drafts), by_sheet(x.table for x in keyed)
    for name, sheet in planes.items():
        headings = {row for x in tables[name] if x.plane is sheet and len(x.headings) > 3 for row in x.head}
        for row in free_rows(sheet, spans[name]):
            if row not in headings and (text := sheet.row_text(row)):
                notes.append(Note(text, name, row, cell_name(sheet.grid, sheet.start_of(row))))
        notes += _annotations_on(sheet.grid)
    return [*notes, *(note for draft in keyed for note in _notes_within(draft))]


def _annotations_on(grid: Grid) -> Iterator[Note]:
    for kind, text, at in grid.annotations:
        column, place = at[1] if at and kind == "comment" else None, at or (0, 0)
        yield Note(" ".join(text.split()), grid.sheet, place[0], cell_name(grid, place), column)


def _notes_within(draft: Draft) -> Iterator[Note]:
    table, sheet = draft.table, draft.table.choice.sheet
    heading = {table.plane.row_text(row) for row in table.head}
    for row, one in table.roles.items():
        if one.role in ("title", "note", "divider", "total") and one.text not in heading:
            yield Note(one.text, sheet, table.plane.start_of(row)[0], one.at)
    for at, cells in draft.contents.cells.items():
        for value, rows in cells.items():
            if type(value) is str and len(value) > 5 and not value[0].isdigit() and may_matter(value):
                row, column = table.plane.address(rows[0], at)
                yield Note(words_in(value), sheet, row, cell_name(table.grid, (row, column)), is_of_a_row=True)
