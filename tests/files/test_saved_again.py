"""The schedule of a whole line gives the same findings, whichever kind of file it is saved in."""

import pytest

import kr_validator
from tests.designs import CASES
from tests.office_files import as_hwpx, saved_by_libreoffice, sheets
from tests.workbooks import needs_libreoffice

LINES = {file.stem: file for file in sorted((CASES / "lines").glob("*.xlsx"))}


def findings(file):
    found = [(one.id, one.verdict, one.demand, one.capacity) for one in kr_validator.check(file).findings]
    assert len(found) > 100
    return found


@pytest.fixture(scope="module")
def as_xls(tmp_path_factory):
    return saved_by_libreoffice(LINES.values(), "xls", tmp_path_factory.mktemp("xls"))


@needs_libreoffice
@pytest.mark.parametrize("name", LINES)
def test_as_xls(as_xls, name):
    assert findings(as_xls[name]) == findings(LINES[name])


@pytest.mark.parametrize("name", ["line03", "line06", "line09"])
def test_as_hwpx(saved, name):
    assert findings(saved(as_hwpx(sheets(LINES[name].read_bytes())), "a.hwpx")) == findings(LINES[name])
