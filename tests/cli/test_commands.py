import errno
import html
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from kr_validator.rulebook import load_rulebook
from tests.designs import EXAMPLES, ROOT, SECTION, design

PASSING, OPEN = EXAMPLES / "passing.json", EXAMPLES / "section-b.json"


def process(*words, **environment):
    plain = {name: value for name, value in os.environ.items() if not name.startswith(("LC_", "LANG"))}
    command = [sys.executable, "-m", "kr_validator", *map(str, words)]
    return subprocess.Popen(command, env=plain | environment, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


def test_a_guy_at_40_degrees(cli, saved):
    run = cli("check", saved(design(angle_deg=40)))
    assert (run.status, run.err) == (1, "")
    assert run.out.startswith("FAIL")
    assert "12-3  G1  1(3)  Guy angle" in run.out
    assert "θ = 40° < 45°" in run.out
    assert "\x1b" not in run.out


@pytest.mark.parametrize("wind", [0, None])
@pytest.mark.parametrize(("lang", "equation"), [("en", "equation (1)"), ("ko", "식 (1)")])
def test_a_24_mm_rod_holding_23520_newtons(cli, saved, wind, lang, equation):
    run = cli("check", saved(design(material="rod24", load__tension_n=23520, pole__wind_n_per_m=wind)), "--lang", lang)
    assert "해설 3.1" in run.out
    assert f"{equation}: P = 2.5 × T / sin θ = 2.5 × 23,520 / sin 45° = 83,156 N > 70,932 N" in run.out


def test_failures_come_before_what_is_open_and_passes_are_only_counted(cli):
    headings = [line for line in cli("check", SECTION).out.splitlines() if line.startswith("■")]
    assert [heading.split()[1] for heading in headings] == [*["Fail"] * 2, "Values", *["Review"] * 3, "What"]
    assert headings[0].endswith("Mandatory")
    assert "■ Not applicable" in cli("check", SECTION, "--all").out


@pytest.mark.parametrize(
    ("packages", "status"),
    [
        ([PASSING], 0),
        ([PASSING, OPEN], 3),
        ([OPEN, SECTION, PASSING], 1),
        ([SECTION, "nowhere.json"], 2),
        ([EXAMPLES / "s*.json"], 1),
    ],
)
def test_the_worst_status_counts(cli, packages, status):
    assert cli("check", *packages).status == status


def test_several_packages_as_json_are_an_array_or_nothing(cli):
    assert [report["verdict"] for report in json.loads(cli("check", PASSING, OPEN, "--format", "json").out)] == [
        "pass",
        "open",
    ]
    assert cli("check", PASSING, "nowhere.json", "--format", "json")[:2] == (2, "")


@pytest.mark.parametrize(
    ("typed", "clauses"),
    [
        ("1", {"1(1)", "1(2)", "1(3)", "1(4)", "1(5)"}),
        ("2(1)3", {"2(1)③"}),
        ("2(1)③", {"2(1)③"}),
        ("3", {"3(1)", "3(2)"}),
        ("3.1", {"해설 3.1"}),
        ("해설3.2", {"해설 3.2", "해설 3.2.6"}),
        ("식 (12)", {"해설 식 (12)"}),
        ("equation 13", {"해설 식 (13)"}),
        ("plausible-values", {""}),
    ],
)
def test_a_clause_narrows_what_is_shown_but_never_the_verdict(cli, typed, clauses):
    run = cli("check", SECTION, "--clause", typed, "--format", "json")
    report = json.loads(run.out)
    assert {f["clause"] for f in report["findings"]} == clauses
    assert (run.status, report["verdict"], report["summary"]["fail"]) == (1, "fail", 12)


@pytest.mark.parametrize(
    ("words", "says"),
    [
        ((), "required: COMMAND"),
        (("check",), "required: PACKAGE"),
        (("check", "--lang", "ko"), "다음 인수가 필요합니다: PACKAGE"),
        (("check", PASSING, "--format", "hwp", "--lang=ko"), "쓸 수 없습니다"),
        (("check", PASSING, "--clause", "9"), "no clause or rule matches “9”"),
        (("check", PASSING, "--format", "xlsx"), "give -o"),
        (("check", PASSING, "-o", "report.hwp"), "names no format"),
        (("check", PASSING, "-o", "report.html", "--format", "json"), "does not fit"),
        (("check", PASSING, OPEN, "-o", "report.html"), "for one package"),
        (("check", PASSING, "-o", "nowhere/report.html"), "folder does not exist"),
        (("check", PASSING, "--rules", "nowhere"), "no such rules folder"),
        (("check", PASSING, "--decisions", "nowhere.json"), "no such file"),
        (("check", PASSING, "--brief"), "gets signed"),
        (("check", PASSING, "--add-rules", "nowhere"), "no such rules folder"),
        (("decide", PASSING, "--decisions", "d.json", "--rule", "angle", "--by", "a"), "--accept --reject"),
        (("decide", PASSING, "--decisions", "d.json", "--rule", "angle", "--by", "a", "--accept"), "--reason"),
        (("explain", SECTION, "--pole", "12-55"), "Did you mean “12-5”"),
        (("explain", SECTION, "--pole", "12-5", "--guy", "G9"), "has no guy “G9”"),
    ],
)
def test_bad_usage_is_status_2_with_a_message_and_no_report(cli, tmp_path, monkeypatch, words, says):
    monkeypatch.chdir(tmp_path)
    run = cli(*words)
    assert (run.status, run.out, list(tmp_path.iterdir())) == (2, "", [])
    assert says in run.err


def test_a_report_never_replaces_its_input(cli, saved, tmp_path):
    file = saved(design())
    os.link(file, tmp_path / "same.json")
    assert [cli("check", file, "-o", output).status for output in (file, tmp_path / "same.json")] == [2, 2]
    assert json.loads(file.read_bytes()) == design()


def test_a_workbook_that_is_open_in_excel(cli, saved, monkeypatch):
    file, stale = saved("", "report.xlsx"), saved("", "~$report.xlsx")
    assert [cli("check", PASSING, "-o", file).status for _ in range(2)] == [0, 0]
    stale.unlink()
    earlier = file.read_bytes()

    def locked(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "replace", locked)
    run = cli("check", PASSING, "-o", file)
    assert (run.status, "open in Excel" in run.err) == (2, True)
    assert (list(file.parent.iterdir()), file.read_bytes()) == ([file], earlier)


@pytest.mark.parametrize(("fault", "status"), [(KeyboardInterrupt, 130), (RuntimeError, 2), (MemoryError, 2)])
def test_a_run_that_stops_halfway_leaves_no_file_and_no_traceback(cli, tmp_path, monkeypatch, fault, status):
    def stop(*_):
        raise fault

    monkeypatch.setattr("kr_validator.trace.tracing.TracingSlate.working", stop)
    for name in ("report.json", "report.html", "report.xlsx"):
        run = cli("check", SECTION, "-o", tmp_path / name)
        assert (run.status, run.out, list(tmp_path.iterdir())) == (status, "", [])
        assert "Traceback" not in run.err
        assert ("not enough memory" in run.err) == (fault is MemoryError)


def test_a_closed_pipe_ends_quietly_with_the_verdicts_status():
    with process("check", SECTION, "--format", "json") as child:
        child.stdout.read(10)
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 1)


