"""Whole commands, against those of the first release. Each runs in the same Python, from its own tree."""

import compileall
import json
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

from benchmarks.packages import alike_package, faulty_package, made_up_package
from benchmarks.timing import COMMAND, best_times, command, show

RELEASE = "0b3d338"
ROOT = Path(__file__).parent.parent
GUYS = 1000
ROUNDS = 3
DOCUMENTS = ("json", "html", "xlsx")


def run(folder: Path) -> None:
    release = _release_in(folder)

    def check(tree: Path, file: Path, kind: str) -> None:
        (report := folder / f"report.{kind}").unlink(missing_ok=True)
        command(*COMMAND, "check", file, "-o", report, cwd=tree)

    def saved(name: str, package: object) -> Path:
        (folder / f"{name}.json").write_text(json.dumps(package))
        return folder / f"{name}.json"

    alike = saved("alike", alike_package(GUYS))
    cases = [
        ("Faulty", saved("faulty", faulty_package(GUYS)), None, ("txt", *DOCUMENTS), 5),
        ("Mixed", saved("mixed", made_up_package(GUYS)), None, DOCUMENTS, 2),
        ("Alike", alike, saved("typed", alike_package(GUYS, with_types=True)), DOCUMENTS, 5),
    ]
    rows = [[f"{GUYS:,} guys", "Output", "Release", "Now", "Times faster", "Target"]]
    for name, file, typed, kinds, target in cases:
        for kind in kinds:
            ours = {name: file, **({f"{name}, with types": typed} if typed else {})}
            rivals = {label: partial(check, ROOT, own, kind) for label, own in ours.items()}
            times = best_times(rivals | {RELEASE: partial(check, release, file, kind)}, ROUNDS)
            then = times.pop(RELEASE)
            rows += [
                [label, kind, f"{then:.1f} s", f"{now:.1f} s", f"{then / now:.1f}", str(target)]
                for label, now in times.items()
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
