"""What the brief says, and on which part of it."""

import re

import pytest

from tests.designs import EXAMPLES, SECTION, design, leg, tension, together
from tests.rendering.test_paper import visible
from tests.workbooks import as_workbook

COVER = {"공사명": "가상선 전철화", "설계자": "가상 설계", "차수": "2차", "문서번호": "감리-14", "수신": "가상 발주처"}


@pytest.fixture
def brief(cli, tmp_path):
    def write(*words, lang="ko"):
        assert cli("check", *words, "--brief", "-o", tmp_path / "brief.html", "--lang", lang, "--force").status != 2
        return (tmp_path / "brief.html").read_text(encoding="utf-8")

    return write


def words_of(fragment):
    return " ".join(visible(re.sub(r"</?span[^>]*>", "", fragment)).split())


def front(page):
    return words_of(page[page.index('<div id="front">') : page.index('<div id="actions"')])


def rows_in(page, name):
    table = re.search(rf'id="{name}".*?</thead>(.*?)</table>', page, re.DOTALL)[1]
    return [words_of("<tr" + row) for row in table.split("<tr")[1:]]


def test_page_one_has_the_cover_what_to_mend_and_the_opinion_and_no_hash(brief, saved):
    details = {**COVER, "검토일": "2026. 3. 31.", "종합의견": "보완 후 재제출 바람", "서명": "책임 감리원:가상인"}
    package = saved(together(design(), design(angle_deg=40), design(angle_deg=40)))
    page = brief(package, *(word for pair in details.items() for word in ("--cover", "=".join(pair))))
    first = front(page)
    assert all(f"{name} {text}" in first for name, text in details.items() if name != "서명")
    assert re.search(
        "책임 감리원 .서명. 가상인.*종합 판정 부적합.*P2호주, P3호주 1.3. 설치 각도 .*45°로 변경 바람", first
    )
    assert ("SHA-256" in first, "SHA-256" in page, "G1" in words_of(page)) == (False, True, False)


def test_what_has_no_room_on_page_one_still_has_its_poles_named_there(brief, saved):
    first = front(brief(saved(together(*(design(angle_deg=44 - n / 2) for n in range(25))))))
    assert "그 밖의" in first
    assert set(re.findall(r"P(\d+)호주", first)) == {str(n) for n in range(1, 26)}


def test_a_guys_one_remedy_is_said_once(brief, saved):
    page = brief(saved(design(angle_deg=40, guy__separate_bands=False)), lang="en")
    one, two = rows_in(page, "failures")
    assert ("from 40° to 45°" in one, "band of its own" in one, two.endswith("As no. 1.")) == (True, True, True)


def test_a_guys_line_shows_what_was_read(brief, saved):
    legs = [leg("st135", 7, 45, count=2), leg("st90", 5.9, 50, [tension(9800, 5.9)])]
    upper, lower = rows_in(brief(saved(design(guy__shape="v", guy__legs=legs))), "guys")
    assert upper.startswith("12-3호주 V지선 St 135㎟ 2 7 m 45° 11,760 N 1.2×1.2×3.2 m")
    assert lower == "St 90㎟ 1 5.9 m 50° 9,800 N"


def test_every_supplied_value_is_printed_and_never_as_the_designers(brief):
    page = brief(EXAMPLES / "schedule-a.xlsx", "--with", EXAMPLES / "supplement.xlsx")
    supplied = "\n".join(rows_in(page, "supplied"))
    assert all(said in supplied for said in ("[Pa] 1,200", "60,000", "40,000", "기초 계수 K 1", "성명 미기재"))
    assert "설계자가 제시" not in page
    page = brief(EXAMPLES / "schedule-a.xlsx", "--basis", "examples")
    assert ("전주 풍압 제외" in front(page), "전주 풍압 0" in "".join(rows_in(page, "supplied"))) == (True, True)


def test_a_confirmed_choice_of_the_layout_is_printed_with_who_made_it(cli, brief, saved, tmp_path):
    rows = [["전주번호", "지선 재료", "전주와의 각도(°)", "인류장력"], ["1-1", "강봉 Φ30", 45, 19600]]
    cli(
        "layout",
        schedule := saved(as_workbook({"조서": rows}), "schedule.xlsx"),
        "-o",
        file := tmp_path / "layout.yaml",
    )
    assert "확인이 필요한 판독" in front(brief(schedule))
    saved(file.read_text(encoding="utf-8").replace("basis: guess,", "basis: confirmed, by: 가상인,"), file.name)
    page = brief(schedule, "--layout", file)
    assert "확인이 필요한 판독" not in front(page)
    assert re.fullmatch(r"조서!D1 인류장력 전선 장력.*N.* 가상인", "".join(rows_in(page, "confirmed")))


