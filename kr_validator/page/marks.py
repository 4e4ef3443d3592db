"""What is marked on one sheet: each column's meaning, what was set aside, each guy's verdict, the cells at fault."""

from collections.abc import Iterator
from typing import Any

from kr_validator.design.subjects import AtPole
from kr_validator.files.areas import Area
from kr_validator.files.grid import Grid
from kr_validator.language.wording import say
from kr_validator.page.choices import Placed, Target
from kr_validator.page.scene import Scene, is_minor
from kr_validator.page.tables import around, cells_of, last_column_under, row_area
from kr_validator.schedule.describing import described, doubt_of
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.layout import ASIDE, Choice, ColumnChoice, TextChoice

Mark = dict[str, Any]
_NOT_JUDGED = ("total", "title", "superseded")
_RUNS = {"rows": "down", "side_by_side": "down", "across": "across"}


def marks(scene: Scene, sheet: int) -> dict[str, list[Mark]]:
    grid = scene.spots.sheets[sheet]
    tables = [table for table in scene.tables if table.grid is grid]
    return {
        "meanings": [_meaning(scene, table, at, one) for table in tables for at, one in _columns(scene, table)],
        "subjects": [*_subjects(scene, grid)] if scene.desk.audit else [],
        "asides": [{"area": area, "why": why} for area, why in _asides(scene, grid, tables)],
        "flags": [*_faults(scene, sheet), *_choices(scene, sheet, tables)],
    }


def _columns(scene: Scene, table: Table) -> Iterator[tuple[int, ColumnChoice]]:
    """While there is no schedule, any table may be it, so each of its headings can be given a meaning."""
    for at, heading in table.headings.items():
        if at in table.columns or not scene.has_a_schedule:
            yield at, table.columns.get(at) or ColumnChoice(basis="sure", heading=heading.text, means=ASIDE)


def _meaning(scene: Scene, table: Table, at: int, column: ColumnChoice) -> Mark:
    """In cards and in forms of two lines a column's cells lie apart, so they are listed."""
    runs = _RUNS.get(table.choice.view, "apart")
    head = [*cells_of(table, table.head, at)] or [table.headings[at].address]
    body = [*cells_of(table, [*table.rows[:1], *table.rows[-1:]] if runs == "down" else table.rows, at)]
    beyond = {"right": last_column_under(table, at)} if runs == "down" else {}
    return {
        "head": around(head)._replace(**beyond),
        "body": around(body or head)._replace(**beyond),
        "target": _target(scene, table, at),
        "cells": body if runs == "apart" else None,
        "runs": runs,
        "heading": column.heading,
        "meaning": described(column).text(scene.lang),
        "basis": column.basis,
        "isAside": column.means == ASIDE and not column.use,
    }


def _target(scene: Scene, table: Table, at: int) -> Target:
    """A column is named by its choice where it has one, since a merged heading may lie over several."""
    if at in table.columns:
        index = next(index for index, one in enumerate(scene.layout.tables) if one is table.choice)
        return Placed(index, table.columns[at]).target
    sheet = scene.spots.sheets.index(table.grid)
    return {"about": "column", "sheet": sheet, "area": around([table.headings[at].address])}


def _subjects(scene: Scene, grid: Grid) -> Iterator[Mark]:
    for anchor, section in scene.sections.items():
        at = section.subject
        assert isinstance(at, AtPole)
        label = " ".join(filter(None, at.ids)) if len(at.pole.guys) > 1 else at.pole.id
        for area in _areas_of(scene, at, grid):
            yield {"id": anchor, "label": label, "verdict": section.verdict, "isMinor": is_minor(section), "area": area}


def _areas_of(scene: Scene, at: AtPole, grid: Grid) -> list[Area]:
    extraction = scene.desk.judged.submission.extraction
    if extraction is None:
        return [spot["area"]] if (spot := scene.spot_of(at.path)) and scene.spots.sheets[spot["sheet"]] is grid else []
    rows = dict.fromkeys(extraction.assembly.rows_of(at.path))
    return [row_area(table, row, _side_of(scene, at, table)) for table, row in rows if table.grid is grid]


def _side_of(scene: Scene, at: AtPole, table: Table) -> int:
    """A pole belongs to the side on which its number stands."""
    spot = scene.spot_of(f"/poles/{at.pole_index}/id") if table.choice.view == "side_by_side" else None
    column = table.columns.get(spot["area"].left) if spot else None
    return column.side if column else 0


def _asides(scene: Scene, grid: Grid, tables: list[Table]) -> Iterator[tuple[Area, str]]:
    def why(choice: Choice) -> str:
        return described(choice).text(scene.lang)

    for sheet in scene.layout.sheets:
        if sheet.sheet == grid.sheet and sheet.role == ASIDE:
            yield from ((Area(row, 0, row, grid.width - 1), why(sheet)) for row in grid.cells)
    for table in tables:
        if table.choice.role == ASIDE:
            yield from ((row_area(table, row), why(table.choice)) for row in table.rows)
        yield from ((row_area(table, row), why(one)) for row, one in table.roles.items() if one.role in _NOT_JUDGED)
    extraction = scene.desk.audit.submission.extraction if scene.desk.audit else None
    for table, row in extraction.dropped if extraction else ():
        if table.grid is grid:
            yield row_area(table, row), say("page.not_judged", scene.lang)


def _faults(scene: Scene, sheet: int) -> Iterator[Mark]:
    refusal = scene.desk.refusal
    found = [(scene.spots.in_message(one), one.text(scene.lang)) for one in (refusal.args if refusal else ())]
    for judgement in scene.marked_failures if scene.desk.audit else ():
        found += [(spot, scene.view.check_of(judgement)) for spot in scene.fault_spots(judgement)]
    for area, why in dict.fromkeys((spot["area"], why) for spot, why in found if spot and spot["sheet"] == sheet):
        yield {"area": _first_cell(area), "flag": "fail", "why": why}


def _choices(scene: Scene, sheet: int, tables: list[Table]) -> Iterator[Mark]:
    """A column shows its basis with its meaning, and a sheet on its tab. A text is marked wherever it stands."""
    for choice in scene.layout.choices():
        if choice.basis == "sure" or choice.kind in ("column", "sheet", "text"):
            continue
        if (spot := scene.spots.named(choice.at)) and spot["sheet"] == sheet:
            yield _flag(scene, choice, _first_cell(spot["area"]))
    for table in tables:
        yield from (_flag(scene, choice, area) for choice, area in _texts_in(table))


def _texts_in(table: Table) -> Iterator[tuple[TextChoice, Area]]:
    unsure = {key: text for key, text in table.texts.items() if text.basis != "sure"}
    headings = {heading for heading, _ in unsure}
    for at, column in table.columns.items():
        for row in table.rows if column.heading in headings else ():
            if text := unsure.get((column.heading, table.plane.text(row, at))):
                yield text, around([table.plane.address(row, at)])


def _flag(scene: Scene, choice: Choice, area: Area) -> Mark:
    doubt = doubt_of(choice).text(scene.lang) if choice.basis == "guess" else ""
    return {"area": area, "flag": choice.basis, "why": f"→ {described(choice).text(scene.lang)}\n{doubt}".strip()}


def _first_cell(area: Area) -> Area:
    return area._replace(right=area.left)
