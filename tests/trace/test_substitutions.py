"""What is printed can be worked by hand, and gives what is printed."""

import math
import re

import pytest
from hypothesis import given

import kr_validator
from kr_validator.rulebook import load_rulebook
from tests import strategies
from tests.designs import ACSR, BLOCK, BOLT, VIADUCT, design, example, finding, leg, step, tension

FUNCTIONS = {f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos, math.tan)}
FUNCTIONS |= {"atan": lambda x: math.degrees(math.atan(x)), "sqrt": math.sqrt, "cbrt": math.cbrt, "π": math.pi}
FUNCTIONS["asin"] = lambda x: math.degrees(math.asin(x))
LOWER = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def evaluated(text, **unknown):
    """As a calculator would take it, with no knowledge of how the product built it."""
    text = (
        re.sub(r"(?<=\d),(?=\d{3})", "", text)
        .replace("×", "*")
        .replace("−", "-")
        .replace("√", "sqrt")
        .replace("∛", "cbrt")
    )
    text = re.sub(r"[⁻⁰¹²³⁴-⁹]+", lambda raised: f"**({raised[0].translate(LOWER)})", text)
    text = re.sub(r"(sin|cos|tan) (\S+)°", r"\1(\2)", text)
    return eval(re.sub(r"\|(.*)\|", r"abs(\1)", text), FUNCTIONS | unknown)


def assert_workable(package):
    report = kr_validator.check(package)
    for found in report.findings:
        for one in found.steps:
            if one["kind"] == "root":
                left, right = one["substitution"].replace(one["symbol"], "x").split(" = ")
                near = [one["value"] * (1 + side * 1e-4) + side * 1e-3 for side in (-1, 1)]
                below, above = (evaluated(left, x=x) - evaluated(right, x=x) for x in near)
                assert below < 0 < above, one
            else:
                # Terms are printed to seven digits, and these two steps subtract terms of 100,000 N or so.
                slack = 0.2 if one["symbol"].startswith(("p", "ΔP")) else 1e-4 if one["symbol"] == "Δl" else 1e-9
                assert evaluated(one["substitution"]) == pytest.approx(one["value"], rel=1e-5, abs=slack), one


@given(strategies.incomplete)
def test_every_substitution_gives_its_result_and_every_root_satisfies_its_equation(package):
    assert_workable(package)


@pytest.mark.parametrize("name", ["worked-examples", "section-a"])
def test_the_examples_can_be_worked_by_hand(name):
    assert_workable(example(name))


@given(strategies.incomplete)
def test_the_working_ends_in_the_figures_that_gave_the_verdict(package):
    for found in kr_validator.check(package).findings:
        if found.unit in ("N", "N·m") and found.demand is not None and found.rule != "minimum-load":
            assert found.demand in [one["value"] for one in found.steps]


@given(strategies.guys)
def test_every_symbol_is_one_earlier_step_or_one_input_that_leads_back_to_its_source(package):
    for found in kr_validator.check(package).findings:
        meaning = {}
        for one in found.steps:
            for read in one["inputs"]:
                if read["source"] == "package" and read["field"] != "material":
                    node = package
                    for key in read["origin"].split("/")[1:]:
                        node = node[int(key) if key.isdigit() else key]
                    assert node == read["value"]
                if read["symbol"]:
                    assert meaning.setdefault(read["symbol"], read["origin"]) == read["origin"], read
            assert meaning.setdefault(one["symbol"], one["formula"]) == one["formula"], one
            used = set(re.findall(r"[^\s()|,+−×/=√∛⁰¹²³⁴-⁹°]+", one["formula"])) - {*FUNCTIONS, "max", "min"}
            assert {name for name in used if not name[0].isdigit()} <= meaning.keys(), one


def two_legs(shape, lower_loads):
    return design(guy__shape=shape, guy__stub_angle_deg=90, guy__legs=[leg(), leg(height=6, loads=lower_loads)])


