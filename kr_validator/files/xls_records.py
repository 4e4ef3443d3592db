"""The records of an .xls workbook, shared out between xlrd and us. Their names are those of Microsoft's [MS-XLS]."""

import struct
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from kr_validator.files.areas import Area
from kr_validator.files.looks import composed
from kr_validator.language.errors import Unreadable

_BIFF8 = b"\x00\x06"
_IGNORED = b"\xff\xff"
_BOF, _EOF = 0x0809, 0x000A
# Fonts, formats, styles, colours, strings, sheets and the epoch; then cells, rows, columns and merges.
_FOR_XLRD = {_BOF, _EOF, 0x003C, 0x0031, 0x041E, 0x00E0, 0x0092, 0x00FC, 0x0085, 0x0022}
_FOR_XLRD |= {0x0203, 0x00FD, 0x0204, 0x00D6, 0x027E, 0x00BD, 0x0205, 0x0208, 0x007D, 0x0099, 0x00E5}


class Rec(IntEnum):
    """The kinds of record that we read ourselves."""

    FORMULA = 0x0006
    HEADER = 0x0014
    FOOTER = 0x0015
    EXTERN_SHEET = 0x0017
    LBL = 0x0018
    NOTE = 0x001C
    FILE_PASS = 0x002F
    CONTINUE = 0x003C
    WRITE_ACCESS = 0x005C
    OBJ = 0x005D
    UNCALCED = 0x005E
    BOUND_SHEET = 0x0085
    MSO_DRAWING = 0x00EC
    SUP_BOOK = 0x01AE
    COND_FMT = 0x01B0
    CF = 0x01B1
    TXO = 0x01B6
    DV = 0x01BE
    RECALC_ID = 0x01C1
    STRING = 0x0207
    SHR_FMLA = 0x04BC
    COND_FMT_12 = 0x0879
    CF_12 = 0x087A
    CF_EX = 0x087B
    HEADER_FOOTER = 0x089C


class XlsRecord(NamedTuple):
    kind: int
    data: bytes
    continued: list[bytes]
    """What did not fit into the record itself."""

    def numbers(self, layout: str, at: int = 0) -> tuple[int, ...]:
        return struct.unpack_from("<" + layout, self.data, at)

    def areas(self, at: int) -> list[Area]:
        """Reads a count, and that many ranges."""
        ranges = (self.numbers("4H", at + 2 + 8 * number) for number in range(self.numbers("H", at)[0]))
        return [area_between(*one) for one in ranges]

    def text(self, at: int) -> tuple[str, int]:
        """Reads a string that starts with its length, and gives where it ends."""
        length, is_wide = self.numbers("HB", at)
        end = at + 3 + length * (1 + (is_wide & 1))
        return joined_text([self.data[at + 2 : end]], length), end


class XlsRecords(NamedTuple):
    for_xlrd: bytes
    """The stream with every other record made void, since xlrd gives up on some that it has no use for."""
    workbook: list[XlsRecord]
    sheets: dict[int, list[XlsRecord]]
    """Our records of each sheet, by the place in the stream where it starts."""

    def of_kind(self, kind: Rec) -> list[XlsRecord]:
        return [record for record in self.workbook if record.kind == kind]


def shared_out(stream: bytes) -> XlsRecords:
    if stream[4:6] != _BIFF8:
        raise Unreadable("files.other_spreadsheet")
    for_xlrd, ours = bytearray(stream), frozenset(Rec) - {Rec.CONTINUE}
    parts: dict[int, list[XlsRecord]] = {}
    last = None
    for part, depth, at, kind, size in _walk(stream):
        records = parts.setdefault(part, [])
        if kind == Rec.FILE_PASS:
            raise Unreadable("files.has_a_password")
        if kind not in _FOR_XLRD or depth > 1:  # a chart lies within its sheet
            for_xlrd[at : at + 2] = _IGNORED
        if kind in ours and depth == 1:
            records.append(last := XlsRecord(kind, stream[at + 4 : at + 4 + size], []))
        elif kind == Rec.CONTINUE and last:
            last.continued.append(stream[at + 4 : at + 4 + size])
        else:
            last = None
    return XlsRecords(bytes(for_xlrd), parts.pop(0), parts)


def _walk(stream: bytes) -> Iterator[tuple[int, int, int, int, int]]:
    """Gives for each record where its part starts, how deep it lies, where it starts itself, its kind and its size."""
    at = part = depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _BOF:
            part, depth = part if depth else at, depth + 1
        if depth:
            yield part, depth, at, kind, size
            depth -= kind == _EOF
        at += 4 + size


def area_between(top: int, bottom: int, left: int, right: int) -> Area:
    return Area(min(top, bottom), min(left, right, 255), max(top, bottom), min(max(left, right), 255))


def joined_text(pieces: list[bytes], length: int) -> str:
    """Joins the pieces of a string. Each starts with a byte that says whether its characters take one byte or two."""
    units = bytearray()
    for piece in pieces:
        if piece and len(units) < 2 * length:
            units += piece[1:] if piece[0] & 1 else piece[1:].decode("latin-1").encode("utf-16-le")
    if len(units) < 2 * length:
        raise ValueError("a text is cut short")
    return composed(units[: 2 * length].decode("utf-16-le", "replace"))
