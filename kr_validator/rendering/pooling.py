"""The working of a guy's findings as one calculation, in which each input and each step stands once."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import NamedTuple

from kr_validator.engine.judgement import Judgement
from kr_validator.trace.working import Input, Step, Working


class Pool(NamedTuple):
    inputs: list[Input]
    common: list[Step]
    """The steps that several findings use, each after those that it needs."""
    own: Mapping[Judgement, list[Step]]


def pooled(workings: Mapping[Judgement, Working], further: Iterable[Input] = ()) -> Pool:
    """A step that only gives a symbol to a value from a table becomes that value's line among the inputs.

    Of a rule's own figures, only those in formulas are listed. Its limits are in its requirement.
    """
    steps = {j: {likeness(step): step for step in shown.steps} for j, shown in workings.items()}
    uses = Counter(key for own in steps.values() for key in own)
    distinct = {key: step for own in steps.values() for key, step in own.items()}
    namings = {key: step for key, step in distinct.items() if _only_names(step)}
    symbols = {step.inputs[0][1:3]: step for step in namings.values()}
    inputs = [found for shown in workings.values() for found in shown.inputs if found.source != "rule"]
    inputs += [found for step in distinct.values() for found in step.inputs if found.source == "rule"]
    inputs += [found for found in further if found.source != "rule"]
    return Pool(
        _distinct(_with_symbol(found, symbols.get(found[1:3])) for found in inputs),
        [step for key, step in distinct.items() if uses[key] > 1 and key not in namings],
        {j: [step for key, step in own.items() if uses[key] == 1 and key not in namings] for j, own in steps.items()},
    )


def likeness(step: Step) -> Hashable:
    """A pole's checks and its guy's work out the same step separately."""
    return step.label, step.result.name, float(step.result)


def _only_names(step: Step) -> bool:
    first = step.inputs[0] if step.inputs else None
    return first is not None and first.source == "table" and not first.symbol and step.sides[0] is first.term


def _with_symbol(found: Input, naming: Step | None) -> Input:
    return found._replace(term=naming.result, symbol=naming.symbol) if naming and not found.symbol else found


def _distinct(inputs: Iterable[Input]) -> list[Input]:
    """Another finding's result is left out, since it stands on the same page."""
    given = [found for found in inputs if found.source != "finding"]
    named = {(found.origin, found.value) for found in given if found.symbol}
    needed = (found for found in given if found.symbol or (found.origin, found.value) not in named)
    return list({(found.origin, found.field, found.symbol, found.value): found for found in needed}.values())
