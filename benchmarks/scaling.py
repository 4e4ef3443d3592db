"""How time and memory grow with a package, what a second core gains, and how long the smallest check takes."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from operator import call
from pathlib import Path

from benchmarks.packages import saved
from benchmarks.timing import COMMAND, ROOT, best_times, check, command, median_times, show

_KINDS = ("txt", "json", "html", "xlsx")


def cores(folder: Path) -> None:
    """Virtual cores may be two halves of one. So two commands at once show the most that any pool could gain."""
    rows = [["1,000 guys", "Output", "One process", "Two", "Speed-up", "Serial share"]]
    for name in ("Faulty", "Ordinary", "Alike"):
        package = saved(name, 1000, folder)
        for kind in _KINDS:
            rivals = {jobs: partial(check, package, kind, "--jobs", jobs) for jobs in "12"}
            one, two = median_times(rivals, rounds=3, enough_s=4).values()
            share = f"{100 * _serial_share(package, kind):.0f} %"
            rows.append([name, kind, f"{one:.1f} s", f"{two:.1f} s", f"{one / two:.2f}", share])
    show(rows)
    alone = partial(command, *COMMAND, "check", saved("Ordinary", 1000, folder), "--format", "json", "--jobs", 1)
    with ThreadPoolExecutor(2) as threads:
        one, both = median_times({"one": alone, "both": lambda: [*threads.map(call, [alone] * 2)]}, rounds=3).values()
    print(f"Two separate commands at once get {2 * one / both:.2f} times as much done as one.\n")


def _serial_share(package: Path, kind: str) -> float:
    words = ("check", package, "-o", package.with_name(f"report.{kind}"), "--jobs", "2")
    return float(
        subprocess.run([sys.executable, "-m", "benchmarks.serial_share", *words], capture_output=True, cwd=ROOT).stdout
    )


def run(folder: Path) -> None:
    packages = [saved("Faulty", guys, folder) for guys in (1000, 10_000)]
    rows = [["Faulty guys", "1,000", "10,000", "×10 (target: 12)", "Peak MiB, all processes (target: 1,024)"]]
    for kind in _KINDS:
        (few, _), (many, peak) = (check(package, kind) for package in packages)
        rows.append([kind, f"{few:.1f} s", f"{many:.1f} s", f"{many / few:.1f}", f"{peak:.0f}"])
    show(rows)


def start_up(folder: Path) -> None:
    commands = {
        "imports": (sys.executable, "-c", "import pydantic, jsonschema, jinja2"),
        "check": (*COMMAND, "check", saved("Ordinary", 5, folder)),
    }
    times = best_times(
        {name: partial(subprocess.run, words, capture_output=True) for name, words in commands.items()}, 20
    )
    imports, check = (1000 * seconds for seconds in times.values())
    print(f"Five guys: {check:.0f} ms; the three imports: {imports:.0f} ms; ratio {check / imports:.2f} (target: 2)")
