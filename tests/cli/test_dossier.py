import hashlib
import io
import json
import shutil
import threading
import zipfile

import jsonschema
import openpyxl
import pytest

import kr_validator
from kr_validator.audit.dossier.archive import dossier_bytes, read_dossier
from kr_validator.audit.recognising import kind_of
from kr_validator.files import limits
from kr_validator.files.locking import locked
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError
from tests.designs import EXAMPLES, ROOT, design

A, B, PASSING = (EXAMPLES / f"{name}.json" for name in ("section-a", "section-b", "passing"))
SCHEDULE, SUPPLEMENT, DECISIONS = (EXAMPLES / name for name in ("schedule-a.xlsx", "supplement.xlsx", "decisions.json"))
SIGNED = ("--by", "made-up auditor", "--reason", "seen on site")


@pytest.fixture
def file(tmp_path):
    return tmp_path / "section.zip"


@pytest.fixture
def steeper(own_rules, tmp_path):
    """An owner's pack, by which a guy at 45° fails."""
    text = (own_rules() / "angle.yaml").read_text(encoding="utf-8").partition("examples:")[0]
    (folder := tmp_path / "owner").mkdir()
    (folder / "steeper.yaml").write_text(text.replace("id: angle", "id: steeper").replace(": 45", ": 50"), "utf-8")
    return folder


