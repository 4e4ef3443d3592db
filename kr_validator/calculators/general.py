"""Calculators that know no clause, so that an owner can add a rule without writing Python."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, Literal, Required

from pydantic import AfterValidator, Field
from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from kr_validator.calculators.loads import leg_angle, leg_lead
from kr_validator.calculators.registry import Limit, general_calculator
from kr_validator.design.layout import FIELDS
from kr_validator.design.matching import matches, meant_by
from kr_validator.design.package import Leg, Part
from kr_validator.design.subjects import AtCrossing, AtGuy, AtLeg, AtPole, Subject
from kr_validator.language.comparing import within
from kr_validator.language.fields import unit_of, value_message
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, REVIEW, SEVERITY, Outcome, Verdict
from kr_validator.trace.slate import UNKNOWN, Slate

Shortfall = Literal["fail", "review"]
Number = Annotated[float, Field(allow_inf_nan=False)]
Word = str | int | bool


def _holding(*kinds: str) -> AfterValidator:
    def known(field: str) -> str:
        if field not in FIELDS or FIELDS[field].holds not in kinds or field in _NO_VALUES:
            raise ValueError(f"{field} is not a field that holds: {', '.join(kinds)}")
        return field

    return AfterValidator(known)


_NO_VALUES = ("pole.id", "pole.chainage", "package.format")
_NUMBERS, _WORDS = ("number", "integer"), ("choice", "flag", "integer", "material", "size", "text")
NumberField = Annotated[str, _holding(*_NUMBERS)]
WordField = Annotated[str, _holding(*_WORDS)]


class LimitCase(TypedDict, total=False):
    __pydantic_config__ = {"extra": "forbid"}  # type: ignore[misc]  # noqa: RUF012

    where: dict[WordField, Annotated[list[Word], Field(min_length=1)]]
    above: dict[NumberField, Number]
    limit: Required[Number]


Limits = Number | Annotated[list[LimitCase], Field(min_length=1)]
"""One limit, or cases of which the first that holds gives it."""
_WITHIN = {
    "anchor": ("guy", "anchor"),
    "crossing": ("guy", "crossings"),
    "bolt": ("leg", "bolt"),
    "load": ("leg", "loads"),
}


def _parts(s: Slate, at: Subject, owner: str) -> Iterator[Part]:
    """The objects of one kind around the subject, or within it."""
    if owner in ("project", "conditions", "earlier_edition", "remark"):
        yield from (part for kind, _, part in Subject(at.package).places() if kind == owner)
    elif owner == "pole":
        yield from [at.pole] if isinstance(at, AtPole) else at.package.poles
    elif owner == "crossing" and isinstance(at, AtCrossing) and at.crossing:
        yield at.crossing
    elif owner == "leg" and isinstance(at, AtLeg):
        yield at.leg
    elif isinstance(at, AtGuy) and owner == "guy":
        yield at.guy
    else:
        outer, field = (
            _WITHIN.get(owner) or {"guy": ("pole", "guys"), "leg": ("guy", "legs"), "site": ("guy", "site")}[owner]
        )
        for parent in _parts(s, at, outer):
            if not (
                isinstance(at, AtGuy) and field == "loads" and at.guy.shape == "horizontal" and parent is at.guy.legs[1]
            ):
                held: Any = s.stated(parent, field, best=[])
                yield from held if isinstance(held, list) else [held] if isinstance(held, Part) else []


def _holders(s: Slate, at: Subject, field: str) -> list[tuple[Part, str]]:
    owner, _, name = field.partition(".")
    return [(part, name) for part in _parts(s, at, owner) if name in type(part).model_fields]


def _numbers(s: Slate, at: Subject, field: str) -> list[float]:
    """As the package declares them; but a leg's angle and its lead each stand for the other."""
    numbers = []
    for part, name in _holders(s, at, field):
        if isinstance(part, Leg) and isinstance(at, AtGuy) and name in ("angle_deg", "lead_m"):
            index = next(index for index, leg in enumerate(at.guy.legs) if leg is part)
            work = leg_angle if name == "angle_deg" else leg_lead
            number = work(s, at, index)
            # An absent angle is at its best when level, which is no bound at all for an owner's limit.
            numbers.append(UNKNOWN if math.isnan(work(Slate(s.tables), at, index)) else number)
        else:
            numbers.append(s.given(part, name, "x"))
    return numbers


