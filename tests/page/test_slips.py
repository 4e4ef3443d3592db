"""What people do by the way: a second file, a double click, a reload. None of it may lose or invent anything."""

import json
import unicodedata
from copy import deepcopy

from tests.designs import EXAMPLES, design
from tests.workbooks import write_in

A = EXAMPLES / "schedule-a.xlsx"
ON_A_STRUCTURE = {"guy__anchor": {"type": "structure"}}
PRESSURE = "[data-question^='pole.pressure_pa'] input"


def records(auditor):
    return [
        (one["finding"], one["decision"]) for one in json.loads(auditor.save("decisions").read_bytes())["decisions"]
    ]


def test_a_guy_that_is_unticked_stays_so_while_another_review_is_decided(auditor, saved):
    package = design(**ON_A_STRUCTURE)
    excused = design(angle_deg=40, pole__id="12-5", guy__exceptions={"1(3)": "용지가 좁음"})
    package["poles"] += [deepcopy(package["poles"][0]) | {"id": "12-4"}, *excused["poles"]]
    auditor.choose(saved(package))
    auditor.click("#tab-decide")
    auditor.page.uncheck("#reviews [type=checkbox][aria-label*='12-4']")
    auditor.decide("accepted", "용지 확인", "#reviews article:has-text('12-5')")
    auditor.decide("accepted", "구조 계산서 확인", "#reviews article:has-text('12-4')")
    assert [finding.split(":")[1] for finding, _ in records(auditor)] == ["12-5", "12-3"]
    assert auditor.verdict == "open"


def test_what_is_typed_outlives_everything_but_forgetting(auditor, saved):
    auditor.choose(A)
    auditor.click("#tab-decide")
    auditor.fill("#reviews [data-key]", "쓰다 만 사유")

    def reload_in_an_editor():
        auditor.click("[data-cell='지선조서!B4']")
        auditor.page.select_option("#editor [name=means]", '"aside"')
        auditor.reload()
        assert (auditor.page.input_value("#editor [name=means]"), auditor.count(".cell.confirmed")) == ('"aside"', 0)
        auditor.click("#revert")
        assert auditor.page.input_value("#editor [name=means]") != '"aside"'
        auditor.press("Escape")
        assert auditor.count("#tab-form:focus") == 1

    steps = {
        "1101": lambda: auditor.click("#language"),
        "1102": lambda: auditor.click("#kds"),
        "1103": lambda: auditor.save("supplement"),
        "1104": lambda: auditor.drop(saved("not a schedule", "memo.txt")),
        "1105": reload_in_an_editor,
    }
    auditor.click("#tab-form")
    for text, step in steps.items():
        auditor.fill(PRESSURE, text)
        step()
        auditor.click("#tab-form")
        assert auditor.page.locator(PRESSURE).first.input_value() == text
    assert auditor.page.is_checked("#kds")
    auditor.click("#tab-decide")
    assert auditor.page.locator("#reviews [data-key]").first.input_value() == "쓰다 만 사유"

    auditor.click("#tab-form")
    auditor.fill(PRESSURE, "1106")
    auditor.drop(EXAMPLES / "schedule-b.xlsx")
    auditor.click("#tab-form")
    assert auditor.page.locator(PRESSURE).first.input_value() == "1106"
    assert '"value": 1106' in json.dumps(json.loads(auditor.save("json").read_bytes()))

    auditor.fill(PRESSURE, "1107")
    auditor.wait()
    auditor.click("#forget")
    assert "1107" not in auditor.page.evaluate("JSON.stringify(localStorage)")
    auditor.click("#afresh")
    assert "schedule-b.xlsx" not in auditor.text("#drafts p:first-of-type")


def test_two_tabs_on_one_draft_each_keep_their_own(auditor, built, saved):
    auditor.choose(saved(design(**ON_A_STRUCTURE), "tabs.json"))
    auditor.click("#tab-decide")
    auditor.fill("#reviews [data-key]", "두 창에")
    with auditor.page.context.new_page() as other:  # it takes the draft over before its Python has started
        other.goto(built.as_uri())
        other.click("#drafts p:has-text('tabs.json') .primary")
    auditor.fill("#reviews [data-key]", "첫째 창에만")
    auditor.click("#afresh")
    kept = []
    for at in (0, -1):
        auditor.click(f"#drafts p:has-text('tabs.json') .primary >> nth={at}")
        auditor.click("#tab-decide")
        kept.append(auditor.page.input_value("#reviews [data-key]"))
        auditor.click("#afresh")
    assert kept == ["첫째 창에만", "두 창에"]


def test_of_two_packages_dropped_together_the_second_is_named(auditor, saved):
    auditor.drop(saved(design(), "sound.json"), saved(design(angle_deg=30), "steep.json"))
    assert "steep.json: 판정하지 않았습니다" in auditor.text("#messages .fail")
    auditor.click("#messages button:has-text('새 검토로')")
    assert (auditor.verdict, auditor.text("#file-name")) == ("fail", "steep.json")


def test_a_decisions_file_counts_wherever_it_is_dropped_and_a_folder_is_called_one(auditor, saved, tmp_path):
    auditor.choose(package := saved(design(**ON_A_STRUCTURE)))
    auditor.click("#tab-decide")
    auditor.decide("accepted", "구조 계산서 확인")
    decisions = auditor.save("decisions")
    auditor.click("#afresh")
    auditor.choose(package)
    assert auditor.verdict == "open"
    auditor.drop(decisions)
    assert auditor.verdict == "pass"
    (folder := tmp_path / "1공구").mkdir()
    auditor.drop(folder)
    assert (auditor.verdict, "1공구: 폴더입니다" in auditor.text("#messages")) == ("pass", True)


def test_a_link_in_the_report_is_followed_and_back_returns_to_the_desk(auditor):
    auditor.choose(A)
    auditor.click("#tab-finish")
    auditor.click("#read-report")
    report = auditor.page.frame_locator("#paper")
    link = report.locator("a[href^='#'][href*='22-3']:visible").first
    target = report.locator(f'[id="{link.get_attribute("href")[1:]}"]')
    link.click()
    assert 0 <= target.bounding_box()["y"] < 768
    auditor.page.evaluate("history.back()")
    auditor.page.wait_for_selector("#paper", state="detached")
    assert auditor.verdict == "fail"


def test_a_double_click_makes_one_record(auditor, saved):
    auditor.choose(saved(design(**ON_A_STRUCTURE)))
    auditor.click("#tab-decide")
    auditor.fill("#by", "감리원")
    auditor.fill("#reviews [data-key]", "구조 계산서 확인")
    auditor.page.dblclick("#reviews [name=accepted]")
    assert (auditor.verdict, len(records(auditor)), auditor.page.is_hidden("#messages")) == ("pass", 1, True)


def test_the_designers_reply_is_in_the_list_and_with_its_guy(auditor):
    auditor.choose(A)
    findings = auditor.save("xlsx")
    assert write_in(findings, "Findings", lambda row: row["판정"] == "부적합", {"조치 내용(설계자)": "보완하겠음"}) == 2
    auditor.drop(findings)
    assert auditor.text("#list-replies").count("보완하겠음") == 2
    auditor.click("#list-replies .chip")
    assert "보완하겠음" in auditor.text("#guy .reply")


def test_a_name_in_decomposed_hangul_is_composed(auditor, saved):
    auditor.choose(saved(design(), unicodedata.normalize("NFD", "지선조서.json")))
    assert auditor.save("dossier").name == "지선조서_검토철.zip"
