"""Which poles need a guy and which may not have one: clauses 1(1), 2(2) and 3; and the project's 경과조치."""

from kr_validator.calculators.registry import Limit, calculator
from kr_validator.design.subjects import AtPole, Subject
from kr_validator.trace.outcome import FAIL, PASS, REVIEW, Outcome, against
from kr_validator.trace.slate import Slate


@calculator
def guyed_or_strutted(s: Slate, at: AtPole) -> Outcome:
    if at.guyed:
        return Outcome(PASS, "pole.guyed")
    if s.stated(at.pole, "strut", best=True):
        return Outcome(PASS, "pole.strutted")
    return Outcome(FAIL, "pole.unsupported", excusable=True)


@calculator
def strut_for_guy(s: Slate, at: AtPole) -> Outcome:
    return Outcome(FAIL, "pole.strut_for_guy", excusable=True)


@calculator
def no_guy(s: Slate, at: AtPole) -> Outcome:
    return Outcome(FAIL, "pole.must_not_be_guyed") if at.guyed else Outcome(PASS, "pole.unguyed")


@calculator
def unguyed_strength(s: Slate, at: AtPole, *, wind_share: Limit) -> Outcome:
    wind = s.given(at.pole, "wind_moment_nm", "M_w")
    demand = s.step("unguyed_moment", "M", wind_share * wind, "N·m", "3(2)")
    return against(demand, s.given(at.pole, "unguyed_capacity_nm", "M_u"), "N·m", "pole.stands", "pole.too_weak")


@calculator
def approved_edition(s: Slate, at: Subject) -> Outcome:
    earlier = at.project.earlier_edition
    if earlier is None:
        return Outcome(PASS, "edition.current")
    values = {"edition": s.stated(earlier, "edition", best="")}
    # An approval is a claim, like an exception's reason: where nobody is named there is none.
    if not (earlier.approved_by or "").strip():
        return Outcome(FAIL, "edition.unapproved", values=values)
    return Outcome(REVIEW, "edition.approved", values=values | {"by": s.stated(earlier, "approved_by", best="")})
