"""What follows from a pole's section: its wind load, its stiffness and its section modulus."""

from collections.abc import Sequence
from functools import partial
from math import pi
from typing import NamedTuple

from kr_validator.calculators.conditions import Pressure, examples_pressure, gives_wind, has_conditions, wire_pressure
from kr_validator.calculators.figures import Derive, Figure, Rival, load
from kr_validator.design.package import Pole
from kr_validator.design.sections import Axis, HSection, Pipe, named_axis, read_section, section_within
from kr_validator.design.subjects import AtPole
from kr_validator.trace.slate import UNKNOWN, Slate, shared_by_pole

_REF = "해설 3.2.6"
_AXES: tuple[Axis, ...] = ("strong", "weak")


class Bending(NamedTuple):
    """A section with all its thicknesses, and the axis on which it bends."""

    section: HSection | Pipe
    axis: Axis | None
    doubt: str = "open_section"


def _steel_shape(pole: Pole) -> HSection | Pipe | None:
    section = read_section(pole.section) if pole.section else None
    return None if pole.kind == "concrete" and isinstance(section, Pipe) else section


def steel_section(pole: Pole) -> HSection | Pipe | None:
    """Gives the section only if it is named with all its thicknesses."""
    section = _steel_shape(pole)
    return section if section and None not in section else None


def _axes(pole: Pole) -> list[Axis]:
    """The pole may state an axis, and so may its section's name."""
    return list(dict.fromkeys(filter(None, (pole.axis, named_axis(pole.section or "")))))


def open_bendings(s: Slate, pole: Pole) -> list[Bending]:
    """Lists the ways in which a section may bend, if its axis or its thicknesses are open, or it is in a label."""
    shape, axes, doubts = _steel_shape(pole), _axes(pole), s.tables["doubts"].rows
    if "open_section" not in doubts:
        return []
    if shape is None:
        within = (
            section_within(pole.section or "") if pole.kind != "concrete" and "section_in_label" in doubts else None
        )
        sections = _with_thicknesses(s, within) if within else ()
        return [Bending(section, axis, "section_in_label") for section in sections for axis in axes or _AXES]
    if isinstance(shape, Pipe):
        return [Bending(section, None) for section in _with_thicknesses(s, shape) if shape.wall is None]
    if None not in shape and len(axes) == 1:
        return []
    return [Bending(section, axis) for section in _with_thicknesses(s, shape) for axis in axes or _AXES]


def _with_thicknesses(s: Slate, shape: HSection | Pipe) -> Sequence[HSection | Pipe]:
    """Where a name gives none, they are those of the rolled section of its size, or else in the usual proportions."""
    if None not in shape:
        return [shape]
    usual = s.tables["doubts"].rows["open_section"]
    if isinstance(shape, Pipe):
        return [Pipe(shape.width, usual["wall_share"] * shape.width)]
    rolled = (HSection(*map(float, row.split("×"))) for row in s.tables["sections"].rows)
    in_proportion = shape._replace(web=usual["web_share"] * shape.breadth, flange=usual["flange_share"] * shape.depth)
    return [one for one in rolled if one[:2] == shape[:2]] or [in_proportion]


def pole_wind_figure(at: AtPole) -> Figure:
    pole = at.pole
    section = read_section(pole.section) if pole.section else None

    def at_pressure(pressure: Pressure) -> Derive:
        def derive(s: Slate) -> float:
            q = pressure(s, at)
            if section:
                width = s.derived(pole, "section", "B_p", section.width, "mm")
            else:
                width = s.tabled("doubts", "light_pole_wind", "least_width_mm", "B_p")
            return s.step("pole_wind_load", "W", q * width / 1000, "N/m", "해설 2.2.1")

        return derive

    rivals = tuple(Rival("light_pole_wind", at_pressure(one)) for one in _least_pressures(at, section is not None))
    return Figure(pole, "wind_n_per_m", "W", at_pressure(_own_pressure) if section else None, rivals=rivals)


def _own_pressure(s: Slate, at: AtPole) -> float:
    return s.given(at.pole, "pressure_pa", "q_p")


