"""Other ways to lay out the same guys."""

import pytest

from tests.schedules import guys_in, workbook

SINGLE = ("rod28", 1, 6.5, 45, (23520,))
V = (("st135", 1, 7, 45, (11760,)), ("st90", 1, 6, 50, (9800,)))
LAID_OUT = {
    "a card with no label before its number, and a column for each leg": [
        ["3.1  12-1호주  (인류, 단지선)"],
        [None, "구분", "적용값", "단위"],
        *(
            [None, *row]
            for row in (["지선 재료", "강봉 Φ28"], ["설치높이", 6.5, "m"], ["각도", 45, "°"], ["장력", 23520, "N"])
        ),
        [],
        ["3.2  12-5호주  (인류, V지선)"],
        [None, "구분", "상단", "하단", "단위"],
        [None, "지선 재료", "St 135", "St 90"],
        *([None, *row] for row in (["설치높이", 7, 6, "m"], ["각도", 45, 50, "°"], ["장력", 11760, 9800, "N"])),
    ],
    "two lines that both use the first column": [
        ["전주번호", "지선 종류", "지선 높이(m)", "경간(m)", "용도"],
        ["키로정", "지선 규격", "지선 각도(°)", "곡선반경(m)", "인류 장력(N)"],
        *(["12-1", "보통", 6.5, 50, "인류"], ["12k000", "R.B Φ28", 45, 800, 23520]),
        *(["12-5", "V형", "7, 6", 50, "인류"], ["12k200", "St135/St90", "45, 50", 800, "11760, 9800"]),
    ],
    "across, with no heading for the numbers": [
        ["항 목", "단위", "12-1", "12-5"],
        ["지선 형식", "-", "단지선", "V지선"],
        *(["상부 재료", "-", "Φ28", "St 135"], ["상부 취부 높이", "m", 6.5, 7], ["상부 각도", "°", 45, 45]),
        *(["상부 장력", "N", 23520, 11760], ["하부 재료", "-", "-", "St 90"], ["하부 취부 높이", "m", "-", 6]),
        *(["하부 각도", "°", "-", 50], ["하부 장력", "N", "-", 9800]),
    ],
    "all in one cell": [
        ["전주번호", "인류장력(N)", None, "지선"],
        [None, "M", "T", None],
        ["12-1", 23520, "-", "단지선 강봉Φ28 (H=6.5m, θ=45°)"],
        ["12-5", 11760, 9800, "V지선 St135/St90 (H=7/6m, θ=45/50°)"],
    ],
    "numbered legs, as a database gives them": [
        ["MAST_ID", "GUY_TYPE", *(f"GUY{n}_{name}" for n in (1, 2) for name in ("MAT", "HT_M", "ANGLE", "LOAD_N"))],
        ["12-1", "SINGLE", "ROD-28", 6.5, 45, 23520, None, 0, 0, 0],
        ["12-3", None, None, 0, 0, 0, None, 0, 0, 0],
        ["12-5", "V", "GSW-135", 7, 45, 11760, "GSW-90", 6, 50, 9800],
    ],
}


@pytest.mark.parametrize("name", LAID_OUT)
def test_the_same_guys_are_read(name):
    assert guys_in(workbook(LAID_OUT[name])) == [("12-1", SINGLE), ("12-5", *V)]


def test_one_row_for_several_poles_of_two_tracks():
    head = [["해당 전주", None, "지선 형상", "지선 재료", "취부 높이(m)", "각도(°)", "장력(N)"], ["상선", "하선"]]
    rows = [["1-1, 1-5", "1-1", "단지선", "Φ28", 6.5, 45, 23520], [None, "2-2", "단지선", "Φ24", 6.5, 45, 9800]]
    found = sorted((pole, leg[0]) for pole, leg in guys_in(workbook([*head, *rows])))
    assert found == [("1-5", "rod28"), ("2-2", "rod24"), ("상선 1-1", "rod28"), ("하선 1-1", "rod28")]


def test_two_guys_on_the_lines_of_one_cell():
    guys = "V지선 St135/St90 H=7/6 θ=45/50°\n단지선 강봉Φ28 H=6.5 θ=45°"
    rows = [["전주번호", "지선", "인류장력(N)"], ["12-5", guys, "11760/9800\n23520"]]
    assert guys_in(workbook(rows)) == [("12-5", *V), ("12-5", SINGLE)]


def test_a_list_of_poles_that_names_its_guys_by_number():
    poles = [
        ["전주번호", "경간(m)", "기초", "지선번호"],
        ["12-1", 50, "F-1", "GY-01"],
        *([f"12-{n}", 50, "F-1"] for n in (2, 3)),
    ]
    guys = [
        ["지선번호", "형상", "재료", "취부높이(m)", "각도(°)", "장력(N)"],
        ["GY-01", "단지선", "Φ28", 6.5, 45, 23520],
    ]
    footings = [["TYPE", "직경(mm)", "깊이(mm)"], ["F-1", 750, 2200]]
    assert guys_in(workbook({"전주": poles, "지선": guys, "기초": footings})) == [("12-1", SINGLE)]


def test_an_old_guy_that_is_removed_does_not_take_the_new_one_with_it():
    head = [["전주번호", "기존 지선", None, "개량 후", None, None, None, None]]
    head += [[None, "규격", "조치", "지선종별", "지선재료", "취부높이(m)", "각도(°)", "장력(N)"]]
    assert guys_in(workbook([*head, ["12-1", "St 55", "철거", "단지선", "Φ28", 6.5, 45, 23520]])) == [("12-1", SINGLE)]


def test_a_pages_heading_and_a_smaller_divider_leave_the_track_as_it_is():
    head, row = ["전주번호", "지선종별", "재료", "취부높이(m)", "각도(°)", "장력(N)"], ["단지선", "Φ28", 6.5, 45, 23520]
    block = [["1-1", *row], ["공사명 : 가람~누리 복선전철 (2/2)"], head, ["1-2", *row], ["[예비]"], ["1-3", *row]]
    poles = [guy[0] for guy in guys_in(workbook([head, ["■ 상선"], *block, ["■ 하선"], *block]))]
    assert poles == [f"{track} 1-{n}" for track in ("상선", "하선") for n in (1, 2, 3)]


def test_a_v_in_the_columns_of_a_first_and_a_second_guy():
    names = ("Type", "Material", "Fixing Ht [m]", "Angle [deg]", "Load [N]")
    head = ["Mast No.", *(f"Guy {n} {name}" for n in (1, 2) for name in names)]
    single = ["Single", "Rod D28", 6.5, 45, 23520]
    rows = [["12-5", "V", "GSW 135sq", 7, 45, 11760, "V", "GSW 90sq", 6, 50, 9800], ["12-6", *single, *single]]
    assert guys_in(workbook([head, *rows])) == [("12-5", *V), ("12-6", SINGLE), ("12-6", SINGLE)]
