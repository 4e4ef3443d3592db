"""The smallest changes that mend a failure and make no other finding worse."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import TypeVar

from kr_validator.audit.ladders import Ladder, Ladders, Rung
from kr_validator.audit.trials import Trial, Trials, values_read
from kr_validator.design.patching import Edits
from kr_validator.design.subjects import AtPole

T = TypeVar("T")
Change = tuple[Rung, ...]
_FURTHER_RUNGS = 3


def edits_of(change: Change) -> Edits:
    return change[0].edits if len(change) == 1 else {way: value for rung in change for way, value in rung.edits.items()}


class Search:
    def __init__(self, trials: Trials, position: int, *, names_sizes: bool) -> None:
        self._trials, self._position = trials, position
        self._failure = trials.before[position]
        self._all_ladders = Ladders(self._failure, trials.flatter, names_sizes=names_sizes)
        self._ladders = self._ladders_for([position], None)

    def changes(self) -> list[Change]:
        """The first rung of each ladder that serves alone; if none does, one pair."""
        singles = [(rung,) for ladder in self._ladders if (rung := self.first_serving(ladder))]
        pair = None if singles else next(self._with_its_harm_undone(), None) or next(self._together(), None)
        return [pair] if pair else [*singles]

    def first_serving(self, ladder: Ladder, *made: Rung) -> Rung | None:
        """Of materials, one that deepens no other failure comes first."""
        first = None
        for rung in ladder.rungs[self._first_mending(ladder, *made) :]:
            if (trial := self._trial(*made, rung)).mends(self._position) and trial.is_harmless():
                if not ladder.of_materials or not trial.deepens_a_failure():
                    return rung
                first = first or rung
        return first

    def _first_mending(self, ladder: Ladder, *made: Rung) -> int:
        return first_holding(
            ladder.rungs, lambda rung: self._trial(*made, rung).mends(self._position), steady=ladder.steady
        )

    def _trial(self, *change: Rung) -> Trial:
        return self._trials.of(edits_of(change))

    def _ladders_for(self, positions: Sequence[int], trial: Trial | None) -> list[Ladder]:
        """Of the pole as it is, or as a trial has changed it."""
        before, subject_of = self._trials.before, self._trials.subject_of
        subjects = [trial.subjects[subject_of[n]] if trial else before[n].subject for n in positions]
        reads = set().union(*(values_read(before[n], at) for n, at in zip(positions, subjects, strict=True)))
        at = trial.subjects[subject_of[self._position]] if trial else self._failure.subject
        assert isinstance(at, AtPole)
        return [ladder for ladder in self._all_ladders.of(at, reads) if ladder.rungs]

    def _with_its_harm_undone(self) -> Iterator[Change]:
        """One change mends the failure, and a second undoes what that does to another check."""
        for ladder in self._ladders:
            for first in ladder.rungs[self._first_mending(ladder) :][:1]:
                trial = self._trial(first)
                harmed = trial.harmed()
                for second in self._ladders_for(harmed, trial):
                    if second.rungs[0].edits.keys() & first.edits.keys():
                        continue

                    def undoes(rung: Rung, first: Rung = first, harmed: list[int] = harmed) -> bool:
                        return self._trial(first, rung).spares(harmed)

                    start = first_holding(second.rungs, undoes, steady=second.steady)
                    if rung := self.first_serving(
                        Ladder(second.rungs[start : start + _FURTHER_RUNGS], steady=False), first
                    ):
                        yield first, rung

    def _together(self) -> Iterator[Change]:
        """Two changes of which neither mends alone. Both climb together, and then each comes down as far as it can."""
        for a, b in combinations(self._ladders, 2):
            if _clash(a, b):
                continue
            count = max(len(a.rungs), len(b.rungs))
            pairs = [(a.rungs[min(n, len(a.rungs) - 1)], b.rungs[min(n, len(b.rungs) - 1)]) for n in range(count)]
            found = first_holding(pairs, lambda pair: self._trial(*pair).mends(self._position), steady=True)
            if found == count:
                continue
            first = pairs[found][0]
            second = self.first_serving(Ladder(b.rungs[: found + 1], b.steady), first)
            if second is None:
                continue
            lower = (rung for rung in a.rungs[self._lowest(a, first, second) :])
            yield (
                next(
                    r
                    for r in lower
                    if self._trial(r, second).mends(self._position) and self._trial(r, second).is_harmless()
                ),
                second,
            )

    def _lowest(self, ladder: Ladder, known: Rung, second: Rung) -> int:
        below = ladder.rungs[: ladder.rungs.index(known) + 1]
        return first_holding(below, lambda rung: self._trial(rung, second).mends(self._position), steady=ladder.steady)


def _clash(a: Ladder, b: Ladder) -> bool:
    """Two ladders that change one value, as a block's depth and its legs' angle both do its rod."""
    ways = [{way for rung in ladder.rungs for way in rung.edits} for ladder in (a, b)]
    return bool(ways[0] & ways[1])


def first_holding(items: Sequence[T], holds: Callable[[T], bool], *, steady: bool) -> int:
    """The position of the first item that holds, or the number of items."""
    if not steady:
        return next((position for position, item in enumerate(items) if holds(item)), len(items))
    if not items or not holds(items[-1]):
        return len(items)
    return bisect_left(items, True, hi=len(items) - 1, key=holds)
