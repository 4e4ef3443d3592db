"""The JSON report, format 1."""

import json
from collections.abc import Iterator, Sequence
from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from kr_validator.audit.decisions import Ruling, Standing, Status
from kr_validator.audit.record import PackageVerdict
from kr_validator.engine.explaining import absent_paths, message, working
from kr_validator.engine.judging import Judgement
from kr_validator.language.wording import Language
from kr_validator.rendering.view import View
from kr_validator.rulebook import Force
from kr_validator.trace.outcome import Verdict
from kr_validator.trace.slate import Reading
from kr_validator.trace.terms import Source
from kr_validator.trace.working import Input, Working

FORMAT = 1
encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode


class InputRecord(TypedDict):
    symbol: str
    field: str
    value: float | str | bool | None
    unit: str
    source: Source
    origin: str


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
    doubt: NotRequired[DoubtRecord]
    decision: NotRequired[DecisionRecord]


class Provenance(TypedDict):
    package_sha256: str
    rules_sha256: str
    decisions_sha256: NotRequired[str]
    version: str
    standard: str


class Options(TypedDict):
    lang: Language
    all: bool
    clause: str | None


class ReportHead(TypedDict):
    format: Literal[1]
    verdict: PackageVerdict
    summary: dict[Verdict, int]
    provenance: Provenance
    project: dict[str, str | None]
    options: Options
    notices: list[str]
    decisions: list[DecisionRecord]


class ReportRecord(ReportHead):
    """A report of kr-validator."""

    findings: list[FindingRecord]


def head_record(view: View) -> dict[str, Any]:
    audit, project = view.audit, view.audit.package.project
    return {
        "format": FORMAT,
        "verdict": audit.verdict,
        "summary": audit.counts(),
        "provenance": audit.provenance,
        "project": {"name": project.name, "revision": project.revision, "designer": project.designer},
        "options": {"lang": view.lang, "all": view.all, "clause": view.clause},
        "notices": view.notices(),
        "decisions": [_decision_record(standing) for standing in audit.standings],
    }


def finding_record(view: View, judgement: Judgement) -> FindingRecord:
    rule, outcome, grounds, shown = judgement.rule, judgement.outcome, judgement.grounds, working(judgement)
    in_steps = {(found.origin, found.field) for step in shown.steps for found in step.inputs}
    pole, guy = judgement.subject.ids
    record: FindingRecord = {
        "id": judgement.id,
        "rule": rule.id,
        "clause": rule.clause,
        "force": rule.force,
        "verdict": outcome.verdict,
        "path": judgement.subject.path,
        "pole": pole,
        "guy": guy,
        "location": view.location(judgement, shown) or None,
        "message": message(judgement, view.lang),
        "demand": outcome.demand,
        "capacity": outcome.capacity,
        "unit": outcome.unit,
        "utilisation": outcome.utilisation,
        "missing": absent_paths(judgement),
        "steps": step_records(shown, view.lang),
        "inputs": [_input_record(i) for i in shown.inputs if (i.origin, i.field) not in in_steps],
        "remedies": remedy_records(view, judgement),
    }
    for note in view.no_remedy(judgement):
        record["no_remedy"] = note
    if cautious := grounds.cautious:
        record["doubt"] = {
            "reasons": list(grounds.doubts),
            "demand": cautious.demand,
            "capacity": cautious.capacity,
            "utilisation": cautious.utilisation,
            "steps": step_records(working(judgement, Reading.CAUTIOUS), view.lang),
        }
    if standing := view.audit.standing(judgement):
        record["decision"] = _decision_record(standing)
    return record


def step_records(shown: Working, lang: Language) -> list[StepRecord]:
    return [
        {
            "symbol": step.symbol,
            "name": step.name(lang),
            "kind": "root" if step.is_root else "value",
            "formula": step.formula,
            "substitution": step.substitution,
            "value": step.value,
            "unit": step.unit,
            "reference": step.reference,
            "inputs": [_input_record(found) for found in step.inputs],
        }
        for step in shown.steps
    ]


def remedy_records(view: View, judgement: Judgement) -> list[RemedyRecord]:
    return [
        {"sentence": r.sentence(view.lang), "patch": r.patch, "verdict": r.verdict, "utilisation": r.utilisation}
        for r in view.audit.remedies(judgement)
    ]


def _input_record(found: Input) -> InputRecord:
    return {
        "symbol": found.symbol,
        "field": found.field,
        "value": found.value,
        "unit": found.unit,
        "source": found.source,
        "origin": found.origin,
    }


def _decision_record(standing: Standing) -> DecisionRecord:
    fields: Any = standing.decision.model_dump(mode="json") | {"status": standing.status, "lapsed": standing.lapsed}
    record: DecisionRecord = fields
    return record


def json_report(view: View) -> Iterator[str]:
    """In pieces, a finding to a line, so that a long report is never held in memory whole."""
    yield "{\n"
    for name, value in head_record(view).items():
        yield f"  {encode(name)}: {encode(value)},\n"
    yield '  "findings": ['
    for index, judgement in enumerate(view.tracked(view.shown)):
        yield f"{',' if index else ''}\n    {encode(finding_record(view, judgement))}"
    yield "\n  ]\n}\n"


def json_reports(views: Sequence[View]) -> Iterator[str]:
    """An array, in the order in which the packages were given."""
    yield "[\n"
    for index, view in enumerate(views):
        yield ",\n" if index else ""
        yield from json_report(view)
    yield "]\n"
