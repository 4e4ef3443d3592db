"""What only the brief has: the list on its first page, and a line for each guy."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from kr_validator.audit.cover import Cover
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.explaining import message
from kr_validator.language.fields import value_name
from kr_validator.language.names import pole_name, type_name
from kr_validator.language.widths import line_count
from kr_validator.rendering.actions import Action, open_guesses, wanted
from kr_validator.rendering.as_read import LegAsRead, anchor_as_read, legs_as_read
from kr_validator.rendering.listings import notices
from kr_validator.rendering.places import place_name
from kr_validator.rendering.sections import Section, figures, held_up_briefly
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, MISSING, REVIEW, Verdict

_NAMED_ON_PAGE_ONE, _NAMED_OF_THE_REST, _REMEDIES_ON_PAGE_ONE = 12, 30, 3
# What an A4 page holds below the verdict, in lines and in the widths of a digit. The box for the opinion takes
# whatever is left, so a wider font only makes it smaller.
_LINES_ON_PAGE_ONE, _LINES_FOR_AN_OPINION = 32, 6
_PAGE_WIDTH, _COLUMN_WIDTHS = 98, (18, 20, 46)
_MOST_ENTRIES_WORKED = 15


class Request(NamedTuple):
    """A line of the first page."""

    number: str
    verdict: Verdict
    where: str
    check: str
    text: str


class GuyLine(NamedTuple):
    place: str
    kind: str
    legs: list[LegAsRead]
    anchor: str
    utilisation: str
    verdict: Verdict
    held_up_by: list[tuple[Verdict, str]]


def first_page(view: View, actions: Sequence[Action], cover: Cover) -> list[Request]:
    """Lists as many of the things to be mended as leave room for the opinion, and then all that is still open."""
    failures = [action for action in actions if view.audit.effect(action.leading) is FAIL]
    still_open = list(
        _still_open(view, [action for action in actions if view.audit.effect(action.leading) is not FAIL])
    )
    room: float = _LINES_ON_PAGE_ONE - max(line_count(cover.opinion, _PAGE_WIDTH) + 2, _LINES_FOR_AN_OPINION)
    room -= sum(1 + line_count(notice, _PAGE_WIDTH) for notice in notices(view)) + sum(map(_height, still_open))
    listed: list[Request] = []
    for number, (action, remedies) in enumerate(zip(failures, remedies_once(view, failures), strict=True), 1):
        request, rest = _to_mend(view, action, remedies, number), _the_rest(view, failures[number:])
        room -= _height(request)
        if listed and room < sum(map(_height, rest)):
            return [*listed, *_the_rest(view, failures[number - 1 :]), *still_open]
        listed.append(request)
    return [*listed, *still_open]


def _the_rest(view: View, failures: Sequence[Action]) -> list[Request]:
    """What has no room for a line of its own still has its poles named."""
    poles = {j.subject.ids[0] for action in failures for j, _ in action.places}
    places = [pole_name(pole.id, view.lang) for pole in view.audit.package.poles if pole.id in poles]
    named = some_of(view, [view.say("terms.project")] * (None in poles) + places, _NAMED_OF_THE_REST)
    more = view.say("report.request.more", count=f"{len(failures):,}", places=named)
    return [Request("…", FAIL, "", "", more)] if failures else []


def has_working(actions: Sequence[Action]) -> bool:
    """A long list gives each entry's figures alone, and leaves their working to the full report."""
    return len(actions) <= _MOST_ENTRIES_WORKED


def remedies_once(view: View, actions: Sequence[Action]) -> list[list[str]]:
    """A guy has one remedy for all its failures, so a later entry on the same guys refers to the first."""
    first: dict[Hashable, int] = {}
    said = []
    for number, action in enumerate(actions, 1):
        remedies = action.remedies()
        guys = frozenset(j.subject.whole for j, _ in action.places)
        earlier = first.setdefault((guys, tuple(remedies)), number)
        is_again = remedies and earlier < number
        said.append([view.say("report.request.as_above", number=earlier)] if is_again else remedies)
    return said


def _height(request: Request) -> float:
    """A line that names no place has that column's width for its text."""
    where, check, text = _COLUMN_WIDTHS
    widths = (where, check, text if request.where else where + text + (0 if request.check else check))
    return 0.3 + max(map(line_count, request[2:], widths))


def _to_mend(view: View, action: Action, remedies: list[str], number: int) -> Request:
    where = some_of(view, [place_name(j.subject, view.lang) for j, _ in action.places])
    if not remedies:
        remedies = [action.decision]
    elif not (action.cause.parts or view.audit.remedies.for_guy(action.leading).remedy):
        remedies = [" ".join((message(action.leading, view.lang), *remedies))]  # with no change to name, say the fault
    if len(remedies) > _REMEDIES_ON_PAGE_ONE + 1:
        remedies[_REMEDIES_ON_PAGE_ONE:] = [view.say("report.request.more_remedies")]
    return Request(str(number), FAIL, where, f"{action.clauses} {action.title}", "\n".join(remedies))


def _still_open(view: View, reviews: Sequence[Action]) -> Iterator[Request]:
    if guesses := open_guesses(view):
        confirm = view.say("report.request.confirm", count=f"{len(guesses):,}")
        yield Request("", MISSING, "", view.say("remedies.guesses"), confirm)
    asked = wanted(view)
    if absent := [one.name for one in asked if not one.is_noted]:
        yield Request("", MISSING, "", view.say("report.asks"), view.say("report.request.supply", names=absent))
    if noted := [one.name for one in asked if one.is_noted]:
        yield Request("", MISSING, "", view.say("report.noted"), view.say("report.request.noted", names=noted))
    undecided: Counter[str] = Counter()
    for action in reviews:
        undecided[action.title] += len(action.places)
    if undecided:
        checks = [view.say("report.request.review", check=name, count=f"{n:,}") for name, n in undecided.items()]
        yield Request("", REVIEW, "", view.say("report.reviews"), ", ".join(checks))


def some_of(view: View, places: Sequence[str], most: int = _NAMED_ON_PAGE_ONE) -> str:
    places = list(dict.fromkeys(places))
    named, others = ", ".join(places[:most]), len(places) - most
    return view.say("report.calc.and_others", name=named, count=f"{others:,}") if others > 0 else named


def guy_line(view: View, section: Section) -> GuyLine:
    at, lang, check = section.subject, view.lang, section.governing
    assert isinstance(at, AtGuy)
    guy = at.guy
    kind = (guy.type and type_name(guy.type, lang), guy.shape and value_name("guy.shape", guy.shape, lang))
    is_known = check and (check.verdict is FAIL or not section.lacks_figures)
    return GuyLine(
        place_name(at, lang),
        " ".join(filter(None, kind)),
        legs_as_read(guy, lang),
        anchor_as_read(guy, lang),
        figures(check)[2] if is_known else "–",
        section.verdict,
        held_up_briefly(view, section),
    )
