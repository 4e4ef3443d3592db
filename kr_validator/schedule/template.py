"""The schedule as a workbook to fill in: grouped headings, drop-down lists and a sheet of help."""

from typing import Any, BinaryIO

from kr_validator.design.layout import FIELDS, PROVISOS
from kr_validator.design.package import Package
from kr_validator.files.xlsx_writing import Book, new_workbook, put
from kr_validator.language.fields import value_name
from kr_validator.language.wording import Language, entries, say
from kr_validator.schedule.columns import COLUMNS, GROUPS, heading_of
from kr_validator.schedule.flattening import schedule_rows

_SPARE_ROWS = 2000
_MATERIALS = ("st55", "st90", "st135", "rod24", "rod26", "rod28", "rod30", "other")
_NUMBERS = {"leg.number": "12", "site.soil_class": "1234", "anchor.rod": "3456"}
_WIDE = {"project.name": 34, "guy_exception.reason": 36, "pole_exception.reason": 36}


def write_schedule(package: Package, lang: Language, stream: BinaryIO) -> None:
    position = {column: at for at, column in enumerate(COLUMNS)}
    with new_workbook(stream) as book:
        sheet = book.workbook.add_worksheet("Schedule")
        _head(book, sheet, lang)
        row = 1
        for row, cells in enumerate(schedule_rows(package, lang), 2):
            for column, value in cells.items():
                exact = isinstance(value, str) or float(f"{value:.16G}") == value  # a cell keeps 16 digits
                put(sheet, row, position[column], value if exact else repr(value))
        for at, column in enumerate(COLUMNS):
            rule: dict[str, object] = {"validate": "any"}
            if choices := _choices(column, lang):
                rule = {"validate": "list", "source": choices, "show_error": False}
            if f"help.{column}" in entries("template"):
                rule["input_message"] = say(f"template.help.{column}", lang)
            if len(rule) > 1:
                sheet.data_validation(2, at, row + _SPARE_ROWS, at, rule)
        _help(book, lang)


def _head(book: Book, sheet: Any, lang: Language) -> None:
    sheet.set_row(0, 20)
    sheet.set_row(1, 48)
    at = 0
    for number, (group, columns) in enumerate(GROUPS.items()):
        style = book.head(bg_color=("#1f3a5f", "#3f6491")[number % 2], align="left")
        sheet.merge_range(0, at, 0, at + len(columns) - 1, say(f"template.group.{group}", lang), style)
        at += len(columns)
    tints = [("#dfe7f1", "#f1f5fa")[number % 2] for number, columns in enumerate(GROUPS.values()) for _ in columns]
    for at, (column, tint) in enumerate(zip(COLUMNS, tints, strict=True)):
        # As text, or Excel turns the pole number 12-3 into a date.
        is_text = FIELDS[column].holds == "text" if column in FIELDS else column != "leg.number"
        style = book.style(num_format="@") if is_text else None
        sheet.set_column(at, at, _WIDE.get(column, 9 if column in GROUPS["ids"] else 14), style)
        put(sheet, 1, at, heading_of(column, lang), book.head(bg_color=tint, font_color="#14202e"))
    sheet.freeze_panes(2, len(GROUPS["ids"]))


def _choices(column: str, lang: Language) -> list[str]:
    none, holds = say("values.none", lang), FIELDS[column].holds if column in FIELDS else ""
    if column.endswith(".clause"):
        return list(PROVISOS)
    if column == "leg.bolt":
        return [none, say("values.yes", lang)]
    if holds == "flag":
        return [value_name(column, answer, lang) for answer in (True, False)]
    if holds in ("choice", "material"):
        names = [value_name(column, value, lang) for value in FIELDS[column].choices or _MATERIALS]
        return [none, *names] if column == "crossing.over" else names
    return list(_NUMBERS.get(column, ""))


def _help(book: Book, lang: Language) -> None:
    sheet = book.workbook.add_worksheet("Help")
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 32, book.style(bold=True, valign="top", text_wrap=True))
    sheet.set_column(1, 1, 110, book.style(valign="top", text_wrap=True))
    put(sheet, 0, 0, say("template.title", lang), book.style(bold=True, font_size=14, font_color="#1f3a5f"))
    rows = [line.split(": ", 1) for line in say("template.guide", lang).split("\n")] + [[]]
    rows += [
        [heading_of(c, lang), say(f"template.help.{c}", lang)] for c in COLUMNS if f"help.{c}" in entries("template")
    ]
    for row, cells in enumerate(rows, 2):
        for at, text in enumerate(cells):
            put(sheet, row, at, text)
