"""The force that each kind of load puts on the pole: 해설 2.2 and 계산예 5."""

import math
from collections.abc import Mapping

from kr_validator.calculators import figures
from kr_validator.calculators.conditions import Pressure, temperature, temperature_rivals, wind_rivals, wire_pressure
from kr_validator.calculators.figures import Derive, Figure
from kr_validator.design.package import Conductor, Load, SpanWire, WireWind
from kr_validator.design.subjects import AtPole
from kr_validator.language.fields import unit_of
from kr_validator.trace.slate import Slate
from kr_validator.trace.terms import cbrt, larger, sqrt

_REF = "해설 계산예 5"
_OF_THE_WIRE = {
    "standard_tension_n": "T_o",
    "area_mm2": "A_c",
    "modulus_mpa": "E_c",
    "expansion_per_c": "a_c",
    "weight_n_per_m": "g",
}
_TEMPERATURES = {"lowest_temperature_c": "t_c", "standard_temperature_c": "t_o"}


def wire_force(s: Slate, at: AtPole, load: Load) -> float:
    if load.kind == "tension":
        return s.given(load, "tension_n", "F", best=0)
    if load.kind == "lateral":
        return s.given(load, "force_n", "F", best=0)
    if load.kind == "wire_wind":
        return _wind_on_wires(s, at, load)
    if load.kind == "span_wire":
        return _span_wire(s, load)
    force = s.given(load, "count", "m") * _cold_tension(s, load, _figures(s, at, load))
    return s.step("conductor_force", "F", force, "N", "해설 2.2.1", of=load)


def _wind_on_wires(s: Slate, at: AtPole, load: WireWind) -> float:
    before, after = s.given(load, "span_before_m", "S_a", best=0), s.given(load, "span_after_m", "S_b", best=0)
    wind = figures.load(s, _wind(at, load)._replace(best=0))
    force = (before + after) / 2 * wind * s.given(load, "count", "m")
    return s.step("wire_wind", "F", force, "N", "해설 2.2.2", of=load)


def _span_wire(s: Slate, load: SpanWire) -> float:
    summer = s.given(load, "summer_n", "F_s", best=0) + s.given(load, "summer_wind_n", "Q_s", best=0)
    winter = s.given(load, "winter_n", "F_w", best=0) + s.given(load, "winter_wind_n", "Q_w", best=0)
    return s.step("span_wire", "F", larger(summer, winter), "N", "해설 2.2.4", of=load)


def _wind(at: AtPole, load: WireWind | Conductor) -> Figure:
    rivals = wind_rivals(at, lambda pressure: _wind_by_diameter(at, load, pressure))
    return Figure(load, "wind_n_per_m", "w", _wind_by_diameter(at, load, wire_pressure), rivals=rivals)


def _wind_by_diameter(at: AtPole, load: WireWind | Conductor, pressure: Pressure) -> Derive | None:
    def derive(s: Slate) -> float:
        diameter = figures.load(s, Figure(load, "diameter_mm", "d_w", _of_type(load, "diameter_mm", "d_w")))
        wind = pressure(s, at) * diameter / 1000
        # A conductor is at its tightest in the cold, when the wind is 병종: half of the full pressure.
        wind = wind / 2 if load.kind == "conductor" else wind
        return s.step("wire_wind_load", "w", wind, "N/m", _REF, of=load)

    return derive if load.diameter_mm or load.type else None


def _of_type(load: WireWind | Conductor, field: str, symbol: str) -> Derive | None:
    def derive(s: Slate) -> float:
        value = s.tabled("wires", s.stated(load, "type", best=""), field, "")
        return s.step(f"wire.{field}", symbol, value, unit_of(field), _REF, of=load)

    return derive if load.type else None


def temperatures(at: AtPole, wire: Conductor) -> list[Figure]:
    """Gives a conductor's lowest temperature, and then its standard one."""
    return [
        Figure(wire, field, symbol, temperature(at, field, symbol), rivals=temperature_rivals(at, field))
        for field, symbol in _TEMPERATURES.items()
    ]


def _figures(s: Slate, at: AtPole, wire: Conductor) -> Mapping[str, float]:
    wanted = [Figure(wire, field, symbol, _of_type(wire, field, symbol)) for field, symbol in _OF_THE_WIRE.items()]
    wanted += temperatures(at, wire)
    wanted += [Figure(wire, "span_m", "S_c"), _wind(at, wire)]
    return figures.taken(s, wanted, lambda scrap, values: _cold_tension(scrap, wire, values))


def _cold_tension(s: Slate, wire: Conductor, values: Mapping[str, float]) -> float:
    """The tension of a fixed wire at the lowest temperature, in wind."""
    S, T0, A, E, a, t, t0, bare, wind = (values[x] for x in ("S_c", "T_o", "A_c", "E_c", "a_c", "t_c", "t_o", "g", "w"))
    W = s.step("wire_in_wind", "W_c", sqrt(bare**2 + wind**2), "N/m", _REF, of=wire)
    # The example takes the reference sag in wind, though a standard tension is normally a still-air figure.
    D = s.step("reference_sag", "D", s.doubtful("reference_sag", W, bare) * S**2 / (8 * T0), "m", _REF, of=wire)
    p = s.step("cubic_square", "p", T0 - 8 * A * E * D**2 / (3 * S**2) - A * E * a * (t - t0), "N", _REF, of=wire)
    q = s.step("cubic_constant", "q", A * E * W**2 * S**2 / 24, "N³", _REF, of=wire)
    above_root = 2 * (max(p, 0) + cbrt(q))
    tension = s.root("cold_tension", "T_c", lambda T: (T**3 - p * T**2 - q, 0), above_root, "N", _REF, of=wire)
    if math.isnan(tension):  # cooling never slackens a wire
        return s.step("least_tension", "T_c", s.or_best(tension, T0 if t <= t0 else 0), "N", _REF, of=wire)
    return tension
