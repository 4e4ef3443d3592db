"""A file that is held in memory, whether it came from a disk, a dossier or the page."""

import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from kr_validator.files import limits
from kr_validator.files.grid import Grid
from kr_validator.files.opening import read_bytes, sha256_of, sheets_of
from kr_validator.language.errors import Unreadable


@dataclass(frozen=True)
class Received:
    """A file's name and bytes. Its cells are parsed once, however often it is read."""

    name: str
    """What messages call it. It may have folders before it."""
    data: bytes = field(repr=False)
    readings: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """Here a reader may keep what it last made of the cells."""

    @property
    def bare_name(self) -> str:
        return Path(self.name).name

    @cached_property
    def sha256(self) -> str:
        return sha256_of(self.data)

    @cached_property
    def sheets(self) -> list[Grid]:
        """Raises `Unreadable` if the file is no spreadsheet."""
        return sheets_of(self.data, self.name)

    def __str__(self) -> str:
        return self.name


AnyFile = str | os.PathLike[str] | Received


def received(file: AnyFile, limit_mb: int = limits.FILE_MB) -> Received:
    """Reads the file, unless it is in memory already."""
    if isinstance(file, Received):
        return file
    try:
        return Received(os.fspath(file), read_bytes(Path(file), limit_mb))
    except Unreadable as error:
        raise error.in_file(os.fspath(file)) from error
