"""Telling how each sheet and column was read, and what was set aside."""

from collections.abc import Iterator, Sequence

from kr_validator.files.grid import Grid, column_letters
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Account, ColumnAccount, SheetAccount
from kr_validator.schedule.describing import described
from kr_validator.schedule.extract.extraction import Extraction
from kr_validator.schedule.extract.planes import named_cell
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.extract.titles import is_a_title
from kr_validator.schedule.layout import ASIDE, Layout

_ROLES = {"schedule": "schedule", "further": "companion", "types": "types", "conditions": "conditions"}
_LONGEST = 120


def account_of(sheets: Sequence[Grid], layout: Layout, extraction: Extraction) -> Account:
    accounts = []
    for grid in sheets:
        tables = [table for table in extraction.tables if table.grid is grid]
        used = [table for table in tables if table.choice.role in ("schedule", "further", "types")]
        role = Message(f"schedule.role.{_role(grid, layout, tables)}")
        accounts.append(
            SheetAccount(
                grid.sheet,
                role,
                [x for table in used for x in _columns(table)],
                _set_aside(grid, layout, tables, extraction),
            )
        )
    only_guyed = all(pole.get("guys") for pole in extraction.document["poles"])
    return Account(accounts, only_guyed_poles=only_guyed, puzzles=extraction.assembly.puzzles, claims=extraction.claims)


def _role(grid: Grid, layout: Layout, tables: Sequence[Table]) -> str:
    if any(one.sheet == grid.sheet and one.role == "aside" for one in layout.sheets):
        return "hidden" if grid.hidden else "lists" if grid.only_feeds_lists else "other"
    if role := next((name for role, name in _ROLES.items() if any(x.choice.role == role for x in tables)), None):
        return role
    given = [name for one in layout.constants if (named_cell(one.at) or [None])[0] == grid.sheet for name in one.gives]
    if any(name not in ("project.name", "project.designer") for name in given):
        return "conditions"
    return "other" if tables and all(x.choice.role == "aside" for x in tables) else "notes"


def _columns(table: Table) -> Iterator[ColumnAccount]:
    for at, column in table.columns.items():
        row, letter = table.headings[at].address
        name = (
            str(row + 1)
            if table.choice.view == "across"
            else column_letters(at if table.plane.origins is None else letter)
        )
        yield ColumnAccount(name, column.heading, described(column), column.means != ASIDE or column.use == "name")


def _set_aside(grid: Grid, layout: Layout, tables: Sequence[Table], extraction: Extraction) -> list[Message]:
    named = [
        (named_cell(one.at), one) for one in (*layout.rows, *(row for table in tables for row in table.choice.rows))
    ]
    rows = [(cell[1][0], one.role, one.text) for cell, one in named if cell and cell[0] == grid.sheet]
    found = [(row, str(kind), text) for row, kind, text in rows if kind in ("title", "divider", "total", "note")]
    found += [(x.choice.first_row - 1, "table", x.choice.heading_words) for x in tables if x.choice.role == "aside"]
    found += [
        (table.plane.start_of(row)[0], "former", table.row_words(row))
        for table, row in extraction.dropped
        if table.grid is grid
    ]
    found += [
        ((x.at or (0, 0))[0], "title", x.text) for x in grid.annotations if x.kind != "comment" and is_a_title(x.text)
    ]
    return [
        Message(f"schedule.aside.{kind}", row=row + 1, text=" ".join(text.split())[:_LONGEST])
        for row, kind, text in sorted(found)
    ]
