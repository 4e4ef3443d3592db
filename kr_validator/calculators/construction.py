"""What a guy is made of and how it is built: clause 2(1)① to ③."""

from kr_validator.calculators.materials import breaking_strength
from kr_validator.calculators.registry import calculator
from kr_validator.design.package import Material
from kr_validator.design.subjects import AtGuy, AtLeg
from kr_validator.language.comparing import within
from kr_validator.language.fields import material_name
from kr_validator.trace.outcome import FAIL, PASS, REVIEW, Outcome
from kr_validator.trace.slate import Slate


@calculator
def allowed_material(s: Slate, at: AtLeg, *, strands: list[Material], rod_equal_to: Material) -> Outcome:
    material = s.stated(at.leg, "material", best=strands[0])
    if material in strands:
        return Outcome(PASS, "material.strand")
    if not material.startswith("rod"):
        return Outcome(FAIL, "material.not_allowed")
    rod, strand = breaking_strength(s, at, at.index), s.tabled("materials", rod_equal_to, "breaking_n", "B_st")
    values = {"rod": rod, "strand": strand, "equal_to": material_name(rod_equal_to)}
    if within(strand, rod):
        return Outcome(PASS, "material.rod", values=values)
    return Outcome(REVIEW, "material.weak_rod", values=values)


@calculator
def separate_bands(s: Slate, at: AtGuy) -> Outcome:
    if s.stated(at.guy, "separate_bands", best=True):
        return Outcome(PASS, "bands.separate")
    return Outcome(FAIL, "bands.shared")


@calculator
def allowed_form(s: Slate, at: AtGuy) -> Outcome:
    guy = at.guy
    shape = s.stated(guy, "shape", best="v")
    if shape == "v":
        return Outcome(PASS, "form.v")
    if shape == "single":
        is_rod = s.stated(guy.legs[0], "material", best="rod").startswith("rod")
        return Outcome(PASS, "form.rod") if is_rod else Outcome(FAIL, "form.not_rod")
    if shape == "two_tier":
        existing = s.stated(guy, "existing", best=True)
        return Outcome(PASS, "form.existing_two_tier") if existing else Outcome(FAIL, "form.new_two_tier")
    return Outcome(REVIEW, f"form.{shape}")
