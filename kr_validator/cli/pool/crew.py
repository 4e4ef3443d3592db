"""The command's side of the pool. It works too, and never waits: what a worker has not yet made, it makes itself."""

import multiprocessing
import pickle
import signal
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.record import Audit
from kr_validator.cli.pool.post import Common, Post
from kr_validator.cli.pool.tasks import Job, Known, Task, common_to, known_of, learn, searched, signature_of
from kr_validator.cli.pool.worker import work
from kr_validator.engine.judgement import Judgement
from kr_validator.rendering.sharing import SHARED, Maker
from kr_validator.rendering.view import View

_BATCH_S = 0.025
_IN_HAND = 3
"""How many batches a worker has at a time, so that it need not wait for the next."""
_AHEAD = 8
"""How many batches for each process may be made before their turn. It bounds the memory that they take."""


@dataclass
class _Batch:
    judgements: Sequence[Judgement]
    made: list[Any] | None = None


class _Batches:
    """Cuts a list of findings, between poles, into batches that each take about as long."""

    def __init__(self, judgements: Sequence[Judgement]) -> None:
        self._judgements, self._start = judgements, 0
        self._timed, self._seconds = 1, _BATCH_S / 4

    def __bool__(self) -> bool:
        return self._start < len(self._judgements)

    def cut(self) -> _Batch:
        every, start = self._judgements, self._start
        end = min(start + max(1, int(_BATCH_S * self._timed / self._seconds)), len(every))
        while end < len(every) and every[end].subject.ids[0] == every[end - 1].subject.ids[0]:
            end += 1
        self._start = end
        return _Batch(every[start:end])

    def make(self, batch: _Batch, make: Callable[[Judgement], Any]) -> None:
        began = time.perf_counter()
        batch.made = list(map(make, batch.judgements))
        self._timed, self._seconds = self._timed + len(batch.made), self._seconds + time.perf_counter() - began


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        self.process = context.Process(target=work, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()
        self.post = Post(ours)
        self.signature: bytes | None = None
        self.job = b""
        self.in_hand: deque[_Batch] = deque()

    def collect(self, common: Common) -> int:
        """Takes in what has arrived, and tells how many findings that was."""
        count = 0
        try:
            while self.post.connection.poll():
                message = self.post.connection.recv_bytes()
                if self.signature is None:
                    self.signature = message
                elif (batch := self.in_hand.popleft()).made is None:
                    batch.made = common.loads(message)
                    count += len(batch.judgements)
        except (EOFError, OSError):  # it has died, and gets no more work
            self.signature = b""
        return count


class Crew:
    """The workers on the latest revision of one dossier."""

    def __init__(self, dossier: Dossier) -> None:
        self._dossier = pickle.dumps(dossier.essentials())
        self._workers: list[_Worker] = []
        self._audit: Audit | None = None
        self.shared = 0
        """How many findings the workers have dealt with."""

    def hire(self, count: int) -> None:
        """Brings the workers up to this number, or as near as the system allows."""
        with suppress(OSError):
            while len(self._workers) < count:
                with _without_interruption():
                    self._workers.append(_Worker())
                self._workers[-1].post.send(self._dossier)

    def dismiss(self) -> None:
        with _without_interruption():
            for worker in self._workers:
                worker.process.kill()
            for worker in self._workers:
                worker.process.join()
                worker.post.close()
            self._workers = []
            SHARED.pop(self._audit, None)  # type: ignore[arg-type]

    def take_on(self, audit: Audit) -> None:
        """From now on, every report on this audit is shared."""
        self._audit, self._common, SHARED[audit] = audit, common_to(audit), self.each
        self._signature = signature_of(audit)

    def have_started(self) -> bool:
        self._collect()
        return all(worker.signature is not None for worker in self._workers)

    def search(self, view: View, searching: Maker[Known]) -> None:
        """Finds the remedies and bounds ahead of the report, which groups and sorts by them."""
        for known in self.each(view, searching, searched(view.shown)):
            learn(view.audit, known)

    def each(self, view: View, maker: Maker[Any], judgements: Sequence[Judgement]) -> Iterator[Any]:
        make, job, batches, done = maker(view), self._common.dumps(Job.of(view, maker)), _Batches(judgements), 0
        line: deque[_Batch] = deque()
        longest = _AHEAD * (1 + len(self._workers))
        while line or batches:
            self._collect()
            while batches and len(line) < longest and (worker := self._least_busy()):
                line.append(batches.cut())
                self._hand(worker, job, line[-1], view.audit)
            if line and (made := line[0].made) is not None:
                done += len(line.popleft().judgements)
                yield from made
                if view.progress:
                    view.progress(done, len(judgements))
            elif batches and len(line) < longest:
                line.append(batches.cut())
                batches.make(line[-1], make)
            else:  # the first holds up the rest; or, at the end, the last is the least likely to have been begun
                batches.make(line[0] if batches else next(x for x in reversed(line) if x.made is None), make)

    def _collect(self) -> None:
        self.shared += sum(worker.collect(self._common) for worker in self._workers)

    def _least_busy(self) -> _Worker | None:
        free = [one for one in self._workers if one.signature == self._signature and len(one.in_hand) < _IN_HAND]
        return min(free, key=lambda worker: len(worker.in_hand), default=None)

    def _hand(self, worker: _Worker, job: bytes, batch: _Batch, audit: Audit) -> None:
        if worker.job is not job:
            worker.job = job
            worker.post.send(job)
        known = [one for judgement in searched(batch.judgements) for one in known_of(audit, judgement)]
        worker.in_hand.append(batch)
        worker.post.send(self._common.dumps(Task(batch.judgements, known)))


@contextmanager
def _without_interruption() -> Iterator[None]:
    """Ctrl-C waits until the block ends. A process that starts within it never hears Ctrl-C, even while it starts."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # starting it would lift the mask
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
