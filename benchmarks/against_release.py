"""Whole commands, against those of the first release. Each runs in the same Python, from its own tree."""

import compileall
import json
import shutil
import subprocess
from pathlib import Path

from benchmarks.packages import alike_package, faulty_package, made_up_package
from benchmarks.timing import COMMAND, command, show

RELEASE = "0b3d338"
ROOT = Path(__file__).parent.parent
GUYS = 1000
DOCUMENTS = ("json", "html", "xlsx")


def run(folder: Path) -> None:
    subprocess.run(["git", "archive", RELEASE, "-o", folder / "release.zip"], cwd=ROOT, check=True)
    shutil.unpack_archive(folder / "release.zip", release := folder / "release")
    compileall.compile_dir(release / "kr_validator", quiet=1)

    def seconds(tree: Path, file: Path, *options: object) -> float:
        """The best of three, or one run of a long one."""
        times: list[float] = []
        while len(times) < 3 and sum(times) < 15:
            for earlier in folder.glob("report.*"):
                earlier.unlink()
            times.append(command(*COMMAND, "check", file, *options, cwd=tree)[0])
        return min(times)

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
            then = seconds(release, file, "-o", folder / f"report.{kind}")
            for label, ours in {name: file, **({f"{name}, with types": typed} if typed else {})}.items():
                now = seconds(ROOT, ours, "-o", folder / f"report.{kind}")
                rows.append([label, kind, f"{then:.1f} s", f"{now:.1f} s", f"{then / now:.1f}", str(target)])

    # Showing one clause that applies to nothing leaves the time to reading and judging.
    command(
        *COMMAND, "convert", saved("long", made_up_package(10 * GUYS)), "-o", book := folder / "long.xlsx", cwd=release
    )
    then, now = (seconds(tree, book, "--clause", "3(1)", "--rules", release / "rules") for tree in (release, ROOT))
    show([*rows, [f"{10 * GUYS:,} guys", "xlsx in", f"{then:.1f} s", f"{now:.1f} s", f"{then / now:.1f}", "1"]])
