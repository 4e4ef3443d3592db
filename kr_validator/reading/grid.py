"""A sheet of cells, and finding the schedule's header in it."""

import datetime
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kr_validator.reading.columns import names_a_column
from kr_validator.reading.problems import Unreadable, quoted
from kr_validator.reading.words import is_none
from kr_validator.wording import Message

HEADER_WITHIN_ROWS = 50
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


@dataclass
class Grid:
    rows: Sequence[Sequence[object]]
    sheet: str = ""
    lines: Sequence[int] = ()
    """For a CSV file, the line on which each row starts."""
    merged: Mapping[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    """From each cell under a merged one to the cell that holds the value."""
    broken: Mapping[tuple[int, int], Unreadable] = field(default_factory=dict)
    """Cells that look empty but hold an error, or a formula with no stored value."""
    shown_units: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """A unit that a number's format shows after it, though the cell does not hold it."""
    beside: Sequence["Grid"] = ()
    """The workbook's other sheets."""

    def place(self, row: int, column: int | None = None) -> Message:
        where = {"sheet": self.sheet, "row": row + 1, "line": self.lines[row] if self.lines else 0}
        if column is None:
            return Message("reading.at_line" if self.lines else "reading.at_row", **where)
        cell = f"{column_letters(column)}{row + 1}"
        return Message("reading.at_csv_cell" if self.lines else "reading.at_cell", cell=cell, **where)

    def holder(self, row: int, column: int) -> tuple[int, int]:
        return self.merged.get((row, column), (row, column))

    def value(self, row: int, column: int) -> object:
        row, column = self.holder(row, column)
        return self.rows[row][column] if column < len(self.rows[row]) else ""

    def header(self) -> tuple[int, int] | None:
        """How many columns the best row near the top names, and which row it is. A title may stand above it."""
        scores = []
        for row, cells in enumerate(self.rows[:HEADER_WITHIN_ROWS]):
            texts = (self.value(row, column) for column in range(min(len(cells), 1000)))
            scores.append((len({names_a_column(text) for text in texts if isinstance(text, str)} - {None}), -row))
        score, row = max(scores, default=(0, 0))
        return (score, -row) if score >= 3 else None


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_content(value: object, column: str) -> object:
    """What a cell says, or `None` if it says nothing. After a leading apostrophe, text is taken as it stands."""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        if column in ("project.revision", "earlier_edition.edition"):
            return str(value)
        raise Unreadable("id_is_date" if column in _IDS else "is_date", value=value)
    if not isinstance(value, str):
        return value
    text = value.strip().strip("\u200b\ufeff\x1a")
    if text in _DITTO:
        raise Unreadable("ditto", value=text)
    if text.startswith("'"):
        return text[1:] or None
    if not text or text in _DASHES or (column.startswith(_MAY_SAY_NONE) and is_none(text)):
        return None
    if text.startswith("=") and (literal := re.fullmatch(r'="([^"]+)"', text)):  # how a CSV file keeps 12-3 text
        return literal[1]
    if _ERRORS.fullmatch(text):
        raise Unreadable("cell_error", value=quoted(text))
    if column in _IDS and _DATE.fullmatch(text):
        raise Unreadable("id_is_date", value=quoted(text))
    return text


def is_total_or_note(text: str) -> bool:
    return bool(_TOTAL_OR_NOTE.fullmatch(text))


def as_literal(text: str, column: str) -> str:
    """Text as it must be written for `cell_content` to give it back."""
    try:
        return text if not text or (cell_content(text, column) == text and not is_total_or_note(text)) else f"'{text}"
    except Unreadable:
        return f"'{text}"
