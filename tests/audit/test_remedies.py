import math

import jsonpatch
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kr_validator
from kr_validator.audit.search import Search
from kr_validator.audit.trials import Trial
from tests import by_hand, strategies
from tests.designs import BLOCK, BOLT, LEG, VIADUCT, case, design, finding, findings, leg, record, tension, verdicts

FAULTY = case("faulty")
WORSE = {"not_applicable": 0, "pass": 0, "review": 1, "missing": 2, "fail": 3}
BARE = {"pole__wind_n_per_m": 0, "load__tension_n": 23520}


def offered(found):
    return [{op["path"].rpartition("/")[2]: op.get("value") for op in remedy["patch"]} for remedy in found.remedies]


def assert_buildable(package, found, remedy):
    if found.guy is None:
        return
    guy = jsonpatch.JsonPointer("/".join(found.path.split("/")[:5])).resolve(
        jsonpatch.apply_patch(package, remedy["patch"])
    )
    changed = {op["path"].rpartition("/")[2]: op.get("value") for op in remedy["patch"]}
    legs = [
        {name: x for name, x in leg.items() if x is not None} for leg in guy["legs"][guy["shape"] == "horizontal" :]
    ]
    if changed.keys() & {"angle_deg", "lead_m"} and all("height_m" in leg for leg in legs):
        assert math.degrees(by_hand.angle(max(legs, key=lambda leg: leg["height_m"]))) <= 60.001
        assert max(map(by_hand.lead, legs)) <= 1.01 * min(map(by_hand.lead, legs))
    if "diameter_mm" in changed:
        assert any(changed["diameter_mm"] == pytest.approx(size, abs=0.002) for size in by_hand.EFFECTIVE.values())
    if "depth_m" in changed and guy["anchor"]["type"] == "block":
        reach = by_hand.ROD_LENGTHS[guy["anchor"]["rod"]] * math.cos(min(map(by_hand.angle, legs)))
        assert changed["depth_m"] <= reach + 1e-9
    if "material" in changed and guy["shape"] == "single" and guy.get("serves") != "other":
        assert changed["material"].startswith("rod")


@given(
    strategies.guys
    | strategies.incomplete
    | st.sampled_from(FAULTY["poles"]).map(lambda pole: FAULTY | {"poles": [pole]})
)
def test_every_remedy_mends_its_finding_and_harms_no_other(package):
    before = kr_validator.check(package, all=True).findings
    for position, found in enumerate(before):
        assert found.verdict == "fail" or not found.remedies
        for remedy in found.remedies:
            assert not any("/loads" in op["path"] or "/exceptions" in op["path"] for op in remedy["patch"])
            after = kr_validator.check(jsonpatch.apply_patch(package, remedy["patch"]), all=True).findings
            assert after[position].verdict == remedy["verdict"] != "fail"
            assert found.rule == "anchorage" or after[position].utilisation == remedy["utilisation"]
            assert [a.id for b, a in zip(before, after, strict=True) if WORSE[a.verdict] > WORSE[b.verdict]] == []
            assert_buildable(package, found, remedy)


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
            # At 57° rod 5 would reach only 2.7 × cos 57° = 1.47 m.
            [{"depth_m": 1.7}, {"size": "block5"}, {"angle_deg": 57, "rod": 6}],
        ),
        (
            "anchor-rod",
            {"guy__anchor": BLOCK | {"rod": 3}, "load__tension_n": 31000},
            [{"rod": 5}, {"angle_deg": 48, "rod": 5}],
        ),
        ("bolt-shear", {"bolt": BOLT | {"diameter_mm": 16}}, [{"diameter_mm": 20.376}]),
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


def test_on_a_viaduct_a_rod_does_not_keep_the_strands_modulus():
    package = design(**VIADUCT, material="st135", guy__serves="other", load__tension_n=23520)
    swaps = [edits for edits in offered(finding(package, "viaduct-strength")) if "material" in edits]
    assert [edits["modulus_mpa"] for edits in swaps] == [210000]


