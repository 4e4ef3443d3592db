"""This gathers the lines of an office's tables into poles with their guys."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from kr_validator.design.words import same_id
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.extract.guy_additions import (
    add_constants,
    add_further,
    add_its_type,
    add_looked_up,
    add_wire_tensions,
)
from kr_validator.schedule.extract.items import LEG_NUMBERS, Item, Load, item_of
from kr_validator.schedule.extract.lines import Entry, Line, constant_cell, lines_of
from kr_validator.schedule.extract.marks import add_unmarked
from kr_validator.schedule.extract.notebook import Cell, Notebook
from kr_validator.schedule.extract.row_grouping import guys_of, still_to_be_built
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.layout import ConstantChoice
from kr_validator.schedule.vocabulary import pattern, vocabulary

_TYPE_FIELDS = ("guy.type", "pole.type", "load.type")


class Catalogue(NamedTuple):
    """A catalogue holds a table of types, by the names in its key column."""

    table: Table
    owner: str
    """It is the field that names them, or nothing for rows that are only looked up."""
    items: dict[str, tuple[str, Item]]


class PoleItems(NamedTuple):
    """This is a pole, with all that is said of it."""

    name: Cell
    items: list[Item]
    """These are its guys, and its rows that have none."""
    dropped: list[Item]


def key_column(table: Table) -> int | None:
    return next(iter([*table.used_as("name"), *table.having(*_TYPE_FIELDS)]), None)


def catalogue_of(table: Table, notebook: Notebook) -> Catalogue:
    key, items = key_column(table), dict[str, tuple[str, Item]]()
    if key is None:
        return Catalogue(table, "", items)
    for name, lines in groupby(_named(lines_of(table, notebook), key), lambda pair: pair[0]):
        own = [item_of(line) for _, line in lines]
        for item in own:
            item.values.pop("serial", None)
        first, *extras = guys_of(own, notebook)
        if same_id(name) in items:
            extras.append(first)
        for extra in extras:
            notebook.quote("twice", table.plane.row_text(extra.line.row), extra.line.start)
        for quotation in first.quotations:
            notebook.quote(*quotation)
        items.setdefault(same_id(name), (name, first))
    return Catalogue(table, table.columns[key].means if table.columns[key].means in _TYPE_FIELDS[:2] else "", items)


def _named(lines: Iterable[Line], key: int) -> Iterator[tuple[str, Line]]:
    name = ""
    for line in lines:
        name = line.table.plane.text(line.row, key) or name
        yield name, line._replace(entries=[e for e in line.entries if e.column is not line.table.columns[key]])


def numbered(lines: Iterable[Line], notebook: Notebook) -> Iterator[tuple[str, Cell, Line]]:
    """Gives each line with its track and its pole's number, which run on through rows that leave them empty."""
    names: list[Cell] = []
    tracks: dict[str, str] = {}  # a line and its direction may have a column each
    prefix = ""
    for line in lines:
        if line.follows_a_break:
            names, tracks = [], {}
        tracks |= {x.column.heading: _whole_track(str(x.cell.value)) for x in line.entries if x.field == "track"}
        track, prefix = " ".join(tracks.values()), _text(line, "pole_prefix") or prefix
        if (own := line.first("pole.id")) and not (names and _adds_to_the_pole_above(line, own)):
            names = _poles_in(own, prefix)
        elif line.side and _is_of_another_side(line):
            names = []
        if names:
            yield from ((_within(_track_of(line), track), name, line) for name in names)
        elif any(entry.column.side == line.side and "." in entry.field for entry in line.entries):
            _without_a_pole(line, notebook)


def _adds_to_the_pole_above(line: Line, own: Cell) -> bool:
    """Tells whether a person has said so of a row that has some other word where the pole's number belongs."""
    return line.table.role_of(line.row) in ("guy", "leg", "load") and not pattern("an_id").fullmatch(own.text)


def _poles_in(cell: Cell, prefix: str) -> list[Cell]:
    """One row may be for several poles, with commas between their numbers."""
    if not isinstance(text := cell.value, str) or not (prefix or "," in text or "\n" in text or text.endswith(")")):
        return [cell]
    parts = [part.strip() for part in re.split(r"[,\n]", text) if part.strip()]
    numbers = parts if all(pattern("a_pole_number").fullmatch(part) for part in parts) else [text]
    numbers = [pattern("chainage_in_an_id").sub("", number) or number for number in numbers]
    return [cell.giving(f"{prefix}-{number}" if prefix else number) for number in numbers]


