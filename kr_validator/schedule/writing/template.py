"""The schedule as a workbook to fill in, with drop-down lists and a sheet of help."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any, BinaryIO

from kr_validator.design.layout import FIELDS
from kr_validator.files.xlsx_writing import Book, new_workbook, put
from kr_validator.language.wording import LANGUAGES, Language, entries, say
from kr_validator.schedule.columns import COLUMNS, COMMON, GROUPS, RELEASED, heading_of
from kr_validator.schedule.writing.choices import offer
from kr_validator.schedule.writing.flattening import Cells, Fields, Flattening

_SPARE_ROWS = 2000
_WIDE = {
    "project.name": 34,
    "guy_exception.reason": 36,
    "pole_exception.reason": 36,
    "remark.text": 30,
    "pole.section": 18,
}
_GROUP_OF = {column: group for group, columns in GROUPS.items() for column in columns}
_ONCE = [c for c in COLUMNS if c.startswith(("project.", "conditions.", "earlier_edition."))]
_USUAL = {
    "schedule": "pole.id guy.id leg.number pole.type guy.type pole.chainage site.soil_class site.viaduct leg.height_m "
    "leg.angle_deg leg.lead_m load.tension_n crossing.over crossing.height_m remark.text",
    "pole": "pole.kind pole.role pole.section pole.axis pole.height_m pole.pressure_pa "
    "pole.unguyed_capacity_nm pole.wind_moment_nm",
    "guy": "leg.number guy.use guy.shape guy.serves leg.material leg.height_m leg.angle_deg leg.lead_m "
    "load.tension_n leg.bolt",
    "load": "load.kind load.tension_n",
}
_TYPE_SHEETS = {"pole": "Pole types", "guy": "Guy types", "load": "Load types"}
_OWNERS = {
    "pole": ("pole.", "pole_exception."),
    "guy": ("guy", "site.", "leg.", "load.", "anchor.", "crossing.", "bolt."),
    "load": ("load.",),
}


def write_released_layout(document: Fields, lang: Language, stream: BinaryIO) -> None:
    flattening = Flattening(document, lang)
    with new_workbook(stream, "package") as book:
        _table(book, "Schedule", RELEASED, flattening.schedule(flattening.once()), lang)
        _help(book, RELEASED, lang)


def write_with_types(document: Fields, lang: Language, stream: BinaryIO, *, full: bool = False) -> None:
    flattening = Flattening(document, lang)
    rows = {owner: list(flattening.types(owner, COMMON[LANGUAGES.index(lang)])) for owner in _TYPE_SHEETS}
    rows["schedule"] = list(flattening.schedule({}))
    columns = {sheet: _columns(sheet, found, full) for sheet, found in rows.items()}
    with new_workbook(stream, "package") as book:
        _table(book, "Schedule", columns["schedule"], rows["schedule"], lang)
        for owner, name in _TYPE_SHEETS.items():
            if full or rows[owner] or owner != "load":
                _table(book, name, columns[owner], rows[owner], lang)
        _conditions(book, flattening.once(), lang)
        _help(book, [column for column in COLUMNS if any(column in shown for shown in columns.values())], lang)


def _columns(sheet: str, rows: list[Cells], full: bool) -> list[str]:
    """A load needs no column for its height where it acts at its leg's, nor for its kind if it is a tension."""
    at_leg = {say("values.at_leg", lang) for lang in LANGUAGES}
    needed = set() if all(row.get("load.height_m") in (None, *at_leg) for row in rows) else {"load.height_m"}
    if not all("load.tension_n" in row and "load.type" not in row for row in rows if "load.kind" in row):
        needed.add("load.kind")
    used = (
        {column for row in rows for column in row} - {"load.height_m", "load.kind"}
        | needed
        | set(_USUAL[sheet].split())
    )
    if sheet == "schedule":
        return [c for c in COLUMNS if c in used or (full and c not in _ONCE and c != "package.format")]
    others = (
        c
        for c in COLUMNS
        if c in used or (full and c.startswith(_OWNERS[sheet]) and not c.endswith((".id", ".chainage")))
    )
    return list(dict.fromkeys((f"{sheet}.type", *others)))


