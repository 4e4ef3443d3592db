"""Holding what each row of a findings workbook shows against its id. Sorting only some columns parts the two."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

from kr_validator.design.subjects import unescaped
from kr_validator.design.words import folded, same_id
from kr_validator.engine.explaining import is_a_part, part_name
from kr_validator.language.errors import InputError
from kr_validator.language.wording import LANGUAGES, Message, say
from kr_validator.rulebook import Rulebook

_SHOWN = 5


class FindingRow(Protocol):
    @property
    def finding(self) -> str: ...
    @property
    def shown(self) -> tuple[str, str, str]:
        """Its pole, its guy and its check."""

    @property
    def place(self) -> Message | None: ...


def refuse_misplaced(rows: Sequence[FindingRow], rulebook: Rulebook) -> None:
    if problems := list(_misplaced([row for row in rows if row.finding], rulebook)):
        raise InputError(*problems[:_SHOWN], Message("audit.row.half_sorted", count=len(problems)))


def _misplaced(rows: Sequence[FindingRow], rulebook: Rulebook) -> Iterator[Message]:
    """A cell that says what belongs to another row's id has moved. One that was only typed over has not."""
    own = [_spellings(row.finding, rulebook) for row in rows]
    anyones = [set().union(*column) for column in zip(*own, strict=True)]
    for row, spellings in zip(rows, own, strict=True):
        cells = zip(map(same_id, row.shown), spellings, anyones, strict=True)
        if any(text in of_any_row and text not in of_this_row for text, of_this_row, of_any_row in cells):
            yield Message("audit.row.misplaced", place=row.place, id=row.finding, shown=list(filter(None, row.shown)))


def _spellings(finding: str, rulebook: Rulebook) -> tuple[set[str], ...]:
    """How a row with this id shows its pole, its guy and its check, in either language."""
    name, pole, guy, part, *_ = [*unescaped(finding), "", "", ""]
    rule = rulebook.rules.get(name)
    pole = "" if name.startswith("reading") and not guy else pole  # a guess has an id of its own in that place
    poles = (pole or say("terms.project", lang) for lang in LANGUAGES)
    guys = (f"{guy} {part_name(part, lang) if is_a_part(part) else part}" for lang in LANGUAGES)
    return _plain(poles), _plain(guys), _plain(rule.title(lang) for lang in LANGUAGES) if rule else set()


def _plain(texts: Iterable[str]) -> set[str]:
    return {same_id(text) for text in texts if folded(text)}
