"""What a finding would be with other figures: those that are absent, or no wind on the pole."""

from collections.abc import Iterator
from typing import NamedTuple

from kr_validator.audit.bounds import WIND, Bound, bounded_as, bounds_of, wind_borne, wind_of
from kr_validator.audit.trials import Trials, TrialsByPole
from kr_validator.design.subjects import AtGuy, AtPole
from kr_validator.engine.judgement import Judgement
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, MISSING, PASS, REVIEW, Outcome


class Calm(NamedTuple):
    """A finding that only the wind on the pole brings about, as it is without that wind."""

    outcome: Outcome
    governing: Outcome
    """Its own figures, or those of the tightest check that it rests on."""


def leaves_out_the_wind(judgement: Judgement) -> bool:
    """The review of a design that is worked as the code's examples are, with no wind on the pole."""
    return judgement.outcome.why == "loads.no_pole_wind"


def weighs_a_force(judgement: Judgement) -> bool:
    """A check of the code or of an owner that holds a load against a strength, itself or through others."""
    checks = (judgement, *judgement.grounds.basis)
    return judgement.rule.force != "audit" and any(j.outcome.unit in FORCE_UNITS for j in checks)


def waits_for_the_wind(judgement: Judgement) -> bool:
    at = judgement.original.subject
    return isinstance(at, AtGuy) and any(
        part is at.pole and bounded_as(f"pole.{field}") == WIND for part, field, _ in judgement.grounds.absent
    )


class WhatIf:
    """Of one judged package. Nothing is worked out until it is asked for, and for poles that are alike only once."""

    def __init__(self, trials: TrialsByPole) -> None:
        self._trials = trials
        self._bounds: dict[Judgement, tuple[Bound, ...]] = {}
        self._calms: dict[Judgement, Calm | None] = {}

    def holds_if(self, judgement: Judgement) -> tuple[Bound, ...]:
        """The first is the bound that was sought. Then come the same as a pressure, and what it takes for granted."""
        if not (_may_have_a_bound(judgement) or leaves_out_the_wind(judgement)):
            return ()
        original = judgement.original
        if original not in self._bounds:
            trials = self._trials.of(original)
            is_missing = original.verdict is MISSING
            self._bounds[original] = bounds_of(trials, trials.position[original]) if is_missing else _borne(trials)
        return self._bounds[original]

    def calm(self, judgement: Judgement) -> Calm | None:
        if judgement.outcome.verdict not in (FAIL, REVIEW) or not _may_come_of_the_wind(judgement):
            return None
        original = judgement.original
        if original not in self._calms:
            self._calms[original] = _calm(self._trials.of(original), original)
        return self._calms[original]


def _may_have_a_bound(judgement: Judgement) -> bool:
    if judgement.outcome.verdict is not MISSING or not isinstance(judgement.subject, AtPole):
        return False
    # An owner's limit may be one of several cases, and then need not tighten steadily.
    is_a_limit = judgement.rule.file.calculator in ("at_least", "at_most")
    return (weighs_a_force(judgement) and not is_a_limit) or judgement.rule.file.calculator == "clearance"


def _may_come_of_the_wind(judgement: Judgement) -> bool:
    at = judgement.subject
    if not isinstance(at, AtGuy) or not (at.pole.wind_n_per_m or at.pole.pressure_pa):
        return False
    return weighs_a_force(judgement) or judgement.outcome.why == "stated.differs"


def _calm(trials: Trials, judgement: Judgement) -> Calm | None:
    after = trials.of(wind_of(0)).judgement(trials.position[judgement])
    if after.verdict is not PASS and not (after.verdict is REVIEW and judgement.verdict is FAIL):
        return None
    rated = [j.outcome for j in ((after,) if after.outcome.unit else after.grounds.basis)]
    return Calm(after.outcome, max(rated, key=lambda one: one.utilisation or 0, default=after.outcome))


def _borne(trials: Trials) -> tuple[Bound, ...]:
    """The most wind with which every check of the guy that passes now still does; none if one is in trouble."""
    checks = list(_force_checks(trials))
    if any(j.verdict in (FAIL, REVIEW) or (j.verdict is MISSING and _is_of_strength(j)) for j in checks):
        return ()
    found = [wind_borne(trials, trials.position[j]) for j in checks if j.verdict is PASS and _feels_wind(trials, j)]
    return min(found, key=lambda bounds: bounds[0].slack) if found and all(found) else ()


def _force_checks(trials: Trials) -> Iterator[Judgement]:
    return (j for j in trials.before if isinstance(j.subject, AtGuy) and j.outcome.unit and weighs_a_force(j))


def _is_of_strength(judgement: Judgement) -> bool:
    return judgement.rule.file.calculator == "factored_tension"


def _feels_wind(trials: Trials, judgement: Judgement) -> bool:
    return trials.of(wind_of(1e6)).judgement(trials.position[judgement]).verdict is not PASS
