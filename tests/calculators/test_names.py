"""Names give figures. Expected values are the published ones, and the code's own."""

import jsonpatch
import pytest

import kr_validator
from tests import by_hand
from tests.designs import ACSR, BOLT, VIADUCT, design, finding, findings, leg, record, step, tension

CONDITIONS = {"wire_pressure_pa": 745, "standard_temperature_c": 10, "lowest_temperature_c": -20}


def named(conditions=CONDITIONS, **changes):
    return design(**changes) | {"format": 2, "conditions": conditions}


def on_viaduct(section, axis):
    return named(site__viaduct=True, pole__section=section, pole__axis=axis)


@pytest.mark.parametrize(
    ("section", "strong", "weak", "modulus"),
    [
        ("H-200×200×8×12", 4720, 1600, 472),
        ("H250x250x9x14", 10800, 3650, 867),
        ("H형강주(H-300*300*10*15) L=9m", 20400, 6750, 1360),
        ("H-350×350×12×19×9000 SS275", 40300, 13600, 2300),
        ("강관 Φ267.4×6t", 4211, 4211, 314.9),
        ("STK400 267.4x6.0", 4211, 4211, 314.9),
        ("SS275 250x250x9x14", 10800, 3650, 867),
    ],
)
def test_sections_match_the_published_rows(section, strong, weak, modulus):
    inertias = [
        step(finding(on_viaduct(section, axis), "viaduct-strength"), "Ip")["value"] for axis in ("strong", "weak")
    ]
    assert inertias == pytest.approx([strong, weak], rel=0.005)
    overrated = named(
        pole__section=section, pole__axis="strong", pole__unguyed_capacity_nm=1e7, pole__wind_moment_nm=1e7
    )
    assert record(overrated, "pole-stands-alone")["doubt"]["capacity"] == pytest.approx(modulus * 275, rel=0.005)


def test_an_axis_is_never_guessed_and_a_label_gives_nothing():
    assert finding(on_viaduct("H-250×250×9×14", None), "viaduct-strength").missing == ["/poles/0/axis"]
    assert finding(on_viaduct("10-35-N5000", "strong"), "viaduct-strength").verdict == "missing"


@pytest.mark.parametrize(
    "change", [{"pole__section": "H-250×250×9×140"}, {"pole__section": "Φ100×60t"}, {"bolt": {"size": "M25"}}]
)
def test_what_cannot_exist_is_an_error(change):
    with pytest.raises(kr_validator.InputError):
        kr_validator.check(named(**change))


def test_a_v_on_a_viaduct_needs_no_constant():
    legs = [leg("st135", 7, 45), leg("st90", 6, 49.4, [tension(8000, 6)])]
    short = named(guy__shape="v", guy__legs=legs, site__viaduct=True, pole__wind_n_per_m=None)
    short["poles"][0] |= {"section": "H-250×250×9×14", "axis": "strong", "pressure_pa": 1200}
    pole = design(
        guy__shape="v",
        site__viaduct=True,
        site__temperature_drop_c=30,
        pole__modulus_mpa=210000,
        pole__inertia_cm4=10800,
    )["poles"][0]
    strands = ((1.090, 15.0), (0.697, 12.0))
    pole["guys"][0]["legs"] = [
        one
        | {
            "modulus_mpa": 196000,
            "expansion_per_c": 1.15e-5,
            "weight_n_per_m": 9.8 * mass,
            "wind_n_per_m": 0.745 * size,
        }
        for one, (mass, size) in zip(legs, strands, strict=True)
    ]
    expected = by_hand.figures(pole, pole["guys"][0])
    assert [f.demand for f in findings(short, "viaduct-strength")] == pytest.approx(
        [expected["viaduct-strength", n][0] for n in (0, 1)], rel=0.005
    )


@pytest.mark.parametrize(
    ("material", "diameter", "mass", "modulus", "expansion"),
    [
        ("st55", 9.6, 0.446, 196000, 1.15e-5),
        ("st90", 12, 0.697, 196000, 1.15e-5),
        ("st135", 15, 1.090, 196000, 1.15e-5),
        ("rod26", 26, 7850 * by_hand.pi * 0.013**2, 210000, 1.2e-5),
    ],
)
def test_a_materials_name_gives_its_constants(material, diameter, mass, modulus, expansion):
    site = {"site__viaduct": True, "material": material, "breaking_n": 30000}
    figures = {"modulus_mpa": modulus, "expansion_per_c": expansion, "weight_n_per_m": 9.8 * mass}
    spelt = design(**site, **figures, wind_n_per_m=0.745 * diameter, site__temperature_drop_c=30)["poles"][0]
    spelt |= {"modulus_mpa": 210000, "inertia_cm4": by_hand.pi * (26.74**4 - 25.54**4) / 64}
    found = finding(named(**site, pole__section="강관 Φ267.4×6t"), "viaduct-strength")
    assert found.demand == pytest.approx(by_hand.figures(spelt, spelt["guys"][0])["viaduct-strength", 0][0], rel=1e-7)
    assert [step(found, symbol)["value"] for symbol in ("Wg", "wg")] == pytest.approx([9.8 * mass, 0.745 * diameter])


