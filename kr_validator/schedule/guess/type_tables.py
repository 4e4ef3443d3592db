"""This finds the tables whose rows the schedule names: types, and codes for materials, foundations or loads."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from kr_validator.design.words import same_id
from kr_validator.schedule.extract.cell_grammar import FORCES, TENSION, is_worded
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.guess.column_meanings import fit
from kr_validator.schedule.guess.draft import Draft, set_aside
from kr_validator.schedule.guess.heading_words import heading_pattern
from kr_validator.schedule.guess.sibling_columns import guyed_rows
from kr_validator.schedule.guess.table_roles import TYPE_KEYS, fields_of
from kr_validator.schedule.layout import ASIDE, ColumnChoice
from kr_validator.schedule.meanings import holds

_NEVER_NAMES = ("pole.id", "pole.chainage")
_SHARE_NAMED, _SHARE_OF_WIRES, _SHARE_UNDERSTOOD = 0.5, 0.7, 0.9


class Link(NamedTuple):
    key: int
    """This column of the other table names its rows."""
    heading: str
    """The schedule's column of this heading uses those names."""
    share: float


def stem(text: str) -> str:
    """Gives a name without the marks around it, and without what stands in brackets after it."""
    return re.sub(r"^[\W×]+|\s*[()\[\]].*|\W+$", "", text, flags=re.DOTALL)


def with_type_tables(drafts: Sequence[Draft]) -> list[Draft]:
    linked = list(drafts)
    naming = [
        at
        for at, x in enumerate(drafts)
        if x.table.choice.role in ("schedule", "further") and not x.table.choice.template
    ]
    for at, draft in enumerate(drafts):
        if draft.table.choice.template or not _may_be_named(draft):
            continue
        schedules = {one: linked[one] for one in naming if one != at}
        if _is_of_wires(draft) and not draft.taken.table:
            linked[at] = draft.but(role="conditions", basis="sure", doubt="", alternatives=())
        elif links := sorted(_links(draft, [*schedules.values()]), key=lambda one: -one.share):
            link, owner = links[0], _owner(draft, links[0], [*schedules.values()])
            alike = [one for one in links[1:] if one.key == link.key and one.share == 1 and not owner]
            for position, one in product(schedules, (link, *alike)):
                linked[position] = _naming(linked[position], one, owner, draft)
            linked[at] = _as_types(draft, link, owner)
    return linked


def _may_be_named(draft: Draft) -> bool:
    if draft.taken.table:
        return draft.taken.table.role == "types"
    return not draft.table.having("pole.id") and bool(draft.contents.rows) and draft.table.choice.doubt != "dropped"


def wire_column(draft: Draft) -> int | None:
    """Gives the column in which nearly each row names one wire."""
    for at in list(draft.columns)[:3]:
        said = [phrase(text, "wire") for text in draft.contents.texts(at)]
        plain = sum(isinstance(one.gives.get("wire"), str) and not one.doubt for one in said)
        if said and plain >= _SHARE_OF_WIRES * len(said):
            return at
    return None


def _is_of_wires(draft: Draft) -> bool:
    at = wire_column(draft)
    is_first = at is not None and all(draft.columns[x].use == "serial" for x in draft.columns if x < at)
    return (
        is_first
        and TENSION in fields_of(draft)
        and not draft.table.having("leg.angle_deg", "leg.height_m", "guy.shape")
    )


def _links(draft: Draft, schedules: Sequence[Draft]) -> Iterator[Link]:
    wanted = draft.taken.table.named_in if draft.taken.table else ""
    for key in _possible_keys(draft):
        names = {same_id(text) for text in draft.contents.texts(key)}
        if not (gives := _fields_beside(draft, key)):
            continue
        for schedule in schedules:
            for at, column in schedule.columns.items():
                share = float(column.heading == wanted) if wanted else _share(schedule, at, names, gives)
                if share >= _SHARE_NAMED:
                    yield Link(key, column.heading, share)


def _possible_keys(draft: Draft) -> list[int]:
    """Gives the columns that are confirmed to name the table's rows, or else its first two."""
    columns = draft.columns.items()
    keys = [at for at, x in columns if x.basis == "confirmed" and (x.use == "name" or x.means in TYPE_KEYS)]
    return keys or [at for at, column in columns if column.use != "serial"][:2]


def _fields_beside(draft: Draft, key: int) -> set[str]:
    return {column.means for at, column in draft.columns.items() if at != key} & fields_of(draft)


def _share(schedule: Draft, at: int, names: set[str], gives: set[str]) -> float:
    """Gives the share of a column's texts that name rows of the other table, or 0 if they cannot be names."""
    column = schedule.columns[at]
    if column.means in _NEVER_NAMES or column.use or (column.means == ASIDE and column.basis == "sure"):
        return 0
    texts = [column.marks] if column.marks else schedule.contents.texts(at)
    share = sum(same_id(text) in names or same_id(stem(text)) in names for text in texts) / max(len(texts), 1)
    if column.marks:
        return share if column.means == "guy.type" else 0
    if share < _SHARE_NAMED or _speaks_for_itself(schedule, at, gives) or _is_the_poles(schedule, at, gives):
        return 0
    return share


