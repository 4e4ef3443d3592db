"""A pole's section, from the way that designers write it: `H-250×250×9×14`, `강관 Φ267.4×6t`."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_SIZE = r"(?:t=?)?(\d+(?:\.\d+)?)(?:mm)?t?"
_BY = r"[x×*/]"
_LENGTH = r"(?:[x×*,(-]*(?:[lh]=?)?\d+(?:\.\d+)?m\)?)?"
# A grade of steel, an axis, or a length in millimetres.
_BESIDE = re.compile(
    r"(?:ss|sm|shn|stk|sgt|spst?)\d{3}[a-c]?|[강약]축|,?l=[\d,.]+m{0,2}|[x×*-]\d\d?,?\d{3}(?:l|mm)?(?![\d.x×*])"
)
_H = re.compile(rf"(?:h형?강?주?[-:]?)+\(?{_SIZE}(?:{_BY}{_SIZE}(?:{_BY}{_SIZE})??(?:{_BY}{_SIZE})??)?\)?{_LENGTH}")
_ROUND = r"(?:(?:원형)?강관주?|(?:steel)?pipe|chs|[pφøф⌀∅○◯])[-:]?"
_PIPE = re.compile(rf"(?:{_ROUND})+\(?{_SIZE}(?:[x×*/,-]{_SIZE})??\)?{_LENGTH}")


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


@lru_cache(maxsize=256)
def read_section(text: str) -> HSection | Pipe | None:
    """`None` for a label that we cannot work from, such as a concrete pole's code. A pole's length is passed over."""
    typed = re.sub("[‐-―−]", "-", "".join(unicodedata.normalize("NFKC", text[:100]).casefold().split()))
    implied = "φ" if re.search("stk|sgt|sps", typed) else "h" if re.search(r"(ss|sm|shn)\d{3}", typed) else ""
    typed = re.sub(r"[(),]", "", _BESIDE.sub("", typed)).lstrip("-:")
    if typed[:1].isdigit() and len(re.findall(_BY, typed)) in ((1, 2) if implied == "φ" else (3, 4)):
        typed = implied + typed  # the grade of steel tells the shape
    if match := _H.fullmatch(typed):
        sizes = [float(size) for size in match.groups() if size]
        if len(sizes) == 4:
            return HSection(*sizes)
        return HSection(sizes[0], sizes[min(1, len(sizes) - 1)])  # one thickness could be either, or the length
    if match := _PIPE.fullmatch(typed):
        return Pipe(float(match[1]), float(match[2]) if match[2] else None)
    return None