def test_decided_reviews_count_as_decided_and_like_decisions_are_one_row(cli, brief, saved, tmp_path):
    package = saved(together(*[design(angle_deg=40, guy__exceptions={"1(3)": "narrow"})] * 3))
    decisions = ("--decisions", tmp_path / "decisions.json")
    cli("decide", package, *decisions, "--rule", "angle", "--accept", "--by", "A", "--reason", "seen on site")
    page = brief(package, *decisions)
    assert re.search(r"부적합 자료 부족 검토 필요 수용 적합 .* 합계 0 0 0 3 ", front(page))
    (row,) = rows_in(page, "decisions")
    assert re.fullmatch(r"P1호주, P2호주, P3호주 1\(3\) 설치 각도 설치 각도 40°가 .*seen on site", row)


def test_a_failure_has_its_working(brief):
    assert "2.5 × 25,255.71 / sin 45° = 89,292 N > 70,932 N" in "".join(rows_in(brief(SECTION), "failures"))


def noted(package, text, **remark):
    remarks = [{"about": "note", "text": text} | remark]
    return package | {"format": 2, "project": package["project"] | {"remarks": remarks}}


@pytest.mark.parametrize(
    ("note", "asked", "to_confirm"),
    [
        ("지선밴드는 인류밴드와 분리한다. 횡단 개소 없음.", "지반 상태", ["횡단 개소, 밴드 분리"]),
        ("일부 지선밴드는 인류밴드와 분리한다.", "지반 상태, 횡단 개소, 밴드 분리", []),
    ],
)
def test_the_designer_is_not_asked_for_what_a_note_says(brief, saved, note, asked, to_confirm):
    first = front(brief(saved(noted(design(guy__separate_bands=None, guy__crossings=None, site__ground=None), note))))
    (supply,) = re.findall(r"자료 보완 요청 (.*?) 제출 바람", first)
    confirm = re.findall(r"주기 내용 확인 (.*?)[은는] 조서의", first)
    assert [set(x.split(", ")) for x in (supply, *confirm)] == [set(x.split(", ")) for x in (asked, *to_confirm)]
    assert "판정 보류" in first


def test_a_bound_that_several_values_share_is_said_once(brief, saved):
    k, f, s0 = rows_in(brief(saved(design(anchor__k=None, anchor__f=None, anchor__s0=None)), lang="en"), "asks")
    assert ("K·f·S₀ is at least" in k, f.endswith("As above."), s0.endswith("As above.")) == (True, True, True)


def test_what_is_true_of_every_guy_names_no_pole_and_of_all_but_one_names_each(brief, saved):
    calm = [design(pole__wind_n_per_m=0)] * 13
    (every,), (some,) = (rows_in(brief(saved(together(*guys))), "reviews") for guys in (calm, [*calm, design()]))
    assert [("전체 지선" in row, "P13호주" in row) for row in (every, some)] == [(True, False), (False, True)]


def test_a_decision_on_every_guy_names_no_pole(cli, brief, saved, tmp_path):
    words = (saved(together(*[design(pole__wind_n_per_m=0)] * 13)), "--decisions", tmp_path / "decisions.json")
    cli("decide", *words, "--rule", "design-load", "--accept", "--by", "A", "--reason", "as the examples")
    (row,) = rows_in(brief(*words), "decisions")
    assert row.startswith("전체 지선 해설 2.2")


def test_a_guy_that_fails_with_no_wind_is_not_said_to_have_no_bound(brief, saved):
    guys = (design(material=rod, load__tension_n=23520, pole__wind_n_per_m=None) for rod in ("rod24", "rod30"))
    weak, sound = rows_in(brief(saved(together(*guys))), "borne")  # 2.5 × 23,520 / sin 45° > 70,932
    assert ("부적합" in weak, "부적합" in sound) == (True, False)


def test_a_repeated_remark_says_that_its_cell_is_the_first(brief, saved):
    package = together(design(), design())
    pages = (brief(saved(noted(package, "배수로", poles=poles, cell="S!P5"))) for poles in (["P1"], ["P1", "P2"]))
    assert ["처음 나온 셀" in page for page in pages] == [False, True]
