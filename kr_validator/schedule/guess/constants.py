"""A constant stands once for a table or a block of it: in a divider, a caption, a note or a sheet's name."""

import re
from collections.abc import Iterator, Sequence

from kr_validator.design.quantities import quantity
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.extract.cell_grammar import FORCES, TENSION
from kr_validator.schedule.extract.lines import content_for
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import cell_name
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess import prose
from kr_validator.schedule.guess.draft import Draft
from kr_validator.schedule.guess.heading_words import heading_pattern, words_of
from kr_validator.schedule.guess.measures import PULL_N
from kr_validator.schedule.guess.prose import Note, Prose
from kr_validator.schedule.guess.statements import wire_constant
from kr_validator.schedule.guess.tracks import tracks_of_blocks
from kr_validator.schedule.guess.type_tables import wire_column
from kr_validator.schedule.layout import ConstantChoice, Gives
from kr_validator.schedule.vocabulary import pattern, plain

_ROWS_OF_A_CAPTION = 3


def standard_angle(notes: Sequence[Note]) -> tuple[float, Note] | None:
    """Gives the smallest angle that a note sets for all guys, not counting what it only allows."""
    found = [(angle, note) for note in notes if (angle := _angle_in(note))]
    return min(found, key=lambda pair: pair[0], default=None)


def _angle_in(note: Note) -> float | None:
    """Gives the first angle of a note's first clause on angles, from the pole."""
    if note.is_of_a_row or not pattern("degrees").search(note.text):
        return None
    clauses = prose.clauses(re.sub(r"\([^()]*\d[^()]*\)", "", note.text))
    found = pattern("degrees").search(next(filter(pattern("of_an_angle").search, clauses), ""))
    if not found or not 0 < (angle := float(found[1])) < 90:
        return None
    return 90 - angle if prose.datum_of_angles(note) == "ground" else angle


def constants_of(draft: Draft, notes: Prose, angle: tuple[float, Note] | None) -> Iterator[ConstantChoice]:
    """`angle` is the standard one. The guesses that no guy needs are dropped later."""
    table = draft.table
    yield from _of_dividers(draft)
    yield from _of_captions(draft, notes)
    if not table.having(*FORCES):
        yield from (constant for note in notes.with_figures for constant in _tensions_in(note))
    slopes = [table.columns[at] for at in table.having("leg.angle_deg", "leg.lead_m")]
    if angle and all(pattern("departing").search(f"{one.heading} {angle[1].text}") for one in slopes):
        yield from _guessed(angle[1], {"leg.angle_deg": angle[0]})
    yield from _of_headings(table)


def _of_dividers(draft: Draft) -> Iterator[ConstantChoice]:
    table, sheet = draft.table, draft.table.choice.sheet
    dividers = [Note(one.text, sheet, row, one.at) for row, one in table.roles.items() if one.role == "divider"]
    for note, track in zip(dividers, tracks_of_blocks(table.choice.track, [x.text for x in dividers]), strict=True):
        yield from _of_a_divider(draft, note, track)


def _of_captions(draft: Draft, notes: Prose) -> Iterator[ConstantChoice]:
    """Gives what the rows above a table, its sheet's name and the sheet's other notes say of its guys."""
    table, sheet = draft.table, draft.table.choice.sheet
    for note in notes.above(sheet, table.choice.first_row - 1, _ROWS_OF_A_CAPTION):
        yield from _guessed(note, _state_in(note.text), scope="block")
    yield from _guessed(Note(sheet, sheet, 0, table.choice.at), _state_in(sheet) | _shape_in(draft, sheet))
    if not table.having("guy.shape"):
        own = [note for note in notes.on(sheet) if note.row not in table.roles]
        for note in sorted(own, key=lambda note: abs(note.row - table.choice.first_row)):
            yield from _guessed(note, _shape_in(draft, note.text))


