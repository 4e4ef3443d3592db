"""The pool of processes changes how soon a report comes, and nothing else."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import kr_validator
from benchmarks.packages import alike_package, faulty_package, made_up_package
from kr_validator.cli.pool import crew, hiring
from tests.designs import CASES, EXAMPLES, ROOT

needs_proc = pytest.mark.skipif(sys.platform != "linux", reason="processes are listed through /proc")


def until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


@pytest.fixture
def crews(monkeypatch):
    """Makes any package worth its workers, and keeps the command from doing it all first. Gives the crews."""
    taken_on, take_on, hand = [], crew.Crew.take_on, crew.Crew._hand

    def wait_for_an_answer(self, worker, *others):
        hand(self, worker, *others)
        until(worker.post.connection.poll)

    def wait_for_the_workers(self, audit):
        take_on(self, audit)
        until(self.have_started)
        taken_on.append(self)

    monkeypatch.setattr(crew.Crew, "take_on", wait_for_the_workers)
    monkeypatch.setattr(crew.Crew, "_hand", wait_for_an_answer)
    monkeypatch.setitem(hiring._SEARCH_MS, "pass", 1e6)
    return taken_on


@pytest.fixture
def hired(monkeypatch):
    """The numbers of workers that are asked for. None is started."""
    counts = []
    monkeypatch.setattr(crew.Crew, "hire", lambda self, count: counts.append(count))
    return counts


def of_every_kind():
    """Poles that fail, that are alike, and that lack the wind or leave it out."""
    package = faulty_package(16)
    calm = [pole | {"id": f"C{n}", "wind_n_per_m": [None, 0][n % 2]} for n, pole in enumerate(package["poles"][:8])]
    return package | {"poles": package["poles"] + alike_package(30)["poles"] + calm}


@pytest.mark.parametrize(("suffix", "jobs"), [("json", 3), ("txt", 2), ("html", 2), ("xlsx", 2)])
def test_the_bytes_are_the_same_for_any_number_of_workers(cli, saved, tmp_path, crews, suffix, jobs):
    package, alone, shared = saved(of_every_kind()), tmp_path / f"alone.{suffix}", tmp_path / f"shared.{suffix}"
    assert (cli("check", package, "-o", alone, "--jobs", 1, "--lang", "ko").status, crews) == (1, [])
    assert cli("check", package, "-o", shared, "--jobs", jobs, "--lang", "ko").status == 1
    assert crews[0].shared > 0
    assert shared.read_bytes() == alone.read_bytes()
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize(
    "words",
    [
        (CASES / "sound-line.xlsx", "--basis", "examples", "--add-rules", "kds"),
        (EXAMPLES / "section-b.json", "--decisions", EXAMPLES / "decisions.json", "--all"),
    ],
)
def test_workers_judge_with_all_that_the_command_does(cli, tmp_path, crews, words):
    files = [tmp_path / f"{jobs}.zip" for jobs in (1, 2)]
    alone, shared = (cli("check", *words, "--format", "json", "--jobs", x.stem, "--dossier", x).out for x in files)
    assert crews[0].shared > 0
    assert (shared, files[1].read_bytes()) == (alone, files[0].read_bytes())


def test_the_work_of_a_worker_that_dies_is_done_by_the_command(cli, saved, crews, monkeypatch):
    package, hand = saved(faulty_package(12)), crew.Crew._hand

    def hand_and_kill(self, worker, *others):
        hand(self, worker, *others)
        worker.process.kill()

    monkeypatch.setattr(crew.Crew, "_hand", hand_and_kill)
    alone, shared = (cli("check", package, "--format", "json", "--jobs", jobs) for jobs in (1, 2))
    assert (shared, len(crews)) == (alone, 1)


def test_a_worker_that_has_judged_otherwise_gets_no_work(cli, saved, crews, monkeypatch):
    monkeypatch.setattr("kr_validator.audit.record.VERSION", "another")
    assert cli("check", saved(faulty_package(12)), "--format", "json", "--jobs", 2).status == 1
    assert crews[0].shared == 0


def test_only_much_work_is_worth_a_worker(cli, saved, hired):
    for package in (EXAMPLES / "section-a.json", CASES / "sound-line.xlsx", saved(alike_package(300))):
        assert cli("check", package, "--format", "json", "--jobs", 8).status in (1, 3)
    assert hired == []
    large = saved(made_up_package(1000))
    kr_validator.check(large)
    cli("check", large, "--format", "json", "--clause", "5", "--jobs", 1)
    assert hired == []
    cli("check", large, "--format", "json", "--clause", "5", "--jobs", 2)
    assert set(hired) == {1}


def test_no_more_workers_start_than_the_memory_allows(cli, saved, hired, monkeypatch):
    monkeypatch.setitem(hiring._SEARCH_MS, "pass", 1e6)
    monkeypatch.setitem(hiring._GUY_MIB, "document", 20)  # a process takes 110 + 10 × 20 MiB, so three fit
    cli("check", saved(made_up_package(10)), "--jobs", 64)
    assert hired == [2]


def test_the_page_and_the_python_interface_cannot_start_a_pool():
    sources = (file for file in (ROOT / "kr_validator").rglob("*.py") if file.parent.name != "pool")
    words = ("cli.pool", "multiprocessing", "concurrent.futures")
    users = [file for file in sources if any(word in file.read_text("utf-8") for word in words)]
    assert users == [ROOT / "kr_validator/cli/checking.py"]


def living(group):
    """The command lines of a process group's members."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            state, _, its_group = (folder / "stat").read_text().rpartition(")")[2].split()[:3]
            found += [(folder / "cmdline").read_text()] if int(its_group) == group and state != "Z" else []
        except OSError:
            continue
    return found


@needs_proc
@pytest.mark.parametrize(("moment", "stop"), [("start", "SIGINT"), ("writing", "SIGINT"), ("start", "SIGKILL")])
def test_a_command_that_is_stopped_leaves_no_process_and_no_part_of_a_file(tmp_path, moment, stop):
    (package := tmp_path / "large.json").write_text(json.dumps(made_up_package(1500)))
    words = [sys.executable, "-m", "kr_validator", "check", package, "-o", tmp_path / "report.json", "--jobs", "2"]
    heeding = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}  # a background job ignores it
    with subprocess.Popen(words, cwd=ROOT, stderr=subprocess.PIPE, start_new_session=True, **heeding) as command:
        until(lambda: any("spawn_main" in line for line in living(command.pid)))
        if moment == "writing":
            until(lambda: any(file.stat().st_size for file in tmp_path.glob(".*.part")))
        if stop == "SIGINT":
            os.killpg(command.pid, signal.SIGINT)  # as a terminal does
            assert (command.communicate()[1], command.returncode) == (b"", 130)
        else:
            command.kill()
    until(lambda: not living(command.pid))
    assert list(tmp_path.iterdir()) == [package]
