"""From the rows of a design office's own schedule to guys, each as the rows that our own layout would give it."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from kr_validator.design.package import LEGS_OF, angle_agrees
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.figures import figure
from kr_validator.schedule.cells import AT_LEG, Cell, Puzzle, Row
from kr_validator.schedule.entries import Added, Several
from kr_validator.schedule.headings import WIRES, Column
from kr_validator.schedule.phrases import material_of
from kr_validator.schedule.rows import Entry, Line

Fields = dict[str, Cell]
_AGREEMENT = 0.01
_ROLE_OF = {"anchor": "anchor", "curve": "angle"}


@dataclass
class Load:
    fields: Fields
    column: Column
    wires: tuple[str, ...]


@dataclass
class Leg:
    fields: Fields = field(default_factory=dict)
    bolt: Fields = field(default_factory=dict)
    loads: list[Load] = field(default_factory=list)


@dataclass
class Item:
    """What one row says, or several rows of one guy."""

    line: Line
    parts: Row = field(default_factory=dict)
    """All but the legs."""
    legs: dict[int, Leg] = field(default_factory=dict)
    """By number; 0 where the row does not say which."""
    wires: list[str] = field(default_factory=list)
    remarks: list[tuple[str, str, Any]] = field(default_factory=list)

    def value(self, name: str) -> object:
        owner, _, key = name.partition(".")
        cell = self.parts.get(owner, {}).get(key)
        return cell.value if cell else None

    def imply(self, name: str, value: object, by: Cell) -> None:
        owner, _, key = name.partition(".")
        cell = self.parts.setdefault(owner, {}).get(key)
        if cell and isinstance(cell.value, Puzzle):
            self.remarks.append(("word", cell.value.text, cell.place))
        if cell is None or (isinstance(cell.value, Puzzle) and name == "anchor.type"):
            self.parts[owner][key] = by._replace(value=value)

    def put(self, fields: Fields, name: str, cell: Cell) -> None:
        """Two cells that disagree leave the value unknown."""
        known = fields.setdefault(name, cell)
        if known is cell or isinstance(known.value, Unreadable) or _agree(known.value, cell.value):
            return
        if isinstance(cell.value, Unreadable):
            fields[name] = cell
        elif isinstance(known.value, Puzzle) or isinstance(cell.value, Puzzle):
            fields[name], puzzle = (
                (cell, known) if isinstance(known.value, Puzzle) and name != "material" else (known, cell)
            )
            self.remarks.append(("word", _text(puzzle), puzzle.place))
        else:
            fields[name] = known._replace(value=Puzzle(" / ".join(dict.fromkeys((_text(known), _text(cell))))))
            self.remarks.append(("word", _text(fields[name]), cell.place))


def _agree(a: object, b: object) -> bool:
    return a == b or (isinstance(a, float) and isinstance(b, float) and math.isclose(a, b, rel_tol=_AGREEMENT / 2))


def _text(cell: Cell) -> str:
    return cell.value.text if isinstance(cell.value, Puzzle) else quoted(cell.grid.value(cell.row, cell.column))


def item_of(line: Line) -> Item:
    item = Item(line, remarks=list(line.remarks))
    own_leg = next((e.cell.value for e in line.entries if e.field == "leg.number" and isinstance(e.cell.value, int)), 0)
    twice = _said_of_each_leg(line.entries)
    for entry in line.entries:
        (owner, _, name), column, cell = entry.field.partition("."), entry.column, entry.cell
        if owner == "wire":
            item.wires.append(str(cell.value))
        elif owner in ("leg", "bolt") and name != "number":
            number = twice.get(id(entry)) or column.leg or own_leg
            values = dict(enumerate(cell.value, 1)) if isinstance(cell.value, Several) else {number: cell.value}
            for number, value in values.items():
                leg = item.legs.setdefault(number, Leg())
                item.put(leg.fields if owner == "leg" else leg.bolt, name, cell._replace(value=value))
        elif owner not in ("load", "leg"):
            if isinstance(cell.value, Several):
                cell = cell._replace(value=Unreadable("package.not_a_number", value=_text(cell)))
            if name != "serves" or not isinstance(cell.value, str) or not column.context:
                item.put(item.parts.setdefault(owner, {}), name, cell)
            else:
                item.parts.setdefault("implied", {})[name] = cell
    for load in _loads(item, [entry for entry in line.entries if entry.field.startswith("load.")]):
        item.legs.setdefault(load.column.leg or own_leg, Leg()).loads.append(load)
    if own_leg:
        item.legs.setdefault(own_leg, Leg())
    return item


def _said_of_each_leg(entries: list[Entry]) -> dict[int, int]:
    """`St135/St90` in one cell is the upper leg's material and the lower one's."""
    gauges = [entry for entry in entries if entry.field in ("leg.gauge", "leg.material") and not entry.column.leg]
    if len(gauges) == 2 and gauges[0].column is gauges[1].column:
        return {id(entry): number for number, entry in enumerate(gauges, 1)}
    return {}


def _loads(item: Item, entries: list[Entry]) -> list[Load]:
    """Each column of a wire is a load. Their total is a check."""
    forces = [
        e
        for e in entries
        if e.field in ("load.tension_n", "load.force_n") and not (e.cell.value == 0 and e.column.wires)
    ]
    loads: list[Load] = []
    for leg in dict.fromkeys(entry.column.leg for entry in forces):
        own = [entry for entry in forces if entry.column.leg == leg]
        named = [
            e for e in own if (e.column.wires or e.column.slot or e.field == "load.force_n") and not _is_total(e.column)
        ]
        parts = named or sorted(own, key=lambda entry: _is_total(entry.column))[:1]
        made = [load for entry in parts for load in _each_wire(item, entry, entries)]
        for total in (entry for entry in own if entry not in parts):
            made = _checked(item, made, total, entries, keeps_parts=bool(named))
        loads += made
    if len({load.column.leg for load in loads}) > 1:  # a total beside the columns of two legs
        loads = [load for load in loads if load.column.leg or not _is_total(load.column)]
    return loads


def _is_total(column: Column) -> bool:
    return "sum" in column.words or ("horizontal" in column.words and not column.wires)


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
            if key not in ("tension_n", "force_n") and fits and not (_is_total(column) and key != "name"):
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
                    f"{entries[[e.field for e in entries].index('load.count')].column.heading}: {_text(count)}",
                    count.place,
                )
            )
        if isinstance(value, Several) and not isinstance(value, Added) and len(values) == 2:
            fields["slot"] = force.cell._replace(value=position + 1)
        for _ in range(count.value if count and isinstance(count.value, int) and 0 < count.value < 10 else 1):
            yield Load(dict(fields), column, wires)


def _force(load: Load) -> float:
    value = (load.fields.get("tension_n") or load.fields["force_n"]).value
    return value if isinstance(value, float) else math.nan


def _checked(item: Item, loads: list[Load], total: Entry, entries: list[Entry], *, keeps_parts: bool) -> list[Load]:
    stated, plain = total.cell.value, sum(map(_force, loads))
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
        sum(_force(load) * (top or height) / height for load, top in zip(loads, tops, strict=True))
        for height in heights
        if height
    ]
    if any(math.isclose(stated, ours, rel_tol=_AGREEMENT) for ours in (plain, *brought)):
        return loads
    item.remarks.append(
        ("sum", f"{total.column.heading}: {figure(stated, 6)} N ≠ {figure(plain, 6)} N", total.cell.place)
    )
    return loads if keeps_parts or stated < plain else list(_each_wire(item, total, entries))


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
        for owner, fields in item.parts.items():
            for name, cell in fields.items():
                if owner in ("implied", "crossing") or name == "sides":
                    last.parts.setdefault(owner, {}).setdefault(name, cell)
                else:
                    last.put(last.parts.setdefault(owner, {}), name, cell)
        for number, leg in item.legs.items():
            _join_leg(last, number, leg, types)
    return guys


def _room(item: Item, types: Mapping[str, Any]) -> int:
    shape = item.value("guy.shape") or types.get(str(item.value("guy.type")), {}).get("shape")
    return LEGS_OF.get(shape, 0) if isinstance(shape, str) else 0  # type: ignore[call-overload]


def _is_a_leg(leg: Leg) -> bool:
    return any(cell.fresh for name, cell in leg.fields.items() if name not in ("stated_required_n", "breaking_n"))


def _goes_on(last: Item, item: Item, types: Mapping[str, Any]) -> bool:
    if item.value("guy.id") not in (None, last.value("guy.id")) and not (2 in item.legs and 1 not in item.legs):
        return False
    if item.line.follows_a_break or item.line.table is not last.line.table:
        return False
    if any(number in last.legs for number in item.legs if number):  # its upper or lower leg, a second time
        return not item.line.is_numbered and not any(map(_is_a_leg, item.legs.values()))
    if any(item.legs):
        return 2 in item.legs or 0 not in last.legs
    if _room(last, types) == 2 and len(last.legs) < 2 and item.value("guy.shape") in (None, last.value("guy.shape")):
        return True
    if item.line.is_numbered or item.value("guy.type") not in (None, last.value("guy.type")):
        return False
    leg, known = item.legs.get(0, Leg()), list(last.legs.values())[-1] if last.legs else Leg()
    if not _is_a_leg(leg):
        return not any(cell.fresh and name in ("type", "shape") for name, cell in item.parts.get("guy", {}).items())
    if leg.loads and all(
        name in known.fields and known.fields[name].value == cell.value for name, cell in leg.fields.items()
    ):
        item.remarks.append(
            ("joined", _text(next(iter(leg.loads[0].fields.values()))), item.line.table.grid.place(item.line.row))
        )
        return True  # two like guys, or two wires on one: the second is the safer reading
    return False


def _join_leg(guy: Item, number: int, leg: Leg, types: Mapping[str, Any]) -> None:
    leg.loads = [load for load in leg.loads if next(iter(load.fields.values())).fresh]
    if (
        not number
        and _room(guy, types) == 2
        and len(guy.legs) == 1
        and (_is_a_leg(leg) or str(guy.value("guy.type")) in types)
    ):
        guy.legs = {1: next(iter(guy.legs.values())), 2: leg}
    elif number and number not in guy.legs:
        guy.legs = {key or 3 - number: known for key, known in guy.legs.items()} | {number: leg}
    else:
        guy.legs.setdefault(number or max(guy.legs, default=0), Leg(leg.fields, leg.bolt)).loads += leg.loads


def rows_of(item: Item, types: Mapping[str, Any]) -> list[Row]:
    """With what the trade's words imply."""
    legs = _legs(item, _room(item, types), inherits=item.value("guy.type") is not None)
    _imply_uses(item, legs, types.get(str(item.value("guy.type")), {}))
    _imply_anchor(item)
    kind = (
        "tension"
        if item.value("guy.use") in ("anchor", None) or isinstance(item.value("guy.use"), Puzzle)
        else "lateral"
    )
    rows: list[Row] = [{owner: fields for owner, fields in item.parts.items() if fields and owner != "implied"}]
    for number, leg in enumerate(legs, 1):
        _settle_leg(item, leg)
        here = Cell(number, item.line.table.grid, item.line.row, 0)
        rows.append({"leg": leg.fields | {"number": here}, "bolt": leg.bolt})
        for load in leg.loads:
            fields = {name: cell._replace(fresh=True) for name, cell in load.fields.items() if name != "slot"}
            if kind == "lateral" and "tension_n" in fields:
                fields["force_n"] = fields.pop("tension_n")
            if "height_m" not in fields and not _has_height_column(item, load):
                fields["height_m"] = here._replace(value=AT_LEG)
            fields.setdefault("kind", here._replace(value="tension" if "tension_n" in fields else "lateral"))
            rows.append({"leg": {"number": here}, "load": fields})
    return rows


