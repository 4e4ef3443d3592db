"""An audit as an earlier release would have recorded it, so that its true report can be verified."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from kr_validator.audit.decisions import Decision, Standing, Status
from kr_validator.audit.lapses import DecisionFit, Strictness, fit_of
from kr_validator.audit.record import Audit
from kr_validator.audit.stored_report import StoredReport
from kr_validator.engine.judgement import Grounds, Judgement
from kr_validator.trace.outcome import NOT_APPLICABLE, REVIEW, Outcome

_LAPSED: tuple[Status, ...] = ("inputs_changed", "rule_changed", "not_review", "finding_gone")


def is_read_anew(fresh: Audit) -> bool:
    """An earlier report does not say how cells were read. Today's reader has other guesses and other remarks."""
    return bool(fresh.submission.account.sheets or fresh.submission.supplement)


def as_released(fresh: Audit, report: StoredReport) -> Audit:
    judgements = [j for j in fresh.judgements if j.subject.kind != "guess"]
    if is_read_anew(fresh):
        judgements = _with_stated_remarks(judgements, report)
    then = Audit(fresh.submission, fresh.rulebook, judgements, fresh.decisions)
    stated = [one.get("status") for one in report.content["decisions"]]
    stated += [None] * (len(then.decisions.records) - len(stated))
    then.standings = _by_position(then.decisions.records, list(_fits(then, stated)), stated)
    return then


def _with_stated_remarks(judgements: list[Judgement], report: StoredReport) -> list[Judgement]:
    """Whether there were any is taken from the report's summary, since it may list only one clause."""
    others = [j for j in judgements if j.rule.file.calculator != "unread_remarks"]
    remarks = [j for j in judgements if j.rule.file.calculator == "unread_remarks"]
    summary = report.content["summary"] if isinstance(report.content.get("summary"), dict) else {}
    for verdict in (REVIEW, NOT_APPLICABLE):
        if summary.get(verdict) == sum(j.verdict is verdict for j in others) + len(remarks):
            return [
                *(replace(j, outcome=Outcome(verdict, "remarks.none"), grounds=Grounds()) for j in remarks),
                *others,
            ]
    return others if len(remarks) and "packs" not in report.content else judgements


def _fits(then: Audit, stated: Sequence[object]) -> Iterator[DecisionFit]:
    """A decision on the project rested on the remarks as they were read then."""
    by_id = {j.id: j for j in then.judgements}
    for record, status in zip(then.decisions.records, stated, strict=False):
        found = by_id.get(record.finding)
        if found and found.verdict is REVIEW and found.subject.kind == "project" and is_read_anew(then):
            yield DecisionFit(None if status == "in_force" else "inputs_changed", Strictness.DESIGN)
        else:
            yield fit_of(record, found)


def _by_position(records: Sequence[Decision], fits: Sequence[DecisionFit], stated: Sequence[object]) -> list[Standing]:
    """Those releases let the last in the file count, and gave their own reasons for a lapse."""
    counting: dict[str, int] = {}
    for index, (record, fit) in enumerate(zip(records, fits, strict=True)):
        so_far = fits[counting.setdefault(record.finding, index)]
        if not fit.lapse or so_far.lapse or fit.strictness > so_far.strictness:
            counting[record.finding] = index
    found = [Standing(record, "superseded") for record in records]
    for index in counting.values():
        reason = next((status for status in _LAPSED if status == stated[index]), _LAPSED[0])
        found[index] = Standing(records[index], reason if fits[index].lapse else "in_force")
    return found
