"""A step of the working, typeset in MathML."""

from functools import cache

from markupsafe import Markup, escape

from kr_validator.language.figures import WORKING_DIGITS, figure, split
from kr_validator.trace.notation import Notation, Piece
from kr_validator.trace.working import Step

_EQUALS = "<mo>=</mo>"


class MathML(Notation):
    def symbol(self, name: str) -> str:
        base, _, subscript = escape(name).partition("_")
        if not subscript:
            return f"<mi>{base}</mi>"
        return f"<msub><mi>{base}</mi><mn>{subscript}</mn></msub>"

    def digits(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def number(self, value: float, digits: int) -> str:
        text, power = split(value, digits)
        number = self.digits(text)
        return self.infix(number, "×", self.power("<mn>10</mn>", power)) if power else number

    def degrees(self, number: str) -> str:
        return number.replace("</mn>", "°</mn>") if number.count("<") == 2 else f"{number}<mn>°</mn>"

    def brackets(self, inner: str) -> str:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"

    def infix(self, left: str, sign: str, right: str) -> str:
        return f"{left}<mo>{sign}</mo>{right}"

    def quotient(self, top: Piece, bottom: Piece) -> str:
        return f"<mfrac>{_one(top[0])}{_one(bottom[0])}</mfrac>"

    def power(self, base: str, exponent: int) -> str:
        return f"<msup>{_one(base)}<mn>{figure(exponent)}</mn></msup>"

    def trigonometric(self, name: str, angle: str) -> str:
        return f"<mi>{name}&#8201;</mi>{angle}"

    def call(self, name: str, arguments: list[str]) -> str:
        inner = "<mo>,</mo>".join(arguments)
        if name == "√":
            return f"<msqrt>{inner}</msqrt>"
        if name == "∛":
            return f"<mroot>{_one(inner)}<mn>3</mn></mroot>"
        return (
            f"<mrow><mo>|</mo>{inner}<mo>|</mo></mrow>" if name == "abs" else f"<mi>{name}</mi>{self.brackets(inner)}"
        )


def _one(elements: str) -> str:
    """A fraction or a power takes exactly one element on each side."""
    return elements if elements.count("<") == 2 else f"<mrow>{elements}</mrow>"


_MATHML = MathML()


def typeset(step: Step) -> str:
    """Symbols, numbers and result, each a `math` of its own: a browser breaks a line only between them."""
    name = _MATHML.symbol(step.result.name)
    formula, numbers = (_EQUALS.join(map(write, step.sides)) for write in (_MATHML.formula, _MATHML.substitution))
    value = _MATHML.number(step.value, WORKING_DIGITS)
    result = _MATHML.degrees(value) if step.unit == "°" else f"{value}<mtext>&nbsp;{escape(step.unit)}</mtext>"
    if step.is_root:
        pieces = [formula, f"<mo>⇒</mo>{numbers}", f"<mo>⇒</mo>{name}{_EQUALS}{result}"]
    else:
        pieces = [_EQUALS + piece for piece in (*dict.fromkeys(p for p in (formula, numbers) if p != value), result)]
        pieces[0] = name + pieces[0]
    return " ".join([f"<math>{piece}</math>" for piece in pieces])


@cache
def typeset_symbol(name: str) -> Markup:
    base, _, subscript = name.partition("_")
    return Markup("{}<sub>{}</sub>").format(base, subscript) if subscript else escape(base)
