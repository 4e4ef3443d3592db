"""A statement is a label with its value: the project's name, a design condition, or a wire's tension."""

from collections.abc import Iterator
from typing import NamedTuple

from kr_validator.design.quantities import factor, is_unit, measures
from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable
from kr_validator.language.fields import unit_of
from kr_validator.schedule.cells import DASHES, UNKNOWN, cell_content
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.extract.cell_grammar import TENSION
from kr_validator.schedule.extract.headings import unit_in
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import Plane, cell_name, words_in
from kr_validator.schedule.extract.titles import is_a_title
from kr_validator.schedule.guess.heading_words import expression, heading_pattern, words_of
from kr_validator.schedule.layout import ConstantChoice, Scalar
from kr_validator.schedule.meanings import WIRES, holds
from kr_validator.schedule.vocabulary import pattern, plain, vocabulary

_ONCE = ("project.", "conditions.", "earlier_edition.")
_CELLS_LOOKED_AT, _LONGEST_LABEL = 12, 50
_GREATEST_PULL_IN = {"tf": 7, "kN": 70, "kgf": 7000}


class Statement(NamedTuple):
    constant: ConstantChoice
    columns: tuple[int, ...]
    """It accounts for these cells of the row."""
    fault: tuple[int, Unreadable] | None = None
    """This is the cell whose value cannot be used, with the reason."""


def statements_in(sheet: Plane, row: int) -> Iterator[Statement]:
    """Gives each label that has its value in the next cell, or after a colon in its own."""
    cells, places = sheet.row(row), sheet.own_columns(row)
    for position, at in enumerate(places[:_CELLS_LOOKED_AT]):
        label, _, value = words_in(cells.get(at, "")).replace("：", ":").partition(":")
        if type(cells.get(at)) is not str or len(label) >= _LONGEST_LABEL:
            continue
        label, inline = pattern("an_items_number").sub("", label), value.strip()
        if field := _field_of(label):
            yield _statement(sheet, row, (at, label, field), inline, [] if inline else places[position + 1 :])


def _field_of(label: str) -> str:
    own = own_heading(label)
    if own and own[0].startswith(_ONCE) and (not own[2] or unit_in(own[2]) is not None):
        return own[0]
    text = words_of((label,)).text
    listed = (
        field for field, source in vocabulary("headings")["conditions"].items() if expression(source).fullmatch(text)
    )
    return next(listed, TENSION if heading_pattern("tension_of_a_wire").fullmatch(text) else "")


def _statement(sheet: Plane, row: int, labelled: tuple[int, str, str], inline: str, following: list[int]) -> Statement:
    label_at, label, field = labelled
    units = _units_among(sheet, row, following[:2]) if holds(field) == "number" else {}
    at = label_at if inline else next((one for one in following if one not in units), label_at)
    unit = next(iter(units.values()), words_of((label,)).unit)
    columns = tuple(dict.fromkeys((label_at, at, *units)))
    text = " ".join(sheet.text(row, one) for one in sorted(columns))
    blank = ConstantChoice(basis="sure", at=cell_name(sheet.grid, (row, at)), text=text)
    try:
        if cause := sheet.grid.broken.get((row, at)) or sheet.grid.unsure.get((row, at)):
            raise cause
        content = cell_content(inline or (sheet.value(row, at) if at != label_at else ""), field)
        return Statement(
            blank if content is None or content is UNKNOWN else _giving(blank, label, field, content, unit), columns
        )
    except Unreadable as error:
        return Statement(blank, (), (at, error))


def _units_among(sheet: Plane, row: int, columns: list[int]) -> dict[int, str]:
    return {at: unit for at in columns if (unit := unit_in(sheet.text(row, at))) and is_unit(unit)}


def _giving(blank: ConstantChoice, label: str, field: str, content: object, unit: str) -> ConstantChoice:
    if field == "project.electrified" and pattern("electrified").search(plain(str(content))):
        return blank.but(gives={field: True})
    if field != TENSION:
        worth = factor(unit, unit_of(field)) if unit and holds(field) == "number" else None
        return blank.but(gives={field: plain_value(field, content, worth) if worth else plain_value(field, content)})
    return wire_constant(blank, label, content, unit)


def wire_constant(blank: ConstantChoice, name: str, content: object, unit: str) -> ConstantChoice:
    """Gives the tension of the wire that a text names. With no unit it is taken in the one that makes a pull of it."""
    wire = phrase(name, "wire").gives.get("wire")
    has_a_unit = measures(unit, "N") or bool(pattern("force").search(plain(str(content))))
    bare = float(str(plain_value(TENSION, content)))
    if not has_a_unit:
        unit = next((one for one, most in _GREATEST_PULL_IN.items() if bare <= most), "N")
    tension: Scalar = float(str(plain_value(TENSION, content, factor(unit or "N", "N"))))
    if wire not in WIRES:
        return blank
    constant = blank.but(gives={TENSION: tension}, wire=wire)
    return constant if has_a_unit else constant.doubted("unit")


def is_all_said(sheet: Plane, row: int, found: list[Statement]) -> bool:
    """Tells whether nothing else is written in the row."""
    taken = {at for one in found for at in one.columns}
    rest = (words_in(value) for at, value in sheet.row(row).items() if at not in taken)
    return not any(one.fault for one in found) and all(
        x in DASHES or (x.isdecimal() and len(x) < 3) or is_a_title(x) for x in rest
    )
