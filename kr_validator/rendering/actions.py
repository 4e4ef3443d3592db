"""What a person must act on, as every report words it: values to be supplied, and causes to be fixed or decided."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from kr_validator.audit.answers import Answer
from kr_validator.audit.asks import Ask, Tightest, tightest_of
from kr_validator.audit.bearing import TypeBearing, slack_of
from kr_validator.audit.bounds import PRESSURE, WIND, are_outright
from kr_validator.audit.causes import Cause, causes_of
from kr_validator.audit.remedies import Remedy, utilisation_of
from kr_validator.audit.what_if import leaves_out_the_wind
from kr_validator.design.subjects import AtGuy, Subject
from kr_validator.design.words import folded
from kr_validator.engine.explaining import message
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import field_name
from kr_validator.language.figures import figure, ratio, telling_digits, with_unit
from kr_validator.language.names import type_name
from kr_validator.language.wording import Message
from kr_validator.rendering.origins import deciding
from kr_validator.rendering.places import are_every_guy, place_name
from kr_validator.rendering.view import View
from kr_validator.rendering.what_if_text import conditions, on_the_safe_side, stated_figures, type_in_words
from kr_validator.schedule.account import SheetAccount
from kr_validator.schedule.supplement.offers import Offer, Offers
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, MISSING, PASS

_POLES_NAMED = 4
_TYPES_LISTED = 20
_ON_EVERY_PAGE, _MOST_QUOTED = ("schedule.aside.title", "schedule.aside.total"), 5


class Wanted(NamedTuple):
    """A field that the package leaves open."""

    name: str
    extent: str
    clauses: str
    where: str
    holds_if: str
    """The tightest bound on it, and where."""
    is_noted: bool
    """A note of the schedule seems to give it, so it is for the auditor to confirm and not for the designer."""


def wanted(view: View) -> list[Wanted]:
    offers = Offers(view.audit.submission.design)
    return [_wanted(view, ask, offers.on(ask.field)) for ask in view.audit.asks]


def _wanted(view: View, ask: Ask, offer: Offer | None) -> Wanted:
    kind, count = ("guys", len(ask.guys)) if ask.guys else ("poles", len(ask.poles))
    extent = view.say(f"report.ask.{kind}", count=f"{count:,}") if count else view.say("terms.project")
    where = list(ask.poles) if len(ask.poles) <= _POLES_NAMED else []
    if len(ask.paths) == 1:
        where.append(view.origins.place(next(iter(ask.paths))))
    if offer:
        where.append(view.say("report.ask.noted", place=offer.place or view.say("report.remarks")))
    tightest = tightest_of(ask, view.audit.what_if)
    name, bound = field_name(ask.field, view.lang), tightest_said(view, tightest) if tightest else ""
    return Wanted(name, extent, ", ".join(ask.clauses), ", ".join(filter(None, where)), bound, bool(offer))


def tightest_said(view: View, tightest: Tightest) -> str:
    judgement = tightest.judgement
    place = place_name(judgement.subject, view.lang)
    place += "" if leaves_out_the_wind(judgement) else f", {judgement.rule.title(view.lang)}"
    key = "remedies.ask.tightest" if are_outright(tightest.bounds) else "remedies.ask.bears"
    said = view.say(key, bounds=conditions(tightest.bounds, view.lang), place=place)
    return view.say("remedies.ask.unbounded", tightest=said, count=tightest.unbounded) if tightest.unbounded else said


class WindRow(NamedTuple):
    """A type of guy, and the most wind on the pole that it bears."""

    guys: str
    extent: str
    wind: str
    pressure: str
    governing: str


def winds_borne(view: View) -> list[WindRow]:
    """Where the wind on the pole is absent or left out. Unless all is asked for, only the tightest types have a row."""
    bearings = view.bearings
    if not any(one.bounds for one in bearings):  # as where the poles' heights are absent too
        return []
    listed = bearings if view.all or view.full or len(bearings) <= _TYPES_LISTED + 1 else bearings[:_TYPES_LISTED]
    rows = [_wind_row(view, bearing) for bearing in listed]
    if others := bearings[len(listed) :]:
        count = sum(one.count_of_guys for one in others)
        rows.append(WindRow(view.say("remedies.borne.others", count=f"{len(others):,}"), f"{count:,}", "", "", ""))
    return rows


def _wind_row(view: View, bearing: TypeBearing) -> WindRow:
    figures = {bound.field: on_the_safe_side(bound) for bound in bearing.bounds}
    check = view.check_of(bearing.governing) if bearing.governing else ""
    notes = [f"{place_name(bearing.tightest, view.lang)} {check}".rstrip()]
    if assumed := [bound for bound in bearing.bounds if bound.field not in (WIND, PRESSURE)]:
        notes.append(view.say("remedies.borne.assuming", bounds=conditions(assumed, view.lang)))
    if not are_outright(bearing.bounds):
        notes.append(view.say("remedies.borne.too_light"))
    if bearing.bounds and bearing.unchecked:
        notes.append(view.say("remedies.borne.unchecked", clauses=bearing.unchecked))
    fails = bearing.governing is not None and bearing.governing.verdict is FAIL
    wind = figures.get(WIND, view.verdict_name(FAIL) if fails else view.say("remedies.borne.nothing"))
    name, count = type_in_words(bearing.type, view.lang), f"{bearing.count_of_guys:,}"
    return WindRow(name, count, wind, figures.get(PRESSURE, ""), "; ".join(notes))


def open_guesses(view: View) -> list[Judgement]:
    """They are listed whatever clause is asked for, since any finding may rest on one."""
    return [j for j in view.audit.judgements if j.rule.id == "reading" and j.verdict is MISSING]


class Action:
    """One cause, with every place that shows it."""

    def __init__(self, view: View, cause: Cause) -> None:
        self._view, self.cause = view, cause
        self.leading = cause.leading
        self.findings = sorted(cause.findings, key=lambda j: j is not self.leading)
        self.decision = view.decision(self.leading)

    @property
    def title(self) -> str:
        if self.cause.parts:
            return self._view.say(f"remedies.calm.title.{self.leading.verdict}")
        return self.leading.rule.title(self._view.lang)

    @property
    def clauses(self) -> str:
        return ", ".join(dict.fromkeys(cause.leading.rule.clause for cause in self.cause.parts or [self.cause]))

    def place(self, judgement: Judgement) -> str:
        return place_name(judgement.subject, self._view.lang)

    @cached_property
    def places(self) -> list[tuple[Judgement, str]]:
        """Where the wind is the one cause, a guy is named once, however many of its parts it tells on."""
        cause = self.cause
        if cause.parts:
            guys = {case[0].subject.whole: case[0] for case in reversed(cause.cases)}
            return [(guys[at], place_name(at, self._view.lang)) for at in sorted(guys, key=_position)]
        is_rated = cause.figures_differ and any(j.outcome.unit in FORCE_UNITS for j in self.findings)
        return [
            (case[0], self.place(case[0]) + (f" ({ratio(max(map(utilisation_of, case)))})" if is_rated else ""))
            for case in cause.cases
        ]

    @property
    def is_of_every_guy(self) -> bool:
        """Places that each have a figure of their own are always listed."""
        places = [j.subject for j, _ in self.places]
        return not self.cause.figures_differ and are_every_guy(places, self._view.audit.package)

    @property
    def extent(self) -> str:
        """Of a cause that shows in several places."""
        count, name = f"{len(self.places):,}", self.cause.type
        if name is None:
            return self._view.say("remedies.places", count=count)
        return self._view.say("remedies.places_of_type", count=count, type=type_name(name, self._view.lang))

    @property
    def caveat(self) -> str:
        is_needed = self.cause.figures_differ and not self.cause.parts
        return self._view.say("remedies.worst_place", place=self.place(self.leading)) if is_needed else ""

    def statements(self, with_figures: bool = True) -> Iterator[tuple[str, list[str]]]:
        """What each finding says, and its governing calculation."""
        view = self._view
        if self.cause.parts:
            yield view.say(f"remedies.calm.about.{self.leading.verdict}"), []
            yield from (Action(view, part)._of_the_wind(with_figures) for part in self.cause.parts)
            return
        for j in self.findings:
            heading = "" if j is self.leading else f"[{j.rule.clause} {j.rule.title(view.lang)}] "
            yield heading + self._message(j), view.governing(j, view.working(j)) if with_figures else []

    def _message(self, judgement: Judgement) -> str:
        """Guys that leave out the wind are one entry, though each bears its own."""
        view, cases = self._view, self.cause.cases
        if len(cases) == 1 or not leaves_out_the_wind(judgement):
            return view.message(judgement)
        bounds = {case[0]: found for case in cases if (found := view.audit.what_if.bounds(case[0]))}
        if not bounds:
            return view.message(judgement)
        least = min(bounds, key=lambda j: slack_of(bounds[j]))
        said = tightest_said(view, Tightest(least, bounds[least], len(cases) - len(bounds)))
        return f"{message(judgement, view.lang)} {said}"

    def _of_the_wind(self, with_figures: bool) -> tuple[str, list[str]]:
        """One line of the entry on the wind: these places, and their figure with it and without."""
        view = self._view
        j = max((j for j in self.findings if j.outcome.unit), key=utilisation_of, default=self.leading)
        calm, places = view.audit.what_if.calm(j), self._named([self.place(case[0]) for case in self.cause.cases])
        assert calm is not None
        if j.verdict is not FAIL:
            return view.say("remedies.calm.line.review", places=places, **stated_figures(j, calm)), []
        demand, capacity = j.outcome.demand or 0, j.outcome.capacity or 0
        figures = {"demand": demand, "capacity": capacity, "calm": calm.governing.demand or 0}
        digits = max(telling_digits(figures[name], capacity) for name in ("demand", "calm"))
        said = {name: with_unit(figure(x, digits), j.outcome.unit) for name, x in figures.items()}
        check = f"{j.rule.clause} {j.rule.title(view.lang)}"
        line = view.say("remedies.calm.line.fail", places=places, check=check, **said)
        return line, view.governing(j, view.working(j)) if with_figures else []

    def _named(self, places: list[str]) -> str:
        if self.cause.type and len(places) > 1:
            return self.extent
        if len(places) <= _POLES_NAMED:
            return ", ".join(places)
        return self._view.say("remedies.places.more", places=places[:1], count=f"{len(places) - 1:,}")

    @property
    def location(self) -> str:
        if self.cause.parts:
            return ""
        return self._view.origins.location(self.leading, deciding(self._view.working(self.leading)))

    def remedies(self) -> list[str]:
        """Each guy's one remedy, and why it leaves any of these findings. Guys that need the same are said together."""
        if self.leading.verdict is not FAIL:
            return []
        view, needs = self._view, self._needs()
        said = []
        for (_, obstacles), guys in needs.items():
            worst = max(filter(None, guys.values()), key=lambda remedy: remedy.utilisation or 0, default=None)
            text = " ".join([*([worst.sentence(view.lang)] if worst else []), *obstacles])
            said.append(self._addressed(text, list(guys), is_for_all=len(needs) == 1, is_a_change=bool(worst)))
        return said

    def _needs(self) -> dict[tuple[str, tuple[str, ...]], dict[Subject, Remedy | None]]:
        """The guys by what is to be changed, and by what that leaves."""
        view = self._view
        findings: dict[Subject, list[Judgement]] = {}
        for case in self.cause.cases:
            findings.setdefault(case[0].subject.whole, []).extend(case)
        needs: dict[tuple[str, tuple[str, ...]], dict[Subject, Remedy | None]] = {}
        keys: dict[tuple[Judgement, ...], tuple[Remedy | None, tuple[str, tuple[str, ...]]]] = {}
        for at, own in findings.items():
            if (originals := tuple(j.original for j in own)) not in keys:
                found = view.audit.remedies.for_guy(own[0])
                remedy = None if all(map(found.leaves, own)) else found.remedy
                left = list(dict.fromkeys(one for j in own for one in found.leaves(j)))
                obstacles = view.left_over(left) if remedy else dict.fromkeys(map(view.obstacle, left))
                keys[originals] = remedy, (remedy.changes(view.lang) if remedy else "", tuple(obstacles))
            remedy, key = keys[originals]
            needs.setdefault(key, {})[at] = remedy
        return needs

    def _addressed(self, text: str, guys: list[Subject], *, is_for_all: bool, is_a_change: bool) -> str:
        view, types = self._view, {at.guy.type if isinstance(at, AtGuy) else None for at in guys}
        name = types.pop() if len(types) == 1 else None
        if name and is_a_change and 1 < len(guys) == view.audit.guys_of_type[name]:
            return view.say("remedies.of_type", type=type_name(name, view.lang), count=len(guys), remedy=text)
        places = [] if is_for_all else [place_name(at, view.lang) for at in guys]
        return view.say("remedies.of_places", places=places, remedy=text) if places else text


