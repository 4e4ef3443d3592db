"""A table joins a layout's choices to the cells that they are about."""

import sys
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from kr_validator.files.grid import Address, Grid
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import are_marks
from kr_validator.schedule.extract.cards import from_cards
from kr_validator.schedule.extract.headings import Heading, headings_of
from kr_validator.schedule.extract.planes import Plane, cell_name, named_cell, turned, unfolded
from kr_validator.schedule.layout import ColumnChoice, ConstantChoice, RowChoice, RowRole, TableChoice, TextChoice
from kr_validator.schedule.meanings import holds


@dataclass(frozen=True, eq=False)
class Table:
    choice: TableChoice
    plane: Plane
    headings: Mapping[int, Heading]
    head: Sequence[int]
    rows: Sequence[int]
    """These are the plane's rows that stand below the heading."""

    @property
    def grid(self) -> Grid:
        return self.plane.grid

    def with_choice(self, **changes: object) -> "Table":
        return replace(self, choice=self.choice.but(**changes))

    @cached_property
    def columns(self) -> dict[int, ColumnChoice]:
        by_heading = {column.heading: column for column in self.choice.columns}
        return {at: by_heading[one.text] for at, one in self.headings.items() if one.text in by_heading}

    @cached_property
    def has_former_columns(self) -> bool:
        return any(column.former for column in self.choice.columns)

    @cached_property
    def columns_of_marks(self) -> list[int]:
        """Gives the columns of yes or no in which the rows of data have only marks."""
        if self.choice.template:
            return []
        rows = [row for row in self.rows if row not in self.roles]
        flags = (at for at, column in self.columns.items() if holds(column.means) == "flag")
        return [at for at in flags if are_marks(self.plane.text(row, at) for row in rows)]

    @cached_property
    def texts(self) -> dict[tuple[str, str], TextChoice]:
        return {(text.column, text.text): text for text in self.choice.texts}

    @cached_property
    def roles(self) -> dict[int, RowChoice]:
        """Gives the rows that the layout says something of."""
        return {row: one for one in self.choice.rows if (row := self.row_at(one.at)) is not None}

    def role_of(self, row: int) -> RowRole:
        return self.roles[row].role if row in self.roles else "data"

    @cached_property
    def blocks(self) -> dict[int | str | None, list[ConstantChoice]]:
        """Gives the constants by their divider's row, which is `None` for the first block and `all` for every one."""
        found: dict[int | str | None, list[ConstantChoice]] = {}
        for one in self.choice.constants:
            row = self.row_at(one.at)
            divider = row if row in self.roles else None
            found.setdefault("all" if one.scope == "all" else divider, []).append(one)
        return found

    def row_at(self, cell: str) -> int | None:
        if not (named := named_cell(cell)):
            return None
        return named[1][0] if self.plane.origins is None else self._row_of.get(named[1])

    @cached_property
    def _row_of(self) -> dict[Address, int]:
        origins = self.plane.origins or {}
        return {self.plane.address(*self.plane.holder(row, at)): row for row in self.rows[::-1] for at in origins[row]}

    def having(self, *meanings: str) -> list[int]:
        if meanings not in self._having:
            self._having[meanings] = [at for at, column in self.columns.items() if column.means in meanings]
        return self._having[meanings]

    @cached_property
    def _having(self) -> dict[tuple[str, ...], list[int]]:
        return {}

    def used_as(self, use: str) -> list[int]:
        return [at for at, column in self.columns.items() if column.means == "aside" and column.use == use]

    def row_words(self, row: int) -> str:
        """Leaves out the serial number, which changes when rows are added."""
        return self.plane.row_text(row, self.used_as("serial")) or self.plane.row_text(row)

    def name_of_row(self, row: int) -> str:
        return cell_name(self.grid, self.plane.start_of(row))

    def place(self, row: int, column: int | None = None) -> Message:
        if column is None and self.plane.origins is None:
            return self.grid.place(row)
        return self.grid.place(*(self.plane.start_of(row) if column is None else self.plane.address(row, column)))


def table_on(sheet: Plane, choice: TableChoice) -> Table:
    rows = sheet.rows[bisect_left(sheet.rows, choice.first_row - 1) : bisect_right(sheet.rows, choice.last_row - 1)]
    plane, depth = sheet, choice.heading_rows
    if choice.view == "across":
        plane = turned(sheet, rows)
    elif choice.view == "two_lines" and rows and sheet.row(rows[0]):
        plane, depth = unfolded(sheet, rows), 1
    elif choice.view == "cards":
        plane, depth = from_cards(sheet, rows, choice.heading_words), 1
    rows = rows if plane is sheet else plane.rows
    head = [row for row in rows[:depth] if row < rows[0] + depth]
    headings = headings_of(plane, head, lowest_only=bool(choice.template)) if head else {}
    return Table(choice, plane, headings, head, rows[len(head) :])


def by_sheet(tables: Iterable[Table]) -> dict[str, list[Table]]:
    found: dict[str, list[Table]] = defaultdict(list)
    for table in tables:
        found[table.choice.sheet].append(table)
    return found


def free_rows(plane: Plane, tables: Sequence[Table]) -> Iterator[int]:
    """Gives the rows of a sheet that stand in none of its tables, or in one of notes or conditions."""
    own = (x.choice for x in tables if x.choice.role not in ("notes", "conditions"))
    spans = iter(sorted((one.first_row - 1, one.last_row - 1) for one in own))
    first, last = -1, -1
    for row in plane.rows:
        while row > last:
            first, last = next(spans, (sys.maxsize, sys.maxsize))
        if row < first:
            yield row
