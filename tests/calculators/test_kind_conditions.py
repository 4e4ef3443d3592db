"""A mild winter, a light wind or a value that is left out must not bring a pass. Each design has a sound twin."""

import pytest
from hypothesis import given

import kr_validator
from kr_validator.audit.record import audit
from kr_validator.rulebook import load_rulebook
from kr_validator.rulebook.loading import rules_of_release
from kr_validator.trace.slate import Reading, Slate
from tests import by_hand, strategies
from tests.designs import ACSR, VIADUCT, design, finding, leg, record, tension, with_value

EXAMPLES = {"wire_pressure_pa": 745, "standard_temperature_c": 10, "lowest_temperature_c": -20}
H350 = "H-350×350×12×19"
WIRE = {name: value for name, value in ACSR.items() if not name.endswith("temperature_c")}


def under(conditions, **changes):
    return design(**changes) | {"format": 2, "conditions": conditions}


def in_winter(conditions, count):
    return under(conditions, loads=[WIRE | {"count": count}])


def in_wind(conditions, force=22500, **pole):
    pole = {"section": "H-300×300×10×15", "wind_n_per_m": None, "pressure_pa": 340} | pole
    return under(conditions, load__tension_n=force, **{f"pole__{name}": x for name, x in pole.items()})


def on_viaduct(conditions, force, **changes):
    return under(
        conditions,
        **VIADUCT | {"modulus_mpa": 210000, "weight_n_per_m": 41, "wind_n_per_m": 20} | changes,
        load__tension_n=force,
    )


MILD = {"standard_temperature_c": 10, "lowest_temperature_c": 0}
FLOPPY = {"pole__section": H350, "pole__inertia_cm4": 675, "pole__modulus_mpa": 210000}
STIFF = {"pole__inertia_cm4": 40300, "site__temperature_drop_c": 5}
OVERRATED = {"pole__section": "H-250×250×9×14", "pole__unguyed_capacity_nm": 200000, "pole__wind_moment_nm": 300000}
CASES = {
    "a mild winter": ("strength", in_winter(MILD, 3), in_winter(MILD | {"district": "tunnel"}, 3)),
    "a mild winter on the wire itself": (
        "strength",
        under({"wind_speed_m_per_s": 35}, loads=[ACSR | {"lowest_temperature_c": 0, "count": 3}]),
        under({"wind_speed_m_per_s": 35}, loads=[ACSR | {"lowest_temperature_c": 0, "count": 2}]),
    ),
    "340 Pa at 45 m/s": ("strength", in_wind({"wind_speed_m_per_s": 45}), in_wind({"wind_speed_m_per_s": 45}, 20500)),
    "the same in N/m": (
        "strength",
        in_wind({"wind_speed_m_per_s": 45}, wind_n_per_m=102, pressure_pa=None),
        in_wind({"wind_speed_m_per_s": 23}, wind_n_per_m=102, pressure_pa=None),
    ),
    "the same with no section": (
        "strength",
        in_wind({"wind_speed_m_per_s": 45}, wind_n_per_m=102, pressure_pa=None, section=None),
        in_wind({}, wind_n_per_m=102, pressure_pa=None, section=None),
    ),
    "the same with no wind among the conditions": ("strength", in_wind({"district": "inland"}), in_wind({})),
    "675 cm⁴ on an H-350 with no axis": (
        "viaduct-strength",
        on_viaduct({}, 21000, **FLOPPY),
        on_viaduct({}, 19000, **FLOPPY),
    ),
    "the same with no thicknesses": (
        "viaduct-strength",
        on_viaduct({}, 21000, **FLOPPY | {"pole__section": "H-350×350", "pole__axis": "strong"}),
        on_viaduct({}, 21000, **FLOPPY | {"pole__section": None}),
    ),
    "the same on a section that our table lacks": (
        "viaduct-strength",
        on_viaduct({}, 21000, **FLOPPY | {"pole__section": "H-400×400"}),
        on_viaduct({}, 17000, **FLOPPY | {"pole__section": "H-400×400"}),
    ),
    "the capacity of a pipe with no wall": (
        "pole-stands-alone",
        under({}, **OVERRATED | {"pole__section": "Φ267.4"}),
        under({}, **OVERRATED | {"pole__section": "Φ406.4"}),
    ),
    "a drop of 5 °C with no standard temperature": (
        "viaduct-strength",
        on_viaduct({"lowest_temperature_c": -20}, 21000, **STIFF),
        on_viaduct({"lowest_temperature_c": -20}, 19000, **STIFF),
    ),
    "a capacity that only the strong axis has": (
        "pole-stands-alone",
        under({}, **OVERRATED),
        under({}, **OVERRATED, pole__axis="strong"),
    ),
    "a name that says the weak axis, beside a stated strong one": (
        "pole-stands-alone",
        under({}, **OVERRATED | {"pole__section": "H-250×250×9×14 약축"}, pole__axis="strong"),
        under({}, **OVERRATED | {"pole__section": "H-250×250×9×14 강축"}),
    ),
    "a lowest temperature above the standard one": (
        "wire-temperatures",
        design(loads=[ACSR | {"standard_temperature_c": -10, "lowest_temperature_c": 0}]),
        design(loads=[ACSR]),
    ),
    "2,400 kgf written as N": ("catenary-tension-scale", design(load__tension_n=2400), design(load__tension_n=11760)),
    "the same on one leg of a V": (
        "catenary-tension-scale",
        design(guy__shape="v", guy__legs=[leg("st135"), leg("st135", 6, 49.4, [tension(1200, 6)])]),
        design(guy__shape="v", guy__legs=[leg("st135"), leg("st135", 6, 49.4, [tension(9800, 6)])]),
    ),
}
SPAN = {"kind": "span_wire", "height_m": 7} | dict.fromkeys(
    ("summer_n", "summer_wind_n", "winter_n", "winter_wind_n"), 500
)
CASES["an anchored catenary on a span-wire guy"] = (
    "anchored-wire",
    design(guy__use="span_wire", pole__role="unbalanced", loads=[SPAN, tension(19600)]),
    design(guy__use="span_wire", pole__role="unbalanced", loads=[SPAN]),
)


