"""Files that users stored with a release must open, whole, in every later one. These are never regenerated."""

import json
import shutil

import pytest

import kr_validator
from tests.designs import ROOT, with_value

STORED = sorted((ROOT / "tests/stored").iterdir())


@pytest.fixture(params=STORED, ids=lambda folder: folder.name)
def stored(request, tmp_path):
    shutil.unpack_archive(request.param / "rules.zip", tmp_path / "rules")
    return request.param, {"rules": tmp_path / "rules", "decisions": request.param / "decisions.json"}


@pytest.mark.parametrize("name", ["package.json", "package.xlsx", "package.csv"])
def test_a_package_with_its_rules_and_decisions_is_still_approved(stored, name):
    folder, options = stored
    report, then = kr_validator.check(folder / name, **options), json.loads((folder / "report.json").read_bytes())
    assert report.verdict == "pass"
    assert [(f.id, f.verdict) for f in report.findings] == [(f["id"], f["verdict"]) for f in then["findings"]]


def test_a_report_still_verifies(cli, stored):
    folder, options = stored
    flags = [word for name, path in options.items() for word in (f"--{name}", path)]
    assert cli("verify", folder / "report.json", folder / "package.json", *flags).status == 0


def test_a_report_verifies_with_no_rules_folder_and_its_decisions_stand_under_todays_rules(cli, stored):
    folder, options = stored
    assert cli("verify", folder / "report.json", folder / "package.json").status == 0
    report = json.loads(kr_validator.check(folder / "package.json", decisions=options["decisions"]).to_json())
    assert {decision["status"] for decision in report["decisions"]} == {"in_force"}


def test_an_offices_schedule_with_its_supplement_and_an_answered_workbook(cli, tmp_path):
    folder = ROOT / "tests/stored/format-2"
    given = (folder / "schedule.xlsx", "--with", folder / "supplement.xlsx")
    assert cli("verify", folder / "schedule-report.json", *given).status == 0
    decisions = ("--decisions", tmp_path / "decisions.json")
    assert cli("check", *given).status == 3
    assert cli("decide", *given, *decisions, "--from", folder / "findings.xlsx", "--by", "made up").status == 0
    assert cli("check", *given, *decisions).status == 0


@pytest.mark.parametrize(
    ("way", "value"), [(("findings", 1, "verdict"), "fail"), (("findings", 1, "note"), "x"), (("asks",), [])]
)
def test_the_first_releases_report_is_held_to_its_figures_and_its_keys(cli, saved, way, value):
    folder = STORED[0]
    assert "not wording" in cli("verify", folder / "report.json", folder / "package.json").out
    forged = with_value(json.loads((folder / "report.json").read_bytes()), way, value)
    assert cli("verify", saved(forged, "report.json"), folder / "package.json").status == 1


@pytest.mark.parametrize("name", ["layout.yaml", "layout.json"])
def test_a_layout_still_settles_its_schedule(cli, tmp_path, name):
    folder = ROOT / "tests/stored/version-0.4"
    given = (folder / "schedule.xlsx", "--with", folder / "supplement.xlsx", "--layout", folder / name)
    decisions = ("--decisions", tmp_path / "decisions.json")
    assert cli("verify", folder / "schedule-report.json", *given).status == 0
    assert cli("decide", *given, *decisions, "--from", folder / "findings.xlsx", "--by", "made up").status == 0
    assert cli("check", *given, *decisions).status == 0
    assert cli("check", *given[:3], *decisions).status == 3


def test_a_dossier_still_opens_whole(cli):
    dossier = ROOT / "tests/stored/version-0.4/dossier.zip"
    assert [cli(command, dossier).status for command in ("check", "diff", "verify")] == [0, 0, 0]
    assert "made up" in cli("check", dossier, "--brief", "--format", "html").out
