"""Recording decisions: by a finding's id, by a rule, or from the rows of a findings workbook."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kr_validator.audit.answers import Answer
from kr_validator.audit.decisions import Decision, Decisions, Ruling, as_written, locked, ruled, write_decisions
from kr_validator.audit.fingerprints import Fingerprint, fingerprint, position, seen_of
from kr_validator.audit.lapses import is_all_quoted, released_fingerprints
from kr_validator.audit.precedence import in_sight_of, key_of, latest, linked
from kr_validator.audit.record import Audit
from kr_validator.audit.row_order import refuse_misplaced
from kr_validator.engine.explaining import message
from kr_validator.engine.judgement import Judgement
from kr_validator.engine.verdicts import is_a_reason
from kr_validator.files.opening import sha256_of
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Language, Message
from kr_validator.trace.outcome import FAIL, MISSING, REVIEW, worst


class Signer(NamedTuple):
    by: str
    date: datetime.date
    lang: Language


Choose = Callable[[Audit], Iterable[Decision | Message]]
"""From a package with its decisions so far: the new ones, and a word on each that is left out."""


def record(audit: Audit, file: Path, choose: Choose) -> tuple[list[Decision], list[Message]]:
    with locked(file) as earlier:
        return add_to(audit.with_decisions(earlier), file, choose)


def add_to(audit: Audit, file: Path, choose: Choose) -> tuple[list[Decision], list[Message]]:
    """To the audit's own decisions, in a file that nobody else is writing."""
    decisions, made, notes = extended(audit, choose)
    if made:
        write_decisions(file, decisions.records)
    return made, notes


def extended(audit: Audit, choose: Choose) -> tuple[Decisions, list[Decision], list[Message]]:
    """All the decisions, the new ones among them, and what the auditor must be told. No file is written."""
    chosen = list(choose(audit))
    made = [one for one in chosen if isinstance(one, Decision)]
    notes = [one for one in chosen if isinstance(one, Message)]
    decisions = as_written([*audit.decisions.records, *made]) if made else audit.decisions
    return decisions, made, notes


def _decide(audit: Audit, finding: Judgement, ruling: Ruling, reason: str, by: Signer) -> Iterator[Decision | Message]:
    if by.date > (today := datetime.date.today()):  # it would outrank every decision until then
        raise InputError(Message("audit.future_date", date=by.date, today=today))
    inputs, rule = fingerprint(finding)
    new = Decision(
        finding=finding.id,
        decision=ruling,
        by=by.by,
        date=by.date,
        reason=reason,
        message=message(finding, by.lang),
        inputs_sha256=inputs,
        rule_sha256=rule,
        seen=seen_of(finding),
    )
    yield in_sight_of(new, history := _history(audit, finding))
    rejections = _rejections(audit, finding) or [one for one in history if one.decision == "rejected" and one.seen]
    for later in rejections:
        if ruling == "accepted" and later.date > by.date:
            yield Message("audit.predates", id=finding.id, later=ruled(later))


def _history(audit: Audit, finding: Judgement) -> list[Decision]:
    return linked(audit.history.get(finding.id, ()))


def _rejections(audit: Audit, finding: Judgement) -> list[Decision]:
    """The one in force, or those in a clash."""
    standing = audit.standing(finding)
    if standing is None or standing.status not in ("in_force", "clash"):
        return []
    return [one for one in (standing.decision, *standing.against) if one.decision == "rejected"]


def on_findings(
    findings: Sequence[Judgement], name: str, ruling: Ruling, reason: str, signer: Signer, *, overturns: bool
) -> Choose:
    """Only a decision that names its finding `overturns` a rejection, which was made with care."""

    def choose(audit: Audit) -> Iterator[Decision | Message]:
        reviews = [j for j in findings if j.verdict is REVIEW]
        if not reviews:
            verdict = Message(f"terms.verdict.{worst(j.verdict for j in findings)}")
            is_a_guess = any(j.subject.kind == "guess" for j in findings)
            raise InputError(
                Message("audit.a_guess" if is_a_guess else "audit.only_reviews", name=name, verdict=verdict)
            )
        if closed := [j.id for j in findings if j.verdict in (FAIL, MISSING)]:
            yield Message("audit.left_undecided", ids=closed)
        kept = dict.fromkeys(j for j in reviews if ruling == "accepted" and not overturns and _rejections(audit, j))
        if kept:
            yield Message("audit.rejection_kept", ids=[j.id for j in kept])
        for judgement in reviews:
            yield from () if judgement in kept else _decide(audit, judgement, ruling, reason, signer)

    return choose


