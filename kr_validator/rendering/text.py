"""`check` and `explain` in the terminal."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from kr_validator.engine.explaining import message, working
from kr_validator.engine.judging import Judgement
from kr_validator.rendering.terminal import Terminal, aligned, printable
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, REVIEW, Verdict
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Step, cited


def verdict_line(view: View, terminal: Terminal) -> str:
    project, verdict = view.audit.package.project, view.audit.verdict
    name = f"{project.name} ({project.revision})" if project.revision else project.name
    return f"{terminal.paint(view.verdict_name(verdict).upper(), verdict)}  {printable(name)}"


def text_report(view: View, terminal: Terminal, file: str = "") -> Iterator[str]:
    """The verdict, the counts, then what fails and what is open. Passes are listed only under `--all`."""
    yield verdict_line(view, terminal)
    yield printable(" · ".join(filter(None, (file, view.audit.provenance["standard"], view.size()))))
    yield ""
    rows = {view.say(f"terms.force.{force}"): counts for force, counts in view.counts_by_force.items()}
    rows[view.say("terms.total")] = view.audit.counts()
    table = [[name, *(f"{count:,}" for count in counts.values())] for name, counts in rows.items()]
    yield from ("  " + line for line in aligned([["", *map(view.verdict_name, Verdict)], *table], right_from=1))
    for notice in view.notices():
        yield ""
        yield from terminal.paragraph(notice, 0, "bold")

    listed = view.worst_first(view.shown) if view.all else view.remarkable
    for (group, force), members in groupby(
        view.tracked(list(zip(listed, headlines(view, listed), strict=True))), key=lambda pair: _group(view, pair[0])
    ):
        yield ""
        title = view.say(f"audit.group.{group}") if group in ("accepted", "rejected") else view.verdict_name(group)
        yield terminal.paint(
            f"■ {title} · {view.say(f'terms.force.{force}')}", "fail" if group == "rejected" else group
        )
        for judgement, headline in members:
            brief = judgement.verdict in (PASS, NOT_APPLICABLE)
            yield from ([] if brief else [""])
            yield "  " + terminal.paint(headline, "" if brief else "bold")
            if not brief:
                yield from _details(view, judgement, terminal)

    if lapsed := [standing for standing in view.audit.standings if standing.lapsed]:
        yield ""
        yield terminal.paint(f"■ {view.say('audit.group.lapsed')}", "review")
        for standing in lapsed:
            yield from terminal.paragraph(f"{standing.decision.finding}  {view.standing(standing)}", 2)


def _group(view: View, judgement: Judgement) -> tuple[str, str]:
    standing = view.audit.standing(judgement)
    return standing.decision.decision if standing and not standing.lapsed else judgement.verdict, judgement.rule.force


def headlines(view: View, judgements: Sequence[Judgement]) -> list[str]:
    return aligned(
        [[view.pole_of(j.subject), view.guy_of(j.subject), j.rule.clause, j.rule.title(view.lang)] for j in judgements]
    )


def _details(view: View, judgement: Judgement, terminal: Terminal) -> Iterator[str]:
    shown = working(judgement)
    yield from terminal.paragraph(message(judgement, view.lang), 4)
    yield from ("    " + printable(line) for line in view.governing(judgement, shown))  # a formula is never broken
    yield from _outlook(view, judgement, terminal)
    name = judgement.id if judgement.verdict is REVIEW else judgement.rule.id
    yield from terminal.paragraph(" · ".join(filter(None, (view.location(judgement, shown), name))), 4, "dim")


def _outlook(view: View, judgement: Judgement, terminal: Terminal) -> Iterator[str]:
    for remedy in view.remedies(judgement):
        yield from terminal.paragraph(f"→ {remedy}", 4)
    if decision := view.decision(judgement):
        yield from terminal.paragraph(f"{view.say('terms.decision')}: {decision}", 4, "bold")


def explanation(view: View, judgements: Sequence[Judgement], terminal: Terminal) -> Iterator[str]:
    """The full working: the requirement, each input with its origin, and every step."""
    for index, judgement in enumerate(judgements):
        shown, rule = working(judgement), judgement.rule
        yield from ([""] if index else [])
        verdict = terminal.paint(f"■ {view.verdict_name(judgement.verdict)}", judgement.verdict)
        yield f"{verdict}  {terminal.paint(headlines(view, [judgement])[0], 'bold')}  [{printable(judgement.id)}]"
        yield from terminal.paragraph(rule.requirement(view.lang), 4, "dim")
        yield from terminal.paragraph(message(judgement, view.lang), 4)
        rows = [[i.symbol, i.name(view.lang), i.shown(view.lang), view.origin(i)] for i in shown.inputs]
        yield from ("      " + line for line in aligned(rows))
        yield from _steps(view, shown.steps)
        if judgement.grounds.cautious:
            yield f"    {terminal.paint(view.say('terms.cautious'), 'bold')}"
            yield from _steps(view, working(judgement, Reading.CAUTIOUS).steps_unlike(shown))
        for line in view.governing(judgement, shown):
            if any(sign in line for sign in "<>≤≥"):
                yield "    " + terminal.paint(f"∴ {printable(line)}", "bold")
        yield from _outlook(view, judgement, terminal)


def _steps(view: View, steps: Sequence[Step]) -> Iterator[str]:
    for step in steps:
        yield f"    {step.name(view.lang)} [{cited(step.reference, view.lang)}]"
        yield f"      {step.line()}"
