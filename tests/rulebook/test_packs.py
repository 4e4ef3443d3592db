"""Rules that are laid on top."""

import json

import pytest

import kr_validator
from kr_validator.rulebook import load_rulebook
from tests.designs import design, finding, leg, tension
from tests.rendering.test_formats import written

TWO_TONNES = {"type": "foundation", "size": "2톤계", "k": 1, "f": 1, "s0": 1}
INLAND = {"district": "inland", "wind_speed_m_per_s": 35, "lowest_temperature_c": -25}
RULE = """
id: owner
clause: Owner 1
force: mandatory
title: {{ko: 발주처 기준, en: The owner's rule}}
requirement: {{ko: 발주처 기준, en: The owner's rule}}
subject: {}
calculator: {}
parameters: {}
"""


def with_conditions(package, **conditions):
    return package | {"format": 2, "conditions": INLAND | conditions}


def test_the_codes_own_foundation_is_a_review_under_kds_and_that_report_verifies(cli, saved, tmp_path):
    file = saved(with_conditions(design(guy__anchor=TWO_TONNES)))
    assert cli("check", file).status == 0
    text, report, page, book = written(cli, tmp_path, file, "--add-rules", "kds")
    (found,) = (one for one in report["findings"] if one["verdict"] != "pass")
    assert (found["verdict"], found["pack"], found["clause"][:3]) == ("review", "KDS", "KDS")
    assert 2 * found["capacity"] / found["demand"] == pytest.approx(81722 / (19600 + 300 * 81 / 14) / 2.5, rel=1e-4)
    for shown in (text, page, str(list(book["Summary"].values)), json.dumps(report)):
        assert "unofficial copies" in shown
        assert report["packs"][0]["sha256"] in shown
    assert "■ Review · KDS" in text
    assert [cli("verify", tmp_path / "report.json", file, *more).status for more in ((), ("--add-rules", "kds"))] == [
        0,
        0,
    ]


@pytest.mark.parametrize(
    ("district", "top", "speed", "cold"),
    [("inland", 10, 35, -25), ("inland", 10.5, 40, -25), ("coast", 12, 45, -20), ("tunnel", 12, 40, -5)],
)
def test_the_conditions_of_kds(district, top, speed, cold):
    for short, verdict in ((0, "pass"), (0.1, "review")):
        conditions = {"district": district, "wind_speed_m_per_s": speed - short, "lowest_temperature_c": cold + short}
        package = with_conditions(design(pole__height_m=top), **conditions)
        assert [
            finding(package, f"kds-{name}", add_rules="kds").verdict for name in ("wind-speed", "lowest-temperature")
        ] == [verdict] * 2


@pytest.mark.parametrize(
    ("rule", "field", "holds", "breaks"),
    [
        (("leg", "at_least", "{field: leg.height_m, limit: 7}"), "height_m", 7, 6.9),
        (("leg", "at_most", "{field: leg.angle_deg, limit: 050}"), "angle_deg", 50, 50.1),
        (("leg", "one_of", "{field: leg.material, values: [rod26, rod30]}"), "material", "rod30", "rod28"),
        # 83,241 × sin 45° / 2.5 / 1.2 − 1,735.7 = 17,884.4 N
        (("leg", "margin", "{factor: 1.2e0}\nrests_on: [strength]"), "load__tension_n", 17884, 17885),
    ],
)
def test_an_owners_rule_is_one_file_and_no_python(saved, rule, field, holds, breaks):
    file = saved(RULE.format(*rule), "owner.yaml")
    verdicts = [finding(design(**{field: value}), "owner", add_rules=[file]).verdict for value in (holds, breaks, None)]
    assert verdicts == ["pass", "fail", "missing"]


def test_a_report_with_an_owners_rule_verifies_only_with_it(cli, saved, tmp_path):
    rule, file = saved(RULE.format("leg", "at_least", "{field: leg.height_m, limit: 8}"), "owner.yaml"), saved(design())
    cli("check", file, "--add-rules", rule, "-o", report := tmp_path / "report.json")
    assert [cli("verify", report, file, *more).status for more in ((), ("--add-rules", rule))] == [1, 0]


