"""This decides which columns are about one load, which wire it is, and whether a force is a load or a total."""

import math
import re
from collections import Counter

from kr_validator.schedule.extract.cell_grammar import AGREEMENT, FORCES, SIDEWAYS_FORCE, TENSION
from kr_validator.schedule.extract.guy_additions import CATENARY
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.guess.draft import Draft, in_doubt, set_aside
from kr_validator.schedule.guess.heading_words import heading_pattern, without_units
from kr_validator.schedule.guess.tracks import track_in
from kr_validator.schedule.layout import ColumnChoice
from kr_validator.schedule.vocabulary import pattern, plain, vocabulary

_ANY = "*"
_A_TENSIONS_SYMBOL = re.compile(r"(?<![A-Za-z+·,])T[a-z]?(?![A-Za-z+·,])")
_LEAST_OF_A_SUM, _MOST_OF_ONE_PART = 0.85, 1.15
_FEWEST_SUMS, _ROWS_ADDED_UP = 3, 200


def with_loads(draft: Draft) -> Draft:
    for stage in (
        _with_the_only_force,
        _with_wind_as_a_force,
        _with_labels,
        _without_running_heights,
        _with_exact_sums,
        _with_totals,
        _with_pairs,
    ):
        draft = stage(draft)
    return draft


def _parts(draft: Draft) -> dict[int, ColumnChoice]:
    forces = {at: draft.columns[at] for at in draft.table.having(*FORCES)}
    return {at: column for at, column in forces.items() if column.force not in ("total", "wind")}


def _with_the_only_force(draft: Draft) -> Draft:
    """Where the guy's own tension is all that is given, taking it as the pull errs on the safe side."""
    own = [at for at, x in draft.open().items() if x.use == "tension"]
    if draft.table.having(*FORCES) or not own:
        return draft
    column = draft.columns[own[0]].but(basis="sure", means=TENSION, use=None, unit="")
    return draft.with_columns({own[0]: column.doubted("force", "means=aside")})


def _with_wind_as_a_force(draft: Draft) -> Draft:
    """A wind with no unit that stands beside a total is one of the forces in it."""
    has_a_total = any(column.force == "total" for column in draft.columns.values())
    winds = {at: x for at, x in draft.open("pole.wind_n_per_m").items() if has_a_total and not x.unit}
    return draft.with_columns(
        {at: x.but(means=SIDEWAYS_FORCE, force="wind", leg=draft.words[at].leg) for at, x in winds.items()}
    )


def _with_labels(draft: Draft) -> Draft:
    letters, lowest = vocabulary("headings")["letters"], {one.levels[-1] for one in draft.table.headings.values()}

    def labelled(at: int, column: ColumnChoice) -> ColumnChoice:
        if column.force in ("total", "wind"):
            return column
        again = re.search(r" #\d+$", column.heading)
        label = heading_pattern("of_any_load").sub("", heading_pattern("of_a_guy").sub("", draft.words[at].text))
        wire = phrase(_A_TENSIONS_SYMBOL.sub("", without_units(column.heading)), "wire").gives.get("wire")
        if (letter := draft.table.headings[at].levels[-1]) in letters and letters.keys() <= lowest:
            label = wire = letters[letter]
        has_pairs = any(type(x) is str and pattern("a_pair").search(x) for x in draft.contents.written(at))
        wire = "catenary" if isinstance(wire, tuple) and set(wire) == set(CATENARY) and not has_pairs else wire
        is_one_wire = isinstance(wire, str) and not pattern("and_others").search(letter)
        is_each = column.means in FORCES and pattern("for_each_wire").search(plain(column.heading))
        return column.but(
            load=label + ("" if column.side else track_in(draft.words[at].side) or (again[0].strip() if again else "")),
            wire=wire if is_one_wire else None,
            force="per_wire" if is_each else column.force,
        )

    return draft.with_each(labelled, "load.")


def _without_running_heights(draft: Draft) -> Draft:
    """A wire's height may be that at which it runs. It is taken only with its tension, or if it reaches the guy's."""
    doubtful = {at: x for at, x in draft.open("load.height_m").items() if x.doubt == "whose"}
    guys = [draft.contents.usual(at) for at in draft.table.having("leg.height_m")]
    is_reached = bool(guys) and any(draft.contents.usual(at) >= max(guys) for at in doubtful)
    groups = {draft.table.headings[at].levels[:-1] for at in _parts(draft)} - {()}

    def is_with_its_tension(at: int) -> bool:
        is_numbered = doubtful[at].load.isdigit() and any(x.load == doubtful[at].load for x in _parts(draft).values())
        return is_numbered or draft.table.headings[at].levels[:-1] in groups

    kept = {at: x.but(doubt="unlisted") for at, x in doubtful.items() if is_reached or is_with_its_tension(at)}
    return draft.with_columns({at: kept.get(at) or set_aside(x, "running") for at, x in doubtful.items()})


