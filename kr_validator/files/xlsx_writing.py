"""What every workbook that we write has in common."""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from xlsxwriter import Workbook

ROWS_IN_A_SHEET = 1_048_576
_LONGEST_TEXT = 32_767
_SAME_EVERY_TIME = datetime.datetime(2016, 8, 24)  # the code's own date: a clock time would change the bytes


class Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}

    def style(self, **properties: object) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def head(self, **properties: object) -> Any:
        look = {"bold": True, "font_color": "white", "bg_color": "#1f3a5f", "border": 1, "border_color": "#b8c2cc"}
        return self.style(**look | {"text_wrap": True, "align": "center", "valign": "vcenter"} | properties)


def put(sheet: Any, row: int, column: int, value: str | float | None, style: Any = None) -> None:
    """Text stays text, whatever it starts with."""
    if isinstance(value, str) and value:
        if value.startswith("<r>") and value.endswith("</r>"):  # XlsxWriter would take it for rich text, unescaped
            value += " "
        sheet.write_string(row, column, value[:_LONGEST_TEXT], style)
    elif isinstance(value, int | float):
        sheet.write_number(row, column, value, style)
    elif style:
        sheet.write_blank(row, column, None, style)


@contextmanager
def new_workbook(stream: BinaryIO) -> Iterator[Book]:
    """Each sheet's rows must be written from the top down; they are not kept in memory."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        packed = io.BytesIO()
        font = {"font_name": "Malgun Gothic", "font_size": 10}
        options = {"constant_memory": True, "tmpdir": scratch, "default_format_properties": font}
        workbook = Workbook(packed, options)
        workbook.set_properties({"created": _SAME_EVERY_TIME})
        yield Book(workbook)
        workbook.close()
        stream.write(packed.getbuffer())
