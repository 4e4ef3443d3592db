"""What a cell's drop-down list offers."""

from typing import Any, get_args

from kr_validator.design.layout import FIELDS, PROVISOS
from kr_validator.design.package import Wire
from kr_validator.language.fields import value_name
from kr_validator.language.wording import Language, entries, say

_NAMES = {
    "leg.material": ("st55", "st90", "st135", "rod24", "rod26", "rod28", "rod30", "other"),
    "anchor.size": ("2톤계", "2.4톤계", *FIELDS["anchor.size"].choices),
    "bolt.size": ("M16", "M20", "M22", "M24", "M27", "M30", "M33", "M36"),
    "pole.section": ("H-200×200×8×12", "H-250×250×9×14", "H-300×300×10×15", "H-350×350×12×19", "Φ267.4×6t"),
    "load.type": get_args(Wire),
    "leg.number": tuple("12"),
    "site.soil_class": tuple("1234"),
    "anchor.rod": tuple("3456"),
}


def choices(column: str, lang: Language) -> list[str]:
    none, field = say("values.none", lang), FIELDS.get(column)
    if column.endswith(".clause"):
        return list(PROVISOS)
    if column == "leg.bolt":
        return [none, say("values.yes", lang)]
    values = _NAMES.get(column) or (
        (True, False) if field and field.holds == "flag" else field.choices if field else ()
    )
    return [none] * (column == "crossing.over") + [value_name(column, value, lang) for value in values]


def offer(
    sheet: Any, cells: tuple[int, int, int, int], column: str, lang: Language, source: list[str] | str | None = None
) -> None:
    """The list only suggests: anything else may be typed."""
    rule: dict[str, object] = {"validate": "any"}
    if source := source or choices(column, lang):
        rule = {"validate": "list", "source": source, "show_error": False}
    if f"help.{column}" in entries("template"):
        rule["input_message"] = say(f"template.help.{column}", lang)
    if len(rule) > 1:
        sheet.data_validation(*cells, rule)
