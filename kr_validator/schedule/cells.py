"""What a cell of a schedule says."""

import datetime
import re
from functools import lru_cache
from typing import NamedTuple

from kr_validator.design.layout import FIELDS
from kr_validator.design.words import folded, is_none, spellings
from kr_validator.files.grid import Grid, shown_text
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import Message

_DASHES = ("-", "–", "—", "－")
_ERRORS = re.compile(r"#(REF!|DIV/0!|VALUE!|NAME\?|N/A|NUM!|NULL!|SPILL!|CALC!|#+)|Err:\d{3}")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
# What Excel writes to a CSV file for 12-3, in Korean and in English.
_DATE = re.compile(
    rf"(\d{{4}}년 ?)?\d\d?월 ?\d\d?일|\d\d?-{_MONTH}(-\d+)?|{_MONTH}-\d\d?"
    r"|(19|20)\d\d([-/]|\. ?)\d\d?([-/]|\. ?)\d\d?\.?( 0?0:00(:00)?)?|\d\d?/\d\d?/(\d\d){1,2}",
    re.IGNORECASE,
)
_TOTAL = re.compile(
    r"[\[<(]?\s*(.{0,12}\s)?((합|소|총|누|면|쪽|페이지|구간|[상하]\s*선|총\s*합)\s*계|(sub ?|grand )?total|계)"
    r"\s*[\]>):]?(\s*[(:].*|\s+\d+.{0,4})?",
    re.IGNORECASE | re.DOTALL,
)
_NOTE = re.compile(
    r"(※|\*|[\[<(]?(주|주\s*기|비\s*고|참\s*고|범\s*례|notes?|remarks?)\s*\d?\s*[)\]>:.]).*", re.IGNORECASE | re.DOTALL
)
_DITTO = ("〃", '"', "″", "”", "“", "↑", "상동", "동상", "ditto", "''", "’’", "同上", "do.", "위와같음")
_IDS = ("pole.id", "guy.id")
_MAY_BE_UNKNOWN = ("pole.section", "pole.type", "guy.type")
# Text columns in which 없음 or "none" says that there is none.
_MAY_SAY_NONE = ("guy.id", "earlier_edition.", "guy_exception.", "pole_exception.", "remarks")


class Cell(NamedTuple):
    value: object
    """`None` if it is said to be unknown. For a cell that cannot be used, the `Unreadable` that says why."""
    grid: Grid
    row: int
    column: int
    fresh: bool = True
    """It is not merged down from an earlier row."""

    @property
    def place(self) -> Message:
        return self.grid.place(self.row, self.column)


Row = dict[str, dict[str, Cell]]
"""Owner → field → cell."""
UNKNOWN = object()
"""The cell says 미정."""
AT_LEG = object()
"""The load acts at its leg's height."""


class Puzzle(NamedTuple):
    """In place of a value: a word that we do not know. The value is missing, and no general answer may fill it."""

    text: str
    word: str = ""


def is_ditto(value: object) -> bool:
    return isinstance(value, str) and len(value) < 12 and "".join(value.split()).lower() in _DITTO


def cell_content(value: object, column: str) -> object:
    """What a cell says, or `None` if it says nothing. After a leading apostrophe, text is taken as it stands."""
    if type(value) is float:
        return shown_text(value) if _is_text(column) else value
    if isinstance(value, Formatted):
        return value.shown() if _is_text(column) else value.meant()
    if isinstance(value, datetime.datetime):
        if column in ("project.revision", "earlier_edition.edition", "remarks", "remark.text"):
            return str(value).removesuffix(" 00:00:00")
        raise Unreadable(
            "schedule.id_is_date" if column in _IDS else "schedule.is_date", value=str(value).removesuffix(" 00:00:00")
        )
    return _text_content(value, column) if isinstance(value, str) else value


def _is_text(column: str) -> bool:
    return column in ("remarks", "track") or (column in FIELDS and FIELDS[column].holds == "text")


@lru_cache(maxsize=4096)
def _text_content(value: str, column: str) -> object:
    text = value.strip().strip("\u200b\ufeff\x1a")
    if text.startswith("'"):
        return text[1:] or None
    if not text or text in _DASHES or (column.startswith(_MAY_SAY_NONE) and is_none(text)):
        return None
    if (
        folded(text) in spellings("values", "unknown")
        and (column in _MAY_BE_UNKNOWN or not _is_text(column))
        and "." in column
    ):
        return None if column.endswith(".clause") else text if column.endswith(".reason") else UNKNOWN
    if column == "load.height_m" and folded(text) in spellings("values", "at_leg"):
        return AT_LEG
    if text.startswith("=") and (literal := re.fullmatch(r'="([^"]+)"', text)):  # how a CSV file keeps 12-3 text
        return literal[1]
    if _ERRORS.fullmatch(text):
        raise Unreadable("files.cell_error", value=quoted(text))
    if column in _IDS and _DATE.fullmatch(text):
        raise Unreadable("schedule.id_is_date", value=quoted(text))
    return text


def is_total(text: str) -> bool:
    return len(text) < 60 and bool(_TOTAL.fullmatch(text))


def is_note(text: str) -> bool:
    return bool(_NOTE.fullmatch(text))


def as_literal(text: str, column: str) -> str:
    """Text as it must be written for `cell_content` to give it back."""
    try:
        return (
            text
            if not text
            or (cell_content(text, column) == text and not (is_total(text) or is_note(text) or is_ditto(text)))
            else f"'{text}"
        )
    except Unreadable:
        return f"'{text}"
