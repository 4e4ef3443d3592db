"""Which rows of a pole go on with the guy above them."""

from collections.abc import Mapping
from typing import Any

from kr_validator.schedule.entries import NONE
from kr_validator.schedule.items import Item, LegItems, is_a_leg, room_of, text_of


def joined(items: list[Item], types: Mapping[str, Any]) -> list[Item]:
    """The rows of one pole, as its guys. A row is a further leg, a further load, or another guy."""
    guys: list[Item] = []
    for item in items:
        last = guys[-1] if guys else None
        if last is None or not _goes_on(last, item, types):
            guys.append(item)
            continue
        last.remarks += item.remarks
        last.wires += item.wires
        crossing = item.parts.pop("crossing", {})
        over = crossing["over"].value if "over" in crossing else ""
        if last.value("crossing.over") in (None, NONE) and over != NONE and crossing:
            earlier = last.parts.get("crossing", {})
            last.crossings += [earlier] if earlier and "over" not in earlier else []
            last.parts["crossing"] = crossing
        elif over == NONE:
            last.parts.setdefault("crossing", crossing)
        elif any(cell.fresh for cell in crossing.values()):
            last.crossings.append(crossing)
        for owner, fields in item.parts.items():
            for name, cell in fields.items():
                if owner == "implied" or name == "sides":
                    last.parts.setdefault(owner, {}).setdefault(name, cell)
                else:
                    last.put(last.parts.setdefault(owner, {}), name, cell)
        for number, leg in item.legs.items():
            _join_leg(last, number, leg, types)
    return guys


def _goes_on(last: Item, item: Item, types: Mapping[str, Any]) -> bool:
    if item.value("guy.id") not in (None, last.value("guy.id")) and not (2 in item.legs and 1 not in item.legs):
        return False
    if item.line.follows_a_break or item.line.table is not last.line.table:
        return False
    if any(number in last.legs for number in item.legs if number):  # its upper or lower leg, a second time
        return not item.line.is_numbered and not any(map(is_a_leg, item.legs.values()))
    if any(item.legs):
        return 2 in item.legs or 0 not in last.legs
    if room_of(last, types) == 2 and len(last.legs) < 2 and item.value("guy.shape") in (None, last.value("guy.shape")):
        return True
    if item.line.is_numbered or item.value("guy.type") not in (None, last.value("guy.type")):
        return False
    leg, known = item.legs.get(0, LegItems()), list(last.legs.values())[-1] if last.legs else LegItems()
    if not is_a_leg(leg):
        return not any(cell.fresh and name in ("type", "shape") for name, cell in item.parts.get("guy", {}).items())
    if leg.loads and all(
        name in known.fields and known.fields[name].value == cell.value for name, cell in leg.fields.items()
    ):
        item.remarks.append(
            ("joined", text_of(next(iter(leg.loads[0].fields.values()))), item.line.table.grid.place(item.line.row))
        )
        return True  # two like guys, or two wires on one: the second is the safer reading
    return False


def _join_leg(guy: Item, number: int, leg: LegItems, types: Mapping[str, Any]) -> None:
    leg.loads = [load for load in leg.loads if next(iter(load.fields.values())).fresh]
    if (
        not number
        and room_of(guy, types) == 2
        and len(guy.legs) == 1
        and (is_a_leg(leg) or str(guy.value("guy.type")) in types)
    ):
        guy.legs = {1: next(iter(guy.legs.values())), 2: leg}
    elif number and number not in guy.legs:
        guy.legs = {key or 3 - number: known for key, known in guy.legs.items()} | {number: leg}
    else:
        known = guy.legs.setdefault(number or max(guy.legs, default=0), LegItems(leg.fields, leg.bolt))
        known.loads += leg.loads
        known.winds += leg.winds
