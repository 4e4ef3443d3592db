"""The part of a report that is made finding by finding, which other processes may share."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

from kr_validator.audit.record import Audit
from kr_validator.engine.judgement import Judgement
from kr_validator.rendering.view import View

T = TypeVar("T")
Maker = Callable[[View], Callable[[Judgement], T]]
"""A function or class at the top of a module. What it makes must pickle, and depend on the one finding alone."""
SHARED: dict[Audit, Callable[[View, Maker[Any], Sequence[Judgement]], Iterator[Any]]] = {}
"""For each audit that has a pool of processes, the pool's own `each`."""


def each(view: View, maker: Maker[T], judgements: Sequence[Judgement]) -> Iterator[T]:
    """What is made of each finding, in the order given."""
    share = SHARED.get(view.audit)
    return share(view, maker, judgements) if share else map(maker(view), view.tracked(judgements))
