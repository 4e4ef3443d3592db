"""From the cells of a row to an item: which leg each is of, and which are loads."""

import math
from collections.abc import Iterator

from kr_validator.language.errors import Unreadable
from kr_validator.language.figures import figure
from kr_validator.schedule.entries import Added, Several
from kr_validator.schedule.items import (
    AGREEMENT,
    Item,
    Leg,
    Load,
    force_of,
    is_a_total,
    room_of,
    text_of,
)
from kr_validator.schedule.lines import Entry, Line


def item_of(line: Line) -> Item:
    item = Item(line, remarks=list(line.remarks))
    own_leg = next((e.cell.value for e in line.entries if e.field == "leg.number" and isinstance(e.cell.value, int)), 0)
    twice = _said_of_each_leg(line.entries)
    for entry in line.entries:
        (owner, _, name), column, cell = entry.field.partition("."), entry.column, entry.cell
        if owner == "wire":
            item.wires.append(str(cell.value))
        elif owner in ("leg", "bolt") and name != "number":
            number, name = twice.get(id(entry)) or column.leg or own_leg, column.measure or name
            values = dict(enumerate(cell.value, 1)) if isinstance(cell.value, Several) else {number: cell.value}
            for number, value in values.items():
                leg = item.legs.setdefault(number, Leg())
                item.put(leg.fields if owner == "leg" else leg.bolt, name, cell._replace(value=value))
        elif owner not in ("load", "leg"):
            if isinstance(cell.value, Several):
                cell = cell._replace(value=Unreadable("package.not_a_number", value=text_of(cell)))
            if name != "serves" or not isinstance(cell.value, str) or not column.context:
                item.put(item.parts.setdefault(owner, {}), name, cell)
            else:
                item.parts.setdefault("implied", {})[name] = cell
    has_one_leg = room_of(item, {}) == 1  # then an upper and a lower wire are both on it
    for load in loads_of(item, [entry for entry in line.entries if entry.field.startswith("load.")], has_one_leg):
        item.legs.setdefault((0 if has_one_leg else load.column.leg) or own_leg, Leg()).loads.append(load)
    if own_leg:
        item.legs.setdefault(own_leg, Leg())
    return item


def _said_of_each_leg(entries: list[Entry]) -> dict[int, int]:
    """`St135/St90` in one cell is the upper leg's material and the lower one's."""
    gauges = [entry for entry in entries if entry.field in ("leg.gauge", "leg.material") and not entry.column.leg]
    if len(gauges) == 2 and gauges[0][:2] == gauges[1][:2]:
        return {id(entry): number for number, entry in enumerate(gauges, 1)}
    return {}


def loads_of(item: Item, entries: list[Entry], has_one_leg: bool) -> list[Load]:
    """Each column of a wire is a load. Their total is a check."""
    forces = [
        e
        for e in entries
        if e.field in ("load.tension_n", "load.force_n") and not (e.cell.value == 0 and e.column.wires)
    ]
    loads: list[Load] = []
    for leg in [0] if has_one_leg else dict.fromkeys(entry.column.leg for entry in forces):
        own = [entry for entry in forces if has_one_leg or entry.column.leg == leg]
        named = [
            e
            for e in own
            if (e.column.wires or e.column.slot or e.column.leg != leg or e.field == "load.force_n")
            and not is_a_total(e.column)
        ]
        parts = named or sorted(own, key=lambda entry: is_a_total(entry.column))[:1]
        made = [load for entry in parts for load in _each_wire(item, entry, entries)]
        for total in (entry for entry in own if entry not in parts):
            made = _checked(item, made, total, entries, keeps_parts=bool(named))
        loads += made
    if len({load.column.leg for load in loads}) > 1 and not has_one_leg:  # a total beside the columns of two legs
        loads = [load for load in loads if load.column.leg or not is_a_total(load.column)]
    return loads


def _each_wire(item: Item, force: Entry, entries: list[Entry]) -> Iterator[Load]:
    column, value = force.column, force.cell.value
    values = list(value) if isinstance(value, Several) else [value]
    name = force.field.partition(".")[2]
    for position, one in enumerate(values):
        fields = {name: force.cell._replace(value=one)}
        for entry in entries:
            other, key = entry.column, entry.field.partition(".")[2]
            fits = (
                (not other.wires or other.wires == column.wires or key == "name")
                and other.slot in ("", column.slot)
                and other.leg in (0, column.leg)
            )
            if key not in ("tension_n", "force_n") and fits and not (is_a_total(column) and key != "name"):
                given = entry.cell.value
                given = given[position] if isinstance(given, Several) and len(given) == len(values) else given
                fields[key] = entry.cell._replace(value=max(given) if isinstance(given, Several) else given)
        wires = column.wires or tuple(
            item.wires[position : position + 1] if len(item.wires) == len(values) else item.wires
        )
        if column.wires and len(column.wires) == 1:
            fields["name"] = force.cell._replace(value=column.heading.rpartition(" / ")[2].partition("(")[0].strip())
        count = fields.pop("count", None)
        if count and count.value != 1:
            item.remarks.append(
                (
                    "quantity",
                    f"{entries[[e.field for e in entries].index('load.count')].column.heading}: {text_of(count)}",
                    count.place,
                )
            )
        if isinstance(value, Several) and not isinstance(value, Added) and len(values) == 2:
            fields["slot"] = force.cell._replace(value=position + 1)
        for _ in range(count.value if count and isinstance(count.value, int) and 0 < count.value < 10 else 1):
            yield Load(dict(fields), column, wires)


def _checked(item: Item, loads: list[Load], total: Entry, entries: list[Entry], *, keeps_parts: bool) -> list[Load]:
    stated, plain = total.cell.value, sum(map(force_of, loads))
    if (
        not isinstance(stated, float)
        or math.isnan(plain)
        or not total.cell.fresh
        or total.cell.grid.holder(total.cell.row + 1, total.cell.column)[0] == total.cell.row
    ):
        return loads
    heights = [
        cell.value
        for leg in item.legs.values()
        if (cell := leg.fields.get("height_m")) and isinstance(cell.value, float)
    ]
    tops = [
        cell.value if (cell := load.fields.get("height_m")) and isinstance(cell.value, float) else None
        for load in loads
    ]
    brought = [
        sum(force_of(load) * (top or height) / height for load, top in zip(loads, tops, strict=True))
        for height in heights or [max(filter(None, tops), default=0)]
        if height
    ]
    if not heights and brought and math.isclose(stated, brought[0], rel_tol=AGREEMENT):
        # The guy's height is not given, but the total shows it to be the highest wire's.
        return list(_each_wire(item, total, entries))
    if any(math.isclose(stated, ours, rel_tol=AGREEMENT) for ours in (plain, *brought)):
        return loads
    item.remarks.append(
        ("sum", f"{total.column.heading}: {figure(stated, 6)} N ≠ {figure(plain, 6)} N", total.cell.place)
    )
    return loads if keeps_parts or stated < plain else list(_each_wire(item, total, entries))
