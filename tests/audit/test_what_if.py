import json
import math
import re
from copy import deepcopy

import pytest
from hypothesis import given

import kr_validator
from kr_validator.audit.bounds import Bound
from kr_validator.rendering.what_if_text import on_the_safe_side
from tests import by_hand, strategies
from tests.designs import BLOCK, CASES, VIADUCT, design, finding, leg, record, tension, together, with_value

WIND, PRESSURE, FACTORS = "pole.wind_n_per_m", "pole.pressure_pa", "anchor.k*f*s0"
NO_WIND = {"pole__wind_n_per_m": None}
NO_FACTORS = {"anchor__k": None, "anchor__f": None, "anchor__s0": None}
BOUNDED = {"wind_n_per_m", "k", "f", "s0", "soil_class", "unguyed_capacity_nm", "wind_moment_nm", "tension_n"}
BOUNDED |= {"force_n", "breaking_n", "bending_mpa", "shear_mpa"}
SIN_45 = math.sin(math.radians(45))


def wind_for(strength, pull):
    """Equation (1) turned round, for a guy at 7 m and 45° on a pole of 9 m."""
    return (strength * SIN_45 / 2.5 - pull) * 2 * 7 / 9**2


def bounds(found):
    return {bound["field"]: bound.get("at_most", bound.get("at_least")) for bound in found.holds_if}


def with_gaps(r):
    package = strategies.random_package(r)
    ways = [way for way in strategies.removable(package) if way[-1] in BOUNDED or "crossings" in way[:-1]]
    for way in r.sample(ways, r.randint(0, 3)) + [("poles", 0, "wind_n_per_m")] * (r.random() < 0.6):
        package = with_value(package, way, None)
    return package


def given_values(package, found, values):
    """The package with what a finding lacks filled in."""
    package, factors = deepcopy(package), 0
    for path in found.missing:
        *way, name = (int(step) if step.isdigit() else step for step in path.split("/")[1:])
        owner = package
        for step in way:
            owner = owner[step]
        if name in ("k", "f", "s0"):
            others = math.prod(owner.get(factor) or 1 for factor in ("k", "f", "s0"))
            owner[name], factors = 1 if factors else values[FACTORS] / others, factors + 1
        else:
            (owner[name],) = (value for field, value in values.items() if field.endswith(f".{name}"))
    return package


@given(strategies.randoms.map(with_gaps))
def test_at_a_bound_a_finding_passes_and_just_beyond_it_does_not(package):
    for position, found in enumerate(kr_validator.check(package, all=True).findings):
        if found.verdict != "missing" or not found.holds_if:
            continue

        def verdict(values, position=position, found=found):
            return kr_validator.check(given_values(package, found, values), all=True).findings[position].verdict

        field, values, outward = found.holds_if[0]["field"], bounds(found), 1 if "at_most" in found.holds_if[0] else -1
        assert verdict(values) == "pass"
        if field == "site.soil_class":
            assert values[field] == 4 or verdict(values | {field: values[field] + 1}) != "pass"
        else:
            assert verdict(values | {field: values[field] * (1 - outward * 0.3)}) == "pass"
            assert verdict(values | {field: values[field] + outward * 1e-4 * max(values[field], 1)}) != "pass"


@given(strategies.guys)
def test_a_guy_that_leaves_out_the_wind_bears_its_bound_and_no_more(package):
    def passing(wind):
        found = kr_validator.check(with_value(package, ("poles", 0, "wind_n_per_m"), wind)).findings
        return found, {f.id for f in found if f.verdict == "pass" and f.guy and f.force != "audit" and f.unit}

    found, calm = passing(0)
    if wind := bounds(next(f for f in found if f.rule == "design-load")).get(WIND):
        assert passing(wind)[1] == calm > passing(wind * 1.0001 + 1e-4)[1]


