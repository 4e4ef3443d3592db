"""The plain tables that the HTML report, the brief and the workbook all show."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import NamedTuple

from kr_validator.audit.decisions import Standing
from kr_validator.design.subjects import AtGuess, unescaped
from kr_validator.engine.explaining import is_a_part, message, part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import unit_of, value_name
from kr_validator.language.names import pole_name
from kr_validator.language.wording import spell
from kr_validator.rendering.actions import WindRow, answer_rows, gone_rows, open_guesses, wanted, winds_borne
from kr_validator.rendering.places import are_every_guy, place_name
from kr_validator.rendering.sections import is_of_remarks
from kr_validator.rendering.view import View
from kr_validator.rulebook import Rule
from kr_validator.rulebook.rule import FORCES
from kr_validator.schedule.describing import described, overruled
from kr_validator.schedule.supplement.supplied import Supplied, basis_line, supplied_values
from kr_validator.trace.outcome import REVIEW


class Listing(NamedTuple):
    """A table of text. One that has no rows is left out of a report."""

    name: str
    title: str
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]
    about: str = ""


def _listing(
    view: View, name: str, heads: Sequence[str], rows: Sequence[Sequence[str]], *, title: str = "", about: str = ""
) -> Listing:
    """Leaves out each column that is empty all the way down."""
    filled = [at for at in range(len(heads)) if any(row[at] for row in rows)]
    kept = [[row[at] for at in filled] for row in rows]
    return Listing(name, view.say(title or f"report.{name}"), [view.say(heads[at]) for at in filled], kept, about)


def tally(view: View, where: Callable[[Rule], bool] = lambda rule: True) -> dict[str, int]:
    """Counts the findings by verdict. A review that has been decided counts under its decision instead."""
    counts = dict[str, int](view.audit.counts(where).items())
    decided = Counter(
        (where(rule), standing.decision.decision)
        for standing in view.audit.standings
        if standing.status == "in_force" and (rule := _rule_of(view, standing))
    )
    rulings = {ruling: decided[True, ruling] for ruling in sorted({ruling for _, ruling in decided}, reverse=True)}
    counts[REVIEW] -= sum(rulings.values())
    return dict([*counts.items()][:3]) | rulings | counts


def tallies_by_group(view: View) -> list[tuple[str, dict[str, int]]]:
    """Counts the code's rules by their force, and then each added pack."""
    groups = [*FORCES, *view.audit.rulebook.packs]
    return [(view.group_name(g), tally(view, lambda rule: view.group_of(rule) == g)) for g in groups]  # noqa: B023


def records(view: View) -> list[Listing]:
    """Gives what people have written, decided and supplied, in the order in which reports show it."""
    return [remarks(view), decisions(view), *not_the_designers(view), answers(view), gone(view)]


def not_the_designers(view: View) -> list[Listing]:
    """Gives all that the verdict rests on and that the designer's file does not say."""
    return [supplied(view), confirmed(view)]


def confirmed(view: View) -> Listing:
    """Lists the layout's confirmed choices, first those that overrule a sure one."""
    layout, lang = view.audit.submission.layout, view.lang
    rows = [
        [
            choice.at or "–",
            " / ".join(filter(None, (getattr(choice, "column", ""), choice.words))),
            described(choice).text(lang),
            str(spell(overruled(choice), lang)),
            choice.by or view.say("report.confirmed.unnamed"),
        ]
        for choice in (layout.confirmed() if layout else ())
    ]
    heads = ("terms.location", *(f"report.confirmed.{name}" for name in ("what", "read_as", "overrules", "by")))
    return _listing(view, "confirmed", heads, rows)


def _rule_of(view: View, standing: Standing) -> Rule | None:
    return view.audit.rulebook.rules.get(standing.decision.finding.partition(":")[0])


def still_open(view: View) -> list[Listing]:
    """Gives what keeps findings from being worked out, and what the wind would have to be."""
    return [guesses(view), asks(view), winds(view)]


def guesses(view: View) -> Listing:
    rows = [[_cell_of_guess(j), view.message(j)] for j in open_guesses(view)]
    return _listing(view, "guesses", ("terms.location", "terms.finding"), rows, title="remedies.guesses")


def _cell_of_guess(judgement: Judgement) -> str:
    assert isinstance(judgement.subject, AtGuess)
    return judgement.subject.guess.cell or "–"


def winds(view: View) -> Listing:
    heads, about = [f"remedies.borne.{name}" for name in WindRow._fields], view.say("remedies.borne.about")
    return _listing(view, "borne", heads, winds_borne(view), title="remedies.borne", about=about)


def supplied(view: View) -> Listing:
    """Lists every value that did not come from the designer's file, with who gave it."""
    submission = view.audit.submission
    rows = [
        [
            one.title,
            f"{int(one.value):,}" if _is_a_whole_figure(one) else one.value,
            _reach(view, one),
            _giver(view, one),
            one.place,
        ]
        for one in supplied_values(submission.design, submission.supplement, view.lang)
    ]
    heads = ("supplement.question", "report.supplied.value", "supplement.applies", "supplement.by", "terms.location")
    return _listing(view, "supplied", heads, rows, about=view.say("report.supplied.about"))


def _is_a_whole_figure(one: Supplied) -> bool:
    return bool(unit_of(one.field)) and one.value.isdecimal()


def _reach(view: View, one: Supplied) -> str:
    key = "report.supplied.reach" if one.poles else "report.supplied.unused"
    return view.say(key, applies=one.applies, count=f"{len(one.poles):,}")


