"""These functions change a layout, as the page does when a person confirms or corrects a choice."""

from collections.abc import Iterator, Sequence
from typing import TypeVar, cast

from kr_validator.files.grid import Address, Grid
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.extract.cell_grammar import said
from kr_validator.schedule.extract.lines import content_for
from kr_validator.schedule.extract.planes import Plane, as_it_stands, cell_name, words_in
from kr_validator.schedule.extract.tables import Table, table_on
from kr_validator.schedule.guess.confirmed import key_of
from kr_validator.schedule.guess.table_starts import start_at
from kr_validator.schedule.layout import (
    ASIDE,
    Choice,
    ColumnChoice,
    ConstantChoice,
    Layout,
    RowChoice,
    TableChoice,
    TextChoice,
)
from kr_validator.schedule.meanings import given_value

C = TypeVar("C", bound=Choice)
Placed = tuple[int | None, Choice]
"""This is a choice with the position of its table in the layout, or `None` if it is of no table."""


def choice_at(layout: Layout, sheets: Sequence[Grid], kind: str, sheet: str, row: int, column: int) -> Placed | None:
    """Gives the layout's choice of this kind at a cell, or else a new one that says how the cell is read now."""
    plane = as_it_stands(next(grid for grid in sheets if grid.sheet == sheet))
    if kind == "sheet":
        return next(((None, one) for one in layout.sheets if one.sheet == sheet), None)
    index = _table_over(layout, sheet, row)
    role = None if index is None else layout.tables[index].role
    if kind == "table":
        return _new_table(plane, row) if index is None else (index, layout.tables[index])
    if kind == "constant":
        return _constant(layout, index if role == "schedule" else None, plane, (row, column))
    if kind == "row" and role in (None, "notes", "conditions"):
        return _free_row(layout, plane, row)
    return None if index is None else _in_a_table(layout, index, plane, kind, (row, column))


def _table_over(layout: Layout, sheet: str, row: int) -> int | None:
    for index, table in enumerate(layout.tables):
        if table.sheet == sheet and table.first_row <= row + 1 <= table.last_row:
            return index
    return None


def _in_a_table(layout: Layout, index: int, plane: Plane, kind: str, cell: Address) -> Placed | None:
    table = table_on(plane, layout.tables[index])
    for place in _places(table, cell if kind == "row" else plane.holder(*cell)):
        if found := _within(table, kind, *place):
            return index, found
    return None


def _places(table: Table, cell: Address) -> Iterator[Address]:
    """Gives the places in a table's plane of one of the sheet's cells."""
    if table.plane.origins is None:
        yield cell
    for row, line in (table.plane.origins or {}).items():
        yield from ((row, at) for at, origin in line.items() if table.grid.holder(*origin) == table.grid.holder(*cell))


def _within(table: Table, kind: str, row: int, at: int) -> Choice | None:
    if kind == "row":
        new = RowChoice(basis="sure", text=table.plane.row_text(row), role="data", at=table.name_of_row(row))
        return table.roles.get(row, new) if row in table.rows and new.text else None
    if at not in table.headings:
        return None
    heading, cell = table.headings[at], cell_name(table.grid, table.plane.address(row, at))
    column = table.columns.get(at) or ColumnChoice(
        basis="sure", at=cell_name(table.grid, heading.address), heading=heading.text, means=ASIDE
    )
    if kind == "column":
        return column
    if row in table.head or not (text := table.plane.text(row, at)):
        return None
    try:
        content = content_for(table.plane.value(row, at), column)
        gives = said(content, column).gives if isinstance(content, str | float) else {}
    except Unreadable:
        gives = {}
    return table.texts.get((column.heading, text)) or TextChoice(
        basis="sure", at=cell, column=column.heading, text=text, gives=gives
    )


def _new_table(plane: Plane, row: int) -> Placed | None:
    if not plane.row(row):
        return None
    start, cell = start_at(plane, row), cell_name(plane.grid, plane.start_of(row))
    words = " | ".join(map(words_in, plane.row(row).values()))
    keys = {
        "sheet": plane.grid.sheet,
        "view": start.view,
        "heading_rows": start.depth,
        "first_row": row + 1,
        "last_row": plane.rows[-1] + 1,
    }
    return None, TableChoice(basis="sure", at=cell, role="schedule", heading_words=words).but(**keys)


