"""Tables and summaries in a report's workbook."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from kr_validator.files.xlsx_rows import Value
from kr_validator.files.xlsx_writing import ROWS_IN_A_SHEET, Book, put, row_height
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rendering.listings import Listing
from kr_validator.rendering.view import View

FORCE, FIGURE, RATIO, COUNT = "#,##0_)", "#,##0.0#_)", "0.000_)", "#,##0_)"
FOOTER = "&L&A&C&P / &N"
"""It has the sheet's name and the page's number."""
CELL = {"border": 1, "border_color": "#b8c2cc", "valign": "top", "text_wrap": True}
TINTS = {
    "fail": ("#a61b1b", "#fde8e6"),
    "missing": ("#5b3a9e", "#efe9fb"),
    "review": ("#7a4b00", "#fff3d6"),
    "open": ("#7a4b00", "#fff3d6"),
    "pass": ("#17633a", "#e6f4ea"),
}


class PrintedColumn(NamedTuple):
    title: str
    width: int
    number_format: str = ""
    to_fill_in: bool = False
    folded: bool = False
    """Out of the way until its + is clicked."""
    choices: Sequence[str] = ()
    is_printed: bool = True


def tinted(book: Book, verdict: str, **properties: object) -> Any:
    ink, paper = TINTS.get(verdict, ("#555555", "#ffffff"))
    return book.style(**CELL, bold=True, font_color=ink, bg_color=paper, **properties)


def new_sheet(book: Book, name: str) -> Any:
    sheet = book.workbook.add_worksheet(name)
    sheet.set_paper(9)  # A4
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.set_margins(0.3, 0.3, 0.45, 0.6)
    sheet.set_footer(FOOTER)
    return sheet


def write_table(
    book: Book, view: View, name: str, columns: Sequence[PrintedColumn], rows: Iterable[Sequence[Value]]
) -> Any:
    """With a frozen head and filters. A cell that holds a verdict's name is tinted. A column of no width is hidden."""
    sheet = new_sheet(book, name)
    styles = []
    for at, column in enumerate(columns):
        sheet.set_column(
            at, at, column.width or 8, None, {"hidden": column.folded or not column.width, "level": int(column.folded)}
        )
        put(sheet, 0, at, column.title, book.head())
        look = (
            {"bg_color": "#fffbe8", "num_format": "@"}
            if column.to_fill_in
            else {"num_format": column.number_format or "General"}
        )
        styles.append(book.style(**CELL, **look))
    sheet.set_row(0, 46)
    tints = {view.verdict_name(verdict): tinted(book, verdict) for verdict in TINTS}
    widths = [0 if column.folded or not column.is_printed else column.width for column in columns]
    body, row = book.rows_below(sheet, styles, tints, widths), 0
    for row, values in enumerate(rows, 1):
        if row >= ROWS_IN_A_SHEET:
            raise InputError(Message("report.too_many_rows"))
        body.add(values)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, max(row, 1), len(columns) - 1)
    sheet.repeat_rows(0)
    for at, column in enumerate(columns):
        if column.choices:
            sheet.data_validation(1, at, max(row, 1), at, {"validate": "list", "source": list(column.choices)})
    return sheet


class Summary:
    """A sheet written from the top down."""

    _WIDTHS = (22, 30, 9, 9, 9, 9, 11)

    def __init__(self, book: Book, title: str) -> None:
        self._book, self._sheet, self._row = book, new_sheet(book, "Summary"), 2
        self._sheet.set_portrait()
        self._sheet.hide_gridlines(2)
        for at, size in enumerate(self._WIDTHS):
            self._sheet.set_column(at, at, size)
        self._sheet.set_row(0, 30)
        put(self._sheet, 0, 0, title, book.style(bold=True, font_size=16, font_color="#1f3a5f"))

    def fact(self, name: str, value: str, verdict: str = "", *, is_a_head: bool = False) -> None:
        style = tinted(self._book, verdict, font_size=12) if verdict else self._book.style(**CELL)
        label = self._book.style(**CELL, bold=True, bg_color="#eef2f6")
        if is_a_head:
            label = style = self._book.head(align="left")
        widths = self._WIDTHS[0] - 3, sum(self._WIDTHS[1:])  # a label is bold, and so wider
        self._sheet.set_row(self._row, 22 if verdict else row_height((name, value), widths))
        put(self._sheet, self._row, 0, name, label)
        self._sheet.merge_range(self._row, 1, self._row, len(self._WIDTHS) - 1, "", style)
        put(self._sheet, self._row, 1, value, style)
        self._row += 1

    def heading(self, title: str) -> None:
        self._sheet.set_row(self._row, 28)
        put(self._sheet, self._row, 0, title, self._book.style(bold=True, font_size=12, font_color="#1f3a5f"))
        self._row += 1

    def listing(self, table: Listing) -> None:
        """Gives each row as a fact: its first cell, and then the others in one."""
        if table.rows:
            self.heading(table.title)
            if table.about:
                self.fact("", table.about)
            self.fact(table.heads[0], " · ".join(table.heads[1:]), is_a_head=True)
        for name, *cells in table.rows:
            self.fact(name, " · ".join(filter(None, cells)))

    def table(self, head: Sequence[str], rows: Iterable[Sequence[Value]]) -> None:
        for index, values in enumerate((head, *rows)):
            self._row += 1
            self._sheet.set_row(self._row, row_height(values, self._WIDTHS))
            for at, value in enumerate(values):
                style = self._book.style(**CELL, num_format=COUNT) if index else self._book.head()
                put(self._sheet, self._row, at, value, style)
        self._row += 2
