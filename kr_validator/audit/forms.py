"""Reading a small file of ours, such as a cover or a manifest, into its model."""

import json
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import is_json, text_of
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError, Unreadable, pointer_to, quoted
from kr_validator.language.wording import Message

Model = TypeVar("Model", bound=BaseModel)
_FLAWS = {"extra_forbidden": "unknown", "missing": "absent", "string_too_long": "too_long", "too_long": "too_long"}


def document_in(file: Received) -> Any:
    """What a file of JSON or YAML holds. In YAML every value is text, so that a number such as 017 stays as typed."""
    try:
        text = text_of(file.data)
        if not is_json(file.data, file.name):
            from kr_validator.files.yaml_text import yaml_document

            return json.loads(json.dumps(yaml_document(text)[0]))
        if (parsed := JsonText(text)).problems:
            flaw = parsed.problems[0]
            raise InputError(Message("files.problem", where=[file.name, flaw.place], cause=flaw.cause))
        return parsed.document
    except Unreadable as error:
        raise error.in_file(file.name) from error


def filled_in(model: type[Model], file: Received, newest_format: int) -> Model:
    document = document_in(file)
    version = quoted(document.get("format")) if isinstance(document, dict) else ""
    if version.isdecimal() and int(version) > newest_format:
        raise Unreadable("package.newer_format", found=version, known=newest_format).in_file(file.name)
    try:
        return model.model_validate(document)
    except ValidationError as error:
        flaws = {pointer_to(one["loc"]) or "/": flaw_named(one["type"]) for one in error.errors()[:10]}
        raise InputError(
            *(Message("files.problem", where=[file.name, quoted(path)], cause=why) for path, why in flaws.items())
        ) from error


def flaw_named(kind: str) -> Message:
    """Gives our own words for one of pydantic's kinds of error."""
    return Message(f"dossier.flaw.{'date' if kind.startswith('date') else _FLAWS.get(kind, 'other')}")
