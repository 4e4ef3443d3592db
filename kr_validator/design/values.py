"""From a document as it was written to one in the package's own words and units."""

import math
import re
import unicodedata
from decimal import Decimal
from typing import Any

from kr_validator.design import words
from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import quantity
from kr_validator.language.errors import Problem, Unreadable, pointer, quoted
from kr_validator.language.fields import field_at, unit_of
from kr_validator.language.wording import Message

_COUNTED = re.compile(r"\s*(호|등급|조|본|개|ea)\s*$", re.IGNORECASE)


def plain_value(field: str, value: object, bare: Decimal = Decimal(1)) -> object:
    """One value as the model wants it. `bare` is the worth of the unit in its column's heading."""
    holds = FIELDS[field].holds
    if isinstance(value, float) and not math.isfinite(value):
        raise Unreadable("package.finite_number", value=quoted(value))
    if isinstance(value, list | dict):
        raise Unreadable("package.not_one_value", value=quoted(value))
    if holds == "flag":
        if isinstance(value, str):
            return words.flag(value)
        if not isinstance(value, bool):
            raise Unreadable("package.not_yes_or_no", value=quoted(value))
        return value
    if isinstance(value, bool):
        raise Unreadable("package.not_a_flag", value=quoted(value))
    if holds == "number" and isinstance(value, float) and bare == 1:
        return value
    text = value if isinstance(value, str) else str(value).removesuffix(".0")
    if holds == "number":
        return quantity(text, unit_of(field), bare)
    if holds == "integer":
        number = quantity(_COUNTED.sub("", text), "")
        if not number.is_integer():
            raise Unreadable("package.not_whole", value=quoted(value))
        return int(number)
    if holds == "choice":
        return words.choice(text, field)
    return words.material(text) if holds == "material" else unicodedata.normalize("NFC", text).strip()


def plain_document(node: Any, problems: list[Problem], path: str = "") -> Any:
    """A null, or a blank where no text belongs, is absent. What is not understood stays, for the model to refuse."""
    if isinstance(node, list):
        return [plain_document(item, problems, f"{path}/{index}") for index, item in enumerate(node)]
    if not isinstance(node, dict):
        return node
    owner = field_at(f"{path}/id").partition(".")[0]
    plain = {}
    for name, value in node.items():
        field, here = f"{owner}.{name}", pointer(path, name)
        holds = FIELDS[field].holds if field in FIELDS else None
        if holds and (value is None or (holds != "text" and isinstance(value, str) and not value.strip())):
            continue
        plain[name] = value
        try:
            if field == "leg.bolt" and not isinstance(value, dict):
                plain[name] = _no_bolt(value)
            elif holds == "parts":
                plain[name] = plain_document(value, problems, here)
            elif holds == "exceptions" and isinstance(value, dict):
                plain[name] = _exceptions(value, problems, here)
            elif holds and holds != "exceptions":
                plain[name] = plain_value(field, value)
        except Unreadable as error:
            problems.append(Problem(here, error.cause))
    return plain


def _no_bolt(value: object) -> str:
    if isinstance(value, str) and words.is_none(value):
        return "none"
    raise Unreadable("package.not_a_bolt", value=quoted(value))


def _exceptions(claims: dict[str, Any], problems: list[Problem], path: str) -> dict[str, str]:
    plain: dict[str, str] = {}
    for written, reason in claims.items():
        try:
            clause = words.proviso(written)
            if clause in plain:
                raise Unreadable("files.repeated_key", name=clause)
            if isinstance(reason, str):
                plain[clause] = unicodedata.normalize("NFC", reason)
            elif reason is not None:
                problems.append(Problem(pointer(path, written), Message("package.not_a_reason", value=quoted(reason))))
        except Unreadable as error:
            problems.append(Problem(pointer(path, written), error.cause))
    return plain
