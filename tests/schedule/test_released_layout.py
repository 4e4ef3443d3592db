"""Sheets as people keep them give the clean package's findings, or a message that names the cause."""

import csv
import datetime
import io
import json
import shutil
import subprocess
import unicodedata
import zipfile

import openpyxl
import pytest
import xlsxwriter

import kr_validator
from kr_validator.audit.submission import read_package
from kr_validator.files import limits
from tests.design.test_json import refusal
from tests.designs import SECTION, design, finding, results

HEAD = [
    "사업명",
    "전주 번호",
    "전주 종류",
    "전주 용도",
    "지선 번호",
    "지선 용도",
    "지선 형상",
    "재료",
    "취부 높이",
    "각도",
    "하중 종류",
    "하중 높이",
    "장력",
]
ROWS = [
    ["가상", "12-3", "철주", "인류주", "G1", "인류용", "V지선", "St 135㎟", 7, 45, "장력", 7, 11760],
    ["", "", "", "", "", "", "", "", "", "", "장력", 6.8, 1000],
    ["", "", "", "", "", "", "", "St 90㎟", 6, 50, "장력", 6, 11760],
    ["", "12-4", "철주", "인류주", "G1", "인류용", "단지선", "Φ24", 7, 40, "장력", 7, 23520],
]


def leg(material, height, angle, *loads):
    loads = [{"kind": "tension", "height_m": at, "tension_n": force} for at, force in loads]
    return {"material": material, "height_m": height, "angle_deg": angle, "loads": loads}


def pole(name, shape, *legs):
    return {
        "id": name,
        "kind": "steel",
        "role": "anchor",
        "guys": [{"id": "G1", "use": "anchor", "shape": shape, "legs": list(legs)}],
    }


MEANT = {
    "format": 1,
    "project": {"name": "가상"},
    "poles": [
        pole("12-3", "v", leg("st135", 7, 45, (7, 11760), (6.8, 1000)), leg("st90", 6, 50, (6, 11760))),
        pole("12-4", "single", leg("rod24", 7, 40, (7, 23520))),
    ],
}


