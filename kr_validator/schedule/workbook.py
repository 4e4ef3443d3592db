"""The sheets of a spreadsheet as a package."""

from dataclasses import replace

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.account import Glossary
from kr_validator.schedule.assembly import Schedule
from kr_validator.schedule.header import find_header


def read_schedule(sheets: list[Grid], glossary: Glossary | None = None) -> Schedule:
    if [sheet.sheet for sheet in sheets][::2] == ["Summary", "Findings"]:
        raise Unreadable("package.is_a_report")
    grids = [sheet for sheet in sheets if find_header(sheet)]
    if not grids:
        raise Unreadable("files.no_header")
    if len(grids) > 1:
        raise Unreadable("schedule.several_schedules", sheets=[grid.sheet for grid in grids])
    return Schedule(replace(grids[0], beside=[sheet for sheet in sheets if sheet is not grids[0]]))
