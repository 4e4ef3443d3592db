"""Poles and types as the trade names them in a sentence."""

from functools import lru_cache

from kr_validator.language.wording import Language, say


def pole_name(pole: str, lang: Language) -> str:
    """Gives a pole's number the ending that it has in Korean."""
    return _with_ending("names.pole", pole, lang)


def type_name(name: str, lang: Language) -> str:
    """Says that a name is that of a type, unless the name says so itself."""
    return _with_ending("names.type", name, lang)


@lru_cache(maxsize=1024)
def _with_ending(key: str, name: str, lang: Language) -> str:
    before, _, ending = say(key, lang).partition("{name}")
    already = max((at for at, letter in enumerate(ending, 1) if name.endswith(letter)), default=0)
    return before + name + ending[already:]
