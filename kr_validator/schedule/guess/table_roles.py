"""This decides which tables are the schedule, which say more of its poles, and which are neither."""

from collections.abc import Sequence

from kr_validator.design.words import same_id
from kr_validator.schedule.extract.cell_grammar import FORCES
from kr_validator.schedule.extract.planes import words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess.draft import Draft, set_aside
from kr_validator.schedule.guess.heading_words import heading_pattern
from kr_validator.schedule.guess.prose import Prose
from kr_validator.schedule.guess.tracks import section_in, track_in
from kr_validator.schedule.layout import ASIDE, TableRole
from kr_validator.schedule.vocabulary import pattern, plain

TYPE_KEYS = ("pole.type", "guy.type", "load.type")
_OF_A_GUY = ("leg.material", "guy.shape", "guy.type", "leg.angle_deg", "leg.lead_m", "leg.height_m")
_NO_DESIGN = (ASIDE, "remark.text", "pole.id", "pole.chainage", "guy.id", "leg.breaking_n", "leg.number")
_MOST_QUOTED = 60
_OTHER_ROLES = {"schedule": ("further", "aside"), "further": ("schedule", "aside")}


def fields_of(draft: Draft) -> set[str]:
    """Gives the fields of a design for which the table has a column that is not empty."""
    filled = (column.means for at, column in draft.columns.items() if draft.contents.written(at))
    return {means for means in filled if means not in _NO_DESIGN}


def _poles(draft: Draft) -> set[str]:
    table, prefixes = draft.table, draft.table.used_as("pole_prefix")[:1]
    if not prefixes:
        return {same_id(text) for at in table.having("pole.id") for text in draft.contents.texts(at)}
    columns = [*prefixes, *table.having("pole.id")[:1]]
    return {same_id("-".join(table.plane.text(row, at) for at in columns)) for row in draft.contents.rows}


def _without_guessed_guys(draft: Draft, best: Draft | None) -> Draft:
    """In a list of mostly unguyed poles, what every pole fills in is not taken for a guy's on a guess."""
    if best is None or draft.table.choice.role != "further" or len(_poles(draft)) < 2 * len(_poles(best)):
        return draft
    guessed = {at: x for at, x in draft.open("leg.", "anchor.", "load.height_m").items() if x.basis == "guess"}
    everywhere = (at for at in guessed if 2 * len(draft.contents.filled(at)) > len(draft.contents.rows))
    return draft.with_columns({at: set_aside(guessed[at], "other_things") for at in everywhere})


def _is_named(draft: Draft, name: str) -> bool:
    sheet = plain(draft.table.choice.sheet)
    return bool(pattern(name).search(sheet)) and not (name == "a_calculation" and pattern("a_schedule").search(sheet))


def with_track(draft: Draft, prose: Prose) -> Draft:
    if draft.taken.table or draft.table.choice.view == "side_by_side":
        return draft
    sheet = draft.table.choice.sheet
    captions = [note.text for note in prose.above(sheet, draft.table.choice.first_row - 1, 5)]
    tracks = [*map(track_in, captions[:1]), track_in(sheet), *map(track_in, captions[1:]), section_in(sheet)]
    return draft.but(track=sheet if draft.table.choice.template else next(filter(None, tracks), ""))


def with_roles(drafts: Sequence[Draft]) -> list[Draft]:
    numbered = [
        draft for draft in drafts if draft.table.having("pole.id") and _confirmed_role(draft) in ("", "schedule")
    ]
    guyed = [
        x for x in numbered if x.table.choice.template or x.table.having(*_OF_A_GUY, "guy.id") or _confirmed_role(x)
    ]
    best = max(guyed, key=_worth, default=None)
    open_ones = [x for x in drafts if _confirmed_role(x) in ("", "schedule") and not (best or _is_of_our_types(x))]
    largest = max(open_ones, key=lambda x: (_confirmed_role(x), len(x.columns) * len(x.contents.rows)), default=None)
    roles: list[tuple[TableRole, str]] = [
        ("schedule", "no_schedule") if draft is largest else _role(draft, best) for draft in drafts
    ]
    return [_without_guessed_guys(_with_role(x, *role), best) for x, role in zip(drafts, roles, strict=True)]


def _is_of_our_types(draft: Draft) -> bool:
    return bool(draft.table.choice.template) and next(iter(draft.columns.values())).means in TYPE_KEYS


def _confirmed_role(draft: Draft) -> str:
    return draft.taken.table.role if draft.taken.table else ""


