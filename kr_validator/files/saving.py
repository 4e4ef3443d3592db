"""Writing a file so that it appears whole or not at all."""

import errno
import os
import secrets
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message


def refuse_overwriting(target: Path, inputs: Iterable[Path]) -> None:
    for source in inputs:
        with suppress(OSError):  # one of the two does not exist, so they differ
            if target.samefile(source):
                raise InputError(Message("files.is_input", file=str(target)))


@contextmanager
def whole_file(target: Path) -> Iterator[BinaryIO]:
    """A stream into a draft beside `target`, which takes its place only when the block ends well."""
    real = Path(os.path.realpath(target))
    draft = real.parent / f".kr-validator-{secrets.token_hex(6)}.part"  # two machines on a share may use one process id
    try:
        if real.exists() and not real.is_file():
            raise InputError(Message("files.not_a_file", file=str(target)))
        if _held_by_a_spreadsheet(real):
            raise InputError(Message("files.in_use", file=str(target)))
        with draft.open("wb") as stream:
            yield stream
            stream.flush()
            _sync(stream)
        _put_in_place(draft, real)
    except PermissionError as error:  # what Windows raises for a file that Excel has open
        raise InputError(Message("files.denied", file=str(target))) from error
    except FileNotFoundError as error:
        raise InputError(Message("files.no_folder", file=str(target))) from error
    except OSError as error:
        raise InputError(Message("files.unwritable", file=str(target), cause=error.strerror)) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _sync(stream: BinaryIO) -> None:
    try:
        os.fsync(stream.fileno())
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP):  # a share may not offer it
            raise


def _put_in_place(draft: Path, target: Path) -> None:
    """The file keeps its permissions, on a drive that has any. Windows does not replace one that is read-only."""
    with suppress(OSError):
        mode = target.stat().st_mode
        draft.chmod(mode)
        if os.name == "nt":
            target.chmod(mode | stat.S_IWUSR)
    draft.replace(target)


def _held_by_a_spreadsheet(file: Path) -> bool:
    """LibreOffice leaves a marker beside an open file. Excel's often outlives it; Windows guards that file."""
    return file.exists() and file.with_name(f".~lock.{file.name}#").exists()