def _constant(layout: Layout, index: int | None, plane: Plane, cell: Address) -> Placed | None:
    name, text = cell_name(plane.grid, plane.holder(*cell)), plane.text(*cell)
    known = [(at, one) for at, table in enumerate(layout.tables) for one in table.constants if one.at == name]
    found: list[Placed] = [*known, *((None, one) for one in layout.constants if one.at == name)]
    return next(iter(found), (index, ConstantChoice(basis="sure", at=name, text=text)) if text else None)


def _free_row(layout: Layout, plane: Plane, row: int) -> Placed | None:
    if not plane.row(row):
        return None
    new = RowChoice(basis="sure", text=plane.row_text(row), role="note", at=cell_name(plane.grid, plane.start_of(row)))
    return None, next((one for one in layout.rows if one.at == new.at), new)


def with_alternative(choice: C, alternative: str) -> C:
    """An alternative is `key=value`, or `aside` for a text or a constant that gives nothing."""
    key, _, value = alternative.partition("=")
    if isinstance(choice, TextChoice | ConstantChoice):
        gives = {} if key == ASIDE else choice.gives | {key: given_value(key, value)}
        return cast(C, choice.but(gives=gives))
    if key == "means":
        return choice.but(means=value, unit="", use=None, marks="", opposite=False)
    return choice.but(**{key: value or type(choice).model_fields[key].default})


def with_answered(layout: Layout, key: str, by: str = "", alternative: str | None = None) -> Layout:
    """Confirms all guesses of one question: as they are proposed, or in one of their other readings."""
    for index, choice in list(_placed(layout)):
        if choice.basis == "guess" and choice.question == key:
            layout = with_confirmed(layout, index, with_alternative(choice, alternative) if alternative else choice, by)
    return layout


def with_confirmed(layout: Layout, table: int | None, choice: Choice, by: str = "") -> Layout:
    layout = _replaced(layout, table, choice, choice.but(basis="confirmed", by=by))
    asides = [
        one
        for one in layout.sheets
        if isinstance(choice, TableChoice) and (one.sheet, one.role) == (choice.sheet, "aside")
    ]
    return with_confirmed(layout, None, asides[0].but(role="read"), by) if asides else layout


def without(layout: Layout, table: int | None, choice: Choice) -> Layout:
    """Takes a confirmation back."""
    return _replaced(layout, table, choice, choice.but(basis="guess", by=""))


def merged(held: Layout, worked_out: Layout, unfitted: Sequence[Choice]) -> Layout:
    """Adds the confirmed choices that fit nothing in this revision, since they may fit the next."""
    for table in held.tables:
        own = [one for one in table.within() if one in unfitted]
        if own or table in unfitted:
            worked_out, index = _with_table(worked_out, table, "confirmed" if table in unfitted else "sure")
            for choice in own:
                worked_out = _replaced(worked_out, index, choice, choice)
    for choice in (*held.sheets, *held.rows, *held.constants):
        if choice in unfitted:
            worked_out = _replaced(worked_out, None, choice, choice)
    return worked_out


def _with_table(layout: Layout, table: TableChoice, basis: str) -> tuple[Layout, int]:
    """Gives the layout with the table's position in it. A table that it lacks is added, with no choices within."""
    for index, one in enumerate(layout.tables):
        if one.subject == table.subject:
            return layout, index
    bare = table.but(columns=(), texts=(), rows=(), constants=(), cases=(), basis=basis)
    return layout.model_copy(update={"tables": (*layout.tables, bare)}), len(layout.tables)


def _placed(layout: Layout) -> Iterator[Placed]:
    yield from ((None, one) for one in (*layout.sheets, *layout.rows, *layout.constants))
    for index, table in enumerate(layout.tables):
        yield from ((index, one) for one in (*table.within(), table))


def _replaced(layout: Layout, table: int | None, old: Choice, new: Choice) -> Layout:
    group = f"{new.kind}s"
    if table is None:
        return layout.model_copy(update={group: _with(getattr(layout, group), old, new)})
    own = layout.tables[table]
    if isinstance(new, TableChoice):
        own = new.but(columns=own.columns, texts=own.texts, rows=own.rows, constants=own.constants, cases=own.cases)
    else:
        own = own.but(**{group: _with(getattr(own, group), old, new)})
    return layout.model_copy(update={"tables": (*layout.tables[:table], own, *layout.tables[table + 1 :])})


def _with(choices: Sequence[Choice], old: Choice, new: Choice) -> tuple[Choice, ...]:
    if not any(key_of(one) == key_of(old) for one in choices):
        return *choices, new
    return tuple(new if key_of(one) == key_of(old) else one for one in choices)
