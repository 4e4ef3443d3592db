"""A workbook of ours is sealed in its zip comment, which no spreadsheet program keeps when it saves."""

import hashlib
import io
import zipfile
from contextlib import suppress
from pathlib import Path

_OURS = b"kr-validator "


def _seal(archive: zipfile.ZipFile, kind: str) -> bytes:
    members = repr([(member.filename, member.CRC, member.file_size) for member in archive.infolist()])
    return _OURS + f"{kind} {hashlib.sha256(members.encode()).hexdigest()}".encode()


def seal(packed: io.BytesIO, kind: str) -> None:
    with zipfile.ZipFile(packed, "a") as archive:
        archive.comment = _seal(archive, kind)


def untouched_kind(file: Path) -> str | None:
    """What we wrote it as, if nobody has saved it since."""
    with suppress(OSError, ValueError, IndexError, zipfile.BadZipFile), zipfile.ZipFile(file) as archive:
        kind = archive.comment.decode().split()[1]
        return kind if archive.comment == _seal(archive, kind) else None
    return None
