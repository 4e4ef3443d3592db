"""What an absent figure would have to be for a finding to pass outright. The real rules say so, doubts and all."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from kr_validator.audit.trials import Trials
from kr_validator.design.inheritance import Steps
from kr_validator.design.package import Foundation, Pole
from kr_validator.design.patching import Edits
from kr_validator.design.sections import read_section
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.language.errors import steps_of
from kr_validator.language.fields import field_at, unit_of
from kr_validator.trace.outcome import MISSING, PASS

Side = Literal["at_most", "at_least"]
WIND, PRESSURE, SOIL = "pole.wind_n_per_m", "pole.pressure_pa", "site.soil_class"
FACTORS = "anchor.k*f*s0"
"""Only the product of a foundation's three factors counts."""


class Bound(NamedTuple):
    field: str
    side: Side
    value: float
    is_outright: bool = True
    """Otherwise so light a wind is itself in doubt: the guy bears it, but a pass at it would be a review."""

    @property
    def unit(self) -> str:
        return unit_of(self.field)

    @property
    def slack(self) -> float:
        """Of two bounds on one field, the tighter has less."""
        return self.value if self.side == "at_most" else -self.value


class _Range(NamedTuple):
    """Between these, a figure only ever makes a check harder."""

    best: float
    worst: float

    @property
    def side(self) -> Side:
        return "at_most" if self.best < self.worst else "at_least"


# An angle or a height helps one check and hinders another, and may do both to the same one. It has no bound.
_RANGES = {
    WIND: _Range(1e-3, 1e6),
    FACTORS: _Range(1e3, 1e-3),
    SOIL: _Range(1, 4),
    "pole.unguyed_capacity_nm": _Range(1e9, 1e-3),
    "pole.wind_moment_nm": _Range(1e-3, 1e9),
    "load.tension_n": _Range(1e-3, 1e9),
    "load.force_n": _Range(1e-3, 1e9),
    "leg.breaking_n": _Range(1e9, 1e-3),
    "bolt.bending_mpa": _Range(1e6, 1e-3),
    "bolt.shear_mpa": _Range(1e6, 1e-3),
    "crossing.height_m": _Range(100, 1e-3),
}
_BOUNDED_AS = {PRESSURE: WIND, "anchor.k": FACTORS, "anchor.f": FACTORS, "anchor.s0": FACTORS}
_OF_THE_EXAMPLES = (Bound(FACTORS, "at_least", 1.0), Bound(SOIL, "at_most", 1))
"""Where the wind is absent too, the ground is taken as in 계산예 8 and the wind is bounded."""
_LEAST_WIND = "light_pole_wind"
_AXIS = "pole.axis"
_JUST_BEYOND = 1e-5
_MOST_SECANTS = 8


def bounded_as(field: str) -> str:
    """The field of the bound that speaks for an absent value."""
    return _BOUNDED_AS.get(field, field)


def are_outright(bounds: Iterable[Bound]) -> bool:
    return all(bound.is_outright for bound in bounds)


def wind_of(n_per_m: float) -> Edits:
    return {("wind_n_per_m",): n_per_m, ("pressure_pa",): None}


def bounds_of(trials: Trials, position: int, *, of_the_wind: bool = False) -> tuple[Bound, ...]:
    """Conditions on what a finding lacks, under which together it passes. There are none if we cannot be sure.

    With `of_the_wind`, the wind on the pole is taken to be absent too, whatever is given.
    """
    absent = _absent_from(trials.before[position])
    if of_the_wind:
        absent[WIND] = []
    axes: list[Edits]
    axes = [{("axis",): axis} for axis in ("strong", "weak")] if absent.pop(_AXIS, None) else [{}]
    assumed = [bound for bound in _OF_THE_EXAMPLES if bound.field in absent and WIND in absent]
    free = absent.keys() - {bound.field for bound in assumed}
    if len(free) != 1 or not _has_a_range(field := free.pop(), absent[field]):
        return ()
    fixed = _as_in_the_examples(trials, absent) if assumed else {}
    found = _sought(trials, position, field, absent[field], [{**fixed, **axis} for axis in axes])
    return (*found, *assumed) if found else ()


def waits_for_more(trials: Trials, position: int) -> bool:
    """Tells whether it lacks more than the wind and the ground. A doubt may ask for more only once those are given."""
    edits = {**_as_in_the_examples(trials, _absent_from(trials.before[position])), **wind_of(_RANGES[WIND].best)}
    return trials.of(edits).judgement(position).verdict is MISSING


def _absent_from(judgement: Judgement) -> dict[str, list[Steps]]:
    """The way from the pole to each absent value, by the field of its bound."""
    absent: dict[str, list[Steps]] = {}
    for path in absent_paths(judgement):
        absent.setdefault(bounded_as(field_at(path)), []).append(steps_of(path)[2:])
    return absent


