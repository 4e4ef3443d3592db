"""The words of the code and of the trade, from `reports/vocabulary/`, and finding them in a text."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from kr_validator.language.parsed import as_text
from kr_validator.shipped import REPORTS

_LETTERS = re.compile(r"[^\W\d_]+")


@cache
def vocabulary(name: str) -> Any:
    return as_text((REPORTS / "vocabulary" / f"{name}.yaml").read_bytes())


def listed(words: str) -> list[str]:
    return [word.strip() for word in words.split(", ")]


def plain(text: str) -> str:
    """Lower case, ordinary letters, and no space but between two Latin words or two numbers."""
    text = unicodedata.normalize("NFKC", text[:300].replace("ㆍ", "·")).casefold()
    text = re.sub("[øф⌀∅ϕ]", "φ", re.sub(r"(?<=[\d)mt])\s*[x*]\s*(?=[\dφhlt(.])", "×", text))
    return re.sub(r"(?<![a-z\d]) | (?![a-z\d])", "", " ".join(text.split()))


class Found(NamedTuple):
    meanings: tuple[str, ...]
    """In the order of the text."""
    rest: str
    """The text, with a space for each word that was found."""

    @property
    def unknown(self) -> list[str]:
        """A lone Latin or Greek letter is a symbol, not a word."""
        return [word for word in _LETTERS.findall(self.rest) if len(word) > 1 or word >= "가"]


class Lexicon:
    def __init__(self, *groups: Mapping[str, str], fillers: Iterable[str] = ()) -> None:
        self._meanings: dict[str, list[str]] = {plain(word): [] for words in fillers for word in listed(words)}
        for group in groups:
            for meaning, words in group.items():
                for word in listed(words):
                    self._meanings.setdefault(plain(word), []).append(meaning)
        self._pattern = re.compile("|".join(map(_bounded, sorted(self._meanings, key=len, reverse=True))))

    def scan(self, text: str) -> Found:
        """Of a text that is already `plain`."""
        meanings = [meaning for word in self._pattern.findall(text) for meaning in self._meanings[word]]
        return Found(tuple(meanings), self._pattern.sub(" ", text))


def _bounded(word: str) -> str:
    def edge(char: str, look: str) -> str:
        return f"(?{look}[a-z])" if "a" <= char <= "z" else rf"(?{look}[\d.×])" if char.isdigit() else ""

    return edge(word[0], "<!") + re.escape(word) + edge(word[-1], "!")
