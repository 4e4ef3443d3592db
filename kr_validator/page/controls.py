"""The controls for one choice, read off the layout's model, so that every key that it can hold can be set."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, Literal, get_args, get_origin

from pydantic import ValidationError

from kr_validator.design.quantities import factor
from kr_validator.files.grid import shown_text
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.fields import unit_of, value_name
from kr_validator.language.wording import Language, Message, entries, say
from kr_validator.schedule.columns import GROUPS, heading_of
from kr_validator.schedule.layout import ASIDE, CaseChoice, Choice, ColumnChoice, Gives, TableChoice
from kr_validator.schedule.meanings import GIVEN, MEANINGS, NONE, READINGS, WORDS_GIVEN, given_value, units_for
from kr_validator.schedule.writing.choices import choices

_BINDING = ("heading", "column", "text", "case", "sheet", "heading_words", "first_words", "notes")
"""These say what a choice is about, and come from the cell that was clicked."""
_WITHIN = ("columns", "texts", "rows", "constants", "cases")
_USUAL = ("means", "unit", "role", "view", "heading_rows", "gives", "reading", "scope")
_USUAL_FOR = {
    "leg": ("leg.", "load.", "bolt."),
    "wire": ("load.",),
    "force": ("load.tension_n", "load.force_n"),
    "measured_from": ("leg.angle_deg", "leg.height_m", "leg.lead_m", "load.height_m", "crossing.height_m"),
    "use": (ASIDE,),
}
"""A column's other keys are folded away, unless they are set."""
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_FIRST_GROUPS = ("ids", "leg", "load", "guy", "anchor", "pole", "types")
_GROUP_OF = {name: group for group, names in GROUPS.items() for name in names}

Values = dict[str, Any]


def _keys(choice: Choice) -> list[str]:
    fixed = (*Choice.model_fields, *_BINDING, *_WITHIN)
    return [key for key in type(choice).model_fields if key not in fixed]


def values_of(choice: Choice, lang: Language) -> Values:
    """What a text gives is spelt as a person would type it."""
    values = {key: getattr(choice, key) for key in _keys(choice)}
    for key, given in values.get("gives", {}).items():
        texts = [_spelt(key, one, lang) for one in (given if isinstance(given, tuple) else (given,))]
        values["gives"] = values["gives"] | {key: texts}
    return values


def with_values(choice: Choice, values: Mapping[str, Any], lang: Language) -> Choice:
    """A column that is given another meaning starts without the keys of its old one that do not apply."""
    changed = {key: values[key] for key in _keys(choice) if key in values}
    if "gives" in changed:
        changed["gives"] = _gives(changed["gives"], lang)
    if isinstance(choice, ColumnChoice) and changed["means"] != choice.means:
        changed |= {key: None for key, means in _USUAL_FOR.items() if not changed["means"].startswith(means)}
    if isinstance(choice, ColumnChoice) and (changed["means"], changed["unit"]) != (choice.means, choice.unit):
        changed["unit"] = _unit_for(changed["means"], changed["unit"], *_BRACKETED.findall(choice.heading))
    try:
        return type(choice).model_validate({**dict(choice), **changed})
    except ValidationError as error:
        key = str(error.errors()[0]["loc"][0])
        said = Message("layout.file.bad_value", name=Message(f"layout.key.{key}"), value=str(changed.get(key)))
        raise InputError(said) from error


def _unit_for(means: str, *candidates: str) -> str:
    """Keeps the unit that was chosen if it fits, or else takes the one that the heading has.

    A length in the wrong unit is plain to see. A force in kgf that is taken for N is not, so that is left to be said.
    """
    if not (usual := units_for(means)):
        return ""
    for unit in filter(None, map(str.strip, candidates)):
        with suppress(Unreadable):
            factor(unit, unit_of(means))
            return unit
    return usual[0] if len(usual) == 1 or "m" in usual else ""


def lacks_a_unit(choice: Choice) -> bool:
    return isinstance(choice, ColumnChoice) and not choice.unit and len(units_for(choice.means)) > 1


