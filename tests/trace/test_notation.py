from xml.etree import ElementTree

import pytest

from kr_validator.language.figures import figure, ratio, telling_digits
from kr_validator.rendering.mathml import MathML
from kr_validator.trace.notation import TEXT
from kr_validator.trace.terms import Symbol, atan, cbrt, larger, sin, sqrt, total

a, b, c = Symbol(2, "a"), Symbol(-3, "b_1"), Symbol(4e-8, "c_x")
TERMS = [
    (a - (b + c), "a − (b₁ + cx)", "2 − (−3 + 4 × 10⁻⁸)"),
    (a - (b - c), "a − (b₁ − cx)", "2 − (−3 − 4 × 10⁻⁸)"),
    (a + (a - b), "a + a − b₁", "2 + 2 − (−3)"),
    (a + (b * a), "a + b₁ × a", "2 + (−3) × 2"),
    ((a + a) * b, "(a + a) × b₁", "(2 + 2) × (−3)"),
    (a / (a * a), "a / (a × a)", "2 / (2 × 2)"),
    (1 / (a / a), "1 / (a / a)", "1 / (2 / 2)"),
    (a / c, "a / cx", "2 / (4 × 10⁻⁸)"),
    (b**2 * (a**2) ** 3, "b₁² × (a²)³", "(−3)² × (2²)³"),
    (sin(a) ** 2 / sin(90 - a), "(sin a)² / sin (90 − a)", "(sin 2°)² / sin (90 − 2)°"),
    (sqrt(a + 1) + cbrt(a) + atan(a), "√(a + 1) + ∛(a) + atan(a)", "√(2 + 1) + ∛(2) + atan(2)"),
    (larger(1, abs(b)) * -a, "max(1, |b₁|) × (0 − a)", "max(1, |−3|) × (0 − 2)"),
]


@pytest.mark.parametrize(("term", "formula", "substitution"), TERMS)
def test_brackets_stand_where_they_are_needed(term, formula, substitution):
    assert (TEXT.formula(term), TEXT.substitution(term)) == (formula, substitution)


@pytest.mark.parametrize("term", [term for term, *_ in TERMS])
def test_mathml_is_well_formed(term):
    for text in (MathML().formula(term), MathML().substitution(term)):
        root = ElementTree.fromstring(f"<math>{text}</math>")
        assert all(len(node) == 2 for node in root.iter() if node.tag in ("mfrac", "msup", "msub", "mroot"))


def test_a_fraction_keeps_its_brackets_under_a_power():
    fraction = "<mfrac><mi>a</mi><mn>2</mn></mfrac>"
    assert f"<mo>(</mo>{fraction}<mo>)</mo>" in MathML().formula((a / 2) ** 2)


def test_a_power_that_cannot_be_printed_truly_is_refused():
    with pytest.raises(ValueError, match="whole powers"):
        TEXT.formula(a**0.5)


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (83155.76, 5, "83,156"),
        (150477.2, 5, "150,477"),
        (6777.24, 5, "6,777.2"),
        (2.5, 7, "2.5"),
        (0, 5, "0"),
        (-20, 5, "−20"),
        (1.9e-5, 12, "0.000019"),
        (1.25e-7, 5, "1.25 × 10⁻⁷"),
        (3e12, 5, "3 × 10¹²"),
    ],
)
def test_figures(value, digits, text):
    assert figure(value, digits) == text


def test_a_near_miss_is_printed_with_the_digits_that_show_it():
    assert telling_digits(2.5000001, 2.5) == 8
    assert telling_digits(2.5, 2.5000001) == 5
    assert [ratio(value) for value in (0.999, 1, 1.0004, 1.17)] == ["1.00", "1.00", "1.0004", "1.17"]


def test_plain_and_traced_numbers_add_up_to_the_same_last_bit():
    numbers = [0.1, 0.2, 0.3]
    assert total(numbers) == total([Symbol(number, "x") for number in numbers]) == 0.1 + 0.2 + 0.3
