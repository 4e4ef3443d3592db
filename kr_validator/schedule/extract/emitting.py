"""This hands each table's rows to the assembly: a template's as they stand, an office's once they are gathered."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from kr_validator.design import limits
from kr_validator.design.words import same_id
from kr_validator.language.wording import LANGUAGES, say
from kr_validator.schedule.account import Claim
from kr_validator.schedule.extract.assembly import Assembly, Row
from kr_validator.schedule.extract.guy_additions import copied
from kr_validator.schedule.extract.guy_rows import rows_of
from kr_validator.schedule.extract.items import Fields, Item, remark_in
from kr_validator.schedule.extract.lines import Entry, Line, lines_of
from kr_validator.schedule.extract.notebook import Cell, Notebook
from kr_validator.schedule.extract.pole_items import Catalogue, PoleItems, key_column, with_tracks
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.vocabulary import pattern, plain

_ROLE_OF = {"anchor": "anchor", "curve": "angle"}
_OF_A_POLE = ("pole.", "pole_exception.")
_OF_THE_PROJECT = ("project.", "conditions.", "earlier_edition.")
_CHECKS = frozenset(("quantity", "no_quantity", "safety_factor", "verdict"))
_LEAST_FACTOR = 2.495
"""This is the least safety factor that rounds to the code's 2.5."""


def _row(cells: Iterable[tuple[str, Cell]]) -> Row:
    row: Row = {}
    for field, cell in cells:
        owner, dot, name = field.partition(".")
        if dot and owner != "remark":
            row.setdefault(owner, {})[name] = cell
    return row


def _quote_line(line: Line, notebook: Notebook) -> None:
    for quotation in line.quotations:
        notebook.quote(*quotation)
    for choice in line.texts:
        notebook.used(choice)
    remarks = [remark_in(entry) for entry in line.entries if entry.field == "remark.text" and entry.cell.fresh]
    for about, text, cell in remarks:
        is_carried = text.startswith(tuple(say("layout.carried", lang).strip() for lang in LANGUAGES))
        notebook.quote("guess" if is_carried else about, text, cell)


def emit_template(tables: Sequence[Table], assembly: Assembly, notebook: Notebook) -> None:
    renamed: dict[int, Cell] = {}
    lines = [lines_of(table, notebook) if len(tables) == 1 else list(lines_of(table, notebook)) for table in tables]
    if len(tables) > 1:
        named = [(x.table.choice.track, cell, x) for own in lines for x in own if (cell := x.first("pole.id"))]
        renamed = {id(line): cell for cell, line in with_tracks(named)}
    for table, own in zip(tables, lines, strict=True):
        for line in own:
            row = _row((field, cell) for _, field, cell in line.entries)
            if id(line) in renamed:
                row["pole"]["id"] = renamed[id(line)]
            assembly.at(table, line.row)
            assembly.read(row)
            assembly.span(table, line.row)
            notebook.pole = assembly.pole_id
            _quote_line(line, notebook)
            notebook.pole = None
        assembly.end_table()


def emit_template_types(table: Table, assembly: Assembly, notebook: Notebook) -> None:
    key = key_column(table)
    owner = table.columns[key].means.partition(".")[0] if key is not None else "guy"
    for line in lines_of(table, notebook):
        row = _row((field, cell) for _, field, cell in line.entries)
        name = row.get(owner, {}).pop("type", None)
        assembly.at(table, line.row)
        assembly.read_type(owner, name and str(name.value), row)
        _quote_line(line, notebook)
    assembly.end_table()


def emit_types(catalogue: Catalogue, assembly: Assembly, notebook: Notebook) -> dict[str, list[Fields]]:
    """Gives the rows of each type, by its name. Its loads are left to each guy, since they are replaced whole."""
    owner, emitted = catalogue.owner.partition(".")[0], {}
    for name, item in catalogue.items.values():
        if name in assembly.document.get("types", {}).get(f"{owner}s", {}):
            notebook.quote("twice", catalogue.table.plane.row_text(item.line.row), item.line.start)
            continue
        own = {field: cell for field, cell in item.values.items() if field.startswith(_OF_A_POLE)}
        rows = [own] if owner == "pole" else rows_of(copied(item), notebook)
        emitted[name] = [row for row in rows if not any(field.startswith(("load.", "crossing.")) for field in row)]
        assembly.at(catalogue.table, item.line.row)
        for row in emitted[name]:
            assembly.read_type(owner, name, _row(row.items()))
    assembly.end_table()
    return emitted


