"""A CSV file as a grid."""

import csv
import io
from itertools import islice

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable

_ROWS_TRIED = 50


def csv_grid(text: str) -> Grid:
    """The delimiter is the one under which some row near the top, the header, has the most cells of words."""
    (_, header), delimiter = max((_wordiest_row(text[:200_000], delimiter), delimiter) for delimiter in ",;\t|")
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, lines = [], [1]
    try:
        for row in reader:
            rows.append(row)
            lines.append(reader.line_num + 1)
    except csv.Error as error:
        raise Unreadable("files.not_csv", line=lines[-1], cause=error) from error
    _refuse_shifted_rows(rows[-header:], lines[-header:])
    return Grid(rows, lines=lines)


def _wordiest_row(head: str, delimiter: str) -> tuple[int, int]:
    """How many words it has, and its number negated, so that the first of equals is the greatest."""
    reader = csv.reader(io.StringIO(head, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = enumerate(islice(reader, _ROWS_TRIED))
        return max(((sum(cell[:1].isalpha() for cell in cells), -row) for row, cells in rows), default=(0, 0))
    except csv.Error:
        return 0, 0


def _refuse_shifted_rows(rows: list[list[str]], lines: list[int]) -> None:
    """An unquoted 23,520 makes two cells, and moves every later value into the wrong column."""
    filled = [(len(row), line) for row, line in zip(rows, lines, strict=False) if any(row)]
    width = max(filled[0][0], min((count for count, _ in filled[1:]), default=0)) if filled else 0
    for count, line in filled:
        if count > width:
            raise Unreadable("files.long_row", line=line, found=count, expected=filled[0][0])
