"""From the loads on a pole to the tension in each leg: 해설 2.2 and 3.2.1 to 3.2.5."""

import math

from kr_validator.calculators.registry import calculator
from kr_validator.calculators.sections import pole_wind
from kr_validator.calculators.wires import wire_force
from kr_validator.design.package import CALLED_FOR, Guy, Leg, Load
from kr_validator.design.subjects import AtGuy, AtPole, leg_part
from kr_validator.language.comparing import within
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import PASS, REVIEW, Outcome
from kr_validator.trace.slate import UNKNOWN, Slate, shared, shared_load
from kr_validator.trace.terms import atan, sin, tan, total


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


def leg_lead(s: Slate, at: AtGuy, index: int) -> float:
    leg = at.guy.legs[index]
    if leg.angle_deg is None and leg.lead_m is not None:
        return s.given(leg, "lead_m", "l")
    return s.step(
        "lead", "l", s.given(leg, "height_m", "h") * tan(leg_angle(s, at, index)), "m", "해설 계산예 2", of=leg
    )


@shared
def force_angle(s: Slate, at: AtGuy, index: int) -> float:
    """The angle that forces are worked with. A V's legs share one anchor, so read cautiously both run to the nearer."""
    angle, leg = leg_angle(s, at, index), at.guy.legs[index]
    if at.guy.shape != "v" or not s.doubting("v_angles"):
        return angle
    scrap = s.scrap()
    if within(leg_lead(scrap, at, index), leg_lead(scrap, at, 1 - index)):
        return angle
    steeper = atan(leg_lead(s, at, 1 - index) / s.given(leg, "height_m", "h"))
    return s.doubtful("v_angles", angle, s.step("angle_to_nearer_lead", "θ_c", steeper, "°", "해설 3.2.3", of=leg))


def load_height(s: Slate, at: AtPole, leg: Leg, load: Load) -> float:
    if not acts_at_leg(at, load):
        return s.given(load, "height_m", "z")
    return s.defaulted(load, "height_m", "z", s.given(leg, "height_m", "h"))


def acts_at_leg(at: AtPole, load: Load) -> bool:
    """As in equation (1). A height that is said to be unknown is not defaulted."""
    return load.height_m is None and at.package.derives and "height_m" not in load.model_fields_set


@shared_load
def wire_load(s: Slate, at: AtGuy, index: int) -> float:
    """The wires' pull, brought to the leg's height by moments about the ground."""
    guy, leg = at.guy, at.guy.legs[index]
    height, pulls = s.given(leg, "height_m", "h"), []
    for load in leg.loads or ():
        force = wire_force(s, at, load)
        if leg.height_m is None and acts_at_leg(at, load):
            pulls.append(s.or_best(force, 0))
        else:
            pulls.append(s.or_best(force * load_height(s, at, leg, load) / height, 0))
    for field in ("use", "shape"):  # either could call for a load or a leg that is not there
        if getattr(guy, field) is None:
            pulls.append(s.lacks(guy, field, best=0))
    kinds = {load.kind for any_leg in guy.legs for load in any_leg.loads or ()}
    for group in CALLED_FOR[guy.use] if guy.use else ():
        if kinds.isdisjoint(group):
            pulls.append(s.lacks(leg, "loads", best=0, detail=Message(f"findings.called_for.{group[0]}")))
    if not leg.loads and (not pulls or guy.use is None or guy.shape is None):
        pulls.append(s.lacks(leg, "loads", best=0))
    return s.step("wire_load", "T_w", total(pulls), "N", "해설 3.2.2", of=leg)


def is_lower_leg(guy: Guy, index: int) -> bool:
    if len(guy.legs) == 1 or guy.shape == "horizontal":
        return False
    own, rival = guy.legs[index].height_m, guy.legs[1 - index].height_m
    return own is not None and rival is not None and own < rival


def _with_pole_wind(s: Slate, at: AtGuy, index: int, *, known_to_act: bool = True) -> float:
    guy, leg = at.guy, at.guy.legs[index]
    wires, height = wire_load(s, at, index), s.given(leg, "height_m", "h")
    W, H = pole_wind(s, at), s.given(at.pole, "height_m", "H")
    wind = W * H**2 / (2 * height) if known_to_act else UNKNOWN
    if guy.use in ("span_wire", None):
        wind = wind / s.given(guy, "windward_guys", "n_w")
    wind = s.step("pole_wind", "P′", s.or_best(wind, 0), "N", "해설 2.2.4" if guy.use == "span_wire" else "해설 2.2.1")
    return s.step("horizontal_load", "T", wires + wind, "N", "해설 2.2.1", of=leg)


@shared_load
def horizontal_load(s: Slate, at: AtGuy, index: int) -> float:
    """The wires, and on the highest leg the wind on the pole."""
    guy, wires = at.guy, wire_load(s, at, index)
    rival = s.given(guy.legs[1 - index], "height_m", "h") if len(guy.legs) == 2 and guy.shape != "horizontal" else 0
    return wires if is_lower_leg(guy, index) else _with_pole_wind(s, at, index, known_to_act=not math.isnan(rival))


@shared
def tension_formula(s: Slate, at: AtGuy, index: int) -> float:
    """The leg's tension, not yet named, so that equations (1) to (8) print whole."""
    if is_back_stay(at.guy, index):
        T, alpha = horizontal_load(s, at, 0), s.given(at.guy, "stub_angle_deg", "α", best=0)
        return T * sin(alpha) / (sin(leg_angle(s, at, 0)) * sin(leg_angle(s, at, 1)))
    T = horizontal_load(s, at, index)
    # Equation (4) gives the lower leg none of the pole's wind, but the two legs share it by their stiffness.
    if is_lower_leg(at.guy, index) and s.doubting("lower_leg_wind") and pole_wind(s.scrap(), at) != 0:
        T = s.doubtful("lower_leg_wind", T, _with_pole_wind(s, at, index))
    return T / sin(force_angle(s, at, index))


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
    if pole_wind(s, at) == 0:
        return Outcome(REVIEW, "loads.no_pole_wind")
    return Outcome(PASS, "loads.complete")
