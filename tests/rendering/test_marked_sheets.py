"""The designer's own sheets in the findings workbook."""

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.designs import CASES, EXAMPLES, design
from tests.workbooks import as_workbook, rows_of

SUPPLEMENT = ("--with", EXAMPLES / "supplement.xlsx")
HEAD = [
    "전주번호",
    "전주 규격",
    "용도",
    "지선 종별",
    "지선 재료",
    "취부 높이(m)",
    "전주와의 각도(°)",
    "인류장력(N)",
    "비고",
]
ROW = ["1-1", "H-300×300×10×15, 9m", "인류용", "단지선", "강봉 Φ30", 7, 45, 19600, None]


@pytest.fixture
def marked(cli, tmp_path):
    def write(package, *words):
        assert cli("check", package, *words, "-o", tmp_path / "findings.xlsx", "--lang", "ko").status != 2
        return openpyxl.load_workbook(tmp_path / "findings.xlsx")

    return write


def at_fault(sheet):
    return {cell.coordinate for row in sheet for cell in row if cell.border.left and cell.border.left.style == "thick"}


def test_the_copy_has_every_cell_and_merge_where_the_original_has_it(marked):
    original = openpyxl.load_workbook(EXAMPLES / "schedule-a.xlsx")["지선조서"]
    book = marked(EXAMPLES / "schedule-a.xlsx", *SUPPLEMENT)
    assert book.sheetnames == ["Summary", "Schedule", "Findings", "Remarks", "지선조서"]
    copy, cells = book["지선조서"], [cell for row in original for cell in row]
    assert [copy[cell.coordinate].value for cell in cells] == [cell.value for cell in cells]
    assert set(map(str, copy.merged_cells.ranges)) - set(map(str, original.merged_cells.ranges)) == {"N4:N5", "O4:O5"}
    assert set(map(str, original.merged_cells.ranges)) <= set(map(str, copy.merged_cells.ranges))


def test_each_row_has_its_verdict_and_the_cells_at_fault_are_marked_and_named(marked):
    copy = marked(EXAMPLES / "schedule-a.xlsx", *SUPPLEMENT)["지선조서"]
    verdicts = [copy[f"N{row}"].value for row in range(6, 16)]
    assert verdicts == ["적합"] * 4 + ["부적합"] * 2 + ["적합"] * 2 + ["검토 필요", "적합"]
    assert {name: copy[name].value for name in at_fault(copy)} == {"I10": 40, "G11": "강봉 Φ24"}
    assert all(said in copy["O10"].value for said in ("1(3)", "(I10)", "45°로 변경 바람"))
    assert all(said in copy["O11"].value for said in ("70,932 N", "(G11)", "강봉 Φ28로 변경 바람"))


def test_an_empty_cell_that_is_needed_is_marked(marked, saved):
    rows = [HEAD, ROW, ["1-2", *ROW[1:4], None, *ROW[5:]]]
    copy = marked(saved(as_workbook({"조서": rows}), "schedule.xlsx"))["조서"]
    assert (at_fault(copy), copy["J3"].value) == ({"E3"}, "자료 부족")
    assert "지선 재료 (E3)" in copy["K3"].value


def test_a_guess_marks_its_heading_and_no_row_passes_on_it(marked, tmp_path):
    book = openpyxl.load_workbook(EXAMPLES / "schedule-a.xlsx")
    book["지선조서"]["J4"] = "인류장력"  # with no unit
    book.save(tmp_path / "schedule.xlsx")
    copy = marked(tmp_path / "schedule.xlsx", *SUPPLEMENT)["지선조서"]
    assert at_fault(copy) & {"J4", "J5"}
    assert (copy["N6"].value, "추정" in copy["O6"].value) == ("자료 부족", True)


def test_a_wide_sheet_folds_only_columns_about_other_things(marked):
    copy = marked(CASES / "lines/line01.xlsx")["건식조서"]
    groups = [one for one in copy.column_dimensions.values() if one.hidden and one.outlineLevel]
    folded = {copy.cell(4, at).value for one in groups for at in range(one.min, one.max + 1)}
    assert ("곡선반경" in str(folded), "선별" in str(folded), "비" in str(folded)) == (True, False, False)


