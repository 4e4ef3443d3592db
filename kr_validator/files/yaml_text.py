"""YAML text as plain lists, objects and texts, and the line on which each value stands."""

from typing import Any

import yaml

from kr_validator.files import limits
from kr_validator.language.errors import Unreadable, pointer, quoted


class Bare(str):
    """A scalar that was written with no quotes, so that it may stand for a number, a yes or no, or null."""

    __slots__ = ()


def yaml_document(text: str) -> tuple[Any, dict[str, int]]:
    """Gives the document, and the line of each value by its JSON Pointer. Aliases and repeated keys are refused."""
    builder = _Builder()
    try:
        for event in yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            builder.take(event)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        raise _malformed(mark.line + 1 if mark else builder.line, getattr(error, "problem", None) or error) from error
    if len(builder.documents) != 1:
        raise _malformed(builder.line, "---")
    return builder.documents[0], {path.removeprefix("/0"): line for path, line in builder.lines.items()}


def _malformed(line: int, cause: object) -> Unreadable:
    return Unreadable("layout.file.not_yaml", line=line, cause=quoted(cause))


class _Builder:
    def __init__(self) -> None:
        self.documents: list[Any] = []
        self.lines: dict[str, int] = {}
        self.line = 1
        self._open: list[tuple[Any, str]] = [(self.documents, "")]
        self._key: str | None = None

    def take(self, event: Any) -> None:
        self.line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            raise _malformed(self.line, f"*{event.anchor}")
        if isinstance(event, yaml.CollectionEndEvent):
            self._open.pop()
        elif isinstance(event, yaml.ScalarEvent):
            self._add(event.value if event.style else Bare(event.value))
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self._open) > limits.NESTING:
                raise Unreadable("files.too_deep", limit=limits.NESTING)
            inner: Any = {} if isinstance(event, yaml.MappingStartEvent) else []
            self._open.append((inner, self._add(inner)))

    def _add(self, value: Any) -> str:
        parent, path = self._open[-1]
        if isinstance(parent, list):
            path = pointer(path, len(parent))
            parent.append(value)
        elif self._key is not None:
            path, parent[self._key], self._key = pointer(path, self._key), value, None
        elif not isinstance(value, str):
            raise _malformed(self.line, "?")
        elif value in parent:
            raise Unreadable("layout.file.repeated_key", line=self.line, name=quoted(value))
        else:
            self._key = str(value)
            path = pointer(path, value)
        self.lines.setdefault(path, self.line)
        return path