def _table(book: Book, name: str, columns: Sequence[str], rows: Iterable[Cells], lang: Language) -> None:
    sheet, position = book.workbook.add_worksheet(name), {column: at for at, column in enumerate(columns)}
    sheet.set_row(0, 20)
    sheet.set_row(1, 48)
    runs = [(group, list(run)) for group, run in groupby(columns, _GROUP_OF.__getitem__)]
    for number, (group, run) in enumerate(runs):
        style, first = (
            book.head(bg_color=("#1f3a5f", "#3f6491")[number % 2], align="left", text_wrap=False),
            position[run[0]],
        )
        if len(run) > 1:
            sheet.merge_range(0, first, 0, position[run[-1]], "", style)
        put(sheet, 0, first, say(f"template.group.{group}", lang), style)
    for number, (group, run) in enumerate(runs):
        for column in run:
            # As text, or Excel turns the pole number 12-3 into a date.
            is_text = FIELDS[column].holds == "text" if column in FIELDS else column != "leg.number"
            at, style = position[column], book.style(num_format="@") if is_text else None
            sheet.set_column(at, at, _WIDE.get(column, 9 if group == "ids" else 14), style)
            head = book.head(bg_color=("#dfe7f1", "#f1f5fa")[number % 2], font_color="#14202e")
            put(sheet, 1, at, heading_of(column, lang, released=columns is RELEASED), head)
    sheet.freeze_panes(2, len(GROUPS["ids"]) if name == "Schedule" else 1)
    row = 1
    for row, cells in enumerate(rows, 2):
        for column, value in cells.items():
            if column in position:
                put(sheet, row, position[column], _exact(value))
    for at, column in enumerate(columns):
        names_a_type = name == "Schedule" and column in GROUPS["types"]
        source = f"='{_TYPE_SHEETS[column.partition('.')[0]]}'!$A$3:$A$200" if names_a_type else None
        offer(sheet, (2, at, row + _SPARE_ROWS, at), column, lang, source)


def _exact(value: str | float) -> str | float:
    """A cell keeps 15 digits."""
    return value if isinstance(value, str) or float(f"{value:.15g}") == value else repr(value)


def _conditions(book: Book, cells: Cells, lang: Language) -> None:
    sheet = book.workbook.add_worksheet("Conditions")
    sheet.set_column(0, 0, 36)
    sheet.set_column(1, 1, 48)
    put(sheet, 0, 0, say("template.group.conditions", lang), book.style(bold=True, font_size=14, font_color="#1f3a5f"))
    border = {"border": 1, "border_color": "#b8c2cc", "align": "left"}
    for row, column in enumerate(_ONCE, 1):
        put(sheet, row, 0, heading_of(column, lang), book.style(**border, bold=True, bg_color="#dfe7f1"))
        put(
            sheet,
            row,
            1,
            _exact(cells.get(column, "")),
            book.style(**border, num_format="@" if FIELDS[column].holds == "text" else "General"),
        )
        offer(sheet, (row, 1, row, 1), column, lang)


def _help(book: Book, columns: Sequence[str], lang: Language) -> None:
    sheet: Any = book.workbook.add_worksheet("Help")
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 32, book.style(bold=True, valign="top", text_wrap=True))
    sheet.set_column(1, 1, 110, book.style(valign="top", text_wrap=True))
    put(sheet, 0, 0, say("template.title", lang), book.style(bold=True, font_size=14, font_color="#1f3a5f"))
    guide = ("" if columns is RELEASED else say("template.guide.types", lang) + "\n") + say("template.guide", lang)
    rows = [line.split(": ", 1) for line in guide.split("\n")] + [[]]
    rows += [
        [heading_of(c, lang), say(f"template.help.{c}", lang)] for c in columns if f"help.{c}" in entries("template")
    ]
    for row, cells in enumerate(rows, 2):
        for at, text in enumerate(cells):
            put(sheet, row, at, text)
