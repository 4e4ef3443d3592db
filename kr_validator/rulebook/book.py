"""The rulebook: which rules apply to a subject."""

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any

from kr_validator.design.subjects import SUBJECTS, Subject
from kr_validator.rulebook.facts import FACTS, Value
from kr_validator.rulebook.rule import Rule, When
from kr_validator.rulebook.selection import Condition, Conditions, Matcher, matcher
from kr_validator.trace.slate import Table

Plan = tuple[tuple[Rule, bool, tuple[str, ...]], ...]
"""Each rule for a subject, whether it is known to apply, and else the unknown facts that would decide it."""


def _word(value: Value | None) -> str:
    """Never a bare number or boolean, which durable-rules would compare in its own way."""
    return "unknown" if value is None else f"is_{value}".lower()


def _condition(when: When, *also: None) -> Condition:
    return tuple((fact, tuple(_word(value) for value in (*values, *also))) for fact, values in when.items())


class Selector:
    """For the rules on one kind of subject. It remembers the answer for each distinct set of facts."""

    def __init__(self, rules: Sequence[Rule], make_matcher: Callable[[Conditions], Matcher] = matcher) -> None:
        self._rules = sorted(rules, key=lambda rule: bool(rule.rests_on))
        self._alternatives = [(rule, when) for rule in self._rules for when in rule.file.alternatives]
        self.facts = sorted({fact for _, when in self._alternatives for fact in when})
        # Two conditions for each alternative: it holds, and it may hold once the unknown facts are given.
        pairs = [(_condition(when), _condition(when, None)) for _, when in self._alternatives]
        self._matching = make_matcher(tuple(condition for pair in pairs for condition in pair))
        self._read = attrgetter(*(FACTS[fact].attribute for fact in self.facts), "kind", "kind")  # always a tuple
        self._plans: dict[tuple[Any, ...], Plan] = {}

    def plan(self, subject: Subject) -> Plan:
        values = self._read(subject)
        plan = self._plans.get(values)
        if plan is None:
            plan = self._plans[values] = self.plan_for(dict(zip(self.facts, values, strict=False)))
        return plan

    def plan_for(self, facts: Mapping[str, Value | None]) -> Plan:
        met = self._matching({fact: _word(value) for fact, value in facts.items()})
        applying = set()
        undecided: dict[Rule, dict[str, None]] = {rule: {} for rule in self._rules}
        for position, (rule, when) in enumerate(self._alternatives):
            if 2 * position in met:
                applying.add(rule)
            elif 2 * position + 1 in met:
                undecided[rule] |= {fact: None for fact in when if facts[fact] is None}
        return tuple((rule, rule in applying, tuple(undecided[rule])) for rule in self._rules)


class Rulebook:
    def __init__(self, rules: Sequence[Rule], tables: Mapping[str, Table], specimen: Any, sha256: str) -> None:
        self.rules = {rule.id: rule for rule in rules}
        """In the order of their clauses."""
        self.tables = tables
        self.specimen = specimen
        """The package that the rules' examples alter."""
        self.sha256 = sha256
        self.selectors = {kind: Selector([rule for rule in rules if rule.file.subject == kind]) for kind in SUBJECTS}