def _position(at: Subject) -> tuple[int, int]:
    return getattr(at, "pole_index", -1), getattr(at, "guy_index", -1)


def type_remedy(view: View, cause: Cause) -> str:
    """For the JSON report: the smallest change to a type that mends one cause on all its guys."""
    if cause.type is None or (remedy := cause.type_remedy) is None:
        return ""
    count, name = len({case[0].subject.whole for case in cause.cases}), type_name(cause.type, view.lang)
    return view.say("remedies.of_type", type=name, count=count, remedy=remedy.sentence(view.lang))


def actions(view: View) -> list[Action]:
    """Worst first. What each guy needs is found in the package's order, while its trials are at hand."""
    for judgement in view.tracked(view.shown):
        if judgement.outcome.verdict is not PASS:
            view.audit.what_if.look_ahead(judgement)
            view.audit.remedies.find([judgement])
    return [Action(view, cause) for cause in causes_of(view.audit, view.remarkable)]


def answer_text(row: Answer) -> str:
    who = ", ".join(filter(None, (row.by, row.date, row.checked)))
    return f"{row.answer} ({who})" if who else row.answer


def answer_rows(view: View) -> list[list[str]]:
    """Place, check, the verdict now, and the designer's answer."""
    answered = ((j, row) for j in view.shown if (row := view.answer(j))) if view.answers else ()
    return [
        [
            *(place_name(j.subject, view.lang), f"{j.rule.clause} {j.rule.title(view.lang)}"),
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


def set_aside_lines(view: View, sheet: SheetAccount) -> list[str]:
    """A schedule of many pages repeats its titles and totals on each. Those are one line, with their rows."""
    kinds: dict[str, list[Message]] = {}
    for aside in sheet.set_aside:
        kinds.setdefault(aside.key, []).append(aside)
    lines = []
    for key, own in kinds.items():
        if key in _ON_EVERY_PAGE and len(own) > _MOST_QUOTED:
            rows = ", ".join(str(one.values["row"]) for one in own)
            lines.append(view.say(key, row=rows, text=f"{own[0].values['text']} …"))
        else:
            lines += [one.text(view.lang) for one in own]
    return lines
