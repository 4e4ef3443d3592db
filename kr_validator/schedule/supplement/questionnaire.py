"""Writing a supplement: a sheet of questions, and a row for every guy that may differ."""

from collections.abc import Iterable, Mapping
from typing import Any, BinaryIO

from kr_validator.design.layout import FIELDS
from kr_validator.design.package import Package
from kr_validator.design.words import same_id
from kr_validator.files.xlsx_writing import Book, new_workbook, put, row_height
from kr_validator.language.fields import field_name
from kr_validator.language.wording import Language, say
from kr_validator.schedule.cells import as_literal
from kr_validator.schedule.columns import heading_of
from kr_validator.schedule.supplement.answers import HEADINGS
from kr_validator.schedule.supplement.questions import Asked, Questions, answers_to, as_answer, order_of
from kr_validator.schedule.writing.choices import offer

_CELL = {"border": 1, "border_color": "#b8c2cc", "valign": "vcenter", "text_wrap": True}
_TO_FILL = {"bg_color": "#fffbe8"}


def write_supplement(questions: Questions, lang: Language, stream: BinaryIO) -> None:
    asked = questions.asked(lang)
    with new_workbook(stream, "package") as book:
        _question_sheet(book, questions.package, asked, lang)
        _guy_sheet(book, questions.package, [one.question.field for one in asked], questions.rows, lang)


def _new_sheet(book: Book, name: str, title: str, about: str, heads: Iterable[tuple[str, int]]) -> Any:
    sheet, heads = book.workbook.add_worksheet(name), list(heads)
    sheet.set_paper(9)
    sheet.set_landscape()
    sheet.fit_to_pages(1 + sum(width for _, width in heads) // 160, 0)
    sheet.repeat_rows(2)
    sheet.set_row(0, 26)
    put(sheet, 0, 0, title, book.style(bold=True, font_size=14, font_color="#1f3a5f"))
    put(sheet, 1, 0, about, book.style(font_color="#566272"))
    sheet.set_row(2, 46 if name == "Guys" else 22)
    for at, (head, width) in enumerate(heads):
        sheet.set_column(at, at, width, None, {"hidden": not width})
        put(sheet, 2, at, head, book.head())
    return sheet


def _question_sheet(book: Book, package: Package, asked: list[Asked], lang: Language) -> None:
    widths = dict(zip(HEADINGS, (32, 28, 18, 7, 24, 46, 0), strict=True))
    heads = ((say(f"supplement.{name}", lang), width) for name, width in widths.items())
    title = say("supplement.title", lang, name=package.project.name)
    sheet = _new_sheet(book, "Questions", title, say("supplement.about", lang), heads)
    sheet.freeze_panes(3, 0)
    for row, one in enumerate(asked, 3):
        name, is_by_row = one.question.field, one.question.scope == "rows"
        cells = [one.title, one.applies, one.answer, one.guys or None, one.clauses, one.help, one.question.key]
        sheet.set_row(row, row_height(cells, widths.values()))
        for at, value in enumerate(cells):
            put(sheet, row, at, value, book.style(**_CELL, **(_TO_FILL if at == 2 and not is_by_row else {})))
        offer(sheet, (row, 2, row, 2), name, lang, answers_to(name, lang))


def _guy_sheet(
    book: Book, package: Package, names: list[str], rows: Mapping[tuple[str, str, int], dict[str, Any]], lang: Language
) -> None:
    names = [*names, *(name for cells in rows.values() for name in cells)]
    names += ["crossing.height_m"] * ("crossing.over" in names)
    columns = sorted(
        {name for name in names if name in FIELDS and not name.startswith(("project.", "conditions."))},
        key=lambda name: (order_of(name), name),
    )
    by_leg = any(name.startswith(("leg.", "load.")) and name != "leg.bolt" for name in columns) or any(
        leg for _, _, leg in rows
    )
    ids = ["pole.id", "guy.id", *["leg.number"] * by_leg]
    heads = [*((field_name(name, lang), 10) for name in ids), *((heading_of(name, lang), 12) for name in columns)]
    sheet = _new_sheet(book, "Guys", say("supplement.guys", lang), say("supplement.guys.about", lang), heads)
    sheet.freeze_panes(3, len(ids))
    row = 2
    for pole in package.poles:
        for guy in (*pole.guys,) or (None,):
            guy_id = guy.id if guy else ""
            for leg in range(1, 3) if by_leg and guy and len(guy.legs) == 2 else [0]:
                row += 1
                keys = [(same_id(pole.id), one, number) for one in ("", same_id(guy_id)) for number in (0, leg or 1)]
                own = {name: value for key in keys for name, value in rows.get(key, {}).items()}
                for at, text in enumerate(
                    (as_literal(pole.id, "pole.id"), as_literal(guy_id, "guy.id"), leg or None)[: len(ids)]
                ):
                    put(sheet, row, at, text, book.style(**_CELL, num_format="@" if at < 2 else "General"))
                for at, name in enumerate(columns, len(ids)):
                    put(
                        sheet,
                        row,
                        at,
                        as_answer(name, own[name], lang) if name in own else None,
                        book.style(**_CELL, **_TO_FILL),
                    )
    for at, name in enumerate(columns, len(ids)):
        offer(sheet, (3, at, max(row, 3), at), name, lang, answers_to(name, lang))
