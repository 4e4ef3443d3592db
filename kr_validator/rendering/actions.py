"""What a person must act on, as every report words it: values to be supplied, and causes to be fixed or decided."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from kr_validator.audit.answers import Answer
from kr_validator.audit.asks import Ask
from kr_validator.audit.causes import Cause, causes_of
from kr_validator.audit.remedies import utilisation_of
from kr_validator.design.words import folded
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import field_name
from kr_validator.language.figures import ratio
from kr_validator.rendering.origins import deciding
from kr_validator.rendering.view import View
from kr_validator.schedule.account import SheetAccount
from kr_validator.trace.outcome import FORCE_UNITS

_POLES_NAMED = 4


class Wanted(NamedTuple):
    """A field that the package leaves open."""

    name: str
    extent: str
    clauses: str
    where: str


def wanted(view: View) -> list[Wanted]:
    return [_wanted(view, ask) for ask in view.audit.asks]


def _wanted(view: View, ask: Ask) -> Wanted:
    kind, count = ("guys", len(ask.guys)) if ask.guys else ("poles", len(ask.poles))
    extent = view.say(f"report.ask.{kind}", count=f"{count:,}") if count else view.say("terms.project")
    where = list(ask.poles) if len(ask.poles) <= _POLES_NAMED else []
    if words := [f"“{one.word}”" for one in view.audit.submission.account.unknown_words if one.column == ask.field]:
        where.append(view.say("report.ask.unknown_words", words=words[:6]))
    if len(ask.paths) == 1:
        where.append(view.origins.place(next(iter(ask.paths))))
    return Wanted(field_name(ask.field, view.lang), extent, ", ".join(ask.clauses), ", ".join(filter(None, where)))


class Action:
    """One cause, with every place that shows it."""

    def __init__(self, view: View, cause: Cause) -> None:
        self._view, self.cause = view, cause
        self.leading = cause.leading
        self.findings = sorted(cause.findings, key=lambda j: j is not self.leading)
        self.decision = view.decision(self.leading)

    def place(self, judgement: Judgement) -> str:
        return f"{self._view.pole_of(judgement.subject)} {self._view.guy_of(judgement.subject)}".rstrip()

    @cached_property
    def places(self) -> list[tuple[Judgement, str]]:
        is_rated = self.cause.figures_differ and any(j.outcome.unit in FORCE_UNITS for j in self.findings)
        return [
            (case[0], self.place(case[0]) + (f" ({ratio(max(map(utilisation_of, case)))})" if is_rated else ""))
            for case in self.cause.cases
        ]

    @property
    def extent(self) -> str:
        """Of a cause that shows in several places."""
        count, name = len(self.cause.cases), self.cause.type
        return self._view.say("report.places_of_type" if name else "report.places", count=f"{count:,}", type=name)

    @property
    def caveat(self) -> str:
        is_needed = self.cause.figures_differ
        return self._view.say("report.worst_place", place=self.place(self.leading)) if is_needed else ""

    def statements(self, with_figures: bool = True) -> Iterator[tuple[str, list[str]]]:
        """What each finding says, and its governing calculation."""
        view = self._view
        for j in self.findings:
            heading = "" if j is self.leading else f"[{j.rule.clause} {j.rule.title(view.lang)}] "
            yield heading + view.message(j), view.governing(j, view.working(j)) if with_figures else []

    @property
    def location(self) -> str:
        return self._view.origins.location(self.leading, deciding(self._view.working(self.leading)))

    def remedies(self) -> list[str]:
        """Those that mend every finding of the cause; failing that, each finding's own."""
        view, leading = self._view, self.leading
        if of_type := type_remedy(view, self.cause):
            return [of_type]
        others = [j for j in self.findings[1:] if not any(j.rule is one.rule for one in leading.grounds.basis)]
        theirs = [[remedy.edits for remedy in view.audit.remedies.of(j)] for j in others]
        own = zip(view.audit.remedies.of(leading), view.remedies(leading), strict=False)
        if shared := [said for remedy, said in own if all(remedy.edits in edits for edits in theirs)]:
            return shared
        return [*view.remedies(leading), *(f"[{j.rule.clause}] {said}" for j in others for said in view.remedies(j))]


def type_remedy(view: View, cause: Cause) -> str:
    if (remedy := cause.type_remedy) is None:
        return ""
    count = len({case[0].subject.whole for case in cause.cases})
    return view.say("audit.remedy.of_type", type=cause.type, count=count, remedy=remedy.sentence(view.lang))


def actions(view: View) -> list[Action]:
    """Worst first."""
    view.audit.remedies.find(view.tracked(view.shown))
    return [Action(view, cause) for cause in causes_of(view.audit, view.remarkable)]


def answer_text(row: Answer) -> str:
    who = ", ".join(filter(None, (row.by, row.date, row.checked)))
    return f"{row.answer} ({who})" if who else row.answer


def answer_rows(view: View) -> list[list[str]]:
    """Pole, guy, check, the verdict now, and the designer's answer."""
    answered = ((j, row) for j in view.shown if (row := view.answer(j))) if view.answers else ()
    return [
        [
            *(view.pole_of(j.subject), view.guy_of(j.subject), f"{j.rule.clause} {j.rule.title(view.lang)}"),
            *(view.verdict_name(j.verdict), answer_text(row)),
        ]
        for j, row in answered
    ]


def gone_rows(view: View) -> list[list[str]]:
    """Pole, guy, clause, the verdict then, and the designer's answer."""
    return [[row.pole, row.guy, row.clause, row.verdict, answer_text(row)] for row in view.gone]


def columns_text(view: View, sheet: SheetAccount) -> str:
    """How a sheet's columns were read, in one paragraph. A heading that says as much itself stands alone."""
    meanings = ((column, column.meaning.text(view.lang)) for column in sheet.columns)
    return "; ".join(
        f"{column.letter} {column.heading}"
        + ("" if folded(column.heading.partition("[")[0]) == folded(meant.partition(" (")[0]) else f" → {meant}")
        for column, meant in meanings
    )
