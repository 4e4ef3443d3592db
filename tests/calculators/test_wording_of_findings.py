"""Each way that a rule can end says the right thing, with the right figures."""

import json

import pytest

import kr_validator
from tests.designs import ACSR, BLOCK, BOLT, VIADUCT, design, findings, leg, record

TWO = [leg(), leg(height=6)]
ROAD = {"over": "road", "hinders_traffic": False}
HEAVY = {"load__tension_n": 60000}


@pytest.mark.parametrize(
    ("rule", "change", "words"),
    [
        ("guy-required", {}, "has a guy"),
        ("guy-required", {"pole__guys": [], "pole__strut": True}, "has a strut"),
        (
            "guy-required",
            {"pole__guys": []},
            "neither a guy nor a strut. No reason is given for an exception under 1(1)",
        ),
        ("location", {"site__in_right_of_way": False}, "outside the right of way"),
        ("location", {"site__exposed_to_traffic": True}, "exposed"),
        ("angle", {}, "is the standard 45°"),
        ("angle", {"angle_deg": 60}, "60°, is wider than the standard 45°"),
        ("angle", {"angle_deg": 40}, "is 40°, less than the standard 45°"),
        ("angle", {"angle_deg": 44.999999}, "is 44.999999°, less than the standard 45°"),
        ("angle", {"angle_deg": 25}, "is 25°. The standard is 45°, and no exception allows less than 30°"),
        (
            "angle",
            {"angle_deg": 40, "guy__exceptions": {"1(3)": "near"}, "pole__exceptions": {"1(3)": "far"}},
            "“near”. Decide",
        ),
        ("material", {}, "breaks at 83,241 N, no less than the 55,468 N"),
        ("material", {"material": "rod19", "breaking_n": 44000}, "breaks at 44,000 N, less than the 55,468 N"),
        ("material", {"material": "rod19", "breaking_n": 55467.9}, "breaks at 55,467.9 N, less than the 55,468 N"),
        ("form", {"guy__shape": "bow"}, "lists bow guys"),
        ("form", {"guy__shape": "two_tier", "guy__legs": TWO}, "may not be newly built"),
        ("anchorage", {"guy__anchor": BLOCK}, "The anchor holds its load (해설 식 (12) Block pull-out)."),
        ("anchorage", {"anchor__k": 0.2}, "does not hold its load (해설 계산예 8 Foundation overturning)"),
        ("anchorage", {"guy__anchor": BLOCK | {"size": "log3"}}, "It is a log"),
        (
            "anchorage",
            {"guy__anchor": BLOCK | {"size": "log1", "depth_m": 1}, "loads": [ACSR], "pole__wind_n_per_m": 300},
            "is open. Decide on that, and then on the anchor. It is a log",
        ),
        ("angle", {"angle_deg": 45.0001}, "45.0001°, is wider than the standard 45°"),
        ("road-clearance", {"guy__crossings": [ROAD | {"height_m": 4.49999}]}, "by 4.49999 m, less than 5 m and"),
        ("pole-stands-alone", {}, "must bear 20,000 N·m, and can bear 60,000 N·m"),
        ("pole-stands-alone", {"pole__unguyed_capacity_nm": 0}, "must bear 20,000 N·m, but can bear only 0 N·m"),
        ("road-clearance", {"guy__crossings": [ROAD | {"height_m": 6}]}, "road by 6 m; 5 m is needed"),
        ("road-clearance", {"guy__crossings": [ROAD | {"height_m": 4.8}]}, "by 4.8 m, less than 5 m. No reason"),
        (
            "road-clearance",
            {"guy__crossings": [ROAD | {"height_m": 4}]},
            "by 4 m, less than 5 m and less than the 4.5 m",
        ),
        (
            "road-clearance",
            {"guy__crossings": [ROAD | {"height_m": 4.8, "hinders_traffic": True}]},
            "4.8 m, less than 5 m. It hinders",
        ),
        ("road-clearance", {"guy__crossings": [{"over": "sidewalk", "height_m": 2}]}, "by 2 m, less than 2.5 m"),
        (
            "earlier-edition",
            {"project__earlier_edition": {"edition": "Rev.3", "approved_by": "X"}},
            "(Rev.3), approved by X",
        ),
        ("earlier-edition", {"project__earlier_edition": {"edition": "Rev.3"}}, "(Rev.3), but nobody"),
        ("strength", {}, "needs a strength of 75,433 N and has 83,241 N"),
        ("strength", {"breaking_n": 75433}, "needs a strength of 75,433.1 N but has only 75,433 N"),
        ("strength", {"guy__shape": "bow"}, "no equation for a bow guy"),
        ("minimum-load", {"breaking_n": 10000}, "is 4,000 N, less than the least of 4,900 N"),
        ("viaduct-strength", VIADUCT | HEAVY, "but has only 83,241 N"),
        ("foundation-uplift", HEAVY, "lifts with 61,736 N, but the foundation allows only 50,163 N"),
        ("foundation-overturning", HEAVY, "is 197,554 N·m, but the foundation resists only 150,477 N·m"),
        ("block-pullout", HEAVY | {"guy__anchor": BLOCK}, "87,307 N, but the block allows only 40,598 N"),
        ("anchor-rod", HEAVY | {"guy__anchor": BLOCK}, "87,307 N, but the anchor rod allows only 58,800 N"),
        ("bolt-bending", HEAVY | {"bolt": BOLT}, "87,307 N, but in bending the bolt allows only 43,429 N"),
        ("bolt-shear", HEAVY | {"bolt": BOLT}, "87,307 N, but in shear the bolt allows only 45,239 N"),
        ("stated-figure", {"stated_required_n": 70000}, "states 70,000 N, more than 1 % from the 75,433 N"),
    ],
)
def test_message(rule, change, words):
    assert words in findings(design(**change), rule)[0].message


