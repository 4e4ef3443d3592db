"""This proposes what each distinct text of a column gives."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kr_validator.design.words import folded, same_id
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.account import Glossary, UnknownWord
from kr_validator.schedule.cells import AT_LEG, DASHES, UNKNOWN, are_marks, is_ditto
from kr_validator.schedule.extract.cell_grammar import is_worded, said, said_in_a_template
from kr_validator.schedule.extract.lines import content_for
from kr_validator.schedule.extract.phrases import Said, phrase
from kr_validator.schedule.extract.planes import cell_name, words_in
from kr_validator.schedule.guess.confirmed import in_place_of
from kr_validator.schedule.guess.draft import Draft
from kr_validator.schedule.guess.heading_words import heading_pattern
from kr_validator.schedule.guess.prose import Note
from kr_validator.schedule.guess.sibling_columns import guyed_rows
from kr_validator.schedule.guess.type_tables import stem
from kr_validator.schedule.layout import ASIDE, ColumnChoice, Gives, TextChoice
from kr_validator.schedule.meanings import holds
from kr_validator.schedule.vocabulary import pattern, plain

_MOST_ASKED_APART, _MOST_KEPT = 2, 200
_ONLY_OF_GUYS = ("site.", "crossing.", "load.name", "load.height_m")
_TYPES = ("guy.type", "pole.type")


class Known(NamedTuple):
    """This is what the rest of the workbook, and a supplement, say of a table's texts."""

    names: Mapping[str, Mapping[str, str]]
    standard_angle: tuple[float, Note] | None
    """It comes with the note that gives it."""
    glossary: Glossary


def with_texts(draft: Draft, known: Known) -> Draft:
    guyed = guyed_rows(draft) if draft.table.having("pole.id") and not draft.table.choice.template else None
    confirmed = {one.column for one in draft.taken.all_of(TextChoice)}
    texts: list[TextChoice] = []
    changed: dict[int, ColumnChoice] = {}
    for at, column in draft.columns.items():
        if _has_texts(column) or column.heading in confirmed or column.heading in known.names:
            own = _asked_together(list(_of_a_column(draft, at, column, known, guyed)), column)
            is_one_question = column.doubt == "misfit" and any(one.doubt == "many_texts" for one in own)
            if is_one_question and column.basis == "guess":
                changed[at] = column.but(doubt="many_texts")
            texts += own
    return draft.with_columns(changed).but(texts=tuple(texts))


def _has_texts(column: ColumnChoice) -> bool:
    if column.means == ASIDE:
        return column.use in ("change", "ground_level", "road_level")
    return holds(column.means) != "text" or is_worded(column) or column.means in ("remark.text", "guy.type")


def _of_a_column(
    draft: Draft, at: int, column: ColumnChoice, known: Known, guyed: set[int] | None
) -> Iterator[TextChoice]:
    values, seen = draft.contents.cells[at], set[str]()
    is_kept = (is_worded(column) and len(values) <= _MOST_KEPT) or column.heading in known.names
    is_any_confirmed = any(one.column == column.heading for one in draft.taken.all_of(TextChoice))
    for value, rows in values.items():
        found = None if is_ditto(value) else _said(draft, at, value, known)
        is_wanted = _is_worth_a_choice(found, is_kept=is_kept) and not _is_moot(found, column, rows, guyed)
        if not (is_wanted or is_any_confirmed) or (text := words_in(value)) in seen:
            continue
        seen.add(text)
        cell = cell_name(draft.table.grid, draft.table.plane.address(rows[0], at))
        choice = _choice(_blank(cell, text, column), found, column)
        if confirmed := _confirmed(draft, choice, column, known.glossary):
            yield confirmed
        elif is_wanted:
            yield choice if choice.basis == "guess" else choice.but(rests_on=())


def _is_worth_a_choice(found: Said | None, *, is_kept: bool) -> bool:
    return found is not None and bool(found.doubt or (is_kept and found.gives))


def _is_moot(found: Said | None, column: ColumnChoice, rows: Sequence[int], guyed: set[int] | None) -> bool:
    """Tells whether a text that matters only for a guy stands in no row that has one."""
    is_of_a_guy = column.means.startswith(_ONLY_OF_GUYS) or (found is not None and found.doubt == "dash")
    return guyed is not None and is_of_a_guy and guyed.isdisjoint(rows)


def _blank(cell: str, text: str, column: ColumnChoice) -> TextChoice:
    """What a text gives rests on what its column means."""
    meaning = " ".join(filter(None, (column.means, column.unit, column.measured_from, column.marks)))
    return TextChoice(basis="sure", at=cell, column=column.heading, text=text, rests_on=(f"<{meaning}>",))


def _confirmed(draft: Draft, choice: TextChoice, column: ColumnChoice, glossary: Glossary) -> TextChoice | None:
    given = draft.taken.of(choice) or _taught(choice, column, glossary)
    if given and given.rests_on[:1] in ((), choice.rests_on):
        return in_place_of(choice, given, "gives")
    return None


def _choice(blank: TextChoice, found: Said | None, column: ColumnChoice) -> TextChoice:
    """What is not understood of a text is quoted to the auditor, whatever the answer."""
    gives, doubt = found or Said({})
    is_of_a_material = any(key.startswith("leg.") for key in gives)
    if gives and (doubt in ("part", "no_such_type") or (doubt == "count" and not is_of_a_material)):
        gives = gives | {"remark.text": f"{column.heading}: {blank.text}"}
    choice = blank.but(gives=gives)
    return choice.doubted(doubt, *_alternatives(blank.text, gives, doubt)) if doubt else choice


