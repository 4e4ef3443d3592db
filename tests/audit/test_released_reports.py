"""A true report of an earlier release verifies, and one that was altered does not."""

import json
import shutil

import pytest

from kr_validator.audit import verification
from kr_validator.audit.releases import RELEASES
from kr_validator.audit.submission import read_package, read_supplement
from kr_validator.rulebook.folders import earlier_releases
from kr_validator.schedule.corrections import with_confirmed
from tests.designs import CASES, EXAMPLES, with_value

B = EXAMPLES / "schedule-b.xlsx"
SUPPLIED = (B, "--with", EXAMPLES / "supplement.xlsx")


def test_every_release_has_both_its_rules_and_its_shape():
    assert list(RELEASES) == list(earlier_releases())


@pytest.mark.parametrize(
    ("name", "given"),
    [
        *((f"office{n}", [CASES / f"offices/office{n}.xlsx"]) for n in "1234"),
        ("schedule-b", [B]),
        ("schedule-b.approved", SUPPLIED),
    ],
)
def test_a_report_on_a_workbook(cli, released, name, given):
    run = cli("verify", released / f"0.3.0/{name}.json", *given)
    assert (run.status, "read as they are today" in run.out) == (0, True), run.out


@pytest.mark.parametrize(
    ("report", "package"),
    [
        ("0.1.0/reviews.json", "0.1.0/reviews.package.json"),
        ("0.1.0/converted.json", "0.1.0/converted.xlsx"),
        ("0.3.0/unsafe.json", "0.3.0/unsafe.package.json"),
    ],
)
def test_a_report_with_doubts_and_decisions(cli, released, report, package):
    run = cli("verify", released / report, released / package)
    assert run.status == 0, run.out


def test_the_pack_that_shipped_then_need_not_be_named_once_todays_differs(cli, released, monkeypatch):
    monkeypatch.setattr(verification, "shipped_packs", dict)
    assert cli("verify", released / "0.3.0/joined-by-hand.json", released / "0.3.0/claim.package.json").status == 0


def test_a_report_in_which_an_older_acceptance_won_is_true_but_would_fail_today(cli, released):
    run = cli("verify", released / "0.3.0/joined-by-hand.json", released / "0.3.0/claim.package.json")
    assert (run.status, "angle:12-3:G1: Fail" in run.out) == (0, True)


@pytest.mark.parametrize(
    ("way", "value"),
    [
        (("verdict",), "pass"),
        (("summary", "missing"), 0),
        (("summary", "review"), 0),
        (("layout",), {}),
        (("findings", 1, "verdict"), "pass"),
        (("findings", 1, "holds_if"), []),
        (("findings", 1, "message"), {"approved": True}),
        (("sheets", 0, "approved"), True),
        (("provenance", "version"), "0.1.0"),
    ],
)
def test_an_altered_report_on_a_workbook(cli, released, saved, way, value):
    report = json.loads((released / "0.3.0/schedule-b.json").read_bytes())
    assert cli("verify", saved(with_value(report, way, value), "report.json"), B).status == 1


def test_a_figure_that_is_now_read_otherwise_is_named_with_its_place(cli, released, saved):
    report = json.loads((released / "0.3.0/schedule-b.json").read_bytes())
    finding = next(f for f in report["findings"] if f["rule"] == "angle")
    finding["capacity"] = 90 - finding["capacity"] + 1
    run = cli("verify", saved(report, "report.json"), B)
    assert (run.status, "now read otherwise" in run.out) == (1, True)
    assert any(finding["id"] in line and "지선조서" in line for line in run.out.splitlines())


def test_remarks_that_were_taken_out_of_a_report_are_said_to_be_open_today(cli, released, saved):
    report = json.loads((released / "0.3.0/schedule-b.approved.json").read_bytes())
    report["findings"] = [f for f in report["findings"] if f["rule"] != "remarks"]
    report["summary"] |= {"review": 0, "not_applicable": report["summary"]["not_applicable"] + 1}
    del report["provenance"]["decisions_sha256"]
    run = cli("verify", saved(report | {"decisions": []}, "report.json"), *SUPPLIED)
    assert "remarks: Review" in run.out


def test_what_the_first_release_converted_may_be_converted_over(cli, released, tmp_path):
    file = shutil.copy(released / "0.1.0/converted.xlsx", tmp_path)
    assert cli("check", released / "0.1.0/reviews.package.json", "-o", file).status == 2
    assert cli("convert", released / "0.1.0/reviews.package.json", "-o", file).status == 0


def test_a_supplements_answers_on_words_and_columns_count_as_confirmed_and_a_layout_wins(released):
    """It says that 갑형 is a single guy, that 보통토사 is of class 1, and that 당기는힘 is a tension in kN."""
    file, supplement = released / "0.3.0/taught.xlsx", read_supplement(released / "0.3.0/taught.supplement.xlsx")
    submission = read_package(file, supplement)
    (guy,) = submission.package.poles[0].guys
    assert (guy.shape, guy.site.soil_class, guy.legs[0].loads[0].tension_n) == ("single", 1, 19600)
    assert not submission.layout.questions()
    column = next(one for one in submission.layout.tables[0].columns if one.heading == "당기는힘")
    in_tons = read_package(file, supplement, with_confirmed(submission.layout, 0, column.but(unit="tf")))
    assert in_tons.package.poles[0].guys[0].legs[0].loads[0].tension_n == pytest.approx(19.6 * 9800)
