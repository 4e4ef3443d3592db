"""An .hwpx document as grids: a sheet for each table, with the text around it as annotations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kr_validator.files.areas import COLUMNS, ROWS, Address, Area
from kr_validator.files.filling import Filling
from kr_validator.files.grid import Annotation, CellStyle, Grid
from kr_validator.files.hwpx_text import HwpxText, Inset
from kr_validator.files.limits import Allowance
from kr_validator.files.looks import Look, Run, as_seen
from kr_validator.files.page_headers import only_numbers_pages
from kr_validator.files.xml_parts import Container, child, children, descendants, plain_name
from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import LANGUAGES, say

_TITLE = re.compile(r"(?![^\W\d]\d?\))[\[<〈【■□○●◎▣◆◇ ]*\w[^:：\n]{0,39}(?<![.。])")
"""A short line that starts and ends as no note or sentence does."""
_WORD = re.compile(r"\w+")
_UNITS_IN_A_DIGIT = 525
"""A document measures in 1/7200 inch, and a digit of Excel's is 7/96 inch wide."""
_CELL_STYLE = CellStyle(align="center", wraps=True)


class _Cell(NamedTuple):
    area: Area
    width: int
    runs: tuple[Run, ...]
    notes: list[Annotation]


@dataclass(frozen=True)
class _Table:
    cells: list[_Cell]
    caption: str

    @cached_property
    def first_row(self) -> list[tuple[int, str]]:
        return [(cell.area.left, _plain(cell.runs)) for cell in self.cells if cell.area.top == 0]

    @cached_property
    def widths(self) -> dict[int, int]:
        return {cell.area.left: cell.width for cell in self.cells if cell.area.left == cell.area.right}


def hwpx_grids(container: Container) -> list[Grid]:
    manifest = "meta-inf/manifest.xml"
    if container.has(manifest) and any(True for _ in descendants(container.tree(manifest), "encryption-data")):
        raise Unreadable("files.has_a_password")
    flow, sheets = _Flow(HwpxText(container.tree("contents/header.xml"))), _Sheets()
    for part in _sections(container):
        for paragraph in children(container.tree(part), "p"):
            for block in flow.of_paragraph(paragraph):
                sheets.take(block)
    return sheets.grids()


def _sections(container: Container) -> list[str]:
    found = (re.fullmatch(r"contents/section(\d{1,9})\.xml", plain_name(name)) for name in container.names)
    return [match[0] for match in sorted(filter(None, found), key=lambda match: int(match[1]))]


class _Flow:
    """Turns paragraphs into tables and texts, in the order in which a person reads them."""

    def __init__(self, text: HwpxText) -> None:
        self._text = text

    def of_paragraph(self, paragraph: Element) -> Iterator[_Table | Annotation]:
        runs, insets = self._text.paragraph(paragraph)
        yield Annotation("paragraph", _live(runs))
        for inset in insets:
            yield from self._of_inset(inset)

    def _of_inset(self, inset: Inset) -> Iterator[_Table | Annotation]:
        if inset.kind == "table":
            yield from self._of_table(inset.element)
            return
        if inset.kind == "unread":  # an annotation is quoted as it stands, so this one has both languages
            yield Annotation("text_box", " ".join(say("files.unread_object", lang) for lang in LANGUAGES))
            return
        runs, inner = self._text.contents(inset.element)
        if not (inset.kind == "page_header" and only_numbers_pages(_live(runs))):
            yield Annotation(inset.kind, _live(runs))
        for one in inner:
            yield from self._of_inset(one)

    def _of_table(self, table: Element) -> Iterator[_Table | Annotation]:
        sources = [cell for row in children(table, "tr") for cell in children(row, "tc")]
        if len(sources) == 1:  # a frame round a title, a note or a whole page
            for holder in (*children(table, "caption"), *sources):
                for paragraph in children(child(holder, "subList"), "p"):
                    yield from self.of_paragraph(paragraph)
            return
        cells: list[_Cell] = []
        nested: list[_Table] = []
        for source in sources:
            runs, insets = self._text.contents(source)
            blocks = [block for inset in insets for block in self._of_inset(inset)]
            nested += (block for block in blocks if isinstance(block, _Table))
            notes = [block for block in blocks if isinstance(block, Annotation)]
            cells.append(_Cell(_area_of(source), _number(source, "cellSz", "width", 0), tuple(runs), notes))
        yield _Table(cells, "".join(_live(self._text.contents(one)[0]) for one in children(table, "caption")))
        yield from nested


