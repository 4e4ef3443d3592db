import json
import os

import pytest

import kr_validator
from tests.cli.test_commands import process
from tests.designs import VIADUCT, design, leg, tension, together
from tests.rendering.test_formats import written

CLAIM = {"angle_deg": 40, "material": "rod30", "guy__exceptions": {"1(3)": "narrow site"}}
WHO = ("--by", "auditor", "--reason", "seen on site", "--date", "2026-01-02")


@pytest.fixture
def file(tmp_path):
    return tmp_path / "decisions.json"


@pytest.fixture
def decide(cli, saved, file):
    return lambda package, *words: cli("decide", saved(package), "--decisions", file, *WHO, *words)


def outcome(package, file, **options):
    report = json.loads(kr_validator.check(package, decisions=file, **options).to_json())
    return report["verdict"], [decision["status"] for decision in report["decisions"]]


def test_accepted_closes_and_rejected_fails_while_the_finding_keeps_its_verdict(decide, file):
    assert decide(design(**CLAIM), "--rule", "angle", "--accept").status == 0
    report = kr_validator.check(design(**CLAIM), decisions=file)
    assert (report.verdict, report.summary["review"]) == ("pass", 1)
    assert decide(design(**CLAIM), "--finding", "angle:12-3:G1", "--reject").status == 0
    assert outcome(design(**CLAIM), file) == ("fail", ["superseded", "in_force"])


def test_a_decision_shows_beside_its_finding_in_every_format(cli, decide, saved, file, tmp_path):
    decide(design(**CLAIM), "--rule", "angle", "--accept")
    for package, words in (
        (design(**CLAIM), "accepted by auditor on 2026-01-02: seen on site"),
        (design(**CLAIM | {"angle_deg": 39}), "Lapsed"),
    ):
        text, report, page, book = written(cli, tmp_path, saved(package), "--decisions", file)
        assert words in text
        assert words in page[page.index('id="angle:12-3:G1"') :].partition("</details>")[0]
        assert any(words in str(row) for row in book["Findings"].values if row[-1] == "angle:12-3:G1")
        assert next(f for f in report["findings"] if f["rule"] == "angle")["decision"]["lapsed"] == (words == "Lapsed")


@pytest.mark.parametrize(
    ("change", "result"),
    [
        ({"angle_deg": 39}, ("open", ["inputs_changed"])),
        ({"guy__exceptions": {"1(3)": "another reason"}}, ("open", ["inputs_changed"])),
        ({"angle_deg": 29}, ("fail", ["not_review"])),
        ({"angle_deg": 45}, ("pass", ["not_review"])),
        ({"guy__id": "G2"}, ("open", ["finding_gone"])),
        ({"anchor__depth_m": 3.3}, ("open", ["inputs_changed"])),
        ({"load__tension_n": 19000}, ("open", ["inputs_changed"])),
        ({"material": "rod28"}, ("open", ["inputs_changed"])),
        ({"site__soil_class": 2}, ("open", ["inputs_changed"])),
        ({"project__revision": "B", "pole__chainage": "12k100", "load__name": "wire"}, ("pass", ["in_force"])),
        ({"angle_deg": "40°"}, ("pass", ["in_force"])),
    ],
)
def test_a_decision_lapses_with_its_inputs_and_survives_other_edits(decide, file, change, result):
    decide(design(**CLAIM), "--rule", "angle", "--accept")
    assert outcome(design(**CLAIM | change), file) == result


def test_a_decision_lapses_with_its_rule_but_not_with_a_comment_or_another_rule(decide, file, own_rules):
    decide(design(**CLAIM), "--rule", "angle", "--accept")
    own_rules("strength.yaml", "safety_factor: 2.5", "safety_factor: 2.6")
    assert outcome(design(**CLAIM), file, rules=own_rules("angle.yaml", "examples:", "# a note\nexamples:"))[1] == [
        "in_force"
    ]
    assert outcome(design(**CLAIM), file, rules=own_rules("angle.yaml", "lowest_deg: 30", "lowest_deg: 35"))[1] == [
        "rule_changed"
    ]


def test_a_decision_on_a_doubt_lapses_with_the_table(decide, file, own_rules):
    package = design(material="rod28", load__tension_n=26500)
    decide(package, "--rule", "strength", "--accept")
    assert outcome(package, file, rules=own_rules("tables/materials.yaml", "96550", "90000"))[1] == ["rule_changed"]


def test_a_structure_is_accepted_for_its_pull_whatever_the_order(decide, file):
    def fixed(force, step=1):
        legs = [leg(loads=[tension(force), tension(3000, 6.5)][::step]), leg(height=6, angle=49)]
        return design(guy__shape="v", guy__legs=legs[::step], guy__anchor={"type": "structure"})

    decide(together(design(), fixed(9000)), "--rule", "anchorage", "--accept")
    reordered = together(design(), fixed(9000, step=-1))
    reordered["poles"].reverse()
    assert outcome(reordered, file) == ("pass", ["in_force"])
    assert outcome(together(design(), fixed(9001)), file) == ("open", ["inputs_changed"])


