"""This makes the choices within one table that need no other table: its rows and its columns."""

from collections.abc import Sequence
from dataclasses import replace

from kr_validator.design.words import folded
from kr_validator.schedule.account import Glossary
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess.column_meanings import in_its_unit, proposed
from kr_validator.schedule.guess.confirmed import Taken, in_place_of
from kr_validator.schedule.guess.draft import ColumnCells, Draft
from kr_validator.schedule.guess.heading_words import likely, listed
from kr_validator.schedule.guess.load_columns import with_loads
from kr_validator.schedule.guess.measures import EMPTY, ONES, grounds, with_measures
from kr_validator.schedule.guess.own_templates import template_column
from kr_validator.schedule.guess.prose import Note
from kr_validator.schedule.guess.row_roles import row_choices
from kr_validator.schedule.guess.sibling_columns import among_siblings
from kr_validator.schedule.layout import ASIDE, ColumnChoice, RowChoice

_OVERRULED = ("means", "unit", "measured_from", "leg", "force")


def pole_column(table: Table, taken: Taken) -> int | None:
    """Gives the column that seems, by its heading alone, to number the poles."""
    confirmed = {one.heading for one in taken.all_of(ColumnChoice) if one.means == "pole.id"}
    headings = table.headings.items()
    if table.choice.template:
        return next((at for at, one in headings if one.text in confirmed or _is_our_pole_heading(one.text)), None)
    candidates = [at for at, one in headings if one.text in confirmed]
    for meanings_of in (listed, likely):
        candidates += [at for at, one in headings if (found := meanings_of(one.levels)) and found[0].means == "pole.id"]
    return next(iter(candidates), None)


def _is_our_pole_heading(text: str) -> bool:
    own = own_heading(text)
    return own is not None and own[0] == "pole.id"


def with_rows(table: Table, taken: Taken) -> Draft:
    """Notes and titles at the foot of a table are left outside it."""
    found = dict(row_choices(table, pole_column(table, taken)))
    for row in table.rows if taken.all_of(RowChoice) else ():
        data = RowChoice(basis="sure", text=table.plane.row_text(row), role="data", at=table.name_of_row(row))
        if (choice := taken.over(found.get(row, data), "role")).basis == "confirmed":
            found[row] = choice
    rows = list(table.rows)
    while rows and table.plane.origins is None and _is_loose(found.get(rows[-1])):
        del found[rows.pop()]
    last = (rows or table.head)[-1] + 1 if table.plane.origins is None else table.choice.last_row
    own = table.choice.but(last_row=last, rows=tuple(found[row] for row in sorted(found)))
    trimmed = replace(table, choice=own, rows=rows)
    return Draft(trimmed, ColumnCells(trimmed), taken)


def _is_loose(row: RowChoice | None) -> bool:
    return row is not None and row.basis == "sure" and row.role in ("title", "note", "divider") and not row.rests_on


def with_columns(draft: Draft, notes: list[Note], glossary: Glossary) -> Draft:
    """Gives each column our own proposal, or what was confirmed of it."""
    is_ours = bool(draft.table.choice.template)
    afresh = {
        at: template_column(draft, at, notes) if is_ours else proposed(draft, at, {one.word for one in glossary.words})
        for at in draft.table.headings
    }
    given = {at: found for at, one in afresh.items() if (found := draft.taken.of(one) or _taught(one, glossary))}
    ours = _settled(draft.with_columns(afresh))
    if not given:
        return ours
    sure = ours if is_ours else with_measures(ours, notes)
    taken = {at: _confirmed(draft, at, sure.columns[at], column, notes) for at, column in given.items()}
    return _settled(
        draft.with_columns(afresh | {at: afresh[at].doubted("lapsed") if x is None else x for at, x in taken.items()})
    )


def _settled(draft: Draft) -> Draft:
    return draft if draft.table.choice.template else with_loads(among_siblings(draft))


def _taught(column: ColumnChoice, glossary: Glossary) -> ColumnChoice | None:
    """A supplement's answer on a column counts as confirmed."""
    answer = glossary.columns.get(folded(column.heading))
    own = own_heading(answer) if answer else None
    if answer is None or not (own or answer.startswith("#")):
        return None
    taught = ColumnChoice(basis="confirmed", by=glossary.by, heading=column.heading, means=own[0] if own else ASIDE)
    return (in_its_unit(taught, own[2]) or taught) if own else taught


def _confirmed(
    draft: Draft, at: int, ours: ColumnChoice, given: ColumnChoice, notes: Sequence[Note]
) -> ColumnChoice | None:
    """Gives `None`, or a guess, if what the confirmation rested on has changed."""
    now = grounds(draft, at, given, notes)
    if given.at and _has_lapsed(given, now, draft):
        again = given.but(basis="sure", by="", at=ours.at, unit="", rests_on=(), overrules="").doubted(
            "lapsed", "means=aside"
        )
        return None if given.means == ASIDE or EMPTY in given.rests_on or ONES in given.rests_on else again
    column = in_place_of(
        ours.but(rests_on=now), given, *(_OVERRULED if given.means == ours.means != ASIDE else ["means"])
    )
    column = column if column.unit else in_its_unit(column, draft.words[at].unit) or column
    is_unitless = not column.unit and column.means.endswith(("_n", "_n_per_m")) and draft.contents.bare_figures(at)
    if is_unitless and not draft.table.choice.template:
        return column.but(basis="sure", by="", overrules="").doubted("unit")
    return column


def _has_lapsed(given: ColumnChoice, now: Sequence[str], draft: Draft) -> bool:
    seen = {*given.rests_on, *(draft.taken.source.notes if draft.taken.source else ()), EMPTY, ONES}
    is_gone = any(one not in now for one in given.rests_on if given.means != ASIDE or one == EMPTY)
    return is_gone or any(one not in seen and not (one.startswith("<") and not given.rests_on) for one in now)
