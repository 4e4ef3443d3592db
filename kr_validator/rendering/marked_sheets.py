"""The designer's own sheets in the findings workbook, cell for cell, with our marks on them."""

import datetime
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

from kr_validator.files.areas import Area
from kr_validator.files.grid import CellStyle, Grid, shown_text
from kr_validator.files.number_formats import Formatted
from kr_validator.files.xlsx_rows import Value, within_a_cell
from kr_validator.files.xlsx_writing import Book, row_height, style_number
from kr_validator.rendering.copy_layout import CopyLayout, layout_of_copy
from kr_validator.rendering.marking import SheetMarks, marks_of
from kr_validator.rendering.sections import Section
from kr_validator.rendering.tables import CELL, TINTS, new_sheet, tinted
from kr_validator.rendering.view import View
from kr_validator.schedule.layout import ASIDE

_OUR_SHEETS = ("summary", "schedule", "findings", "gone", "remarks", "history")  # Excel keeps the last for itself
_LONGEST_NAME = 31
_MOST_FROZEN_ROWS = 8
_PLAIN_FIGURE = re.compile(r"-?\d{1,3}(?:(,)?\d{3})*(\.\d+)?")


class _Look(NamedTuple):
    style: CellStyle
    is_boxed: bool
    is_struck: bool
    mark: str
    number_format: str


def write_marked_sheets(book: Book, view: View, all_sections: Iterable[Section]) -> None:
    """Copies each sheet that has a pole's row or a cell at fault."""
    marks, taken = marks_of(view, all_sections), set(_OUR_SHEETS)
    for grid in view.audit.submission.sheets:
        if grid.sheet in marks:
            taken.add((name := _free_name(grid.sheet, taken)).casefold())
            _Copy(book, view, grid, marks[grid.sheet]).write(new_sheet(book, name))


def _free_name(name: str, taken: set[str]) -> str:
    plain = re.sub(r"[^ -\ud7ff]|[][:*?/\\]", " ", name)[:_LONGEST_NAME].strip("' ") or "CSV"
    names = (f"{plain[: _LONGEST_NAME - 6]} ({number})" for number in range(2, len(taken) + 2))
    return plain if plain.casefold() not in taken else next(one for one in names if one.casefold() not in taken)


