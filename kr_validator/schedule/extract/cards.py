"""Where each guy has a card, the cards become rows and their labels become columns."""

import re
import sys
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from kr_validator.files.grid import Address
from kr_validator.schedule.extract.headings import unit_in
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import Plane, rearranged, words_in
from kr_validator.schedule.vocabulary import pattern, plain

_START = r"\W*(?:\d+[.)\]]|\(\d+\))?\s*({label})\s*[:：]?\s*(.*)"
_LONGEST_START = 200
_CIRCLED_NUMBERS = "".join(map(chr, range(ord("①"), ord("⑳") + 1)))
_LEG = "Leg"
"""This heads the column that is made of the words over a list's two legs."""
_FIGURE = re.compile(r"[-+]?[\d.,]+\s*\S{0,5}")


class _Pair(NamedTuple):
    label: str
    label_at: Address
    at: Address
    text: str | None = None
    """Only this part of its cell is meant, if the label stands in it too."""


def _card_start(text: str, label: str) -> re.Match[str] | None:
    """Matches `1. <label> : rest` or `1. number<label> rest`, whatever the spaces in the label."""
    if (after := pattern("number_before_a_label").fullmatch(text[:_LONGEST_START])) and after["label"] == label:
        return re.fullmatch(_START.format(label=label), f"{label} {after[1]} {after[3]}", re.DOTALL)
    if len(text) >= _LONGEST_START:
        return None
    letters = r"\s*".join(map(re.escape, "".join(label.split())))
    return re.fullmatch(_START.format(label=letters), text, re.IGNORECASE | re.DOTALL)


def from_cards(sheet: Plane, rows: Sequence[int], label: str) -> Plane:
    """Row 0 is the heading. What is neither a label nor a value stands in a last column that has none."""
    cards = [(strip, card) for strip in _strips(sheet, rows, label) for card in _cards(strip, rows, label)]
    records = [
        record for strip, card in sorted(cards, key=lambda x: x[1][0]) for record in _records(strip, card, label)
    ]
    labels = _labels_in(records)
    position = {name: at for at, name in enumerate(labels)}
    lines = {0: dict(enumerate(labels.values()))}
    texts = {(0, at): name for name, at in position.items()}
    for row, record in enumerate(records, 1):
        line = lines[row] = {}
        for pair in record:
            at = position[pair.label] if pair.label else len(labels) + len(line)
            line[at] = pair.at
            if pair.text is not None:
                texts[row, at] = pair.text
    return rearranged(sheet.grid, lines, texts)


def _strips(sheet: Plane, rows: Sequence[int], label: str) -> list[Plane]:
    """Cuts the sheet from top to bottom wherever cards start beside each other."""
    starts = max((_starts_in(sheet, row, label) for row in rows), key=len, default=[])
    if len(starts) < 2:
        return [sheet]
    spans = (range(left, right) for left, right in pairwise([0, *starts[1:], sys.maxsize]))
    return [sheet.within(columns) for columns in spans]


def _starts_in(sheet: Plane, row: int, label: str) -> list[int]:
    return [at for at, value in sheet.row(row).items() if type(value) is str and _card_start(value, label)]


def _labels_in(records: list[list[_Pair]]) -> dict[str, Address]:
    """Gives each label with the cell in which it first stands."""
    labels: dict[str, Address] = {}
    for record in records:
        for pair in record:
            if pair.label:
                labels.setdefault(pair.label, pair.label_at)
    return labels


def _cards(sheet: Plane, rows: Sequence[int], label: str) -> list[list[int]]:
    cards: list[list[int]] = []
    for row in rows:
        if _starts_in(sheet, row, label):
            cards.append([])
        if cards and sheet.own_columns(row):
            cards[-1].append(row)
    return cards


def _records(sheet: Plane, card: list[int], label: str) -> list[list[_Pair]]:
    """A card gives one row; or one for each row of a small table within it; or one for each leg's column."""
    listing = next((row for row in card[1:] if _columns_of_values(sheet, row)), None)
    above = [row for row in card if listing is None or row < listing]
    pairs, inner = _pairs_and_table(sheet, above, label)
    if listing is not None:
        inner += [_listed(sheet, listing, card[len(above) + 1 :], at) for at in _columns_of_values(sheet, listing)]
    return [_numbered([*pairs, *line]) for line in inner or [[]]]


def _pairs_and_table(sheet: Plane, rows: list[int], label: str) -> tuple[list[_Pair], list[list[_Pair]]]:
    pairs, inner, head = list(_pairs(sheet, rows[0], label)), list[list[_Pair]](), None
    for row in rows[1:]:
        cells = sheet.own_columns(row)
        if head is not None and len(cells) > 2 and set(cells) <= set(sheet.row(head)):
            inner.append([_Pair(sheet.text(head, at), (head, at), (row, at)) for at in cells])
            continue
        head = row if _heads_a_table(sheet, row) else None
        if not head:
            pairs += _pairs(sheet, row, "")
    return pairs, inner


