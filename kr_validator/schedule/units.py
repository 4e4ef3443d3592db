"""The unit of a column, from its heading, the sheet's notes or the size of its figures."""

import re
from decimal import Decimal
from statistics import median

from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor, is_unit
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.schedule.headings import Column
from kr_validator.schedule.notebook import Notebook, angles_are_from_ground, speaks_of_units, units_noted
from kr_validator.schedule.regions import Table
from kr_validator.schedule.settling import BARE

_USUAL_M = {"leg.lead_m": (1, 45), "anchor.d_m": (0.4, 3.5), "anchor.b_m": (0.4, 3.5), "anchor.depth_m": (0.6, 5.9)}
_USUAL_HEIGHT_M = (2, 19)


def settle_units(table: Table, notebook: Notebook, notes: list[str], other_notes: list[str]) -> None:
    """`notes` are of the table's own sheet."""
    unit_notes = [note for note in notes if speaks_of_units(note)]
    for column in table.columns.values():
        if (
            column.means == "leg.angle_deg"
            and not column.from_ground
            and not re.search("전주|pole|연직|수직", column.heading.rpartition(" / ")[2], re.IGNORECASE)
        ):
            column.from_ground = angles_are_from_ground(notes + other_notes)
        if column.context or column.means not in FIELDS or FIELDS[column.means].holds != "number":
            continue
        unit, place = unit_of(column.means), table.grid.place(table.header.stop - 1, column.at)
        try:
            if column.unit and (column.is_own or is_unit(column.unit)):
                column.worth = factor(column.unit, unit)
                noted = units_noted(unit_notes, column, unit) if unit == "N" and not table.is_own else []
                if noted and all(factor(one, unit) != column.worth for one in noted):
                    notebook.remark("note", f"{column.heading}: {', '.join(noted)}?", place)
            elif unit in ("N", "m"):
                column.unit = _unit_for(table, column, unit, units_noted(unit_notes, column, unit), notebook)
                column.worth = factor(column.unit, unit)
        except Unreadable as error:
            if table.is_own:
                notebook.refuse(place, "schedule.heading_unit", name=quoted(column.heading), cause=error.cause)
            column.means = "skipped" if table.is_own else "unknown"


def _unit_for(table: Table, column: Column, unit: str, noted: list[str], notebook: Notebook) -> str:
    """A length is in the unit that makes sense of it. A force with no unit is taken at its least, and questioned."""
    cells = (table.grid.value(row, column.at) for row in table.rows[:300])
    meant = (cell.meant() if isinstance(cell, Formatted) else cell for cell in cells)
    bare = [
        abs(float(str(x).replace(",", "")))
        for x in meant
        if type(x) is float or (type(x) is str and BARE.fullmatch(x.strip()))
    ]
    if not bare or (table.is_own and not noted):
        return noted[0] if len(noted) == 1 else unit
    usual = median(bare)
    if unit == "m" and column.measure in ("top", "foot"):
        return "m"
    if unit == "m":
        low, high = _USUAL_M.get(column.means, _USUAL_HEIGHT_M)
        candidates = [*noted, *(() if table.is_own else ("m", "mm", "cm"))]
        return next((one for one in candidates if low <= Decimal(usual) * factor(one, "m") <= high), candidates[0])
    if len(noted) == 1:
        return noted[0]
    chosen = min(noted or ["kN" if usual < 200 else "N"], key=lambda one: factor(one, "N"))
    notebook.remark(
        "unit",
        f"{column.heading}: {min(bare):g}~{max(bare):g} {chosen}",
        table.grid.place(table.header.stop - 1, column.at),
    )
    return chosen