def test_a_repeated_id_is_an_error():
    with pytest.raises(kr_validator.InputError, match="kds-"):
        kr_validator.check(design(), add_rules=["kds", "kds"])


@pytest.mark.parametrize(("written_as", "value"), [("045", 45), ("4.5e1", 45), ("45.", 45)])
def test_a_limit_is_read_as_its_author_means_it(own_rules, written_as, value):
    folder = own_rules("angle.yaml", "standard_deg: 45", f"standard_deg: {written_as}")
    assert load_rulebook(folder).rules["angle"].parameters["standard_deg"] == value


def test_minutes_are_not_sixties_and_hidden_folders_are_not_rules(own_rules):
    (hidden := own_rules() / ".history").mkdir()
    (hidden / "angle.yaml").write_bytes((own_rules() / "angle.yaml").read_bytes())
    assert load_rulebook(own_rules()).sha256 == load_rulebook().sha256
    with pytest.raises(kr_validator.InputError, match="standard_deg"):
        load_rulebook(own_rules("angle.yaml", "standard_deg: 45", "standard_deg: 45:30"))
    with pytest.raises(kr_validator.InputError, match="safety_factor"):
        load_rulebook(own_rules("strength.yaml", "safety_factor: 2.5", "safety_factor: 2_5"))


def owners(saved, package, *rule):
    return finding(package, "owner", add_rules=[saved(RULE.format(*rule), "owner.yaml")])


def test_a_lead_stands_for_the_angle_and_the_angle_for_the_lead(saved):
    angle = owners(saved, design(angle_deg=None, lead_m=7), "leg", "at_most", "{field: leg.angle_deg, limit: 44}")
    lead = owners(saved, design(), "leg", "at_least", "{field: leg.lead_m, limit: 6}")
    assert [angle.verdict, lead.verdict] == ["fail", "pass"]
    assert (angle.demand, lead.capacity) == pytest.approx((45, 7))


def test_a_margin_is_of_the_tightest_check_and_says_its_ratio(saved):
    # Uplift: 100,326 / 2 / 21,336 = 2.3511. Overturning: 150,479 / (21,336 × 3.2) = 2.2040.
    rests = "{factor: 2}\nrests_on: [foundation-uplift, foundation-overturning]"
    assert "is 2.204, no less than 2" in owners(saved, design(), "guy", "margin", rests).message


def test_one_of_says_which_it_is(saved):
    rule = ("leg", "one_of", "{field: leg.material, values: [rod30]}")
    assert "Φ26 rod, which is not one of" in owners(saved, design(), *rule).message


def test_a_back_stay_needs_no_loads(saved):
    package = design(guy__shape="horizontal", guy__stub_angle_deg=90, guy__legs=[leg(angle=90), leg()])
    del package["poles"][0]["guys"][0]["legs"][1]["loads"]
    assert owners(saved, package, "guy", "at_most", "{field: load.tension_n, limit: 20000}").verdict == "pass"


def test_a_margin_over_a_check_with_no_figures_is_no_pass(saved):
    assert owners(saved, design(), "guy", "margin", "{factor: 2}\nrests_on: [form]").verdict == "review"


@pytest.mark.parametrize(("known", "verdict"), [(20000, "missing"), (20001, "fail")])
@pytest.mark.parametrize("order", [1, -1])
def test_one_value_over_the_limit_fails_though_another_is_absent(saved, known, verdict, order):
    loads = [{"kind": "tension", "height_m": 7}, tension(known)][::order]
    found = owners(saved, design(loads=loads), "leg", "at_most", "{field: load.tension_n, limit: 20000}")
    assert found.verdict == verdict


@pytest.mark.parametrize(("calculator", "held", "broken"), [("at_most", 11760, 11759), ("at_least", 7840, 7841)])
def test_of_several_values_the_least_favourable_is_held_against_the_limit(saved, calculator, held, broken):
    package = design(loads=[tension(7840), tension(11760)])
    found = [
        owners(saved, package, "leg", calculator, f"{{field: load.tension_n, limit: {x}}}") for x in (held, broken)
    ]
    assert [one.verdict for one in found] == ["pass", "fail"]