def as_csv(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def as_xlsx(rows, merged=(), **cells):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    for span in merged:
        book.active.merge_cells(span)
    for address, value in cells.items():
        book.active[address] = value
    book.save(stream)
    return stream.getvalue()


def changed(row, column, value):
    rows = [list(HEAD), *map(list, ROWS)]
    rows[row - 1][HEAD.index(column)] = value
    return rows


def with_column(name, *values):
    return [[*row, value] for row, value in zip([HEAD, *ROWS], [name, *values, "", "", "", ""], strict=False)]


def assert_as_meant(file):
    assert read_package(file).package == read_package(MEANT).package


IN_KILONEWTONS = [[*HEAD[:-1], "Wire  TENSION\n(kN)"], *([*row[:-1], row[-1] / 1000] for row in ROWS)]
REPEATED = [HEAD, ROWS[0], ROWS[0][:7] + ROWS[1][7:], ROWS[0][:7] + ROWS[2][7:], ROWS[3]]
TABLES = {
    "plain": [HEAD, *ROWS],
    "a title and empty rows": [["지선 일람표"], [], HEAD, [], *ROWS[:2], [""] * 13, *ROWS[2:], []],
    "a header on each page": [HEAD, *ROWS[:3], HEAD, ROWS[3]],
    "columns reversed": [row[::-1] for row in (HEAD, *ROWS)],
    "an empty first column": [["", *row] for row in (HEAD, *ROWS)],
    "numbers as text": [[f" {cell:,} " if type(cell) is int else str(cell) for cell in row] for row in (HEAD, *ROWS)],
    "a unit in the heading": IN_KILONEWTONS,
    "a cell's own unit wins": [*IN_KILONEWTONS[:-1], [*ROWS[3][:-1], "2.4톤"]],
    "field names": [[*HEAD[:-3], "load.kind", "Load height [m]", "tension_n"], *ROWS],
    "decomposed Hangul": [[unicodedata.normalize("NFD", str(cell)) for cell in row] for row in (HEAD, *ROWS)],
    "pole and guy repeated": REPEATED,
    "dashes for empty cells": [[cell or "-" for cell in row] for row in (HEAD, *ROWS)],
    "a row of units": [[*HEAD[:-1], "장력"], [*[""] * 8, "[m]", "°", "-", "(m)", "kN"], *IN_KILONEWTONS[1:]],
    "a title with a size in it": [["2.4톤계 지선, 700 cm", "", 2026], HEAD, *ROWS],
    "a column of notes": with_column("# 비고", "anything"),
}


@pytest.mark.parametrize("name", TABLES)
def test_ways_of_keeping_a_table(saved, name):
    assert_as_meant(saved(as_csv(TABLES[name]), "a.csv"))
    assert_as_meant(saved(as_xlsx(TABLES[name]), "a.xlsx"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp949"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_ways_of_saving_a_csv(saved, encoding, delimiter):
    assert_as_meant(saved(as_csv([HEAD, *ROWS], delimiter).encode(encoding), "a.csv"))


def test_merged_cells(saved):
    # Down a pole's rows, down a leg's loads, and across two poles.
    merged = ["A2:A5", "B2:B4", "C2:C5", "D2:D5", "E2:E4", "F2:F5", "G2:G4", "H2:H3", "I2:I3", "J2:J3", "K2:K5"]
    assert_as_meant(saved(as_xlsx([HEAD, *ROWS], merged), "a.xlsx"))


def test_a_formula_gives_its_stored_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEAD, *ROWS]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("M5", "=2400*9.8", None, 23520)
        book.add_worksheet("메모").write("A1", "not a schedule")
    assert_as_meant(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("cells", "merged", "words"),
    [
        (
            {"M5": "=2400*9.8"},
            (),
            "Sheet!M5, pole 12-4, guy G1, Wire tension (tension_n): the formula has no stored value",
        ),
        (
            {"M5": "#REF!"},
            (),
            "Sheet!M5, pole 12-4, guy G1, Wire tension (tension_n): the cell holds the formula error #REF!",
        ),
        ({"B5": datetime.date(2026, 12, 4)}, (), "Sheet!B5, pole #2, Pole (id): the number has become a date"),
        (
            {"J5": datetime.date(2026, 12, 4)},
            (),
            "Sheet!J5, pole 12-4, guy G1, Angle to the pole (angle_deg): the value has become",
        ),
        ({"J5": True}, (), "true is a yes or no"),
        ({}, ("I5:J5",), "Sheet!J5, pole 12-4, guy G1, Angle to the pole (angle_deg): “7” is merged across columns"),
    ],
)
def test_cells_that_only_a_workbook_has(saved, cells, merged, words):
    (line,) = refusal(saved(as_xlsx([HEAD, *ROWS], merged, **cells), "a.xlsx"))
    assert words in line


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (
            changed(5, "각도", "40 m"),
            "line 5 (cell J5), pole 12-4, guy G1, Angle to the pole (angle_deg): the unit “m”",
        ),
        (
            changed(3, "장력", -5),
            "line 3 (cell M3), pole 12-3, guy G1, Wire tension (tension_n): it must be at least 0",
        ),
        (changed(3, "하중 높이", "6,8"), "(cell L3), pole 12-3, guy G1, Load height (height_m): “6,8” is ambiguous"),
        (changed(3, "하중 종류", ""), "(cell K3), pole 12-3, guy G1, Load kind (kind): this is required"),
        (changed(5, "지선 용도", ""), "(cell F5), pole 12-4, guy G1, Guy use (use): this is required"),
        (changed(5, "전주 번호", ""), "(cell B5), pole #2, Pole (id): this is required"),
        (changed(5, "전주 번호", "12월 04일"), "the number has become a date"),
        (changed(5, "전주 번호", "4-Dec"), "the number has become a date"),
        (changed(5, "전주 번호", "2026-12-04"), "the number has become a date"),
        (changed(5, "전주 번호", "#REF!"), "formula error"),
        (
            changed(5, "지선 형상", "V"),
            "line 5, pole 12-4, guy G1, Legs (legs): a V guy has 2 leg(s), but this one has 1",
        ),
        (
            changed(4, "전주 종류", "철탑"),
            "(cell C4), pole 12-3, Pole kind (kind): “tower” contradicts “steel” at line 2 (cell C2)",
        ),
        (changed(2, "사업명", ""), "(cell A2), Project name (name): this is required"),
        (changed(1, "장력", "장력 [m]"), "the heading “장력 [m]”: the unit “m” measures something else"),
        (changed(1, "장력", "각도"), "the column “각도” repeats the one at line 1 (cell J1)"),
        (changed(1, "장력", ""), "(cell M2): “11760” stands in a column with no heading"),
        ([ROWS[3], HEAD, *ROWS[:3]], "line 1: this row looks like data, but stands above the header"),
        ([HEAD, *ROWS, [*[""] * 8, 7]], "line 6, pole 12-4, guy G1, Legs (legs): a single guy has 1 leg(s)"),
        (changed(5, "전주 번호", "12 – 3"), "the id “12 – 3” is repeated"),
        (with_column("전철구간", 0), "“0” is not yes or no"),
        (with_column("선조 번호", 1, 1, 3), "the leg's number should be 2"),
        (with_column("횡단 대상", "없음", "도로"), "given as “none”, yet it has values"),
        (with_column("횡단 대상", "도로", "없음"), "given as “none”, yet it has values"),
        (with_column("지선 예외 사유", "why"), "a reason but no clause"),
        (
            with_column("지선 예외 조항", "3(1)"),
            "(cell N2), pole 12-3, guy G1, Exception claimed for the guy (exceptions): clause “3(1)”",
        ),
        ([HEAD, *ROWS, ROWS[0], *ROWS[1:3]], "(cell B6), pole 12-3, Pole (id): the id “12-3” is repeated"),
    ],
)
def test_a_fault_names_its_cell(saved, rows, words):
    (line,) = refusal(saved(as_csv(rows), "a.csv"))
    assert words in line


