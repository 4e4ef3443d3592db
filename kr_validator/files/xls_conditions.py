"""The conditional formats of an .xls sheet that could change what a value means. xlrd passes over them."""

from collections.abc import Iterator

from kr_validator.files.areas import Area
from kr_validator.files.number_formats import format_of
from kr_validator.files.xls_records import Rec, XlsRecord

_HAS_NUMBER_FORMAT, _HAS_FONT = 1 << 25, 1 << 26
_STRIKEOUT = 0x80
_FUTURE_HEADER = 12


def conditional_changes(sheet: list[XlsRecord], codes: dict[int, str]) -> Iterator[tuple[str, list[Area]]]:
    """Gives `strikes` or `unit` with the ranges. A rule follows its ranges, or names them by their number."""
    ranges: list[list[Area]] = [[]]
    numbered: dict[int, int] = {}
    changes: set[tuple[str, int]] = set()
    current = 0
    for record in sheet:
        if record.kind in (Rec.COND_FMT, Rec.COND_FMT_12):
            start = _FUTURE_HEADER if record.kind == Rec.COND_FMT_12 else 0
            current = numbered[record.numbers("H", start + 2)[0] >> 1] = len(ranges)
            ranges.append(record.areas(start + 12))
        elif record.kind == Rec.CF_EX:
            current = numbered.get(record.numbers("H", _FUTURE_HEADER + 4)[0], 0)
        if style_at := _style_in(record):
            changes.add((_change(record, style_at, codes), current))
    return ((change, ranges[at]) for change, at in sorted(changes) if change)


def _style_in(record: XlsRecord) -> int:
    """Gives where a rule's style starts, or 0 if the record has none."""
    if record.kind == Rec.CF:
        return 6
    if record.kind == Rec.CF_12:
        size_at = _FUTURE_HEADER + 6
    elif record.kind == Rec.CF_EX and not record.numbers("I", _FUTURE_HEADER)[0] and record.data[25]:
        size_at = 26
    else:
        return 0
    return size_at + 4 if record.numbers("I", size_at)[0] else 0


def _change(rule: XlsRecord, at: int, codes: dict[int, str]) -> str:
    parts, is_spelt_out = rule.numbers("IH", at)
    at, code = at + 6, ""
    if parts & _HAS_NUMBER_FORMAT and is_spelt_out & 1:
        at, code = at + rule.numbers("H", at)[0], rule.text(at + 2)[0]
    elif parts & _HAS_NUMBER_FORMAT:
        at, code = at + 2, codes.get(rule.data[at + 1], "")
    if parts & _HAS_FONT:
        effects, left_alone = rule.numbers("68xI16xI", at)
        if effects & ~left_alone & _STRIKEOUT:
            return "strikes"
    return "unit" if (shown := format_of(code)) and shown.says_more else ""
