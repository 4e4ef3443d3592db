"""The report as a workbook: a summary, the schedule, and the findings, where designer and auditor write."""

from collections.abc import Iterator
from typing import Any, BinaryIO

from xlsxwriter.utility import xl_range_abs

from kr_validator.audit.answers import Answer
from kr_validator.audit.cover import Cover
from kr_validator.audit.deciding import state_of
from kr_validator.design.subjects import Subject
from kr_validator.engine.explaining import working
from kr_validator.engine.judgement import Judgement
from kr_validator.files.xlsx_rows import Value, within_a_cell
from kr_validator.files.xlsx_writing import Book, new_workbook
from kr_validator.rendering import listings
from kr_validator.rendering.actions import columns_text, set_aside_lines
from kr_validator.rendering.marked_sheets import write_marked_sheets
from kr_validator.rendering.origins import deciding
from kr_validator.rendering.sections import (
    Section,
    clause_rows,
    held_up_briefly,
    is_of_remarks,
    schedule_lines,
    sections,
)
from kr_validator.rendering.sharing import each
from kr_validator.rendering.tables import COUNT, FIGURE, FORCE, RATIO, PrintedColumn, Summary, write_table
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FORCE_UNITS, MISSING, REVIEW, Verdict

_UNANSWERED = Answer("")
_MOST_LACKING_PRINTED = 100


def write_workbook(view: View, stream: BinaryIO) -> None:
    """The printed columns of a sheet are together narrow enough for A4 at 8 pt."""
    say = view.say
    schedule = [
        PrintedColumn(say("terms.pole"), 9),
        PrintedColumn(say("terms.guy"), 12),
        PrintedColumn(say("fields.guy.shape"), 9),
        PrintedColumn(say("report.required_n"), 11, FORCE),
        PrintedColumn(say("fields.leg.material"), 12),
        PrintedColumn(say("report.breaking_n"), 11, FORCE),
        PrintedColumn(say("terms.utilisation"), 11, RATIO),
        PrintedColumn(say("terms.clause"), 10),
        PrintedColumn(say("report.strength_verdict"), 10),
        PrintedColumn(say("report.guy_verdict"), 10),
        PrintedColumn(say("report.strength_alone"), 10),
        PrintedColumn(say("report.held_up_by"), 30),
    ]
    rulings = [say("report.ruling.accepted"), say("report.ruling.rejected")]
    findings = [
        PrintedColumn(say("report.number"), max(len(f"{len(view.shown):,}") + 1, 4), COUNT),  # or Excel shows ###
        PrintedColumn(say("terms.pole"), 7),
        PrintedColumn(say("terms.guy"), 8),
        PrintedColumn(say("terms.clause"), 7),
        PrintedColumn(say("terms.force"), 14, folded=True),
        PrintedColumn(say("terms.check"), 10),
        PrintedColumn(say("terms.verdict"), 8),
        PrintedColumn(say("terms.finding"), 28),
        PrintedColumn(say("terms.demand"), 12, FIGURE, folded=True),
        PrintedColumn(say("terms.capacity"), 12, FIGURE, folded=True),
        PrintedColumn(say("terms.unit"), 6, folded=True),
        PrintedColumn(say("terms.utilisation"), 11, RATIO, folded=True),
        PrintedColumn(say("terms.remedy"), 17),
        PrintedColumn(say("terms.decision"), 9, to_fill_in=True, choices=rulings),
        PrintedColumn(say("report.reason"), 9, to_fill_in=True),
        PrintedColumn(say("report.answer"), 12, to_fill_in=True),
        PrintedColumn(say("report.answer_by"), 9, to_fill_in=True),
        PrintedColumn(say("report.answer_date"), 6, to_fill_in=True),
        PrintedColumn(say("report.answer_checked"), 9, to_fill_in=True),
        PrintedColumn(say("terms.governing"), 90, is_printed=False),
        PrintedColumn(say("terms.location"), 18, is_printed=False),
        PrintedColumn(say("report.recorded"), 40, is_printed=False),
        PrintedColumn(say("report.state"), 0, is_printed=False),
        PrintedColumn(say("report.id"), 28, is_printed=False),
    ]
    answered = [j for j in view.shown if view.answer(j)] if view.answers else []
    first = dict.fromkeys([*view.remarkable, *answered])
    all_sections = sections(view)
    with new_workbook(stream, "report") as book:
        _summary(book, view)
        write_table(book, view, "Schedule", schedule, _schedule(view, all_sections))
        view.audit.remedies.find(view.shown)
        made = each(view, _Rows, [*first, *(j for j in view.shown if j not in first)])
        rows = ([number, *row] for number, row in enumerate(made, 1))
        sheet = write_table(book, view, "Findings", findings, rows)
        _set_what_prints(book, view, sheet, list(first), sum(column.is_printed for column in findings))
        if view.carried is not None:
            _gone(book, view)
        _remarks(book, view)
        write_marked_sheets(book, view, all_sections)


