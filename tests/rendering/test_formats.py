"""Text, JSON, HTML and the workbook tell one story."""

import html
import json
import re
import shutil
import subprocess
import zipfile
from collections import Counter

import jsonschema
import openpyxl
import pytest
from hypothesis import given

from kr_validator.audit.record import audit
from kr_validator.language.wording import say
from kr_validator.rendering.html import html_report
from kr_validator.rendering.terminal import Terminal, width
from kr_validator.rendering.text import explanation, text_report
from kr_validator.rendering.view import View
from kr_validator.rulebook import load_rulebook
from kr_validator.shipped import SCHEMAS
from tests import strategies
from tests.designs import EXAMPLES, SECTION, design, together

VERDICTS = ["fail", "missing", "review", "pass", "not_applicable"]
FORCES = ["mandatory", "commentary", "audit"]


def written(cli, folder, package, *options):
    for suffix in ("txt", "json", "html", "xlsx"):
        assert cli("check", package, "-o", folder / f"report.{suffix}", *options).status in (0, 1, 3)
    text, report, page = (
        (folder / f"report.{suffix}").read_text(encoding="utf-8") for suffix in ("txt", "json", "html")
    )
    return text, json.loads(report), page, openpyxl.load_workbook(folder / "report.xlsx")


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_every_format_has_the_same_counts(cli, tmp_path, lang):
    text, report, page, book = written(cli, tmp_path, SECTION, "--all", "--lang", lang)
    tally = Counter((f["force"], f["verdict"]) for f in report["findings"])
    expected = [[tally[force, verdict] for verdict in VERDICTS] for force in FORCES]
    expected.append([sum(column) for column in zip(*expected, strict=True)])
    assert min(expected[-1]) > 0
    assert [report["summary"][verdict] for verdict in VERDICTS] == expected[-1]
    assert [[int(count) for count in line.split()[-5:]] for line in text.splitlines()[4:8]] == expected

    def counts_in(fragment):
        rows = [[int(n) for n in re.findall(r'<td class="n \w+">(\d+)', row)] for row in fragment.split("<tr")]
        return [row for row in rows if row]

    by_clause = Counter((f["clause"], f["verdict"]) for f in report["findings"])
    clauses = dict.fromkeys(rule.clause for rule in load_rulebook().rules.values())
    matrix = [[by_clause[clause, verdict] for verdict in VERDICTS] for clause in clauses]
    assert counts_in(page) == expected + matrix
    assert [list(row[2:]) for row in book["Summary"].values if isinstance(row[2], int)] == expected + matrix

    listed = {f["id"]: f["verdict"] for f in report["findings"]}
    assert {name: verdict for verdict, name in re.findall(r'class="f (\w+) c\d+" id="([^"]+)"', page)} == listed
    rows = list(book["Findings"].values)[1:]
    assert {row[-1]: row[6] for row in rows} == {name: say(f"terms.verdict.{v}", lang) for name, v in listed.items()}


@pytest.mark.parametrize("name", ["section-a", "section-b", "worked-examples", "passing"])
def test_examples_and_their_reports_fit_the_schemas(cli, name):
    def schema(kind):
        return json.loads((SCHEMAS / f"{kind}.schema.json").read_bytes())

    jsonschema.validate(json.loads((EXAMPLES / f"{name}.json").read_bytes()), schema("package"))
    jsonschema.validate(json.loads((EXAMPLES / "decisions.json").read_bytes()), schema("decisions"))
    report = cli("check", EXAMPLES / f"{name}.json", "--format", "json", "--decisions", EXAMPLES / "decisions.json").out
    jsonschema.validate(json.loads(report), schema("report"))


def test_the_same_package_gives_the_same_bytes_wherever_it_lies(cli, tmp_path):
    for folder in (tmp_path / "one", tmp_path / "two"):
        folder.mkdir()
        written(cli, folder, shutil.copy(SECTION, folder / f"{folder.name}.json"))
    for file in (tmp_path / "one").glob("report.*"):
        named = file.read_bytes().replace(b"one.json", b"two.json") if file.suffix == ".txt" else file.read_bytes()
        assert named == (tmp_path / "two" / file.name).read_bytes()


