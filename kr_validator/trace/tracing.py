"""The sheet that records the working."""

import math
from collections.abc import Mapping
from typing import Any, TypeVar

from kr_validator.fields import unit_of
from kr_validator.package import Part
from kr_validator.subjects import AtGuy, Subject
from kr_validator.trace.sheet import UNKNOWN, Basis, Equation, Reading, Sheet, Table
from kr_validator.trace.terms import Source, Symbol, Unknown
from kr_validator.trace.working import Comparison, Input, Step, Working
from kr_validator.verdicts import Outcome

T = TypeVar("T")


class Setting:
    """Where the objects around a subject stand in the package, and the numbers that their symbols carry."""

    def __init__(self, subject: Subject) -> None:
        self.paths = {id(part): path for _, path, part in subject.places()}
        self.marks: dict[int, int] = {}
        if isinstance(subject, AtGuy):
            legs = subject.guy.legs
            for parts in (legs, [load for leg in legs for load in leg.loads or ()], subject.guy.crossings or ()):
                if len(parts) > 1:
                    self.marks |= {id(part): number for number, part in enumerate(parts, 1)}
        self.memos: dict[Reading, dict[object, Any]] = {reading: {} for reading in Reading}


class TracingSheet(Sheet):
    __slots__ = ("setting",)

    def __init__(self, tables: Mapping[str, Table], reading: Reading, setting: Setting) -> None:
        super().__init__(tables, reading)
        self.setting = setting
        self.memo = setting.memos[reading]

    def given(self, part: Part, field: str, symbol: str, best: float = UNKNOWN) -> float:
        value = super().given(part, field, symbol, best)
        term = Symbol(value, self._marked(symbol, part), is_given=True)
        if not math.isnan(value):
            self.notes.append(Input(*self._place(part, field), field, float(value), unit_of(field), term))
        return term

    def stated(self, part: Part, field: str, best: T) -> T:
        value = super().stated(part, field, best)
        source, path = self._place(part, field)
        if isinstance(value, str | int) and (source != "assumed" or self.reading is Reading.FAVOURABLE):
            self.notes.append(Input(source, path, field, value))
        return value

    def derived(self, part: Part, field: str, symbol: str, value: float, unit: str) -> float:
        term = Symbol(value, symbol, is_given=True)
        self.notes.append(Input(*self._place(part, field), field, value, unit, term))
        return term

    def tabled(self, table: str, row: str, column: str, symbol: str) -> float:
        term = Symbol(super().tabled(table, row, column, symbol), symbol, is_given=True)
        origin = f"{self.tables[table].reference}: {row}"
        self.notes.append(Input("table", origin, f"{table}.{column}", float(term), unit_of(column), term))
        return term

    def demand_of(self, basis: Basis, symbol: str) -> float:
        term = Symbol(super().demand_of(basis, symbol), symbol)
        if not math.isnan(term):
            self.notes.append(Input("finding", basis.rule, "demand", float(term), basis.outcome.unit or "", term))
        return term

    def selected_by(self, part: Part, field: str) -> None:
        """A fact that the rule's `when` names."""
        if isinstance(value := getattr(part, field), str | int):
            self.notes.append(Input(*self._place(part, field), field, value, selects=True))

    def parameter(self, rule: str, name: str, value: object) -> object:
        """A rule's limit or factor. Formulas show its number, as the code does."""
        if not isinstance(value, float):
            return value
        term = Symbol(value, "", is_given=True)
        self.notes.append(Input("rule", rule, name, value, unit_of(name), term))
        return term

    def step(self, label: str, symbol: str, value: float, unit: str, reference: str, of: Part | None = None) -> float:
        return self._record(Step(label, Symbol(value, self._marked(symbol, of)), (value,), unit, reference))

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
        value, name = super().root(label, symbol, equation, high, unit, reference), self._marked(symbol, of)
        return self._record(Step(label, Symbol(value, name), equation(Unknown(value, name)), unit, reference))

    def working(self, outcome: Outcome) -> Working:
        inputs = [note for note in self.notes if isinstance(note, Input)]
        steps = dict.fromkeys(note for note in self.notes if isinstance(note, Step))
        demand, capacity = outcome.demand, outcome.capacity
        if demand is None or capacity is None or math.isnan(demand + capacity):
            return Working(tuple(inputs), tuple(steps))
        return Working(tuple(inputs), tuple(steps), Comparison.of(demand, capacity, outcome.unit or ""))

    def _record(self, step: Step) -> float:
        if not math.isnan(step.result):
            self.notes.append(step)
        return step.result

    def _marked(self, symbol: str, part: Part | None) -> str:
        mark = self.setting.marks.get(id(part))
        return symbol if mark is None else f"{symbol}{'' if '_' in symbol else '_'}{mark}"

    def _place(self, part: Part, field: str) -> tuple[Source, str]:
        path = f"{self.setting.paths[id(part)]}/{field}"
        if getattr(part, field) is None:
            return "assumed", path
        return ("package" if field in part.model_fields_set else "default"), path
