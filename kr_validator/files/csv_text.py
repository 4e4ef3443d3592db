"""A CSV file as a grid."""

import csv
import io
from collections.abc import Callable
from itertools import islice

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable

_ROWS_TRIED = 50
FindHeader = Callable[[Grid], tuple[int, int] | None]
"""How many columns the header names, and its row."""


def csv_grid(text: str, find_header: FindHeader) -> Grid:
    """The delimiter is the one under which the header names the most columns."""
    head = text[:200_000]
    header, delimiter = max((_header_with(head, delimiter, find_header) or (0, 0), delimiter) for delimiter in ",;\t|")
    if not header[0]:
        raise Unreadable("files.hangul_lost" if "??" in head[:2000] else "files.no_header")
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, lines = [], [1]
    try:
        for row in reader:
            rows.append(row)
            lines.append(reader.line_num + 1)
    except csv.Error as error:
        raise Unreadable("files.not_csv", line=lines[-1], cause=error) from error
    _refuse_shifted_rows(rows[header[1] :], lines[header[1] :])
    return Grid(rows, lines=lines)


def _header_with(head: str, delimiter: str, find_header: FindHeader) -> tuple[int, int] | None:
    reader = csv.reader(io.StringIO(head, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        return find_header(Grid(list(islice(reader, _ROWS_TRIED))))
    except csv.Error:
        return None


def _refuse_shifted_rows(rows: list[list[str]], lines: list[int]) -> None:
    """An unquoted 23,520 makes two cells, and moves every later value into the wrong column."""
    filled = [(len(row), line) for row, line in zip(rows, lines, strict=False) if any(row)]
    width = max(filled[0][0], min((count for count, _ in filled[1:]), default=0)) if filled else 0
    for count, line in filled:
        if count > width:
            raise Unreadable("files.long_row", line=line, found=count, expected=filled[0][0])
