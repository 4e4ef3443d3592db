"""A file's bytes, and what kind of file they are."""

import hashlib
import os
from pathlib import Path

from kr_validator.files import limits
from kr_validator.files.csv_text import FindHeader, csv_grid
from kr_validator.files.decoding import decode
from kr_validator.files.grid import Grid
from kr_validator.files.json_text import JsonText
from kr_validator.language.errors import Unreadable

_DOCUMENTS = (".hwp", ".hwpx", ".pdf", ".doc", ".docx", ".dwg", ".dxf")
_OTHER_SHEETS = (".xls", ".xlsb", ".ods", ".cell", ".numbers")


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
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        raise Unreadable("files.unknown_encoding", line=data.count(b"\n", 0, error.start) + 1) from error
    if not text or text.isspace():
        raise Unreadable("files.empty")
    return text.lstrip("\ufeff")


def contents(data: bytes, name: str, find_header: FindHeader) -> JsonText | list[Grid]:
    """A JSON document, or every sheet of a spreadsheet. A CSV file is one sheet."""
    suffix = Path(name).suffix.lower()
    if suffix in _DOCUMENTS or data.startswith((b"%PDF", b"HWP Document")):
        raise Unreadable("files.is_a_document")
    if suffix in _OTHER_SHEETS or data.startswith(b"\xd0\xcf\x11\xe0"):  # also what a password makes of an .xlsx
        raise Unreadable("files.other_spreadsheet")
    if data.startswith(b"PK\x03\x04"):
        from kr_validator.files.xlsx_reading import workbook_grids  # a check of JSON does not wait for it

        return workbook_grids(data)
    if suffix in (".xlsx", ".xlsm"):
        raise Unreadable("files.not_a_workbook")
    text = text_of(data)
    return JsonText(text) if suffix == ".json" or text.lstrip().startswith("{") else [csv_grid(text, find_header)]
