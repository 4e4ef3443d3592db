"""The force that each kind of load puts on the pole: 해설 2.2 and 계산예 5."""

import math

from kr_validator.design.package import Conductor, Load, SpanWire, WireWind
from kr_validator.trace.slate import Slate
from kr_validator.trace.terms import cbrt, larger, sqrt


def wire_force(s: Slate, load: Load) -> float:
    if load.kind == "tension":
        return s.given(load, "tension_n", "F", best=0)
    if load.kind == "lateral":
        return s.given(load, "force_n", "F", best=0)
    if load.kind == "wire_wind":
        return _wind_on_wires(s, load)
    if load.kind == "span_wire":
        return _span_wire(s, load)
    force = s.given(load, "count", "m") * _cold_tension(s, load)
    return s.step("conductor_force", "F", force, "N", "해설 2.2.1", of=load)


def _wind_on_wires(s: Slate, load: WireWind) -> float:
    before, after = s.given(load, "span_before_m", "S_a", best=0), s.given(load, "span_after_m", "S_b", best=0)
    force = (before + after) / 2 * s.given(load, "wind_n_per_m", "w", best=0) * s.given(load, "count", "m")
    return s.step("wire_wind", "F", force, "N", "해설 2.2.2", of=load)


def _span_wire(s: Slate, load: SpanWire) -> float:
    summer = s.given(load, "summer_n", "F_s", best=0) + s.given(load, "summer_wind_n", "Q_s", best=0)
    winter = s.given(load, "winter_n", "F_w", best=0) + s.given(load, "winter_wind_n", "Q_w", best=0)
    return s.step("span_wire", "F", larger(summer, winter), "N", "해설 2.2.4", of=load)


def _cold_tension(s: Slate, wire: Conductor) -> float:
    """The tension of a fixed wire at the lowest temperature, in wind."""
    ref = "해설 계산예 5"
    S, T0 = s.given(wire, "span_m", "S_c"), s.given(wire, "standard_tension_n", "T_o")
    A, E = s.given(wire, "area_mm2", "A_c"), s.given(wire, "modulus_mpa", "E_c")
    a = s.given(wire, "expansion_per_c", "a_c")
    t, t0 = s.given(wire, "lowest_temperature_c", "t_c"), s.given(wire, "standard_temperature_c", "t_o")
    bare, wind = s.given(wire, "weight_n_per_m", "g"), s.given(wire, "wind_n_per_m", "w")

    W = s.step("wire_in_wind", "W_c", sqrt(bare**2 + wind**2), "N/m", ref, of=wire)
    # The example takes the reference sag in wind, though a standard tension is normally a still-air figure.
    D = s.step("reference_sag", "D", s.doubtful("reference_sag", W, bare) * S**2 / (8 * T0), "m", ref, of=wire)
    p = s.step("cubic_square", "p", T0 - 8 * A * E * D**2 / (3 * S**2) - A * E * a * (t - t0), "N", ref, of=wire)
    q = s.step("cubic_constant", "q", A * E * W**2 * S**2 / 24, "N³", ref, of=wire)
    above_root = 2 * (max(p, 0) + cbrt(q))
    tension = s.root("cold_tension", "T_c", lambda T: (T**3 - p * T**2 - q, 0), above_root, "N", ref, of=wire)
    if math.isnan(tension):  # cooling never slackens a wire
        return s.step("least_tension", "T_c", s.or_best(tension, T0 if t <= t0 else 0), "N", ref, of=wire)
    return tension
