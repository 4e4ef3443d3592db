"""Does the ground hold the guy: clause 2(1)④, 해설 계산예 8, equation (12) and 표 3."""

from kr_validator.calculators.loads import leg_angle, leg_tension, wire_load
from kr_validator.calculators.registry import Limit, calculator, resting_calculator
from kr_validator.design.package import Anchor
from kr_validator.design.subjects import AtGuy
from kr_validator.trace.outcome import FAIL, NOT_APPLICABLE, PASS, REVIEW, Outcome, against, worst
from kr_validator.trace.slate import UNKNOWN, Slate, shared
from kr_validator.trace.terms import cbrt, cos, sin, sqrt, tan, total

_REF = "해설 계산예 8"


def _anchor(s: Slate, at: AtGuy) -> Anchor | None:
    return s.stated(at.guy, "anchor", best=None)


def _pull(s: Slate, at: AtGuy) -> tuple[float, float]:
    """Vertical and horizontal, with no safety factor. A horizontal guy's overhead leg does not reach the anchor."""
    return _sum_of_legs(s, at, 1 if at.guy.shape == "horizontal" else 0)


@shared
def _sum_of_legs(s: Slate, at: AtGuy, first: int) -> tuple[float, float]:
    guy = at.guy
    reaching = range(first, len(guy.legs))
    angles = {index: leg_angle(s, at, index) for index in reaching}
    tensions: dict[int, float] = {}
    for index in sorted(reaching, key=angles.__getitem__):
        if tensions and guy.legs[0].height_m == guy.legs[1].height_m:
            # Two legs at one height are each checked with the pole wind, but the anchor feels it once.
            wires = wire_load(s, at, index) / sin(angles[index])
            tensions[index] = s.step("wire_tension", "T_g", wires, "N", "해설 3.2.1", of=guy.legs[index])
        else:
            tensions[index] = leg_tension(s, at, index)
    vertical = s.step("vertical_pull", "T_mv", total([tensions[i] * cos(angles[i]) for i in reaching]), "N", _REF)
    horizontal = s.step("horizontal_pull", "T_mh", total([tensions[i] * sin(angles[i]) for i in reaching]), "N", _REF)
    return vertical, horizontal


def _resultant_pull(s: Slate, at: AtGuy) -> float:
    vertical, horizontal = _pull(s, at)
    return s.step("resultant_pull", "T′", sqrt(vertical**2 + horizontal**2), "N", _REF)


@calculator
def foundation_uplift(s: Slate, at: AtGuy, *, concrete_n_per_m3: Limit, safety_factor: Limit) -> Outcome:
    footing = _anchor(s, at)
    if footing is None or footing.type != "foundation":
        return Outcome(NOT_APPLICABLE, "anchor.other_type")
    vertical, _ = _pull(s, at)
    d, b, L = s.given(footing, "d_m", "d"), s.given(footing, "b_m", "b"), s.given(footing, "depth_m", "L")
    steel, friction = s.given(footing, "steel_weight_n", "W_s"), s.given(footing, "side_friction_n", "R_φ")
    W = s.step("foundation_weight", "W_f", d * b * L * concrete_n_per_m3 + steel, "N", _REF)
    allowed = s.step("allowable_uplift", "T_a", (W + friction) / safety_factor, "N", _REF)
    return against(vertical, allowed, "N", "uplift.enough", "uplift.short")


