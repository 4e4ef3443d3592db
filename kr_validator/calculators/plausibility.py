"""Our own sanity check: a value in the wrong unit would otherwise pass every calculation."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import AfterValidator, Field

from kr_validator.calculators.loads import is_back_stay
from kr_validator.calculators.materials import nominal_size, section_area
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.fields import unit_of
from kr_validator.figures import figure, with_unit
from kr_validator.package import Guy, Part
from kr_validator.subjects import AtPole
from kr_validator.trace.sheet import Sheet
from kr_validator.verdicts import PASS, REVIEW, Outcome, within
from kr_validator.wording import Message, entries

Ranges = dict[str, dict[str, Annotated[list[float], Field(min_length=2, max_length=2)]]]


def _known_fields(ranges: Ranges) -> Ranges:
    named = {f"{owner}.{field}" for owner, fields in ranges.items() for field in fields}
    if unknown := named - entries("fields").keys():
        raise ValueError(f"no such field: {', '.join(sorted(unknown))}")
    return ranges


@calculator
def plausible_values(
    s: Sheet,
    at: AtPole,
    *,
    ranges: Annotated[Ranges, AfterValidator(_known_fields)],
    may_be_zero: list[str],
    strongest_steel_mpa: Limit,
) -> Outcome:
    oddities: list[Message] = []
    guy = None
    for owner, _, part in at.places():
        if type(part) is Guy:
            guy = part
            oddities += _odd_legs(s, at, guy, strongest_steel_mpa)
        values = part.__dict__
        for field, (low, high) in ranges.get(owner, {}).items():
            value = values.get(field)
            if value is not None and not low <= value <= high and (value or f"{owner}.{field}" not in may_be_zero):
                oddities.append(_oddity(s, "range", guy, owner, part, field, low=figure(low), high=figure(high)))
    if oddities:
        return Outcome(REVIEW, "plausible.odd", values={"oddities": oddities})
    return Outcome(PASS, "plausible.usual")


def _odd_legs(s: Sheet, at: AtPole, guy: Guy, strongest_mpa: float) -> Iterator[Message]:
    top = at.pole.height_m
    for index, leg in enumerate(guy.legs):
        if top and leg.height_m and not within(leg.height_m, top) and not is_back_stay(guy, index):
            s.given(at.pole, "height_m", "")
            yield _oddity(s, "above_top", guy, "leg", leg, "height_m", top=figure(top))
        if leg.breaking_n and leg.material and leg.material != "other":
            stress = leg.breaking_n / section_area(leg.material, nominal_size(leg.material))
            if not within(stress, strongest_mpa):
                s.stated(leg, "material", best="")
                yield _oddity(s, "too_strong", guy, "leg", leg, "breaking_n", stress=figure(stress, 4))


def _oddity(s: Sheet, why: str, guy: Guy | None, owner: str, part: Part, field: str, **values: str) -> Message:
    value = with_unit(figure(float(s.given(part, field, ""))), unit_of(field))
    name, where = Message(f"fields.{owner}.{field}"), f"{guy.id} " if guy else ""
    return Message(f"findings.plausible.{why}", guy=where, name=name, field=field, value=value, **values)
