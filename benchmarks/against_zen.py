"""From a package to its verdicts, against another rule engine."""

import json
import math
import shutil
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import kr_validator
from benchmarks import peer
from benchmarks.packages import Document, made_up_package
from benchmarks.timing import best_times, show
from kr_validator.audit.record import audit
from kr_validator.design.package import Package
from kr_validator.rulebook import load_rulebook
from kr_validator.shipped import RULES


def agreeing(package: Document, file: Path, rules: Path, ways: dict[str, Callable[[], list[Document]]]) -> int:
    """How many findings the two engines share. Stops the run if a verdict or a figure differs."""
    ours = sorted(
        (f for f in kr_validator.check(file, rules=rules).findings if f.rule in peer.CHECKS),
        key=lambda f: (f.pole, f.rule),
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


def run(folder: Path) -> None:
    packages = {guys: made_up_package(guys) for guys in (100, 1000, 10_000)}
    for guys, package in packages.items():
        (folder / f"{guys}.json").write_text(json.dumps(package))
    same_checks = shutil.copytree(RULES, folder / "rules")
    for file in same_checks.glob("*.yaml"):
        if file.stem not in peer.CHECKS:
            file.unlink()
    (same_checks / "tables/doubts.yaml").unlink()  # ZEN reads nothing cautiously
    rulebook, columns = load_rulebook(same_checks), {}
    for guys, package in packages.items():
        file, ways = folder / f"{guys}.json", peer.ways(package)
        shared = agreeing(package, file, same_checks, ways)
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
            "our rate / ZEN's fastest": f"{min(zen) / ours:.2f}",
            "our rate / ZEN's decision for each guy": f"{zen[0] / ours:.2f}",
            "findings on which all agree": f"{shared:,}",
        }
    rows = [[name, *(column[name] for column in columns.values())] for name in next(iter(columns.values()))]
    show([["Package to verdicts and figures", *(f"{guys:,} guys" for guys in packages)], *rows])
