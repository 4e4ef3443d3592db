"""`-o` replaces only what is ours and untouched."""

import shutil

import pytest

from tests.designs import CASES, EXAMPLES, SECTION
from tests.workbooks import as_workbook, write_in


def filled_in(cli, file):
    cli("check", SECTION, "-o", file)
    write_in(file, "Findings", lambda row: row["No."] == 1, {"Designer's answer": "mended"})


MAKERS = {
    "a findings workbook that was filled in": filled_in,
    "any workbook with a Summary": lambda cli, file: file.write_bytes(as_workbook({"Summary": [["my own work"]]})),
    "one under DRM": lambda cli, file: shutil.copy(CASES / "cells/wrapped.csv", file),
    "a schedule": lambda cli, file: shutil.copy(EXAMPLES / "schedule-a.xlsx", file),
    "a supplement": lambda cli, file: shutil.copy(EXAMPLES / "supplement.xlsx", file),
}


@pytest.mark.parametrize(
    "command", [("check", SECTION), ("convert", SECTION), ("diff", SECTION, SECTION), ("template",)]
)
@pytest.mark.parametrize("name", MAKERS)
def test_a_users_workbook_goes_only_by_force(cli, tmp_path, name, command):
    MAKERS[name](cli, file := tmp_path / "a.xlsx")
    before = file.read_bytes()
    assert (cli(*command, "-o", file).status, file.read_bytes()) == (2, before)
    assert cli(*command, "-o", file, "--force").status in (0, 1)
    assert file.read_bytes() != before


def test_not_even_force_replaces_an_input_or_decisions(cli, tmp_path):
    decisions = shutil.copy(EXAMPLES / "decisions.json", tmp_path)
    assert cli("check", SECTION, "-o", decisions, "--force").status == 2
    filled_in(cli, findings := tmp_path / "a.xlsx")
    assert cli("check", SECTION, "--carry", findings, "-o", findings, "--force").status == 2
