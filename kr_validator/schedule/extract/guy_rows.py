"""All that is said of a guy becomes the rows that our own template would give it."""

import math
from collections.abc import Iterator

from kr_validator.design.layout import MODEL_OF
from kr_validator.design.package import angle_agrees
from kr_validator.design.quantities import factor, measures
from kr_validator.language.figures import figure
from kr_validator.schedule.cells import AT_LEG
from kr_validator.schedule.extract.items import OTHER_LEG, Fields, Item, Load
from kr_validator.schedule.extract.leg_loads import loads_on
from kr_validator.schedule.extract.notebook import Cell, Notebook, Puzzle, Quotation
from kr_validator.schedule.meanings import NONE, WIRES, holds

_WITH_WIND = 1.3
"""The wind may make a designer's tension this many times ours."""
_GREATEST_GAUGE = 10000
_GAUGES = {"st": (55, 90, 135), "rod": (24, 26, 28, 30)}
_FIELDS_OF_KIND = {kind: {f"load.{name}" for name in model.model_fields} for kind, model in MODEL_OF.items()}
_OF_A_GUY = ("guy.", "site.", "anchor.", "guy_exception.")
_NOT_OF_THIS_ANCHOR = {"foundation": ("rod",), "block": ("d_m", "b_m", "k", "f", "s0")}


def rows_of(guy: Item, notebook: Notebook) -> list[Fields]:
    legs = _legs(guy, notebook)
    loads = loads_on(guy, legs, notebook)
    _hold_against_its_tension(guy, legs, loads)
    _doubt_a_shared_anchor(guy, notebook)
    legs = [{name: cell for name, cell in leg.items() if holds(name)} for leg in legs]
    _imply_use(guy, [load for own in loads for load in own])
    _imply_anchor(guy)
    rows = [{name: cell for name, cell in guy.values.items() if name.startswith(_OF_A_GUY)}, *_crossings(guy)]
    for number, (leg, own) in enumerate(zip(legs, loads, strict=True), 1):
        numbered = {"leg.number": guy.line.start.giving(number)}
        if leg or own or len(legs) > 1:
            rows.append(leg | numbered)
        rows += [numbered | _load(guy, load) for load in own]
    return rows


def _legs(guy: Item, notebook: Notebook) -> list[Fields]:
    shared, numbers = guy.legs.get(0, {}), sorted(guy.legs.keys() - {0})
    if guy.leg_count == 1 and len([number for number in numbers if guy.legs[number]]) > 1:
        shape = guy.values.get("guy.shape", guy.line.start)
        guy.values["guy.shape"] = shape.giving(Puzzle(shape.text))
        guy.quotations.append(Quotation("word", shape.text, shape))
    if guy.leg_count == 1 or (not guy.leg_count and len(numbers) < 2):
        legs = [shared | {name: cell for number in numbers for name, cell in guy.legs[number].items()}]
    elif guy.value("guy.shape") == "horizontal":
        legs = [shared | guy.legs.get(1, {}), dict(guy.legs.get(2, {}))]
    else:
        legs = _pair(guy, shared | guy.legs.get(1, {}), shared | guy.legs.get(2, {}), notebook)
    return [_with_lengths(guy, _with_material(guy, leg)) for leg in legs]


def _pair(guy: Item, upper: Fields, lower: Fields, notebook: Notebook) -> list[Fields]:
    """Gives a V's legs, the upper one first. They end at one anchor."""
    _settle_what_is_given_once(guy, upper, lower, notebook)
    if "leg.lead_m" in upper and not lower.keys() & {"leg.lead_m", "leg.angle_deg"}:
        lower["leg.lead_m"] = upper["leg.lead_m"]
    if _number(upper, "leg.height_m") < _number(lower, "leg.height_m") and not _has_labelled_legs(guy):
        guy.loads = [load._replace(leg=OTHER_LEG.get(load.leg, 0)) for load in guy.loads]
        return [lower, upper]
    return [upper, lower]


def _has_labelled_legs(guy: Item) -> bool:
    return any(entry.field == "leg.number" or entry.column.leg for line in guy.lines for entry in line.entries)


def _settle_what_is_given_once(guy: Item, upper: Fields, lower: Fields, notebook: Notebook) -> None:
    """What one cell gives for both legs may be meant for one."""

    def is_given_once(name: str) -> bool:
        if name not in upper or name not in lower:
            return False
        cell = upper[name]
        return cell.is_at(lower[name]) and cell.value == lower[name].value and not _is_said_of_each(guy, cell)

    table = guy.line.table
    shape = next((table.columns[at].heading for at in table.having("guy.shape", "guy.type")), "V")
    count = upper["leg.count"] if is_given_once("leg.count") else None
    if count and count.value != 1 and notebook.reading(table, "v_count", count.text, count) == "one_each":
        upper["leg.count"] = lower["leg.count"] = count.giving(1)
    for name in ("leg.height_m", "leg.angle_deg"):
        if is_given_once(name) and notebook.reading(table, "v_once", shape, upper[name]) == "upper":
            del lower[name]
    if is_given_once("leg.stated_required_n"):
        del upper["leg.stated_required_n"], lower["leg.stated_required_n"]


