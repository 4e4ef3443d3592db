"""An answer as a person writes it, and the value that it stands for."""

from typing import Any

from kr_validator.design import words
from kr_validator.design.layout import FIELDS, PROVISOS
from kr_validator.design.quantities import factor
from kr_validator.design.values import plain_value
from kr_validator.files.grid import shown_text
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import field_name, unit_of, value_name
from kr_validator.language.names import type_name
from kr_validator.language.wording import Language, say
from kr_validator.schedule.cells import UNKNOWN, cell_content
from kr_validator.schedule.columns import heading_of, likely_heading, own_heading
from kr_validator.schedule.meanings import NONE, understood
from kr_validator.schedule.supplement.answers import BASIS, COLUMN, OF_A_LEG, OF_THE_PROJECT, OF_THE_SITE, Question
from kr_validator.schedule.writing.choices import choices

_NAMES = ("pole.type", "guy.type", "load.type")
_READ_AS = {BASIS.field: "pole.strut", "pole.exceptions": "load.name", "guy.exceptions": "load.name"}
"""These answers are read as a field of the same kind is: a yes or no, or free text."""


def is_of_a_row(name: str) -> bool:
    """Tells whether a guy's own row may hold this field."""
    return name.startswith(("pole.", "guy.", "anchor.", *OF_THE_SITE, *OF_A_LEG)) and name not in _NAMES


def is_a_question(question: Question) -> bool:
    name = question.field
    if name.endswith(".exceptions"):
        return name in FIELDS and question.scope == "exception" and question.name.partition("|")[0] in PROVISOS
    if name in (COLUMN, BASIS.field):
        return name == COLUMN or question == BASIS
    return name in FIELDS and (FIELDS[name].holds != "parts" or name == "leg.bolt")


def answer_in(written: object, name: str, unit: str = "") -> object:
    """Gives the value of an answer, `None` if nothing is written, or `UNKNOWN`. `unit` is that of its heading."""
    if name.endswith(".exceptions") and _gives_no_reason(str(written)):
        return None
    name = _READ_AS.get(name, name)
    content = cell_content(written, name)
    if content is None or content is UNKNOWN:
        return content
    text = shown_text(content)
    if name == COLUMN:
        return _heading_in(text)
    if name == "leg.bolt" and text[:1] in "Mm":
        return words.size(text, "bolt.size")
    if unit and name in FIELDS and FIELDS[name].holds == "number":
        return plain_value(name, content, factor(unit, unit_of(name)))
    return understood(content, name)


def _gives_no_reason(text: str) -> bool:
    return words.is_none(text) or words.folded(text) in words.spellings("values", "unknown")


def _heading_in(text: str) -> str:
    if text == "#" or words.folded(text) in words.spellings("supplement", "skip"):
        return "#"
    if own_heading(text) is None:
        raise Unreadable("supplement.no_such_heading", value=quoted(text), hint=likely_heading(text))
    return text


def as_answer(name: str, value: Any, lang: Language) -> str | float:
    if name == COLUMN:
        return say("supplement.skip", lang) if value == "#" else str(value)
    if value is None:
        return say("values.unknown", lang)
    if value == NONE or (name == "leg.bolt" and value is False):
        return say("values.none", lang)
    return value if type(value) in (int, float) else value_name(name, value, lang)


def answers_to(name: str, lang: Language) -> list[str]:
    """Lists the answers that a drop-down list suggests."""
    if name == "leg.bolt":
        return [say("values.none", lang), *choices("bolt.size", lang)]
    return [say("supplement.skip", lang)] if name == COLUMN else choices(_READ_AS.get(name, name), lang)


def title_of(question: Question, lang: Language) -> str:
    if question.scope == "exception":
        return say("supplement.exception", lang, clause=question.name.partition("|")[0])
    if question.field in (COLUMN, BASIS.field):
        return say(f"supplement.{question.field}", lang)
    return heading_of(question.field, lang)


def applies_to(question: Question, lang: Language) -> str:
    name, scope, whose = question
    if scope == "exception":
        return " ".join(whose.split("|")[1:]).strip()
    if name.startswith((*OF_THE_PROJECT, BASIS.field)):
        scope = "project"
    general = "listed" if name.startswith(OF_THE_SITE) else "poles" if name.startswith("pole.") else "all"
    if scope in ("material", "pole", "guy"):
        whose = value_name("leg.material", whose, lang) if scope == "material" else type_name(whose, lang)
    return say(f"supplement.scope.{scope or general}", lang, name=whose)


def in_both_languages(name: str, *values: object) -> str:
    """Says that a field has different values, in words that do not change with the language of a report."""

    def both(texts: tuple[str, str]) -> str:
        return texts[0] if texts[0] == texts[1] else f"{texts[0]} ({texts[1]})"

    def shown(value: object, lang: Language) -> str:
        return say("values.absent", lang) if value is None else shown_text(as_answer(name, value, lang))

    sides = " ≠ ".join(both((shown(value, "ko"), shown(value, "en"))) for value in values)
    return f"{both((field_name(name, 'ko'), field_name(name, 'en')))}: {sides} {unit_of(name)}".rstrip()
