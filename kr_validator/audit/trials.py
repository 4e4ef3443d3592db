"""A pole with something changed, judged by the real rules, and only as far as it is asked."""

import copy
import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, TypeVar

from kr_validator.audit.ladders import Rung
from kr_validator.design.inheritance import Steps
from kr_validator.design.package import Part, Pole
from kr_validator.design.patching import Edits
from kr_validator.design.subjects import AtGuy, AtPole, Subject, subjects_on
from kr_validator.engine.judgement import Judgement
from kr_validator.engine.judging import Bench
from kr_validator.engine.verdicts import basis_of
from kr_validator.language.comparing import within
from kr_validator.rulebook import Rulebook
from kr_validator.trace.outcome import FAIL, NOT_APPLICABLE, PASS, REVIEW, SEVERITY
from kr_validator.trace.slate import UNKNOWN, Reading, Slate

T = TypeVar("T")


class TrialsByPole:
    """Of one judged package. Those of one guy are at hand at a time, so ask in the package's order."""

    def __init__(self, rulebook: Rulebook, judgements: Sequence[Judgement]) -> None:
        self._rulebook, self._judgements = rulebook, judgements
        self._at_hand: Trials | None = None

    def of(self, original: Judgement) -> "Trials":
        at = original.subject.whole
        assert isinstance(at, AtPole)
        if self._at_hand is None or self._at_hand.at is not at:
            if self._at_hand:
                self._at_hand.forget()
            self._at_hand = Trials(at, self._by_pole[at.pole_index], self._rulebook)
        return self._at_hand

    @cached_property
    def _by_pole(self) -> dict[int, list[Judgement]]:
        found: dict[int, list[Judgement]] = {}
        for judgement in self._judgements:
            if judgement.original is judgement and isinstance(judgement.subject, AtPole):
                found.setdefault(judgement.subject.pole_index, []).append(judgement)
        return found


class Trials:
    """On one guy, or on a whole pole. Its findings share them."""

    def __init__(self, at: AtPole, judged: Sequence[Judgement], rulebook: Rulebook) -> None:
        self.at, self.rulebook = at, rulebook
        self.guy = at.guy_index if isinstance(at, AtGuy) else None
        self.before = [j for j in judged if self.guy is None or getattr(j.subject, "guy_index", self.guy) == self.guy]
        """No change adds or removes a subject or a rule, so a finding is known by its position here."""
        self.position = {judgement: n for n, judgement in enumerate(self.before)}
        paths = {
            subject.path + subject.kind: n
            for n, subject in enumerate(subjects_on(at.package, at.pole, at.pole_index, self.guy))
        }
        places = {subject: paths[subject.path + subject.kind] for subject in {j.subject for j in self.before}}
        self.subject_of = [places[j.subject] for j in self.before]
        self.basis_of = [
            [
                n
                for n, other in enumerate(self.before)
                if other.subject is j.subject and other.rule.id in j.rule.rests_on
            ]
            if j.rule.rests_on
            else []
            for j in self.before
        ]
        self.harmed_lately: dict[int, None] = {}
        self.flatter: dict[Subject, list[Rung]] = {}
        self._benches: dict[object, Bench] = {(): Bench(rulebook)}
        self._tried: dict[object, Trial] = {}

    def bench_for(self, edits: Edits) -> Bench:
        """What has been worked out for the legs holds whatever is done to a bolt or an anchor."""
        key = tuple([edit for edit in edits.items() if _bears_on_the_legs(edit[0])])
        if key not in self._benches:
            has_other_loads = any(len(way) == 1 or "loads" in way for way, _ in key)
            self._benches[key] = Bench(self.rulebook, like=None if has_other_loads else self._benches[()])
        return self._benches[key]

    def without_doubt(self, name: str) -> "Trials | None":
        """The same trials under rules that lack one doubt, if these have it."""
        doubts = self.rulebook.tables["doubts"]
        if name not in doubts.rows:
            return None
        rulebook, rows = copy.copy(self.rulebook), {other: row for other, row in doubts.rows.items() if other != name}
        rulebook.tables = {**rulebook.tables, "doubts": doubts._replace(rows=rows)}
        return Trials(self.at, self.before, rulebook)

    def forget(self) -> None:
        """Each trial refers back to these, and would otherwise wait for the garbage collector."""
        self._tried.clear()

    def of(self, edits: Edits) -> "Trial":
        key = tuple(edits.items())
        if key not in self._tried:
            self._tried[key] = Trial(self, edits)
        return self._tried[key]


def _bears_on_the_legs(way: Steps) -> bool:
    return len(way) == 1 or way[-1] == "shape" or ("legs" in way and "bolt" not in way)


