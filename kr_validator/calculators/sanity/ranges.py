"""A value that is far out of scale, and so most likely in another unit."""

from collections.abc import Container, Iterator
from typing import Annotated

from pydantic import AfterValidator, Field

from kr_validator.calculators.registry import calculator
from kr_validator.calculators.sanity.oddities import Oddity, questioned
from kr_validator.design.package import Guy
from kr_validator.design.subjects import Subject
from kr_validator.language.wording import entries
from kr_validator.trace.outcome import NOT_APPLICABLE, Outcome
from kr_validator.trace.slate import Slate

_Bounds = dict[str, dict[str, Annotated[list[float], Field(min_length=2, max_length=2)]]]


def _known_fields(ranges: _Bounds) -> _Bounds:
    named = {f"{owner}.{field}" for owner, fields in ranges.items() for field in fields}
    if unknown := named - entries("fields").keys():
        raise ValueError(f"no such field: {', '.join(sorted(unknown))}")
    return ranges


Ranges = Annotated[_Bounds, AfterValidator(_known_fields)]


def out_of_range(at: Subject, ranges: Ranges, may_be_zero: Container[str] = ()) -> Iterator[tuple[Guy | None, Oddity]]:
    guy = None
    for owner, _, part in at.places():
        if type(part) is Guy:
            guy = part
        if usual := ranges.get(owner):
            for field, value in part.__dict__.items():
                if value is not None and field in usual:
                    low, high = usual[field]
                    if not low <= value <= high and (value or f"{owner}.{field}" not in may_be_zero):
                        yield guy, ("range", part, f"{owner}.{field}", (low, high))


@calculator
def plausible_conditions(s: Slate, at: Subject, *, ranges: Ranges) -> Outcome:
    if not at.package.conditions.model_fields_set:
        return Outcome(NOT_APPLICABLE, "does_not_apply")
    return questioned(s, list(out_of_range(at, ranges)))
