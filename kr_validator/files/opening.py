"""A file's bytes, and the text or the sheets that they hold."""

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

from kr_validator.files import limits
from kr_validator.files.csv_text import csv_grid
from kr_validator.files.decoding import decode
from kr_validator.files.grid import Grid
from kr_validator.files.kinds import binary_sheets, is_binary, refusal_of
from kr_validator.language.errors import Unreadable

_LOCK_FILE_BYTES = 165
_CONTROLS = re.compile(rb"[\x01-\x08\x0e-\x1f]")
_LINE_END = re.compile(r"\r\n?|\n")
_ROW_OF_A_TABLE = re.compile(rb"(?![\[/])[^{}\r\n,;\t|]*(?:[,;\t|][^{}\r\n,;\t|]*){2,}[\r\n]")


def read_bytes(file: Path, limit_mb: int = limits.FILE_MB) -> bytes:
    try:
        if file.is_dir():
            raise Unreadable("files.is_a_folder")
        with file.open("rb") as stream:
            limit, size = limit_mb * limits.MB, os.fstat(stream.fileno()).st_size  # a pipe's size is 0
            if size > limit or len(data := stream.read((size or limit) + 1)) > limit:
                raise Unreadable("files.too_big", limit=limit_mb)
    except FileNotFoundError as error:
        raise Unreadable("files.no_file") from error
    except (OSError, ValueError) as error:
        raise Unreadable("files.cannot_open", cause=getattr(error, "strerror", error)) from error
    return data


def sha256_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def text_of(data: bytes) -> str:
    if refusal := refusal_of(data):
        raise refusal
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        if _is_scrambled(data):
            raise Unreadable("files.protected") from error
        raise Unreadable("files.unknown_encoding", line=data.count(b"\n", 0, error.start) + 1) from error
    if not text.strip("\ufeff\0").strip():
        raise Unreadable("files.empty")
    if (at := text.find("\0")) >= 0:
        raise Unreadable("files.null_character", line=len(_LINE_END.findall(text, 0, at)) + 1)
    return text.lstrip("\ufeff")


def _is_scrambled(data: bytes) -> bool:
    """Document protection of a make that we do not know leaves bytes that no text has."""
    head = data[:4096]
    return len(_CONTROLS.findall(head)) > len(head) / 20 and not head.startswith((b"\xff\xfe", b"\xfe\xff"))


def is_json(data: bytes, name: str) -> bool:
    """The name decides only for text that is neither an object nor a table, so that its fault is told as JSON's."""
    if is_binary(data) or refusal_of(data):
        return False
    head = data[:4096].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return head.startswith(b"{") or (name.lower().endswith(".json") and not _ROW_OF_A_TABLE.match(head))


def sheets_of(data: bytes, name: str) -> list[Grid]:
    """Reads .xlsx, .xls, .hwpx or CSV, which is one sheet. Anything else is refused for what it is."""
    with suppress(MemoryError):  # leaving this block lets go of what was read so far
        if is_binary(data):
            return binary_sheets(data)
        if Path(name).name.startswith(("~$", ".~lock.")) or (len(data) == _LOCK_FILE_BYTES and data.endswith(b" \0")):
            raise Unreadable("files.is_a_lock_file")
        return [csv_grid(text_of(data))]
    raise Unreadable("files.out_of_memory")
