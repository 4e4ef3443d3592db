"""From a document as it was written to the package model."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, Protocol

from pydantic import ValidationError

from kr_validator.design import limits
from kr_validator.design.formats import beyond_format_one
from kr_validator.design.inheritance import Inheritance
from kr_validator.design.package import FORMAT, Package
from kr_validator.design.problems import from_validation, refusal
from kr_validator.design.submitted import Design, origin_of
from kr_validator.design.values import Plain
from kr_validator.design.words import same_id
from kr_validator.files.json_text import JsonText
from kr_validator.language.errors import Locate, Problem, Unreadable, quoted
from kr_validator.language.wording import Message


class Written(Protocol):
    @property
    def document(self) -> Any: ...

    @property
    def problems(self) -> list[Problem]: ...

    def locate(self, path: str) -> Message | None: ...


Supply = Callable[[dict[str, Any], Inheritance], Mapping[str, Message]]
"""Fills what a spelt-out document leaves open, and tells the cell that each value came from."""


def validate(written: Written, name: str, locate: Locate, supply: Supply | None = None) -> Design:
    document, problems = written.document, list(written.problems)
    _refuse_outright(document)
    is_plain = isinstance(document, dict) and document.get("format") == 1 and not problems and not supply
    if is_plain and not any(_repeated_ids(document)) and not any(beyond_format_one(document)):
        with suppress(ValidationError):  # most packages are already in the model's own words and units
            return Design(Package.model_validate(document), document, document, locate)
    if isinstance(written, JsonText):
        written.refuse_deep_nesting()
    inherits = isinstance(document, dict) and str(document.get("format")).strip() in ("2", "2.0")
    plain = spelt = Plain(document, problems, keeps_null=inherits).document
    inheritance, supplied = None, {}
    if not inherits:
        problems += beyond_format_one(plain)
    if inherits or (supply and isinstance(plain, dict) and not problems):
        inheritance = Inheritance(plain)
        spelt = inheritance.spelt_out()
        problems += inheritance.problems.values()
        _refuse_outright(spelt)
        if isinstance(project := spelt.setdefault("project", {}), dict):
            spelt["project"] = {"name": Path(name).stem or "-", **project}
    problems += _repeated_ids(spelt)
    package = _model(spelt, problems, inheritance)
    if package and supply and inheritance:
        supplied = dict(supply(spelt, inheritance))
        package = _model(spelt | {"format": FORMAT}, problems, inheritance)
    if package is None:
        raise refusal(name, problems, spelt, lambda path: supplied.get(path) or locate(path))
    return Design(package, plain, document, locate, inheritance, supplied)


def _model(document: Any, problems: list[Problem], inheritance: Inheritance | None) -> Package | None:
    """A fault in a type is told once, where it stands."""
    try:
        package = Package.model_validate(document)
    except ValidationError as error:
        known = {problem.path for problem in problems}
        for problem in from_validation(error, document):
            path = origin_of(problem.path, inheritance).path
            if not path or path not in known:
                problems.append(problem._replace(path=path))
        return None
    return None if problems else package


def _refuse_outright(document: Any) -> None:
    if not isinstance(document, dict):
        return
    if "provenance" in document:
        raise Unreadable("package.is_a_report")
    version = document.get("format")
    if isinstance(version, int | float) and version > FORMAT:
        raise Unreadable("package.newer_format", found=quoted(version), known=FORMAT)
    if len(_listed(document, "poles")) > limits.POLES:
        raise Unreadable("package.too_many_poles", limit=f"{limits.POLES:,}")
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
            name = same_id(item["id"])
            if name in seen:
                yield Problem(f"{path}/{index}/id", Message("package.repeated_id", id=quoted(item["id"])))
            seen.add(name)
