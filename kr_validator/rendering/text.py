"""`check` and `explain` in the terminal."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from kr_validator.audit.remedies import GuyRemedy
from kr_validator.design.subjects import Subject
from kr_validator.engine.explaining import working
from kr_validator.engine.judgement import Judgement
from kr_validator.rendering.actions import (
    Action,
    WindRow,
    actions,
    answer_rows,
    columns_text,
    gone_rows,
    open_guesses,
    set_aside_lines,
    wanted,
    winds_borne,
)
from kr_validator.rendering.listings import notices
from kr_validator.rendering.places import place_name
from kr_validator.rendering.terminal import Terminal, aligned, printable
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, REVIEW, Verdict
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Step, cited

_IDS_LISTED = 10


def verdict_line(view: View, terminal: Terminal) -> str:
    project, verdict = view.audit.package.project, view.audit.verdict
    name = f"{project.name} ({project.revision})" if project.revision else project.name
    return f"{terminal.paint(view.verdict_name(verdict).upper(), verdict)}  {printable(name)}"


def text_report(view: View, terminal: Terminal) -> Iterator[str]:
    """The verdict, what fails, what is guessed or absent, and what is open. Passes are listed only under `--all`."""
    audit = view.audit
    yield verdict_line(view, terminal)
    yield printable(" · ".join(filter(None, (audit.submission.name, audit.provenance["standard"], view.size()))))
    yield ""
    counted = [*view.counts_by_group, (view.say("terms.total"), audit.counts())]
    table = [[name, *(f"{count:,}" for count in counts.values())] for name, counts in counted]
    yield from ("  " + line for line in aligned([["", *map(view.verdict_name, Verdict)], *table], right_from=1))
    for notice in notices(view):
        yield from ("", *terminal.paragraph(notice, 0, "bold"))
    if guesses := open_guesses(view):
        yield from ("", *terminal.paragraph(view.say("remedies.guesses.notice", count=len(guesses)), 0, "missing"))

    entries = actions(view)
    yield from _actions(view, (one for one in entries if audit.effect(one.leading) is FAIL), terminal)
    yield from _list(view.say("remedies.guesses"), [view.message(guess) for guess in guesses], terminal, "missing")
    yield from _absent(view, terminal)
    yield from _winds(view, terminal)
    yield from _actions(view, (one for one in entries if audit.effect(one.leading) is not FAIL), terminal)
    for verdict in (MISSING, PASS, NOT_APPLICABLE) if view.all else (MISSING,) if view.clause else ():
        rows = [[*_headline(view, j), view.holds_if(j)] for j in view.shown if j.verdict is verdict]
        yield from _table(view.verdict_name(verdict), rows, terminal, verdict)

    if lapsed := [standing for standing in audit.standings if standing.lapsed]:
        yield from ("", terminal.paint(f"■ {view.say('audit.group.lapsed')}", "review"))
        for standing in lapsed:
            yield from terminal.paragraph(f"{view.decided(standing)}  {view.standing(standing)}", 2)
    yield from _table(view.say("report.answers"), answer_rows(view), terminal)
    yield from _table(view.say("report.gone"), gone_rows(view), terminal)
    yield from _list(view.say("layout.confirmed"), view.confirmed(), terminal, "bold")
    yield from _account(view, terminal)
    yield from ("", terminal.paint(f"■ {view.say('report.checked')}", "bold"))
    for name, value in view.provenance(with_names=True):
        yield from terminal.paragraph(f"{name}: {value}", 2, "dim")


def _actions(view: View, entries: Iterable[Action], terminal: Terminal) -> Iterator[str]:
    for (state, group), members in groupby(entries, key=lambda action: _group(view, action.leading)):
        title = view.say(f"audit.group.{state}") if state in ("accepted", "rejected") else view.verdict_name(state)
        yield from ("", terminal.paint(f"■ {title} · {printable(group)}", "fail" if state == "rejected" else state))
        for action in members:
            yield from ("", *_action(view, action, terminal))


def _list(title: str, items: Sequence[str], terminal: Terminal, style: str) -> Iterator[str]:
    yield from ("", terminal.paint(f"■ {title}", style)) if items else ()
    for item in items:
        yield from terminal.paragraph(f"- {item}", 2)


def _absent(view: View, terminal: Terminal) -> Iterator[str]:
    """A bound is too long for a column, so it stands under the rows that it is for."""
    if not (asked := wanted(view)):
        return
    names = ("name", "extent", "clauses", *["where"] * any(one.where for one in asked))
    heads = [view.say(f"report.ask.{name}") for name in names]
    head, *lines = aligned([heads, *([getattr(one, name) for name in names] for one in asked)])
    yield from ("", terminal.paint(f"■ {view.say('report.asks')}", "missing"), f"  {head}")
    for line, one, following in zip(lines, asked, [*(one.holds_if for one in asked[1:]), ""], strict=True):
        yield f"  {line}"
        if one.holds_if not in ("", following):
            yield from terminal.paragraph(f"→ {one.holds_if}", 4)


def _winds(view: View, terminal: Terminal) -> Iterator[str]:
    if rows := winds_borne(view):
        heads = [view.say(f"remedies.borne.{name}") for name in WindRow._fields]
        yield from _table(view.say("remedies.borne"), [heads, *rows], terminal, "missing")
        yield from terminal.paragraph(view.say("remedies.borne.about"), 2, "dim")


def mending_report(view: View, remedies: Mapping[Subject, GuyRemedy], terminal: Terminal) -> Iterator[str]:
    """What `mend` changed and what it left. Guys that need the same are listed together."""
    changed: dict[str, list[Subject]] = {}
    left: dict[str, list[Subject]] = {}
    for at, found in remedies.items():
        if found.remedy:
            changed.setdefault(found.remedy.sentence(view.lang), []).append(at)
        for said in view.left_over(found.left):
            left.setdefault(said, []).append(at)
    yield from () if remedies else terminal.paragraph(view.say("remedies.mend.nothing"), 0)
    for key, style, entries in (("changed", "pass", changed), ("left", "fail", left)):
        if count := len({at for places in entries.values() for at in places}):
            yield terminal.paint(f"■ {view.say(f'remedies.mend.{key}', count=f'{count:,}')}", style)
        for said, places in entries.items():
            yield from terminal.paragraph(", ".join(place_name(at, view.lang) for at in places), 2, "bold")
            yield from terminal.paragraph(said, 4)
        yield from [""] if entries else []


def _table(title: str, rows: Sequence[Sequence[str]], terminal: Terminal, style: str = "bold") -> Iterator[str]:
    if rows:
        yield from ("", terminal.paint(f"■ {title}", style))
        yield from ("  " + line for line in aligned(rows))


def _account(view: View, terminal: Terminal) -> Iterator[str]:
    for index, sheet in enumerate(view.audit.submission.account.sheets):
        yield from () if index else ("", terminal.paint(f"■ {view.say('report.account')}", "bold"))
        yield "  " + printable(": ".join(filter(None, (sheet.name, sheet.role.text(view.lang)))))
        if sheet.columns:
            yield from terminal.paragraph(columns_text(view, sheet), 4, "dim")
        for line in set_aside_lines(view, sheet):
            yield from terminal.paragraph(line, 4, "dim")


def _group(view: View, judgement: Judgement) -> tuple[str, str]:
    standing = view.audit.standing(judgement)
    state = standing.decision.decision if standing and not standing.lapsed else judgement.verdict
    return state, view.group_name(view.group_of(judgement.rule))


def _headline(view: View, j: Judgement) -> list[str]:
    """A Korean reader knows a pole by its ending. In English the guy's number shows that the first word is a pole's."""
    at = j.subject
    place = [place_name(at, view.lang)] if view.lang == "ko" else [view.pole_of(at), view.guy_of(at)]
    return [*place, j.rule.clause, j.rule.title(view.lang)]


def headlines(view: View, judgements: Sequence[Judgement]) -> list[str]:
    return aligned([_headline(view, j) for j in judgements])


def _action(view: View, action: Action, terminal: Terminal) -> Iterator[str]:
    leading, cases = action.leading, action.cause.cases
    headline = _headline(view, leading) if len(cases) == 1 else [action.extent, action.clauses, action.title]
    yield "  " + terminal.paint(printable("  ".join(filter(None, headline))), "bold")
    if len(cases) > 1:
        yield from terminal.paragraph(", ".join(place for _, place in action.places), 4)
    if action.caveat:
        yield from terminal.paragraph(action.caveat, 4, "dim")
    for statement, lines in action.statements():
        yield from terminal.paragraph(statement, 4)
        yield from ("    " + printable(line) for line in lines)  # a formula is never broken
    yield from _outlook(view, action.remedies(), action.decision, terminal)
    reviews = [j for case in cases for j in case if j.verdict is REVIEW]
    if found_at := " · ".join(filter(None, (action.location, _decided_by(view, reviews)))):
        yield from terminal.paragraph(found_at, 4, "dim")


def _decided_by(view: View, reviews: Sequence[Judgement]) -> str:
    """What `decide` takes for these reviews: their ids, or the rule if they are many and it has no others."""
    rules = {j.rule for j in reviews}
    are_many = len(reviews) > _IDS_LISTED and len(rules) == 1 and not view.all
    if are_many and view.audit.counts(rules.__contains__)[REVIEW] == len(reviews):
        return f"--rule {reviews[0].rule.id}"
    return " ".join(j.id for j in reviews)


def _outlook(view: View, remedies: list[str], decision: str, terminal: Terminal) -> Iterator[str]:
    for remedy in remedies:
        yield from terminal.paragraph(f"→ {remedy}", 4)
    if decision:
        yield from terminal.paragraph(f"{view.say('terms.decision')}: {decision}", 4, "bold")


def explanation(view: View, judgements: Sequence[Judgement], terminal: Terminal) -> Iterator[str]:
    """The full working: the requirement, each input with its origin, and every step."""
    for index, judgement in enumerate(judgements):
        shown, rule = working(judgement), judgement.rule
        yield from ([""] if index else [])
        verdict = terminal.paint(f"■ {view.verdict_name(judgement.verdict)}", judgement.verdict)
        yield f"{verdict}  {terminal.paint(headlines(view, [judgement])[0], 'bold')}  [{printable(judgement.id)}]"
        yield from terminal.paragraph(rule.requirement(view.lang), 4, "dim")
        yield from terminal.paragraph(view.message(judgement), 4)
        rows = [
            [i.symbol, i.name(view.lang), i.shown(view.lang), view.origins.text(judgement, i)] for i in shown.inputs
        ]
        yield from ("      " + line for line in aligned(rows))
        yield from _steps(view, shown.steps)
        if judgement.grounds.cautious:
            yield f"    {terminal.paint(view.say('terms.cautious'), 'bold')}"
            yield from _steps(view, working(judgement, Reading.CAUTIOUS).steps_unlike(shown))
        for line in view.governing(judgement, shown):
            if any(sign in line for sign in "<>≤≥"):
                yield "    " + terminal.paint(f"∴ {printable(line)}", "bold")
        yield from _outlook(view, view.remedies(judgement), view.decision(judgement), terminal)


def _steps(view: View, steps: Sequence[Step]) -> Iterator[str]:
    for step in steps:
        yield f"    {step.name(view.lang)} [{cited(step.reference, view.lang)}]"
        yield f"      {step.line()}"