def _of_headings(table: Table) -> Iterator[ConstantChoice]:
    def giving(at: int, gives: Gives) -> ConstantChoice:
        return ConstantChoice(basis="sure", at=table.columns[at].at, text=table.columns[at].heading, gives=gives)

    for at in table.having("guy.shape")[:1]:
        yield giving(at, {"guy.shape": "single"}).doubted("no_shape", "aside")
    for at in table.having("pole.section", "pole.height_m"):
        if kind := phrase(table.columns[at].heading, "pole").gives.get("pole.kind"):
            yield giving(at, {"pole.kind": kind})
    tensions = [at for at in table.having(TENSION) if table.columns[at].force != "total"]
    for at in [at for at in tensions if pattern("anchored").search(table.columns[at].heading)][:1]:
        yield giving(at, {"guy.use": "anchor"})


def _guessed(note: Note, gives: Gives, **keys: object) -> Iterator[ConstantChoice]:
    if gives:
        yield (
            ConstantChoice(basis="sure", at=note.at, text=note.text, gives=gives).but(**keys).doubted("prose", "aside")
        )


def _shape_in(draft: Draft, text: str) -> Gives:
    """Gives the one shape that a text names, if the table has no column for that."""
    is_needed = not draft.table.having("guy.shape") and not any(
        "guy.shape" in phrase(one.marks, "guy").gives for one in draft.columns.values()
    )
    shapes = {
        phrase(found[0], "guy").gives.get("guy.shape") for found in pattern("a_shape").finditer(plain(text[:200]))
    }
    return {"guy.shape": shapes.pop()} if is_needed and len(shapes) == 1 and None not in shapes else {}


def _state_in(text: str) -> Gives:
    """Gives what a caption says, if that is only that its guys are there already or are to be removed."""
    gives, doubt = phrase(pattern("beside_a_state").sub("", plain(text)), "guy")
    return gives if not doubt and gives in ({"row": "removed"}, {"guy.existing": True}) else {}


def _of_a_divider(draft: Draft, note: Note, section: str) -> Iterator[ConstantChoice]:
    said = {} if draft.table.having("guy.use", "load.name") else phrase(note.text, "use").gives
    gives = (
        _shape_in(draft, note.text) | _state_in(note.text) | {x: y for x, y in said.items() if x in ("wire", "guy.use")}
    )
    forces = [force for found in pattern("force").finditer(plain(note.text)) if (force := _force(found[0]))]
    if forces:
        gives[TENSION] = max(forces)
    track: Gives = {"track": section} if section else {}
    if gives:
        yield from _guessed(note, gives | track, scope="block")
    elif track:
        yield ConstantChoice(basis="sure", at=note.at, text=note.text, gives=track, scope="block")


def _force(text: str) -> float:
    try:
        return quantity(text, "N")
    except Unreadable:
        return 0


def _tensions_in(note: Note) -> Iterator[ConstantChoice]:
    """Gives each force in prose on tensions, for the wire or the use that is named before it."""
    for clause in prose.clauses(note.text) if pattern("of_a_force").search(note.text) else ():
        forces = list(pattern("force").finditer(clause))
        if len(forces) != 1 or not (force := _force(forces[0][0])) or not PULL_N[0] <= force <= PULL_N[1]:
            continue
        before = clause[: forces[0].start()]
        if heading_pattern("tension_of_a_wire").fullmatch(words_of((before,)).text):  # it is read as a statement
            continue
        name = before.rpartition(":")[2]
        said = phrase(name, "use").gives
        if isinstance(wire := said.get("wire"), str):
            yield from _guessed(note, {TENSION: force}, wire=wire)
        elif "guy.use" in said:
            for word in re.split(r"[·/+]", name):
                yield from _guessed(note, {TENSION: force}, where=word)


def of_a_table_of_wires(draft: Draft) -> Iterator[ConstantChoice]:
    table, names = draft.table, wire_column(draft)
    if names is None:
        return
    for row in draft.contents.rows:
        for at in table.having(TENSION):
            column, name = table.columns[at], table.plane.text(row, names)
            cell = cell_name(table.grid, table.plane.address(row, at))
            blank = ConstantChoice(basis="sure", at=cell, text=f"{name} {column.heading} {table.plane.text(row, at)}")
            try:
                content = content_for(table.plane.value(row, at), column)
                constant = wire_constant(blank, name, content, draft.words[at].unit) if content else blank
            except Unreadable:
                continue
            if constant.gives:
                yield constant
