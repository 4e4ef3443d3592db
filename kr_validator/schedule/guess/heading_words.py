"""This takes a heading apart into its words, and looks them up in the vocabulary's two lists."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from kr_validator.design.quantities import is_unit
from kr_validator.schedule.extract.headings import unit_in
from kr_validator.schedule.layout import ColumnChoice
from kr_validator.schedule.vocabulary import TEXTS_REMEMBERED, expanded, pattern, plain, vocabulary

_BRACKETED = re.compile(r"[(\[<]([^()\[\]<>]*)[)\]>]")
_A_SYMBOL = re.compile(r"(?<![A-Za-z°])([TC]|n|^M)\W*$")
_LONGEST = 120


class Words(NamedTuple):
    text: str
    """These are its levels with `/` between them, without spaces, punctuation, unit, leg or side."""
    unit: str = ""
    leg: Literal["upper", "lower", "lower_first"] | None = None
    side: str = ""
    """This level tells it from a like column beside it."""
    is_former: bool = False
    """It stands under a word for the design before a change."""


@cache
def expression(source: str) -> re.Pattern[str]:
    return re.compile(expanded(source, vocabulary("headings")["parts"]))


def heading_pattern(name: str) -> re.Pattern[str]:
    """Gives one of the vocabulary's patterns for headings, or one of their parts."""
    return expression(vocabulary("headings").get(name) or f"<{name}>")


@lru_cache(maxsize=TEXTS_REMEMBERED)
def words_of(levels: tuple[str, ...], unit: str = "") -> Words:
    """`unit` is what a row of units says of the column."""
    texts, units = zip(*map(_without_unit, levels), strict=True)
    unit = unit_in(unit) or next(filter(None, reversed(units)), "")
    side = next((text for text in texts if len(texts) > 1 and heading_pattern("side").fullmatch(text)), "")
    text, leg = _without_leg("/".join(text for text in texts if text not in ("", side)))
    if former := heading_pattern("former").match(text):
        text = text[former.end() :].lstrip("/")
    if numbered := heading_pattern("numbered_guy").match(text):
        text, side = f"guy/{text[numbered.end() :].lstrip('/')}".rstrip("/"), next(filter(None, numbered.groups()))
    return Words(text, unit, leg, side, bool(former))


def _without_unit(level: str) -> tuple[str, str]:
    level = level if len(level) <= _LONGEST else f"{level[:_LONGEST]} etcetera"  # so that it is not listed
    level = pattern("a_leg_in_brackets").sub(lambda leg: f" {vocabulary('headings')['legs'][leg[1]]}", level)
    text, unit = plain(pattern("a_symbol_first").sub(r"\2 \1", level)), ""
    for inside in _BRACKETED.findall(text):
        parts = [inside, *re.split(r"[,+ ]", inside)]
        found = next((one for one in parts if one and unit_in(pattern("for_each_wire").sub("", one))), None)
        if found and not (found in "tc" and re.search(rf"[(\[<]\s*{found.upper()}\s*[)\]>]", level)):
            unit = unit_in(pattern("for_each_wire").sub("", found)) or ""
            left = "".join(inside.rsplit(found, 1))
            if pattern("for_each_wire").search(found):
                left += "perwire"
            text = text.replace(f"{inside})", f"{left})").replace(f"{inside}]", f"{left}]").replace(f"<{inside}>", left)
    if not unit and not _A_SYMBOL.search(level):
        text, unit = _without_a_last_unit(text)
    return re.sub(r"[\W_]", "", text), unit


def _without_a_last_unit(text: str) -> tuple[str, str]:
    last = pattern("a_last_word").search(text)
    if last and is_unit(last[0]) and not text[: last.start()][-1:].isdigit():
        return text[: last.start()], last[0]
    return text, ""


def _without_leg(text: str) -> tuple[str, Literal["upper", "lower", "lower_first"] | None]:
    if heading_pattern("lower_first").search(text):
        return text, "lower_first"
    text = heading_pattern("both_legs").sub("", text)
    legs: list[Literal["upper", "lower"]] = [leg for leg in ("upper", "lower") if heading_pattern(leg).search(text)]
    if len(legs) != 1:
        return text.strip("/"), None
    return re.sub("/+", "/", heading_pattern(legs[0]).sub("", text)).strip("/"), legs[0]


@cache
def _entries(name: str) -> list[tuple[str, tuple[ColumnChoice, ...]]]:
    pairs = (pair for entry in vocabulary("headings")[name] for pair in entry.items())
    return [(source, tuple(map(_meaning, meanings.split(" | ")))) for meanings, source in pairs]


def _meaning(written: str) -> ColumnChoice:
    means, *keys = written.split()
    others = dict(key.split("=") for key in keys)
    basis = "guess" if "doubt" in others else "sure"
    return ColumnChoice.model_validate({"basis": basis, "heading": "", "means": means, **others})


@lru_cache(maxsize=TEXTS_REMEMBERED)
def _on_the_list(text: str) -> tuple[ColumnChoice, ...]:
    whole = text.replace("/", "")
    if heading_pattern("pull_under_a_guy").fullmatch(text):  # it may be the wires' or the guy's own
        return ()
    return next((meanings for source, meanings in _entries("listed") if expression(source).fullmatch(whole)), ())


def listed(levels: tuple[str, ...]) -> Sequence[ColumnChoice]:
    """Gives the meanings of a heading that is on the closed list. One in two languages must say the same in both."""
    if found := _on_the_list(words_of(levels).text):
        return found
    halves = list(_in_each_language(levels))
    korean = _on_the_list(words_of(halves[0]).text) if halves else ()
    english = (_on_the_list(words_of(halves[1]).text) or likely(halves[1])) if korean else ()
    return korean if english and _gist(korean[0]) == _gist(english[0]) else ()


def _gist(column: ColumnChoice) -> tuple[object, ...]:
    return column.means, column.use, column.measured_from, column.force


def _in_each_language(levels: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """Gives the Korean and then the English, if each level has both."""
    orders = (pattern("korean_then_english"), pattern("english_then_korean"))
    parts = [next(filter(None, (one.fullmatch(level[:_LONGEST]) for one in orders)), None) for level in levels]
    if all(parts):
        yield from (tuple(part[half] for part in parts if part) for half in ("ko", "en"))


@lru_cache(maxsize=TEXTS_REMEMBERED)
def likely(levels: tuple[str, ...]) -> Sequence[ColumnChoice]:
    """Gives the meanings that a heading's words suggest."""
    korean = next(_in_each_language(levels), None)
    if korean and (found := _on_the_list(words_of(korean).text)):
        return found
    text = words_of(korean or levels).text
    return next((meanings for source, meanings in _entries("likely") if expression(source).search(text)), ())


def names_a_column(text: str) -> bool:
    is_a_label = len(text) < 50 and ":" not in text.partition("(")[0]
    return is_a_label and bool(listed((text,)) or likely((text,)) or words_of((text,)).leg)


def names_the_poles(text: str) -> bool:
    return len(text) < 30 and any(one.means == "pole.id" and one.basis == "sure" for one in listed((text,)))


def without_units(text: str) -> str:
    return _BRACKETED.sub(lambda found: found[0] if unit_in(found[1]) is None else "", text)
