"""The HTML report: one file, from the templates in `reports/`."""

import base64
import hashlib
import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from kr_validator.audit.cover import Cover
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.judgement import Judgement
from kr_validator.language.figures import ratio
from kr_validator.rendering import brief, listings
from kr_validator.rendering.actions import actions, columns_text, set_aside_lines
from kr_validator.rendering.calculation import Calculations
from kr_validator.rendering.places import guy_name, place_name
from kr_validator.rendering.sections import (
    Case,
    LegRow,
    alike_cases,
    clause_numbers,
    clause_rows,
    figures,
    held_up_briefly,
    is_of_remarks,
    schedule_lines,
    sections,
)
from kr_validator.rendering.sharing import each
from kr_validator.rendering.view import View
from kr_validator.shipped import REPORTS
from kr_validator.trace.outcome import FAIL, PASS, Verdict

SHORTENED_ABOVE_GUYS = 20
"""Alike guys count once."""
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_UNBROKEN = re.compile(r"(\b\w{1,12}(?:-\w{1,12}){1,3}\b|(?<![\d.,×])[\d.,×]{1,16} (?:mm|m|N)(?![a-z]))")


def _unbroken(text: str) -> Markup:
    """Keeps a pole's number on one line, and a figure with its unit."""
    pieces = enumerate(_UNBROKEN.split(text))
    return Markup().join(Markup('<span class="id">%s</span>') % piece if at % 2 else piece for at, piece in pieces)


def _asset(name: str) -> Markup:
    return Markup((REPORTS / name).read_text(encoding="utf-8"))


def script_hash(script: str) -> str:
    """As a content security policy names a script that may run."""
    return f"sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(REPORTS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(ratio=ratio, unbroken=_unbroken)
    environment.globals.update(asset=_asset)
    environment.globals.update(columns_text=columns_text, figures=figures, is_of_remarks=is_of_remarks)
    environment.globals.update(listings=listings, brief=brief, held_up_briefly=held_up_briefly, guy_name=guy_name)
    environment.globals.update(place_name=place_name, set_aside_lines=set_aside_lines)
    # The page's content policy lets our one script run, and nothing else.
    environment.globals.update(VERDICTS=list(Verdict), script_hash=script_hash(_asset("report.js")))
    return environment


def rendered(template: str, view: View, **values: Any) -> Iterator[str]:
    values["cover"] = (view.cover or Cover()).completed(view.audit.package.project)
    stream = (
        _environment()
        .get_template(template)
        .stream(view=view, audit=view.audit, say=view.say, lang=view.lang, **values)
    )
    stream.enable_buffering(200)
    return (_CONTROL.sub("\N{REPLACEMENT CHARACTER}", piece) for piece in stream)


class Contents:
    """What the templates ask of a view."""

    def __init__(self, view: View) -> None:
        self._view = view
        self.sections = sections(view)
        self.guys = [section for section in self.sections if isinstance(section.subject, AtGuy)]
        self.actions = [action for action in actions(view) if view.audit.effect(action.leading) is not PASS]
        self.failures = [action for action in self.actions if view.audit.effect(action.leading) is FAIL]
        self.reviews = [action for action in self.actions if view.audit.effect(action.leading) is not FAIL]
        self.clauses = clause_rows(view)

    @cached_property
    def lines(self) -> list[LegRow]:
        return schedule_lines(self._view, self.sections)

    @cached_property
    def chart_top(self) -> float:
        return min(max([1.2, *(s.governing.outcome.utilisation or 0 for s in self.guys if s.governing)]), 2)

    @cached_property
    def alike(self) -> list[list[Case]]:
        return alike_cases(self.sections)

    @property
    def is_shortened(self) -> bool:
        return _is_shortened(self._view, self.alike)

    def calculations(self) -> Iterator[Markup]:
        return map(Markup, each(self._view, _calculation_writer, [cases[0].shown[0] for cases in self.alike]))


def _is_shortened(view: View, alike: list[list[Case]]) -> bool:
    return not view.full and sum(isinstance(cases[0].subject, AtGuy) for cases in alike) > SHORTENED_ABOVE_GUYS


def _calculation_writer(view: View) -> Callable[[Judgement], str]:
    """A calculation is asked for by its first finding."""
    alike = {cases[0].shown[0]: cases for cases in alike_cases(sections(view))}
    writer = Calculations(view, clause_numbers(view), is_shortened=_is_shortened(view, list(alike.values())))
    return lambda first: writer.markup(alike[first])


def html_report(view: View) -> Iterator[str]:
    return rendered(f"{'brief' if view.brief else 'report'}.html.jinja", view, page=Contents(view))
