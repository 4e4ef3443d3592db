"""Reading a package, whatever kind of file it comes in."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kr_validator.design.package import Package
from kr_validator.design.validation import Written, validate
from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import contents, read_bytes, sha256_of
from kr_validator.language.errors import Locate, Unreadable
from kr_validator.schedule.header import find_header
from kr_validator.schedule.workbook import read_schedule

Source = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Submission:
    """A package as it was handed in."""

    package: Package
    sha256: str
    locate: Locate


def read_package(source: Source) -> Submission:
    name = "" if isinstance(source, Mapping) else os.fspath(source)
    try:
        data = _dumped(source) if isinstance(source, Mapping) else read_bytes(Path(source))
        parsed = _parse(data, name or "package.json")
        locate: Locate = parsed.locate if name else lambda path: None
        return Submission(validate(parsed, name, locate), sha256_of(data), locate)
    except Unreadable as error:
        raise error.in_file(name) from error


def _dumped(document: Mapping[str, Any]) -> bytes:
    try:
        return json.dumps(dict(document), ensure_ascii=False).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise Unreadable("package.not_plain_data", cause=error) from error


def _parse(data: bytes, name: str) -> Written:
    found = contents(data, name, find_header)
    return found if isinstance(found, JsonText) else read_schedule(found)
