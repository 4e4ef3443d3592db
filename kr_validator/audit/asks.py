"""What the package leaves open, each field once."""

import dataclasses
from collections.abc import Iterable
from typing import NamedTuple

from kr_validator.audit.bounds import PRESSURE, Bound, bounded_as
from kr_validator.audit.what_if import WhatIf, may_have_a_bound
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.language.clauses import by_position
from kr_validator.language.fields import field_at


@dataclasses.dataclass
class Ask:
    field: str
    """As `owner.field`."""
    paths: dict[str, None] = dataclasses.field(default_factory=dict)
    """Of each absent value."""
    guys: set[tuple[str | None, str | None]] = dataclasses.field(default_factory=set)
    poles: dict[str, None] = dataclasses.field(default_factory=dict)
    held_up: set[str] = dataclasses.field(default_factory=set)
    waiting: list[Judgement] = dataclasses.field(default_factory=list)

    @property
    def clauses(self) -> list[str]:
        return by_position(filter(None, self.held_up))


def asks_of(judgements: Iterable[Judgement]) -> list[Ask]:
    """What holds up the most guys comes first."""
    asks: dict[str, Ask] = {}
    for judgement in judgements:
        if judgement.grounds.absent:
            pole, guy = ids = judgement.subject.ids
            for path in absent_paths(judgement):
                name = field_at(path)
                ask = asks.get(name) or asks.setdefault(name, Ask(name))
                ask.paths[path] = None
                ask.held_up.add(judgement.rule.clause)
                ask.waiting.append(judgement)
                if guy:
                    ask.guys.add(ids)
                if pole:
                    ask.poles[pole] = None
    return sorted(asks.values(), key=lambda ask: -max(len(ask.guys), len(ask.poles)))


class Tightest(NamedTuple):
    """Of the bounds on one absent field."""

    judgement: Judgement
    bounds: tuple[Bound, ...]
    unbounded: int
    """How many guys or poles wait for the field with a check that has no bound."""


def tightest_of(ask: Ask, what_if: WhatIf) -> Tightest | None:
    """A pressure is ranked as a pressure, since the same wind on a wider pole is less of one."""
    order = (PRESSURE, bounded_as(ask.field)) if ask.field == PRESSURE else (bounded_as(ask.field),)
    slacks: dict[Judgement, tuple[float, float]] = {}
    unbounded = set()
    for judgement in filter(may_have_a_bound, ask.waiting):
        bounds = what_if.bounds(judgement)
        if own := next((bound for field in order for bound in bounds if bound.field == field), None):
            slacks[judgement] = own.slack, bounds[0].slack
        else:
            unbounded.add(judgement.subject.whole)
    if not slacks:
        return None
    tightest = min(slacks, key=lambda j: (slacks[j], bool(j.grounds.basis)))
    return Tightest(tightest, what_if.bounds(tightest), len(unbounded))


def held_up_by(judgements: Iterable[Judgement]) -> dict[str, list[str]]:
    """The clauses that each absent value holds up, by its pointer."""
    clauses: dict[str, list[str]] = {}
    for judgement in judgements:
        for path in absent_paths(judgement):
            clauses.setdefault(path, []).extend(filter(None, [judgement.rule.clause]))
    return clauses
