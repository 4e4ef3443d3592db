"""What a guy's legs do to their anchor, with no safety factor: 해설 계산예 8."""

from kr_validator.calculators.loads import force_angle, horizontal_load, is_lower_leg, leg_angle, leg_tension, wire_load
from kr_validator.calculators.viaduct import held_tension
from kr_validator.design.package import Guy
from kr_validator.design.subjects import AtGuy
from kr_validator.trace.slate import Slate, shared
from kr_validator.trace.terms import asin, atan, cos, larger, sin, smaller, sqrt, total

_REF = "해설 계산예 8"
_UPRIGHT_DEG = 1e-9


def _first_reaching(guy: Guy) -> int:
    """A horizontal guy's overhead leg does not reach the anchor; and a guy of unknown shape may be one."""
    may_be_horizontal = guy.shape is None and len(guy.legs) == 2 and not guy.legs[1].loads
    return 1 if guy.shape == "horizontal" or may_be_horizontal else 0


@shared
def _tensions(s: Slate, at: AtGuy, first: int) -> list[tuple[float, float]]:
    """Each leg's tension and angle. The anchor takes the wind on the pole once."""
    guy = at.guy
    reaching = range(first, len(guy.legs))
    angles = {index: force_angle(s, at, index) for index in reaching}
    tensions: dict[int, float] = {}
    for index in sorted(reaching, key=angles.__getitem__):
        if tensions and guy.legs[0].height_m == guy.legs[1].height_m:
            wires = wire_load(s, at, index) / sin(angles[index])
            tension = s.step("wire_tension", "T_g", wires, "N", "해설 3.2.1", of=guy.legs[index])
        elif is_lower_leg(guy, index):
            wires = horizontal_load(s, at, index) / sin(angles[index])
            tension = s.step("leg_tension", "T_g", wires, "N", "해설 3.2.1", of=guy.legs[index])
        else:
            tension = leg_tension(s, at, index)
        tensions[index] = held_tension(s, at, index, tension)
    return [(tensions[index], angles[index]) for index in reaching]


@shared
def _components(s: Slate, at: AtGuy, first: int) -> tuple[float, float]:
    legs = _tensions(s, at, first)
    vertical = s.step("vertical_pull", "T_mv", total([T * cos(angle) for T, angle in legs]), "N", _REF)
    horizontal = s.step("horizontal_pull", "T_mh", total([T * sin(angle) for T, angle in legs]), "N", _REF)
    return vertical, horizontal


def _lean(s: Slate, at: AtGuy) -> float | None:
    """A back stay's angle is measured from its stub pole, which need not be upright. Only in the cautious reading."""
    guy = at.guy
    if guy.shape != "horizontal" or not s.doubting("leaning_stub"):
        return None

    def lean(s: Slate) -> float:
        return abs(asin(sin(s.given(guy, "stub_angle_deg", "α"))) - leg_angle(s, at, 0))

    if lean(s.scrap()) <= _UPRIGHT_DEG:
        return None
    return s.doubtful("leaning_stub", 0, s.step("stub_lean", "δ", lean(s), "°", "해설 3.2.5"))


def vertical_pull(s: Slate, at: AtGuy) -> float:
    if (lean := _lean(s, at)) is None:
        return _components(s, at, _first_reaching(at.guy))[0]
    ((T, beta),) = _tensions(s, at, 1)
    return s.step(
        "vertical_pull", "T_mv", T * cos(s.step("stay_angle", "β_c", larger(beta - lean, 0), "°", _REF)), "N", _REF
    )


def horizontal_pull(s: Slate, at: AtGuy) -> float:
    if (angle := _flattest_stay(s, at)) is None:
        return _components(s, at, _first_reaching(at.guy))[1]
    return s.step("horizontal_pull", "T_mh", _tensions(s, at, 1)[0][0] * sin(angle), "N", _REF)


def _flattest_stay(s: Slate, at: AtGuy) -> float | None:
    lean = _lean(s, at)
    return None if lean is None else s.step("stay_angle", "β_c", smaller(leg_angle(s, at, 1) + lean, 90), "°", _REF)


def resultant_pull(s: Slate, at: AtGuy) -> float:
    vertical, horizontal = _components(s, at, _first_reaching(at.guy))
    return s.step("resultant_pull", "T′", sqrt(vertical**2 + horizontal**2), "N", _REF)


def resultant_angle(s: Slate, at: AtGuy) -> float:
    """From the vertical."""
    first = _first_reaching(at.guy)
    if (angle := _flattest_stay(s, at)) is not None:
        return angle
    legs, (vertical, horizontal) = _tensions(s, at, first), _components(s, at, first)
    if len(legs) == 1 or vertical < 1e-100:
        return max(angle for _, angle in legs)
    return s.step("resultant_angle", "θ_r", atan(horizontal / vertical), "°", _REF)
