"""Silence never passes; and what fails whatever the absent value is, fails."""

import math

import pytest

from kr_validator.language.fields import field_at, field_name
from tests import by_hand
from tests.designs import (
    ACSR,
    BLOCK,
    BOLT,
    GUY,
    LEG,
    VIADUCT,
    design,
    finding,
    findings,
    leg,
    record,
    tension,
    verdicts,
)

WIND = 300 * 81 / 14
AT_45 = 2.5 * math.sqrt(2)
HEAVY = tension(90000)
LOAD = f"{LEG}/loads/0"


@pytest.mark.parametrize(
    ("change", "rule", "paths"),
    [
        (
            {"pole__wind_n_per_m": None, "pole__height_m": None},
            "strength",
            ["/poles/0/wind_n_per_m", "/poles/0/height_m"],
        ),
        ({"material": None, "breaking_n": 90000}, "strength", [f"{LEG}/material"]),
        ({"material": "st55"}, "minimum-load", [f"{LEG}/breaking_n"]),
        ({"height_m": None}, "strength", [f"{LEG}/height_m"]),
        ({"loads": None}, "strength", [f"{LEG}/loads"]),
        ({"load__height_m": None}, "design-load", [f"{LOAD}/height_m"]),
        ({"angle_deg": None, "lead_m": 7, "height_m": None}, "angle", [f"{LEG}/height_m"]),
        ({"guy__site": None}, "weak-ground", [f"{GUY}/site/ground", f"{GUY}/site/soil_class"]),
        ({"site__ground": None, "site__reinforcement": "deep"}, "weak-ground", [f"{GUY}/site/ground"]),
        ({"guy__crossings": None}, "road-clearance", [f"{GUY}/crossings"]),
        ({"guy__anchor": None}, "anchorage", [f"{GUY}/anchor"]),
        ({"anchor__k": None}, "anchorage", [f"{GUY}/anchor/k"]),
        ({"project__electrified": None}, "railway-crossing", ["/project/electrified"]),
        ({"bolt": None}, "bolt-shear", [f"{LEG}/bolt"]),
        ({"bolt": BOLT, "bolt__gap_mm": None, "bolt__loaded_width_mm": 0}, "bolt-bending", [f"{LEG}/bolt/gap_mm"]),
        (
            {"site__exposed_to_traffic": True, "site__in_right_of_way": None, "guy__exceptions": {"1(2)": "why"}},
            "location",
            [f"{GUY}/site/in_right_of_way"],
        ),
    ],
)
def test_a_missing_finding_names_each_absent_field(change, rule, paths):
    found = finding(design(**change), rule)
    assert (found.verdict, found.missing) == ("missing", paths)
    assert all(field_name(field_at(path), "en") in found.message for path in paths)


def test_a_missing_finding_keeps_the_figure_that_is_known_and_no_other():
    no_strength, no_load = finding(design(material="st55"), "strength"), finding(design(loads=None), "strength")
    assert (no_strength.demand, no_strength.capacity) == (pytest.approx(AT_45 * (19600 + WIND)), None)
    assert (no_load.demand, no_load.capacity, no_load.unit, no_load.utilisation) == (None, 83241, "N", None)
    assert finding(design(guy__anchor=BLOCK, site__soil_class=None), "block-pullout").capacity is None
    assert finding(design(guy__anchor=BLOCK, anchor__size=None), "block-pullout").capacity is None
    assert finding(design(guy__anchor=BLOCK, anchor__rod=None), "anchor-rod").capacity is None
    assert finding(design(loads=None, stated_required_n=1000), "stated-figure").demand is None


def test_while_a_called_for_load_is_absent_nothing_that_rests_on_the_load_passes():
    lateral = {"kind": "lateral", "force_n": 2000, "height_m": 7}
    package = design(
        **VIADUCT, guy__use="curve", loads=[lateral], bolt=BOLT, guy__anchor=BLOCK, stated_required_n=13000
    )
    missing = {name.partition(":")[0] for name, verdict in verdicts(package).items() if verdict == "missing"}
    loaded = {
        "design-load",
        "strength",
        "viaduct-strength",
        "block-pullout",
        "anchor-rod",
        "anchorage",
        "stated-figure",
    }
    assert missing == loaded | {"bolt-bending", "bolt-shear"}
    assert "wire wind" in finding(package, "design-load").message


def test_a_conductor_serves_an_anchor_guy_as_its_load():
    assert finding(design(loads=[ACSR]), "design-load").verdict == "pass"


@pytest.mark.parametrize("loads", [None, []])
def test_a_leg_with_no_load_does_not_pass_on_the_other_legs_loads(loads):
    package = design(guy__shape="v", guy__legs=[leg(), leg(height=6) | {"loads": loads}])
    assert [f.verdict for f in findings(package, "strength")] == ["pass", "missing"]
    assert finding(package, "design-load").missing == [f"{GUY}/legs/1/loads"]


def test_with_one_height_absent_it_is_not_known_which_leg_takes_the_pole_wind():
    def upper(force):
        return findings(
            design(guy__shape="v", guy__legs=[leg(loads=[tension(force)]), leg() | {"height_m": None}]), "strength"
        )[0]

    assert (upper(23000).verdict, upper(23000).demand) == ("missing", None)
    assert (upper(24000).verdict, upper(24000).demand) == ("fail", pytest.approx(AT_45 * 24000))


