"""Running the examples that each rule file carries."""

import math
from collections.abc import Iterator
from copy import deepcopy
from typing import Any, NamedTuple

from pydantic import ValidationError

from kr_validator.design.formats import beyond_format_one
from kr_validator.design.package import FORMAT, Package
from kr_validator.engine.judging import judge_package
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook import Rule, Rulebook
from kr_validator.rulebook.rule import Example
from kr_validator.trace.outcome import SEVERITY, Outcome

_GUY = ("poles", 0, "guys", 0)
_OWNERS: dict[str, tuple[str | int, ...]] = {
    "package": (),
    "project": ("project",),
    "conditions": ("conditions",),
    "pole": ("poles", 0),
    "guy": _GUY,
    "site": (*_GUY, "site"),
    "anchor": (*_GUY, "anchor"),
    "crossing": (*_GUY, "crossings", 0),
    "leg": (*_GUY, "legs", 0),
    "bolt": (*_GUY, "legs", 0, "bolt"),
    "load": (*_GUY, "legs", 0, "loads", 0),
}
_AGREEMENT = 1e-4  # an expected figure is given to five digits or so


class ExampleRun(NamedTuple):
    rule: Rule
    number: int
    example: Example
    outcome: Outcome

    @property
    def holds(self) -> bool:
        figures = ((self.example.demand, self.outcome.demand), (self.example.capacity, self.outcome.capacity))
        return self.outcome.verdict == self.example.verdict and all(
            expected is None or (found is not None and math.isclose(expected, found, rel_tol=_AGREEMENT))
            for expected, found in figures
        )


def try_examples(rule: Rule, rulebook: Rulebook) -> Iterator[ExampleRun]:
    """Where the specimen has several subjects for the rule, the worst verdict counts."""
    for number, example in enumerate(rule.file.examples, 1):
        try:
            package = Package.model_validate(_with_format(altered(rulebook.specimen, rule.file.subject, example.given)))
            outcomes = [j.outcome for j in judge_package(package, rulebook) if j.rule is rule]
            yield ExampleRun(rule, number, example, min(outcomes, key=lambda outcome: SEVERITY[outcome.verdict]))
        except (LookupError, TypeError, ValueError) as error:
            cause = repr(error)
            if isinstance(error, ValidationError):
                cause = "; ".join(f"{'/'.join(map(str, e['loc']))}: {e['msg']}" for e in error.errors())
            raise InputError(Message("rulebook.bad_example", id=rule.id, number=number, cause=cause)) from error


def _with_format(package: Any) -> Any:
    """An example that uses a field of format 2 is of format 2."""
    return package | {"format": FORMAT} if any(beyond_format_one(package)) else package


def altered(specimen: Any, subject: str, given: dict[str, Any]) -> Any:
    """A key is a field of the subject, or `owner.field` for a field of another object."""
    package = deepcopy(specimen)
    for key, value in given.items():
        owner, _, field = key.rpartition(".")
        part = package
        for step in _OWNERS[owner or subject]:
            part = part.setdefault(step, {}) if step == "conditions" else part[step]
        part[field] = deepcopy(value)
    return package
