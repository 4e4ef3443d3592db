"""What a finding would be with other figures: those that are absent, or no wind on the pole."""

from typing import Any, NamedTuple

from kr_validator.audit.bounds import (
    PRESSURE,
    WIND,
    Bound,
    are_outright,
    bounded_as,
    bounds_of,
    waits_for_more,
    wind_of,
)
from kr_validator.audit.trials import Trials, TrialsByPole
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.judgement import Judgement
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, MISSING, PASS, REVIEW, Outcome

_GALE_N_PER_M = 1e6


class Bearing(NamedTuple):
    """The most wind on its pole with which a guy's legs, bolts and anchor pass outright."""

    bounds: tuple[Bound, ...] = ()
    governing: Judgement | None = None
    unchecked: tuple[Judgement, ...] = ()
    """Checks that wait for more than the wind."""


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


def tells_of_no_wind(judgement: Judgement) -> bool:
    """The one finding of a guy that says that the wind on its pole is absent or left out."""
    is_of_the_loads = judgement.grounds.absent and judgement.rule.file.calculator == "complete_loads"
    return waits_for_the_wind(judgement) if is_of_the_loads else leaves_out_the_wind(judgement)


class WhatIf:
    """Of one judged package. Nothing is worked out until it is asked for, and for poles that are alike only once."""

    def __init__(self, trials: TrialsByPole) -> None:
        self._trials = trials
        self._bounds: dict[Judgement, tuple[Bound, ...]] = {}
        self._calms: dict[Judgement, Calm | None] = {}
        self._bearings: dict[Subject, Bearing] = {}

    @property
    def stores(self) -> list[dict[Any, Any]]:
        """What has been found, by a judgement or a subject, for a process that found it to hand over."""
        return [self._bounds, self._calms, self._bearings]

    def look_ahead(self, judgement: Judgement) -> None:
        """Finds all that a report will ask about this finding. It is quickest in the package's order."""
        self.bounds(judgement)
        self.calm(judgement)
        if tells_of_no_wind(judgement):
            self.bearing(judgement)

    def holds_if(self, judgement: Judgement) -> tuple[Bound, ...]:
        """The conditions under which a finding would pass outright."""
        bounds = self.bounds(judgement)
        return bounds if are_outright(bounds) else ()

    def bounds(self, judgement: Judgement) -> tuple[Bound, ...]:
        """The first is the bound that was sought. Then come the same as a pressure, and what it takes for granted."""
        if not may_have_a_bound(judgement):
            return self.bearing(judgement).bounds if leaves_out_the_wind(judgement) else ()
        original = judgement.original
        if original not in self._bounds:
            trials = self._trials.of(original)
            self._bounds[original] = bounds_of(trials, trials.position[original])
        return self._bounds[original]

    def bearing(self, judgement: Judgement) -> Bearing:
        """Of this finding's guy, whose pole has no wind or does not say how much."""
        at = judgement.original.subject.whole
        if at not in self._bearings:
            self._bearings[at] = self._bearing(self._trials.of(judgement.original))
        return self._bearings[at]

    def _bearing(self, trials: Trials) -> Bearing:
        found: dict[Judgement, tuple[Bound, ...]] = {}
        unchecked = []
        for check in _force_checks(trials):
            if check.verdict is PASS and not _feels_wind(trials, check):
                continue
            position = trials.position[check]
            if check.verdict in (PASS, MISSING) and not waits_for_the_wind(check):
                bounds = bounds_of(trials, position, of_the_wind=True)
            else:
                bounds = self.bounds(check)
            if bounds and bounds[0].field == WIND:
                found[check] = bounds
            elif check.verdict is MISSING and not _is_of_strength(check) and waits_for_more(trials, position):
                unchecked.append(check)
            else:
                return Bearing(governing=check)
        if not found:
            return Bearing()
        governing = min(found, key=lambda check: found[check][0].slack)
        assumed = [bound for bounds in found.values() for bound in bounds if bound.field not in (WIND, PRESSURE)]
        return Bearing(tuple(dict.fromkeys([*found[governing], *assumed])), governing, tuple(unchecked))

    def calm(self, judgement: Judgement) -> Calm | None:
        if judgement.outcome.verdict not in (FAIL, REVIEW) or not _may_come_of_the_wind(judgement):
            return None
        original = judgement.original
        if original not in self._calms:
            self._calms[original] = _calm(self._trials.of(original), original)
        return self._calms[original]


def may_have_a_bound(judgement: Judgement) -> bool:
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


def _force_checks(trials: Trials) -> list[Judgement]:
    return [j for j in trials.before if isinstance(j.subject, AtGuy) and j.outcome.unit and weighs_a_force(j)]


def _is_of_strength(judgement: Judgement) -> bool:
    return judgement.rule.file.calculator == "factored_tension"


def _feels_wind(trials: Trials, judgement: Judgement) -> bool:
    return trials.of(wind_of(_GALE_N_PER_M)).judgement(trials.position[judgement]).verdict is not PASS
