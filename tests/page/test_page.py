"""The offline page, built as the README says and driven in Chromium from a file, with no network."""

import base64
import json
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import kr_validator
from kr_validator.shipped import VERSION
from tests.designs import CASES, EXAMPLES, ROOT, design, places
from tests.workbooks import ANSWERS, rows_of, write_in

pytestmark = pytest.mark.skipif(not shutil.which("npm"), reason="the page is built with Node.js and npm")
A, B = EXAMPLES / "schedule-a.xlsx", EXAMPLES / "schedule-b.xlsx"
expect.set_options(timeout=120_000)


def build(file):
    subprocess.run([sys.executable, ROOT / "scripts/build_page.py", "-o", file], check=True)
    return file


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return build(tmp_path_factory.mktemp("page") / "page.html")


@pytest.fixture
def page(browser, built):
    context, faults, requests = browser.new_context(viewport={"width": 1366, "height": 768}, offline=True), [], []
    context.on("request", lambda request: requests.append(request.url[:40]))
    page = context.new_page()
    page.set_default_timeout(120_000)
    page.on("pageerror", faults.append)
    page.goto(built.as_uri())
    page.wait_for_selector("[data-ready]")
    yield page
    context.close()
    assert faults == []
    assert [url for url in requests if not url.startswith(("file:", "blob:", "data:"))] == []


def settled(page):
    expect(page.locator("body[data-busy]")).to_have_count(0)


def drop(page, kind, file):
    page.set_input_files(f"[data-upload={kind}]", file)
    settled(page)


def verdict(page):
    settled(page)
    return page.get_attribute("#result", "data-verdict")


def download(page, kind, folder):
    with page.expect_download() as started:
        page.click(f"[data-download={kind}]")
    started.value.save_as(file := folder / started.value.suggested_filename)
    return file


def answer_the_form(page):
    page.click("#tab-form")
    settled(page)
    for row in page.locator("[data-question]").all():
        row.locator("input").fill(str(ANSWERS[row.get_attribute("data-question").partition("|")[0]]))
    page.click("#apply")


def test_the_same_inputs_give_the_same_file_of_at_most_15_mb(built, tmp_path):
    assert build(tmp_path / "again.html").read_bytes() == built.read_bytes()
    assert built.stat().st_size <= 15_000_000


def test_the_whole_loop(page, cli, tmp_path):
    page.locator("input[type=file]").first.set_input_files(A)
    assert verdict(page) == "fail"
    page.click("#tab-account")
    expect(page.locator("#account tr", has_text="인류장력 (kN) / 조가선")).to_contain_text("전선 장력 (kN)")
    answer_the_form(page)
    assert (verdict(page), page.inner_text("#counts li >> nth=1").split()[0]) == ("fail", "0")
    supplement, findings = (download(page, kind, tmp_path) for kind in ("supplement", "xlsx"))
    page.click("#tab-report")
    report = page.frame_locator("#report")
    expect(report.locator("svg.drawing")).to_have_count(8)
    expect(report.locator('[id="strength:22-3:G1"] math').first).to_be_attached()
    assert write_in(findings, "Findings", lambda row: row["판정"] == "부적합", {"조치 내용(설계자)": "보완함"}) == 2

    drop(page, "package", B)
    drop(page, "supplement", supplement)
    drop(page, "workbook", findings)
    assert verdict(page) == "open"
    page.click("#tab-decide")
    page.click("#reviews [name=accepted]")
    expect(page.locator("#messages")).to_contain_text("결정 사유")
    page.fill("#by", "감리원")
    for ruling, result in (("rejected", "fail"), ("accepted", "pass")):
        page.fill("#reviews input[data-key]", "현장 확인")
        page.click(f"#reviews [name={ruling}]")
        assert verdict(page) == result
    files = {kind: download(page, kind, tmp_path) for kind in ("json", "decisions", "html", "xlsx", "template")}
    assert [row["조치 내용(설계자)"] for row in rows_of(files["xlsx"])].count("보완함") == 2
    assert "현장 확인" in files["html"].read_text(encoding="utf-8")
    assert kr_validator.check(files["template"]).verdict == "pass"

    options = ("--with", supplement, "--decisions", files["decisions"])
    assert cli("verify", files["json"], B, *options).status == 0
    assert cli("verify", files["json"], A, *options).status == 1

    page.click("#tab-compare")
    drop(page, "earlier", A)
    expect(page.frame_locator("#comparison").locator("#mended tr")).to_have_count(3)
    drop(page, "report", files["json"])
    expect(page.locator("#verified.pass")).to_contain_text("일치합니다")
    page.click("#print")
    expect(page.frame_locator("#paper").locator("#signed .signatures")).to_be_attached()


