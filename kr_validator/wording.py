"""Everything a user reads, in Korean and English, from `reports/wording/`.

The key `area.name` is the entry `name` of `area.yaml`. An area is read when it is first needed.
"""

from collections.abc import Iterable
from functools import cache
from typing import Literal

import yaml

from kr_validator.shipped import REPORTS

Language = Literal["ko", "en"]
LANGUAGES: tuple[Language, ...] = ("ko", "en")


@cache
def entries(area: str) -> dict[str, dict[Language, str]]:
    """One area's wording: name → language → text."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # every scalar stays text
    found: dict[str, dict[Language, str]] = yaml.load((REPORTS / "wording" / f"{area}.yaml").read_bytes(), loader)
    return found


def say(key: str, lang: Language, /, **values: object) -> str:
    """The wording under `key`, with its {placeholders} filled in."""
    area, _, name = key.partition(".")
    text = entries(area)[name][lang]
    return text.format_map({slot: spell(value, lang) for slot, value in values.items()}) if values else text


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
