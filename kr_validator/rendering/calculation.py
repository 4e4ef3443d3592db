"""A guy's calculation in HTML: its drawing, inputs, working and findings. `reports/calculation.css` styles it.

These are most of a report, and a template is too slow for them. Each depends only on its own poles' findings.
"""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from html import escape

from kr_validator.design.subjects import AtGuy, AtPole, Subject, leg_part
from kr_validator.engine.explaining import part_name, working
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import value_name
from kr_validator.language.names import type_name
from kr_validator.rendering.actions import answer_text
from kr_validator.rendering.drawing import HEIGHT, WIDTH, Drawing
from kr_validator.rendering.mathml import typeset, typeset_symbol
from kr_validator.rendering.origins import deciding
from kr_validator.rendering.places import place_name
from kr_validator.rendering.pooling import likeness, pooled
from kr_validator.rendering.sections import Case, case_of, clause_numbers, figures, is_of_remarks, ruling_on
from kr_validator.rendering.view import View
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, MISSING, NOT_APPLICABLE, PASS, worst
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Comparison, Input, Step, Working, cited

_OWNER = re.compile(r"/poles/\d+/guys/(\d+)(?:/legs/(\d+)/|/(anchor)/)?")
_MOST_MEMBERS_PLACED, _LONGEST_UNBROKEN = 12, 18
_MOST_STEPS_STACKED = 40
"""In a longer calculation a fraction stands on one line, which keeps it to two pages."""
_Writer = Callable[[Step], str]


def guy_sheet(view: View, pole_index: int, guy_index: int) -> str:
    """Gives one guy's whole calculation, with the checks of its pole."""
    return Calculations(view, clause_numbers(view)).markup([case_of(view, pole_index, guy_index)])


def guy_drawing(view: View, pole_index: int, guy_index: int) -> str:
    return _drawing(view, case_of(view, pole_index, guy_index))


def _drawing(view: View, case: Case) -> str:
    if not isinstance(at := case.subject, AtGuy):
        return ""
    label = escape(view.say("report.drawing", name=place_name(at, view.lang)))
    drawn = Drawing(at, [*case.of_pole, *case.section.judgements], view.audit.rulebook.tables, view.lang).svg()
    return f'<svg class="drawing" viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{label}">{drawn}</svg>\n'


