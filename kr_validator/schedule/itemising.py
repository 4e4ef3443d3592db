"""From the cells of a row to an item: which leg each is of, and which are loads."""

import math
from collections.abc import Iterator

from kr_validator.language.errors import Unreadable
from kr_validator.language.figures import figure
from kr_validator.schedule.cells import Cell
from kr_validator.schedule.entries import NONE, Added, Several
from kr_validator.schedule.headings import WIRES, Column
from kr_validator.schedule.items import (
    AGREEMENT,
    Item,
    LegItems,
    Load,
    force_of,
    is_a_total,
    room_of,
    text_of,
)
from kr_validator.schedule.lines import Entry, Line

_CATENARY = {"contact": "catenary", "messenger": "catenary"}


def item_of(line: Line) -> Item:
    item = Item(line, remarks=list(line.remarks))
    own_leg = next((e.cell.value for e in line.entries if e.field == "leg.number" and isinstance(e.cell.value, int)), 0)
    twice = _said_of_each_leg(line.entries)
    for entry in line.entries:
        (owner, _, name), column, cell = entry.field.partition("."), entry.column, entry.cell
        if owner == "wire":
            item.wires.append(str(cell.value))
        elif owner == NONE:
            if any(other.field == "guy.type" for other in line.entries):  # which would give what this denies
                item.remarks.append(("word", f"{column.heading}: {cell.value}", cell.place))
        elif column.is_wind:
            winds = dict(enumerate(cell.value, 1)) if isinstance(cell.value, Several) else {own_leg: cell.value}
            for number, value in winds.items() if cell.fresh else ():
                item.legs.setdefault(column.leg or number, LegItems()).winds.append(cell._replace(value=value))
        elif owner in ("leg", "bolt") and name != "number":
            number, name = twice.get(id(entry)) or column.leg or own_leg, column.measure or name
            values = dict(enumerate(cell.value, 1)) if isinstance(cell.value, Several) else {number: cell.value}
            for number, value in values.items():
                leg = item.legs.setdefault(number, LegItems())
                item.put(leg.fields if owner == "leg" else leg.bolt, name, cell._replace(value=value))
        elif owner not in ("load", "leg"):
            if isinstance(cell.value, Several):
                cell = cell._replace(value=Unreadable("package.not_a_number", value=text_of(cell)))
            if name != "serves" or not isinstance(cell.value, str) or not column.context:
                item.put(item.parts.setdefault(owner, {}), name, cell)
            else:
                item.parts.setdefault("implied", {})[name] = cell
    has_one_leg = room_of(item, {}) == 1  # then an upper and a lower wire are both on it
    loads = loads_of(
        item, [e for e in line.entries if e.field.startswith("load.") and not e.column.is_wind], has_one_leg
    )
    for load in loads or _unknown_load(item):
        item.legs.setdefault((0 if has_one_leg else load.column.leg) or own_leg, LegItems()).loads.append(load)
    if own_leg:
        item.legs.setdefault(own_leg, LegItems())
    return item


def _unknown_load(item: Item) -> list[Load]:
    """A row that names a wire and leaves its tension empty."""
    columns, line = item.line.table.having("load.tension_n"), item.line
    if item.value("guy.type") or not columns or not any(e.field == "wire" and e.cell.fresh for e in line.entries):
        return []
    return [Load({"tension_n": Cell(None, line.table.grid, line.row, columns[0].at)}, columns[0], tuple(item.wires))]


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
        sideways = [e for e in own if e.field == "load.force_n" and not is_a_total(e.column)]
        others = sorted((e for e in own if e not in sideways), key=lambda entry: is_a_total(entry.column))
        named = [
            e for e in others if (e.column.wires or e.column.slot or e.column.leg != leg) and not is_a_total(e.column)
        ]
        parts = (named or [e for e in others[:1] if not (sideways and "sum" in e.column.words)]) + sideways
        made = [load for entry in parts for load in _each_wire(item, entry, entries)]
        for total in (entry for entry in own if entry not in parts):
            if not named and not is_a_total(total.column) and total.column.unit == parts[0].column.unit:
                item.remarks.append(("word", f"{total.column.heading}: {text_of(total.cell)}", total.cell.place))
            made = _checked(item, made, total, entries, keeps_parts=bool(named))
        loads += made
    if len({load.column.leg for load in loads}) > 1 and not has_one_leg:  # a total beside the columns of two legs
        totals = [load for load in loads if not load.column.leg and is_a_total(load.column)]
        loads = [load for load in loads if load not in totals]
        for load in (one for one in totals if force_of(one) > (1 + AGREEMENT) * sum(map(force_of, loads))):
            _note_sum(item, load.column, next(iter(load.fields.values())), sum(map(force_of, loads)))
    _note_the_unused(item, entries, loads)
    return loads


