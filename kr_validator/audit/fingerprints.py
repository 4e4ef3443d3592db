"""What a decision is tied to: the values that the auditor judged, and what the rule does."""

import json
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from kr_validator.audit.inventory import Inventory, Slot
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.explaining import all_inputs
from kr_validator.engine.judgement import Judgement
from kr_validator.files.opening import sha256_of
from kr_validator.language.fields import field_at
from kr_validator.rulebook import Rule, load_rulebook
from kr_validator.rulebook.loading import rules_of_release
from kr_validator.trace.working import Input

_LABELS = (
    "pole.chainage",
    "pole.type",
    "guy.type",
    "load.name",
    "remark.about",
    "remark.text",
    "project.name",
    "project.revision",
    "project.designer",
)
_OF_A_GUY = (
    *("leg.", "load.", "bolt.", "anchor.", "guy.use", "guy.shape", "guy.stub_angle_deg", "guy.windward_guys"),
    *("pole.height_m", "pole.wind_n_per_m", "pole.pressure_pa", "pole.section", "conditions."),
    *("site.ground", "site.soil_class", "site.viaduct", "site.temperature_drop_c"),
    *("pole.axis", "pole.inertia_cm4", "pole.modulus_mpa"),
)
_FIRST_RELEASE = "0.1.0"
_FIRST_DOUBTS = {"table_strength", "declared_strength", "reference_sag"}


class Fingerprint(NamedTuple):
    inputs: str
    rule: str


def fingerprint(judgement: Judgement) -> Fingerprint:
    judgement = judgement.original
    at, inputs = judgement.subject.whole, all_inputs(judgement)

    def is_judged(slot: Slot) -> bool:
        if slot.field in _LABELS or slot.field == "pole.id":
            return False
        return (
            slot.field.startswith(_OF_A_GUY)
            if isinstance(at, AtGuy)
            else at.kind == "project" or not slot.field.startswith("project.")
        )

    judged = sorted(
        json.dumps([*slot, _number(value)]) for slot, value in Inventory(at).values.items() if is_judged(slot)
    )
    read = sorted({json.dumps([field_at(found.origin), _number(found.value)]) for found in inputs if found.in_package})
    remarks = sorted([one.text, sorted(one.poles)] for one in at.project.remarks) if at.kind == "project" else []
    questions = [_question(j) for j in (judgement, *judgement.grounds.basis)]
    rules = sorted(j.rule.digest() for j in (judgement, *judgement.grounds.basis))
    return Fingerprint(_sha256([judged, read, remarks, questions]), _sha256([rules, _cells(inputs)]))


def first_release_fingerprints(judgement: Judgement) -> Iterator[Fingerprint]:
    """That release tied a decision to the values that the check read, and to its rule with its wording."""
    judgement = judgement.original
    inventory, inputs = Inventory(judgement.subject.whole), all_inputs(judgement, cautiously=False)
    slots = {inventory.slots.get(found.origin) for found in inputs if found.in_package}
    given = [[*slot, inventory.values.get(slot)] for slot in sorted(filter(None, slots))]
    has_new_reason = any(set(j.grounds.doubts) - _FIRST_DOUBTS for j in judgement.grounds.basis)
    for digests in product(*(_worded_digests(j.rule) for j in (judgement, *judgement.grounds.basis))):
        values = "" if has_new_reason else _sha256([given, _question(judgement)])
        yield Fingerprint(values, _sha256([sorted(digests), _cells(inputs)]))


def _worded_digests(rule: Rule) -> set[str]:
    """As the rule is worded now; and as it was then, unless it has been changed in substance."""
    then, built_in = (book.rules.get(rule.id) for book in (rules_of_release(_FIRST_RELEASE), load_rulebook()))
    is_same = then and rule.digest() in (then.digest(), built_in and built_in.digest())
    return {rule.digest(worded=True), *([then.digest(worded=True)] if then and is_same else [])}


def _number(value: object) -> object:
    """A workbook keeps 15 digits, and does not tell 7 from 7.0."""
    return f"{value:.14g}" if type(value) in (int, float) else value


def _question(judgement: Judgement) -> list[object]:
    """The same values could raise another question if a value that no step reads has changed."""
    return [judgement.outcome.why, judgement.outcome.remark, sorted(judgement.grounds.doubts)]


def _cells(inputs: Iterable[Input]) -> list[tuple[str, str, object]]:
    return sorted({(found.origin, found.field, found.value) for found in inputs if found.source == "table"})


def _sha256(content: object) -> str:
    return sha256_of(json.dumps(content).encode())
