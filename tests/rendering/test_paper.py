"""What people read and sign."""

import html
import re

import openpyxl
import pytest

from kr_validator.design.layout import FIELDS
from tests.designs import CASES, SECTION, design, together
from tests.rendering.test_formats import written
from tests.workbooks import rows_of

PROGRAMMERS = re.compile(
    "|".join(
        [
            "/poles/",
            r"\b(rod|st|block)\d",
            r"--[a-z]",
            *(x.partition(".")[2] for x in FIELDS if "_" in x.partition(".")[2]),
        ]
    )
)


def visible(page):
    return html.unescape(re.sub(r"<(style|script)\b.*?</\1>|<[^>]*>", " ", page, flags=re.DOTALL))


def test_with_no_browser_it_says_how_to_print(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("KR_VALIDATOR_BROWSER", str(tmp_path / "none"))
    run = cli("check", SECTION, "-o", tmp_path / "report.pdf")
    assert (run.status, "Ctrl+P" in run.err, list(tmp_path.iterdir())) == (2, True, [])


@pytest.mark.parametrize("lang", ["ko", "en"])
@pytest.mark.parametrize(
    "package", [SECTION, CASES / "unsafe.json", CASES / "offices/office4.xlsx"], ids=lambda x: x.stem
)
def test_no_pointer_field_code_or_option_reaches_a_person(cli, tmp_path, package, lang):
    text, _, page, book = written(cli, tmp_path, package, "--lang", lang, "--full", "--add-rules", "kds")
    sheets = str([row[:-1] if sheet.title == "Findings" else row for sheet in book for row in sheet.values])
    assert PROGRAMMERS.findall(" ".join((text, visible(page), sheets))) == []
    assert not re.search("하십시오|습니다|(?<!지)선조", text + visible(page) if lang == "ko" else "")


def test_a_shallow_foundation_is_one_thing_to_fix_and_alike_guys_are_one_entry(cli, saved, tmp_path):
    text, report, page, _ = written(cli, tmp_path, saved(together(*[design(anchor__depth_m=1.2)] * 40)))
    assert report["summary"]["fail"] == 3 * 40
    assert (text.count("40 places"), text.count("P40"), "To be fixed (1)" in page) == (1, 1, True)


def test_no_pass_stands_beside_a_guy_that_is_held_up_and_an_angle_has_no_utilisation(cli, saved, tmp_path):
    _, report, page, book = written(
        cli, tmp_path, saved(together(design(load__tension_n=19.6), design(angle_deg=44), design()))
    )
    assert [row[8:] for row in book["Schedule"].values][1:] == [
        ("–", "Review", "Pass", "Review: Unit of a catenary's tension, Plausible values"),
        ("–", "Fail", "Pass", "Fail: 1(3) Guy angle"),
        ("Pass", "Pass", "Pass", None),
    ]
    assert page[page.index('<section id="schedule">') : page.index('<section id="findings">')].count('"v pass"') == 2
    assert {row["Utilisation"] for row in rows_of(tmp_path / "report.xlsx") if row["Unit"] == "°"} == {None}
    assert next(f["utilisation"] for f in report["findings"] if f["verdict"] == "fail") == pytest.approx(45 / 44)


def test_alike_poles_are_reported_as_if_each_were_worked_alone(cli, saved, tmp_path, monkeypatch):
    package = saved(
        together(*[design(material="rod24"), design(site__ground=None), design(anchor__k=3, anchor__depth_m=1.9)] * 2)
    )
    cli("convert", package, "-o", schedule := tmp_path / "schedule.xlsx")
    for file in (package, schedule):
        with monkeypatch.context() as patch:
            shared = written(cli, tmp_path, file)
            patch.setattr("kr_validator.engine.judging._NAMES", set())
            alone = written(cli, tmp_path, file)
        assert shared[:2] == alone[:2]
        assert list(shared[3]["Findings"].values) == list(alone[3]["Findings"].values)


def test_a_calculation_says_when_a_remark_is_all_that_holds_its_guy_up(cli, saved):
    package = together(design(), design(angle_deg=46)) | {"format": 2}
    package["project"] = package["project"] | {"remarks": [{"about": "note", "text": "by a drain", "poles": ["P2"]}]}
    _, first, second = cli("check", saved(package), "--format", "html").out.split('<section class="calc guy">')
    assert ("from outside" in first, "from outside</b> Remarks" in second) == (False, True)


def test_a_number_that_a_name_implies_has_a_name_of_its_own(cli, saved):
    pole = {"pole__section": "H-300×300×10×15", "pole__wind_n_per_m": None, "pole__pressure_pa": 1200}
    page = cli("check", saved(design(**pole) | {"format": 2}), "--format", "html").out
    assert re.findall(r"<span>([^<]*)</span><b[^>]*>300 mm", page) == ["Width of the pole"]


def test_a_strength_that_lacks_data_is_still_among_the_calculated_checks(cli, saved):
    page = cli("check", saved(design(pole__wind_n_per_m=None)), "--format", "html").out
    assert page.index("Calculated checks") < page.index('id="strength:') < page.index("Other checks")


def test_the_workbook_has_the_covers_details_and_counts_clauses_as_the_report_does(cli, saved, tmp_path):
    package = saved(design(guy__anchor=None, site__ground=None, guy__separate_bands=None))
    _, _, page, _ = written(cli, tmp_path, package)
    cli("check", package, "-o", file := tmp_path / "covered.xlsx", "--cover", "designer=An office")
    assert ("Designer", "An office") in [row[:2] for row in openpyxl.load_workbook(file)["Summary"].values]
    (row,) = rows_of(file, "Schedule")
    assert row["What holds the guy up"] == "Missing: " + re.search(r"\d+ clauses", page)[0]


@pytest.mark.parametrize(
    ("lacking", "failing", "area"),
    [(100, 1, ["$A$1:$S$103"]), (101, 1, ["$A$2:$S$2", "$A$104:$S$104"]), (101, 0, ["$A$103:$S$103"])],
)
def test_very_many_rows_that_only_lack_data_are_not_printed(cli, saved, tmp_path, lacking, failing, area):
    guys = [design(pole__wind_n_per_m=0), *[design(angle_deg=40)] * failing]
    cli("check", saved(together(*guys, *[design(guy__separate_bands=None)] * lacking)), "-o", tmp_path / "a.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["Findings"]
    assert re.findall(r"\$A[$\w:]+", sheet.print_area) == area
    assert sheet.column_dimensions["A"].width > len(f"{sheet.max_row:,} ")
    said = f"Nos. {failing + 1} to {failing + lacking} only lack data"
    assert (said in (sheet.oddHeader.left.text or "")) == (lacking > 100)