def members(file):
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(file, content, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in content.items() if isinstance(content, dict) else content:
            archive.writestr(name, data)


def test_a_section_is_audited_from_its_first_revision_to_approval(cli, file, tmp_path):
    assert cli("check", A, "--dossier", file, "-o", tmp_path / "findings.xlsx").status == 1
    assert cli("diff", file).status == 2
    assert cli("check", B, "--dossier", file, "--carry", tmp_path / "findings.xlsx").status == 3
    assert cli("diff", file, "--format", "json") == cli("diff", A, B, "--format", "json")
    assert cli("diff", A, file)[:2] == cli("diff", file)[:2]
    for rule in {record["finding"].partition(":")[0] for record in json.loads(DECISIONS.read_bytes())["decisions"]}:
        assert cli("decide", file, "--rule", rule, "--accept", *SIGNED).status == 0
    assert [cli(command, file).status for command in ("check", "verify")] == [0, 0]
    assert "seen on site" in cli("explain", file, "--pole", "12-8").out
    assert kr_validator.check(file).verdict == "pass"

    held = members(file)
    manifest = json.loads(held["dossier.json"])
    jsonschema.validate(manifest, json.loads((ROOT / "schemas/dossier.schema.json").read_bytes()))
    assert [held[one["path"]] for one in manifest["revisions"]] == [A.read_bytes(), B.read_bytes()]
    with zipfile.ZipFile(file) as archive:
        archive.extractall(loose := tmp_path / "loose")
    report, decisions = (loose / manifest["papers"][kind] for kind in ("report", "decisions"))
    assert cli("verify", report, B, "--decisions", decisions).status == 0
    assert cli("verify", report, file).status == 0


def test_a_schedule_gives_the_same_report_from_a_dossier_as_from_its_files(cli, file):
    loose = cli("check", SCHEDULE, "--with", SUPPLEMENT, "--add-rules", "kds", "--format", "json").out
    cli("check", SCHEDULE, "--dossier", file, "--add-rules", "kds")
    cli("check", file, "--dossier", file, "--with", SUPPLEMENT)
    assert cli("check", file, "--format", "json").out == loose == members(file)["report/report.json"].decode()
    assert len(read_dossier(file).revisions) == 1
    assert cli("verify", file).status == 0


def test_only_check_with_dossier_and_decide_change_it_and_the_same_files_change_nothing(cli, file):
    cli("check", B, "--dossier", file, "--add-rules", "kds", "--decisions", DECISIONS)
    before = file.read_bytes()
    assert "this run alone" in cli("check", file, "--with", SUPPLEMENT, "--cover", "to=somebody").err
    assert cli("check", file).err == ""
    cli("check", B, "--dossier", file, "--add-rules", "kds", "--decisions", DECISIONS)
    assert file.read_bytes() == before == dossier_bytes(read_dossier(file))


def test_what_is_superseded_or_was_put_beside_it_is_kept(cli, file, tmp_path):
    cli("check", SCHEDULE, "--dossier", file, "--with", SUPPLEMENT)
    repack(file, members(file) | {"공문/회신.pdf": b"%PDF made up"})
    cli("template", "--for", SCHEDULE, "-o", blank := tmp_path / "blank.xlsx")
    cli("check", SCHEDULE, "--dossier", file, "--with", blank)
    cli("check", SCHEDULE, "--dossier", file, "--with", SUPPLEMENT)
    held = members(file)
    assert held["earlier/1/supplement/supplement.xlsx"] == held["supplement/supplement.xlsx"] == SUPPLEMENT.read_bytes()
    assert held["earlier/2/supplement/blank.xlsx"] == blank.read_bytes()
    assert held["공문/회신.pdf"] == b"%PDF made up"


def test_of_a_paper_that_is_being_typed_only_the_last_state_is_kept(cli, file):
    cli("check", SCHEDULE, "--dossier", file, "--with", SUPPLEMENT)
    dossier = read_dossier(file)
    for state in (b"1", b"2", b"3"):
        dossier = dossier.with_paper("supplement", Received("typed.xlsx", state), is_typed=True)
    held = members(io.BytesIO(dossier_bytes(dossier)))
    assert {data for name, data in held.items() if "supplement" in name} == {b"3", SUPPLEMENT.read_bytes()}
    assert "report/report.json" not in held


def test_an_older_acceptance_in_a_named_file_does_not_overturn_the_dossiers_rejection(cli, file, tmp_path):
    one = ("--finding", "angle:12-8:G1", *SIGNED)
    cli("check", B, "--dossier", file)
    cli("decide", file, *one, "--reject")
    assert cli("check", B, "--dossier", file, "--decisions", DECISIONS).status == 1
    assert len(read_dossier(file).decisions.records) == 1 + len(json.loads(DECISIONS.read_bytes())["decisions"])
    assert cli("decide", file, *one, "--accept", "--decisions", tmp_path / "other.json").status == 2
    assert "--decisions" in cli("decide", B, *one, "--accept").err


def test_an_owners_rules_go_with_the_dossier_and_cannot_be_made_fewer(cli, file, saved, steeper):
    package = saved(design())
    assert cli("check", package).status == 0
    assert cli("check", package, "--dossier", file, "--add-rules", steeper).status == 1
    text = (steeper / "steeper.yaml").read_text("utf-8")
    (steeper / "other.yaml").write_text(text.replace("id: steeper", "id: other"), "utf-8")
    assert cli("check", package, "--dossier", file, "--add-rules", steeper).status == 1
    (steeper / "other.yaml").unlink()
    assert "lack 1 of the dossier's (other)" in cli("check", file, "--add-rules", steeper).err
    shutil.rmtree(steeper)
    assert [cli("check", file).status, cli("check", package, "--dossier", file).status] == [1, 1]
    assert cli("diff", file, package).status == 1
    assert kr_validator.check(file).verdict == "fail"
    assert cli("verify", file).status == 0


def test_an_owners_whole_folder_is_kept_but_not_a_copy_of_ours(cli, file, saved, own_rules):
    package = saved(design())
    assert cli("check", package, "--dossier", file, "--rules", own_rules()).status == 0
    assert read_dossier(file).rules.owners == []
    assert cli("check", package, "--dossier", file, "--rules", own_rules("angle.yaml", ": 45", ": 50")).status == 1
    assert [cli(command, file).status for command in ("check", "verify")] == [1, 0]
    (own_rules() / "angle.yaml").unlink()
    assert "(angle)" in cli("check", package, "--dossier", file, "--rules", own_rules()).err


def test_the_examples_basis_stays_with_the_dossier_until_it_is_undone(cli, file, saved):
    def strength(*words):
        findings = json.loads(cli("check", *words, "--format", "json").out)["findings"]
        return next(one["verdict"] for one in findings if one["rule"] == "strength")

    package = saved(design(pole__wind_n_per_m=None) | {"format": 2})
    assert [strength(package), strength(package, "--dossier", file, "--basis", "examples")] == ["missing", "pass"]
    assert (strength(file), cli("verify", file).status) == ("pass", 0)
    assert kr_validator.check(package, basis="examples").provenance["basis"] == "examples"
    assert strength(file, "--basis", "none") == "missing"


def test_the_cover_is_kept_and_one_revisions_opinion_is_not_printed_over_the_next(cli, file, saved, tmp_path):
    cover = saved("to: 가상설계\nnumber: 17\ndate: 2026-03-31\n", "cover.yaml")
    typed = ("--cover", "종합의견=보완 후 재제출 (a=b)", "--cover", "signer=책임감리원:가상인")
    cli("check", A, "--dossier", file, "--cover", cover, *typed)
    cli("check", file, "--brief", "-o", brief := tmp_path / "brief.html")
    assert all(
        text in brief.read_text("utf-8") for text in ("가상설계", "보완 후 재제출 (a=b)", "책임감리원", "가상인")
    )
    cli("check", B, "--dossier", file, "--brief", "-o", brief)
    assert [text in brief.read_text("utf-8") for text in ("가상설계", "가상인", "재제출 (a=b)")] == [True, True, False]
    assert json.loads(members(file)["earlier/1/cover/cover.json"])["number"] == "17"


@pytest.mark.parametrize(
    ("detail", "said"),
    [
        ("date=31.3.", "2026-03-31"),
        ("colour=red", "has no “colour”"),
        ("to=" + "x" * 300, "too long"),
        ("a", "no such"),
    ],
)
def test_a_faulty_detail_of_the_cover_is_named(cli, detail, said):
    run = cli("check", PASSING, "--cover", detail)
    assert (run.status, said in run.err) == (2, True)


def with_manifest(**changes):
    return lambda held: held | {"dossier.json": json.dumps(json.loads(held["dossier.json"]) | changes)}


def without(name):
    return lambda held: {one: data for one, data in held.items() if one != name}


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (with_manifest(format=2, novelty=1), "format 2 is newer"),
        (with_manifest(revisions=[]), "/revisions"),
        (with_manifest(packs=["krs"]), "the pack “krs”"),
        (with_manifest(packs=[]), "“packs/1/steeper.yaml” is not listed"),
        (lambda held: held | {"dossier.json": "{"}, "dossier.json"),
        (without("revisions/1/passing.json"), "does not hold it"),
        (without("packs/1/steeper.yaml"), "“packs/1” is no longer"),
        (lambda held: held | {"revisions/1/passing.json": A.read_bytes()}, "is no longer what was put"),
        (lambda held: held | {"revisions/2/next.json": A.read_bytes()}, "is not listed"),
        (lambda held: held | {"../outside.txt": ""}, "cannot be the name"),
        (lambda held: held | {"C:\\outside.txt": ""}, "cannot be the name"),
        (lambda held: held | {"REPORT/report.json": ""}, "twice"),
        (lambda held: [*held.items(), ("dossier.json", held["dossier.json"])], "twice"),
        (lambda held: held | {"zeros": bytes(3 * limits.MB)}, "over the limit of 2 MB"),
    ],
)
def test_a_spoilt_dossier_is_refused_in_our_own_words_and_left_as_it_is(cli, file, steeper, monkeypatch, spoil, said):
    cli("check", PASSING, "--dossier", file, "--add-rules", steeper)
    repack(file, spoil(members(file)))
    before = file.read_bytes()
    monkeypatch.setattr(limits, "UNPACKED_MB", 2)
    for run in (cli("check", file), cli("check", B, "--dossier", file)):
        assert (run.status, said in run.err) == (2, True), run.err
    assert file.read_bytes() == before


