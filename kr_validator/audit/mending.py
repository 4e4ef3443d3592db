"""One set of changes that mends a guy's failures together, and picks the sizes that it lacks.

Only the slope bears on every check. So for each slope that is tried, the parts are sized in the order in which the
force goes through them: legs, bolts, the anchor's rod, the anchor.
"""

from bisect import bisect_left
from collections.abc import Container, Iterator, Sequence
from typing import Literal, NamedTuple

from kr_validator.audit.ladders import Ladder, Ladders, Rung
from kr_validator.audit.search import Change, edits_of, first_holding
from kr_validator.audit.trials import Trial, Trials, is_worse, values_read
from kr_validator.audit.what_if import weighs_a_force
from kr_validator.design.inheritance import Steps
from kr_validator.design.package import Block, Foundation, Leg
from kr_validator.design.subjects import AtGuy, AtLeg, AtPole
from kr_validator.engine.judgement import UNDECIDED, Judgement
from kr_validator.language.comparing import within
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS

Obstacle = Literal["data", "layout", "harm", "soil", "beyond"]

# The part that each calculator checks, in the order in which they are sized. Any other check comes first, alone.
_PARTS = {
    **dict.fromkeys(("factored_tension", "raised_tension", "least_allowable_load"), "leg"),
    **dict.fromkeys(("allowed_material", "allowed_form"), "leg"),
    **dict.fromkeys(("bolt_bending", "bolt_shear"), "bolt"),
    "anchor_rod": "rod",
    **dict.fromkeys(("suitable_anchor", "foundation_uplift", "foundation_overturning", "block_pullout"), "anchor"),
}
_ORDER = ("", *dict.fromkeys(_PARTS.values()))
_SIZES = ("size", "d_m", "b_m", "depth_m", "rod")
_SLOPES_SAMPLED = 4


class Left(NamedTuple):
    """A failure that stays, or a size that could not be picked."""

    judgement: Judgement
    obstacle: Obstacle
    harmed: Judgement | None = None
    """What the change that would mend it makes worse."""
    deepened_to: float | None = None
    """Its utilisation, where the guy's other changes raise it. A flatter guy's block comes up with its rod."""


class Mending(NamedTuple):
    change: Change
    mended: list[Judgement]
    """What failed or lacked a size, as it is after the change."""
    left: list[Left]


def lacks_a_size(judgement: Judgement) -> bool:
    """A check of a leg with no material, or of an anchor with no size, that waits for it."""
    part = _part_of(judgement)
    if judgement.verdict is not MISSING or judgement.outcome is UNDECIDED or part in ("", "bolt"):
        return False
    absent = judgement.grounds.absent
    if part == "leg":
        return any(type(owner) is Leg and field == "material" for owner, field, _ in absent)
    return any(isinstance(owner, Block | Foundation) and not owner.size and x in _SIZES for owner, x, _ in absent)


def _part_of(judgement: Judgement) -> str:
    basis = judgement.grounds.basis if judgement.rule.force != "audit" else ()
    return next(filter(None, (_PARTS.get(j.rule.file.calculator) for j in (judgement, *basis))), "")


def mending_of(trials: Trials, *, names_sizes: bool) -> Mending:
    """A new guy in two tiers is made a V, which has the same legs, unless that leaves more unmended."""
    starts: list[Change] = [()]
    if trials.guy is not None and any(j.outcome.why == "form.new_two_tier" for j in trials.before):
        starts.insert(0, (Rung({("guys", trials.guy, "shape"): "v"}),))
    mendings = []
    for start in starts:
        mendings.append(mending := _Mender(trials, start, names_sizes).best())
        if not mending.left:
            break
    return max(mendings, key=lambda one: len(one.mended))