def controls(choice: Choice, lang: Language) -> list[dict[str, Any]]:
    return [
        {"name": key, "label": say(f"layout.key.{key}", lang), "isRare": _is_rare(choice, key)}
        | _control(choice, key, lang)
        for key in _keys(choice)
        if key != "unit" or units_for(getattr(choice, "means", ""))
    ]


def _is_rare(choice: Choice, key: str) -> bool:
    if key in _USUAL or (getattr(choice, key) and not isinstance(choice, TableChoice)):
        return False
    return not (isinstance(choice, ColumnChoice) and choice.means.startswith(_USUAL_FOR.get(key, ())))


def _control(choice: Choice, key: str, lang: Language) -> dict[str, Any]:
    if key == "gives":
        offered = {name: some for name in GIVEN if (some := _offered(name, lang))}
        return {"kind": "values", "options": _fields(GIVEN, lang), "choices": offered}
    if key == "means":
        # A column's unit has a control of its own.
        options = [one | {"label": one["label"].partition(" [")[0]} for one in _fields(MEANINGS, lang)]
        return {"kind": "select", "options": options}
    if key == "unit" and isinstance(choice, ColumnChoice):
        units = dict.fromkeys([*units_for(choice.means), choice.unit])
        return _select({unit: unit or say("page.editor.unset", lang) for unit in units})
    if key == "reading" and isinstance(choice, CaseChoice):
        return _select({one: _named(f"reading.{choice.case}", one, lang) for one in READINGS[choice.case]})
    annotation = type(choice).model_fields[key].annotation
    if literals := list(_literals(annotation)):
        return _select({one: _named(key, one, lang) for one in literals})
    kinds: dict[object, str] = {bool: "flag", int: "number", str: "text"}
    return {"kind": kinds[annotation]}


def _select(labels: Mapping[Any, str]) -> dict[str, Any]:
    return {"kind": "select", "options": [{"value": x, "label": label, "group": ""} for x, label in labels.items()]}


def _literals(annotation: Any) -> Iterator[Any]:
    if get_origin(annotation) is Literal:
        yield from get_args(annotation)
    elif annotation is type(None):
        yield None
    else:
        for argument in get_args(annotation):
            yield from _literals(argument)


def _named(key: str, value: object, lang: Language) -> str:
    name = f"value.{key}.{NONE if value is None else value}"
    if name in entries("layout"):
        return say(f"layout.{name}", lang)
    return say("page.editor.unset", lang) if value is None else str(value)


def _fields(names: tuple[str, ...], lang: Language) -> list[dict[str, str]]:
    """The fields that schedules most often hold come first."""

    def rank(name: str) -> int:
        group = _GROUP_OF.get(name, "")
        return -1 if name == ASIDE else _FIRST_GROUPS.index(group) if group in _FIRST_GROUPS else len(_FIRST_GROUPS)

    def label(name: str) -> str:
        return (
            heading_of(name, lang) if name in _GROUP_OF else _named("means" if name == ASIDE else "gives", name, lang)
        )

    def group(name: str) -> str:
        return "" if name == ASIDE else say(f"page.group.{_GROUP_OF.get(name, 'other')}", lang)

    return [{"value": name, "label": label(name), "group": group(name)} for name in sorted(names, key=rank)]


def _offered(key: str, lang: Language) -> list[str]:
    return [_spelt(key, one, lang) for one in WORDS_GIVEN[key]] if key in WORDS_GIVEN else choices(key, lang)


def _spelt(key: str, value: object, lang: Language) -> str:
    if value is None or value == NONE:
        return "" if value is None else say("values.none", lang)
    if key in WORDS_GIVEN:
        return _named(key, value, lang)
    return shown_text(value) if type(value) in (int, float) else value_name(key, value, lang)


def _gives(typed: Mapping[str, list[str]], lang: Language) -> Gives:
    given = {key: tuple(_value(key, text.strip(), lang) for text in texts) for key, texts in typed.items()}
    return {key: values if len(values) > 1 else values[0] for key, values in given.items()}


def _value(key: str, text: str, lang: Language) -> Any:
    """An empty box says that the value is not known."""
    words = {_spelt(key, one, lang): one for one in WORDS_GIVEN.get(key, ())}
    try:
        return given_value(key, words.get(text, text) or None)
    except Unreadable as error:
        raise InputError(error.cause) from error
