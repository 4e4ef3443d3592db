"""The rows of an .xlsx sheet. One pass gives each cell's value and its look, so the two cannot disagree."""

import datetime
import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kr_validator.files.areas import COLUMNS, ROWS, column_number
from kr_validator.files.filling import Filling
from kr_validator.files.grid import CellStyle
from kr_validator.files.looks import EPOCHS, Look, Run, fifteen_digits
from kr_validator.files.xlsx_looks import text_of_item, unescaped
from kr_validator.files.xml_parts import child, children, is_on
from kr_validator.language.errors import Unreadable, quoted

_PLAIN = Look()
_DURATION = re.compile(r"-?P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?")
_WIDEST_SHADING = 256
_COST_OF_AN_ERROR = 10
"""A broken cell takes the memory of about ten filled ones."""


class SharedParts(NamedTuple):
    """What the sheets of a workbook have in common."""

    looks: Mapping[str, Look]
    strings: Sequence[str | tuple[Run, ...]]
    epoch: datetime.datetime
    awaits_working_out: bool
    """A program that cannot calculate sets this, and stores 0 for each formula."""


class RowReader:
    def __init__(self, shared: SharedParts, sheet: Filling) -> None:
        self._shared, self._sheet, self._row = shared, sheet, -1
        self._known: dict[tuple[str | None, str | None, str], object] = {}
        """What a type, a style and a stored text have given before. A schedule repeats most of its values."""

    def read(self, element: Element) -> None:
        self._row = row = int(element.get("r", self._row + 2)) - 1
        if not 0 <= row < ROWS:
            raise ValueError(f"there is no row {row + 1}")
        if is_on(element, "hidden"):
            self._sheet.hidden_rows.add(row)
        space, looks, known, column = element.tag[:-3], self._shared.looks, self._known, -1
        v, t = space + "v", space + "t"
        cells = element.findall(space + "c")
        values = self._sheet.cells.setdefault(row, {})
        styles: dict[int, CellStyle] = {}
        for cell in cells if len(cells) == len(element) else children(element, "c"):
            address, style = cell.get("r"), cell.get("s", "0")
            column = column_number(address.rstrip("0123456789")) if address else _after(column)
            look, parts = looks.get(style, _PLAIN), len(cell)
            if look.style and (parts or (look.style.fill and column < _WIDEST_SHADING)):
                styles[column] = look.style
            if not parts:
                continue
            only = cell[0]
            text = None if parts > 1 else only.text if only.tag == v else only.findtext(t) if len(only) == 1 else None
            if text is None or look.struck:
                self._read_cell(cell, column, look)
            elif (value := known.get(key := (cell.get("t"), style, text))) is not None:
                values[column] = value
            elif self._read_cell(cell, column, look) and column in values:
                known[key] = values[column]
        if styles:
            self._sheet.styles[row] = styles
        self._sheet.count(max(len(values), len(styles)))

    def _read_cell(self, cell: Element, column: int, look: Look) -> bool:
        """Puts the cell on the sheet, and tells whether its value is all that there is to say of it."""
        try:
            value = self._value(cell, look)
        except Unreadable as cause:
            self._sheet.broken[self._row, column] = cause.with_traceback(None)
            self._sheet.count(_COST_OF_AN_ERROR)
            return False
        self._sheet.put(self._row, column, value, look)
        return type(value) is not tuple and value != ""

    def _value(self, cell: Element, look: Look) -> object:
        kind, space = cell.get("t", "n"), cell.tag[:-1]
        stored = cell.findtext(space + "v")
        if kind == "inlineStr" and (item := child(cell, "is")) is not None:
            return text_of_item(item)
        if kind == "e":
            raise Unreadable("files.cell_error", value=quoted(stored or "#"))
        if cell.find(space + "f") is not None and not self._was_worked_out(kind, stored):
            raise Unreadable("files.no_stored_value")
        try:
            return self._stored_value(kind, stored, look) if stored else ""
        except (ValueError, LookupError, OverflowError):
            pass
        raise Unreadable("files.cell_damaged", value=quoted(stored))

    def _was_worked_out(self, kind: str, stored: str | None) -> bool:
        if stored is None or (not stored and kind != "str"):
            return False
        return not (self._shared.awaits_working_out and kind != "s" and stored in ("", "0"))

    def _stored_value(self, kind: str, stored: str, look: Look) -> object:
        if kind == "s":
            if (index := int(stored)) < 0:
                raise IndexError(index)
            return self._shared.strings[index]
        if kind == "n":
            if not math.isfinite(number := float(stored) if len(stored) < 16 else fifteen_digits(float(stored))):
                raise ValueError(stored)
            return look.number(number, self._shared.epoch)
        if kind == "d":
            return _moment(stored)
        return stored in ("1", "true") if kind == "b" else unescaped(stored)


def _after(column: int) -> int:
    if column + 1 >= COLUMNS:
        raise ValueError("a row has too many cells")
    return column + 1


def _moment(stored: str) -> datetime.datetime:
    """Reads the date, time or duration of a Strict workbook. The last two count from day 0, as in any other."""
    if match := _DURATION.fullmatch(stored):
        days, hours, minutes, seconds = (float(part or 0) for part in match.groups())
        return EPOCHS[0] + datetime.timedelta(days, seconds, hours=hours, minutes=minutes)
    dated = stored if "-" in stored[:5] else f"{EPOCHS[0]:%Y-%m-%d}T{stored.lstrip('T')}"
    return datetime.datetime.fromisoformat(dated).replace(tzinfo=None)
