"""Is each leg strong enough: 해설 3.1 and equations (1) to (8)."""

from kr_validator.calculators.loads import strength_equation, tension_formula
from kr_validator.calculators.materials import leg_strength
from kr_validator.calculators.registry import Limit, calculator, resting_calculator
from kr_validator.design.subjects import AtLeg
from kr_validator.language.comparing import within
from kr_validator.trace.outcome import PASS, REVIEW, Outcome, against
from kr_validator.trace.slate import Slate


def unless_bow(s: Slate, at: AtLeg, outcome: Outcome) -> Outcome:
    """The code has no equation for a bow guy."""
    return outcome.at_best_review("strength.bow") if s.stated(at.guy, "shape", best="v") == "bow" else outcome


@calculator
def factored_tension(s: Slate, at: AtLeg, *, safety_factor: Limit) -> Outcome:
    required = safety_factor * tension_formula(s, at, at.index)
    P = s.step("required_strength", "P", required, "N", strength_equation(at.guy, at.index), of=at.leg)
    outcome = against(P, leg_strength(s, at, at.index), "N", "strength.enough", "strength.short")
    return unless_bow(s, at, outcome)


@calculator
def least_allowable_load(s: Slate, at: AtLeg, *, minimum_n: Limit, safety_factor: Limit) -> Outcome:
    allowable = leg_strength(s, at, at.index) / safety_factor
    allowable = s.step("allowable_load", "P_a", allowable, "N", "해설 3.1", of=at.leg)
    return against(minimum_n, allowable, "N", "minimum.enough", "minimum.short")


@resting_calculator
def stated_against_ours(s: Slate, at: AtLeg, *, tolerance: Limit) -> Outcome:
    ours, theirs = s.demand_of(s.basis[0], "P"), s.given(at.leg, "stated_required_n", "P_d")
    gap = s.step("stated_gap", "ΔP", abs(theirs - ours), "N", "해설 3.2")
    allowed = s.step("stated_tolerance", "ΔP_a", tolerance * ours, "N", "해설 3.2")
    verdict, why = (PASS, "stated.agrees") if within(gap, allowed) else (REVIEW, "stated.differs")
    return Outcome(verdict, why, gap, allowed, "N", values={"ours": ours, "theirs": theirs, "percent": 100 * tolerance})
