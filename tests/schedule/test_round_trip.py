import json
import zipfile

import openpyxl
import pytest
from hypothesis import given

import kr_validator
from kr_validator.audit.submission import read_package
from kr_validator.design.layout import FIELDS
from kr_validator.schedule.columns import COLUMNS, heading_of, own_heading
from kr_validator.schedule.meanings import understood
from kr_validator.schedule.writing.formats import write_design
from tests import strategies
from tests.designs import SECTION, design, results


def through(package, suffix, lang, folder):
    """To the other format and back to JSON."""
    for name in (f"a{suffix}", "back.json"):
        with (folder / name).open("wb") as stream:
            write_design(read_package(package).design, name[name.index(".") :], lang, stream)
        package = folder / name
    return package


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
@given(r=strategies.randoms)
def test_a_round_trip_keeps_every_value_and_every_finding(suffix, r, tmp_path_factory):
    package = strategies.with_gaps(r, strategies.random_package(r, poles=3, guys=(0, 2)), r.randint(0, 12))
    package["poles"][0] |= {"height_m": r.uniform(8, 12), "exceptions": {"1(1)": "one", "2(2)": "", "1(3)": "three"}}
    back = through(package, suffix, r.choice(["ko", "en"]), tmp_path_factory.mktemp("trip"))
    assert read_package(back).package == read_package(package).package
    assert results(back) == results(package)


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
@pytest.mark.parametrize(
    "text",
    [
        "=1+1",
        '="a"',
        "@A1",
        "-",
        "-3",
        "'",
        "'a",
        "007",
        "1e5",
        "없음",
        "#REF!",
        "〃",
        "''",
        "합계",
        "2026-12-03",
        'a,"b";\nc',
        "a\r\nb",
        "_x000A_",
        "a\x01b",
        "<r>&</r>",
        "😀",
    ],
)
def test_awkward_text_comes_back_as_it_went(tmp_path, suffix, text):
    names = dict.fromkeys(("pole__id", "guy__id", "project__name", "load__name"), text)
    package = design(
        **names, guy__exceptions={"4": text}, project__earlier_edition={"edition": text, "approved_by": text}
    )
    assert read_package(through(package, suffix, "ko", tmp_path)).package == read_package(package).package


def test_no_text_is_written_as_a_formula(tmp_path):
    through(design(project__name="=1+1"), ".csv", "en", tmp_path)
    assert ",'=1+1," in (tmp_path / "a.csv").read_text(encoding="utf-8-sig")
    through(design(project__name="=1+1"), ".xlsx", "en", tmp_path)
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "a.xlsx").read("xl/worksheets/sheet1.xml")


def test_every_field_has_a_column_whose_heading_reads_back():
    fields = {name for name, field in FIELDS.items() if field.holds not in ("parts", "exceptions")}
    assert all(name.startswith(("remark.", "guess.")) for name in fields - set(COLUMNS))
    assert all(own_heading(heading_of(column, lang))[0] == column for column in COLUMNS for lang in ("ko", "en"))


def test_an_ordinary_guy_takes_one_row(tmp_path):
    through(design(), ".csv", "en", tmp_path)
    assert len((tmp_path / "a.csv").read_bytes().splitlines()) == 2


@pytest.mark.parametrize("lang", ["ko", "en"])
@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".json"])
def test_the_template_passes_and_does_not_replace_a_filled_one(cli, tmp_path, suffix, lang):
    file = tmp_path / f"template{suffix}"
    assert cli("template", "-o", file, "--lang", lang).status == 0
    assert kr_validator.check(file).verdict == "pass"
    assert cli("template", "-o", file).status == 2


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_the_template_is_small(cli, tmp_path, lang):
    cli("template", "-o", tmp_path / "t.xlsx", "--lang", lang)
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert {"Schedule", "Pole types", "Guy types", "Conditions", "Help"} <= set(book.sheetnames)
    assert book["Schedule"].max_column <= 15
    ordinary = next(row for row in book["Schedule"].values if row[0] == "1-1")
    assert sum(cell is not None for cell in ordinary) <= 5


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_the_template_offers_only_what_the_reader_understands(cli, tmp_path, lang):
    cli("template", "-o", tmp_path / "t.xlsx", "--lang", lang, "--full")
    assert kr_validator.check(tmp_path / "t.xlsx").verdict == "pass"
    sheet, offered = openpyxl.load_workbook(tmp_path / "t.xlsx")["Schedule"], {}
    for rule in sheet.data_validations.dataValidation:
        first = next(iter(rule.sqref))
        if rule.formula1 and rule.formula1.startswith('"'):
            offered[own_heading(sheet.cell(first.min_row - 1, first.min_col).value)[0]] = rule.formula1.strip(
                '"'
            ).split(",")
    assert (len(offered["guy.shape"]), "M24" in offered["bolt.size"], "ACSR 93" in offered["load.type"]) == (
        5,
        True,
        True,
    )
    assert all(understood(choice, column) is not None for column, choices in offered.items() for choice in choices)


def test_convert(cli, tmp_path):
    assert cli("convert", SECTION, "-o", tmp_path / "a.xlsx").status == 0
    assert cli("convert", tmp_path / "a.xlsx", "-o", tmp_path / "a.csv").status == 0
    assert cli("convert", tmp_path / "a.csv", "-o", tmp_path / "a.json").status == 0
    assert json.loads((tmp_path / "a.json").read_bytes()) == json.loads(SECTION.read_bytes())
    assert cli("convert", tmp_path / "a.json", "-o", tmp_path / "a.json").status == 2
    assert cli("convert", SECTION, "-o", tmp_path / "a.pdf").status == 2
