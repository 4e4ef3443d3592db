"""Which of several decisions on one finding has the last word. Their order in a file does not say."""

import json
from collections.abc import Iterable, Sequence

from kr_validator.audit.decision_record import Decision
from kr_validator.files.opening import sha256_of


def key_of(record: Decision) -> str:
    """Of a record that has been `linked`. It is the same in every file that holds the record."""
    return sha256_of(json.dumps(record.model_dump(mode="json"), sort_keys=True).encode())[:12]


def linked(records: Iterable[Decision]) -> list[Decision]:
    """The same records, each with what it supersedes, which versions 0.1.0 and 0.3.0 did not store."""
    earlier: dict[str, list[Decision]] = {}
    found = []
    for record in records:
        history = earlier.setdefault(record.finding, [])
        found.append(_in_sight_of_own(record, history) if record.supersedes is None else record)
        history.append(found[-1])
    return found


def _in_sight_of_own(record: Decision, history: Sequence[Decision]) -> Decision:
    """A person saw their own earlier decisions. An acceptance that is repeated to the letter may be only a copy."""
    copies = (one for one in history if one.model_copy(update={"supersedes": None}) == record)
    if record.decision == "accepted" and (first := next(copies, None)):
        return first
    return in_sight_of(record, [one for one in history if one.by == record.by and one.seen is None])


def in_sight_of(record: Decision, history: Iterable[Decision]) -> Decision:
    """An acceptance never supersedes a decision of a later date."""
    keys = {key_of(one) for one in history if record.decision == "rejected" or one.date <= record.date}
    return record.model_copy(update={"supersedes": sorted(keys)})


def may_follow(record: Decision, other: Decision) -> bool:
    if key_of(record) in (other.supersedes or ()):
        return False
    return key_of(other) in (record.supersedes or ()) or record.date >= other.date


def latest(records: Sequence[Decision]) -> list[Decision]:
    """Those of the last date that no other supersedes, each once."""
    if len(records) < 2:
        return list(records)
    superseded = {key for record in records for key in record.supersedes or ()}
    left = {key: record for record in records if (key := key_of(record)) not in superseded}
    last = max(record.date for record in left.values())
    return [left[key] for key in sorted(left) if left[key].date == last]


def is_a_clash(records: Iterable[Decision]) -> bool:
    return len({record.decision for record in records}) > 1
