"""Decisions that an earlier release stored stay in force on their own terms, and lapse for their true reason."""

import json
import shutil

import openpyxl
import pytest

import kr_validator
from kr_validator.audit.quotations import are_all_among, quotations_in
from kr_validator.design.package import Remark
from tests.designs import CASES, EXAMPLES, with_value
from tests.workbooks import write_in

FEEDER, KEPT = {"text": "a feeder is also anchored here", "poles": ["12-3"]}, {"text": "not to be removed"}
REMARKS, CHAINAGE = ("project", "remarks"), ("poles", 0, "chainage")
LEG = ("poles", 0, "guys", 0, "legs", 0)


def decisions_on(package, file, **options):
    report = json.loads(kr_validator.check(package, decisions=file, **options).to_json())
    return {one["finding"]: one for one in report["decisions"] if one["status"] != "superseded"}, report


@pytest.fixture
def claim(released):
    return json.loads((released / "0.3.0/claim.package.json").read_bytes())


def test_a_schedule_that_was_approved_stays_approved(cli, released):
    given = (EXAMPLES / "schedule-b.xlsx", "--with", EXAMPLES / "supplement.xlsx")
    assert cli("check", *given).status == 3
    assert cli("check", *given, "--decisions", released / "0.3.0/schedule-b.decisions.json").status == 0


@pytest.mark.parametrize("office", ["office1", "office2", "office3"])
def test_an_offices_accepted_remarks(released, standing, office):
    assert standing(CASES / f"offices/{office}.xlsx", released / f"0.3.0/{office}.decisions.json")[1] == ["in_force"]


@pytest.mark.parametrize("name", ["0.1.0/reviews", "0.3.0/unsafe"])
def test_with_the_same_package_no_input_is_said_to_have_changed(released, name):
    files = released / f"{name}.package.json", released / f"{name}.decisions.json"
    decisions, report = decisions_on(*files, add_rules="kds")
    then, today = (
        {f["id"]: (f["verdict"], f["demand"], f.get("doubt", {}).get("reasons")) for f in one["findings"]}
        for one in (json.loads((released / f"{name}.json").read_bytes()), report)
    )
    assert "inputs_changed" not in {one["status"] for one in decisions.values()}
    unchanged = [
        name for name in decisions if then[name] == today.get(name) and not name.startswith(("kds", "anchorage"))
    ]
    assert {decisions[name]["status"] for name in unchanged} == {"in_force"}


@pytest.mark.parametrize(
    ("way", "value", "lapsed"),
    [
        (CHAINAGE, "15k950", []),
        ((*LEG, "material"), "rod26", ["angle:12-3:G1"]),
        (REMARKS, [FEEDER], []),
        (REMARKS, [KEPT | {"text": "not  to be\nremoved"}, FEEDER], []),
        (REMARKS, [FEEDER, {"text": "to be removed"}], ["kds-wind-speed", "remarks"]),
        (REMARKS, [FEEDER, KEPT | {"poles": ["12-3"]}], ["kds-wind-speed", "remarks"]),
        (("conditions", "wind_speed_m_per_s"), 24, ["angle:12-3:G1", "kds-wind-speed"]),
    ],
)
def test_the_terms_of_the_second_release(released, claim, way, value, lapsed):
    decisions, _ = decisions_on(with_value(claim, way, value), released / "0.3.0/claim.decisions.json", add_rules="kds")
    assert sorted(name for name, one in decisions.items() if one["lapsed"]) == lapsed


@pytest.mark.parametrize(
    "message",
    [
        "Decide: “say “no”, twice” (at 1-1(상), 1-2), [unit assumed] “장력” (at 1-3).",
        "검토 필요: “say “no”, twice”(전주 1-1(상), 1-2), [단위] “장력”(전주 1-3).",
    ],
)
@pytest.mark.parametrize(
    ("text", "pole", "is_quoted"),
    [("say “no”, twice", "1-1(상)", True), ("장력", "1-3", True), ("장력", "1-2", False), ("no", "1-2", False)],
)
def test_a_remark_must_have_been_quoted_whole_and_at_its_pole(message, text, pole, is_quoted):
    assert are_all_among([Remark(text=text, poles=[pole])], quotations_in(message)) is is_quoted


def test_an_old_acceptance_does_not_come_back_when_a_later_rejection_lapses(cli, released, claim, saved, tmp_path):
    file = shutil.copy(released / "0.3.0/claim.decisions.json", tmp_path)
    cli("decide", saved(claim), "--decisions", file, "--rule", "angle", "--reject", "--by", "B", "--reason", "no")
    decisions, _ = decisions_on(with_value(claim, CHAINAGE, "12k310"), file)
    assert (decisions["angle:12-3:G1"]["decision"], decisions["angle:12-3:G1"]["lapsed"]) == ("rejected", True)


def test_a_new_doubt_is_given_as_the_reason(cli, released, saved, tmp_path):
    """The first release had a doubt on this rod, but none on the wind that a V's lower leg takes."""
    folder = released / "0.1.0"
    decisions, _ = decisions_on(folder / "doubted.package.json", folder / "doubted.decisions.json")
    assert {(one["status"], one.get("cause")) for one in decisions.values()} == {("rule_changed", "new_doubt")}
    out = cli("check", folder / "doubted.package.json", "--decisions", folder / "doubted.decisions.json").out
    assert ("raise a doubt" in out, "inputs have changed" in out) == (True, False)


def test_a_findings_workbook_of_the_second_release_is_recorded_on_todays_terms(cli, released, claim, saved, tmp_path):
    book, file = shutil.copy(released / "0.3.0/claim.xlsx", tmp_path), tmp_path / "decisions.json"
    count = write_in(book, "Findings", lambda row: row["Verdict"] == "Review", {"Decision": "accept", "Reason": "seen"})
    words = ("--decisions", file, "--from", book, "--by", "auditor")
    changed = with_value(with_value(claim, (*LEG, "angle_deg"), 39), REMARKS, [{"text": "another"}])
    assert cli("decide", saved(changed), *words).err.count("has changed since") == count == 2
    assert "Recorded 2 " in cli("decide", saved(claim), *words).err
    assert {one["lapsed"] for one in decisions_on(with_value(claim, CHAINAGE, "1k000"), file)[0].values()} == {True}


def test_the_first_releases_workbook_is_carried(cli, released, tmp_path):
    book = openpyxl.load_workbook(released / "0.1.0/reviews.xlsx")
    book["Findings"]["O2"] = "mended on site"
    book.save(file := tmp_path / "answered.xlsx")
    assert "mended on site" in cli("check", released / "0.1.0/reviews.package.json", "--carry", file).out