class Calculations:
    def __init__(self, view: View, clause_number: Mapping[Rule, int], *, is_shortened: bool = False) -> None:
        self._view, self._lang, self._clause_number, self._is_shortened = view, view.lang, clause_number, is_shortened

    def markup(self, alike: Sequence[Case]) -> str:
        """The first of the alike cases is worked, and the others are named."""
        first = alike[0]
        findings = sorted(
            zip(*(case.shown for case in alike), strict=True), key=lambda same: self._clause_number[same[0].rule]
        )
        workings = {same[0]: working(same[0]) for same in findings if self._is_worked(same[0], first)}
        cautious = {j: working(j, Reading.CAUTIOUS) for j in workings if j.grounds.cautious}
        pool = pooled(workings, (found for shown in cautious.values() for found in shown.inputs))
        doubts = {j: shown.steps_unlike(workings[j]) for j, shown in cautious.items()}
        count = len({likeness(step) for steps in (pool.common, *pool.own.values(), *doubts.values()) for step in steps})
        write = typeset if count <= _MOST_STEPS_STACKED else _on_one_line
        printed: set[Hashable] = set()
        checks: dict[bool, list[str]] = {True: [], False: []}
        for same in findings:
            j = same[0]
            steps = self._steps(pool.own.get(j, ()), write)
            doubt = self._doubt(doubts[j], cautious[j].comparison, write, printed) if j in cautious else ""
            checks[bool(steps) or _is_of_a_force(j)].append(
                self._finding(same, workings.get(j, Working()), steps, doubt)
            )
        parts = (
            self._part("inputs", self._inputs(pool.inputs, first)),
            self._part("common", self._steps(pool.common, write)),
            self._part("strength", "".join(checks[True])),
            self._part("others", "".join(checks[False])),
        )
        kind = "calc guy" if isinstance(first.subject, AtGuy) else "calc"
        notes = self._remedies(first) + self._held_from_above(alike)
        start = self._heading(alike) + notes + _drawing(self._view, first)
        return f'<section class="{kind}">\n{start}{"".join(parts)}</section>\n'

    def _is_worked(self, j: Judgement, case: Case) -> bool:
        return j.verdict is not PASS or not self._is_shortened or j is case.section.governing

    def _part(self, name: str, content: str) -> str:
        return content and f'<div class="part"><h4>{self._view.say(f"report.calc.{name}")}</h4>\n{content}</div>\n'

    def _heading(self, alike: Sequence[Case]) -> str:
        view, at = self._view, alike[0].subject
        verdicts = {case.section.verdict for case in alike}
        name, is_long = place_name(at, self._lang), len(alike) > _MOST_MEMBERS_PLACED
        members = [self._member(case, len(verdicts) > 1, with_row=not is_long) for case in alike]
        title = view.say("report.calc.and_others", name=name, count=f"{len(alike) - 1:,}") if alike[1:] else name
        hint = f" <small>{escape(view.say('report.calc.shared', name=name))}</small>" if alike[1:] else ""
        is_telling = hint or (isinstance(at, AtPole) and view.origins.place(at.path))
        return (
            f"<h3>{escape(title)} <small>{escape(self._description(at))}</small>{self._sign(worst(verdicts))}</h3>\n"
            f'<p class="members"{"" if is_telling else " hidden"}>{", ".join(members)}{hint}</p>\n'
        )

    def _member(self, case: Case, verdicts_differ: bool, *, with_row: bool) -> str:
        """Where the verdicts differ, each that is not a pass is shown."""
        at, verdict = case.subject, case.section.verdict
        row = self._view.origins.place(at.path) if with_row and isinstance(at, AtPole) else ""
        sign = f" {self._sign(verdict)}" if verdicts_differ and verdict is not PASS else ""
        name = escape(place_name(at, self._lang)) + (row and f" <small>({escape(row)})</small>")
        return f'<span id="{case.section.anchor}" data-pole="{escape(at.ids[0] or "")}">{name}{sign}</span>'

    def _description(self, at: Subject) -> str:
        values: dict[str, str | None] = {}
        if isinstance(at, AtGuy):
            values = {"guy.type": at.guy.type and type_name(at.guy.type, self._lang)}
            values |= {"guy.use": at.guy.use, "guy.shape": at.guy.shape, "guy.serves": at.guy.serves}
        elif isinstance(at, AtPole):
            values = {"pole.kind": at.pole.kind, "pole.role": at.pole.role, "pole.section": at.pole.section}
        return " · ".join(value_name(field, value, self._lang) for field, value in values.items() if value)

    def _sign(self, verdict: str, name: str = "") -> str:
        return f'<b class="v {verdict}">{name or self._view.verdict_name(verdict)}</b>'

    def _held_from_above(self, alike: Sequence[Case]) -> str:
        """A remark or a guess holds a guy up, though it is none of the findings on the guy's pages."""
        held = (j for case in alike if isinstance(case.subject, AtPole) for j in case.section.held_by)
        rules = dict.fromkeys(j.rule for j in held if not isinstance(j.subject, AtPole))
        return self._note(
            "decision", "report.calc.held_from_above", ", ".join(rule.title(self._lang) for rule in rules)
        )

    def _remedies(self, case: Case) -> str:
        failing = {j.subject.whole: None for j in case.shown if j.verdict is FAIL}
        remedies = dict.fromkeys(map(self._view.guy_remedy, failing))
        return "".join(self._note("remedy", "terms.remedy", said) for said in remedies)

    def _inputs(self, inputs: Iterable[Input], case: Case) -> str:
        groups: dict[tuple[tuple[int, ...], str], list[str]] = {}
        j = case.shown[0]
        for found in inputs:
            symbol = typeset_symbol(found.term.name) if found.term is not None else ""
            value = found.shown(self._lang)
            style = ' class="id"' if len(value) <= _LONGEST_UNBROKEN else ""
            groups.setdefault(self._owner(found, case.subject), []).append(
                f"<p><var>{symbol}</var><span>{escape(found.name(self._lang))}</span>"
                f"<b{style}>{escape(value)}</b><small>{escape(self._view.origins.text(j, found))}</small>\n"
            )
        rows = "".join(f"<h5>{escape(name)}</h5>\n{''.join(lines)}" for (_, name), lines in sorted(groups.items()))
        return rows and f'<div class="inputs">\n{rows}</div>\n'

    def _owner(self, found: Input, at: Subject) -> tuple[tuple[int, ...], str]:
        """Gives the rank and the title of the group in which an input is listed."""
        say = self._view.say
        if not found.in_package:
            return (2,), say("report.calc.of_the_code")
        if not (isinstance(at, AtPole) and (owner := _OWNER.match(found.origin))):
            return (0,), say("report.calc.of_the_pole" if isinstance(at, AtPole) else "terms.project")
        guy, leg = at.pole.guys[int(owner[1])], int(owner[2] or -1)
        if owner[2]:
            name = part_name(leg_part(guy, leg), self._lang) or say("report.calc.of_the_leg")
        else:
            name = say("report.calc.of_the_anchor" if owner[3] else "report.calc.of_the_guy")
        return (1, int(owner[1]), bool(owner[3]), leg), f"{guy.id} {name}" if at.pole.guys[1:] else name

    def _finding(self, same: Sequence[Judgement], shown: Working, steps: str, doubt: str) -> str:
        view, j = self._view, same[0]
        rule, verdict, name = j.rule, j.outcome.verdict, j.id  # an id has nothing in it to escape
        title = " · ".join(filter(None, (rule.title(self._lang), part_name(j.subject.part, self._lang))))
        title = escape(title) + (f" <small>{escape(rule.pack.name)}</small>" if rule.pack else "")
        others = "".join([f'<i id="{other.id}"></i>' for other in same[1:]])
        conclusion, replies = self._conclusion(j, shown.comparison), self._replies(same)
        if verdict in (PASS, NOT_APPLICABLE):
            text = f"<div>{conclusion}{replies}</div>" + (steps and f'<div class="wide">{steps}</div>')
        else:
            requirement = "" if verdict is MISSING else rule.requirement(self._lang)
            hint = escape(f"{requirement} {view.origins.location(j, deciding(shown))}".strip())
            text = f'<div class="wide">{steps}{conclusion}{doubt}{replies}</div>'
            title += f" <small>{hint}</small>"
        return (
            f'<div class="f {verdict} c{self._clause_number[rule]}" id="{name}"><a href="#{name}">'
            f"{escape(rule.clause) or '–'}{others}</a><b>{title}</b>{self._verdict(same)}{text}</div>\n"
        )

    def _verdict(self, same: Sequence[Judgement]) -> str:
        """A review that is decided alike on all these poles shows its decision."""
        view, j = self._view, same[0]
        rulings = {ruling_on(view, one) for one in same} if view.audit.standings else {None}
        if len(rulings) == 1 and (ruling := rulings.pop()):
            return self._sign(view.audit.effect(j), view.say(f"report.ruled.{ruling}"))
        return self._sign(j.verdict)

    def _conclusion(self, j: Judgement, comparison: Comparison | None) -> str:
        """A comparison of forces stands in place of the sentence that would only say it again."""
        if is_of_remarks(j) and j.verdict is not PASS:
            return f'<p><a href="#remarks">{self._view.say("report.remarks.tabled")}</a></p>'
        if not _is_rated(j) or j.verdict is MISSING:
            return f"<p>{escape(self._view.message(j))}</p>"
        demand, capacity, utilisation = figures(j)
        sides = (
            _compared(comparison)
            if comparison
            else f"{demand} {j.outcome.unit} ≤ {capacity} {j.outcome.unit}"  # only a pass is left unworked
        )
        further = self._view.message(j).partition(". ")[2]
        rated = self._view.say("report.calc.utilisation", ratio=utilisation)
        return f'<p><b class="therefore">{sides}</b> {rated} {escape(further)}</p>'

    def _doubt(
        self, steps: Iterable[Step], comparison: Comparison | None, write: _Writer, printed: set[Hashable]
    ) -> str:
        """On paper, a step of the cautious reading is given only under the first finding that needs it."""
        rows = ""
        for step in steps:
            rows += self._step(step, write, " again" if likeness(step) in printed else "")
            printed.add(likeness(step))
        result = f'<p><b class="therefore">{_compared(comparison)}</b></p>' if comparison else ""
        title = f"<h5>{self._view.say('terms.cautious')}</h5>"
        return (rows or result) and f'<div class="doubt">{title}{rows}{result}</div>'

    def _replies(self, same: Sequence[Judgement]) -> str:
        """Gives each decision and each of the designer's answers once, with its poles unless it is that of all."""
        view, notes = self._view, ""
        if not (view.audit.standings or view.answers):
            return ""
        said: dict[tuple[str, str], list[Judgement]] = {}
        for j in same:
            said.setdefault(("terms.decision", view.decision(j)), []).append(j)
            said.setdefault(("report.answer", answer_text(row) if (row := view.answer(j)) else ""), []).append(j)
        for (label, text), own in said.items():
            poles = ", ".join(place_name(j.subject, self._lang) for j in own) + ": " if len(own) < len(same) else ""
            notes += self._note("decision", label, text and poles + text)
        return notes

    def _steps(self, steps: Iterable[Step], write: _Writer) -> str:
        return "".join([self._step(step, write) for step in steps])

    def _step(self, step: Step, write: _Writer, style: str = "") -> str:
        name, reference = escape(step.name(self._lang)), escape(cited(step.reference, self._lang))
        return f'<p class="step{style}"><small>{name}</small><span>{write(step)}</span><small>{reference}</small></p>\n'

    def _note(self, style: str, label: str, text: str) -> str:
        return text and f'<p class="{style}"><b>{escape(self._view.say(label))}</b> {escape(text)}</p>\n'


def _on_one_line(step: Step) -> str:
    return escape(step.line())


def _is_of_a_force(j: Judgement) -> bool:
    """Tells whether the code itself compares a force or a moment here, or would if it had the figures."""
    return j.outcome.unit in FORCE_UNITS and not (j.rule.rests_on or j.rule.pack)


def _is_rated(j: Judgement) -> bool:
    return _is_of_a_force(j) and j.outcome.utilisation is not None


def _compared(comparison: Comparison) -> str:
    return f"{comparison.shown(comparison.left)} {escape(comparison.sign)} {comparison.shown(comparison.right)}"
