"""What a resubmission changed. Poles and guys are matched by id."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from kr_validator.audit.fingerprints import is_on_remarks
from kr_validator.audit.inventory import Inventory, Slot, matched_part
from kr_validator.audit.record import Audit
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.explaining import absent_paths, all_inputs
from kr_validator.engine.judgement import UNDECIDED, Judgement
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, REVIEW, SEVERITY

Fate = Literal["newly_fails", "still_fails", "vanished", "newly_open", "still_open", "decided", "mended"]
FATES: tuple[Fate, ...] = ("newly_fails", "still_fails", "vanished", "newly_open", "still_open", "decided", "mended")
_LOADS = (
    *("load.", "conditions.", "pole.wind_", "pole.pressure_pa", "pole.height_m"),
    *("leg.wind_n_per_m", "site.temperature_drop_c"),
)
_EASED_BY_MORE = ("guy.windward_guys", "load.lowest_temperature_c", "conditions.lowest_temperature_c")
_EITHER_WAY = ("load.span_m", "load.weight_n_per_m")
_REMARK = Slot("", "", "", "remark.text")
_NO_POLE = (None,)
Ids = tuple[str | None, str | None]


class Change(NamedTuple):
    pole: str | None
    slot: Slot
    old: str | float | bool | None
    new: str | float | bool | None
    removed: bool
    """The new package does not give it; `new` is then its default, if it has one."""


class Difference(NamedTuple):
    fate: Fate
    old: Judgement | None
    new: Judgement | None
    changes: list[Change]
    """Among the inputs of this finding."""

    @property
    def latest(self) -> Judgement:
        latest = self.new or self.old
        assert latest is not None
        return latest

    @property
    def load_lowered(self) -> bool:
        """It has got better, and a load that it reads was written down lower. The design may be just as it was."""
        if self.old is None or self.new is None or SEVERITY[self.new.verdict] <= SEVERITY[self.old.verdict]:
            return False
        return any(map(_lowers_a_load, self.changes))


@dataclass(frozen=True)
class Diff:
    old: Audit
    new: Audit
    entries: dict[Fate, list[Difference]]
    added: list[Ids]
    removed: list[Ids]
    changes: list[Change]
    """Every changed input of the project, poles and guys that are in both."""


def _lowers_a_load(change: Change) -> bool:
    field, old, new = change.slot.field, change.old, change.new
    if not isinstance(old, int | float) or not isinstance(new, int | float):
        return field in ("load.kind", "load.type") and old is not None
    if field in _EASED_BY_MORE:
        return new > old
    return field.startswith(_LOADS) and (new < old or field in _EITHER_WAY)


def compare(old: Audit, new: Audit) -> Diff:
    old_ids, new_ids = _members(old), _members(new)
    changes, remarks = _changes(old, new), list(_changed_remarks(old, new))
    before, after = _by_key(old), _by_key(new)
    entries: dict[Fate, list[Difference]] = {fate: [] for fate in FATES}
    for key in after | before:
        was, now = before.get(key), after.get(key)
        if not any(j and j.verdict in (FAIL, MISSING, REVIEW) for j in (was, now)):
            continue
        if now is None and was and was.outcome is UNDECIDED and was.subject.kind == "crossing" and key[1] in new_ids:
            continue  # the crossings are now listed, and each has its own finding
        ids, read = key[1], _slots_read(was) | _slots_read(now)
        nearby = changes.get(ids[0], []) + (changes.get(None, []) if ids[0] else [])
        own = [change for change in nearby if change.slot.matched in read]
        own += remarks if any(j and is_on_remarks(j) for j in (was, now)) else []
        fate = _fate(was, now, new, lost_data=ids not in new_ids or _lost_data(own) or _lost_sibling(was, now))
        entries[fate].append(Difference(fate, was, now, own))
    in_both = old_ids.keys() & new_ids
    kept = [c for group in changes.values() for c in group if (c.pole, c.slot.guy or None) in in_both]
    added, removed = [ids for ids in new_ids if ids not in old_ids], [ids for ids in old_ids if ids not in new_ids]
    return Diff(old, new, entries, added, removed, kept + remarks)


def _fate(was: Judgement | None, now: Judgement | None, new: Audit, *, lost_data: bool) -> Fate:
    before, after = was.verdict if was else NOT_APPLICABLE, new.effect(now) if now else NOT_APPLICABLE
    if after is FAIL:
        return "still_fails" if before is FAIL else "newly_fails"
    if now and now.verdict is REVIEW and after is PASS:
        return "decided"
    if after in (MISSING, REVIEW):
        if before is FAIL and lost_data:
            return "vanished"
        return "newly_open" if before in (PASS, NOT_APPLICABLE) else "still_open"
    # That a rule does not apply settles only the question whether it does.
    settled = after is PASS or (was is not None and was.outcome is UNDECIDED)
    return "mended" if settled and not lost_data else "vanished"


def _lost_sibling(was: Judgement | None, now: Judgement | None) -> bool:
    """With a leg or a crossing gone, the one that is left may have taken its name."""
    if not (was and now and isinstance(was.subject, AtGuy) and isinstance(now.subject, AtGuy)):
        return False
    old, new = was.subject.guy, now.subject.guy
    if was.subject.kind == "crossing":
        return len(new.crossings or ()) < len(old.crossings or ())
    return was.subject.kind == "leg" and len(new.legs) < len(old.legs)


def _lost_data(changes: list[Change]) -> bool:
    """A value is gone, and not because another took its place."""
    replaced_by = {"leg.breaking_n": "leg.material", "leg.angle_deg": "leg.lead_m", "leg.lead_m": "leg.angle_deg"}
    given = {change.slot.matched for change in changes if not change.removed}
    for change in changes:
        field = change.slot.field
        successor = "anchor.type" if field.startswith("anchor.") else replaced_by.get(field, "")
        if change.removed and "exceptions" not in field and change.slot.matched._replace(field=successor) not in given:
            return True
    return False


def _members(audit: Audit) -> dict[Ids, None]:
    ids = [(pole.id, guy) for pole in audit.package.poles for guy in (None, *(guy.id for guy in pole.guys))]
    return dict.fromkeys([(None, None), *ids])


def _by_key(audit: Audit) -> dict[tuple[str, Ids, str], Judgement]:
    return {
        (j.id if j.subject.kind == "guess" else j.rule.id, j.subject.ids, matched_part(j.subject.part)): j
        for j in audit.judgements
    }


def _slots_read(judgement: Judgement | None) -> set[Slot]:
    if judgement is None:
        return set()
    judgement = judgement.original
    slots = Inventory(judgement.subject.whole).slots
    paths = [found.origin for found in all_inputs(judgement) if found.in_package] + absent_paths(judgement)
    return {slots[path].matched for path in paths if path in slots}


def _changes(old: Audit, new: Audit) -> dict[str | None, list[Change]]:
    """By pole; the project's are under `None`."""
    a, b = old.package, new.package
    changes: dict[str | None, list[Change]] = {None: list(_differences(None, Subject(a), Subject(b)))}
    earlier = {pole.id: pole for pole in a.poles}
    for pole in b.poles:
        if earlier.get(pole.id, pole) != pole:  # the same project on both sides keeps its values out
            changes[pole.id] = list(_differences(pole.id, AtPole(b, earlier[pole.id], 0), AtPole(b, pole, 0)))
    return changes


def _changed_remarks(old: Audit, new: Audit) -> Iterator[Change]:
    """Each text that came or went, at each pole. A remark that has only moved to another cell is no change."""
    before, after = (
        dict.fromkeys((pole, one.text) for one in audit.package.project.remarks for pole in one.poles or _NO_POLE)
        for audit in (old, new)
    )
    yield from (Change(pole, _REMARK, text, None, removed=True) for pole, text in before if (pole, text) not in after)
    yield from (Change(pole, _REMARK, None, text, removed=False) for pole, text in after if (pole, text) not in before)


def _differences(pole: str | None, old: Subject, new: Subject) -> Iterator[Change]:
    inventories = Inventory(old), Inventory(new)
    before, after = ({slot.matched: (slot, value) for slot, value in one.values.items()} for one in inventories)
    for key, (slot, _) in (before | after).items():
        was, now = (values[key][1] if key in values else None for values in (before, after))
        if was != now:
            yield Change(pole, slot, was, now, removed=now is None or slot in inventories[1].defaulted)
