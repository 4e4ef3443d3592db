"""What every workbook that we write has in common."""

import datetime
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from tempfile import TemporaryDirectory, TemporaryFile
from typing import Any, BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile

from xlsxwriter import Workbook

from kr_validator.files.seal import seal
from kr_validator.files.xlsx_rows import Rows, SplicedRows, within_a_cell
from kr_validator.language.widths import line_count

ROWS_IN_A_SHEET = 1_048_576
_TALLEST_ROW = 409
_SAME_EVERY_TIME = datetime.datetime(2016, 8, 24)  # the code's own date: a clock time would change the bytes


class Book:
    def __init__(self, workbook: Any, scratch: ExitStack) -> None:
        self.workbook, self._scratch = workbook, scratch
        self.long_tables: dict[str, SplicedRows] = {}
        """By the sheet's part in the archive."""
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}

    def style(self, **properties: object) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"font_name": "Malgun Gothic"} | properties)
        return self._formats[key]

    def rows_below(self, sheet: Any, styles: Sequence[Any], by_text: Mapping[str, Any], widths: Sequence[int]) -> Rows:
        """Below the sheet's head. A cell has its column's style, unless its text has one."""
        numbers = [style_number(style) for style in styles]
        special = {text: style_number(style) for text, style in by_text.items()}
        self.long_tables[_part_of(sheet)] = rows = Rows(
            self._scratch.enter_context(TemporaryFile()),  # noqa: SIM115
            lambda column, value: special.get(value, numbers[column]) if isinstance(value, str) else numbers[column],
            lambda column, value: row_height([value], [widths[column]]) if widths[column] else 0,
            len(styles),
        )
        return rows

    def rows_in(self, sheet: Any, width: int) -> SplicedRows:
        """These are all of the sheet's rows, and each cell has a style of its own."""
        scratch = self._scratch.enter_context(TemporaryFile())  # noqa: SIM115
        self.long_tables[_part_of(sheet)] = rows = SplicedRows(scratch, width)
        return rows

    def head(self, **properties: object) -> Any:
        look = {"bold": True, "font_color": "white", "bg_color": "#1f3a5f", "border": 1, "border_color": "#b8c2cc"}
        return self.style(**look | {"text_wrap": True, "align": "center", "valign": "vcenter"} | properties)


def style_number(style: Any) -> int:
    """XlsxWriter has no public way to this, which is why `pyproject.toml` bounds its version."""
    return int(style._get_xf_index())


def _part_of(sheet: Any) -> str:
    return f"xl/worksheets/sheet{sheet.index + 1}.xml"


def put(sheet: Any, row: int, column: int, value: str | float | None, style: Any = None) -> None:
    """Text stays text, whatever it starts with."""
    if isinstance(value, str) and value:
        if value.startswith("<r>") and value.endswith("</r>"):  # XlsxWriter would take it for rich text, unescaped
            value += " "
        sheet.write_string(row, column, within_a_cell(value), style)
    elif isinstance(value, int | float):
        sheet.write_number(row, column, value, style)
    elif style:
        sheet.write_blank(row, column, None, style)


@contextmanager
def new_workbook(stream: BinaryIO, kind: str) -> Iterator[Book]:
    """Each sheet's rows must be written from the top down; they are not kept in memory."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch, ExitStack() as files:
        packed = io.BytesIO()
        font = {"font_name": "Arial", "font_size": 10}  # columns are measured in it, and every machine has its widths
        options = {"constant_memory": True, "tmpdir": scratch, "default_format_properties": font}
        workbook = Workbook(packed, options)
        workbook.set_properties({"created": _SAME_EVERY_TIME})
        yield (book := Book(workbook, files))
        workbook.close()
        packed = _with_rows(packed, book.long_tables) if book.long_tables else packed
        seal(packed, kind)
        stream.write(packed.getbuffer())


def _with_rows(packed: io.BytesIO, tables: Mapping[str, SplicedRows]) -> io.BytesIO:
    with ZipFile(packed) as old, ZipFile(whole := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=2) as new:
        for part in old.infolist():
            if part.filename in tables:
                with new.open(part.filename, "w") as sheet:
                    tables[part.filename].splice(old.read(part), sheet)
            else:
                new.writestr(part, old.read(part))
    return whole


def row_height(values: Iterable[object], widths: Iterable[int]) -> int:
    """LibreOffice does not grow a row to fit wrapped text, and Excel does not for a merged cell."""
    texts = ((value, width) for value, width in zip(values, widths, strict=False) if width and type(value) is str)
    return min(4 + 14 * max((line_count(*text) for text in texts), default=1), _TALLEST_ROW)