def _with_totals(draft: Draft) -> Draft:
    """A tension that names no wire, beside some that do, is their sum if it looks so, or a further load."""
    tensions = {at: x for at, x in _parts(draft).items() if x.means == TENSION and draft.contents.written(at)}
    named_ones = [at for at, column in tensions.items() if column.load and not column.load.startswith("#")]

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        alike = [x for x in named_ones if (tensions[x].leg, tensions[x].side) == (column.leg, column.side)]
        if at not in tensions or column.load or not alike:
            return column
        is_a_sum = _is_a_sum(draft, at, alike)
        return in_doubt(
            column.but(force="total" if is_a_sum else None), "force", "force=" if is_a_sum else "force=total"
        )

    return draft.with_each(settled, TENSION)


def _with_exact_sums(draft: Draft) -> Draft:
    """A force that names no wire, and in every row is the sum of two or more others, is their total."""
    forces = {at: draft.columns[at] for at in draft.table.having(*FORCES) if draft.contents.written(at)}

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        others = [x for x, one in forces.items() if x != at and _place_of(one) == _place_of(column)]
        parts = [x for x in others if forces[x].force != "total"]
        is_named = column.wire or column.force or pattern("and_others").search(column.heading)
        if at not in forces or is_named or not _is_the_exact_sum(draft, at, parts):
            return column
        return in_doubt(column.but(force="total", load=""), "force", "force=")

    return draft.with_each(settled, TENSION)


def _is_the_exact_sum(draft: Draft, total: int, parts: list[int]) -> bool:
    """Two wires often pull alike, so it takes several rows with more than one part, and none without the total."""
    rows = Counter(row for at in parts for row in draft.contents.filled(at))
    if rows.keys() != draft.contents.filled(total) or sum(count > 1 for count in rows.values()) < _FEWEST_SUMS:
        return False
    sums = _sums(draft, total, parts)
    return all(whole and math.isclose(whole, added, rel_tol=AGREEMENT) for whole, added in sums)


def _place_of(column: ColumnChoice) -> tuple[object, ...]:
    return column.leg, column.side, column.former, column.unit


def _sums(draft: Draft, total: int, parts: list[int]) -> list[tuple[float, float]]:
    """Gives each figure of one column, with the sum of some others in its row."""
    rows = sorted(draft.contents.filled(total))[:_ROWS_ADDED_UP]
    return [(draft.figure(row, total), sum(draft.figure(row, at) for at in parts)) for row in rows]


def _is_a_sum(draft: Draft, total: int, parts: list[int]) -> bool:
    most = math.inf if len(parts) > 1 else _MOST_OF_ONE_PART
    both = [(whole, added) for whole, added in _sums(draft, total, parts) if added]
    return bool(both) and all(_LEAST_OF_A_SUM * added <= whole <= most * added for whole, added in both)


def _with_pairs(draft: Draft) -> Draft:
    """Of two tensions for one load the greater counts. A height or a name that fits no one load is about all."""
    parts = _parts(draft)
    counts = Counter(
        (x.means, x.load, x.leg, x.side, x.former) for at, x in parts.items() if draft.contents.written(at)
    )
    labels = {column.load for column in parts.values()}

    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        if at in parts and counts[column.means, column.load, column.leg, column.side, column.former] > 1:
            return in_doubt(column.but(load=column.load or _ANY), "same_load", "load=")
        if (
            column.means not in FORCES
            and column.load not in labels
            and not (column.means == "load.name" and column.wire)
        ):
            return column.but(load=next((x.load for x in parts.values() if x.wire and x.wire == column.wire), ""))
        return column

    return draft.with_each(settled, "load.")


def with_the_sheets_wire(draft: Draft) -> Draft:
    """On a further sheet that is named for a wire, a tension is that wire's."""
    wire = phrase(draft.table.choice.sheet, "wire").gives.get("wire")
    if draft.table.choice.role != "further" or not isinstance(wire, str) or draft.table.having("load.name"):
        return draft
    return draft.with_each(lambda at, column: column if column.wire or column.force else column.but(wire=wire), TENSION)
