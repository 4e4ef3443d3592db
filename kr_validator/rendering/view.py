"""What the user asked to see of an audit, and the phrases that every format shares."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from kr_validator.audit.answers import Answer
from kr_validator.audit.bearing import TypeBearing, bearings_of
from kr_validator.audit.bounds import are_outright
from kr_validator.audit.claims import notices_on_claims
from kr_validator.audit.decisions import Standing
from kr_validator.audit.mending import Left
from kr_validator.audit.passed_over import passed_over
from kr_validator.audit.record import Audit
from kr_validator.audit.remedies import GuyRemedy
from kr_validator.audit.what_if import leaves_out_the_wind
from kr_validator.design.subjects import Subject, unescaped
from kr_validator.engine.explaining import is_a_part, message, part_name, working
from kr_validator.engine.judgement import Judgement
from kr_validator.engine.judging import Progress
from kr_validator.language.clauses import selects
from kr_validator.language.errors import InputError
from kr_validator.language.figures import ratio
from kr_validator.language.wording import Language, Message, entries, say
from kr_validator.rendering.origins import Origins
from kr_validator.rendering.what_if_text import calm_sentence, conditions
from kr_validator.rulebook import Rule, Rulebook, built_in_sha256, load_rulebook
from kr_validator.rulebook.loading import release_with
from kr_validator.rulebook.rule import FORCES, Force, Pack
from kr_validator.trace.outcome import FAIL, NOT_APPLICABLE, PASS, SEVERITY, Verdict
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Working, cited

if TYPE_CHECKING:
    from kr_validator.audit.cover import Cover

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
    brief: bool = False
    """The report that gets signed."""
    carried: Sequence[Answer] | None = None
    """The rows of an earlier round's findings workbook."""
    cover: "Cover | None" = None
    """The details that head the brief."""
    _made: dict[tuple[object, Judgement], Any] = field(default_factory=dict, repr=False)

    def once(self, make: Callable[[Judgement], T], judgement: Judgement) -> T:
        """For what is the same on every pole that is alike."""
        if judgement.twin is None:
            return make(judgement)
        made: T | None = self._made.get((make, judgement.twin))
        if made is None:
            made = self._made[make, judgement.twin] = make(judgement.twin)
        return made

    @cached_property
    def origins(self) -> Origins:
        return Origins(self.audit, self.lang)

    @cached_property
    def answers(self) -> dict[str, Answer]:
        """By the ids of the findings that are still there."""
        return {row.finding: row for row in self.carried or () if row.is_answered and row.finding in self._ids}

    @cached_property
    def gone(self) -> list[Answer]:
        """What the earlier round held up, or had an answer to, and is no finding now."""
        rows = (row for row in self.carried or () if row.is_answered or (row.finding and not row.was_a_pass))
        return [row for row in rows if row.finding not in self._ids]

    @cached_property
    def _ids(self) -> set[str]:
        return {j.id for j in self.audit.judgements if self.all or j.verdict is not NOT_APPLICABLE}

    def answer(self, judgement: Judgement) -> Answer | None:
        return self.answers.get(judgement.id) if self.answers else None

    @cached_property
    def shown(self) -> list[Judgement]:
        """In the package's order."""
        rules = set(rules_under(self.audit.rulebook, self.clause))
        return [
            j
            for j in self.audit.judgements
            if j.rule in rules and (self.all or j.outcome.verdict is not NOT_APPLICABLE)
        ]

    def worst_first(self, judgements: Sequence[Judgement]) -> list[Judgement]:
        """What fails, what is open, what was decided, and the rest; within each, mandatory first."""

        def rank(j: Judgement) -> tuple[int, int, int]:
            return SEVERITY[self.audit.effect(j)], SEVERITY[j.verdict], self._group_numbers[self.group_of(j.rule)]

        return sorted(judgements, key=rank)

    @cached_property
    def remarkable(self) -> list[Judgement]:
        """Everything that is not a plain pass, worst first."""
        return self.worst_first([j for j in self.shown if j.outcome.verdict not in (PASS, NOT_APPLICABLE)])

    @staticmethod
    def group_of(rule: Rule) -> Force | Pack:
        return rule.pack or rule.force

    def group_name(self, group: Force | Pack) -> str:
        return group.name if isinstance(group, Pack) else self.say(f"terms.force.{group}")

    @cached_property
    def _group_numbers(self) -> dict[Force | Pack, int]:
        groups: list[Force | Pack] = [*FORCES, *self.audit.rulebook.packs]
        return {group: number for number, group in enumerate(groups)}

    @cached_property
    def counts_by_group(self) -> list[tuple[str, dict[Verdict, int]]]:
        """The code's rules by their force, and then each added pack."""
        return [
            (self.group_name(group), self.audit.counts(lambda rule: self.group_of(rule) == group))  # noqa: B023
            for group in self._group_numbers
        ]

    def tracked(self, items: Sequence[T]) -> Iterator[T]:
        for done, item in enumerate(items, 1):
            yield item
            if self.progress:
                self.progress(done, len(items))

    def say(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)

    def verdict_name(self, verdict: str) -> str:
        return say(f"terms.verdict.{verdict}", self.lang)

    def size(self) -> str:
        poles = self.audit.package.poles
        return self.say("terms.size", poles=f"{len(poles):,}", guys=f"{sum(len(pole.guys) for pole in poles):,}")

    def notices(self) -> list[str]:
        """What a reader must know before trusting the verdict."""
        audit, notices = self.audit, []
        if audit.nothing_applied:
            notices.append(self.say("terms.nothing_applied"))
        if audit.rulebook.sha256 != built_in_sha256():
            version = release_with(audit.rulebook.sha256)
            notices.append(self.say("terms.older_rules", version=version) if version else self.say("terms.own_rules"))
            if not version and (lacking := audit.rulebook.lacks_of(load_rulebook())):
                notices.append(self.say("terms.fewer_rules", count=lacking))
        notices += [getattr(pack.notice, self.lang) for pack in audit.rulebook.packs if pack.notice]
        if audit.submission.account.only_guyed_poles:
            notices.append(self.say("terms.only_guyed_poles"))
        notices += [one.text(self.lang) for one in (*notices_on_claims(audit), *passed_over(audit))]
        if audit.submission.unfitted:
            from kr_validator.schedule.describing import unfitted_line  # a report on JSON does not wait for it

            notices += [unfitted_line(choice).text(self.lang) for choice in audit.submission.unfitted]
        if self.clause:
            notices.append(self.say("terms.narrowed", clause=self.clause))
        if audit.decisions.records:
            notices.append(self.say("audit.decision_counts", **audit.decision_counts))
        if clashes := {standing.decision.finding for standing in audit.standings if standing.status == "clash"}:
            notices.append(self.say("audit.clashes", count=len(clashes)))
        return notices

    def confirmed(self) -> list[str]:
        """The choices of the layout that a person made, first those that overrule a sure one."""
        if (layout := self.audit.submission.layout) is None:
            return []
        from kr_validator.schedule.describing import confirmed_line

        return [confirmed_line(choice).text(self.lang) for choice in layout.confirmed()]

    def pole_of(self, subject: Subject) -> str:
        return subject.ids[0] or self.say("terms.project")

    def guy_of(self, subject: Subject) -> str:
        """With its leg or crossing."""
        return " ".join(filter(None, (subject.ids[1], part_name(subject.part, self.lang))))

    def provenance(self, *, with_names: bool = False) -> list[tuple[str, str]]:
        """What was judged and by what, each under its label. Without the files' names, a report's bytes never vary."""
        submission = self.audit.submission
        files = {"file": submission.name, "supplement": submission.supplement and submission.supplement.name}
        named = (files if with_names else {}) | self.audit.provenance
        if "basis" in named:
            named["basis"] = self.say(f"terms.basis.{named['basis']}")
        rows = [(self.say(f"terms.{key}"), value) for key, value in named.items() if value]
        packs = [(self.say("terms.pack_sha256", name=pack.name), pack.sha256) for pack in self.audit.rulebook.packs]
        return rows[:-2] + packs + rows[-2:]

    def message(self, judgement: Judgement) -> str:
        """What the finding says; then what would make it pass, or that only the wind on the pole is its cause."""
        said = message(judgement, self.lang)
        if judgement.outcome.verdict is PASS:
            return said
        calm = self.audit.what_if.calm(judgement)
        added = calm_sentence(judgement, calm, self.lang) if calm else self.holds_if(judgement)
        return f"{said} {added}" if added else said

    def holds_if(self, judgement: Judgement) -> str:
        bounds = self.audit.what_if.bounds(judgement)
        if not bounds:
            return ""
        key = "remedies.holds_if.guy" if leaves_out_the_wind(judgement) else "remedies.holds_if"
        return self.say(key if are_outright(bounds) else "remedies.bears", bounds=conditions(bounds, self.lang))

    @cached_property
    def bearings(self) -> list[TypeBearing]:
        return bearings_of(self.audit.what_if, self.audit.judgements)

    def working(self, judgement: Judgement) -> Working:
        return self.once(working, judgement)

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
        """For a failure, the one remedy of its guy, or else why that leaves it."""
        return self.once(self._remedies, judgement) if judgement.verdict is FAIL else []

    def _remedies(self, judgement: Judgement) -> list[str]:
        found = self.audit.remedies.for_guy(judgement)
        if left := found.leaves(judgement):
            return list(dict.fromkeys(map(self.obstacle, left)))
        return [found.remedy.sentence(self.lang)] if found.remedy else []

    def guy_remedy(self, at: Subject) -> str:
        """All that is to be done to a guy, and what that leaves. It is empty for a guy that does not fail."""
        failure = self._first_failures.get(at.whole)
        return " ".join(self.in_full(self.audit.remedies.for_guy(failure))) if failure else ""

    @cached_property
    def _first_failures(self) -> dict[Subject, Judgement]:
        return {j.subject.whole: j for j in reversed(self.audit.judgements) if j.outcome.verdict is FAIL}

    def in_full(self, found: GuyRemedy) -> list[str]:
        return ([found.remedy.sentence(self.lang)] if found.remedy else []) + self.left_over(found.left)

    def left_over(self, left: Sequence[Left]) -> list[str]:
        """A sentence for each obstacle, which names the checks that it keeps from being mended."""
        checks: dict[str, dict[str, None]] = {}
        for one in left:
            checks.setdefault(self.obstacle(one), {})[self.check_of(one.judgement)] = None
        return [self.say("remedies.left", checks=list(names), why=why) for why, names in checks.items()]

    def obstacle(self, left: Left) -> str:
        """Where no size bears on a failure, the clause itself may say what to do."""
        if (own := f"left.of.{left.judgement.outcome.why}") in entries("remedies"):
            return self.say(f"remedies.{own}")
        check = left.harmed.rule.title(self.lang) if left.harmed else ""
        why = self.say(f"remedies.left.{left.obstacle}", check=check)
        return self.say("remedies.left.deepened", why=why, ratio=ratio(left.deepened_to)) if left.deepened_to else why

    def check_of(self, judgement: Judgement) -> str:
        """With its clause, and its leg or crossing."""
        rule, part = judgement.rule, part_name(judgement.subject.part, self.lang)
        return f"{rule.clause} {rule.title(self.lang)}".strip() + (f" ({part})" if part else "")

    def own_remedies(self, judgement: Judgement) -> list[str]:
        """Each smallest change that mends this one failure. Only the JSON report has them."""
        return [remedy.sentence(self.lang) for remedy in self.audit.remedies.of(judgement)]

    def no_remedy(self, judgement: Judgement) -> list[str]:
        """Why a failure has no remedy of its own."""
        if judgement.verdict is not FAIL or self.audit.remedies.of(judgement):
            return []
        lacking = any(j.grounds.absent for j in (judgement, *judgement.grounds.basis))
        return [self.say("remedies.none.data" if lacking else "remedies.none")]

    def decision(self, judgement: Judgement) -> str:
        standing = self.audit.standing(judgement)
        return self.standing(standing) if standing else ""

    def decided(self, standing: Standing) -> str:
        """The finding that a decision is on, by its pole and its check, even if it has gone."""
        name, *place = unescaped(standing.decision.finding)
        rule = self.audit.rulebook.rules.get(name)
        words = [*place[:2], *(part_name(part, self.lang) for part in place[2:3] if is_a_part(part))]
        return " ".join(
            [*(words or [self.say("terms.project")]), f"{rule.clause} {rule.title(self.lang)}" if rule else name]
        )

    def standing(self, standing: Standing) -> str:
        return standing.sentence().text(self.lang)
