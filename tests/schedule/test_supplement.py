import json

import openpyxl
import pytest

import kr_validator
from kr_validator.audit.submission import read_package, read_supplement
from tests.designs import CASES, EXAMPLES, design, finding
from tests.workbooks import ANSWERS, answer, write_in

B = EXAMPLES / "schedule-b.xlsx"


@pytest.fixture
def ask(cli, tmp_path):
    def write(package, *options, name="supplement.xlsx"):
        assert cli("template", "--for", package, "-o", tmp_path / name, *options).status == 0
        return tmp_path / name

    return write


def row_of(supplement, field):
    rows = openpyxl.load_workbook(supplement)["Questions"].iter_rows(min_row=4)
    return next(row[0].row for row in rows if row[6].value.startswith(f"{field}|"))


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_at_most_25_cells_leave_nothing_missing(ask, lang):
    file = CASES / "offices/office1.xlsx"
    supplement = ask(file, "--lang", lang)
    assert answer(supplement) <= 25
    report = kr_validator.check(file, supplement=supplement)
    assert (report.summary["missing"], len(report.provenance["supplement_sha256"])) == (0, 64)


def test_the_pressure_is_asked_once_for_each_section(ask):
    keys = [row[6] for row in openpyxl.load_workbook(ask(B))["Questions"].values if str(row[6]).startswith("pole.")]
    assert [key for key in keys if "wind_n" in key or "pressure" in key] == [
        "pole.pressure_pa|section|H-250×250×9×14",
        "pole.pressure_pa|section|H-300×300×10×15",
    ]


def test_it_never_overrides_and_says_where_a_value_came_from(ask, saved):
    answer(supplement := ask(saved(design(site__in_right_of_way=None))))
    assert finding(saved(design(site__in_right_of_way=False)), "location", supplement=supplement).verdict == "fail"
    text = kr_validator.check(saved(design(site__in_right_of_way=None)), supplement=supplement).to_json()
    assert {
        "within": "supplement",
        "path": "/poles/0/guys/0/site/in_right_of_way",
        "location": "supplement, Questions!C4",
    } in [one.get("stands") for found in json.loads(text)["findings"] for one in found["inputs"]]


def test_a_guy_that_differs(ask):
    answer(supplement := ask(B))
    write_in(supplement, "Guys", lambda row: row["Pole"] == "22-15", {"Crosses": "railway"}, head=3)
    assert [f.id for f in kr_validator.check(B, supplement=supplement).findings if f.verdict == "fail"] == [
        "railway-crossing:22-15:G1"
    ]


def test_a_row_that_fits_no_guy_holds_up_the_pass(ask, saved):
    answer(supplement := ask(saved(design(guy__crossings=None))))
    write_in(supplement, "Guys", lambda row: True, {"Crosses": "railway"}, head=3)
    report = kr_validator.check(saved(design(guy__crossings=None, guy__id="1")), supplement=supplement)
    held = {f.rule: f.verdict for f in report.findings if f.verdict != "pass"}
    assert (held["remarks"], held["railway-crossing"]) == ("review", "missing")


def test_sites_hold_only_for_the_poles_that_it_lists_even_when_it_is_made_again(ask, tmp_path):
    answer(first := ask(B))
    book = openpyxl.load_workbook(B)
    book["지선조서"]["B6"] = "21-3"
    book.save(revised := tmp_path / "c.xlsx")
    for supplement in (first, ask(revised, "--with", first, name="second.xlsx")):
        missing = [f for f in kr_validator.check(revised, supplement=supplement).findings if f.verdict == "missing"]
        assert {f.pole for f in missing} == {"21-3"}
        assert all("/site/" in path or path.endswith("/crossings") for f in missing for path in f.missing)


def test_a_malformed_answer_names_its_cell(cli, ask):
    answer(supplement := ask(B), ANSWERS | {"anchor.k": "about 1"})
    run = cli("check", B, "--with", supplement)
    assert (run.status, f"Questions!C{row_of(supplement, 'anchor.k')}" in run.err) == (2, True)


@pytest.mark.parametrize("suffix", ["json", "xlsx", "csv"])
def test_convert_writes_its_answers_in(cli, tmp_path, suffix):
    supplement, file = EXAMPLES / "supplement.xlsx", tmp_path / f"whole.{suffix}"
    assert cli("convert", B, "--with", supplement, "-o", file).status == 0
    whole, laid = kr_validator.check(file), kr_validator.check(B, supplement=supplement)
    assert [(f.id, f.verdict, f.demand) for f in whole.findings] == [(f.id, f.verdict, f.demand) for f in laid.findings]
    assert read_package(B, read_supplement(supplement)).design.supplied


def held_up(package, supplement):
    findings = kr_validator.check(package, supplement=supplement).findings
    return {f.rule: f.verdict for f in findings if f.verdict != "pass"}


@pytest.mark.parametrize(
    ("cells", "rule", "verdict"),
    [({"Clearance [m]": 3}, "remarks", "review"), ({"Crosses": "미정"}, "railway-crossing", "missing")],
)
def test_a_guys_own_row_is_not_lost_to_a_general_none(ask, saved, cells, rule, verdict):
    answer(supplement := ask(package := saved(design(guy__crossings=None))))
    assert held_up(package, supplement) == {}
    write_in(supplement, "Guys", lambda row: True, cells, head=3)
    assert held_up(package, supplement)[rule] == verdict
    assert held_up(package, ask(package, "--with", supplement, name="again.xlsx"))[rule] == verdict


def test_a_site_on_the_row_of_one_leg_is_the_guys(ask, saved):
    package = json.loads((CASES / "sound.json").read_bytes())
    pole = next(pole for pole in package["poles"] if pole["guys"] and pole["guys"][0]["shape"] == "v")
    del pole["guys"][0]["crossings"], pole["guys"][0]["legs"][1]["material"]
    answer(supplement := ask(file := saved(package | {"poles": [pole]})))
    assert write_in(supplement, "Guys", lambda row: row["Leg"] == 2, {"Crosses": "railway"}, head=3) == 1
    assert held_up(file, supplement)["railway-crossing"] == "fail"


@pytest.mark.parametrize(("sheet", "cell"), [("Questions", "H5"), ("Questions", "A60"), ("Guys", "AZ5")])
def test_a_remark_is_refused_by_its_cell(cli, ask, sheet, cell):
    book = openpyxl.load_workbook(supplement := ask(B))
    book[sheet][cell] = "21-9는 도로 횡단"
    book.save(supplement)
    result = cli("check", B, "--with", supplement)
    assert (result.status, f"{sheet}!{cell}" in result.err) == (2, True)


def test_it_is_not_taken_for_a_package(cli, ask):
    assert "is a supplement" in cli("check", ask(B)).err


def test_the_rows_of_one_pole_may_not_disagree_about_it(cli, ask, saved):
    package = design(pole__wind_moment_nm=None)
    guys = package["poles"][0]["guys"]
    guys.append(guys[0] | {"id": "G2"})
    supplement = ask(file := saved(package))
    for guy, moment in (("G1", 40000), ("G2", 400000)):
        write_in(supplement, "Guys", lambda row, guy=guy: row["Guy"] == guy, {"Wind moment [N·m]": moment}, head=3)
    assert "another row answers" in cli("check", file, "--with", supplement).err
