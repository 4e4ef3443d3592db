"""How many workers a package is worth. Costs are in milliseconds as they were measured; only their ratios count."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.submission import Submission
from kr_validator.design.package import Pole
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, MISSING

if TYPE_CHECKING:
    from kr_validator.cli.pool.crew import Crew

_START_MS = 400
_READING_MS = {"document": 0.1, "workbook": 0.7}
"""For each pole."""
_JUDGING_MS = 0.4
_WRITING_MS = {"json": 2.5, "xlsx": 2.5}
"""For each guy that is unlike the others."""
_SEARCH_MS = {FAIL: 2.0, MISSING: 0.2}
"""For each finding of such a guy."""
_ALL_MIB, _PROCESS_MIB = 1024, 110  # with scipy
_GUY_MIB = {"document": 0.036, "workbook": 0.075}
"""What each process takes for a guy, or for a pole that has none."""
_ALL_GUYS = 10_000
"""Up to this many, all processes together keep within `_ALL_MIB`. A larger package may take more in proportion."""


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # a container may see many cores, and have the time of one
        quota, period = Path("/sys/fs/cgroup/cpu.max").read_text().split()
        cores = min(cores, max(1, int(quota) // int(period)))
    return cores


class Hiring:
    """Starts workers as soon as a package is known to be worth them: once it is read, or else once it is judged."""

    def __init__(self, dossier: Dossier, processes: int | None, kinds: set[str]) -> None:
        """`kinds` are the reports that will be written: formats, or `brief`."""
        self._dossier, self._processes, self._kinds = dossier, processes, kinds
        self._start_ms = self._work_ms = 0.0
        self._most = 0
        self.crew: Crew | None = None

    def on_reading(self, submission: Submission) -> None:
        poles, source = submission.package.poles, "workbook" if submission.account.sheets else "document"
        size = sum(len(pole.guys) or 1 for pole in poles)
        by_memory = int(_ALL_MIB * max(1, size / _ALL_GUYS) / (_PROCESS_MIB + size * _GUY_MIB[source]))
        self._most = min(self._processes or usable_cores(), max(1, by_memory)) - 1
        guys = _unlike_guys(poles) if self._most else 0
        self._start_ms = _START_MS + len(poles) * _READING_MS[source] + guys * _JUDGING_MS
        self._work_ms = guys * sum(_WRITING_MS.get(kind, 0) for kind in self._kinds)
        self._hire()

    def on_judging(self, view: View) -> None:
        if self._most:
            self._work_ms += sum(_SEARCH_MS.get(j.outcome.verdict, 0) for j in view.shown if j.original is j)
            self._hire()
        if self.crew:
            from kr_validator.cli.pool.tasks import searching_for_people, searching_for_programs

            self.crew.take_on(view.audit)
            for searching in {
                searching_for_programs if kind == "json" else searching_for_people for kind in self._kinds
            }:
                self.crew.search(view, searching)

    def _hire(self) -> None:
        """Each worker must be left at least as much to do as it takes to start."""
        if (count := min(self._most, int(self._work_ms / self._start_ms) - 1)) > 0:
            from kr_validator.cli.pool.crew import Crew

            self.crew = self.crew or Crew(self._dossier)
            self.crew.hire(count)


@contextmanager
def hiring(dossier: Dossier, processes: int | None, kinds: set[str]) -> Iterator[Hiring]:
    hired = Hiring(dossier, processes, kinds)
    try:
        yield hired
    finally:
        if hired.crew:
            hired.crew.dismiss()


def _unlike_guys(poles: list[Pole]) -> int:
    dump = Pole.__pydantic_serializer__.to_json
    sizes = {hash(dump(x, exclude={"id", "chainage"}, exclude_unset=True)): len(x.guys) for x in poles if x.guys}
    return sum(sizes.values())
