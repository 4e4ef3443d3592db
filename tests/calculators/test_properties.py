import json
import math
from copy import deepcopy

import pytest
from hypothesis import given

import kr_validator
from kr_validator.rulebook import load_rulebook
from tests import strategies
from tests.designs import places, verdicts, with_value

RANK = {"fail": 0, "review": 1, "pass": 2, "not_applicable": 2}
LOADS = {
    "tension_n",
    "force_n",
    "wind_n_per_m",
    "span_before_m",
    "span_after_m",
    "wind_moment_nm",
    "temperature_drop_c",
}
LOADS |= {"summer_n", "summer_wind_n", "winter_n", "winter_wind_n"}
STRENGTHS = {"breaking_n", "unguyed_capacity_nm", "diameter_mm", "bending_mpa", "shear_mpa", "depth_m", "d_m", "b_m"}
STRENGTHS |= {"k", "f", "s0", "steel_weight_n", "side_friction_n"}
# These compare a figure with what is usual or stated, in both directions.
TWO_SIDED = ("stated-figure", "plausible-values")


def ranks(package):
    return {name: RANK[verdict] for name, verdict in verdicts(package).items() if not name.startswith(TWO_SIDED)}


def raised(package, names, r):
    for path, value in places(package):
        if path[-1] in names:
            yield path, with_value(package, path, value * r.uniform(1, 3))


@given(strategies.guys, strategies.randoms)
def test_more_load_never_improves_a_verdict(package, r):
    before = ranks(package)
    for path, heavier in raised(package, LOADS, r):
        # As the code prints it, wind on a conductor also deepens its reference sag, and so may lower its tension.
        # The cautious reading has no such quirk: a fail may soften to a review, but never to a pass.
        softens = path[-1] == "wind_n_per_m" and "loads" in path and "conductor" in str(package)
        assert all(rank <= max(before[name], softens) for name, rank in ranks(heavier).items()), path


@given(strategies.guys, strategies.randoms)
def test_more_strength_never_worsens_a_verdict(package, r):
    before = ranks(package)
    doubled = [with_value(package, (*path[:-1], "count"), 3) for path, _ in places(package) if path[-1] == "material"]
    if package["poles"][0]["guys"][0]["site"]["viaduct"]:
        doubled = []  # there a stiffer guy pulls harder on its bolt and its anchor in the cold
    for stronger in [changed for _, changed in raised(package, STRENGTHS, r)] + doubled:
        assert all(rank >= before[name] for name, rank in ranks(stronger).items())


def by_path(package):
    """Without the sanity check, which rightly has nothing to say about a value that is gone."""
    return {
        (f.rule, f.path): f.verdict
        for f in kr_validator.check(package, all=True).findings
        if f.rule != "plausible-values"
    }


@given(strategies.guys)
def test_taking_a_value_out_never_makes_a_pass_or_a_new_failure(package):
    before = by_path(package)
    for path in strategies.removable(package):
        if path[-1] in strategies.DEFAULTED:
            continue
        for key, verdict in by_path(with_value(package, path, None)).items():
            # Without its claim or its cover, a guy does rightly fail.
            may_fail = "exceptions" in path or path[-1] == "site"
            if verdict == "not_applicable" and load_rulebook().rules[key[0]].force == "audit":
                continue  # a contradiction needs both of its values
            assert verdict in (before.get(key), "missing") or (verdict == "fail" and may_fail), f"{path} {key}"


@given(strategies.sections, strategies.randoms)
def test_order_changes_nothing(package, r):
    shuffled = deepcopy(package)
    for path, value in list(places(shuffled)):
        if path[-1] in ("poles", "guys", "loads", "crossings"):
            r.shuffle(value)
    before, after = ({f.id: f for f in kr_validator.check(p, all=True).findings} for p in (package, shuffled))
    assert before.keys() == after.keys()
    for name, found in before.items():
        assert (after[name].verdict, after[name].demand) == (found.verdict, pytest.approx(found.demand))


@given(strategies.guys)
def test_an_angle_and_its_lead_agree(package):
    by_lead = deepcopy(package)
    for leg in by_lead["poles"][0]["guys"][0]["legs"]:
        if "angle_deg" in leg:
            leg["lead_m"] = leg["height_m"] * math.tan(math.radians(leg.pop("angle_deg")))
    for a, b in zip(kr_validator.check(package).findings, kr_validator.check(by_lead).findings, strict=True):
        assert (b.verdict, b.demand, b.capacity) == (a.verdict, pytest.approx(a.demand), pytest.approx(a.capacity))


@given(strategies.extreme)
def test_no_valid_package_raises_or_yields_an_unknown_number(package):
    text = kr_validator.check(package).to_json()
    json.loads(text, parse_constant=pytest.fail)
    assert " nan" not in text
    assert " inf" not in text
