"""An .xlsx workbook as grids. One pass gives each cell's value and its look, so the two cannot disagree."""

import datetime
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from kr_validator.files import limits
from kr_validator.files.grid import Address, Grid, shown_text
from kr_validator.files.number_formats import Formatted
from kr_validator.files.xlsx_looks import Look, Run, Styles, as_seen, text_of_item, unescaped
from kr_validator.files.xlsx_parts import Container, child, children, tag_of
from kr_validator.language.errors import Unreadable

_RANGE = re.compile(r"([A-Z]*)([0-9]*)(?::([A-Z]*)([0-9]*))?")
_PLAIN = Look()


def workbook_grids(data: bytes) -> list[Grid]:
    try:
        return list(_Workbook(Container(data)).grids())
    except Unreadable:
        raise
    except Exception as error:  # zipfile, zlib and the XML parser each have their own
        raise Unreadable("files.damaged_workbook", cause=error) from error


class _Workbook:
    def __init__(self, container: Container) -> None:
        self._container, self._root = container, container.tree(container.main)
        self._relations = container.relations(container.main)
        parts = {kind: part for kind, part in self._relations.values() if container.has(part)}
        self.styles = Styles(container.tree(parts["styles"]) if "styles" in parts else None)
        items = children(container.tree(parts["sharedStrings"]), "si") if "sharedStrings" in parts else ()
        self.strings = [text_of_item(item) for item in items]
        self.epoch = (
            datetime.datetime(1904, 1, 1) if self._says("workbookPr", "date1904") else datetime.datetime(1899, 12, 30)
        )
        self.awaits_working_out = self._says("calcPr", "fullCalcOnLoad")
        """A program that cannot calculate sets this, and stores 0 for each formula."""

    def _says(self, tag: str, attribute: str) -> bool:
        return any(one.get(attribute) in ("1", "true") for one in children(self._root, tag))

    def grids(self) -> Iterator[Grid]:
        for sheet in children(child(self._root, "sheets"), "sheet"):
            kind, part = self._relations[next(value for name, value in sheet.attrib.items() if name.endswith("}id"))]
            if kind == "worksheet":
                with self._container.open(part) as stream:
                    cells = _Cells(self, stream)
                hidden = sheet.get("state", "visible") != "visible"
                yield Grid(
                    cells.rows,
                    unescaped(sheet.attrib["name"]),
                    (),
                    hidden,
                    cells.merged,
                    cells.broken,
                    cells.unsure,
                    cells.struck,
                    cells.raised,
                )


