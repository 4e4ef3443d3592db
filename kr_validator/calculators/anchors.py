"""Does the ground hold the guy: clause 2(1)④, 해설 계산예 8, equation (12) and 표 3."""

from kr_validator.calculators.figures import Figure, resistance
from kr_validator.calculators.pulls import horizontal_pull, resultant_angle, resultant_pull, vertical_pull
from kr_validator.calculators.registry import Limit, calculator, resting_calculator
from kr_validator.design.package import Anchor, Block, Foundation
from kr_validator.design.subjects import AtGuy
from kr_validator.language.comparing import within
from kr_validator.language.fields import unit_of
from kr_validator.trace.outcome import FAIL, NOT_APPLICABLE, PASS, REVIEW, Outcome, against, worst
from kr_validator.trace.slate import UNKNOWN, Slate
from kr_validator.trace.terms import cbrt, cos, tan

_REF = "해설 계산예 8"
_SIDES = {"d_m": "d", "b_m": "b", "depth_m": "L"}
_SHORTEST_ROD = 3


def _anchor(s: Slate, at: AtGuy) -> Anchor | None:
    return s.stated(at.guy, "anchor", best=None)


def sized(s: Slate, footing: Foundation, field: str, symbol: str) -> Figure:
    """A figure that a foundation's size gives, if it is one of the code's."""

    def derive(s: Slate) -> float:
        value = s.tabled("foundations", s.stated(footing, "size", best=""), field, "")
        return s.step(f"foundation.{field}", symbol, value, unit_of(field), _REF)

    return Figure(footing, field, symbol, derive if footing.size in s.tables["foundations"].rows else None)


def _at_most(s: Slate, doubt: str, column: str, declared: float) -> float:
    """The code defines none of a foundation's declared figures, so read cautiously each is that of its examples."""
    row = s.tables["doubts"].rows.get(doubt)
    if row and not within(declared, row[column]) and s.doubting(doubt):
        return s.doubtful(doubt, declared, s.tabled("doubts", doubt, column, ""))
    return declared


@calculator
def foundation_uplift(s: Slate, at: AtGuy, *, concrete_n_per_m3: Limit, safety_factor: Limit) -> Outcome:
    footing = _anchor(s, at)
    if footing is None or footing.type != "foundation":
        return Outcome(NOT_APPLICABLE, "anchor.other_type")
    vertical = vertical_pull(s, at)
    d, b, L = (resistance(s, sized(s, footing, field, symbol)) for field, symbol in _SIDES.items())
    steel = _at_most(s, "foundation_steel", "most_n", resistance(s, sized(s, footing, "steel_weight_n", "W_s")))
    friction = _at_most(s, "side_friction", "most_n", s.given(footing, "side_friction_n", "R_φ"))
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
    horizontal = horizontal_pull(s, at)
    d, b, L = (resistance(s, sized(s, footing, field, symbol)) for field, symbol in _SIDES.items())
    K, f, S0 = s.given(footing, "k", "K"), s.given(footing, "f", "f"), s.given(footing, "s0", "S_0")
    factors = _at_most(s, "soil_factors", "most_product", K * f * S0)
    if footing.lever_m is None:
        lever = s.step("default_lever", "h_o", L, "m", _REF)
    else:
        lever = s.given(footing, "lever_m", "h_o")
        if lever < L and s.doubting("short_lever"):
            lever = s.doubtful("short_lever", lever, s.step("default_lever", "h_o", L, "m", _REF))
    Mo = s.step("overturning_moment", "M_o", horizontal * lever, "N·m", _REF)
    shape = cbrt(d**2 * (1 + depth_coefficient * b**2 / L**2 + width_coefficient * b / d) ** 2)
    Mr = s.step("resisting_moment", "M_r", factors * L**2 * shape * tonne_force_n, "N·m", _REF)
    return against(Mo, Mr, "N·m", "overturning.enough", "overturning.short")


@calculator
def block_pullout(s: Slate, at: AtGuy, *, safety_factor: Limit) -> Outcome:
    block = _anchor(s, at)
    if block is None or block.type != "block":
        return Outcome(NOT_APPLICABLE, "anchor.other_type")
    pull = resultant_pull(s, at)
    h, soil = s.given(block, "depth_m", "h_b"), str(s.stated(at.guy.site, "soil_class", best=1))
    size = s.stated(block, "size", best=block.size or _strongest_block(s, soil, float(h)))
    if s.doubting("rod_reach") and not within(h, rod_reach(s.scrap(), at, block)):
        h = s.doubtful("rod_reach", h, rod_reach(s, at, block))
    holding = _resistance(s, size, soil, h)
    if block.size is None or at.guy.site.soil_class is None:
        holding = s.or_best(UNKNOWN, holding)
    T = s.step("pullout_resistance", "T_r", holding, "N", "식 (12)")
    allowed = s.step("allowable_pull", "T_a", T / safety_factor, "N", "식 (12)")
    return against(pull, allowed, "N", "pullout.enough", "pullout.short")


def rod_reach(s: Slate, at: AtGuy, block: Block) -> float:
    """The rod lies along the pull, and must come up to the surface."""
    length = s.tabled("anchor_rods", str(s.stated(block, "rod", best=_SHORTEST_ROD)), "length_m", "L_r")
    return s.step("rod_reach", "h_b", length * cos(resultant_angle(s, at)), "m", "해설 표 3")


def _strongest_block(s: Slate, soil: str, h: float) -> str:
    scrap = s.scrap()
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
    pull = resultant_pull(s, at)
    allowed = s.tabled("anchor_rods", str(s.stated(block, "rod", best=6)), "allowable_n", "T_a")
    return against(pull, allowed if block.rod else s.or_best(UNKNOWN, allowed), "N", "rod.enough", "rod.short")


@resting_calculator
def suitable_anchor(s: Slate, at: AtGuy) -> Outcome:
    anchor = _anchor(s, at)
    if anchor is None or s.stated(anchor, "type", best="") == "structure":
        with s.aside():
            resultant_pull(s, at)
        return Outcome(REVIEW, "anchorage.structure")
    verdict = worst(basis.outcome.verdict for basis in s.basis)
    if verdict is FAIL:
        return Outcome(FAIL, "anchorage.fails")
    for basis in s.basis:
        s.notes += basis.absent
    is_log = anchor.type == "block" and s.stated(anchor, "size", best="").startswith("log")
    why = {PASS: "anchorage.holds", REVIEW: "anchorage.open"}.get(verdict, "anchorage.unchecked")
    return Outcome(PASS if verdict is PASS and not is_log else REVIEW, why, remark="anchorage.log" if is_log else None)
