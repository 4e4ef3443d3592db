"""Every value that did not come from the designer's file, with who gave it, as a report lists them."""

from collections.abc import Iterator
from typing import NamedTuple

from kr_validator.design.submitted import Design
from kr_validator.files.grid import shown_text
from kr_validator.language.errors import steps_of
from kr_validator.language.wording import Language, Message, say
from kr_validator.schedule.supplement.answers import BASIS, Given, Question, Supplement
from kr_validator.schedule.supplement.questions import Who, who_answers
from kr_validator.schedule.supplement.spelling import applies_to, as_answer, title_of
from kr_validator.schedule.supplement.typed import typed_rows


class Supplied(NamedTuple):
    field: str
    title: str
    value: str
    applies: str
    who: Who
    """This is whose question it was. `by` is the name that was given with the answer, if any."""
    by: str
    place: str
    poles: list[str]
    """These took the value. An answer that filled nothing has none."""
    is_basis: bool


def supplied_values(design: Design, supplement: Supplement | None, lang: Language) -> list[Supplied]:
    if supplement is None:
        return []
    filled = _poles_filled(design)
    return [
        Supplied(
            question.field,
            title_of(question, lang),
            say("supplement.basis.values", lang)
            if question == BASIS and given.value
            else shown_text(as_answer(question.field, given.value, lang)),
            applies,
            who_answers(question),
            given.by,
            given.place.text(lang),
            list(filled.get(given.place, ())),
            question == BASIS and given.value,
        )
        for question, applies, given in _answers(design, supplement, lang)
    ]


def basis_line(supplement: Supplement | None, lang: Language) -> str:
    """Says in one sentence that the examples' basis was taken, and by whom. It is empty if that was not done."""
    if not supplement or not (basis := supplement.basis):
        return ""
    return say("supplement.basis.taken", lang, by=Message("supplement.basis.by", by=basis.by) if basis.by else "")


def _answers(design: Design, supplement: Supplement, lang: Language) -> Iterator[tuple[Question, str, Given]]:
    """What a column or a word means is no value of the design, and the layout lists it."""
    for question, given in supplement.answers.items():
        if question.scope not in ("word", "heading"):
            yield question, applies_to(question, lang), given
    own = (given for cells in supplement.own.values() for given in cells.values())
    for row, given in zip(typed_rows(supplement, design.package, lang), own, strict=True):
        leg = say("supplement.leg", lang, number=row.leg) if row.leg else ""
        yield Question(row.key), " ".join(filter(None, (row.pole, row.guy, leg))), given


def _poles_filled(design: Design) -> dict[Message, dict[str, None]]:
    poles, filled = design.package.poles, dict[Message, dict[str, None]]()
    for path, place in design.supplied.items():
        steps = steps_of(path)
        if steps[1] != "remarks":
            reached = [poles[int(steps[1])]] if steps[0] == "poles" else poles
            filled.setdefault(place, {}).update(dict.fromkeys(pole.id for pole in reached))
    return filled
