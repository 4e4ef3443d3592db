"""Findings gathered by clause and by guy, for the clause matrix, the schedule and the chart."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from kr_validator.design.package import Leg
from kr_validator.design.subjects import AtGuy, AtLeg, Subject, leg_part
from kr_validator.engine.explaining import part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.language.clauses import in_order
from kr_validator.language.fields import shown_value
from kr_validator.language.wording import Language
from kr_validator.rendering.view import View
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import FORCE_UNITS, MISSING, NOT_APPLICABLE, PASS, Verdict, worst

_OF_STRENGTH = ("factored_tension", "raised_tension")


@dataclass
class Section:
    """The project, a pole or a guy, with its findings."""

    subject: Subject
    judgements: list[Judgement] = field(default_factory=list)
    shown: list[Judgement] = field(default_factory=list)
    verdict: Verdict = NOT_APPLICABLE
    """With the decisions. A guy's takes in its pole's, and that of a remark on its pole."""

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


class ClauseRow(NamedTuple):
    clause: str
    title: str
    group: str
    """Its force, or the name of its pack."""
    counts: dict[Verdict, int]
    rules: list[Rule]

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
            rows.append(ClauseRow(clause, title, group, view.audit.counts(own.__contains__), own))
    return rows


def sections(view: View) -> list[Section]:
    found: dict[Subject, Section] = {}
    for judgement in view.audit.judgements:
        whole = judgement.subject.whole
        if whole not in found:
            found[whole] = Section(whole)
        found[whole].judgements.append(judgement)
    for judgement in view.shown:
        found[judgement.subject.whole].shown.append(judgement)
    of_poles: dict[str | None, Verdict] = {}
    for at, section in found.items():
        section.verdict = worst([*map(view.audit.effect, section.judgements), of_poles.get(at.ids[0], NOT_APPLICABLE)])
        if at.kind == "pole":
            of_poles[at.ids[0]] = section.verdict
        elif at.kind == "project":
            remarked = worst(
                view.audit.effect(j) for j in section.judgements if j.rule.file.calculator == "unread_remarks"
            )
            of_poles |= {pole: remarked for remark in at.project.remarks for pole in remark.poles}
    return list(found.values())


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
            name = f"{at.guy.id} {part_name(leg_part(at.guy, index), lang)}".rstrip()
            tightest = max(own, key=lambda j: (_utilisation(j), j.outcome.demand or 0), default=None)
            verdict = worst(map(view.audit.effect, own))
            shown = None if verdict is PASS and section.verdict is not PASS else verdict
            lines.append(
                LegRow(section, at.pole.id, name, shape, material_of(leg, lang), tightest, shown, section.verdict)
            )
    return lines


def material_of(leg: Leg, lang: Language) -> str:
    return shown_value("leg.material", leg.material, lang) + (f" × {leg.count}" if leg.count > 1 else "")


def _utilisation(judgement: Judgement) -> float:
    return judgement.outcome.utilisation or 0
