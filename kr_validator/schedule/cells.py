"""This tells what a cell of a schedule or a supplement holds, before its words are read."""

import datetime
import re
from collections.abc import Iterable
from functools import lru_cache

from kr_validator.design.words import folded, is_none, spellings
from kr_validator.files.grid import shown_text
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.schedule.meanings import holds
from kr_validator.schedule.vocabulary import pattern, plain

DASHES = ("-", "–", "—", "－", "―", "‐", "−")
UNKNOWN = object()
"""The cell says that the value is not yet known."""
AT_LEG = object()
"""The load acts at its leg's height."""

_ERRORS = re.compile(r"#(REF!|DIV/0!|VALUE!|NAME\?|N/A|NUM!|NULL!|SPILL!|CALC!|#+)|Err:\d{3}")
_LONGEST_DITTO, _LONGEST_TOTAL = 12, 60
_IDS = ("pole.id", "guy.id")
_MAY_BE_UNKNOWN = ("pole.section", "pole.type", "guy.type")
_MAY_SAY_NONE = ("guy.id", "earlier_edition.", "guy_exception.", "pole_exception.", "remark.")
_MAY_BE_A_DATE = ("project.revision", "earlier_edition.edition", "remark.text")


def are_marks(texts: Iterable[str]) -> bool:
    """Tells whether a column has marks, and beside them nothing but dashes, ditto marks and empty cells."""
    written = {text for text in texts if text and text not in DASHES and not is_ditto(text)}
    return bool(written) and all(pattern("mark").fullmatch(plain(text)) for text in written)


def is_ditto(value: object) -> bool:
    return (
        isinstance(value, str)
        and len(value) < _LONGEST_DITTO
        and not value[:1].isdigit()
        and bool(pattern("ditto").fullmatch("".join(value.split())))
    )


def is_total(text: str) -> bool:
    return len(text) < _LONGEST_TOTAL and bool(pattern("total").fullmatch(text))


def is_note(text: str) -> bool:
    return bool(pattern("note").fullmatch(text))


def cell_content(value: object, column: str) -> object:
    """Gives `None` if the cell says nothing. After a leading apostrophe, text is taken as it stands."""
    if type(value) is float:
        return shown_text(value) if holds(column) == "text" else value
    if isinstance(value, Formatted):
        return value.shown() if holds(column) == "text" else value.meant()
    if isinstance(value, datetime.datetime):
        date = str(value).removesuffix(" 00:00:00")
        if column in _MAY_BE_A_DATE:
            return date
        raise Unreadable("schedule.id_is_date" if column in _IDS else "schedule.is_date", value=date)
    return _text_content(value, column) if isinstance(value, str) else value


@lru_cache(maxsize=4096)
def _text_content(value: str, column: str) -> object:
    text = value.strip().strip("\u200b\ufeff\x1a")
    if text.startswith("'"):
        return text[1:] or None
    if _says_nothing(text, column):
        return None
    if _says_unknown(text, column):
        return None if column.endswith(".clause") else UNKNOWN
    if column == "load.height_m" and folded(text) in spellings("values", "at_leg"):
        return AT_LEG
    if text.startswith("=") and (literal := re.fullmatch(r'="([^"]+)"', text)):  # how a CSV file keeps 12-3 text
        return literal[1]
    if _ERRORS.fullmatch(text):
        raise Unreadable("files.cell_error", value=quoted(text))
    if column in _IDS and pattern("date").fullmatch(text):
        raise Unreadable("schedule.id_is_date", value=quoted(text))
    return text


def _says_nothing(text: str, column: str) -> bool:
    return not text or text in DASHES or (column.startswith(_MAY_SAY_NONE) and is_none(text))


def _says_unknown(text: str, column: str) -> bool:
    may_be_unknown = column in _MAY_BE_UNKNOWN or holds(column) != "text"
    return may_be_unknown and not column.endswith(".reason") and folded(text) in spellings("values", "unknown")


def as_literal(text: str, column: str) -> str:
    """Gives text as it must be written for `cell_content` to give it back."""
    try:
        is_plain = cell_content(text, column) == text and not (is_total(text) or is_note(text) or is_ditto(text))
    except Unreadable:
        is_plain = False
    return text if is_plain or not text else f"'{text}"