@pytest.mark.parametrize("change", [{"angle_deg": 40}, {"angle_deg": None}, {}])
def test_only_a_review_can_be_decided(decide, file, change):
    run = decide(design(**change), "--finding", "angle:12-3:G1", "--accept")
    assert (run.status, file.exists()) == (2, False)
    assert "Only a review" in run.err


def test_deciding_a_whole_rule_leaves_failures_and_rejections(decide, file):
    package = together(design(**CLAIM), design(**CLAIM), design(angle_deg=40))
    decide(package, "--rule", "angle", "--pole", "P2", "--reject")
    run = decide(package, "--rule", "angle", "--accept")
    assert ("angle:P2:G1" in run.err, "angle:P3:G1" in run.err) == (True, True)
    made = [(d["finding"], d["decision"]) for d in json.loads(file.read_bytes())["decisions"]]
    assert made == [("angle:P2:G1", "rejected"), ("angle:P1:G1", "accepted")]


def test_an_interrupted_write_loses_no_decision(decide, file, monkeypatch):
    decide(design(**CLAIM), "--rule", "angle", "--accept")
    before = file.read_bytes()

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    assert decide(design(**CLAIM), "--rule", "angle", "--reject").status == 130
    assert file.read_bytes() == before
    assert sorted(path.name for path in file.parent.iterdir() if path.suffix != ".lock") == [
        "decisions.json",
        "package.json",
    ]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("{", "not valid JSON"),
        ('{"format": 2}', "newer"),
        ('{"format": 1, "decisions": [{}]}', "/decisions/0/by"),
        ('{"format": 1, "format": 1}', "repeated"),
    ],
)
def test_a_damaged_file_is_refused_and_left_alone(decide, file, content, words):
    file.write_text(content)
    run = decide(design(**CLAIM), "--rule", "angle", "--accept")
    assert (run.status, words in run.err, file.read_text()) == (2, True, content)


@pytest.mark.parametrize(
    "words",
    [
        ("--rule", "angel"),
        ("--finding", "angle:12-3"),
        ("--rule", "angle", "--reason", " "),
        ("--rule", "angle", "--date", "1/2"),
    ],
)
def test_a_slip_on_the_command_line_decides_nothing(decide, file, words):
    assert (decide(design(**CLAIM), "--accept", *words).status, file.exists()) == (2, False)


BACK_STAY = VIADUCT | {"guy__shape": "horizontal", "guy__stub_angle_deg": 90}


@pytest.mark.parametrize(
    ("rule", "setting", "change"),
    [
        ("strength", {"material": "rod28", "load__tension_n": 26500}, {"guy__shape": "bow"}),
        ("viaduct-strength", {"guy__legs": [leg(), leg(loads=[])], **BACK_STAY}, {"site__temperature_drop_c": 70}),
        (
            "viaduct-strength",
            {"guy__legs": [leg(), leg(loads=[])], **BACK_STAY},
            {"guy__legs": [leg(), leg(loads=[], wind_n_per_m=200)]},
        ),
    ],
)
def test_a_decision_lapses_when_the_question_changes(decide, file, rule, setting, change):
    decide(design(**setting), "--rule", rule, "--accept")
    assert outcome(design(**setting | change), file)[1] == ["inputs_changed"]


def test_an_accepted_form_lapses_with_the_material(decide, file):
    decide(design(guy__shape="bow"), "--rule", "form", "--accept")
    assert [outcome(design(guy__shape="bow", material=x), file)[1] for x in ("rod26", "rod30")] == [
        ["in_force"],
        ["inputs_changed"],
    ]


def test_only_naming_the_finding_overturns_a_rejection(decide, file):
    decide(design(**CLAIM), "--rule", "angle", "--reject")
    decide(design(**CLAIM), "--rule", "angle", "--pole", "12-3", "--guy", "G1", "--accept")
    assert outcome(design(**CLAIM), file)[0] == "fail"
    decide(design(**CLAIM), "--finding", "angle:12-3:G1", "--accept")
    assert outcome(design(**CLAIM), file)[0] == "pass"


def test_rewording_a_rule_lapses_nothing(decide, file, own_rules):
    decide(design(**CLAIM), "--rule", "angle", "--accept")
    assert outcome(design(**CLAIM), file, rules=own_rules("angle.yaml", "Guy angle", "Slope")) == ("pass", ["in_force"])


def test_eight_decisions_at_once_are_all_kept(saved, file):
    package = together(*[design(**CLAIM)] * 8)
    words = ("decide", saved(package), "--decisions", file, *WHO, "--rule", "angle", "--accept", "--pole")
    children = [process(*words, pole["id"]) for pole in package["poles"]]
    assert [(child.communicate(), child.returncode)[1] for child in children] == [0] * 8
    assert outcome(package, file) == ("pass", ["in_force"] * 8)


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_a_flaw_in_a_decisions_file_is_told_in_our_own_words(cli, saved, lang):
    file = saved({"format": 1, "decisions": [{"date": "x", "by": 1}]}, "decisions.json")
    run = cli("check", saved(design()), "--decisions", file, "--lang", lang)
    assert (run.status, "/decisions/0/date" in run.err, "Input should" in run.err) == (2, True, False)
