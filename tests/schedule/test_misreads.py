"""Small workbooks that are easy to misread, and their plainly written twins."""

import json

import pytest

from kr_validator.audit.submission import layout_of
from tests.designs import CASES
from tests.schedules import report_on, said
from tests.workbooks import confirmed_unread

EXPECTED = json.loads((CASES / "misreads/expected.json").read_bytes())


def is_right(report, case):
    verdicts = {f.verdict for f in report.findings if (f.rule, f.pole) == (case["rule"], case["pole"])}
    if case["must"] == "pass":
        return verdicts == {"pass"}
    return "fail" in verdicts if case["must"] == "fail" else bool(verdicts - {"pass", "not_applicable"})


@pytest.mark.parametrize("name", [name for name in EXPECTED if name != "second-table-unknown-column.xlsx"])
def test_the_proposal_is_right(name):
    """It stays so when every guess is confirmed unread."""
    file, case = CASES / "misreads" / name, EXPECTED[name]
    for report in (report_on(file), confirmed := report_on(file, confirmed_unread(file))):
        assert is_right(report, case)
    assert not said(confirmed, "reading")


def test_a_crossing_in_prose_is_quoted():
    (review,) = said(report_on(CASES / "misreads/second-table-unknown-column.xlsx"), "remarks")
    assert "지선이 농로 위 3.8m 통과" in review.message


@pytest.mark.parametrize("name", EXPECTED)
def test_the_twin_is_right(name):
    case, report = EXPECTED[name], report_on(CASES / "plain" / name)
    assert is_right(report, case)
    demands = [f.demand for f in report.findings if (f.rule, f.pole) == ("strength", case["pole"])]
    assert "demand_n" not in case or max(demands) >= 0.999 * case["demand_n"]


def test_most_twins_raise_no_guess():
    quiet = [name for name in EXPECTED if not layout_of(CASES / "plain" / name).questions()]
    assert len(quiet) > len(EXPECTED) / 2
