"""What each earlier release could read, and what its JSON report held. A key that is not listed came later."""

from collections.abc import Mapping
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple

from kr_validator import rulebook


class Held(Enum):
    """How a value of an earlier report is held against today's."""

    SAME = auto()
    IN_ANY_ORDER = auto()
    TEXT = auto()
    """The release worded it in its own way."""
    PLAIN = auto()
    """It is not compared, but cannot be a list or an object."""


Shape = Held | Mapping[str, "Shape"] | list["Shape"]
"""A list stands for any number of its one item. The release made those in its own way, so they are not compared."""


class Release(NamedTuple):
    package_format: int
    """The newest that it could read."""
    head: Mapping[str, Shape]
    finding: Mapping[str, Shape]


def _same(names: str) -> dict[str, Shape]:
    return dict.fromkeys(names.split(), Held.SAME)


def _plain(names: str) -> dict[str, Shape]:
    return dict.fromkeys(names.split(), Held.PLAIN)


def _finding(of_an_input: Mapping[str, Shape]) -> dict[str, Shape]:
    inputs: Shape = [{**_plain("symbol field value unit source origin"), **of_an_input}]
    steps: Shape = [_plain("symbol name kind formula substitution value unit reference") | {"inputs": inputs}]
    return {
        **_same("id rule clause force verdict path pole guy demand capacity unit utilisation decision"),
        "location": Held.PLAIN,
        "message": Held.TEXT,
        "missing": Held.IN_ANY_ORDER,
        "steps": steps,
        "inputs": inputs,
        "doubt": _same("reasons demand capacity utilisation") | {"steps": steps},
        "remedies": [_plain("sentence verdict utilisation") | {"patch": [_plain("op path value")]}],
    }


_PROVENANCE = _same("package_sha256 rules_sha256 decisions_sha256 standard") | _plain("version")
_HEAD: dict[str, Shape] = {
    **_same("format verdict summary decisions"),
    "provenance": _PROVENANCE,
    "project": _same("name revision designer"),
    "options": _same("lang all clause"),
    "notices": [Held.TEXT],
}

RELEASES = {
    "0.1.0": Release(1, _HEAD, _finding({})),
    "0.3.0": Release(
        2,
        {
            **_HEAD,
            **_same("packs gone"),
            "provenance": _PROVENANCE | _same("supplement_sha256") | {"values_sha256": Held.TEXT},
            "asks": [_plain("field name guys poles") | {"clauses": [Held.TEXT]}],
            "type_remedies": [_plain("type sentence") | {"findings": [Held.TEXT]}],
            "sheets": [_plain("name role") | {"columns": [_plain("column heading read_as")], "set_aside": [Held.TEXT]}],
        },
        _finding({"stands": _plain("within path type location")}) | _same("pack answer"),
    ),
}
"""Oldest first."""


def packs_of_release(version: str) -> list[Path]:
    """The folders of the packs that shipped with it, as they were."""
    return sorted((Path(rulebook.__file__).parent / "releases" / version).glob("packs/*"))