@pytest.mark.parametrize("name", CASES)
def test_it_is_a_review_where_it_passed_and_its_twin_still_passes(name):
    rule, doubted, sound = CASES[name]
    assert (finding(doubted, rule).verdict, kr_validator.check(sound).verdict) == ("review", "pass")
    assert audit(doubted, rules_of_release("0.3.0")).verdict == "pass"


def test_a_mild_winter_is_read_at_minus_20():
    found = record(in_winter(MILD, 4), "strength")
    wind = 300 * 9**2 / 14
    mild, cold = by_hand.cold_tension(ACSR | MILD), by_hand.cold_tension(ACSR, cautious=True)
    expected = [2.5 * 2**0.5 * (4 * one + wind) for one in (mild, cold)]
    assert [found["demand"], found["doubt"]["demand"]] == pytest.approx(expected)


def test_a_pole_is_read_at_the_pressure_on_the_wires():
    found = record(in_wind({"wind_speed_m_per_s": 45}), "strength")
    wind = 1.225 * 45**2 / 2 * 0.3
    assert found["doubt"]["demand"] == pytest.approx(2.5 * 2**0.5 * (22500 + wind * 9**2 / 14))


def test_no_wind_at_all_is_left_to_the_review_of_the_design_load():
    report = kr_validator.check(in_wind({"wind_speed_m_per_s": 45}, wind_n_per_m=0, pressure_pa=None))
    assert [f.rule for f in report.findings if f.verdict != "pass"] == ["design-load"]


def with_names(r):
    """A random design whose declared figures are often kinder than its section and the examples' conditions give."""
    package = strategies.random_package(r) | {"format": 2, "conditions": EXAMPLES | {"district": "inland"}}
    pole = package["poles"][0]
    pole |= {"kind": "steel", "section": r.choice(["H-200×200×8×12", "H-250×250×9×14", H350])}
    pole |= {"axis": r.choice(["strong", "weak"]), "inertia_cm4": r.choice([300, 3000, 60000])}
    pole |= {"wind_n_per_m": r.choice([20, 100]), "pressure_pa": 745, "unguyed_capacity_nm": 400000}
    pole["wind_moment_nm"] = r.randint(50000, 400000)
    site = pole["guys"][0]["site"]
    site |= {"viaduct": True, "temperature_drop_c": r.choice([5, 30])}
    for one in pole["guys"][0]["legs"]:
        one |= {"modulus_mpa": 200000, "expansion_per_c": 1.2e-5, "weight_n_per_m": 20, "wind_n_per_m": 1}
        for load in one["loads"]:
            load |= {"diameter_mm": 20, "wind_n_per_m": 1} if "wind_n_per_m" in load else {}
    return package


def left_out(package):
    yield from (with_value(package, ("conditions", name), None) for name in package["conditions"])
    yield package | {"conditions": {"district": "inland"}}
    yield from (with_value(package, ("poles", 0, name), None) for name in ("axis", "pressure_pa"))
    yield with_value(package, ("poles", 0, "section"), package["poles"][0]["section"][:9])


def cautious_shares(package):
    """The share of its capacity that each finding uses when it is read cautiously, whatever its verdict."""
    judged = audit(package, load_rulebook())
    slate = Slate(judged.rulebook.tables, Reading.CAUTIOUS)
    for judgement in judged.judgements:
        if judgement.outcome.unit in ("N", "N·m") and not judgement.rule.rests_on and judgement.verdict != "missing":
            slate.memo.clear()
            yield judgement.id, judgement.rule.calculate(slate, judgement.subject).utilisation


@given(strategies.randoms)
def test_leaving_a_value_out_never_helps(r):
    package = with_names(r)
    whole = dict(cautious_shares(package))
    for lesser in r.sample(list(left_out(package)), 3):
        for name, share in cautious_shares(lesser):
            assert share is None or share >= whole[name] * (1 - 1e-9), name


@given(strategies.guys)
def test_a_package_with_no_section_or_conditions_meets_no_new_doubt(package):
    then, now = (audit(package, rules).judgements for rules in (rules_of_release("0.3.0"), load_rulebook()))
    assert {j.id: j.verdict for j in then if j.rule.force != "audit"} == {
        j.id: j.verdict for j in now if j.rule.force != "audit"
    }


def test_a_section_with_no_pressure_and_no_conditions_is_read_at_745_pa():
    found = record(in_wind({}, wind_n_per_m=102, pressure_pa=None), "strength")
    assert found["doubt"]["demand"] == pytest.approx(2.5 * 2**0.5 * (22500 + 745 * 0.3 * 9**2 / 14))


@pytest.mark.parametrize(
    ("given", "lacking"),
    [("standard_temperature_c", "lowest_temperature_c"), ("lowest_temperature_c", "standard_temperature_c")],
)
def test_a_drop_with_one_temperature_asks_for_the_other(given, lacking):
    package = on_viaduct({given: EXAMPLES[given]}, 19000, site__temperature_drop_c=None)
    assert record(package, "viaduct-strength")["missing"] == [f"/conditions/{lacking}"]
