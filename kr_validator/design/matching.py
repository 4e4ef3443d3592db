"""A word of an owner's rule, matched with a package's value as the package's own words are."""

from contextlib import suppress
from functools import lru_cache

from pydantic import TypeAdapter, ValidationError

from kr_validator.design import words
from kr_validator.design.layout import FIELDS, MODELS
from kr_validator.design.sections import read_section
from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable, quoted


def matches(field: str, value: object, word: object) -> bool:
    return _likeness(field, value) == _likeness(field, meant_by(field, word))


@lru_cache(maxsize=1024, typed=True)
def meant_by(field: str, word: object) -> object:
    """Gives the value as a package holds it. Raises `Unreadable` if no package can hold it."""
    is_flag = FIELDS[field].holds == "flag" and word in (0, 1)
    value = bool(word) if is_flag else words.wire(str(word)) if field == "load.type" else plain_value(field, word)
    owner, _, name = field.partition(".")
    for model in MODELS[owner] if value is not None else ():
        with suppress(ValidationError):
            if name in model.model_fields:
                TypeAdapter(model.model_fields[name].rebuild_annotation()).validate_python(value)
                return value
    raise Unreadable("rulebook.no_such_value", value=quoted(word))


def _likeness(field: str, value: object) -> object:
    """Two spellings of one section are alike, and so are names that differ only in case or spaces."""
    if not isinstance(value, str) or FIELDS[field].holds != "text":
        return value
    return (read_section(value) if field == "pole.section" else None) or words.same_id(value)