def _is_said_of_each(guy: Item, cell: Cell) -> bool:
    return any(type(entry.cell.value) is tuple and entry.cell.is_at(cell) for entry in guy.entries())


def _with_material(guy: Item, leg: Fields) -> Fields:
    """Joins the halves of a material. A gauge alone tells its family only if the code lists it."""
    family, gauge = leg.pop("leg.family", None), leg.pop("leg.gauge", None)
    material = leg.get("leg.material")
    if gauge and isinstance(gauge.value, float):
        name = family.value if family else next((x for x, sizes in _GAUGES.items() if gauge.value in sizes), None)
        is_named = isinstance(name, str) and gauge.value.is_integer() and 0 < gauge.value < _GREATEST_GAUGE
        guy.put(leg, "leg.material", gauge.giving(f"{name}{gauge.value:g}" if is_named else Puzzle(gauge.text)))
    elif family and not (material and str(material.value).startswith(str(family.value))):
        guy.put(leg, "leg.material", family.giving(Puzzle(family.text)))
    return leg


def _number(leg: Fields, name: str) -> float:
    return cell.value if (cell := leg.get(name)) and isinstance(cell.value, float) else math.nan


def _with_lengths(guy: Item, leg: Fields) -> Fields:
    """Works out a height from two levels, and a lead from a length. Of an angle and a lead the steeper counts."""
    if "leg.datum" in leg:
        height = round(_number(leg, "leg.datum") - _number(leg, "ground_level"), 9)
        guy.put(leg, "leg.height_m", leg["leg.datum"].giving(height if height > 0 else Puzzle(leg["leg.datum"].text)))
    height = _number(leg, "leg.height_m")
    if "leg.slope" in leg:
        square = _number(leg, "leg.slope") ** 2 - height**2
        lead: object = round(math.sqrt(square), 9) if square > 1e-6 else Puzzle(leg["leg.slope"].text)
        guy.put(leg, "leg.lead_m", leg["leg.slope"].giving(lead))
    angle, run = _number(leg, "leg.angle_deg"), _number(leg, "leg.lead_m")
    if not math.isnan(angle + run + height) and not angle_agrees(angle, run, height):
        text = f"{figure(angle)}°, {figure(run)} m / {figure(height)} m"
        guy.quotations.append(Quotation("geometry", text, leg["leg.lead_m"]))
        del leg["leg.lead_m" if angle < math.degrees(math.atan2(run, height)) else "leg.angle_deg"]
    return leg


def _hold_against_its_tension(guy: Item, legs: list[Fields], loads: list[list[Load]]) -> None:
    """Where the designer's tension in the guy is well above ours, a load may have been missed."""
    for leg, own in zip(legs, loads, strict=True):
        if "tension" not in leg or not own:
            continue
        cell = leg["tension"]
        column = next(entry.column for entry in guy.entries() if entry.field == "tension")
        angle = math.radians(_number(leg, "leg.angle_deg"))
        angle = math.atan2(_number(leg, "leg.lead_m"), _number(leg, "leg.height_m")) if math.isnan(angle) else angle
        ours = sum(load.force for load in own) / math.sin(angle)
        if measures(column.unit, "N") and _number(leg, "tension") * float(factor(column.unit, "N")) > _WITH_WIND * ours:
            guy.quotations.append(Quotation("note", f"{column.heading}: {cell.text} > {ours:,.0f} N", cell))


def _doubt_a_shared_anchor(guy: Item, notebook: Notebook) -> None:
    """An anchor's cell that is merged over two guys may stand for one anchor, which would hold them both."""
    cell = next((x for name, x in guy.values.items() if name.startswith("anchor.") and not x.fresh), None)
    if cell and notebook.reading(guy.line.table, "one_anchor", cell.text, cell) == "unknown":
        guy.values = {name: x for name, x in guy.values.items() if not name.startswith("anchor.")}
        guy.values["anchor.type"] = cell.giving(Puzzle(cell.text))


