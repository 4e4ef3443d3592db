"""What is wrong with an input, and where."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from kr_validator.errors import InputError
from kr_validator.fields import field_at
from kr_validator.figures import figure
from kr_validator.package import SMALLEST
from kr_validator.reading import limits
from kr_validator.reading.layout import FIELDS, fields_of
from kr_validator.wording import Message, entries, suggestion

Locate = Callable[[str], Message | None]
"""From a JSON Pointer to the line or cell of the file."""


class Unreadable(Exception):
    """A value, or a whole file, that cannot be understood."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.cause = Message(f"reading.{key}", **values)

    def in_file(self, file: str) -> InputError:
        return InputError(Message("reading.problem", where=file, cause=self.cause) if file else self.cause)


class Problem(NamedTuple):
    path: str
    cause: Message
    place: Message | None = None
    """Where it is in the file, if the path does not lead there."""


def quoted(value: object) -> str:
    """Enough of a value to recognise it."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    text = text.removesuffix(".0") if isinstance(value, float) else " ".join(text.split())
    return text if len(text) <= 60 else text[:60] + "…"


def pointer(parent: str, key: object) -> str:
    return f"{parent}/{str(key).replace('~', '~0').replace('/', '~1')}"


def refusal(file: str, problems: Iterable[Problem], document: Any, locate: Locate) -> InputError:
    """One line for each problem: the file, the line or cell, the pole and guy, the field, and the cause."""
    distinct: dict[tuple[str, str], Problem] = {}
    for problem in problems:
        distinct.setdefault((problem.path, repr(problem.place)), problem)
    lines = []
    for path, cause, place in list(distinct.values())[: limits.PROBLEMS_SHOWN]:
        where = [file, place or (locate(path) if path else None), *_owners(document, path), _field(path)]
        lines.append(Message("reading.problem", where=[part for part in where if part], cause=cause))
    if len(distinct) > len(lines):
        lines.append(Message("reading.more", count=len(distinct) - len(lines)))
    return InputError(*lines)


def _owners(document: Any, path: str) -> Iterator[Message]:
    steps = path.split("/")
    for at, owner in ((1, "pole"), (3, "guy")):
        if len(steps) <= at + 1 or steps[at] != f"{owner}s" or not steps[at + 1].isdigit():
            return
        try:
            document = document[steps[at]][int(steps[at + 1])]
            name = document.get("id")
        except (LookupError, TypeError, AttributeError):
            return
        yield Message(f"reading.at_{owner}", id=quoted(name) if name else f"#{int(steps[at + 1]) + 1}")


def _field(path: str) -> Message | str:
    field = field_at(path)
    if path and field in entries("fields"):
        return Message("reading.at_field", name=Message(f"fields.{field}"), field=field.partition(".")[2])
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
            yield Problem(f"{path}/{context['field']}", Message(f"reading.{detail['type']}", **values))
        elif "discriminator" in context:
            yield Problem(f"{path}/{context['discriminator'].strip(chr(39))}", Message("reading.missing"))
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
            return Message("reading.other_kind")
        name = quoted(detail["loc"][-1])
        return Message("reading.unknown_field", name=name, hint=suggestion(name, fields_of(field.partition(".")[0])))
    if context.get("ge") == SMALLEST:
        return Message("reading.not_positive", value=value)
    if kind in ("greater_than_equal", "less_than_equal", "less_than"):
        return Message(f"reading.{kind}", value=value, limit=figure(float(*context.values())))
    if kind in ("missing", "string_too_short", "too_short"):
        return Message("reading.missing")
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return Message("reading.not_an_object", value=value)
    if kind in ("list_type", "finite_number"):
        return Message(f"reading.{kind}", value=value)
    return Message("reading.invalid", value=value, cause=detail["msg"])
