"""Two people's decisions can be joined, and a shared drive does not get in their way."""

import errno
import json
import os
import shutil
from itertools import permutations

import openpyxl
import pytest

from kr_validator.audit.decisions import read_decisions
from kr_validator.audit.joining import join
from kr_validator.files import locking
from tests.audit.test_decisions import CLAIM
from tests.designs import design, together
from tests.workbooks import write_in

PACKAGE = design(**CLAIM)


@pytest.fixture
def decide(cli, saved, tmp_path):
    def run(name, ruling, day, by=None, package=PACKAGE, what=("--finding", "angle:12-3:G1")):
        signed = ("--by", by or name, "--reason", "seen", "--date", f"2026-03-{day:02}")
        run.last = cli(
            "decide", saved(package), "--decisions", tmp_path / f"{name}.json", *what, f"--{ruling}", *signed
        )
        return tmp_path / f"{name}.json"

    return run


@pytest.fixture
def by_hand(saved):
    def joined(*files):
        records = [one for file in files for one in json.loads(file.read_bytes())["decisions"]]
        return saved({"format": 1, "decisions": records}, "by-hand.json")

    return joined


@pytest.mark.parametrize(
    ("rulings", "verdict"),
    [
        ((("accept", 1), ("reject", 2)), "fail"),
        ((("reject", 1), ("accept", 2)), "pass"),
        ((("accept", 1), ("reject", 1)), "open"),
        ((("accept", 1), ("accept", 1)), "pass"),
        ((("accept", 2), ("reject", 2), ("accept", 1)), "open"),
    ],
)
def test_the_date_decides_and_never_the_order(decide, by_hand, standing, saved, rulings, verdict):
    files = [decide(f"auditor{number}", *one) for number, one in enumerate(rulings)]
    joined = {join(*map(read_decisions, order)).data for order in permutations(files)}
    assert {standing(PACKAGE, by_hand(*order))[0] for order in permutations(files)} == {verdict}
    assert [standing(PACKAGE, saved(data, "joined.json"))[0] for data in joined] == [verdict]


def test_so_it_is_with_the_second_releases_files(released, by_hand, standing):
    files = [released / f"0.3.0/{name}.decisions.json" for name in ("claim", "rejection")]
    package = released / "0.3.0/claim.package.json"
    assert {standing(package, by_hand(*order))[0] for order in permutations(files)} == {"fail"}


def test_a_clash_is_shown_and_stays_until_somebody_decides_in_sight_of_it(cli, decide, saved, standing):
    ours, theirs = decide("ours", "accept", 1), decide("theirs", "reject", 1)
    run = cli("join", theirs, "--decisions", ours)
    assert (run.status, "angle:12-3:G1: decisions of one day clash" in run.out) == (3, True)
    assert standing(PACKAGE, ours) == ("open", ["clash", "clash"])
    out = " ".join(cli("check", saved(PACKAGE), "--decisions", ours).out.split())
    assert all(words in out for words in ("clash", "accepted by ours", "rejected by theirs"))
    assert standing(PACKAGE, decide("ours", "accept", 1, what=("--rule", "angle")))[0] == "open"
    assert standing(PACKAGE, decide("ours", "accept", 1))[0] == "pass"
    before = ours.read_bytes()
    assert (cli("join", theirs, "--decisions", ours).status, ours.read_bytes()) == (0, before)


def test_one_persons_two_files_clash_too(decide, by_hand, standing):
    files = decide("laptop", "reject", 1, by="A"), decide("office", "accept", 1, by="A")
    assert standing(PACKAGE, by_hand(*files))[0] == "open"


def test_an_older_copy_of_a_file_changes_nothing(decide, by_hand, standing, tmp_path):
    copy = tmp_path / "copy.json"
    shutil.copy(decide("ours", "accept", 1), copy)
    ours = decide("ours", "reject", 1)
    assert standing(PACKAGE, by_hand(ours, copy))[0] == "fail"
    assert join(read_decisions(ours), read_decisions(copy)).added == 0


def test_joining_names_a_rejection_that_was_overturned_unseen(cli, decide, tmp_path):
    run = cli("join", decide("a", "reject", 1), decide("b", "accept", 2), "--decisions", tmp_path / "new.json")
    assert (run.status, "It was rejected by a on 2026-03-01" in run.out) == (0, True)


def test_rulings_on_two_revisions_do_not_clash(decide):
    files = decide("a", "reject", 1, package=design(**CLAIM | {"angle_deg": 35})), decide("b", "accept", 1)
    assert join(*map(read_decisions, files)).notes == []


@pytest.mark.parametrize(("first", "then"), [("accept", "reject"), ("reject", "accept")])
def test_a_date_in_the_past_never_beats_a_rejection(decide, standing, first, then):
    decide("ours", first, 9)
    assert standing(PACKAGE, decide("ours", then, 1))[0] == "fail"
    assert ("does not count" in decide.last.err) is (then == "accept")


def test_a_workbook_does_not_overturn_a_rejection_that_was_joined_since(cli, decide, saved, standing, tmp_path):
    ours, book = decide("ours", "reject", 5), tmp_path / "findings.xlsx"
    cli("check", saved(PACKAGE), "--decisions", ours, "-o", book)
    write_in(book, "Findings", lambda row: row["Verdict"] == "Review", {"Decision": "accept", "Reason": "mended"})
    theirs = decide("theirs", "reject", 6)
    words = ("decide", saved(PACKAGE), "--from", book, "--by", "ours", "--decisions")
    assert "rejected since" in cli(*words, theirs).err
    cli(*words, ours)
    assert (standing(PACKAGE, theirs)[0], standing(PACKAGE, ours)[0]) == ("fail", "pass")


