"""Joining several auditors' decisions. Nothing is dropped, and the order of the files makes no difference."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kr_validator.audit.decisions import Decision, Decisions, as_written, decisions_bytes, ruled
from kr_validator.audit.fingerprints import position
from kr_validator.audit.precedence import is_a_clash, key_of, latest, linked
from kr_validator.language.wording import Message


class Joined(NamedTuple):
    decisions: Decisions
    added: int
    """How many the first file did not have."""
    notes: list[Message]
    """Each clash, and each ruling that a later one overturns unseen."""
    clashes: int

    @property
    def data(self) -> bytes:
        return decisions_bytes(self.decisions.records)


def join(first: Decisions, *others: Decisions) -> Joined:
    ours = {key_of(record): record for record in linked(first.records)}
    every = ours | {key_of(record): record for other in others for record in linked(other.records)}
    records = sorted(every.values(), key=lambda x: (x.date, len(x.supersedes or ()), x.finding, key_of(x)))
    disputes = [group for group in _by_question(records) if is_a_clash(group)]
    clashes = [rivals for group in disputes if is_a_clash(rivals := latest(group))]
    notes = [Message("audit.join.clash", id=one[0].finding, decisions=list(map(ruled, one))) for one in clashes]
    notes += [note for group in disputes for note in _overturned(group)]
    return Joined(as_written(records), len(every) - len(ours), notes, len(clashes))


def unseen_rejections(acceptance: Decision, history: Sequence[Decision]) -> list[Decision]:
    """Lists the rejections of the same question that the acceptance outranks by its date alone."""
    if all(record.decision == "accepted" for record in history):
        return []
    records = linked(history)
    group = next(group for group in _by_question(records) if records[history.index(acceptance)] in group)
    seen = {key for record in records for key in record.supersedes or ()}
    return [record for record in group if record.decision == "rejected" and key_of(record) not in seen]


def _by_question(records: Sequence[Decision]) -> list[list[Decision]]:
    """Rulings on different revisions of a guy do not disagree. Of an earlier version's, only a package could tell."""
    unsure = {record.finding for record in records if not record.seen}
    groups: dict[object, list[Decision]] = {}
    for x in records:
        where = x.seen and (position(x.seen.chainage), x.seen.design_sha256, x.seen.poles_sha256)
        seen = (x.inputs_sha256, x.rule_sha256, where)
        groups.setdefault(x.finding if x.finding in unsure else (x.finding, seen), []).append(x)
    return list(groups.values())


def _overturned(records: Sequence[Decision]) -> Iterator[Message]:
    seen, last = {key for record in records for key in record.supersedes or ()}, latest(records)
    for record in () if is_a_clash(last) else records:
        if record.decision != last[0].decision and key_of(record) not in seen:
            yield Message("audit.join.overturned", id=record.finding, earlier=ruled(record), later=ruled(last[0]))
