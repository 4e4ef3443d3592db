"""This binds what a person has confirmed to this revision's tables. It goes by words, and never by position."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from kr_validator.schedule.extract.planes import Plane, words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.layout import Choice, Layout, TableChoice

C = TypeVar("C", bound=Choice)
Key = tuple[str, ...]
_ENOUGH = 0.5
_ENOUGH_OF_A_ROW = 0.6
_NEW_HEADINGS_ALLOWED = 3


def key_of(choice: Choice) -> Key:
    """A row is known by its words in any order, so that columns may move."""
    return ("row", *sorted(choice.words.split())) if choice.kind == "row" else choice.subject


@dataclass(frozen=True)
class Taken:
    """These are the confirmed choices for one table, or for what stands outside all tables."""

    choices: Mapping[Key, Choice] = field(default_factory=dict)
    table: TableChoice | None = None
    """This is the choice on the table itself, if that is confirmed."""
    source: TableChoice | None = None

    def of(self, like: C) -> C | None:
        found = self.choices.get(key_of(like))
        return found if isinstance(found, type(like)) else None

    def all_of(self, kind: type[C]) -> list[C]:
        return [one for one in self.choices.values() if isinstance(one, kind)]

    def over(self, proposal: C, *keys: str) -> C:
        """Gives the confirmed choice in place of a proposal, if there is one. `keys` are those that it may overrule."""
        found = self.of(proposal)
        return proposal if found is None else in_place_of(proposal, found, *keys)


def taken_from(choices: Iterable[Choice]) -> dict[Key, Choice]:
    return {key_of(one): one for one in choices if one.basis == "confirmed"}


def in_place_of(proposal: C, confirmed: C, *keys: str) -> C:
    differing = [pair for key in keys for pair in _differences(key, getattr(proposal, key), getattr(confirmed, key))]
    overrules = "; ".join(differing) if proposal.basis == "sure" else ""
    own = {"text": proposal.words} if proposal.kind == "row" else {}
    return confirmed.but(
        at=proposal.at, rests_on=proposal.rests_on, overrules=overrules, why="", alternatives=(), **own
    )


def _differences(key: str, ours: object, theirs: object) -> Iterator[str]:
    if isinstance(ours, dict) and ours != theirs:
        yield from [f"{name}={value}" for name, value in ours.items()] or ["aside"]
    elif (ours or None) != (theirs or None) and (ours or key != "unit"):
        yield f"{key}={ours or ''}"


def _bare(words: Iterable[str]) -> set[str]:
    return {"".join(word.split()) for word in words} - {""}


def _share(wanted: set[str], present: set[str]) -> float:
    shared = len(wanted & present)
    if not wanted or shared < _ENOUGH * len(wanted):
        return 0
    return shared / len(wanted | present) + shared / len(wanted)


def _likeness(given: TableChoice, table: Table) -> float:
    """Gives up to 2. At least `_ENOUGH` of the given headings must be there."""
    pairs = (
        (_bare(column.heading for column in given.columns), _bare(one.text for one in table.headings.values())),
        (_bare(given.heading_words.split(" | ")), _bare(table.choice.heading_words.split(" | "))),
    )
    return max(_share(wanted, there) for wanted, there in pairs)


def bound(tables: Sequence[Table], layout: Layout) -> list[Taken]:
    """Each table takes the choices of the given table that is most like it, and its role only if that is mutual."""
    pairs = [
        (at, place, _likeness(given, table))
        for at, table in enumerate(tables)
        for place, given in enumerate(layout.tables)
    ]

    def rank(pair: tuple[int, int, float]) -> tuple[float, bool, float]:
        at, place, likeness = pair
        return -round(likeness * 2), layout.tables[place].sheet != tables[at].choice.sheet, -likeness

    ranked = sorted((pair for pair in pairs if pair[2]), key=rank)
    own: dict[int, int] = {}
    for at, place, _ in ranked:
        if at not in own and place not in own.values():
            own[at] = place
    nearest = {at: place for at, place, _ in reversed(ranked)}
    return [
        _taken(layout.tables[own.get(at, nearest[at])], table, is_its_own=at in own) if at in nearest else Taken()
        for at, table in enumerate(tables)
    ]


def _taken(given: TableChoice, table: Table, *, is_its_own: bool) -> Taken:
    is_confirmed = is_its_own and given.basis == "confirmed" and _still_holds(given, table)
    return Taken(taken_from(given.within()), given if is_confirmed else None, given)


def _still_holds(given: TableChoice, table: Table) -> bool:
    """A table that was set aside stays so only while its first row is there, lest a new sheet take its place."""
    if given.role in ("schedule", "types") or not given.rests_on or given.sheet == table.choice.sheet:
        return True
    return any(sorted(table.row_words(row).split()) == sorted(given.rests_on[0].split()) for row in table.rows)


def heading_row(sheet: Plane, given: TableChoice) -> list[int]:
    """Gives the rows of a sheet in which the heading of a confirmed table may start."""
    words = given.heading_words.split(" | ")
    wanted = _bare(words[:1] if given.view in ("across", "cards") else words)

    def is_it(row: int) -> bool:
        there = _bare(words_in(value) for value in sheet.row(row).values() if type(value) is str or len(wanted) > 2)
        if given.view == "cards":
            return any(word in text for word in wanted for text in there)
        width = len(wanted) if given.view == "across" else max(len(wanted), len(there) - _NEW_HEADINGS_ALLOWED)
        return len(wanted & there) >= _ENOUGH_OF_A_ROW * width

    if not wanted:
        return []
    return [row for row in sheet.rows if type(next(iter(sheet.row(row).values()), 0)) is str and is_it(row)]
