"""The columns of one table tell about each other, and so each one's meaning is looked at again."""

import math
import re
from collections.abc import Mapping

from kr_validator.schedule.extract.cell_grammar import FORCES, SIDEWAYS_FORCE
from kr_validator.schedule.guess.draft import Draft, in_doubt, set_aside
from kr_validator.schedule.guess.heading_words import heading_pattern, listed
from kr_validator.schedule.guess.tracks import track_in
from kr_validator.schedule.layout import ASIDE, ColumnChoice
from kr_validator.schedule.vocabulary import pattern

_OF_A_GUY = ("leg.", "anchor.", "crossing.", "bolt.", "load.", "guy.shape", "guy.existing", "guy.type", "guy.id")
_SHOW_A_GUY = ("leg.material", "guy.shape", "guy.type")
_SAID_ONCE = ("pole.id", "pole.chainage", "pole.height_m", "guy.id", "leg.height_m", "leg.count", "anchor.depth_m")
_LEAST_COUNTS = ("leg.angle_deg", "leg.lead_m")
_FEW_POLES, _MOST_TRACKS = 4, 3
_SHORTEST_SHARE = 0.95
"""A guy's length is too short if it is less than this share of what its height and its slope give."""


def among_siblings(draft: Draft) -> Draft:
    for stage in (
        _with_a_pole_column,
        _with_sides,
        _with_numbered_legs,
        _with_tracks_or_legs,
        _without_a_lone_track,
        _with_a_track_column,
        _without_the_poles_own,
        _with_counts,
        _without_rivals,
        _with_a_slope_at_need,
    ):
        draft = stage(draft)
    return draft


def _with_a_pole_column(draft: Draft) -> Draft:
    """Where no heading says so, the poles are in the first column whose cells look like their numbers."""
    if draft.table.having("pole.id") or len(draft.table.having(*_SHOW_A_GUY, *_LEAST_COUNTS)) < 2:
        return draft
    for at, column in draft.open().items():
        texts = draft.contents.texts(at)
        if (
            texts
            and all(pattern("a_kilometre_and_a_number").search(text) for text in texts)
            and not column.means.startswith("guy.")
        ):
            return draft.with_columns({at: set_aside(column, "unknown_column").but(means="pole.id")})
    return draft


def _with_sides(draft: Draft) -> Draft:
    """Tells apart tables that stand side by side, and the columns of a pole's first and second guy."""
    groups = [side for side in dict.fromkeys(words.side for words in draft.words.values()) if side]
    sides = _sides_of(draft, groups)
    if _are_legs(draft, groups, sides):
        own = {at: column for at, column in draft.open("leg.", "load.").items() if at in sides}
        return draft.with_columns(
            {at: in_doubt(x.but(leg=("upper", "lower")[sides[at] - 1]), "legs") for at, x in own.items()}
        )
    apart = draft.table.having(*_SHOW_A_GUY, "pole.id") if len(groups) > 1 else draft.table.having(*_SHOW_A_GUY)
    if len({sides.get(at) for at in apart} - {None, 0}) < 2 or draft.table.choice.view != "rows":
        return draft
    placed = draft.with_each(lambda at, x: x.but(side=sides.get(at, 0), track=_track_of(draft, at, x)))
    return placed if draft.taken.table else placed.but(view="side_by_side")


def _sides_of(draft: Draft, groups: list[str]) -> dict[int, int]:
    """A column's side goes by the group that it stands under, or else by the column of poles before it."""
    ids = [at for at, x in draft.columns.items() if x.means == "pole.id" and x.basis != "guess"]
    if len(groups) < 2 and len(ids) > 1:
        return {at: sum(at >= start for start in ids) for at in draft.columns}
    return {at: groups.index(words.side) + 1 for at, words in draft.words.items() if words.side}


def _are_legs(draft: Draft, groups: list[str], sides: Mapping[int, int]) -> bool:
    """Two numbered groups are the legs of one guy, unless each has a shape of its own."""
    shaped = {sides[at] for at in draft.table.having("guy.shape", "guy.type") if at in sides}
    return len(groups) == 2 and all(group.isdigit() for group in groups) and len(shaped) < 2


def _track_of(draft: Draft, at: int, column: ColumnChoice) -> str:
    return track_in(draft.words[at].side) if column.means == "pole.id" else ""


