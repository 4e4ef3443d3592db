"""Choices, yes and no, and materials, in Korean or English and however they are spaced or capitalised."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import get_args

from kr_validator.design.layout import FIELDS, PROVISOS
from kr_validator.design.package import Wire
from kr_validator.language.clauses import selects
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import Message, entries, suggestion

_DASHES = str.maketrans("‐‑‒–—―−", "-------")
_STRAND = re.compile(r"(?:아연도)?(?:강연선|strand)?(?:st|강연선|strand)([0-9.]+)(?:mm2|sq)?(?:strand)?")
_ROD = re.compile(r"(?:아연도)?(?:(?:강봉|환봉|rod)[φøф⌀∅]?|[φøф⌀∅])([0-9.]+)(?:mm)?(?:강봉|환봉|rod)?")


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    return re.sub(r"[\s_\-.·\u200b\ufeff]", "", unicodedata.normalize("NFKC", text).casefold())


def same_id(text: str) -> str:
    """Ids and type names that differ only in case, spaces or the kind of dash are one."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().translate(_DASHES).split())


@cache
def spellings(area: str, key: str) -> frozenset[str]:
    """Every accepted way to write an entry of `fields` or `values`: its two names, and those in `synonyms`."""
    lists = [*entries(area).get(key, {}).values(), *entries("synonyms").get(f"{area}.{key}", {}).values()]
    return frozenset(folded(name) for names in lists for name in names.split(",") if name.strip())


def is_none(text: str) -> bool:
    return folded(text) in spellings("values", "none")


@lru_cache(maxsize=256)
def flag(text: str) -> bool:
    for answer, key in ((True, "yes"), (False, "no")):
        if folded(text) in spellings("values", key):
            return answer
    raise Unreadable("package.not_yes_or_no", value=quoted(text))


@lru_cache(maxsize=1024)
def choice(text: str, field: str) -> str:
    choices, typed = FIELDS[field].choices, folded(text)
    for value in choices:
        if typed == folded(value) or typed in spellings("values", f"{field}.{value}"):
            return value
    names = [name for value in choices for name in (value, *entries("values")[f"{field}.{value}"].values())]
    known = [Message("package.choice", name=Message(f"values.{field}.{value}"), value=value) for value in choices]
    raise Unreadable("package.unknown_choice", value=quoted(text), known=known, hint=suggestion(text, names))


@lru_cache(maxsize=256)
def material(text: str) -> str:
    typed = re.sub(r"(?<![0-9])[\s_-]+|[\s_-]+(?![0-9])|\^", "", unicodedata.normalize("NFKC", text).casefold())
    if folded(text) in spellings("values", "leg.material.other"):
        return "other"
    for family, pattern in (("st", _STRAND), ("rod", _ROD)):
        if (match := pattern.fullmatch(typed)) and re.fullmatch(r"[1-9][0-9]{0,3}(\.[0-9]{1,2})?", match[1]):
            return f"{family}{float(match[1]):g}"
    raise Unreadable("package.unknown_material", value=quoted(text))


def size(text: str, field: str) -> str:
    """Of a bolt, a block or a foundation."""
    typed = "".join(unicodedata.normalize("NFKC", text).upper().split())
    if field == "bolt.size":
        if (name := typed.replace("-", "")) not in FIELDS[field].choices:
            raise Unreadable("package.no_such_bolt", value=quoted(text))
        return name
    if match := re.fullmatch(r"([1-9][0-9]?(?:\.[0-9]{1,2})?)(?:톤|TON|TF?)(?:계|용|급|CLASS)?", typed):
        return f"{float(match[1]):g}톤계"
    return choice(text, field)


def wire(text: str) -> str | None:
    """A built-in wire, by its exact size."""
    typed = re.sub("(mm2|sq)$", "", folded(text))
    return next((name for name in get_args(Wire) if folded(name) == typed and "." not in text), None)


def proviso(text: str) -> str:
    for clause in PROVISOS:
        if selects(text, clause) and selects(clause, text):
            return clause
    raise Unreadable("package.no_proviso", clause=quoted(text), known=PROVISOS)
