"""Whether any design can meet a rule's `when` and also have what the rule judges."""

from collections.abc import Iterator, Sequence
from functools import reduce

from kr_validator.design.package import Block, Foundation, Part
from kr_validator.rulebook.rule import RuleFile, When

_ANCHORS: dict[str, type[Part]] = {"foundation": Foundation, "block": Block}
_A_CROSSING: When = {"over": ["road", "sidewalk", "railway"]}
_OF_CALCULATORS: dict[str, When] = {
    "clearance": {"over": ["road", "sidewalk"]},
    "clearance_below_legs": _A_CROSSING,
    "leads_meet": {"shape": ["v"]},
    **{name: {"anchor": ["foundation"]} for name in ("foundation_uplift", "foundation_overturning")},
    **{name: {"anchor": ["block"]} for name in ("block_pullout", "anchor_rod")},
    **{name: {"bolt": [True]} for name in ("bolt_bending", "bolt_shear")},
}
"""These give `not_applicable` to anything else."""


def can_apply(file: RuleFile, bases: Sequence[RuleFile] = ()) -> bool:
    """A rule that rests on others needs one of those `bases` to apply as well."""
    theirs = [when for basis in bases for when in _reach(basis)] if bases else [{}]
    return any(all(_both(own, other).values()) for own in _reach(file) for other in theirs)


def _reach(file: RuleFile) -> list[When]:
    return [reduce(_both, _needs(file), when) for when in file.alternatives]


def _needs(file: RuleFile) -> Iterator[When]:
    yield _OF_CALCULATORS.get(file.calculator, {})
    owner, _, name = str(file.parameters.get("field", "")).partition(".")
    if owner in ("guy", "site", "leg", "load", "bolt", "anchor", "crossing"):
        yield {"guyed": [True]}
    if owner == "crossing":
        yield _A_CROSSING
    if owner == "bolt":
        yield {"bolt": [True]}
    if owner == "anchor" and name != "type":
        yield {"anchor": [kind for kind, model in _ANCHORS.items() if name in model.model_fields]}


def _both(one: When, other: When) -> When:
    return one | other | {name: [x for x in one[name] if x in other[name]] for name in one.keys() & other.keys()}
