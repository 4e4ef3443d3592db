"""What a decision is tied to: the values that the auditor judged, where the pole stands, and what the rule does."""

import json
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from kr_validator.audit.decision_record import Seen
from kr_validator.audit.inventory import Inventory, Slot
from kr_validator.audit.quotations import Quotation
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.design.words import same_id
from kr_validator.engine.explaining import all_inputs
from kr_validator.engine.judgement import Judgement
from kr_validator.files.opening import sha256_of
from kr_validator.language.fields import field_at
from kr_validator.trace.working import Input

_LABELS = (
    *("pole.id", "pole.chainage", "pole.type", "guy.type", "load.name"),
    *("project.name", "project.revision", "project.designer"),
)
_OF_A_GUY = (
    *("leg.", "load.", "bolt.", "anchor.", "guy.use", "guy.shape", "guy.stub_angle_deg", "guy.windward_guys"),
    *("pole.height_m", "pole.wind_n_per_m", "pole.pressure_pa", "pole.section", "conditions."),
    *("site.ground", "site.soil_class", "site.viaduct", "site.temperature_drop_c"),
    *("pole.axis", "pole.inertia_cm4", "pole.modulus_mpa"),
)
_AROUND_A_GUY = (
    *("crossing.", "guy.crossings", "site.in_right_of_way", "site.exposed_to_traffic", "guy.serves", "guy.existing"),
    *("pole.kind", "pole.role", "project.electrified"),
)
_POLE_NUMBER = re.compile(r"(?<![a-z0-9-])[a-z]*-?[0-9][a-z0-9]*(?:-[a-z0-9]+)*")
_CHAINAGE = re.compile(r"(?:sta\.?)?([0-9]{1,6})(?:km?\+?|\+)([0-9]{1,3}(?:\.[0-9]{1,6})?)m?")


class Fingerprint(NamedTuple):
    inputs: str
    rule: str


def fingerprint(judgement: Judgement, quoted: Sequence[Quotation] | None = None) -> Fingerprint:
    """Version 0.3.0's decisions rest on this alone. What it `quoted` stands for the remarks as it read them."""
    judgement = judgement.original
    at, inputs = judgement.subject.whole, all_inputs(judgement)
    read = sorted({json.dumps([field_at(found.origin), _number(found.value)]) for found in inputs if found.in_package})
    remarks = ((one.text, sorted(one.poles)) for one in at.project.remarks) if quoted is None else quoted
    questions = [_question(j) for j in with_basis(judgement)]
    rules = sorted(j.rule.digest() for j in with_basis(judgement))
    values = [_judged(at), read, sorted(remarks) if at.kind == "project" else [], questions]
    return Fingerprint(_sha256(values), _sha256([rules, table_cells(inputs)]))


def first_fingerprint(judgement: Judgement) -> Fingerprint:
    """Version 0.1.0 tied a decision to the values that the check read, and to its rule with its wording."""
    judgement = judgement.original
    inventory, inputs = Inventory(judgement.subject.whole), all_inputs(judgement, cautiously=False)
    slots = {inventory.slots.get(found.origin) for found in inputs if found.in_package}
    given = [[*slot, inventory.values.get(slot)] for slot in sorted(filter(None, slots))]
    rules = sorted(j.rule.digest(worded=True) for j in with_basis(judgement))
    return Fingerprint(_sha256([given, _question(judgement)]), _sha256([rules, table_cells(inputs)]))


def seen_of(judgement: Judgement) -> Seen:
    at = judgement.subject
    return Seen(
        chainage=(at.pole.chainage or None) if isinstance(at, AtPole) else None,
        design_sha256=_sha256(_judged(judgement.original.subject.whole, (*_OF_A_GUY, *_AROUND_A_GUY))),
        poles_sha256=_remarked_poles(at) if is_on_remarks(judgement) else None,
        doubts=sorted(doubts_of(judgement)),
    )


def is_on_remarks(judgement: Judgement) -> bool:
    return any(j.rule.file.calculator == "unread_remarks" for j in with_basis(judgement))


def with_basis(judgement: Judgement) -> tuple[Judgement, ...]:
    return judgement, *judgement.grounds.basis


def doubts_of(judgement: Judgement) -> set[str]:
    return {doubt for j in with_basis(judgement) for doubt in j.grounds.doubts}


def position(chainage: str | None) -> str:
    """`12k300`, `12K 300.0` and `12+300` are one place."""
    text = same_id(chainage or "")
    match = _CHAINAGE.fullmatch(text)
    return f"{(int(match[1]) * 1000 + Decimal(match[2])).normalize():f}" if match else text


def table_cells(inputs: Iterable[Input]) -> list[tuple[str, str, object]]:
    return sorted({(found.origin, found.field, found.value) for found in inputs if found.source == "table"})


def _remarked_poles(at: Subject) -> str:
    """Each remark whole but for its cell, which moves when a row is added; and all about each pole that one names."""
    remarks = at.project.remarks
    said = [[one.model_dump(exclude={"cell", "poles"}, exclude_defaults=True), sorted(one.poles)] for one in remarks]
    named = {same_id(name) for one in remarks for name in one.poles}
    mentioned = {number for one in remarks for number in _numbers_in(one.text)}
    poles = [
        [pole.id, position(pole.chainage), _judged(AtPole(at.package, pole, index))]
        for index, pole in enumerate(at.package.poles)
        if same_id(pole.id) in named or not mentioned.isdisjoint(_numbers_in(pole.id))
    ]
    return _sha256(sorted(json.dumps(one) for one in (*said, *poles)))


def _numbers_in(text: str) -> list[str]:
    """Lists what may be the numbers of poles, such as 12-3 or P7. A bare figure is too common to be taken for one."""
    return [found for word in text.split() for found in _POLE_NUMBER.findall(same_id(word)) if not found.isdecimal()]


@lru_cache(maxsize=4)  # a guy's findings come one after another
def _judged(at: Subject, of_a_guy: tuple[str, ...] = _OF_A_GUY) -> list[str]:
    def is_judged(slot: Slot) -> bool:
        if isinstance(at, AtGuy):
            return slot.field.startswith(of_a_guy)
        return at.kind == "project" or not slot.field.startswith("project.")

    values = Inventory(at).values.items()
    return sorted(
        json.dumps([*slot, _number(x)]) for slot, x in values if slot.field not in _LABELS and is_judged(slot)
    )


def _number(value: object) -> object:
    """A workbook keeps 15 digits, and does not tell 7 from 7.0."""
    return f"{value:.14g}" if type(value) in (int, float) else value


def _question(judgement: Judgement) -> list[object]:
    """The same values could raise another question if a value that no step reads has changed."""
    return [judgement.outcome.why, judgement.outcome.remark, sorted(judgement.grounds.doubts)]


def _sha256(content: object) -> str:
    return sha256_of(json.dumps(content).encode())
