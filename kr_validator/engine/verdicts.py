"""What absent values, a claimed exception and doubtful figures make of a calculator's outcome."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from kr_validator.design.package import Guy, Pole
from kr_validator.design.subjects import Subject
from kr_validator.engine.judgement import Grounds, Judgement
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import FAIL, MISSING, PASS, REVIEW, Outcome
from kr_validator.trace.slate import Absence, Basis, Doubt, Reading, Slate

Slates = Mapping[Reading, Slate]


def settle(
    rule: Rule, subject: Subject, slates: Slates, outcome: Outcome, basis: tuple[Judgement, ...]
) -> tuple[Outcome, Grounds]:
    printed = slates[Reading.PRINTED]
    absent, doubts = _taken_notes(printed)
    grounds = Grounds(absent, claim_for(rule, subject) if outcome.excusable else None, basis=basis)

    def under(reading: Reading) -> tuple[Outcome, tuple[Absence, ...], tuple[str, ...]]:
        slate = slates[reading]
        slate.basis = printed.basis
        return rule.calculate(slate, subject), *_taken_notes(slate)

    if absent:
        at_best = under(Reading.FAVOURABLE)[0]
        excused = at_best.excusable and claim_for(rule, subject)
        if at_best.verdict is FAIL and not excused and not _unknown(at_best.demand) and not _unknown(at_best.capacity):
            return at_best, grounds
        return _missing(outcome), grounds

    if grounds.claim:
        return replace(outcome, verdict=REVIEW), grounds
    if doubts and outcome.verdict is not FAIL:
        cautious, lacking, doubts = under(Reading.CAUTIOUS)
        if cautious.verdict is FAIL or (cautious.verdict is REVIEW and outcome.verdict is PASS):
            if lacking:  # the pass cannot be shown to survive the cautious reading
                grounds.absent = lacking
                return _missing(outcome), grounds
            grounds.doubts, grounds.cautious = doubts, cautious
            return replace(outcome, verdict=REVIEW), grounds
    return outcome, grounds


def _taken_notes(slate: Slate) -> tuple[tuple[Absence, ...], tuple[str, ...]]:
    notes, slate.notes = slate.notes, []
    absent: dict[object, Absence] = {}
    doubts: dict[str, None] = {}
    for note in notes:
        if type(note) is Doubt:
            doubts[note.name] = None
        elif type(note) is Absence:
            absent[id(note.part), note.field, note.detail and note.detail.key] = note
    return tuple(absent.values()), tuple(doubts)


def _missing(outcome: Outcome) -> Outcome:
    demand, capacity = (None if _unknown(x) else x for x in (outcome.demand, outcome.capacity))
    return Outcome(MISSING, "missing", demand, capacity, outcome.unit)


def basis_of(judgements: Iterable[Judgement]) -> list[Basis]:
    return [Basis(j.rule.id, j.outcome, j.grounds.absent, j.rule.calculate) for j in judgements]


def claim_for(rule: Rule, subject: Subject) -> tuple[Pole | Guy, str] | None:
    """Who claims an exception under the rule's clause, and why."""
    for claimant in subject.claimants():
        for clause, reason in claimant.exceptions.items():
            if clause == rule.clause and is_a_reason(reason):
                return claimant, reason.strip()
    return None


def is_a_reason(text: str) -> bool:
    """A reason has a letter or a digit."""
    return any(char.isalnum() and char != "\N{HANGUL FILLER}" for char in text)


def _unknown(figure: float | None) -> bool:
    return figure is not None and math.isnan(figure)
