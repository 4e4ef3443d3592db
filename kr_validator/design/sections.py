"""A pole's section, from the way that designers write it: `H-250×250×9×14`, `강관 Φ267.4×6t`."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from kr_validator.language.parsed import as_text
from kr_validator.shipped import REPORTS

Axis = Literal["strong", "weak"]

_NUMBER = r"(?:\d\d?,\d{3}|\d+(?:\.\d+)?)(?![\d.])"
_SIZE = rf"(?:t ?=? ?)?{_NUMBER}(?! ?m(?!m))(?: ?mm)?(?: ?t(?! ?=? ?\d)|l)?"
_LENGTH = rf"(?:[lh] ?=? ?)?{_NUMBER} ?m(?!m)|l ?[=:] ?{_NUMBER}(?: ?mm)?"
_NARROWEST_POLE_MM = 100
_SHORTEST_POLE_MM = 1000
_LONGEST_NAME = 100


class HSection(NamedTuple):
    """In mm."""

    depth: float
    breadth: float
    web: float | None = None
    flange: float | None = None

    @property
    def width(self) -> float:
        return max(self.depth, self.breadth)

    @property
    def can_exist(self) -> bool:
        if self.web is None or self.flange is None:
            return min(self.depth, self.breadth) > 0
        return 0 < self.web < self.breadth and 0 < 2 * self.flange < self.depth


class Pipe(NamedTuple):
    """In mm."""

    width: float
    wall: float | None = None

    @property
    def can_exist(self) -> bool:
        return self.width > 0 and (self.wall is None or 0 < 2 * self.wall < self.width)


class _Word(NamedTuple):
    kind: str
    text: str


@lru_cache(maxsize=256)
def read_section(text: str) -> HSection | Pipe | None:
    """Gives `None` for a mere label, such as a concrete pole's code. A name is understood whole, or not at all."""
    words = _words_of(text)
    kinds = [word.kind for word in words]
    runs = [word.text for word in words if word.kind == "sizes"]
    shapes = {"h", "pipe"}.intersection(kinds)
    if not runs or len(shapes) > 1 or {"strong", "weak"} <= set(kinds):
        return None
    if shapes:
        is_counted = shapes.isdisjoint(kinds[: kinds.index("sizes")])  # as in 2H-250×250, a pair of sections
        return None if is_counted else _h_section(runs) if "h" in shapes else _pipe(runs)
    # The grade of steel tells the shape, if all the sizes are there.
    section = _pipe(runs) if "pipe_steel" in kinds else _h_section(runs) if "plate_steel" in kinds else None
    return section if section and None not in section else None


@lru_cache(maxsize=256)
def named_axis(text: str) -> Axis | None:
    kinds = {word.kind for word in _words_of(text)} if read_section(text) else set()
    return "weak" if "weak" in kinds else "strong" if "strong" in kinds else None


@cache
def _any_word() -> re.Pattern[str]:
    """A name is a row of these words, and of nothing else."""
    patterns = {
        "length": _LENGTH,
        **as_text((REPORTS / "vocabulary" / "sections.yaml").read_bytes()),
        "sizes": rf"{_SIZE}(?: ?[x×*/,-] ?{_SIZE})*",
        "gap": r"[ x×*/,:()\[\]-]",
    }
    return re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in patterns.items()))


def _words_of(text: str) -> list[_Word]:
    """Gives no words at all if any part of the text is not one."""
    typed = re.sub("[‐-―−]", "-", " ".join(unicodedata.normalize("NFKC", text).casefold().split()))
    words = [_Word(found.lastgroup or "", found[0]) for found in _any_word().finditer(typed[:_LONGEST_NAME])]
    return words if "".join(word.text for word in words) == typed else []


def _sizes(runs: list[str]) -> list[list[float]]:
    """Gives the figures of each run, but for a last one that can only be the pole's length in millimetres."""
    sizes = [[float(number.replace(",", "")) for number in re.findall(_NUMBER, run)] for run in runs]
    if sizes[-1][-1] >= _SHORTEST_POLE_MM and sum(map(len, sizes)) > 1:
        sizes[-1].pop()
    return [run for run in sizes if run]


def _h_section(runs: list[str]) -> HSection | None:
    match _sizes(runs):
        case [[depth, breadth, web, flange]] | [[depth, breadth], [web, flange]]:
            return HSection(depth, breadth, web, flange)
        case [[depth, breadth]] | [[depth, breadth, _]]:  # one thickness could be either, or the length
            return HSection(depth, breadth)
        case [[depth]] if depth >= _NARROWEST_POLE_MM:  # H-9 is the name of a type
            return HSection(depth, depth)
    return None


def _pipe(runs: list[str]) -> Pipe | None:
    match _sizes(runs):
        case [[width]] if width >= _NARROWEST_POLE_MM:
            return Pipe(width)
        case [[width, wall]]:
            return Pipe(width, wall)
        case [[width], [wall]] if "t" in runs[1]:
            return Pipe(width, wall)
    return None
