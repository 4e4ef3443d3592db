"""From a document as it was written to the package model."""

import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, Protocol

from pydantic import ValidationError

from kr_validator.design.package import FORMAT, Package
from kr_validator.design.problems import from_validation, refusal
from kr_validator.design.values import plain_document
from kr_validator.files import limits
from kr_validator.files.json_text import JsonText
from kr_validator.language.errors import Locate, Problem, Unreadable, quoted
from kr_validator.language.wording import Message

_DASHES = str.maketrans("‐‑‒–—―−", "-------")


class Written(Protocol):
    document: Any
    problems: list[Problem]

    def locate(self, path: str) -> Message | None: ...


def validate(parsed: Written, name: str, locate: Locate) -> Package:
    document, problems = parsed.document, list(parsed.problems)
    _refuse_outright(document)
    if not problems and not any(_repeated_ids(document)):
        with suppress(ValidationError):  # most packages are already in the model's own words and units
            return Package.model_validate(document)
    if isinstance(parsed, JsonText):
        parsed.locate("/format")  # walks the text, which refuses nesting that is too deep
    document = plain_document(document, problems)
    problems += _repeated_ids(document)
    try:
        package = Package.model_validate(document)
    except ValidationError as error:
        known = {problem.path for problem in problems}
        problems += (
            problem for problem in from_validation(error, document) if not problem.path or problem.path not in known
        )
    if problems:
        raise refusal(name, problems, document, locate)
    return package


def _refuse_outright(document: Any) -> None:
    if not isinstance(document, dict):
        return
    if "provenance" in document:
        raise Unreadable("package.is_a_report")
    version = document.get("format")
    if isinstance(version, int | float) and version > FORMAT:
        raise Unreadable("package.newer_format", found=quoted(version), known=FORMAT)
    if sum(len(_listed(pole, "guys")) for pole in _listed(document, "poles")) > limits.GUYS:
        raise Unreadable("package.too_many_guys", limit=f"{limits.GUYS:,}")


def _listed(parent: Any, name: str) -> list[Any]:
    items = parent.get(name) if isinstance(parent, dict) else None
    return items if isinstance(items, list) else []


def _repeated_ids(document: Any) -> Iterator[Problem]:
    poles = _listed(document, "poles")
    yield from _repeated_in(poles, "/poles")
    for index, pole in enumerate(poles):
        if len(guys := _listed(pole, "guys")) > 1:
            yield from _repeated_in(guys, f"/poles/{index}/guys")


def _repeated_in(items: list[Any], path: str) -> Iterator[Problem]:
    seen = set()
    for index, item in enumerate(items):
        if isinstance(item, dict) and isinstance(item.get("id"), str):
            # G1 and g 1 are a slip, which in a schedule would split one guy's loads between two.
            name = "".join(unicodedata.normalize("NFKC", item["id"]).casefold().translate(_DASHES).split())
            if name in seen:
                yield Problem(f"{path}/{index}/id", Message("package.repeated_id", id=quoted(item["id"])))
            seen.add(name)
