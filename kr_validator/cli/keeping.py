"""Changing a dossier on a disk. It is locked meanwhile, and replaced whole."""

from pathlib import Path

from kr_validator.audit.dossier.archive import read_dossier
from kr_validator.audit.dossier.contents import Dossier
from kr_validator.cli.console import Console
from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Message
from kr_validator.rendering.filing import filed
from kr_validator.rendering.view import View


def kept_in(file: Path) -> Dossier:
    """What the file holds, which is nothing if it is yet to be made."""
    if file.exists() and (not file.is_file() or file.stat().st_size):
        return read_dossier(file)
    if file.suffix.lower() != ".zip":
        raise InputError(Message("cli.unknown_suffix", file=file, known=".zip"))
    return Dossier()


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
