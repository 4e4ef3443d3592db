"""How time and memory grow with a package, what a second core gains, and how long the smallest check takes."""

import subprocess
import sys
from functools import partial
from pathlib import Path

from benchmarks.packages import saved
from benchmarks.timing import COMMAND, best_times, check, median_times, show

_KINDS = ("txt", "json", "html", "xlsx")


def cores(folder: Path) -> None:
    """The serial share is Amdahl's: if two processes are S times as fast as one, it is 2 / S − 1."""
    rows = [["1,000 guys", "Output", "One process", "Two", "Speed-up", "Serial share"]]
    for name in ("Faulty", "Ordinary", "Alike"):
        package = saved(name, 1000, folder)
        for kind in _KINDS:
            rivals = {jobs: partial(check, package, kind, "--jobs", jobs) for jobs in "12"}
            one, two = median_times(rivals, rounds=3, enough_s=6).values()
            share = min(2 * two / one - 1, 1)
            rows.append([name, kind, f"{one:.1f} s", f"{two:.1f} s", f"{one / two:.2f}", f"{100 * share:.0f} %"])
    show(rows)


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
