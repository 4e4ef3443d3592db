"""JSON text, parsed more strictly than `json` does, and the line on which each value stands."""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from kr_validator.files import limits
from kr_validator.language.errors import Problem, Unreadable, pointer, quoted
from kr_validator.language.wording import Message

_TOKEN = re.compile(r'("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}\[\]]|\r\n?|\n|[^\s,:{}\[\]"]+')
_HALF = re.compile(r"\\\\|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|(\\u[dD][89a-fA-F][0-9a-fA-F]{2})")
_JAMO = re.compile(r"\\\\|\\u(11[0-9a-fA-F]{2})")


class JsonText:
    def __init__(self, text: str) -> None:
        if "\\u11" in text:  # decomposed Hangul, escaped where decoding could not compose it
            text = unicodedata.normalize("NFC", _JAMO.sub(lambda m: chr(int(m[1], 16)) if m[1] else m[0], text))
        if "\\ud" in text or "\\uD" in text:  # half of an emoji, left where a text was cut, is no character
            text = _HALF.sub(lambda m: "\\ufffd" if m[1] else m[0], text)
        self.text = text
        self.problems: list[Problem] = []
        try:
            self.document: Any = json.loads(text, object_pairs_hook=self._object)
        except json.JSONDecodeError as error:
            raise Unreadable("files.not_json", line=error.lineno, column=error.colno, cause=error.msg) from error
        except RecursionError as error:
            raise Unreadable("files.too_deep", limit=limits.NESTING) from error
        except ValueError as error:
            raise Unreadable("files.endless_number") from error

    def _object(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found = dict(pairs)
        if len(found) < len(pairs) and not self.problems:
            self.problems += self._repeated_keys()
        return found

    def _repeated_keys(self) -> Iterator[Problem]:
        seen = set()
        for path, line in self._places():
            if path in seen and (name := path.rpartition("/")[2]):
                cause = Message("files.repeated_key", name=quoted(name))
                yield Problem(path, cause, Message("files.at_line", line=line))
            seen.add(path)

    def refuse_deep_nesting(self) -> None:
        level = [self.document]
        for _ in range(limits.NESTING):
            inside = (node.values() if type(node) is dict else node for node in level if type(node) in (dict, list))
            level = [item for items in inside for item in items if type(item) in (dict, list)]
        if level:
            raise Unreadable("files.too_deep", limit=limits.NESTING)

    def locate(self, path: str) -> Message | None:
        """The line of the value, or of the nearest object around it if it is absent."""
        while path and not self._is_one_line and path not in self.lines:
            path = path.rpartition("/")[0]
        return Message("files.at_line", line=1 if self._is_one_line else self.lines[path]) if path else None

    @cached_property
    def _is_one_line(self) -> bool:
        """As programs write it."""
        text = self.text.rstrip()
        return "\n" not in text and "\r" not in text

    @cached_property
    def lines(self) -> dict[str, int]:
        return dict(self._places())

    def _places(self) -> Iterator[tuple[str, int]]:
        line, path = 1, ""
        inside: list[list[Any]] = []  # each open container's path, and for a list its length so far
        for token in _TOKEN.finditer(self.text):
            first = token[0][0]
            if first in "\r\n":
                line += 1
            elif first in "}]":
                del inside[-1:]
            elif token[2] and inside:
                path = pointer(inside[-1][0], json.loads(token[1]) if "\\" in token[1] else token[1][1:-1])
                yield path, line
                line += token[2].count("\n")
            else:
                if inside and inside[-1][1] is not None:
                    path = f"{inside[-1][0]}/{inside[-1][1]}"
                    inside[-1][1] += 1
                    yield path, line
                if first in "{[":
                    inside.append([path, 0 if first == "[" else None])
                    if len(inside) > limits.NESTING:
                        raise Unreadable("files.too_deep", limit=limits.NESTING)
