"""The rows of a schedule in an office's own layout, gathered into poles, guys and types."""

from collections.abc import Iterator
from itertools import combinations, groupby
from typing import Any

from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.schedule.assembly import Assembly
from kr_validator.schedule.cells import Cell
from kr_validator.schedule.conditions import Statement
from kr_validator.schedule.continuing import joined
from kr_validator.schedule.implying import rows_of
from kr_validator.schedule.itemising import item_of
from kr_validator.schedule.items import Item
from kr_validator.schedule.joining import Link, added_up, name_key, names_in, wire_tensions, with_companion, with_rows
from kr_validator.schedule.lines import Entry, Line, pole_of, row_text, shared_ids, track_of
from kr_validator.schedule.notebook import Notebook
from kr_validator.schedule.regions import Table
from kr_validator.schedule.roles import Roles
from kr_validator.schedule.rows import Lines


class OfficeRows:
    def __init__(self, roles: Roles, notebook: Notebook, assembly: Assembly, wires: list[Statement]) -> None:
        """`wires` are the tensions that the conditions give."""
        self._roles, self._notebook, self._assembly, self._wires = roles, notebook, assembly, wires
        self._type_names: dict[Link, dict[str, str]] = {}

    def _lines(self, table: Table) -> Lines:
        return Lines(table, self._notebook, self._roles.key_of(table))

    def read(self) -> None:
        for link in self._roles.links:
            if link.owner:
                self._read_office_types(link)
        self._note_names_defined_twice()
        lines = list(self._filled_out([line for table in self._roles.schedules for line in self._lines(table)]))
        shared, types = shared_ids(lines), self._assembly.document.get("types", {}).get("guys", {})
        poles: dict[str, list[Item]] = {}
        name: Cell | None = None
        for line in lines:
            item = item_of(line)
            name = item.parts.get("pole", {}).get("id") or (None if line.follows_a_break else name)
            if name is None:
                self._notebook.refuse(line.table.grid.place(line.row), "schedule.no_pole")
                continue
            text = f"{track_of(line)} {name.value}" if same_id(str(name.value)) in shared else name.value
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
        if roles and "role" not in self._assembly.document.get("types", {}).get("poles", {}).get(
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
            self._notebook.remark_all(guy.remarks, self._assembly.pole_id)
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

    def _note_names_defined_twice(self) -> None:
        for first, second in combinations(self._roles.links, 2):
            if set(first.columns) & set(second.columns):
                known = {name_key(text) for text in first.table.texts(first.key, len(first.table.rows))}
                for line in (x for name, rows in self._named_lines(second) if name_key(name) in known for x in rows):
                    self._notebook.remark("twice", row_text(line.table, line.row), line.table.grid.place(line.row))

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
            self._notebook.remark_all(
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
            if self._wires and not self._has_tensions(line):
                line = line._replace(entries=[*line.entries, *wire_tensions(line, self._wires)])
            yield line

    def _has_tensions(self, line: Line) -> bool:
        """Or a column for them, in its own table or a linked one."""
        tables = (line.table, *(link.table for link in self._roles.links))
        has_a_column = any(table.having("load.tension_n") for table in tables)
        return has_a_column or any(entry.field == "load.tension_n" for entry in line.entries)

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


def _by_pole(lines: list[Line]) -> dict[str, list[Line]]:
    found: dict[str, list[Line]] = {}
    name = ""
    for line in lines:
        name = pole_of(line) or name
        found.setdefault(name, []).append(line)
    return found


def _kind_by_heading(line: Line) -> str | None:
    words = {word for entry in line.entries if entry.field == "pole.section" for word in entry.column.words}
    return "steel" if "steel_pole" in words else "concrete" if "concrete_pole" in words else None
