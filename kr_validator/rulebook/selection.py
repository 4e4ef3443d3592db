"""Which conditions a set of facts meets: by durable-rules where it is installed, else by plain matching."""

import signal
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from importlib.util import find_spec
from typing import Any

Condition = tuple[tuple[str, tuple[str, ...]], ...]
"""Each fact with the values that it may have."""
Conditions = tuple[Condition, ...]
Matcher = Callable[[Mapping[str, str]], set[int]]
"""From facts to the positions of the conditions that they meet."""


def plain_matcher(conditions: Conditions) -> Matcher:
    def matching(facts: Mapping[str, str]) -> set[int]:
        return {i for i, condition in enumerate(conditions) if all(facts[fact] in ok for fact, ok in condition)}

    return matching


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Puts off Ctrl-C until the end, since durable-rules prints and swallows whatever is raised within it."""
    is_main = threading.current_thread() is threading.main_thread()
    stops = [one for one in (signal.SIGINT, signal.SIGTERM) if is_main and callable(signal.getsignal(one))]
    received: list[int] = []
    handlers = {one: signal.signal(one, lambda number, _: received.append(number)) for one in stops}
    try:
        yield
    finally:
        for one, handler in handlers.items():
            signal.signal(one, handler)
        for number in received:
            signal.raise_signal(number)


class DurableMatcher:
    """A bare ruleset, under a lock. The library's `Host` starts timer threads that race with it and lose firings."""

    _lock = threading.Lock()

    def __init__(self, conditions: Conditions) -> None:
        from durable.engine import Ruleset

        self._fired: set[int] = set()
        definition = {
            f"r{position}": {"all": [{"m": self._compile(condition)}], "run": self._recorder(position)}
            for position, condition in enumerate(conditions)
        }
        with self._lock, _uninterrupted():
            self._ruleset = Ruleset("selection", None, definition)

    def __call__(self, facts: Mapping[str, str]) -> set[int]:
        from durable.engine import MessageNotHandledException

        fact = {"asked": "yes", **facts}
        with self._lock, _uninterrupted():
            self._fired = set()
            errors: list[BaseException | None] = []
            try:
                # A fact, unlike an event, fires every rule that it meets.
                state = self._ruleset.assert_fact(fact)
            except MessageNotHandledException:
                return set()
            self._ruleset.do_actions(state, lambda error, _: errors.append(error))
            self._ruleset.retract_fact(fact)
            for error in filter(None, errors):
                raise error
            return self._fired

    def _recorder(self, position: int) -> Callable[[Any], None]:
        return lambda _: self._fired.add(position)  # one argument: with two, the action would be asynchronous

    @staticmethod
    def _compile(condition: Condition) -> dict[str, Any]:
        tests = [{"$or": [{fact: value} for value in values]} for fact, values in condition]
        return {"$and": [{"asked": "yes"}, *tests]}


@cache  # durable-rules never frees a ruleset
def matcher(conditions: Conditions) -> Matcher:
    if conditions and find_spec("durable_rules_engine"):
        return DurableMatcher(conditions)
    return plain_matcher(conditions)
