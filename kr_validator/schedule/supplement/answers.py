"""A supplement: the answers to what a schedule leaves open, each with who gave it and where."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from kr_validator.design import words
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Glossary, UnknownWord

OF_THE_SITE = ("site.", "crossing.")
"""Answers on these fields hold only for the poles that the supplement lists."""
OF_THE_PROJECT = ("project.", "conditions.")
OF_A_LEG = ("leg.", "load.", "bolt.")
COLUMN = "column"
"""A supplement of 0.3.0 has this in place of a field where it says what a column means."""
EXAMPLES_BASIS = {"pole.wind_n_per_m": 0.0, "anchor.k": 1.0, "anchor.f": 1.0, "anchor.s0": 1.0}
"""The code's worked examples leave out the wind on the pole, and take each factor of a foundation as 1."""
PARTS_OF = {
    "guy.crossings": ("crossing.over",),
    "guy.anchor": tuple(f"anchor.{name}" for name in ("type", "size", "depth_m", "rod", "d_m", "b_m", "k", "f", "s0")),
}
"""What is asked in place of an object that is absent as a whole. The first says what it is."""


class Question(NamedTuple):
    field: str
    """The field that is asked for, as `owner.field`."""
    scope: str = ""
    """What `name` names: a `section`, `material`, `word`, `heading` or `exception`, or a type of `pole` or `guy`.

    It is empty for a question about all, and `rows` for one that must be answered guy by guy.
    """
    name: str = ""

    @classmethod
    def from_key(cls, key: str) -> "Question":
        return cls(*key.split("|", 2))

    @property
    def key(self) -> str:
        return "|".join(self)

    @property
    def plain(self) -> "Question":
        """Two spellings of one question are equal in this form."""
        return self._replace(
            name=words.folded(self.name) if self.scope in ("word", "heading") else words.same_id(self.name)
        )


BASIS = Question("basis")


def exception_of(clause: str, pole: str, guy: str = "") -> Question:
    """Asks for the reason why a guy, or with no guy a pole, is an exception to a clause."""
    return Question("guy.exceptions" if guy else "pole.exceptions", "exception", f"{clause}|{pole}|{guy}")


class Given(NamedTuple):
    value: Any
    """It is `None` where a guy's own row says that the value is unknown."""
    place: Message
    by: str = ""


class Whose(NamedTuple):
    """The pole, guy or leg that a row of the supplement is about. Ids are as `same_id` gives them."""

    pole: str
    guy: str = ""
    leg: int = 0


@dataclass
class Supplement:
    name: str = ""
    """The name and the hash are those of its file, and empty if it has none."""
    sha256: str = ""
    answers: dict[Question, Given] = field(default_factory=dict)
    own: dict[Whose, dict[str, Given]] = field(default_factory=dict)
    """Each listed pole and guy has an entry, with the values in which it differs from the general answers."""
    notes: list[Given] = field(default_factory=list)
    """Whatever else a person wrote in it is kept, to be quoted to the auditor."""

    @property
    def basis(self) -> Given | None:
        """The answer by which the examples' basis was taken, if it was."""
        given = self.answers.get(BASIS)
        return given if given and given.value else None

    @property
    def glossary(self) -> Glossary:
        answers = [(question.plain, given.value) for question, given in self.answers.items()]
        words = ((q, x) for q, x in answers if q.scope == "word")
        taught = {UnknownWord(q.field, q.name): None if q.field.startswith(OF_THE_SITE) else x for q, x in words}
        return Glossary(taught, {q.name: value for q, value in answers if q.field == COLUMN}, Path(self.name).name)


def on_examples_basis(supplement: Supplement | None, by: str = "") -> Supplement:
    """Takes the basis of the code's examples for whatever neither the schedule nor the supplement gives."""
    supplement = supplement or Supplement()
    if supplement.basis:
        return supplement
    return replace(supplement, answers=supplement.answers | {BASIS: Given(True, Message("supplement.at_basis"), by)})


def supplement_from(file: Any) -> Supplement:
    from kr_validator.schedule.supplement import reading

    return reading.supplement_from(file)
