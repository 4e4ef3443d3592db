import json

import pytest

from kr_validator.audit.comparison import differences
from kr_validator.audit.releases import RELEASES
from tests.designs import EXAMPLES, SECTION, design, with_value

REVISED, DECISIONS = EXAMPLES / "section-b.json", EXAMPLES / "decisions.json"


@pytest.fixture
def package(saved):
    return saved(design(angle_deg=40))


@pytest.fixture
def report(cli, package):
    return json.loads(cli("check", package, "--format", "json").out)


@pytest.mark.parametrize("options", [(), ("--all", "--lang", "ko"), ("--clause", "1")])
def test_a_true_report(cli, tmp_path, options):
    cli("check", SECTION, "-o", tmp_path / "report.json", *options)
    run = cli("verify", tmp_path / "report.json", SECTION)
    assert (run.status, "is true to this package" in run.out) == (0, True)


def test_a_report_with_one_verdict_edited(cli, saved, package, report):
    next(f for f in report["findings"] if f["rule"] == "angle")["verdict"] = "pass"
    run = cli("verify", saved(report, "report.json"), package)
    assert run.status == 1
    assert 'angle:12-3:G1: verdict is "pass" in the report, but works out as "fail"' in run.out


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("verdict",), "pass"),
        (("summary", "fail"), 0),
        (("project", "name"), "another"),
        (("findings", 1, "capacity"), 60001),
        (("findings", 1, "message"), "all is well"),
        (("findings", 1, "steps", 0, "value"), 1),
        (("findings", 1, "decision"), {"decision": "accepted"}),
        (("findings", 1, "id"), "another"),
    ],
)
def test_any_other_edit(cli, saved, package, report, path, value):
    assert cli("verify", saved(with_value(report, path, value), "report.json"), package).status == 1


def test_a_finding_left_out_or_listed_twice(cli, saved, package, report):
    for findings, words in ((report["findings"][1:], "leaves this finding out"), (report["findings"] * 2, "twice")):
        assert words in cli("verify", saved(report | {"findings": findings}, "report.json"), package).out


def test_another_package_or_other_rules(cli, saved, package, report, own_rules):
    file = saved(report, "report.json")
    assert cli("verify", file, SECTION).status == 1
    assert "The package differs" in cli("verify", file, SECTION).out
    assert "The rules differ" in cli("verify", file, package, "--rules", own_rules("angle.yaml", "45", "40")).out


@pytest.mark.parametrize(("version", "status"), [("0.0.1", 2), ("99.0.0", 2), ("0.1.0", 1)])
def test_a_reworded_failure_cannot_hide_under_another_version(cli, saved, package, report, version, status):
    other = with_value(
        with_value(report, ("provenance", "version"), version), ("findings", 1, "message"), "all is well"
    )
    run = cli("verify", saved(other, "report.json"), package)
    assert (run.status, version in run.out + run.err) == (status, True)


@pytest.mark.parametrize(
    "way",
    [("approved",), ("provenance", "seal"), ("options", "x"), ("findings", 0, "waived"), ("findings", 0, "answer")],
)
def test_an_added_key_is_refused(cli, saved, package, report, way):
    assert cli("verify", saved(with_value(report, way, {"answer": "yes"}), "report.json"), package).status in (1, 2)


@pytest.mark.parametrize("sha256", [None, "0" * 64])
def test_a_forged_second_report_in_an_array(cli, saved, package, report, sha256):
    forged = report | {
        "verdict": "pass",
        "provenance": report["provenance"] | ({"package_sha256": sha256} if sha256 else {}),
    }
    assert cli("verify", saved([report], "report.json"), package).status == 0
    assert cli("verify", saved([report, forged], "report.json"), package).status == 1


def test_a_package_that_was_only_saved_again(cli, saved, package, report):
    again = saved(json.dumps(json.loads(package.read_bytes()), indent=7), "again.json")
    run = cli("verify", saved(report, "report.json"), again)
    assert (run.status, "values are the same, and the bytes are not" in run.out) == (1, True)
    assert "values are the same" not in cli("verify", saved(report, "report.json"), saved(design(), "other.json")).out


def test_decisions(cli, saved, tmp_path):
    file = tmp_path / "report.json"
    cli("check", REVISED, "--decisions", DECISIONS, "-o", file)
    assert "taken from the report itself" in cli("verify", file, REVISED).out
    assert cli("verify", file, REVISED, "--decisions", DECISIONS).status == 0
    assert (
        "decisions file differs"
        in cli("verify", file, REVISED, "--decisions", saved({"format": 1, "decisions": []})).out
    )


def test_one_report_of_several(cli, tmp_path):
    cli("check", SECTION, REVISED, "-o", tmp_path / "both.json")
    assert cli("verify", tmp_path / "both.json", REVISED).status == 0


@pytest.mark.parametrize(
    "content", ["{", "[]", "7", '{"format": 1}', '{"provenance": {"package_sha256": 1}, "format": "x"}']
)
def test_what_is_no_report_is_unusable(cli, saved, package, content):
    assert cli("verify", saved(content, "report.json"), package).status == 2


@pytest.mark.parametrize(("stated", "count"), [(["/b", "/a"], 0), (["/a"], 1), (["/a", "/c"], 1)])
def test_an_earlier_version_may_list_what_is_missing_in_another_order(stated, count):
    true = {
        "id": "x",
        "verdict": "missing",
        "message": "",
        "missing": ["/a", "/b"],
        "location": None,
        "steps": [],
        "inputs": [],
        "remedies": [],
    }
    head = {"provenance": {"version": "0.1.0"}, "notices": []}
    assert (
        len(list(differences(head | {"findings": [true | {"missing": stated}]}, head, [true], RELEASES["0.1.0"])))
        == count
    )