def test_an_unquoted_comma_or_an_open_quote(saved):
    assert "line 5 has 14 cells" in refusal(saved(as_csv([HEAD, *ROWS]).replace("23520", "23,520"), "a.csv"))[0]
    assert "line 5: this is not valid CSV" in refusal(saved(as_csv([HEAD, *ROWS]).replace("Φ24", '"Φ24'), "a.csv"))[0]


def test_an_empty_cell_is_not_given_and_none_is_none(saved):
    def verdicts(column, word, rule):
        report = kr_validator.check(saved(as_csv(with_column(column, "", "", "", word)), "a.csv"), all=True)
        return next(f.verdict for f in report.findings if (f.rule, f.pole) == (rule, "12-4"))

    assert [verdicts("횡단 대상", word, "road-clearance") for word in ("", "없음")] == ["missing", "not_applicable"]
    assert [verdicts("볼트", word, "bolt-shear") for word in ("", "없음", "예")] == [
        "missing",
        "not_applicable",
        "missing",
    ]
    assert [verdicts("밴드 분리", word, "location") for word in ("", "-")] == ["missing", "missing"]


@pytest.mark.parametrize(("reason", "verdict"), [("용지가 좁음", "review"), ("없음", "fail"), ("", "fail")])
def test_none_is_no_reason(saved, reason, verdict):
    rows = [[*HEAD, "지선 예외 조항", "지선 예외 사유"], ["가상", *ROWS[3][1:], "1 (3)", reason]]
    assert finding(saved(as_csv(rows), "a.csv"), "angle").verdict == verdict


def test_a_finding_points_to_its_cell(saved):
    report = json.loads(kr_validator.check(saved(as_xlsx(with_column("밴드 분리")), "a.xlsx")).to_json())
    located = {f["id"]: f["location"] for f in report["findings"]}
    assert located["angle:12-4:G1"] == "Sheet!J5"
    assert located["strength:12-4:G1"] == "sheet Sheet, row 5"
    assert located["angle:12-3:G1:lower"] == "Sheet!J4"


def test_a_pole_on_two_sheets_is_told_apart_by_the_sheet(saved):
    book, stream = openpyxl.load_workbook(io.BytesIO(as_xlsx([HEAD, *ROWS]))), io.BytesIO()
    book.active.title, book.copy_worksheet(book.active).title = "상선", "하선"
    book.save(stream)
    poles = read_package(saved(stream.getvalue(), "a.xlsx")).package.poles
    assert [pole.id for pole in poles] == ["상선 12-3", "상선 12-4", "하선 12-3", "하선 12-4"]


