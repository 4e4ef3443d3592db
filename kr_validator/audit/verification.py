"""Is a JSON report true to a package? The report is worked out again, by the rules that it names."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from kr_validator.audit.as_released import as_released, is_read_anew
from kr_validator.audit.comparison import differences
from kr_validator.audit.decisions import Decisions
from kr_validator.audit.record import Audit, audited
from kr_validator.audit.releases import RELEASES, Release, packs_of_release
from kr_validator.audit.stored_report import StoredReport, read_reports
from kr_validator.audit.submission import Submission, layout_of, read_package
from kr_validator.files.received import AnyFile, received
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook import Rulebook, built_in_sha256, load_rulebook
from kr_validator.rulebook.folders import read_folder, sha256_of_files
from kr_validator.rulebook.loading import Folder, release_with, rules_of_release, shipped_packs, with_packs
from kr_validator.shipped import VERSION
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, SEVERITY

if TYPE_CHECKING:
    from kr_validator.schedule.layout import Layout
    from kr_validator.schedule.supplement.answers import Supplement

Rewrite = Callable[[Audit, StoredReport], tuple[dict[str, Any], Iterable[Any]]]
"""The head and the findings that we would write, with the stored report's options."""
_SHOWN = 20


class Verification(NamedTuple):
    is_true: bool
    lines: list[Message]
    """The answer, and then the differences or else what was not checked."""


class Evidence(NamedTuple):
    """What a report is held against."""

    package: AnyFile
    supplement: "Supplement | None" = None
    rules: Folder | None = None
    added: Sequence[Folder] = ()
    decisions: Decisions | None = None
    """With none, those that the report itself lists are used."""
    layout: "Layout | None" = None
    """With none, the report's confirmed choices are not held against anything."""


def verify(file: AnyFile, evidence: Evidence, rewrite: Rewrite) -> Verification:
    evidence = evidence._replace(package=(package := received(evidence.package)))
    sha256, reports = package.sha256, read_reports(file)
    ours = [report for report in reports if report.provenance["package_sha256"] == sha256]
    if not ours:
        return _false([_other_package(reports, evidence, sha256)])
    for report in ours:
        if isinstance(then := _worked_out(report, evidence), list):
            return _false(then)
        if found := _untrue(report, then, rewrite):
            return _false(found)
    assert isinstance(then, Audit)
    if found := [one for report in reports if report not in ours for one in _at_odds(report, ours[0])]:
        return _false(found)
    verdict = Message(f"terms.verdict.{then.verdict}")
    lines = [Message("audit.verify.true", count=len(report.content["findings"]), verdict=verdict)]
    return Verification(True, [*lines, *_cautions(report, evidence, then, len(reports) - len(ours))])


def _worked_out(report: StoredReport, evidence: Evidence) -> Audit | list[Message]:
    """The audit that the report must be of, or else why there can be none."""
    rulebook = _rules_for(report, evidence)
    if wrong := list(_other_files(report, evidence, rulebook)):
        return wrong
    decisions, supplement = evidence.decisions or report.decisions, _supplement_for(report, evidence)
    if report.release is None:
        submission = _by_its_layout(report, evidence, supplement)
        return submission if isinstance(submission, list) else audited(submission, rulebook, decisions)
    try:
        fresh = audited(read_package(evidence.package, supplement, evidence.layout), rulebook, decisions)
    except InputError as error:
        return [_read_otherwise(report), *error.args]
    if not _was_possible(report, report.release, fresh):
        return [Message("audit.verify.not_then", version=report.provenance["version"])]
    return as_released(fresh, report)


def _by_its_layout(
    report: StoredReport, evidence: Evidence, supplement: "Supplement | None"
) -> Submission | list[Message]:
    if "layout" not in report.content:
        return read_package(evidence.package, supplement)
    from kr_validator.audit.stored_layout import unlike_choices

    try:
        stored = _layout_in(report)
        assert stored is not None
        submission = read_package(evidence.package, supplement, stored, as_stored=True)
        today = layout_of(evidence.package, supplement, evidence.layout or stored)
    except InputError as error:
        return [Message("audit.verify.bad_layout"), *error.args]
    return list(islice(unlike_choices(stored, today), _SHOWN)) or submission


def _supplement_for(report: StoredReport, evidence: Evidence) -> "Supplement | None":
    if report.release or "basis" not in report.provenance:
        return evidence.supplement
    from kr_validator.schedule.supplement.answers import on_examples_basis

    return on_examples_basis(evidence.supplement)


def _untrue(report: StoredReport, then: Audit, rewrite: Rewrite) -> list[Message]:
    is_anew = report.release is not None and is_read_anew(then)
    every = differences(_without_unfitted(report), *rewrite(then, report), report.release, is_read_anew=is_anew)
    found = list(islice(every, _SHOWN))
    return [_read_otherwise(report), *found] if found and is_anew else found


def _without_unfitted(report: StoredReport) -> dict[str, Any]:
    notices = report.content.get("notices")
    if "layout" not in report.content or not isinstance(notices, list):
        return report.content
    from kr_validator.audit.stored_layout import is_on_an_unfitted_choice

    return report.content | {"notices": [x for x in notices if not is_on_an_unfitted_choice(x, report.lang)]}


def _read_otherwise(report: StoredReport) -> Message:
    return Message("audit.verify.read_otherwise", version=report.provenance["version"])


