"""Where a stored report differs from the same report worked out again."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from kr_validator.audit.releases import Held, Release, Shape
from kr_validator.language.errors import quoted
from kr_validator.language.wording import Message

_HEAD = Message("audit.verify.head")
_SOME_TEXT = object()


def differences(
    stated: dict[str, Any],
    head: dict[str, Any],
    findings: Iterable[Any],
    release: Release | None = None,
    *,
    is_read_anew: bool = False,
) -> Iterator[Message]:
    """An earlier `release` is held to what it wrote. What `is_read_anew` may list its poles in another order."""
    listed = {str(finding.get("id")): finding for finding in stated["findings"]}
    if len(listed) < len(stated["findings"]):
        yield Message("audit.verify.repeated")
    order, ours = list(listed), []
    for true in findings:
        where = _placed(true) if is_read_anew else true["id"]
        if (finding := listed.pop(true["id"], None)) is None:
            yield Message("audit.verify.left_out", id=where)
        else:
            ours.append(true["id"])
            yield from _unlike(where, finding, _as_found(release, true, finding, is_read_anew) if release else true)
    yield from (Message("audit.verify.made_up", id=_placed(x) if is_read_anew else n) for n, x in listed.items())
    if not listed and order != ours and not is_read_anew:
        yield Message("audit.verify.reordered")
    stated_head = {name: value for name, value in stated.items() if name != "findings"}
    yield from _unlike(_HEAD, stated_head, _as_written(release.head, head, stated) if release else head)


def _placed(finding: dict[str, Any]) -> str:
    return f"{finding.get('id')} ({quoted(finding['location'])})" if finding.get("location") else str(finding.get("id"))


def _as_found(release: Release, true: dict[str, Any], stated: dict[str, Any], is_read_anew: bool) -> dict[str, Any]:
    """A failure had remedies, or else said that there was none."""
    pointers: dict[str, Shape] = {"path": Held.TEXT, "missing": [Held.TEXT]} if is_read_anew else {}
    then: dict[str, Any] = _as_written({**release.finding, **pointers}, true, stated)
    if true["verdict"] != "fail":
        return then | {"remedies": []}
    return then if then["remedies"] else then | {"no_remedy": _SOME_TEXT}


def _as_written(shape: Shape, true: Any, stated: Any) -> Any:
    """What the release must have written, where today gives `true`."""
    if isinstance(shape, Mapping):
        given = stated if isinstance(stated, dict) else {}
        return {name: _as_written(one, true[name], given.get(name)) for name, one in shape.items() if name in true}
    if shape is Held.IN_ANY_ORDER and isinstance(stated, list) and sorted(map(str, stated)) == sorted(true):
        return stated
    return true if shape in (Held.SAME, Held.IN_ANY_ORDER) else _shaped(shape, stated)


def _shaped(shape: Shape, stated: Any) -> Any:
    """What is stated, less whatever could not have been written there."""
    if isinstance(shape, list):
        return [_shaped(shape[0], item) for item in stated] if isinstance(stated, list) else []
    if isinstance(shape, Mapping):
        given = stated if isinstance(stated, dict) else {}
        return {name: _shaped(one, given[name]) for name, one in shape.items() if name in given}
    if shape is Held.TEXT:
        return _SOME_TEXT
    return None if isinstance(stated, dict | list) else stated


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
