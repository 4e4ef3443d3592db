"""The Python entry point. Its names follow the JSON report's."""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

from kr_validator.audit.dossier.contents import Dossier, PaperKind
from kr_validator.audit.dossier.opening import opened
from kr_validator.audit.dossier.rules import RuleSet
from kr_validator.audit.record import Basis, PackageVerdict, audit
from kr_validator.audit.submission import Source
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.files.received import AnyFile, received
from kr_validator.language.wording import LANGUAGES, Language
from kr_validator.rendering.document import bound_records, finding_record, json_report, remedy_records
from kr_validator.rendering.filing import view_of
from kr_validator.rendering.records import BoundRecord, RemedyRecord, StepRecord
from kr_validator.rendering.view import View
from kr_validator.rulebook import Force
from kr_validator.trace.outcome import Verdict


class Finding:
    """One rule's verdict on one subject. It cannot be changed; its words and steps are built when they are read."""

    __slots__ = ("_judgement", "_view")

    def __init__(self, view: View, judgement: Judgement) -> None:
        self._view = view
        self._judgement = judgement

    @property
    def id(self) -> str:
        return self._judgement.id

    @property
    def rule(self) -> str:
        return self._judgement.rule.id

    @property
    def clause(self) -> str:
        return self._judgement.rule.clause

    @property
    def force(self) -> Force:
        return self._judgement.rule.force

    @property
    def verdict(self) -> Verdict:
        return self._judgement.outcome.verdict

    @property
    def path(self) -> str:
        return self._judgement.subject.path

    @property
    def pole(self) -> str | None:
        return self._judgement.subject.ids[0]

    @property
    def guy(self) -> str | None:
        return self._judgement.subject.ids[1]

    @property
    def message(self) -> str:
        return self._view.message(self._judgement)

    @property
    def demand(self) -> float | None:
        return self._judgement.outcome.demand

    @property
    def capacity(self) -> float | None:
        return self._judgement.outcome.capacity

    @property
    def unit(self) -> str | None:
        return self._judgement.outcome.unit

    @property
    def utilisation(self) -> float | None:
        return self._judgement.outcome.utilisation

    @property
    def missing(self) -> list[str]:
        return absent_paths(self._judgement)

    @property
    def holds_if(self) -> list[BoundRecord]:
        return bound_records(self._view.audit.what_if.holds_if(self._judgement))

    @property
    def steps(self) -> list[StepRecord]:
        steps: list[StepRecord] = finding_record(self._view, self._judgement)["steps"]
        return steps

    @property
    def remedies(self) -> list[RemedyRecord]:
        return remedy_records(self._view, self._judgement)

    def __repr__(self) -> str:
        return f"<Finding {self.id} {self.verdict}>"


class Report:
    """What `check` found."""

    def __init__(self, view: View) -> None:
        self._view = view

    @property
    def verdict(self) -> PackageVerdict:
        return self._view.audit.verdict

    @property
    def summary(self) -> Mapping[Verdict, int]:
        return self._view.audit.counts()

    @property
    def provenance(self) -> Mapping[str, str]:
        return self._view.audit.provenance

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        view = self._view
        return tuple([Finding(view, judgement) for judgement in view.shown])

    def to_json(self) -> str:
        """What `check --format json` prints."""
        return "".join(json_report(self._view))

    def __repr__(self) -> str:
        return f"<Report {self.verdict}>"


def check(
    package: Source,
    *,
    rules: str | os.PathLike[str] | None = None,
    decisions: str | os.PathLike[str] | None = None,
    lang: Language = "en",
    all: bool = False,
    add_rules: Sequence[str | os.PathLike[str]] | str | os.PathLike[str] = (),
    supplement: str | os.PathLike[str] | None = None,
    layout: str | os.PathLike[str] | None = None,
    basis: Basis | None = None,
) -> Report:
    """Judges a package, as a file or a dict, or a dossier. Raises `InputError` if it cannot be used.

    With `all`, the findings include those that are not applicable. `add_rules` names rule files, folders or
    the pack `"kds"`, to be laid over the rules. With `basis="examples"`, a pole's wind and a foundation's factors
    that no file gives are taken as the code's examples take them.
    """
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {LANGUAGES}, not {lang!r}")
    if basis not in (None, "examples"):
        raise ValueError(f"basis must be 'examples' or None, not {basis!r}")
    added = [add_rules] if isinstance(add_rules, str | os.PathLike) else add_rules
    named = RuleSet.named(None if rules is None else Path(rules), added)
    dossier = (Dossier() if isinstance(package, Mapping) else opened(package)).with_rules(named)
    papers: dict[PaperKind, AnyFile | None] = {"layout": layout, "supplement": supplement, "decisions": decisions}
    for kind, file in papers.items():
        dossier = dossier.with_paper(kind, received(file)) if file else dossier
    dossier = dossier.with_basis(basis or dossier.basis)
    source = package if isinstance(package, Mapping) else dossier.latest
    judged = audit(source, dossier.rules.rulebook, dossier.decisions, dossier.supplement, layout=dossier.layout)
    return Report(view_of(dossier, judged, lang, all=all))