class _Copy:
    def __init__(self, book: Book, view: View, grid: Grid, marks: SheetMarks) -> None:
        self._book, self._view, self._grid, self._notes = book, view, grid, marks.rows
        self._marked = {grid.holder(*cell): verdict for cell, verdict in marks.cells.items()}
        self._layout = layout = _layout(view, grid, marks)
        self._merge_at = {area[:2]: area for area in layout.merges}
        self._style = cache(self._new_style)
        self._apart: dict[int, list[int]] = {}
        for row, column in (*grid.struck, *grid.broken, *self._marked):
            self._apart.setdefault(row, []).append(column)

    def write(self, sheet: Any) -> None:
        grid, layout = self._grid, self._layout
        self._set_up(sheet, layout)
        rows = self._book.rows_in(sheet, max(grid.width, layout.verdict + 2))
        rows.merges = layout.merges
        for row in sorted({*grid.cells, *self._apart, *self._notes, layout.top, layout.heading}):
            cells = {column: (style, value) for column, style, value in (*self._theirs(row), *self._ours(row))}
            height = row_height([value for _, value in cells.values()], [self._room(row, at) for at in cells])
            rows.put(row, [(column, *cells[column]) for column in sorted(cells)], height)
        for note in grid.annotations:
            if note.kind in ("comment", "text_box") and note.at:
                sheet.write_comment(*note.at, within_a_cell(note.text))

    def _set_up(self, sheet: Any, layout: CopyLayout) -> None:
        for column, width in layout.widths.items():
            is_folded = column in layout.folded
            sheet.set_column(column, column, width, None, {"hidden": is_folded, "level": int(is_folded)})
        sheet.set_paper(layout.paper)
        sheet.fit_to_pages(layout.pages_across, 0)
        if self._grid.width > layout.verdict + 2:
            sheet.print_area(0, 0, max(self._grid.height - 1, *self._notes, 0), layout.verdict + 1)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        if self._notes:
            sheet.repeat_rows(layout.top, layout.heading)
        if self._notes and layout.heading < _MOST_FROZEN_ROWS:
            sheet.freeze_panes(layout.heading + 1, 0)

    def _room(self, row: int, column: int) -> int:
        """Gives the width in which a cell's text wraps, or 0 if it does not make its row taller."""
        layout = self._layout
        area = self._merge_at.get((row, column)) or Area(row, column, row, column)
        if column in layout.folded or not (row in self._layout.table or area.right > column):
            return 0
        shown = (at for at in range(column, min(area.right, layout.verdict + 1) + 1) if at not in layout.folded)
        return sum(layout.widths[at] for at in shown) * (area.bottom - row + 1)

    def _theirs(self, row: int) -> Iterator[tuple[int, int, Value]]:
        grid, is_boxed = self._grid, row in self._layout.table
        columns = {*grid.cells.get(row, ()), *self._apart.get(row, ()), *range(self._layout.verdict * is_boxed)}
        for column in columns:
            value, number_format = _content(grid, row, column)
            style = grid.appearance.style(row, column)
            style = style._replace(wraps=is_boxed or (row, column) in self._merge_at)
            is_struck = (row, column) in grid.struck and column not in grid.cells.get(row, ())
            mark = self._marked.get(grid.holder(row, column), "")
            yield column, self._style(_Look(style, is_boxed, is_struck, mark, number_format)), value

    def _ours(self, row: int) -> Iterator[tuple[int, int, Value]]:
        view, book, column = self._view, self._book, self._layout.verdict
        if note := self._notes.get(row):
            yield column, style_number(tinted(book, note.verdict)), view.verdict_name(note.verdict)
            yield column + 1, style_number(book.style(**CELL)), note.opinion(view)
        elif self._layout.top <= row <= self._layout.heading and self._notes:
            for at, name in enumerate(("verdict", "opinion"), column):
                title = view.say(f"report.marked.{name}") if row == self._layout.top else None
                yield at, style_number(book.head()), title

    def _new_style(self, look: _Look) -> int:
        style = look.style
        properties = {"valign": "vcenter", "bold": style.bold, "text_wrap": style.wraps, "align": style.align}
        properties |= {"bg_color": style.fill, "font_strikeout": look.is_struck, "num_format": look.number_format}
        if look.is_boxed:
            properties |= {"border": 1, "border_color": CELL["border_color"]}
        if look.mark:
            ink, paper = TINTS[look.mark]
            properties |= {"bold": True, "font_color": ink, "bg_color": paper, "border": 5, "border_color": ink}
        return style_number(self._book.style(**{name: value for name, value in properties.items() if value}))


def _layout(view: View, grid: Grid, marks: SheetMarks) -> CopyLayout:
    rows = marks.rows or grid.cells or [0]
    unread = _unread_columns(view, grid) - {column for _, column in marks.cells}
    return layout_of_copy(grid, marks.rows or grid.cells, range(min(rows), max(rows) + 1), unread)


def _unread_columns(view: View, grid: Grid) -> set[int]:
    """Gives the columns about other things. Any other table of the sheet may have a use for one of them."""
    extraction = view.audit.submission.extraction
    tables = [table for table in extraction.tables if table.grid is grid] if extraction else []
    if any(table.plane.origins is not None for table in tables):
        return set()
    columns = [(at, column) for table in tables for at, column in table.columns.items()]
    return {at for at, _ in columns} - {at for at, column in columns if column.means != ASIDE or column.use}


def _content(grid: Grid, row: int, column: int) -> tuple[Value, str]:
    """Gives what a cell shows, and the format that shows it so. A formula's result is copied, never the formula."""
    value, struck = grid.cells.get(row, {}).get(column), grid.struck.get((row, column))
    if value is None:
        return struck or ("#?" if (row, column) in grid.broken else None), ""
    if isinstance(value, Formatted):
        plain = _PLAIN_FIGURE.fullmatch(shown := value.shown().strip())
        if plain and round(value, len(plain[2] or ".") - 1) == float(shown.replace(",", "")):
            return float(value), ("#,##0" if plain[1] else "0") + re.sub(r"\d", "0", plain[2] or "")
        return shown, ""
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat(), ""
    return (value if type(value) in (int, float) else shown_text(value)), ""  # type: ignore[return-value]