SPAN = {"kind": "span_wire", "height_m": 7}
WIRE_WIND = {"kind": "wire_wind", "height_m": 7, "wind_n_per_m": 10}


@pytest.mark.parametrize(
    ("change", "least_load"),
    [
        ({"pole__wind_n_per_m": None}, 90000),
        ({"loads": [HEAVY, {"kind": "tension", "height_m": 7}]}, 90000 + WIND),
        ({"loads": [HEAVY, {"kind": "lateral", "height_m": 7}]}, 90000 + WIND),
        ({"loads": [HEAVY, {"kind": "tension", "tension_n": 5000}]}, 90000 + WIND),
        ({"loads": [HEAVY, WIRE_WIND | {"span_before_m": 40}]}, 90200 + WIND),
        ({"loads": [HEAVY, WIRE_WIND | {"span_after_m": 40}]}, 90200 + WIND),
        ({"loads": [HEAVY, WIRE_WIND | {"span_after_m": 40, "wind_n_per_m": None}]}, 90000 + WIND),
        ({"loads": [HEAVY, SPAN | {"summer_n": 700}]}, 90700 + WIND),
        ({"loads": [HEAVY, SPAN | {"summer_wind_n": 700}]}, 90700 + WIND),
        ({"loads": [HEAVY, SPAN | {"winter_n": 700}]}, 90700 + WIND),
        ({"loads": [HEAVY, SPAN | {"winter_wind_n": 700}]}, 90700 + WIND),
        ({"loads": [HEAVY, ACSR | {"span_m": None}]}, 93920 + WIND),
        ({"loads": [HEAVY, ACSR | {"span_m": None, "lowest_temperature_c": 10}]}, 93920 + WIND),
        ({"loads": [HEAVY, ACSR | {"lowest_temperature_c": None}]}, 90000 + WIND),
        ({"guy__use": "sway"}, 90000 + WIND),
        ({"angle_deg": None}, (90000 + WIND) / math.sqrt(2)),
    ],
)
def test_a_leg_that_is_too_weak_at_best_fails_with_that_least_demand(change, least_load):
    found = finding(design(**{"loads": [HEAVY]} | change), "strength")
    assert (found.verdict, found.demand) == ("fail", pytest.approx(AT_45 * least_load))
    assert found.missing
    assert ("without the wind" if found.missing == ["/poles/0/wind_n_per_m"] else "most favourable") in found.message


def test_absent_increases_on_a_viaduct_are_taken_as_none():
    found = finding(design(site__viaduct=True, loads=[HEAVY]), "viaduct-strength")
    assert (found.verdict, found.demand) == ("fail", pytest.approx(AT_45 * 90000))


def test_an_absent_stub_angle_could_unload_the_back_stay():
    package = design(guy__shape="horizontal", guy__legs=[leg(loads=[tension(9e9)]), leg(loads=[])])
    assert [f.verdict for f in findings(package, "strength")] == ["fail", "missing"]


def test_the_working_shows_an_assumed_value_and_a_default_as_such():
    steps = record(design(loads=[HEAVY], angle_deg=None), "strength")["steps"]
    sources = {(i["field"], i["source"], i["value"]) for step in steps for i in step["inputs"]}
    assert {("angle_deg", "assumed", 90), ("count", "default", 1), ("tension_n", "package", 90000)} <= sources


def test_a_block_of_no_given_size_fails_as_the_strongest_would():
    found = record(design(guy__anchor={"type": "block", "depth_m": 1}), "block-pullout")
    assert (found["verdict"], found["capacity"]) == ("fail", pytest.approx(by_hand.pullout("log3", 1, 1) / 2))
    assert "(1.5 + 0.54)" in found["steps"][-2]["substitution"]
    assert ("size", "assumed", "log3") in [(i["field"], i["source"], i["value"]) for i in found["inputs"]]


def test_near_the_surface_the_heaviest_block_is_the_strongest():
    found = finding(design(guy__anchor={"type": "block", "depth_m": 0.1}, site__soil_class=4), "block-pullout")
    assert found.capacity == pytest.approx(by_hand.pullout("block6", 4, 0.1) / 2)


def test_each_value_taken_as_nothing_is_shown_as_assumed():
    unknown = [
        {"kind": "tension", "height_m": 7},
        {"kind": "lateral", "height_m": 7},
        WIRE_WIND | {"wind_n_per_m": None},
    ]
    steps = finding(design(loads=[HEAVY, *unknown]), "strength").steps
    assumed = {i["field"] for step in steps for i in step["inputs"] if (i["source"], i["value"]) == ("assumed", 0)}
    assert assumed == {"tension_n", "force_n", "span_before_m", "span_after_m", "wind_n_per_m"}


def test_a_leg_with_no_loads_fails_if_the_pole_wind_alone_breaks_it():
    package = design(guy__shape="v", guy__legs=[leg(loads=[], breaking_n=5000), leg(height=6)])
    upper = findings(package, "strength")[0]
    assert (upper.verdict, upper.demand) == ("fail", pytest.approx(AT_45 * WIND))


def test_a_lead_with_no_height_could_mean_a_level_leg():
    package = design(
        guy__shape="horizontal",
        guy__stub_angle_deg=90,
        guy__legs=[leg(loads=[HEAVY]), {"material": "st90", "lead_m": 5}],
    )
    back_stay = findings(package, "strength")[1]
    assert (back_stay.verdict, back_stay.demand) == ("fail", pytest.approx(AT_45 * (90000 + WIND)))
