"""The notebook keeps what comes up during extraction: remarks, problems, and the choices that were used."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Problem, Unreadable, quoted
from kr_validator.language.wording import Message
from kr_validator.schedule.extract.planes import cell_name, words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.layout import CaseChoice, Choice, RowChoice, RowRole
from kr_validator.schedule.meanings import READINGS

C = TypeVar("C", bound=Choice)
Ask = Callable[[Table, CaseChoice | RowChoice, Sequence[str]], str]
"""It is given a choice that the layout lacks and its likely readings, the cautious one first. It answers with one."""


class Cell(NamedTuple):
    value: object
    """It is `None` if it is said to be unknown, and the `Unreadable` that says why if the cell cannot be used."""
    grid: Grid
    row: int
    column: int
    fresh: bool = True
    """It is not merged down from an earlier row."""

    @property
    def place(self) -> Message:
        return self.grid.place(self.row, self.column)

    @property
    def name(self) -> str:
        return cell_name(self.grid, (self.row, self.column))

    @property
    def text(self) -> str:
        return quoted(words_in(self.grid.value(self.row, self.column)))

    def giving(self, value: object) -> "Cell":
        return Cell(value, self.grid, self.row, self.column, self.fresh)

    def as_fresh(self) -> "Cell":
        return self if self.fresh else self._replace(fresh=True)

    def is_at(self, other: "Cell") -> bool:
        return self.column == other.column and self.row == other.row and self.grid is other.grid


class Puzzle(NamedTuple):
    """A puzzle is a text that gives no value. The value is missing, and no general answer may fill it."""

    word: str


class Quotation(NamedTuple):
    about: str
    text: str
    cell: Cell


class Notebook:
    def __init__(self, ask: Ask | None) -> None:
        self._ask = ask
        self.remarks: dict[tuple[str, str], tuple[dict[str, None], Cell]] = {}
        """Each kind and text has its poles and its first cell."""
        self.problems: list[Problem] = []
        self.poles_of: dict[tuple[str, ...], dict[str, None]] = {}
        """Each choice that was used has its poles here, by its subject."""
        self.cases: dict[tuple[str, ...], str] = {}
        """Each case has the cell at which it first came up, by its subject."""
        self.pole: str | None = None
        """This is the pole that is being read."""

    def quote(self, about: str, text: str, cell: Cell) -> None:
        poles, _ = self.remarks.setdefault((about, " ".join(text.split())), ({}, cell))
        if self.pole:
            poles[self.pole] = None

    def refuse(self, place: Message, key: str, **values: object) -> None:
        self.problems.append(Problem("", Message(key, **values), place))

    def used(self, choice: Choice) -> None:
        poles = self.poles_of.setdefault(choice.subject, {})
        if self.pole:
            poles[self.pole] = None

    def reading(self, table: Table, case: str, text: str, cell: Cell, likely: str = "") -> str:
        """Looks up how the layout takes a case."""
        wanted = CaseChoice(basis="sure", case=case, text=text, reading="", at=cell.name)
        self.used(wanted)
        self.cases.setdefault(wanted.subject, wanted.at)
        if settled := next((one for one in table.choice.cases if one.subject == wanted.subject), None):
            return settled.reading
        return self._asked(table, wanted, sorted(READINGS[case], key=lambda reading: reading != likely))

    def role(self, table: Table, row: int, likely: Sequence[RowRole]) -> str:
        """Asks what a row is, where it might be more than one thing and the layout does not say which."""
        wanted = RowChoice(basis="sure", text=table.plane.row_text(row), role=likely[0], at=table.name_of_row(row))
        self.used(wanted)
        return self._asked(table, wanted, likely)

    def _asked(self, table: Table, wanted: CaseChoice | RowChoice, readings: Sequence[str]) -> str:
        if self._ask is None:
            raise Unreadable("schedule.unsettled", cell=wanted.at, text=quoted(wanted.words))
        return self._ask(table, wanted, readings)
