"""Findings gathered by clause and by guy, for the clause matrix, the schedule and the chart."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from kr_validator.design.subjects import AtGuy, AtLeg, Subject, leg_part
from kr_validator.engine.explaining import part_name
from kr_validator.engine.judging import Judgement
from kr_validator.language.clauses import in_order
from kr_validator.language.fields import shown_value, value_name
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import MISSING, NOT_APPLICABLE, Verdict, worst

FORCE_UNITS = ("N", "N·m")
_OF_STRENGTH = ("factored_tension", "raised_tension")


@dataclass
class Section:
    """The project, a pole or a guy, with its findings."""

    subject: Subject
    judgements: list[Judgement] = field(default_factory=list)
    shown: list[Judgement] = field(default_factory=list)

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


class Line(NamedTuple):
    """A leg, as in the code's own check table."""

    section: Section
    pole: str
    guy: str
    shape: str
    material: str
    strength: Judgement | None
    """Of the leg's strength checks, the one with the least to spare."""
    verdict: Verdict
    guy_verdict: Verdict


class ClauseRow(NamedTuple):
    clause: str
    title: str
    force: str
    counts: dict[Verdict, int]

    @property
    def anchor(self) -> str:
        return "clause_" + re.sub(r"[^0-9A-Za-z가-힣.]", lambda char: f"~{ord(char[0]):x}", self.clause)


def clause_rows(view: View) -> list[ClauseRow]:
    """Every clause of the code, in its order, with those that applied to nothing and those that no rule checks."""
    rules, rows = view.audit.rulebook.rules.values(), []
    for clause in in_order(rule.clause for rule in rules):
        own = [rule for rule in rules if rule.clause == clause]
        title = ", ".join(rule.title(view.lang) for rule in own) or view.say("report.no_rule")
        rows.append(ClauseRow(clause, title, own[0].force if own else "mandatory", view.audit.counts(own.__contains__)))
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
    return list(found.values())


def schedule_lines(view: View, all_sections: list[Section]) -> list[Line]:
    lines = []
    for section in all_sections:
        if not isinstance(at := section.subject, AtGuy):
            continue
        overall, shape = (
            worst(map(view.audit.effect, section.judgements)),
            value_name("guy.shape", at.guy.shape, view.lang),
        )
        checks = [
            j for j in section.judgements if j.rule.file.calculator in _OF_STRENGTH and j.verdict is not NOT_APPLICABLE
        ]
        for index, leg in enumerate(at.guy.legs):
            own = [j for j in checks if isinstance(j.subject, AtLeg) and j.subject.index == index]
            material = shown_value("leg.material", leg.material, view.lang) + (
                f" × {leg.count}" if leg.count > 1 else ""
            )
            name = f"{at.guy.id} {part_name(leg_part(at.guy, index), view.lang)}".rstrip()
            tightest = max(own, key=lambda j: (_utilisation(j), j.outcome.demand or 0), default=None)
            lines.append(
                Line(section, at.pole.id, name, shape, material, tightest, worst(j.verdict for j in own), overall)
            )
    return lines


def _utilisation(judgement: Judgement) -> float:
    return judgement.outcome.utilisation or 0
