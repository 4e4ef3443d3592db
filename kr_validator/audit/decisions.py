"""The auditor's decisions on `review` findings: their file, and whether each still stands."""

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from kr_validator.audit.fingerprints import Fingerprint, fingerprint, first_release_fingerprints
from kr_validator.engine.explaining import message
from kr_validator.engine.judgement import Judgement
from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import read_bytes, sha256_of, text_of
from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Language, Message
from kr_validator.trace.outcome import REVIEW

FORMAT = 1
_PATIENCE_S = 60
Ruling = Literal["accepted", "rejected"]
Status = Literal["in_force", "superseded", "inputs_changed", "rule_changed", "not_review", "finding_gone"]
_Text = Annotated[str, Field(pattern=r"\S")]
_Hash = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]


class Decision(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    finding: _Text
    """The finding's id."""
    decision: Ruling
    by: _Text
    date: datetime.date
    reason: _Text
    message: str
    """What the finding said when it was decided."""
    inputs_sha256: _Hash
    rule_sha256: _Hash


class DecisionFile(BaseModel):
    """An auditor's decisions, oldest first. A later one on the same finding and inputs supersedes an earlier."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    format: Annotated[int, Field(strict=True, ge=1, le=FORMAT)]
    decisions: list[Decision]


class Decisions(NamedTuple):
    records: Sequence[Decision] = ()
    sha256: str | None = None


class Standing(NamedTuple):
    decision: Decision
    status: Status

    @property
    def lapsed(self) -> bool:
        return self.status not in ("in_force", "superseded")


def read_decisions(file: Path) -> Decisions:
    try:
        data = read_bytes(file)
        text = JsonText(text_of(data))
        if text.problems:
            raise InputError(
                Message("files.problem", where=[file, text.problems[0].place], cause=text.problems[0].cause)
            )
        version = text.document.get("format") if isinstance(text.document, dict) else None
        if isinstance(version, int) and version > FORMAT:
            raise Unreadable("package.newer_format", found=version, known=FORMAT)
        return Decisions(DecisionFile.model_validate(text.document).decisions, sha256_of(data))
    except Unreadable as error:
        raise error.in_file(str(file)) from error
    except ValidationError as error:
        flaws = [("/".join(map(str, ("", *detail["loc"]))), detail["msg"]) for detail in error.errors()[:10]]
        raise InputError(
            *(Message("audit.bad_decisions", file=file, path=at, cause=why) for at, why in flaws)
        ) from error


@contextmanager
def locked(file: Path) -> Iterator[Decisions]:
    """The decisions so far. Nobody else can add to them until the block ends."""
    from filelock import FileLock, Timeout

    real = Path(os.path.realpath(file))
    if not real.parent.is_dir():
        raise InputError(Message("files.no_folder", file=file))
    lock = FileLock(real.with_name(f".{real.name}.lock"), timeout=_PATIENCE_S)
    try:
        lock.acquire()
    except Timeout as error:
        raise InputError(Message("audit.locked", file=file)) from error
    except OSError as error:
        raise InputError(Message("files.denied", file=file)) from error
    try:
        yield read_decisions(file) if file.exists() else Decisions()
    finally:
        lock.release()


def write_decisions(file: Path, records: Iterable[Decision]) -> None:
    """The file is replaced whole, so an interrupted write leaves every earlier decision."""
    with whole_file(file) as stream:
        stream.write(DecisionFile(format=FORMAT, decisions=list(records)).model_dump_json(indent=2).encode() + b"\n")


def decide(judgement: Judgement, ruling: Ruling, by: str, date: datetime.date, reason: str, lang: Language) -> Decision:
    inputs, rule = fingerprint(judgement)
    said = message(judgement, lang)
    return Decision(
        finding=judgement.id,
        decision=ruling,
        by=by,
        date=date,
        reason=reason,
        message=said,
        inputs_sha256=inputs,
        rule_sha256=rule,
    )


def standings(records: Sequence[Decision], judgements: Mapping[str, Judgement]) -> list[Standing]:
    """For each record, in the file's order. Of those on one finding, all but one are superseded."""
    counting: dict[str, tuple[int, Status, bool]] = {}
    for index, record in enumerate(records):
        status, is_early = _status(record, judgements.get(record.finding))
        _, so_far, was_early = counting.get(record.finding, (0, None, False))
        # The first release's terms are looser, so its decision must not come back when a later one lapses.
        if status == "in_force" or so_far != "in_force" or (was_early and not is_early):
            counting[record.finding] = index, status, is_early
    statuses = {index: status for index, status, _ in counting.values()}
    return [Standing(record, statuses.get(index, "superseded")) for index, record in enumerate(records)]


def _status(record: Decision, judgement: Judgement | None) -> tuple[Status, bool]:
    """And whether the record was made by the first release."""
    if judgement is None:
        return "finding_gone", False
    if judgement.verdict is not REVIEW:
        return "not_review", False
    stated = Fingerprint(record.inputs_sha256, record.rule_sha256)
    if stated == (now := fingerprint(judgement)):
        return "in_force", False
    early = list(first_release_fingerprints(judgement))
    if stated in early:
        return "in_force", True
    if any(one.rule == stated.rule for one in early):
        return "inputs_changed", True
    # Another material reads another row of the code's table, and the rule is none the different for that.
    was_changed = stated.inputs not in (now.inputs, *(one.inputs for one in early))
    return "inputs_changed" if was_changed else "rule_changed", False
