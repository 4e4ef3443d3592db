"""From a file to the package model."""

import hashlib
import json
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from kr_validator.errors import InputError
from kr_validator.package import Package
from kr_validator.wording import Message

Source = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Submission:
    """A package as it was handed in."""

    package: Package
    sha256: str
    locate: Callable[[str], Message | None]
    """The line or cell of the file that a JSON Pointer leads to."""


def read_package(source: Source) -> Submission:
    try:
        data = json.dumps(source).encode() if isinstance(source, Mapping) else Path(source).read_bytes()
        package = Package.model_validate_json(data)
    except (OSError, ValidationError) as error:
        raise InputError(Message("files.unreadable", file=str(source)[:200], cause=str(error))) from error
    return Submission(package, hashlib.sha256(data).hexdigest(), lambda path: None)
