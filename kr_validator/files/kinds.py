"""What kind of file some bytes are. Offices rename files freely, so a name's ending is no evidence."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable, quoted

_ZIP = (b"PK\3\4", b"PK\5\6", b"PK\7\10")
_COMPOUND = b"\xd0\xcf\x11\xe0"
_XML = rb"[\xef\xbb\xbf\xff\xfe\s]*(?:<\?xml[^>]*>\s*)?"
# How each kind that we cannot read starts, once zero bytes are taken out.
_REFUSED = {
    "protected": rb"SCDSA\d|.?\s?DRMONE|<DOCUMENT SAFER|<## NASCA",  # the document protection of Korean offices
    "is_hwp": rb"HWP Document File|" + _XML + rb"<(?:!DOCTYPE )?HWPML",
    "is_pdf": rb"\s*%PDF-?",
    "is_a_document": rb"\{\\rtf|AC10\d\d[^,;\t|]|\s*0\s+SECTION\s|\x89PNG|\xff\xd8\xff",
    "other_spreadsheet": rb"\x09[\x02\x04\x08][\x06\x08\x10]|" + _XML + rb"<.{0,1500}office:spreadsheet(?:\"|>)",
    "is_a_web_page": rb"(?i)" + _XML + rb"(?:<!doctype html|<html|<table|<meta|<head|<body|<!--|mime-version:)",
    "is_an_archive": rb"7z\xbc\xaf|Rar!\x1a|\x1f\x8b\x08|ALZ\x01|EGGA\x01",
}
_OUT_OF_MEMORY_IN_XML = 1


def is_binary(data: bytes) -> bool:
    """Tells whether the bytes are in one of the two containers that hold .xlsx, .xls and .hwpx files."""
    return data.startswith((*_ZIP, _COMPOUND))


def binary_sheets(data: bytes) -> list[Grid]:
    return _zipped_sheets(data) if data.startswith(_ZIP) else _compound_sheets(data)


def refusal_of(data: bytes) -> Unreadable | None:
    """Says what the file is, if it is of a known kind that we cannot read."""
    head = data[:4096].replace(b"\0", b"")
    return next((Unreadable(f"files.{key}") for key, start in _REFUSED.items() if re.match(start, head, re.S)), None)


def _zipped_sheets(data: bytes) -> list[Grid]:
    from kr_validator.files.xml_parts import Container

    with _damage_as("files.damaged_file"):
        container = Container(data)
        main = next((part for kind, part in container.related("") if kind == "officeDocument"), "xl/workbook.xml")
    if container.has("contents/content.hpf"):
        from kr_validator.files.hwpx_reading import hwpx_grids

        with _damage_as("files.damaged_document"):
            return hwpx_grids(container)
    if main.endswith(".bin") or container.has("content.xml") or container.has("index/document.iwa"):
        raise Unreadable("files.other_spreadsheet")
    if main.startswith(("word/", "ppt/")):
        raise Unreadable("files.is_a_document")
    if not (container.has(main) or container.has("[content_types].xml")):
        raise Unreadable("files.is_a_zip", names=[quoted(name) for name in container.names[:3]] or "-")
    from kr_validator.files.xlsx_reading import xlsx_grids

    with _damage_as("files.damaged_workbook"):
        return xlsx_grids(container, main)


def _compound_sheets(data: bytes) -> list[Grid]:
    from kr_validator.files.compound_file import CompoundFile
    from kr_validator.files.xls_reading import xls_grids

    with _damage_as("files.damaged_file"):
        file = CompoundFile(data)
    if file.has("workbook"):
        with _damage_as("files.damaged_workbook"):
            return xls_grids(file.stream("workbook"))
    if file.has("fileheader"):
        raise Unreadable("files.is_hwp")
    if file.has("encryptedpackage"):
        raise Unreadable("files.has_a_password")
    raise Unreadable("files.other_spreadsheet" if file.has("book") else "files.is_a_document")


@contextmanager
def _damage_as(key: str) -> Iterator[None]:
    """zipfile, zlib, expat and xlrd each raise their own errors for a damaged file. A lack of memory is no damage."""
    try:
        yield
    except (Unreadable, MemoryError):
        raise
    except Exception as error:
        if isinstance(error, SyntaxError) and getattr(error, "code", 0) == _OUT_OF_MEMORY_IN_XML:
            raise MemoryError from error
        raise Unreadable(key, cause=quoted(str(error) or type(error).__name__)) from error