def _columns_of_values(sheet: Plane, row: int) -> list[int]:
    """If this row heads a list of labels, gives the columns of the two legs, or the one that is headed as the value."""
    cells = [(at, words_in(value)) for at, value in list(sheet.row(row).items())[1:]]
    legs = [at for at, text in cells if phrase(text, "guy").gives.keys() == {"leg.number"}]
    return legs if len(legs) == 2 else [at for at, text in cells if pattern("the_value").fullmatch(plain(text))][:1]


def _listed(sheet: Plane, head: int, rows: list[int], at: int) -> list[_Pair]:
    """Gives the labels of a list with the values of one column."""
    columns = _columns_of_values(sheet, head)
    pairs = [_Pair(_LEG, (head, at), (head, at))] if len(columns) == 2 else []
    for row in rows:
        cells = sheet.own_columns(row)
        if cells[0] < columns[0] and not set(columns).isdisjoint(cells):
            pairs += _listed_row(sheet, head, row, [one for one in cells if one not in columns], at)
        elif at == columns[0]:
            pairs += _pairs(sheet, row, "")
    return pairs


def _listed_row(sheet: Plane, head: int, row: int, beside: list[int], at: int) -> Iterator[_Pair]:
    """`beside` are the row's cells that hold no value. A symbol or a unit among them joins the label."""

    def is_a_unit(one: int) -> bool:
        is_placed = one > at or pattern("unit_word").fullmatch(plain(sheet.text(head, one)))
        return bool(is_placed and unit_in(sheet.text(row, one)))

    units = list(filter(is_a_unit, beside[1:]))
    words = [sheet.text(row, one) for one in beside if one < at and one not in units]
    if units:
        words.append(f"({sheet.text(row, units[0])})")
    yield _Pair(" ".join(words), (row, beside[0]), (row, at))
    yield from (_Pair("", (row, one), (row, one)) for one in beside[1:] if one > at and one not in units)


def _heads_a_table(sheet: Plane, row: int) -> bool:
    labels, below = sheet.row(row), sheet.row(row + 1)
    is_words = all(type(x) is str and not _FIGURE.fullmatch(x) and not re.search(r"\d\d", x) for x in labels.values())
    figures = sum(bool(_FIGURE.fullmatch(words_in(x))) for x in below.values())
    return len(labels) > 3 and is_words and below.keys() <= labels.keys() and figures > 1


def _numbered(pairs: list[_Pair]) -> list[_Pair]:
    """A label that comes again on a card gets a number."""
    labels = [pair.label for pair in pairs]
    again = (labels[:at].count(name) if name else 0 for at, name in enumerate(labels))
    return [p._replace(label=f"{p.label} #{n + 1}") if n else p for p, n in zip(pairs, again, strict=True)]


def _pairs(sheet: Plane, row: int, start: str) -> Iterator[_Pair]:
    left = sheet.own_columns(row)
    while left:
        at = left.pop(0)
        text, here = sheet.text(row, at), (row, at)
        opening = _card_start(text, start) if start else None
        name, colon, value = (opening[1], ":", opening[2]) if opening else _label_and_value(text)
        if opening and value:
            number, _, rest = value.partition("(")
            yield _Pair(name, here, here, number.strip())
            if rest:
                yield _Pair("( )", here, here, rest.rstrip(") "))
        elif colon and value.strip() and not left:
            yield _Pair(name.strip(), here, here, value.strip())
        elif not left or type(sheet.value(row, at)) is not str:
            if not pattern("section").fullmatch(text):
                yield _Pair("", here, here)
        else:
            yield _labelled(sheet, row, name.strip(), at, left)


def _label_and_value(text: str) -> tuple[str, str, str]:
    """Splits a line such as `① label: value` or `label = value`."""
    text = text.replace("：", ":").lstrip(_CIRCLED_NUMBERS)
    return text.partition(":") if ":" in text or " = " not in text else text.rpartition(" = ")


def _labelled(sheet: Plane, row: int, name: str, label_at: int, left: list[int]) -> _Pair:
    """Takes the value from `left`, with a symbol before it and a unit after it, which both join the label."""
    texts = [sheet.text(row, at) for at in left[:3]]
    if len(texts) > 1 and pattern("symbol").fullmatch(texts[0]) and _FIGURE.fullmatch(texts[1]):
        name, texts = f"{name} {texts[0]}", texts[1:]
        left.pop(0)
    at = left.pop(0)
    if len(texts) > 1 and unit_in(texts[1]) is not None and _FIGURE.fullmatch(texts[0]):
        name = f"{name} ({texts[1]})"
        left.pop(0)
    return _Pair(name, (row, label_at), (row, at))
