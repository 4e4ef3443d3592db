"""An account says how a spreadsheet was read, for every report to show. A glossary is what a supplement teaches."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kr_validator.language.wording import Message


class ColumnAccount(NamedTuple):
    letter: str
    heading: str
    """This is the whole heading, with all its levels, as it is written."""
    meaning: Message
    """This says what it was read as, with its unit, or why it was not read."""
    is_read: bool


class SheetAccount(NamedTuple):
    name: str
    role: Message
    """The sheet is a schedule, conditions, types, a cover, hidden and so on."""
    columns: Sequence[ColumnAccount] = ()
    set_aside: Sequence[Message] = ()
    """These are titles, dividers, totals, footnotes and struck cells, each with its place."""


class UnknownWord(NamedTuple):
    column: str
    """It is written as `owner.field`."""
    word: str


class Claim(NamedTuple):
    """A claim is the designer's own result for a guy, which is a check on our reading."""

    path: str
    cell: str
    text: str
    factor: float | None = None
    passes: bool | None = None


@dataclass(frozen=True)
class Account:
    sheets: Sequence[SheetAccount] = ()
    only_guyed_poles: bool = False
    """Clause 1(1) could then not find a pole that lacks its guy."""
    puzzles: Mapping[str, str] = field(default_factory=dict)
    """These are the texts that gave no value, by the pointer to each value that they left missing."""
    claims: Sequence[Claim] = ()


@dataclass(frozen=True)
class Glossary:
    """A supplement of 0.3.0 may hold answers on words and columns. They are keyed as `folded`."""

    words: Mapping[UnknownWord, object] = field(default_factory=dict)
    """Each word has its value. One on a site has none here, since it holds only for the poles that are listed."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """Each heading has one of our own to read in its place, or `#` to skip the column."""
    by: str = ""