@pytest.mark.parametrize(
    ("rule", "change", "expected"),
    [
        ("strength", NO_WIND, {WIND: wind_for(83241, 19600)}),
        ("strength", NO_WIND | {"material": "rod28"}, {WIND: wind_for(96550, 19600)}),  # its cautious strength
        ("design-load", {"pole__wind_n_per_m": 0}, {WIND: wind_for(83241, 19600)}),
        ("strength", {"load__tension_n": None}, {"load.tension_n": 83241 * SIN_45 / 2.5 - 300 * 81 / 14}),
        ("pole-stands-alone", {"pole__unguyed_capacity_nm": None}, {"pole.unguyed_capacity_nm": 20000}),
        ("road-clearance", {"guy__crossings": [{"over": "road"}]}, {"crossing.height_m": 5}),
        # 30,173 N pulls. By equation (12), half of what holds is 42,003 N in class 1, and 22,297 N in class 2.
        ("block-pullout", {"guy__anchor": BLOCK, "site__soil_class": None}, {"site.soil_class": 1}),
        # It passes with no wind only by the printed strength, which is in doubt.
        ("strength", NO_WIND | {"material": "rod28", "load__tension_n": 28000}, {}),
        ("strength", NO_WIND | {"load__tension_n": None}, {}),
        ("strength", {"loads": [tension(None), tension(None)]}, {}),
        ("strength", {"angle_deg": None}, {}),
        ("design-load", NO_WIND, {}),
        ("design-load", {"pole__wind_n_per_m": 0, "load__tension_n": 30000}, {}),
        # It would need factors above those of the code's example.
        ("foundation-overturning", NO_FACTORS | {"anchor__depth_m": 1.2}, {}),
    ],
)
def test_the_bound(rule, change, expected):
    assert bounds(finding(design(**change), rule)) == pytest.approx(expected)


def test_a_foundation_needs_a_product_of_factors_or_with_the_examples_a_wind():
    pole = design()["poles"][0]
    moment, resisting = by_hand.figures(pole, pole["guys"][0])["foundation-overturning", None]
    assert bounds(finding(design(**NO_FACTORS), "anchorage")) == pytest.approx({FACTORS: moment / resisting})
    wind = (resisting / 3.2 - 19600) * 14 / 81
    found = finding(design(**NO_FACTORS, **NO_WIND), "foundation-overturning")
    assert (found.verdict, bounds(found)) == ("missing", pytest.approx({WIND: wind, FACTORS: 1}))


def test_a_bound_on_a_viaduct_holds_on_either_axis():
    stiffness = {"pole__section": "H-250×250×9×14", "pole__inertia_cm4": None, "pole__modulus_mpa": None}
    change = VIADUCT | stiffness | NO_WIND | {"material": "rod30"}
    either, *each = (
        bounds(finding(design(**change, pole__axis=axis) | {"format": 2}, "viaduct-strength"))[WIND]
        for axis in (None, "strong", "weak")
    )
    assert either == min(each) < max(each)
    calm = design(**change | {"pole__wind_n_per_m": 0, "pole__axis": None}) | {"format": 2}
    (borne,) = json.loads(kr_validator.check(calm).to_json())["wind_borne"]
    assert (borne["unchecked"], borne["holds_if"][0]["at_most"] <= either) == ([], True)


@pytest.mark.parametrize(
    ("bound", "printed"),
    [
        (Bound(WIND, "at_most", 178.99), "178 N/m"),
        (Bound(WIND, "at_most", 2709.9), "2,709 N/m"),
        (Bound(WIND, "at_most", 4.1699), "4.16 N/m"),
        (Bound(FACTORS, "at_least", 0.4301), "0.431"),
        (Bound("crossing.height_m", "at_least", 5.0), "5 m"),
    ],
)
def test_a_printed_bound_is_on_the_safe_side(bound, printed):
    assert on_the_safe_side(bound) == printed


