"""The most wind on the pole that each type of guy bears, where a package gives none."""

import math
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from kr_validator.audit.bounds import PRESSURE, WIND, Bound, are_outright
from kr_validator.audit.what_if import WhatIf, tells_of_no_wind
from kr_validator.calculators.loads import is_back_stay, wire_load
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.judgement import Judgement
from kr_validator.language.clauses import by_position
from kr_validator.trace.slate import Slate


class Make(NamedTuple):
    """What tells guys apart in a package that names no types."""

    legs: tuple[tuple[str | None, int], ...]
    """The material and the count of each."""
    pull_n: int | None
    anchor: str | None


class TypeBearing(NamedTuple):
    type: str | Make
    count_of_guys: int
    tightest: AtGuy
    bounds: tuple[Bound, ...]
    """They hold for every guy of the type. There are none if one of them has none."""
    governing: Judgement | None
    unchecked: list[str]
    """The clauses that wait for more than the wind, and so are not counted."""


def bearings_of(what_if: WhatIf, judgements: Iterable[Judgement]) -> list[TypeBearing]:
    """The type with the least to spare comes first."""
    types: dict[Hashable, list[Judgement]] = {}
    known: dict[Judgement, str | Make] = {}
    for j in filter(tells_of_no_wind, judgements):
        if j.original not in known:
            known[j.original] = _type_of(j)
        types.setdefault(known[j.original], []).append(j)
    found = [_of_a_type(what_if, known[guys[0].original], guys) for guys in types.values()]
    return sorted(found, key=lambda one: slack_of(one.bounds))


def slack_of(bounds: tuple[Bound, ...]) -> float:
    return bounds[0].slack if bounds else -math.inf


def _type_of(judgement: Judgement) -> str | Make:
    at = judgement.subject
    assert isinstance(at, AtGuy)
    guy, slate = at.guy, Slate(judgement.rule.tables)
    if guy.type:
        return guy.type
    pull = sum(wire_load(slate, at, n) for n in range(len(guy.legs)) if not is_back_stay(guy, n))
    legs = tuple((leg.material, leg.count) for leg in guy.legs)
    return Make(legs, None if math.isnan(pull) else round(pull), getattr(guy.anchor, "size", None))


def _of_a_type(what_if: WhatIf, name: str | Make, guys: list[Judgement]) -> TypeBearing:
    bearings = {j: what_if.bearing(j) for j in guys}
    tightest = min(guys, key=lambda j: slack_of(bearings[j].bounds))
    bounds = [bound for bearing in bearings.values() for bound in bearing.bounds] if bearings[tightest].bounds else []
    fields = dict.fromkeys((WIND, PRESSURE, *(bound.field for bound in bounds)))
    shared = [min(each, key=lambda one: one.slack) for x in fields if (each := [b for b in bounds if b.field == x])]
    if sum(bound.field == PRESSURE for bound in bounds) < len(guys):
        shared = [bound for bound in shared if bound.field != PRESSURE]
    shared = [bound._replace(is_outright=are_outright(bounds)) for bound in shared]
    unchecked = by_position({j.rule.clause for bearing in bearings.values() for j in bearing.unchecked})
    assert isinstance(tightest.subject, AtGuy)
    return TypeBearing(name, len(guys), tightest.subject, tuple(shared), bearings[tightest].governing, unchecked)
