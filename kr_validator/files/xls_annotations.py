"""The text that lies over an .xls sheet: comments, text boxes, shapes, and its printed header and footer."""

import struct
from collections.abc import Iterator

from kr_validator.files.areas import Address
from kr_validator.files.grid import Annotation
from kr_validator.files.page_headers import page_headers
from kr_validator.files.xls_records import Rec, XlsRecord, joined_text

_ANCHOR = bytes.fromhex("10f012000000")
"""The start of the piece of a drawing that ties a shape to its cells."""


def xls_annotations(sheet: list[XlsRecord]) -> list[Annotation]:
    commented = {record.numbers("H", 6)[0]: record.numbers("2H") for record in sheet if record.kind == Rec.NOTE}
    found = []
    for shape, text, corner in _shapes_with_text(sheet):
        cell = commented.get(shape)
        found.append(Annotation("comment", text, (cell[0], cell[1])) if cell else Annotation("text_box", text, corner))
    return found + page_headers(code for record in sheet for code in _header_codes(record))


def _shapes_with_text(sheet: list[XlsRecord]) -> Iterator[tuple[int, str, Address | None]]:
    """A shape is written as its drawing, then its number, and then its text."""
    shape, corner = -1, None
    for record in sheet:
        if record.kind == Rec.MSO_DRAWING:
            corner = _corner(b"".join([record.data, *record.continued])) or corner
        elif record.kind == Rec.OBJ:
            shape = int.from_bytes(record.data[6:8], "little")
        elif record.kind == Rec.TXO:
            yield shape, joined_text(record.continued, record.numbers("H", 10)[0]), corner


def _corner(drawing: bytes) -> Address | None:
    _, found, anchor = drawing.rpartition(_ANCHOR)
    if not found or len(anchor) < 8:
        return None
    column, row = struct.unpack_from("<2xH2xH", anchor)
    return row, column


def _header_codes(record: XlsRecord) -> Iterator[str]:
    if record.kind in (Rec.HEADER, Rec.FOOTER) and len(record.data) > 2:
        yield record.text(0)[0]
    elif record.kind == Rec.HEADER_FOOTER:  # those of even pages, and of the first
        at = 38
        for _ in filter(None, record.numbers("4H", 30)):
            code, at = record.text(at)
            yield code
