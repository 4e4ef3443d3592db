"""The working of a finding: its inputs, its steps and the comparison that they lead to."""

from dataclasses import dataclass
from typing import NamedTuple

from kr_validator.language.comparing import within
from kr_validator.language.fields import field_at, field_name, value_name
from kr_validator.language.figures import GIVEN_DIGITS, WORKING_DIGITS, figure, telling_digits, with_unit
from kr_validator.language.wording import Language, entries, say
from kr_validator.trace.notation import TEXT, plain_symbol
from kr_validator.trace.terms import Source, Symbol

EQUATION = "식 "
IN_PACKAGE = ("package", "default", "assumed")


def cited(reference: str, lang: Language) -> str:
    """A clause keeps the code's own spelling; an equation number reads in the user's language."""
    return (
        say("terms.equation", lang, number=reference.removeprefix(EQUATION))
        if reference.startswith(EQUATION)
        else reference
    )


class Input(NamedTuple):
    """A value that a calculator read, and where it came from."""

    source: Source
    origin: str
    """A JSON Pointer into the package, a table's reference and row, or a rule's id."""
    field: str
    value: float | str | bool | None
    unit: str = ""
    term: Symbol | None = None
    symbol: str = ""
    selects: bool = False
    """It decided that the rule applies."""

    @property
    def in_package(self) -> bool:
        return self.source in IN_PACKAGE

    def name(self, lang: Language) -> str:
        """A number that a name implies, such as a section's width, is not called by that name's field."""
        if self.in_package:
            key = f"implied.{self.field}.{self.symbol}"
            if key in entries("quantities"):
                return say(f"quantities.{key}", lang)
            return field_name(field_at(self.origin), lang)
        key = f"input.{self.field}"
        if self.field.startswith(("wires.", "foundations.")):  # named as the steps that they give
            key = self.field.replace("s.", ".", 1)
        return say(f"quantities.{key}", lang) if key in entries("quantities") else self.field

    def shown(self, lang: Language) -> str:
        if self.value is None:
            return say("values.absent", lang)
        if self.source == "finding" and isinstance(self.value, str):
            return say(f"terms.verdict.{self.value}", lang)
        if isinstance(self.value, str | bool):
            return value_name(field_at(self.origin), self.value, lang) if self.in_package else str(self.value)
        return with_unit(figure(self.value, WORKING_DIGITS if self.source == "finding" else GIVEN_DIGITS), self.unit)


@dataclass(slots=True, eq=False)
class Step:
    """One line of a calculation. For a root, the formula is the equation that the value satisfies."""

    label: str
    result: Symbol
    sides: tuple[float, ...]
    unit: str
    reference: str
    uses: list[int]
    """The `id` of each symbol in the formula."""
    inputs: tuple[Input, ...]
    """Those of its symbols that are not earlier steps."""

    @property
    def symbol(self) -> str:
        return plain_symbol(self.result.name)

    @property
    def value(self) -> float:
        return float(self.result)

    @property
    def is_root(self) -> bool:
        return len(self.sides) == 2

    @property
    def formula(self) -> str:
        return " = ".join(map(TEXT.formula, self.sides))

    @property
    def substitution(self) -> str:
        return " = ".join(map(TEXT.substitution, self.sides))

    def name(self, lang: Language) -> str:
        return say(f"quantities.{self.label}", lang)

    def line(self, digits: int = WORKING_DIGITS) -> str:
        """Symbols, numbers and result, each only if it adds something."""
        number = figure(self.value, digits)
        result = with_unit(number, self.unit)
        if self.is_root:
            return f"{self.formula};  {self.substitution};  {self.symbol} = {result}"
        middle = [text for text in dict.fromkeys((self.formula, self.substitution)) if text != number]
        return " = ".join((self.symbol, *middle, result))


class Comparison(NamedTuple):
    """Demand against capacity, the worked-out side first: `P = 83,156 N > 70,932 N`, but `θ = 40° < 45°`."""

    left: float
    sign: str
    right: float
    unit: str
    digits: int

    @classmethod
    def of(cls, demand: float, capacity: float, unit: str) -> "Comparison":
        holds, digits = within(demand, capacity), telling_digits(float(demand), float(capacity))
        if isinstance(demand, Symbol) and not demand.name:  # a limit from the rule file
            return cls(capacity, "≥" if holds else "<", demand, unit, digits)
        return cls(demand, "≤" if holds else ">", capacity, unit, digits)

    def shown(self, side: float) -> str:
        return with_unit(figure(float(side), self.digits), self.unit)


class Working(NamedTuple):
    inputs: tuple[Input, ...] = ()
    """Each value once under each of its symbols, however often it was read."""
    steps: tuple[Step, ...] = ()
    comparison: Comparison | None = None

    def governing(self) -> list[tuple[str, str]]:
        """The comparison, then the numbered equations that feed it, each after its equation number or clause."""
        if not (comparison := self.comparison):
            return []
        left, right = (self.step_of(side) for side in (comparison.left, comparison.right))
        name = f"{TEXT.formula(comparison.left)} = " if isinstance(comparison.left, Symbol) else ""
        first = left.line(comparison.digits) if left else name + comparison.shown(comparison.left)
        lines = [(left.reference if left else "", f"{first} {comparison.sign} {comparison.shown(comparison.right)}")]
        used = {symbol for side in (left, right) if side for symbol in side.uses}
        for step in self.steps:
            if step is right:
                lines.append((step.reference, step.line(comparison.digits)))
            elif id(step.result) in used and step.reference.startswith(EQUATION):
                lines.append((step.reference, step.line()))
        return lines

    def steps_unlike(self, other: "Working") -> list[Step]:
        """What another reading changes."""
        same = {step.line() for step in other.steps}
        return [step for step in self.steps if step.line() not in same]

    def step_of(self, term: float) -> Step | None:
        return next((step for step in self.steps if step.result is term), None)