def _is_above(s: Slate, at: Subject, field: str, bound: float) -> bool:
    """One value that is known to be above settles it."""
    known = [pair for pair in _holders(s.scrap(), at, field) if (getattr(*pair) or -math.inf) > bound]
    return any(x > bound for x in ([s.given(*known[0], "")] if known else _numbers(s, at, field)))


def _is_among(field: str, value: object, words: list[Word]) -> bool:
    return any(matches(field, value, word) for word in words)


def _limit(s: Slate, at: Subject, limits: Limits) -> float | None:
    if not isinstance(limits, list):
        return limits
    for case in limits:
        wanted = case.get("where", {}).items()
        found = [[s.stated(*pair, best=None) for pair in _holders(s, at, field)] for field, _ in wanted]
        if any(None in given for given in found):
            return UNKNOWN
        if all(
            any(_is_among(field, x, words) for x in given) for (field, words), given in zip(wanted, found, strict=True)
        ) and all(_is_above(s, at, field, bound) for field, bound in case.get("above", {}).items()):
            return s.limit(case["limit"])
    return None


def _compared(s: Slate, at: Subject, field: str, limits: Limits, otherwise: Shortfall, side: str) -> Outcome:
    limit, numbers = _limit(s, at, limits), _numbers(s, at, field)
    if limit is None or not numbers:
        return Outcome(NOT_APPLICABLE, "does_not_apply")
    known = [number for number in numbers if not math.isnan(number)] or numbers
    value = min(known) if side == "least" else max(known)
    demand, capacity = (limit, value) if side == "least" else (value, limit)
    verdict, why = (PASS, "holds") if within(demand, capacity) else (Verdict(otherwise), "short")
    name = {"name": Message(f"fields.{field}")}
    return Outcome(verdict, f"general.{side}.{why}", demand, capacity, unit_of(field), values=name)


@general_calculator()
def at_least(s: Slate, at: Subject, *, field: NumberField, limit: Limits, otherwise: Shortfall = "fail") -> Outcome:
    return _compared(s, at, field, limit, otherwise, "least")


@general_calculator()
def at_most(s: Slate, at: Subject, *, field: NumberField, limit: Limits, otherwise: Shortfall = "fail") -> Outcome:
    return _compared(s, at, field, limit, otherwise, "most")


@general_calculator()
def one_of(
    s: Slate,
    at: Subject,
    *,
    field: WordField,
    values: Annotated[list[Word], Field(min_length=1)],
    otherwise: Shortfall = "fail",
) -> Outcome:
    if not (given := [s.stated(*pair, best=meant_by(field, values[0])) for pair in _holders(s, at, field)]):
        return Outcome(NOT_APPLICABLE, "does_not_apply")
    others = [word for word in dict.fromkeys(given) if not _is_among(field, word, values)]
    slots = {
        "name": Message(f"fields.{field}"),
        "given": [value_message(field, word) for word in others or dict.fromkeys(given)],
        "allowed": [value_message(field, meant_by(field, word)) for word in values],
    }
    return Outcome(
        Verdict(otherwise) if others else PASS, f"general.one_of.{'short' if others else 'holds'}", values=slots
    )


@general_calculator(needs_basis=True)
def margin(s: Slate, at: Subject, *, factor: Limit, otherwise: Shortfall = "fail") -> Outcome:
    """The other rule is worked again here, so that its doubts and absent values count against this factor too."""
    outcomes = []
    for basis in s.basis:
        if basis.outcome.why == "undecided":
            s.notes += basis.absent
        elif basis.outcome.verdict is not NOT_APPLICABLE:
            outcomes.append(_with_factor(s, basis.calculate(s, at), factor, otherwise))
    nothing = Outcome(NOT_APPLICABLE, "does_not_apply")
    return min(outcomes, key=lambda one: (SEVERITY[one.verdict], -(one.utilisation or 0)), default=nothing)


def _with_factor(s: Slate, other: Outcome, factor: float, otherwise: Shortfall) -> Outcome:
    if other.demand is None or other.capacity is None:
        return Outcome(REVIEW, "general.margin.no_figures")
    unit = other.unit or ""
    demand = s.step("factored_demand", "D_f", factor * other.demand, unit, "")
    ratio = float(other.capacity) / max(float(other.demand), 1e-12)
    outcome = Outcome(PASS, "general.margin.holds", demand, other.capacity, unit, values={"ratio": ratio})
    return (
        outcome
        if within(demand, other.capacity)
        else replace(outcome, verdict=Verdict(otherwise), why="general.margin.short")
    )
