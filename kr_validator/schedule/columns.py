"""Our own columns make the flat table that stands for a package in a workbook or a CSV file."""

import re
import unicodedata
from collections import Counter
from functools import cache, lru_cache

from kr_validator.design.formats import NEW_IN_TWO
from kr_validator.design.words import folded, spellings
from kr_validator.language.fields import field_name, unit_of
from kr_validator.language.wording import LANGUAGES, Language, Message, entries, suggestion
from kr_validator.schedule.vocabulary import TEXTS_REMEMBERED


def _of(owner: str, names: str) -> tuple[str, ...]:
    return tuple(f"{owner}.{name}" for name in names.split())


# In the template's order. `leg.number` and the four exception columns are the table's own; the rest are fields.
GROUPS = {
    "ids": ("pole.id", "guy.id", "leg.number"),
    "types": ("pole.type", "guy.type"),
    "project": ("package.format", *_of("project", "name revision designer electrified")),
    "conditions": _of(
        "conditions", "district wind_speed_m_per_s wire_pressure_pa standard_temperature_c lowest_temperature_c"
    ),
    "pole": _of(
        "pole",
        "chainage kind role section axis height_m pressure_pa wind_n_per_m unguyed_capacity_nm wind_moment_nm strut",
    ),
    "guy": _of("guy", "use shape serves existing separate_bands in_line_with_wires windward_guys stub_angle_deg"),
    "site": _of("site", "in_right_of_way exposed_to_traffic luminous_cover ground reinforcement soil_class viaduct"),
    "leg": _of("leg", "material breaking_n count height_m angle_deg lead_m stated_required_n"),
    "load": _of("load", "type kind name height_m tension_n force_n"),
    "anchor": _of("anchor", "type depth_m size rod d_m b_m k f s0 steel_weight_n side_friction_n lever_m"),
    "crossing": _of("crossing", "over height_m hinders_traffic"),
    "bolt": ("leg.bolt", *_of("bolt", "size diameter_mm gap_mm loaded_width_mm bending_mpa shear_mpa")),
    "exceptions": _of("guy_exception", "clause reason") + _of("pole_exception", "clause reason"),
    "wire_wind": _of("load", "diameter_mm wind_n_per_m count span_before_m span_after_m"),
    "conductor": _of("load", "span_m area_mm2 modulus_mpa expansion_per_c weight_n_per_m")
    + _of("load", "standard_tension_n standard_temperature_c lowest_temperature_c"),
    "span_wire": _of("load", "summer_n summer_wind_n winter_n winter_wind_n"),
    "viaduct": ("site.temperature_drop_c", "pole.modulus_mpa", "pole.inertia_cm4")  # noqa: RUF005
    + _of("leg", "modulus_mpa expansion_per_c weight_n_per_m wind_n_per_m"),
    "earlier_edition": _of("earlier_edition", "edition approved_by"),
    "remarks": ("remark.text",),
}
COLUMNS = tuple(column for group in GROUPS.values() for column in group)
_NEW = {f"{owner}.{name}" for owner, names in NEW_IN_TWO.items() for name in names}
RELEASED = tuple(c for c in COLUMNS if c not in _NEW and not c.startswith(("package.", "conditions.", "remark.")))
"""These are the columns of format 1."""
COMMON = ("(공통)", "(common)")
"""In place of a type's name, these mark what holds for every pole or guy."""


def heading_of(column: str, lang: Language, *, released: bool = False) -> str:
    name, unit = (
        field_name("anchor.block_size" if released and column == "anchor.size" else column, lang),
        unit_of(column),
    )
    return f"{name} [{unit}]" if unit else name


@cache
def our_group_names() -> frozenset[str]:
    """Gives the texts that our templates have above their columns, and above their conditions."""
    return frozenset(
        name for key, names in entries("template").items() if key.startswith("group.") for name in names.values()
    )


@cache
def _known() -> dict[str, tuple[str, bool]]:
    """Gives each column by its names, and whether the name is a full one and no mere synonym or bare field."""
    known: dict[str, tuple[str, bool]] = {}
    for columns in (COLUMNS, RELEASED):  # a bare field that was one column's in format 1 stays that column's
        bare = Counter(column.partition(".")[2] for column in columns)
        known |= {folded(c.partition(".")[2]): (c, False) for c in columns if bare[c.partition(".")[2]] == 1}
    known |= {name: (column, False) for column in COLUMNS for name in spellings("fields", column)}
    return known | {
        folded(name): (c, True) for c in COLUMNS for name in (c, *entries("fields")[c].values(), *_released_names(c))
    }


def _released_names(column: str) -> list[str]:
    return list(entries("fields")["anchor.block_size"].values()) if column == "anchor.size" else []


@lru_cache(maxsize=TEXTS_REMEMBERED)
def own_heading(text: str) -> tuple[str, bool, str] | None:
    """Gives the column that a heading names, whether by its full name, and what is left for its unit."""
    text = unicodedata.normalize("NFKC", text[:200]).strip(" \t\r\n*")
    for cut in (len(text), *reversed([gap.start() for gap in re.finditer(r"[\s(\[,_]", text)])):
        if found := _known().get(folded(text[:cut])):
            return *found, text[cut:].strip(" \r\n()[],_")
    return None


def likely_heading(text: str) -> Message | str:
    """Suggests a heading for what looks like a slip of the keyboard. Hangul is compared letter by letter."""
    names = {
        unicodedata.normalize("NFD", name): name
        for c in COLUMNS
        for name in (field_name(c, lang) for lang in LANGUAGES)
    }
    typed = re.sub(r"\s*[(\[].*", "", text, flags=re.DOTALL)
    near = suggestion(unicodedata.normalize("NFD", typed), names, cutoff=0.84)
    return Message(near.key, name=names[str(near.values["name"])]) if isinstance(near, Message) else ""