def test_a_whole_finding():
    leg_path = "/poles/0/guys/0/legs/0"
    found = record(design(angle_deg=40, guy__exceptions={"1(3)": "narrow site"}), "angle", lang="ko")
    inputs = [tuple(found.values()) for found in found.pop("inputs")]
    assert found == {
        **{"id": "angle:12-3:G1", "rule": "angle", "clause": "1(3)", "force": "mandatory", "verdict": "review"},
        **{"path": leg_path, "pole": "12-3", "guy": "G1", "location": None, "missing": [], "steps": [], "remedies": []},
        **{"demand": 45, "capacity": 40, "unit": "°", "utilisation": 1.125},
        "message": "설치 각도 40°가 표준 45°에 미달함. 예외 사유: “narrow site”. 사유의 타당성 검토 필요.",
    }
    assert inputs == [
        ("", "standard_deg", 45, "°", "rule", "angle"),
        ("", "lowest_deg", 30, "°", "rule", "angle"),
        ("θ", "angle_deg", 40, "°", "package", f"{leg_path}/angle_deg"),
        ("", "exceptions", "narrow site", "", "package", "/poles/0/guys/0/exceptions/1(3)"),
    ]


@pytest.mark.parametrize(
    ("rule", "change", "read"),
    [
        ("railway-crossing", {"guy__crossings": [{"over": "railway", "height_m": 8}]}, ["railway", 8, True]),
        ("anchorage", {"guy__anchor": BLOCK}, ["block", "block5", "pass"]),
        ("design-load", {}, ["anchor"]),
        ("weak-ground", {"site__ground": "soft"}, ["none", "soft", 1]),
    ],
)
def test_what_a_finding_rests_on_beside_its_steps(rule, change, read):
    assert [found["value"] for found in record(design(**change), rule)["inputs"]] == read


def test_a_back_stay_on_a_viaduct_lists_the_cold_and_wind_that_the_auditor_must_weigh():
    package = design(guy__shape="horizontal", guy__legs=[leg(), {"wind_n_per_m": 13}], **VIADUCT)
    report = json.loads(kr_validator.check(package).to_json())
    found = next(f for f in report["findings"] if f["id"] == "viaduct-strength:12-3:G1:back_stay")
    assert {("temperature_drop_c", 30), ("wind_n_per_m", 13)} <= {(i["field"], i["value"]) for i in found["inputs"]}