def test_the_wires_name_gives_the_figures_of_example_5():
    short, spelt = ({"type": "ACSR 93", "span_m": 50}, ACSR | {"wind_n_per_m": 0.745 * 13.5 / 2})
    tensions = [step(finding(named(loads=[load]), "strength"), "Tc")["value"] for load in (short, spelt)]
    assert tensions[0] == pytest.approx(tensions[1], rel=1e-9)


def test_a_load_acts_at_its_legs_height_even_if_that_is_unknown():
    package = named(loads=[{"kind": "tension", "tension_n": 30000}], height_m=None)
    found = finding(package, "strength")
    assert (found.verdict, found.demand) == ("fail", pytest.approx(2.5 * 30000 * 2**0.5))
    assert finding(named(loads=[tension(30000, 1)], height_m=None), "strength").verdict == "missing"


def test_example_5_from_the_wires_name():
    found = finding(named(loads=[{"type": "ACSR 93", "span_m": 50}], pole__wind_n_per_m=0), "strength")
    assert (step(found, "Tc")["value"], found.demand) == pytest.approx((6821, 24115), rel=0.007)
    with pytest.raises(kr_validator.InputError, match="ACSR 95"):
        kr_validator.check(named(loads=[{"type": "ACSR 95", "span_m": 50}]))


@pytest.mark.parametrize(("size", "weight", "moment"), [("2톤계", 54878, 81722), ("2.4톤계", 100326, 150479)])
def test_example_8_from_the_foundations_size(size, weight, moment):
    package = named(guy__anchor={"type": "foundation", "size": size, "k": 1, "f": 1, "s0": 1})
    assert int(step(finding(package, "foundation-uplift"), "Wf")["value"]) == weight
    assert finding(package, "foundation-overturning").capacity == pytest.approx(moment, abs=2)


OTHER_BOLTS = {6: 5.350, 8: 7.188, 10: 9.026, 12: 10.863, 14: 12.701, 18: 16.376, 39: 36.402, 42: 39.077, 45: 42.077}
OTHER_BOLTS |= {48: 44.752, 52: 48.752, 56: 52.428, 60: 56.428, 64: 60.103}


@pytest.mark.parametrize(("nominal", "effective"), (by_hand.EFFECTIVE | OTHER_BOLTS).items())
def test_a_bolts_size_gives_its_effective_diameter(nominal, effective):
    bolt = BOLT | {"diameter_mm": None, "size": f"M{nominal}"}
    assert finding(named(bolt=bolt), "bolt-shear").capacity == pytest.approx(25 * by_hand.pi * effective**2, rel=2e-4)


def test_the_wire_pressure_from_the_wind_speed():
    wind = {"kind": "wire_wind", "span_before_m": 50, "span_after_m": 50, "diameter_mm": 20}
    package = named({"wind_speed_m_per_s": 35}, guy__use="sway", loads=[wind], pole__wind_n_per_m=0)
    assert finding(package, "strength").demand == pytest.approx(2.5 * 2**0.5 * 50 * 0.020 * 0.5 * 1.225 * 35**2)


@pytest.mark.parametrize(("declared", "verdict"), [(100, "review"), (480, "fail")])
def test_a_declared_figure_wins_and_a_kinder_one_is_a_doubt(declared, verdict):
    # Φ26 holds 23,544 N. The section's own 1,600 Pa × 0.3 m = 480 N/m adds 2,777 N; 100 N/m adds 579 N.
    package = named(
        load__tension_n=22000, pole__wind_n_per_m=declared, pole__section="H-300×300", pole__pressure_pa=1600
    )
    assert finding(package, "strength").verdict == verdict


def test_format_1_derives_nothing_and_its_patches_keep_to_its_fields():
    assert finding(design(**VIADUCT | {"modulus_mpa": None}), "viaduct-strength").verdict == "missing"
    for version, fields in ((1, {"diameter_mm"}), (2, {"size", "diameter_mm"})):
        package = design(bolt=BOLT | {"diameter_mm": 14.7}) | {"format": version}
        remedy = finding(package, "bolt-shear").remedies[0]
        assert ("M22" in remedy["sentence"], {op["path"].rpartition("/")[2] for op in remedy["patch"]}) == (
            True,
            fields,
        )
        assert finding(jsonpatch.apply_patch(package, remedy["patch"]), "bolt-shear").verdict == "pass"