class Trial:
    def __init__(self, trials: Trials, edits: Edits) -> None:
        at = trials.at
        self._trials, self._bench = trials, trials.bench_for(edits)
        self.pole: Pole = _edited(at.pole, edits)
        self.subjects = list(subjects_on(at.package, self.pole, at.pole_index, trials.guy))
        self._judged: dict[int, Judgement] = {}
        self._is_whole = False

    def judgement(self, position: int) -> Judgement:
        if position not in self._judged:
            before = self._trials.before[position]
            subject, basis = self.subjects[self._trials.subject_of[position]], self._trials.basis_of[position]
            (self._judged[position],) = self._bench.judge([subject], [before.rule], [*map(self.judgement, basis)])
        return self._judged[position]

    def excess(self, position: int) -> float:
        """Of a check's demand over its capacity, read cautiously. It is unknown where the check has no figures."""
        before, slate = self._trials.before[position], self._cautious
        if before.verdict is NOT_APPLICABLE or before.rule.rests_on:
            return math.nan
        outcome = before.rule.calculate(slate, self.subjects[self._trials.subject_of[position]])
        return math.nan if outcome.demand is None or outcome.capacity is None else outcome.demand - outcome.capacity

    @cached_property
    def _cautious(self) -> Slate:
        return Slate(self._trials.rulebook.tables, Reading.CAUTIOUS)

    def mends(self, position: int) -> bool:
        """A pass; or a review that no figure can lift, as for a bow guy or a log. A doubt or a claim is not enough."""
        after = self.judgement(position)
        leans = any(j.grounds.claim or j.grounds.cautious for j in (after, *after.grounds.basis))
        return after.verdict is PASS or (after.verdict is REVIEW and not leans)

    def harmed(self) -> list[int]:
        if not self._is_whole:
            self._judged, self._is_whole = dict(enumerate(self._bench.judge(self.subjects))), True
        harmed = [
            position for position, before in enumerate(self._trials.before) if is_worse(before, self._judged[position])
        ]
        self._trials.harmed_lately |= dict.fromkeys(harmed)
        return harmed

    def is_harmless(self) -> bool:
        """What another change harmed is the likeliest, and is looked at first."""
        return self.spares(self._trials.harmed_lately) and not self.harmed()

    def deepens_a_failure(self) -> bool:
        """As a weaker rod would, where a strand fails on its form and on its strength too."""
        failures = ((n, j.outcome.utilisation) for n, j in enumerate(self._trials.before) if j.verdict is FAIL)
        return any(was and not within(self.judgement(n).outcome.utilisation or 0, was) for n, was in failures)

    def spares(self, positions: Iterable[int]) -> bool:
        return not any(is_worse(self._trials.before[n], self.judgement(n)) for n in positions)


def is_worse(before: Judgement, after: Judgement) -> bool:
    verdict = after.outcome.verdict
    if verdict is PASS or verdict is NOT_APPLICABLE:
        return False
    if verdict is REVIEW and before.outcome.verdict is REVIEW:  # it may not gain a reason
        return bool(after.grounds.cautious and not before.grounds.cautious) or _oddities(after) > _oddities(before)
    return SEVERITY[verdict] < SEVERITY[before.outcome.verdict]


def _oddities(judgement: Judgement) -> int:
    oddities = (judgement.outcome.values or {}).get("oddities")
    return len(oddities) if isinstance(oddities, list) else 0


def _edited(node: Any, edits: Edits) -> Any:
    below: dict[str | int, dict[Steps, Any]] = {}
    changed: dict[Any, Any] = {}
    for steps, value in edits.items():
        if len(steps) == 1:
            changed[steps[0]] = value
        else:
            below.setdefault(steps[0], {})[steps[1:]] = value
    for step, inner in below.items():
        changed[step] = _edited(node[step] if isinstance(step, int) else getattr(node, step), inner)
    if isinstance(node, list):
        return [changed.get(index, item) for index, item in enumerate(node)]
    return node.model_copy(update=changed)


class _Listening(Slate):
    __slots__ = ("read",)
    read: set[tuple[int, str]]

    def given(self, part: Part, field: str, symbol: str, best: float = UNKNOWN) -> float:
        self.read.add((id(part), field))
        return super().given(part, field, symbol, best)

    def derived(self, part: Part, field: str, symbol: str, value: float, unit: str) -> float:
        self.read.add((id(part), field))
        return value

    def stated(self, part: Part, field: str, best: T) -> T:
        self.read.add((id(part), field))
        return super().stated(part, field, best)


def values_read(judgement: Judgement, at: Subject) -> set[tuple[int, str]]:
    """The `id` of each object that the check reads on this subject, with the field."""
    slate = _Listening(judgement.rule.tables, Reading.CAUTIOUS)
    slate.read, slate.basis = set(), basis_of(judgement.grounds.basis)
    for one in (judgement, *judgement.grounds.basis):
        if one.verdict is not NOT_APPLICABLE:
            one.rule.calculate(slate, at)
    return slate.read
