"""How time and memory grow with a package, and how long the smallest check takes."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path

from benchmarks.packages import faulty_package, made_up_package
from benchmarks.timing import COMMAND, best_times, command, show


def run(folder: Path) -> None:
    sizes = (1000, 10_000)
    for guys in sizes:
        (folder / f"{guys}.json").write_text(json.dumps(faulty_package(guys)))
    rows = [["Faulty guys", *(f"{guys:,}" for guys in sizes), "×10 (target: 12)", "peak MiB (target: 1,024)"]]
    for kind in ("txt", "json", "html", "xlsx"):
        (few, _), (many, peak) = (
            command(*COMMAND, "check", folder / f"{n}.json", "-o", folder / f"report.{kind}") for n in sizes
        )
        rows.append([kind, f"{few:.1f} s", f"{many:.1f} s", f"{many / few:.1f}", f"{peak:.0f}"])
        (folder / f"report.{kind}").unlink()
    show(rows)


def start_up(folder: Path) -> None:
    (folder / "small.json").write_text(json.dumps(made_up_package(5)))
    commands = {
        "imports": (sys.executable, "-c", "import pydantic, jsonschema, jinja2"),
        "check": (*COMMAND, "check", folder / "small.json"),
    }
    times = best_times(
        {name: partial(subprocess.run, words, capture_output=True) for name, words in commands.items()}, 20
    )
    imports, check = (1000 * seconds for seconds in times.values())
    print(f"Five guys: {check:.0f} ms; the three imports: {imports:.0f} ms; ratio {check / imports:.2f} (target: 2)")