def _speaks_for_itself(schedule: Draft, at: int, gives: set[str]) -> bool:
    """Figures are names only under such a heading, and words that we know only if the other table adds to them."""
    column = schedule.columns[at]
    are_figures = all(re.fullmatch(r"[\d.,]+", text) for text in schedule.contents.texts(at))
    if are_figures and not heading_pattern("name_of_a_type").fullmatch(schedule.words[at].text):
        return True
    adds = gives - fields_of(schedule) - {"guy.shape", "leg.material", "guy.type", "guy.use", "load.name"}
    is_read = is_worded(column) or holds(column.means) == "number"
    return is_read and not adds and fit(column, schedule.contents.written(at)) >= _SHARE_UNDERSTOOD


def _is_the_poles(schedule: Draft, at: int, gives: set[str]) -> bool:
    """A code that unguyed poles have too, such as that of their own foundation, gives nothing of a guy."""
    guyed, filled = guyed_rows(schedule), schedule.contents.filled(at)
    return (
        guyed is not None
        and 2 * len(filled - guyed) > len(filled)
        and not all(x.startswith("pole.") for x in gives)
        and schedule.columns[at].means == ASIDE
    )


def _owner(draft: Draft, link: Link, schedules: Sequence[Draft]) -> str:
    if draft.columns[link.key].basis == "confirmed":
        return draft.columns[link.key].means if draft.columns[link.key].means in TYPE_KEYS[:2] else ""
    naming = [column for one in schedules for column in one.columns.values() if column.heading == link.heading]
    if any(column.means in ("guy.use", "load.name") for column in naming):
        return ""
    fields = _fields_beside(draft, link.key)
    has_geometry = not fields.isdisjoint(("leg.angle_deg", "leg.height_m", "leg.lead_m"))
    if "guy.shape" in fields or ("leg.material" in fields and has_geometry):
        return "guy.type"
    return "pole.type" if all(name.startswith("pole.") for name in fields) else ""


def _stands_for(fields: set[str]) -> str:
    """Gives the meaning of a column of codes, from the fields that their rows give."""
    if not fields.isdisjoint(FORCES):
        return "load.name"
    otherwise = "anchor.size" if "anchor.d_m" in fields else ASIDE
    return next((name for name in ("leg.material", "anchor.size", "anchor.type") if name in fields), otherwise)


def _naming(schedule: Draft, link: Link, owner: str, named_table: Draft) -> Draft:
    """A name that is not in the other table then leaves missing what that would have given."""
    means = owner or _stands_for(fields_of(named_table))
    names = {same_id(text) for text in named_table.contents.texts(link.key)}

    def naming(at: int, column: ColumnChoice) -> ColumnChoice:
        if column.marks:
            return column
        if (
            column.means == owner
            and column.doubt in ("whose", "no_types", "unlisted")
            and any(same_id(stem(text)) in names for text in schedule.contents.texts(at))
        ):
            return column.but(basis="sure", doubt="", alternatives=())
        if column.heading != link.heading or (
            not owner and column.means in ("guy.use", "load.name") and column.basis == "sure"
        ):
            return column
        own = ColumnChoice(
            basis="sure",
            at=column.at,
            heading=column.heading,
            means=means,
            side=column.side,
            leg=schedule.words[at].leg,
        )
        is_listed = heading_pattern("name_of_a_type").fullmatch(schedule.words[at].text) or column.basis == "sure"
        return own if is_listed else own.doubted("unlisted", "means=aside")

    return schedule.with_each(naming)


def _as_types(draft: Draft, link: Link, owner: str) -> Draft:
    def settled(at: int, column: ColumnChoice) -> ColumnChoice:
        if at == link.key:
            return ColumnChoice(
                basis="sure", at=column.at, heading=column.heading, means=owner or ASIDE, use=None if owner else "name"
            )
        is_advice = owner and column.means in ("guy.use", "site.viaduct", "guy.type") and column.basis == "guess"
        return set_aside(column, "other_things") if is_advice else column  # where a type is meant to be used

    return draft.with_each(settled).but(role="types", named_in=link.heading, basis="sure", doubt="", alternatives=())


def names_by_heading(drafts: Sequence[Draft]) -> Mapping[str, dict[str, str]]:
    """Gives, for each column that names rows of another table, those names by `same_id`."""
    names: dict[str, dict[str, str]] = {}
    columns = [column for one in drafts if one.table.choice.role == "schedule" for column in one.columns.values()]
    for draft in (one for one in drafts if one.table.choice.role == "types" and one.table.choice.named_in):
        for key in [*draft.table.used_as("name"), *draft.table.having(*TYPE_KEYS)][:1]:
            named = {x.means for x in (draft.columns[key], *columns) if x.heading == draft.table.choice.named_in}
            alike = (x.heading for x in columns if x.means in (named | {draft.columns[key].means}) - {ASIDE})
            for heading in (draft.table.choice.named_in, *alike):
                names.setdefault(heading, {}).update({same_id(text): text for text in draft.contents.texts(key)})
    return names
