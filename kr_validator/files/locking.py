"""Keeping other people from a file while it is read and written again."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message

_PATIENCE_S = 60


@contextmanager
def locked(file: Path) -> Iterator[None]:
    """The lock is a hidden file that exists only meanwhile. Shares may have no `flock`, and nobody opens another's."""
    from filelock import SoftFileLock, Timeout

    real = Path(os.path.realpath(file))
    if not real.parent.is_dir():
        raise InputError(Message("files.no_folder", file=file))
    marker = real.with_name(f".{real.name}.in-use")
    lock = SoftFileLock(marker, timeout=_PATIENCE_S)
    try:
        lock.acquire()
    except Timeout as error:
        raise InputError(Message("audit.locked", file=file, marker=marker)) from error
    except OSError as error:
        raise InputError(Message("audit.cannot_lock", file=file, cause=error.strerror)) from error
    try:
        yield
    finally:
        lock.release()
