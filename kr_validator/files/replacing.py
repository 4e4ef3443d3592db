"""What an output may take the place of: an earlier one of ours, never somebody's work."""

import re
import stat
import zipfile
from collections.abc import Container
from contextlib import suppress
from pathlib import Path

from kr_validator.files.opening import read_bytes, sheets_of, text_of
from kr_validator.files.seal import untouched_kind
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Message

_FIRST_RELEASE_REPORTS = (["Summary", "Schedule", "Findings"], ["Summary", "Findings", "Inputs", "Poles and guys"])
_FIRST_RELEASE_PACKAGE = ["Schedule", "Help"]
_ANSWER_COLUMNS = range(14, 18)


def refuse_replacing(target: Path, allowed: Container[str], *, force: bool = False) -> None:
    """`allowed` has the kinds that may go: `report`, `package`, or `text` for any other text."""
    with suppress(OSError):
        kind = _kind_of(target) if target.is_file() and target.stat().st_size else None
        if kind == "decisions" or not (force or kind is None or kind in allowed):
            cause = kind if kind in ("decisions", "package", "workbook") else "other"
            raise InputError(Message(f"files.would_replace.{cause}", file=target))
    if is_read_only(target) and not force:
        raise InputError(Message("audit.read_only", file=target))


def is_read_only(file: Path) -> bool:
    """Somebody has marked it so. That a colleague's file is not ours to write says nothing of the kind."""
    with suppress(OSError):
        return file.is_file() and not file.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH)
    return False


def _kind_of(file: Path) -> str:
    with file.open("rb") as stream:
        head = stream.read(4096)
    if head.startswith(b"PK"):
        return untouched_kind(file) or _first_release_kind(file) or "workbook"
    if file.suffix.lower() in (".xlsx", ".xlsm") or head.startswith(b"\xd0\xcf\x11\xe0"):
        return "workbook"
    if file.suffix.lower() == ".csv" and b"," in head:
        return "package"
    if head.startswith(b"%PDF"):
        return "report"
    plain = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if plain.startswith(b"{") and b'"provenance"' not in plain:
        if b'"decisions"' in plain:
            return "decisions"
        return "package" if re.search(rb'"(poles|project|types|common|conditions)"', plain) else "text"
    try:
        text_of(head[: head.rfind(b"\n") + 1] if len(head) == 4096 and b"\0" not in head and b"\n" in head else head)
    except Unreadable as error:
        return "workbook" if error.cause.key == "files.protected" else "text"
    return "text"


def _first_release_kind(file: Path) -> str | None:
    """It set no seal, but dated its workbooks as the code is dated, which any later save changes."""
    with suppress(KeyError, zipfile.BadZipFile, Unreadable), zipfile.ZipFile(file) as archive:
        if archive.read("docProps/core.xml").count(b">2016-08-24T00:00:00Z<") != 2:
            return None
        sheets = {sheet.sheet: sheet.cells for sheet in sheets_of(read_bytes(file), file.name)}
        if list(sheets) == _FIRST_RELEASE_PACKAGE:
            return "package"
        head, *rows = (sheets.get("Findings") or {0: {}}).values()
        is_unanswered = not any(column in _ANSWER_COLUMNS for row in rows for column in row)
        if list(sheets) in _FIRST_RELEASE_REPORTS and len(head) in (9, 21) and is_unanswered:
            return "report"
    return None
