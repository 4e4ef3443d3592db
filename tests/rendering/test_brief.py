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
