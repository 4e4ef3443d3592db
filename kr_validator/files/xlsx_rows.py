"""The rows of a long table, written as XML and spliced into the sheet that XlsxWriter has made.

XlsxWriter takes some 10 µs a cell, which is most of a findings workbook's time. Most cells repeat, and are made once.
"""

import re
import shutil
from collections.abc import Callable, Sequence
from html import escape
from typing import IO

from kr_validator.files.grid import column_letters

Value = str | float | None
LONGEST_TEXT = 32_767
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_REMEMBERED = 5000
_ROW = "\0"


class Rows:
    """They follow the sheet's own last row."""

    def __init__(
        self,
        scratch: IO[bytes],
        style_of: Callable[[int, Value], int],
        height_of: Callable[[int, Value], int],
        count: int,
    ) -> None:
        """A cell's style and height follow from its column and its value."""
        self._scratch, self._style_of, self._height_of = scratch, style_of, height_of
        self._known: list[dict[Value, tuple[int, str]]] = [{} for _ in range(count)]
        self._letters = [column_letters(at) for at in range(count)]
        self.last = 1

    def add(self, values: Sequence[Value]) -> None:
        self.last += 1
        pairs = enumerate(zip(self._known, values, strict=True))
        cells = [known.get(value) or self._cell(column, value) for column, (known, value) in pairs]
        heights, texts = zip(*cells, strict=True)
        row = f'<row r="{_ROW}" ht="{max(heights)}" customHeight="1">{"".join(texts)}</row>'
        self._scratch.write(row.replace(_ROW, str(self.last)).encode())

    def _cell(self, column: int, value: Value) -> tuple[int, str]:
        known, letters = self._known[column], self._letters[column]
        start = f'<c r="{letters}{_ROW}" s="{self._style_of(column, value)}"'
        if isinstance(value, str) and value:  # text stays text, whatever it starts with
            text = escape(_NOT_XML.sub(lambda char: f"_x{ord(char[0]):04X}_", value[:LONGEST_TEXT]), quote=False)
            cell = f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
        else:
            cell = f"{start}/>" if value in (None, "") else f"{start}><v>{value:.16G}</v></c>"
        if len(known) > _REMEMBERED:
            known.clear()
        known[value] = made = self._height_of(column, value), cell
        return made

    def splice(self, sheet: bytes, into: IO[bytes]) -> None:
        before, end, after = sheet.partition(b"</sheetData>")
        into.write(re.sub(rb'(<dimension ref="A1:[A-Z]+)\d+', b"\\g<1>%d" % self.last, before))
        self._scratch.seek(0)
        shutil.copyfileobj(self._scratch, into, 1 << 20)
        into.write(end + after)
