"""What a cell of a schedule says."""

import datetime
import re

from kr_validator.design.words import is_none
from kr_validator.language.errors import Unreadable, quoted

_DASHES = ("-", "–", "—", "－")
_ERRORS = re.compile(r"#(REF!|DIV/0!|VALUE!|NAME\?|N/A|NUM!|NULL!|SPILL!|CALC!|#+)|Err:\d{3}")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
# What Excel writes to a CSV file for 12-3, in Korean and in English.
_DATE = re.compile(
    rf"(\d{{4}}년 ?)?\d\d?월 ?\d\d?일|\d\d?-{_MONTH}(-\d+)?|{_MONTH}-\d\d?"
    r"|(19|20)\d\d([-/]|\. ?)\d\d?([-/]|\. ?)\d\d?\.?( 0?0:00(:00)?)?|\d\d?/\d\d?/(\d\d){1,2}",
    re.IGNORECASE,
)
_TOTAL_OR_NOTE = re.compile(r"(합|소|총|누)?\s*계|(sub|grand )?total:?|(※|주\)|notes?:).*", re.IGNORECASE | re.DOTALL)
_DITTO = ("〃", '"', "″", "”", "“", "↑", "상동", "동상", "ditto")
_IDS = ("pole.id", "guy.id")
# Text columns in which 없음 or "none" says that there is none.
_MAY_SAY_NONE = ("guy.id", "earlier_edition.", "guy_exception.", "pole_exception.")


def cell_content(value: object, column: str) -> object:
    """What a cell says, or `None` if it says nothing. After a leading apostrophe, text is taken as it stands."""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        if column in ("project.revision", "earlier_edition.edition"):
            return str(value)
        raise Unreadable("schedule.id_is_date" if column in _IDS else "schedule.is_date", value=value)
    if not isinstance(value, str):
        return value
    text = value.strip().strip("\u200b\ufeff\x1a")
    if text in _DITTO:
        raise Unreadable("schedule.ditto", value=text)
    if text.startswith("'"):
        return text[1:] or None
    if not text or text in _DASHES or (column.startswith(_MAY_SAY_NONE) and is_none(text)):
        return None
    if text.startswith("=") and (literal := re.fullmatch(r'="([^"]+)"', text)):  # how a CSV file keeps 12-3 text
        return literal[1]
    if _ERRORS.fullmatch(text):
        raise Unreadable("files.cell_error", value=quoted(text))
    if column in _IDS and _DATE.fullmatch(text):
        raise Unreadable("schedule.id_is_date", value=quoted(text))
    return text


def is_total_or_note(text: str) -> bool:
    return bool(_TOTAL_OR_NOTE.fullmatch(text))


def as_literal(text: str, column: str) -> str:
    """Text as it must be written for `cell_content` to give it back."""
    try:
        return text if not text or (cell_content(text, column) == text and not is_total_or_note(text)) else f"'{text}"
    except Unreadable:
        return f"'{text}"
