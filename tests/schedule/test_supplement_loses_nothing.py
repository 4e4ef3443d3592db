"""Whatever a person writes in a supplement is used, quoted to the auditor, or refused by its cell."""

import openpyxl
import pytest
from openpyxl.comments import Comment

import kr_validator
from tests.designs import design, finding, together
from tests.workbooks import answer, write_in

TENSION = "Wire tension [N]"


@pytest.fixture
def filled(cli, saved, tmp_path):
    """Two poles with no tension. A Φ26 holds the general 11,760 N, but not the 23,520 N of P2's own row."""

    def fill(package=None):
        file, supplement = saved(package or together(design(loads=[]), design(loads=[]))), tmp_path / "supplement.xlsx"
        assert cli("template", "--for", file, "-o", supplement, "--lang", "en").status == 0
        answer(supplement, {"load.tension_n": 11760})
        assert kr_validator.check(file, supplement=supplement).verdict == "pass"
        write_in(supplement, "Guys", lambda row: (row["Pole"], row["Guy"]) == ("P2", "G1"), {TENSION: 23520}, head=3)
        return file, supplement

    return fill


def edit(supplement, change, sheet="Guys"):
    book = openpyxl.load_workbook(supplement)
    change(book[sheet])
    book.save(supplement)


def put(**cells):
    return lambda sheet: [sheet.__setitem__(cell, value) for cell, value in cells.items()]


def failures(file, supplement):
    return [f.id for f in kr_validator.check(file, supplement=supplement).findings if f.verdict == "fail"]


USED = {
    "as it is": lambda sheet: None,
    "with no Guy column": lambda sheet: sheet.delete_cols(2),
    "on a hidden sheet": lambda sheet: setattr(sheet, "sheet_state", "hidden"),
    "far down its sheet": lambda sheet: sheet.insert_rows(3, 30),
    "on the leg that there is": put(C5=1),
}


@pytest.mark.parametrize("name", USED)
def test_a_row_is_used(filled, name):
    file, supplement = filled()
    edit(supplement, USED[name])
    assert failures(file, supplement) == ["strength:P2:G1"]


REFUSED = {
    "on a leg that is not there": ("Guys", put(C5=2), "Guys!D5"),
    "with no Pole column": ("Guys", lambda sheet: sheet.delete_cols(1), "Guys!A3"),
    "with no pole": ("Guys", put(A5=None), "Guys!D5"),
    "beside a second column that differs": ("Guys", put(G3=TENSION, G5=11760), "Guys!G5"),
    "in a second column of answers": ("Questions", put(L3="Answer", L4=23520), "Questions!L4"),
    "typed over what a question applies to": ("Questions", put(B4="all but P2"), "Questions!B4"),
    "typed over the help": ("Questions", put(F4="P2 has two wires"), "Questions!F4"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused_by_its_cell(filled, name):
    (file, supplement), (sheet, change, cell) = filled(), REFUSED[name]
    edit(supplement, change, sheet)
    with pytest.raises(kr_validator.InputError, match=cell):
        kr_validator.check(file, supplement=supplement)


def test_with_no_guy_column_a_row_cannot_be_for_one_of_two_guys(filled):
    package = together(design(loads=[]), design(loads=[]))
    guys = package["poles"][1]["guys"]
    guys.append(guys[0] | {"id": "G2"})
    file, supplement = filled(package)
    edit(supplement, lambda sheet: sheet.delete_cols(2))
    with pytest.raises(kr_validator.InputError, match="Guys!C5"):
        kr_validator.check(file, supplement=supplement)


QUOTED = {
    "in a comment": lambda sheet: setattr(sheet["D4"], "comment", Comment("a feeder too", "")),
    "above the headings": put(D1="a feeder too"),
    "on a sheet of its own": lambda sheet: sheet.parent.create_sheet("memo").append(["a feeder too"]),
}


@pytest.mark.parametrize("name", QUOTED)
def test_prose_is_quoted_even_when_the_supplement_is_made_again(cli, filled, tmp_path, name):
    file, supplement = filled()
    edit(supplement, QUOTED[name])
    cli("template", "--for", file, "--with", supplement, "-o", again := tmp_path / "again.xlsx")
    for one in (supplement, again):
        found = finding(file, "remarks", supplement=one)
        assert (found.verdict, "a feeder too" in found.message) == ("review", True)


def revised(*tensions):
    return together(*(design(load__tension_n=one) for one in tensions))


def test_a_row_that_the_next_revision_overrules_is_shown_with_both_values(filled, saved):
    _, supplement = filled()
    assert finding(saved(revised(11760, 23520)), "remarks", supplement=supplement).verdict == "not_applicable"
    message = finding(saved(revised(11760, 11760)), "remarks", supplement=supplement).message
    assert ("23520 ≠ 11760 N" in message, "P2" in message) == (True, True)


def test_so_is_a_general_answer_that_has_no_gap_left_to_fill(cli, saved, tmp_path):
    lacking = design()
    del lacking["poles"][0]["guys"][0]["site"]["soil_class"]
    cli("template", "--for", saved(lacking), "-o", supplement := tmp_path / "supplement.xlsx")
    answer(supplement, {"site.soil_class": 4})
    assert "4 ≠ 1" in finding(saved(design(site__soil_class=1)), "remarks", supplement=supplement).message
    assert finding(saved(design(site__soil_class=4)), "remarks", supplement=supplement).verdict == "not_applicable"


def test_a_row_whose_guy_has_gone_is_kept_when_the_supplement_is_made_again(cli, filled, saved, tmp_path):
    _, supplement = filled()
    file = saved(together(design(loads=[])))
    cli("template", "--for", file, "--with", supplement, "-o", again := tmp_path / "again.xlsx")
    assert "23520 N" in finding(file, "remarks", supplement=again).message
