"""Changing a dossier on a disk. It is locked meanwhile, and replaced whole."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kr_validator.audit.dossier.archive import read_dossier
from kr_validator.audit.dossier.contents import Dossier
from kr_validator.cli.console import Console
from kr_validator.files.archives import is_dossier
from kr_validator.files.locking import locked
from kr_validator.files.received import received
from kr_validator.files.replacing import is_read_only
from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Message
from kr_validator.rendering.filing import filed
from kr_validator.rendering.view import View


@contextmanager
def taken_out(file: Path) -> Iterator[Dossier]:
    """What the file holds, which is nothing if it is yet to be made. Nobody else changes it until the block ends."""
    if not file.exists() and file.suffix.lower() != ".zip":
        raise InputError(Message("cli.unknown_suffix", file=file, known=".zip"))
    with locked(file):
        held = read_dossier(file) if file.exists() else Dossier()
        if is_read_only(file):
            raise InputError(Message("dossier.read_only", file=file))
        yield held


def with_revision(held: Dossier, package: Path, file: Path) -> Dossier:
    """The dossier may be named as its own package, so that other files are added to it and no revision."""
    revision = received(package)
    if not is_dossier(revision.data):
        return held.with_revision(revision)
    if not file.exists() or not package.samefile(file):
        raise InputError(Message("dossier.not_a_revision", file=package))
    return held


def keep(file: Path, dossier: Dossier, view: View, console: Console) -> None:
    try:
        data, has_report = filed(dossier, view)
    except Unreadable as error:
        raise error.in_file(str(file)) from error
    with whole_file(file) as stream:
        stream.write(data)
    console.tell("dossier.kept", file=file, number=len(dossier.revisions), name=dossier.latest.bare_name)
    if not has_report:
        console.tell("dossier.report_left_out")
