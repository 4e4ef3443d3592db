"""Whole commands, against those of the first release. Each runs in the same Python, from its own tree."""

import compileall
import json
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from benchmarks.packages import PACKAGES, made_up_package, saved
from benchmarks.timing import COMMAND, ROOT, best_times, check, command, median_times, show

RELEASE = "0b3d338"
GUYS = 1000
_TARGETS = {"Faulty": 5, "Ordinary": 2, "Alike": 5}


def run(folder: Path) -> None:
    _race(folder, {"Faulty": ("json", "txt"), "Ordinary": ("json", "xlsx"), "Alike": ("json",)})


def other_formats(folder: Path) -> None:
    _race(folder, {"Faulty": ("html", "xlsx"), "Ordinary": ("html",), "Alike": ("html", "xlsx")})


def _race(folder: Path, cases: Mapping[str, Sequence[str]]) -> None:
    """The release knows no types, so it has the alike package spelt out against both of ours."""
    release = _release_in(folder)
    rows = [[f"{GUYS:,} guys", "Output", "0.1.0", "Today", "Times faster", "Target"]]
    for name, kinds in cases.items():
        files = {one: saved(one, GUYS, folder) for one in PACKAGES if one.startswith(name)}
        for kind in kinds:
            ours = {one: partial(check, file, kind) for one, file in files.items()}
            times = median_times(ours | {RELEASE: partial(check, files[name], kind, tree=release)})
            then = times.pop(RELEASE)
            rows += [
                [one, kind, f"{then:.1f} s", f"{now:.1f} s", f"{then / now:.1f}", str(_TARGETS[name])]
                for one, now in times.items()
            ]
    show(rows)


def reading(folder: Path) -> None:
    """From the release's own workbook of 10,000 guys to a validated package, and then to the verdict."""
    release, book = _release_in(folder), folder / "long.xlsx"
    (folder / "long.json").write_text(json.dumps(made_up_package(10 * GUYS)))
    command(*COMMAND, "convert", folder / "long.json", "-o", book, cwd=release)
    read = "import gc, sys; gc.disable(); from kr_validator.{}.submission import read_package as f; f(sys.argv[1])"
    judged = (*COMMAND, "check", book, "--clause", "3(1)")  # it applies to nothing, so nothing is shown
    rows = [[f"{10 * GUYS:,} guys in xlsx", "Release", "Now", "Times faster", "Target"]]
    for name, theirs, ours, target in (
        ("read", *((sys.executable, "-c", read.format(layer), book) for layer in ("reading", "audit")), "1"),
        ("read, and judged by its own rules", judged, judged, ""),
    ):
        rivals = {"then": partial(command, *theirs, cwd=release), "now": partial(command, *ours, cwd=ROOT)}
        then, now = best_times(rivals, 5).values()
        rows.append([name, f"{then:.1f} s", f"{now:.1f} s", f"{then / now:.1f}", target])
    show(rows)


def _release_in(folder: Path) -> Path:
    subprocess.run(["git", "archive", RELEASE, "-o", folder / "release.zip"], cwd=ROOT, check=True)
    shutil.unpack_archive(folder / "release.zip", release := folder / "release")
    compileall.compile_dir(release / "kr_validator", quiet=1)
    return release