def _set_what_prints(book: Book, view: View, sheet: Any, first: list[Judgement], width: int) -> None:
    """What needs an answer is printed. The passes follow it, for the screen.

    Hundreds of rows that only lack data would bury the reviews, and the summary asks for each value once.
    """
    lacking = [row for row, j in enumerate(first, 1) if view.audit.effect(j) is MISSING]
    if len(lacking) <= _MOST_LACKING_PRINTED or any(view.answer(first[row - 1]) for row in lacking):
        sheet.print_area(0, 0, len(first) or len(view.shown), width - 1)
        return
    spans = [(top, end) for top, end in ((1, lacking[0] - 1), (lacking[-1] + 1, len(first))) if top <= end]
    areas = (f"{sheet.name}!{xl_range_abs(top, 0, end, width - 1)}" for top, end in spans or [(0, 0)])
    book.workbook.define_name(f"{sheet.name}!_xlnm.Print_Area", ",".join(areas))
    sheet.set_header("&L" + view.say("report.not_printed", first=lacking[0], last=lacking[-1]), {"margin": 0.2})


def _summary(book: Book, view: View) -> None:
    audit = view.audit
    cover = (view.cover or Cover()).completed(audit.package.project)
    summary = Summary(book, view.say("report.workbook_title"))
    summary.fact(view.say("report.verdict"), view.verdict_name(audit.verdict), audit.verdict)
    for name, detail in (("name", cover.project), ("revision", cover.revision), ("designer", cover.designer)):
        summary.fact(view.say(f"fields.project.{name}"), detail)
    for name in ("number", "to", "date", "opinion"):
        if detail := getattr(cover, name):
            summary.fact(view.say(f"report.cover.{name}"), str(detail))
    summary.fact(view.say("report.extent"), view.size())
    for notice in listings.notices(view):
        summary.fact(view.say("report.notice"), notice)
    summary.fact(view.say("report.how"), view.say("report.how.text"))
    if audit.submission.sheets:
        summary.fact(view.say("report.marked"), view.say("report.marked.about"))
    for table in listings.still_open(view):
        summary.listing(table)
    verdicts = [view.verdict_name(verdict) for verdict in Verdict]
    totals = [*view.counts_by_group, (view.say("terms.total"), audit.counts())]
    summary.table([view.say("terms.force"), "", *verdicts], ([name, "", *c.values()] for name, c in totals))
    summary.table(
        [view.say("terms.clause"), view.say("terms.check"), *verdicts],
        ([row.clause, row.title, *row.counts.values()] for row in clause_rows(view)),
    )
    for standing in audit.standings:
        summary.fact(view.say("terms.decision"), f"{view.decided(standing)}: {view.standing(standing)}")
    for table in listings.not_the_designers(view):
        summary.listing(table)
    summary.heading(view.say("report.basis"))
    for name, value in view.provenance():
        summary.fact(name, value)
    summary.fact(view.say("report.not_covered"), view.say("report.not_covered.list"))
    for index, sheet in enumerate(audit.submission.account.sheets):
        if not index:
            summary.heading(view.say("report.account"))
        lines = [sheet.role.text(view.lang), columns_text(view, sheet), *set_aside_lines(view, sheet)]
        summary.fact(sheet.name or "CSV", "\n".join(filter(None, lines)))