class _Cells:
    def __init__(self, workbook: _Workbook, stream: IO[bytes]) -> None:
        self._workbook = workbook
        self.rows: list[list[object]] = []
        self.merged: dict[Address, Address] = {}
        self.broken: dict[Address, Unreadable] = {}
        self.unsure: dict[Address, Unreadable] = {}
        self.struck: dict[Address, str] = {}
        self.raised: dict[Address, str] = {}
        self._width, self._row = 0, -1
        tags: dict[str, str] = {}
        for _, element in iterparse(stream):
            tag = tags.get(element.tag) or tags.setdefault(element.tag, tag_of(element))
            if tag == "row" and not element.tag.startswith("{http://schemas.openxmlformats.org/drawingml"):
                self._read_row(element)
                element.clear()
            elif tag == "mergeCell":
                self._merge(element.attrib["ref"])
            elif tag == "conditionalFormatting":
                for reference, strikes in workbook.styles.unsure_ranges(element):
                    cause = Unreadable("files.rule_may_strike" if strikes else "files.rule_may_show_unit")
                    self.unsure |= {
                        (row, at): cause
                        for row, at in self._within(reference)
                        if self.rows[row][at : at + 1] not in ([], [""])
                    }

    def _read_row(self, element: Element) -> None:
        self._row = row = int(element.get("r", self._row + 2)) - 1
        space, looks, column = element.tag[:-3], self._workbook.styles.looks, -1
        c, v, f, inline, t = (space + tag for tag in ("c", "v", "f", "is", "t"))
        for cell in element if all(cell.tag == c for cell in element) else children(element, "c"):
            address = cell.get("r")
            column = _column_number(address.rstrip("0123456789")) if address else column + 1
            if not len(cell):
                continue
            kind, look = cell.get("t", "n"), looks.get(cell.get("s", "0"), _PLAIN)
            value: object = ""
            is_bare = kind == "inlineStr" and len(cell) == 1 == len(cell[0]) and not (look.struck or look.format)
            if is_bare and cell[0].tag == inline and (text := cell[0].findtext(t)):
                self._put(row, column, unescaped(text))  # the commonest cell, if a program wrote row by row
                continue
            stored = cell.findtext(v)
            if kind == "e":
                self.broken[row, column] = Unreadable("files.cell_error", value=stored)
            elif cell.find(f) is not None and not self._was_worked_out(kind, stored):
                self.broken[row, column] = Unreadable("files.no_stored_value")
            elif (value := self._value(cell, kind, stored, look)) == "":
                continue
            elif type(value) is tuple or look.struck:
                value = self._live(value, look, (row, column))
            if look.format and type(value) is str and kind != "n":
                value = look.format.around(value)
            self._put(row, column, value)

    def _was_worked_out(self, kind: str, stored: str | None) -> bool:
        if kind == "inlineStr":
            return True
        if stored is None or (not stored and kind != "str"):
            return False
        return not (self._workbook.awaits_working_out and kind != "s" and stored in ("", "0"))

    def _value(self, cell: Element, kind: str, stored: str | None, look: Look) -> object:
        if kind == "inlineStr":
            item = child(cell, "is")
            return "" if item is None else text_of_item(item)
        if not stored:
            return ""
        if kind == "s":
            return self._workbook.strings[int(stored)]
        if kind == "n":
            number = (
                float(stored) if len(stored) < 16 else float(f"{float(stored):.15g}")
            )  # a spreadsheet shows 15 digits
            if look.format is None or not abs(number) < 1e100:
                return number
            return (
                look.format.dated(number, self._workbook.epoch)
                if look.format.is_date
                else Formatted(number, look.format)
            )
        if kind == "d":
            return datetime.datetime.fromisoformat(stored if "-" in stored else f"1899-12-30T{stored.lstrip('T')}")
        return stored in ("1", "true") if kind == "b" else unescaped(stored)

    def _live(self, value: object, look: Look, address: Address) -> str:
        runs = value if isinstance(value, tuple) else (Run(shown_text(value), None, False),)
        live, struck, marks = as_seen(runs, look.struck)
        if struck:
            self.struck[address] = struck
        if marks:
            self.raised[address] = marks
        return live

    def _put(self, row: int, column: int, value: object) -> None:
        if row >= len(self.rows) or column >= self._width:
            self._width = max(self._width, column + 1)
            if row < 0 or max(row + 1, len(self.rows)) * self._width > limits.CELLS:
                raise Unreadable("files.too_many_cells", limit=f"{limits.CELLS:,}")
            self.rows += ([] for _ in range(row + 1 - len(self.rows)))
        cells = self.rows[row]
        if column >= len(cells):
            cells += [""] * (column - len(cells))
            cells.append(value)
        else:
            cells[column] = value

    def _merge(self, reference: str) -> None:
        cells = self._within(reference)
        holder = next(cells, (0, 0))
        for row, column in cells:
            self.merged[row, column] = holder
            if len(self.merged) > limits.MERGED_CELLS:
                raise Unreadable("files.too_many_cells", limit=f"{limits.MERGED_CELLS:,}")

    def _within(self, reference: str) -> Iterator[Address]:
        """As far as the sheet has values."""
        match = _RANGE.fullmatch(reference.replace("$", ""))
        if match is None:
            raise ValueError(reference)
        left, top, right, bottom = match.groups() if match[3] is not None else match.groups()[:2] * 2
        rows = range(max(int(top or 1), 1) - 1, min(int(bottom or len(self.rows)), len(self.rows)))
        columns = range(_column_number(left or "A"), min(_column_number(right or "XFD") + 1, self._width))
        return ((row, column) for row in rows for column in columns)


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    number = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1
    if not 0 <= number < 16384:
        raise ValueError(letters)
    return number
