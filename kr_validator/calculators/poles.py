"""Which poles need a guy and which may not have one: clauses 1(1), 2(2) and 3."""

from functools import partial

from kr_validator.calculators.figures import Figure, Rival, resistance
from kr_validator.calculators.loads import load_height
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.calculators.sections import Bending, open_bendings, pole_wind, section_modulus, stated_bending
from kr_validator.calculators.wires import wire_force
from kr_validator.design.package import Pole
from kr_validator.design.subjects import AtPole
from kr_validator.language.comparing import within
from kr_validator.trace.outcome import FAIL, PASS, Outcome, against
from kr_validator.trace.slate import Slate
from kr_validator.trace.terms import total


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
    demand = s.step("unguyed_moment", "M", wind_share * _wind_moment(s, at), "N·m", "3(2)")
    return against(demand, _unguyed_capacity(s, at), "N·m", "pole.stands", "pole.too_weak")


def _wind_moment(s: Slate, at: AtPole) -> float:
    def listed(s: Slate) -> float:
        moments = [pole_wind(s, at) * s.given(at.pole, "height_m", "H") ** 2 / 2]
        for leg in (leg for guy in at.pole.guys for leg in guy.legs):
            winds = [load for load in leg.loads or () if load.kind == "wire_wind"]
            if winds:
                moments.append(total([wire_force(s, at, load) * load_height(s, at, leg, load) for load in winds]))
        return s.step("listed_wind_moment", "M_w", total(moments), "N·m", "3(2)")

    declared = s.given(at.pole, "wind_moment_nm", "M_w")
    if s.doubting("wind_moment") and not within(listed(s.scrap()), declared):
        return s.doubtful("wind_moment", declared, listed(s))
    return declared


def yield_moment(s: Slate, pole: Pole, bending: Bending) -> float:
    stress = s.tabled("doubts", "pole_capacity", "yield_mpa", "σ_y")
    modulus = section_modulus(s, pole, bending)
    return s.step("yield_moment", "M_u", modulus * stress, "N·m", "3(2)")  # cm³ × N/mm² is N·m


def _unguyed_capacity(s: Slate, at: AtPole) -> float:
    pole = at.pole
    bendings = [("pole_capacity", stated)] if (stated := stated_bending(pole)) else []
    if "pole_capacity" in s.tables["doubts"].rows:
        bendings += [(one.doubt, one) for one in open_bendings(s, pole)]
    rivals = tuple(Rival(doubt, partial(yield_moment, pole=pole, bending=one)) for doubt, one in bendings)
    return resistance(s, Figure(pole, "unguyed_capacity_nm", "M_u", rivals=rivals))
