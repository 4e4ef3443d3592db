import json

import openpyxl
import pytest

from kr_validator.audit.diff import FATES
from tests.designs import ACSR, BLOCK, BOLT, EXAMPLES, SECTION, design, leg, tension, together

LOW_ROAD = [{"over": "road", "height_m": 4}]
HIGH_ROAD = {"over": "road", "height_m": 6}
TWO_LOADS = [tension(19600), tension(9000, 6)]


@pytest.fixture
def diff(cli, saved):
    return lambda old, new: json.loads(
        cli("diff", saved(old, "old.json"), saved(new, "new.json"), "--format", "json").out
    )


@pytest.mark.parametrize(
    ("rule", "old", "new", "fate"),
    [
        ("angle", {"angle_deg": 40}, {}, "mended"),
        ("angle", {"angle_deg": 40}, {"angle_deg": None, "lead_m": 7}, "mended"),
        ("angle", {"angle_deg": 40, "guy__exceptions": {"1(3)": "why"}}, {}, "mended"),
        ("angle", {"angle_deg": 40}, {"guy__shape": "v", "guy__legs": [leg(), leg(height=6)]}, "mended"),
        ("strength", {"breaking_n": 50000}, {"material": "rod30"}, "mended"),
        ("anchorage", {"guy__anchor": BLOCK | {"depth_m": 1}}, {}, "mended"),
        ("bolt-shear", {"bolt": None}, {}, "mended"),
        ("angle", {}, {"angle_deg": 40}, "newly_fails"),
        ("angle", {"angle_deg": 40}, {"angle_deg": 41}, "still_fails"),
        ("angle", {"angle_deg": 40}, {"angle_deg": 40, "guy__exceptions": {"1(3)": "why"}}, "still_open"),
        ("angle", {}, {"angle_deg": None}, "newly_open"),
        ("angle", {"angle_deg": 40}, {"angle_deg": None}, "vanished"),
        ("angle", {"angle_deg": 40}, {"pole__guys": []}, "vanished"),
        ("angle", {"angle_deg": 40}, {"pole__id": "12-4"}, "vanished"),
        ("strength", {"loads": TWO_LOADS}, {}, "vanished"),
        ("strength", {"breaking_n": 50000}, {}, "vanished"),
        ("road-clearance", {"guy__crossings": LOW_ROAD}, {}, "vanished"),
        ("railway-crossing", {"guy__crossings": [{"over": "railway"}]}, {}, "vanished"),
        ("bolt-shear", {"bolt": BOLT | {"shear_mpa": 30}}, {}, "vanished"),
        ("road-clearance", {"guy__crossings": [*LOW_ROAD, HIGH_ROAD]}, {"guy__crossings": [HIGH_ROAD]}, "vanished"),
        ("road-clearance", {"guy__crossings": None}, {"guy__crossings": LOW_ROAD}, "newly_fails"),
        ("material", {"guy__shape": "v", "guy__legs": [leg("st70"), leg(height=6)]}, {}, "vanished"),
        ("viaduct-strength", {"site__viaduct": True}, {}, "vanished"),
        ("pole-stands-alone", {"pole__unguyed_capacity_nm": None}, {"pole__guys": []}, "vanished"),
        ("strength", {"loads": [ACSR | {"count": 4}]}, {"loads": [ACSR]}, "vanished"),
        ("weak-ground", {"site__ground": "soft"}, {}, "vanished"),
    ],
)
def test_what_became_of_a_finding(diff, rule, old, new, fate):
    changes = diff(design(**old), design(**new))
    assert [name for name in FATES for entry in changes[name] if entry["rule"] == rule] == [fate]


def test_poles_are_matched_by_id_and_each_entry_has_its_own_changed_inputs(diff):
    old = together(design(angle_deg=40), design(), design())
    new = together(design(anchor__depth_m=3.3), design(), design(), design())
    del new["poles"][1]
    new["poles"].reverse()
    changes = diff(old, new)
    assert [(entry["rule"], entry["pole"]) for entry in changes["mended"]] == [("angle", "P1")]
    assert [(i["field"], i["old"], i["new"]) for i in changes["mended"][0]["inputs"]] == [("leg.angle_deg", 40, 45)]
    assert [i["field"] for i in changes["inputs"]] == ["leg.angle_deg", "anchor.depth_m"]
    assert changes["added"] == [{"pole": "P4", "guy": None}, {"pole": "P4", "guy": "G1"}]
    assert changes["removed"] == [{"pole": "P2", "guy": None}, {"pole": "P2", "guy": "G1"}]


def test_reordered_loads_are_no_change(diff):
    assert diff(design(loads=TWO_LOADS), design(loads=TWO_LOADS[::-1]))["inputs"] == []


def test_every_format_and_the_new_packages_status(cli, tmp_path):
    both = (SECTION, EXAMPLES / "section-b.json")
    assert cli("diff", *both).status == 3
    assert cli("diff", *both[::-1]).status == 1
    for suffix in ("txt", "html", "xlsx", "json"):
        assert (
            cli("diff", *both, "--decisions", EXAMPLES / "decisions.json", "-o", tmp_path / f"diff.{suffix}").status
            == 0
        )
    summary = json.loads((tmp_path / "diff.json").read_bytes())["summary"]
    assert {fate: count for fate, count in summary.items() if count} == {"mended": 23, "decided": 7}
    for suffix in ("txt", "html"):
        assert "Angle to the pole: 40° → 45°" in (tmp_path / f"diff.{suffix}").read_text(encoding="utf-8")
    assert [row[0] for row in openpyxl.load_workbook(tmp_path / "diff.xlsx")["Findings"].values].count("Mended") == 23


@pytest.mark.parametrize(("change", "is_marked"), [({"load__tension_n": 15000}, True), ({"material": "rod30"}, False)])
def test_a_finding_that_is_mended_by_lowering_its_load_is_marked(cli, saved, change, is_marked):
    files = saved(design(material="rod24"), "a.json"), saved(design(**{"material": "rod24"} | change), "b.json")
    (entry,) = json.loads(cli("diff", *files, "--format", "json").out)["mended"]
    assert entry["load_lowered"] is is_marked
    for kind in ("text", "html"):
        assert ("LOAD LOWERED" in cli("diff", *files, "--format", kind).out) is is_marked