def state_of(audit: Audit, judgement: Judgement) -> str:
    """What a review's row is sealed with: the finding as it is, and which decisions on it the row has seen."""
    return f"{_seal(judgement)}x{'.'.join(map(key_of, _history(audit, judgement)))}x"


def _seal(judgement: Judgement) -> str:
    seen = seen_of(judgement)
    more = ("|", position(seen.chainage), seen.design_sha256, seen.poles_sha256 or "")
    return _sealed(judgement, fingerprint(judgement), *more)


def _sealed(judgement: Judgement, values: Fingerprint, *more: str) -> str:
    return sha256_of("".join((judgement.id, *values, *more)).encode())[:20]


def _seen_by(row: Answer, judgement: Judgement, history: Sequence[Decision]) -> list[Decision] | None:
    """The decisions that the row was written in sight of; `None` if its finding has changed since."""
    match row.state.split("x"):
        case [seal, keys, ""] if seal == _seal(judgement):
            return [one for one in history if key_of(one) in keys.split(".")]
        case [seal, count] if count.isdecimal() and _fits_a_released_row(row, seal, judgement):
            return [one for one in history if not one.seen][: int(count[:9])]
    return None


def _fits_a_released_row(row: Answer, seal: str, judgement: Judgement) -> bool:
    """Version 0.3.0 sealed a row with its fingerprint, and with the number of decisions so far."""
    seals = (_sealed(judgement, one) for one, fit in released_fingerprints(judgement) if not fit.lapse)
    return seal in seals or is_all_quoted(judgement, row.said)


def on_rows(rows: Sequence[Answer], signer: Signer) -> Choose:
    """One faulty row refuses them all, so that a workbook is never half recorded by a slip."""

    def choose(audit: Audit) -> Iterator[Decision | Message]:
        judgements = {j.id: j for j in audit.judgements if j.verdict is REVIEW}
        decided = [row for row in rows if row.decision]
        refuse_misplaced(rows, audit.rulebook)
        if faults := list(_faults(decided)):
            raise InputError(*faults)
        for row in {row.finding: row for row in decided}.values():
            yield from _on_row(audit, row, judgements.get(row.finding), signer)

    return choose


def _on_row(audit: Audit, row: Answer, judgement: Judgement | None, signer: Signer) -> Iterable[Decision | Message]:
    assert row.ruling is not None
    history = _history(audit, judgement) if judgement else []
    if judgement is None or (seen := _seen_by(row, judgement, history)) is None:
        return [Message("audit.row.changed", place=row.decision_cell, id=row.finding)]
    said, standing = (row.ruling, row.reason), audit.standing(judgement)
    if standing and not standing.lapsed and _said(standing.decision) == said:
        return []
    since = [one for one in history if one not in seen]
    unseen = {(*_said(one), one.by, one.date) for one in since}
    if row.ruling == "accepted" and any((*_said(x), x.by, x.date) in unseen for x in _rejections(audit, judgement)):
        return [Message("audit.row.rejected_since", place=row.decision_cell, id=row.finding)]
    inputs = fingerprint(judgement).inputs
    if since and any(_said(one) == said and one.inputs_sha256 == inputs for one in (*latest(seen), *since)):
        return [Message("audit.row.superseded", place=row.decision_cell, id=row.finding)]
    return _decide(audit, judgement, row.ruling, row.reason, signer)


def _said(decision: Decision) -> tuple[str, str]:
    return decision.decision, decision.reason


def _faults(rows: Sequence[Answer]) -> Iterator[Message]:
    rulings: dict[str, Ruling | None] = {}
    for row in rows:
        if row.ruling is None:
            yield Message("audit.row.no_ruling", place=row.decision_cell, value=row.decision)
        elif not row.finding:
            yield Message("audit.row.no_finding", place=row.decision_cell)
        elif not row.state:
            yield Message("audit.row.not_a_review", place=row.decision_cell, id=row.finding)
        elif not is_a_reason(row.reason):
            yield Message("audit.row.no_reason", place=row.reason_cell, id=row.finding)
        elif rulings.setdefault(row.finding, row.ruling) != row.ruling:
            yield Message("audit.row.twice", place=row.decision_cell, id=row.finding)