def _load(guy: Item, load: Load) -> Fields:
    is_sideways = load.field == "load.force_n" or guy.value("guy.use") in ("curve", "sway", "span_wire")
    fields = {name: cell.as_fresh() for name, cell in load.more.items()}
    fields["load.force_n" if is_sideways else "load.tension_n"] = load.cell.as_fresh()
    kind = fields.setdefault("load.kind", load.cell.giving("lateral" if is_sideways else "tension").as_fresh())
    if load.column.wire and "load.name" not in fields:
        fields["load.name"] = load.cell.giving(_name_in(load.column.heading))
    if "load.height_m" not in fields:
        fields["load.height_m"] = _no_height(guy, load)
    fitting = _FIELDS_OF_KIND.get(str(kind.value), fields)
    for name in [name for name in fields if name not in fitting]:
        stray = fields.pop(name)
        guy.quotations.append(Quotation("word", stray.text, stray))
    return fields


def _name_in(heading: str) -> str:
    levels = [level.partition("(")[0].strip() for level in heading.split(" / ")]
    return " ".join(levels[-2:]) if len(levels) > 1 and len(levels[-1]) < 3 else levels[-1] or heading


def _no_height(guy: Item, load: Load) -> Cell:
    """A load acts at its leg's height, unless it has a column for its height and that is empty."""
    table = guy.line.table
    columns = [(at, table.columns[at]) for at in table.having("load.height_m")] if load.is_a_part else []
    own = (at for at, x in columns if x.load in ("", load.column.load) and x.leg in (None, load.column.leg))
    at = next(own, None) if columns and any(load.column is one for one in table.columns.values()) else None
    return load.cell.giving(AT_LEG) if at is None else Cell(None, table.grid, *table.plane.address(guy.line.row, at))


def _imply_use(guy: Item, loads: list[Load]) -> None:
    wires = {*(cell.value for cell in guy.wires), *(wire for load in loads for wire in load.wires)}
    by = next((load.cell for load in loads), guy.line.start)
    wire = next((wire for wire in WIRES if wire in wires), None)
    if wire and not _says_what_it_serves(guy):
        guy.values["guy.serves"] = by.giving("catenary" if wire in ("contact", "messenger") else wire)
    if any(load.wires and load.field == "load.tension_n" for load in loads):
        guy.values.setdefault("guy.use", by.giving("anchor"))


def _says_what_it_serves(guy: Item) -> bool:
    """A catenary that only follows from the word for the guy's use does not count."""
    if (named := guy.values.get("guy.serves")) is None:
        return False
    uses = (entry.cell for line in guy.lines for entry in line.entries if entry.field == "guy.use")
    return named.value != "catenary" or not any(cell.is_at(named) for cell in uses)


def _type_of_anchor(anchor: Fields) -> Cell | None:
    """Gives the type that its size implies, or else the one that is written."""
    size, written = anchor.get("anchor.size"), anchor.get("anchor.type")
    if written and isinstance(written.value, str) and (not size or written.value == "structure"):
        return written
    if size and isinstance(size.value, str):
        return size.giving("block" if size.value.startswith(("block", "log")) else "foundation")
    return anchor["anchor.d_m"].giving("foundation") if "anchor.d_m" in anchor else written


def _imply_anchor(guy: Item) -> None:
    """What does not suit the anchor's type is taken away, and quoted."""
    anchor = {name: cell for name, cell in guy.values.items() if name.startswith("anchor.")}
    if kind := _type_of_anchor(anchor):
        guy.values["anchor.type"] = kind
    unfit = _NOT_OF_THIS_ANCHOR.get(str(kind and kind.value))
    for name, cell in anchor.items():
        if name != "anchor.type" and (unfit is None or name.removeprefix("anchor.") in unfit):
            del guy.values[name]
            if isinstance(cell.value, Puzzle) and kind is None:
                guy.values["anchor.type"] = cell
            elif not name.endswith((".k", ".f", ".s0")):
                guy.quotations.append(Quotation("word", cell.text, cell))


def _with_clearance(crossing: Fields) -> Fields:
    if not (level := crossing.get("crossing.level")):
        return crossing
    height = round(_number(crossing, "crossing.level") - _number(crossing, "road_level"), 9)
    return crossing | {"crossing.height_m": level.giving(height if height >= 0 else Puzzle(level.text))}


def _crossings(guy: Item) -> Iterator[Fields]:
    """A crossing whose kind is not known leaves all of them unknown."""
    listed = [one for one in guy.crossings if one.get("crossing.over", guy.line.start).value != NONE]
    for crossing in listed or guy.crossings[:1]:
        crossing, over = _with_clearance(crossing), crossing.get("crossing.over")
        if over and isinstance(over.value, str):
            yield {name: cell.as_fresh() for name, cell in crossing.items() if holds(name) and (listed or cell is over)}
        else:
            guy.quotations += [Quotation("word", cell.text, cell) for cell in crossing.values() if cell is not over]
            yield {"crossing.over": over or next(iter(crossing.values())).giving(None)}
