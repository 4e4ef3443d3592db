"""A spreadsheet as a package: which sheet is what, and reading each for what it is."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from kr_validator.design.formats import beyond_format_one
from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.files.opening import sheets_of
from kr_validator.language.errors import Problem, Unreadable
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Glossary
from kr_validator.schedule.accounting import account_of
from kr_validator.schedule.assembly import Assembly
from kr_validator.schedule.cells import Cell, Row, is_note
from kr_validator.schedule.conditions import Statement, statements_in, words_beside
from kr_validator.schedule.continuing import joined
from kr_validator.schedule.implying import rows_of
from kr_validator.schedule.itemising import item_of
from kr_validator.schedule.items import Item
from kr_validator.schedule.joining import Link, added_up, name_key, names_in, wire_tensions, with_companion, with_rows
from kr_validator.schedule.lines import Entry, Line
from kr_validator.schedule.notebook import Notebook, bears, is_only_units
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
        self._type_names: dict[Link, dict[str, str]] = {}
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
            self._read_offices()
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

    def _note(self, remarks: list[tuple[str, str, Message]], pole: str | None) -> None:
        for about, text, place in remarks:
            self._notebook.remark(about, text, place, pole)

    def _read_own_types(self, table: Table, owner: str) -> None:
        for line in self._lines(table):
            cells = _row(line)
            name = cells.get(owner, {}).pop("type", None)
            self._assembly.at(table, line.row)
            self._assembly.read_type(owner, name and str(name.value), cells)
            self._note(line.remarks, None)
        self._assembly.end_table()

    def _read_own(self) -> None:
        tables = self._roles.schedules
        lines = {table: self._lines(table) if len(tables) == 1 else list(self._lines(table)) for table in tables}
        shared = _shared_ids([line for found in lines.values() for line in found]) if len(tables) > 1 else set()
        for table in tables:
            for line in lines[table]:
                cells = _row(line)
                if (name := cells.get("pole", {}).get("id")) and same_id(str(name.value)) in shared:
                    cells["pole"]["id"] = name._replace(value=f"{_label(line)} {name.value}")
                self._assembly.at(table, line.row)
                self._assembly.read(cells)
                self._note(line.remarks, self._assembly.pole_id)
            self._assembly.end_table()

    def _read_offices(self) -> None:
        for link in self._roles.links:
            if link.owner:
                self._read_office_types(link)
        lines = list(self._filled_out([line for table in self._roles.schedules for line in self._lines(table)]))
        shared, types = _shared_ids(lines), self.document.get("types", {}).get("guys", {})
        poles: dict[str, list[Item]] = {}
        name: Cell | None = None
        for line in lines:
            item = item_of(line)
            name = item.parts.get("pole", {}).get("id") or (None if line.follows_a_break else name)
            if name is None:
                self._notebook.refuse(line.table.grid.place(line.row), "schedule.no_pole")
                continue
            text = f"{_label(line)} {name.value}" if same_id(str(name.value)) in shared else name.value
            item.parts.setdefault("pole", {})["id"] = name._replace(value=text)
            poles.setdefault(same_id(str(text)), []).append(item)
        for items in poles.values():
            self._read_pole(joined(items, types), types)

    def _read_pole(self, guys: list[Item], types: dict[str, Any]) -> None:
        rows = [rows_of(guy, types) for guy in guys]
        first, pole = guys[0], dict(guys[0].parts["pole"])
        for guy in guys[1:]:
            for name, cell in guy.parts["pole"].items():
                if name not in ("id", "chainage"):
                    first.put(pole, name, cell)
        implied = (guy.parts.get("implied", {}).get("role") for guy in guys)
        roles = sorted(filter(None, implied), key=lambda role: str(role.value))
        if roles and "role" not in self.document.get("types", {}).get("poles", {}).get(
            str(first.value("pole.type")), {}
        ):
            pole.setdefault("role", roles[0])
        if "section" in pole and (kind := _kind_by_heading(first.line)):
            pole.setdefault("kind", pole["section"]._replace(value=kind))
        self._assembly.at(first.line.table, first.line.row)
        self._assembly.read({"pole": pole})
        for guy, own in zip(guys, rows, strict=True):
            own[0].pop("pole")
            if len(own) > 1 or own[0].keys() & {"anchor"} or own[0].get("guy", {}).keys() & {"shape", "type"}:
                self._assembly.at(guy.line.table, guy.line.row)
                for position, cells in enumerate(own):
                    self._assembly.read(cells, new_guy=not position)
            self._note(guy.remarks, self._assembly.pole_id)
        self._assembly.end_table()

    def _named_lines(self, link: Link) -> Iterator[tuple[str, list[Line]]]:
        name = ""

        def name_of(line: Line) -> str:
            nonlocal name
            name = shown_text(link.table.grid.value(line.row, link.key.at)).strip() or name
            return name

        for key, lines in groupby(self._lines(link.table), name_of):
            yield (
                key,
                [
                    line._replace(entries=[e for e in line.entries if e.column is not link.key], is_numbered=False)
                    for line in lines
                ],
            )

    def _read_office_types(self, link: Link) -> None:
        names = self._type_names[link] = {}
        for name, lines in self._named_lines(link):
            names[name_key(name)] = name
            item, *others = joined([item_of(line) for line in lines], {})
            self._assembly.at(link.table, lines[0].row)
            for cells in rows_of(item, {}):
                self._assembly.read_type(
                    link.owner,
                    name,
                    {owner: x for owner, x in cells.items() if (owner == "pole") == (link.owner == "pole")},
                )
            self._note(
                [*item.remarks, *(("row", name, link.table.grid.place(other.line.row)) for other in others)], None
            )
        self._assembly.end_table()

    def _filled_out(self, lines: list[Line]) -> Iterator[Line]:
        """With what other tables say of each row."""
        plain = {
            link: {name_key(name): rows for name, rows in self._named_lines(link)}
            for link in self._roles.links
            if not link.owner
        }
        for table in self._roles.companions:
            theirs, ours = _by_pole(list(self._lines(table))), _by_pole(lines)
            lines = [
                x for name, own in ours.items() for x in (with_companion(own, theirs[name]) if name in theirs else own)
            ]
        for line in lines:
            for link in self._roles.links:
                for entry in [
                    entry for entry in line.entries if entry.field == "link" and entry.column in link.columns
                ]:
                    line = self._linked(line, entry, link, plain.get(link, {}))
            has_loads = any(
                table.having("load.tension_n") for table in (line.table, *(link.table for link in self._roles.links))
            )
            if self._wires and not has_loads and not any(entry.field == "load.tension_n" for entry in line.entries):
                line = line._replace(entries=[*line.entries, *wire_tensions(line, self._wires)])
            yield line

    def _linked(self, line: Line, entry: Entry, link: Link, rows: dict[str, list[Line]]) -> Line:
        key, line = (
            name_key(str(entry.cell.value)),
            line._replace(entries=[other for other in line.entries if other is not entry]),
        )
        if link.owner:
            named = entry.cell._replace(value=self._type_names[link].get(key, entry.cell.value))
            is_words = key not in self._type_names[link] and any(e.column is entry.column for e in line.entries)
            return (
                line
                if is_words
                else line._replace(entries=[*line.entries, entry._replace(field=f"{link.owner}.type", cell=named)])
            )
        if key not in rows and not any(e.column is entry.column for e in line.entries):
            self._notebook.refuse(entry.cell.place, "package.unknown_type", name=entry.cell.value, hint="")
        parts = names_in(str(entry.cell.value))
        several = [row for part in parts for row in rows[part]] if set(parts) <= rows.keys() else []
        found = with_rows(line, rows.get(key) or added_up(several))
        return found._replace(
            entries=[
                e if e in line.entries else e._replace(cell=e.cell._replace(fresh=entry.cell.fresh))
                for e in found.entries
            ]
        )


def _row(line: Line) -> Row:
    cells: Row = {}
    for _, field, cell in line.entries:
        owner, _, name = field.partition(".")
        cells.setdefault(owner, {})[name] = cell
    return cells


def _pole_of(line: Line) -> str | None:
    return next((same_id(str(entry.cell.value)) for entry in line.entries if entry.field == "pole.id"), None)


def _by_pole(lines: list[Line]) -> dict[str, list[Line]]:
    found: dict[str, list[Line]] = {}
    name = ""
    for line in lines:
        name = _pole_of(line) or name
        found.setdefault(name, []).append(line)
    return found


def _label(line: Line) -> str:
    return line.track or line.table.grid.sheet


def _shared_ids(lines: list[Line]) -> set[str]:
    """Pole numbers that stand on more than one sheet or track."""
    counts = Counter(name for name, _ in {(_pole_of(line), _label(line)) for line in lines} if name)
    return {name for name, count in counts.items() if count > 1}


def _kind_by_heading(line: Line) -> str | None:
    words = {word for entry in line.entries if entry.field == "pole.section" for word in entry.column.words}
    return "steel" if "steel_pole" in words else "concrete" if "concrete_pole" in words else None
