"""What follows from the project's design conditions."""

from kr_validator.calculators.figures import Derive, Figure, load
from kr_validator.design.subjects import AtPole
from kr_validator.trace.slate import Slate, shared_by_pole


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