def test_a_remedy_says_what_to_change_and_what_results():
    remedy = finding(design(**BARE, material="rod24"), "strength").remedies[0]
    assert remedy == {
        "sentence": "Change “Material” from Φ24 rod to Φ26 rod. Utilisation becomes 1.00.",
        "patch": [{"op": "replace", "path": f"{LEG}/material", "value": "rod26"}],
        "verdict": "pass",
        "utilisation": pytest.approx(83155.76 / 83241),
    }
    lower = findings(design(guy__shape="v", guy__legs=[leg(), leg(height=6, angle=40)]), "angle", lang="ko")[1]
    assert lower.remedies[0]["sentence"].startswith(
        "하부 지선의 전주와의 각도를 40°에서 49.4°로 변경 바람. 설치 거리 7 m."
    )


def test_when_no_change_is_enough_the_report_says_so():
    assert "No change of one or two" in record(design(loads=[tension(90000)]), "strength")["no_remedy"]
    assert (
        "data is absent"
        in record(design(**BARE | {"pole__wind_n_per_m": None}, material="rod24"), "strength")["no_remedy"]
    )


def test_a_deeper_block_gets_a_rod_that_reaches_it():
    # It must go down to 1.8 m, and rod 4 reaches only 2.5 × cos 45° = 1.77 m.
    anchor = BLOCK | {"size": "block3", "depth_m": 1.5, "rod": 3}
    package = design(guy__anchor=anchor, site__soil_class=2, load__tension_n=11500)
    assert (
        by_hand.pullout("block3", 2, 1.7) / 2
        < finding(package, "block-pullout").demand
        < by_hand.pullout("block3", 2, 1.8) / 2
    )
    assert offered(finding(package, "block-pullout"))[0] == {"depth_m": 1.8, "rod": 5}


def test_where_no_single_change_serves_the_smallest_pair_is_offered():
    package = design(**BARE | {"load__tension_n": 33000})  # 116,673 N: more than Φ30 at 45°, or Φ26 at 60°
    (edits,) = offered(finding(package, "strength"))
    assert edits.keys() == {"material", "angle_deg"}
    needed = [2.5 * 33000 / math.sin(math.radians(edits["angle_deg"] - less)) for less in (0, 1)]
    assert needed[0] <= by_hand.strength(edits, cautious=True) < needed[1]


@given(strategies.guys | st.sampled_from(FAULTY["poles"]).map(lambda pole: FAULTY | {"poles": [pole]}))
def test_the_quick_search_finds_what_a_plain_one_does(package):
    """The plain one climbs every ladder rung by rung, and judges the whole pole each time."""
    quick = [f.remedies for f in kr_validator.check(package).findings]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            Search,
            "_first_mending",
            lambda self, ladder, *made: next(
                (n for n, rung in enumerate(ladder.rungs) if self._trial(*made, rung).mends(self._position)),
                len(ladder.rungs),
            ),
        )
        patch.setattr(Trial, "judgement", lambda trial, position: (trial.harmed(), trial._judged[position])[1])
        patch.setattr(Trial, "is_harmless", lambda trial: not trial.harmed())
        assert [f.remedies for f in kr_validator.check(package).findings] == quick


def test_a_bolt_that_is_named_by_its_size_gets_another_size():
    # 35,717 N in shear needs d = √(4 × 35,717 / (100π)) = 21.33 mm. M22 has 20.376 mm, and M24 22.051 mm.
    bolt = {name: x for name, x in BOLT.items() if name != "diameter_mm"} | {"size": "M16"}
    package = design(bolt=bolt, load__tension_n=23520, material="rod30") | {"format": 2}
    assert offered(finding(package, "bolt-shear")) == [{"size": "M24"}]


def test_the_rod_for_a_strand_is_not_one_that_fails_worse():
    # 89,292 N is needed, and St 135 has 86,730 N. Φ24 and Φ26 have less.
    assert offered(finding(design(material="st135", load__tension_n=23520), "form")) == [{"material": "rod28"}]


def test_a_named_foundation_is_deepened_from_its_own_depth():
    anchor = {"type": "foundation", "size": "2톤계", "k": 1, "f": 1, "s0": 1}
    package = design(guy__anchor=anchor, load__tension_n=28000, material="rod30") | {"format": 2}
    sentence = finding(package, "anchorage").remedies[1]["sentence"]
    # It lifts 29,736 N, so it needs (2 × 29,736 − 978) / 21,560 = 2.71 m.
    assert sentence.startswith("Change “Anchor depth” from 2.5 m to 2.8 m. ")
