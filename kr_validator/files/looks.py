"""What the look of a cell does to its meaning, in any kind of file: its number format, and struck or raised text."""

import datetime
import re
import unicodedata
from typing import NamedTuple

from kr_validator.files.grid import CellStyle
from kr_validator.files.number_formats import Formatted, NumberFormat

_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_TAKES_A_POWER = re.compile(r"(m|[×x*] ?10)$", re.IGNORECASE)
EPOCHS = datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)
"""The day from which dates count: as a rule, and in a workbook that says otherwise."""


class Look(NamedTuple):
    format: NumberFormat | None = None
    struck: bool = False
    style: CellStyle | None = None

    def number(self, value: float, epoch: datetime.datetime) -> object:
        """Gives a stored number as the date or the formatted number that it is shown as."""
        if self.format is None or not abs(value) < 1e100:
            return value
        return self.format.dated(value, epoch) if self.format.is_date else Formatted(value, self.format)


class Run(NamedTuple):
    """A stretch of text in one font."""

    text: str
    struck: bool | None
    """It is `None` if the run is in the cell's own font."""
    raised: bool


def style_of(*parts: object) -> CellStyle | None:
    """Gives the style with these fields, or `None` if it is plain."""
    return CellStyle._make(parts) if any(parts) else None


def fifteen_digits(number: float) -> float:
    """Rounds as a spreadsheet does before it shows a number, which clears away the noise of its arithmetic."""
    return float(f"{number:.15g}")


def composed(text: str) -> str:
    """Composes Hangul, and joins the two halves in which UTF-16 writes an emoji. A lone half becomes U+FFFD."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace"))


def as_seen(runs: tuple[Run, ...], cell_is_struck: bool) -> tuple[str, str, str]:
    """Gives the live text, what is struck through, and what is raised as a footnote. The ² of mm² is no footnote."""
    live, struck, marks, before = [], [], [], ""
    for text, is_struck, raised in runs:
        if cell_is_struck if is_struck is None else is_struck:
            struck.append(text)
        elif (kept := _on_the_line(text, before) if raised and text.strip() else text) is None:
            marks.append(text)
        else:
            live.append(kept)
            before = (before + kept)[-5:]
    return composed("".join(live)), composed("".join(struck).strip()), composed("".join(marks).strip())


def _on_the_line(raised: str, before: str) -> str | None:
    """Writes a raised power or degree sign as plain text. Anything else that is raised is a footnote's mark."""
    if re.fullmatch(r"[-−]?\d+", raised) and _TAKES_A_POWER.search(before) and (before[-1] == "0" or raised in "234"):
        return raised.translate(_RAISED)
    return "°" if raised in ("o", "°", "º") else None
