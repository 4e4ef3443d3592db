"""What a column means, from the words of its whole heading stack."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from kr_validator.design.quantities import is_unit, measures
from kr_validator.schedule.vocabulary import Lexicon, plain, vocabulary

WIRES = ("catenary", "contact", "messenger", "feeder", "negative_feeder", "protective_wire")
"""The most demanding first."""
_COUNTED_IN = re.compile(r"개소|개|조|본|기|식|호|매|등급|ea|set|km|m3|m2|%|φ|mm2/φ|φ/mm2|mm2,φ|φ,mm2|mm2,mm|mm,mm2")
_RESULT_OF = {"worked", "guy", "foundation", "block", "rod", "bolt", "result", "allowed"}
OF_A_SITE = re.compile(
    r"연약|횡단|사면|고가\s*(?:구간|부|교|$|\))|교량\s*(?:구간|부|$|\))|soft|cross|viaduct", re.IGNORECASE
)
_NOT_THE_POLE = {"place", "foundation", "block", "anchor", "rod", "soil", "crossing", "viaduct"}
_BRACKETED = re.compile(r"[(\[<]([^()\[\]<>]*)[)\]>]")


@dataclass(eq=False)
class Column:
    at: int
    heading: str
    means: str
    """One of our own columns, or: serial, label, revision, track, bill, result, quantity, remarks, skipped, unknown."""
    context: str = ""
    """If its cells are phrases, what they are about. `means` is then what a word that we do not know leaves missing."""
    unit: str = ""
    worth: Decimal = Decimal(1)
    """Of the heading's unit, in the package's."""
    words: frozenset[str] = frozenset()
    slot: str = ""
    """The number in `T2`."""
    puzzling: bool = False
    """Its heading has words that we do not know."""
    is_own: bool = False
    from_ground: bool = False
    is_link: bool = False
    """Its cells name the rows of another table."""
    tally: str = ""
    """What a mark in it stands for."""
    prefix: "Column | None" = None
    """Holds the first half of its pole numbers."""
    measure: str = ""
    """For a length from which its field is worked out: the `top` or `foot` elevation, or the `slant` length."""

    @property
    def leg(self) -> int:
        named = [number for number, word in ((1, "upper"), (2, "lower")) if word in self.words]
        if not named and self.slot in ("1", "2") and self.means.startswith(("leg.", "guy.")):
            return int(self.slot)
        return named[0] if len(named) == 1 else 0

    @property
    def is_wind(self) -> bool:
        """On the pole, as a force at the guy's height."""
        return self.means == "load.force_n" and "wind" in self.words

    @property
    def wires(self) -> tuple[str, ...]:
        return tuple(wire for wire in WIRES if wire in self.words)


class Words(NamedTuple):
    """Of one heading."""

    head: str
    words: frozenset[str]
    unit: str
    symbol: str
    slot: str
    unknown: bool
    hedged: bool
    """Its brackets hold something that we do not know."""

    @property
    def says_something(self) -> bool:
        return bool(self.head or self.words or self.unit or self.symbol)


@cache
def _lexicon() -> Lexicon:
    known = vocabulary("headings")
    return Lexicon(known["heads"], known["words"], fillers=[known["fillers"]])


def unit_in(text: str) -> str | None:
    """If the text is nothing but a unit: `[kN]`, `(단위: mm)`, `개소`."""
    unit = re.sub(r"^(단위|units?):?|/(조|본|선|개소)$", "", plain(text).strip("()[]<>"))
    unit = unit.partition("×")[0] if len(set(unit.split("×"))) == 1 else unit
    return unit if is_unit(unit) or _COUNTED_IN.fullmatch(unit) else None


@lru_cache(maxsize=4096)
def words_of(heading: str) -> Words:
    text, unit, asides = plain(heading), "", list[str]()
    for aside in _BRACKETED.findall(text):
        *others, last = aside.split(",") if unit_in(aside) is None else [aside]
        found = None if re.search(r"[(\[<]\s*[TC]\s*[)\]>]", heading) and last in ("t", "c") else unit_in(last)
        unit, asides = found or unit, asides + others + ([] if found else [last])
    text = _BRACKETED.sub(" ", text).strip()
    trailing = re.search(r"(?<![a-z])([a-z°][a-z°/·2]*|톤)$", text)
    if not unit and trailing and is_unit(trailing[0]) and not re.search(r"(?<![A-Za-z])([TC]|n)\W*$", heading):
        text, unit = text[: trailing.start()], trailing[0]
    main, aside = _lexicon().scan(text), _lexicon().scan(" ".join(asides))
    heads = [[word for word in found.meanings if word in vocabulary("headings")["heads"]] for found in (main, aside)]
    head = _head(heads[0]) or (
        "size" if {"across", "along"} <= set(heads[1]) else "" if main.meanings else _head(heads[1])
    )
    symbol = re.search(r"(?<![a-z])(s0|[a-z])(?![a-z])", f"{main.rest} {aside.rest}")
    slot = re.search(r"(?<![\d.s])([1-4])(?![\d.])", f"{main.rest} {aside.rest}")
    words = frozenset(main.meanings + aside.meanings)
    return Words(
        head,
        words,
        unit,
        symbol[1] if symbol else "",
        slot[1] if slot else "",
        bool(main.unknown),
        bool(aside.unknown or "×" in aside.rest),
    )


