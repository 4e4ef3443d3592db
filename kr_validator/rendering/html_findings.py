"""The findings of the HTML report, with their working. They are most of a report, and a template is too slow."""

from collections.abc import Iterable, Mapping
from html import escape

from markupsafe import Markup

from kr_validator.design.subjects import AtGuy
from kr_validator.engine.explaining import part_name, working
from kr_validator.engine.judgement import Judgement
from kr_validator.language.figures import RESULT_DIGITS, figure, ratio, telling_digits, with_unit
from kr_validator.rendering.actions import answer_text
from kr_validator.rendering.mathml import typeset, typeset_symbol
from kr_validator.rendering.origins import deciding
from kr_validator.rendering.sections import Section
from kr_validator.rendering.view import View
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import FORCE_UNITS, NOT_APPLICABLE, PASS, Verdict
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Comparison, Input, Step, cited


def figures(judgement: Judgement | None) -> list[str]:
    """Demand, capacity and utilisation; each empty if it is not known, or means nothing to a person."""
    if judgement is None:
        return ["", "", ""]
    outcome = judgement.outcome
    demand, capacity, utilisation = outcome.demand, outcome.capacity, outcome.utilisation
    digits = RESULT_DIGITS if demand is None or capacity is None else telling_digits(demand, capacity)
    both = ["" if value is None else figure(value, digits) for value in (demand, capacity)]
    return [*both, ratio(utilisation) if utilisation is not None and outcome.unit in FORCE_UNITS else ""]


class FindingsMarkup:
    def __init__(self, view: View, clause_number: Mapping[Rule, int], *, is_shortened: bool) -> None:
        self._view, self._lang, self._clause_number, self._is_shortened = view, view.lang, clause_number, is_shortened
        self._signs = {verdict: f'<b class="v {verdict}">{view.verdict_name(verdict)}</b>' for verdict in Verdict}
        self._titles = {rule: self._title(rule) for rule in clause_number}
        self._requirements = {rule: escape(rule.requirement(view.lang)) for rule in clause_number}
        self._step_rows: dict[Step, str] = {}

    def of(self, section: Section) -> Markup:
        """In the order of their clauses."""
        view, rows, self._step_rows = self._view, [], {}
        governing = section.governing if isinstance(section.subject, AtGuy) else None
        for j in sorted(section.shown, key=lambda j: self._clause_number[j.rule]):
            verdict, name = j.outcome.verdict, j.id  # an id has nothing in it to escape
            marks = f'class="f {verdict} c{self._clause_number[j.rule]}" id="{name}"'
            headline = f'{self._signs[verdict]}<a href="#{name}">{view.once(self._headline, j)}'
            is_due = verdict is not PASS or not self._is_shortened or j is governing or view.answer(j)
            if is_due and verdict is not NOT_APPLICABLE:
                state = "" if verdict is PASS else " open"
                rows.append(f"<details {marks}{state}><summary>{headline}</summary>\n{self._details(j)}</details>\n")
            else:
                rows.append(f"<div {marks}>{headline}</div>\n")
        return Markup("".join(rows))

    def _title(self, rule: Rule) -> str:
        pack = f" <small>{escape(rule.pack.name)}</small>" if rule.pack else ""
        return f"{escape(rule.clause) or '–'}</a><span>{escape(rule.title(self._lang))}{pack}"

    def _headline(self, j: Judgement) -> str:
        part, outcome = j.subject.part, j.outcome
        if outcome.unit in FORCE_UNITS and outcome.utilisation is not None and not j.rule.rests_on:
            demand, capacity, utilisation = figures(j)
            gist = f"{demand} / {with_unit(capacity, outcome.unit)} ({utilisation})"
        else:
            gist = escape(self._view.message(j)) if outcome.verdict in (PASS, NOT_APPLICABLE) else ""
        return f"{self._titles[j.rule]}{part and ' · ' + part_name(part, self._lang)}</span><span>{gist}</span>"

    def _details(self, j: Judgement) -> str:
        view, origins = self._view, self._view.origins
        decides, worked, inputs, remedies = view.once(self._shared, j)
        rows = "".join([f"{row}{escape(origins.text(j, found))}\n" for row, found in inputs])
        text = f'<p class="hint">{self._requirements[j.rule]} {escape(origins.location(j, decides))}</p>\n{worked}'
        text += (rows and f'<table class="inputs">\n{rows}</table>\n') + remedies
        text += self._note("decision", "terms.decision", view.decision(j))
        return text + self._note("decision", "report.answer", answer_text(row) if (row := view.answer(j)) else "")

    def _shared(self, j: Judgement) -> tuple[str, str, list[tuple[str, Input]], str]:
        """What is the same on every pole that is alike."""
        view, shown = self._view, working(j)
        worked = f"<p>{escape(view.message(j))}</p>\n{self._steps(shown.steps, shown.comparison)}"
        if j.grounds.cautious:
            cautious = working(j, Reading.CAUTIOUS)
            worked += (
                f"<h4>{view.say('terms.cautious')}</h4>{self._steps(cautious.steps_unlike(shown), cautious.comparison)}"
            )
        remedies = "".join(self._note("remedy", "terms.remedy", remedy) for remedy in view.remedies(j))
        return deciding(shown), worked, [(self._input(found), found) for found in shown.inputs], remedies

    def _input(self, found: Input) -> str:
        symbol = typeset_symbol(found.term.name) if found.term is not None else ""
        return f"<tr><td>{symbol}<td>{escape(found.name(self._lang))}<td>{escape(found.shown(self._lang))}<td>"

    def _steps(self, steps: Iterable[Step], comparison: Comparison | None) -> str:
        rows = "".join([self._step_rows.get(step) or self._step(step) for step in steps])
        table = rows and f'<table class="steps">\n{rows}</table>\n'
        if comparison is None:
            return table
        left, right = comparison.shown(comparison.left), comparison.shown(comparison.right)
        return f'{table}<p class="therefore">{left} {escape(comparison.sign)} {right}</p>\n'

    def _step(self, step: Step) -> str:
        name, reference = escape(step.name(self._lang)), escape(cited(step.reference, self._lang))
        self._step_rows[step] = f"<tr><th>{name}<td>{typeset(step)}<td>{reference}\n"
        return self._step_rows[step]

    def _note(self, style: str, label: str, text: str) -> str:
        return text and f'<p class="{style}"><b>{escape(self._view.say(label))}</b> {escape(text)}</p>\n'
