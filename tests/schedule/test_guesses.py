"""What the reader is sure of, what it asks, and what it proposes meanwhile."""

import io

import openpyxl
import pytest
from openpyxl.worksheet.datavalidation import DataValidation

import kr_validator
from kr_validator.audit.submission import layout_of, read_package
from tests.schedules import SOUND, guys_in, report_on, said, table, workbook
from tests.workbooks import confirmed_unread

STEEP = SOUND | {"각도(°)": 35}
LEG = ("rod30", 1, 6.5, 45, (19600,))


def doubts(file):
    return sorted(choices[0].doubt for choices in layout_of(file).questions().values())


def test_a_plain_schedule_passes_with_no_layout():
    assert report_on(workbook(table(SOUND, above=["지 선 조 서", "공사명 : 가상선 전철화"]))).verdict == "pass"


@pytest.mark.parametrize(
    "sheets",
    [
        {"표지": [["교각부 바닥 기초 상세도 참조"]], "조서": table(STEEP)},
        table(STEEP, below=["※ 각 기초는 지면에서 200mm 돌출시킨다."]),
        table(STEEP, below=["※ 각도는 전주와 지선이 이루는 각임."]),
        table(STEEP | {"방위각(°)": 50}),
    ],
)
def test_other_words_turn_no_angle(sheets):
    assert (guys_in(file := workbook(sheets))[0][1][3], doubts(file)) == (35, [])


@pytest.mark.parametrize(
    ("heading", "instead_of", "position"),
    [("지선커버 높이", "취부높이(m)", 2), ("지반 높이", "취부높이(m)", 2), ("허용 각도", "각도(°)", 3)],
)
def test_another_things_height_or_angle_is_not_the_guys(heading, instead_of, position):
    file = workbook(table(SOUND | {instead_of: ..., heading: SOUND[instead_of]}))
    assert guys_in(file)[0][1][position] is None
    assert heading in said(report_on(file), "reading")[0].message


def test_the_old_numbers_name_no_pole():
    assert guys_in(workbook(table({"구 전주번호": "99-1"} | SOUND))) == [("12-1", LEG)]


def test_of_a_types_tension_and_a_calculations_the_greater_counts():
    of_a_type = {
        "형식": "A형",
        "지선종별": "단지선",
        "지선재료": "강봉 Φ30",
        "취부높이(m)": 6.5,
        "각도(°)": 45,
        "장력(t)": 3.4,
    }
    calculation = {"전주번호": "12-1", "TYPE": "A형", "장력(N)": 23520}
    file = workbook(
        {"조서": table({"전주번호": "12-1", "지선형식": "A형"}), "형식": table(of_a_type), "계산서": table(calculation)}
    )
    assert guys_in(file) == [("12-1", ("rod30", 1, 6.5, 45, (3.4 * 9800,)))]
    assert "33,320 N / 23,520 N" in said(report_on(file), "remarks")[0].message
    assert doubts(file) == []


def test_the_source_of_a_drop_down_list_is_no_table_of_types():
    book = openpyxl.load_workbook(
        io.BytesIO(
            workbook(
                {"조서": table(SOUND), "목록": [["지선종별", "재료"], ["단지선", "강봉 Φ24"], ["V지선", "강봉 Φ30"]]}
            ).data
        )
    )
    for column, source in (("D", "A"), ("E", "B")):
        book["조서"].add_data_validation(
            DataValidation("list", formula1=f"목록!${source}$2:${source}$3", sqref=f"{column}2:{column}9")
        )
    book.save(stream := io.BytesIO())
    assert report_on(workbook(stream.getvalue())).verdict == "pass"


def test_words_far_to_the_right_in_a_cell_reach_the_auditor():
    file = workbook(table(SOUND | {"지선재료": "강봉 Φ30" + " " * 300 + "(부식, 교체 필요)"}))
    assert "부식, 교체 필요" in said(report_on(file), "reading")[0].message
    assert "부식, 교체 필요" in said(report_on(file, confirmed_unread(file)), "remarks")[0].message


def test_a_mark_before_a_group_sets_its_columns_aside():
    head, row = table(SOUND)
    book = openpyxl.load_workbook(
        io.BytesIO(workbook([[*head, "# 당초안"], [*[None] * 9, "각도(°)", "장력(kN)"], [*row, 20, 50]]).data)
    )
    book.active.merge_cells("J1:K1")
    book.save(stream := io.BytesIO())
    submission = read_package(file := workbook(stream.getvalue()))
    assert (guys_in(file), doubts(file)) == ([("12-1", LEG)], [])
    assert [x.meaning.text("en") for x in submission.account.sheets[0].columns[-2:]] == ["set aside"] * 2


@pytest.mark.parametrize(("figure", "pull"), [(2.4, 23520), (12, 12000), (2400, 23520), (11760, 11760)])
def test_a_force_with_no_unit_is_a_pull_that_a_wire_could_have(figure, pull):
    file = workbook(table(SOUND | {"인류장력(kN)": ..., "인류장력": figure}))
    assert (guys_in(file)[0][1][4], doubts(file)) == (pytest.approx((pull,)), ["unit"])


