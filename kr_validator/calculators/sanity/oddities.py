"""A value that is questioned, and how it is put to the auditor."""

from kr_validator.design.package import Guy, Part
from kr_validator.language.fields import unit_of
from kr_validator.language.figures import figure, with_unit
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import PASS, REVIEW, Outcome
from kr_validator.trace.slate import Slate

Oddity = tuple[str, Part, str, tuple[float, ...]]
"""Why, the object, its field as `owner.field`, and the figures that the value is held against."""


def questioned(s: Slate, found: list[tuple[Guy | None, Oddity]]) -> Outcome:
    if found:
        return Outcome(REVIEW, "plausible.odd", values={"oddities": [_described(s, *each) for each in found]})
    return Outcome(PASS, "plausible.usual")


def _described(s: Slate, guy: Guy | None, oddity: Oddity) -> Message:
    why, part, name, bounds = oddity
    field = name.partition(".")[2]
    value = with_unit(figure(float(s.given(part, field, ""))), unit_of(field))
    against = {slot: figure(float(bound), 7) for slot, bound in zip("ab", bounds, strict=False)}
    note = Message(f"findings.plausible.{why}", **against)
    where = f"{guy.id} " if guy else ""
    return Message("findings.plausible.value", guy=where, name=Message(f"fields.{name}"), value=value, note=note)
