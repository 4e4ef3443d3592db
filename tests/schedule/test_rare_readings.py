"""Readings that few schedules call for, each on a schedule of its own."""

import openpyxl
import pytest

import kr_validator
from kr_validator.audit.submission import layout_of, read_package
from kr_validator.design import limits
from kr_validator.schedule.layout_file import layout_bytes
from kr_validator.schedule.supplement.answers import Supplement, Whose, exception_of
from kr_validator.schedule.supplement.typed import Typed, with_typed
from tests.designs import CASES, design
from tests.schedules import SOUND, guys_in, report_on, said, table, workbook
from tests.workbooks import confirmed_unread

V = SOUND | {"지선종별": "V지선", "지선재료": "St135", "취부높이(m)": "7/6", "각도(°)": "45/50", "인류장력(kN)": ...}


def only_guy(file, supplement=None):
    return read_package(file, supplement).package.poles[0].guys[0]


def test_a_crossing_at_no_height_is_not_a_crossing_of_unknown_height():
    (crossing,) = only_guy(workbook(table(SOUND | {"횡단 대상": "도로", "횡단높이(m)": 0}))).crossings
    assert (crossing.over, crossing.height_m) == ("road", 0)


@pytest.mark.parametrize(("total", "agrees"), [(23.47, True), (19.73, False)])
def test_a_total_may_have_the_poles_own_wind_in_it(total, agrees):
    """The wind on the pole comes to 300 × 9² / 2 / 6.5 = 1,869 N at the guy, beside 21,600 N of wires."""
    loads = {"인류장력(kN)": ..., "전차선 장력(kN)": 10.8, "조가선 장력(kN)": 10.8, "합계 장력(kN)": total}
    file = workbook(table(SOUND | loads | {"전주 풍압하중(N/m)": 300}))
    assert guys_in(file)[0][1][4] == (10800, 10800)
    assert any("≠" in found.message for found in said(report_on(file), "remarks")) != agrees


def test_of_two_loads_on_a_v_the_one_with_no_wire_is_on_the_leg_that_is_left():
    file = workbook(table(V | {"전차선 장력(kN)": 9.8, "급전선 장력(kN)": 11.76}))
    assert [leg[4] for leg in guys_in(file)[0][1:]] == [(11760,), (9800,)]


def test_what_a_second_table_of_the_same_poles_is_for_is_a_question():
    layout = layout_of(
        workbook({"조서": table(SOUND), "조서2": table(SOUND | {"지선재료": "강봉 Φ24", "각도(°)": 50})})
    )
    assert [(one.basis, one.doubt) for one in layout.tables] == [("sure", ""), ("guess", "second_table")]


def test_a_column_that_was_set_aside_while_it_was_empty_is_read_once_it_is_filled():
    empty, filled = (workbook(table(SOUND | {"각도(°)": angle})) for angle in (None, 25))
    layout = confirmed_unread(empty)
    (before,) = layout.tables
    aside = tuple(x.but(basis="confirmed", means="aside") for x in before.columns if x.heading == "각도(°)")
    assert guys_in(filled, layout.model_copy(update={"tables": (before.but(columns=aside),)}))[0][1][3] == 25


def test_too_many_poles_in_our_own_layout_are_refused_with_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "POLES", 1)
    with pytest.raises(kr_validator.InputError, match="limit of 1 poles"):
        read_package(CASES / "cells/clean-two.xlsx")


def test_a_template_has_sheets_for_the_types_of_poles_and_guys_and_for_those_of_loads_only_in_full(cli, tmp_path):
    def sheets(*options):
        assert cli("template", "-o", tmp_path / "a.xlsx", "--force", *options).status == 0
        return [name for name in openpyxl.load_workbook(tmp_path / "a.xlsx").sheetnames if name.endswith("types")]

    assert (sheets(), sheets("--full")) == (["Pole types", "Guy types"], ["Pole types", "Guy types", "Load types"])


def answered(*typed):
    supplement, refused = with_typed(Supplement(own={Whose("12-3", "g1"): {}}), typed)
    assert not refused
    return supplement


def test_a_guys_own_lead_keeps_the_general_angle_from_it():
    supplement = answered(Typed("leg.angle_deg", "45"), Typed("leg.lead_m", "3", pole="12-3", guy="G1"))
    (leg,) = only_guy(design(angle_deg=None), supplement).legs
    assert (leg.lead_m, leg.angle_deg) == (3, None)


def test_a_supplement_never_replaces_the_designers_own_reason():
    supplement = answered(*(Typed(exception_of(clause, "12-3", "G1").key, "theirs") for clause in ("1(3)", "1(5)")))
    guy = only_guy(design(guy__exceptions={"1(3)": "own"}), supplement)
    assert guy.exceptions == {"1(3)": "own", "1(5)": "theirs"}


@pytest.mark.parametrize(
    "odd", [{"column": ""}, {"gives": {"load.span_before_m": (None, 1)}}], ids=["no column", "half of a pair"]
)
def test_an_odd_confirmed_text_ends_in_a_report(cli, saved, odd):
    layout = layout_of(file := workbook(table(SOUND)))
    (before,) = layout.tables
    texts = tuple(one.but(basis="confirmed", **odd) for one in before.texts if one.column == "용도")
    written = layout_bytes(layout.model_copy(update={"tables": (before.but(texts=texts),)}), ".json", "en")
    run = cli("check", saved(file.data, "a.xlsx"), "--layout", saved(written, "layout.json"))
    assert (len(texts), run.status) == (1, 3), run.err


def test_a_notes_angle_is_not_given_to_a_leg_that_has_a_lead():
    rows = table(SOUND | {"각도(°)": ..., "지선 거리(m)": 4}, SOUND | {"전주번호": "12-2", "각도(°)": ...})
    file = workbook([*rows, [], ["※ 별도 표기가 없는 지선의 각도는 45°로 한다."]])
    legs = [pole.guys[0].legs[0] for pole in read_package(file).package.poles]
    assert [(leg.angle_deg, leg.lead_m) for leg in legs] == [(None, 4), (45, None)]


def test_a_further_load_on_a_pole_with_two_guys_is_asked():
    rows = table(SOUND | {"지선번호": "G1"}, SOUND | {"지선번호": "G2"})
    file = workbook({"조서": rows, "급전선": table({"전주번호": "12-1", "급전선 장력(kN)": 4.9})})
    assert "which_guy" in [choices[0].doubt for choices in layout_of(file).questions().values()]
    assert [leg[4] for _, leg in guys_in(file)] == [(4900, 19600)] * 2


@pytest.mark.parametrize("order", [(-10, -25), (-25, -10)])
def test_of_two_lowest_temperatures_the_colder_counts_and_both_are_quoted(order):
    file = workbook({"조서": table(SOUND), "설계조건": [["최저온도", one, "℃"] for one in order]})
    assert read_package(file).package.conditions.lowest_temperature_c == -25
    assert all(str(one) in said(report_on(file), "remarks")[0].message for one in order)