def _is_of_another_side(line: Line) -> bool:
    table = line.table
    has_own_cells = any(entry.column.side == line.side for entry in line.entries)
    return not has_own_cells and any(at in table.plane.row(line.row) for at in table.having("pole.id"))


def _track_of(line: Line) -> str:
    given = (str(one.gives["track"]) for one in line.constants if "track" in one.gives)
    table = line.table
    sides = (table.columns[at].track for at in table.having("pole.id") if table.columns[at].side == line.side)
    return next(filter(None, (*given, *sides, table.choice.track)), "")


def _within(of_its_table: str, of_its_row: str) -> str:
    """A row's own track wins, but one that names no direction does not join the poles of the two directions."""
    direction = pattern("direction")
    if of_its_row and direction.search(of_its_table) and not pattern("track").search(of_its_row):
        return f"{of_its_table} {of_its_row}"
    return of_its_row or of_its_table


def _whole_track(text: str) -> str:
    bare = "".join(text.split())
    return bare and str(vocabulary("cells")["tracks"].get(bare, bare if len(bare) < 5 else text))


def _text(line: Line, field: str) -> str:
    return str(cell.value) if (cell := line.first(field)) else ""


def _without_a_pole(line: Line, notebook: Notebook) -> None:
    text = line.table.row_words(line.row)
    notebook.reading(line.table, "no_pole", text, line.start)
    notebook.quote("row", text, line.start)


def with_tracks(found: Sequence[tuple[str, Cell, Line]]) -> list[tuple[Cell, Line]]:
    """A number that two tracks share gets its track's name."""
    split = [_split(track, cell) for track, cell, _ in found]
    tracks = Counter(number for _, number in set(split))

    def name_of(track: str, cell: Cell, number: str) -> Cell:
        is_shared = isinstance(cell.value, str) and tracks[number] > 1 and number == same_id(cell.value)
        return cell.giving(f"{track} {cell.value}".strip()) if is_shared else cell

    return [(name_of(track, cell, own[1]), line) for (track, cell, line), own in zip(found, split, strict=True)]


class Sources(NamedTuple):
    """The rows of a schedule draw on these."""

    catalogues: Sequence[Catalogue]
    further: Sequence[Table]
    constants: Sequence[ConstantChoice]
    sheets: Mapping[str, Grid]


def poles_of(tables: Sequence[Table], sources: Sources, notebook: Notebook) -> Iterator[PoleItems]:
    found = [one for table in tables for one in numbered(lines_of(table, notebook), notebook)]
    more = [one for table in sources.further for one in _of_known_poles(table, found, notebook)]
    poles: dict[object, tuple[Cell, list[Line]]] = {}
    for name, line in with_tracks([*found, *more]):
        key = id(name.value) if isinstance(name.value, Unreadable) else same_id(str(name.value))
        poles.setdefault(key, (name, []))[1].append(line)
    for name, lines in poles.values():
        notebook.pole = name.value if isinstance(name.value, str) else None
        yield _pole(name, lines, sources, notebook)
    notebook.pole = None


def _pole(name: Cell, lines: list[Line], sources: Sources, notebook: Notebook) -> PoleItems:
    own = _own_lines(lines)
    items = [_item(one, sources, notebook) for line in own for one in _for_each_type(line)]
    kept, dropped = still_to_be_built(guys_of(items, notebook))
    guys = [item for item in kept if item.is_a_guy]
    for guy in guys:
        add_its_type(guy, notebook)
    for table in sources.further:
        if kept and table is not own[0].table:
            _add_further_table(guys or kept, table, lines, sources, notebook)
    for item in kept:
        if item.is_a_guy:  # a further table may have made it one
            add_unmarked(item, notebook)
            constants = [*item.line.constants, *sources.constants]
            add_constants(item, constants, sources.sheets, notebook)
            add_wire_tensions(item, constants, sources.sheets, notebook)
    return PoleItems(name, kept, dropped)


def _own_lines(lines: list[Line]) -> list[Line]:
    """Gives a pole's lines in the schedule or, if it has none there, in the first table that has it."""
    scheduled = [line for line in lines if line.table.choice.role == "schedule"]
    return scheduled or [line for line in lines if line.table is lines[0].table]


