"""Writing a supplement: a sheet of questions, and a row for every guy that may differ."""

from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO, NamedTuple

from kr_validator.design.package import Package
from kr_validator.design.words import same_id
from kr_validator.files.xlsx_writing import Book, new_workbook, put, row_height
from kr_validator.language.fields import field_name
from kr_validator.language.wording import Language, say
from kr_validator.schedule.cells import as_literal
from kr_validator.schedule.columns import heading_of
from kr_validator.schedule.supplement.answers import Given, Whose
from kr_validator.schedule.supplement.questions import Asked, Questions
from kr_validator.schedule.supplement.reading import HEADINGS, PRINTED, check_of
from kr_validator.schedule.supplement.spelling import answers_to, as_answer
from kr_validator.schedule.writing.choices import offer

_CELL = {"border": 1, "border_color": "#b8c2cc", "valign": "vcenter", "text_wrap": True}
_TO_FILL = {"bg_color": "#fffbe8"}
_BANDS = {"auditor": "#ece7f6", "designer": "#e3edf8", "site": "#e5f3e6"}
_WIDTHS = dict(zip(HEADINGS, (24, 20, 16, 6, 15, 56, 0, 10, 11, 0), strict=True))
_TOP = 3


def write_supplement(questions: Questions, lang: Language, stream: BinaryIO) -> None:
    with new_workbook(stream, "package") as book:
        _question_sheet(book, questions.package, questions.asked(lang), lang)
        _guy_sheet(book, questions, lang)
        if notes := questions.supplement.notes:
            sheet = book.workbook.add_worksheet("Notes")
            sheet.set_column(0, 0, 100)
            for row, note in enumerate(notes):
                put(sheet, row, 0, note.value, book.style(**_CELL))


def _new_sheet(
    book: Book, name: str, title: str, about: str, heads: Iterable[tuple[str, int]], checks: str = ""
) -> Any:
    """`checks` go above the last heading, whose column is hidden."""
    sheet, heads = book.workbook.add_worksheet(name), list(heads)
    sheet.set_paper(9)
    sheet.set_landscape()
    sheet.fit_to_pages(1 + sum(width for _, width in heads) // 160, 0)
    sheet.repeat_rows(_TOP - 1)
    sheet.set_row(0, 26)
    put(sheet, 0, 0, title, book.style(bold=True, font_size=14, font_color="#1f3a5f"))
    put(sheet, 1, 0, about, book.style(font_color="#566272"))
    if checks:
        put(sheet, 1, len(heads) - 1, checks, book.style())
    sheet.set_row(_TOP - 1, 46 if name == "Guys" else 32)
    for at, (head, width) in enumerate(heads):
        sheet.set_column(at, at, width, None, {"hidden": not width})
        put(sheet, _TOP - 1, at, head, book.head())
    return sheet


def _question_sheet(book: Book, package: Package, asked: list[Asked], lang: Language) -> None:
    heads = ((say(f"supplement.{name}", lang), width) for name, width in _WIDTHS.items())
    title, about = say("supplement.title", lang, name=package.project.name), say("supplement.about", lang)
    printed = title, about, say("supplement.guys", lang), say("supplement.guys.about", lang)
    sheet = _new_sheet(book, "Questions", title, about, heads, " ".join(map(check_of, printed)))
    sheet.freeze_panes(_TOP, 0)
    for row, one in enumerate(asked, _TOP):
        cells = _cells_of(one, lang)
        sheet.set_row(row, row_height(cells.values(), _WIDTHS.values()))
        starts_group = row == _TOP or asked[row - _TOP - 1].who != one.who
        for at, (name, value) in enumerate(cells.items()):
            look = _CELL | ({"top": 2, "top_color": "#1f3a5f"} if starts_group else {})
            if name in ("question", "who"):
                look["bg_color"] = _BANDS[one.who]
            elif name == "count":
                look["align"] = "center"
            elif name in ("answer", "by") and one.question.scope != "rows":
                look |= _TO_FILL
            put(sheet, row, at, value, book.style(**look))
        at = HEADINGS.index("answer")
        offer(sheet, (row, at, row, at), one.question.field, lang, one.choices)


def _cells_of(one: Asked, lang: Language) -> dict[str, str | float | None]:
    answer = (
        as_literal(one.answer, "load.name")
        if one.question.scope == "exception" and type(one.answer) is str
        else one.answer
    )
    explained = f"{one.offer.why}\n{one.help}" if one.offer else one.help
    who = say(f"supplement.who.{one.who}", lang)
    values = (one.title, one.applies, answer, one.guys or None, one.clauses, explained, one.question.key, who, one.by)
    cells: dict[str, str | float | None] = dict(zip(HEADINGS, values, strict=False))
    return cells | {"check": " ".join(check_of(cells[name]) for name in PRINTED)}


class _Row(NamedTuple):
    pole: str
    guy: str
    leg: int
    by: str
    cells: dict[str, Given]


def _guy_sheet(book: Book, questions: Questions, lang: Language) -> None:
    columns = questions.fields
    by_leg = any(name.startswith(("leg.", "load.")) and name != "leg.bolt" for name in columns)
    rows = list(_rows(questions, by_leg=by_leg))
    ids = ["pole.id", "guy.id", *["leg.number"] * (by_leg or any(row.leg for row in rows))]
    heads = [*((field_name(name, lang), 10) for name in ids), *((heading_of(name, lang), 12) for name in columns)]
    heads.append((say("supplement.by", lang), 12))
    sheet = _new_sheet(book, "Guys", say("supplement.guys", lang), say("supplement.guys.about", lang), heads)
    sheet.freeze_panes(_TOP, len(ids))
    for number, (pole, guy, leg, by, cells) in enumerate(rows, _TOP):
        for at, text in enumerate((as_literal(pole, "pole.id"), as_literal(guy, "guy.id"), leg or None)[: len(ids)]):
            put(sheet, number, at, text, book.style(**_CELL, num_format="@" if at < 2 else "General"))
        values = [as_answer(name, cells[name].value, lang) if name in cells else None for name in columns]
        for at, value in enumerate((*values, by), len(ids)):
            put(sheet, number, at, value, book.style(**_CELL, **_TO_FILL))
    for at, name in enumerate(columns, len(ids)):
        offer(sheet, (_TOP, at, _TOP + len(rows) - 1, at), name, lang, answers_to(name, lang))


def _rows(questions: Questions, *, by_leg: bool) -> Iterator[_Row]:
    """Each guy or leg has a row. So has whatever else the supplement holds, even if its guy has gone."""
    left = {whose: cells for whose, cells in questions.supplement.own.items() if cells}
    for pole in questions.package.poles:
        for guy in ("", *(guy.id for guy in pole.guys)):
            legs = next((len(one.legs) for one in pole.guys if one.id == guy), 0)
            shown = (1, 2) if by_leg and legs == 2 else (0,) if guy or not pole.guys else ()
            for leg in range(3):
                cells = left.pop(Whose(same_id(pole.id), same_id(guy), leg), {})
                if cells or leg in shown:
                    yield from _by_author(pole.id, guy, leg, cells)
    for (pole_id, guy_id, leg), cells in left.items():
        yield from _by_author(pole_id.upper(), guy_id.upper(), leg, cells)


def _by_author(pole: str, guy: str, leg: int, cells: dict[str, Given]) -> Iterator[_Row]:
    for by in dict.fromkeys(given.by for given in cells.values()) or [""]:
        yield _Row(pole, guy, leg, by, {name: given for name, given in cells.items() if given.by == by})
