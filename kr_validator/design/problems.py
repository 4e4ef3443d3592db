"""What is wrong with an input, and where."""

from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from kr_validator.design import limits
from kr_validator.design.layout import FIELDS, fields_of
from kr_validator.design.package import SMALLEST
from kr_validator.language.errors import InputError, Locate, Problem, pointer, quoted
from kr_validator.language.fields import field_at
from kr_validator.language.figures import figure
from kr_validator.language.wording import Message, entries, suggestion


def refusal(file: str, problems: Iterable[Problem], document: Any, locate: Locate) -> InputError:
    """One line for each problem: the file, the line or cell, the pole and guy, the field, and the cause."""
    distinct: dict[tuple[str, str], Problem] = {}
    for problem in problems:
        distinct.setdefault((problem.path, repr(problem.place)), problem)
    lines = []
    for path, cause, place in list(distinct.values())[: limits.PROBLEMS_SHOWN]:
        where = [file, place or (locate(path) if path else None), *_owners(document, path), _field(path)]
        lines.append(Message("files.problem", where=[part for part in where if part], cause=cause))
    if len(distinct) > len(lines):
        lines.append(Message("package.more", count=len(distinct) - len(lines)))
    return InputError(*lines)


def _owners(document: Any, path: str) -> Iterator[Message]:
    steps = path.split("/")
    if steps[1:2] == ["types"] and len(steps) > 3:
        yield Message("package.at_type", name=quoted(steps[3]))
    elif steps[1:2] == ["common"]:
        yield Message("package.at_common")
    for at, owner in ((1, "pole"), (3, "guy")):
        if len(steps) <= at + 1 or steps[at] != f"{owner}s" or not steps[at + 1].isdigit():
            return
        try:
            document = document[steps[at]][int(steps[at + 1])]
            name = document.get("id")
        except (LookupError, TypeError, AttributeError):
            return
        yield Message(f"package.at_{owner}", id=quoted(name) if name else f"#{int(steps[at + 1]) + 1}")


def _field(path: str) -> Message | str:
    field = field_at(path)
    if path and field in entries("fields"):
        return Message("package.at_field", name=Message(f"fields.{field}"), field=field.partition(".")[2])
    return ""


def from_validation(error: ValidationError, document: Any) -> Iterator[Problem]:
    for detail in error.errors(include_url=False):
        if any(str(step).startswith("literal[") for step in detail["loc"]):
            continue  # a bolt's other reading, the word "none"
        path, context = _path(detail["loc"], document), detail.get("ctx", {})
        if "field" in context:
            values = {name: figure(x) if isinstance(x, float) else x for name, x in context.items()}
            if "shape" in values:
                values["shape"] = Message(f"values.guy.shape.{values['shape']}")
            yield Problem(f"{path}/{context['field']}", Message(f"package.{detail['type']}", **values))
        elif "discriminator" in context:
            yield Problem(f"{path}/{context['discriminator'].strip(chr(39))}", Message("package.missing"))
        else:
            yield Problem(path, _cause(detail, path))


def _path(loc: tuple[int | str, ...], document: Any) -> str:
    """pydantic's location also names the member of each union that it tried."""
    path, in_union = "", False
    for step in loc:
        if in_union or step == "[key]":
            in_union = False
            continue
        path = pointer(path, step)
        try:
            document = document[step]
        except (LookupError, TypeError):
            break
        in_union = field_at(path) in ("leg.bolt", "guy.anchor") or path.rpartition("/")[0].endswith("/loads")
    return path


def _cause(detail: ErrorDetails, path: str) -> Message:
    kind, context, value = detail["type"], detail.get("ctx", {}), quoted(detail["input"])
    if kind == "extra_forbidden":
        field = field_at(path)
        if field in FIELDS:
            return Message("package.other_kind")
        name = quoted(detail["loc"][-1])
        return Message("package.unknown_field", name=name, hint=suggestion(name, fields_of(field.partition(".")[0])))
    if context.get("ge") == SMALLEST:
        return Message("package.not_positive", value=value)
    if kind in ("greater_than_equal", "less_than_equal", "less_than"):
        return Message(f"package.{kind}", value=value, limit=figure(float(*context.values())))
    if kind == "too_long":
        return Message("package.too_long", found=f"{context['actual_length']:,}", limit=context["max_length"])
    if kind in ("missing", "string_too_short", "too_short"):
        return Message("package.missing")
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return Message("package.not_an_object", value=value)
    if kind in ("list_type", "finite_number"):
        return Message(f"package.{kind}", value=value)
    return Message("package.invalid", value=value, cause=detail["msg"])
