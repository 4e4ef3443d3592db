"""A CSV file as a grid."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from kr_validator.files.areas import COLUMNS, ROWS
from kr_validator.files.grid import Grid
from kr_validator.files.limits import Allowance
from kr_validator.language.errors import Unreadable

_DELIMITERS = ",;\t|"
_ROWS_TRIED = 50
_FOR_EXCEL = re.compile(r'"?sep=(.)"?(?:\r\n?|\n)', re.IGNORECASE)
"""A first line that names the delimiter. Excel does not show it."""


def csv_grid(text: str) -> Grid:
    """The delimiter is the one under which some row near the top, the header, has the most cells of words."""
    named = _FOR_EXCEL.match(text)
    text, delimiters = (text[named.end() :], named[1]) if named and named[1] in _DELIMITERS else (text, _DELIMITERS)
    (_, header), delimiter = max((_wordiest_row(text[:200_000], delimiter), delimiter) for delimiter in delimiters)
    cells: dict[int, dict[int, object]] = {}
    lines, widths, allowance = [], [], Allowance()
    for number, (line, row) in enumerate(_rows(text, delimiter, 1 + (delimiters != _DELIMITERS))):
        lines.append(line)
        filled: dict[int, object] = {at: cell for at, cell in enumerate(row) if cell and not cell.isspace()}
        if filled:
            cells[number] = filled
            allowance.spend("cells", len(filled), "")
            widths += [(len(row), line)] * (number >= -header)
        if number >= ROWS or len(row) > COLUMNS:
            raise Unreadable("files.beyond_a_sheet", line=line, rows=f"{ROWS:,}", columns=f"{COLUMNS:,}")
    _refuse_shifted_rows(widths)
    return Grid(cells, lines=[*lines, lines[-1] + 1] if lines else [1])


def _rows(text: str, delimiter: str, first_line: int) -> Iterator[tuple[int, list[str]]]:
    """Gives each row with the line on which it starts."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for row in reader:
            yield line, row
            line = first_line + reader.line_num
    except csv.Error as error:
        if "field limit" in str(error) and first_line + reader.line_num == line + 1:  # or a quotation mark is left open
            raise Unreadable("files.long_cell", line=line, limit=f"{csv.field_size_limit():,}") from error
        raise Unreadable("files.not_csv", line=line, cause=error) from error


def _wordiest_row(head: str, delimiter: str) -> tuple[int, int]:
    """Gives how many words that row has, and its number negated, so that the first of equals is the greatest."""
    reader = csv.reader(io.StringIO(head, newline=""), delimiter=delimiter, skipinitialspace=True)
    best = 0, 0
    with suppress(csv.Error):  # the rows before a faulty one still tell the delimiter
        for number, cells in enumerate(islice(reader, _ROWS_TRIED)):
            best = max(best, (sum(cell[:1].isalpha() for cell in cells), -number))
    return best


def _refuse_shifted_rows(widths: list[tuple[int, int]]) -> None:
    """An unquoted 23,520 makes two cells, and moves every later value into the wrong column."""
    allowed = max(widths[0][0], min((count for count, _ in widths[1:]), default=0)) if widths else 0
    for count, line in widths:
        if count > allowed:
            raise Unreadable("files.long_row", line=line, found=count, expected=widths[0][0])
