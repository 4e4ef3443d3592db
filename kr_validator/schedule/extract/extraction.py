"""This runs the extractor's stages, from a workbook and its layout to the document of a package."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from kr_validator.design.formats import beyond_format_one
from kr_validator.design.words import same_id
from kr_validator.files.grid import Address, Grid
from kr_validator.language.errors import Problem
from kr_validator.schedule.account import Claim
from kr_validator.schedule.extract.assembly import Assembly
from kr_validator.schedule.extract.cell_grammar import FORCES
from kr_validator.schedule.extract.emitting import emit_pole, emit_template, emit_template_types, emit_types
from kr_validator.schedule.extract.items import Fields, agree, less_favourable
from kr_validator.schedule.extract.lines import pairs_of
from kr_validator.schedule.extract.notebook import Ask, Cell, Notebook
from kr_validator.schedule.extract.planes import Plane, as_it_stands, named_cell
from kr_validator.schedule.extract.pole_items import Catalogue, PoleItems, Sources, catalogue_of, key_column, poles_of
from kr_validator.schedule.extract.tables import Table, by_sheet, free_rows, table_on
from kr_validator.schedule.extract.titles import is_a_title
from kr_validator.schedule.layout import ConstantChoice, Layout
from kr_validator.schedule.vocabulary import pattern

_OF_EVERY_POLE = ("project.", "conditions.", "earlier_edition.", "package.", "pole.", "site.")
_FEW_POLES = 4
_LONGEST_ID = 40
_WHOLE_ROW = -1
"""This stands in place of a column."""


@dataclass(frozen=True)
class Extraction:
    sheets: Mapping[str, Grid]
    tables: Sequence[Table]
    assembly: Assembly
    notebook: Notebook
    claims: Sequence[Claim]
    dropped: Mapping[tuple[Table, int], str]
    """These are the rows of guys that are not judged, each with its pole."""

    @property
    def document(self) -> dict[str, Any]:
        return self.assembly.document

    @property
    def problems(self) -> list[Problem]:
        return self.notebook.problems + self.assembly.problems


def extract(sheets: Sequence[Grid], layout: Layout, ask: Ask | None = None) -> Extraction:
    """Without `ask`, a case that the layout does not settle is an error."""
    read = {one.sheet for one in layout.sheets if one.role == "read"}
    planes = {grid.sheet: as_it_stands(grid) for grid in sheets if grid.sheet in read}
    tables = [table_on(planes[one.sheet], one) for one in layout.tables if one.sheet in planes]
    schedules = [table for table in _in_role(tables, "schedule") if table.having("pole.id")]
    notebook, assembly = Notebook(ask), Assembly(released=[x.choice.template for x in schedules] == [1])
    for name, cell in _said_once(layout.constants, planes, notebook).items():
        assembly.give(name, cell)
    _quote_the_rest(planes, tables, layout, notebook)
    _emit_templates(_in_role(tables, "types"), schedules, assembly, notebook)
    catalogues, type_rows = _emit_catalogues(_in_role(tables, "types"), assembly, notebook)
    grids = {name: plane.grid for name, plane in planes.items()}
    sources = Sources(catalogues, _in_role(tables, "further"), _of_guys(layout.constants), grids)
    poles = list(poles_of(_of_an_office(schedules), sources, notebook))
    claims = _emit_poles(poles, type_rows, assembly, notebook)
    _quote_poles_set_aside(tables, assembly, notebook)
    _quote_annotations(planes, assembly, notebook)
    _add_remarks(assembly, notebook)
    return Extraction({grid.sheet: grid for grid in sheets}, tables, assembly, notebook, claims, _dropped_rows(poles))


def _in_role(tables: Sequence[Table], role: str) -> list[Table]:
    return [table for table in tables if table.choice.role == role]


def _of_an_office(tables: Sequence[Table]) -> list[Table]:
    return [table for table in tables if not table.choice.template]


def _of_guys(constants: Sequence[ConstantChoice]) -> list[ConstantChoice]:
    return [one for one in constants if one.wire or not all(name.startswith(_OF_EVERY_POLE) for name in one.gives)]


def _emit_templates(types: list[Table], schedules: list[Table], assembly: Assembly, notebook: Notebook) -> None:
    for table in sorted((one for one in types if one.choice.template), key=_is_not_of_loads):
        emit_template_types(table, assembly, notebook)
    emit_template([table for table in schedules if table.choice.template], assembly, notebook)


def _emit_catalogues(
    types: list[Table], assembly: Assembly, notebook: Notebook
) -> tuple[list[Catalogue], dict[str, list[Fields]]]:
    """Gives an office's tables of types, and the rows of each type by its name."""
    catalogues = [catalogue_of(table, notebook) for table in _of_an_office(types)]
    type_rows: dict[str, list[Fields]] = {}
    for catalogue in catalogues:
        if catalogue.owner:
            type_rows |= emit_types(catalogue, assembly, notebook)
    return catalogues, type_rows


def _emit_poles(
    poles: Sequence[PoleItems], type_rows: Mapping[str, list[Fields]], assembly: Assembly, notebook: Notebook
) -> list[Claim]:
    claims, runs_on = list[Claim](), _most_unguyed_have_a_force(poles)
    for pole in poles:
        notebook.pole = pole.name.value if isinstance(pole.name.value, str) else None
        claims += emit_pole(pole, type_rows, assembly, notebook, runs_on)
    return claims


def _dropped_rows(poles: Sequence[PoleItems]) -> dict[tuple[Table, int], str]:
    return {(x.table, x.row): str(pole.name.value) for pole in poles for guy in pole.dropped for x in guy.lines}


