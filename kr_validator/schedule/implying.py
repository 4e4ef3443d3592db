"""From an office's guy to the rows that our own layout would give it, with what the trade's words imply."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from kr_validator.design.layout import MODEL_OF
from kr_validator.design.package import angle_agrees
from kr_validator.language.figures import figure
from kr_validator.schedule.cells import AT_LEG, Cell, Puzzle, Row
from kr_validator.schedule.headings import WIRES
from kr_validator.schedule.items import (
    Fields,
    Item,
    LegItems,
    Load,
    force_of,
    is_a_leg,
    is_a_total,
    room_of,
    text_of,
)
from kr_validator.schedule.overrides import doubtful_overrides, wires_with_no_tension
from kr_validator.schedule.phrases import material_of

_ROLE_OF = {"anchor": "anchor", "curve": "angle"}


def rows_of(item: Item, types: Mapping[str, Any]) -> list[Row]:
    legs = _legs(item, room_of(item, types), inherits=item.value("guy.type") is not None)
    if len(legs) > room_of(item, {}) > 0:
        shape = item.parts["guy"]["shape"]
        item.parts["guy"]["shape"] = shape._replace(value=Puzzle(text_of(shape)))
        item.remarks.append(("word", text_of(shape), shape.place))
    _imply_uses(item, legs, types.get(str(item.value("guy.type")), {}))
    _imply_anchor(item)
    kind = (
        "tension"
        if item.value("guy.use") in ("anchor", None) or isinstance(item.value("guy.use"), Puzzle)
        else "lateral"
    )
    rows: list[Row] = [{owner: fields for owner, fields in item.parts.items() if fields and owner != "implied"}]
    for crossing in item.crossings:
        if "over" in crossing and isinstance(crossing["over"].value, str):
            rows.append({"crossing": crossing})
        else:
            item.remarks += [("word", text_of(cell), cell.place) for cell in crossing.values()]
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
            fitting = MODEL_OF.get(str(fields["kind"].value))
            for name in [name for name in fields if fitting and name not in fitting.model_fields]:
                item.remarks.append(("word", text_of(fields[name]), fields.pop(name).place))
            rows.append({"leg": {"number": here}, "load": fields})
        rows += [{"leg": {"number": here}, "load": fields} for fields in _winds_on(item, leg)]
    item.remarks += doubtful_overrides(item, legs, types.get(str(item.value("guy.type")), {}))
    item.remarks += wires_with_no_tension(item, legs)
    return rows


def _winds_on(item: Item, leg: LegItems) -> Iterator[Fields]:
    """Alone, the wind would look like all of the leg's loads; and a total has it already."""
    for cell in leg.winds:
        if leg.loads and not any("sum" in load.column.words for load in leg.loads):
            yield {"kind": cell._replace(value="lateral"), "force_n": cell, "height_m": cell._replace(value=AT_LEG)}
        else:
            item.remarks.append(("word", text_of(cell), cell.place))


def _has_height_column(item: Item, load: Load) -> bool:
    columns = item.line.table.having("load.height_m")
    fitting = (
        c
        for c in columns
        if c.wires in ((), load.column.wires) and c.slot in ("", load.column.slot) and c.leg in (0, load.column.leg)
    )
    return any(fitting) and not is_a_total(load.column)


def _legs(item: Item, room: int, *, inherits: bool) -> list[LegItems]:
    shared, numbered = item.legs.get(0, LegItems()), [item.legs[number] for number in sorted(item.legs) if number]
    if room == 2 and not numbered and not inherits and shared.fields and item.value("guy.shape") != "horizontal":
        item.remarks.append(
            (
                "one_row",
                " ".join(dict.fromkeys(map(text_of, shared.fields.values()))),
                item.line.table.grid.place(item.line.row),
            )
        )
    if room == 2 and len(numbered) < 2:
        numbered = [item.legs.get(number, LegItems()) for number in (1, 2)]
    legs = numbered or ([shared] if item.legs else [])
    if len(legs) == 2 and (count := shared.fields.pop("count", None)) and count.value not in (1, 2):
        item.remarks.append(("quantity", text_of(count), count.place))  # given once for a V, 2 is its two legs
    for leg in numbered:
        if leg is legs[0] or item.value("guy.shape") != "horizontal":
            leg.fields, leg.bolt = shared.fields | leg.fields, shared.bolt | leg.bolt
    if numbered:
        legs[0].loads, legs[0].winds = shared.loads + legs[0].loads, shared.winds + legs[0].winds
    if len(legs) == 2 and item.value("guy.shape") != "horizontal":
        _share_between(item, *legs)
    return legs


def _share_between(item: Item, upper: LegItems, lower: LegItems) -> None:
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
        if rank(first) != rank(second) or force_of(first) == force_of(second):
            upper.loads, lower.loads = [first], [second]
            return
    # How the legs share one total is not ours to guess.
    cells = [next(iter(load.fields.values())) for load in upper.loads]
    if not upper.loads[0].column.leg and (
        not any(map(is_a_leg, [lower]))
        or cells[0].grid.holder(cells[0].row + 1, cells[0].column)[0] == cells[0].row
        or 0 in item.legs
    ):
        item.remarks.append(("word", f"{upper.loads[0].column.heading}: {text_of(cells[0])}", cells[0].place))
        upper.loads = []


def _settle_leg(item: Item, leg: LegItems) -> None:
    fields = leg.fields
    family, gauge = fields.pop("family", None), fields.pop("gauge", None)
    if cell := gauge or (family if "material" not in fields else None):
        material = material_of(family and family.value, gauge and gauge.value)
        text = " ".join(dict.fromkeys(text_of(half) for half in (family, gauge) if half))
        item.put(fields, "material", cell._replace(value=material or Puzzle(text)))
    _work_out_lengths(item, fields)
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


def _work_out_lengths(item: Item, fields: Fields) -> None:
    top, foot, slant = (fields.pop(name, None) for name in ("top", "foot", "slant"))
    if top and foot and isinstance(top.value, float) and isinstance(foot.value, float):
        fields["height_m"] = top._replace(value=round(top.value - foot.value, 9))
    height = fields["height_m"].value if "height_m" in fields else None
    if slant and isinstance(slant.value, float) and isinstance(height, float) and slant.value > height:
        fields["lead_m"] = slant._replace(value=round(math.sqrt(slant.value**2 - height**2), 9))
        heading = next(entry.column.heading for entry in item.line.entries if entry.column.measure == "slant")
        item.remarks.append(("slant", heading, slant.place))  # a length with slack in it would flatter the angle


def _imply_uses(item: Item, legs: list[LegItems], of_type: Mapping[str, Any]) -> None:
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
    if "type" not in anchor and not item.value("guy.type"):  # its figures are of no use until its kind is known
        item.remarks += [("word", text_of(cell), cell.place) for cell in item.parts.pop("anchor").values()]
    fitting = {
        "foundation": ("rod",),
        "block": ("d_m", "b_m", "k", "f", "s0"),
        "structure": tuple(name for name in anchor if name != "type"),
    }
    for name in fitting.get(str(item.value("anchor.type")), ()):
        if cell := anchor.pop(name, None):
            item.remarks += [("word", text_of(cell), cell.place)] if name not in ("k", "f", "s0") else []