def _as_in_the_examples(trials: Trials, absent: Mapping[str, Sequence[Steps]]) -> Edits:
    assumed = (one for one in _OF_THE_EXAMPLES if one.field in absent)
    return {way: x for one in assumed for way, x in _edits(trials, one.field, absent[one.field], one.value).items()}


def _has_a_range(field: str, ways: Collection[Steps]) -> bool:
    """Two absent tensions share one margin, so neither has a bound of its own."""
    return field in _RANGES and (len(ways) == 1 or field in (WIND, FACTORS))


def _sought(
    trials: Trials, position: int, field: str, ways: Sequence[Steps], settings: Sequence[Edits]
) -> tuple[Bound, ...]:
    """A guy may bear less than the least wind that is believed of its pole. That is worth knowing all the same."""
    found = _tightest(trials, position, field, ways, settings)
    if found or field != WIND or (credulous := trials.without_doubt(_LEAST_WIND)) is None:
        return found
    return tuple(one._replace(is_outright=False) for one in _tightest(credulous, position, field, ways, settings))


def _tightest(
    trials: Trials, position: int, field: str, ways: Sequence[Steps], settings: Sequence[Edits]
) -> tuple[Bound, ...]:
    found = [_edge(trials, position, field, ways, fixed) for fixed in settings]
    if None in found:
        return ()
    bound = min(filter(None, found), key=lambda one: one.slack)
    pressures = [
        pressure
        for pressure in _as_a_pressure(bound, trials.at.pole)
        if all(_passes(trials, position, {**fixed, **_pressure_of(pressure.value)}) for fixed in settings)
    ]
    return bound, *pressures


def _pressure_of(pascals: float) -> Edits:
    return {("wind_n_per_m",): None, ("pressure_pa",): pascals}


def _as_a_pressure(bound: Bound, pole: Pole) -> Iterator[Bound]:
    if bound.field == WIND and pole.section and (section := read_section(pole.section)):
        yield Bound(PRESSURE, bound.side, _tidy(bound.value / section.width * 1000))


def _edits(trials: Trials, field: str, ways: Sequence[Steps], value: float) -> Edits:
    if field == WIND:
        return wind_of(value)
    if field != FACTORS:
        return {ways[0]: value}
    footing = trials.at.guy.anchor if isinstance(trials.at, AtGuy) else None
    assert isinstance(footing, Foundation)
    given = math.prod(factor or 1 for factor in (footing.k, footing.f, footing.s0))
    return dict.fromkeys(ways, 1.0) | {ways[0]: value / given}


def _passes(trials: Trials, position: int, edits: Edits) -> bool:
    return trials.of(edits).judgement(position).verdict is PASS


def _edge(trials: Trials, position: int, field: str, ways: Sequence[Steps], fixed: Edits) -> Bound | None:
    """A guess is only ever a short cut: it stands if the rules pass it, and do not pass what lies just beyond."""
    span = _RANGES[field]

    def edits(value: float) -> dict[Steps, Any]:
        return {**fixed, **_edits(trials, field, ways, value)}

    def passes(value: float) -> bool:
        return _passes(trials, position, edits(value))

    if field == SOIL:
        classes = [one for one in range(int(span.best), int(span.worst) + 1) if passes(one)]
        return Bound(field, span.side, classes[-1]) if classes and classes[-1] == len(classes) else None

    def guess(check: int) -> float:
        return _zero_of(lambda value: trials.of(edits(value)).excess(check), span)

    guesses = [x for x in map(guess, trials.basis_of[position] or [position]) if not math.isnan(x)]
    near = _tidy((min if span.side == "at_most" else max)(guesses, default=math.nan))
    step = _JUST_BEYOND * max(near, 1) * (1 if span.side == "at_most" else -1)
    if min(span) < near < max(span) and passes(near) and not passes(near + step):
        return Bound(field, span.side, near)
    return Bound(field, span.side, _halved(passes, span)) if passes(span.best) and not passes(span.worst) else None


def _tidy(value: float) -> float:
    """Drops the last bits, which differ between machines, and would round an exact 5 m up to 5.01 m."""
    return float(f"{value:.11g}")


def _zero_of(excess: Callable[[float], float], span: _Range) -> float:
    """By secants from the worst end. Nearly every check is linear in these figures, and then the first is exact."""
    a, b = (4000.0, 2000.0) if span.side == "at_most" else (0.125, 0.25)
    fa = excess(a)
    for _ in range(_MOST_SECANTS):
        fb = excess(b)
        if math.isnan(fa - fb) or fa == fb:
            break
        a, fa, b = b, fb, b - fb * (b - a) / (fb - fa)
        if abs(b - a) <= 1e-11 * abs(a):
            return a
        if not min(span) < b < max(span):
            break
    return math.nan


def _halved(passes: Callable[[float], bool], span: _Range) -> float:
    good, bad = span
    while abs(math.log(bad / good)) > 1e-8:
        middle = math.sqrt(good * bad)
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good