@pytest.mark.parametrize(
    ("encoding", "locale", "words"),
    [
        ("utf-8", "ko_KR.UTF-8", "부적합"),
        ("utf-8", "kok_IN", "FAIL"),
        ("cp949", "ko_KR", "(1): P = 2.5 × T / sin θ"),
        ("cp949", "ko_KR", "(8 × (t - ℓ / 2))"),
        ("ascii", "ko_KR", "Tm = pi x d^3 / (8 x (t - l / 2)) x fm"),
    ],
)
def test_the_locale_picks_the_language_and_any_console_can_show_it(encoding, locale, words):
    child = process("check", SECTION, PYTHONIOENCODING=encoding, LANG=locale)
    out, err = child.communicate()
    assert (child.returncode, err) == (1, b"")
    assert words in out.decode(encoding)


def test_json_on_a_cp949_console_is_still_the_same_json(cli):
    out, _ = process("check", SECTION, "--format", "json", "--lang", "ko", PYTHONIOENCODING="cp949").communicate()
    assert json.loads(out.decode("ascii")) == json.loads(cli("check", SECTION, "--format", "json", "--lang", "ko").out)


def test_a_long_run_shows_progress_on_a_terminal_only(cli, monkeypatch):
    clock = iter(range(10**6))
    monkeypatch.setattr("time.monotonic", lambda: next(clock))
    assert cli("check", SECTION).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    progress = cli("check", SECTION).err
    assert "judging 50 %" in progress
    assert progress.endswith(" \r")


