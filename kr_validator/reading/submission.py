"""Reading a package, whatever kind of file it comes in."""

import hashlib
import json
import os
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from pydantic import ValidationError

from kr_validator.decoding import decode
from kr_validator.package import FORMAT, Package
from kr_validator.reading import limits
from kr_validator.reading.json_text import JsonText
from kr_validator.reading.problems import Locate, Problem, Unreadable, from_validation, quoted, refusal
from kr_validator.reading.values import plain_document
from kr_validator.wording import Message

Source = str | os.PathLike[str] | Mapping[str, Any]

_DOCUMENTS = (".hwp", ".hwpx", ".pdf", ".doc", ".docx", ".dwg", ".dxf")
_DASHES = str.maketrans("‐‑‒–—―−", "-------")
_OTHER_SHEETS = (".xls", ".xlsb", ".ods", ".cell", ".numbers")


@dataclass(frozen=True)
class Submission:
    """A package as it was handed in."""

    package: Package
    sha256: str
    locate: Locate


class _Parsed(Protocol):
    document: Any
    problems: list[Problem]

    def locate(self, path: str) -> Message | None: ...


def read_package(source: Source) -> Submission:
    name = "" if isinstance(source, Mapping) else os.fspath(source)
    try:
        data = _dumped(source) if isinstance(source, Mapping) else read_bytes(Path(source))
        parsed = _parse(data, Path(name).suffix.lower() if name else ".json")
        locate: Locate = parsed.locate if name else lambda path: None
        return Submission(_validate(parsed, name, locate), sha256_of(data), locate)
    except Unreadable as error:
        raise error.in_file(name) from error


def read_bytes(file: Path, limit_mb: int = limits.FILE_MB) -> bytes:
    try:
        if file.is_dir():
            raise Unreadable("is_a_folder")
        with file.open("rb") as stream:
            limit, size = limit_mb * limits.MB, os.fstat(stream.fileno()).st_size  # a pipe's size is 0
            if size > limit or len(data := stream.read((size or limit) + 1)) > limit:
                raise Unreadable("too_big", limit=limit_mb)
    except FileNotFoundError as error:
        raise Unreadable("no_file") from error
    except (OSError, ValueError) as error:
        raise Unreadable("cannot_open", cause=getattr(error, "strerror", error)) from error
    return data


def sha256_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def text_of(data: bytes) -> str:
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        raise Unreadable("unknown_encoding", line=data.count(b"\n", 0, error.start) + 1) from error
    if not text or text.isspace():
        raise Unreadable("empty")
    return text.lstrip("\ufeff")


def _dumped(document: Mapping[str, Any]) -> bytes:
    try:
        return json.dumps(dict(document), ensure_ascii=False).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise Unreadable("not_plain_data", cause=error) from error


def _parse(data: bytes, suffix: str) -> _Parsed:
    if suffix in _DOCUMENTS or data.startswith((b"%PDF", b"HWP Document")):
        raise Unreadable("is_a_document")
    if suffix in _OTHER_SHEETS or data.startswith(b"\xd0\xcf\x11\xe0"):  # also what a password makes of an .xlsx
        raise Unreadable("other_spreadsheet")
    if not data.startswith(b"PK\x03\x04"):
        if suffix in (".xlsx", ".xlsm"):
            raise Unreadable("not_a_workbook")
        text = text_of(data)
        if suffix == ".json" or text.lstrip().startswith("{"):
            return JsonText(text)

    # Imported here, so that a check of JSON does not wait for them.
    from kr_validator.reading.csv_text import csv_grid
    from kr_validator.reading.schedule import Schedule
    from kr_validator.reading.workbook import workbook_grid

    return Schedule(workbook_grid(data) if data.startswith(b"PK\x03\x04") else csv_grid(text))


def _validate(parsed: _Parsed, name: str, locate: Locate) -> Package:
    document, problems = parsed.document, list(parsed.problems)
    _refuse_outright(document)
    if not problems and not any(_repeated_ids(document)):
        with suppress(ValidationError):  # most packages are already in the model's own words and units
            return Package.model_validate(document)
    if isinstance(parsed, JsonText):
        parsed.locate("/format")  # walks the text, which refuses nesting that is too deep
    document = plain_document(document, problems)
    problems += _repeated_ids(document)
    try:
        package = Package.model_validate(document)
    except ValidationError as error:
        known = {problem.path for problem in problems}
        problems += (
            problem for problem in from_validation(error, document) if not problem.path or problem.path not in known
        )
    if problems:
        raise refusal(name, problems, document, locate)
    return package


def _refuse_outright(document: Any) -> None:
    if not isinstance(document, dict):
        return
    if "provenance" in document:
        raise Unreadable("is_a_report")
    version = document.get("format")
    if isinstance(version, int | float) and version > FORMAT:
        raise Unreadable("newer_format", found=quoted(version), known=FORMAT)
    if sum(len(_listed(pole, "guys")) for pole in _listed(document, "poles")) > limits.GUYS:
        raise Unreadable("too_many_guys", limit=f"{limits.GUYS:,}")


def _listed(parent: Any, name: str) -> list[Any]:
    items = parent.get(name) if isinstance(parent, dict) else None
    return items if isinstance(items, list) else []


def _repeated_ids(document: Any) -> Iterator[Problem]:
    poles = _listed(document, "poles")
    yield from _repeated_in(poles, "/poles")
    for index, pole in enumerate(poles):
        if len(guys := _listed(pole, "guys")) > 1:
            yield from _repeated_in(guys, f"/poles/{index}/guys")


def _repeated_in(items: list[Any], path: str) -> Iterator[Problem]:
    seen = set()
    for index, item in enumerate(items):
        if isinstance(item, dict) and isinstance(item.get("id"), str):
            # G1 and g 1 are a slip, which in a schedule would split one guy's loads between two.
            name = "".join(unicodedata.normalize("NFKC", item["id"]).casefold().translate(_DASHES).split())
            if name in seen:
                yield Problem(f"{path}/{index}/id", Message("reading.repeated_id", id=quoted(item["id"])))
            seen.add(name)
