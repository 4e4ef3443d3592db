"""Every figure and verdict of a random design, against the separate calculation."""

import json
import math

import pytest
from hypothesis import given, settings

import kr_validator
from tests import by_hand, strategies
from tests.designs import ACSR, VIADUCT, design, finding, findings, leg, step, tension


@settings(max_examples=6 * settings().max_examples)
@given(strategies.guys)
def test_figures_and_verdicts(package):
    pole = package["poles"][0]
    guy = pole["guys"][0]
    printed, cautious = by_hand.figures(pole, guy), by_hand.cautious_figures(pole, guy)
    report = kr_validator.check(package)
    found = {(f.rule, int(f.path[-1]) if "legs" in f.path else None): f for f in report.findings}
    doubts = {f["id"]: f.get("doubt") for f in json.loads(report.to_json())["findings"]}
    assert report.summary["missing"] == 0
    for key, (demand, capacity) in printed.items():
        assert (found[key].demand, found[key].capacity) == pytest.approx((demand, capacity), rel=1e-9), key
        in_doubt = cautious[key][0] > cautious[key][1] or (guy["shape"] == "bow" and key[0].endswith("strength"))
        assert found[key].verdict == ("fail" if demand > capacity else "review" if in_doubt else "pass"), key
        assert found[key].utilisation == pytest.approx(demand / capacity)
        if doubt := doubts[found[key].id]:
            assert (doubt["demand"], doubt["capacity"]) == pytest.approx(cautious[key], rel=1e-4, abs=1e-6), key


def test_each_increase_on_a_viaduct():
    package = design(**VIADUCT, angle_deg=60, count=2)
    pole = package["poles"][0]
    expected = by_hand.viaduct_increases(pole, pole["guys"][0], pole["guys"][0]["legs"][0])
    found = finding(package, "viaduct-strength")
    assert [step(found, name)["value"] for name in ("Ts", "ΔT₁", "ΔT₂", "ΔT₃")] == pytest.approx(expected)


@pytest.mark.parametrize("angles", [(45, 60), (60, 45)])
def test_legs_at_one_height_each_take_the_pole_wind_but_the_anchor_feels_it_once(angles):
    package = design(guy__shape="v", guy__legs=[leg(angle=angle) for angle in angles])
    wind = 300 * 81 / 14
    expected = [2.5 * (11760 + wind) / math.sin(math.radians(angle)) for angle in angles]
    assert [f.demand for f in findings(package, "strength")] == pytest.approx(expected)
    assert finding(package, "foundation-overturning").demand == pytest.approx((2 * 11760 + wind) * 3.2)
    # On the steeper leg, where it lifts the most.
    assert finding(package, "foundation-uplift").demand == pytest.approx(11760 + wind + 11760 / math.sqrt(3))


def test_a_back_stay_above_the_overhead_leg_does_not_take_the_pole_wind_from_it():
    package = design(
        guy__shape="horizontal", guy__stub_angle_deg=90, guy__legs=[leg(angle=90), leg(height=8, loads=[])]
    )
    load = 11760 + 300 * 81 / 14
    assert [f.demand for f in findings(package, "strength")] == pytest.approx([2.5 * load, 2.5 * load * math.sqrt(2)])


def test_a_level_leg_lifts_nothing():
    assert finding(design(angle_deg=90), "foundation-uplift").demand == 0


def test_angle_is_used_when_the_lead_is_given_too():
    assert finding(design(angle_deg=45, lead_m=6.9), "angle").verdict == "pass"


@pytest.mark.parametrize(
    ("change", "demand", "words"), [({"angle_deg": 90}, 49000, "level leg"), ({"material": "other"}, 98000, "section")]
)
def test_viaduct_equations_that_cannot_be_worked_are_left_to_the_auditor(change, demand, words):
    common = VIADUCT | {"count": 2, "angle_deg": 30} | change
    found = finding(design(**common, breaking_n=50000), "viaduct-strength")
    assert (found.verdict, found.demand) == ("review", pytest.approx(demand))
    assert words in found.message
    assert finding(design(**common, breaking_n=20000), "viaduct-strength").verdict == "fail"


def test_a_back_stay_on_a_viaduct_is_left_to_the_auditor_with_its_tension():
    package = design(
        site__viaduct=True, guy__shape="horizontal", guy__stub_angle_deg=90, guy__legs=[leg(), leg(loads=[])]
    )
    back_stay = findings(package, "viaduct-strength")[1]
    assert back_stay.verdict == "review"
    assert step(back_stay, "Tg₂")["value"] == pytest.approx(2 * (11760 + 300 * 81 / 14))
    assert step(back_stay, "Pb₂")["value"] == 83241


def test_a_slack_guy_on_a_viaduct_gains_nothing_from_its_own_wind():
    package = design(**VIADUCT | {"site__temperature_drop_c": 0}, loads=[tension(0)], pole__wind_n_per_m=0)
    assert finding(package, "viaduct-strength").demand == 0


@pytest.mark.parametrize(
    "change",
    [{"angle_deg": 89.5}, {"angle_deg": 0.5}, {"load__tension_n": 1, "weight_n_per_m": 0.001, "wind_n_per_m": 300}],
)
def test_viaduct_at_the_ends_of_its_range(change):
    package = design(**VIADUCT | change)
    pole = package["poles"][0]
    assert finding(package, "viaduct-strength").demand == pytest.approx(
        by_hand.figures(pole, pole["guys"][0])["viaduct-strength", 0][0]
    )


def test_a_leg_too_steep_to_tell_from_the_pole_fails_on_a_viaduct():
    assert finding(design(**VIADUCT, angle_deg=None, lead_m=1e-9, height_m=1e12), "viaduct-strength").verdict == "fail"


def test_a_root_far_below_its_bracket_is_still_found_to_full_precision():
    # With no wind and no cooling, the wire stays at its standard tension.
    wire = ACSR | {"standard_tension_n": 1e-9, "span_m": 1e12, "wind_n_per_m": 0, "lowest_temperature_c": 10}
    assert step(finding(design(loads=[wire]), "strength"), "Tc")["value"] == pytest.approx(1e-9, rel=1e-12, abs=0)
