"""What the command asks of a worker, and what the two know in common."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields
from functools import partial
from typing import Any, NamedTuple

from kr_validator.audit.record import Audit
from kr_validator.cli.pool.post import Common
from kr_validator.engine.judgement import Judgement
from kr_validator.rendering.sharing import Maker
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS

Known = list[tuple[int, Any, Any]]
"""Results of searches: the number of the store that keeps each, its key there, and the result."""


class Job(NamedTuple):
    """What is to be made of the findings of each later task."""

    maker: Maker[Any]
    options: dict[str, Any]

    @classmethod
    def of(cls, view: View, maker: Maker[Any]) -> "Job":
        names = [one.name for one in fields(view) if one.name not in ("audit", "progress") and one.name[0] != "_"]
        return cls(maker, {name: getattr(view, name) for name in names})


class Task(NamedTuple):
    judgements: Sequence[Judgement]
    known: Known


def common_to(audit: Audit) -> Common:
    subjects = dict.fromkeys(j.subject for j in audit.judgements)
    return Common([audit.package, *audit.package.poles, *audit.rulebook.rules.values(), *subjects, *audit.judgements])


def signature_of(audit: Audit) -> bytes:
    """A worker's first message. It shows that the worker has read the same values, and judged by the same rules."""
    return repr((audit.provenance, audit.counts())).encode()


def searched(judgements: Iterable[Judgement]) -> list[Judgement]:
    """The findings for which remedies or bounds are sought. Poles that are alike have them sought once."""
    return list(dict.fromkeys(j.original for j in judgements if j.outcome.verdict not in (PASS, NOT_APPLICABLE)))


def searching_for_programs(view: View) -> Callable[[Judgement], Known]:
    return partial(_search, view.audit, view.audit.remedies.of)


def searching_for_people(view: View) -> Callable[[Judgement], Known]:
    return partial(_search, view.audit, lambda judgement: view.audit.remedies.find([judgement]))


def _search(audit: Audit, find_remedies: Callable[[Judgement], object], judgement: Judgement) -> Known:
    find_remedies(judgement)
    audit.what_if.look_ahead(judgement)
    return known_of(audit, judgement)


def known_of(audit: Audit, judgement: Judgement) -> Known:
    keys = judgement, judgement.subject.whole
    return [(number, key, store[key]) for number, store in enumerate(_stores(audit)) for key in keys if key in store]


def learn(audit: Audit, known: Known) -> None:
    stores = _stores(audit)
    for number, key, result in known:
        stores[number].setdefault(key, result)


def _stores(audit: Audit) -> list[dict[Any, Any]]:
    return audit.remedies.stores + audit.what_if.stores
