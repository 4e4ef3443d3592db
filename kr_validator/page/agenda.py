"""The list of what needs a person, and the reviews that await a decision."""

from collections.abc import Iterable, Iterator
from typing import Any

from kr_validator.audit.causes import causes_of
from kr_validator.design.subjects import AtPole, Subject
from kr_validator.engine.judgement import Judgement
from kr_validator.language.errors import quoted
from kr_validator.page.choices import confirmed_entries, guess_entries
from kr_validator.page.scene import Scene
from kr_validator.rendering.actions import Action, answer_text, wanted
from kr_validator.rendering.sections import is_of_remarks
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, PASS, REVIEW


def agenda(scene: Scene, is_an_update: bool) -> dict[str, Any]:
    """An update of a long list leaves out the open values, which follow with their bounds."""
    reading = {"guesses": guess_entries(scene), "confirmed": confirmed_entries(scene)}
    if scene.desk.audit is None:
        return reading | {"failures": [], "reviews": [], "wanted": [], "replies": [], "searched": 1}
    view = scene.listed
    actions = _actions(view, view.worst_first([j for j in scene.unpassed if j.outcome.verdict in (FAIL, REVIEW)]))
    entries = [_entry(scene, action) for action in actions if view.audit.effect(action.leading) is not PASS]
    return reading | {
        "failures": [one for one in entries if one["effect"] is FAIL],
        "reviews": [one for one in entries if one["effect"] is REVIEW],
        "wanted": None if is_an_update and scene.searched < 1 else _wanted(view),
        "replies": _replies(scene),
        "searched": scene.searched,
    }


def _wanted(view: View) -> list[dict[str, str]]:
    return [{"name": one.name, "extent": one.extent, "bound": one.holds_if} for one in wanted(view)]


def _actions(view: View, judgements: Iterable[Judgement]) -> list[Action]:
    return [Action(view, cause) for cause in causes_of(view.audit, judgements)]


def _title(action: Action) -> str:
    return f"{action.clauses} {action.title}".strip()


def _entry(scene: Scene, action: Action) -> dict[str, Any]:
    """Each place names the finding whose cell it goes to."""
    text, _ = next(action.statements(with_figures=False))
    return {
        "title": _title(action),
        "text": f"{action.decision} {text}".strip(),
        "effect": scene.view.audit.effect(action.leading),
        "places": [scene.place(j.subject, label, [j]) for j, label in action.places],
    }


def reviews(scene: Scene, view: View, judgements: Iterable[Judgement]) -> list[dict[str, Any]]:
    """They stay in the package's order, so that a decision moves nothing."""
    return [
        {
            "title": _title(action),
            "places": [scene.place(at, findings=own) for at, own in _by_place(action).items()],
            "statements": list(action.statements()),
            "cells": [*_remarks(scene, action.leading)],
            "decision": action.decision,
            "effect": view.audit.effect(action.leading),
            "round": scene.round,
        }
        for action in _actions(view, (j for j in judgements if j.outcome.verdict is REVIEW))
    ]


def _remarks(scene: Scene, judgement: Judgement) -> Iterator[dict[str, Any]]:
    for remark in judgement.subject.project.remarks if is_of_remarks(judgement) else ():
        if spot := scene.spots.named(remark.cell or ""):
            yield {"text": quoted(remark.text), "spot": spot}


def _by_place(action: Action) -> dict[Subject, list[Judgement]]:
    places: dict[Subject, list[Judgement]] = {}
    for case in action.cause.cases:
        places.setdefault(case[0].subject, []).extend(case)
    return places


def _replies(scene: Scene) -> list[dict[str, Any]]:
    """A reply to a finding that is no longer there is listed too."""
    view = scene.view
    answered = [(j, row) for j in view.audit.judgements if (row := view.answer(j))] if view.answers else []
    gone = view.say("page.list.gone")
    return [
        {
            "place": scene.place(j.subject, findings=[j]) if isinstance(j.subject, AtPole) else None,
            "title": f"{view.check_of(j)} · {view.verdict_name(j.verdict)}",
            "text": answer_text(row),
        }
        for j, row in answered
    ] + [
        {"place": None, "title": f"{row.pole} {row.guy} {row.clause} · {gone}", "text": answer_text(row)}
        for row in view.gone
        if row.is_answered
    ]
