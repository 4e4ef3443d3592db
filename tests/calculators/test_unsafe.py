"""Twenty poles that must be held up, each with its figure worked by hand, and their twins, which must pass."""

import json
import shutil
from math import atan, cos, pi, radians, sin, tan

import pytest
from hypothesis import given

import kr_validator
from tests import by_hand, strategies
from tests.designs import BLOCK, ROOT, case, design, finding

UNSAFE, SOUND = case("unsafe"), case("sound")
POLES = {pole["id"]: pole for pole in UNSAFE["poles"]}
ROOT2, MOMENT = 2**0.5, 250 * 81 / 2
SMALL_FOUNDATION = 9800 * 1.2**2 * (1.1 * (1 + 0.57 * 1.1**2 / 1.2**2 + 0.45)) ** (2 / 3)
ON_VIADUCT = POLES["viaduct-tension-on-the-bolt"]


def bending(diameter):
    return pi * diameter**3 / (8 * (40 - 24 / 2)) * 157


# The check that must be a review, with its demand and capacity when read cautiously.
DOUBTED = {
    "v-legs-miss-each-other": ("strength", 2.5 * (19600 + MOMENT / 6.4) / sin(atan(7 / 6.4)), 55468),
    "v-lower-leg-without-wind": ("strength", 2.5 * (16300 + 2 * MOMENT / 6.4) / sin(radians(47.56)), 55468),
    "block-deeper-than-its-rod-reaches": (
        "block-pullout",
        (23520 + MOMENT / 7) * ROOT2,
        by_hand.pullout("block5", 2, 2.3 / ROOT2) / 2,
    ),
    "side-friction-carries-the-foundation": ("foundation-uplift", 19600 + MOMENT / 7, 0.8 * 0.8 * 2.5 * 21560 / 2),
    "soil-factors-carry-the-foundation": ("foundation-overturning", (23520 + MOMENT / 7) * 1.2, SMALL_FOUNDATION),
    "short-lever-carries-the-foundation": ("foundation-overturning", (23520 + MOMENT / 7) * 1.2, SMALL_FOUNDATION),
    "declared-strand-strength": ("strength", 2.5 * (15000 + MOMENT / 6.4) / sin(radians(47.56)), 642 * 55),
    "declared-rod-strength": ("strength", 2.5 * (26000 + MOMENT / 7) * ROOT2, 156.8 * pi * 25**2 / 4),
    "nominal-bolt-diameter": ("bolt-bending", (19600 + MOMENT / 7) * ROOT2, bending(22.051)),
    "viaduct-tension-on-the-bolt": (
        "bolt-bending",
        sum(by_hand.viaduct_increases(ON_VIADUCT, ON_VIADUCT["guys"][0], ON_VIADUCT["guys"][0]["legs"][0])),
        bending(22.051),
    ),
    "raked-stub-pole": (
        "foundation-uplift",
        (26000 + MOMENT / 7) * sin(radians(75)) * ROOT2 * cos(radians(30)),
        2.5 * 21560 / 2,
    ),
    "wind-moment-leaves-out-the-wires": ("pole-stands-alone", (MOMENT + 5 * 50 * 12 * 7) / 2, 9000),
}
# The rule, and both values as its finding names them.
CONTRADICTED = {
    "v-legs-miss-each-other": ("v-leads", "7 m", f"{6.4 * tan(radians(70)):.5g}"),
    "anchor-pole-with-only-a-sway-guy": ("guy-fits-pole", "anchor", "sway"),
    "strut-beside-a-sway-guy": ("guy-fits-pole", "anchor", "sway"),
    "anchored-wire-on-a-sway-guy": ("anchored-wire", "sway", "wire"),
    "soft-ground-of-the-best-soil": ("soil-fits-ground", "soft", "1"),
    "deep-but-shallow": ("deep-anchor", "1.5", "1.7"),
    "clearance-above-the-lower-leg": ("clearance-below-leg", "5.5", "4.8"),
    "windward-guy-of-another-use": ("windward-share", "2", "1"),
    "pole-wind-in-kgf": ("pole-wind-scale", "30", "100"),
}


def review(pole, rule):
    findings = json.loads(kr_validator.check(UNSAFE | {"poles": [POLES[pole]]}).to_json())["findings"]
    (found,) = (one for one in findings if one["rule"] == rule and one["verdict"] == "review")
    return found


