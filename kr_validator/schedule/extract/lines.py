"""A line is a row of a table that holds data, with what each of its cells gives."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from kr_validator.files.grid import Address, Grid
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.schedule.cells import AT_LEG, DASHES, UNKNOWN, cell_content, is_ditto
from kr_validator.schedule.extract.cell_grammar import FORCES, said, said_in_a_template
from kr_validator.schedule.extract.dittos import Dittos
from kr_validator.schedule.extract.notebook import Cell, Notebook, Puzzle, Quotation
from kr_validator.schedule.extract.planes import named_cell, words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.extract.titles import is_a_title
from kr_validator.schedule.extract.totals import quote_greater_totals
from kr_validator.schedule.layout import ASIDE, Choice, ColumnChoice, ConstantChoice, Gives, TextChoice
from kr_validator.schedule.meanings import given_value
from kr_validator.schedule.vocabulary import pattern, plain

Pairs = tuple[tuple[str, object], ...]
_PLAIN_LABEL = re.compile(r"[A-Z]{0,2}[0-9]{1,5}[-kK+][0-9]{1,4}|[A-Z]{1,2}-?[0-9]{1,6}")
_LABELS = ("pole.id", "pole.chainage", "serial", ASIDE)
_HAS_DATA = ("data", "guy", "leg", "load", "superseded")
_READ_AS_IT_STANDS = ("serial", "track", "quantity", "name", "pole_prefix", "verdict")
_NEVER_UNKNOWN = (".id", ".number", ".clause", ".reason")
_NO_COLUMN = ColumnChoice(basis="sure", heading="", means=ASIDE)


class Entry(NamedTuple):
    column: ColumnChoice
    field: str
    """It is a field, another key of `gives`, or the use of a column that is set aside."""
    cell: Cell


class Line(NamedTuple):
    """A line is a row of data."""

    table: Table
    row: int
    entries: list[Entry]
    quotations: list[Quotation]
    texts: list[Choice]
    """These are the choices on its cells' texts that are not sure."""
    constants: tuple[ConstantChoice, ...] = ()
    follows_a_break: bool = False
    side: int = 0

    def first(self, field: str) -> Cell | None:
        return next((entry.cell for entry in self.entries if entry.field == field), None)

    @property
    def start(self) -> Cell:
        return Cell(None, self.table.grid, *self.table.plane.start_of(self.row))


def pairs_of(gives: Gives) -> Pairs:
    """Gives a choice's values in the package's own words. Several wires or names are several pairs."""
    return _pairs_of(tuple(gives.items()), tuple(map(type, gives.values())))


@lru_cache(maxsize=4096)
def _pairs_of(gives: Pairs, types: tuple[type, ...]) -> Pairs:
    """`types` keeps the cache from taking 1 for `True`."""
    pairs: list[tuple[str, object]] = []
    for key, value in gives:
        values = tuple(given_value(key, one) for one in (value if isinstance(value, tuple) else (value,)))
        if len(values) == 2 and key not in ("wire", "lookup", "guy.type"):
            pairs.append((key, values))
        else:
            pairs += [(key, one) for one in values]
    return tuple(pairs)


def lines_of(table: Table, notebook: Notebook) -> Iterator[Line]:
    """Rows that are notes, and whatever a total or a divider says of a site, are quoted on the way."""
    quote_greater_totals(table, notebook)
    sides = sorted({column.side for column in table.columns.values()} - {0}) or [0]
    for side in sides if table.choice.view == "side_by_side" else [0]:
        yield from _lines_of_a_side(table, _Reader(table, notebook, side), notebook)


def _lines_of_a_side(table: Table, reader: "_Reader", notebook: Notebook) -> Iterator[Line]:
    constants, is_open = _constants_from(table, None), False
    for row in table.rows:
        role = table.role_of(row)
        if role in _HAS_DATA:
            for line in reader.lines(row, constants, follows_a_break=not is_open):
                if role == "superseded":
                    line.entries.append(Entry(_NO_COLUMN, "row", line.start.giving("removed")))
                yield line
                is_open = True
            continue
        _quote_a_row(table, row, role, notebook)
        reader.dittos.pass_over(row)
        if role == "divider":
            constants, is_open = _constants_from(table, row), False
        elif role == "title" and is_open:  # a title may start a block, and no guy is dropped on a maybe
            constants = tuple(one for one in constants if one.scope == "all" or "row" not in one.gives)


