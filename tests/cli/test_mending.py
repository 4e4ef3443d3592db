import json
import math
from pathlib import Path
from tempfile import TemporaryDirectory

import jsonpatch
import pytest
from hypothesis import given, settings

import kr_validator
from kr_validator.audit.submission import read_package
from kr_validator.cli import main
from tests import by_hand, strategies
from tests.designs import BLOCK, EXAMPLES, case, design, finding, leg, places, tension, together, verdicts

WORSE = {"not_applicable": 0, "pass": 0, "review": 1, "missing": 2, "fail": 3}
FOOTING = {"type": "foundation", "k": 1, "f": 1, "s0": 1}
GUESS = {"id": "a1", "ko": "각도", "en": "the datum of the angle"}


@pytest.fixture
def mend(cli, saved, tmp_path):
    def run(package, *options):
        ran = cli("mend", saved(package), "-o", tmp_path / "mended.json", *options)
        return ran, json.loads((tmp_path / "mended.json").read_bytes())

    return run


def guy_of(package, pole=0):
    return read_package(package).package.model_dump(exclude_unset=True, exclude_none=True)["poles"][pole]["guys"][0]


def failing(found):
    return {name for name, verdict in found.items() if verdict == "fail"}


def loads_and_claims(package):
    spelt = read_package(package).package.model_dump()
    return [(way, x) for way, x in places(spelt) if way[-1] in ("loads", "exceptions") or way[2:] == ("wind_n_per_m",)]


def assert_only_mended(package, mended):
    before, after = verdicts(package), verdicts(mended)
    assert loads_and_claims(mended) == loads_and_claims(package)
    # A clearance that is raised may change its place among a guy's crossings, and so its id.
    assert [x for x in after if WORSE[after[x]] > WORSE[before[x]] and not x.startswith("road-clearance")] == []
    was, now = (read_package(one).package.poles for one in (package, mended))
    for pole, changed in zip(was, now, strict=True):
        for guy, other in zip(pole.guys, changed.guys, strict=True):
            fails = any(name.split(":")[1:3] == [pole.id, guy.id] for name in failing(before))
            is_sized = all(one.material for one in guy.legs) and not is_unsized(guy.anchor)
            assert guy == other or fails or not is_sized


def is_unsized(anchor):
    figures = [getattr(anchor, name, None) for name in ("d_m", "b_m", "depth_m")]
    return anchor and anchor.type != "structure" and not anchor.size and not all(figures)


def test_the_faulty_package_is_mended_at_least_as_well_as_by_one_remedy_after_another(mend):
    package = case("faulty")
    package["poles"] = package["poles"][:24]
    ran, mended = mend(package)
    assert_only_mended(package, mended)
    left = failing(verdicts(mended))
    assert (ran.status, len(left) < len(failing(verdicts(package))) / 3) == (1, True)
    for pole in {name.split(":")[1] for name in left}:
        alone = package | {"poles": [one for one in package["poles"] if one["id"] == pole]}
        while remedy := next((f.remedies[0] for f in kr_validator.check(alone).findings if f.remedies), None):
            alone = jsonpatch.apply_patch(alone, remedy["patch"])
        assert sum(name.split(":")[1] == pole for name in left) <= len(failing(verdicts(alone)))
        assert pole in ran.out.partition("Left as they are")[2].replace(",", " ").split()