def test_a_total_and_a_header_that_changes_its_unit(saved):
    assert_as_meant(saved(as_csv([HEAD, *ROWS, ["", "합 계", *[""] * 10, 48040]]), "a.csv"))
    poles = read_package(saved(as_csv([HEAD, *ROWS[:3], IN_KILONEWTONS[0], IN_KILONEWTONS[4]]), "a.csv")).package.poles
    assert poles[1].guys[0].legs[0].loads[0].tension_n == ROWS[3][-1]


@pytest.mark.parametrize(("note", "worth"), [("(단위: kN)", 1000), ("하중[㎏f]", 9.8), ("※ 장력은 톤 기준", 9800)])
def test_a_note_gives_the_unit_that_a_heading_lacks(saved, note, worth):
    poles = read_package(saved(as_csv([[note], HEAD, *ROWS]), "a.csv")).package.poles
    assert poles[0].guys[0].legs[0].loads[0].tension_n == pytest.approx(11760 * worth)


def test_a_misspelt_heading_is_quoted_with_what_was_likely_meant(cli, saved):
    out = cli("check", saved(as_csv(changed(1, "장력", "전선 장녁")), "a.csv")).out
    assert "[column not understood] “전선 장녁: 11760" in out
    assert "Did you mean “전선 장력”?" in out
    assert "Did you mean" not in cli("check", saved(as_csv(with_column("비고", "x")), "a.csv")).out


def test_a_continuation_sheet_with_no_header_is_not_skipped_in_silence(saved):
    book, stream = openpyxl.load_workbook(io.BytesIO(as_xlsx([HEAD, *ROWS[:3]]))), io.BytesIO()
    book.create_sheet("2공구").append(ROWS[3])
    book.save(stream)
    assert "sheet 2공구, row 1: this looks like more of the schedule" in refusal(saved(stream.getvalue(), "a.xlsx"))[0]


def test_a_unit_in_a_number_format_is_part_of_the_value(saved):
    def formatted(code):
        book, stream = openpyxl.load_workbook(io.BytesIO(as_xlsx([HEAD, *ROWS]))), io.BytesIO()
        book.active["M5"].number_format = code
        book.save(stream)
        return saved(stream.getvalue(), "a.xlsx")

    assert_as_meant(formatted('#,##0" N"'))
    for code in ('#,##0"kgf"', r"0.0\ \k\g\f_);[Red]0", 'General"kgf"'):
        load = read_package(formatted(code)).package.poles[1].guys[0].legs[0].loads[0]
        assert load.tension_n == pytest.approx(9.8 * ROWS[3][-1])


def test_limits(saved, monkeypatch):
    monkeypatch.setattr("kr_validator.design.limits.GUYS", 1)
    assert "limit of 1 guys" in refusal(saved(as_csv([HEAD, *ROWS]), "a.csv"))[0]
    monkeypatch.setattr(limits, "UNPACKED_MB", 1)
    stream = io.BytesIO(as_xlsx([HEAD, *ROWS]))
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.bin", bytes(limits.MB))
    assert "unpacked" in refusal(saved(stream.getvalue(), "a.xlsx"))[0]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize(("target", "suffix"), [("xlsx", "xlsx"), ("csv:Text - txt - csv (StarCalc):44,34,62", "csv")])
def test_saved_again_by_libreoffice_as_xlsx_and_as_cp949(cli, tmp_path, target, suffix):
    cli("convert", SECTION, "-o", tmp_path / "a.xlsx", "--lang", "ko")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        target,
        "--outdir",
        tmp_path / "again",
        tmp_path / "a.xlsx",
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    assert results(tmp_path / "again" / f"a.{suffix}") == results(SECTION)


def test_a_file_is_known_by_its_content_when_its_name_says_nothing(saved):
    assert_as_meant(saved(as_xlsx([HEAD, *ROWS]), "a.csv"))
    assert results(saved(design(), "package")) == results(design())
