"""What a person wrote that has no effect on the verdict, and so is told in every report."""

from collections.abc import Iterator

from kr_validator.audit.decisions import ruled
from kr_validator.audit.joining import unseen_rejections
from kr_validator.audit.record import Audit
from kr_validator.design.package import Guy, Pole
from kr_validator.engine.verdicts import is_a_reason
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS

_NAMED = 8


def passed_over(audit: Audit) -> Iterator[Message]:
    for key, found in (("rejections", [*_overturned_rejections(audit)]), ("exceptions", [*_needless_claims(audit)])):
        if found:
            named = [*found[:_NAMED], *["…"] * (len(found) > _NAMED)]
            yield Message(f"audit.passed_over.{key}", count=len(found), named=named)


def _overturned_rejections(audit: Audit) -> Iterator[Message]:
    for decision, status, *_ in audit.standings:
        if status == "in_force" and decision.decision == "accepted":
            for rejection in unseen_rejections(decision, audit.history[decision.finding]):
                yield Message("audit.passed_over.rejection", id=decision.finding, decision=ruled(rejection))


def _needless_claims(audit: Audit) -> Iterator[str]:
    """A claim that no finding needs may tell of a crossing or a site that the values leave out."""
    claims = [
        (pole.id, None if claimant is pole else claimant.id, clause)
        for pole in audit.package.poles
        for claimant in list[Pole | Guy]((pole, *pole.guys))
        for clause, reason in claimant.exceptions.items()
        if is_a_reason(reason)
    ]
    unpassed = [j for j in audit.judgements if j.verdict not in (PASS, NOT_APPLICABLE)] if claims else []
    needed = {(j.subject.ids[0], guy, j.rule.clause) for j in unpassed for guy in (None, j.subject.ids[1])}
    return (" ".join(filter(None, (pole, guy, f"[{x}]"))) for pole, guy, x in claims if (pole, guy, x) not in needed)