def _with_numbered_legs(draft: Draft) -> Draft:
    """Two columns of a leg's field that are numbered 1 and 2 are the upper leg's and the lower's."""
    own = {
        (x.means, draft.words[at].side, draft.words[at].text): at for at, x in draft.open("leg.").items() if not x.leg
    }
    pairs = [
        (at, own[means, side, text.replace("1", "2")])
        for (means, side, text), at in own.items()
        if re.findall(r"\d", text) == ["1"] and (means, side, text.replace("1", "2")) in own
    ]
    legs = {at: leg for pair in pairs for at, leg in zip(pair, ("upper", "lower"), strict=True)}
    return draft.with_columns({at: in_doubt(draft.columns[at].but(leg=leg), "legs") for at, leg in legs.items()})


def guyed_rows(draft: Draft) -> set[int] | None:
    """Gives the rows that plainly are of a guy, or `None` if no column shows that."""
    showing = [at for at in draft.table.having(*_SHOW_A_GUY, "guy.id") if draft.contents.written(at)]
    headed = [
        at
        for at in showing
        if heading_pattern("guy").search(draft.words[at].text) or draft.columns[at].basis != "guess"
    ]
    plain = headed or [at for at in showing if draft.columns[at].doubt != "whose"] or showing
    return set().union(*map(draft.contents.filled, plain)) if plain else None


def _without_the_poles_own(draft: Draft) -> Draft:
    """What is filled in for poles that have no guy is not about guys."""
    guyed, ids = guyed_rows(draft), draft.table.having("pole.id")
    if guyed is None or not ids:
        return draft
    numbered = {row for at in ids for rows in draft.contents.written(at).values() for row in rows}
    unguyed = numbered - guyed
    everywhere = {at for at in draft.open() if unguyed and 2 * len(draft.contents.filled(at) & unguyed) > len(unguyed)}
    has_a_pull_of_its_own = any(
        at not in everywhere and draft.contents.written(at) for at in draft.table.having(*FORCES)
    )

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        is_headed = bool(heading_pattern("guy").search(draft.words[at].text))
        if column.means == SIDEWAYS_FORCE and len(unguyed) > _FEW_POLES and not is_headed:
            return set_aside(column, "force")
        if column.means in FORCES:
            return (
                set_aside(column, "force")
                if has_a_pull_of_its_own and len(unguyed) > _FEW_POLES and not is_headed
                else column
            )
        if column.means == "guy.existing" and not is_headed:
            return set_aside(column, "whose", "change")
        is_a_guys = column.means.startswith(_OF_A_GUY) or column.use == "quantity" or column.doubt == "unknown_columns"
        is_plainly = column.basis == "sure" and (is_headed or len(unguyed) <= _FEW_POLES)
        return set_aside(column, "other_things") if is_a_guys and not is_plainly else column

    return draft.with_columns({at: settled(at, draft.columns[at]) for at in everywhere})


def _with_counts(draft: Draft) -> Draft:
    """A count multiplies a strength only if its heading says that it is the leg's. Beside a tension it counts wires."""

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        leg, is_listed = _leg_of(draft, at), bool(listed(draft.table.headings[at].levels))
        if leg and is_listed and heading_pattern("of_a_leg").search(draft.words[at].text):
            return column.but(means="leg.count", use=None, leg=leg, basis="sure", doubt="", alternatives=())
        if column.means == ASIDE and at - 1 in draft.table.having("leg.material") and not has_only_ones(draft, at):
            return in_doubt(column, "count", "means=leg.count")
        if column.means == ASIDE or column.doubt not in ("count", "misfit"):
            return column
        if has_only_ones(draft, at):
            return column.but(basis="sure", doubt="", alternatives=()) if is_listed else column
        neighbours = [draft.columns[near].means for near in (at - 1, at + 1) if near in draft.columns]
        neighbours += [x.means for x in draft.columns.values() if pattern("for_each_wire").search(x.heading)]
        if any(means.startswith("load.") for means in neighbours) and not heading_pattern("guy").search(
            draft.words[at].text
        ):
            return column.but(means="load.count", alternatives=("means=leg.count", "means=aside"))
        return set_aside(column, "count", "quantity")

    counts = {at: x for at, x in draft.open().items() if x.means == "leg.count" or x.use == "quantity"}
    return draft.with_columns({at: settled(at, column) for at, column in counts.items()})


def _leg_of(draft: Draft, at: int) -> str | None:
    alike = (x for x, words in draft.words.items() if words.side == draft.words[at].side != "")
    legs = (draft.words[at].leg, *(draft.columns[x].leg for x in alike if draft.columns[x].doubt == "legs"))
    return next((leg for leg in legs if leg in ("upper", "lower")), None)


def has_only_ones(draft: Draft, at: int) -> bool:
    return all(not re.search(r"[2-9]|\d\d", text) for text in draft.contents.texts(at))