def test_a_dossier_that_is_cut_short_or_packed_otherwise_is_named_as_such(cli, file):
    cli("check", PASSING, "--dossier", file)
    held = members(file)
    file.write_bytes(file.read_bytes()[:-200])
    assert "the dossier is damaged" in cli("check", file).err
    repack(file, held, zipfile.ZIP_LZMA)
    assert "plain zip" in cli("check", file).err


def test_a_dossier_that_windows_has_packed_again_opens(cli, file, tmp_path):
    cli("check", shutil.copy(PASSING, tmp_path / "조서.json"), "--dossier", file)
    repack(file, {"folder/": "", **{f"folder/{x}".replace("조서", "KOKO"): y for x, y in members(file).items()}})
    file.write_bytes(file.read_bytes().replace(b"KOKO", "조서".encode("cp949")))
    assert cli("verify", file).status == 0


@pytest.mark.parametrize("lost", ["report", "decisions"])
def test_verify_finds_a_report_that_does_not_follow_from_the_dossier(cli, file, lost):
    cli("check", B, "--dossier", file, "--decisions", DECISIONS)
    held = members(file)
    if lost == "report":
        held["report/report.json"] = held["report/report.json"].replace(b'"verdict": "review"', b'"verdict": "pass"', 1)
    else:
        held = with_manifest(papers={"report": "report/report.json"})(without("decisions/decisions.json")(held))
    repack(file, held)
    assert cli("verify", file).status == 1