def _note_the_unused(item: Item, entries: list[Entry], loads: list[Load]) -> None:
    """A wire's height or count that fits no column of tensions, where it would have made the load greater."""
    loaded = {_CATENARY.get(wire, wire) for load in loads for wire in load.column.wires or WIRES}
    for column, field, cell in entries if loads else ():  # a wire that is named, beside the tensions of others
        if field == "load.name" and column.wires and loaded.isdisjoint(_CATENARY.get(x, x) for x in column.wires):
            item.remarks.append(("word", f"{column.heading}: {text_of(cell)}", cell.place))
    used = {(cell.row, cell.column) for load in loads for cell in load.fields.values()}
    heights = [
        x.value for leg in item.legs.values() if (x := leg.fields.get("height_m")) and isinstance(x.value, float)
    ]
    for column, field, cell in entries if loads else ():
        least = {"load.count": 1, "load.height_m": min(heights, default=math.inf)}.get(field, math.inf)
        has_own = field == "load.height_m" and all("height_m" in load.fields for load in loads)
        if (
            isinstance(cell.value, int | float)
            and cell.value > least
            and not has_own
            and (cell.row, cell.column) not in used
        ):
            item.remarks.append(
                ("quantity" if field == "load.count" else "word", f"{column.heading}: {text_of(cell)}", cell.place)
            )


def _note_sum(item: Item, column: Column, total: Cell, plain: float) -> None:
    stated = figure(total.value, 6) if isinstance(total.value, float) else text_of(total)
    item.remarks.append(("sum", f"{column.heading}: {stated} N ≠ {figure(plain, 6)} N", total.place))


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
        if count and not isinstance(count.value, int):
            fields[name] = count._replace(value=count.value if isinstance(count.value, Unreadable) else None)
        if isinstance(value, Several) and not isinstance(value, Added) and len(values) == 2:
            fields["slot"] = force.cell._replace(value=position + 1)
        is_each = "each" in column.words or len(set(item.wires)) < 2  # else the count only says that there are two
        for _ in range(min(max(count.value, 1), 20) if count and isinstance(count.value, int) and is_each else 1):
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
    wind, top = item.value("pole.wind_n_per_m"), item.value("pole.height_m")
    with_wind = [
        ours + wind * top**2 / 2 / height
        for ours, height in zip(brought, filter(None, heights), strict=False)
        if isinstance(wind, float) and isinstance(top, float)
    ]
    if not heights and brought and math.isclose(stated, brought[0], rel_tol=AGREEMENT):
        # The guy's height is not given, but the total shows it to be the highest wire's.
        return list(_each_wire(item, total, entries))
    winds = sum(cell.value for leg in item.legs.values() for cell in leg.winds if isinstance(cell.value, float))
    with_wind += [ours + winds for ours in (plain, *brought)]
    if any(math.isclose(stated, ours, rel_tol=AGREEMENT) for ours in (plain, *brought, *with_wind)):
        return loads
    _note_sum(item, total.column, total.cell, plain)
    return loads if keeps_parts or stated < plain else list(_each_wire(item, total, entries))