def _add_further_table(guys: list[Item], table: Table, lines: list[Line], sources: Sources, notebook: Notebook) -> None:
    items = [_item(line, sources, notebook) for line in lines if line.table is table]
    add_further(guys, guys_of(items, notebook), notebook)


def _of_known_poles(
    table: Table, known: Sequence[tuple[str, Cell, Line]], notebook: Notebook
) -> Iterator[tuple[str, Cell, Line]]:
    """Gives another table's lines with the schedule's own tracks. A pole that only it has is a further pole."""
    poles: dict[str, dict[str, tuple[str, Cell]]] = {}
    for track, name, _ in known:
        own_track, number = _split(track, name)
        poles.setdefault(number, {})[own_track] = track, name
    for track, name, line in numbered(lines_of(table, notebook), notebook):
        own_track, number = _split(track, name)
        fitting = [
            pole for theirs, pole in poles.get(number, {}).items() if own_track == theirs or "" in (own_track, theirs)
        ]
        if len(fitting) > 1:
            notebook.reading(table, "no_pole", table.choice.heading_words, line.start)
            notebook.quote("row", table.row_words(line.row), line.start)
        elif fitting:
            known_track, known_name = fitting[0]
            yield known_track, name.giving(known_name.value), line
        else:
            yield track, name, line


def _split(track: str, name: Cell) -> tuple[str, str]:
    """Gives a pole's track and its number, whether or not the track is written before the number."""
    before = pattern("track_before_a_number").match(text := str(name.value))
    return (_whole_track(before[1]), same_id(text[before.end() :])) if before else (track, same_id(text))


def _for_each_type(line: Line) -> list[Line]:
    """A cell that names several types stands for a guy of each."""
    types = [entry for entry in line.entries if entry.field == "guy.type"]
    if len(types) < 2 or not all(entry.cell.is_at(types[0].cell) for entry in types):
        return [line]
    others = [entry for entry in line.entries if entry.field != "guy.type"]
    return [line._replace(entries=[*others, entry], follows_a_break=True) for entry in types]


def _item(line: Line, sources: Sources, notebook: Notebook) -> Item:
    """Gives the row with what it looks up, and with its types at hand."""
    item = item_of(line)
    for choice in line.texts:
        notebook.used(choice)
    for constant in line.constants:
        if "row" in constant.gives and "row" not in item.values:
            item.values["row"] = constant_cell(constant, line, sources.sheets).giving(constant.gives["row"])
            notebook.used(constant)
    has_loads = bool(item.lookups) and any(load.is_a_part for load in item.loads)
    for entry in item.lookups:
        _look_up(item, entry, sources.catalogues, has_loads=has_loads)
    for catalogue in sources.catalogues:
        if catalogue.owner:
            _find_its_type(item, catalogue)
    return item


def _look_up(item: Item, entry: Entry, catalogues: Sequence[Catalogue], *, has_loads: bool) -> None:
    """Where the row has loads of its own, those that it looks up are only held against them."""
    column, _, cell = entry
    own = [one for one in catalogues if one.table.choice.named_in == column.heading]
    rows = (one.items.get(same_id(str(cell.value))) for one in (*own, *(x for x in catalogues if not x.owner)))
    if row := next(filter(None, rows), None):
        numbered, count = item.line.first("leg.number"), len(item.loads)
        leg = LEG_NUMBERS.get(column.leg or "") or (numbered and numbered.value)
        add_looked_up(item, row[1], cell, leg if isinstance(leg, int) else 0)
        item.loads[count:] = [_as_a_check(load) if has_loads else load for load in item.loads[count:]]


def _find_its_type(item: Item, catalogue: Catalogue) -> None:
    if (cell := item.values.get(catalogue.owner)) and (row := catalogue.items.get(same_id(str(cell.value)))):
        item.values[catalogue.owner] = cell.giving(row[0])
        if catalogue.owner == "guy.type":
            item.of_type = item.of_type or row[1]
        else:
            item.values = {name: x for name, x in row[1].values.items() if name.startswith("pole.")} | item.values


def _as_a_check(load: Load) -> Load:
    return load._replace(column=load.column.but(force="total"))
