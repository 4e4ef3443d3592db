"""The cells of the designer's workbook that a finding is about."""

import re
from typing import TYPE_CHECKING, NamedTuple

from kr_validator.design.subjects import AtGuess, AtGuy, AtPole, Subject
from kr_validator.engine.judgement import Judgement
from kr_validator.files.areas import area_named
from kr_validator.rendering.view import View

if TYPE_CHECKING:
    from kr_validator.schedule.extract.tables import Table

_OF_THE_LEG = r"/legs/\d+/(material|breaking_n|count)$"
_OF_THE_ANCHOR = r"/anchor/(size|d_m|b_m|depth_m)$"
# A calculation reads many values, and what falls short is the size of one part.
_SIZES = {
    **dict.fromkeys(("factored_tension", "raised_tension", "least_allowable_load"), _OF_THE_LEG),
    **dict.fromkeys(("foundation_uplift", "foundation_overturning", "block_pullout"), _OF_THE_ANCHOR),
    **dict.fromkeys(("bolt_bending", "bolt_shear"), r"/bolt/(size|diameter_mm)$"),
    "suitable_anchor": r"/anchor/(type|size)$",
    "anchor_rod": r"/anchor/rod$",
}
_MOST_AT_FAULT = 4


class Spot(NamedTuple):
    """A cell, or a whole row. Both count from 0."""

    sheet: str
    row: int
    column: int | None


def cells_at_fault(view: View, judgement: Judgement) -> list[Spot]:
    """Gives the cells to correct. For a value from a type, the cell that names the type is one too."""
    design, at = view.audit.submission.design, judgement.subject
    if isinstance(at, AtGuess):
        return list(filter(None, [spot_named(view, at.guess.cell)]))
    paths = _values_at_fault(view, judgement)
    if isinstance(at, AtGuy):
        paths += [f"{at.whole.path}/type" for path in paths if design.origin(path).source == "type"]
    spots = (spot_of(view, path) for path in paths)
    return list(dict.fromkeys(spot for spot in spots if spot and spot.column is not None))


def _values_at_fault(view: View, judgement: Judgement) -> list[str]:
    """A finding that rests on many values alike points at none of them."""
    given = [found for found in view.working(judgement).inputs if found.source == "package"]
    if sizes := _SIZES.get(judgement.rule.file.calculator):
        paths = [found.origin for found in given if re.search(sizes, found.origin)]
    else:
        paths = [found.origin for found in [one for one in given if not one.selects] or given]
    paths = list(dict.fromkeys(map(judgement.here, paths)))
    return paths if len(paths) <= _MOST_AT_FAULT else []


def rows_of(view: View, at: Subject) -> list[Spot]:
    """Gives the rows on which a pole or a guy stands. A guy that is all its pole's type has those of its pole."""
    extraction = view.audit.submission.extraction
    if extraction is None or not isinstance(at, AtPole):
        return []
    lines = extraction.assembly.rows_of(at.whole.path) or extraction.assembly.rows_of(f"/poles/{at.pole_index}")
    return list(dict.fromkeys(_row(table, row) for table, row in lines))


def rows_not_judged(view: View) -> list[Spot]:
    extraction = view.audit.submission.extraction
    return [_row(table, row) for table, row in extraction.dropped] if extraction else []


def _row(table: "Table", row: int) -> Spot:
    return Spot(table.grid.sheet, table.plane.start_of(row)[0], None)


def spot_of(view: View, path: str) -> Spot | None:
    """Gives a value's cell, or an object's row. It gives nothing for a value that is not in the designer's sheets."""
    design, extraction = view.audit.submission.design, view.audit.submission.extraction
    if extraction is None or path in design.supplied:
        return None
    match extraction.assembly.where(design.origin(path).path if design.inheritance else path):
        case (_, grid, row, column, _):
            return Spot(grid.sheet, row, column)
        case (table, row, None):
            return _row(table, row)
        case (table, row, int(column)):
            return Spot(table.grid.sheet, *table.plane.address(row, column))
    return None


def spot_named(view: View, cell: str) -> Spot | None:
    """Reads `Sheet!B7`, as a guess names its cell. In a CSV file that is `B7`."""
    sheet, _, reference = cell.rpartition("!")
    is_there = any(grid.sheet == sheet for grid in view.audit.submission.sheets)
    return Spot(sheet, *area_named(reference)[:2]) if is_there and re.fullmatch(r"[A-Z]+\d+", reference) else None
