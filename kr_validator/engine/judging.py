"""Judging a package by a rulebook. The engine knows no clause."""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Sequence

from kr_validator.design.package import Package, Pole
from kr_validator.design.subjects import Subject, subjects_of_project, subjects_on
from kr_validator.engine.judgement import UNDECIDED, Grounds, Judgement
from kr_validator.engine.memory import Alike, Memory, carried
from kr_validator.engine.verdicts import basis_of, settle
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook import Rule, Rulebook
from kr_validator.rulebook.facts import FACTS
from kr_validator.trace.outcome import NOT_APPLICABLE, Outcome
from kr_validator.trace.slate import Reading, Slate

Progress = Callable[[int, int], None]
"""Told how much is done, out of how much."""

_DOES_NOT_APPLY = Outcome(NOT_APPLICABLE, "does_not_apply")
_NONE = Grounds()
_READINGS = tuple(Reading)
_NAMES = {"id", "chainage"}


def judge_package(
    package: Package, rulebook: Rulebook, progress: Progress | None = None, memory: Memory | None = None
) -> list[Judgement]:
    judgements = list(Bench(rulebook).judge(subjects_of_project(package)))
    alike: Alike = {}
    earlier = memory.recall(package, rulebook) if memory else {}
    dump = Pole.__pydantic_serializer__.to_json
    for index, pole in enumerate(package.poles):
        subjects, likeness = subjects_on(package, pole, index), dump(pole, exclude=_NAMES, exclude_unset=True)
        if likeness in alike:
            judgements += _repeated(alike[likeness], subjects)
        else:
            known = earlier.get(likeness)
            alike[likeness] = own = carried(known, subjects) if known else list(Bench(rulebook).judge(subjects))
            judgements += own
        if progress:
            progress(index + 1, len(package.poles))
    if memory:
        memory.keep(package, rulebook, alike)
    return judgements


def _repeated(first: list[Judgement], subjects: Iterator[Subject]) -> Iterator[Judgement]:
    theirs = own = None
    for judgement in first:
        if judgement.subject is not theirs:
            theirs = judgement.subject
            own = next(subject for subject in subjects if subject.kind == theirs.kind)
        assert own is not None
        judgement.twin = judgement
        yield Judgement(judgement.rule, own, judgement.outcome, judgement.grounds, judgement)


class Bench:
    """Where the subjects of one pole are judged. They share what has been worked out."""

    def __init__(self, rulebook: Rulebook, like: "Bench | None" = None) -> None:
        """`like` is of the same pole with the same loads."""
        self._selectors, tables = rulebook.selectors, rulebook.tables
        self._slates: dict[Reading, Slate] = {
            reading: Slate(tables, reading, like._slates[reading].loads if like else {}) for reading in _READINGS
        }

    def judge(
        self, subjects: Iterable[Subject], only: Container[Rule] | None = None, basis: Sequence[Judgement] = ()
    ) -> Iterator[Judgement]:
        """`basis` is what `only` rests on, already judged.

        Nearly all of a check's time is spent here, so the ordinary outcome takes no further call.
        """
        slate = self._slates[Reading.PRINTED]
        for subject in subjects:
            judgements = [*basis]
            for rule, applies, unknown in self._selectors[subject.kind].plan(subject):
                if only is not None and rule not in only:
                    continue
                outcome, grounds = _DOES_NOT_APPLY, _NONE
                if applies:
                    if rule.rests_on:
                        grounds = Grounds(basis=tuple([j for j in judgements if j.rule.id in rule.rests_on]))
                        slate.basis = basis_of(grounds.basis)
                    try:
                        outcome = rule.calculate(slate, subject)
                        if slate.notes or outcome.excusable:
                            outcome, grounds = settle(rule, subject, self._slates, outcome, grounds.basis)
                        if outcome.unit and not math.isfinite((outcome.demand or 0) + (outcome.capacity or 0)):
                            raise ArithmeticError("the result is not a finite number")
                    except Exception as error:
                        raise InputError(_broke(rule, subject, f"{type(error).__name__}: {error}")) from error
                elif unknown:
                    outcome, grounds = UNDECIDED, Grounds(tuple(FACTS[fact].absence(subject) for fact in unknown))
                judgements.append(judgement := Judgement(rule, subject, outcome, grounds))
                yield judgement


def _broke(rule: Rule, subject: Subject, cause: str) -> Message:
    who = " ".join(filter(None, (*subject.ids, subject.path)))
    return Message("rulebook.calculator_broke", id=rule.id, subject=who, cause=cause)