def _is_not_of_loads(table: Table) -> bool:
    """Types of loads come first, since the others may name them."""
    return (key := key_column(table)) is None or table.columns[key].means != "load.type"


def _most_unguyed_have_a_force(poles: Sequence[PoleItems]) -> bool:
    unguyed = [pole for pole in poles if not any(item.is_a_guy for item in pole.items)]
    loaded = sum(any(item.loads for item in pole.items) for pole in unguyed)
    return len(unguyed) > _FEW_POLES and 2 * loaded > len(unguyed)


def _said_once(constants: Sequence[ConstantChoice], planes: Mapping[str, Plane], notebook: Notebook) -> Fields:
    """Gives the values of the whole project. Of two that disagree the less favourable counts, and both are quoted."""
    fields: Fields = {}
    for constant in (one for one in constants if not one.wire):
        sheet, address = named_cell(constant.at) or ("", (0, 0))
        cell = Cell(None, planes[sheet].grid if sheet in planes else Grid({}), *address)
        for name, value in (pair for pair in pairs_of(constant.gives) if pair[0].startswith(_OF_EVERY_POLE)):
            notebook.used(constant)
            known = fields.setdefault(name, cell.giving(value))
            if not agree(known.value, value) and name not in ("project.name", "project.designer"):
                fields[name] = less_favourable(name, known, cell.giving(value))
                notebook.quote("differs", f"{known.text} / {cell.text}", cell)
    return fields


def _quote_the_rest(planes: Mapping[str, Plane], tables: Sequence[Table], layout: Layout, notebook: Notebook) -> None:
    """Whatever stands outside the tables is quoted, unless the layout names it as a title or as data."""
    named = {(cell[0], cell[1][0]) for row in layout.rows if row.role != "note" and (cell := named_cell(row.at))}
    own = by_sheet(tables)
    for sheet, plane in planes.items():
        for row in (row for row in free_rows(plane, own[sheet]) if (sheet, row) not in named):
            if text := plane.row_text(row):
                notebook.quote("note", text, Cell(None, plane.grid, *plane.start_of(row)))
        if pattern("of_a_site").search(sheet):
            notebook.quote("note", sheet, Cell(None, plane.grid, 0, 0))
    for table in tables:
        _quote_warnings(table, notebook)


def _quote_warnings(table: Table, notebook: Notebook) -> None:
    """Quotes what a heading says of a site, and what may bear on a guy in a table that is set aside."""
    for at, column in table.columns.items():
        is_multiplied = column.means in FORCES and pattern("a_multiple").search(column.heading)
        is_of_a_guy = column.means.startswith(("anchor.", "leg.", "load.", "guy."))
        if is_multiplied or (is_of_a_guy and pattern("of_a_site").search(column.heading)):
            notebook.quote("note", column.heading, Cell(None, table.grid, *table.headings[at].address))
    for row in table.rows if table.choice.role == "aside" else ():
        if pattern("warning").search(text := table.plane.row_text(row)):
            notebook.quote("note", text, Cell(None, table.grid, *table.plane.start_of(row)))


def _quote_poles_set_aside(tables: Sequence[Table], assembly: Assembly, notebook: Notebook) -> None:
    """A table that is set aside, such as the design before a change, may have poles that no other has."""
    keyed = [(table, at) for table in tables if table.choice.role == "aside" for at in table.having("pole.id")]
    known = {same_id(str(pole.get("id")).rpartition(" ")[2]) for pole in assembly.document["poles"]} if keyed else ()
    for table, at in keyed:
        for row in table.rows:
            name = table.plane.text(row, at)[:_LONGEST_ID]
            if pattern("an_id").fullmatch(name) and same_id(name.rpartition(" ")[2]) not in known:
                cell = Cell(None, table.grid, *table.plane.address(row, at))
                notebook.quote("removed", table.plane.row_text(row), cell)


def _quote_annotations(planes: Mapping[str, Plane], assembly: Assembly, notebook: Notebook) -> None:
    written = [(plane.grid, one) for plane in planes.values() for one in plane.grid.annotations if one.text.strip()]
    pole_at = _poles_by_cell(assembly) if written else {}
    for grid, (kind, text, at) in written:
        notebook.pole = None
        if at and kind == "comment":
            notebook.pole = pole_at.get((grid, at)) or pole_at.get((grid, (at[0], _WHOLE_ROW)))
        if kind == "comment" or not is_a_title(text):
            notebook.quote("note", text, Cell(None, grid, *(at or (0, 0))))
    notebook.pole = None


def _poles_by_cell(assembly: Assembly) -> dict[tuple[Grid, Address], str | None]:
    return {
        (table.grid, address): pole.get("id")
        for index, pole in enumerate(assembly.document["poles"])
        for table, row in assembly.rows_of(f"/poles/{index}")
        for address in ((table.plane.origins or {}).get(row, {}).values() or [(row, _WHOLE_ROW)])
    }


def _add_remarks(assembly: Assembly, notebook: Notebook) -> None:
    project = assembly.document["project"]
    for (about, text), (poles, cell) in notebook.remarks.items():
        if text.strip() and about != "guess":
            remarks = project.setdefault("remarks", [])
            assembly.stands_at(f"/project/remarks/{len(remarks)}", cell)
            assembly.stands_at(f"/project/remarks/{len(remarks)}/text", cell)
            remarks.append({"about": about, "text": text, "poles": list(poles), "cell": cell.name})
    if assembly.document["format"] == 1 and (
        notebook.remarks
        or assembly.puzzles
        or any(p.cause.key.endswith("two") for p in beyond_format_one(assembly.document))
    ):
        assembly.raise_format()
