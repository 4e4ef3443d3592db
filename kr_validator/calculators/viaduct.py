"""A guy on a viaduct is held rigidly at both ends, so cold and wind raise its tension: 해설 3.2.6.

The code works in N and cm. Its equations hold in any consistent units, and here they are N and m.
"""

import math
from collections.abc import Mapping

from kr_validator.calculators.conditions import temperature_drop, temperature_rivals
from kr_validator.calculators.figures import Figure, as_declared, taken
from kr_validator.calculators.loads import force_angle, is_back_stay, leg_tension, wire_load
from kr_validator.calculators.materials import leg_strength, material_figures, traced_area
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.calculators.sections import inertia_figure, modulus_figure, pole_wind_figure
from kr_validator.calculators.strength import unless_bow
from kr_validator.design.package import SMALLEST, Leg
from kr_validator.design.subjects import AtGuy, AtLeg
from kr_validator.language.comparing import within
from kr_validator.trace.outcome import REVIEW, Outcome, against
from kr_validator.trace.slate import Slate, shared
from kr_validator.trace.terms import cbrt, cos, sin, sqrt, tan

_REF = "해설 3.2.6"


def _figures(s: Slate, at: AtGuy, leg: Leg) -> list[Figure]:
    drop = "temperature_drop_c"
    return [
        *material_figures(at, leg),
        modulus_figure(at.pole),
        inertia_figure(s, at.pole),
        Figure(at.guy.site, drop, "t", temperature_drop(at), rivals=temperature_rivals(at, drop)),
        pole_wind_figure(at)._replace(symbol="P_w"),
    ]


@shared
def _raised(s: Slate, at: AtGuy, index: int) -> tuple[float, str | None]:
    """The tension of one strand or rod in cold and wind; and why, if so, equations (9) to (11) were left out."""
    leg = at.guy.legs[index]
    material, angle = s.stated(leg, "material", best="other"), force_angle(s, at, index)
    n, H, L = s.given(leg, "count", "n"), s.given(leg, "height_m", "H"), s.given(at.pole, "height_m", "L")
    # From the wires alone, since equation (10) brings in the wind on the pole.
    T1 = s.step("strand_tension", "T_s", wire_load(s, at, index) / (n * sin(angle)), "N", _REF)
    if material == "other" or not 0 < 90 - angle < 90:  # no section, or no distance S
        for figure in _figures(s, at, leg):
            as_declared(s, figure)
        return T1, "viaduct.no_section" if material == "other" else "viaduct.level"

    given = {"T_s": T1, "θ": angle, "n": n, "H": H, "L": L}
    plain = {symbol: float(value) for symbol, value in given.items()}
    figures = taken(s, _figures(s, at, leg), lambda scrap, values: _with_increases(scrap, leg, {**plain, **values}))
    return _with_increases(s, leg, given | figures), None


def _with_increases(s: Slate, leg: Leg, values: Mapping[str, float]) -> float:
    T1, angle, n, H, L = (values[symbol] for symbol in ("T_s", "θ", "n", "H", "L"))
    E, alpha, W1, wind, Ep, Ip, t, Pw = (values[x] for x in ("E", "α", "W_g", "w_g", "E_p", "I_p", "t", "P_w"))
    theta = s.step("ground_angle", "θ_g", 90 - angle, "°", _REF)
    S = s.step("lead", "S", H * tan(angle), "m", _REF)
    A = s.step("section_area", "A", traced_area(s, leg, leg.material or ""), "mm²", _REF)
    EI = s.step("pole_stiffness", "EI", Ep * Ip / 100, "N·m²", _REF)  # N/mm² × cm⁴ is 0.01 N·m²
    C = s.step("flexibility", "C", H**3 * cos(theta) ** 2 / (3 * EI) + S / (E * A * n), "m/N", _REF)

    cold = s.step("cold_increase", "ΔT_1", s.or_best(alpha * t * S / (C * n), 0), "N", "식 (9)")

    sway = s.step("pole_sway", "δ_p", Pw / (2 * EI) * (L**2 * H**2 / 2 - L * H**3 / 3 + H**4 / 12), "m", "식 (10)")
    pole_wind = s.step("pole_wind_increase", "ΔT_2", s.or_best(sway * cos(theta) / (C * n), 0), "N", "식 (10)")

    W2 = s.step("guy_in_wind", "W_r", sqrt(W1**2 + wind**2), "N/m", "식 (11)")
    K = s.step("sag_factor", "K", S**3 / (24 * cos(theta) ** 2), "m³", "식 (11)")
    guy_wind = 0.0  # the limit of equation (11) as the tension goes to nothing
    if not T1 < SMALLEST:
        above_root = 2 * cbrt(K * W2**2 / (n * C))

        def equation_11(dT: float) -> tuple[float, float]:
            return n * dT * C, K * (W2**2 / (T1 + dT) ** 2 - W1**2 / T1**2)

        guy_wind = s.or_best(s.root("guy_wind_increase", "ΔT_3", equation_11, above_root, "N", "식 (11)"), 0)
    return T1 + cold + pole_wind + guy_wind


@calculator
def raised_tension(s: Slate, at: AtLeg, *, safety_factor: Limit) -> Outcome:
    leg = at.leg
    if is_back_stay(at.guy, at.index):
        with s.aside():
            leg_tension(s, at, at.index)
            leg_strength(s, at, at.index)
            s.given(at.guy.site, "temperature_drop_c", "t")
            for field in ("modulus_mpa", "expansion_per_c", "weight_n_per_m", "wind_n_per_m"):
                s.given(leg, field, "")
        return Outcome(REVIEW, "viaduct.back_stay")

    tension, left_out = _raised(s, at, at.index)
    P = s.step("required_strength", "P", safety_factor * s.given(leg, "count", "n") * tension, "N", _REF, of=leg)
    strength = leg_strength(s, at, at.index)
    if left_out:
        return against(P, strength, "N", "strength.enough", "strength.short").at_best_review(left_out)
    return unless_bow(s, at, against(P, strength, "N", "viaduct.enough", "viaduct.short"))


def held_tension(s: Slate, at: AtGuy, index: int, plain: float) -> float:
    """What a bolt or an anchor holds. Read cautiously, on a viaduct that is the greater of the leg's two tensions."""
    guy, leg = at.guy, at.guy.legs[index]
    if guy.site.viaduct is False or is_back_stay(guy, index) or not s.doubting("viaduct_tension"):
        return plain
    if leg.material is None and guy.site.viaduct:
        return s.lacks(leg, "material")
    raised = leg.count * _raised(s.scrap(), at, index)[0] if leg.material else math.nan
    if within(raised, plain):
        return plain
    if guy.site.viaduct is None:  # what a viaduct would need is asked only once it is known to be one
        return s.lacks(guy.site, "viaduct")
    s.stated(guy.site, "viaduct", best=True)
    raised = s.given(leg, "count", "n") * _raised(s, at, index)[0]
    return s.doubtful("viaduct_tension", plain, s.step("raised_tension", "T_v", raised, "N", _REF, of=leg))