def emit_pole(
    pole: PoleItems, types: Mapping[str, list[Fields]], assembly: Assembly, notebook: Notebook, runs_on: bool
) -> list[Claim]:
    """`runs_on` says that most unguyed poles have a force, which is then likely that of wires which only pass."""
    guys = [item for item in pole.items if item.is_a_guy]
    for extra in guys[limits.GUYS_ON_A_POLE :]:
        notebook.reading(extra.line.table, "no_pole", str(pole.name.value), extra.line.start)
    rows = [rows_of(guy, notebook) for guy in guys[: limits.GUYS_ON_A_POLE]]
    _emit_the_pole_itself(pole, assembly, notebook, runs_on)
    claims, ids = list[Claim](), [same_id(str(guy.value("guy.id"))) for guy in guys]
    for guy, guy_id, own in zip(guys, ids, rows, strict=False):
        if ids.count(guy_id) > 1:
            own[0].pop("guy.id", None)
        _emit_guy(guy, _beside_its_type(own, types.get(str(guy.value("guy.type")), [])), assembly)
        claims += _claims(guy, assembly.guy_path, notebook)
    for item in (*pole.items, *pole.dropped):
        for quotation in item.quotations:
            notebook.quote(*quotation)
    assembly.end_table()
    return claims


def _emit_the_pole_itself(pole: PoleItems, assembly: Assembly, notebook: Notebook, runs_on: bool) -> None:
    unguyed = [item for item in pole.items if not item.is_a_guy]
    fields = _pole_fields(pole, notebook)
    roles = _roles_by_use(pole) + [role for item in unguyed for role in _role_by_its_loads(item, notebook, runs_on)]
    if roles and ("pole.role" not in fields or fields["pole.role"].value == "intermediate"):
        fields["pole.role"] = min(roles, key=lambda role: str(role.value))
    for item in pole.items:
        for name, cell in item.values.items():
            if name.startswith(_OF_THE_PROJECT):
                _give_once(name, cell, assembly, notebook)
    first = (pole.items or pole.dropped)[0].line
    assembly.at(first.table, first.row)
    _define("pole", fields.get("pole.type"), assembly)
    assembly.read(_row(fields.items()))
    for item in unguyed:
        for line in item.lines:
            assembly.span(line.table, line.row)


def _give_once(name: str, cell: Cell, assembly: Assembly, notebook: Notebook) -> None:
    """Gives a value of the whole project. One that disagrees with an earlier one is quoted."""
    if (known := assembly.given(name)) is None:
        assembly.give(name, cell)
    elif known.value != cell.value and not name.startswith("project.name"):
        notebook.quote("note", f"{known.text} / {cell.text}", cell)


def _define(owner: str, name: Cell | None, assembly: Assembly) -> None:
    """A type that no table defines is only a label."""
    if name and isinstance(name.value, str):
        assembly.document.setdefault("types", {}).setdefault(f"{owner}s", {}).setdefault(name.value, {})


def _pole_fields(pole: PoleItems, notebook: Notebook) -> Fields:
    fields: Fields = {"pole.id": pole.name}
    for item in pole.items or pole.dropped:
        for name, cell in item.values.items():
            if name.startswith(_OF_A_POLE) and (pole.items or name != "pole.role"):
                item.put(fields, name, cell)
    places = [item.values["pole.chainage"] for item in pole.items if "pole.chainage" in item.values]
    # Two poles may have one number.
    if len(places) > 1 and len({re.sub(r"\D", "", str(cell.value)) for cell in places}) > 1:
        notebook.quote("differs", " / ".join(cell.text for cell in places), places[-1])
    return fields


