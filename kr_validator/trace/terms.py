"""Numbers that remember how they were made, and the functions that formulas use. Angles are in degrees."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Literal, Self

Source = Literal["package", "default", "assumed", "table", "rule", "finding"]


def _binary(sign: str, apply: Callable[[float, float], float]) -> tuple[Callable[["Term", float], "Term"], ...]:
    def forward(self: "Term", other: float) -> "Term":
        return Operation(apply(float(self), float(other)), sign, self, other)

    def reflected(self: "Term", other: float) -> "Term":
        return Operation(apply(float(other), float(self)), sign, other, self)

    return forward, reflected


class Term(float):
    __slots__ = ()
    __add__, __radd__ = _binary("+", operator.add)
    __sub__, __rsub__ = _binary("−", operator.sub)
    __mul__, __rmul__ = _binary("×", operator.mul)
    __truediv__, __rtruediv__ = _binary("/", operator.truediv)
    __pow__ = _binary("^", operator.pow)[0]  # type: ignore[assignment]

    def __neg__(self) -> "Term":
        return Operation(-float(self), "−", 0, self)

    def __abs__(self) -> "Term":
        return Operation(abs(float(self)), "abs", self)


class Operation(Term):
    __slots__ = ("operands", "shape", "sign", "symbols")
    sign: str
    operands: tuple[float, ...]
    shape: str
    """All that its formula depends on. Terms of one shape differ only in their symbols' values."""
    symbols: tuple["Symbol", ...]
    """From left to right."""

    def __new__(cls, value: float, sign: str, *operands: float) -> Self:
        self = float.__new__(cls, value)
        symbols: tuple[Symbol, ...] = ()
        self.sign, self.operands, shape = sign, operands, sign
        for operand in operands:
            if type(operand) is Operation:
                shape, symbols = f"{shape}({operand.shape})", symbols + operand.symbols
            elif isinstance(operand, Symbol):
                shape, symbols = f"{shape} {operand.name or float(operand)}{operand.mark}", (*symbols, operand)
            else:
                shape = f"{shape} {operand}"
        self.shape, self.symbols = shape, symbols
        return self


class Symbol(Term):
    """A term that a formula calls by name. What follows an underscore in the name is its subscript."""

    __slots__ = ("is_given", "name")
    name: str
    is_given: bool
    mark = ""

    def __new__(cls, value: float, name: str, *, is_given: bool = False) -> Self:
        self = float.__new__(cls, value)
        self.name, self.is_given = name, is_given
        return self


class Unknown(Symbol):
    """What an equation is solved for. It keeps its name when the numbers are put in."""

    __slots__ = ()
    mark = "?"


def _function(name: str, apply: Callable[[float], float]) -> Callable[[float], float]:
    def traced(x: float) -> float:
        return Operation(apply(float(x)), name, x) if isinstance(x, Term) else apply(x)

    return traced


sin = _function("sin", lambda angle: math.sin(math.radians(angle)))
cos = _function("cos", lambda angle: math.sin(math.radians(90 - angle)))  # exactly 0 at 90°
tan = _function("tan", lambda angle: math.tan(math.radians(angle)))
atan = _function("atan", lambda ratio: math.degrees(math.atan(ratio)))
asin = _function("asin", lambda ratio: math.degrees(math.asin(ratio)))
sqrt = _function("√", math.sqrt)
cbrt = _function("∛", math.cbrt)


def larger(a: float, b: float) -> float:
    value = math.nan if a != a or b != b else max(a, b)
    return Operation(value, "max", a, b) if isinstance(a, Term) or isinstance(b, Term) else value


def smaller(a: float, b: float) -> float:
    value = math.nan if a != a or b != b else min(a, b)
    return Operation(value, "min", a, b) if isinstance(a, Term) or isinstance(b, Term) else value


def total(terms: Sequence[float]) -> float:
    """From Python 3.12, `sum` rounds plain floats otherwise than terms, which would part verdict from working."""
    return reduce(operator.add, terms)


def symbols_in(term: float) -> tuple[Symbol, ...]:
    return term.symbols if isinstance(term, Operation) else (term,) if isinstance(term, Symbol) else ()
