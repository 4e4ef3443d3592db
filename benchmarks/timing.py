"""Timing rivals, and whole commands."""

import gc
import math
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from threading import Event, Thread

from kr_validator.rendering.terminal import aligned

ROOT = Path(__file__).parent.parent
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


def median_times(rivals: dict[str, Callable[[], object]], rounds: int = 5, enough_s: float = 12) -> dict[str, float]:
    """The rivals take turns. One that has run for long enough to even out the machine's noise sits out the rest."""
    times: dict[str, list[float]] = {name: [] for name in rivals}
    for _ in range(rounds):
        for name, run in rivals.items():
            if sum(times[name]) < enough_s:
                start = time.perf_counter()
                run()
                times[name].append(time.perf_counter() - start)
    return {name: statistics.median(own) for name, own in times.items()}


def command(*words: object, cwd: Path | None = None) -> tuple[float, float]:
    """Gives the seconds, and the peak MiB of the command and its workers together, where the system tells it."""
    peaks: dict[int, float] = {}
    start, ended = time.perf_counter(), Event()
    with subprocess.Popen([*map(str, words)], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, cwd=cwd) as child:

        def watch() -> None:
            while not ended.wait(0.05):
                peaks.update({one: peak for one in _family(child.pid) if (peak := peak_memory(one))})

        (watcher := Thread(target=watch, daemon=True)).start()
        complaint, seconds = child.communicate()[1], time.perf_counter() - start
        ended.set()
        watcher.join()
    if child.returncode not in (0, 1, 3):
        sys.exit(f"{words} failed: {complaint.decode()}")
    return seconds, sum(peaks.values()) or math.nan


def check(package: Path, kind: str, *options: object, tree: Path = ROOT) -> tuple[float, float]:
    """Runs a whole `check` from the given source tree, with a report of this kind."""
    (report := package.with_name(f"report.{kind}")).unlink(missing_ok=True)
    return command(*COMMAND, "check", package, "-o", report, *options, cwd=tree)


def _family(process: int) -> list[int]:
    with suppress(OSError):
        return [process, *map(int, Path(f"/proc/{process}/task/{process}/children").read_text().split())]
    return [process]


def peak_memory(process: int) -> float | None:
    """Linux's own high-water mark. `getrusage` would count the memory of this process too, from before the fork."""
    try:
        return int(Path(f"/proc/{process}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    except (OSError, IndexError):
        return None


def show(rows: list[list[str]]) -> None:
    print(*aligned(rows, right_from=1), "", sep="\n", flush=True)