def test_a_report_that_would_not_fit_is_left_out_and_said_to_be(cli, file, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_MB", 0.1)
    run = cli("check", A, "--dossier", file)
    assert (run.status, "too big for the dossier" in run.err) == (1, True)
    assert "holds no JSON report" in cli("verify", file).err
    assert read_dossier(file).latest.sha256 == hashlib.sha256(A.read_bytes()).hexdigest()


def test_nothing_else_is_taken_for_a_dossier_or_written_over_one(cli, file, tmp_path, saved):
    assert cli("check", saved("{", "broken.json"), "--dossier", file).status == 2
    assert cli("check", A, "--dossier", file, "-o", file, "--format", "json").status == 2
    assert cli("check", A, B, "--dossier", file).status == 2
    assert not file.exists()
    workbook = shutil.copy(SCHEDULE, tmp_path / "schedule.zip")
    assert "not a dossier" in cli("check", A, "--dossier", workbook).err
    cli("check", A, "--dossier", file)
    assert "cannot go into another" in cli("check", file, "--dossier", tmp_path / "second.zip").err
    assert "--dossier?" in cli("check", B, "-o", file, "--format", "json", "--force").err
    file.chmod(0o444)
    assert "read-only" in cli("check", B, "--dossier", file).err


def test_one_who_waits_for_the_lock_adds_to_what_was_written_meanwhile(cli, file, tmp_path):
    cli("check", A, "--dossier", other := tmp_path / "other.zip")
    waiting = threading.Thread(target=cli, args=("check", B, "--dossier", file))
    with locked(file):
        waiting.start()
        waiting.join(0.5)
        other.replace(file)
    waiting.join()
    assert [one.bare_name for one in read_dossier(file).revisions] == [A.name, B.name]


def test_each_file_is_told_by_its_bytes(cli, file, tmp_path):
    cli("check", A, "--dossier", file, "--cover", "to=somebody", "-o", tmp_path / "findings.xlsx")
    openpyxl.load_workbook(tmp_path / "findings.xlsx").save(tmp_path / "findings.xlsx")
    cli("convert", A, "-o", tmp_path / "a.csv")
    for suffix in ("json", "yaml"):
        cli("layout", SCHEDULE, "-o", tmp_path / f"layout.{suffix}")
    files = {
        "package": [A, SCHEDULE, tmp_path / "a.csv"],
        "supplement": [SUPPLEMENT],
        "decisions": [DECISIONS],
        "replies": [tmp_path / "findings.xlsx"],
        "layout": [tmp_path / "layout.json", tmp_path / "layout.yaml"],
        "dossier": [file],
    }
    every = {kind: [one.read_bytes() for one in some] for kind, some in files.items()}
    every["cover"] = [members(file)["cover/cover.json"]]
    every["report"] = [cli("check", *some, "--format", "json").out.encode() for some in ([SCHEDULE], [A, B])]
    for kind, some in every.items():
        assert [kind_of(Received("dropped", data)) for data in some] == [kind] * len(some)
    for data in (b"", b"some notes\n", b"%PDF-1.7", b'{"name": 1}', cli("diff", A, B, "--format", "json").out.encode()):
        with pytest.raises(InputError, match="dropped: "):
            kind_of(Received("dropped", data))