@calculator
def foundation_overturning(
    s: Slate, at: AtGuy, *, depth_coefficient: Limit, width_coefficient: Limit, tonne_force_n: Limit
) -> Outcome:
    footing = _anchor(s, at)
    if footing is None or footing.type != "foundation":
        return Outcome(NOT_APPLICABLE, "anchor.other_type")
    _, horizontal = _pull(s, at)
    d, b, L = s.given(footing, "d_m", "d"), s.given(footing, "b_m", "b"), s.given(footing, "depth_m", "L")
    K, f, S0 = s.given(footing, "k", "K"), s.given(footing, "f", "f"), s.given(footing, "s0", "S_0")
    if footing.lever_m is None:
        lever = s.step("default_lever", "h_o", L, "m", _REF)
    else:
        lever = s.given(footing, "lever_m", "h_o")
    Mo = s.step("overturning_moment", "M_o", horizontal * lever, "N·m", _REF)
    shape = cbrt(d**2 * (1 + depth_coefficient * b**2 / L**2 + width_coefficient * b / d) ** 2)
    Mr = s.step("resisting_moment", "M_r", K * f * S0 * L**2 * shape * tonne_force_n, "N·m", _REF)
    return against(Mo, Mr, "N·m", "overturning.enough", "overturning.short")


@calculator
def block_pullout(s: Slate, at: AtGuy, *, safety_factor: Limit) -> Outcome:
    block = _anchor(s, at)
    if block is None or block.type != "block":
        return Outcome(NOT_APPLICABLE, "anchor.other_type")
    pull = _resultant_pull(s, at)
    h, soil = s.given(block, "depth_m", "h_b"), str(s.stated(at.guy.site, "soil_class", best=1))
    size = s.stated(block, "size", best=block.size or _strongest_block(s, soil, float(h)))
    resistance = _resistance(s, size, soil, h)
    if block.size is None or at.guy.site.soil_class is None:
        resistance = s.or_best(UNKNOWN, resistance)
    T = s.step("pullout_resistance", "T_r", resistance, "N", "식 (12)")
    allowed = s.step("allowable_pull", "T_a", T / safety_factor, "N", "식 (12)")
    return against(pull, allowed, "N", "pullout.enough", "pullout.short")


def _strongest_block(s: Slate, soil: str, h: float) -> str:
    scrap = Slate(s.tables)  # keeps the trials out of the working
    return max(s.tables["blocks"].rows, key=lambda size: _resistance(scrap, size, soil, h))


def _resistance(s: Slate, size: str, soil: str, h: float) -> float:
    """Equation (12): the block's weight, and that of the soil which it would lift."""
    a, b = s.tabled("blocks", size, "length_m", "a"), s.tabled("blocks", size, "width_m", "b")
    W = s.tabled("blocks", size, "weight_n", "W_b")
    w, phi = s.tabled("soils", soil, "weight_n_per_m3", "w_s"), s.tabled("soils", soil, "angle_deg", "φ")
    return W + w * h * (a * b + (a + b) * h * tan(phi) + 4 * h**2 * tan(phi) ** 2 / 3)


@calculator
def anchor_rod(s: Slate, at: AtGuy) -> Outcome:
    block = _anchor(s, at)
    if block is None or block.type != "block":
        return Outcome(NOT_APPLICABLE, "anchor.other_type")
    pull = _resultant_pull(s, at)
    allowed = s.tabled("anchor_rods", str(s.stated(block, "rod", best=6)), "allowable_n", "T_a")
    return against(pull, allowed if block.rod else s.or_best(UNKNOWN, allowed), "N", "rod.enough", "rod.short")


@resting_calculator
def suitable_anchor(s: Slate, at: AtGuy) -> Outcome:
    anchor = _anchor(s, at)
    if anchor is None or s.stated(anchor, "type", best="") == "structure":
        with s.aside():
            _resultant_pull(s, at)
        return Outcome(REVIEW, "anchorage.structure")
    verdict = worst(basis.outcome.verdict for basis in s.basis)
    if verdict is FAIL:
        return Outcome(FAIL, "anchorage.fails")
    for basis in s.basis:
        s.notes += basis.absent
    is_log = anchor.type == "block" and s.stated(anchor, "size", best="").startswith("log")
    why = {PASS: "anchorage.holds", REVIEW: "anchorage.open"}.get(verdict, "anchorage.unchecked")
    return Outcome(PASS if verdict is PASS and not is_log else REVIEW, why, remark="anchorage.log" if is_log else None)
