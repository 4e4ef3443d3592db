"""A worker. It judges the package for itself, and then makes its share of each report."""

import gc
import multiprocessing
import os
import pickle
import signal
from multiprocessing.connection import Connection
from threading import Thread

from kr_validator.cli.pool.post import Post

_NICER_BY = 5


def work(connection: Connection) -> None:
    """Whatever goes wrong here, the command does the work itself, and so meets the same fault and reports it."""
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command ends its workers
        Thread(target=_end_with_the_command, daemon=True).start()
        if hasattr(os, "nice"):  # on a busy machine the command must not lose its core to a worker
            os.nice(_NICER_BY)
        gc.set_threshold(200_000)
        _serve(Post(connection))
    finally:
        os._exit(0)


def _end_with_the_command() -> None:
    """A command that is killed cannot end its workers."""
    if command := multiprocessing.parent_process():
        command.join()
        os._exit(0)


def _serve(post: Post) -> None:
    from kr_validator.cli.pool.tasks import Job, common_to, learn, signature_of
    from kr_validator.rendering.view import View

    audit = pickle.loads(post.connection.recv_bytes()).audit()
    common = common_to(audit)
    gc.freeze()
    post.send(signature_of(audit))
    while True:
        message = common.loads(post.connection.recv_bytes())
        if isinstance(message, Job):
            make = message.maker(View(audit, **message.options))
        else:
            learn(audit, message.known)
            post.send(common.dumps(list(map(make, message.judgements))))
