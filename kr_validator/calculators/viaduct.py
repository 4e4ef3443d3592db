"""A guy on a viaduct is held rigidly at both ends, so cold and wind raise its tension: 해설 3.2.6.

The code works in N and cm. Its equations hold in any consistent units, and here they are N and m.
"""

from kr_validator.calculators.loads import is_back_stay, leg_angle, leg_tension, wire_load
from kr_validator.calculators.materials import leg_strength, nominal_size, section_area
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.calculators.strength import unless_bow
from kr_validator.design.package import SMALLEST
from kr_validator.design.subjects import AtLeg
from kr_validator.trace.outcome import REVIEW, Outcome, against
from kr_validator.trace.slate import Slate
from kr_validator.trace.terms import cbrt, cos, sin, sqrt, tan

_REF = "해설 3.2.6"


@calculator
def raised_tension(s: Slate, at: AtLeg, *, safety_factor: Limit) -> Outcome:
    leg, pole = at.leg, at.pole
    if is_back_stay(at.guy, at.index):
        with s.aside():
            leg_tension(s, at, at.index)
            leg_strength(s, at, at.index)
            s.given(at.guy.site, "temperature_drop_c", "t")
            for field in ("modulus_mpa", "expansion_per_c", "weight_n_per_m", "wind_n_per_m"):
                s.given(leg, field, "")
        return Outcome(REVIEW, "viaduct.back_stay")

    material, angle = s.stated(leg, "material", best="other"), leg_angle(s, at, at.index)
    n, H, L = s.given(leg, "count", "n"), s.given(leg, "height_m", "H"), s.given(pole, "height_m", "L")
    E, alpha = s.given(leg, "modulus_mpa", "E"), s.given(leg, "expansion_per_c", "α")
    Ep, Ip = s.given(pole, "modulus_mpa", "E_p"), s.given(pole, "inertia_cm4", "I_p")
    W1, wind = s.given(leg, "weight_n_per_m", "W_g"), s.given(leg, "wind_n_per_m", "w_g")
    t, Pw = s.given(at.guy.site, "temperature_drop_c", "t"), s.given(pole, "wind_n_per_m", "P_w")

    # From the wires alone, since equation (10) brings in the wind on the pole.
    T1 = s.step("strand_tension", "T_s", wire_load(s, at, at.index) / (n * sin(angle)), "N", _REF)
    if material == "other" or not 0 < 90 - angle < 90:  # no section, or no distance S
        P = s.step("required_strength", "P", safety_factor * n * T1, "N", _REF, of=leg)
        outcome = against(P, leg_strength(s, at, at.index), "N", "strength.enough", "strength.short")
        return outcome.at_best_review("viaduct.no_section" if material == "other" else "viaduct.level")

    theta = s.step("ground_angle", "θ_g", 90 - angle, "°", _REF)
    S = s.step("lead", "S", H * tan(angle), "m", _REF)
    symbol, unit = ("d", "mm") if material.startswith("rod") else ("A_n", "mm²")
    size = s.derived(leg, "material", symbol, nominal_size(material), unit)
    A = s.step("section_area", "A", section_area(material, size), "mm²", _REF)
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

    P = s.step("required_strength", "P", safety_factor * n * (T1 + cold + pole_wind + guy_wind), "N", _REF, of=leg)
    outcome = against(P, leg_strength(s, at, at.index), "N", "viaduct.enough", "viaduct.short")
    return unless_bow(s, at, outcome)
