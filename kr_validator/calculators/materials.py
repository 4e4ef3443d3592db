"""The strength and section of a leg's strands or rods: 해설 계산예 6."""

import math

from kr_validator.design.package import Material
from kr_validator.design.subjects import AtGuy
from kr_validator.trace.slate import Slate, shared


@shared
def breaking_strength(s: Slate, at: AtGuy, index: int) -> float:
    """Of one strand or rod."""
    leg = at.guy.legs[index]
    material = s.stated(leg, "material", best="other")
    row = s.tables["materials"].rows.get(material)
    if row is None:
        return s.given(leg, "breaking_n", "B")
    printed = cautious = s.tabled("materials", material, "breaking_n", "B")
    if "cautious_n" in row:
        cautious = s.tabled("materials", material, "cautious_n", "B_c")
    strength = printed if leg.breaking_n is None else s.given(leg, "breaking_n", "B_d")
    if strength <= cautious:
        return strength
    return s.doubtful("declared_strength" if strength > printed else "table_strength", strength, cautious)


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
    return math.pi * size**2 / 4 if material.startswith("rod") else size
