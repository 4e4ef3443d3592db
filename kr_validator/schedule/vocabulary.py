"""This loads the words of the code and of the trade from `reports/vocabulary/`, and finds them in a text."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from kr_validator.language.parsed import as_text
from kr_validator.shipped import REPORTS

_LETTERS = re.compile(r"[^\W\d_]+")
_LONGEST = 2000
TEXTS_REMEMBERED = 65_536
"""Headings are gone through several times, so a cache of them must hold more than a sheet has columns."""


@cache
def vocabulary(name: str) -> Any:
    return as_text((REPORTS / "vocabulary" / f"{name}.yaml").read_bytes())


def expanded(source: str, parts: Mapping[str, str]) -> str:
    """In a vocabulary's pattern, spaces do not count and `<name>` stands for the pattern of that name."""
    return re.sub(
        r"(?<!\?P)<([a-z_]+)>", lambda name: f"(?:{expanded(parts[name[1]], parts)})", "".join(source.split())
    )


@cache
def pattern(name: str) -> re.Pattern[str]:
    """Gives one of the patterns in `patterns.yaml`."""
    patterns = vocabulary("patterns")
    return re.compile(expanded(patterns[name], patterns), re.IGNORECASE | re.DOTALL)


def _words_in(words: str) -> list[str]:
    return [word.strip() for word in words.split(", ")]


@lru_cache(maxsize=TEXTS_REMEMBERED)
def plain(text: str) -> str:
    """Gives lower case and ordinary letters, with no space but between two Latin words or two numbers."""
    spaced = " ".join(text.split())
    spaced = spaced if len(spaced) <= _LONGEST else f"{spaced[:_LONGEST]} etcetera"  # so that it is not understood
    text = unicodedata.normalize("NFKC", spaced.replace("\N{HANGUL LETTER ARAEA}", "·")).casefold()
    text = re.sub("[øф⌀∅ϕ]|%%c", "φ", re.sub(r"(?<=[\d)mt])\s*[x*]\s*(?=[\dφhlt(.])", "×", text))
    return re.sub(r"(?<![a-z\d]) | (?![a-z\d])", "", text)


class Found(NamedTuple):
    meanings: tuple[str, ...]
    """They come in the order of the text."""
    rest: str
    """This is the text, with a space for each word that was found."""

    @property
    def unknown(self) -> list[str]:
        """These are the words that are left. A lone Latin or Greek letter is a symbol, and no word."""
        return [word for word in _LETTERS.findall(self.rest) if len(word) > 1 or word > "\u3000"]


class Lexicon:
    """A lexicon holds words with their meanings. The longest word wins."""

    def __init__(self, *groups: Mapping[str, str], fillers: Iterable[str] = ()) -> None:
        self._meanings: dict[str, list[str]] = {plain(word): [] for words in fillers for word in _words_in(words)}
        for group in groups:
            for meaning, words in group.items():
                for word in _words_in(words):
                    self._meanings.setdefault(plain(word), []).append(meaning)
        self._pattern = re.compile("|".join(map(_bounded, sorted(self._meanings, key=len, reverse=True))))

    def scan(self, text: str) -> Found:
        """Takes a text that is already `plain`."""
        meanings = [meaning for word in self._pattern.findall(text) for meaning in self._meanings[word]]
        return Found(tuple(meanings), self._pattern.sub(" ", text))


def _bounded(word: str) -> str:
    def edge(char: str, look: str) -> str:
        if "a" <= char <= "z":
            return f"(?{look}[a-z])"
        return rf"(?{look}[\d.×])" if char.isdigit() else ""

    return edge(word[0], "<!") + re.escape(word) + edge(word[-1], "!")
