"""How a spreadsheet was read, for every report to show; and what a supplement may teach the reader."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kr_validator.language.wording import Message


class ColumnAccount(NamedTuple):
    letter: str
    heading: str
    """The whole heading stack, as written."""
    meaning: Message
    """What it was read as, with its unit; or why it was not read."""
    is_read: bool


class SheetAccount(NamedTuple):
    name: str
    role: Message
    """A schedule, conditions, types, a cover, hidden and so on."""
    columns: Sequence[ColumnAccount] = ()
    set_aside: Sequence[Message] = ()
    """Titles, dividers, totals, footnotes and struck cells, each with its place."""


class UnknownWord(NamedTuple):
    column: str
    """As `owner.field`."""
    word: str


@dataclass(frozen=True)
class Account:
    sheets: Sequence[SheetAccount] = ()
    unknown_words: Mapping[UnknownWord, int] = field(default_factory=dict)
    """With how many cells have each."""
    unknown_columns: Sequence[str] = ()
    """By their headings."""
    only_guyed_poles: bool = False
    """Then clause 1(1) could not find a pole that lacks its guy."""
    puzzles: Mapping[str, str] = field(default_factory=dict)
    """By the pointer to each value that it left missing, a word that we do not know."""


@dataclass(frozen=True)
class Glossary:
    words: Mapping[UnknownWord, object] = field(default_factory=dict)
    """The value of each word. Words and headings are keyed as `folded`."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """For each heading, one of our own headings to read in its place, or `#` to skip the column."""
