"""Cells are read as a person sees them."""

import io
import json
import zipfile

import openpyxl
import pytest

import kr_validator
from kr_validator.audit.submission import read_package
from tests.designs import CASES, results

CELLS = CASES / "cells"
EXPECTED = json.loads((CELLS / "expected.json").read_bytes())


@pytest.mark.parametrize("name", EXPECTED)
def test_each_case_does_what_is_expected(cli, name):
    want, run = EXPECTED[name]["want"], cli("check", CELLS / name)
    said = run.err.replace(str(CELLS / name), "").lower()
    assert "fault in the program" not in said
    if "same_as" in want:
        assert results(CELLS / name) == results(CELLS / want["same_as"])
    elif want.get("refused"):
        assert (run.status, any(word in said for word in want["naming"])) == (2, True)
        assert not any(word in said for word in want["not_blaming"])
    else:
        assert run.status != 0


@pytest.mark.parametrize(
    ("value", "code", "newtons"),
    [
        (2400, '#,##0"kgf"', 23520),
        (2400, r"0\ \k\g\f", 23520),
        (2400, "#,##0 [$kgf]", 23520),
        (2.4, '0.0"톤"', 23520),
        (23520, '0.00," kN"', 23520),
        (23.52, '"T="0.00" kN";[Red]"-"', 23520),
        (23520, "#,##0_);[Red](#,##0)", 23520),
    ],
)
def test_a_unit_however_the_format_spells_it(saved, value, code, newtons):
    book, stream = openpyxl.load_workbook(CELLS / "clean-one.xlsx"), io.BytesIO()
    (cell,) = (cell for row in book.active.iter_rows() for cell in row if cell.value == 23520)
    cell.value, cell.number_format = value, code
    book.save(stream)
    (load,) = read_package(saved(stream.getvalue(), "a.xlsx")).package.poles[0].guys[0].legs[0].loads
    assert load.tension_n == pytest.approx(newtons)


def test_a_zip_and_a_lock_file_are_refused_for_what_they_are(saved):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.write(CELLS / "clean-one.xlsx", "schedule.xlsx")
    for content, name, words in ((stream.getvalue(), "a.xlsx", "zip"), (b"\x05owner" + b" " * 159, "~$a.xlsx", "lock")):
        with pytest.raises(kr_validator.InputError, match=f"(?i){words}"):
            kr_validator.check(saved(content, name))