def _constants_from(table: Table, divider: int | None) -> tuple[ConstantChoice, ...]:
    """Gives those of the block that a divider starts, or of the first block; and then those of the whole table."""
    return *table.blocks.get(divider, ()), *table.blocks.get("all", ())


def _quote_a_row(table: Table, row: int, role: str, notebook: Notebook) -> None:
    plane, start = table.plane, Cell(None, table.grid, *table.plane.start_of(row))
    text = plane.row_text(row)
    is_telling = not is_a_title(text) if role == "divider" else role == "total" and pattern("of_a_site").search(text)
    if text and (role == "note" or is_telling):
        notebook.quote("note", text, start)
    if struck := plane.struck_text(row):
        notebook.quote("struck", struck, start)


def constant_cell(constant: ConstantChoice, line: Line, sheets: Mapping[str, Grid]) -> Cell:
    """Gives the cell that a constant came from, or failing that the start of the row."""
    sheet, address = named_cell(constant.at) or ("", None)
    grid = sheets.get(sheet)
    return Cell(None, grid, *address) if address and grid is not None else line.start


class _Known(NamedTuple):
    pairs: Pairs
    choice: TextChoice | None = None


class _Reader:
    """Reads one table's rows from the top down, since a ditto mark looks up. Each distinct value is read once."""

    def __init__(self, table: Table, notebook: Notebook, side: int) -> None:
        self._table, self._plane, self._grid = table, table.plane, table.grid
        self._notebook, self._side = notebook, side
        self._columns = {at: column for at, column in table.columns.items() if not side or column.side in (0, side)}
        self._known: dict[int, dict[object, _Known]] = {at: {} for at in self._columns}
        worded = {text.column for text in table.choice.texts}
        plain_ones = (
            (at, (x.use or ASIDE) if x.means == ASIDE else x.means)
            for at, x in self._columns.items()
            if x.heading not in worded
        )
        self._labels = {at: str(field) for at, field in plain_ones if field in _LABELS}
        """In these columns nearly every cell differs, so that it does not pay to remember them."""
        self.dittos = Dittos(table, notebook)
        self._above = self.dittos.above
        self._part = 0
        self._unheaded: set[int] = set()

    def lines(self, row: int, constants: tuple[ConstantChoice, ...], *, follows_a_break: bool) -> Iterator[Line]:
        """Gives one line, or one for each guy of a stacked row; and none if the row says nothing."""
        self.dittos.reach(row)
        for part in range(1 if self._table.choice.template else self._plane.stacked.get(row, 1)):
            self._part, line = part, Line(self._table, row, [], [], [], constants, follows_a_break, self._side)
            self._fill(line)
            if line.entries or line.quotations:
                yield line

    def _fill(self, line: Line) -> None:
        row = line.row
        cells, marked = self._plane.row(row), self._plane.marked.get(row, ())
        is_in_place = self._plane.origins is None and row not in self._plane.stacked
        for at in sorted({*cells, *marked}) if marked else cells:
            if at in self._columns:
                if not (is_in_place and at not in marked and self._read_quickly(line, at, cells[at])):
                    self._read(line, at)
            elif at not in self._table.columns and (row, at) not in self._plane.merged:
                self._without_heading(line, at)

    def _read_quickly(self, line: Line, at: int, value: object) -> bool:
        """Reads an ordinary cell if its value has been met before or is a plain label, and tells whether it did."""
        if type(value) is not str and type(value) is not float:
            return False
        row = line.row
        if known := self._known[at].get(value):
            if known.choice:
                line.texts.append(known.choice)
            for field, given in known.pairs:
                line.entries.append(Entry(self._columns[at], field, Cell(given, self._grid, row, at, True)))
        elif (label := self._labels.get(at)) and _is_a_plain_label(value, label):
            if label != ASIDE:
                line.entries.append(Entry(self._columns[at], label, Cell(value, self._grid, row, at, True)))
        else:
            return False
        self._above[at] = row, at
        return True

    def _read(self, line: Line, at: int) -> None:
        column, holder = self._columns[at], self._plane.holder(line.row, at)
        if holder[0] != line.row and self._table.role_of(holder[0]) == "title":
            return
        if holder[0] in self._table.head or (holder[1] != at and not self._table.choice.template):
            self._merged_across(line, at, holder)
            return
        cell = Cell(None, self._grid, *self._plane.address(holder[0], at), holder[0] == line.row)
        try:
            pairs, choice = self._said(line, at, holder, cell)
            if holder[1] != at and pairs and column.means != ASIDE:
                raise Unreadable("schedule.merged_across", value=quoted(self._plane.value(*holder)))
        except Unreadable as error:
            pairs, choice = self._unusable(error, column, line, cell), None
        line.entries.extend(Entry(column, field, cell.giving(value)) for field, value in pairs)
        if choice:
            line.texts.append(choice)

    def _unusable(self, error: Unreadable, column: ColumnChoice, line: Line, cell: Cell) -> Pairs:
        """A column that is only guessed to be used does not get the workbook refused."""
        if column.means == ASIDE and column.use in (None, "serial", "safety_factor", "verdict", "tension"):
            return ()
        if column.means in (ASIDE, "remark.text") or _may_go_unread(column, self._table):
            line.quotations.append(Quotation("word", f"{column.heading}: {cell.text or '?'}", cell))
            return () if column.means in (ASIDE, "remark.text") else ((column.means, Puzzle(cell.text)),)
        return ((column.means, error),)

    def _merged_across(self, line: Line, at: int, holder: Address) -> None:
        """A value that spans the columns of two legs is given for each. Any other is read in its first column."""
        own, first = self._columns[at], self._columns.get(holder[1])
        if not first or holder[0] in self._table.head or own.means != first.means:
            return
        if own.means in FORCES and own.wire and own.leg == first.leg:  # it may or may not be this wire's too
            cell = Cell(own.heading, self._grid, *self._table.headings[at].address)
            if any(entry.column is first for entry in line.entries):
                line.entries.append(Entry(own, "load.name", cell))
        elif own.leg != first.leg:
            spanned = [e for e in line.entries if e.column is first and e.field.startswith(("leg.", "load."))]
            line.entries.extend(entry._replace(column=own, cell=entry.cell._replace(fresh=False)) for entry in spanned)

    def _said(self, line: Line, at: int, holder: Address, cell: Cell) -> _Known:
        column, value = self._columns[at], self._plane.value(*holder)
        if is_ditto(value) and not (self._table.choice.template and str(value).startswith("'")):
            if struck := self.dittos.struck_text(at, cell):
                return self._known_of(struck, column)
            if not (meant := self.dittos.holder(line.row, at, cell)):
                return self._ditto_of_nothing(str(value), column, line, cell)
            holder, value = meant, self._plane.value(*meant)
        self._above[at] = holder
        if line.row in self._plane.stacked and not self._table.choice.template:
            parts = self._plane.parts(line.row, value)
            value = parts[self._part % len(parts)]
        if self._is_struck_out(line, column, self._plane.address(*holder), value, cell):
            is_lost = column.means != ASIDE and not column.means.endswith((*_NEVER_UNKNOWN, ".text"))
            return _Known(((column.means, None),) if is_lost else ())
        if isinstance(value, Formatted) or type(value) is bool:
            return self._known_of(value, column)
        return self._known[at].get(value) or self._known[at].setdefault(value, self._known_of(value, column))

    def _ditto_of_nothing(self, mark: str, column: ColumnChoice, line: Line, cell: Cell) -> _Known:
        if self._table.choice.template or column.means == "pole.id":
            raise Unreadable("schedule.ditto", value=mark)
        if column.means == ASIDE:
            return _Known(())
        line.quotations.append(Quotation("word", f"{column.heading}: {mark}", cell))
        return _Known(() if column.means == "remark.text" else ((column.means, Puzzle(mark)),))

    def _is_struck_out(self, line: Line, column: ColumnChoice, address: Address, value: object, cell: Cell) -> bool:
        """Raises what makes the cell unusable, and quotes what is struck through or raised in it."""
        grid = self._grid
        if cause := grid.broken.get(address) or (grid.unsure.get(address) if column.means != ASIDE else None):
            raise cause
        if column.means == ASIDE or not (address in grid.raised or address in grid.struck):
            return False
        if address in grid.raised:
            line.quotations.append(Quotation("raised", f"{column.heading}: {value} ({grid.raised[address]})", cell))
        if address in grid.struck and column.means != "remark.text":
            line.quotations.append(Quotation("struck", f"{column.heading}: {grid.struck[address]}", cell))
        if value == "" and column.means == "pole.id":
            raise Unreadable("schedule.struck_id")
        return value == ""

    def _known_of(self, value: object, column: ColumnChoice) -> _Known:
        text = words_in(value)
        if choice := self._table.texts.get((column.heading, text)):
            return _as_chosen(choice, column)
        if column.means == ASIDE and column.use not in ("change", "ground_level", "road_level"):
            return _Known(_of_an_aside(value, text, column))
        content = content_for(value, column)
        if content is None or (content is UNKNOWN and column.means == ASIDE):
            return _Known(())
        if content is UNKNOWN or content is AT_LEG:
            return _Known(((column.means, None if content is UNKNOWN else AT_LEG),))
        is_strict = self._table.choice.template and column.means not in (ASIDE, "remark.text")
        gives, doubt = (said_in_a_template if is_strict else said)(content, column)
        if doubt and column.means != ASIDE:
            return _Known(((column.means, Puzzle(text)),))
        return _Known(tuple(gives.items()) if "wire" not in gives else pairs_of(gives))

    def _without_heading(self, line: Line, at: int) -> None:
        cell = Cell(None, self._grid, *self._plane.address(line.row, at))
        if not (text := self._plane.text(line.row, at)) or text == "-":
            return
        if not self._table.choice.template:
            line.quotations.append(Quotation("note", text, cell))
        elif at not in self._unheaded:  # once is enough
            self._unheaded.add(at)
            self._notebook.refuse(cell.place, "schedule.no_heading", value=quoted(text))


