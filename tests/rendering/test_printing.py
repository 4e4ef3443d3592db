"""The limits of pages and of type size, on paper that Chromium and LibreOffice really print."""

import io
import re

import pytest
from pypdf import PdfReader

from tests.designs import ACSR, BLOCK, BOLT, EXAMPLES, SECTION, VIADUCT, design, leg, tension, together
from tests.workbooks import libreoffice, needs_libreoffice

SCHEDULE = (EXAMPLES / "schedule-a.xlsx", "--with", EXAMPLES / "supplement.xlsx")
# A machine may have no Korean font, so a page is known by links, which are quick to read too. They take no room.
MARKING = """selector => document.querySelectorAll(selector).forEach((part, number) => {
    const mark = side => `<a href="mark:${side}${number}" style="position: absolute; font-size: 2px">x</a>`;
    part.querySelector("h1, h3").insertAdjacentHTML("afterbegin", mark("from"));
    [...part.querySelectorAll("p")].findLast(p => p.offsetHeight).insertAdjacentHTML("beforeend", mark("upto"));
})"""


@pytest.fixture
def printed(cli, browser, tmp_path):
    """Gives the number of pages, and the number that each part takes."""

    def print_it(selector, *words):
        assert cli("check", *words, "-o", tmp_path / "report.html", "--force").status in (0, 1, 3)
        with browser.new_context(bypass_csp=True) as context:
            page = context.new_page()
            page.emulate_media(media="print")
            page.goto((tmp_path / "report.html").as_uri())
            page.evaluate(MARKING, selector)
            pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
        texts = (str([link.get_object().get("/A") for link in one.annotations or ()]) for one in pages)
        at = {mark: number for number, text in enumerate(texts) for mark in re.findall(r"mark:(from|upto)(\d+)", text)}
        return len(pages), [at["upto", part] - first + 1 for (side, part), first in at.items() if side == "from"]

    return print_it


def thirty_faults():
    """Each guy has two faults, and no two guys have the same figures."""
    faults = [
        lambda n: {"material": "rod24", "load__tension_n": 22000 + 900 * n, "guy__separate_bands": False},
        lambda n: {"angle_deg": 44 - n, "site__ground": "soft"},
        lambda n: {"anchor__depth_m": 1.2 + n / 10, "site__exposed_to_traffic": True},
        lambda n: {"guy__anchor": BLOCK | {"depth_m": 1 + n / 10}, "guy__in_line_with_wires": False},
        lambda n: {
            "bolt": BOLT | {"diameter_mm": 12 + n},
            "guy__crossings": [{"over": "road", "height_m": 2 + n / 2}],
        },
    ]
    return together(*(design(**fault(n)) for n in range(6) for fault in faults))


def heavy_guys():
    """The longest calculations that a real guy has: a V on a viaduct, with a conductor and bolts."""
    figures = {name: value for name, value in VIADUCT.items() if "__" not in name}
    setting = {name: value for name, value in VIADUCT.items() if "__" in name}
    legs = [
        leg("st135", 7, 45, [tension(11760), ACSR], bolt=BOLT, **figures),
        leg("st135", 5.9, 50, [tension(11760, 5.9)], bolt=BOLT, **figures),
    ]
    v = {"guy__shape": "v", "guy__legs": legs}
    return together(
        design(**v),
        design(**v, guy__anchor=BLOCK),
        design(**setting, **v),
        design(**VIADUCT, bolt=BOLT, loads=[ACSR]),
        design(**VIADUCT, bolt=BOLT, material="rod28", anchor__k=3, anchor__depth_m=1.9),
    )


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_the_brief_of_thirty_guys_is_signed_on_page_one_of_at_most_six(printed, saved, lang):
    opinion = "opinion=" + "The design is to be mended and submitted again. " * 12
    for words in ((SECTION,), (saved(thirty_faults()), "--cover", opinion)):
        pages, front = printed("#front", *words, "--brief", "--lang", lang)
        assert (pages <= 6, front) == (True, [1]), pages


def test_the_example_schedule_prints_in_full_on_at_most_24_pages(printed):
    pages, guys = printed(".calc.guy", *SCHEDULE, "--full", "--lang", "ko")
    assert pages <= 24
    assert (len(guys), max(guys) <= 2) == (6, True)  # of its eight guys, two pairs are alike


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_a_heavy_guy_has_at_most_two_pages(printed, saved, lang):
    _, guys = printed(".calc.guy", saved(heavy_guys()), "--lang", lang)
    assert (len(guys), max(guys) <= 2) == (5, True), guys


@needs_libreoffice
@pytest.mark.parametrize("lang", ["ko", "en"])
def test_each_sheet_prints_on_a4_at_8_pt_or_more(cli, tmp_path, lang):
    cli("check", *SCHEDULE, "-o", tmp_path / "a.xlsx", "--lang", lang)
    later = (EXAMPLES / "schedule-b.xlsx", *SCHEDULE[1:], "--carry", tmp_path / "a.xlsx")
    cli("check", *later, "-o", tmp_path / "b.xlsx", "--lang", lang)
    sizes = set()
    *ours, theirs = PdfReader(libreoffice(tmp_path / "b.xlsx", "pdf")).pages
    for page in (*ours, theirs):
        page.extract_text(
            visitor_text=lambda text, cm, tm, font, size: text.strip() and sizes.add(size * tm[0] * cm[0])
        )
    assert {tuple(sorted(map(round, page.mediabox[2:]))) for page in ours} == {(595, 842)}
    assert min(sizes) >= 8