def test_guys_that_run_across_the_sheet_are_listed_down_our_columns_by_name(marked, saved):
    guys = [[f"1-{n}", *ROW[1:6], 40 if n == 3 else 45, 19600] for n in range(1, 7)]
    copy = marked(saved(as_workbook({"조서": list(zip(HEAD, *guys, strict=False))}), "schedule.xlsx"))["조서"]
    notes = {row[8].partition(":")[0]: row[7] for row in copy.values if row[8] and ":" in row[8]}
    assert notes == {f"1-{n}호주": "부적합" if n == 3 else "자료 부족" for n in range(1, 7)}
    assert at_fault(copy) == {"D7"}


def test_a_guy_that_is_not_judged_says_so(marked, saved):
    rows = [[*HEAD, "구분"], [*ROW, "신설"], ["1-2", *ROW[1:], "철거"]]
    copy = marked(saved(as_workbook({"조서": rows}), "schedule.xlsx"))["조서"]
    assert "검토에서 제외" in copy["L3"].value


def test_a_value_from_a_type_is_marked_there_and_where_the_type_is_named(cli, marked, tmp_path):
    cli("template", "-o", file := tmp_path / "own.xlsx")
    book = openpyxl.load_workbook(file)
    rods = [cell for row in book["Guy types"] for cell in row if cell.value == "Φ26 rod"]
    for cell in rods:
        cell.value = "Φ24"
    book.save(file)
    copies = marked(file)
    assert at_fault(copies["Guy types"]) & {cell.coordinate for cell in rods}
    named = {copies["Schedule (2)"][name].value for name in at_fault(copies["Schedule (2)"])}
    assert named == {"A"}


def test_the_copy_runs_no_formula_and_keeps_a_comment(marked, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Findings"
    for row in (HEAD, [*ROW[:-1], "=1+1"]):
        book.active.append(row)
    book.active["I2"].data_type, book.active["E2"].comment = "s", Comment("교체 예정", "A")
    book.save(tmp_path / "schedule.xlsx")
    copy = marked(tmp_path / "schedule.xlsx")["Findings (2)"]
    assert (copy["I2"].value, copy["I2"].data_type, copy["E2"].comment.text) == ("=1+1", "s", "교체 예정")


def test_a_stray_cell_far_to_the_right_stays_there_and_the_verdicts_stay_by_the_table(marked, saved):
    copy = marked(saved(as_workbook({"조서": [HEAD, {**dict(enumerate(ROW, 1)), 16384: "메모"}]}), "schedule.xlsx"))[
        "조서"
    ]
    assert (copy["XFD2"].value, copy["J2"].value) == ("메모", "자료 부족")


def test_a_csv_file_is_given_back_too(marked, saved):
    lines = [HEAD, ["1-1", "H-300×300×10×15 9m", *ROW[2:6], 40, 19600, ""]]
    copy = marked(saved("\n".join(",".join(map(str, line)) for line in lines), "schedule.csv"))["CSV"]
    assert (at_fault(copy), copy["J2"].value) == ({"G2"}, "부적합")


def test_a_findings_workbook_is_never_judged_in_place_of_the_schedule(cli, marked, tmp_path):
    marked(EXAMPLES / "schedule-a.xlsx").save(tmp_path / "answered.xlsx")
    for name in ("findings.xlsx", "answered.xlsx"):
        run = cli("check", tmp_path / name)
        assert (run.status, "report" in run.err) == (2, True)


@pytest.mark.parametrize("letter", ["가", "😀"])
def test_a_review_too_long_for_a_cell_is_cut_within_the_limit_and_says_so(cli, saved, tmp_path, letter):
    package = design()
    remarks = [{"about": "note", "text": f"{n} " + letter * 150} for n in range(230)]
    package |= {"format": 2, "project": package["project"] | {"remarks": remarks}}
    assert cli("check", saved(package), "-o", tmp_path / "long.xlsx").status == 3
    said = rows_of(tmp_path / "long.xlsx")[0]["Finding"]
    assert 32_766 <= len(said.encode("utf-16-le")) / 2 <= 32_767
    assert said.endswith("The sheet Remarks has all of it.]")
    assert [row["Remark"] for row in rows_of(tmp_path / "long.xlsx", "Remarks")] == [one["text"] for one in remarks]
