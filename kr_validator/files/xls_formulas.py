"""The stored values of an .xls workbook's formulas. xlrd would give them as if they had been typed."""

import struct
from collections.abc import Iterator
from itertools import pairwise

from xlrd import error_text_from_code

from kr_validator.files.xls_records import Rec, XlsRecord, XlsRecords, joined_text
from kr_validator.language.errors import Unreadable

_TEXT, _TRUTH, _ERROR = 0, 1, 2
_SHARED, _STRING, _PARENTHESES, _ATTRIBUTE, _FUNCTION, _OPEN_FUNCTION = 0x01, 0x17, 0x15, 0x19, 0x21, 0x22
_TOKEN_SIZES = dict.fromkeys(range(0x03, 0x17), 1) | {0x1C: 2, 0x1D: 2, 0x1E: 3, 0x1F: 9}
_TOKEN_SIZES |= dict(enumerate((8, 3, 4, 5, 5, 9, 7, 7, 7, 3, 5, 9, 5, 9), 0x20)) | dict(
    enumerate((7, 7, 11, 7, 11), 0x39)
)
_ARITHMETIC = {0x03, 0x04, 0x05, 0x06, 0x07, 0x13, 0x14, 0x1E, 0x1F}
# COUNT, SUM, AVERAGE, MIN, MAX, ABS, INT, ROUND, COUNTA, ROUNDUP, ROUNDDOWN, SUMPRODUCT, SUBTOTAL, SUMIF and COUNTIF.
_NUMERIC_FUNCTIONS = {0, 4, 5, 6, 7, 24, 25, 27, 169, 212, 213, 228, 344, 345, 346}


class StoredValues:
    def __init__(self, records: XlsRecords) -> None:
        values = (value for sheet in records.sheets.values() for _, value in _stored(sheet))
        self._never_worked_out = not records.of_kind(Rec.RECALC_ID) and not any(values)
        """A program that cannot calculate names no engine, and stores 0 or nothing for every formula."""
        self._zero_may_be_text = any(one.data[3:].rstrip() == b"Calc" for one in records.of_kind(Rec.WRITE_ACCESS))
        """LibreOffice stores 0 for a formula that gives text, unless it has just worked that formula out."""

    def of(self, sheet: list[XlsRecord]) -> Iterator[tuple[int, int, int, object]]:
        """Gives each formula's row, column, style and value, which is an `Unreadable` if there is none to trust."""
        in_doubt = self._never_worked_out or any(record.kind == Rec.UNCALCED for record in sheet)
        no_value, shared = Unreadable("files.no_stored_value"), _shared_formulas(sheet)
        for formula, value in _stored(sheet):
            row, column, style = formula.numbers("3H")
            if type(value) is float and not value and self._zero_may_be_text:
                value = value if _gives_a_number(_tokens_of(formula, shared)) else Unreadable("files.zero_for_text")
            yield row, column, style, no_value if value is None or (in_doubt and not value) else value


def error_named(code: int) -> Unreadable:
    return Unreadable("files.cell_error", value=error_text_from_code.get(code, "#"))


def _stored(sheet: list[XlsRecord]) -> Iterator[tuple[XlsRecord, object]]:
    for at, record in enumerate(sheet):
        if record.kind == Rec.FORMULA:
            yield record, _value(record, [one for one in sheet[at + 1 : at + 3] if one.kind != Rec.SHR_FMLA][:1])


def _value(formula: XlsRecord, following: list[XlsRecord]) -> object:
    kind, code, mark = formula.numbers("BxB3xH", 6)
    if mark != 0xFFFF:
        return struct.unpack_from("<d", formula.data, 6)[0]
    if kind == _TEXT:
        strings = (one for one in following if one.kind == Rec.STRING)
        return next((joined_text([one.data[2:], *one.continued], one.numbers("H")[0]) for one in strings), None)
    return bool(code) if kind == _TRUTH else error_named(code) if kind == _ERROR else ""


def _shared_formulas(sheet: list[XlsRecord]) -> dict[bytes, bytes]:
    """Gives the tokens of each formula that many cells share, by the address of the first of them."""
    pairs = ((first, shared) for first, shared in pairwise(sheet) if shared.kind == Rec.SHR_FMLA)
    return {first.data[:4]: shared.data[10:][: shared.numbers("H", 8)[0]] for first, shared in pairs}


def _tokens_of(formula: XlsRecord, shared: dict[bytes, bytes]) -> bytes:
    tokens = formula.data[22:][: formula.numbers("H", 20)[0]]
    return shared.get(tokens[1:], b"") if tokens[:1] == bytes([_SHARED]) else tokens


def _gives_a_number(tokens: bytes) -> bool:
    """A formula is stored with its last step at the end. Only arithmetic and a few functions surely give a number."""
    at, is_number = 0, False
    while at < len(tokens):
        kind = tokens[at] if tokens[at] < 0x20 else 0x20 | tokens[at] & 0x1F
        if not (size := _size_of(kind, tokens[at + 1 : at + 4].ljust(3, b"\0"))):
            return False
        if kind in (_FUNCTION, _OPEN_FUNCTION):
            is_number = int.from_bytes(tokens[at + size - 2 : at + size], "little") in _NUMERIC_FUNCTIONS
        elif kind == _ATTRIBUTE:
            is_number = is_number or tokens[at + 1 : at + 2] == b"\x10"  # SUM of one range
        elif kind != _PARENTHESES:
            is_number = kind in _ARITHMETIC
        at += size
    return is_number


def _size_of(kind: int, after: bytes) -> int:
    if kind == _STRING:
        return 3 + after[0] * (1 + (after[1] & 1))
    if kind == _ATTRIBUTE:  # CHOOSE has a table of jumps after it
        return 4 + (2 * (int.from_bytes(after[1:], "little") + 1) if after[0] & 0x04 else 0)
    return _TOKEN_SIZES.get(kind, 0)
