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
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import shown_value, value_name
from kr_validator.language.figures import ratio
from kr_validator.rendering.actions import actions, answer_rows, columns_text, gone_rows, wanted
from kr_validator.rendering.drawing import HEIGHT, WIDTH, Drawing
from kr_validator.rendering.html_findings import FindingsMarkup, figures
from kr_validator.rendering.sections import Section, clause_rows, material_of, schedule_lines, sections
from kr_validator.rendering.view import View
from kr_validator.shipped import REPORTS
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, Verdict

SHORTENED_ABOVE_GUYS = 20
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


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
    environment.filters.update(ratio=ratio)
    environment.globals.update(asset=_asset)
    environment.globals.update(columns_text=columns_text, figures=figures)
    # The page's content policy lets our one script run, and nothing else.
    environment.globals.update(VERDICTS=list(Verdict), script_hash=script_hash(_asset("report.js")))
    environment.globals.update(DRAWING_SIZE=f"{WIDTH} {HEIGHT}")
    return environment


def rendered(template: str, view: View, **values: Any) -> Iterator[str]:
    stream = (
        _environment()
        .get_template(template)
        .stream(view=view, audit=view.audit, say=view.say, lang=view.lang, **values)
    )
    stream.enable_buffering(2000)
    return (_CONTROL.sub("\N{REPLACEMENT CHARACTER}", piece) for piece in stream)


class Contents:
    """What the templates ask of a view."""

    def __init__(self, view: View) -> None:
        self._view = view
        self.sections = sections(view)
        self.guys = [section for section in self.sections if isinstance(section.subject, AtGuy)]
        self.lines = schedule_lines(view, self.sections)
        self.wanted = wanted(view)
        self.actions = [action for action in actions(view) if view.audit.effect(action.leading) is not PASS]
        self.answers, self.gone = answer_rows(view), gone_rows(view)
        self.clauses = clause_rows(view)
        self.clause_number = {rule: number for number, row in enumerate(self.clauses) for rule in row.rules}
        self.is_shortened = len(self.guys) > SHORTENED_ABOVE_GUYS and not view.full
        self.chart_top = min(max([1.2, *(s.governing.outcome.utilisation or 0 for s in self.guys if s.governing)]), 2)
        self.findings = FindingsMarkup(view, self.clause_number, is_shortened=self.is_shortened)
        self._section_of = {section.subject: section for section in self.guys}
        self._of_pole = {s.subject.ids[0]: s.judgements for s in self.sections if type(s.subject) is AtPole}

    def description(self, at: Subject) -> str:
        values: dict[str, str | None] = {}
        if isinstance(at, AtGuy):
            values = {"guy.use": at.guy.use, "guy.shape": at.guy.shape, "guy.serves": at.guy.serves}
        elif isinstance(at, AtPole):
            values = {"pole.kind": at.pole.kind, "pole.role": at.pole.role, "pole.section": at.pole.section}
            values["pole.chainage"] = at.pole.chainage
        return " · ".join(value_name(field, value, self._view.lang) for field, value in values.items() if value)

    def drawing(self, section: Section) -> Markup:
        return self._view.once(self._drawn, section.judgements[0])

    def _drawn(self, first: Judgement) -> Markup:
        at, view = first.subject, self._view
        assert isinstance(at, AtGuy)
        judgements = [*self._section_of[at].judgements, *self._of_pole.get(at.pole.id, ())]
        return Markup(Drawing(at, judgements, view.audit.rulebook.tables, view.lang).svg())

    def shape(self, at: AtGuy) -> str:
        return shown_value("guy.shape", at.guy.shape, self._view.lang)

    def materials(self, at: AtGuy) -> str:
        return " / ".join(material_of(leg, self._view.lang) for leg in at.guy.legs)

    def open_clauses(self, section: Section) -> str:
        judgements = [*section.judgements, *self._of_pole.get(section.subject.ids[0], ())]
        held = [j for j in judgements if self._view.audit.effect(j) not in (PASS, NOT_APPLICABLE)]
        held.sort(key=lambda j: self.clause_number[j.rule])
        return ", ".join(dict.fromkeys(j.rule.clause or j.rule.title(self._view.lang) for j in held))


def html_report(view: View) -> Iterator[str]:
    return rendered(f"{'brief' if view.brief else 'report'}.html.jinja", view, page=Contents(view))
