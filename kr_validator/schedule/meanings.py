"""This lists what a choice may say: the meanings of a column, the keys that a text gives, the readings of a case."""

from collections.abc import Iterator
from typing import get_args

from kr_validator.design import words
from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor
from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.language.wording import Message, suggestion
from kr_validator.schedule.columns import COLUMNS
from kr_validator.schedule.layout import ASIDE, CaseChoice, Choice, ColumnChoice, ConstantChoice, TextChoice, WireName

NONE = "none"
MEANINGS = (ASIDE, *COLUMNS)
WIRES: tuple[WireName, ...] = get_args(WireName)
"""The most demanding wire comes first."""
WORDS_GIVEN: dict[str, tuple[str, ...]] = {
    "wire": WIRES,
    "leg.family": ("st", "rod"),
    "row": ("former", "changed", "removed"),
    "guy": (NONE,),
    "anchor": (NONE,),
}
"""Beside fields, a text may give a wire, half of a material, its row's part in a change, or that there is none."""
GIVEN = (*COLUMNS, *WORDS_GIVEN, "leg.gauge", "track", "lookup")
READINGS = {
    "v_count": ("one_each", "each_leg"),
    "v_once": ("both", "upper"),
    "v_total": ("unknown", "whole", "halves", "upper"),
    "v_order": ("as_written", "reversed", "unknown"),
    "wire_count": ("each", "together"),
    "wire_unloaded": ("unknown", "included"),
    "wire_tension": ("greater", "own"),
    "no_guy": ("anchored", "aside"),
    "no_pole": ("quoted",),
    "type_loads": ("added", "replaced"),
    "further_loads": ("added", "compared", "aside"),
    "one_anchor": ("unknown", "own"),
    "which_guy": ("each", "first", "aside"),
    "wind_in_total": ("added", "included"),
    "ditto_struck": ("struck", "above"),
    "ditto_former": ("above", "former"),
    "ditto_hidden": ("above", "seen"),
    "ditto_turned": ("above", "over"),
    "unmarked": ("means_no", "not_given"),
}
"""These are the ways to take each case, the cautious one first."""
_USUAL_UNITS = {"N": ("N", "kN", "daN", "kgf", "tf"), "m": ("m", "cm", "mm"), "N/m": ("N/m", "kN/m", "kgf/m")}
_USUAL_UNITS |= {"N·m": ("N·m", "kN·m", "kgf·m", "tf·m"), "Pa": ("Pa", "kPa", "kgf/m²"), "mm": ("mm", "cm", "m")}
_SAYS_NONE = ("crossing.over", "load.kind")


def holds(field: str) -> str:
    """Gives `number`, `text`, `flag` and so on, or nothing for what is no field of the package."""
    return FIELDS[field].holds if field in FIELDS else ""


def units_for(means: str) -> tuple[str, ...]:
    """Gives the units to offer. Any other spelling that a heading may have is understood too."""
    unit = unit_of(means) if holds(means) == "number" else ""
    return _USUAL_UNITS.get(unit, (unit,) if unit else ())


def understood(content: object, column: str) -> object:
    """Reads a value strictly, as one of our own columns holds it."""
    if column in _SAYS_NONE and (content == NONE or words.is_none(str(content))):
        return NONE
    if column == "leg.number":
        return plain_value("leg.count", content)
    if column.endswith(".clause"):
        return words.proviso(quoted(content))
    if column.endswith(".reason"):
        return plain_value("load.name", content)
    if column == "leg.bolt" or holds(column) == "flag":
        return content if isinstance(content, bool) else words.flag(quoted(content))
    return plain_value(column, content)


def given_value(key: str, value: object) -> object:
    """Gives one value of `gives` in the package's own words and units."""
    if value is None:
        return None
    if key in WORDS_GIVEN:
        if value not in WORDS_GIVEN[key]:
            raise Unreadable("layout.file.one_of", name=key, value=quoted(value), known=WORDS_GIVEN[key])
        return value
    return understood(value, {"leg.gauge": "anchor.k", "track": "load.name", "lookup": "load.name"}.get(key, key))


def faults_of(choice: Choice) -> Iterator[tuple[str, Message]]:
    """Gives what the model cannot know to be wrong with a choice, each with its key."""
    if isinstance(choice, ColumnChoice):
        yield from _faults_of_column(choice)
    elif isinstance(choice, TextChoice | ConstantChoice):
        yield from _faults_of_values(choice)
    elif isinstance(choice, CaseChoice) and choice.reading not in (known := READINGS.get(choice.case, ())):
        key, value = ("reading", choice.reading) if known else ("case", choice.case)
        yield key, Message("layout.file.one_of", name=key, value=quoted(value), known=known or [*READINGS])


def _faults_of_column(column: ColumnChoice) -> Iterator[tuple[str, Message]]:
    if column.means not in MEANINGS:
        hint = suggestion(column.means, MEANINGS)
        yield "means", Message("layout.file.unknown_field", name=quoted(column.means), hint=hint)
    elif column.unit and units_for(column.means):
        try:
            factor(column.unit, unit_of(column.means))
        except Unreadable as error:
            yield "unit", error.cause


def _faults_of_values(choice: TextChoice | ConstantChoice) -> Iterator[tuple[str, Message]]:
    for key, given in choice.gives.items():
        try:
            if key not in GIVEN:
                raise Unreadable("layout.file.unknown_field", name=quoted(key), hint=suggestion(key, GIVEN))
            for value in given if isinstance(given, tuple) else (given,):
                given_value(key, value)
        except Unreadable as error:
            yield f"gives/{key}", error.cause
