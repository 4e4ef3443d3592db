"""A package's values under names that do not depend on the order of its lists."""

from collections import Counter
from typing import NamedTuple

from kr_validator.design.package import Guy, Part
from kr_validator.design.subjects import Subject, crossing_part, leg_part

_OF_THE_READING = ("remark", "guess")


class Slot(NamedTuple):
    guy: str
    part: str
    """A leg or a crossing, as `Subject.part` names it."""
    load: str
    field: str
    """As `owner.field`; for an exception, with its clause after a space."""

    @property
    def matched(self) -> "Slot":
        return self._replace(part=matched_part(self.part))


def matched_part(part: str) -> str:
    """When a guy changes its shape, its first leg is still its first leg."""
    return {"upper": "", "overhead": "", "back_stay": "lower"}.get(part, part)


class Inventory:
    """Of everything that a rule on the subject may read, but for remarks and guesses, which have no such names."""

    def __init__(self, subject: Subject) -> None:
        self.slots: dict[str, Slot] = {}
        """By JSON Pointer."""
        self.values: dict[Slot, str | float | bool] = {}
        self.defaulted: set[Slot] = set()
        guy, part_name, loads = None, "", {}
        for owner, path, part in subject.places():
            if owner in _OF_THE_READING:
                continue
            index = path.rpartition("/")[2]
            if isinstance(part, Guy):
                guy = part
            if guy and owner == "leg":
                part_name, loads = leg_part(guy, int(index)), _load_names(guy, int(index))
            elif guy and owner == "crossing":
                part_name = crossing_part(guy, int(index))
            elif owner not in ("load", "bolt"):
                part_name = ""
            where = Slot(guy.id if guy else "", part_name, loads[index] if owner == "load" else "", owner)
            self._take(path, part, where)

    def _take(self, path: str, part: Part, where: Slot) -> None:
        for name, value in part:
            claims = value.items() if isinstance(value, dict) else [("", value)]
            for clause, one in claims:
                slot = where._replace(field=f"{where.field}.{name} {clause}".rstrip())
                self.slots[f"{path}/{name}/{clause}".rstrip("/")] = slot
                if isinstance(one, str | int | float) or (
                    one == [] and name not in ("guys", "remarks", "guesses", "poles")
                ):
                    self.values[slot] = one if one != [] else "none"
                    if name not in part.model_fields_set:
                        self.defaulted.add(slot)


def _load_names(guy: Guy, index: int) -> dict[str, str]:
    """By position: `tension`, and `tension-2` for the next highest of that kind."""
    loads = guy.legs[index].loads or []
    order = sorted(
        range(len(loads)), key=lambda i: (-(loads[i].height_m or 0), loads[i].model_dump_json(exclude={"name"}))
    )
    seen: Counter[str] = Counter()
    names = {}
    for position in order:
        kind = loads[position].kind
        seen[kind] += 1
        names[str(position)] = kind if seen[kind] == 1 else f"{kind}-{seen[kind]}"
    return names
