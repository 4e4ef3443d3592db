"""A draft is a table while its choices are being made, with what its columns hold."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import median

from kr_validator.files.number_formats import Formatted
from kr_validator.schedule.cells import DASHES, is_ditto
from kr_validator.schedule.extract.planes import words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess.confirmed import Taken
from kr_validator.schedule.guess.heading_words import Words, words_of
from kr_validator.schedule.layout import ColumnChoice
from kr_validator.schedule.vocabulary import pattern, plain

Values = Mapping[object, Sequence[int]]
"""Each distinct value of a column has the rows in which it stands."""


class ColumnCells:
    """This holds the cells of a table's rows of data, by column."""

    def __init__(self, table: Table) -> None:
        self._plane = table.plane
        self.rows = [row for row in table.rows if table.role_of(row) in ("data", "guy", "leg", "load")]
        self.cells: dict[int, dict[object, list[int]]] = {at: {} for at in table.headings}
        self._written: dict[int, Values] = {}
        stacked = table.plane.stacked
        for row in self.rows:
            for at, value in table.plane.row(row).items():
                if (column := self.cells.get(at)) is not None:
                    for part in table.plane.parts(row, value) if row in stacked else (value,):
                        column.setdefault(part, []).append(row)

    def written(self, at: int) -> Values:
        """Leaves out ditto marks, and what only says that there is nothing."""
        if at not in self._written:
            self._written[at] = {x: rows for x, rows in self.cells[at].items() if not (_is_nothing(x) or is_ditto(x))}
        return self._written[at]

    def filled(self, at: int) -> set[int]:
        """Gives the rows in which the column says something, by a ditto mark or a merged cell too."""
        own = {row for value, rows in self.cells[at].items() if not _is_nothing(value) for row in rows}
        return own | {
            row
            for row, columns in self._plane.marked.items()
            if at in columns and self._plane.holder(row, at)[0] in own
        }

    def texts(self, at: int) -> list[str]:
        return list(dict.fromkeys(map(words_in, self.written(at))))

    def bare_figures(self, at: int) -> list[float]:
        """Gives the figures that have no unit of their own."""
        return [figure for value in self.written(at) for figure in _bare_figures(value) if figure]

    def usual(self, at: int) -> float:
        return median(self.bare_figures(at) or [0])


def _is_nothing(value: object) -> bool:
    if type(value) is float:
        return value == 0
    if type(value) is str and value[0] in "123456789":
        return False
    text = words_in(value)
    return len(text) < 8 and (text in DASHES or bool(pattern("nothing").fullmatch(plain(text))))


def _bare_figures(value: object) -> Iterator[float]:
    meant = value.meant() if isinstance(value, Formatted) else value
    if isinstance(meant, float):
        yield meant
    elif isinstance(meant, str) and len(meant) < 60 and not pattern("a_unit_after_a_figure").search(plain(meant)):
        found = pattern("a_bare_figure").findall(pattern("conductor").sub("", meant))
        yield from (float(figure.replace(",", "")) for figure in found)


@dataclass(frozen=True, eq=False)
class Draft:
    table: Table
    contents: ColumnCells
    taken: Taken
    """This is what a person has confirmed of it."""

    @property
    def columns(self) -> Mapping[int, ColumnChoice]:
        return self.table.columns

    @cached_property
    def words(self) -> Mapping[int, Words]:
        return {at: words_of(heading.levels, heading.unit) for at, heading in self.table.headings.items()}

    def open(self, *meanings: str) -> dict[int, ColumnChoice]:
        """Gives the columns that nobody has confirmed: all of them, or those whose meaning starts so."""
        own = self.columns.items()
        return {at: x for at, x in own if x.basis != "confirmed" and x.means.startswith(meanings or ("",))}

    def figure(self, row: int, at: int) -> float:
        """Gives the one bare figure of a cell, or 0."""
        found = list(_bare_figures(self.table.plane.value(row, at)))
        return found[0] if len(found) == 1 else 0

    def but(self, **changes: object) -> "Draft":
        return replace(self, table=self.table.with_choice(**changes))

    def with_columns(self, changed: Mapping[int, ColumnChoice]) -> "Draft":
        columns = {**self.columns, **changed}
        return self.but(columns=tuple(columns[at] for at in sorted(columns))) if changed else self

    def with_each(self, change: Callable[[int, ColumnChoice], ColumnChoice], *meanings: str) -> "Draft":
        return self.with_columns({at: change(at, column) for at, column in self.open(*meanings).items()})


def set_aside(column: ColumnChoice, doubt: str, use: str | None = None) -> ColumnChoice:
    """Gives the column as a guess that it holds no field, with what it seemed to hold as the other reading."""
    aside = ColumnChoice(basis="sure", at=column.at, heading=column.heading, means="aside", side=column.side)
    others = [] if column.means == "aside" else [f"means={column.means}"]
    return aside.but(use=use).doubted(doubt, *others)


def in_doubt(column: ColumnChoice, doubt: str, *alternatives: str) -> ColumnChoice:
    """Gives the column as a guess for this reason, which says more than that its heading is not listed."""
    is_vague = column.doubt in ("unlisted", "other_things")
    return (column.but(basis="sure") if is_vague else column).doubted(doubt, *alternatives, *column.alternatives)
