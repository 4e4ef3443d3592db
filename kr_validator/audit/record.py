"""One package, judged: the record from which every report is made. Findings are counted here, once."""

import gc
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from kr_validator.audit.asks import Ask, asks_of
from kr_validator.audit.decisions import Decision, Decisions, Standing, standings
from kr_validator.audit.remedies import Remedies
from kr_validator.audit.submission import Source, Submission, read_package
from kr_validator.audit.what_if import WhatIf
from kr_validator.engine.judgement import Judgement
from kr_validator.engine.judging import Progress, judge_package
from kr_validator.engine.memory import Memory
from kr_validator.files.received import AnyFile
from kr_validator.rulebook import Rule, Rulebook
from kr_validator.rulebook.loading import guarded
from kr_validator.shipped import STANDARD, VERSION
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, REVIEW, Verdict

if TYPE_CHECKING:
    from kr_validator.schedule.layout import Layout
    from kr_validator.schedule.supplement.answers import Supplement
    from kr_validator.schedule.supplement.questions import Questions

Basis = Literal["examples"]
PackageVerdict = Literal["pass", "fail", "open"]


class Audit:
    def __init__(
        self, submission: Submission, rulebook: Rulebook, judgements: list[Judgement], decisions: Decisions
    ) -> None:
        self.submission = submission
        self.package = submission.package
        self.rulebook = rulebook
        self.judgements = judgements
        """In the package's order."""
        self.decisions = decisions
        self._counts: Counter[tuple[Rule, Verdict]] = Counter([(j.rule, j.outcome.verdict) for j in judgements])

    def counts(self, where: Callable[[Rule], bool] = lambda rule: True) -> dict[Verdict, int]:
        counts = dict.fromkeys(Verdict, 0)
        for (rule, verdict), count in self._counts.items():
            if where(rule):
                counts[verdict] += count
        return counts

    @cached_property
    def nothing_applied(self) -> bool:
        """Our own sanity checks look at every pole, but show nothing about the code."""
        return all(verdict is NOT_APPLICABLE or rule.force == "audit" for rule, verdict in self._counts)

    @cached_property
    def verdict(self) -> PackageVerdict:
        counts, decided = self.counts(), self.decision_counts
        if counts[FAIL] or decided["rejected"]:
            return "fail"
        return "open" if counts[MISSING] or counts[REVIEW] > decided["accepted"] or self.nothing_applied else "pass"

    @property
    def provenance(self) -> dict[str, str]:
        hashes = {"package_sha256": self.submission.sha256, "values_sha256": self.submission.values_sha256}
        hashes["rules_sha256"] = self.rulebook.sha256
        if (supplement := self.submission.supplement) and supplement.sha256:
            hashes["supplement_sha256"] = supplement.sha256
        if supplement and supplement.basis:
            hashes["basis"] = "examples"
        if self.decisions.sha256:
            hashes["decisions_sha256"] = self.decisions.sha256
        return hashes | {"version": VERSION, "standard": STANDARD}

    @cached_property
    def standings(self) -> list[Standing]:
        records = self.decisions.records
        rules = {record.finding.partition(":")[0] for record in records}
        return standings(records, {j.id: j for j in self.judgements if j.rule.id in rules}) if records else []

    @cached_property
    def history(self) -> dict[str, list[Decision]]:
        """By finding, oldest first."""
        found: dict[str, list[Decision]] = {}
        for record in self.decisions.records:
            found.setdefault(record.finding, []).append(record)
        return found

    @cached_property
    def decision_counts(self) -> dict[str, int]:
        counts = Counter("lapsed" if s.lapsed else s.decision.decision for s in self._standing_of.values())
        return {name: counts[name] for name in ("accepted", "rejected", "lapsed")}

    @cached_property
    def _standing_of(self) -> dict[str, Standing]:
        return {s.decision.finding: s for s in self.standings if s.status != "superseded"}

    def standing(self, judgement: Judgement) -> Standing | None:
        """The decision that goes beside a finding, in force or lapsed."""
        return self._standing_of.get(judgement.id) if self._standing_of else None

    def effect(self, judgement: Judgement) -> Verdict:
        """What a finding counts as for the package: accepted is closed, and rejected has failed."""
        standing = self.standing(judgement) if judgement.verdict is REVIEW else None
        if standing is None or standing.lapsed:
            return judgement.verdict
        return PASS if standing.decision.decision == "accepted" else FAIL

    @cached_property
    def remedies(self) -> Remedies:
        return Remedies(self.submission.design, self.rulebook, self.judgements)

    @cached_property
    def what_if(self) -> WhatIf:
        return WhatIf(self.remedies.trials)

    @cached_property
    def asks(self) -> list[Ask]:
        return asks_of(self.judgements)

    @cached_property
    def guys_of_type(self) -> Counter[str | None]:
        return Counter(guy.type for pole in self.package.poles for guy in pole.guys)

    def with_decisions(self, decisions: Decisions) -> "Audit":
        decided = Audit(self.submission, self.rulebook, self.judgements, decisions)
        decided.remedies, decided.what_if = self.remedies, self.what_if
        return decided


def audit(
    source: Source,
    rulebook: Rulebook,
    decisions: Decisions | None = None,
    supplement: "Supplement | None" = None,
    progress: Progress | None = None,
    memory: Memory | None = None,
    layout: "Layout | None" = None,
    on_reading: Callable[[Submission], None] | None = None,
) -> Audit:
    with _without_collection():
        submission = read_package(source, supplement, layout)
        if on_reading:
            on_reading(submission)
        return audited(submission, rulebook, decisions, progress, memory)


def audited(
    submission: Submission,
    rulebook: Rulebook,
    decisions: Decisions | None = None,
    progress: Progress | None = None,
    memory: Memory | None = None,
) -> Audit:
    rulebook = guarded(rulebook, submission.package)
    judgements = judge_package(submission.package, rulebook, progress, memory)
    return Audit(submission, rulebook, judgements, decisions or Decisions())


@contextmanager
def _without_collection() -> Iterator[None]:
    """Nearly all that is made here is kept, so looking through it for garbage only makes a long package slower."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def on_basis(supplement: "Supplement | None", basis: Basis | None) -> "Supplement | None":
    if basis is None:
        return supplement
    from kr_validator.schedule.supplement.answers import on_examples_basis

    return on_examples_basis(supplement)


def read_layout(file: AnyFile | None) -> "Layout | None":
    if file is None:
        return None
    from kr_validator.schedule import layout_file  # a check without one does not wait for it

    return layout_file.read_layout(file)


def questions_on(
    source: Source, rulebook: Rulebook, earlier: "Supplement | None", layout: "Layout | None" = None
) -> "Questions":
    """Asked of the package as it will be read with a supplement, when names and conditions give figures."""
    from kr_validator.audit.questioning import questions_of
    from kr_validator.schedule.supplement.answers import Supplement

    return questions_of(audit(source, rulebook, None, earlier or Supplement(), layout=layout))
