"""A cell's number format, as far as it changes what a person reads: a unit, a prefix, a scale, padding or a date."""

import datetime
import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple, Self

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*!].?|general|G/표준|am/pm|a/p|[eE][+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *([-+]?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_SIGNS = str.maketrans("", "", "-−()△▲▼")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)

BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 49: "@"}
BUILT_IN |= dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), "yyyy-mm-dd")


class _Section(NamedTuple):
    pieces: tuple[tuple[str, str], ...]
    """Each is `text`, `digit`, `point`, `whole` (General or @) or `date`, with what was written."""
    condition: tuple[str, float] | None
    power: int
    """Of ten, by which the value is shown."""
    grouped: bool

    def of(self, *kinds: str) -> list[int]:
        return [at for at, (kind, _) in enumerate(self.pieces) if kind in kinds]

    def text(self, start: int = 0, end: int | None = None) -> str:
        return "".join(written for kind, written in self.pieces[start:end] if kind == "text")


def _section(tokens: list[str]) -> _Section:
    pieces: list[tuple[str, str]] = []
    condition, power, grouped = None, 0, False
    if any(token.lower() in ("e+", "e-") for token in tokens) or re.search(
        r"[?#0]/[?#\d]", "".join(t[0] for t in tokens)
    ):
        numeric = [at for at, token in enumerate(tokens) if token in "0#?123456789"]  # it only rounds
        tokens = [*tokens[: numeric[0]], "General", *tokens[numeric[-1] + 1 :]] if numeric else tokens
    for at, token in enumerate(tokens):
        if match := _CONDITION.fullmatch(token):
            condition = match[1], float(match[2])
        elif token.startswith("[$"):  # a currency, with its locale after a dash
            pieces.append(("text", token[2:].rstrip("]").rpartition("-")[0] if "-" in token else token[2:].rstrip("]")))
        elif re.fullmatch(r"[ymdhs]|\[(h+|m+|s+)\]|am/pm|a/p", token.lower()):
            pieces.append(("date", token.lower()))
        elif token[0] in "[_*":
            continue
        elif token in "0#?":
            pieces.append(("digit", token))
        elif token.lower() in ("general", "g/표준", "@"):
            pieces.append(("whole", token))
        elif token == "," and pieces and pieces[-1][0] in ("digit", "point"):
            following = next((later for later in tokens[at:] if later != ","), "x")
            grouped, power = (True, power) if following in "0#?" else (grouped, power - 3)
        elif token == "." and not any(kind == "point" for kind, _ in pieces):
            pieces.append(("point", token))
        else:
            power += 2 * (token == "%")
            pieces.append(("text", token.strip('"') if token[0] == '"' else token[-1]))
    if any(kind in ("digit", "whole") for kind, _ in pieces) and not any(x == "s" for _, x in pieces):
        pieces = [("text" if kind == "date" else kind, written) for kind, written in pieces]  # `0.0 m`, unquoted
    return _Section(tuple(pieces), condition, power, grouped)


class NumberFormat:
    def __init__(self, code: str) -> None:
        sections: list[list[str]] = [[]]
        for token in _TOKEN.findall(code[:255]):
            if token == ";":
                sections.append([])
            else:
                sections[-1].append(token)
        parsed = [_section(tokens) for tokens in sections]
        self._for_text = next((one for one in parsed if ("whole", "@") in one.pieces), None)
        self._for_numbers = [one for one in parsed[:3] if one is not self._for_text] or parsed[:1]
        self.is_date = bool(self._for_numbers[0].of("date"))
        self.says_more = self.is_date or any(one.power or one.text().translate(_SIGNS).strip() for one in parsed)
        """Than the number itself."""

    def section(self, value: float) -> _Section:
        sections = self._for_numbers
        if any(one.condition for one in sections):
            holding = (
                one for one in sections if not one.condition or _COMPARE[one.condition[0]](value, one.condition[1])
            )
            return next(holding, sections[-1])
        return (
            sections[1]
            if value < 0 and len(sections) > 1
            else sections[2]
            if not value and len(sections) > 2
            else sections[0]
        )

    def around(self, text: str) -> str:
        """A text cell with what its format adds."""
        section = self._for_text
        if section is None or not text:
            return text
        at = section.of("whole")[0]
        return section.text(0, at) + text + section.text(at)

    def dated(self, days: float, epoch: datetime.datetime) -> datetime.datetime | str:
        """Typing 12-3 makes a date. Under the format `m-d` it still shows as it was typed."""
        moment = epoch + datetime.timedelta(days=min(max(days, 0), 2_900_000))
        if match := re.fullmatch("(m{1,2})-(d{1,2})", "".join(written for _, written in self._for_numbers[0].pieces)):
            return f"{moment.month:0{len(match[1])}}-{moment.day:0{len(match[2])}}"
        return moment


@lru_cache(maxsize=1024)
def format_of(code: str) -> NumberFormat | None:
    """Gives `None` for a format that shows a value as it is."""
    return None if code.lower() in ("", "general", "@", "g/표준") else NumberFormat(code)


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
        """Unrounded, with the scale and the words that the format shows: `23.52 kN`."""
        if not self.format.says_more:
            return float(self)
        section = self.format.section(self)
        places = section.of("digit", "point", "whole")
        if not places or section.text(places[0], places[-1]).strip():
            shown = self.shown()
            return shown if shown.translate(_SIGNS).strip() else float(self)
        scaled = Decimal(repr(float(self))).scaleb(section.power)
        before, after = (
            text.translate(_SIGNS) if self <= 0 else text
            for text in (section.text(0, places[0]), section.text(places[-1]))
        )
        return f"{before}{scaled.normalize():f}{after}".strip() if (before + after).strip() else float(scaled)

    def shown(self) -> str:
        """To the letter, as for an id: `12.10`, `12-3`."""
        section = self.format.section(self)
        point = next(iter(section.of("point")), len(section.pieces))
        digits = section.of("digit")
        before, after = [at for at in digits if at < point], [at for at in digits if at > point]
        number = (
            abs(Decimal(repr(float(self))))
            .scaleb(section.power)
            .quantize(Decimal(1).scaleb(-len(after)), context=_WIDE)
        )
        whole, _, decimals = f"{number:{',' if section.grouped else ''}f}".partition(".")
        whole, decimals = whole.lstrip("0"), decimals.rstrip("0")
        shown = [f"{abs(self):.15g}" if kind == "whole" else written for kind, written in section.pieces]
        for at in reversed(before):
            cut = 0 if at == before[0] else -1
            shown[at], whole = whole[cut:] or shown[at].strip("#?"), whole[:cut]
        for place, at in enumerate(after):
            shown[at] = decimals[place : place + 1] or shown[at].strip("#?")
        sign = "-" if self < 0 and section is self.format.section(1) else ""
        return sign + ("" if before or not after else whole) + "".join(shown).strip()
