"""Writing a term out. The brackets are decided here, once, for plain text and for MathML."""

import math
import re
from collections.abc import Callable
from enum import IntEnum
from functools import cache

from kr_validator.language.figures import GIVEN_DIGITS, WORKING_DIGITS, figure, raised
from kr_validator.trace.terms import Operation, Symbol, Unknown

_NEEDS_BRACKETS = re.compile("[−×]")
_REMEMBERED = 5000
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Binding(IntEnum):
    """How tightly a piece of a formula holds together."""

    NEGATIVE = 0
    SUM = 1
    PRODUCT = 2
    FUNCTION = 3
    ATOM = 4


Piece = tuple[str, Binding]
Numbers = Callable[[Symbol], Piece] | None
"""How a symbol's value is written in its place."""


class Notation:
    """Plain text. A subclass changes how each piece looks."""

    def __init__(self) -> None:
        self._layouts: dict[str, tuple[str, str]] = {}

    def formula(self, term: float) -> str:
        return self._layout(term)[0] if type(term) is Operation else self._write(term, None)[0]

    def substitution(self, term: float) -> str:
        if type(term) is Operation:
            shown = [symbol for symbol in term.symbols if symbol.name and not symbol.mark]
            texts = [figure(float(x), GIVEN_DIGITS if x.is_given else WORKING_DIGITS) for x in shown]
            if not _NEEDS_BRACKETS.search("".join(texts)):
                return self._layout(term)[1].format(*texts)
        return self._write(term, self._value)[0]

    def _layout(self, term: Operation) -> tuple[str, str]:
        """The formula, and the substitution with a gap for each number. A report has few shapes, and many of each."""
        if term.shape not in self._layouts:
            if len(self._layouts) > _REMEMBERED:
                self._layouts.clear()
            gaps = self._write(term, lambda symbol: (self.digits("{}"), Binding.ATOM))[0]
            self._layouts[term.shape] = self._write(term, None)[0], gaps
        return self._layouts[term.shape]

    def digits(self, text: str) -> str:
        return text

    def symbol(self, name: str) -> str:
        base, _, subscript = name.partition("_")
        return base + subscript.translate(_LOWERED)

    def number(self, value: float, digits: int) -> str:
        return figure(value, digits)

    def degrees(self, number: str) -> str:
        return number + "°"

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def infix(self, left: str, sign: str, right: str) -> str:
        return f"{left} {sign} {right}"

    def quotient(self, top: Piece, bottom: Piece) -> str:
        return self.infix(self.held(top, Binding.PRODUCT), "/", self.held(bottom, Binding.FUNCTION))

    def power(self, base: str, exponent: int) -> str:
        return base + raised(exponent)

    def trigonometric(self, name: str, angle: str) -> str:
        return f"{name} {angle}"

    def call(self, name: str, arguments: list[str]) -> str:
        return f"|{arguments[0]}|" if name == "abs" else f"{name}({', '.join(arguments)})"

    def held(self, piece: Piece, needed: Binding) -> str:
        return piece[0] if piece[1] >= needed else self.brackets(piece[0])

    def _write(self, term: float, numbers: Numbers) -> Piece:
        if isinstance(term, Operation):
            return self._operation(term, numbers)
        if not isinstance(term, Symbol):
            return (self.symbol("π"), Binding.ATOM) if term == math.pi else self._number(term, GIVEN_DIGITS)
        if not term.name:
            return self._value(term)
        return numbers(term) if numbers and not isinstance(term, Unknown) else (self.symbol(term.name), Binding.ATOM)

    def _value(self, symbol: Symbol) -> Piece:
        return self._number(float(symbol), GIVEN_DIGITS if symbol.is_given else WORKING_DIGITS)

    def _number(self, value: float, digits: int) -> Piece:
        binding = Binding.NEGATIVE if value < 0 else Binding.PRODUCT if "×" in figure(value, digits) else Binding.ATOM
        return self.number(value, digits), binding

    def _operation(self, term: Operation, numbers: Numbers) -> Piece:
        sign, pieces = term.sign, [self._write(operand, numbers) for operand in term.operands]
        first, last = pieces[0], pieces[-1]
        if sign in ("+", "−"):
            return self.infix(
                first[0], sign, self.held(last, Binding.SUM if sign == "+" else Binding.PRODUCT)
            ), Binding.SUM
        if sign == "×":
            return self.infix(
                self.held(first, Binding.PRODUCT), sign, self.held(last, Binding.PRODUCT)
            ), Binding.PRODUCT
        if sign == "/":
            return self.quotient(first, last), Binding.PRODUCT
        if sign == "^":
            if term.operands[1] != int(term.operands[1]):
                raise ValueError("only whole powers can be printed: use sqrt or cbrt")
            return self.power(self.held(first, Binding.ATOM), int(term.operands[1])), Binding.FUNCTION
        if sign in ("sin", "cos", "tan"):
            angle = self.held(first, Binding.ATOM)
            return self.trigonometric(sign, self.degrees(angle) if numbers else angle), Binding.FUNCTION
        return self.call(sign, [text for text, _ in pieces]), Binding.FUNCTION


TEXT = Notation()
plain_symbol = cache(TEXT.symbol)