def test_a_users_text_stays_text(cli, saved, tmp_path):
    hostile = '=1+1<script>alert("x")</script>{{ 7*7 }}{demand}\x1b[2J\u202e\nPASS'
    names = dict.fromkeys(("pole__id", "guy__id", "project__name", "project__revision", "pole__chainage"), hostile)
    text, report, page, book = written(
        cli, tmp_path, saved(design(**names, angle_deg=40, guy__exceptions={"1(3)": hostile}))
    )
    assert not re.search("[\x1b\u202e]|^PASS", text + page.replace("\nPASS", ""), re.MULTILINE)
    assert page.count("<script>") == 1
    assert html.escape('<script>alert("x")</script>{{ 7*7 }}{demand}').replace("&quot;", "&#34;") in page
    assert hostile in next(f["message"] for f in report["findings"] if f["rule"] == "angle")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_the_workbook(cli, tmp_path):
    *_, book = written(cli, tmp_path, SECTION, "--lang", "ko")
    assert book.sheetnames == ["Summary", "Schedule", "Findings"]
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book.worksheets[1:])
    row = next(row for row in book["Schedule"].values if row[0] == "12-5")
    assert row[3:] == (
        pytest.approx(89292.4, abs=0.1),
        "강봉 Φ24",
        70932,
        pytest.approx(1.2588, abs=1e-4),
        "해설 3.1",
        "부적합",
        "부적합",
        "부적합",
        "부적합: 해설 3.1 지선 강도",
    )
    head, first = list(book["Findings"].values)[:2]
    action = dict(zip(head, first, strict=True))
    assert (action["전주"], action["조항"], action["조치 내용(설계자)"]) == ("12-3", "1(3)", None)
    assert "45°" in action["보완 방안"]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_the_workbook(cli, tmp_path):
    cli("check", SECTION, "-o", tmp_path / "report.xlsx", "--lang", "ko")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "ods", "--outdir", tmp_path, tmp_path / "report.xlsx"]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    assert "소요강도 89,292 N" in zipfile.ZipFile(tmp_path / "report.ods").read("content.xml").decode()


def page_of(package, **options):
    return "".join(html_report(View(audit(package, load_rulebook()), **options)))


def test_a_long_page_says_that_it_is_shortened_and_full_gives_everything():
    package = together(design(angle_deg=40), *[design(load__tension_n=19000 + more) for more in range(20)])
    short, full = page_of(package), page_of(package, full=True)

    def worked(page):
        return set(re.findall(r'id="([^"]+):P2:G1"><a.*class="step"', page))

    assert (worked(short), "shortened" in short) == ({"strength"}, True)
    assert (worked(full) > {"strength", "foundation-uplift"}, "shortened" in full) == (True, False)
    assert "shortened" not in page_of(together(*[design()] * 21))


def test_every_link_leads_somewhere():
    page = page_of(SECTION, clause="1")
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


def test_a_clause_that_no_rule_checks_is_still_in_the_matrix(cli, own_rules):
    (own_rules() / "tower-unguyed.yaml").unlink()
    page = cli("check", SECTION, "--format", "html", "--rules", own_rules()).out
    assert "3(1)</a><td>No rule checks this clause" in page
    assert "differs from the built-in" in page


@pytest.mark.parametrize(
    ("change", "marked"),
    [
        ({}, []),
        ({"material": "rod24"}, ["leg"]),
        ({"anchor__k": 0.2}, ["mass"]),
        ({"pole__unguyed_capacity_nm": 1000}, ["pole"]),
        ({"guy__crossings": [{"over": "road", "height_m": 5}, {"over": "railway"}]}, ["way", "dim"]),
    ],
)
def test_the_drawing_marks_the_part_that_fails(change, marked):
    assert re.findall(r'<path class="(\w+) bad"', page_of(design(**change))) == marked


def test_the_drawing_is_to_scale():
    page = page_of(design(angle_deg=60))
    pole, leg = (
        [int(n) for n in re.search(rf'"{part}" d="M(\d+) (\d+)L(\d+) (\d+)', page).groups()] for part in ("pole", "leg")
    )
    assert (leg[3] - leg[1]) / (pole[1] - pole[3]) == pytest.approx(7 / 9, abs=0.01)
    assert (leg[2] - leg[0]) / (leg[3] - leg[1]) == pytest.approx(3**0.5, abs=0.02)


@given(strategies.extreme | strategies.incomplete, strategies.randoms)
def test_any_valid_package_can_be_shown(package, r):
    view = View(audit(package, load_rulebook()), r.choice(["ko", "en"]), all=True)
    lines = [*text_report(view, Terminal()), *explanation(view, view.shown, Terminal()), *html_report(view)]
    assert not re.search(r"\b(nan|inf|None)\b", "\n".join(lines))


def test_columns_line_up_with_hangul_in_them(cli, saved):
    package = together(design(angle_deg=40), design(angle_deg=40))
    package["poles"][0]["id"] = "본선 하행"
    lines = cli("check", saved(package), "--lang", "ko").out.splitlines()
    assert len({width(line) for line in lines[3:8]}) == 1
    lines = cli("check", saved(package), "--lang", "ko", "--all").out.splitlines()
    first, second = (line for line in lines if "지선 강도" in line and "호주" in line and "고가" not in line)
    assert width(first[: first.index("해설")]) == width(second[: second.index("해설")])


def test_a_terminal_gets_colour_and_lines_that_fit():
    view = View(audit(design(angle_deg=40), load_rulebook()), "ko")
    lines = list(text_report(view, Terminal(colour=True, columns=66)))
    assert lines[0].startswith("\x1b[1;31m부적합")
    assert max(width(re.sub(r"\x1b\[[\d;]*m", "", line)) for line in lines) <= 66  # a hash is never broken
