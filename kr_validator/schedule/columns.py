"""The columns of the schedule: the flat table that stands for a package in a workbook or a CSV file."""

import re
import unicodedata
from collections import Counter
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from kr_validator.design.layout import FIELDS, fields_of
from kr_validator.design.quantities import factor
from kr_validator.design.words import folded, spellings
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import field_name, unit_of
from kr_validator.language.wording import LANGUAGES, Language, entries, suggestion


def _of(owner: str, names: str = "") -> tuple[str, ...]:
    return tuple(f"{owner}.{name}" for name in names.split() or fields_of(owner))


# In the template's order. `leg.number` and the four exception columns are the table's own; the rest are fields.
GROUPS = {
    "ids": ("pole.id", "guy.id", "leg.number"),
    "project": _of("project", "name revision designer electrified"),
    "pole": _of("pole", "chainage kind role height_m wind_n_per_m unguyed_capacity_nm wind_moment_nm strut"),
    "guy": _of("guy", "use shape serves existing separate_bands in_line_with_wires windward_guys stub_angle_deg"),
    "site": _of("site", "in_right_of_way exposed_to_traffic luminous_cover ground reinforcement soil_class viaduct"),
    "leg": _of("leg", "material breaking_n count height_m angle_deg lead_m stated_required_n"),
    "load": _of("load", "kind name height_m tension_n force_n"),
    "anchor": _of("anchor", "type depth_m size rod d_m b_m k f s0 steel_weight_n side_friction_n lever_m"),
    "crossing": _of("crossing"),
    "bolt": ("leg.bolt", *_of("bolt")),
    "exceptions": _of("guy_exception", "clause reason") + _of("pole_exception", "clause reason"),
    "wire_wind": _of("load", "wind_n_per_m count span_before_m span_after_m"),
    "conductor": _of("load", "span_m area_mm2 modulus_mpa expansion_per_c weight_n_per_m")
    + _of("load", "standard_tension_n standard_temperature_c lowest_temperature_c"),
    "span_wire": _of("load", "summer_n summer_wind_n winter_n winter_wind_n"),
    "viaduct": ("site.temperature_drop_c", "pole.modulus_mpa", "pole.inertia_cm4")  # noqa: RUF005
    + _of("leg", "modulus_mpa expansion_per_c weight_n_per_m wind_n_per_m"),
    "earlier_edition": _of("earlier_edition"),
}
COLUMNS = tuple(column for group in GROUPS.values() for column in group)


class Heading(NamedTuple):
    column: str
    worth: Decimal = Decimal(1)
    """Of the heading's unit, in the package's."""


def heading_of(column: str, lang: Language) -> str:
    name, unit = field_name(column, lang), unit_of(column)
    return f"{name} [{unit}]" if unit else name


@cache
def _known() -> dict[str, str]:
    """Each column under its names, its synonyms, `owner.field`, and the bare field where no other has that name."""
    bare = Counter(column.partition(".")[2] for column in COLUMNS)
    known = {folded(column.partition(".")[2]): column for column in COLUMNS if bare[column.partition(".")[2]] == 1}
    return known | {name: column for column in COLUMNS for name in (folded(column), *spellings("fields", column))}


def _split(text: str) -> tuple[str | None, str]:
    """The column that a heading names, and what is left for its unit: `장력 (kN)`, `Tension [kN]`, `tension kN`."""
    text = unicodedata.normalize("NFKC", text[:200]).strip(" \t\r\n*")
    if folded(text) in _known():
        return _known()[folded(text)], ""
    for cut in reversed([gap.start() for gap in re.finditer(r"[\s(\[,_]", text)]):
        if column := _known().get(folded(text[:cut])):
            return column, text[cut:].strip(" \r\n()[],_")
    return None, ""


def names_a_column(text: str) -> str | None:
    return _split(text)[0]


def read_heading(text: str) -> Heading:
    column, unit = _split(text)
    if column and not unit:
        return Heading(column)
    if column in FIELDS and FIELDS[column].holds == "number":
        try:
            return Heading(column, factor(unit, unit_of(column)))
        except Unreadable as error:
            if error.cause.key == "package.wrong_dimension" or text.rstrip().endswith((")", "]")):
                raise Unreadable("schedule.heading_unit", name=quoted(text), cause=error.cause) from error
    names = [entries("fields")[column][lang] for column in COLUMNS for lang in LANGUAGES]
    names += [
        name
        for key, texts in entries("synonyms").items()
        if key.startswith("fields.")
        for text in texts.values()
        for name in text.split(", ")
    ]
    typed = re.sub(r"\s*[(\[].*", "", text, flags=re.DOTALL)
    raise Unreadable(
        "schedule.unknown_column", name=quoted(text), hint=suggestion(typed, [*names, *COLUMNS], cutoff=0.5)
    )
