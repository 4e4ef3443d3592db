"""An audit in the page, from the first drop to the dossier."""

import json
import re
import zipfile

import openpyxl
import pytest

import kr_validator
from kr_validator.shipped import VERSION
from tests.designs import CASES, EXAMPLES, ROOT, design, places
from tests.office_files import as_hwpx, sheets
from tests.page.auditor import Auditor
from tests.workbooks import ANSWERS, as_workbook, rows_of

A, B = EXAMPLES / "schedule-a.xlsx", EXAMPLES / "schedule-b.xlsx"
LINE = CASES / "lines/line01.xlsx"
MARKUP = '<img src=x onerror="document.title=1">'


def test_it_is_one_file_of_at_most_16_mb(built):
    assert built.stat().st_size <= 16_000_000


def test_a_schedule_is_answered_decided_and_signed(auditor, cli):
    auditor.drop(A)
    assert auditor.verdict == "fail"
    auditor.answer(ANSWERS)
    assert (auditor.verdict, auditor.text("#counts .sign.missing")) == ("fail", "0")
    auditor.drop(B)
    assert auditor.verdict == "open"
    auditor.click("#tab-decide")
    auditor.fill("#by", "")
    auditor.click("#reviews [name=accepted]")
    assert "감리원 성명" in auditor.text("#messages")
    for ruling, verdict in (("rejected", "fail"), ("accepted", "pass")):
        auditor.decide(ruling, "현장 확인")
        assert auditor.verdict == verdict

    files = {kind: auditor.save(kind) for kind in ("json", "decisions", "supplement", "html", "xlsx", "template")}
    assert "현장 확인" in files["html"].read_text(encoding="utf-8")
    assert "현장 확인" in str(rows_of(files["xlsx"]))
    assert kr_validator.check(files["template"]).verdict == "pass"
    options = ("--with", files["supplement"], "--decisions", files["decisions"])
    assert [cli("verify", files["json"], package, *options).status for package in (B, A)] == [0, 1]
    auditor.drop(files["json"])
    assert "일치합니다" in auditor.text("#messages .pass")

    auditor.click("#tab-finish")
    auditor.fill("[data-cover=number]", "감리-0042")
    auditor.click("#print")
    assert "감리-0042" in auditor.page.frame_locator("#printed").locator("body").text_content()
    auditor.click("#compare")
    assert "22-3" in auditor.page.frame_locator("#paper").locator("#mended").text_content()


def test_a_line_goes_from_the_drop_to_a_dossier_and_on_to_its_second_revision(auditor, browser, built, cli, tmp_path):
    auditor.drop(LINE)
    assert (auditor.verdict, auditor.text("[data-cell='건식조서!C6']")) == ("fail", "12-1")
    auditor.confirm_the_guesses()
    auditor.click("[data-cell='건식조서!G4']")
    auditor.page.select_option("#editor [name=means]", '"aside"')
    auditor.wait()
    auditor.click("#apply")
    assert auditor.text("[data-column=G] .confirmed") == "읽지 않음"
    auditor.answer({"site.viaduct": "아니오", "site.in_right_of_way": "예"})
    auditor.click("#tab-decide")
    auditor.decide("accepted", "현장 확인")
    dossier = auditor.save("dossier")

    book = openpyxl.load_workbook(LINE)
    assert book["건식조서"]["AB117"].value == 38
    book["건식조서"]["AB117"] = 46
    book.save(second := tmp_path / "2차.xlsx")
    colleague = Auditor(browser, built)
    colleague.folder = tmp_path
    colleague.drop(dossier)
    assert (colleague.text("#counts"), colleague.count("[data-guess]")) == (auditor.text("#counts"), 0)
    failures = colleague.count("#list-fail article")
    colleague.drop(second)
    assert (colleague.count("#list-fail article"), colleague.count("[data-guess]")) == (failures - 1, 0)
    dossier = colleague.save("dossier")
    colleague.page.context.close()

    assert (colleague.mishaps, cli("verify", dossier).status, cli("check", dossier).status) == ([], 0, 1)
    with zipfile.ZipFile(dossier) as archive:
        held = {name: archive.read(name) for name in archive.namelist()}
    assert {LINE.read_bytes(), second.read_bytes()} <= set(held.values())
    report = json.loads(next(data for name, data in held.items() if name.startswith("report")))
    columns = {one["heading"]: one for table in report["layout"]["tables"] for one in table.get("columns", ())}
    assert (columns["노반 구분"]["means"], columns["노반 구분"]["basis"]) == ("aside", "confirmed")
    assert [one["reason"] for one in report["decisions"]] == ["현장 확인"]
    assert not {"site.viaduct", "site.in_right_of_way"} & {one["field"] for one in report["asks"]}


@pytest.mark.parametrize("package", [CASES / "offices/office4.xlsx", EXAMPLES / "section-a.json"], ids=lambda x: x.stem)
def test_its_report_is_the_commands(auditor, cli, package):
    auditor.choose(package)
    file = auditor.save("json")
    reports = file.read_bytes(), kr_validator.check(package, lang="ko").to_json()
    theirs, ours = (dict(places(json.loads(report))) for report in reports)
    assert theirs.keys() == ours.keys()
    for way, value in ours.items():
        if not isinstance(value, dict | list):
            assert theirs[way] == (pytest.approx(value, rel=1e-12, abs=1e-12) if type(value) is float else value), way
    assert cli("verify", file, package).status == 0


