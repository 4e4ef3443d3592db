"""The bolt that holds a leg: equations (13) and (14). With mm and N/mm² they give N."""

from math import pi

from kr_validator.calculators.figures import Figure, resistance
from kr_validator.calculators.loads import leg_tension
from kr_validator.calculators.registry import calculator
from kr_validator.calculators.viaduct import held_tension
from kr_validator.design.package import Bolt
from kr_validator.design.subjects import AtLeg
from kr_validator.trace.outcome import NOT_APPLICABLE, Outcome, against
from kr_validator.trace.slate import UNKNOWN, Slate


def effective_diameter(s: Slate, size: str, nominal: float) -> float:
    thread = s.tabled("bolts", size, "pitch_mm", "p")
    return s.step("effective_diameter", "d", nominal - 0.6495 * thread, "mm", s.tables["bolts"].reference)


def _diameter(s: Slate, bolt: Bolt) -> float:
    """The equations ask for the effective diameter, and a round figure is most likely the nominal one."""

    def from_size(s: Slate) -> float:
        size = bolt.size or ""
        return effective_diameter(s, size, s.derived(bolt, "size", "d_n", float(size[1:]), "mm"))

    d = resistance(s, Figure(bolt, "diameter_mm", "d", from_size if bolt.size else None))
    size = f"M{float(d):g}"
    if size in s.tables["bolts"].rows and d == int(d) and size == (bolt.size or size) and s.doubting("nominal_bolt"):
        return s.doubtful("nominal_bolt", d, effective_diameter(s, size, s.given(bolt, "diameter_mm", "d_n")))
    return d


@calculator
def bolt_bending(s: Slate, at: AtLeg) -> Outcome:
    bolt: object = s.stated(at.leg, "bolt", best=None)
    if not isinstance(bolt, Bolt):
        return Outcome(NOT_APPLICABLE, "bolt.none")
    tension = held_tension(s, at, at.index, leg_tension(s, at, at.index))
    d, fm = _diameter(s, bolt), s.given(bolt, "bending_mpa", "f_m")
    # The load is never wider than the gap, and the bolt bends least when it fills it.
    t = s.given(bolt, "gap_mm", "t", best=bolt.loaded_width_mm or UNKNOWN)
    width = s.given(bolt, "loaded_width_mm", "ℓ", best=t)
    Tm = s.step("bolt_bending", "T_m", pi * d**3 / (8 * (t - width / 2)) * fm, "N", "식 (13)")
    return against(tension, Tm, "N", "bending.enough", "bending.short")


@calculator
def bolt_shear(s: Slate, at: AtLeg) -> Outcome:
    bolt: object = s.stated(at.leg, "bolt", best=None)
    if not isinstance(bolt, Bolt):
        return Outcome(NOT_APPLICABLE, "bolt.none")
    tension = held_tension(s, at, at.index, leg_tension(s, at, at.index))
    d, fs = _diameter(s, bolt), s.given(bolt, "shear_mpa", "f_s")
    Ts = s.step("bolt_shear", "T_s", pi * d**2 / 4 * fs, "N", "식 (14)")
    return against(tension, Ts, "N", "shear.enough", "shear.short")