@pytest.mark.parametrize("nothing", ["-", "n/a", "없음", 0, None])
def test_a_pole_has_a_guy_only_where_a_guys_cell_says_so(nothing):
    own = {"경간(m)": 50, "기초": "콘크리트", "가동브래킷 취부높이(m)": 6.4}
    unguyed = [dict.fromkeys(SOUND, nothing) | {"전주번호": f"12-{n}", "전주규격": "H-250×250"} | own for n in (2, 3)]
    file = workbook(table(SOUND | own, *unguyed))
    assert (guys_in(file), len(read_package(file).package.poles)) == ([("12-1", LEG)], 3)


def test_a_list_of_every_pole_beside_the_schedule_gives_the_unguyed_ones():
    poles = [{"전주번호": f"12-{n}", "전주종별": "강관주", "경간(m)": 50} for n in (1, 2, 3)]
    package = read_package(workbook({"건식표": table(*poles), "조서": table(SOUND)})).package
    assert [(pole.id, len(pole.guys)) for pole in package.poles] == [("12-1", 1), ("12-2", 0), ("12-3", 0)]


@pytest.mark.parametrize(
    "rows",
    [
        table(SOUND | {"구분": "신설"}, STEEP | {"전주번호": "12-5", "구분": "철거"}),
        table(SOUND, STEEP | {"전주번호": "12-5", "비고": "철거"}),
        [*table(SOUND), ["2. 철거 지선"], table(STEEP | {"전주번호": "12-5"})[1]],
        table(STEEP | {"구분": "철거"}, SOUND | {"전주번호": None, "지선종별": None, "구분": "신설"}),
    ],
)
def test_a_guy_that_is_to_be_removed_is_listed_and_asked_about_but_not_judged(rows):
    report = report_on(file := workbook(rows))
    assert guys_in(file) == [("12-1", LEG)]
    assert "철거" in " ".join(f.message for f in said(report, "reading"))
    assert "철거" in said(report_on(file, confirmed_unread(file)), "remarks")[0].message


@pytest.mark.parametrize(("word", "existing"), [("신설", False), ("기설", True)])
def test_a_new_guy_is_not_an_existing_one(word, existing):
    assert read_package(workbook(table(SOUND | {"지선 구분": word}))).package.poles[0].guys[0].existing is existing


def test_no_decision_and_no_folder_of_rules_closes_a_guess(cli, saved, tmp_path):
    file = saved(workbook(table(SOUND | {"인류장력(kN)": ..., "인류장력": 2})).data, "a.xlsx")
    (guess,) = said(kr_validator.check(file), "reading")
    cli("rules", "--copy-to", rules := tmp_path / "rules")
    (rules / "reading.yaml").unlink()
    assert (guess.verdict, [f.id for f in said(kr_validator.check(file, rules=rules), "reading")]) == (
        "missing",
        [guess.id],
    )
    assert (
        cli(
            "decide",
            file,
            "--finding",
            guess.id,
            "--accept",
            "--by",
            "a",
            "--reason",
            "b",
            "--decisions",
            tmp_path / "d.json",
        ).status
        == 2
    )


@pytest.mark.parametrize("suffix", [".json", ".xlsx", ".csv"])
def test_convert_carries_a_guess(cli, saved, tmp_path, suffix):
    cli(
        "convert",
        saved(workbook(table(SOUND | {"인류장력(kN)": ..., "인류장력": 2})).data, "a.xlsx"),
        "-o",
        out := tmp_path / f"b{suffix}",
    )
    (guess,) = said(kr_validator.check(out), "reading")
    assert "인류장력" in guess.message


@pytest.mark.parametrize(("factor", "is_said"), [(4.0, False), (2.6, True), (8.0, True)])
def test_the_designers_own_factor_is_a_check_on_the_reading(factor, is_said):
    """110,838 × sin 45° / 19,600 is 4.0."""
    assert ("own results differ" in report_on(workbook(table(SOUND | {"안전율": factor}))).to_json()) == is_said


def test_a_total_is_known_on_either_side_of_the_poles_number():
    rows = table({"전주번호": "12-1", "번호": 1} | SOUND, {"전주번호": "1개소", "번호": "합계"})
    assert [pole.id for pole in read_package(workbook(rows)).package.poles] == ["12-1"]


def test_a_title_yields_to_a_column_for_the_projects_name():
    rows = table(SOUND | {"사업명": "가상 사업"}, above=["가상선 전철화 실시설계"])
    assert read_package(workbook(rows)).package.project.name == "가상 사업"


def test_a_level_that_begins_like_a_unit_is_no_pull_for_each_wire():
    head, row = table(SOUND | {"인류장력(kN)": ...})
    file = workbook([[*head, "인류장력(kN)", None], [*[None] * 8, "조가선", "전차선"], [*row, 9.8, 9.8]])
    assert [column.force for column in layout_of(file).tables[0].columns[-2:]] == [None, None]
