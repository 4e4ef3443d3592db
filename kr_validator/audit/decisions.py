"""The auditor's decisions on `review` findings: their file, and which of them counts for each finding."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from kr_validator.audit.decision_record import Decision, Ruling
from kr_validator.audit.forms import flaw_named
from kr_validator.audit.lapses import DecisionFit, Lapse, fit_of
from kr_validator.audit.precedence import is_a_clash, latest, linked, may_follow
from kr_validator.engine.judgement import Judgement
from kr_validator.files import locking
from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import sha256_of, text_of
from kr_validator.files.received import AnyFile, received
from kr_validator.files.replacing import is_read_only
from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError, Unreadable, pointer_to
from kr_validator.language.wording import Message

__all__ = ["Decision", "Ruling"]

FORMAT = 1
Status = Literal["in_force", "superseded", "inputs_changed", "rule_changed", "not_review", "finding_gone", "clash"]
_STATUS_OF: dict[Lapse | None, Status] = {
    None: "in_force",
    "finding_gone": "finding_gone",
    "not_review": "not_review",
    "pole_moved": "inputs_changed",
    "inputs_changed": "inputs_changed",
    "remarks_changed": "inputs_changed",
    "named_pole_changed": "inputs_changed",
    "new_doubt": "rule_changed",
    "rule_changed": "rule_changed",
}


class DecisionFile(BaseModel):
    """Auditors' decisions. Of those on the same finding and inputs, the one of the latest date counts."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    format: Annotated[int, Field(strict=True, ge=1, le=FORMAT)]
    decisions: list[Decision]


class Decisions(NamedTuple):
    records: Sequence[Decision] = ()
    sha256: str | None = None


class Standing(NamedTuple):
    decision: Decision
    status: Status
    cause: Lapse | None = None
    """Why it has lapsed, more exactly than its status says."""
    against: Sequence[Decision] = ()
    """In a clash, those that rule the other way."""

    @property
    def lapsed(self) -> bool:
        """It leaves its finding open, as one in a clash does too."""
        return self.status not in ("in_force", "superseded")

    def sentence(self) -> Message:
        said, seen = ruled(self.decision), self.decision.seen
        if self.status == "in_force":
            return said
        others, chainage = list(map(ruled, self.against)), seen and seen.chainage
        return Message(f"audit.status.{self.cause or self.status}", decision=said, others=others, chainage=chainage)

    def as_json(self) -> dict[str, Any]:
        cause = {"cause": self.cause} if self.cause else {}
        return self.decision.model_dump(mode="json") | {"status": self.status, "lapsed": self.lapsed} | cause


def ruled(record: Decision) -> Message:
    return Message(f"audit.{record.decision}", by=record.by, date=record.date, reason=record.reason)


def read_decisions(file: AnyFile) -> Decisions:
    file = received(file)
    try:
        text = JsonText(text_of(file.data))
        if text.problems:
            raise InputError(
                Message("files.problem", where=[file.name, text.problems[0].place], cause=text.problems[0].cause)
            )
        version = text.document.get("format") if isinstance(text.document, dict) else None
        if isinstance(version, int) and version > FORMAT:
            raise Unreadable("package.newer_format", found=version, known=FORMAT)
        return Decisions(DecisionFile.model_validate(text.document).decisions, file.sha256)
    except Unreadable as error:
        raise error.in_file(file.name) from error
    except ValidationError as error:
        flaws = [(pointer_to(one["loc"]) or "/", flaw_named(one["type"])) for one in error.errors()[:10]]
        raise InputError(
            *(Message("audit.bad_decisions", file=file.name, path=at, cause=why) for at, why in flaws)
        ) from error


@contextmanager
def locked(file: Path) -> Iterator[Decisions]:
    """The decisions so far. Nobody else can add to them until the block ends."""
    with locking.locked(file):
        yield read_decisions(file) if file.exists() else Decisions()


def decisions_bytes(records: Iterable[Decision]) -> bytes:
    return DecisionFile(format=FORMAT, decisions=list(records)).model_dump_json(indent=2).encode() + b"\n"


def as_written(records: Sequence[Decision]) -> Decisions:
    """With the hash that their file will have."""
    return Decisions(records, sha256_of(decisions_bytes(records)))


def write_decisions(file: Path, records: Iterable[Decision]) -> None:
    """The file is replaced whole, so an interrupted write leaves every earlier decision."""
    if is_read_only(file):
        raise InputError(Message("audit.read_only_decisions", file=file))
    with whole_file(file) as stream:
        stream.write(decisions_bytes(records))


def standings(records: Sequence[Decision], judgements: Mapping[str, Judgement]) -> list[Standing]:
    """For each record, in the file's order. Of those on one finding, all but one are superseded, unless they clash."""
    links = linked(records)
    on_finding: dict[str, list[int]] = {}
    for index, record in enumerate(records):
        on_finding.setdefault(record.finding, []).append(index)
    on_remarks = [record for record in records if record.finding == "remarks" and not record.seen]
    found = [Standing(record, "superseded") for record in records]
    for finding, indices in on_finding.items():
        fits = [(links[index], fit_of(records[index], judgements.get(finding), on_remarks)) for index in indices]
        for one, status, cause, against in _counting(fits):
            index = next(index for index in indices if links[index] == one)
            found[index] = Standing(records[index], status, cause, against)
    return found


def _counting(fits: Sequence[tuple[Decision, DecisionFit]]) -> list[Standing]:
    rivals = latest([record for record, fit in fits if not fit.lapse])
    if is_a_clash(rivals):
        return [Standing(x, "clash", against=[one for one in rivals if one.decision != x.decision]) for x in rivals]
    lapsed = [(record, fit) for record, fit in fits if fit.lapse]
    for record, fit in reversed(fits):
        if record in rivals and not any(_outlasts(*other, record, fit) for other in lapsed):
            return [Standing(record, "in_force")]
    last = latest([record for record, _ in lapsed])[0]
    return [Standing(last, _STATUS_OF[fit.lapse], fit.lapse) for record, fit in lapsed if record is last]


def _outlasts(lapsed: Decision, its: DecisionFit, record: Decision, fit: DecisionFit) -> bool:
    """An earlier decision does not come back when a rejection lapses, or when one on stricter terms does.

    A rejection that an earlier version stored keeps that version's terms, by which the acceptance came back.
    """
    is_a_rejection = lapsed.seen is not None and (lapsed.decision, record.decision) == ("rejected", "accepted")
    return (is_a_rejection or its.strictness > fit.strictness) and may_follow(lapsed, record)