def test_the_sound_line_gives_the_wind_that_each_type_bears(cli):
    # 계산예 4's guy on a pole that is 250 mm wide.
    wind = wind_for(83241, 11760 + 11760 * 6.4 / 7)
    report = json.loads(kr_validator.check(CASES / "sound-line.xlsx").to_json())
    tightest = [{"field": WIND, "at_most": pytest.approx(wind), "unit": "N/m"}]
    tightest += [{"field": PRESSURE, "at_most": pytest.approx(wind * 4), "unit": "Pa"}]
    # Its 713 Pa is less than the wires take at 35 m/s, so it can pass outright at no wind. The other 52 guys can.
    least, *others = report["wind_borne"]
    assert (least["bears"][:2], "holds_if" in least) == (tightest, False)
    assert sum(row["guys"] for row in others if row["holds_if"]) == 52
    ask = next(ask for ask in report["asks"] if ask["field"] == PRESSURE)
    assert (ask["bears"], ask["tightest"]) == (tightest, "strength:11-4:G1")
    assert re.search(r"Φ26 rod.* 8 +178 N/m +713 Pa", cli("check", CASES / "sound-line.xlsx").out)


def test_a_check_that_would_next_ask_about_a_viaduct_is_named_as_not_counted():
    package = design(**NO_WIND, **NO_FACTORS, site__viaduct=None) | {"format": 2}
    (borne,) = json.loads(kr_validator.check(package).to_json())["wind_borne"]
    assert borne["holds_if"][0]["at_most"] == pytest.approx(wind_for(83241, 19600))
    assert borne["unchecked"] == ["해설 계산예 8"]


def test_the_list_of_absent_values_says_where_no_bound_can_be_given(cli, saved):
    guys = [design(**NO_WIND, material="rod28", load__tension_n=pull) for pull in (19600, 23520, 28000)]
    file = saved(together(*guys))
    said = f"at most {int(wind_for(96550, 23520))} N/m (tightest at P2, Guy strength). No bound can be given at 1 place"
    assert said in cli("check", file).out
    assert f"at most {int(wind_for(96550, 19600)):,} N/m." in cli("explain", file, "--pole", "P1").out


def test_a_failure_that_only_the_wind_brings_about_gives_the_figure_without_it():
    found = record(design(load__tension_n=23520), "strength")
    assert (found["verdict"], found["without_pole_wind"]["verdict"]) == ("fail", "pass")
    assert found["without_pole_wind"]["demand"] == pytest.approx(2.5 * 23520 / SIN_45)
    assert "Without that wind it needs 83,156 N" in found["message"]
    assert "without_pole_wind" not in record(design(load__tension_n=23600), "strength")


@pytest.mark.parametrize(("stated", "is_the_wind"), [(69296, True), (60000, False)])
def test_a_designers_figure_that_is_ours_without_the_wind_says_so(stated, is_the_wind):
    found = record(design(stated_required_n=stated), "stated-figure")
    assert (found["verdict"], "69,296 N worked out without the wind" in found["message"]) == ("review", is_the_wind)
    assert ("without_pole_wind" in found) == is_the_wind


def test_what_only_the_wind_brings_about_is_one_entry_and_the_rest_is_not(cli, saved):
    pulls = {"rod24": 20000, "rod26": 23520}
    guys = [design(material=x, load__tension_n=T, stated_required_n=2.5 * T / SIN_45) for x, T in pulls.items()]
    text = cli("check", saved(together(*guys, *guys, design(material="rod24", load__tension_n=23520)))).out
    titles = [line.strip() for line in text.splitlines() if re.match(r"  (\d places|P\d)", line)]
    assert [title.split("  ")[0] for title in titles] == ["4 places", "P5", "4 places"]
    assert titles[0].endswith("only for the wind on the pole")
    assert "P1, P3: Change “Material” from Φ24 rod to Φ26 rod" in text
    assert "P2, P4: stated 83,156 N; worked out 89,292 N, and 83,156 N without that wind" in text


def test_guys_that_leave_out_the_wind_are_one_entry_with_the_tightest_bound(cli, saved):
    guys = [design(pole__wind_n_per_m=0, guy__legs=[leg(loads=[tension(pull)])]) for pull in (11760, 22512, 19600)]
    text = cli("check", saved(together(*guys))).out
    assert text.count("Design load") == 1
    assert "It holds if the wind on the pole is at most 178 N/m (tightest at P2)." in text
