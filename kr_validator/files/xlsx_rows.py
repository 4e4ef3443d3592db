"""The rows of a long sheet, written as XML and spliced into the sheet that XlsxWriter has made.

XlsxWriter takes some 10 µs a cell, which is most of a findings workbook's time. Most cells repeat, and are made once.
"""

import re
import shutil
from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import IO

from kr_validator.files.areas import Area, column_letters

Value = str | float | None
LONGEST_TEXT = 32_767
"""Excel counts in UTF-16 units, of which an emoji takes two."""
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_REMEMBERED = 5000
_ROW = "\0"


def within_a_cell(text: str, mark: str = " […]") -> str:
    """Cuts a text that is too long for a cell, and ends it with the mark."""
    if 2 * len(text) <= LONGEST_TEXT or len(units := text.encode("utf-16-le", "surrogatepass")) <= 2 * LONGEST_TEXT:
        return text
    return units[: 2 * LONGEST_TEXT - len(mark.encode("utf-16-le"))].decode("utf-16-le", "ignore") + mark


def _cell(letters: str, style: int, value: Value) -> str:
    start = f'<c r="{letters}{_ROW}" s="{style}"'
    if isinstance(value, str) and value:  # text stays text, whatever it starts with
        text = escape(_NOT_XML.sub(lambda char: f"_x{ord(char[0]):04X}_", within_a_cell(value)), quote=False)
        return f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    return f"{start}/>" if value in (None, "") else f"{start}><v>{value:.16G}</v></c>"


class SplicedRows:
    """Rows of any cells, from the top down. They follow the `head` rows that XlsxWriter writes itself."""

    def __init__(self, scratch: IO[bytes], width: int, head: int = 0) -> None:
        self._scratch, self._head = scratch, head
        self._letters = [column_letters(at) for at in range(width)]
        self.last = head
        self.merges: list[Area] = []

    def put(self, row: int, cells: Iterable[tuple[int, int, Value]], height: int) -> None:
        """Each cell is its column, its style's number and its value."""
        self._write(row + 1, [_cell(self._letters[column], style, value) for column, style, value in cells], height)

    def _write(self, number: int, cells: Iterable[str], height: int) -> None:
        self.last = number
        row = f'<row r="{_ROW}" ht="{height}" customHeight="1">{"".join(cells)}</row>'
        self._scratch.write(row.replace(_ROW, str(number)).encode())

    def splice(self, sheet: bytes, into: IO[bytes]) -> None:
        before, own, after = re.split(rb"<sheetData(?:/>|>(.*)</sheetData>)", sheet, maxsplit=1, flags=re.DOTALL)
        extent = f'<dimension ref="A1:{self._letters[-1]}{max(self.last, 1)}"'.encode()
        into.write(re.sub(rb'<dimension ref="[^"]*"', extent, before) + b"<sheetData>" + (own if self._head else b""))
        self._scratch.seek(0)
        shutil.copyfileobj(self._scratch, into, 1 << 20)
        merges = "".join(
            f'<mergeCell ref="{self._letters[left]}{top + 1}:{self._letters[right]}{bottom + 1}"/>'
            for top, left, bottom, right in self.merges
        )
        into.write(b"</sheetData>" + (merges and f"<mergeCells>{merges}</mergeCells>").encode() + after)


class Rows(SplicedRows):
    """The rows of a table, below its one row of headings."""

    def __init__(
        self,
        scratch: IO[bytes],
        style_of: Callable[[int, Value], int],
        height_of: Callable[[int, Value], int],
        count: int,
    ) -> None:
        """A cell's style and height follow from its column and its value."""
        super().__init__(scratch, count, head=1)
        self._style_of, self._height_of = style_of, height_of
        self._known: list[dict[Value, tuple[int, str]]] = [{} for _ in range(count)]

    def add(self, values: Sequence[Value]) -> None:
        pairs = enumerate(zip(self._known, values, strict=True))
        cells = [known.get(value) or self._made(column, value) for column, (known, value) in pairs]
        heights, texts = zip(*cells, strict=True)
        self._write(self.last + 1, texts, max(heights))

    def _made(self, column: int, value: Value) -> tuple[int, str]:
        known = self._known[column]
        if len(known) > _REMEMBERED:
            known.clear()
        cell = _cell(self._letters[column], self._style_of(column, value), value)
        known[value] = made = self._height_of(column, value), cell
        return made
