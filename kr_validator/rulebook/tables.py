"""The code's tables, as the calculators need them."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple, get_args

from kr_validator.calculators.materials import STRANDS
from kr_validator.design.package import SIZED_MATERIAL, BlockSize, BoltSize, Wire
from kr_validator.language.errors import InputError
from kr_validator.language.fields import unit_of
from kr_validator.language.wording import Message
from kr_validator.trace.slate import CodeTable


class _Layout(NamedTuple):
    rows: tuple[str, ...]
    columns: tuple[str, ...] | Mapping[str, tuple[str, ...]]
    """The same for each row, or by row."""
    optional: tuple[str, ...] = ()
    names: str = "(?!)"
    """Of rows that a table may have beside those that it must."""


_DOUBTS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("v_angles", "lower_leg_wind", "rod_reach", "short_lever", "nominal_bolt"), ()),
    **dict.fromkeys(("viaduct_tension", "leaning_stub", "wind_moment", "declared_figure"), ()),
    **dict.fromkeys(("figures_together", "anchored_span_wire", "section_in_label", "sloping_clearance"), ()),
    "slips": ("steel_mpa", "wire_mpa", "wind_n_per_m", "span_m", "lead_share", "load_height_share"),
    "open_section": ("web_share", "flange_share", "wall_share"),
    "mild_winter": ("standard_c", "lowest_c", "tunnel_lowest_c"),
    "light_pole_wind": ("least_width_mm",),
    "unstated_wind": ("wire_pressure_pa",),
    "soil_factors": ("most_product",),
    "side_friction": ("most_n",),
    "foundation_steel": ("most_n",),
    "untabled_strength": ("strand_mpa", "rod_mpa"),
    "pole_capacity": ("yield_mpa",),
}

LAYOUTS = {
    "materials": _Layout((), ("breaking_n",), ("cautious_n",), SIZED_MATERIAL),
    "soils": _Layout(("1", "2", "3", "4"), ("angle_deg", "weight_n_per_m3")),
    "blocks": _Layout(get_args(BlockSize), ("length_m", "width_m", "weight_n")),
    "anchor_rods": _Layout(("3", "4", "5", "6"), ("allowable_n", "length_m")),
    # A folder from the first release lacks the rest.
    "strands": _Layout(STRANDS, ("diameter_mm", "mass_kg_per_m", "modulus_mpa", "expansion_per_c")),
    "bolts": _Layout(get_args(BoltSize), ("pitch_mm",)),
    "sections": _Layout((), ("fillet_mm",), names=r"[\d.]+(×[\d.]+){3}"),
    "foundations": _Layout((), ("d_m", "b_m", "depth_m", "steel_weight_n"), names=r"[\d.]+톤계"),
    "wires": _Layout(
        get_args(Wire),
        ("area_mm2", "diameter_mm", "modulus_mpa", "expansion_per_c", "weight_n_per_m", "standard_tension_n"),
    ),
    "constants": _Layout(
        ("steel", "air"),
        {"steel": ("modulus_mpa", "expansion_per_c", "density_kg_per_m3"), "air": ("density_kg_per_m3",)},
    ),
    "doubts": _Layout((), _DOUBTS, names="|".join(_DOUBTS)),
}
REQUIRED = ("materials", "soils", "blocks", "anchor_rods")


def _is_a_figure(column: str, cell: Any) -> bool:
    """Only a temperature may be below zero."""
    return type(cell) in (int, float) and math.isfinite(cell) and (cell >= 0 or unit_of(column) == "°C")


def table_from(name: str, file: str, document: Any) -> CodeTable:
    layout = LAYOUTS[name]
    shaped = isinstance(document, dict) and document.keys() == {"reference", "rows"}
    if not shaped or not isinstance(document["rows"], dict):
        raise InputError(Message("rulebook.not_a_table", file=file))
    rows: dict[str, Any] = dict.fromkeys(layout.rows) | {str(row): cells for row, cells in document["rows"].items()}
    for row, cells in rows.items():
        if row not in layout.rows and not re.fullmatch(layout.names, row):
            raise InputError(Message("rulebook.unknown_row", file=file, row=row))
        columns = layout.columns if isinstance(layout.columns, tuple) else layout.columns[row]
        complete = isinstance(cells, dict) and set(cells) - set(layout.optional) == set(columns)
        if not complete or not all(_is_a_figure(column, cell) for column, cell in cells.items()):
            raise InputError(Message("rulebook.bad_row", file=file, row=row, columns=columns))
    return CodeTable(
        str(document["reference"]), {row: {c: float(v) for c, v in cells.items()} for row, cells in rows.items()}
    )
