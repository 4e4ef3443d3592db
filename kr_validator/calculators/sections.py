"""What follows from a pole's section: its wind load, its stiffness and its section modulus."""

from math import pi

from kr_validator.calculators.figures import Derive, Figure, load
from kr_validator.design.package import Pole
from kr_validator.design.sections import HSection, Pipe, read_section
from kr_validator.design.subjects import AtPole
from kr_validator.trace.slate import Slate, shared_by_pole

_REF = "해설 3.2.6"


def steel_section(pole: Pole) -> HSection | Pipe | None:
    """One that is given with all its thicknesses."""
    section = read_section(pole.section) if pole.section else None
    is_concrete = pole.kind == "concrete" and isinstance(section, Pipe)
    return section if section and None not in section and not is_concrete else None


def pole_wind_figure(pole: Pole) -> Figure:
    section = read_section(pole.section) if pole.section else None

    def derive(s: Slate) -> float:
        assert section is not None
        pressure, width = s.given(pole, "pressure_pa", "q_p"), s.derived(pole, "section", "B_p", section.width, "mm")
        return s.step("pole_wind_load", "W", pressure * width / 1000, "N/m", "해설 2.2.1")

    return Figure(pole, "wind_n_per_m", "W", derive if section else None)


@shared_by_pole
def pole_wind(s: Slate, at: AtPole) -> float:
    """On each metre of the pole."""
    return load(s, pole_wind_figure(at.pole))


def steel_modulus(pole: Pole) -> Derive | None:
    def derive(s: Slate) -> float:
        s.stated(pole, "section", best="")
        modulus = s.tabled("constants", "steel", "modulus_mpa", "E_s")
        return s.step("pole_modulus", "E_p", modulus, "N/mm²", s.tables["constants"].reference)

    return derive if steel_section(pole) else None


def inertia(pole: Pole) -> Derive | None:
    def derive(s: Slate) -> float:
        section = steel_section(pole)
        if isinstance(section, HSection) and pole.axis is None:
            return s.lacks(pole, "axis")
        return _bending(s, pole)[0]

    return derive if steel_section(pole) else None


def section_modulus(s: Slate, pole: Pole) -> float:
    """On the strong axis, if none is given."""
    second_moment, across = _bending(s, pole)
    return s.step("section_modulus", "Z", second_moment / (across / 20), "cm³", "3(2)")


def _bending(s: Slate, pole: Pole) -> tuple[float, float]:
    """The second moment of area in cm⁴, and the section's size in mm across the axis."""
    section = steel_section(pole)
    assert section is not None

    def size(symbol: str, millimetres: float | None) -> float:
        return s.derived(pole, "section", symbol, millimetres or 0.0, "mm")

    if isinstance(section, Pipe):
        D, t = size("D_p", section.width), size("t_p", section.wall)
        return s.step("inertia", "I_p", pi * (D**4 - (D - 2 * t) ** 4) / 64 / 10_000, "cm⁴", _REF), D

    h, b, tw, tf = (size(*pair) for pair in zip(("H_s", "B_s", "t_w", "t_f"), section, strict=True))
    strong = pole.axis is None or s.stated(pole, "axis", best="strong") == "strong"
    plates = (b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / 12 if strong else (2 * tf * b**3 + (h - 2 * tf) * tw**3) / 12
    row = "×".join(f"{millimetres:g}" for millimetres in section)
    if row in s.tables["sections"].rows:  # any other is worked without its fillets, a few per cent low
        r = s.tabled("sections", row, "fillet_mm", "r")
        # Each of the four fillets has the area (1 − π/4)·r², with its centroid 0.2234·r from the corner.
        arm = h / 2 - tf - 0.2234 * r if strong else tw / 2 + 0.2234 * r
        plates = plates + 0.8584 * r**2 * arm**2
    return s.step("inertia", "I_p", plates / 10_000, "cm⁴", _REF), h if strong else b
