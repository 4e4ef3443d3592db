"""The report as a workbook: a summary, the schedule, and the findings as an action list."""

from collections.abc import Iterator
from typing import BinaryIO

from kr_validator.engine.explaining import message, working
from kr_validator.files.xlsx_writing import Book, new_workbook
from kr_validator.rendering.sections import clause_rows, schedule_lines, sections
from kr_validator.rendering.tables import COUNT, FIGURE, FORCE, RATIO, Column, Summary, Value, write_table
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import Verdict


def write_workbook(view: View, stream: BinaryIO) -> None:
    def column(key: str, width: int, number_format: str = "") -> Column:
        return Column(view.say(key), width, number_format, to_fill_in=key.startswith("report.answer"))

    schedule = [
        column("terms.pole", 12),
        column("terms.guy", 20),
        column("fields.guy.shape", 12),
        column("report.required_n", 16, FORCE),
        column("fields.leg.material", 18),
        column("report.breaking_n", 16, FORCE),
        column("terms.utilisation", 12, RATIO),
        column("terms.clause", 12),
        column("report.strength_verdict", 14),
        column("report.guy_verdict", 14),
    ]
    actions = [
        column("report.number", 8, COUNT),
        column("terms.pole", 10),
        column("terms.guy", 12),
        column("terms.clause", 13),
        column("terms.force", 14),
        column("terms.check", 18),
        column("terms.verdict", 11),
        column("terms.finding", 50),
        column("terms.demand", 12, FIGURE),
        column("terms.capacity", 12, FIGURE),
        column("terms.unit", 6),
        column("terms.utilisation", 11, RATIO),
        column("terms.remedy", 44),
        column("terms.decision", 26),
        column("report.answer", 30),
        column("report.answer_by", 12),
        column("report.answer_date", 12),
        column("report.answer_checked", 12),
        column("terms.governing", 70),
        column("terms.location", 16),
        column("report.id", 28),
    ]
    with new_workbook(stream) as book:
        _summary(book, view)
        write_table(book, view, "Schedule", schedule, _schedule(view))
        write_table(book, view, "Findings", actions, _actions(view))


def _summary(book: Book, view: View) -> None:
    audit, project = view.audit, view.audit.package.project
    summary = Summary(book, view.say("report.workbook_title"))
    summary.fact(view.say("report.verdict"), view.verdict_name(audit.verdict), audit.verdict)
    for name in ("name", "revision", "designer"):
        summary.fact(view.say(f"fields.project.{name}"), getattr(project, name) or "")
    summary.fact(view.say("report.extent"), view.size())
    for notice in view.notices():
        summary.fact(view.say("report.notice"), notice)
    verdicts = [view.verdict_name(verdict) for verdict in Verdict]
    totals = {view.say(f"terms.force.{force}"): counts for force, counts in view.counts_by_force.items()}
    totals[view.say("terms.total")] = audit.counts()
    summary.table([view.say("terms.force"), "", *verdicts], ([name, "", *c.values()] for name, c in totals.items()))
    summary.table(
        [view.say("terms.clause"), view.say("terms.check"), *verdicts],
        ([row.clause, row.title, *row.counts.values()] for row in clause_rows(view)),
    )
    for standing in audit.standings:
        summary.fact(view.say("terms.decision"), f"{standing.decision.finding}  {view.standing(standing)}")
    for name, value in audit.provenance.items():
        summary.fact(view.say(f"terms.{name}"), value)
    summary.fact(view.say("report.not_covered"), " ".join(view.say("report.not_covered.list").split("\n")))


def _schedule(view: View) -> Iterator[list[Value]]:
    for line in schedule_lines(view, sections(view)):
        check = line.strength
        demand, capacity = (check.outcome.demand, check.outcome.capacity) if check else (None, None)
        rating: list[Value] = [check.outcome.utilisation, check.rule.clause] if check else [None, None]
        verdicts = map(view.verdict_name, (line.verdict, line.guy_verdict))
        yield [line.pole, line.guy, line.shape, demand, line.material, capacity, *rating, *verdicts]


def _actions(view: View) -> Iterator[list[Value]]:
    for number, j in enumerate(view.tracked(view.worst_first(view.shown)), 1):
        shown, outcome = working(j), j.outcome
        yield [
            *(number, view.pole_of(j.subject), view.guy_of(j.subject), j.rule.clause),
            *(view.say(f"terms.force.{j.rule.force}"), j.rule.title(view.lang), view.verdict_name(j.verdict)),
            *(message(j, view.lang), outcome.demand, outcome.capacity, outcome.unit, outcome.utilisation),
            *("\n".join(view.remedies(j)), view.decision(j), None, None, None, None),
            *("\n".join(view.governing(j, shown)), view.location(j, shown), j.id),
        ]