def _giver(view: View, one: Supplied) -> str:
    """That a question was the designer's does not show that the designer answered it."""
    return one.by or view.say("report.supplied.unnamed", who=view.say(f"supplement.who.{one.who}"))


def notices(view: View) -> list[str]:
    """Leads with the basis, since the verdict holds only on it."""
    return list(dict.fromkeys(filter(None, [basis_line(view.audit.submission.supplement, view.lang), *view.notices()])))


def asks(view: View) -> Listing:
    """Neighbours that have the same bound, as K, f and S₀ do, say it once."""
    rows, above = [], ""
    for one in wanted(view):
        bound = view.say("report.ask.as_above") if above and one.holds_if == above else one.holds_if
        rows.append([one.name, one.extent, one.clauses, " ".join(filter(None, (one.where, bound)))])
        above = one.holds_if
    return _listing(view, "asks", [f"report.ask.{name}" for name in ("name", "extent", "clauses", "note")], rows)


def remarks(view: View) -> Listing:
    """Lists what the designer wrote by pole. Poles that have the very same remarks share a row."""
    project, texts = view.audit.package.project, {}
    of_poles: dict[str, list[int]] = {"": [], **{pole.id: [] for pole in view.audit.package.poles}}
    for index, remark in enumerate(project.remarks):
        about = "" if remark.about == "note" else f"[{value_name('remark.about', remark.about, view.lang)}] "
        texts[index] = about + remark.text
        for pole in remark.poles or [""]:
            of_poles.setdefault(pole, []).append(index)
    groups: dict[tuple[str, ...], tuple[list[str], list[int]]] = {(): ([], [])}
    for pole, own in of_poles.items():
        for some in [own] if pole else [[index] for index in own]:
            poles, indices = groups.setdefault((*[""] * (not pole), *(texts[index] for index in some)), ([], []))
            poles.append(pole_name(pole, view.lang) if pole else view.say("terms.project"))
            indices += some
    rows = [
        [", ".join(dict.fromkeys(poles)), "\n".join(filter(None, said)), _cells_of_remarks(view, indices)]
        for said, (poles, indices) in groups.items()
        if said
    ]
    is_repeated = any(remark.cell and remark.poles[1:] for remark in project.remarks)
    about = view.say("report.remarks.first_cell") if is_repeated else ""
    return _listing(view, "remarks", ("terms.pole", "report.remark", "terms.location"), rows, about=about)


def _cells_of_remarks(view: View, indices: Sequence[int]) -> str:
    """Names a sheet once, before its cells."""
    remarks, cells = view.audit.package.project.remarks, dict[str, dict[str, None]]()
    for index in indices:
        sheet, mark, cell = (remarks[index].cell or view.origins.place(f"/project/remarks/{index}")).rpartition("!")
        cells.setdefault(sheet + mark, {})[cell] = None
    return "; ".join(sheet + ", ".join(own) for sheet, own in cells.items())


def decisions(view: View) -> Listing:
    """Gives one row to the decisions on one check that were made alike and stand alike."""
    groups: dict[Hashable, list[Standing]] = {}
    for standing in view.audit.standings:
        groups.setdefault((standing.decision.finding.partition(":")[0], view.standing(standing)), []).append(standing)
    rules = {_rule_of(view, alike[0]) for alike in groups.values()}
    found = {j.id: j for j in view.audit.judgements if j.rule in rules} if rules else {}
    rows = [
        [
            _places(view, alike, found),
            _decided_on(view, alike, found),
            view.standing(alike[0]),
        ]
        for alike in groups.values()
    ]
    return _listing(view, "decisions", ("report.where", "terms.check", "terms.decision"), rows)


def _places(view: View, alike: Sequence[Standing], found: Mapping[str, Judgement]) -> str:
    judgements = [found.get(standing.decision.finding) for standing in alike]
    if all(judgements) and are_every_guy((j.subject for j in judgements if j), view.audit.package):
        return view.say("report.every_guy")
    return ", ".join(dict.fromkeys(_place(view, *pair) for pair in zip(alike, judgements, strict=True)))


def _place(view: View, standing: Standing, judgement: Judgement | None) -> str:
    """A finding that has gone is named from its id."""
    if judgement:
        return place_name(judgement.subject, view.lang)
    _, pole, guy, part, *_ = *unescaped(standing.decision.finding), "", "", ""
    words = (pole and pole_name(pole, view.lang), guy, part_name(part, view.lang) if is_a_part(part) else "")
    return " ".join(filter(None, words)) or view.say("terms.project")


def _decided_on(view: View, alike: Sequence[Standing], found: Mapping[str, Judgement]) -> str:
    """Gives the check, with what it said if that was the same at each place. Remarks have a table of their own.

    A decision in force is on the finding as it stands, which can be said in the report's own language.
    """
    first, rule = alike[0], _rule_of(view, alike[0])
    check = f"{rule.clause} {rule.title(view.lang)}".strip() if rule else first.decision.finding.partition(":")[0]
    if first.status != "in_force":
        said = {standing.decision.message for standing in alike}
    elif is_of_remarks(found[first.decision.finding]):
        return check
    else:
        said = {message(found[standing.decision.finding], view.lang) for standing in alike}
    return f"{check}\n{said.pop()}" if len(said) == 1 else check


def answers(view: View) -> Listing:
    heads = ("report.where", "terms.check", "audit.diff.new", "report.answer")
    return _listing(view, "answers", heads, answer_rows(view))


def gone(view: View) -> Listing:
    heads = ("terms.pole", "terms.guy", "terms.clause", "audit.diff.old", "report.answer")
    return _listing(view, "gone", heads, gone_rows(view))