@pytest.mark.parametrize(
    ("package", "rule", "numbers"),
    [
        (design(), "strength", [[1]]),
        (design(loads=[tension(9800), tension(9800, 6)]), "strength", [[2]]),
        (design(loads=[tension(9800), {"kind": "wire_wind"}]), "strength", [[]]),
        (design(loads=[tension(90000), {"kind": "wire_wind"}]), "strength", [[1]]),
        (two_legs("v", [tension(9800, 6)]), "strength", [[3], [4]]),
        (design(guy__shape="two_tier", guy__legs=[leg(height=6), leg()]), "strength", [[4], [3]]),
        (two_legs("v", [tension(4900, 6), tension(4900, 5)]), "strength", [[5], [6]]),
        (two_legs("horizontal", []), "strength", [[7], [8]]),
        (design(**VIADUCT), "viaduct-strength", [[9, 10, 11]]),
        (design(guy__anchor=BLOCK), "block-pullout", [[12]]),
        (design(bolt=BOLT), "bolt-bending", [[13]]),
        (design(bolt=BOLT), "bolt-shear", [[14]]),
    ],
)
def test_each_numbered_equation_appears_where_its_rule_says(package, rule, numbers):
    cited = [
        sorted({int(one["reference"][3:-1]) for one in found.steps if one["reference"].startswith("식")})
        for found in kr_validator.check(package).findings
        if found.rule == rule
    ]
    assert cited == numbers
    assert {n for each in numbers for n in each} <= set(load_rulebook().rules[rule].file.equations)


def test_the_formulas_read_like_the_codes():
    back_stay = [f for f in kr_validator.check(two_legs("horizontal", [])).findings if f.rule == "strength"][1]
    assert step(back_stay, "P₂")["formula"] == "2.5 × T₁ × sin α / (sin θ₁ × sin β₂)"
    assert step(finding(design(bolt=BOLT), "bolt-bending"), "Tm")["formula"] == "π × d³ / (8 × (t − ℓ / 2)) × fm"
    assert step(finding(design(loads=[ACSR]), "strength"), "Tc")["formula"] == "Tc³ − p × Tc² − q = 0"
    root = step(finding(design(**VIADUCT), "viaduct-strength"), "ΔT₃")
    assert root["formula"] == "n × ΔT₃ × C = K × (Wr² / (Ts + ΔT₃)² − Wg² / Ts²)"


@pytest.mark.parametrize(
    ("package", "rule", "symbol", "reference", "unit"),
    [
        (design(), "strength", "P′", "해설 2.2.1", "N"),
        (design(guy__use="span_wire", loads=[]), "design-load", "P′", "해설 2.2.4", "N"),
        (design(bolt=BOLT), "bolt-shear", "Tg", "해설 3.2.1", "N"),
        (two_legs("horizontal", []), "foundation-uplift", "Tg₂", "해설 3.2.5", "N"),
        (design(guy__anchor={"type": "structure"}), "anchorage", "T′", "해설 계산예 8", "N"),
        (design(angle_deg=None, lead_m=8), "angle", "θ", "해설 계산예 2", "°"),
    ],
)
def test_a_step_cites_its_part_of_the_commentary(package, rule, symbol, reference, unit):
    found = step(finding(package, rule), symbol)
    assert (found["reference"], found["unit"]) == (reference, unit)


@pytest.mark.parametrize(("material", "read"), [("rod26", ("d", 26, "mm")), ("st135", ("An", 135, "mm²"))])
def test_a_section_comes_from_the_materials_name(material, read):
    (found,) = step(finding(design(**VIADUCT, material=material), "viaduct-strength"), "A")["inputs"]
    assert (found["symbol"], found["value"], found["unit"]) == read


def test_with_two_legs_and_two_conductors_each_step_carries_its_own_number():
    legs = [leg(loads=[ACSR]), leg(loads=[ACSR | {"span_m": None}, ACSR], angle=90)]
    package = design(**VIADUCT, guy__shape="v")
    package["poles"][0]["guys"][0]["legs"] = [package["poles"][0]["guys"][0]["legs"][0] | one for one in legs]
    package["poles"][0]["guys"][0]["legs"][1]["breaking_n"] = 1000
    package["poles"][0]["guys"][0]["anchor"]["depth_m"] = 0.3

    def symbols(name):
        return [
            one["symbol"] for one in next(f for f in kr_validator.check(package).findings if f.id.endswith(name)).steps
        ]

    assert symbols("viaduct-strength:12-3:G1:upper")[:7] == ["Wc₁", "D₁", "p₁", "q₁", "Tc₁", "F₁", "Tw₁"]
    assert symbols("viaduct-strength:12-3:G1:upper")[-2:] == ["P₁", "Pb₁"]
    assert symbols("viaduct-strength:12-3:G1:lower")[1:3] == ["Tc₂", "F₂"]
    assert symbols("viaduct-strength:12-3:G1:lower")[-2:] == ["P₂", "Pb₂"]
    assert symbols("minimum-load:12-3:G1:lower") == ["Pb₂", "Pa₂"]
    assert {"Tg₁", "Tg₂"} <= set(symbols("foundation-uplift:12-3:G1"))
