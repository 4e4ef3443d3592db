"""Telling how each sheet and column was read."""

from typing import Any

from kr_validator.design.layout import FIELDS
from kr_validator.files.grid import Grid
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Account, ColumnAccount, SheetAccount
from kr_validator.schedule.columns import likely_heading
from kr_validator.schedule.headings import Column
from kr_validator.schedule.notebook import Notebook
from kr_validator.schedule.regions import Table
from kr_validator.schedule.roles import Roles

_UNITS = {"kn": "kN", "n": "N", "dan": "daN"}


def account_of(roles: Roles, notebook: Notebook, document: dict[str, Any], puzzles: dict[str, str]) -> Account:
    sheets = []
    for grid in roles.sheets:
        tables = [table for table in roles.tables.get(grid, ()) if table in roles.used]
        columns = [(table, column) for table in tables for column in table.columns.values()]
        accounts = [
            ColumnAccount(grid.column_name(c.at, table.header.start), c.heading, _meaning(roles, table, c), _is_read(c))
            for table, c in columns
        ]
        sheets.append(
            SheetAccount(
                grid.sheet,
                Message(f"schedule.role.{_role(roles, grid, tables)}"),
                accounts,
                notebook.set_aside.get(grid, ()),
            )
        )
    only_guyed = all(pole.get("guys") for pole in document["poles"])
    return Account(
        sheets,
        {word: len(places) for word, places in notebook.unknown_words.items()},
        list(notebook.unknown_columns),
        only_guyed,
        puzzles,
    )


def _role(roles: Roles, grid: Grid, tables: list[Table]) -> str:
    if grid.hidden:
        return "hidden"
    if tables:
        return (
            "schedule"
            if set(tables) & set(roles.schedules)
            else "companion"
            if tables[0] in roles.companions
            else "types"
        )
    return "conditions" if grid in roles.conditions else "cover" if grid in roles.covers else "other"


def _is_read(column: Column) -> bool:
    return "." in column.means or column.is_link


def _meaning(roles: Roles, table: Table, column: Column) -> Message:
    if column.is_link or any(link.key is column for link in roles.links):
        return Message("schedule.column.link")
    if "." not in column.means:
        return Message(
            f"schedule.column.{column.means}", hint=likely_heading(column.heading) if column.means == "unknown" else ""
        )
    is_total = column.means == "load.tension_n" and "sum" in column.words and len(table.having(column.means)) > 1
    notes: list[object] = [Message("schedule.column.total")] if is_total else []
    notes += [Message("schedule.column.from_ground")] * column.from_ground
    notes += [Message(f"schedule.column.{column.measure or 'tally'}")] if column.measure or column.tally else []
    notes += [Message(f"terms.part.{('upper', 'lower')[column.leg - 1]}")] if column.leg else []
    if column.unit and not column.context and column.means in FIELDS and FIELDS[column.means].holds == "number":
        notes.append(_UNITS.get(column.unit, column.unit))
    name = Message("schedule.column.leg" if column.means == "leg.number" else f"fields.{column.means}")
    return Message("schedule.column.with_notes", name=name, notes=notes) if notes else name
