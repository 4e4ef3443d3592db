"""Changes to the spelt-out package, as a patch (RFC 6902) of the document that was submitted."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from itertools import pairwise
from typing import Any

from kr_validator.design.inheritance import Inheritance, Steps
from kr_validator.design.submitted import Design
from kr_validator.language.errors import pointer_to, steps_of

Edits = Mapping[Steps, Any]
"""New values by their way from a pole. `None` removes one."""
Operation = dict[str, Any]


def patch_for(design: Design, index: int, edits: Edits) -> list[Operation]:
    """It changes this pole alone: an inherited value is overridden, and its type stays as it is."""
    return _Patch(design, index).made(_made_by_supplement(design, index, edits) | dict(edits))


def _made_by_supplement(design: Design, index: int, edits: Edits) -> dict[Steps, Any]:
    """An anchor, a bolt or a crossing that only the supplement gives must be written in before it can be changed."""
    ways = (way[:depth] for way in edits for depth in range(3, len(way))) if design.supplied else ()
    whole = [way for way in ways if pointer_to(("poles", index, *way)) in design.supplied]
    spelt = design.package.poles[index].model_dump(exclude_unset=True) if whole else None
    return {way: value_at(spelt, way) for way in whole}


def with_supplied(design: Design) -> dict[str, Any]:
    """The document as submitted, with the values of its supplement written in."""
    if not design.supplied:
        return design.document
    spelt = design.package.model_dump(exclude_unset=True)
    document: dict[str, Any] = deepcopy(design.document) | {"format": 2}
    edits: dict[int, dict[Steps, Any]] = {}
    for steps in map(steps_of, design.supplied):
        if steps[0] == "poles":
            edits.setdefault(int(steps[1]), {})[steps[2:]] = value_at(spelt, steps)
        else:
            document.setdefault(str(steps[0]), {})[steps[1]] = value_at(spelt, steps[:2])
    for index, own in edits.items():
        patch = _Patch(design, index, design.document)
        patch.made(own)
        document["poles"][index] = patch.pole
    return document


def value_at(node: Any, steps: Steps) -> Any:
    for step in steps:
        if isinstance(node, dict):
            node = node.get(step)
        else:
            node = node[step] if isinstance(node, list) and isinstance(step, int) and step < len(node) else None
    return node


class _Patch:
    def __init__(self, design: Design, index: int, document: Mapping[str, Any] | None = None) -> None:
        self._design, self._index = design, index
        self._inheritance = Inheritance(design.document) if design.document["format"] > 1 else None
        self.pole = _copied((document or design.written)["poles"][index])
        self._plain = _copied(design.document["poles"][index]) if self._inheritance else {}
        self._operations: list[Operation] = []

    def made(self, edits: Edits) -> list[Operation]:
        meant = self._spelt()
        for steps, value in edits.items():
            self._set(steps, value)
            if self._inheritance:
                _put(meant, steps, value)
        # An own value may drop an inherited one that was meant to stay, or uncover one that was not.
        for _ in range(2 if self._inheritance else 0):
            for steps, value in list(_differences(self._spelt(), meant, ())):
                self._set(steps, value, hiding=True)
        return self._operations

    def _spelt(self) -> Any:
        return self._inheritance.pole(self._plain, self._index) if self._inheritance else None

    def _set(self, steps: Steps, value: Any, *, hiding: bool = False) -> None:
        for depth in range(1, len(steps)):
            if value_at(self.pole, steps[:depth]) in (None, "none"):
                if value is None and not hiding:
                    return
                self._make_room(steps[:depth], steps[depth])
        is_there = steps[-1] in value_at(self.pole, steps[:-1])
        if value is not None or hiding:
            self._do("replace" if is_there else "add", steps, value)
        elif is_there:
            self._do("remove", steps, None)

    def _make_room(self, steps: Steps, following: str | int) -> None:
        """Legs merge by position, so empty ones will do. Any other inherited list must be copied whole."""
        if isinstance(position := steps[-1], int):
            for at in range(len(value_at(self.pole, steps[:-1])), position):
                self._do("add", (*steps[:-1], at), {})
            self._do("add" if position == len(value_at(self.pole, steps[:-1])) else "replace", steps, {})
        elif isinstance(following, int) and position != "legs":
            layer = self._inheritance and self._inheritance.origin(pointer_to(("poles", self._index, *steps)))
            self._do("add", steps, (layer and layer.value) or [])
        else:
            self._do("add", steps, [] if position == "legs" else {})

    def _do(self, operation: str, steps: Steps, value: Any) -> None:
        path = pointer_to(("poles", self._index, *steps))
        self._operations.append({"op": operation, "path": path} | ({} if operation == "remove" else {"value": value}))
        for pole in (self.pole, self._plain) if self._inheritance else (self.pole,):
            parent = value_at(pole, steps[:-1])
            if operation == "remove":
                del parent[steps[-1]]
            elif steps[-1] == len(parent):
                parent.append(_copied(value))
            else:
                parent[steps[-1]] = _copied(value)


def _copied(node: Any) -> Any:
    if type(node) is dict:
        return {name: _copied(value) for name, value in node.items()}
    return [_copied(item) for item in node] if type(node) is list else node


def _put(node: Any, steps: Steps, value: Any) -> None:
    for step, following in pairwise(steps):
        if step == len(node):
            node.append({})
        elif isinstance(step, str) and not isinstance(node.get(step), dict | list):
            node[step] = [] if isinstance(following, int) else {}
        node = node[step]
    node[steps[-1]] = value


def _differences(found: Any, meant: Any, steps: Steps) -> Iterator[tuple[Steps, Any]]:
    if isinstance(found, dict) and isinstance(meant, dict):
        for name in found | meant:
            yield from _differences(found.get(name), meant.get(name), (*steps, name))
    elif isinstance(found, list) and isinstance(meant, list) and len(found) == len(meant):
        for at, pair in enumerate(zip(found, meant, strict=True)):
            yield from _differences(*pair, (*steps, at))
    elif found != meant:
        yield steps, meant