def _has_height_column(item: Item, load: Load) -> bool:
    columns = item.line.table.having("load.height_m")
    fitting = (
        c
        for c in columns
        if c.wires in ((), load.column.wires) and c.slot in ("", load.column.slot) and c.leg in (0, load.column.leg)
    )
    return any(fitting) and not _is_total(load.column)


def _legs(item: Item, room: int, *, inherits: bool) -> list[Leg]:
    shared, numbered = item.legs.get(0, Leg()), [item.legs[number] for number in sorted(item.legs) if number]
    if room == 2 and not numbered and not inherits and shared.fields and item.value("guy.shape") != "horizontal":
        item.remarks.append(
            (
                "one_row",
                " ".join(dict.fromkeys(map(_text, shared.fields.values()))),
                item.line.table.grid.place(item.line.row),
            )
        )
    if room == 2 and len(numbered) < 2:
        numbered = [item.legs.get(number, Leg()) for number in (1, 2)]
    legs = numbered or ([shared] if item.legs else [])
    if len(legs) == 2 and (count := shared.fields.pop("count", None)) and count.value not in (1, 2):
        item.remarks.append(("quantity", _text(count), count.place))  # given once for a V, 2 is its two legs
    for leg in numbered:
        if leg is legs[0] or item.value("guy.shape") != "horizontal":
            leg.fields, leg.bolt = shared.fields | leg.fields, shared.bolt | leg.bolt
    if numbered:
        legs[0].loads = shared.loads + legs[0].loads
    if len(legs) == 2 and item.value("guy.shape") != "horizontal":
        _share_between(item, *legs)
    return legs


