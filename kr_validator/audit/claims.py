"""The designer's own safety factors and verdicts, held against ours as a check on the reading."""

from collections.abc import Iterator, Sequence

from kr_validator.audit.record import Audit
from kr_validator.design.subjects import AtLeg
from kr_validator.engine.judgement import Judgement
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Claim
from kr_validator.trace.outcome import FAIL, PASS

# A designer who leaves out the wind on the pole finds a factor somewhat above ours, but never below it.
_LEAST, _MOST = 0.95, 1.3
_NAMED = 8


def notices_on_claims(audit: Audit) -> Iterator[Message]:
    claims = audit.submission.account.claims
    legs: dict[str, list[Judgement]] = {}
    for one in audit.judgements if claims else ():
        if one.rule.id == "strength" and isinstance(at := one.subject, AtLeg) and one.outcome.demand:
            legs.setdefault(f"/poles/{at.pole_index}/guys/{at.guy_index}", []).append(one)
    differing = {one.path: one for one in reversed(claims) if _differs(one, legs.get(one.path, ()))}
    named = [
        Message(
            "schedule.claim",
            pole=own[0].subject.ids[0],
            text=one.text,
            cell=one.cell,
            factor=f"{min(map(_factor, own)):.2f}",
        )
        for one in list(differing.values())[::-1][:_NAMED]
        for own in [legs[one.path]]
    ]
    if named:
        yield Message("schedule.claims", count=len(differing), guys=[*named, *["…"] * (len(differing) > _NAMED)])


def _factor(strength: Judgement) -> float:
    required = float(str(strength.rule.parameters["safety_factor"]))
    return required * (strength.outcome.capacity or 0) / (strength.outcome.demand or 1)


def _differs(claim: Claim, legs: Sequence[Judgement]) -> bool:
    if not legs:
        return False
    if claim.factor is not None:
        return not min(map(_factor, legs)) * _LEAST <= claim.factor <= max(map(_factor, legs)) * _MOST
    return any(x.verdict == FAIL for x in legs) if claim.passes else all(x.verdict == PASS for x in legs)