@pytest.mark.parametrize("package", [CASES / "offices/office4.xlsx", EXAMPLES / "section-a.json"], ids=lambda x: x.stem)
def test_its_report_is_the_commands(page, cli, tmp_path, package):
    drop(page, "package", package)
    file = download(page, "json", tmp_path)
    theirs, ours = (
        dict(places(json.loads(x))) for x in (file.read_bytes(), kr_validator.check(package, lang="ko").to_json())
    )
    assert theirs.keys() == ours.keys()
    for way, value in ours.items():
        if not isinstance(value, dict | list):
            assert theirs[way] == (pytest.approx(value, rel=1e-12, abs=1e-12) if type(value) is float else value), way
    assert cli("verify", file, package).status == 0


def test_a_bad_file_gets_the_commands_message_and_the_next_is_taken(page, saved):
    drop(page, "package", EXAMPLES / "passing.json")
    for name in ("wrapped.csv", "hcell-style-date.xlsx", "no-bytes.xlsx"):
        drop(page, "package", CASES / "cells" / name)
        with pytest.raises(kr_validator.InputError) as refusal:
            kr_validator.check(CASES / "cells" / name)
        assert page.inner_text("#messages") == refusal.value.lines("ko")[0].removeprefix(f"{CASES / 'cells'}/")
        assert verdict(page) is None
    drop(
        page,
        "package",
        saved((ROOT / "tests/stored/format-1/package.csv").read_text("utf-8-sig").encode("cp949"), "한글.csv"),
    )
    assert (verdict(page), page.is_hidden("#messages")) == ("open", True)


def test_text_stays_text_and_nothing_can_be_fetched(page, saved):
    markup = '<img src=x onerror="document.title=1">'
    drop(page, "package", saved(design(project__name=markup, pole__id=markup, guy__anchor={"type": "structure"})))
    page.click("#tab-decide")
    expect(page.locator("#reviews .places")).to_contain_text(markup)
    assert page.locator("img").count() == 0
    policy = page.get_attribute("meta[http-equiv]", "content")
    assert policy.startswith("default-src 'none'")
    assert not re.search(r"connect-src|https?:|\*", policy)
    # With this policy even the page's own data cannot be fetched.
    assert page.evaluate("fetch('data:,a').then(() => 'fetched', () => 'refused')") == "refused"


def test_unsaved_decisions_are_not_lost_without_a_warning(page, saved):
    drop(page, "package", saved(design(guy__anchor={"type": "structure"})))
    page.click("#tab-decide")
    page.fill("#by", "auditor")
    page.fill("#reviews input[data-key]", "seen")
    page.click("#reviews [name=accepted]")
    assert verdict(page) == "pass"
    warnings = []
    page.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.dismiss()))
    drop(page, "package", A)
    with page.expect_event("dialog"):
        page.close(run_before_unload=True)
    assert (warnings, verdict(page)) == (["confirm", "beforeunload"], "pass")


def test_by_keyboard_and_in_english(page):
    # Playwright does not wait for Chromium to start catching file dialogs, so a key pressed at once can come first.
    page.on("filechooser", lambda _: None)
    page.focus("#language")
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    expect(page.locator("[data-upload=package]")).to_be_focused()
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Enter")
    chooser.value.set_files(A)
    expect(page.locator("#verdict")).to_have_text("Fail")
    page.focus("#tab-report")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#account")).to_contain_text("Wire tension (kN)")
    assert VERSION in page.inner_text("header")
    page.click("#show-notices")
    for name in ("Pyodide", "PYTHON SOFTWARE FOUNDATION LICENSE", "pydantic_core", "jinja2", "xlsxwriter", "pyyaml"):
        expect(page.locator("#notices")).to_contain_text(name)


def test_a_file_that_is_dropped(page):
    script = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(text), (char) => char.charCodeAt(0))], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }"""
    page.evaluate(script, [A.name, base64.b64encode(A.read_bytes()).decode()])
    assert verdict(page) == "fail"
