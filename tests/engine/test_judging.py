import json
import math

import pytest

import kr_validator
from kr_validator import InputError
from kr_validator.calculators import CALCULATORS
from kr_validator.design.package import Package
from kr_validator.engine.judging import judge_package
from kr_validator.rulebook import load_rulebook
from kr_validator.trace.outcome import PASS, Outcome
from tests.designs import EXAMPLES, design, finding, findings, leg, together


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"angle_deg": 44}, "fail"),
        ({"pole__wind_n_per_m": 0}, "open"),
        ({"bolt": None}, "open"),
        ({"bolt": None, "angle_deg": 44}, "fail"),
        ({"pole__guys": [], "pole__role": "intermediate"}, "open"),
        ({"pole__guys": [], "pole__kind": "tower"}, "pass"),
    ],
)
def test_the_packages_verdict(change, verdict):
    assert kr_validator.check(design(**change)).verdict == verdict


def test_a_package_to_which_no_clause_applied_says_so():
    report = json.loads(kr_validator.check(design(pole__guys=[], pole__role="intermediate")).to_json())
    assert report["notices"] == ["No clause applied to this package, so it cannot be passed."]


@pytest.mark.parametrize("reason", ["", "  ", "\u3000", "\u200b", "\u3164", "-"])
def test_a_blank_reason_is_no_claim(reason):
    assert finding(design(angle_deg=40, guy__exceptions={"1(3)": reason}), "angle").verdict == "fail"


def test_a_claim_leaves_a_pass_alone_and_does_not_reach_another_guy():
    assert finding(design(guy__exceptions={"1(3)": "why"}), "angle").verdict == "pass"
    package = design(angle_deg=40, guy__exceptions={"1(3)": "why"})
    guys = package["poles"][0]["guys"]
    guys.append({**guys[0], "id": "G2", "exceptions": {}})
    assert [f.verdict for f in findings(package, "angle")] == ["review", "fail"]


def test_guys_on_one_pole_share_no_working():
    package = design()
    guys = package["poles"][0]["guys"]
    guys.append({**guys[0], "id": "G2", "legs": [leg("rod24", angle=90)], "anchor": None})
    assert [f.demand for f in findings(package, "strength")] == pytest.approx([75433.1, 33739.3], abs=0.1)
    assert [f.verdict for f in findings(package, "anchorage")] == ["pass", "missing"]
    assert findings(package, "strength")[1].steps[0]["inputs"][0]["origin"].startswith("/poles/0/guys/1/")


@pytest.mark.parametrize(
    "result", [lambda: 1 / 0, lambda: Outcome(PASS, "", math.nan, 1, "N"), lambda: Outcome(PASS, "", 1, math.inf, "N")]
)
@pytest.mark.parametrize("in_doubt", [False, True])
def test_a_calculator_that_breaks_gives_no_verdict(monkeypatch, own_rules, result, in_doubt):
    def broken(s, at):
        if in_doubt:
            s.doubtful("reference_sag", 1, 1)
        return result()

    monkeypatch.setitem(CALCULATORS, "separate_bands", CALCULATORS["separate_bands"]._replace(run=broken))
    with pytest.raises(InputError, match="rule separate-bands could not be worked out for 12-3 G1 /poles/0/guys/0"):
        kr_validator.check(design(), rules=own_rules())


def test_progress_is_told_after_each_pole():
    told = []
    judge_package(
        Package.model_validate(together(design(), design())), load_rulebook(), lambda *step: told.append(step)
    )
    assert told == [(1, 2), (2, 2)]


def test_ids_are_distinct_and_safe_in_a_link():
    crossings = [{"over": "road", "height_m": 6}, {"over": "road", "height_m": 5}]
    package = design(pole__id="본선 1:#", guy__shape="v", guy__legs=[leg(height=6), leg()], guy__crossings=crossings)
    ids = [f.id for f in kr_validator.check(package, all=True).findings]
    assert len(set(ids)) == len(ids)
    pole = "본선~20~1~3a~~23~"
    assert [f.id for f in findings(package, "angle")] == [f"angle:{pole}:G1:lower", f"angle:{pole}:G1:upper"]
    assert [f.id.rpartition(":")[2] for f in findings(package, "road-clearance")] == ["road-2", "road"]


def test_the_python_interface(capsys):
    assert sorted(kr_validator.__all__) == ["Finding", "InputError", "Report", "Verdict", "check"]
    report = kr_validator.check(str(EXAMPLES / "passing.json"))
    assert isinstance(report, kr_validator.Report)
    assert report.summary[kr_validator.Verdict.PASS] == len(report.findings)
    assert report.provenance["standard"] == "KR E-03110 Rev.4"
    with pytest.raises(AttributeError):
        report.findings[0].verdict = "fail"
    with pytest.raises(ValueError, match="lang"):
        kr_validator.check(design(), lang="fr")
    assert capsys.readouterr() == ("", "")
