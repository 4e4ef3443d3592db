"""Values that stand once for a table or a block of it: in a divider, a caption, a note or a sheet's name."""

import re
from collections.abc import Iterator, Sequence

from kr_validator.design.quantities import quantity
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.extract.grammar import FORCES
from kr_validator.schedule.extract.lines import content_for
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import cell_name
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess import prose
from kr_validator.schedule.guess.drafts import Draft
from kr_validator.schedule.guess.heading_words import named, words_of
from kr_validator.schedule.guess.links import wire_column
from kr_validator.schedule.guess.prose import Note, Prose
from kr_validator.schedule.guess.statements import wire_constant
from kr_validator.schedule.guess.tracks import tracks_of_blocks
from kr_validator.schedule.layout import ConstantChoice, Gives
from kr_validator.schedule.vocabulary import pattern, plain


def standard_angle(notes: Sequence[Note]) -> tuple[float, Note] | None:
    """Gives the smallest angle that a note sets for all guys, not counting what it only allows."""
    found = []
    for note in (one for one in notes if not one.is_of_a_row and pattern("degrees").search(one.text)):
        clauses = [
            x for x in prose.clauses(re.sub(r"\([^()]*\d[^()]*\)", "", note.text)) if pattern("of_an_angle").search(x)
        ]
        angles = [float(x[1]) for clause in clauses[:1] for x in pattern("degrees").finditer(clause)][:1]
        is_from_the_ground = prose.datum_of_angles(note) == "ground"
        found += [(90 - x if is_from_the_ground else x, note) for x in angles if 0 < x < 90]
    return min(found, key=lambda pair: pair[0], default=None)


def constants_of(draft: Draft, notes: Prose, angle: tuple[float, Note] | None) -> Iterator[ConstantChoice]:
    """`angle` is the standard one. The guesses that no guy needs are dropped later."""
    table, sheet = draft.table, draft.table.choice.sheet
    dividers = [Note(one.text, sheet, row, one.at) for row, one in table.roles.items() if one.role == "divider"]
    for note, track in zip(dividers, tracks_of_blocks(table.choice.track, [x.text for x in dividers]), strict=True):
        yield from _of_a_divider(draft, note, track)
    for note in notes.above(sheet, table.choice.first_row - 1, 3):
        yield from _guessed(note, _state_in(note.text), scope="block")
    yield from _guessed(Note(sheet, sheet, 0, table.choice.at), _state_in(sheet) | _kinds_in(draft, sheet))
    own = [x for x in notes.on(sheet) if x.row not in table.roles] if not table.having("guy.shape") else []
    for note in sorted(own, key=lambda x: abs(x.row - table.choice.first_row)):
        yield from _guessed(note, _kinds_in(draft, note.text))
    if not table.having(*FORCES):
        yield from (constant for note in notes.with_figures for constant in _tensions_in(note))
    slopes = [table.columns[at] for at in table.having("leg.angle_deg", "leg.lead_m")]
    if angle and all(pattern("departing").search(f"{one.heading} {angle[1].text}") for one in slopes):
        yield from _guessed(angle[1], {"leg.angle_deg": angle[0]})
    yield from _of_headings(table)


def _of_headings(table: Table) -> Iterator[ConstantChoice]:
    def giving(at: int, gives: Gives) -> ConstantChoice:
        return ConstantChoice(basis="sure", at=table.columns[at].at, text=table.columns[at].heading, gives=gives)

    for at in table.having("guy.shape")[:1]:
        yield giving(at, {"guy.shape": "single"}).doubted("no_shape", "aside")
    for at in table.having("pole.section", "pole.height_m"):
        if kind := phrase(table.columns[at].heading, "pole").gives.get("pole.kind"):
            yield giving(at, {"pole.kind": kind})
    tensions = [at for at in table.having(FORCES[0]) if table.columns[at].force != "total"]
    for at in [at for at in tensions if pattern("anchored").search(table.columns[at].heading)][:1]:
        yield giving(at, {"guy.use": "anchor"})


def _guessed(note: Note, gives: Gives, **keys: object) -> Iterator[ConstantChoice]:
    if gives:
        yield (
            ConstantChoice(basis="sure", at=note.at, text=note.text, gives=gives).but(**keys).doubted("prose", "aside")
        )


def _kinds_in(draft: Draft, text: str) -> Gives:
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
        _kinds_in(draft, note.text) | _state_in(note.text) | {x: y for x, y in said.items() if x in ("wire", "guy.use")}
    )
    forces = [force for found in pattern("force").finditer(plain(note.text)) if (force := _force(found[0]))]
    gives |= {FORCES[0]: max(forces)} if forces else {}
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
        if len(forces) != 1 or not (force := _force(forces[0][0])) or not 1500 <= force <= 70000:
            continue
        name = clause[: forces[0].start()].rpartition(":")[2]
        said = (
            {}
            if named("tension_of_a_wire").fullmatch(words_of((clause[: forces[0].start()],)).text)
            else phrase(name, "use").gives
        )
        if isinstance(wire := said.get("wire"), str):
            yield from _guessed(note, {FORCES[0]: force}, wire=wire)
        elif "guy.use" in said:
            for word in re.split(r"[·/+]", name):
                yield from _guessed(note, {FORCES[0]: force}, where=word)


def of_a_table_of_wires(draft: Draft) -> Iterator[ConstantChoice]:
    table, names = draft.table, wire_column(draft)
    for row in draft.contents.rows if names is not None else ():
        for at in table.having(FORCES[0]):
            column, name = table.columns[at], table.plane.text(row, names or 0)
            cell = cell_name(table.grid, table.plane.address(row, at))
            blank = ConstantChoice(basis="sure", at=cell, text=f"{name} {column.heading} {table.plane.text(row, at)}")
            try:
                content = content_for(table.plane.value(row, at), column)
                constant = wire_constant(blank, name, content, draft.words[at].unit) if content else blank
            except Unreadable:
                continue
            yield from [constant] * bool(constant.gives)
