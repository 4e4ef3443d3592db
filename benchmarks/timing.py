"""Timing rivals, and whole commands."""

import gc
import math
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from kr_validator.rendering.terminal import aligned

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


def command(*words: object, cwd: Path | None = None) -> tuple[float, float]:
    """Seconds, and the peak memory in MiB where the system tells it."""
    start = time.perf_counter()
    with subprocess.Popen(
        [str(word) for word in words], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, cwd=cwd
    ) as child:
        peak = math.nan
        while child.poll() is None:
            peak = peak_memory(child.pid) or peak
            time.sleep(0.005)
        if child.returncode not in (0, 1, 3):
            sys.exit(f"{words} failed: {child.communicate()[1].decode()}")
    return time.perf_counter() - start, peak


def peak_memory(process: int) -> float | None:
    """Linux's own high-water mark. `getrusage` would count the memory of this process too, from before the fork."""
    try:
        return int(Path(f"/proc/{process}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    except (OSError, IndexError):
        return None


def show(rows: list[list[str]]) -> None:
    print(*aligned(rows, right_from=1), "", sep="\n", flush=True)
