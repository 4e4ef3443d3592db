"""Everything a user reads, in Korean and English, from `reports/wording/`.

The key `area.name` is the entry `name` of `area.yaml`. An area is read when it is first needed.
"""

import re
from collections.abc import Iterable
from functools import cache
from typing import Literal

from kr_validator.language.parsed import as_text
from kr_validator.shipped import REPORTS

Language = Literal["ko", "en"]
LANGUAGES: tuple[Language, ...] = ("ko", "en")
_PARTICLE = re.compile(r"(.)([”)]?)(은|이|을|과|)\((는|가|를|와|으)\)")
_RIEUL = 8
_FINALS = dict.fromkeys("2459°㎟m", 0) | dict.fromkeys("178", _RIEUL) | dict.fromkeys("036N", 1)
"""This has the final consonant with which a digit or a unit is spoken: none, ㄹ or another."""


@cache
def entries(area: str) -> dict[str, dict[Language, str]]:
    """One area's wording: name → language → text."""
    found: dict[str, dict[Language, str]] = as_text((REPORTS / "wording" / f"{area}.yaml").read_bytes())
    return found


def say(key: str, lang: Language, /, **values: object) -> str:
    """The wording under `key`, with its {placeholders} filled in."""
    text, has_particle = _wording(key, lang)
    if not values:
        return text
    filled = text.format_map({slot: x if type(x) is str else spell(x, lang) for slot, x in values.items()})
    return _PARTICLE.sub(_particle, filled) if has_particle else filled


@cache
def _wording(key: str, lang: Language) -> tuple[str, bool]:
    area, _, name = key.partition(".")
    text = entries(area)[name][lang]
    return text, bool(_PARTICLE.search(text))


def _particle(match: re.Match[str]) -> str:
    """은(는) becomes 은 after a final consonant and 는 after a vowel. After a Latin letter both stay.

    (으)로 becomes 로 after a vowel or ㄹ, and 으로 after any other consonant.
    """
    last = match[1]
    final = (ord(last) - ord("가")) % 28 if "가" <= last <= "힣" else _FINALS.get(last)
    if final is None:
        return match[0]
    if match[4] == "으":
        return last + match[2] + match[3] + ("" if final in (0, _RIEUL) else "으")
    return last + match[2] + match[3 if final else 4]


class Message:
    """A sentence whose language is chosen later. Its values may be messages, or lists of them."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def text(self, lang: Language) -> str:
        return say(self.key, lang, **self.values)

    def __repr__(self) -> str:
        return f"Message({self.text('en')!r})"


class Worded(Message):
    """A sentence that is already written in each language."""

    def __init__(self, *, ko: str, en: str) -> None:
        super().__init__("", ko=ko, en=en)

    def text(self, lang: Language) -> str:
        return str(self.values[lang])


def spell(value: object, lang: Language) -> object:
    if isinstance(value, Message):
        return value.text(lang)
    if isinstance(value, list | tuple):
        return ", ".join(str(spell(item, lang)) for item in value)
    return value


def suggestion(typed: str, known: Iterable[str], cutoff: float = 0.6) -> Message | str:
    """The nearest known name, as a question; nothing if none is near."""
    from difflib import get_close_matches

    names = {name.casefold(): name for name in known}
    near = get_close_matches(typed[:100].casefold(), names, n=1, cutoff=cutoff)
    return Message("terms.did_you_mean", name=names[near[0]]) if near else ""
