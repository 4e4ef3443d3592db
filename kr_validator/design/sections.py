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
_CONCRETE_CODE = re.compile(r"(\d\d?(?:\.\d)?) ?- ?\d\d ?- ?[a-z] ?\d{3,5}")  # its length, its top in cm, its strength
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
    return _section_of(_words_of(text))


@lru_cache(maxsize=256)
def section_within(text: str) -> HSection | Pipe | None:
    """Gives the section that stands among a label's unknown words. It may raise a doubt, and never gives a figure."""
    runs = _known_runs(text)
    if any(word.kind == "built_up" for run in runs for word in run):
        return None
    return next((section for section in map(_section_of, runs) if section and section.can_exist), None)


@lru_cache(maxsize=256)
def named_length_m(text: str) -> float | None:
    """Gives the pole's whole length, if its section or its concrete pole's code has one."""
    if code := _CONCRETE_CODE.fullmatch(_typed(text)):
        return float(code[1])
    words = next((run for run in _known_runs(text) if _section_of(run)), [])
    figures = [(word.kind, _figures(word.text)[-1]) for word in words if word.kind in ("length", "sizes")]
    lengths = [
        x / 1000 if x >= _SHORTEST_POLE_MM else x for kind, x in figures if kind == "length" or x >= _SHORTEST_POLE_MM
    ]
    return max(lengths, default=None)


@lru_cache(maxsize=256)
def named_kinds(text: str) -> tuple[str, ...]:
    """Gives the kinds of pole that a name can be of, or none if it does not tell."""
    if any(word.kind == "tower" for run in _known_runs(text) for word in run):
        return ("tower",)
    return ("steel", "tower") if isinstance(section_within(text), HSection) else ()


def _section_of(words: list[_Word]) -> HSection | Pipe | None:
    kinds = [word.kind for word in words]
    runs = [word.text for word in words if word.kind == "sizes"]
    shapes = {"h", "pipe"}.intersection(kinds)
    if not runs or len(shapes) > 1 or {"strong", "weak"} <= set(kinds) or {"built_up", "tower"} & set(kinds):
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
    words = _known_runs(text)[0]
    return words if "".join(word.text for word in words) == _typed(text) else []


def _known_runs(text: str) -> list[list[_Word]]:
    """Gives the rows of words that stand between what is unknown."""
    runs: list[list[_Word]] = [[]]
    end = 0
    for found in _any_word().finditer(_typed(text)[:_LONGEST_NAME]):
        runs += [[]] if found.start() > end else []
        runs[-1].append(_Word(found.lastgroup or "", found[0]))
        end = found.end()
    return runs


def _typed(text: str) -> str:
    """What cannot be seen is left out, and so is a full stop. Signs that look alike are one."""
    seen = "".join(char for char in unicodedata.normalize("NFKC", text) if unicodedata.category(char) != "Cf")
    return re.sub("[✕✖⨯╳∗]", "×", re.sub("[‐-―−]", "-", " ".join(seen.casefold().split()))).removesuffix(".")


def _figures(text: str) -> list[float]:
    return [float(number.replace(",", "")) for number in re.findall(_NUMBER, text)]


def _sizes(runs: list[str]) -> list[list[float]]:
    """Gives the figures of each run, but for a last one that can only be the pole's length in millimetres."""
    sizes = [_figures(run) for run in runs]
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