def _was_possible(report: StoredReport, release: Release, fresh: Audit) -> bool:
    """Or any report could be given another wording, under an earlier version's number."""
    versions, sha256 = [*RELEASES, VERSION], fresh.rulebook.sha256
    shipped_with = release_with(sha256) or (VERSION if sha256 == built_in_sha256() else versions[0])
    had_the_rules = versions.index(shipped_with) <= versions.index(report.provenance["version"])
    had_packs = "packs" in release.head or not fresh.rulebook.packs
    return had_the_rules and had_packs and fresh.package.format <= release.package_format


def _false(found: list[Message]) -> Verification:
    return Verification(False, [Message("audit.verify.false"), *found])


def _other_package(reports: list[StoredReport], evidence: Evidence, sha256: str) -> Message:
    try:
        values = read_package(
            evidence.package, evidence.supplement, evidence.layout or _layout_in(reports[0])
        ).values_sha256
    except InputError:
        values = ""
    same = [report for report in reports if report.provenance.get("values_sha256") == values]
    stated = (same or reports)[0].provenance["package_sha256"]
    return Message("audit.verify.saved_again" if same else "audit.verify.package", stated=stated, actual=sha256)


def _layout_in(report: StoredReport) -> "Layout | None":
    if "layout" not in report.content:
        return None
    from kr_validator.schedule.layout_file import layout_of_record

    return layout_of_record(report.content["layout"])


def _rules_for(report: StoredReport, evidence: Evidence) -> Rulebook:
    """The built-in rules of every release, and the packs that ship with us, need not be named."""
    version = None if evidence.rules else release_with(report.provenance["rules_sha256"])
    named = [pack.get("sha256") for pack in report.content.get("packs") or () if isinstance(pack, dict)]
    shipped: dict[str, Folder] = {
        sha256_of_files(read_folder(folder)): folder for one in RELEASES for folder in packs_of_release(one)
    }
    shipped |= {sha256_of_files(read_folder(folder)): name for name, folder in shipped_packs().items()}
    added = evidence.added or [name for sha256 in named for known, name in shipped.items() if known == sha256]
    return with_packs(rules_of_release(version) if version else load_rulebook(evidence.rules), added)


def _other_files(report: StoredReport, evidence: Evidence, rulebook: Rulebook) -> Iterator[Message]:
    hashes = {"rules": rulebook.sha256, "supplement": (evidence.supplement and evidence.supplement.sha256) or "-"}
    if evidence.decisions:
        hashes["decisions"] = evidence.decisions.sha256 or "-"
    for name, actual in hashes.items():
        if (stated := report.provenance.get(f"{name}_sha256", "-")) != actual:
            yield Message(f"audit.verify.{name}", stated=stated, actual=actual)
    if (report.content.get("packs") or []) != [{"name": pack.name, "sha256": pack.sha256} for pack in rulebook.packs]:
        yield Message("audit.verify.packs")


def _at_odds(other: StoredReport, ours: StoredReport) -> Iterator[Message]:
    """Another package's report cannot be worked out again. But one run wrote them all, and each must add up."""
    content, own = other.content, ("package_sha256", "values_sha256")
    shared = [{name: x for name, x in one.provenance.items() if name not in own} for one in (other, ours)]
    counts = Counter(str(finding.get("verdict")) for finding in content["findings"])
    summary = content["summary"] if isinstance(content.get("summary"), dict) else {}
    adds_up = other.clause or all(summary.get(name) == counts[name] for name in ("fail", "missing", "review", "pass"))
    is_kinder = (
        content.get("verdict") != "fail" if counts["fail"] else counts["missing"] and content.get("verdict") == "pass"
    )
    is_of_the_run = content.keys() ^ ours.content.keys() <= {"layout"} and content["options"] == ours.content["options"]
    if shared[0] != shared[1] or not is_of_the_run or not adds_up or is_kinder:
        yield Message("audit.verify.stranger", stated=other.provenance["package_sha256"])


def _held_up_today(then: Audit) -> Iterator[Message]:
    today = audited(then.submission, load_rulebook(), then.decisions)
    was = {j.id: SEVERITY[then.effect(j)] for j in then.judgements}
    held = [
        j
        for j in today.judgements
        if SEVERITY[today.effect(j)] < min(was.get(j.id, SEVERITY[NOT_APPLICABLE]), SEVERITY[PASS])
    ]
    yield Message("audit.verify.today", count=len(held), verdict=Message(f"terms.verdict.{today.verdict}"))
    for j in held[:_SHOWN]:
        yield Message("audit.verify.held_up", id=j.id, verdict=Message(f"terms.verdict.{today.effect(j)}"))


def _cautions(report: StoredReport, evidence: Evidence, then: Audit, others: int) -> Iterator[Message]:
    if report.release:
        yield Message("audit.verify.other_version", version=report.provenance["version"])
    if report.release and is_read_anew(then):
        yield Message("audit.verify.read_anew")
    if report.release or then.rulebook.sha256 != built_in_sha256():
        yield from _held_up_today(then)
    if report.decisions.records and not evidence.decisions:
        yield Message("audit.verify.own_decisions")
    confirmed = then.submission.layout.confirmed() if then.submission.layout and not report.release else []
    if confirmed and not evidence.layout:
        yield Message("audit.verify.own_layout", count=len(confirmed))
    if "basis" in report.provenance and not (evidence.supplement and evidence.supplement.basis):
        yield Message("audit.verify.own_basis")
    if report.carried:
        yield Message("audit.verify.own_answers")
    if others:
        yield Message("audit.verify.others", count=others)
