"""The cells of the designer's workbook that a finding is about."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kr_validator.design.subjects import AtGuess, AtGuy, AtPole, Subject
from kr_validator.design.submitted import Design
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.files.areas import area_named
from kr_validator.language.wording import Message
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import MISSING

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
    """Gives the cells to correct or to fill in. For a value from a type, the cell that names the type is one too."""
    design, at = view.audit.submission.design, judgement.subject
    if isinstance(at, AtGuess):
        return list(filter(None, [spot_named(view, at.guess.cell)]))
    paths = absent_paths(judgement) if judgement.verdict is MISSING else _values_at_fault(view, judgement)
    if isinstance(at, AtGuy) and judgement.verdict is not MISSING:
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
    """Gives the rows on which a pole, a guy or a leg stands. One that has none of its own has those of its owner."""
    design = view.audit.submission.design
    for paths in _owners(at):
        spots = (spot_of(view, path) for path in paths if _is_own(design, path))
        if rows := list(dict.fromkeys(spot._replace(column=None) for spot in spots if spot)):
            return rows
    return []


def _owners(at: Subject) -> Iterator[list[str]]:
    if at is not at.whole:
        yield [at.path]
    if isinstance(guy := at.whole, AtGuy):
        legs = {f"{guy.path}/legs/{index}": leg for index, leg in enumerate(guy.guy.legs)}
        loads = [f"{path}/loads/{index}" for path, leg in legs.items() for index in range(len(leg.loads or ()))]
        yield [guy.path, *legs, *loads]
    if isinstance(at, AtPole):
        yield [f"/poles/{at.pole_index}"]


def _is_own(design: Design, path: str) -> bool:
    return design.origin(path).source == "own"


def spot_of(view: View, path: str) -> Spot | None:
    """Gives nothing for a value that is not in the designer's own sheets."""
    submission = view.audit.submission
    place = submission.design.locate(path) if submission.sheets else None
    return _spot(place, submission.sheets[0].sheet, submission.sheets[0].lines) if place else None


def spot_named(view: View, cell: str) -> Spot | None:
    """Reads `Sheet!B7`, as a guess names its cell. In a CSV file that is `B7`."""
    sheet, _, reference = cell.rpartition("!")
    is_there = any(grid.sheet == sheet for grid in view.audit.submission.sheets)
    return Spot(sheet, *area_named(reference)[:2]) if is_there and re.fullmatch(r"[A-Z]+\d+", reference) else None


def _spot(place: Message, first_sheet: str, lines: Sequence[int]) -> Spot | None:
    sheet = str(place.values.get("sheet", first_sheet))
    if place.key in ("files.at_cell", "files.at_csv_cell"):
        return Spot(sheet, *area_named(str(place.values["cell"]))[:2])
    if place.key == "files.at_row":
        return Spot(sheet, int(str(place.values["row"])) - 1, None)
    if place.key == "files.at_line":
        return Spot(sheet, bisect_left(lines, int(str(place.values["line"]))), None)
    return None
