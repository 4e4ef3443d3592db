"""Laying text out for a terminal: columns that line up with Hangul in them, wrapping, and colour."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

# Control characters, and the marks that reorder text around them.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_COLOURS = {
    "fail": "1;31",
    "missing": "1;35",
    "review": "1;33",
    "open": "1;33",
    "pass": "1;32",
    "bold": "1",
    "dim": "2",
}


def printable(text: str) -> str:
    """A user's text cannot move the cursor or forge a line."""
    return _UNPRINTABLE.sub(lambda char: char[0].encode("unicode_escape").decode(), text)


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def aligned(rows: Sequence[Sequence[str]], right_from: int | None = None) -> list[str]:
    """Columns from `right_from` on are figures, and stand to the right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(width(cell) for cell in column) for column in zip(*cells, strict=True)]

    def padded(column: int, cell: str) -> str:
        gap = " " * (widths[column] - width(cell))
        return gap + cell if right_from is not None and column >= right_from else cell + gap

    return ["  ".join(padded(*cell) for cell in enumerate(row)).rstrip() for row in cells]


class Terminal(NamedTuple):
    """The default is a file or a pipe: no colour, and lines as long as they come."""

    colour: bool = False
    columns: int | None = None

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if self.colour and style in _COLOURS else text

    def paragraph(self, text: str, indent: int, style: str = "") -> Iterator[str]:
        line: list[str] = []
        used = indent
        for word in printable(text).split(" "):
            if self.columns and line and used + width(word) >= self.columns:
                yield " " * indent + self.paint(" ".join(line).rstrip(), style)
                line, used = [], indent
            line.append(word)
            used += width(word) + 1
        yield " " * indent + self.paint(" ".join(line).rstrip(), style)