@settings(max_examples=settings().max_examples // 2)
@given(strategies.sections | strategies.incomplete)
def test_mending_makes_nothing_worse_and_touches_only_what_it_must(package):
    with TemporaryDirectory() as folder:
        source, output = Path(folder, "a.json"), Path(folder, "b.json")
        source.write_text(json.dumps(package))
        status = main(["mend", str(source), "-o", str(output)])
        assert status == {"pass": 0, "fail": 1, "open": 3}[kr_validator.check(output).verdict]
        assert_only_mended(package, json.loads(output.read_bytes()))


@pytest.mark.parametrize(
    ("loads", "material"),
    [([tension(23520)], "rod28"), ([tension(11760), tension(11760, 6.4)], "rod26")],  # 계산예 3(1) and 4
)
def test_from_loads_and_geometry_alone_it_picks_the_codes_rods(mend, loads, material):
    guy = {"use": "anchor", "shape": "single", "legs": [{"height_m": 7, "angle_deg": 45, "loads": loads}]}
    ran, mended = mend({"format": 2, "poles": [{"id": "1", "height_m": 9, "wind_n_per_m": 100, "guys": [guy]}]})
    assert (ran.status, mended["poles"][0]["guys"][0]["legs"][0]["material"]) == (3, material)


@pytest.mark.parametrize(
    ("anchor", "pull", "picked"),
    [
        # With the wind it lifts 1,736 N more. Half the weight of 2톤계 is 27,439 N, and of 2.4톤계 50,163 N.
        (FOOTING, 19600, {"size": "2톤계"}),
        (FOOTING, 27000, {"size": "2.4톤계"}),
        (FOOTING | {"depth_m": 3}, 19600, {"d_m": 1, "b_m": 1}),
        # 30,173 N pulls. At 1.5 m block 4 allows 28,050 N, and block 5 allows 30,674 N.
        ({"type": "block", "depth_m": 1.5, "rod": 5}, 19600, {"size": "block5"}),
        # Rod 3 reaches 2.3 × cos 45° = 1.63 m.
        ({"type": "block"}, 19600, {"size": "block3", "depth_m": 1.7, "rod": 4}),
    ],
)
def test_an_anchor_with_no_size_gets_the_lightest_that_passes(mend, anchor, pull, picked):
    ran, mended = mend(design(guy__anchor=anchor, load__tension_n=pull, material="rod30") | {"format": 2})
    assert (ran.status, guy_of(mended)["anchor"]) == (0, anchor | picked)


def test_no_size_is_picked_that_cannot_be_shown_to_pass(mend):
    ran, mended = mend(design(material=None, pole__wind_n_per_m=None))
    assert (ran.status, "material" in guy_of(mended)["legs"][0]) == (3, False)
    assert "while data is absent" in ran.out


def test_a_steep_v_has_one_remedy_which_brings_both_legs_to_one_anchor(mend, cli, saved):
    package = design(guy__shape="v", guy__legs=[leg(angle=35), leg(height=6, angle=39.3)])
    remedies = {line for line in cli("check", saved(package)).out.splitlines() if "→" in line}
    ran, mended = mend(package)
    assert (ran.status, len(remedies)) == (0, 1)
    assert remedies.pop().strip(" →") in ran.out
    assert [by_hand.lead(one) for one in guy_of(mended)["legs"]] == pytest.approx([7, 7], abs=0.02)


def test_parts_are_sized_for_the_angle_that_the_guy_will_have(mend):
    # At 35° even Φ28 is too weak, but at 45° the Φ26 that is there needs only 75,433 N.
    ran, mended = mend(design(angle_deg=35))
    assert (ran.status, guy_of(mended)) == (0, guy_of(design()))


def test_a_figure_that_was_stated_for_the_old_angle_is_taken_out(mend):
    stated = 2.5 * (11760 + 300 * 81 / 14) / math.sin(math.radians(40))
    ran, mended = mend(design(angle_deg=40, load__tension_n=11760, stated_required_n=round(stated)))
    assert (ran.status, "stated_required_n" in guy_of(mended)["legs"][0]) == (0, False)
    assert "work the stated strength" in ran.out


def test_a_new_guy_in_two_tiers_becomes_a_v(mend):
    ran, mended = mend(design(guy__shape="two_tier", guy__legs=[leg(), leg(height=6)]))
    assert (ran.status, guy_of(mended)["shape"], guy_of(mended)["legs"][1]["angle_deg"]) == (0, "v", 49.4)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"load__tension_n": 90000}, "The largest sizes"),
        ({"guy__anchor": BLOCK, "site__soil_class": 4}, "Design a concrete foundation"),
        ({"guy__crossings": [{"over": "railway", "height_m": 6}]}, "crosses no railway"),
        ({"pole__wind_n_per_m": None, "load__tension_n": 30000}, "while data is absent"),
    ],
)
def test_it_says_why_it_leaves_a_failure_and_still_mends_the_others(mend, change, why):
    ran, mended = mend(design(**change, guy__separate_bands=False))
    assert (ran.status, guy_of(mended)["separate_bands"]) == (1, True)
    assert why in ran.out.partition("Left as they are")[2]


