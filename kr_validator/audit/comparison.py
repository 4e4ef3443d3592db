"""Where a stored report differs from the same report worked out again."""

import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

from kr_validator.language.errors import quoted
from kr_validator.language.wording import Message

_HEAD = Message("audit.verify.head")
_ADDED_SINCE = ("packs", "asks", "type_remedies", "sheets", "values_sha256", "stands")
_SOME_TEXT = object()


def differences(
    stated: dict[str, Any], head: dict[str, Any], findings: Iterable[Any], *, is_earlier: bool
) -> Iterator[Message]:
    """An earlier version worded things in its own way, and found its own remedies."""
    listed = {str(finding.get("id")): finding for finding in stated["findings"]}
    if len(listed) < len(stated["findings"]):
        yield Message("audit.verify.repeated")
    order, ours = list(listed), []
    for true in findings:
        if (finding := listed.pop(true["id"], None)) is None:
            yield Message("audit.verify.left_out", id=true["id"])
        else:
            ours.append(true["id"])
            yield from _unlike(true["id"], finding, _as_it_was(true, finding) if is_earlier else true)
    yield from (Message("audit.verify.made_up", id=name) for name in listed)
    if not listed and order != ours:
        yield Message("audit.verify.reordered")
    if is_earlier:
        head = _without_additions(head) | {"notices": _texts(stated.get("notices"))}
        head["provenance"]["version"] = stated["provenance"]["version"]
    yield from _unlike(_HEAD, {name: value for name, value in stated.items() if name != "findings"}, head)


def _without_additions(node: Any) -> Any:
    if isinstance(node, dict):
        return {name: _without_additions(value) for name, value in node.items() if name not in _ADDED_SINCE}
    return list(map(_without_additions, node)) if isinstance(node, list) else node


def _texts(stated: object) -> list[object]:
    return [_SOME_TEXT] * len(stated) if isinstance(stated, list) else []


def _as_it_was(true: dict[str, Any], stated: dict[str, Any]) -> dict[str, Any]:
    """Its verdict and figures must be today's. The rest must at least have the shape that it had."""
    then: dict[str, Any] = _without_additions(true) | {"message": _SOME_TEXT}
    then |= {name: _shaped(name, stated.get(name)) for name in ("location", "steps", "inputs")}
    if isinstance(missing := stated.get("missing"), list) and sorted(map(str, missing)) == sorted(true["missing"]):
        then["missing"] = missing  # in the order in which they were read then
    if "doubt" in then:
        doubt = stated.get("doubt")
        then["doubt"]["steps"] = _shaped("steps", doubt.get("steps") if isinstance(doubt, dict) else None)
    if true["verdict"] == "fail":
        then["remedies"] = _shaped("remedies", stated.get("remedies"))
        then.pop("no_remedy", None)
        then |= {} if then["remedies"] else {"no_remedy": _SOME_TEXT}
    return then


_KEYS = {
    "steps": ("symbol", "name", "kind", "formula", "substitution", "value", "unit", "reference", "inputs"),
    "inputs": ("symbol", "field", "value", "unit", "source", "origin"),
    "remedies": ("sentence", "patch", "verdict", "utilisation"),
    "patch": ("op", "path", "value"),
}


def _shaped(name: str, stated: Any) -> Any:
    """What is stated, less whatever could not have been written there."""
    if name not in _KEYS:
        return None if isinstance(stated, dict | list) else stated
    items = (item for item in (stated if isinstance(stated, list) else ()) if isinstance(item, dict))
    return [{key: _shaped(key, item[key]) for key in _KEYS[name] if key in item} for item in items]


def _unlike(where: str | Message, stated: dict[str, Any], true: dict[str, Any]) -> Iterator[Message]:
    for name in sorted({*stated, *true}, key=lambda name: (name != "verdict", name)):
        if name not in true:
            yield Message("audit.verify.added", where=where, name=quoted(name))
        elif name not in stated or not _same(stated[name], true[name]):
            shown = [quoted(json.dumps(x.get(name), ensure_ascii=False, default=lambda _: "…")) for x in (stated, true)]
            yield Message("audit.verify.differs", where=where, name=name, stated=shown[0], actual=shown[1])
        else:
            continue
        return


def _same(stated: Any, true: Any) -> bool:
    """The last bits of a sine differ between machines."""
    if type(true) in (int, float):
        return (
            type(stated) in (int, float)
            and abs(stated) < 1e308
            and math.isclose(stated, true, rel_tol=1e-9, abs_tol=1e-9)
        )
    if isinstance(true, dict) and isinstance(stated, dict):
        return stated.keys() == true.keys() and all(_same(stated[name], true[name]) for name in true)
    if isinstance(true, list) and isinstance(stated, list):
        return len(stated) == len(true) and all(map(_same, stated, true))
    return isinstance(stated, str) if true is _SOME_TEXT else type(stated) is type(true) and stated == true
