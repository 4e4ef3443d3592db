"""Findings gathered by clause and by guy, for the clause matrix, the schedule and the chart."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from kr_validator.audit.decisions import Ruling
from kr_validator.design.package import Leg
from kr_validator.design.subjects import AtGuess, AtGuy, AtLeg, AtPole, Subject, leg_part
from kr_validator.engine.explaining import part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.language.clauses import by_position, in_order
from kr_validator.language.fields import shown_value
from kr_validator.language.figures import RESULT_DIGITS, figure, ratio, telling_digits
from kr_validator.language.wording import Language
from kr_validator.rendering.view import View, rules_under
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, MISSING, NOT_APPLICABLE, PASS, REVIEW, Verdict, worst

_OF_STRENGTH = ("factored_tension", "raised_tension")
_MOST_LACKING_NAMED = 3


@dataclass
class Section:
    """The project, a pole or a guy, with its findings."""

    subject: Subject
    judgements: list[Judgement] = field(default_factory=list)
    shown: list[Judgement] = field(default_factory=list)
    verdict: Verdict = NOT_APPLICABLE
    """With the decisions. A guy's takes in its pole's, and that of a remark or a guess on its pole."""
    held_by: list[Judgement] = field(default_factory=list)
    """The findings that keep that verdict from being a pass."""

    @property
    def anchor(self) -> str:
        return self.subject.address("at_")

    @cached_property
    def governing(self) -> Judgement | None:
        """The check of a force or a moment with the least to spare."""
        return max((j for j in self._rated if j.outcome.utilisation is not None), key=_utilisation, default=None)

    @property
    def lacks_figures(self) -> bool:
        """Then the check that truly governs may be one that could not be worked out."""
        return any(j.verdict is MISSING for j in self._rated)

    @property
    def _rated(self) -> list[Judgement]:
        return [j for j in self.judgements if j.outcome.unit in FORCE_UNITS and not j.rule.rests_on]


class Case(NamedTuple):
    """What has one calculation: a guy, a pole that has none, or the project."""

    section: Section
    of_pole: Sequence[Judgement]
    shown: list[Judgement]
    """A pole's findings go with its first guy."""

    @property
    def subject(self) -> Subject:
        return self.section.subject


class LegRow(NamedTuple):
    """A leg, as in the code's own check table."""

    section: Section
    pole: str
    guy: str
    shape: str
    material: str
    strength: Judgement | None
    """Of the leg's strength checks, the one with the least to spare."""
    verdict: Verdict | None
    """None for a pass while something else is open: the figures that it rests on may be the very ones in doubt."""
    guy_verdict: Verdict
    own_verdict: Verdict
    """Of the strength alone, whatever else holds the guy up."""
    part: str


class ClauseRow(NamedTuple):
    clause: str
    title: str
    group: str
    """Its force, or the name of its pack."""
    counts: dict[Verdict, int]
    rules: list[Rule]
    applied: list[Rule]
    """Those of its rules that applied to something."""

    @property
    def anchor(self) -> str:
        pack = next((f"{rule.pack.name} " for rule in self.rules if rule.pack), "")
        return "clause_" + re.sub(r"[^0-9A-Za-z가-힣.]", lambda char: f"~{ord(char[0]):x}", pack + self.clause)


def clause_rows(view: View) -> list[ClauseRow]:
    """Every clause of the code in its order, even one that no rule checks; then each pack's."""
    rulebook, rows = view.audit.rulebook, []
    for pack in (None, *rulebook.packs):
        rules = [rule for rule in rulebook.rules.values() if rule.pack == pack]
        clauses = dict.fromkeys(rule.clause for rule in rules)
        for clause in clauses if pack else in_order(clauses):
            own = [rule for rule in rules if rule.clause == clause]
            title = ", ".join(rule.title(view.lang) for rule in own) or view.say("report.no_rule")
            group = view.group_name(view.group_of(own[0]) if own else "mandatory")
            applied = [rule for rule in own if _has_applied(view, rule)]
            rows.append(ClauseRow(clause, title, group, view.audit.counts(own.__contains__), own, applied))
    return rows