def _roles_by_use(pole: PoleItems) -> list[Cell]:
    uses = (item.values.get("guy.use") for item in pole.items)
    return [use.giving(_ROLE_OF[str(use.value)]) for use in uses if use and use.value in _ROLE_OF]


def _role_by_its_loads(item: Item, notebook: Notebook, runs_on: bool) -> list[Cell]:
    load = next((load for load in item.loads if load.force != 0 and load.column.force != "wind"), None)
    if load is None:
        return []
    likely = "aside" if runs_on else "anchored"
    if notebook.reading(item.line.table, "no_guy", load.column.heading, load.cell, likely) == "aside":
        return []
    notebook.quote("word", f"{load.column.heading}: {load.cell.text}", load.cell)
    return [load.cell.giving("anchor" if load.field == "load.tension_n" else "angle")]


def _beside_its_type(rows: list[Fields], of_type: list[Fields]) -> list[Fields]:
    """Leaves out what the guy has from its type, and takes away what the type has and the guy must not."""
    inherited = {_part_of(row): row for row in of_type}
    return [_own_of(row, inherited.get(_part_of(row), {})) for row in rows] if inherited else rows


def _part_of(row: Fields) -> object:
    return None if "crossing.over" in row or "load.kind" in row else _leg_of(row) or 0


def _leg_of(row: Fields) -> object:
    return _value(row, "leg.number")


def _value(row: Fields, name: str) -> object:
    return row[name].value if name in row else None


def _own_of(row: Fields, theirs: Fields) -> Fields:
    """A leg or an anchor that differs from its type's in anything is given whole."""
    whole = [name for name in theirs if name.startswith(("leg.", "anchor.")) and name != "leg.number"]
    is_same = all(row.get(name) == theirs[name] for name in whole)
    own = {name: x for name, x in row.items() if not is_same or theirs.get(name) != x or name == "leg.number"}
    return {name: theirs[name].giving(None) for name in _lacking(row, theirs)} | own


def _lacking(row: Fields, theirs: Fields) -> list[str]:
    """An anchor of another type does not lack what the type's anchor has."""
    is_alike = _value(row, "anchor.type") == _value(theirs, "anchor.type")
    return [name for name in theirs if name not in row and (is_alike or not name.startswith("anchor."))]


def _emit_guy(guy: Item, rows: list[Fields], assembly: Assembly) -> None:
    assembly.at(guy.line.table, guy.line.row)
    _define("guy", guy.values.get("guy.type"), assembly)
    joined = [rows[0]]
    for row in rows[1:]:  # a leg and its first load can share a row with what comes before them
        if joined[-1].keys() & row.keys() <= {"leg.number"} and _leg_of(joined[-1]) in (None, _leg_of(row)):
            joined[-1] = joined[-1] | row
        else:
            joined.append(row)
    for position, row in enumerate(joined):
        assembly.read(_row(row.items()), new_guy=not position)
    for line in guy.lines:
        assembly.span(line.table, line.row)


def _checks_in(line: Line) -> list[Entry]:
    return [entry for entry in line.entries if entry.field in _CHECKS and entry.cell.fresh]


def _claims(guy: Item, path: str, notebook: Notebook) -> Iterator[Claim]:
    """Gives the designer's own factors and verdicts. One that says the guy fails is quoted, as is an odd quantity."""
    for line in guy.lines:
        for column, field, cell in _checks_in(line):
            text, words = f"{column.heading}: {cell.text}", plain(cell.text)
            is_good = bool(pattern("good").fullmatch(words))
            if field == "safety_factor" and isinstance(cell.value, float):
                yield Claim(path, cell.name, text, factor=cell.value)
                is_good = cell.value >= _LEAST_FACTOR
            elif field == "verdict" and (is_good or pattern("not_good").search(words)):
                yield Claim(path, cell.name, text, passes=is_good)
            elif field.endswith("quantity"):
                is_good = bool(pattern("one").fullmatch(words)) or (field == "no_quantity" and line is not guy.line)
            if not is_good:
                notebook.quote("quantity" if field.endswith("quantity") else "note", text, cell)