def test_no_change_is_made_that_only_hides_a_failure_behind_absent_data(mend):
    package = design(material="rod24", load__tension_n=23520, pole__wind_n_per_m=None)  # at 56° it is `missing`
    ran, mended = mend(package)
    assert (ran.status, guy_of(mended), "while data is absent" in ran.out) == (1, guy_of(package), True)


def test_it_says_so_where_its_changes_deepen_a_failure_that_it_leaves(mend):
    package = design(angle_deg=44, guy__anchor=BLOCK | {"depth_m": 2.8, "rod": 6}, site__soil_class=4)
    ran, mended = mend(package)
    was, now = (finding(one, "block-pullout").utilisation for one in (package, mended))
    assert (now > was > 1, f"raise its utilisation to {now:.2f}" in ran.out) == (True, True)


def test_a_type_stays_as_it_is_for_the_guys_that_pass(mend):
    pole = design(load__tension_n=23000)["poles"][0]
    poles = [{"id": "calm", "type": "A", "wind_n_per_m": 0}, {"id": "windy", "type": "A"}]
    del pole["id"]
    _, mended = mend(together(design()) | {"format": 2, "types": {"poles": {"A": pole}}, "poles": poles})
    assert [guy_of(mended, n)["legs"][0]["material"] for n in (0, 1)] == ["rod26", "rod28"]


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
def test_a_schedule_is_mended_with_its_supplement_and_keeps_its_remarks(cli, tmp_path, suffix):
    schedule, supplement, output = EXAMPLES / "schedule-a.xlsx", EXAMPLES / "supplement.xlsx", tmp_path / f"b{suffix}"
    ran = cli("mend", schedule, "--with", supplement, "-o", output)
    before, after = verdicts(schedule, supplement=supplement), verdicts(output)
    assert (ran.status, bool(failing(before)), failing(after)) == (cli("check", output).status, True, set())
    assert all(after[name] == verdict for name, verdict in before.items() if verdict in ("review", "missing"))


def test_it_never_writes_over_its_input(cli, saved):
    file = saved(design(angle_deg=40))
    before = file.read_bytes()
    assert (cli("mend", file, "-o", file, "--force").status, file.read_bytes()) == (2, before)
    assert cli("mend", file, "-o", file.with_suffix(".html")).status == 2


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
def test_an_open_guess_is_still_one_in_what_it_writes(cli, saved, tmp_path, suffix):
    package, output = design(angle_deg=40) | {"format": 2}, tmp_path / f"b{suffix}"
    package["project"] |= {"guesses": [GUESS], "remarks": [{"text": "a feeder too"}]}
    assert cli("mend", saved(package), "-o", output).status == 3
    open_ones = {name.partition(":")[0]: verdict for name, verdict in verdicts(output).items() if WORSE[verdict]}
    assert open_ones == {"reading": "missing", "remarks": "review"}


@pytest.mark.parametrize(
    ("changes", "mended"),
    [
        ({"material": "rod28", "breaking_n": 60000}, "rod30"),
        ({"material": "st135", "breaking_n": 30000, "guy__serves": "other", "load__tension_n": 11760}, "rod24"),
        ({"material": "rod24", "guy__serves": "other", "load__tension_n": 21000}, "st135"),
    ],
)
def test_a_weak_member_is_never_mended_by_a_lesser_one(mend, changes, mended):
    assert guy_of(mend(design(**changes))[1])["legs"][0]["material"] == mended
