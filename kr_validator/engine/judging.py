"""Judging a package by a rulebook. The engine knows no clause, only what silence, exceptions and doubts do."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from kr_validator.design.package import Guy, Package, Pole, Project
from kr_validator.design.subjects import Subject, subjects_on
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook import Rule, Rulebook
from kr_validator.rulebook.facts import FACTS
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, REVIEW, Outcome, Verdict
from kr_validator.trace.slate import Absence, Basis, Doubt, Reading, Slate

Progress = Callable[[int, int], None]
"""Told how much is done, out of how much."""

_DOES_NOT_APPLY = Outcome(NOT_APPLICABLE, "does_not_apply")
UNDECIDED = Outcome(MISSING, "undecided")


@dataclass(slots=True)
class Grounds:
    """What, beside its calculation, a verdict came from."""

    absent: tuple[Absence, ...] = ()
    claim: tuple[Pole | Guy, str] | None = None
    doubts: tuple[str, ...] = ()
    cautious: Outcome | None = None
    """The failure under the cautious reading."""
    basis: tuple["Judgement", ...] = ()


_NONE = Grounds()


@dataclass(slots=True, eq=False)
class Judgement:
    """One rule on one subject."""

    rule: Rule
    subject: Subject
    outcome: Outcome
    grounds: Grounds

    @property
    def verdict(self) -> Verdict:
        return self.outcome.verdict

    @property
    def id(self) -> str:
        """Such as `angle:12-3:G1:upper`. It does not change when the package is reordered."""
        return self.subject.address(self.rule.id)


def judge_package(package: Package, rulebook: Rulebook, progress: Progress | None = None) -> list[Judgement]:
    judgements = _judge_all([Subject(package.project)], rulebook)
    for index, pole in enumerate(package.poles):
        judgements += judge_pole(package.project, pole, index, rulebook)
        if progress:
            progress(index + 1, len(package.poles))
    return judgements


def judge_pole(project: Project, pole: Pole, index: int, rulebook: Rulebook) -> list[Judgement]:
    return _judge_all(subjects_on(project, pole, index), rulebook)


def _judge_all(subjects: Iterable[Subject], rulebook: Rulebook) -> list[Judgement]:
    """Nearly all of a check's time is spent here, so the ordinary outcome takes no further call."""
    slate = Slate(rulebook.tables)
    judgements: list[Judgement] = []
    for subject in subjects:
        first = len(judgements)
        for rule, applies, unknown in rulebook.selectors[subject.kind].plan(subject):
            outcome, grounds = _DOES_NOT_APPLY, _NONE
            if applies:
                if rule.rests_on:
                    grounds = Grounds(basis=tuple([j for j in judgements[first:] if j.rule.id in rule.rests_on]))
                    slate.basis = basis_of(grounds.basis)
                try:
                    outcome = rule.calculate(slate, subject)
                    if slate.notes or outcome.excusable:
                        outcome, grounds = _settle(rule, subject, slate, outcome, grounds.basis)
                    if outcome.unit and not math.isfinite((outcome.demand or 0) + (outcome.capacity or 0)):
                        raise ArithmeticError("the result is not a finite number")
                except Exception as error:
                    raise InputError(_broke(rule, subject, f"{type(error).__name__}: {error}")) from error
            elif unknown:
                outcome, grounds = UNDECIDED, Grounds(tuple(FACTS[fact].absence(subject) for fact in unknown))
            judgements.append(Judgement(rule, subject, outcome, grounds))
    return judgements


def _settle(
    rule: Rule, subject: Subject, slate: Slate, outcome: Outcome, basis: tuple[Judgement, ...]
) -> tuple[Outcome, Grounds]:
    """What absent values, a claimed exception and doubtful figures make of a calculator's outcome."""
    notes, slate.notes = slate.notes, []
    absent = tuple({(id(n.part), n.field, n.detail and n.detail.key): n for n in notes if type(n) is Absence}.values())
    doubts = tuple(dict.fromkeys(note.name for note in notes if type(note) is Doubt))
    grounds = Grounds(absent, claim_for(rule, subject) if outcome.excusable else None, basis=basis)

    def under(reading: Reading) -> Outcome:
        other = Slate(slate.tables, reading)
        other.basis = slate.basis
        return rule.calculate(other, subject)

    if absent:
        at_best = under(Reading.FAVOURABLE)
        excused = at_best.excusable and claim_for(rule, subject)
        if at_best.verdict is FAIL and not excused and not _unknown(at_best.demand) and not _unknown(at_best.capacity):
            return at_best, grounds
        demand, capacity = (None if _unknown(x) else x for x in (outcome.demand, outcome.capacity))
        return Outcome(MISSING, "missing", demand, capacity, outcome.unit), grounds

    if grounds.claim:
        outcome = replace(outcome, verdict=REVIEW)
    elif doubts and outcome.verdict is not FAIL and (cautious := under(Reading.CAUTIOUS)).verdict is FAIL:
        outcome, grounds.doubts, grounds.cautious = replace(outcome, verdict=REVIEW), doubts, cautious
    return outcome, grounds


def basis_of(judgements: Iterable[Judgement]) -> list[Basis]:
    return [Basis(j.rule.id, j.outcome, j.grounds.absent) for j in judgements]


def claim_for(rule: Rule, subject: Subject) -> tuple[Pole | Guy, str] | None:
    """Who claims an exception under the rule's clause, and why. A reason with no letter or digit is no claim."""
    for claimant in subject.claimants():
        for clause, reason in claimant.exceptions.items():
            if clause == rule.clause and any(char.isalnum() and char != "\N{HANGUL FILLER}" for char in reason):
                return claimant, reason.strip()
    return None


def _unknown(figure: float | None) -> bool:
    return figure is not None and math.isnan(figure)


def _broke(rule: Rule, subject: Subject, cause: str) -> Message:
    who = " ".join(filter(None, (*subject.ids, subject.path)))
    return Message("rulebook.calculator_broke", id=rule.id, subject=who, cause=cause)
