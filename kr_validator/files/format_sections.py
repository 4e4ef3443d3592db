"""The grammar of a number format's code: its sections, and the pieces of each."""

import operator
import re
from typing import NamedTuple

GENERAL = ("general", "g/표준")
"""Korean Excel writes its own word for General into some files."""

_TOKEN = re.compile(rf'"[^"]*"?|\[[^\]]*\]?|[\\_*!].?|{"|".join(GENERAL)}|am/pm|a/p|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *([-+]?(?:\d+\.?\d*|\.\d+))\]")
_DATE = re.compile(r"[ymdhs]|\[(h+|m+|s+)\]|am/pm|a/p", re.IGNORECASE)
_FRACTION = re.compile(r"[?#0]/[?#\d]")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_COMPARE |= {"=": operator.eq, "<>": operator.ne}
_DIGITS = ("0", "#", "?")
_LONGEST_CODE = 255

Piece = tuple[str, str]


class FormatSection(NamedTuple):
    pieces: tuple[Piece, ...]
    """Each is `text`, `digit`, `point`, `whole` (General or @) or `date`, with what was written."""
    condition: tuple[str, float] | None
    power: int
    """The value is shown times ten to this power."""
    grouped: bool

    def of(self, *kinds: str) -> list[int]:
        return [at for at, (kind, _) in enumerate(self.pieces) if kind in kinds]

    def text(self, start: int = 0, end: int | None = None) -> str:
        return "".join(written for kind, written in self.pieces[start:end] if kind == "text")

    def takes(self, value: float, place: int, count: int) -> bool:
        """Among sections with conditions, one with none takes the rest. Only the second of three is for negatives."""
        if self.condition:
            return bool(_COMPARE[self.condition[0]](value, self.condition[1]))
        return value > 0 if place == 0 else value < 0 if (place, count) == (1, 3) else True


def sections_of(code: str) -> list[FormatSection]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [_section(_without_rounding(tokens)) for tokens in sections]


def _without_rounding(tokens: list[str]) -> list[str]:
    """A fraction or an exponent only rounds the number, so General stands in for it."""
    has_exponent = any(token.lower() in ("e+", "e-") for token in tokens)
    numeric = [at for at, token in enumerate(tokens) if token in _DIGITS or token.isdigit()]
    if numeric and (has_exponent or _FRACTION.search("".join(token[0] for token in tokens))):
        return [*tokens[: numeric[0]], "General", *tokens[numeric[-1] + 1 :]]
    return tokens


def _section(tokens: list[str]) -> FormatSection:
    pieces: list[Piece] = []
    condition, power, grouped = None, 2 * tokens.count("%"), False
    for at, token in enumerate(tokens):
        if match := _CONDITION.fullmatch(token):
            condition = match[1], float(match[2])
        elif token == "," and pieces and pieces[-1][0] in ("digit", "point"):
            following = next((later for later in tokens[at:] if later != ","), "")
            grouped, power = (True, power) if following in _DIGITS else (grouped, power - 3)
        elif token == "." and ("point", ".") not in pieces:
            pieces.append(("point", token))
        elif piece := _piece(token):
            pieces.append(piece)
    if any(kind in ("digit", "whole") for kind, _ in pieces) and ("date", "s") not in pieces:
        pieces = [("text" if kind == "date" else kind, written) for kind, written in pieces]  # `0.0 m`, unquoted
    return FormatSection(tuple(pieces), condition, power, grouped)


def _piece(token: str) -> Piece | None:
    """Gives `None` for what shows nothing: a colour, a locale, or padding."""
    if token.startswith("[$"):  # a currency, with its locale after a dash
        return ("text", symbol) if (symbol := token[2:].rstrip("]").partition("-")[0]) else None
    if _DATE.fullmatch(token):
        return "date", token.lower()
    if token[0] in "[_*":
        return None
    if token in _DIGITS:
        return "digit", token
    if token.lower() in ("@", *GENERAL):
        return "whole", token
    return "text", token.strip('"') if token[0] == '"' else token[-1]