def _has_applied(view: View, rule: Rule) -> bool:
    counts = view.audit.counts(lambda other: other is rule)
    return sum(counts.values()) > counts[NOT_APPLICABLE]


def clause_numbers(view: View) -> dict[Rule, int]:
    return {rule: number for number, row in enumerate(clause_rows(view)) for rule in row.rules}


def sections(view: View, judgements: Iterable[Judgement] | None = None) -> list[Section]:
    """Gathers all of the audit's findings, or those of the project and of some whole poles.

    The guesses go with the project, whose own findings come first.
    """
    found: dict[Subject, Section] = {}
    rules = set(rules_under(view.audit.rulebook, view.clause))
    for j in view.audit.judgements if judgements is None else judgements:
        whole = next(iter(found)) if found and type(j.subject) is AtGuess else j.subject.whole
        section = found.get(whole) or found.setdefault(whole, Section(whole))
        section.judgements.append(j)
        if j.rule in rules and (view.all or j.outcome.verdict is not NOT_APPLICABLE):
            section.shown.append(j)
    above: dict[str | None, dict[Rule, Judgement]] = {None: {}}
    of_pole: list[Judgement] = []
    for at, section in found.items():
        applied = [j for j in section.judgements if j.outcome.verdict is not NOT_APPLICABLE]
        own = [j for j in applied if j.outcome.verdict is not PASS and view.audit.effect(j) is not PASS]
        if isinstance(at, AtGuy):
            section.held_by = [*own, *of_pole]
        elif isinstance(at, AtPole):
            section.held_by = of_pole = [*own, *(above[None] | above.get(at.pole.id, {})).values()]
        else:
            section.held_by = own
            for j in own:
                for pole in _poles_held_by(j):
                    above.setdefault(pole, {})[j.rule] = j
        section.verdict = worst([PASS if applied else NOT_APPLICABLE, *map(view.audit.effect, section.held_by)])
    return list(found.values())


def _poles_held_by(judgement: Judgement) -> Iterable[str | None]:
    """A remark holds up the poles that it names. So does a guess, and one that names none gives `None` for all."""
    if isinstance(at := judgement.subject, AtGuess):
        return at.guess.poles or [None]
    return (pole for remark in at.project.remarks for pole in remark.poles) if is_of_remarks(judgement) else ()


def is_of_remarks(judgement: Judgement) -> bool:
    return judgement.rule.file.calculator == "unread_remarks"


def cases_of(all_sections: Iterable[Section]) -> Iterator[Case]:
    of_pole: Section | None = None
    for section in all_sections:
        at = section.subject
        if isinstance(at, AtGuy) and of_pole and of_pole.subject.ids[0] == at.pole.id:
            yield Case(section, of_pole.judgements, [*(() if at.guy_index else of_pole.shown), *section.shown])
        elif type(at) is AtPole and at.pole.guys:
            of_pole = section
        else:
            yield Case(section, (), section.shown)


def alike_cases(all_sections: Iterable[Section]) -> list[list[Case]]:
    """Groups the cases that share one calculation. The guys come first, since each starts a page of its own."""
    groups: dict[Judgement, list[Case]] = {}
    for case in cases_of(all_sections):
        if case.shown:
            groups.setdefault(case.section.judgements[0].original, []).append(case)
    return sorted(groups.values(), key=lambda cases: not isinstance(cases[0].subject, AtGuy))


def case_of(view: View, pole_index: int, guy_index: int) -> Case:
    near = (j for j in view.audit.judgements if getattr(j.subject, "pole_index", pole_index) == pole_index)
    found = {section.subject.path: section for section in sections(view, near)}
    pole, guy = found[f"/poles/{pole_index}"], found[f"/poles/{pole_index}/guys/{guy_index}"]
    return Case(guy, pole.judgements, [*pole.shown, *guy.shown])


