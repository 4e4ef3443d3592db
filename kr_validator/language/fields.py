"""What a package's fields and values are called, and the units that their names imply."""

import re
from functools import cache, lru_cache

from kr_validator.language.figures import figure, with_unit
from kr_validator.language.wording import Language, Message, entries, say, spell

# Longer endings first: `_n_per_m` also ends in `_m`.
_UNITS = {
    "_n_per_m3": "N/m³",
    "_n_per_m": "N/m",
    "_m_per_s": "m/s",
    "_kg_per_m3": "kg/m³",
    "_kg_per_m": "kg/m",
    "_per_c": "/°C",
    "_mm2": "mm²",
    "_cm4": "cm⁴",
    "_mpa": "N/mm²",
    "_pa": "Pa",
    "_deg": "°",
    "_nm": "N·m",
    "_mm": "mm",
    "_m": "m",
    "_n": "N",
    "_c": "°C",
}
_OWNERS = {"poles": "pole", "guys": "guy", "legs": "leg", "loads": "load", "crossings": "crossing", "remarks": "remark"}
_OWNERS["guesses"] = "guess"


@cache
def unit_of(field: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if field.endswith(ending)), "")


@lru_cache(maxsize=4096)
def field_at(path: str) -> str:
    """The field that a JSON Pointer leads to, as `owner.field`: `/poles/0/guys/0/site/ground` → `site.ground`."""
    names = [name for name in re.sub(r"^(/types/\w+)/[^/]+", r"\1", path).split("/") if name and not name.isdigit()]
    if "exceptions" in names:
        names = names[: names.index("exceptions") + 1]
    owner, field = ["package", "package", *names][-2:]
    return f"{_OWNERS.get(owner, owner)}.{field}"


@lru_cache(maxsize=1024)
def field_name(field: str, lang: Language) -> str:
    """`leg.angle_deg` in the user's language."""
    return say(f"fields.{field}", lang) if field in entries("fields") else field.partition(".")[2]


def value_message(field: str, value: object) -> Message | str:
    """A yes or no, a choice or a material. Free text comes back as it is."""
    if isinstance(value, bool):
        return Message("values.yes" if value else "values.no")
    if f"{field}.{value}" in entries("values"):
        return Message(f"values.{field}.{value}")
    if field == "leg.material" and re.fullmatch(r"(st|rod)[\d.]+", str(value)):
        return material_name(str(value))
    return str(value)


def value_name(field: str, value: object, lang: Language) -> str:
    return str(spell(value_message(field, value), lang))


def material_name(material: str) -> Message:
    family = material.rstrip("0123456789.")
    return Message(f"values.leg.material.{family}", size=material.removeprefix(family))


def shown_value(field: str, value: object, lang: Language) -> str:
    """Any value of a package for a person to read: a number with its unit, a word in the user's language."""
    if value is None:
        return say("values.absent", lang)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return with_unit(figure(value), unit_of(field))
    return value_name(field, value, lang)
