"""What a heading leaves open, settled by the column's cells, its neighbours and the sheet's notes."""

import re
from contextlib import suppress
from decimal import Decimal
from functools import cache
from statistics import median

from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor, is_unit
from kr_validator.design.words import folded
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.headings import Column
from kr_validator.schedule.notebook import Notebook, angles_are_from_ground, speaks_of_units, units_noted
from kr_validator.schedule.phrases import CONTEXTS, phrase
from kr_validator.schedule.regions import Table
from kr_validator.schedule.vocabulary import Lexicon, plain, vocabulary

_USUAL_M = {"leg.lead_m": (1, 45), "anchor.d_m": (0.4, 3.5), "anchor.b_m": (0.4, 3.5), "anchor.depth_m": (0.6, 5.9)}
_USUAL_HEIGHT_M = (2, 19)
_ID = re.compile(r"\S{0,8}?\s?\d+[a-z가-힣]?(\s?[-‐-―~./]\s?\w{1,4}){0,2}\s?(\(.{1,4}\)|[호주])?", re.IGNORECASE)
_BARE = re.compile(r"-?[\d,]*\.?\d+")
_PRIMARY = {"guy": "guy.shape", "pole": "pole.section", "anchor": "anchor.size", "site": "site.ground"}


def looks_like_an_id(text: str) -> bool:
    return len(text) < 24 and bool(_ID.fullmatch(text))


@cache
def _tracks() -> Lexicon:
    return Lexicon({"track": vocabulary("cells")["tracks"]})


def names_a_track(text: str) -> bool:
    found = _tracks().scan(plain(text))
    return bool(found.meanings) and not found.unknown


def settle_meanings(table: Table, notebook: Notebook) -> None:
    for column in table.columns.values():
        if (taught := notebook.glossary.columns.get(folded(column.heading))) is not None:
            own = own_heading(taught)
            column.means, column.unit = (own[0], own[2] or column.unit) if own else ("skipped", "")
            column.context, column.puzzling, column.is_own = "", False, True
        if column.means == "remark.text":
            column.means = "remarks"
    if table.is_own:
        return
    _find_pole_numbers(table)
    for column in table.columns.values():
        if not column.is_own and (texts := table.texts(column)):
            _by_its_cells(column, texts)


def _find_pole_numbers(table: Table) -> None:
    for column in table.having("pole.id"):
        texts = table.texts(column)
        if texts and not any(char.isdigit() for text in texts for char in text) and all(map(names_a_track, texts)):
            column.means = "track"
    for extra in table.having("pole.id")[1:]:
        extra.means = "unknown"
    if table.having("pole.id"):
        return
    for column in sorted(table.columns.values(), key=lambda c: "pole" not in c.words):
        texts = table.texts(column)
        is_candidate = (
            "pole" in column.words and (column.context or column.means == "pole.chainage")
        ) or column.means in ("serial", "guy.id")
        is_count = "pole" not in column.words and not all(re.search(r"\d[-‐-―]\d", text) for text in texts)
        if (
            is_candidate
            and texts
            and not is_count
            and 5 * sum(looks_like_an_id(t) and not phrase(t, "pole").says for t in texts) >= 4 * len(texts)
        ):
            column.means, column.context, column.puzzling = "pole.id", "", False
            return


def _share(texts: list[str], context: str, unit: str) -> float:
    with suppress(Unreadable):
        return sum(bool((found := phrase(text, context, unit)).says and found.whole) for text in texts) / len(texts)
    return 0


def _by_its_cells(column: Column, texts: list[str]) -> None:
    figures = sum(bool(_BARE.fullmatch(text)) for text in texts) / len(texts)
    is_number = column.means in FIELDS and FIELDS[column.means].holds == "number"
    wordy = not any(text[0].isdigit() and _BARE.match(text) and "×" not in plain(text) for text in texts)
    if column.means in ("pole.id", "guy.id", "remarks", "skipped", "serial", "result", "quantity", "bill", "label"):
        return
    if (column.context or column.means in ("unknown", "track", "pole.chainage")) and all(map(names_a_track, texts)):
        column.means, column.context, column.puzzling = "track", "", False
    elif is_number and wordy and column.means.startswith("load.") and _share(texts, "wire", "") > 0.5:
        column.means, column.context = "guy.serves", "wire"
    elif (
        column.context
        and figures == 1
        and not ({"size", "material", "grade", "number", "soil", "rod_material", "strand"} & column.words)
    ):
        column.means, column.context = ("load.tension_n" if column.wires else "unknown"), ""
    elif figures < 0.5 and (
        column.context or column.means in ("unknown", "track", "pole.chainage") or (is_number and wordy)
    ):
        best = max(CONTEXTS, key=lambda context: _share(texts, context, column.unit))
        own = _share(texts, column.context, column.unit) if column.context else 0
        if own < 0.3 and _share(texts, best, column.unit) >= 0.7 and best != column.context:
            column.puzzling = column.means == "unknown"
            column.means, column.context = _PRIMARY[best], best
    if column.context in ("guy", "pole", "anchor"):
        with suppress(Unreadable):
            said = [
                field
                for text in texts
                for field in {field for field, _ in phrase(text, column.context, column.unit).says}
            ]
            fields = [
                {
                    "leg.family": "leg.material",
                    "leg.gauge": "leg.material",
                    "wire": "guy.serves",
                    "anchor.sides": "anchor.size",
                }.get(f, f)
                for f in said
            ]
            if fields and column.means not in fields and column.means != "pole.role":
                column.means = max(fields, key=fields.count)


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
        if type(x) is float or (type(x) is str and _BARE.fullmatch(x.strip()))
    ]
    if not bare or (table.is_own and not noted):
        return noted[0] if len(noted) == 1 else unit
    usual = median(bare)
    if unit == "m":
        low, high = _USUAL_M.get(column.means, _USUAL_HEIGHT_M)
        candidates = [*noted, *(() if table.is_own else ("m", "mm", "cm"))]
        return next((one for one in candidates if low <= Decimal(usual) * factor(one, "m") <= high), candidates[0])
    if len(noted) == 1:
        return noted[0]
    chosen = min(noted or ["kN" if usual < 200 else "N"], key=lambda one: factor(one, "N"))
    notebook.remark("unit", f"{column.heading}: {chosen}", table.grid.place(table.header.stop - 1, column.at))
    return chosen


def settle_loads(tables: list[Table]) -> None:
    """Across the schedule and its types: a column that would have another's meaning where that other is absent."""
    columns = [column for table in tables if not table.is_own for column in table.columns.values()]
    meanings = {column.means for column in columns}
    for column in columns:
        if column.means == "load.height_m" and "leg.height_m" not in meanings and not column.wires:
            column.means = "leg.height_m"
        elif column.means == "result" and {"guy", "tension"} <= column.words and "load.tension_n" not in meanings:
            column.means = "unknown"
