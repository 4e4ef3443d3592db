"""A design with every guy's remedy made."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from kr_validator.audit.mending import lacks_a_size
from kr_validator.audit.remedies import GuyRemedy, Remedies
from kr_validator.design.inheritance import Steps
from kr_validator.design.patching import patch_for, value_at, with_supplied
from kr_validator.design.subjects import AtPole, Subject
from kr_validator.design.submitted import Design
from kr_validator.design.validation import validate
from kr_validator.engine.judgement import Judgement
from kr_validator.files.json_text import JsonText
from kr_validator.language.errors import steps_of
from kr_validator.trace.outcome import FAIL


def to_be_mended(judgements: Iterable[Judgement], remedies: Remedies) -> dict[Subject, GuyRemedy]:
    """Each guy that fails or lacks a size, and each pole or project with a failure of its own."""
    found: dict[Subject, GuyRemedy] = {}
    for judgement in judgements:
        if judgement.verdict is FAIL or lacks_a_size(judgement):
            at, remedy = judgement.subject.whole, remedies.for_guy(judgement)
            is_the_project = not isinstance(at, AtPole)
            found[at] = GuyRemedy(None, found[at].left + remedy.left) if is_the_project and at in found else remedy
    return found


def mended_design(design: Design, remedies: Mapping[Subject, GuyRemedy]) -> Design:
    """A supplement's values are written in. A change is made on its own pole, and the types stay as they are."""
    edits: dict[int, dict[Steps, Any]] = {}
    for at, remedy in remedies.items():
        if isinstance(at, AtPole) and remedy.edits:
            edits.setdefault(at.pole_index, {}).update(remedy.edits)
    whole = _read(with_supplied(design), design)
    document = json.loads(json.dumps(whole.document))
    for index, own in edits.items():
        for operation in patch_for(whole, index, own):
            _apply(document, operation)
    return _read(document, design)


def _read(document: dict[str, Any], original: Design) -> Design:
    """A project with no name of its own keeps the one that its file gave it."""
    project = {"name": original.package.project.name} | (document.get("project") or {})
    return validate(JsonText(json.dumps(document | {"project": project})), "", lambda path: None)


def _apply(document: dict[str, Any], operation: Mapping[str, Any]) -> None:
    *way, last = steps_of(operation["path"])
    parent = value_at(document, tuple(way))
    if operation["op"] == "remove":
        del parent[last]
    elif isinstance(parent, list) and last == len(parent):
        parent.append(json.loads(json.dumps(operation["value"])))
    else:
        parent[last] = json.loads(json.dumps(operation["value"]))