def _schedule(view: View, all_sections: list[Section]) -> Iterator[list[Value]]:
    for line in schedule_lines(view, all_sections):
        check = line.strength
        demand, capacity = (check.outcome.demand, check.outcome.capacity) if check else (None, None)
        rating: list[Value] = [check.outcome.utilisation, check.rule.clause] if check else [None, None]
        verdicts = (view.verdict_name(x) if x else "–" for x in (line.verdict, line.guy_verdict, line.own_verdict))
        held = "\n".join(
            f"{view.verdict_name(verdict)}: {names}"
            for verdict, names in held_up_briefly(view, line.section, with_titles=True)
        )
        yield [line.pole, line.guy, line.shape, demand, line.material, capacity, *rating, *verdicts, held]


class _Rows:
    """Makes a finding's row, but for its number."""

    def __init__(self, view: View) -> None:
        self._view, self._is_decided = view, bool(view.audit.standings)
        self._at: Subject | None = None
        self._names = "", ""
        self._marks = view.say("report.cut"), view.say("report.cut.remarks")

    def __call__(self, j: Judgement) -> list[Value]:
        view = self._view
        if j.subject is not self._at:
            self._at, self._names = j.subject, (view.pole_of(j.subject), view.guy_of(j.subject))
        decision, reason, recorded = self._decision(j) if self._is_decided else ("", "", "")
        (decides, said, governing), answer = view.once(self._shared, j), view.answer(j) or _UNANSWERED
        return [
            *(*self._names, *said, decision, reason),
            *(answer.answer, answer.by, answer.date, answer.checked),
            *(governing, view.origins.location(j, decides), recorded),
            *(state_of(view.audit, j) if j.outcome.verdict is REVIEW else None, j.id),
        ]

    def _shared(self, j: Judgement) -> tuple[str, list[Value], str]:
        view, shown, outcome = self._view, working(j), j.outcome
        message = within_a_cell(view.message(j), self._marks[is_of_remarks(j)])
        said: list[Value] = [
            *(j.rule.clause, view.group_name(view.group_of(j.rule)), j.rule.title(view.lang)),
            *(view.verdict_name(j.verdict), message, outcome.demand, outcome.capacity, outcome.unit),
            *(outcome.utilisation if outcome.unit in FORCE_UNITS else None, "\n".join(view.remedies(j))),
        ]
        return deciding(shown), said, "\n".join(view.governing(j, shown))

    def _decision(self, judgement: Judgement) -> tuple[str, str, str]:
        standing, recorded = self._view.audit.standing(judgement), self._view.decision(judgement)
        if standing is None or standing.lapsed:
            return "", "", recorded
        return self._view.say(f"report.ruling.{standing.decision.decision}"), standing.decision.reason, recorded


def _gone(book: Book, view: View) -> None:
    widths = {"terms.pole": 10, "terms.guy": 12, "terms.clause": 12, "audit.diff.old": 10, "terms.finding": 42}
    widths |= {"report.answer": 28, "report.answer_by": 10, "report.answer_date": 11, "report.answer_checked": 10}
    columns = [PrintedColumn(view.say(key), width) for key, width in widths.items()]
    rows = ([r.pole, r.guy, r.clause, r.verdict, r.said, r.answer, r.by, r.date, r.checked] for r in view.gone)
    write_table(book, view, "Gone", columns, rows)


def _remarks(book: Book, view: View) -> None:
    """The one finding that quotes them all may be too long for its cell, and is too long to read there."""
    if (table := listings.remarks(view)).rows:
        columns = [PrintedColumn(head, width) for head, width in zip(table.heads, (36, 76, 30), strict=False)]
        write_table(book, view, "Remarks", columns, table.rows)