def _head(heads: list[str]) -> str:
    """Korean and English both put it last. Some words name a column whatever follows them."""
    if {"across", "along"} <= set(heads):
        return "size"
    for strong in ("bill", "result", "track", "wind", "lateral", "grade"):
        if strong in heads:
            return strong
    return heads[-1] if heads else ""


def column_for(at: int, stack: Sequence[str], unit: str) -> Column:
    """`stack` is from the top down."""
    levels = [words_of(text) for text in reversed(stack)]
    unit = unit or next((level.unit for level in levels if level.unit), "")
    words = frozenset().union(*(level.words for level in levels))
    means = _meaning(levels, words, unit)
    means, _, measure = means.partition("@")
    context, _, field = means[1:].partition(" ") if means.startswith("~") else ("", "", means)
    if context in ("guy", "pole", "anchor") and levels[0].head in ("size", "material"):
        field = {"guy": "leg.material", "pole": "pole.section", "anchor": "anchor.size"}[context]
    if field == "leg.wind_n_per_m" and measures(unit, "N") and "guy" not in levels[0].words:
        field = "pole.wind_n_per_m"
    if field == "pole.wind_n_per_m" and unit and not measures(unit, "N/m"):
        field = "pole.pressure_pa" if measures(unit, "Pa") else "load.force_n" if measures(unit, "N") else "unknown"
    slot = next((level.slot for level in levels if level.slot), "")
    if field.startswith("load.") and slot in ("1", "2") and any(x.slot and "guy" in x.words for x in levels[1:]):
        words, slot = words | {"upper" if slot == "1" else "lower"}, levels[0].slot  # under 제1지선
    from_ground = (
        field == "leg.angle_deg"
        and (bool(words & {"level", "ground", "horizontal"}) or "노반" in stack[-1])
        and "pole" not in levels[0].words
    )
    if field == "leg.angle_deg" and {"level", "pole"} <= levels[0].words:
        field = "unknown"
    if (
        ("crossing" in words or levels[0].unknown)
        and "." not in field
        and field not in ("remarks", "serial", "quantity")
    ):
        field = "unknown"
    is_worked_tension = field == "result" and levels[0].head == "tension" and words & _RESULT_OF == {"worked"}
    is_hedged = levels[0].hedged and field.startswith(("load.", "leg.")) and not context
    heading = " / ".join(" ".join(text.split()) for text in stack)
    is_hedged |= field.startswith("load.") and bool(re.search(r"[×*xX]\s*[2-9]|[2-9]\s*[조본](?!\s*일괄)", heading))
    # Unless it says 환산, a wind may not have been brought to the guy's height.
    is_hedged |= field == "load.force_n" and "wind" in words and words.isdisjoint({"sum", "horizontal"})
    is_hedged |= field == "leg.angle_deg" and not from_ground and not levels[0].words.isdisjoint(_NOT_THE_POLE)
    is_hedged |= not field.startswith(("site.", "crossing.", "remarks")) and bool(OF_A_SITE.search(heading))
    return Column(
        at,
        heading,
        field,
        context,
        unit,
        words=words,
        slot=slot,
        puzzling=levels[0].unknown or is_hedged or is_worked_tension,
        from_ground=from_ground,
        measure=measure,
    )


def _meaning(levels: list[Words], words: frozenset[str], unit: str) -> str:
    known, lowest = vocabulary("headings"), levels[0]
    is_the_poles_own = "foundation" in lowest.words and "pole" in words - lowest.words and "guy" not in words
    is_the_poles_own |= {"existing", "pole"} <= words and "guy" not in words and lowest.head in ("", "kind")
    if "former" in words or is_the_poles_own:
        return "label"
    if (
        not lowest.head
        and (named := known["symbols"]["anywhere"].get(lowest.symbol))
        and words & {"foundation", "soil", "ground"}
    ):
        return str(named)
    if not lowest.head and "foundation" in words and (named := known["symbols"]["foundation"].get(lowest.symbol)):
        return str(named)
    head = lowest.head
    if not head and not (
        lowest.words - {*WIRES, "upper", "lower", "sum", "wire", "attached", "anchored", "each", "required", "breaking"}
    ):
        head = next((level.head for level in levels if level.head), "")
        head = (
            known["symbols"]["heads"].get(lowest.symbol, head)
            if head in ("", "size", "kind", "load", "tension")
            else head
        )
    if not head and any(level.head in ("quantity", "bill") for level in levels):
        head = "bill"
    if head in ("", "size", "kind", "material") and unit:
        by_unit = (
            "tension" if measures(unit, "N") else "angle" if measures(unit, "°") else "chainage" if unit == "km" else ""
        )
        head = by_unit or ("bill" if not head and unit in ("개", "ea", "set", "m3", "m2", "본", "조") else head)
    head = "chainage" if head == "distance" and unit == "km" else head
    if not head and (not words or (lowest.unknown and not lowest.words)):
        return "unknown"
    rules, seen = known["meanings"][head or "none"], set[str]()
    for level in levels:
        seen |= level.words
        for condition, means in rules:
            if condition and all(_meets(term, seen) for term in condition.split()):
                return str(means)
    return str(rules[-1][1]) if head or words & {"upper", "lower"} else "unknown"


def _meets(term: str, words: set[str]) -> bool:
    return term[1:] not in words if term.startswith("!") else not words.isdisjoint(term.split("|"))