def held_up_by(section: Section, lang: Language, *, with_titles: bool = False) -> list[str]:
    """Names the clauses in the code's order. A check that has no clause goes by its title."""
    rules = dict.fromkeys(j.rule for j in section.held_by)
    order = {clause: number for number, clause in enumerate(by_position(filter(None, (r.clause for r in rules))))}
    names = (
        f"{rule.clause} {rule.title(lang)}".strip() if with_titles or not rule.clause else rule.clause
        for rule in sorted(rules, key=lambda rule: order.get(rule.clause, len(order)))
    )
    return list(dict.fromkeys(names))


def by_effect(view: View, section: Section) -> dict[Verdict, Section]:
    """Divides what holds a guy up into what fails, what awaits a decision and what lacks data."""
    parts = {verdict: Section(section.subject) for verdict in (FAIL, REVIEW, MISSING)}
    for j in section.held_by:
        parts[view.audit.effect(j)].held_by.append(j)
    return {verdict: part for verdict, part in parts.items() if part.held_by}


def held_up_briefly(view: View, section: Section, *, with_titles: bool = False) -> list[tuple[Verdict, str]]:
    """Many clauses that lack data are only counted, since the list of absent values names them."""
    said = []
    for verdict, part in by_effect(view, section).items():
        if verdict is MISSING and (count := len(held_up_by(part, view.lang))) > _MOST_LACKING_NAMED:
            said.append((verdict, view.say("report.held.lacking", count=count)))
        else:
            said.append((verdict, ", ".join(held_up_by(part, view.lang, with_titles=with_titles))))
    return said


def ruling_on(view: View, judgement: Judgement) -> Ruling | None:
    """Gives the decision that closes a review, if one is in force."""
    effect = view.audit.effect(judgement)
    return None if effect is judgement.verdict else "accepted" if effect is PASS else "rejected"


def figures(judgement: Judgement | None) -> list[str]:
    """Gives demand, capacity and utilisation; each is empty if it is not known, or means nothing to a person."""
    if judgement is None:
        return ["", "", ""]
    outcome = judgement.outcome
    demand, capacity, utilisation = outcome.demand, outcome.capacity, outcome.utilisation
    digits = RESULT_DIGITS if demand is None or capacity is None else telling_digits(demand, capacity)
    both = ["" if value is None else figure(value, digits) for value in (demand, capacity)]
    return [*both, ratio(utilisation) if utilisation is not None and outcome.unit in FORCE_UNITS else ""]


def schedule_lines(view: View, all_sections: list[Section]) -> list[LegRow]:
    lines, lang = [], view.lang
    for section in all_sections:
        if not isinstance(at := section.subject, AtGuy):
            continue
        shape, rated = (
            shown_value("guy.shape", at.guy.shape, lang),
            (j for j in section.judgements if j.rule.file.calculator in _OF_STRENGTH),
        )
        checks = [j for j in rated if j.verdict is not NOT_APPLICABLE]
        for index, leg in enumerate(at.guy.legs):
            own = [j for j in checks if isinstance(j.subject, AtLeg) and j.subject.index == index]
            part = part_name(leg_part(at.guy, index), lang)
            tightest = max(own, key=lambda j: (_utilisation(j), j.outcome.demand or 0), default=None)
            verdict = worst(map(view.audit.effect, own))
            shown = None if verdict is PASS and section.verdict is not PASS else verdict
            names = at.pole.id, f"{at.guy.id} {part}".rstrip(), shape, material_of(leg, lang)
            lines.append(LegRow(section, *names, tightest, shown, section.verdict, verdict, part))
    return lines


def material_of(leg: Leg, lang: Language) -> str:
    return shown_value("leg.material", leg.material, lang) + (f" × {leg.count}" if leg.count > 1 else "")


def _utilisation(judgement: Judgement) -> float:
    return judgement.outcome.utilisation or 0
