"""A file's bytes, and what kind of file they are."""

import hashlib
import os
import re
from pathlib import Path

from kr_validator.files import limits
from kr_validator.files.csv_text import csv_grid
from kr_validator.files.decoding import decode
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable, quoted

_DOCUMENTS = (".hwp", ".hwpx", ".pdf", ".doc", ".docx", ".dwg", ".dxf")
_OTHER_SHEETS = (".xls", ".xlsb", ".ods", ".cell", ".numbers")


_LOCK_FILE_BYTES = 165
_WORKBOOKS = (".xlsx", ".xlsm")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # also what a password makes of an .xlsx
# How the document protection (DRM) of Korean offices starts a file. Any other leaves bytes that no text has.
_PROTECTED = re.compile(rb"SCDSA\d|.?\s?DRMONE|<DOCUMENT SAFER|<## NASCA", re.DOTALL)
_CONTROLS = re.compile(rb"[\x01-\x08\x0e-\x1f]")
_WEB_PAGE = re.compile(
    rb"[\xef\xbb\xbf\xff\xfe\s]*(<\?xml[^>]*>\s*)?(<!doctype html|<html|<table|<meta|<head|<body|<!--|mime-version:)",
    re.IGNORECASE,
)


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
    if _PROTECTED.match(data):
        raise Unreadable("files.protected")
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        if len(_CONTROLS.findall(data[:4096])) > len(data[:4096]) / 20 and not data.startswith(
            (b"\xff\xfe", b"\xfe\xff")
        ):
            raise Unreadable("files.protected") from error
        raise Unreadable("files.unknown_encoding", line=data.count(b"\n", 0, error.start) + 1) from error
    if not text or text.isspace():
        raise Unreadable("files.empty")
    return text.lstrip("\ufeff")


def is_json(data: bytes, name: str) -> bool:
    if data.startswith((b"PK", b"%PDF", _OLD_OFFICE)):
        return False
    head = data[:4096].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    suffix = Path(name).suffix.lower()
    return suffix == ".json" or (head.startswith(b"{") and suffix not in (*_WORKBOOKS, *_DOCUMENTS))


def sheets_of(data: bytes, name: str) -> list[Grid]:
    """A CSV file is one sheet. Anything that is no spreadsheet is refused for what it is."""
    suffix = Path(name).suffix.lower()
    if not data:
        raise Unreadable("files.empty")
    if data.startswith(b"PK") and data[2:4] in (b"\3\4", b"\5\6", b"\7\10"):
        return _zipped_sheets(data)
    if Path(name).name.startswith(("~$", ".~lock.")) or (len(data) == _LOCK_FILE_BYTES and data.endswith(b" \0")):
        raise Unreadable("files.is_a_lock_file")
    if _PROTECTED.match(data):
        raise Unreadable("files.protected")
    if suffix in _DOCUMENTS or data.startswith((b"%PDF", b"HWP Document")):
        raise Unreadable("files.is_a_document")
    if _WEB_PAGE.match(data[:4096].replace(b"\0", b"")):
        raise Unreadable("files.is_a_web_page")
    if suffix in _OTHER_SHEETS or data.startswith(_OLD_OFFICE) or b"office:spreadsheet" in data[:1024]:
        raise Unreadable("files.other_spreadsheet")
    text = text_of(data)
    if suffix in _WORKBOOKS:
        raise Unreadable("files.not_a_workbook")
    return [csv_grid(text)]


def _zipped_sheets(data: bytes) -> list[Grid]:
    from kr_validator.files.xlsx_reading import xlsx_grids
    from kr_validator.files.xml_parts import Container

    try:
        container = Container(data)
        main = next((part for kind, part in container.related("") if kind == "officeDocument"), "xl/workbook.xml")
        if main.endswith(".bin") or (container.has("meta-inf/manifest.xml") and container.has("content.xml")):
            raise Unreadable("files.other_spreadsheet")
        if main.startswith(("word/", "ppt/")) or container.has("contents/content.hpf"):
            raise Unreadable("files.is_a_document")
        if not container.has(main):
            raise Unreadable("files.is_a_zip", names=[quoted(name) for name in container.names[:3]] or "-")
        return xlsx_grids(container, main)
    except Unreadable:
        raise
    except Exception as error:
        raise Unreadable("files.damaged_workbook", cause=error) from error
