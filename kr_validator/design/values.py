"""From a document as it was written to one in the package's own words and units."""

import math
import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from kr_validator.design import words
from kr_validator.design.layout import FIELDS, INSIDE, fields_of
from kr_validator.design.quantities import quantity
from kr_validator.language.errors import Problem, Unreadable, pointer, quoted
from kr_validator.language.fields import unit_of
from kr_validator.language.wording import Message, suggestion

_COUNTED = re.compile(r"\s*(호|등급|조|본|개소|개|ea)\s*$", re.IGNORECASE)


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
    if holds == "size":
        return words.size(text, field)
    if holds == "choice":
        return words.choice(text, field)
    return words.material(text) if holds == "material" else unicodedata.normalize("NFC", text).strip()


class Plain:
    """A document in the package's own words and units. What is not understood stays, for the model to refuse."""

    def __init__(self, document: Any, problems: list[Problem], *, keeps_null: bool) -> None:
        """A blank where no text belongs is absent. So is a null, unless it takes an inherited value away."""
        self._problems, self._keeps_null = problems, keeps_null
        self.document = self._part(document, "package", "")

    def _part(self, node: Any, owner: str, path: str) -> Any:
        if isinstance(node, list):
            return [self._part(item, owner, f"{path}/{index}") for index, item in enumerate(node)]
        if not isinstance(node, dict):
            return node
        plain: dict[str, Any] = {}
        for name, value in node.items():
            field = f"{owner}.{name}"
            holds = FIELDS[field].holds if field in FIELDS else None
            if holds and (value is None or (holds != "text" and isinstance(value, str) and not value.strip())):
                if self._keeps_null and path.startswith(("/poles/", "/types/", "/common/")):
                    plain[name] = None
                continue
            plain[name] = value
            try:
                if field == "leg.bolt" and not isinstance(value, dict):
                    plain[name] = _no_bolt(value)
                elif holds == "parts":
                    plain[name] = self._part(value, INSIDE[field], f"{path}/{name}")
                elif holds == "exceptions" and isinstance(value, dict):
                    plain[name] = self._exceptions(value, f"{path}/{name}")
                elif holds and holds not in ("exceptions", "names"):
                    plain[name] = plain_value(field, value)
                elif self._keeps_null and field in ("package.types", "package.common"):
                    plain[name] = self._shared(value, f"/{name}")
                elif holds is None and self._keeps_null:  # even in a type that nothing uses
                    hint = suggestion(name, fields_of(owner))
                    del plain[name]
                    raise Unreadable("package.unknown_field", name=quoted(name), hint=hint)
            except Unreadable as error:
                self._problems.append(Problem(pointer(path, name), error.cause))
        return plain

    def _shared(self, groups: Any, path: str) -> dict[str, Any]:
        known = (
            {"poles": "pole", "guys": "guy", "loads": "load"} if path == "/types" else {"pole": "pole", "guy": "guy"}
        )
        plain: dict[str, Any] = {}
        for group, content in self._objects(groups, path):
            here = pointer(path, group)
            if group not in known:
                cause = Message("package.unknown_field", name=quoted(group), hint=suggestion(group, known))
                self._problems.append(Problem(here, cause))
            elif path == "/common":
                plain[group] = self._part(content, group, here)
            else:
                named = self._objects(content, here)
                plain[group] = {name: self._part(fields, known[group], pointer(here, name)) for name, fields in named}
        return plain

    def _objects(self, node: Any, path: str) -> Iterator[tuple[str, dict[str, Any]]]:
        for name, value in node.items() if isinstance(node, dict) else [("", node)]:
            if isinstance(value, dict):
                yield name, value
            elif value is not None:
                cause = Message("package.not_an_object", value=quoted(value))
                self._problems.append(Problem(pointer(path, name) if name else path, cause))

    def _exceptions(self, claims: dict[str, Any], path: str) -> dict[str, str | None]:
        plain: dict[str, str | None] = {}
        for written, reason in claims.items():
            try:
                clause = words.proviso(written)
                if clause in plain:
                    raise Unreadable("files.repeated_key", name=clause)
                if isinstance(reason, str):
                    plain[clause] = unicodedata.normalize("NFC", reason)
                elif reason is not None:
                    raise Unreadable("package.not_a_reason", value=quoted(reason))
                elif self._keeps_null:
                    plain[clause] = None
            except Unreadable as error:
                self._problems.append(Problem(pointer(path, written), error.cause))
        return plain


def _no_bolt(value: object) -> str:
    if isinstance(value, str) and words.is_none(value):
        return "none"
    raise Unreadable("package.not_a_bolt", value=quoted(value))
