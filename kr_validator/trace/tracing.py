"""The slate that records the working."""

import math
from collections.abc import Mapping
from typing import Any, TypeVar

from kr_validator.design.package import Part
from kr_validator.design.subjects import AtGuy, Subject
from kr_validator.language.fields import unit_of
from kr_validator.trace.notation import plain_symbol
from kr_validator.trace.outcome import Outcome
from kr_validator.trace.slate import UNKNOWN, Basis, CodeTable, Equation, Reading, Slate
from kr_validator.trace.terms import Source, Symbol, Unknown, symbols_in
from kr_validator.trace.working import Comparison, Input, Step, Working

T = TypeVar("T")


class _Paths(dict[int, str]):
    def __init__(self, subject: Subject) -> None:
        super().__init__({id(part): path for _, path, part in subject.places()})
        self._further = subject.further_places()

    def __missing__(self, part: int) -> str:
        self.update({id(further): path for _, path, further in self._further})
        return self.get(part) or ""


class Setting:
    """Where the objects around a subject stand in the package, and the numbers that their symbols carry."""

    def __init__(self, subject: Subject) -> None:
        self.paths = _Paths(subject)
        self.marks: dict[int, int] = {}
        if isinstance(subject, AtGuy):
            legs = subject.guy.legs
            for parts in (legs, [load for leg in legs for load in leg.loads or ()], subject.guy.crossings or ()):
                if len(parts) > 1:
                    self.marks |= {id(part): number for number, part in enumerate(parts, 1)}
        self.inputs: dict[int, Input] = {}
        """By the `id` of the term that stands for each."""
        self.memos: dict[Reading, dict[object, Any]] = {reading: {} for reading in Reading}


class TracingSlate(Slate):
    __slots__ = ("setting",)

    def __init__(self, tables: Mapping[str, CodeTable], reading: Reading, setting: Setting) -> None:
        super().__init__(tables, reading)
        self.setting = setting
        self.memo = self.loads = setting.memos[reading]

    def given(self, part: Part, field: str, symbol: str, best: float = UNKNOWN) -> float:
        return self.derived(
            part, field, self._marked(symbol, part), super().given(part, field, symbol, best), unit_of(field)
        )

    def stated(self, part: Part, field: str, best: T) -> T:
        value = super().stated(part, field, best)
        source, path = self._place(part, field)
        if isinstance(value, str | int) and (source != "assumed" or self.reading is Reading.FAVOURABLE):
            self.notes.append(Input(source, path, field, value))
        return value

    def derived(self, part: Part, field: str, symbol: str, value: float, unit: str) -> float:
        return self._read(*self._place(part, field), field, symbol, value, unit)

    def defaulted(self, part: Part, field: str, symbol: str, value: float) -> float:
        path = f"{self.setting.paths[id(part)]}/{field}"
        return self._read("default", path, field, self._marked(symbol, part), float(value), unit_of(field))

    def tabled(self, table: str, row: str, column: str, symbol: str) -> float:
        origin, value = f"{self.tables[table].reference}: {row}", super().tabled(table, row, column, symbol)
        return self._read("table", origin, f"{table}.{column}", symbol, value, unit_of(column))

    def limit(self, value: float) -> float:
        return Symbol(value, "", is_given=True)

    def demand_of(self, basis: Basis, symbol: str) -> float:
        return self._read(
            "finding", basis.rule, "demand", symbol, super().demand_of(basis, symbol), basis.outcome.unit or ""
        )

    def parameter(self, rule: str, name: str, value: object) -> object:
        """A rule's limit or factor has no symbol: formulas show its number, as the code does."""
        return self._read("rule", rule, name, "", value, unit_of(name)) if isinstance(value, float) else value

    def selected_by(self, part: Part, field: str) -> None:
        """A fact that the rule's `when` names."""
        if isinstance(value := getattr(part, field), str | int):
            self.notes.append(Input(*self._place(part, field), field, value, selects=True))

    def step(self, label: str, symbol: str, value: float, unit: str, reference: str, of: Part | None = None) -> float:
        return self._record(label, Symbol(value, self._marked(symbol, of)), (value,), unit, reference)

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
        return self._record(label, Symbol(value, name), equation(Unknown(value, name)), unit, reference)

    def working(self, outcome: Outcome) -> Working:
        inputs = _distinct([note for note in self.notes if type(note) is Input])
        steps = tuple(dict.fromkeys([note for note in self.notes if type(note) is Step]))
        demand, capacity = outcome.demand, outcome.capacity
        if demand is None or capacity is None or math.isnan(float(demand) + float(capacity)):
            return Working(inputs, steps)
        return Working(inputs, steps, Comparison.of(demand, capacity, outcome.unit or ""))

    def _read(self, source: Source, origin: str, field: str, symbol: str, value: float, unit: str) -> Symbol:
        term = Symbol(value, symbol, is_given=source != "finding")
        if not math.isnan(value):
            found = self.setting.inputs[id(term)] = Input(
                source, origin, field, float(value), unit, term, plain_symbol(symbol)
            )
            self.notes.append(found)
        return term

    def _record(self, label: str, result: Symbol, sides: tuple[float, ...], unit: str, reference: str) -> float:
        if not math.isnan(result):
            uses = [id(symbol) for side in sides for symbol in symbols_in(side)]
            inputs = _distinct([self.setting.inputs[symbol] for symbol in uses if symbol in self.setting.inputs])
            self.notes.append(Step(label, result, sides, unit, reference, uses, inputs))
        return result

    def _marked(self, symbol: str, part: Part | None) -> str:
        mark = self.setting.marks.get(id(part))
        return symbol if mark is None else f"{symbol}{'' if '_' in symbol else '_'}{mark}"

    def _place(self, part: Part, field: str) -> tuple[Source, str]:
        path = f"{self.setting.paths[id(part)]}/{field}"
        if getattr(part, field) is None:
            return "assumed", path
        return ("package" if field in part.model_fields_set else "default"), path


def _distinct(inputs: list[Input]) -> tuple[Input, ...]:
    if len(inputs) < 2:
        return tuple(inputs)
    named = {(found.origin, found.value) for found in inputs if found.symbol}
    distinct: dict[tuple[str, str, str], Input] = {}
    for found in inputs:
        if found.symbol or (found.origin, found.value) not in named:
            distinct.setdefault((found.origin, found.field, found.symbol), found)
    return tuple(distinct.values())
