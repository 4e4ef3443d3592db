"""This tells how each sheet and column was read, and what was set aside."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from kr_validator.files.grid import Grid, column_letters
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Account, ColumnAccount, SheetAccount
from kr_validator.schedule.describing import described
from kr_validator.schedule.extract.extraction import Extraction
from kr_validator.schedule.extract.planes import named_cell
from kr_validator.schedule.extract.tables import Table, by_sheet
from kr_validator.schedule.extract.titles import is_a_title
from kr_validator.schedule.layout import ASIDE, Layout

_ROLES = {"schedule": "schedule", "further": "companion", "types": "types", "conditions": "conditions"}
_LONGEST = 120


def account_of(sheets: Sequence[Grid], layout: Layout, extraction: Extraction) -> Account:
    tables, set_aside = by_sheet(extraction.tables), defaultdict[str, list[Message]](list)
    for sheet, row, kind, text in sorted(_set_aside(layout, extraction)):
        set_aside[sheet].append(Message(f"schedule.aside.{kind}", row=row + 1, text=" ".join(text.split())[:_LONGEST]))
    unread = {one.sheet for one in layout.sheets if one.role == "aside"}
    with_conditions = _sheets_with_conditions(layout)
    accounts = []
    for grid in sheets:
        role = _why_unread(grid) if grid.sheet in unread else _role(tables[grid.sheet], grid.sheet in with_conditions)
        used = (table for table in tables[grid.sheet] if table.choice.role in ("schedule", "further", "types"))
        columns = [column for table in used for column in _columns(table)]
        accounts.append(SheetAccount(grid.sheet, Message(f"schedule.role.{role}"), columns, set_aside[grid.sheet]))
    only_guyed = all(pole.get("guys") for pole in extraction.document["poles"])
    return Account(accounts, only_guyed, extraction.assembly.puzzles, extraction.claims)


def _sheets_with_conditions(layout: Layout) -> set[str]:
    conditions = (one for one in layout.constants if one.gives.keys() - {"project.name", "project.designer"})
    return {cell[0] for one in conditions if (cell := named_cell(one.at))}


def _why_unread(grid: Grid) -> str:
    if grid.hidden:
        return "hidden"
    return "lists" if grid.only_feeds_lists else "other"


def _role(tables: Sequence[Table], has_conditions: bool) -> str:
    roles = {table.choice.role for table in tables}
    if has_conditions:
        roles.add("conditions")
    otherwise = "other" if roles == {"aside"} else "notes"
    return next((name for role, name in _ROLES.items() if role in roles), otherwise)


def _columns(table: Table) -> Iterator[ColumnAccount]:
    for at, column in table.columns.items():
        row, letter = table.headings[at].address
        letter = at if table.plane.origins is None else letter
        name = str(row + 1) if table.choice.view == "across" else column_letters(letter)
        yield ColumnAccount(name, column.heading, described(column), column.means != ASIDE or column.use == "name")


def _set_aside(layout: Layout, extraction: Extraction) -> Iterator[tuple[str, int, str, str]]:
    """Gives each with its sheet, its row, its kind and its text."""
    for one in (*layout.rows, *(row for table in layout.tables for row in table.rows)):
        if (cell := named_cell(one.at)) and one.role in ("title", "divider", "total", "note"):
            yield cell[0], cell[1][0], one.role, one.text
    yield from ((x.sheet, x.first_row - 1, "table", x.heading_words) for x in layout.tables if x.role == "aside")
    for table, row in extraction.dropped:
        yield table.choice.sheet, table.plane.start_of(row)[0], "former", table.row_words(row)
    for name, grid in extraction.sheets.items():
        titles = (one for one in grid.annotations if one.kind != "comment" and is_a_title(one.text))
        yield from ((name, (one.at or (0, 0))[0], "title", one.text) for one in titles)
