"""Schedules that could be read in a kinder way. None passes, even when every guess is confirmed unread."""

import io

import openpyxl
import pytest

from tests.schedules import SOUND, report_on, said, table, workbook
from tests.workbooks import confirmed_unread

# At 45° a Φ24 rod holds 70,932 × sin 45° / 2.5 = 20,062 N, of which the wind on the pole takes 2,243 N.
ROD = SOUND | {"지선재료": "강봉 Φ24", "인류장력(kN)": 14.7}
NO_PULL = ROD | {"인류장력(kN)": ...}
NO_ANGLE = ROD | {"각도(°)": ...}
# An St 90 at 45° holds 15,689 N, and an St 135 holds 24,531 N.
V = NO_PULL | {"지선종별": "V지선", "지선재료": "St 90㎟/St 135㎟", "취부높이(m)": "7/6", "각도(°)": "45/49.4"}
EACH_WIRE = {"조가선 장력(kN)": 14.7, "전차선 장력(kN)": 9.8}


def merged(rows, area):
    book = openpyxl.load_workbook(io.BytesIO(workbook(rows).data))
    book.active.merge_cells(area)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


NOT_PASSED = {
    "the contact wire named first": ("strength", table(V | {"인류선종": "전차선/조가선", "장력(kN)": "9.8/14.7"})),
    "the lower leg written first": (
        "strength",
        table(V | EACH_WIRE | {"지선재료": "St 135㎟/St 90㎟", "취부높이(m)": "6/7", "각도(°)": "49.4/45"}),
    ),
    "the lower leg first by its heading": (
        "strength",
        table(V | EACH_WIRE | {"지선재료": ..., "지선재료(하/상)": "St 135㎟/St 90㎟"}),
    ),
    "one wire's pull for two": ("strength", table(NO_PULL | {"인류선종": "전차선+조가선", "장력(kN)": 11.76})),
    "two wires in a heading": ("strength", table(NO_PULL | {"전차선·조가선 장력(kN)": 11.76})),
    "one cell over two wires": ("strength", merged(table(NO_PULL | EACH_WIRE), "I2:J2")),
    "a contact wire with no messenger": ("strength", table(NO_PULL | EACH_WIRE | {"조가선 장력(kN)": None})),
    "another force beside the pull": ("strength", table(ROD | {"기타(kN)": 5.9})),
    "tons by a note, kN by the heading": (
        "strength",
        table(ROD | {"인류장력(kN)": 2.4}, below=["※ 장력 단위는 ton임"]),
    ),
    "a slope, which may be from the ground": ("angle", table(NO_ANGLE | {"경사각(°)": 55})),
    "a legend": (
        "angle",
        {
            "조서": table(NO_ANGLE | {"θ": 55}),
            "범례": [["기호", "설명"], ["θ", "지선과 지면이 이루는 각"], ["h", "높이"]],
        },
    ),
    "a length along the guy": ("angle", table(NO_ANGLE | {"대각거리(m)": 7.9})),
    "a guy too short for its angle": ("angle", table(ROD | {"지선길이(m)": 7.9})),
    "an angle as built": ("angle", table(ROD | {"실측(°)": 35})),
    "a height from the top": (
        "angle",
        table(NO_ANGLE | {"취부높이(m)": ..., "취부위치(주두에서, m)": 2.5, "이격거리(m)": 4.5}),
    ),
    "the angle of the line": ("angle", table(NO_ANGLE | {"선로각도(°)": 50})),
    "a guy that the change leaves as it was": (
        "angle",
        table(
            NO_ANGLE | {"당초 각도(°)": 35, "변경 각도(°)": None},
            NO_ANGLE | {"전주번호": "12-5", "당초 각도(°)": 35, "변경 각도(°)": 45},
        ),
    ),
    "a V's own angle in its remark": (
        "angle",
        table(V | EACH_WIRE | {"각도(°)": ..., "비고": "용지협소 지선 40°"}, above=["설치각도는 45°로 한다."]),
    ),
    "a bolt's name for a rod": ("strength", table(ROD | {"지선재료": "M24"})),
    "a guy that is renewed, not removed": ("angle", table(ROD | {"각도(°)": 35, "시공구분": "철거 후 신설"})),
    "one anchor for two guys": (
        "anchorage",
        merged(table(ROD | {"지선기초": "2.4톤계"}, ROD | {"전주번호": "12-5"}), "H2:H3"),
    ),
}
QUOTED = {
    "지선 수량: 0": table(ROD | {"지선 수량": 0}),
    "지선 유무: 무": table(ROD | {"지선 유무": "무"}),
    "가공지선 인류 5.9kN": table(ROD | {"접지": "가공지선 인류 5.9kN"}),
    "35° 특수지선": table(ROD | {"도면번호": "E-102 (35° 특수지선)"}),
    "용지 밖": table(ROD | {"측점": "12k050 (용지 밖)"}),
    "할증(%): 30": table(ROD | {"할증(%)": 30}),
    "인류(2조)": table(ROD | {"용도": "인류(2조)"}),
    "사유지 침범: ○": table(ROD | {"사유지 침범": "○"}),
    "H=8.0m": table(ROD | {"급전선 지선": "Φ24, H=8.0m, 35°"}),
    "지선장력(kN): 36.4": table(ROD | {"지선장력(kN)": 36.4}),
    "12-5": {"변경": table(ROD), "당초": table(ROD, ROD | {"전주번호": "12-5", "각도(°)": 35})},
}


def test_the_sound_twins_pass():
    for row in (ROD, V | EACH_WIRE | {"지선재료": "St 135㎟/St 90㎟"}):
        assert report_on(workbook(table(row))).verdict == "pass"


@pytest.mark.parametrize("name", NOT_PASSED)
def test_the_check_that_it_bears_on_does_not_pass(name):
    rule, sheets = NOT_PASSED[name]
    file = workbook(sheets)
    assert said(report_on(file), rule)
    assert said(report_on(file, confirmed_unread(file)), rule)


@pytest.mark.parametrize("words", QUOTED)
def test_what_cannot_be_worked_in_is_quoted(words):
    file = workbook(QUOTED[words])
    assert words in said(report_on(file, confirmed_unread(file)), "remarks")[0].message


def test_an_english_column_of_shapes_is_not_taken_for_our_column_of_types():
    row = {"Pole No.": "12-1", "Guy use": "anchor", "Guy type": "single", "Guy material": "Rod Φ24", "Angle (°)": 25}
    assert [f.verdict for f in said(report_on(workbook(table(row))), "angle")] == ["fail"]


def test_a_new_pole_below_a_removed_one_still_needs_its_guy():
    new = dict.fromkeys(ROD, "-") | {"전주번호": "12-1", "전주규격": ROD["전주규격"], "인류장력(kN)": 14.7}
    report = report_on(workbook(table(ROD | {"시공구분": "철거"}, new | {"시공구분": "신설"})))
    assert [f.verdict for f in said(report, "guy-required")] == ["fail"]


def test_two_places_for_one_number_are_quoted():
    file = workbook(table(ROD | {"측점": "12k050"}, ROD | {"측점": "15k950", "취부높이(m)": 7}))
    assert "12k050 / 15k950" in said(report_on(file), "remarks")[0].message
