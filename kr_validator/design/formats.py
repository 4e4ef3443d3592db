"""What format 1 of the package lacks, and what it requires that format 2 does not."""

from collections.abc import Iterator
from typing import Any

from kr_validator.design.layout import INSIDE
from kr_validator.language.errors import Problem
from kr_validator.language.wording import Message

NEW_IN_TWO = {
    "package": {"conditions", "common", "types"},
    "project": {"remarks", "guesses"},
    "pole": {"type", "section", "axis", "pressure_pa"},
    "guy": {"type"},
    "load": {"type", "diameter_mm"},
    "bolt": {"size"},
}
REQUIRED_IN_ONE = {"project": ("name",), "pole": ("kind", "role"), "guy": ("id", "use", "shape"), "load": ("kind",)}
_INNER = {
    owner: [(field.partition(".")[2], inner) for field, inner in INSIDE.items() if field.startswith(f"{owner}.")]
    for owner in ("package", "pole", "guy", "leg")
}


def beyond_format_one(node: Any, owner: str = "package", path: str = "") -> Iterator[Problem]:
    if type(node) is list:
        for index, item in enumerate(node):
            yield from beyond_format_one(item, owner, f"{path}/{index}")
    elif type(node) is dict:
        new = {"size"} if owner == "anchor" and node.get("type") == "foundation" else NEW_IN_TWO.get(owner)
        if new and not new.isdisjoint(node):
            for name in sorted(new & node.keys()):
                yield Problem(f"{path}/{name}", Message("package.needs_format_two"))
        for name in REQUIRED_IN_ONE.get(owner, ()):
            if node.get(name) is None:
                yield Problem(f"{path}/{name}", Message("package.missing"))
        for name, inner in _INNER.get(owner, ()):
            if inner not in ("site", "crossing") and name in node:
                yield from beyond_format_one(node[name], inner, f"{path}/{name}")
