"""Whatever a person writes in a supplement is used, quoted to the auditor, or refused by its cell."""

import openpyxl
import pytest
from openpyxl.comments import Comment

import kr_validator
from kr_validator.audit.record import audit
from kr_validator.rulebook import load_rulebook
from kr_validator.schedule.supplement.answers import Supplement, Whose, exception_of
from kr_validator.schedule.supplement.typed import Typed, with_typed
from tests.designs import design, finding, leg, together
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
    "over the title": put(A1="a feeder too"),
    "after our instructions": lambda sheet: put(A2=f"{sheet['A2'].value} a feeder too")(sheet),
    "beside the headings": put(J3="a feeder too"),
    "in place of an author": put(E4="a feeder too"),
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


@pytest.mark.parametrize("suffix", ["json", "xlsx"])
def test_convert_keeps_what_is_quoted(cli, filled, tmp_path, suffix):
    file, supplement = filled()
    edit(supplement, QUOTED["in a comment"])
    cli("convert", file, "--with", supplement, "-o", whole := tmp_path / f"whole.{suffix}")
    assert "P1: a feeder too" in finding(whole, "remarks").message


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


def test_what_we_printed_is_not_quoted_wherever_it_has_moved(filled):
    file, supplement = filled()
    edit(supplement, lambda sheet: sheet.insert_rows(1, 3))
    assert finding(file, "remarks", supplement=supplement).verdict == "not_applicable"


def test_an_author_may_sign_rows_that_they_left_empty(filled):
    file, supplement = filled()
    write_in(supplement, "Guys", lambda row: True, {"Answered by": "Lee"}, head=3)
    assert finding(file, "remarks", supplement=supplement).verdict == "not_applicable"


def with_answers(package, *typed):
    listed = Supplement(own={Whose("12-3", "g1"): {}})
    supplement, refused = with_typed(listed, typed)
    assert not refused
    return {j.id.partition(":")[0]: j.verdict for j in audit(package, load_rulebook(), None, supplement).judgements}


def on_foundation(**anchor):
    return design(guy__anchor={"type": "foundation", "k": 1, "f": 1, "s0": 1} | anchor) | {"format": 2}


@pytest.mark.parametrize("whose", [{}, {"pole": "12-3", "guy": "G1"}], ids=["general", "in a row"])
@pytest.mark.parametrize(("depth", "verdict"), [("1.2", "fail"), ("2.5", "pass")])
def test_a_depth_is_used_beside_a_size_that_would_give_one(whose, depth, verdict):
    answers = Typed("anchor.size", "2.4톤계", **whose), Typed("anchor.depth_m", depth, **whose)
    found = with_answers(on_foundation(), *answers)
    assert (found["foundation-overturning"], found["remarks"]) == (verdict, "not_applicable")


def test_a_general_depth_that_the_schedules_size_overrules_is_shown():
    assert with_answers(on_foundation(size="2.4톤계"), Typed("anchor.depth_m", "1.2"))["remarks"] == "review"


@pytest.mark.parametrize(("force", "verdict"), [("23520", "review"), ("11760", "not_applicable")])
def test_a_row_that_fills_one_leg_is_held_against_the_other(force, verdict):
    package = design(guy__shape="v", guy__legs=[leg("st135"), leg("st135", 6, 49.4, [])])
    assert with_answers(package, Typed("load.tension_n", force, pole="12-3", guy="G1"))["remarks"] == verdict


@pytest.mark.parametrize("reason", ["없음", "해당 없음", "아니오", "X", "미정", "none", "-"])
def test_to_answer_that_there_is_no_reason_claims_no_exception(reason):
    assert with_answers(design(angle_deg=40), Typed(exception_of("1(3)", "12-3", "G1").key, reason))["angle"] == "fail"