class _Mender:
    """A finding is known by its position in the trials."""

    def __init__(self, trials: Trials, start: Change, names_sizes: bool) -> None:
        self._start = start
        self._trials, self._before, self._names_sizes = trials, trials.before, names_sizes
        own = [n for n, j in enumerate(trials.before) if j.subject.whole is trials.at]
        self._wanted = [n for n in own if self._before[n].verdict is FAIL or lacks_a_size(self._before[n])]
        self._groups = self._grouped(own)
        self._harms: dict[int, int] = {}
        """For a finding that some change mended, another that the change made worse."""
        self._has_ladders: set[int] = set()
        self._plans: dict[int | None, Change | None] = {}
        self._read: dict[int, set[tuple[str, str]]] = {}
        self._slopes: list[Rung] = []

    def _grouped(self, positions: Sequence[int]) -> list[list[int]]:
        groups: dict[tuple[int, int], list[int]] = {}
        for n in positions:
            judgement = self._before[n]
            part, leg = _part_of(judgement), judgement.subject.index if isinstance(judgement.subject, AtLeg) else 0
            if judgement.verdict is not NOT_APPLICABLE and (part or n in self._wanted):
                groups.setdefault((_ORDER.index(part), leg if part else n), []).append(n)
        return [groups[key] for key in sorted(groups)]

    def best(self) -> Mending:
        slope = min(self._worthwhile_slopes(), key=self._count_left)
        change = _without_repeats(self._plan(slope) or ())
        trial = self._trial(change)
        left = self._left(trial)
        return Mending(
            change,
            [trial.judgement(n) for n in self._wanted if n not in left],
            [self._explained(trial, n) for n in left if not any(basis in left for basis in self._trials.basis_of[n])],
        )

    def _worthwhile_slopes(self) -> Iterator[int | None]:
        """The slope as it is, the first that is flat enough, and the first with which most can be mended."""
        sloped = [n for n in self._wanted if self._reads_the_slope(n)]
        steep = [n for n in sloped if not weighs_a_force(self._before[n])]
        if not steep:
            yield None
            if not self._slope_may_help(None):
                return
        self._slopes = slopes = self._ladders(self._wanted[0]).slopes(self._trials.at)
        self._has_ladders.update(sloped if slopes else ())
        steep = [n for n in steep if slopes and self._trial(slopes[-1:]).mends(n)]
        first = first_holding(slopes, lambda rung: all(map(self._trial([rung]).mends, steep)), steady=True)
        if steep:
            yield first
            if not self._slope_may_help(first):
                return
        yield None
        if first < len(slopes):
            yield self._most_mending(first)

    def _slope_may_help(self, slope: int | None) -> bool:
        plan = self._plan(slope)
        if plan is None:
            return isinstance(self._trials.at, AtGuy)
        return any(self._reads_the_slope(n) for n in self._left(self._trial(plan)))

    def _most_mending(self, first: int) -> int:
        """A flatter guy pulls less, but its block comes up with the rod. So the flattest need not be the best."""
        last = len(self._slopes) - 1
        samples = sorted({first + (last - first) * n // _SLOPES_SAMPLED for n in range(_SLOPES_SAMPLED + 1)})
        best = first
        for sample in samples:
            best = min(best, sample, key=self._count_left)
            if not self._count_left(best):
                break
        fewest, below = self._count_left(best), max((x for x in samples if x < best), default=best - 1)
        return bisect_left(range(best), True, lo=below + 1, key=lambda slope: self._count_left(slope) <= fewest)

    def _reads_the_slope(self, position: int) -> bool:
        is_a_guy = isinstance(self._trials.at, AtGuy)
        return is_a_guy and any(field in ("angle_deg", "lead_m") for _, field in self._reads(position))

    def _reads(self, position: int) -> set[tuple[str, str]]:
        """The pointer to each object that a check reads, with the field. No change moves an object."""
        if position not in self._read:
            judgement = self._before[position]
            paths = {id(part): path for _, path, part in judgement.subject.places()}
            read = values_read(judgement, judgement.subject)
            self._read[position] = {(paths[part], field) for part, field in read if part in paths}
        return self._read[position]

    def _count_left(self, slope: int | None) -> int:
        plan = self._plan(slope)
        return len(self._wanted) + 1 if plan is None else len(self._left(self._trial(plan)))

    def _left(self, trial: Trial) -> list[int]:
        """What still fails, or still lacks its size."""
        return [n for n in self._wanted if self._is_left(n, trial.judgement(n))]

    def _is_left(self, position: int, after: Judgement) -> bool:
        """A figure that failed whatever is absent, and now only may fail, is not mended."""
        before = self._before[position]
        is_only_hidden = before.verdict is FAIL and after.verdict is MISSING and not self._trials.basis_of[position]
        return after.verdict is FAIL or lacks_a_size(after) or is_only_hidden

    def _plan(self, slope: int | None) -> Change | None:
        """With this slope, what mends most; or nothing, if the slope does harm that no size undoes."""
        if slope not in self._plans:
            change = self._start + (() if slope is None else self._with_slope(self._slopes[slope]))
            for index, group in enumerate(self._groups):
                change = self._with_group_mended(change, group, {n for one in self._groups[index + 1 :] for n in one})
            for position in self._trial(change).harmed():
                if not _part_of(self._before[position]):  # such as a block that is no longer deeper than others
                    change = self._with_group_mended(change, [position], ())
            trial = self._trial(change)
            if harmed := trial.harmed():
                self._blame(harmed, [n for n in self._wanted if self._is_well(trial, n)])
            self._plans[slope] = None if harmed else change
        return self._plans[slope]

    def _with_slope(self, rung: Rung) -> Change:
        """A figure that the designer worked out for the old slope is taken out, to be worked out again."""
        trial = self._trial([rung])
        outdated: dict[Steps, None] = {}
        for n, j in enumerate(self._before):
            at = j.subject
            if j.outcome.why == "stated.agrees" and isinstance(at, AtLeg) and trial.judgement(n).verdict is not PASS:
                outdated["guys", at.guy_index, "legs", at.index, "stated_required_n"] = None
        return (rung, Rung(outdated)) if outdated else (rung,)

    def _with_group_mended(self, change: Change, group: Sequence[int], later: Container[int]) -> Change:
        """All of a part's checks together; failing that, each failure that can be mended alone."""
        trial = self._trial(change)
        unwell = [n for n in group if not self._is_well(trial, n)]
        if not (unwell := [n for n in unwell if not self._only_sums_up(n)]):
            return change
        if together := next(self._serving(change, unwell, later), None):
            return together
        for n in unwell if len(unwell) > 1 and not any(lacks_a_size(self._before[n]) for n in unwell) else ():
            if not self._is_well(self._trial(change), n):
                options = (one for one in self._serving(change, [n], later) if not self._deepens(change, one, group))
                change = next(options, change)
        return change

    def _only_sums_up(self, position: int) -> bool:
        """The anchorage is as well as the checks of the anchor are."""
        return self._before[position].rule.file.calculator == "suitable_anchor"

    def _serving(self, change: Change, targets: Sequence[int], later: Container[int]) -> Iterator[Change]:
        """One rung; or else a size from a catalogue, and then as much more depth or width as it needs."""
        ladders = self._ladders_for(change, targets)
        for ladder in ladders:
            yield from self._on_ladder(change, ladder, targets, change, later)

        def grown(size: Rung) -> Iterator[Change]:
            for ladder in self._ladders_for((*change, size), targets):
                yield from self._on_ladder((*change, size), ladder, targets, change, later) if ladder.steady else ()

        for sizes in (ladder.rungs for ladder in ladders if not (ladder.steady or ladder.of_materials)):
            if any(grown(sizes[-1])):  # if the largest cannot be made to serve, none can
                yield from (found for size in sizes for found in grown(size))

    def _on_ladder(
        self, made: Change, ladder: Ladder, targets: Sequence[int], base: Change, later: Container[int]
    ) -> Iterator[Change]:
        def serves(rung: Rung) -> bool:
            trial = self._trial((*made, rung))
            return all(self._is_well(trial, n) for n in targets)

        for rung in filter(serves, ladder.rungs[first_holding(ladder.rungs, serves, steady=ladder.steady) :]):
            if spoilt := [n for n in self._spoilt(base, (*made, rung)) if n not in later]:
                self._blame(spoilt, targets)
            else:
                yield *made, rung

    def _spoilt(self, base: Change, change: Change) -> list[int]:
        """What was well before the last step, and no longer is."""
        was, now = self._trial(base), self._trial(change)
        suspects = dict.fromkeys([*now.harmed(), *self._wanted])
        return [n for n in suspects if not self._is_well(now, n) and self._is_well(was, n)]

    def _deepens(self, base: Change, change: Change, group: Sequence[int]) -> bool:
        """As a weaker rod would, where a strand fails on its form and on its strength too."""
        pairs = ((self._trial(base).judgement(n), self._trial(change).judgement(n)) for n in group)
        return any(
            now.verdict is FAIL and not within(now.outcome.utilisation or 0, was.outcome.utilisation or 0)
            for was, now in pairs
        )

    def _is_well(self, trial: Trial, position: int) -> bool:
        if position in self._wanted:
            return trial.mends(position) or trial.judgement(position).verdict is NOT_APPLICABLE
        return not is_worse(self._before[position], trial.judgement(position))

    def _ladders(self, position: int) -> Ladders:
        return Ladders(self._before[position], self._trials.flatter, names_sizes=self._names_sizes)

    def _ladders_for(self, change: Change, targets: Sequence[int]) -> list[Ladder]:
        """A bolt or an anchor on a viaduct reads the leg's material too, but that has been settled by then."""
        trial, subject_of = self._trial(change), self._trials.subject_of
        at, is_of_a_leg = trial.subjects[subject_of[targets[0]]], _part_of(self._before[targets[0]]) in ("", "leg")
        assert isinstance(at, AtPole)
        parts = {path: id(part) for _, path, part in at.places()}
        reads = {(parts[path], x) for n in targets for path, x in self._reads(n) if is_of_a_leg or x != "material"}
        found = [ladder for ladder in self._ladders(targets[0]).of_parts(at, reads) if ladder.rungs]
        self._has_ladders.update(targets if found else ())
        return found

    def _trial(self, change: Sequence[Rung]) -> Trial:
        return self._trials.of(edits_of(tuple(change)))

    def _blame(self, harmed: Sequence[int], mended: Sequence[int]) -> None:
        for position in mended:
            self._harms.setdefault(position, harmed[0])

    def _explained(self, trial: Trial, position: int) -> Left:
        was, now = self._before[position].outcome.utilisation, trial.judgement(position).outcome.utilisation
        return self._obstructed(trial, position)._replace(deepened_to=now if was and now and now > was + 0.01 else None)

    def _obstructed(self, trial: Trial, position: int) -> Left:
        judgement = self._before[position]
        if position in self._harms:
            return Left(judgement, "harm", self._before[self._harms[position]])
        if _waits_for_more_than_sizes(trial, self._group_of(position)):
            return Left(judgement, "data")
        if judgement.rule.file.calculator == "block_pullout":
            return Left(judgement, "soil")
        return Left(judgement, "beyond" if position in self._has_ladders or weighs_a_force(judgement) else "layout")

    def _group_of(self, position: int) -> list[int]:
        group = next(group for group in self._groups if position in group)
        return [n for n in group if n in self._wanted] if lacks_a_size(self._before[position]) else [position]


def _waits_for_more_than_sizes(trial: Trial, positions: Sequence[int]) -> bool:
    findings = [one for n in positions for one in (trial.judgement(n), *trial.judgement(n).grounds.basis)]
    return any(
        not (isinstance(owner, Block | Foundation) and field in _SIZES) and field != "material"
        for judgement in findings
        if weighs_a_force(judgement)
        for owner, field, _ in judgement.grounds.absent
    )


def _without_repeats(change: Change) -> Change:
    """Each value is changed once, by the last rung that sets it, and from what the package itself gives."""
    kept: list[Rung] = []
    for index, rung in enumerate(change):
        later = edits_of(change[index + 1 :])
        if edits := {way: value for way, value in rung.edits.items() if way not in later}:
            follows_a_name = any(one.name and one.edits.keys() & rung.edits.keys() for one in change[:index])
            kept.append(rung._replace(edits=edits, was=None if follows_a_name else rung.was))
    return tuple(kept)
