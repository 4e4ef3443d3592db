"""Designer and auditor write in the findings workbook, and nobody types an id."""

import json

import openpyxl
import pytest

from tests.designs import EXAMPLES, design, together
from tests.workbooks import libreoffice, needs_libreoffice, rows_of, write_in

A, B = EXAMPLES / "section-a.json", EXAMPLES / "section-b.json"
STRUCTURE = design(guy__anchor={"type": "structure"})
ACCEPT, REJECT = ({"Decision": ruling, "Reason": "seen"} for ruling in ("accept", "reject"))


def is_a_review(row):
    return row["Verdict"] == "Review"


@needs_libreoffice
def test_from_revision_a_to_an_approved_revision_b(cli, tmp_path):
    first, second, decisions = tmp_path / "a.xlsx", tmp_path / "b.xlsx", tmp_path / "decisions.json"
    assert cli("check", A, "-o", first, "--lang", "ko").status == 1
    answered = write_in(
        first, "Findings", lambda row: row["판정"] != "적합", {"조치 내용(설계자)": "보완함", "조치자": "설계자"}
    )
    assert cli("check", B, "--carry", libreoffice(first, "xlsx"), "-o", second, "--lang", "ko").status == 3
    carried = [row["조치 내용(설계자)"] for sheet in ("Findings", "Gone") for row in rows_of(second, sheet)]
    assert carried.count("보완함") == answered

    reviews = write_in(
        second, "Findings", lambda row: row["판정"] == "검토 필요", {"감리 결정": "수용", "결정 사유": "현장 확인"}
    )
    book = openpyxl.load_workbook(second)
    rows = sorted(list(book["Findings"].values)[1:], key=lambda row: str(row[1]), reverse=True)
    for cells, values in zip(book["Findings"].iter_rows(min_row=2), rows, strict=True):
        for cell, value in zip(cells, values, strict=True):
            cell.value = value
    book.save(second)
    saved_again = libreoffice(second, "xlsx")
    for count in (reviews, 0):
        run = cli("decide", B, "--decisions", decisions, "--from", saved_again, "--by", "감리원")
        assert (run.status, f"Recorded {count} " in run.err) == (0, True)
    assert cli("check", B, "--decisions", decisions, "--brief", "-o", tmp_path / "signed.html").status == 0
    assert (tmp_path / "signed.html").read_text(encoding="utf-8").count("현장 확인") >= 5
    assert len(json.loads(decisions.read_bytes())["decisions"]) == reviews == 7


@pytest.fixture
def loop(cli, saved, tmp_path):
    class Loop:
        decisions, book = tmp_path / "decisions.json", tmp_path / "findings.xlsx"

        def write(self, cells, chosen=is_a_review, package=STRUCTURE):
            options = ("--decisions", self.decisions) if self.decisions.exists() else ()
            cli("check", saved(package), "-o", self.book, "--force", *options)
            write_in(self.book, "Findings", chosen, cells)

        def record(self, package=STRUCTURE, book=None):
            return cli(
                "decide", saved(package), "--decisions", self.decisions, "--from", book or self.book, "--by", "auditor"
            )

        def status(self):
            return cli("check", saved(STRUCTURE), "--decisions", self.decisions).status

    return Loop()


@pytest.mark.parametrize(
    ("cells", "chosen", "words"),
    [
        ({"Decision": "accept"}, is_a_review, "Findings!O2: the decision on anchorage:12-3:G1 has no reason"),
        (ACCEPT | {"Decision": "maybe"}, is_a_review, "Findings!N2: “maybe” is not a decision"),
        (ACCEPT, lambda row: row["No."] <= 2, "Findings!N3"),
    ],
)
def test_a_faulty_row_is_refused_by_its_cell(loop, cells, chosen, words):
    loop.write(cells, chosen)
    run = loop.record()
    assert (run.status, words in run.err, loop.decisions.exists()) == (2, True, False)


def test_a_row_whose_finding_has_changed_is_named_and_not_recorded(loop):
    loop.write(ACCEPT, package=together(STRUCTURE, STRUCTURE))
    run = loop.record(together(STRUCTURE, design(guy__anchor={"type": "structure"}, load__tension_n=19000)))
    assert "anchorage:P2:G1 has changed" in run.err
    assert [one["finding"] for one in json.loads(loop.decisions.read_bytes())["decisions"]] == ["anchorage:P1:G1"]


def test_a_finding_that_has_gone_is_listed_apart(cli, loop, saved, tmp_path):
    loop.write({"Designer's answer": "moved"}, package=together(STRUCTURE, STRUCTURE))
    cli("check", saved(together(STRUCTURE)), "--carry", loop.book, "-o", book := tmp_path / "next.xlsx")
    for sheet, pole in (("Findings", "P1"), ("Gone", "P2")):
        assert [row["Pole"] for row in rows_of(book, sheet) if row["Designer's answer"] == "moved"] == [pole]


def test_an_auditor_may_change_their_mind_but_an_old_workbook_may_not(loop, tmp_path):
    for cells, status in ((REJECT, 1), (ACCEPT, 0), (REJECT, 1)):
        loop.write(cells)
        if cells is ACCEPT:
            (tmp_path / "old.xlsx").write_bytes(loop.book.read_bytes())
        loop.record()
        assert loop.status() == status
    assert "rejected since" in loop.record(book=tmp_path / "old.xlsx").err
    assert loop.status() == 1


def test_a_users_text_stays_text_and_reaches_every_report(cli, loop, saved, tmp_path):
    loop.write({"Designer's answer": "@<b>+1"})
    for suffix in ("xlsx", "json", "txt", "html"):
        cli("check", saved(STRUCTURE), "--carry", loop.book, "-o", tmp_path / f"next.{suffix}")
    cell = openpyxl.load_workbook(tmp_path / "next.xlsx")["Findings"]["P2"]
    assert (cell.value, cell.data_type) == ("@<b>+1", "s")
    assert [(tmp_path / f"next.{suffix}").read_text("utf-8").count("@<b>+1") for suffix in ("json", "txt", "html")] == [
        1,
        1,
        0,
    ]
    assert cli("verify", tmp_path / "next.json", saved(STRUCTURE)).status == 0