def _with_tracks_or_legs(draft: Draft) -> Draft:
    """The same two words name the tracks and a V's legs. They are the legs' if they stand after the guy's shape."""
    shapes = draft.table.having("guy.shape")

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        is_either = all(pattern("up_or_down").fullmatch(text) for text in draft.contents.texts(at) or ["?"])
        if not is_either or not heading_pattern("tracks_or_legs").fullmatch(draft.words[at].text):
            return column
        if shapes and at > shapes[0]:
            return in_doubt(column.but(means="leg.number", use=None), "whose", "means=aside")
        return set_aside(column.but(means="leg.number"), "whose", "track")

    return draft.with_each(settled)


def _without_a_lone_track(draft: Draft) -> Draft:
    """A column that names one line throughout tells no poles apart, if another gives their tracks."""
    counts = {at: len(draft.contents.texts(at)) for at in draft.table.used_as("track")}
    lone = [at for at in draft.open(ASIDE) if counts.get(at) == 1 < max(counts.values())]
    return draft.with_columns({at: draft.columns[at].but(use=None) for at in lone})


def _with_a_track_column(draft: Draft) -> Draft:
    """Where unguyed poles' numbers come twice, a column of a few texts that tells all rows apart is their track."""
    ids, guyed = draft.table.having("pole.id"), guyed_rows(draft)
    if len(ids) != 1 or guyed is None or draft.table.used_as("track"):
        return draft
    numbers = draft.contents.written(ids[0]).values()
    repeated = [rows for rows in numbers if len(rows) > 1]
    if sum(guyed.isdisjoint(rows) for rows in repeated) <= _FEW_POLES:
        return draft
    for at, column in draft.open(ASIDE, "remark.text").items():
        cells = draft.contents.cells[at]
        if not column.use and 1 < len(cells) <= _MOST_TRACKS:
            text_in = {row: text for text, rows in cells.items() for row in rows}
            if all(len({text_in.get(row) for row in rows} - {None}) == len(rows) for rows in repeated):
                return draft.with_columns({at: set_aside(column, "unknown_column", "track")})
    return draft


def _claim(column: ColumnChoice) -> tuple[object, ...]:
    return column.means, column.leg, column.side, column.former, column.measured_from == "slope"


def _without_rivals(draft: Draft) -> Draft:
    """Of two angles or leads the less favourable counts. Of any other two, the one with the plainer heading."""
    changed: dict[int, ColumnChoice] = {}
    claims: dict[object, dict[int, ColumnChoice]] = {}
    for at, column in draft.columns.items():
        if column.means in (*_SAID_ONCE, *_LEAST_COUNTS) and (
            draft.contents.written(at) or column.basis == "confirmed"
        ):
            claims.setdefault(_claim(column), {})[at] = column
    for rivals in (found for found in claims.values() if len(found) > 1):
        changed |= _settled_between(rivals)
    return draft.with_columns({at: x for at, x in changed.items() if draft.columns[at].basis != "confirmed"})


def _settled_between(rivals: Mapping[int, ColumnChoice]) -> dict[int, ColumnChoice]:
    first = min(rivals, key=lambda at: ("confirmed", "sure", "guess").index(rivals[at].basis))
    means = rivals[first].means

    def is_kept(at: int) -> bool:
        return at == first or means in _LEAST_COUNTS

    if means in ("pole.chainage", "guy.id"):  # nothing is worked out from these
        return {at: set_aside(column, "other_things") for at, column in rivals.items() if at != first}
    return {
        at: in_doubt(x, "rival", "means=aside") if is_kept(at) else set_aside(x, "rival") for at, x in rivals.items()
    }


def _with_a_slope_at_need(draft: Draft) -> Draft:
    """A guy's length, which may have slack in it, counts only if nothing else gives its lead or if it is too short."""
    slopes = {at: x for at, x in draft.open("leg.lead_m").items() if x.measured_from == "slope"}
    others = [at for at in draft.table.having(*_LEAST_COUNTS) if at not in slopes and draft.contents.written(at)]

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        is_needed = not others or any(_is_too_short(draft, row, at, others[0]) for row in draft.contents.filled(at))
        return in_doubt(column, "slope", f"means={ASIDE}") if is_needed else set_aside(column, "other_things")

    return draft.with_columns({at: settled(at, column) for at, column in slopes.items()})


def _is_too_short(draft: Draft, row: int, at: int, other: int) -> bool:
    heights, column = draft.table.having("leg.height_m"), draft.columns[other]
    length, given, height = (draft.figure(row, one) for one in (at, other, (heights or [at])[0]))
    if column.means == "leg.angle_deg":
        angle = 90 - given if column.measured_from == "ground" else given
        given = height * math.tan(math.radians(angle))
    return len(heights) == 1 and 0 < height < length < _SHORTEST_SHARE * math.hypot(height, given)