def test_a_failure_leads_to_its_cell_and_a_trial_never_enters_the_audit(auditor):
    auditor.choose(A)
    auditor.answer(ANSWERS)
    before = auditor.save("json").read_bytes()
    auditor.click("#tab-agenda")
    auditor.click("#list-fail .chip:has-text('22-3')")
    assert auditor.text(".cell.fail[aria-selected=true]") == "강봉 Φ24"
    assert (auditor.count("#guy svg.drawing:visible"), auditor.count("#guy math") > 0) == (1, True)
    auditor.page.select_option("[data-knob='/legs/0/material']", "강봉 Φ30")
    auditor.wait()
    assert auditor.page.get_attribute("#trial", "data-trial") == "pass"
    auditor.fill("[data-knob='/legs/0/angle_deg']", "95")
    auditor.wait()
    assert (auditor.page.get_attribute("#trial", "data-trial"), auditor.count("#trial .refusal")) == (None, 1)
    assert (auditor.verdict, auditor.save("json").read_bytes()) == ("fail", before)


def test_xls_hwpx_and_korean_csv_are_read(auditor, saved):
    hwpx = saved(as_hwpx(sheets(A.read_bytes())), "조서.hwpx")
    csv = saved((ROOT / "tests/stored/format-1/package.csv").read_text("utf-8-sig").encode("cp949"), "한글.csv")
    for file in (hwpx, csv):
        auditor.start_afresh(auditor.folder)
        auditor.choose(file)
        assert (
            json.loads(auditor.save("json").read_bytes())["summary"]
            == json.loads(kr_validator.check(file).to_json())["summary"]
        )
    auditor.choose(xls := CASES / "formats/dressed.xls")
    first = sheets(xls.read_bytes())[0]
    auditor.click(f"[data-sheet='{first.sheet}']")
    assert auditor.text(f"[data-cell='{first.sheet}!A1']") == first.value(0, 0)


def test_a_bad_file_gets_the_commands_message_and_the_next_is_taken(auditor):
    for name in ("wrapped.csv", "no-bytes.xlsx"):
        auditor.choose(CASES / "cells" / name)
        with pytest.raises(kr_validator.InputError) as refusal:
            kr_validator.check(CASES / "cells" / name)
        assert auditor.text("#messages p") == refusal.value.lines("ko")[0].removeprefix(f"{CASES / 'cells'}/")
        assert auditor.verdict is None
    auditor.choose(EXAMPLES / "passing.json")
    assert (auditor.verdict, auditor.page.is_hidden("#messages")) == ("pass", True)


def test_text_stays_text_and_nothing_can_be_fetched(auditor, saved):
    package = design(project__name=MARKUP, pole__id=MARKUP, guy__id=MARKUP, guy__anchor={"type": "structure"})
    auditor.choose(saved(package))
    auditor.click("#tab-decide")
    auditor.decide("accepted", MARKUP)
    auditor.click("#reviews .chip button")
    assert all(MARKUP in auditor.text(part) for part in (".grid", "#project", "#guy-title", "#guy .decision"))
    assert auditor.count("img") == 0
    policy = auditor.page.get_attribute("meta[http-equiv]", "content")
    assert policy.startswith("default-src 'none'")
    assert not re.search(r"connect-src|https?:|\*", policy)
    # With this policy even the page's own data cannot be fetched.
    assert auditor.page.evaluate("fetch('data:,a').then(() => 'fetched', () => 'refused')") == "refused"


def test_the_sheet_works_from_the_keyboard_and_in_english(auditor):
    auditor.page.focus("#language")
    auditor.press("Enter")
    auditor.choose(A)
    assert auditor.text("#verdict") == "Fail"
    auditor.page.focus("[role=grid]")
    auditor.press("Control+End", "Control+Home", *["ArrowDown"] * 7, "ArrowRight")
    # The heading takes rows 4 and 5, and the V guy rows 8 and 9, each as one merged cell.
    assert auditor.page.get_attribute("[aria-selected=true][data-cell]", "data-cell") == "지선조서!B10"
    auditor.press("Enter")
    assert re.fullmatch(r".*21-20.* Fail", auditor.text("#guy-title"))
    auditor.press("Escape")
    auditor.page.focus("#tab-agenda")
    auditor.press("ArrowRight")
    assert "For the designer" in auditor.text("#questions")
    assert VERSION in auditor.text("header")
    for name in ("Pyodide", "PYTHON SOFTWARE FOUNDATION LICENSE", "pydantic_core", "xlrd", "preact"):
        assert name in auditor.text("#notices")


def test_only_the_cells_in_view_are_drawn(auditor, saved):
    auditor.choose(saved(as_workbook({"큰 표": [[f"r{r}c{c}" for c in range(45)] for r in range(150)]}), "big.xlsx"))
    auditor.page.focus("[role=grid]")
    auditor.press("Control+Home", "Control+End")
    assert (auditor.text("[data-cell='큰 표!AS150']"), auditor.count("[data-cell]") < 1000) == ("r149c44", True)