def _as_chosen(choice: TextChoice, column: ColumnChoice) -> _Known:
    """A text in doubt that gives nothing leaves its column's value missing."""
    pairs = pairs_of(choice.gives)
    if column.means != ASIDE and not pairs and choice.doubt not in ("", "dropped", "as_before"):
        pairs = ((column.means, Puzzle(choice.text)),)
    return _Known(pairs, None if choice.basis == "sure" else choice)


def _is_a_plain_label(value: object, field: str) -> bool:
    if field in ("serial", ASIDE):
        return type(value) is float
    return type(value) is str and bool(_PLAIN_LABEL.fullmatch(value))


def _may_go_unread(column: ColumnChoice, table: Table) -> bool:
    is_a_check = column.means == "leg.stated_required_n" and not table.choice.template
    return is_a_check or (column.basis == "guess" and column.means != "pole.id")


def content_for(value: object, column: ColumnChoice) -> object:
    """A number under a heading such as a rod's diameter is read as a figure, though the field is a name."""
    is_a_size = column.means == "pole.section" and not isinstance(value, str)
    return cell_content(value, "" if is_a_size else column.means)


def _of_an_aside(value: object, text: str, column: ColumnChoice) -> Pairs:
    """Words that may bear on a guy are quoted from any column."""
    if not text or (column.use != "verdict" and (pattern("nothing").fullmatch(plain(text)) or text in DASHES)):
        return (("no_quantity", text),) if text and column.use == "quantity" else ()
    if column.use in ("safety_factor", "tension"):
        figure = _figure_in(value)
        return () if figure is None else ((column.use, figure),)
    pairs = [(str(column.use), text)] if column.use in _READ_AS_IT_STANDS else []
    if isinstance(value, str) and pattern("warning").search(text) and not pattern("a_figure").fullmatch(text):
        pairs.append(("remark.text", f"{column.heading}: {text}"))
    return tuple(pairs)


def _figure_in(value: object) -> float | None:
    meant = value.meant() if isinstance(value, Formatted) else value
    if isinstance(meant, str) and re.fullmatch(r"\d{1,9}(\.\d+)?", digits := meant.replace(",", "")):
        return float(digits)
    return meant if isinstance(meant, float) else None
