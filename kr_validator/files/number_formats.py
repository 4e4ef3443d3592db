"""A cell's number format, as far as it changes what a person reads: a unit, a prefix, a scale, padding or a date."""

import datetime
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Self

from kr_validator.files.format_sections import GENERAL, FormatSection, sections_of

_MINUSES = "-−△▲▼"
_SIGNS = str.maketrans("", "", _MINUSES + "()")
_WIDE = Context(prec=2000, rounding=ROUND_HALF_UP)
_LAST_DAY = 2_900_000
(_AS_IT_IS,) = sections_of("General")

BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 49: "@"}
BUILT_IN |= dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), "yyyy-mm-dd")


class NumberFormat:
    def __init__(self, code: str) -> None:
        sections = sections_of(code)
        self._for_text = next((one for one in sections if ("whole", "@") in one.pieces), None)
        self._for_numbers = [one for one in sections[:3] if one is not self._for_text] or [_AS_IT_IS]
        self.is_date = bool(self._for_numbers[0].of("date"))
        has_words = any(one.power or one.text().translate(_SIGNS).strip() for one in sections)
        self.says_more = self.is_date or has_words or any(map(self._adds_a_sign, self._for_numbers))
        """Whether the format can show anything but the number itself."""

    def _adds_a_sign(self, section: FormatSection) -> bool:
        """Tells whether it puts a minus or a dash on a number that is not negative."""
        is_for_positives = section.condition is not None or section is self.section(1e300)
        return is_for_positives and bool(section.of("digit", "whole")) and any(x in _MINUSES for x in section.text())

    def section(self, value: float) -> FormatSection:
        """Gives the section that shows this value. One that meets no condition is shown as it is."""
        sections = self._for_numbers
        if any(one.condition for one in sections):
            holding = (one for at, one in enumerate(sections) if one.takes(value, at, len(sections)))
            return next(holding, _AS_IT_IS)
        at = 1 if value < 0 else 0 if value else 2
        return sections[at] if at < len(sections) else sections[0]

    def around(self, text: str) -> str:
        """Gives a text cell with what its format adds."""
        section = self._for_text
        if section is None or not text:
            return text
        at = section.of("whole")[0]
        return section.text(0, at) + text + section.text(at)

    def dated(self, days: float, epoch: datetime.datetime) -> datetime.datetime | str:
        """Typing 12-3 makes a date. Under the format `m-d` it still shows as it was typed."""
        moment = epoch + datetime.timedelta(days=min(max(days, 0), _LAST_DAY))
        month, _, day = "".join(written for _, written in self._for_numbers[0].pieces).partition("-")
        if month in ("m", "mm") and day in ("d", "dd"):
            return f"{moment.month:0{len(month)}}-{moment.day:0{len(day)}}"
        return moment


@lru_cache(maxsize=1024)
def format_of(code: str) -> NumberFormat | None:
    """Gives `None` for a format that shows a value as it is."""
    return None if code.lower() in ("", "@", *GENERAL) else NumberFormat(code)


class Formatted(float):
    """A number in a cell that has a format."""

    __slots__ = ("format",)
    format: NumberFormat

    def __new__(cls, value: float, format: NumberFormat) -> Self:
        self = float.__new__(cls, value)
        self.format = format
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[float, NumberFormat]]:
        return type(self), (float(self), self.format)

    def meant(self) -> float | str:
        """Gives it unrounded, with the sign, the scale and the words that the format shows: `23.52 kN`."""
        if not self.format.says_more:
            return float(self)
        section = self.format.section(self)
        places = section.of("digit", "point", "whole")
        if not places or section.text(places[0], places[-1]).strip():
            shown = self.shown()
            return shown if shown.translate(_SIGNS).strip() else float(self)
        scaled = Decimal(repr(float(self))).scaleb(section.power)
        before, after = section.text(0, places[0]), section.text(places[-1])
        if self <= 0:
            before, after = before.translate(_SIGNS), after.translate(_SIGNS)
        elif before.strip() in tuple(_MINUSES):
            before, scaled = "", -scaled
        return f"{before}{scaled.normalize():f}{after}".strip() if (before + after).strip() else float(scaled)

    def shown(self) -> str:
        """Gives it to the letter, as for an id: `12.10`, `12-3`."""
        section = self.format.section(self)
        point = next(iter(section.of("point")), len(section.pieces))
        digits = section.of("digit")
        before, after = [at for at in digits if at < point], [at for at in digits if at > point]
        scaled = abs(Decimal(repr(float(self)))).scaleb(section.power)
        number = scaled.quantize(Decimal(1).scaleb(-len(after)), context=_WIDE)
        whole, _, decimals = f"{number:{',' if section.grouped else ''}f}".partition(".")
        whole, decimals = whole.lstrip("0"), decimals.rstrip("0")
        shown = [f"{float(scaled):.15g}" if kind == "whole" else written for kind, written in section.pieces]
        for at in reversed(before):
            cut = 0 if at == before[0] else -1
            shown[at], whole = whole[cut:] or shown[at].strip("#?"), whole[:cut]
        for place, at in enumerate(after):
            shown[at] = decimals[place : place + 1] or shown[at].strip("#?")
        if after and not before:
            shown[point] = whole + shown[point]
        has_a_minus = self < 0 and (section is _AS_IT_IS or section is self.format.section(1))
        return "-" * has_a_minus + "".join(shown).strip()
