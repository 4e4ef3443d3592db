"""From the loads on a pole to the tension in each leg: 해설 2.2 and 3.2.1 to 3.2.5."""

import math

from kr_validator.calculators.registry import calculator
from kr_validator.calculators.wires import wire_force
from kr_validator.design.package import Guy, Use
from kr_validator.design.subjects import AtGuy, leg_part
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import PASS, REVIEW, Outcome
from kr_validator.trace.slate import UNKNOWN, Slate, shared
from kr_validator.trace.terms import atan, sin, total

# Each use calls for one load of each group, beside the wind on the pole.
_CALLED_FOR: dict[Use, tuple[tuple[str, ...], ...]] = {
    "anchor": (("tension", "conductor"),),
    "curve": (("lateral",), ("wire_wind",)),
    "sway": (("wire_wind",),),
    "span_wire": (("span_wire",),),
}


def is_back_stay(guy: Guy, index: int) -> bool:
    return index == 1 and guy.shape == "horizontal"


@shared
def leg_angle(s: Slate, at: AtGuy, index: int) -> float:
    """From the pole; for a back stay, from the stub pole."""
    leg, symbol = at.guy.legs[index], "β" if is_back_stay(at.guy, index) else "θ"
    if leg.angle_deg is not None or leg.lead_m is None:
        return s.given(leg, "angle_deg", symbol, best=90)
    angle = atan(s.given(leg, "lead_m", "l") / s.given(leg, "height_m", "h"))
    return s.step("angle", symbol, s.or_best(angle, 90), "°", "해설 계산예 2", of=leg)


@shared
def wire_load(s: Slate, at: AtGuy, index: int) -> float:
    """The wires' pull, brought to the leg's height by moments about the ground."""
    guy, leg = at.guy, at.guy.legs[index]
    height = s.given(leg, "height_m", "h")
    pulls = [s.or_best(wire_force(s, load) * s.given(load, "height_m", "z") / height, 0) for load in leg.loads or ()]
    kinds = {load.kind for any_leg in guy.legs for load in any_leg.loads or ()}
    for group in _CALLED_FOR[guy.use]:
        if kinds.isdisjoint(group):
            pulls.append(s.lacks(leg, "loads", best=0, detail=Message(f"findings.called_for.{group[0]}")))
    if not pulls:
        pulls.append(s.lacks(leg, "loads", best=0))
    return s.step("wire_load", "T_w", total(pulls), "N", "해설 3.2.2", of=leg)


@shared
def horizontal_load(s: Slate, at: AtGuy, index: int) -> float:
    """The wires, and on the highest leg the wind on the pole."""
    guy, leg = at.guy, at.guy.legs[index]
    wires, height = wire_load(s, at, index), s.given(leg, "height_m", "h")
    rival = s.given(guy.legs[1 - index], "height_m", "h") if guy.shape in ("v", "two_tier") else height
    if height < rival:
        return wires
    W, H = s.given(at.pole, "wind_n_per_m", "W"), s.given(at.pole, "height_m", "H")
    wind = UNKNOWN if math.isnan(rival) else W * H**2 / (2 * height)
    if guy.use == "span_wire":
        wind = wind / s.given(guy, "windward_guys", "n_w")
    wind = s.step("pole_wind", "P′", s.or_best(wind, 0), "N", "해설 2.2.4" if guy.use == "span_wire" else "해설 2.2.1")
    return s.step("horizontal_load", "T", wires + wind, "N", "해설 2.2.1", of=leg)


@shared
def tension_formula(s: Slate, at: AtGuy, index: int) -> float:
    """The leg's tension, not yet named, so that equations (1) to (8) print whole."""
    if not is_back_stay(at.guy, index):
        return horizontal_load(s, at, index) / sin(leg_angle(s, at, index))
    T, alpha = horizontal_load(s, at, 0), s.given(at.guy, "stub_angle_deg", "α", best=0)
    return T * sin(alpha) / (sin(leg_angle(s, at, 0)) * sin(leg_angle(s, at, 1)))


@shared
def leg_tension(s: Slate, at: AtGuy, index: int) -> float:
    reference = "해설 3.2.5" if at.guy.shape == "horizontal" else "해설 3.2.1"
    return s.step("leg_tension", "T_g", tension_formula(s, at, index), "N", reference, of=at.guy.legs[index])


def strength_equation(guy: Guy, index: int) -> str:
    """Which of equations (1) to (8) is this leg's."""
    if guy.shape == "horizontal":
        return ("식 (7)", "식 (8)")[index]
    bundled = any(sum(load.kind != "wire_wind" for load in leg.loads or ()) > 1 for leg in guy.legs)
    if len(guy.legs) == 1:
        return "식 (2)" if bundled else "식 (1)"
    if leg_part(guy, index) == "upper":
        return "식 (5)" if bundled else "식 (3)"
    return "식 (6)" if bundled else "식 (4)"


@calculator
def complete_loads(s: Slate, at: AtGuy) -> Outcome:
    s.stated(at.guy, "use", best="anchor")
    for index in range(len(at.guy.legs)):
        if not is_back_stay(at.guy, index):
            horizontal_load(s, at, index)
    if s.given(at.pole, "wind_n_per_m", "W") == 0:
        return Outcome(REVIEW, "loads.no_pole_wind")
    return Outcome(PASS, "loads.complete")
