"""The auditor's decisions on `review` findings: their file, and whether each still stands."""

import datetime
import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from kr_validator.audit.inventory import Inventory
from kr_validator.engine.explaining import all_inputs, message
from kr_validator.engine.judging import Judgement
from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import read_bytes, sha256_of, text_of
from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Language, Message
from kr_validator.trace.outcome import REVIEW

FORMAT = 1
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


def append_decisions(file: Path, new: Iterable[Decision]) -> None:
    """The file is replaced whole, so an interrupted write leaves every earlier decision."""
    earlier = read_decisions(file).records if file.exists() else ()
    content = DecisionFile(format=FORMAT, decisions=[*earlier, *new])
    with whole_file(file) as stream:
        stream.write(content.model_dump_json(indent=2).encode() + b"\n")


def decide(judgement: Judgement, ruling: Ruling, by: str, date: datetime.date, reason: str, lang: Language) -> Decision:
    inputs, rule = _fingerprint(judgement)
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
    counting: dict[str, tuple[int, Status]] = {}
    for index, record in enumerate(records):
        status = _status(record, judgements.get(record.finding))
        if status == "in_force" or record.finding not in counting or counting[record.finding][1] != "in_force":
            counting[record.finding] = index, status
    statuses = dict(counting.values())
    return [Standing(record, statuses.get(index, "superseded")) for index, record in enumerate(records)]


def _status(record: Decision, judgement: Judgement | None) -> Status:
    if judgement is None:
        return "finding_gone"
    if judgement.verdict is not REVIEW:
        return "not_review"
    inputs, rule = _fingerprint(judgement)
    return (
        "rule_changed"
        if rule != record.rule_sha256
        else "inputs_changed"
        if inputs != record.inputs_sha256
        else "in_force"
    )


def _fingerprint(judgement: Judgement) -> tuple[str, str]:
    """Of the package's values that the finding read, and of the rules and table cells that it read."""
    inventory, inputs = Inventory(judgement.subject.whole), all_inputs(judgement)
    slots = {inventory.slots[found.origin] for found in inputs if found.in_package}
    given = [[*slot, inventory.values.get(slot)] for slot in sorted(slots)]
    cells = sorted({(found.origin, found.field, found.value) for found in inputs if found.source == "table"})
    rules = sorted(j.rule.digest for j in (judgement, *judgement.grounds.basis))
    # The same values could raise another question if a value that no step reads has changed.
    question = [judgement.outcome.why, judgement.outcome.remark, sorted(judgement.grounds.doubts)]
    return _sha256([given, question]), _sha256([rules, cells])


def _sha256(content: object) -> str:
    return sha256_of(json.dumps(content).encode())
