"""The shape of the JSON report, format 1. Its schema is generated from these."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from kr_validator.audit.decisions import Ruling, Status
from kr_validator.audit.lapses import Lapse
from kr_validator.audit.record import PackageVerdict
from kr_validator.language.wording import Language
from kr_validator.rendering.origins import Stands
from kr_validator.rulebook import Force
from kr_validator.trace.outcome import Verdict
from kr_validator.trace.terms import Source


class InputRecord(TypedDict):
    symbol: str
    field: str
    value: float | str | bool | None
    unit: str
    source: Source
    origin: str
    stands: NotRequired[Stands]


class StepRecord(TypedDict):
    symbol: str
    name: str
    kind: Literal["value", "root"]
    formula: str
    substitution: str
    value: float
    unit: str
    reference: str
    inputs: list[InputRecord]


class RemedyRecord(TypedDict):
    sentence: str
    patch: list[dict[str, Any]]
    verdict: Verdict
    utilisation: float | None


class BoundRecord(TypedDict):
    field: str
    at_most: NotRequired[float]
    at_least: NotRequired[float]
    unit: str


class CalmRecord(TypedDict):
    verdict: Verdict
    demand: float | None
    capacity: float | None
    unit: str | None
    utilisation: float | None
    required_n: NotRequired[float]


class BearingRecord(TypedDict):
    type: str | None
    name: str
    guys: int
    pole: str
    guy: str
    holds_if: NotRequired[list[BoundRecord]]
    bears: NotRequired[list[BoundRecord]]
    unchecked: list[str]


class DoubtRecord(TypedDict):
    reasons: list[str]
    demand: float | None
    capacity: float | None
    utilisation: float | None
    steps: list[StepRecord]


class DecisionRecord(TypedDict):
    finding: str
    decision: Ruling
    by: str
    date: str
    reason: str
    message: str
    inputs_sha256: str
    rule_sha256: str
    status: Status
    lapsed: bool
    seen: NotRequired[dict[str, Any]]
    supersedes: NotRequired[list[str]]
    cause: NotRequired[Lapse]


class AnswerRecord(TypedDict):
    answer: str
    by: str
    date: str
    checked: str


class GoneRecord(AnswerRecord):
    finding: str
    pole: str
    guy: str
    clause: str
    verdict: str


class FindingRecord(TypedDict):
    id: str
    rule: str
    clause: str
    force: Force
    verdict: Verdict
    path: str
    pole: str | None
    guy: str | None
    location: str | None
    message: str
    demand: float | None
    capacity: float | None
    unit: str | None
    utilisation: float | None
    missing: list[str]
    steps: list[StepRecord]
    inputs: list[InputRecord]
    remedies: list[RemedyRecord]
    no_remedy: NotRequired[str]
    holds_if: NotRequired[list[BoundRecord]]
    bears: NotRequired[list[BoundRecord]]
    without_pole_wind: NotRequired[CalmRecord]
    doubt: NotRequired[DoubtRecord]
    decision: NotRequired[DecisionRecord]
    pack: NotRequired[str]
    answer: NotRequired[AnswerRecord]


class Provenance(TypedDict):
    package_sha256: str
    values_sha256: NotRequired[str]
    rules_sha256: str
    supplement_sha256: NotRequired[str]
    basis: NotRequired[Literal["examples"]]
    decisions_sha256: NotRequired[str]
    version: str
    standard: str


class Options(TypedDict):
    lang: Language
    all: bool
    clause: str | None


class PackRecord(TypedDict):
    name: str
    sha256: str


class AskRecord(TypedDict):
    field: str
    name: str
    guys: int
    poles: int
    clauses: list[str]
    holds_if: NotRequired[list[BoundRecord]]
    bears: NotRequired[list[BoundRecord]]
    tightest: NotRequired[str]
    unbounded: NotRequired[int]


class TypeRemedyRecord(TypedDict):
    type: str
    findings: list[str]
    sentence: str


class ColumnRecord(TypedDict):
    column: str
    heading: str
    read_as: str


class SheetRecord(TypedDict):
    name: str
    role: str
    columns: list[ColumnRecord]
    set_aside: list[str]


class ReportHead(TypedDict):
    format: Literal[1]
    verdict: PackageVerdict
    summary: dict[Verdict, int]
    provenance: Provenance
    project: dict[str, str | None]
    options: Options
    notices: list[str]
    decisions: list[DecisionRecord]
    packs: NotRequired[list[PackRecord]]
    asks: NotRequired[list[AskRecord]]
    wind_borne: NotRequired[list[BearingRecord]]
    type_remedies: NotRequired[list[TypeRemedyRecord]]
    sheets: NotRequired[list[SheetRecord]]
    layout: NotRequired[dict[str, Any]]
    gone: NotRequired[list[GoneRecord]]


class ReportRecord(ReportHead):
    """A report of kr-validator."""

    findings: list[FindingRecord]
