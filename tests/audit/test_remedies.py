import jsonpatch
import pytest
from hypothesis import given

import kr_validator
from tests import strategies
from tests.designs import BLOCK, BOLT, LEG, VIADUCT, design, finding, findings, leg, record, tension, verdicts

BARE = {"pole__wind_n_per_m": 0, "load__tension_n": 23520}


def offered(found):
    return [{op["path"].rpartition("/")[2]: op.get("value") for op in remedy["patch"]} for remedy in found.remedies]


@given(strategies.guys | strategies.incomplete)
def test_every_remedy_mends_its_finding_and_harms_no_other(package):
    before = kr_validator.check(package, all=True).findings
    for position, found in enumerate(before):
        assert found.verdict == "fail" or not found.remedies
        for remedy in found.remedies:
            assert not any("/loads" in op["path"] or "/exceptions" in op["path"] for op in remedy["patch"])
            after = kr_validator.check(jsonpatch.apply_patch(package, remedy["patch"]), all=True).findings
            assert after[position].verdict == remedy["verdict"] != "fail"
            assert found.rule == "anchorage" or after[position].utilisation == remedy["utilisation"]
            harmed = [
                a.id
                for b, a in zip(before, after, strict=True)
                if a.verdict in ("fail", "missing") and b.verdict not in ("fail", a.verdict)
            ]
            assert harmed == []


@pytest.mark.parametrize(
    ("rule", "change", "remedies"),
    [
        # 83,156 N is needed. St 135 is lighter, but a single guy must be a rod. asin(58,800 / 70,932) = 55.99°.
        ("strength", BARE | {"material": "rod24"}, [{"material": "rod26"}, {"angle_deg": 56}]),
        ("strength", BARE | {"material": "st90", "guy__serves": "other"}, [{"material": "st135"}]),
        ("strength", BARE | {"breaking_n": 50000}, [{"material": "rod28", "breaking_n": None}]),
        ("strength", BARE | {"material": "rod24", "guy__shape": "bow"}, [{"material": "st135"}, {"angle_deg": 56}]),
        # 98,995 N: Φ28 would only reach a review. asin(70,000 / 83,241) = 57.2°.
        ("strength", BARE | {"load__tension_n": 28000}, [{"material": "rod30"}, {"angle_deg": 58}]),
        ("angle", {"angle_deg": 40.5}, [{"angle_deg": 45}]),
        ("angle", {"angle_deg": 25, "guy__exceptions": {"1(3)": "why"}}, [{"angle_deg": 45}]),
        ("angle", {"angle_deg": None, "lead_m": 5.55}, [{"lead_m": 7}]),
        ("angle", {"angle_deg": 40, "lead_m": 5.9}, [{"angle_deg": 45, "lead_m": 7}]),
        ("form", {"material": "st135"}, [{"material": "rod26"}]),
        ("road-clearance", {"guy__crossings": [{"over": "road", "height_m": 4.2}]}, [{"height_m": 5}]),
        ("road-clearance", {"guy__crossings": [{"over": "road", "height_m": 4.2}], "height_m": 4.8}, []),
        ("pole-stands-alone", {"pole__wind_moment_nm": 130500}, [{"unguyed_capacity_nm": 66000}]),
        # 표 2, soil class 1: 60,347 N is needed; block 3 gives 51,058 N at 1.5 m, and block 5 gives 61,348 N.
        (
            "block-pullout",
            {"guy__anchor": BLOCK | {"size": "block3", "depth_m": 1.5}},
            [{"depth_m": 1.7}, {"size": "block5"}, {"angle_deg": 57}],
        ),
        ("anchor-rod", {"guy__anchor": BLOCK | {"rod": 3}, "load__tension_n": 45000}, [{"rod": 6}]),
        ("bolt-shear", {"bolt": BOLT | {"diameter_mm": 16}}, [{"diameter_mm": 20}]),
    ],
)
def test_the_smallest_changes(rule, change, remedies):
    assert offered(finding(design(**change), rule)) == remedies


def test_a_deeper_foundation_has_a_longer_lever():
    depth = offered(finding(design(anchor__k=0.4, anchor__lever_m=3.5), "foundation-overturning"))[0]
    assert depth["lever_m"] == pytest.approx(depth["depth_m"] + 0.3)


def test_anchorage_is_mended_only_when_both_foundation_checks_are():
    package = design(anchor__depth_m=1.2)
    for remedy in finding(package, "anchorage").remedies:
        after = verdicts(jsonpatch.apply_patch(package, remedy["patch"]))
        assert after["foundation-uplift:12-3:G1"] == after["foundation-overturning:12-3:G1"] == "pass"
    assert finding(package, "anchorage").remedies


def test_on_a_viaduct_a_strand_is_not_swapped_for_a_rod_with_the_strands_modulus():
    package = design(**VIADUCT, material="st135", guy__serves="other", load__tension_n=23520)
    assert all("material" not in edits for edits in offered(finding(package, "viaduct-strength")))


def test_a_remedy_says_what_to_change_and_what_results():
    remedy = finding(design(**BARE, material="rod24"), "strength").remedies[0]
    assert remedy == {
        "sentence": "Change “Material” from Φ24 rod to Φ26 rod. Utilisation becomes 1.00.",
        "patch": [{"op": "replace", "path": f"{LEG}/material", "value": "rod26"}],
        "verdict": "pass",
        "utilisation": pytest.approx(83155.76 / 83241),
    }
    lower = findings(design(guy__shape="v", guy__legs=[leg(), leg(height=6, angle=40)]), "angle", lang="ko")[1]
    assert lower.remedies[0]["sentence"].startswith("하단 선조의 전주와의 각도 변경: 40° → 45°.")


def test_when_no_single_change_is_enough_the_report_says_so():
    assert "No single change" in record(design(loads=[tension(90000)]), "strength")["no_remedy"]
    assert (
        "data is absent"
        in record(design(**BARE | {"pole__wind_n_per_m": None}, material="rod24"), "strength")["no_remedy"]
    )


def test_a_deeper_block_gets_a_rod_that_reaches_it():
    package = design(guy__anchor=BLOCK | {"size": "block3", "rod": 3}, site__soil_class=3, load__tension_n=12000)
    assert offered(finding(package, "block-pullout"))[0] == {"depth_m": 2.7, "rod": 5}
