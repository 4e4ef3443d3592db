"""Whether ten times the input takes at most twelve times as long, whichever way a file grows. It needs Linux."""

import io
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stderr
from multiprocessing import get_context
from pathlib import Path

from benchmarks.timing import peak_memory, show
from kr_validator.cli import main

CAP_BYTES = 2_500_000_000
ROUNDS = 3


def run(folder: Path, only: str = "") -> None:
    from tests.growing_files import GROWTHS  # here, so that its writers stay out of the processes that are measured

    rows = [["What grows", "to", "a tenth", "all", "×10 (target: 12)", "peak MiB", "status"]]
    for name, (file, size) in ((name, growth) for name, growth in GROWTHS.items() if only in name):
        first, tenth, whole = files = [folder / name for name in ("first", "tenth", "whole")]
        for path, count in zip(files, (10, size // 10, size), strict=True):
            path.write_bytes(file(count))
        rounds = [(_in_a_new_process(first, tenth), _in_a_new_process(first, whole)) for _ in range(ROUNDS)]
        (few, _, _), (many, peak, status) = map(min, zip(*rounds, strict=True))
        rows.append([name, f"{size:,}", f"{few:.2f} s", f"{many:.2f} s", f"{many / few:.1f}", f"{peak:.0f}", status])
    show(rows)


def _in_a_new_process(first: Path, file: Path) -> tuple[float, float, str]:
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(_measured, first, file).result()


def _measured(first: Path, file: Path) -> tuple[float, float, str]:
    """Gives the processor's time for `check`. A tiny file goes first, or the time to start would flatter the ratio."""
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))
    _check(first)
    start = time.process_time()
    status = _check(file)
    return time.process_time() - start, peak_memory(os.getpid()) or 0, status


def _check(file: Path) -> str:
    """Gives the exit status, with the message if the file was refused."""
    sys.argv[1:] = ["check", str(file), "--jobs", "1", "--lang", "en", "--force", "-o", f"{file}.txt"]
    with redirect_stderr(said := io.StringIO()):
        status = main()
    return f"2: {said.getvalue().partition(str(file))[2][:60]!r}" if status == 2 else str(status)
