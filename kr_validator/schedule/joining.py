"""The tables of an office's workbook that fill out its schedule: standard types, and further columns by pole."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import Cell
from kr_validator.schedule.conditions import Statement
from kr_validator.schedule.entries import Added, Several
from kr_validator.schedule.headings import WIRES, Column, words_of
from kr_validator.schedule.items import AGREEMENT
from kr_validator.schedule.lines import Entry, Line, row_text
from kr_validator.schedule.phrases import phrase
from kr_validator.schedule.regions import Table
from kr_validator.schedule.vocabulary import plain

_MATTERS = (
    "leg.angle",
    "leg.lead",
    "leg.height",
    "leg.material",
    "leg.gauge",
    "leg.count",
    "load.tension",
    "load.force",
    "site.",
    "crossing.",
    "anchor.",
)
_SAID_BY_WORDS = {"leg.breaking_n", "leg.material", "guy.shape", "guy.existing"}
_NO_NAMES = ("pole.id", "pole.chainage", "serial", "skipped", "quantity", "bill", "result", "remarks", "track")


@dataclass(eq=False)
class Link:
    """A column of the schedule whose cells name the rows of another table."""

    table: Table
    key: Column
    columns: list[Column]
    owner: str
    """`guy` or `pole` if its rows become types; empty if they are simply read as cells of the row that names them."""


def name_key(text: str) -> str:
    """`TYPE-A`, `A형` and `A (단지선)` are one name."""
    return re.sub(r"type|타입|형식|형|[-_]", "", same_id(re.sub(r"(?<=\S)\s*\(.*", "", text, flags=re.DOTALL)))


def names_in(text: str) -> list[str]:
    return [name_key(part) for part in re.split(r"[+·,/&]|및", text)]


def added_up(rows: list[Line]) -> list[Line]:
    """`전차선+조가선` names two rows of a table of wires, and takes both their tensions."""
    tensions = [entry for row in rows for entry in row.entries if entry.field == "load.tension_n"]
    figures = [entry.cell.value for entry in tensions if isinstance(entry.cell.value, float)]
    if len(figures) != len(rows) or not rows:
        return []
    return [rows[0]._replace(entries=[tensions[0]._replace(cell=tensions[0].cell._replace(value=Added(figures)))])]


def design_fields(table: Table) -> set[str]:
    return {column.means for column in table.columns.values() if "." in column.means} - {
        "pole.id",
        "pole.chainage",
        "guy.id",
    }


def link_to(table: Table, schedules: list[Table], taken: set[str]) -> Link | None:
    all_given = set().union(*map(design_fields, schedules))
    for key in list(table.columns.values())[:3]:
        names = {name_key(text) for text in table.texts(key)}
        if not names or (all(name.isdecimal() for name in names) and key.means == "serial"):
            continue
        columns = [
            column
            for schedule in schedules
            for column in schedule.columns.values()
            if column.means not in _NO_NAMES
            and (texts := schedule.texts(column))
            and (column.context or "." not in column.means or column.means == "guy.id" or _are_names(column, texts))
            and 2 * sum(name_key(text) in names or set(names_in(text)) <= names for text in texts) >= len(texts)
        ]
        given = {c.means for s in schedules for c in s.columns.values() if c.context or c not in columns} & all_given
        fields = {c.means for c in table.columns.values() if c is not key and c.means in design_fields(table)}
        are_words = all((found := phrase(text, "guy")).says and found.whole for text in table.texts(key))
        # A table with all of the schedule's own columns is more guys, not types of these.
        adds = fields - given or len(fields) < len(given) - 2
        if columns and fields and adds and (not are_words or fields - given - _SAID_BY_WORDS):
            owner = (
                "pole"
                if all(f.startswith("pole.") for f in fields)
                else "guy"
                if any(f.startswith("leg.") for f in fields)
                else ""
            )
            return Link(table, key, columns, "" if are_words or owner in taken else owner)
    return None


def _are_names(column: Column, texts: list[str]) -> bool:
    """하중조건 over A, B and C."""
    return column.means.startswith("load.") and not any(text[0].isdigit() for text in texts)


def with_rows(line: Line, rows: list[Line]) -> Line:
    """The line, with those cells of the others that it has no column of its own for."""
    own = {entry.field for entry in line.entries} | {entry.column.means for entry in line.entries}
    entries = [
        entry for other in rows for entry in other.entries if entry.field not in own and entry.column.means not in own
    ]
    return line._replace(
        entries=line.entries + entries, remarks=line.remarks + [one for other in rows for one in other.remarks]
    )


def with_companion(lines: list[Line], rows: list[Line]) -> list[Line]:
    """A pole's rows, with what another table says of that pole. What cannot be placed, or disagrees, is quoted."""
    if len(rows) == len(lines):
        pairs = zip(lines, rows, strict=True)
        return [with_rows(line, [row._replace(remarks=_remarks_of(row, [line]))]) for line, row in pairs]
    first, *rest = lines
    if len(rows) == 1:
        return [with_rows(first, [rows[0]._replace(remarks=_remarks_of(rows[0], lines))]), *rest]
    has_loads = any(entry.field.startswith("load.") for entry in first.entries)
    placed = ("crossing.",) if has_loads else ("crossing.", "wire", "load.")
    own, further = [entry for entry in first.entries if entry.field == "pole.id"], []
    given = {entry.field for line in lines for entry in line.entries}
    for row in rows:
        entries = [] if rest else [entry for entry in row.entries if entry.field.startswith(placed)]
        is_lost = any(e not in entries and e.field not in given and e.field.startswith(_MATTERS) for e in row.entries)
        remarks = _remarks_of(row, lines) + [_quoted(row)] * is_lost
        further += [Line(first.table, first.row, own + entries, [], first.track)] if entries else []
        first = first._replace(remarks=first.remarks + remarks)
    return [first, *further, *rest]


