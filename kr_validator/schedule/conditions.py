"""What a workbook says once: its title, its design conditions, and the tension of each wire."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor, is_unit, measures, quantity
from kr_validator.design.values import plain_value
from kr_validator.files.grid import Grid, shown_text
from kr_validator.language.errors import Unreadable
from kr_validator.language.fields import unit_of
from kr_validator.schedule.cells import UNKNOWN, Cell, cell_content
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.headings import OF_A_SITE, WIRES, unit_in, words_of
from kr_validator.schedule.regions import filled
from kr_validator.schedule.vocabulary import Lexicon, plain, vocabulary

_ONCE = ("project.", "conditions.", "earlier_edition.")
_THE_CODES_FACTOR = r"2\.50*(?!\d)"
_NUMBERED = re.compile(r"^\W*(\d+[.)]|[가-하][.)])?\s*")


class Statement(NamedTuple):
    field: str
    """One of our columns; or `label` for what does not bear on a guy, or `wire` for a wire's tension."""
    cell: Cell
    label: str


@cache
def _labels() -> Lexicon:
    return Lexicon(vocabulary("cells")["conditions"], fillers=["설계, 적용, 지선, 기초"])


@cache
def _electrified() -> Lexicon:
    return Lexicon({"yes": vocabulary("cells")["electrified"]})


def statements_in(grid: Grid, row: int) -> Iterator[Statement]:
    """A label with its value in the next cell and perhaps a unit after that, or `label : value` in one cell."""
    own = filled(grid.rows[row])
    for position, at in enumerate(own):
        label, colon, value = shown_text(grid.rows[row][at]).replace("：", ":").partition(":")
        following = own[position + 1 :]
        if not (field := _field_of(_NUMBERED.sub("", label))):
            continue
        if field == "label" or not (value.strip() or following):
            if (
                broken := next(
                    (c for c in range(at, at + 3) if (row, c) in grid.broken or (row, c) in grid.struck), None
                )
            ) is None:
                yield Statement("label", Cell(None, grid, row, at), label)
                continue
            following = [broken]
        places = [at] if value.strip() else following
        unit = next(
            (found for c in following[:2] if (found := unit_in(shown_text(grid.value(row, c)))) and is_unit(found)), ""
        )
        if field == "wire":
            places = [c for c in places if re.match(r"\s*[\d,.]+\s*\S{0,4}$", value or shown_text(grid.value(row, c)))]
            if len({shown_text(grid.value(row, c)) for c in places}) > 1:  # which of them is the design's?
                yield Statement(field, Cell(None, grid, row, at), label)
                return
        if where := [c for c in places if unit_in(shown_text(grid.value(row, c))) is None or c == at][:1]:
            content = value.strip() or grid.value(row, where[0])
            yield Statement(
                field, Cell(_value(field, content, unit, label, grid, (row, where[0])), grid, row, where[0]), label
            )
        if not colon:
            return


def words_beside(grid: Grid, row: int, found: list[Statement]) -> str:
    """What follows the last value of a row, and is no unit: its 비고."""
    field, last, label = found[-1]
    texts = [shown_text(grid.rows[row][at]).strip() for at in filled(grid.rows[row]) if at > last.column]
    others = (x for x in texts if unit_in(x) is None and x not in ("-", shown_text(grid.value(row, last.column))))
    return " ".join(x for x in others if field != "label" or OF_A_SITE.search(x) or _is_another_factor(label, x))


def _is_another_factor(label: str, text: str) -> bool:
    return "안전율" in label and bool(re.match(r"\d", text)) and not re.match(_THE_CODES_FACTOR, text)


def _field_of(label: str) -> str | None:
    own, words = own_heading(label), words_of(label)
    if own and own[0].startswith(_ONCE) and (own[1] or not own[2]):
        return own[0]
    found = _labels().scan(re.sub(r"[(\[].*", "", plain(label)))
    if len(found.meanings) == 1 and not found.unknown:
        return found.meanings[0]
    return (
        "wire" if words.head == "tension" and len(words.words & set(WIRES)) == 1 and "guy" not in words.words else None
    )


def _value(field: str, content: object, unit: str, label: str, grid: Grid, at: tuple[int, int]) -> object:
    own = own_heading(label)
    unit = unit or words_of(label).unit or (own[2] if own and is_unit(own[2]) else "")
    column = "load.tension_n" if field == "wire" else field
    try:
        if cause := grid.broken.get(at) or grid.unsure.get(at):
            raise cause
        if (content := cell_content(content, column)) in (None, UNKNOWN):
            return None
        if field == "project.electrified" and _electrified().scan(plain(str(content))).meanings:
            return True
        if FIELDS[column].holds != "number":
            return plain_value(column, content)
        if field == "wire" and not measures(unit, "N"):
            return quantity(str(content), "N") if re.search("[a-zA-Z톤㎏]", str(content)) else None
        return plain_value(column, content, factor(unit, unit_of(column))) if unit else plain_value(column, content)
    except Unreadable as error:
        return error