def _share_between(item: Item, upper: Leg, lower: Leg) -> None:
    """A V's legs end at one anchor. The messenger is on the upper leg, and the contact wire on the lower."""
    if "lead_m" in upper.fields and not lower.fields.keys() & {"lead_m", "angle_deg"}:
        lower.fields["lead_m"] = upper.fields["lead_m"]
    if lower.loads or not upper.loads:
        return
    if len(upper.loads) == 2:

        def rank(load: Load) -> tuple[object, ...]:
            slot = load.fields["slot"].value if "slot" in load.fields else 0
            return load.wires == ("contact",), slot, load.column.slot

        first, second = sorted(upper.loads, key=rank)
        if rank(first) != rank(second) or _force(first) == _force(second):
            upper.loads, lower.loads = [first], [second]
            return
    # How the legs share one total is not ours to guess.
    cells = [next(iter(load.fields.values())) for load in upper.loads]
    if not upper.loads[0].column.leg and (
        not any(map(_is_a_leg, [lower]))
        or cells[0].grid.holder(cells[0].row + 1, cells[0].column)[0] == cells[0].row
        or 0 in item.legs
    ):
        item.remarks.append(("word", f"{upper.loads[0].column.heading}: {_text(cells[0])}", cells[0].place))
        upper.loads = []