def _quoted(row: Line) -> tuple[str, str, Message]:
    return "row", f"{row.table.grid.sheet}: {row_text(row.table, row.row)}", row.table.grid.place(row.row)


def _remarks_of(row: Line, lines: list[Line]) -> list[tuple[str, str, Message]]:
    ours: dict[str, list[object]] = {}
    for _, field, cell in (entry for line in lines for entry in line.entries):
        ours.setdefault(field, []).extend(cell.value if isinstance(cell.value, Several) else [cell.value])

    def differs(field: str, value: object) -> bool:
        figures = [x for x in ours[field] if isinstance(x, float)]
        if not isinstance(value, float):
            return value not in ours[field]
        is_a_part = field == "load.tension_n" and value <= (1 + AGREEMENT) * sum(figures)
        return not is_a_part and not any(math.isclose(value, x, rel_tol=AGREEMENT) for x in figures)

    disagrees = any(
        field in ours and field.startswith(_MATTERS) and differs(field, x.value) for _, field, x in row.entries
    )
    return [one for one in row.remarks if one[0] == "note"] + [_quoted(row)] * disagrees


def wire_tensions(line: Line, stated: list[Statement]) -> Iterator[Entry]:
    """For a row that names its wires and leaves their tensions to the sheet of conditions."""
    wires = [str(entry.cell.value) for entry in line.entries if entry.field == "wire"]
    if "catenary" in wires or (
        not wires and any(e.field == "guy.serves" and e.cell.value == "catenary" for e in line.entries)
    ):
        has_one = any("catenary" in words_of(one.label).words for one in stated)
        wires = ["catenary"] if has_one else ["contact", "messenger"]
    cells = {shown_text(e.cell.grid.value(e.cell.row, e.cell.column)) for e in line.entries if e.field == "wire"}
    if sum(len(re.split(r"[+·,/&]|및", re.sub(r"\(.*", "", text))) for text in cells) > len(set(wires)):
        return  # it lists a wire that we have no tension for
    found = []
    for wire in dict.fromkeys(wire for wire in wires if wire in WIRES):
        fitting = [one for one in stated if wire in words_of(one.label).words]
        if len({one.cell.value for one in fitting}) > 1:
            fitting = [
                one for one in fitting if line.track and plain(line.track) in re.split(r"[(),·/ ]", plain(one.label))
            ]
        if len({one.cell.value for one in fitting}) != 1:
            return
        found.append((wire, fitting[0]))
    for wire, (_, cell, label) in found:
        column = Column(cell.column, label, "load.tension_n", words=frozenset((wire, "tension")))
        yield Entry(column, column.means, Cell(*cell[:4]))