def _alternatives(text: str, gives: Gives, doubt: str) -> Iterator[str]:
    if doubt == "count" and (counts := list(pattern("count").finditer(plain(text)))):
        yield f"leg.count={max(counts[-1].groups(''))}"
    if "crossing.over" in gives and (height := re.search(r"(\d+(?:\.\d+)?)\s?m", text)):
        yield f"crossing.height_m={height[1]}"
    if gives and doubt != "count":
        yield ASIDE


def _taught(choice: TextChoice, column: ColumnChoice, glossary: Glossary) -> TextChoice | None:
    """A supplement's answer on a word counts as confirmed. One on a site holds only for the poles that it lists."""
    words = glossary.words if choice.basis == "guess" else {}
    found = next((one for one in words if one.word == folded(choice.text) and _is_of(one, column)), None)
    if found is None:
        return None
    value = glossary.words[found]
    gives: Gives = {found.column: value} if isinstance(value, bool | int | float | str) else {}
    return choice.but(basis="confirmed", by=glossary.by, gives=gives)


def _is_of(word: UnknownWord, column: ColumnChoice) -> bool:
    return word.column == column.means or word.column.partition(".")[0] == column.means.partition(".")[0]


def _said(draft: Draft, at: int, value: object, known: Known) -> Said | None:
    column = draft.columns[at]
    if holds(column.means) == "flag" and words_in(value) in DASHES and _has_only_marks(draft, at):
        return Said({column.means: column.opposite}, "dash")
    try:
        content = content_for(value, column)
        if content is None or content is UNKNOWN or content is AT_LEG:
            return None
        if draft.table.choice.template:
            return said_in_a_template(content, column) if column.means not in (ASIDE, "remark.text") else None
    except Unreadable:  # the extractor refuses it by its cell
        return None
    found = said(content, column)
    if type(value) is float and column.heading not in known.names:
        return found
    return _in_this_workbook(draft, words_in(value), found, column, known)


def _has_only_marks(draft: Draft, at: int) -> bool:
    """Beside marks, and with no word for no in the column, a dash is likely to mean no."""
    return not draft.table.choice.template and are_marks(map(words_in, draft.contents.cells[at]))


def _in_this_workbook(draft: Draft, text: str, found: Said, column: ColumnChoice, known: Known) -> Said | None:
    """Gives what a text says in the light of the workbook's types, notes and other columns."""
    may_name = draft.table.choice.role != "types"
    if may_name and column.heading in known.names and not pattern("nothing").fullmatch(plain(text)):
        return _named(column.marks or text, found, column, known.names[column.heading])
    if pattern("as_before").fullmatch(plain(text)) and _has_a_former_column(draft, column):
        return Said({}, "as_before")
    if column.means == "remark.text":
        return _in_a_remark(text) or (None if draft.table.having("guy.use") else _use_in_a_remark(text))
    if may_name and column.means == "guy.type" and found.gives and not pattern("a_code").fullmatch(text):
        return found._replace(doubt="part")
    if column.means == "leg.angle_deg" and known.standard_angle and pattern("the_standard").fullmatch(plain(text)):
        return Said({column.means: known.standard_angle[0]}, "prose")
    return found


def _has_a_former_column(draft: Draft, column: ColumnChoice) -> bool:
    claim = column.means, column.leg, column.load
    return not column.former and any(x.former and (x.means, x.leg, x.load) == claim for x in draft.columns.values())


def _named(text: str, found: Said, column: ColumnChoice, names: Mapping[str, str]) -> Said:
    """Only a whole name is sure. What stands in brackets after one may change it."""
    key = column.means if column.means in _TYPES else "lookup"
    own: Gives = {} if found.doubt or key != "lookup" else found.gives
    if name := names.get(same_id(text)):
        return Said(own | {key: name})
    several = tuple(names.get(same_id(part)) for part in re.split(r"[,+/\s]+", text))
    if all(several):
        return Said(own | {key: several})
    if name := names.get(same_id(stem(text))):
        beside = phrase(text.partition(stem(text))[2], "guy").gives
        return Said(own | {x: y for x, y in beside.items() if x.startswith("leg.")} | {key: name}, "no_such_type")
    return found if own else Said({}, "no_such_type")


def _in_a_remark(text: str) -> Said | None:
    """A remark may say that its guy is to be removed, or give it a height or an angle of its own."""
    if (change := phrase(text, "change")) == Said({"row": "removed"}):
        return Said(change.gives | {"remark.text": text}, "dropped")
    height = phrase(text, "guy").gives.get("leg.height_m") if pattern("height_of_a_band").search(plain(text)) else None
    if height:
        return Said({"remark.text": text, "leg.height_m": height}, "prose")
    angle = phrase(text, "guy").gives.get("leg.angle_deg") if pattern("degrees").search(text) else None
    is_the_guys = (
        pattern("of_an_angle").search(plain(text))
        or heading_pattern("guy").search(plain(text))
        or pattern("ground").search(plain(text))
        or len(text) < 6
    )
    return Said({"remark.text": text, "leg.angle_deg": angle}, "prose") if angle and is_the_guys else None


def _use_in_a_remark(text: str) -> Said | None:
    """With no column for its use, a guy is taken to anchor wires unless its remark names another."""
    gives, doubt = phrase(text, "guy")
    use = None if doubt else gives.get("guy.use")
    return Said({"remark.text": text, "guy.use": use}, "prose") if use not in (None, "anchor") else None


def _asked_together(texts: Sequence[TextChoice], column: ColumnChoice) -> Sequence[TextChoice]:
    misfits = [
        one for one in texts if one.basis == "guess" and one.doubt in ("part", "unknown_text", "prose", "no_such_type")
    ]
    if len(misfits) <= _MOST_ASKED_APART and column.doubt != "misfit":
        return texts
    many = {id(one) for one in misfits}
    return [one.but(doubt="many_texts") if id(one) in many else one for one in texts]