class _Sheets:
    """Gathers the tables into sheets, and gives each text to the sheet that it is about."""

    def __init__(self) -> None:
        self._allowance = Allowance()
        self._sheets: dict[str, Filling] = {}
        self._waiting: list[Annotation] = []
        self._said: set[str] = set()
        """The words of each text that the open sheet has."""
        self._open: tuple[Filling, _Table] | None = None
        self._height = 0

    def take(self, block: _Table | Annotation) -> None:
        if isinstance(block, Annotation):
            self._waiting += [block] if block.text.strip() else []
            return
        self.take(Annotation("paragraph", block.caption))
        if self._open is None or not self._goes_on(self._open[1], block):
            self._open, self._height = (self._new_sheet(), block), 0
        self._waiting = []
        self._fill(self._open[0], block)

    def _goes_on(self, first: _Table, table: _Table) -> bool:
        """A table goes on over a page if it has the same heading or columns, and nothing new is said before it."""
        is_alike = table.first_row == first.first_row or table.widths == first.widths
        return is_alike and all(_gist(one.text) in self._said for one in self._waiting)

    def _new_sheet(self) -> Filling:
        """The nearest title names the sheet. Text before it is the last table's; with no title, it may be either's."""
        waiting = self._waiting
        titles = [at for at, one in enumerate(waiting) if one.kind == "paragraph" and _TITLE.fullmatch(one.text)]
        if self._open:
            self._open[0].annotations += waiting[: titles[-1]] if titles else waiting
        numbered = say("files.table_name", "ko", number=len(self._sheets) + 1)
        name = waiting[titles[-1]].text if titles else numbered
        while name in self._sheets:
            name += f" ({numbered})"
        self._sheets[name] = sheet = Filling(name, self._allowance)
        sheet.annotations += waiting[titles[-1] :] if titles and self._open else waiting
        self._said = {"", *(_gist(one.text) for one in sheet.annotations)}
        return sheet

    def _fill(self, sheet: Filling, table: _Table) -> None:
        sheet.count(len(table.cells))
        start = self._height
        for (top, left, bottom, right), _, runs, notes in table.cells:
            at: Address = start + top, left
            if left in sheet.styles.setdefault(at[0], {}):
                raise ValueError("two cells of a table are in one place")
            sheet.styles[at[0]][left] = _CELL_STYLE
            sheet.put(*at, runs, Look())
            sheet.merges += [Area(*at, start + bottom, right)] * (bottom > top or right > left)
            sheet.annotations += (note._replace(at=at) for note in notes)
            self._height = max(self._height, start + bottom + 1)
        if not start:
            sheet.columns += (
                (at, at, min(x / _UNITS_IN_A_DIGIT, 255), False) for at, x in table.widths.items() if x > 0
            )

    def grids(self) -> list[Grid]:
        if self._open is None:
            raise Unreadable("files.no_table_in_document")
        self._open[0].annotations += self._waiting
        return [sheet.grid() for sheet in self._sheets.values()]


def _area_of(cell: Element) -> Area:
    top, left = _number(cell, "cellAddr", "rowAddr", -1), _number(cell, "cellAddr", "colAddr", -1)
    rows, columns = (max(_number(cell, "cellSpan", span, 1), 1) for span in ("rowSpan", "colSpan"))
    if min(top, left) < 0 or top + rows > ROWS or left + columns > COLUMNS:
        raise ValueError("a cell lies outside its table")
    return Area(top, left, top + rows - 1, left + columns - 1)


def _number(cell: Element, tag: str, attribute: str, otherwise: int) -> int:
    return next((int(one.get(attribute, otherwise)) for one in children(cell, tag)), otherwise)


def _live(runs: list[Run]) -> str:
    return as_seen(tuple(runs), False)[0].strip()


def _plain(runs: tuple[Run, ...]) -> str:
    return "".join("".join(run.text for run in runs).split())


def _gist(text: str) -> str:
    """Gives a text's words without those that only say that a table goes on."""
    going_on = {word for lang in LANGUAGES for word in say("files.going_on_words", lang).split()}
    return " ".join(word for word in _WORD.findall(text.lower()) if word not in going_on)
