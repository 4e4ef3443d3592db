"""The rulebook: which rules apply to a subject."""

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any

from kr_validator.design.subjects import SUBJECTS, Subject
from kr_validator.language.clauses import position
from kr_validator.rulebook.facts import FACTS, Value
from kr_validator.rulebook.rule import Pack, Rule, When
from kr_validator.rulebook.selection import Condition, Conditions, Matcher, matcher
from kr_validator.trace.slate import CodeTable

Plan = tuple[tuple[Rule, bool, tuple[str, ...]], ...]
"""Each rule for a subject, whether it is known to apply, and else the unknown facts that would decide it."""


def _word(value: Value | None) -> str:
    """Never a bare number or boolean, which durable-rules would compare in its own way."""
    return "unknown" if value is None else f"is_{value}".lower()


def _condition(when: When, *also: None) -> Condition:
    return tuple((fact, tuple(_word(value) for value in (*values, *also))) for fact, values in when.items())


def _takes_any(fact: str, values: Sequence[Value]) -> bool:
    """Only of the facts that format 1 requires, so that its findings stay as they were."""
    return fact in ("kind", "role", "use", "shape") and set(values) == set(FACTS[fact].values)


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
        for number, (rule, when) in enumerate(self._alternatives):
            # An absent fact decides nothing if the rule applies whatever it is.
            deciding = [fact for fact in when if facts[fact] is None and not _takes_any(fact, when[fact])]
            if 2 * number in met or (2 * number + 1 in met and not deciding):
                applying.add(rule)
            elif 2 * number + 1 in met:
                undecided[rule] |= dict.fromkeys(deciding)
        return tuple((rule, rule in applying, tuple(undecided[rule])) for rule in self._rules)


class Rulebook:
    def __init__(
        self,
        rules: Sequence[Rule],
        tables: Mapping[str, CodeTable],
        specimen: Any,
        sha256: str,
        packs: Sequence[Pack] = (),
    ) -> None:
        self.packs = packs
        """The added ones, in the order given."""
        rules = sorted(
            rules, key=lambda rule: (packs.index(rule.pack) + 1 if rule.pack else 0, position(rule.clause), rule.id)
        )
        self.rules = {rule.id: rule for rule in rules}
        """In the order of their packs, and of their clauses."""
        self.tables = tables
        self.specimen = specimen
        """The package that the rules' examples alter."""
        self.sha256 = sha256
        """Without the packs, which have their own."""
        self.selectors = {kind: Selector([rule for rule in rules if rule.file.subject == kind]) for kind in SUBJECTS}

    def lacks_of(self, other: "Rulebook") -> int:
        """How many of the other's rules and doubts are not here."""
        doubts = other.tables["doubts"].rows.keys() - self.tables["doubts"].rows.keys()
        return len(other.rules.keys() - self.rules.keys()) + len(doubts)

    def extended(self, rules: Sequence[Rule], *packs: Pack) -> "Rulebook":
        return Rulebook([*self.rules.values(), *rules], self.tables, self.specimen, self.sha256, [*self.packs, *packs])
