"""Answers that are typed one by one, with no workbook in between."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from kr_validator.design.package import Package
from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import Language, Message
from kr_validator.schedule.cells import UNKNOWN
from kr_validator.schedule.supplement.answers import OF_A_LEG, Given, Question, Supplement, Whose
from kr_validator.schedule.supplement.spelling import answer_in, as_answer, is_a_question, is_of_a_row


class Typed(NamedTuple):
    key: str
    """This is a question's key or, where a pole is named, a field as `owner.field`."""
    text: str
    by: str = ""
    pole: str = ""
    guy: str = ""
    leg: int = 0


def with_typed(supplement: Supplement, typed: Iterable[Typed]) -> tuple[Supplement, dict[Typed, Message]]:
    """Gives the supplement with these answers, and the reason for each that could not be taken.

    An empty text takes the earlier answer away. So does one that is not understood, since it was meant to replace it.
    """
    own = {whose: dict(cells) for whose, cells in supplement.own.items()}
    changed, refused = replace(supplement, answers=dict(supplement.answers), own=own), {}
    for one in typed:
        try:
            (_put_in_row if one.pole else _put_answer)(changed, one)
        except Unreadable as error:
            refused[one] = error.cause
    return changed if changed == supplement else replace(changed, name="", sha256=""), refused


def _given(one: Typed, name: str) -> Given | None:
    value = answer_in(one.text, name)
    place = Message("supplement.at_typed")
    return None if value is None else Given(None if value is UNKNOWN else value, place, one.by.strip())


def _put_answer(supplement: Supplement, one: Typed) -> None:
    question = Question.from_key(one.key)
    if not is_a_question(question) or question.scope == "rows":
        raise Unreadable("supplement.by_rows" if question.scope == "rows" else "supplement.no_key")
    for same in [known for known in supplement.answers if known.field == question.field]:
        if same.plain == question.plain:
            del supplement.answers[same]
    if (given := _given(one, question.field)) and given.value is not None:
        supplement.answers[question] = given


def _put_in_row(supplement: Supplement, one: Typed) -> None:
    name, pole = one.key, same_id(one.pole)
    if not is_a_question(Question(name)) or not is_of_a_row(name):
        raise Unreadable("supplement.no_key")
    whose = Whose(pole, same_id(one.guy), one.leg if name.startswith(OF_A_LEG) else 0)
    # A pole has one value, whichever of its guys' rows holds it.
    for other in [key for key in supplement.own if key.pole == pole] if name.startswith("pole.") else [whose]:
        supplement.own.get(other, {}).pop(name, None)
    if given := _given(one, name):
        supplement.own.setdefault(whose, {})[name] = given


def typed_rows(supplement: Supplement, package: Package, lang: Language) -> list[Typed]:
    """Lists the values in which single guys differ, as they would be typed."""
    written = {same_id(name): name for pole in package.poles for name in (pole.id, *(guy.id for guy in pole.guys))}
    return [
        Typed(
            name, shown_text(as_answer(name, x.value, lang)), x.by, written.get(pole, pole), written.get(guy, guy), leg
        )
        for (pole, guy, leg), cells in supplement.own.items()
        for name, x in cells.items()
    ]
