"""What follows from the project's design conditions.

Once a package gives any condition, one that is mild or absent is held against that of the code's 계산예 5.
"""

from collections.abc import Callable

from kr_validator.calculators.figures import Derive, Figure, Rival, load
from kr_validator.design.subjects import AtPole
from kr_validator.trace.slate import Slate, shared_by_pole

Pressure = Callable[[Slate, AtPole], float]
_EXAMPLE = "해설 계산예 5"


@shared_by_pole
def wire_pressure(s: Slate, at: AtPole) -> float:
    conditions = at.package.conditions

    def from_speed(s: Slate) -> float:
        air, speed = (
            s.tabled("constants", "air", "density_kg_per_m3", "ρ_a"),
            s.given(conditions, "wind_speed_m_per_s", "V"),
        )
        return s.step("wire_pressure", "q_w", air * speed**2 / 2, "Pa", s.tables["constants"].reference)

    return load(
        s, Figure(conditions, "wire_pressure_pa", "q_w", None if conditions.wind_speed_m_per_s is None else from_speed)
    )


def temperature(at: AtPole, field: str, symbol: str) -> Derive | None:
    conditions = at.package.conditions
    return None if getattr(conditions, field) is None else lambda s: s.given(conditions, field, symbol)


def temperature_drop(at: AtPole) -> Derive | None:
    conditions = at.package.conditions

    def derive(s: Slate) -> float:
        standard = s.given(conditions, "standard_temperature_c", "t_o")
        return s.step(
            "temperature_drop", "t", standard - s.given(conditions, "lowest_temperature_c", "t_c"), "°C", "해설 3.2.6"
        )

    return None if conditions.standard_temperature_c is None and conditions.lowest_temperature_c is None else derive


def has_conditions(at: AtPole) -> bool:
    return any(value is not None for value in at.package.conditions.__dict__.values())


def gives_wind(at: AtPole) -> bool:
    conditions = at.package.conditions
    return conditions.wire_pressure_pa is not None or conditions.wind_speed_m_per_s is not None


def examples_pressure(s: Slate, at: AtPole) -> float:
    pressure = s.tabled("doubts", "unstated_wind", "wire_pressure_pa", "")
    return s.step("wire_pressure", "q_w", pressure, "Pa", _EXAMPLE)


def wind_rivals(at: AtPole, at_pressure: Callable[[Pressure], Derive | None]) -> tuple[Rival, ...]:
    """Gives the wind on a wire or a guy at the examples' pressure, where the conditions leave the wind out."""
    derive = at_pressure(examples_pressure) if has_conditions(at) and not gives_wind(at) else None
    return (Rival("unstated_wind", derive),) if derive else ()


def temperature_rivals(at: AtPole, field: str) -> tuple[Rival, ...]:
    """`field` names the lowest temperature, the standard one, or the drop from the one to the other."""
    derive = {"lowest_temperature_c": _lowest, "standard_temperature_c": _standard, "temperature_drop_c": _drop}[field]
    return (Rival("mild_winter", lambda s: derive(s, at)),) if has_conditions(at) else ()


def _lowest(s: Slate, at: AtPole) -> float:
    """A tunnel is as mild as its conditions say."""
    conditions = at.package.conditions
    own, in_tunnel = conditions.lowest_temperature_c, conditions.district == "tunnel"
    column = "tunnel_lowest_c" if in_tunnel else "lowest_c"
    if own is not None and (in_tunnel or own <= s.tables["doubts"].rows["mild_winter"][column]):
        return s.given(conditions, "lowest_temperature_c", "t_c")
    return s.step("cautious_lowest", "t_c", s.tabled("doubts", "mild_winter", column, ""), "°C", _EXAMPLE)


def _standard(s: Slate, at: AtPole) -> float:
    conditions = at.package.conditions
    own = conditions.standard_temperature_c
    if own is not None and own >= s.tables["doubts"].rows["mild_winter"]["standard_c"]:
        return s.given(conditions, "standard_temperature_c", "t_o")
    return s.step("cautious_standard", "t_o", s.tabled("doubts", "mild_winter", "standard_c", ""), "°C", _EXAMPLE)


def _drop(s: Slate, at: AtPole) -> float:
    return s.step("temperature_drop", "t", _standard(s, at) - _lowest(s, at), "°C", "해설 3.2.6")