def _worth(draft: Draft) -> tuple[object, ...]:
    fields = fields_of(draft)
    is_plain = not _is_named(draft, "a_calculation")
    is_of_guys = len(fields & {"leg.material", "guy.type", "guy.shape"}) > 0 or bool(draft.table.choice.template)
    has_a_slope = not fields.isdisjoint(("leg.angle_deg", "leg.lead_m", "guy.type"))
    is_current = not _is_named(draft, "superseded")
    return (
        bool(_confirmed_role(draft)),
        bool(draft.contents.rows),
        is_current,
        is_of_guys,
        is_plain,
        has_a_slope,
        len(fields),
    )


def _with_role(draft: Draft, role: TableRole, doubt: str) -> Draft:
    others = _OTHER_ROLES.get(role, ("schedule", "types", "further"))
    choice = draft.table.choice.but(role=role)
    choice = choice.doubted(doubt, *(f"role={other}" for other in others)) if doubt else choice
    return draft.but(role=role, basis=choice.basis, doubt=choice.doubt, alternatives=choice.alternatives)


def _role(draft: Draft, best: Draft | None) -> tuple[TableRole, str]:
    if draft is best:
        return "schedule", ""
    if draft.table.choice.template and not draft.table.having("pole.id"):
        return ("types", "") if _is_of_our_types(draft) else ("aside", "unused_table")
    if best is None or not draft.table.having("pole.id") or not (draft.contents.rows or draft.table.choice.template):
        return _role_of_the_rest(draft)
    if _is_named(draft, "superseded") and not _is_named(best, "superseded"):
        return "aside", "dropped"
    if draft.table.choice.template or best.table.choice.template:
        is_apart = draft.table.choice.template or _poles(draft).isdisjoint(_poles(best))
        return ("schedule", "") if is_apart else ("aside", "second_table")
    return _beside_the_schedule(draft, best)


def _beside_the_schedule(draft: Draft, best: Draft) -> tuple[TableRole, str]:
    own, shared = fields_of(draft), _poles(draft) & _poles(best)
    tracks = {draft.table.choice.track, best.table.choice.track}
    is_apart = not shared or (len(tracks) == 2 and "" not in tracks)
    if own.isdisjoint(("leg.material", "guy.shape", "guy.type")) and not (is_apart and own.intersection(_OF_A_GUY)):
        return "further", ""
    if is_apart or (draft.table.used_as("track") and _tracks(draft).isdisjoint(_tracks(best))):
        return "schedule", ""
    is_a_check = (
        _is_named(draft, "a_calculation") or draft.table.choice.view == "cards" or _repeats(draft, best, shared)
    )
    if "leg.material" not in own:
        return "further", "" if is_a_check else "second_table"
    return "further" if is_a_check else "schedule", "second_table"


def _tracks(draft: Draft) -> set[str]:
    return {text for at in draft.table.used_as("track") for text in draft.contents.texts(at)}


def _repeats(draft: Draft, best: Draft, shared: set[str]) -> bool:
    """Tells whether the poles that both tables have mostly have their guys at the same heights in both."""

    def heights(table: Table, rows: Sequence[int]) -> dict[str, set[str]]:
        key, columns = table.having("pole.id")[0], table.having("leg.height_m")
        return {
            same_id(table.plane.text(row, key)): {table.plane.text(row, at) for at in columns} for row in reversed(rows)
        }

    ours, theirs = (heights(one.table, one.contents.rows) for one in (draft, best))
    both = shared & ours.keys() & theirs.keys()
    alike = [pole for pole in both if ours[pole] & theirs[pole] or not ours[pole] or not theirs[pole]]
    return 2 * len(alike) > len(shared)


def _role_of_the_rest(draft: Draft) -> tuple[TableRole, str]:
    """A table that names no pole is quoted, unless it only counts things up or is too long for that."""
    fields = fields_of(draft)
    if all(heading_pattern("of_a_bill").fullmatch(words.text) for words in draft.words.values()) and not _has_prose(
        draft
    ):
        return "aside", ""
    if len(fields.intersection((*_OF_A_GUY, *FORCES))) > 1 and not fields <= {"leg.material", "guy.shape", "guy.type"}:
        return "aside", "unused_table"
    if _seems_to_list_poles(draft):
        return "notes", "unused_table"
    return ("notes", "") if len(draft.table.rows) <= _MOST_QUOTED or _has_prose(draft) else ("aside", "unused_table")


def _seems_to_list_poles(draft: Draft) -> bool:
    """Tells whether one column is of such numbers as poles have, and others are of figures."""
    texts = [draft.contents.texts(at) for at in draft.columns]
    has_poles = any(own and all(pattern("a_kilometre_and_a_number").search(text) for text in own) for own in texts)
    return has_poles and sum(bool(draft.contents.usual(at)) for at in draft.columns) > 2


def _has_prose(draft: Draft) -> bool:
    texts = (words_in(value) for cells in draft.contents.cells.values() for value in cells if type(value) is str)
    return any(pattern("a_sentence").search(text) for text in texts)