@pytest.mark.parametrize("pole", DOUBTED)
def test_a_pass_that_fails_when_read_cautiously(pole):
    rule, *figures = DOUBTED[pole]
    found = review(pole, rule)
    assert found["demand"] <= found["capacity"]
    assert [found["doubt"]["demand"], found["doubt"]["capacity"]] == pytest.approx(figures, rel=1e-4)


@pytest.mark.parametrize("pole", CONTRADICTED)
def test_values_that_contradict_each_other(pole):
    rule, *values = CONTRADICTED[pole]
    assert all(value in review(pole, rule)["message"] for value in values)


def test_each_unsafe_pole_is_above_and_each_twin_passes():
    assert DOUBTED.keys() | CONTRADICTED.keys() == POLES.keys()
    assert [f.id for f in kr_validator.check(SOUND).findings if f.verdict != "pass"] == ["form:raked-stub-pole:G1"]


def test_the_first_releases_rules_still_give_its_verdicts(tmp_path):
    shutil.unpack_archive(ROOT / "tests/stored/format-1/rules.zip", tmp_path)
    report = kr_validator.check(UNSAFE, rules=tmp_path)
    assert [f.id for f in report.findings if f.verdict != "pass"] == ["form:raked-stub-pole:G1"]
    assert "older rules" in report.to_json()


def contradictions(package, pole, guy):
    """Which of them a complete package has, said again from the manual's table."""
    uses, legs, anchor = [one["use"] for one in pole["guys"]], guy["legs"], guy["anchor"]
    leads, overs = [by_hand.lead(leg) for leg in legs], [one["over"] for one in guy["crossings"]]
    ordinary = {"block": 1.7, "foundation": 2.5}.get(anchor["type"])
    is_under_1_1 = pole["kind"] != "tower" and pole["role"] != "intermediate"
    return {
        "v-leads": guy["shape"] == "v" and max(leads) > 1.15 * min(leads),
        "clearance-below-leg": guy["shape"] != "horizontal"
        and any(one["height_m"] >= min(leg["height_m"] for leg in legs) for one in guy["crossings"]),
        "guy-fits-pole": is_under_1_1
        and (set(uses) == {"sway"} or (pole["role"] == "anchor" and "anchor" not in uses)),
        "anchored-wire": guy["use"] != "anchor"
        and any(load["kind"] in ("tension", "conductor") for leg in legs for load in leg["loads"]),
        "soil-fits-ground": guy["site"]["ground"] == "soft" and guy["site"]["soil_class"] == 1,
        "deep-anchor": guy["site"].get("reinforcement") == "deep" and bool(ordinary) and anchor["depth_m"] <= ordinary,
        "electrified-crossing": guy["serves"] in ("catenary", "feeder")
        and "railway" in overs
        and not package["project"]["electrified"],
        "windward-share": guy["use"] == "span_wire" and guy.get("windward_guys", 1) > uses.count("span_wire"),
        "pole-wind-scale": 0 < pole["wind_n_per_m"] < 100,
    }


@given(strategies.randoms)
def test_each_contradiction_is_found_where_it_is_and_nowhere_else(r):
    package = strategies.random_package(r, poles=8)
    package["project"]["electrified"] = r.random() < 0.5
    for pole in package["poles"]:
        pole["wind_n_per_m"] = r.choice([0, r.uniform(1, 200)])
    reviews = {(f.pole, f.rule) for f in kr_validator.check(package).findings if f.verdict == "review"}
    for pole in package["poles"]:
        expected = contradictions(package, pole, pole["guys"][0])
        assert {rule: (pole["id"], rule) in reviews for rule in expected} == expected


@given(strategies.randoms)
def test_the_wind_moment_and_the_capacity_of_a_section(r):
    wind, moment, capacity = r.uniform(100, 900), r.uniform(1000, 60000), r.uniform(5000, 200_000)
    package = design(pole__wind_n_per_m=wind, pole__wind_moment_nm=moment, pole__unguyed_capacity_nm=capacity)
    package["poles"][0]["section"] = "Φ139.8×4.5t"
    ceiling = pi * (139.8**4 - 130.8**4) / 32 / 139.8 * 275 / 1000
    is_doubted = max(moment, wind * 81 / 2) / 2 > min(capacity, ceiling)
    expected = "fail" if moment / 2 > capacity else "review" if is_doubted else "pass"
    assert finding(package | {"format": 2}, "pole-stands-alone").verdict == expected


def test_a_doubt_that_would_change_no_pass_is_not_raised():
    assert kr_validator.check(design(guy__anchor=BLOCK | {"depth_m": 2.4, "size": "block6"})).verdict == "pass"
