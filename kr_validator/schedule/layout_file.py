"""This reads and writes a layout as a .yaml or .json file, and as a part of the JSON report."""

import json
import re
from collections.abc import Callable, Iterator
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import text_of
from kr_validator.files.received import AnyFile, received
from kr_validator.language.errors import InputError, Unreadable, pointer_to, quoted
from kr_validator.language.wording import Language, Message, entries, say, suggestion
from kr_validator.schedule.describing import doubt_of
from kr_validator.schedule.layout import FORMAT, Choice, Layout, TableChoice
from kr_validator.schedule.meanings import faults_of

_GROUPS = ("sheets", "tables", "columns", "texts", "rows", "constants", "cases")
_LAST = ("basis", "by", "at", "doubt", "why", "alternatives", "rests_on", "overrules", "notes", *_GROUPS)
_NEVER_TEXT = ("layout", "template", "leg", "wire", "force", "measured_from", "use")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_PROBLEMS_SHOWN = 50


def read_layout(file: AnyFile) -> Layout:
    held = received(file)
    return layout_from(held.data, held.name)


def layout_from(data: bytes, name: str) -> Layout:
    try:
        if data.startswith(b"PK"):
            raise Unreadable("layout.file.not_a_layout")
        document, line_of = _parsed(text_of(data))
        if isinstance(document, dict) and "provenance" in document:  # a JSON report holds its layout
            return layout_of_record(document.get("layout"), name, lambda path: line_of(f"/layout{path}"))
        return layout_of_record(document, name, line_of)
    except Unreadable as error:
        raise error.in_file(name) from error


def _parsed(text: str) -> tuple[Any, Callable[[str], int]]:
    if text.lstrip().startswith("{"):
        written = JsonText(text)
        for _, cause, place in written.problems:
            raise Unreadable("files.problem", where=place, cause=cause)
        written.refuse_deep_nesting()
        return written.document, lambda path: _nearest(written.lines, path)
    from kr_validator.files.yaml_text import yaml_document

    document, lines = yaml_document(text)
    return _typed(document, is_text=True), lambda path: _nearest(lines, path)


def _nearest(lines: dict[str, int], path: str) -> int:
    while path and path not in lines:
        path = path.rpartition("/")[0]
    return lines.get(path, 1)


def _typed(node: Any, *, is_text: bool) -> Any:
    """A heading such as `No` or `12.10` stays text. Only values that cannot be text are read as numbers and words."""
    if isinstance(node, dict):
        return {key: _typed(x, is_text=is_text and key not in ("gives", *_NEVER_TEXT)) for key, x in node.items()}
    if isinstance(node, list):
        return [_typed(item, is_text=is_text) for item in node]
    if is_text or type(node) is str:
        return str(node)
    if re.fullmatch(r"-?\d{1,15}(\.\d{1,20})?", node):
        return float(node) if "." in node else int(node)
    return _WORDS.get(node.lower(), str(node))


def layout_of_record(record: Any, name: str = "", line_of: Callable[[str], int] = lambda path: 0) -> Layout:
    """Raises `InputError`, with a line for each fault."""
    if not isinstance(record, dict) or not record.keys() & {"layout", "tables"}:
        raise Unreadable("layout.file.not_a_layout").in_file(name)
    if isinstance(version := record.get("layout"), int) and version > FORMAT:
        raise Unreadable("package.newer_format", found=version, known=FORMAT).in_file(name)
    try:
        layout = Layout.model_validate(record)
        faults = list(_faults(layout))
    except ValidationError as error:
        faults = [(pointer_to(detail["loc"]), _cause(detail)) for detail in error.errors(include_url=False)]
    if not faults:
        return layout
    causes = {(line_of(path), cause.text("en")): cause for path, cause in faults}
    places = (([name, Message("files.at_line", line=line) if line else ""], x) for (line, _), x in causes.items())
    lines = [Message("files.problem", where=[*filter(None, where)], cause=cause) for where, cause in places]
    raise InputError(*lines[:_PROBLEMS_SHOWN])


def _faults(node: Layout | TableChoice, path: str = "") -> Iterator[tuple[str, Message]]:
    for group in _GROUPS:
        for index, choice in enumerate(getattr(node, group, ())):
            here = f"{path}/{group}/{index}"
            if choice.basis == "confirmed":
                yield from ((f"{here}/{key}", cause) for key, cause in faults_of(choice))
            if isinstance(choice, TableChoice):
                yield from _faults(choice, here)


def _cause(detail: ErrorDetails) -> Message:
    steps = [step for step in detail["loc"] if isinstance(step, str)]
    key = quoted(steps[min(steps.index("gives") + 1, len(steps) - 1)] if "gives" in steps else ["layout", *steps][-1])
    if detail["type"] == "extra_forbidden":
        known = (name.removeprefix("key.") for name in entries("layout") if name.startswith("key."))
        return Message("layout.file.unknown_key", name=key, hint=suggestion(key, known))
    if detail["type"] == "missing":
        return Message("layout.file.missing", name=key)
    if detail["type"] == "literal_error":
        known = detail["ctx"]["expected"].replace("'", "").replace(" or ", ", ")
        return Message("layout.file.one_of", name=key, value=quoted(detail["input"]), known=known)
    return Message("layout.file.bad_value", name=key, value=quoted(detail["input"]))


def layout_record(layout: Layout, lang: Language | None = None) -> dict[str, Any]:
    """Gives the layout as plain data, less what is at its default. With a language, each guess says why."""
    return {"layout": layout.layout} | _record(layout, lang)


def _record(node: Layout | Choice, lang: Language | None) -> dict[str, Any]:
    record = node.model_dump(mode="json", exclude_defaults=True, exclude={*_GROUPS, "why"})
    if lang and isinstance(node, Choice) and node.basis == "guess":
        record["why"] = doubt_of(node).text(lang)
    record |= {group: [_record(x, lang) for x in found] for group in _GROUPS if (found := getattr(node, group, ()))}
    return {key: record[key] for key in sorted(record, key=lambda key: _LAST.index(key) if key in _LAST else -1)}


def layout_bytes(layout: Layout, suffix: str, lang: Language) -> bytes:
    record = layout_record(layout, lang)
    if suffix == ".json":
        text = json.dumps(record, ensure_ascii=False, indent=1)
    else:
        preface = (f"# {line}" for line in say("layout.file.preface", lang).split("\n"))
        text = "\n".join([*preface, *_yaml_lines(record)])
    return f"{text}\n".encode(errors="backslashreplace")


def _yaml_lines(record: dict[str, Any]) -> Iterator[str]:
    """Each choice takes one line, but for a table, whose choices stand below it."""
    for key, value in record.items():
        if key not in _GROUPS:
            yield f"{key}: {_one_line(value)}"
            continue
        yield f"{key}:"
        for item in value:
            first, *rest = _yaml_lines(item) if key == "tables" else [_one_line(item)]
            yield f"  - {first}"
            yield from (f"    {line}" for line in rest)


def _one_line(value: object) -> str:
    import yaml

    text: str = yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**9)
    return text.strip()[1:-1]
