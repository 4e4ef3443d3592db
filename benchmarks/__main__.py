"""`python -m benchmarks [GUYS...]` times the validator, and prints each ratio beside its target."""

import compileall
import gc
import json
import math
import os
import platform
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import kr_validator
from benchmarks import peer
from benchmarks.packages import Document, made_up_package
from kr_validator.audit.record import audit
from kr_validator.design.package import Package
from kr_validator.rendering.terminal import aligned
from kr_validator.rulebook import load_rulebook
from kr_validator.shipped import RULES

COMMAND = (sys.executable, "-m", "kr_validator")


def best_times(rivals: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """The rivals take turns, so that a slow spell of the machine falls on all. None pays for garbage collection."""
    best = dict.fromkeys(rivals, math.inf)
    for _ in range(rounds):
        for name, run in rivals.items():
            gc.collect()
            gc.disable()
            start = time.perf_counter()
            kept = run()
            best[name] = min(best[name], time.perf_counter() - start)
            gc.enable()
            del kept
    return best


def agreeing(package: Document, file: Path, ways: dict[str, Callable[[], list[Document]]]) -> int:
    """How many findings the two engines share. Stops the run if a verdict or a figure differs."""
    ours = sorted(
        (f for f in kr_validator.check(file).findings if f.rule in peer.CHECKS), key=lambda f: (f.pole, f.rule)
    )
    for name, run in ways.items():
        theirs = sorted(peer.findings(package, run()), key=lambda found: found[:2])
        for mine, (pole, rule, verdict, *figures) in zip(ours, theirs, strict=True):
            close = all(
                b is None or math.isclose(a, b, rel_tol=1e-5)
                for a, b in zip((mine.demand, mine.capacity), figures, strict=True)
            )
            if (mine.pole, mine.rule, mine.verdict) != (pole, rule, verdict) or not close:
                sys.exit(f"ZEN ({name}) finds {pole} {rule} {verdict} {figures}; we find {mine} {mine.demand}")
    return len(ours)


def race(packages: dict[int, Document], folder: Path) -> None:
    same_checks = shutil.copytree(RULES, folder / "rules")
    for file in same_checks.glob("*.yaml"):
        if file.stem not in peer.CHECKS:
            file.unlink()
    rulebook, columns = load_rulebook(same_checks), {}
    for guys, package in packages.items():
        file, ways = folder / f"{guys}.json", peer.ways(package)
        shared = agreeing(package, file, ways)
        rivals = {f"ZEN, {name}": run for name, run in ways.items()} | {
            "floor: json.loads and model validation": partial(
                lambda f: Package.model_validate(json.loads(f.read_bytes())), file
            ),
            "ours, all rules": partial(lambda f: kr_validator.check(f).findings, file),
            "ours, ZEN's checks": partial(audit, file, rulebook),
        }
        times = best_times(rivals, rounds=max(3, min(15, 10_000 // guys)))
        ours, zen = times["ours, ZEN's checks"], [seconds for name, seconds in times.items() if name.startswith("ZEN")]
        columns[guys] = {f"{name} (µs a guy)": f"{1e6 * seconds / guys:.0f}" for name, seconds in times.items()} | {
            "our rate / ZEN's fastest (target: 3)": f"{min(zen) / ours:.2f}",
            "our rate / ZEN's decision for each guy": f"{zen[0] / ours:.2f}",
            "findings on which all agree": f"{shared:,}",
        }
    rows = [[name, *(column[name] for column in columns.values())] for name in next(iter(columns.values()))]
    show([["Package to verdicts and figures", *(f"{guys:,} guys" for guys in packages)], *rows])


def command(*words: object) -> tuple[float, float]:
    """Seconds, and the peak memory in MiB where the system tells it."""
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in words], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as child:
        peak = math.nan
        while child.poll() is None:
            peak = peak_memory(child.pid) or peak
            time.sleep(0.002)
        if child.returncode not in (0, 1, 3):
            sys.exit(f"{words} failed: {child.communicate()[1].decode()}")
    return time.perf_counter() - start, peak


def peak_memory(process: int) -> float | None:
    """Linux's own high-water mark. `getrusage` would count the memory of this process too, from before the fork."""
    try:
        return int(Path(f"/proc/{process}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    except (OSError, IndexError):
        return None


def scaling(sizes: list[int], folder: Path) -> None:
    for guys in sizes:
        for suffix in ("csv", "xlsx"):
            command(*COMMAND, "convert", folder / f"{guys}.json", "-o", folder / f"{guys}.{suffix}")
    # Showing one clause that applies to nothing leaves the time to reading and judging.
    runs = {f"{kind} in": (kind, "--clause", "3(1)") for kind in ("json", "csv", "xlsx")}
    runs |= {f"{kind} out": ("json", "-o", folder / f"report.{kind}") for kind in ("txt", "json", "html", "xlsx")}
    rows = [
        [
            "The whole command",
            *(f"{guys:,} guys" for guys in sizes),
            "worst ×10 (target: 12)",
            "peak MiB (target: 1,024)",
        ]
    ]
    for name, (kind, *options) in runs.items():
        times, peak = [], math.nan
        for guys in sizes:
            tries = [
                command(*COMMAND, "check", folder / f"{guys}.{kind}", *options) for _ in range(3 if guys <= 1000 else 1)
            ]
            times.append(median(seconds for seconds, _ in tries))
            peak = tries[0][1]
        growth = [(b / a) ** (1 / math.log10(n / m)) for (m, a), (n, b) in pairwise(zip(sizes, times, strict=True))]
        rows.append(
            [name, *(f"{seconds:.1f} s" for seconds in times), f"{max(growth, default=math.nan):.1f}", f"{peak:.0f}"]
        )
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


def show(rows: list[list[str]]) -> None:
    print(*aligned(rows, right_from=1), "", sep="\n", flush=True)


def main() -> None:
    sizes = sorted({int(word) for word in sys.argv[1:]}) or [100, 1000, 10_000]
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    compileall.compile_dir(Path(kr_validator.__file__).parent, quiet=1)  # as an installation does
    with TemporaryDirectory() as name:
        folder, packages = Path(name), {guys: made_up_package(guys) for guys in sizes}
        for guys, package in packages.items():
            (folder / f"{guys}.json").write_text(json.dumps(package))
        race(packages, folder)
        scaling(sizes, folder)
        start_up(folder)


if __name__ == "__main__":
    main()
