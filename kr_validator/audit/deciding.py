"""Recording decisions: by a finding's id, by a rule, or from the rows of a findings workbook."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kr_validator.audit.answers import Answer
from kr_validator.audit.decisions import Decision, Ruling, decide, locked, write_decisions
from kr_validator.audit.fingerprints import fingerprint
from kr_validator.audit.record import Audit
from kr_validator.engine.judgement import Judgement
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
    chosen = list(choose(audit))
    made = [one for one in chosen if isinstance(one, Decision)]
    if made:
        write_decisions(file, [*audit.decisions.records, *made])
    return made, [one for one in chosen if isinstance(one, Message)]


def on_findings(
    findings: Sequence[Judgement], name: str, ruling: Ruling, reason: str, signer: Signer, *, overturns: bool
) -> Choose:
    """Only a decision that names its finding `overturns` a rejection, which was made with care."""

    def choose(audit: Audit) -> Iterator[Decision | Message]:
        reviews = [j for j in findings if j.verdict is REVIEW]
        if not reviews:
            verdict = Message(f"terms.verdict.{worst(j.verdict for j in findings)}")
            raise InputError(Message("audit.only_reviews", name=name, verdict=verdict))
        if closed := [j.id for j in findings if j.verdict in (FAIL, MISSING)]:
            yield Message("audit.left_undecided", ids=closed)
        kept = [j for j in reviews if ruling == "accepted" and not overturns and audit.effect(j) is FAIL]
        if kept:
            yield Message("audit.rejection_kept", ids=[j.id for j in kept])
        yield from (decide(j, ruling, signer.by, signer.date, reason, signer.lang) for j in reviews if j not in kept)

    return choose


def state_of(audit: Audit, judgement: Judgement) -> str:
    """What a review's row is sealed with: the finding as it is, and how many decisions on it the row has seen."""
    seal = sha256_of("".join((judgement.id, *fingerprint(judgement))).encode())[:20]
    return f"{seal}x{len(audit.history.get(judgement.id, ()))}"


def on_rows(rows: Sequence[Answer], signer: Signer) -> Choose:
    """One faulty row refuses them all, so that a workbook is never half recorded by a slip."""

    def choose(audit: Audit) -> Iterator[Decision | Message]:
        judgements = {j.id: j for j in audit.judgements if j.verdict is REVIEW}
        decided = [row for row in rows if row.decision]
        if faults := list(_faults(decided)):
            raise InputError(*faults)
        for row in {row.finding: row for row in decided}.values():
            judgement, ruling, (seal, _, seen) = judgements.get(row.finding), row.ruling, row.state.partition("x")
            assert ruling is not None
            if judgement is None or not seen.isdecimal() or not state_of(audit, judgement).startswith(f"{seal}x"):
                yield Message("audit.row.changed", place=row.decision_cell, id=row.finding)
                continue
            new = decide(judgement, ruling, signer.by, signer.date, row.reason, signer.lang)
            history, standing = audit.history.get(row.finding, []), audit.standing(judgement)
            if standing and not standing.lapsed and _said(standing.decision)[:2] == _said(new)[:2]:
                continue
            since = history[int(seen) :]
            if ruling == "accepted" and since and audit.effect(judgement) is FAIL:
                yield Message("audit.row.rejected_since", place=row.decision_cell, id=row.finding)
            elif since and _said(new) in map(_said, history[max(int(seen) - 1, 0) :]):
                yield Message("audit.row.superseded", place=row.decision_cell, id=row.finding)
            else:
                yield new

    return choose


def _said(decision: Decision) -> tuple[str, str, str]:
    return decision.decision, decision.reason, decision.inputs_sha256


def _faults(rows: Sequence[Answer]) -> Iterator[Message]:
    rulings: dict[str, Ruling | None] = {}
    for row in rows:
        if row.ruling is None:
            yield Message("audit.row.no_ruling", place=row.decision_cell, value=row.decision)
        elif not row.finding:
            yield Message("audit.row.no_finding", place=row.decision_cell)
        elif not row.state:
            yield Message("audit.row.not_a_review", place=row.decision_cell, id=row.finding)
        elif not any(char.isalnum() and char != "\N{HANGUL FILLER}" for char in row.reason):
            yield Message("audit.row.no_reason", place=row.reason_cell, id=row.finding)
        elif rulings.setdefault(row.finding, row.ruling) != row.ruling:
            yield Message("audit.row.twice", place=row.decision_cell, id=row.finding)
