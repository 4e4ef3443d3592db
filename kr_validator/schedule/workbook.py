"""A spreadsheet as a package: which sheet is what, and reading each for what it is."""

from kr_validator.design.formats import beyond_format_one
from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.files.opening import sheets_of
from kr_validator.language.errors import Problem, Unreadable
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Glossary
from kr_validator.schedule.accounting import account_of
from kr_validator.schedule.assembly import Assembly
from kr_validator.schedule.cells import Row, is_note
from kr_validator.schedule.conditions import Statement, statements_in, words_beside
from kr_validator.schedule.lines import Line, shared_ids, track_of
from kr_validator.schedule.notebook import Notebook, bears, is_only_units
from kr_validator.schedule.offices import OfficeRows
from kr_validator.schedule.regions import Table, filled
from kr_validator.schedule.roles import Roles
from kr_validator.schedule.rows import Lines
from kr_validator.schedule.settling import POLE_WIND, settle_loads
from kr_validator.schedule.units import settle_units


class Workbook:
    def __init__(self, data: bytes, name: str, glossary: Glossary | None = None) -> None:
        self._notebook = notebook = Notebook(glossary or Glossary())
        self._roles = roles = Roles(sheets_of(data, name), notebook)
        self._assembly = Assembly(released=roles.released)
        self.document = self._assembly.document
        self._wires: list[Statement] = []
        self._places: dict[str, Message] = {}

        other_notes = self._read_conditions()
        tables = [*roles.schedules, *roles.companions, *(link.table for link in roles.links), *roles.own_types]
        settle_loads(tables, states_wind=any(map(self._assembly.value_of, POLE_WIND)))
        notes = {table: Lines(table, notebook, roles.key_of(table)).notes() for table in tables}
        for table in tables:
            own = [note for other in tables if other.grid is table.grid for note in notes[other]]
            settle_units(table, notebook, own, other_notes + [note for found in notes.values() for note in found])
        for table, owner in sorted(roles.own_types.items(), key=lambda pair: pair[1] != "load"):
            self._read_own_types(table, owner)
        if roles.schedules[0].is_own:
            self._read_own()
        else:
            OfficeRows(roles, notebook, self._assembly, self._wires).read()
        self._name_the_project()
        self._add_remarks()
        self.problems: list[Problem] = notebook.problems + self._assembly.problems
        self.account = account_of(roles, notebook, self.document, self._assembly.puzzles)

    def locate(self, path: str) -> Message | None:
        return self._places.get(path) or self._assembly.locate(path)

    def _lines(self, table: Table) -> Lines:
        return Lines(table, self._notebook, self._roles.key_of(table))

    def _read_conditions(self) -> list[str]:
        """Gives back what those sheets say in words."""
        notes = []
        for grid, rows in self._roles.free_rows():
            is_conditions = grid in self._roles.conditions
            for row in rows:
                text = " ".join(shown_text(grid.rows[row][at]).strip() for at in filled(grid.rows[row]))
                found = [] if self._roles.released else list(statements_in(grid, row))
                used = [self._take(one, strictly=is_conditions) for one in found]
                notes.append(text)
                is_table_row = is_conditions and len(filled(grid.rows[row])) > 1
                if (
                    not self._roles.released
                    and not all(used or [False])
                    and (
                        is_table_row
                        or (bears(text) and len(filled(grid.rows[row])) < 4)
                        or (is_note(text) and not is_only_units(text))
                    )
                ):
                    self._notebook.remark("row" if is_table_row else "note", text, grid.place(row))
                    self._notebook.leave(grid, "row" if is_table_row else "note", row, text)
                elif found and is_conditions and (beside := words_beside(grid, row, found)):
                    self._notebook.remark("note", f"{found[-1].label}: {beside}", grid.place(row))
                elif text and not is_table_row and grid not in self._roles.covers:
                    self._notebook.leave(grid, "title", row, text)
        return notes

    def _take(self, statement: Statement, *, strictly: bool) -> bool:
        field, cell, _ = statement
        is_ours = self._roles.schedules[0].is_own
        if field == "label" or (cell.value is None and field != "wire"):
            return True
        if cell.value is None or (isinstance(cell.value, Unreadable) and not (strictly and is_ours)):
            return False
        if field == "wire":
            self._wires.append(statement)
        elif is_ours or (known := self._assembly.value_of(field)) is None:
            self._assembly.give(field, cell)
        else:
            return known == cell.value or field.startswith("project.")
        return True

    def _name_the_project(self) -> None:
        if not self._roles.released and "name" not in self.document["project"] and (title := self._roles.title()):
            self.document["project"]["name"] = title

    def _add_remarks(self) -> None:
        for index, ((about, text), (poles, place)) in enumerate(self._notebook.remarks.items()):
            self.document["project"].setdefault("remarks", []).append(
                {"about": about, "text": text, "poles": list(poles)}
            )
            self._places[f"/project/remarks/{index}"] = self._places[f"/project/remarks/{index}/text"] = place
        needs_two = self._notebook.remarks or self._assembly.puzzles
        if self._roles.released and (
            needs_two or any(p.cause.key.endswith("two") for p in beyond_format_one(self.document))
        ):
            self._assembly.raise_format()

    def _read_own_types(self, table: Table, owner: str) -> None:
        for line in self._lines(table):
            cells = _row(line)
            name = cells.get(owner, {}).pop("type", None)
            self._assembly.at(table, line.row)
            self._assembly.read_type(owner, name and str(name.value), cells)
            self._notebook.remark_all(line.remarks, None)
        self._assembly.end_table()

    def _read_own(self) -> None:
        tables = self._roles.schedules
        lines = {table: self._lines(table) if len(tables) == 1 else list(self._lines(table)) for table in tables}
        shared = shared_ids([line for found in lines.values() for line in found]) if len(tables) > 1 else set()
        for table in tables:
            for line in lines[table]:
                cells = _row(line)
                if (name := cells.get("pole", {}).get("id")) and same_id(str(name.value)) in shared:
                    cells["pole"]["id"] = name._replace(value=f"{track_of(line)} {name.value}")
                self._assembly.at(table, line.row)
                self._assembly.read(cells)
                self._notebook.remark_all(line.remarks, self._assembly.pole_id)
            self._assembly.end_table()


def _row(line: Line) -> Row:
    cells: Row = {}
    for _, field, cell in line.entries:
        owner, _, name = field.partition(".")
        cells.setdefault(owner, {})[name] = cell
    return cells
