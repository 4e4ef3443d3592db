"""The HTML report: one file, from the templates in `reports/`."""

import base64
import hashlib
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.explaining import message, part_name, working
from kr_validator.engine.judging import Judgement
from kr_validator.language.fields import value_name
from kr_validator.language.figures import RESULT_DIGITS, figure, ratio, telling_digits, with_unit
from kr_validator.rendering.drawing import Drawing
from kr_validator.rendering.mathml import typeset, typeset_symbol
from kr_validator.rendering.sections import FORCE_UNITS, Section, clause_rows, schedule_lines, sections
from kr_validator.rendering.view import View
from kr_validator.shipped import REPORTS
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, Verdict, worst
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import cited

SHORTENED_ABOVE_GUYS = 20
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def _asset(name: str) -> Markup:
    return Markup((REPORTS / name).read_text(encoding="utf-8"))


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
    environment.filters.update(ratio=ratio, typeset=typeset, symbol=typeset_symbol, cited=cited)
    environment.globals.update(message=message, working=working, part_name=part_name, with_unit=with_unit, asset=_asset)
    # The page's content policy lets our one script run, and nothing else.
    digest = base64.b64encode(hashlib.sha256(_asset("report.js").encode()).digest()).decode()
    environment.globals.update(VERDICTS=list(Verdict), CAUTIOUS=Reading.CAUTIOUS, script_hash=f"sha256-{digest}")
    environment.globals.update(FORCE_UNITS=FORCE_UNITS)
    return environment


def rendered(template: str, view: View, **values: Any) -> Iterator[str]:
    stream = (
        _environment()
        .get_template(template)
        .stream(view=view, audit=view.audit, say=view.say, lang=view.lang, **values)
    )
    stream.enable_buffering(500)
    return (_CONTROL.sub("\N{REPLACEMENT CHARACTER}", piece) for piece in stream)


class Page:
    """What the templates ask of a view."""

    def __init__(self, view: View) -> None:
        self._view = view
        self.sections = sections(view)
        self.guys = [section for section in self.sections if isinstance(section.subject, AtGuy)]
        self.lines = schedule_lines(view, self.sections)
        self.actions = [j for j in view.remarkable if view.audit.effect(j) is not PASS]
        self.clauses = clause_rows(view)
        self.clause_number = {row.clause: number for number, row in enumerate(self.clauses)}
        self.is_shortened = len(self.guys) > SHORTENED_ABOVE_GUYS and not view.full
        self.chart_top = min(max([1.2, *(s.governing.outcome.utilisation or 0 for s in self.guys if s.governing)]), 2)
        self._of_pole = {s.subject.ids[0]: s.judgements for s in self.sections if type(s.subject) is AtPole}

    def has_working(self, section: Section, judgement: Judgement) -> bool:
        if judgement.verdict is PASS:
            return not self.is_shortened or (isinstance(section.subject, AtGuy) and judgement is section.governing)
        return judgement.verdict is not NOT_APPLICABLE

    def verdict(self, section: Section) -> Verdict:
        return worst(map(self._view.audit.effect, section.judgements))

    def in_clause_order(self, section: Section) -> list[Judgement]:
        return sorted(section.shown, key=lambda j: self.clause_number[j.rule.clause])

    def description(self, at: Subject) -> str:
        values: dict[str, str | None] = {}
        if isinstance(at, AtGuy):
            values = {"guy.use": at.guy.use, "guy.shape": at.guy.shape, "guy.serves": at.guy.serves}
        elif isinstance(at, AtPole):
            values = {"pole.kind": at.pole.kind, "pole.role": at.pole.role, "pole.chainage": at.pole.chainage}
        return " · ".join(value_name(field, value, self._view.lang) for field, value in values.items() if value)

    def drawing(self, section: Section) -> Drawing | None:
        if not isinstance(at := section.subject, AtGuy):
            return None
        return Drawing(at, [*section.judgements, *self._of_pole.get(at.pole.id, ())], self._view.lang)

    @staticmethod
    def figures(judgement: Judgement | None) -> list[str]:
        """Demand, capacity and utilisation; each empty if it is not known."""
        if judgement is None:
            return ["", "", ""]
        demand, capacity, utilisation = (
            judgement.outcome.demand,
            judgement.outcome.capacity,
            judgement.outcome.utilisation,
        )
        digits = RESULT_DIGITS if demand is None or capacity is None else telling_digits(demand, capacity)
        both = ["" if value is None else figure(value, digits) for value in (demand, capacity)]
        return [*both, "" if utilisation is None else ratio(utilisation)]


def html_report(view: View) -> Iterator[str]:
    return rendered("report.html.jinja", view, page=Page(view))
