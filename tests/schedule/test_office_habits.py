"""Habits of design offices that change what a cell means, each on a schedule of its own."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

from kr_validator.audit.submission import layout_of, read_package, read_supplement
from kr_validator.schedule.corrections import with_answered, with_confirmed
from kr_validator.schedule.layout import RowChoice
from tests.schedules import SOUND, SUPPLEMENT, guys_in, report_on, said, table, workbook
from tests.workbooks import as_workbook, confirmed_unread

ROD30 = ("rod30", 1, 6.5, 45, (19600,))


def doubts_in(file):
    return [choices[0].doubt for choices in layout_of(file).questions().values()]


def opened(rows):
    return openpyxl.load_workbook(io.BytesIO(as_workbook({"조서": rows})))


def saved(book):
    book.save(stream := io.BytesIO())
    return workbook(stream.getvalue())


def with_a_struck_row(*materials):
    book = opened(table(*(SOUND | {"전주번호": f"12-{n}", "지선재료": one} for n, one in enumerate(materials, 1))))
    for cell in book.active[3]:
        cell.font = Font(strike=True)
    return saved(book)


def test_a_ditto_below_a_struck_row_repeats_that_row_and_is_asked():
    file = with_a_struck_row("강봉 Φ30", "강봉 Φ24", "〃", "〃", "강봉 Φ28", "〃")
    assert [leg[0] for _, leg in guys_in(file)] == ["rod30", "rod24", "rod24", "rod28", "rod28"]
    layout = layout_of(file)
    (key,) = (key for key, choices in layout.questions().items() if choices[0].doubt == "ditto_struck")
    corrected = with_answered(layout, key, "", "reading=above")
    assert [leg[0] for _, leg in guys_in(file, corrected)] == ["rod30", "rod30", "rod30", "rod28", "rod28"]


@pytest.mark.parametrize("struck", ["강봉 Φ30", "〃"])
def test_a_ditto_that_means_the_same_either_way_is_not_asked(struck):
    assert doubts_in(with_a_struck_row("강봉 Φ30", struck, "〃")) == ["dropped"]


def test_a_line_and_its_tracks_may_have_a_column_each():
    def ids(*places):
        return [pole for pole, _ in guys_in(workbook(table(*({"노선": a, "선별": b} | SOUND for a, b in places))))]

    assert ids(("가람선", "상"), ("가람선", "하")) == ["상선 12-1", "하선 12-1"]
    assert len(set(ids(("가람선", "상"), ("가람선", "하"), ("나루선", "하")))) == 3


def test_a_caption_of_several_cells_on_each_page_is_no_pole():
    head, first, second = table(SOUND, SOUND | {"전주번호": "12-2"})
    pages = [["가람선 가람~나루간", None, None, "(단위 : m)", f"({n}/2)"] for n in (1, 2)]
    file = workbook([pages[0], head, first, pages[1], head, second])
    assert [pole.id for pole in read_package(file).package.poles] == ["12-1", "12-2"]


def test_the_guy_that_is_there_counts_only_where_no_new_one_is_given():
    file = workbook(
        [
            ["전주번호", "인류장력(kN)", "기설 지선", None, None, None, "신설 지선"],
            [None, None, "규격", "높이(m)", "각도", "조치", "규격", "높이(m)", "각도"],
            ["12-1", 19.6, "St90", 7, 60, "철거", "강봉 Φ30", 6.5, 45],
            ["12-2", 19.6, "St90", 7, 60, "존치"],
            ["12-3", 19.6, "St90", 7, 60, "철거"],
        ]
    )
    assert guys_in(file) == [("12-1", ROD30), ("12-2", ("st90", 1, 7, 60, (19600,)))]


@pytest.mark.parametrize(
    ("heading", "last", "pulls"),
    [
        ("검토용 외력(kN)", 19.6, (9800, 9800)),
        ("부가 외력(kN)", 15, (9800, 9800, 15000)),
        ("기타 장력(kN)", 19.6, (9800, 9800, 19600)),
    ],
)
def test_a_force_that_is_the_sum_of_the_others_in_every_row_is_no_further_load(heading, last, pulls):
    row = SOUND | {"인류장력(kN)": ..., "전차선 장력(kN)": 9.8, "조가선 장력(kN)": 9.8, heading: last}
    file = workbook(table(*(row | {"전주번호": f"12-{n}"} for n in (1, 2, 3))))
    assert {leg[4] for _, leg in guys_in(file)} == {pulls}
    assert doubts_in(file) == ["force"]


@pytest.mark.parametrize("heading", ["설계 수평력(kN)", "할증 후 값(kN)"])
def test_a_column_in_a_unit_of_force_is_a_load_whatever_its_words(heading):
    assert guys_in(workbook(table(SOUND | {"인류장력(kN)": ..., heading: 19.6}))) == [("12-1", ROD30)]


def test_guys_across_a_sheet_may_have_symbols_and_units_beside_their_labels():
    file = workbook(
        [
            ["전주번호", "기호", "단위", "12-1", "12-2"],
            ["지선형상", None, None, "단지선", "V지선"],
            ["지선재료", None, None, "강봉 Φ30", "St90"],
            ["설치높이", "h", "m", 6.5, 7],
            ["각도", "θ", "°", 45, 40],
            ["수평외력", "T1", "kN", 19.6, 11.76],
            ["하단 설치높이", "h2", "m", "-", 6],
            ["하단 각도", "θ2", "°", "-", 44],
            ["하단 수평외력", "T2", "kN", "-", 9.8],
        ]
    )
    assert guys_in(file) == [("12-1", ROD30), ("12-2", ("st90", 1, 7, 40, (11760,)), ("st90", 1, 6, 44, (9800,)))]


def test_a_row_of_the_poles_kinds_does_not_start_another_table_across():
    rows = table(SOUND, SOUND | {"전주번호": "12-2"})
    across = [list(one) for one in zip(*rows, strict=True)]
    across[0][0], across[1] = "항목", ["전주", "강관 267.4", "강관 318.5"]
    assert guys_in(workbook(across)) == [("12-1", ROD30), ("12-2", ROD30)]


def test_a_column_that_may_be_a_track_does_not_join_the_sheets_of_two_tracks():
    rows = table(SOUND | {"선로 형태": "직선"})
    assert len(read_package(workbook({"상선": rows, "하선": rows})).package.poles) == 2


def test_sheets_that_only_have_numbers_are_no_tracks():
    loads = table({"전주번호": "12-1", "급전선 장력(kN)": 9.8})
    file = workbook({"Sheet1": table(SOUND), "Sheet2": loads})
    assert [(pole, leg[4]) for pole, leg in guys_in(file)] == [("12-1", (9800, 19600))]


def test_a_column_that_tells_repeated_numbers_apart_is_proposed_as_their_track():
    rows = [{"UPDN_CD": side, "전주번호": f"12-{n}"} for side in (1, 2) for n in range(2, 8)]
    file = workbook(table({"UPDN_CD": 1} | SOUND, {"UPDN_CD": 2} | SOUND, *rows))
    assert guys_in(file) == [("1 12-1", ROD30), ("2 12-1", ROD30)]
    assert "unknown_column" in doubts_in(file)


@pytest.mark.parametrize(
    ("cells", "leg"),
    [
        ({"지선재료": "SS400 환봉 30mm"}, ROD30),
        ({"지선재료": "강봉 %%c30"}, ROD30),
        ({"가공 지선": "St55"}, ROD30),
        ({"인류장력(kN)": "흐름방지(2t)"}, ROD30),
        ({"각도(°)": ..., "Stay inclination to horizontal [deg]": 55}, ("rod30", 1, 6.5, 35, (19600,))),
        ({"취부높이(m)": None, "비고": "과선교 하부, 취부높이 6.2m 적용"}, ("rod30", 1, 6.2, 45, (19600,))),
        ({"지선 인장력(kN)": 27.7}, ROD30),
        ({"적용 지선재 항장력(kN)": 110.838}, ROD30),
        ({"용도": "급전선 인류", "인류장력(kN)": ..., "T (kN)": 19.6}, ROD30),
        ({"지선에 작용하는 장력(kN)": 27.7}, ROD30),
    ],
)
def test_the_trades_ways_of_writing(cells, leg):
    assert guys_in(workbook(table(SOUND | cells))) == [("12-1", leg)]


def test_a_whole_v_in_one_cell():
    row = {"전주번호": "12-1", "지선": "V형 St90\n상 H6.6 45°\n하 H5.5 50°", "인류장력(kN)": "11.76/9.8"}
    assert guys_in(workbook(table(row))) == [("12-1", ("st90", 1, 6.6, 45, (11760,)), ("st90", 1, 5.5, 50, (9800,)))]


def test_of_a_designed_and_a_measured_angle_the_smaller_counts():
    head = ["전주번호", "지선재료", "취부높이(m)", "인류장력(kN)", "전주와의 각"]
    book = opened([head, [None, None, None, None, "설계", "실측"], ["12-1", "강봉 Φ30", 6.5, 19.6, 45, 37]])
    for cells in ("A1:A2", "E1:F1"):
        book.active.merge_cells(cells)
    assert guys_in(saved(book)) == [("12-1", ("rod30", 1, 6.5, 37, (19600,)))]


def test_a_change_that_only_says_that_nothing_changes_leaves_the_guy_to_be_judged():
    changed = {"전주번호": "12-1", "구분": "변경", "지선재료": "당초와 같음", "수량": 1}
    assert guys_in(workbook(table({"구분": "당초"} | SOUND, changed)))[0] == ("12-1", ROD30)


def test_a_mark_may_stand_under_the_name_of_a_type_or_under_a_pull():
    marks = [
        ["전주번호", "지선(개소)", None, "인류장치(조)"],
        [None, "G-1", "G-2", "합성전차선 2톤", "보호선 0.7톤"],
        ["12-1", 1, None, 1],
        ["12-2"],
        ["12-3", None, 1, None, 1],
    ]
    types = [["TYPE", "형상", "재료", "취부높이(m)", "각도(°)"], ["G-1", "단지선", "강봉 Φ30", 6.5, 45]]
    file = workbook({"수량": marks, "표준": [*types, ["G-2", "단지선", "강봉 Φ24", 6, 40]]})
    assert guys_in(file) == [("12-1", ROD30), ("12-3", ("rod24", 1, 6, 40, (6860,)))]


def test_a_card_with_a_column_for_each_leg_is_one_guy():
    rows = [["항목", "단위", "상부", "하부"], ["지선 재료", None, "St135", "St90"], ["설치 높이", "m", 7, 6]]
    rows += [["설치 각도", "°", 42, 46], ["인류장력", "N", 11760, 9800]]
    file = workbook([["5.1 27-8호 (고정인류, V지선)"], *rows])
    assert guys_in(file) == [("27-8", ("st135", 1, 7, 42, (11760,)), ("st90", 1, 6, 46, (9800,)))]


def test_a_second_table_of_poles_in_unknown_words_is_a_question():
    other = [["기둥", "줄감", "벌림", "매단곳", "당김"], ["9-1", "St55", 20, 7, 3000]]
    assert doubts_in(workbook({"조서": table(SOUND), "자료": other})) == ["unused_table"]


def test_a_row_that_is_confirmed_as_a_load_is_of_the_pole_above_whatever_word_it_starts_with():
    file = workbook(table(SOUND, {"전주번호": "덧하중", "용도": "인류", "인류장력(kN)": 9.8}))
    layout = layout_of(file)
    row = RowChoice(basis="confirmed", text="덧하중 인류 9.8", role="load")
    corrected = layout.model_copy(update={"tables": (layout.tables[0].but(rows=(row,)),)})
    assert [(pole, leg[4]) for pole, leg in guys_in(file, corrected)] == [("12-1", (9800, 19600))]


def test_what_the_whole_project_lacks_is_not_placed_at_its_first_pole():
    locate = read_package(workbook(table(SOUND))).design.locate
    assert locate("/project/electrified") is None
    assert "2" in locate("/poles/0").text("en")


def test_a_column_of_directions_is_the_track_whatever_its_heading():
    file = workbook(table({"운행": "상선"} | SOUND, {"운행": "하선"} | SOUND))
    assert guys_in(file) == [("상선 12-1", ROD30), ("하선 12-1", ROD30)]


def test_the_guys_of_a_poles_two_sides_are_two_guys():
    lower = ["자재", "높이(m)", "각도", "하중(kN)"]
    head = [["전주번호", "지선(시점측)", None, None, None, "지선(종점측)"], [None, *lower, *lower]]
    file = workbook([*head, ["12-1", "강봉 Φ30", 6.5, 45, 19.6, "강봉 Φ24", 8, 40, 9.8]])
    assert guys_in(file) == [("12-1", ROD30), ("12-1", ("rod24", 1, 8, 40, (9800,)))]


def test_each_leg_of_a_v_may_have_a_number_of_its_own():
    leg = SOUND | {"지선종별": "V지선", "지선재료": "St90", "인류장력(kN)": 9.8}
    file = workbook(table({"지선번호": "GY-1a"} | leg, {"지선번호": "GY-1b"} | leg | {"취부높이(m)": 5.5}))
    assert guys_in(file) == [("12-1", ("st90", 1, 6.5, 45, (9800,)), ("st90", 1, 5.5, 45, (9800,)))]
    assert doubts_in(file) == ["one_or_two"]


def test_a_pole_whose_guy_is_answered_with_n_has_none():
    file = workbook(table(SOUND | {"지선유무": "Y"}, {"전주번호": "12-2", "지선유무": "N"}))
    assert guys_in(file) == [("12-1", ROD30)]


def test_a_box_for_signatures_on_a_later_page_adds_nothing_to_the_guy_above():
    head, first, second = table(SOUND, SOUND | {"전주번호": "12-2"})
    caption = ["지선 조서", *[None] * 5, "결재", "설계", "심사"]
    book = opened([caption, [], head, first, caption, [], head, second])
    for cells in ("G1:G2", "G5:G6"):
        book.active.merge_cells(cells)
    assert guys_in(saved(book)) == [("12-1", ROD30), ("12-2", ROD30)]


def test_each_legs_load_may_be_a_code_from_another_table():
    cases = [["하중조건", "수평하중(N)"], ["L1", 11760], ["L2", 9800]]
    row = {"전주번호": "12-1", "지선종별": "V지선", "지선재료": "St90", "취부높이(m)": "7/6", "각도(°)": "45/50"}
    file = workbook({"조건": cases, "조서": table(row | {"위쪽 하중조건": "L1", "아래쪽 하중조건": "L2"})})
    assert [leg[4] for leg in guys_in(file)[0][1:]] == [(11760,), (9800,)]


def test_a_form_may_name_its_pole_in_the_middle_of_a_row():
    rows = [
        ["사업명", "가람선 전철화", "대상 전주", "12-1", "선로 구분", "하선"],
        ["지선 형상", "단지선", "지선 재료", "강봉 Φ30"],
    ]
    rows += [["취부높이(m)", 6.5, "각도(°)", 45], ["인류장력(kN)", 19.6]]
    assert guys_in(workbook(rows)) == [("12-1", ROD30)]


def test_cards_may_stand_side_by_side_with_a_label_and_its_value_in_one_cell():
    def card(number, pole, material, angle):
        lines = [
            f"① 지선재료 : {material}",
            "② 취부높이 H = 6.5[m]",
            f"③ 각도 θ = {angle}[°]",
            "④ 인류장력 T = 19,600[N]",
        ]
        return [f"[{number}] 전주 {pole}", *lines]

    rows = zip(card(1, "12-1", "강봉 Φ30", 45), [None] * 5, card(2, "12-2", "강봉 Φ24", 30), strict=True)
    assert guys_in(workbook([list(row) for row in rows])) == [
        ("12-1", ROD30),
        ("12-2", ("rod24", 1, 6.5, 30, (19600,))),
    ]


def test_a_change_that_says_as_on_the_left_keeps_the_former_value():
    head = [
        ["전주번호", "인류장력(kN)", "당초", None, None, "변경"],
        [None, None, *["규격", "취부높이(m)", "각도(°)"] * 2],
    ]
    rows = [
        ["12-1", 19.6, "강봉 Φ30", 6.5, 45, "좌동", "좌동", "좌동"],
        ["12-2", 19.6, "St90", 6.5, 50, "강봉 Φ30", 6.5, 45],
    ]
    assert guys_in(workbook([*head, *rows])) == [("12-1", ROD30), ("12-2", ROD30)]


def test_a_legs_number_may_stand_anywhere_in_its_heading():
    row = {"전주번호": "12-1", "지선종별": "V지선", "지선재료": "St90", "각도(°)": "45/50", "인류장력(kN)": "9.8/9.8"}
    file = workbook(table(row | {"Guy Ht-1 취부높이 (m)": 7, "Guy Ht-2 취부높이 (m)": 6}))
    assert [leg[2] for leg in guys_in(file)[0][1:]] == [7, 6]


SOUND_PULL = SOUND | {"인류장력(kN)": ...}
DASHED = dict.fromkeys(("지선종별", "지선재료", "취부높이(m)", "각도(°)", "지선기초"), "-")


def two_levels(row, *groups):
    """Each group is a heading, the headings under it and their cells."""
    head, cells = table(row)
    upper = [*head, *(one for name, lower, _ in groups for one in (name, *[None] * (len(lower) - 1)))]
    lower = [*[None] * len(head), *(one for _, lower, _ in groups for one in lower)]
    book = opened([upper, lower, [*cells, *(one for _, _, own in groups for one in own)]])
    book.active.merge_cells("A1:A2")
    return saved(book)


@pytest.mark.parametrize(
    ("file", "pulls"),
    [
        (lambda: workbook(table(SOUND, {"전주번호": "〃", "인류장력(kN)": "〃"})), (19600, 19600)),
        (lambda: two_levels(SOUND_PULL, ("인류장력(톤)", [1, 2, 4], [None, None, 1])), (39200,)),
        (lambda: two_levels(SOUND_PULL, ("인류장력(kN)", ["상선", "하선"], [9.8, 9.8])), (9800, 9800)),
        (lambda: workbook(table(SOUND_PULL | {"장력 합계(kN)": 19.6, "풍압하중(kN)": 2})), (2000, 19600)),
        (lambda: workbook(table(SOUND_PULL | {"풍압하중(kN)": 2, "장력 합계(kN)": 19.6})), (19600,)),
        (lambda: workbook([[*row, row[-1]] for row in table(SOUND)]), (19600, 19600)),
        (
            lambda: workbook(
                {"조서": table(SOUND_PULL)}
                | {wire: table({"전주번호": "12-1", "장력(kN)": 9.8}) for wire in ("전차선", "조가선")}
            ),
            (9800, 9800),
        ),
    ],
)
def test_no_load_is_lost_for_looking_like_another(file, pulls):
    assert [leg[4] for _, leg in guys_in(file())] == [pulls]


@pytest.mark.parametrize("number", ["12-1", None])
def test_a_row_that_may_be_an_unguyed_pole_is_asked_and_quoted(number):
    file = workbook(table(SOUND, SOUND | DASHED | {"전주번호": number, "인류장력(kN)": 4.9}))
    assert doubts_in(file) == ["one_or_two"]
    (remarks,) = said(report_on(file, confirmed_unread(file)), "remarks")
    assert "4.9" in remarks.message


def test_a_dash_among_marks_is_not_left_for_a_general_answer():
    file = workbook(table(SOUND | {"용지 내": "-"}, SOUND | {"전주번호": "12-2", "용지 내": "○"}))
    poles = read_package(file, read_supplement(SUPPLEMENT)).package.poles
    assert [pole.guys[0].site.in_right_of_way for pole in poles] == [False, True]
    assert doubts_in(file) == ["dash"]


def marked(heading, *marks):
    rows = zip(("12-0", "12-1", "12-5"), marks, strict=False)  # the poles that the supplement answers for
    return workbook(table(*(SOUND | {"전주번호": pole, heading: mark} for pole, mark in rows)))


def in_the_land(file, layout=None):
    poles = read_package(file, read_supplement(SUPPLEMENT), layout).package.poles
    return [pole.guys[0].site.in_right_of_way for pole in poles]


def test_an_empty_cell_among_marks_is_not_left_for_a_general_answer():
    file = marked("용지 내", "○", "〃", None)
    assert doubts_in(file) == ["unmarked"]
    assert in_the_land(file) == [True, True, False]
    layout = confirmed_unread(file)
    says_nothing = with_confirmed(layout, 0, layout.tables[0].cases[0].but(reading="not_given"))
    assert in_the_land(file, says_nothing) == [True, True, True]
    assert [report_on(file, one).verdict == "pass" for one in (layout, says_nothing)] == [False, True]


@pytest.mark.parametrize(
    ("heading", "marks"), [("용지 내", ("○", "○")), ("용지 내", ("○", "×", None)), ("고가", ("○", None))]
)
def test_an_empty_cell_is_not_asked_beside_a_no_or_a_mark_against_the_design(heading, marks):
    assert "unmarked" not in doubts_in(marked(heading, *marks))


def test_an_empty_cell_among_marks_of_a_cover_is_no_cover_and_needs_no_question():
    file = marked("야광 보호커버", "○", None)
    assert doubts_in(file) == []
    assert [pole.guys[0].site.luminous_cover for pole in read_package(file).package.poles] == [True, False]


def test_a_messenger_that_only_the_conditions_have_leaves_the_load_unknown():
    conditions = [["전차선 장력", 11.76, "kN"], ["조가선 장력", 11.76, "kN"]]
    file = workbook({"조서": table(SOUND_PULL | {"전차선 장력(kN)": 11.76}), "설계조건": conditions})
    assert [one.verdict for one in said(report_on(file, confirmed_unread(file)), "strength")] == ["missing"]


@pytest.mark.parametrize(
    ("file", "word"),
    [
        (lambda: workbook({"용지외 지선": table(SOUND)}), "용지외"),
        (lambda: two_levels(SOUND, ("수량", ["신설", "철거"], ["-", 1])), "철거"),
    ],
)
def test_what_a_sheets_name_or_a_mark_says_against_a_guy_is_quoted(file, word):
    (remarks,) = said(report_on(file(), confirmed_unread(file())), "remarks")
    assert word in remarks.message


def test_a_former_guy_that_is_removed_is_no_guy():
    columns = ["지선재료", "각도(°)"]
    rows = [
        ["전주번호", "기설 지선", None, "지선 조치", "신설 지선", None],
        [None, *columns, None, *columns],
        ["12-1", "St90", 45, "교체", "강봉 Φ30", 45],
        ["12-2", "St90", 45, "철거", None, None],
        ["12-3", "St90", 45, "존치", None, None],
        ["12-4"],
        ["12-5"],
    ]
    book = opened(rows)
    for cells in ("A1:A2", "B1:C1", "D1:D2", "E1:F1"):
        book.active.merge_cells(cells)
    book.active["B4"].font = book.active["C4"].font = Font(strike=True)
    assert [pole for pole, *_ in guys_in(saved(book))] == ["12-1", "12-3"]


def hidden_between(material):
    book = opened(
        table(SOUND | {"지선재료": material}, SOUND | {"전주번호": "12-2"}, SOUND | DITTO, SOUND | DITTO_AGAIN)
    )
    book.active.row_dimensions[3].hidden = True
    return saved(book)


def changed_by_a_ditto(material):
    head, *rows = table(SOUND, SOUND | {"전주번호": "12-2", "지선재료": "〃"})
    head[head.index("지선재료")] = "변경 지선재료"
    return workbook([["당초 지선재료", *head], ["강봉 Φ30", *rows[0]], [material, *rows[1]]])


DITTO, DITTO_AGAIN = ({"전주번호": number, "지선재료": "〃"} for number in ("12-3", "12-4"))


@pytest.mark.parametrize(
    ("file", "doubt", "materials"),
    [
        (hidden_between, "ditto_hidden", {"above": [24, 30, 30, 30], "seen": [24, 30, 24, 24]}),
        (changed_by_a_ditto, "ditto_former", {"former": [30, 24], "above": [30, 30]}),
    ],
)
def test_a_ditto_that_may_stand_for_either_of_two_cells_is_asked_and_quoted(file, doubt, materials):
    assert doubt not in doubts_in(file("강봉 Φ30"))
    file = file("강봉 Φ24")
    assert doubt in doubts_in(file)
    layout = confirmed_unread(file)
    assert "Φ24" in said(report_on(file, layout), "remarks")[0].message
    for reading, sizes in materials.items():
        chosen = with_confirmed(layout, 0, layout.tables[0].cases[0].but(reading=reading))
        assert [leg[0] for _, leg in guys_in(file, chosen)] == [f"rod{size}" for size in sizes]


def across_with_a_ditto(material):
    rows = [["항 목", "12-1", "12-5"], ["지선 형식", "V지선", "V지선"]]
    for leg, second, height in (("상부", material, 7), ("하부", "〃", 6)):
        rows += [[f"{leg} 재료", "St 135", second], [f"{leg} 취부 높이(m)", height, height]]
        rows += [[f"{leg} 각도(°)", 45, 45], [f"{leg} 장력(N)", 11760, 11760]]
    return workbook(rows)


def two_lines_with_a_ditto(material):
    rows = [["전주번호", "상부 재료", "상부 취부 높이(m)", "상부 각도(°)", "상부 장력(N)"]]
    rows += [["지선 형식", "하부 재료", "하부 취부 높이(m)", "하부 각도(°)", "하부 장력(N)"]]
    for pole, upper, lower in (("12-1", "St 135", "St 135"), ("12-5", material, "〃")):
        rows += [[pole, upper, 7, 45, 11760], ["V지선", lower, 6, 45, 11760]]
    return workbook(rows)


@pytest.mark.parametrize("made", [across_with_a_ditto, two_lines_with_a_ditto])
def test_a_ditto_under_a_like_value_of_its_own_pole_is_asked_and_quoted(made):
    assert "ditto_turned" not in doubts_in(made("St 135"))
    file = made("St 55")
    assert "ditto_turned" in doubts_in(file)
    layout = confirmed_unread(file)
    assert "St 55" in said(report_on(file, layout), "remarks")[0].message
    (case,) = layout.tables[0].cases
    for reading, lower in (("above", "st135"), ("over", "st55")):
        _, *legs = guys_in(file, with_confirmed(layout, 0, case.but(reading=reading)))[1]
        assert [leg[0] for leg in legs] == ["st55", lower]


@pytest.mark.parametrize(
    ("totals", "is_quoted"), [((19.6, 19.6, 39.2), False), ((1, 1, 2), False), ((19.6, 29.4, 49), True)]
)
def test_a_row_of_totals_that_has_more_than_its_loads_is_quoted(totals, is_quoted):
    head, first, second = table(SOUND, SOUND | {"전주번호": "12-2"})
    sums = [[total if x == "인류장력(kN)" else None for x in head[1:]] for total in totals]
    file = workbook([head, first, ["소계", *sums[0]], second, ["소계", *sums[1]], ["합계", *sums[2]]])
    assert [("29.4" in one.message) for one in said(report_on(file), "remarks")] == [True] * is_quoted


@pytest.mark.parametrize(("system", "count"), [("심플커티너리", 0), ("심플커티너리 2조", 1), ("트윈 심플", 1)])
def test_a_doubled_catenary_is_quoted_from_a_column_that_is_set_aside(system, count):
    assert len(said(report_on(workbook(table(SOUND | {"가선방식": system}))), "remarks")) == count
