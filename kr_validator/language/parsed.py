"""The page has only a slow YAML parser. So its build stores what each shipped file parses to, under the file's hash."""

import hashlib
import marshal
from collections.abc import Callable
from typing import Any

from kr_validator.shipped import DATA

_STORE = DATA / "parsed"


def parsed(data: bytes, parse: Callable[[bytes], Any]) -> Any:
    if not _STORE.is_dir():
        return parse(data)
    file = _STORE / hashlib.sha256(data).hexdigest()
    if file.is_file():
        return marshal.loads(file.read_bytes())
    file.write_bytes(marshal.dumps(document := parse(data), 2))  # version 2 gives the same bytes every time
    return document


def as_text(data: bytes) -> Any:
    """YAML in which every scalar stays text."""

    def parse(data: bytes) -> Any:
        import yaml

        return yaml.load(data, getattr(yaml, "CBaseLoader", yaml.BaseLoader))

    return parsed(data, parse)
