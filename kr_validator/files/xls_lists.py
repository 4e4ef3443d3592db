"""The ranges from which an .xls workbook's drop-down lists take their choices."""

import struct
from collections.abc import Iterator

from kr_validator.files.areas import Area
from kr_validator.files.xls_records import Rec, XlsRecord, XlsRecords, area_between

_LIST = 3
_NAME, _AREA_3D = (0x23, 0x43, 0x63), (0x3B, 0x5B, 0x7B)
_THIS_WORKBOOK = b"\x01\x04"


class ListSources:
    """Follows a list that is one range, or the name of one. A list that is worked out by a formula is passed over."""

    def __init__(self, records: XlsRecords) -> None:
        self._names = records.of_kind(Rec.LBL)
        own = {at for at, book in enumerate(records.of_kind(Rec.SUP_BOOK)) if book.data[2:4] == _THIS_WORKBOOK}
        links = b"".join(piece for one in records.of_kind(Rec.EXTERN_SHEET) for piece in [one.data[2:], *one.continued])
        entries = struct.iter_unpack("<3H", links[: len(links) // 6 * 6])
        self._sheets = {at: first for at, (book, first, _) in enumerate(entries) if book in own}

    def of(self, sheet: list[XlsRecord]) -> Iterator[tuple[int, Area]]:
        """Gives each range with the number of its sheet."""
        for record in sheet:
            if record.kind == Rec.DV and record.data[0] & 0xF == _LIST:
                formula = self._followed(_first_formula(record))
                if len(formula) == 11 and formula[0] in _AREA_3D:
                    link, top, bottom, left, right = struct.unpack("<x5H", formula)
                    yield self._sheets.get(link, -1), area_between(top, bottom, left & 0xFF, right & 0xFF)

    def _followed(self, formula: bytes) -> bytes:
        number = int.from_bytes(formula[1:], "little") if len(formula) == 5 and formula[0] in _NAME else 0
        if not 0 < number <= len(self._names):
            return formula
        name = self._names[number - 1]
        letters, size, is_wide = name.numbers("3xBH8xB")
        return name.data[15 + letters * (1 + (is_wide & 1)) :][:size]


def _first_formula(validation: XlsRecord) -> bytes:
    at = 4
    for _ in range(4):  # the titles and the texts of its prompt and of its error
        _, at = validation.text(at)
    return validation.data[at + 4 :][: validation.numbers("H", at)[0]]
