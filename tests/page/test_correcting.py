"""Correcting how a workbook is read, by the requests that clicks make."""

import json

import pytest

from kr_validator.page.controls import controls, values_of, with_values
from kr_validator.schedule.layout import Layout
from tests.designs import CASES
from tests.workbooks import as_workbook

HEAD = ["전주번호", "지선 재료", "취부높이(m)", "전주와의 각도(°)", "인류장력(N)"]
SOUND, STEEP = ["1-1", "강봉 Φ30", 7, 45, 11760], ["1-2", "강봉 Φ30", 7, 35, 11760]


@pytest.fixture
def opened(ask, saved):
    return lambda *rows, name="조서.xlsx", **more: ask.take(saved(as_workbook({"S": rows, **more}), name))


def marks(ask, sheet=0):
    return ask("sheet", sheet=sheet, with_cells=False)["marks"]


def verdicts(ask):
    return {one["label"]: one["verdict"] for one in marks(ask)["subjects"]}


def as_read(ask, pole):
    subject = next(one["id"] for one in marks(ask)["subjects"] if one["label"] == pole)
    return {one["where"]: one["text"] for part in ask("guy", subject=subject)["guy"]["read"] for one in part["values"]}


def test_a_workbook_with_no_table_is_read_heading_by_heading(ask, opened):
    overview = opened(["갑", "을", "병", "정", "무(kN)"], [*SOUND[:4], 11.76], [*STEEP[:4], 11.76])["overview"]
    assert (overview["result"], overview["lacksTable"], len(marks(ask)["meanings"])) == (None, True, 5)
    assert "--layout" not in overview["problems"][0]["text"]
    meanings = ("pole.id", "leg.material", "leg.height_m", "leg.angle_deg", "load.tension_n")
    for letter, means in zip("ABCDE", meanings, strict=True):
        ask.correct("column", f"{letter}1", means=means)
    assert (verdicts(ask), as_read(ask, "1-1")["E2"]) == ({"1-1": "missing", "1-2": "fail"}, "11,760 N")


def test_a_force_whose_heading_has_no_unit_is_not_taken_for_newtons(ask, opened):
    opened([*HEAD[:4], "무"], [*SOUND[:4], 1000])
    assert "no unit" in ask.correct("column", "E1", means="load.tension_n")["errors"][0]
    ask.correct("column", "E1", means="load.tension_n", unit="kgf")
    assert as_read(ask, "1-1")["E2"][:4] == "9,80"


def test_a_table_can_be_started_at_any_row(ask, opened):
    opened(["가상 자료"], [], ["갑", "을"], ["1-1", "강봉 Φ24"])
    ask.correct("table", "A3", role="schedule")
    ask.correct("column", "A3", means="pole.id")
    ask.correct("column", "B3", means="leg.material")
    assert as_read(ask, "1-1")["B4"] == "Φ24 rod"


def test_a_column_is_corrected_and_taken_back(ask, opened):
    opened(HEAD, SOUND, STEEP)
    assert [one["area"] for one in marks(ask)["flags"]] == [[2, 3, 2, 3]]
    ask.correct("column", "D1", measured_from="ground")
    assert (verdicts(ask)["1-2"], as_read(ask, "1-2")["D3"]) == ("missing", "55°")
    (confirmed,) = ask("agenda")["agenda"]["confirmed"]
    assert "overrules" in confirmed["why"]
    ask("retract", target=confirmed["target"])
    assert (verdicts(ask)["1-2"], ask("agenda")["agenda"]["confirmed"]) == ("fail", [])


def test_a_text_a_row_a_constant_and_a_sheet_are_corrected(ask, opened):
    opened(["가상 자료"], HEAD, ["1-1", "특수 강봉 갑", *SOUND[2:]], STEEP, T=[HEAD, ["2-1", *STEEP[1:]]])
    assert (
        ask("editor", target={"about": "text", "sheet": 0, "area": [2, 1, 2, 1]})["editor"]["field"] == "leg.material"
    )
    ask.correct("text", "B3", gives={"leg.material": ["Φ26 rod"]})
    assert as_read(ask, "1-1")["B3"] == "Φ26 rod"
    ask.correct("constant", "A1", gives={"pole.height_m": ["9"]})
    assert "pole.height_m" not in [one["field"] for one in ask.report()["asks"]]
    ask.correct("row", "A4", role="superseded")
    assert (list(verdicts(ask)), marks(ask)["asides"][0]["area"][0]) == (["1-1"], 3)
    assert ask.report()["verdict"] == "fail"
    assert ask.correct("sheet", "A1", sheet=1, role="aside")["overview"]["result"]["verdict"] == "open"


def test_a_layout_file_leaves_what_was_confirmed_on_the_page(ask, opened, saved):
    opened(HEAD, SOUND, STEEP)
    ask.correct("column", "E1", unit="kgf")
    ask("make", kind="layout")
    file = saved(ask.file, "layout.json")
    ask("clear")
    opened(HEAD, SOUND, STEEP)
    ask.correct("column", "D1", measured_from="ground")
    ask.correct("column", "E1", unit="daN")
    ask.take(file)
    read = as_read(ask, "1-2")
    assert (read["D3"], read["E3"][:4]) == ("55°", "115,")  # 11,760 kgf, where so many daN are 117,600 N


def test_a_confirmation_outlives_a_revision_that_lacks_its_column(ask, opened):
    opened(HEAD, SOUND, STEEP)
    ask.correct("column", "D1", measured_from="ground")
    opened(*([*row[:3], row[4]] for row in (HEAD, SOUND, STEEP)), name="2.xlsx")
    ask.correct("column", "C1", unit="m")
    opened(HEAD, STEEP, name="3.xlsx")
    assert as_read(ask, "1-2")["D2"] == "55°"


@pytest.mark.parametrize("name", ["poles-across", "cards", "two-line-form", "side-by-side", "type-and-load-codes"])
def test_every_guy_has_its_place_and_every_choice_its_controls(ask, name):
    overview = ask.take(CASES / f"layouts/{name}.xlsx")["overview"]
    guys = {one["id"] for at in range(len(overview["sheets"])) for one in marks(ask, at)["subjects"]}
    assert f"guys: {len(guys)}" in overview["result"]["project"]
    for meaning in marks(ask, overview["opening"])["meanings"]:
        assert ask("editor", target=meaning["target"])["editor"]["quote"] == meaning["heading"]
    ask("make", kind="layout")
    for choice in Layout.model_validate(json.loads(ask.file)).choices():
        for lang in ("ko", "en"):
            assert with_values(choice, json.loads(json.dumps(values_of(choice, lang))), lang) == choice
            assert controls(choice, lang)