def test_a_colleagues_lock_file_and_a_share_with_no_flock(decide, standing, tmp_path, monkeypatch):
    def unsupported(*_, **__):
        raise OSError(errno.ENOSYS, "not implemented")

    (tmp_path / ".ours.json.lock").mkdir()  # which even root cannot open for writing
    monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", unsupported)
    for name in ("fsync", "chmod"):
        monkeypatch.setattr(os, name, unsupported)
    decide("ours", "reject", 1)
    assert standing(PACKAGE, decide("ours", "accept", 2))[0] == "pass"


def test_a_lock_that_is_held_is_named(decide, tmp_path, monkeypatch):
    monkeypatch.setattr(locking, "_PATIENCE_S", 0.1)
    with locking.locked(tmp_path / "ours.json"):
        assert not decide("ours", "accept", 1).exists()
    assert (".ours.json.in-use" in decide.last.err, "Excel" in decide.last.err) == (True, False)
    assert decide("ours", "accept", 1).exists()


def test_a_read_only_file_is_left_alone(cli, decide, saved, tmp_path):
    cli("check", saved(PACKAGE), "-o", report := tmp_path / "signed.html")
    decisions = decide("ours", "reject", 1)
    for file in (report, decisions):
        file.chmod(0o444)
    before = report.read_bytes(), decisions.read_bytes()
    decide("ours", "accept", 2)
    assert (cli("check", saved(design()), "-o", report).status, decide.last.status) == (2, 2)
    assert (report.read_bytes(), decisions.read_bytes()) == before
    assert cli("check", saved(design()), "-o", report, "--force").status == 0


def swap(book, rows, columns):
    """As sorting does, to the first `columns` only."""
    loaded = openpyxl.load_workbook(book)
    for one, other in list(zip(*(loaded["Findings"][row] for row in rows), strict=True))[:columns]:
        one.value, other.value = other.value, one.value
    loaded.save(book)


@pytest.mark.parametrize("columns", [19, None], ids=["printed", "all"])
@pytest.mark.parametrize(
    "package",
    [
        together(PACKAGE, PACKAGE),
        design(**CLAIM, guy__anchor={"type": "structure"}),
        design(pole__guys=[PACKAGE["poles"][0]["guys"][0] | {"id": name} for name in ("G1", "G2")]),
    ],
    ids=["poles", "checks", "guys"],
)
def test_rows_that_were_sorted_without_their_ids_are_refused(cli, saved, tmp_path, package, columns):
    book, file = tmp_path / "findings.xlsx", tmp_path / "decisions.json"
    cli("check", saved(package), "-o", book)
    for number, ruling in ((1, "accept"), (2, "reject")):
        cells = {"Decision": ruling, "Reason": "seen", "Designer's answer": ruling}
        write_in(book, "Findings", lambda row, number=number: row["No."] == number, cells)
    swap(book, (2, 3), columns)
    decided = cli("decide", saved(package), "--decisions", file, "--from", book, "--by", "auditor")
    carried = cli("check", saved(package), "--carry", book)
    assert (decided.status, carried.status, file.exists()) == ((2, 2, False) if columns else (0, 3, True))
    assert ("only some columns were sorted" in carried.err) is bool(columns)


def test_a_ruling_on_another_revision_does_not_bring_back_an_overturned_acceptance(decide, by_hand, standing):
    placed, other = (design(**CLAIM | change, pole__chainage="1k000") for change in ({}, {"angle_deg": 41}))
    files = decide("a", "accept", 1, package=placed), decide("b", "reject", 2), decide("c", "accept", 3, package=other)
    assert standing(placed, by_hand(*files))[0] == "open"


def test_a_decision_cannot_be_dated_ahead_but_a_stored_one_opens(cli, saved, standing, tmp_path):
    file = tmp_path / "ahead.json"
    words = ("decide", saved(PACKAGE), "--decisions", file, "--rule", "angle", "--accept", "--by", "A", "--reason", "r")
    refused = cli(*words, "--date", "2962-12-20")
    assert (refused.status, "2962-12-20" in refused.err, file.exists()) == (2, True, False)
    assert cli(*words, "--date", "2026-03-01").status == 0
    file.write_bytes(file.read_bytes().replace(b"2026-03-01", b"2962-12-20"))
    assert standing(PACKAGE, file) == ("pass", ["in_force"])


def test_a_dossier_tells_of_a_rejection_that_was_overturned_unseen(cli, decide, saved, tmp_path):
    dossier, told = tmp_path / "section.zip", "rejected by careful on 2026-03-01"

    def check(*words):
        done = cli("check", saved(PACKAGE), "--dossier", dossier, *words)
        return done.status, told in " ".join(done.out.split())

    check("--decisions", decide("careful", "reject", 1))
    assert check("--decisions", decide("hasty", "accept", 2, what=("--rule", "angle"))) == (0, True)
    assert told in cli("check", dossier, "--format", "json").out
    assert cli("verify", dossier).status == 0
    cli("decide", dossier, "--finding", "angle:12-3:G1", "--accept", "--by", "careful", "--reason", "seen again")
    assert check() == (0, False)
