"""What the user asked to see of an audit, and the phrases that every format shares."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from kr_validator.audit.decisions import Standing
from kr_validator.audit.record import Audit
from kr_validator.design.subjects import Subject
from kr_validator.engine.explaining import part_name, working
from kr_validator.engine.judging import Judgement, Progress
from kr_validator.language.clauses import selects
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Language, Message, say
from kr_validator.rulebook import Rule, Rulebook, built_in_sha256
from kr_validator.rulebook.rule import FORCES, Force
from kr_validator.trace.outcome import FAIL, NOT_APPLICABLE, PASS, SEVERITY, Verdict
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Input, Working, cited

T = TypeVar("T")


def rules_under(rulebook: Rulebook, clause: str | None) -> list[Rule]:
    """The rules that a typed clause, or a rule's id, selects."""
    rules = [r for r in rulebook.rules.values() if clause is None or clause == r.id or selects(clause, r.clause)]
    if not rules:
        known = dict.fromkeys(rule.clause for rule in rulebook.rules.values() if rule.clause)
        raise InputError(Message("cli.unknown_clause", clause=clause, known=list(known)))
    return rules


@dataclass(frozen=True)
class View:
    audit: Audit
    lang: Language = "en"
    all: bool = False
    """Findings that are not applicable are listed too."""
    clause: str | None = None
    full: bool = False
    """A long HTML report is not shortened."""
    progress: Progress | None = None

    @cached_property
    def shown(self) -> list[Judgement]:
        """In the package's order."""
        rules = set(rules_under(self.audit.rulebook, self.clause))
        return [j for j in self.audit.judgements if j.rule in rules and (self.all or j.verdict is not NOT_APPLICABLE)]

    def worst_first(self, judgements: Sequence[Judgement]) -> list[Judgement]:
        """What fails, what is open, what was decided, and the rest; within each, mandatory first."""

        def rank(j: Judgement) -> tuple[int, int, int]:
            return SEVERITY[self.audit.effect(j)], SEVERITY[j.verdict], FORCES.index(j.rule.force)

        return sorted(judgements, key=rank)

    @cached_property
    def remarkable(self) -> list[Judgement]:
        """Everything that is not a plain pass, worst first."""
        return self.worst_first([j for j in self.shown if j.verdict not in (PASS, NOT_APPLICABLE)])

    @cached_property
    def counts_by_force(self) -> dict[Force, dict[Verdict, int]]:
        return {force: self.audit.counts(lambda rule: rule.force == force) for force in FORCES}  # noqa: B023

    def tracked(self, items: Sequence[T]) -> Iterator[T]:
        for done, item in enumerate(items, 1):
            yield item
            if self.progress:
                self.progress(done, len(items))

    def say(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)

    def verdict_name(self, verdict: str) -> str:
        return self.say(f"terms.verdict.{verdict}")

    def size(self) -> str:
        poles = self.audit.package.poles
        return self.say("terms.size", poles=f"{len(poles):,}", guys=f"{sum(len(pole.guys) for pole in poles):,}")

    def notices(self) -> list[str]:
        """What a reader must know before trusting the verdict."""
        audit, notices = self.audit, []
        if audit.nothing_applied:
            notices.append(self.say("terms.nothing_applied"))
        if audit.rulebook.sha256 != built_in_sha256():
            notices.append(self.say("terms.own_rules"))
        if self.clause:
            notices.append(self.say("terms.narrowed", clause=self.clause))
        if audit.decisions.records:
            notices.append(self.say("audit.decision_counts", **audit.decision_counts))
        return notices

    def pole_of(self, subject: Subject) -> str:
        return subject.ids[0] or self.say("terms.project")

    def guy_of(self, subject: Subject) -> str:
        """With its leg or crossing."""
        return " ".join(filter(None, (subject.ids[1], part_name(subject.part, self.lang))))

    def location(self, judgement: Judgement, shown: Working) -> str:
        place = self.audit.location(judgement, shown)
        return place.text(self.lang) if place else ""

    def origin(self, found: Input) -> str:
        origin = self.say(f"terms.source.{found.source}", origin=found.origin)
        place = self.audit.submission.locate(found.origin) if found.source == "package" else None
        return f"{origin} · {place.text(self.lang)}" if place else origin

    def governing(self, judgement: Judgement, shown: Working) -> list[str]:
        """The lines that decide; under a doubt, the cautious ones after them."""
        lines = [
            f"{cited(reference, self.lang)}: {line}" if reference else line for reference, line in shown.governing()
        ]
        if judgement.grounds.cautious:
            printed = {line for _, line in shown.governing()}
            cautious = working(judgement, Reading.CAUTIOUS).governing()
            lines += [f"{self.say('terms.cautious')}: {line}" for _, line in cautious if line not in printed]
        return lines

    def remedies(self, judgement: Judgement) -> list[str]:
        """For a failure, each remedy, or else that there is none."""
        return [remedy.sentence(self.lang) for remedy in self.audit.remedies(judgement)] or self.no_remedy(judgement)

    def no_remedy(self, judgement: Judgement) -> list[str]:
        if judgement.verdict is not FAIL or self.audit.remedies(judgement):
            return []
        lacking = any(j.grounds.absent for j in (judgement, *judgement.grounds.basis))
        return [self.say("audit.no_remedy.data" if lacking else "audit.no_remedy")]

    def decision(self, judgement: Judgement) -> str:
        standing = self.audit.standing(judgement)
        return self.standing(standing) if standing else ""

    def standing(self, standing: Standing) -> str:
        record = standing.decision
        said = self.say(f"audit.{record.decision}", by=record.by, date=record.date, reason=record.reason)
        return said if standing.status == "in_force" else self.say(f"audit.status.{standing.status}", decision=said)
