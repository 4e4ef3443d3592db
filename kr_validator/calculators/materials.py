"""The strength and section of a leg's strands or rods: 해설 계산예 6."""

import math
from functools import partial

from kr_validator.calculators.conditions import Pressure, wind_rivals, wire_pressure
from kr_validator.calculators.figures import Figure
from kr_validator.design.package import Leg, Material
from kr_validator.design.subjects import AtGuy
from kr_validator.language.comparing import within
from kr_validator.trace.slate import Slate, shared

STRANDS = ("st55", "st90", "st135")
_KGF = 9.8  # as throughout the code


@shared
def breaking_strength(s: Slate, at: AtGuy, index: int) -> float:
    """Of one strand or rod."""
    leg = at.guy.legs[index]
    material = s.stated(leg, "material", best="other")
    row = s.tables["materials"].rows.get(material)
    if row is None:
        return _declared_strength(s, leg, material)
    printed = cautious = s.tabled("materials", material, "breaking_n", "B")
    if "cautious_n" in row:
        cautious = s.tabled("materials", material, "cautious_n", "B_c")
    strength = printed if leg.breaking_n is None else s.given(leg, "breaking_n", "B_d")
    if strength <= cautious:
        return strength
    return s.doubtful("declared_strength" if strength > printed else "table_strength", strength, cautious)


def _declared_strength(s: Slate, leg: Leg, material: Material) -> float:
    """Of a strand or rod that the code's table lacks."""
    strength = s.given(leg, "breaking_n", "B")
    if material == "other" or not s.doubting("untabled_strength"):
        return strength
    stress = s.tabled("doubts", "untabled_strength", "rod_mpa" if is_rod(material) else "strand_mpa", "σ_B")
    ceiling = s.step("strength_ceiling", "B_c", stress * traced_area(s, leg, material), "N", "해설 계산예 6", of=leg)
    return strength if within(strength, ceiling) else s.doubtful("untabled_strength", strength, ceiling)


@shared
def leg_strength(s: Slate, at: AtGuy, index: int) -> float:
    leg = at.guy.legs[index]
    strength = s.given(leg, "count", "n") * breaking_strength(s, at, index)
    return s.step("leg_strength", "P_b", strength, "N", "해설 계산예 6", of=leg)


def nominal_size(material: Material) -> float:
    """A strand's area in mm², or a rod's diameter in mm."""
    return float(material.removeprefix("st").removeprefix("rod"))


def section_area(material: Material, size: float) -> float:
    """A strand's nominal area or a rod's gross area, in mm²."""
    return math.pi * size**2 / 4 if is_rod(material) else size


def is_rod(material: Material) -> bool:
    return material.startswith("rod")


def traced_area(s: Slate, leg: Leg, material: Material) -> float:
    symbol, unit = ("d", "mm") if is_rod(material) else ("A_n", "mm²")
    return section_area(material, s.derived(leg, "material", symbol, nominal_size(material), unit))


def material_figures(at: AtGuy, leg: Leg, *, derives: bool = False) -> list[Figure]:
    """What equations (9) to (11) need of one strand or rod."""
    material = leg.material or "other"

    def cell(s: Slate, column: str, symbol: str) -> tuple[float, str]:
        table, row = ("constants", "steel") if is_rod(material) else ("strands", material)
        return s.tabled(table, row, column, symbol), s.tables[table].reference

    def modulus(s: Slate) -> float:
        value, source = cell(s, "modulus_mpa", "E_m")
        return s.step("leg_modulus", "E", value, "N/mm²", source, of=leg)

    def expansion(s: Slate) -> float:
        value, source = cell(s, "expansion_per_c", "α_m")
        return s.step("leg_expansion", "α", value, "/°C", source, of=leg)

    def weight(s: Slate) -> float:
        mass, source = cell(s, *(("density_kg_per_m3", "ρ") if is_rod(material) else ("mass_kg_per_m", "m_g")))
        if is_rod(material):
            mass = mass * traced_area(s, leg, material) / 1_000_000
        return s.step("leg_weight", "W_g", mass * _KGF, "N/m", source, of=leg)

    def wind(s: Slate, pressure: Pressure = wire_pressure) -> float:
        if is_rod(material):
            diameter = s.derived(leg, "material", "d", nominal_size(material), "mm")
        else:
            diameter = cell(s, "diameter_mm", "d")[0]
        return s.step("leg_wind", "w_g", pressure(s, at) * diameter / 1000, "N/m", "해설 3.2.6", of=leg)

    known = (derives or at.package.derives) and (is_rod(material) or material in STRANDS)
    described = (
        ("modulus_mpa", "E", modulus),
        ("expansion_per_c", "α", expansion),
        ("weight_n_per_m", "W_g", weight),
    )
    rivals = wind_rivals(at, lambda pressure: partial(wind, pressure=pressure)) if known else ()
    return [
        *(Figure(leg, field, symbol, derive if known else None) for field, symbol, derive in described),
        Figure(leg, "wind_n_per_m", "w_g", wind if known else None, rivals=rivals),
    ]