def test_a_small_check_imports_nothing_heavy():
    code = f"import sys; from kr_validator.cli import main; main(['check', {str(PASSING)!r}]); print(*sys.modules)"
    modules = (
        subprocess.run([sys.executable, "-c", code], capture_output=True, check=True, cwd=ROOT)
        .stdout.decode(errors="replace")
        .split()
    )
    assert not {"scipy", "numpy", "jinja2", "xlsxwriter", "python_calamine"} & set(modules)


def test_explain_gives_each_input_its_origin_and_each_step(cli):
    out = cli("explain", SECTION, "--pole", "13-3", "--guy", "G1", "--clause", "3.1").out
    assert "26,460 N" in next(line for line in out.splitlines() if "Wire tension" in line and " line " in line)
    assert "P′ = W × H² / (2 × h) = 300 × 9² / (2 × 7) = 1,735.714 N" in out
    assert all(words in out for words in ("default", "해설 계산예 6: Φ28 rod", "Pb = n × Bc = 1 × 96,550"))
    assert "1(3)" not in out


def test_rules(cli, own_rules):
    assert len(cli("rules").out.splitlines()) == 1 + len(load_rulebook().rules)
    assert "standard_deg  45" in cli("rules", "1(3)").out
    assert cli("rules", "--test").status == 0
    run = cli("rules", "angle", "--test", "--rules", own_rules("angle.yaml", "standard_deg: 45", "standard_deg: 44"))
    assert run.status == 1
    assert "angle, example 3" in run.out
    assert (
        "example 1 cannot be run"
        in cli("rules", "--test", "--rules", own_rules("angle.yaml", "angle_deg: 45", "angel: 45")).err
    )


@pytest.mark.parametrize("lang", ["ko", "en"])
@pytest.mark.parametrize("command", ["check", "explain", "rules", "template", "convert", "diff", "decide", "verify"])
def test_help(cli, command, lang):
    run = cli(command, "--help", "--lang", lang)
    assert (run.status, "옵션:" in run.out) == (0, lang == "ko")


def test_a_report_replaces_a_report_but_not_a_package_or_decisions(cli, tmp_path):
    for name in ("package.json", "package.xlsx"):
        cli("convert", PASSING, "-o", tmp_path / name)
        assert "holds a package" in cli("check", SECTION, "-o", tmp_path / name).err
    decisions = shutil.copy(EXAMPLES / "decisions.json", tmp_path)
    assert [cli(command, PASSING, "-o", decisions).status for command in ("check", "convert")] == [2, 2]
    for name in ("report.json", "report.xlsx"):
        assert [cli("check", PASSING, "-o", tmp_path / name).status for _ in range(2)] == [0, 0]
        assert "this is a report" in cli("check", tmp_path / name).err


def test_a_closed_error_stream_does_not_change_the_status():
    with process("check", "nowhere.json") as child:
        child.stderr.close()
        assert child.wait() == 2


def test_brackets_in_a_name_are_no_pattern(cli, saved, tmp_path):
    saved(design(angle_deg=40), "[A] one.json")
    saved(design(), "A two.json")
    assert cli("check", tmp_path / "[A]*.json").status == 1


@pytest.mark.parametrize(("number", "status"), [(errno.EINVAL, 0), (errno.ENOSPC, 2)])
def test_on_windows_only_a_closed_pipe_is_passed_over(cli, monkeypatch, number, status):
    def refuse(_):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr("kr_validator.cli.console._on_windows", lambda: True)
    monkeypatch.setattr("kr_validator.cli.console._silence", lambda stream: None)
    monkeypatch.setattr(sys.stdout, "write", refuse)
    assert cli("check", PASSING).status == status


def test_on_windows_html_goes_through_the_console_as_ascii(cli, monkeypatch):
    plain = cli("check", SECTION, "--format", "html", "--lang", "ko").out
    monkeypatch.setattr("kr_validator.cli.console._on_windows", lambda: True)
    safe = cli("check", SECTION, "--format", "html", "--lang", "ko").out
    assert (safe.isascii(), html.unescape(safe)) == (True, html.unescape(plain))
    assert "&#" not in safe[safe.index("<style>") : safe.index("</style>")] + safe[safe.rindex("<script>") :]
