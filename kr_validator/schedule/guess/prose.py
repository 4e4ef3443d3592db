"""This reads what a workbook says in words about its units, and what its angles and heights are measured from."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kr_validator.design.quantities import measures
from kr_validator.schedule.vocabulary import pattern, plain

_LONGEST = 600


class Note(NamedTuple):
    """A note is a text that is no heading and no figure."""

    text: str
    sheet: str
    row: int
    at: str
    column: int | None = None
    """It is a comment on a cell of this column."""
    is_of_a_row: bool = False
    """It stands in a row of data, and so is likely about one pole."""
    is_about_it: bool = False
    """It is a comment in the very column that is being settled."""


class Prose:
    """This holds all notes of a workbook, sorted once by what they may be needed for."""

    def __init__(self, notes: Sequence[Note]) -> None:
        self.on_measures = [note for note in notes if _is_on_measures(note) or on_the_order([note])]
        loose = [note for note in notes if not note.is_of_a_row]
        self.with_figures = [x for x in loose if pattern("degrees").search(x.text) or pattern("force").search(x.text)]
        self._rows: dict[str, dict[int, list[Note]]] = defaultdict(dict)
        for note in loose:
            self._rows[note.sheet].setdefault(note.row, []).append(note)

    def on(self, sheet: str) -> list[Note]:
        return [note for notes in self._rows[sheet].values() for note in notes]

    def above(self, sheet: str, row: int, most: int) -> list[Note]:
        """Gives the notes in the rows just above one, the nearest first."""
        return [
            note for up in range(1, most + 1) for note in self._rows[sheet].get(row - up, ()) if note.column is None
        ]


def clauses(text: str) -> Iterator[str]:
    return (plain(clause) for clause in pattern("clause_end").split(text[:_LONGEST]) if clause and clause.strip())


def is_wordy(text: str) -> bool:
    """Tells whether a text has more words than a heading of a small table would."""
    return sum(len(word) > 1 for word in text.split()) > 2


def may_matter(text: str) -> bool:
    """Tells quickly whether a text could speak of a unit or a datum."""
    return len(text) > 3 and bool(pattern("on_measures").search(text))


def is_on_units(text: str) -> bool:
    if not may_matter(text):
        return False
    units = [found[0] for found in pattern("unit_in_prose").finditer(plain(text[:_LONGEST]))]
    return any(unit not in ("m", "n") for unit in units) or bool(units and pattern("says_unit").search(text))


def units_in(notes: Sequence[Note], unit: str) -> list[str]:
    """Gives the units of one dimension that the notes name."""
    found = (one[0] for note in notes for one in pattern("unit_in_prose").finditer(plain(note.text[:_LONGEST])))
    return list(dict.fromkeys(one for one in found if measures(one, unit)))


def on_units(notes: Sequence[Note], unit: str) -> list[Note]:
    return [note for note in notes if not note.is_of_a_row and is_on_units(note.text) and units_in([note], unit)]


def datum_of_angles(note: Note) -> str:
    """Gives `pole`, `ground` or `unclear`; or nothing if the note does not say what an angle is measured from."""
    said = set()
    for clause in clauses(note.text):
        if not (note.is_about_it or pattern("of_an_angle").search(clause)):
            continue
        clause = pattern("not_the_pole").sub("", clause)
        pole, ground = pattern("the_pole").search(clause), pattern("ground").search(clause)
        if ground:
            said.add("unclear" if pole and pole.start() < ground.start() else "ground")
        elif pole or pattern("some_datum").search(clause):
            said.add("pole" if pole and not pattern("complement").search(clause) else "unclear")
    return next((datum for datum in ("ground", "unclear", "pole") if datum in said), "")


def _saying(notes: Sequence[Note], subject: str, claim: str) -> list[Note]:
    def says(note: Note, clause: str) -> bool:
        return bool((note.is_about_it or pattern(subject).search(clause)) and pattern(claim).search(clause))

    return [note for note in notes if any(says(note, clause) for clause in clauses(note.text))]


def on_heights(notes: Sequence[Note]) -> list[Note]:
    """Gives the notes by which a height may not be from the ground."""
    return _saying(notes, "of_a_height", "the_rail")


def on_each_wire(notes: Sequence[Note]) -> list[Note]:
    """Gives the notes by which a tension may be that of each wire."""
    return _saying(notes, "of_a_force", "for_each_wire")


def on_the_order(notes: Sequence[Note]) -> list[Note]:
    """Gives the notes by which the lower leg's figure may come first."""
    return [note for note in notes if pattern("lower_comes_first").search(plain(note.text[:_LONGEST]))]


def _is_on_measures(note: Note) -> bool:
    """Tells whether any column's choice could come to rest on this note."""
    if not (may_matter(note.text) or note.column is not None):
        return False
    own = [note._replace(is_about_it=note.column is not None)]
    return bool(
        datum_of_angles(own[0]) or on_heights(own) or on_each_wire(own) or on_units(own, "N") or on_units(own, "m")
    )


def texts_of(notes: Sequence[Note]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(re.sub(r"\s+", " ", note.text)[:_LONGEST] for note in notes))
