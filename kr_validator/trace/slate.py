"""The slate that a calculator takes its numbers from. This one hands out plain floats, for the verdict."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from enum import StrEnum
from functools import wraps
from typing import Any, NamedTuple, TypeVar

from kr_validator.design.package import Part
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import Outcome
from kr_validator.trace.roots import root_between

T = TypeVar("T")
Equation = Callable[[float], tuple[float, float]]
Memo = dict[object, tuple[Any, list[object]]]
UNKNOWN = math.nan


class Reading(StrEnum):
    """How a slate answers where the package is silent or a figure is in doubt."""

    PRINTED = "printed"
    """The code as printed. An absent number is unknown, and so is all that follows from it."""
    FAVOURABLE = "favourable"
    """An absent value is the best it could be. What fails even so fails whatever the value is."""
    CAUTIOUS = "cautious"
    """A doubtful figure is replaced by its cautious reading."""


class Absence(NamedTuple):
    part: Part
    field: str
    detail: Message | None = None


class Doubt(NamedTuple):
    name: str


_MAY_BE_DOUBTED = Doubt("")


class CodeTable(NamedTuple):
    reference: str
    rows: Mapping[str, Mapping[str, float]]


class Basis(NamedTuple):
    """The finding of a rule that the current rule rests on."""

    rule: str
    outcome: Outcome
    absent: tuple[Absence, ...]
    calculate: Callable[["Slate", Subject], Outcome]


class Slate:
    __slots__ = ("basis", "loads", "memo", "notes", "reading", "tables")

    def __init__(
        self, tables: Mapping[str, CodeTable], reading: Reading = Reading.PRINTED, loads: Memo | None = None
    ) -> None:
        self.tables = tables
        self.reading = reading
        self.basis: Sequence[Basis] = ()
        self.notes: list[object] = []
        """What the current calculator has met: absences and doubts, and on a tracing slate inputs and steps."""
        self.memo: Memo = {}
        self.loads = self.memo if loads is None else loads
        """Of what depends only on a pole's loads and heights, which no remedy changes."""

    def given(self, part: Part, field: str, symbol: str, best: float = UNKNOWN) -> float:
        """A number from the package. `best` is the most favourable value that it could have, if there is one."""
        value: float | None = getattr(part, field)
        return self.lacks(part, field, best) if value is None else value

    def stated(self, part: Part, field: str, best: T) -> T:
        """A yes or no, a choice or a list from the package. `best` stands in for an absent one."""
        value: T | None = getattr(part, field)
        if value is None:
            self.lacks(part, field)
            return best
        return value

    def derived(self, part: Part, field: str, symbol: str, value: float, unit: str) -> float:
        """A number that a choice in the package implies, such as a rod's diameter."""
        return value

    def defaulted(self, part: Part, field: str, symbol: str, value: float) -> float:
        """What stands for a value that the package need not give."""
        return value

    def tabled(self, table: str, row: str, column: str, symbol: str) -> float:
        """A number from one of the code's tables."""
        return self.tables[table].rows[row][column]

    def limit(self, value: float) -> float:
        """A limit that a rule file gives within a list."""
        return value

    def scrap(self) -> "Slate":
        """For trying something out, which then shows in no working and lacks nothing."""
        scrap = Slate(self.tables, self.reading)
        if type(self) is Slate:  # another kind of slate must see every value that is read
            scrap.memo, scrap.loads = self.memo, self.loads
        return scrap

    def demand_of(self, basis: Basis, symbol: str) -> float:
        """The demand that another rule found."""
        self.notes += basis.absent
        return UNKNOWN if basis.absent or basis.outcome.demand is None else basis.outcome.demand

    def step(self, label: str, symbol: str, value: float, unit: str, reference: str, of: Part | None = None) -> float:
        """Names a result: it becomes a line of the working. `of` is the leg or load whose number it carries."""
        return value

    def root(
        self,
        label: str,
        symbol: str,
        equation: Equation,
        high: float,
        unit: str,
        reference: str,
        of: Part | None = None,
    ) -> float:
        """The value, between 0 and `high`, at which the two sides of the equation are equal."""

        def gap(x: float) -> float:
            left, right = equation(x)
            return float(left) - float(right)

        if math.isnan(gap(float(high))):
            return UNKNOWN
        return root_between(gap, 0.0, float(high))

    def lacks(self, part: Part, field: str, best: float = UNKNOWN, detail: Message | None = None) -> float:
        """Notes that the package does not say. The finding can then be `missing` or `fail`, nothing else."""
        self.notes.append(Absence(part, field, detail))
        return self.or_best(UNKNOWN, best)

    def or_best(self, value: float, best: float) -> float:
        """`best` bounds a result that an absent value has left unknown."""
        return best if value != value and self.reading is Reading.FAVOURABLE else value

    def doubting(self, name: str) -> bool:
        """True in the cautious reading, if the rules switch this doubt on. As printed, it asks for that reading."""
        if name not in self.tables["doubts"].rows:
            return False
        if self.reading is Reading.CAUTIOUS:
            return True
        self.notes.append(_MAY_BE_DOUBTED)
        return False

    def doubtful(self, name: str, printed: float, cautious: float) -> float:
        """A figure with two readings. A pass that needs the printed one becomes a review."""
        self.notes.append(Doubt(name))
        return cautious if self.reading is Reading.CAUTIOUS else printed

    @contextmanager
    def aside(self) -> Iterator[None]:
        """Working that informs the auditor but does not decide the verdict, so that nothing it lacks is missed."""
        start = len(self.notes)
        yield
        self.notes[start:] = [note for note in self.notes[start:] if not isinstance(note, Absence | Doubt)]


def shared(work: Callable[[Slate, AtGuy, int], T], *, is_a_load: bool = False) -> Callable[[Slate, AtGuy, int], T]:
    """Works something out once for a leg. Each rule that uses it inherits what it lacked and doubted."""

    @wraps(work)
    def remembered(slate: Slate, at: AtGuy, index: int) -> T:
        key, memo = (work, at.guy_index, index), slate.loads if is_a_load else slate.memo
        known = memo.get(key)
        if known is None:
            start = len(slate.notes)
            known = memo[key] = (work(slate, at, index), slate.notes[start:])
        else:
            slate.notes += known[1]
        value: T = known[0]
        return value

    return remembered


def shared_load(work: Callable[[Slate, AtGuy, int], T]) -> Callable[[Slate, AtGuy, int], T]:
    return shared(work, is_a_load=True)


def shared_by_pole(work: Callable[[Slate, AtPole], T]) -> Callable[[Slate, AtPole], T]:
    @wraps(work)
    def remembered(slate: Slate, at: AtPole) -> T:
        known = slate.loads.get(work)
        if known is None:
            start = len(slate.notes)
            known = slate.loads[work] = (work(slate, at), slate.notes[start:])
        else:
            slate.notes += known[1]
        value: T = known[0]
        return value

    return remembered
