"""Starting and stopping a worker's process. Nothing heavy is imported here, so that one can start before the rest."""

import multiprocessing
import signal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.process import BaseProcess

from kr_validator.cli.pool.post import Post
from kr_validator.cli.pool.worker import work

Started = tuple[BaseProcess, Post]
SPARE: list[Started] = []
"""A process that has been started ahead of any work."""


def started() -> Started:
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=work, args=(theirs,), daemon=True)
    process.start()
    theirs.close()
    return process, Post(ours)


def stop(workers: Sequence[Started]) -> None:
    with without_interruption():
        for process, _ in workers:
            process.kill()
        for process, post in workers:
            process.join()
            post.close()


@contextmanager
def spare_process() -> Iterator[None]:
    try:
        with suppress(OSError), without_interruption():
            SPARE.append(started())
        yield
    finally:
        stop([SPARE.pop()] if SPARE else [])


@contextmanager
def without_interruption() -> Iterator[None]:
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
