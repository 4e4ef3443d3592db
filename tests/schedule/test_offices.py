"""Schedules in their offices' own layouts give their planted faults on the first run."""

import json
import os
import subprocess
import sys
from random import Random

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kr_validator
from kr_validator.audit.submission import read_package
from tests.designs import CASES, ROOT
from tests.workbooks import as_workbook

TRUTH = {
    CASES / folder / name: truth
    for folder in ("offices", "layouts")
    for name, truth in json.loads((CASES / folder / "truth.json").read_bytes()).items()
}


@pytest.mark.parametrize("file", TRUTH, ids=lambda file: file.stem)
def test_every_pole_and_the_planted_faults(cli, file):
    truth, findings, poles = TRUTH[file], kr_validator.check(file).findings, read_package(file).package.poles
    assert cli("check", file).status == 1
    assert sorted(pole.id for pole in poles) == sorted(truth["poles"])
    assert truth.get("legs") in (None, sum(len(guy.legs) for pole in poles for guy in pole.guys))
    steep = {f.pole for f in findings if f.rule == "angle" and f.verdict == "fail" and f.capacity < 30}
    weak = [f for f in findings if f.rule == "strength" and f.verdict == "fail"]
    assert (steep, {f.pole for f in weak}) == (set(truth["angle_fails"]), set(truth["strength_fails"]))
    assert max(f.demand for f in weak) == pytest.approx(truth["strength_demand_n"], rel=0.005)


def test_a_report_is_the_same_in_every_run():
    """Or `verify` would reject a true one. The order of a set changes only from one process to the next."""
    words = [sys.executable, "-m", "kr_validator", "check", *TRUTH, "--format", "json"]
    runs = [
        subprocess.run(words, capture_output=True, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12"
    ]
    first, second = (json.loads(run.stdout) for run in runs)
    assert len(first) == len(TRUTH)
    assert [file.name for file, a, b in zip(TRUTH, first, second, strict=True) if a != b] == []


@pytest.mark.parametrize("suffix", ["txt", "json", "html", "xlsx"])
def test_every_report_says_how_it_was_read_and_asks_once(cli, tmp_path, suffix):
    cli("check", CASES / "offices/office1.xlsx", "-o", file := tmp_path / f"report.{suffix}")
    text = str(list(openpyxl.load_workbook(file)["Summary"].values)) if suffix == "xlsx" else file.read_text("utf-8")
    for words in ("인류장력 (N) / 조가선", "row 16, a total", "lists only guyed poles", "Soil class"):
        assert words in text
    assert suffix != "txt" or text.count("Soil class") == 1


ODD = [
    None,
    "",
    "-",
    "〃",
    0,
    -1,
    1e30,
    2.5,
    True,
    "미정",
    "합계",
    "※ x",
    "1/2",
    "Φ30",
    "St90/St135",
    "V",
    "상부",
    "2조",
    "없음",
]


@given(st.sampled_from(sorted(TRUTH)), st.integers())
def test_a_spoilt_workbook_gets_a_verdict_or_a_message(tmp_path_factory, file, seed):
    r, book = Random(seed), openpyxl.load_workbook(file, data_only=True)
    cells = [c for sheet in book for row in sheet.iter_rows() for c in row if type(c).__name__ == "Cell"]
    for cell in r.sample(cells, r.choice([1, 3, 20])):
        cell.value = r.choice([*ODD, r.choice(cells).value, r.choice(cells).value])
    book.save(spoilt := tmp_path_factory.mktemp("spoilt") / "a.xlsx")
    try:
        assert json.loads(kr_validator.check(spoilt).to_json())["verdict"] != "pass"
    except kr_validator.InputError as error:
        assert "a.xlsx" in error.lines("ko")[0]


def test_only_the_rows_before_a_change_are_set_aside(saved):
    head = ["전주번호", "구분", "지선종별", "재료", "각도", "장력(N)"]
    rows = [["1-1", "당초", "단지선", "강봉 Φ24", 25, 9800], [None, "변경", "단지선", "강봉 Φ26", 45, 9800]]
    rows += [["1-2", "당초", "단지선", "강봉 Φ28", 45, 9800]]
    poles = read_package(saved(as_workbook({"조서": [head, *rows]}), "a.xlsx")).package.poles
    assert [[guy.legs[0].material for guy in pole.guys] for pole in poles] == [["rod26"], ["rod28"]]