def _least_pressures(at: AtPole, has_width: bool) -> list[Pressure]:
    """A pole takes no less pressure than a wire does. No wind at all is for `design-load` to question."""
    pole = at.pole
    if (pole.pressure_pa if pole.wind_n_per_m is None else pole.wind_n_per_m) == 0:
        return []
    own: list[Pressure] = [] if has_width or pole.pressure_pa is None else [_own_pressure]
    if has_conditions(at):
        return [wire_pressure if gives_wind(at) else _unstated_pressure, *own]
    return [_unstated_pressure] if has_width and pole.pressure_pa is None else own


def _unstated_pressure(s: Slate, at: AtPole) -> float:
    return examples_pressure(s, at) if s.doubting("unstated_wind") else UNKNOWN


@shared_by_pole
def pole_wind(s: Slate, at: AtPole) -> float:
    """On each metre of the pole."""
    return load(s, pole_wind_figure(at))


def modulus_figure(pole: Pole) -> Figure:
    def derive(s: Slate) -> float:
        s.stated(pole, "section", best="")
        modulus = s.tabled("constants", "steel", "modulus_mpa", "E_s")
        return s.step("pole_modulus", "E_p", modulus, "N/mm²", s.tables["constants"].reference)

    if steel_section(pole):
        return Figure(pole, "modulus_mpa", "E_p", derive)
    return Figure(pole, "modulus_mpa", "E_p", rivals=(Rival("open_section", derive),) if _steel_shape(pole) else ())


def inertia_figure(s: Slate, pole: Pole) -> Figure:
    def derive(s: Slate) -> float:
        bending = stated_bending(pole)
        assert bending is not None
        if isinstance(bending.section, HSection) and bending.axis is None:
            return s.lacks(pole, "axis")
        return _inertia(s, pole, bending)

    rivals = tuple(Rival(one.doubt, partial(_inertia, pole=pole, bending=one)) for one in open_bendings(s, pole))
    return Figure(pole, "inertia_cm4", "I_p", derive if steel_section(pole) else None, rivals=rivals)


def stated_bending(pole: Pole) -> Bending | None:
    section = steel_section(pole)
    return Bending(section, next(iter(_axes(pole)), None)) if section else None


def section_modulus(s: Slate, pole: Pole, bending: Bending) -> float:
    second_moment, across = _second_moment(s, pole, bending)
    return s.step("section_modulus", "Z", second_moment / (across / 20), "cm³", "3(2)")


def _inertia(s: Slate, pole: Pole, bending: Bending) -> float:
    return _second_moment(s, pole, bending)[0]


def _second_moment(s: Slate, pole: Pole, bending: Bending) -> tuple[float, float]:
    """Gives it in cm⁴, with the section's size in mm across the axis. That is the strong one, if none is given."""
    section = bending.section

    def size(symbol: str, millimetres: float | None) -> float:
        return s.derived(pole, "section", symbol, millimetres or 0.0, "mm")

    if isinstance(section, Pipe):
        D, t = size("D_p", section.width), size("t_p", section.wall)
        return s.step("inertia", "I_p", pi * (D**4 - (D - 2 * t) ** 4) / 64 / 10_000, "cm⁴", _REF), D

    h, b, tw, tf = (size(*pair) for pair in zip(("H_s", "B_s", "t_w", "t_f"), section, strict=True))
    strong = bending.axis != "weak"
    if pole.axis and pole.axis == bending.axis:
        s.stated(pole, "axis", best="strong")
    plates = (b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / 12 if strong else (2 * tf * b**3 + (h - 2 * tf) * tw**3) / 12
    row = "×".join(f"{millimetres:g}" for millimetres in section)
    if row in s.tables["sections"].rows:  # any other is worked without its fillets, a few per cent low
        r = s.tabled("sections", row, "fillet_mm", "r")
        # Each of the four fillets has the area (1 − π/4)·r², with its centroid 0.2234·r from the corner.
        arm = h / 2 - tf - 0.2234 * r if strong else tw / 2 + 0.2234 * r
        plates = plates + 0.8584 * r**2 * arm**2
    return s.step("inertia", "I_p", plates / 10_000, "cm⁴", _REF), h if strong else b
