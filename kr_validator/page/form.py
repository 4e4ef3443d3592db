"""The open questions, by who can answer them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any

from kr_validator.audit.asks import tightest_of
from kr_validator.audit.what_if import may_have_a_bound
from kr_validator.engine.judgement import Judgement
from kr_validator.files.grid import shown_text
from kr_validator.language.wording import say
from kr_validator.page.entries import row_key
from kr_validator.rendering.actions import tightest_said
from kr_validator.rendering.view import View
from kr_validator.schedule.columns import heading_of
from kr_validator.schedule.supplement.answers import BASIS, Question
from kr_validator.schedule.supplement.questions import Asked, Questions
from kr_validator.schedule.supplement.spelling import answers_to
from kr_validator.schedule.supplement.typed import typed_rows
from kr_validator.schedule.supplement.underlay import question_for


def form(questions: Questions, view: View) -> dict[str, Any]:
    lang = view.lang
    asked, bounds = questions.asked(lang), dict(_bounds(view))
    general = [one for one in asked if one.question.scope != "exception" and one.question != BASIS]
    groups = [(who, list(some)) for who, some in groupby(general, lambda one: str(one.who))]
    if pleas := [one for one in asked if one.question.scope == "exception"]:
        groups.append(("exceptions", pleas))
    return {
        "basis": next((question(one, bounds) for one in asked if one.question == BASIS), None),
        "groups": [
            {
                "who": who,
                "title": say(f"page.who.{who}", lang),
                "questions": [question(one, bounds) for one in some],
            }
            for who, some in groups
        ],
        "guys": _rows_for(questions),
        "fields": {x: {"title": heading_of(x, lang), "choices": answers_to(x, lang)} for x in questions.fields},
        "rows": {row_key(one): one.text for one in typed_rows(questions.supplement, questions.package, lang)},
    }


def _rows_for(questions: Questions) -> list[tuple[str, str]]:
    """A pole with no guy can differ too, above all in its role, which decides whether it needs one."""
    poles, asks_of_poles = questions.package.poles, any(name.startswith("pole.") for name in questions.fields)
    bare = [(pole.id, "") for pole in poles if asks_of_poles and not pole.guys]
    return [*((pole.id, guy.id) for pole in poles for guy in pole.guys), *bare]


def _bounds(view: View) -> Iterator[tuple[Question, str]]:
    """A question that is asked for each section or type is given the tightest bound of its own guys."""
    for ask in view.audit.asks:
        waiting: dict[Question, list[Judgement]] = {}
        for judgement in filter(may_have_a_bound, ask.waiting):
            parts = (getattr(judgement.subject, name, None) for name in ("pole", "guy", "leg"))
            asking = question_for(ask.field, *(vars(part) if part else {} for part in parts))
            waiting.setdefault(asking, []).append(judgement)
        for asking, own in waiting.items():
            if tightest := tightest_of(replace(ask, waiting=own), view.audit.what_if):
                yield asking, tightest_said(view, tightest)


def question(asked: Asked, bounds: Mapping[Question, str]) -> dict[str, Any]:
    return {
        "key": asked.question.key,
        "title": asked.title,
        "applies": asked.applies,
        "answer": "" if asked.answer is None else shown_text(asked.answer),
        "choices": asked.choices,
        "offer": asked.offer and asked.offer._asdict(),
        "clauses": asked.clauses,
        "bound": bounds.get(asked.question, ""),
        "help": "" if asked.help == " / ".join(asked.choices) else asked.help,
        "isByRow": asked.question.scope == "rows",
    }
