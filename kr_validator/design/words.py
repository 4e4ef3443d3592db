"""Choices, yes and no, and materials, in Korean or English and however they are spaced or capitalised."""

import re
import unicodedata
from functools import cache, lru_cache

from kr_validator.design.layout import FIELDS, PROVISOS
from kr_validator.language.clauses import selects
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import Message, entries, suggestion

_STRAND = re.compile(r"(?:아연도)?(?:강연선|strand)?(?:st|강연선|strand)([0-9.]+)(?:mm2|sq)?(?:strand)?")
_ROD = re.compile(r"(?:아연도)?(?:(?:강봉|환봉|rod)[φøф⌀∅]?|[φøф⌀∅])([0-9.]+)(?:mm)?(?:강봉|환봉|rod)?")


def folded(text: str) -> str:
    return re.sub(r"[\s_\-.·\u200b\ufeff]", "", unicodedata.normalize("NFKC", text).casefold())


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


def proviso(text: str) -> str:
    for clause in PROVISOS:
        if selects(text, clause) and selects(clause, text):
            return clause
    raise Unreadable("package.no_proviso", clause=quoted(text), known=PROVISOS)
