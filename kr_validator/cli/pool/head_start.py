"""For a long file, one worker imports the program while the command does. It is hired later, or else never used."""

import os
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from pathlib import Path

_LONG_JSON_BYTES = 500_000


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # a container may see many cores, and have the time of one
        quota, period = Path("/sys/fs/cgroup/cpu.max").read_text().split()
        cores = min(cores, max(1, int(quota) // int(period)))
    return cores


def head_start(packages: Sequence[Path], processes: int | None) -> AbstractContextManager[None]:
    if len(packages) != 1 or not _is_long(packages[0]) or (processes or usable_cores()) == 1:
        return nullcontext()
    from kr_validator.cli.pool.processes import spare_process

    return spare_process()


def _is_long(package: Path) -> bool:
    """A workbook's size says little about its guys."""
    with suppress(OSError, ValueError):
        return package.suffix.lower() == ".json" and package.stat().st_size > _LONG_JSON_BYTES
    return False