def _settle_leg(item: Item, leg: Leg) -> None:
    fields = leg.fields
    family, gauge = fields.pop("family", None), fields.pop("gauge", None)
    if cell := gauge or (family if "material" not in fields else None):
        material = material_of(family and family.value, gauge and gauge.value)
        text = " ".join(dict.fromkeys(_text(half) for half in (family, gauge) if half))
        item.put(fields, "material", cell._replace(value=material or Puzzle(text)))
    height, angle, lead = (
        cell.value if (cell := fields.get(name)) else None for name in ("height_m", "angle_deg", "lead_m")
    )
    if (
        isinstance(height, float)
        and isinstance(angle, float)
        and isinstance(lead, float)
        and min(height, lead) > 0
        and not angle_agrees(angle, lead, height)
    ):
        text = f"{figure(angle)}°, {figure(lead)} m / {figure(height)} m"
        item.remarks.append(("geometry", text, fields["lead_m"].place))
        del fields["lead_m" if angle < math.degrees(math.atan2(lead, height)) else "angle_deg"]


def _imply_uses(item: Item, legs: list[Leg], of_type: Mapping[str, Any]) -> None:
    loads = [load for leg in legs for load in leg.loads]
    first = next((cell for load in loads for cell in load.fields.values()), None)
    by = first or Cell(None, item.line.table.grid, item.line.row, min(item.line.table.columns))
    # A column for several wires, as 급전선·보호선, leaves it to the row to say which.
    wires = {*item.wires, *(wire for load in loads if len(load.wires) == 1 or not item.wires for wire in load.wires)}
    if wires:
        wire = next(wire for wire in WIRES if wire in wires)
        item.imply("guy.serves", "catenary" if wire in ("contact", "messenger") else wire, by)
    elif "implied" in item.parts:
        item.imply("guy.serves", "catenary", item.parts["implied"]["serves"])
    words = {word for load in loads if "tension_n" in load.fields for word in load.column.words}
    if words & {"anchored", "tension", *WIRES} and "use" not in of_type:
        item.imply("guy.use", "anchor", by)
    use = item.parts.get("guy", {}).get("use") or by._replace(value=of_type.get("use"))
    if isinstance(use.value, str) and use.value in _ROLE_OF and "pole" in item.parts:
        item.parts.setdefault("implied", {})["role"] = use._replace(value=_ROLE_OF[use.value])


def _imply_anchor(item: Item) -> None:
    anchor = item.parts.get("anchor")
    if not anchor:
        return
    size, sides = anchor.get("size"), anchor.pop("sides", None) or anchor.get("d_m")
    columns = [entry.column for entry in item.line.entries if entry.field.startswith("anchor.")]
    named = {word for column in columns for word in column.words & {"foundation", "block"}}
    if size and isinstance(size.value, str):
        item.imply("anchor.type", "foundation" if size.value.endswith("톤계") else "block", size)
    elif sides:
        item.imply("anchor.type", "foundation", sides)
    elif len(named) == 1 and "type" not in anchor:
        item.imply("anchor.type", named.pop(), next(iter(anchor.values())))
    fitting = {
        "foundation": ("rod",),
        "block": ("d_m", "b_m", "k", "f", "s0"),
        "structure": tuple(anchor.keys() - {"type"}),
    }
    for name in fitting.get(str(item.value("anchor.type")), ()):
        if cell := anchor.pop(name, None):
            item.remarks += [("word", _text(cell), cell.place)] if name not in ("k", "f", "s0") else []
