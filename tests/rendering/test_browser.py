"""The HTML report in real Chromium."""

import json

import pytest
from playwright.sync_api import expect

from kr_validator.cli import main
from tests.designs import SECTION, design, together


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    file = tmp_path_factory.mktemp("page") / "report.html"
    main(["check", str(SECTION), "-o", str(file), "--lang", "ko"])
    return file.as_uri()


@pytest.fixture
def page(browser, address):
    page, complaints, requests = browser.new_page(viewport={"width": 1280, "height": 720}), [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    yield page
    page.close()
    assert (complaints, set(requests)) == ([], {address})


def shown(page):
    return page.locator(".f:visible").evaluate_all("nodes => nodes.map(node => node.id)")


def test_the_first_screen(page):
    for part in ("h1", ".verdict", "#counts", "#failures tbody tr >> nth=0"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.locator(".verdict strong")).to_have_text("부적합")


def test_filters(page):
    everything = len(shown(page))
    page.select_option("[name=verdict]", "fail")
    assert len(shown(page)) == 12
    page.fill("[name=pole]", "１３-11")
    assert shown(page) == ["bolt-bending:13-11:G1", "bolt-shear:13-11:G1"]
    expect(page.locator("#schedule tbody tr:visible")).to_have_count(1)
    expect(page.locator("output")).to_have_text(f"2 / {everything}건")
    page.select_option("[name=clause]", label="해설 식 (14) 볼트 전단")
    assert shown(page) == ["bolt-shear:13-11:G1"]
    page.click("button[type=reset]")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert len(shown(page)) == everything


def test_from_a_clause_to_a_calculation(page):
    page.click("#matrix a:text-is('해설 식 (12)')")
    expect(page.locator("#findings h2")).to_be_in_viewport()
    assert {name.partition(":")[0] for name in shown(page)} == {"block-pullout"}
    passed = page.locator("[id='block-pullout:12-9:G1']")
    passed.locator("a").click()
    expect(passed.locator("math").first).to_be_in_viewport()
    expect(passed).to_contain_text("식 (12)")
    fraction = passed.locator("mfrac").first
    top, bottom = (fraction.locator("> *").nth(n).bounding_box() for n in (0, 1))
    assert top["y"] + top["height"] <= bottom["y"]


def test_a_link_reaches_a_finding_that_is_filtered_out(page):
    page.select_option("[name=verdict]", "pass")
    page.click("#actions a >> nth=0")
    expect(page.locator("[id='angle:12-3:G1']")).to_be_in_viewport()
    assert page.url.endswith("#angle:12-3:G1")


def test_without_javascript(browser, address):
    page = browser.new_page(java_script_enabled=False)
    page.goto(address)
    expect(page.locator("#filters")).to_be_hidden()
    expect(page.locator("[id='strength:12-5:G1'] .therefore")).to_have_text("89,292 N > 70,932 N")
    page.click("#matrix a:text-is('3(1)')")
    expect(page.locator(".f:visible")).to_have_count(1)


def test_in_print_nothing_is_filtered_or_too_wide(page):
    everything = len(shown(page))
    page.select_option("[name=verdict]", "fail")
    page.set_viewport_size({"width": 688, "height": 1000})  # A4 less its margins
    page.emulate_media(media="print")
    assert len(shown(page)) == everything
    expect(page.locator(".step:not(.again) math:not(:visible)")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 688
    spilling = "nodes => nodes.filter(node => node.scrollWidth > node.clientWidth + 2).map(node => node.textContent)"
    assert page.locator(".step > span").evaluate_all(spilling) == []


def test_a_link_and_the_search_find_a_pole_that_shares_anothers_calculation(browser, tmp_path):
    (package := tmp_path / "alike.json").write_text(json.dumps(together(design(), design(angle_deg=40), design())))
    main(["check", str(package), "-o", str(file := tmp_path / "alike.html")])
    page = browser.new_page()
    page.goto(f"{file.as_uri()}#strength:P3:G1")
    expect(page.locator("[id='strength:P1:G1']")).to_be_in_viewport()
    page.fill("[name=pole]", "P3")
    expect(page.locator(".calc:visible h3")).to_contain_text("P1 and 1 more")
    expect(page.locator("#schedule tbody tr:visible td:first-child")).to_have_text(["P3"])
    page.close()
