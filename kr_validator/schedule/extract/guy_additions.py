"""This adds to a guy what its type, other tables and constants say."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from kr_validator.files.grid import Grid
from kr_validator.schedule.extract.cell_grammar import AGREEMENT, FORCES, TENSION
from kr_validator.schedule.extract.items import Fields, Item, Load
from kr_validator.schedule.extract.lines import Line, constant_cell, pairs_of
from kr_validator.schedule.extract.notebook import Cell, Notebook, Puzzle, Quotation
from kr_validator.schedule.layout import ColumnChoice, ConstantChoice
from kr_validator.schedule.meanings import NONE
from kr_validator.schedule.vocabulary import plain

CATENARY = ("contact", "messenger")
_SLOPE = ("leg.angle_deg", "leg.lead_m", "leg.slope")
_MATERIAL = ("leg.material", "leg.family", "leg.gauge")
_NOT_PASSED_ON = ("name", "serial", "quantity", "row", "safety_factor", "verdict", "guy.id")
_NOT_COMPARED = (*_NOT_PASSED_ON, "guy.serves", "track")
_NO_CELL = Cell(None, Grid({}), 0, 0)


def each_wire(wires: Sequence[str]) -> list[str]:
    """A catenary is a contact wire and a messenger."""
    return list(dict.fromkeys(one for wire in wires for one in (CATENARY if wire == "catenary" else (wire,))))


def add_looked_up(item: Item, found: Item, by: Cell, leg: int) -> None:
    """Adds the row of another table that a cell names: a material, a foundation, a wire or a case of loads."""
    for name, cell in found.values.items():
        if name not in _NOT_PASSED_ON:
            item.values.setdefault(name, cell._replace(fresh=by.fresh))
    for number, fields in found.legs.items():
        own = item.legs.setdefault(number or leg, {})
        own |= {name: cell._replace(fresh=by.fresh) for name, cell in fields.items() if name not in own}
    item.wires += [wire for wire in found.wires if wire.value not in [own.value for own in item.wires]]
    for load in found.loads:
        item.loads.append(load._replace(leg=load.leg or leg, cell=load.cell._replace(fresh=by.fresh)))


def add_its_type(guy: Item, notebook: Notebook) -> None:
    """The guy's own values win, but for a load that is less than its type's."""
    if (of_type := guy.of_type) is None:
        return
    denied = guy.value("anchor") == NONE or "anchor.type" in guy.values or "anchor.size" in guy.values
    for name, cell in of_type.values.items():
        if name not in _NOT_PASSED_ON and not (denied and name.startswith("anchor.")):
            guy.values.setdefault(name, cell)
    if guy.value("anchor") == NONE and any(name.startswith("anchor.") for name in of_type.values):
        guy.values["anchor.type"] = guy.values["anchor"].giving(Puzzle(guy.values["anchor"].text))
    guy.legs = _legs_over(guy, of_type)
    guy.crossings = guy.crossings or of_type.crossings
    guy.wires = guy.wires or list(of_type.wires)
    _merge_loads(guy, of_type, "type_loads", notebook)


def _legs_over(guy: Item, of_type: Item) -> dict[int, Fields]:
    shared, inherited = guy.legs.get(0, {}), of_type.legs.get(0, {})
    numbers = sorted({*guy.legs, *of_type.legs} - {0})
    if not numbers and (shared or inherited):
        numbers = [0]
    return {
        number: _over(shared | guy.legs.get(number, {}), inherited | of_type.legs.get(number, {}), guy)
        for number in numbers
    }


def _over(own: Fields, inherited: Fields, guy: Item) -> Fields:
    """A leg that has a slope or a material of its own takes nothing of its type's slope or material."""
    dropped = list(_SLOPE) if own.keys() & _SLOPE else []
    is_alike = own.get("leg.material", _NO_CELL).value == inherited.get("leg.material", _NO_CELL).value
    if own.keys() & _MATERIAL and not is_alike:
        dropped += (*_MATERIAL, "leg.breaking_n", "leg.count")
        if "leg.count" not in own and (count := inherited.get("leg.count")) and count.value != 1:
            guy.quotations.append(Quotation("quantity", count.text, count))
    return {name: cell for name, cell in inherited.items() if name not in dropped} | own


def add_further(guys: list[Item], further: list[Item], notebook: Notebook) -> None:
    """Adds what another table says of the same pole to the guys that it is of."""
    for position, item in enumerate(further):
        for guy in _meant(guys, item, position if len(further) == len(guys) else None, notebook):
            _merge(guy, item, notebook)
        guys[0].quotations += item.quotations


def _meant(guys: list[Item], item: Item, position: int | None, notebook: Notebook) -> list[Item]:
    named = [guy for guy in guys if item.value("guy.id") and guy.value("guy.id") == item.value("guy.id")]
    if named or position is not None or len(guys) == 1 or not (item.loads or item.legs):
        return named or (guys if position is None else [guys[position]])
    reading = notebook.reading(item.line.table, "which_guy", item.line.table.choice.heading_words, item.line.start)
    return {"each": guys, "first": guys[:1]}.get(reading, [])


def _merge(guy: Item, item: Item, notebook: Notebook) -> None:
    for name, cell in item.values.items():
        if name not in _NOT_COMPARED:
            guy.put(guy.values, name, cell)
    for number, fields in item.legs.items():
        for leg in _legs_meant(guy, number):
            for name, cell in fields.items():
                guy.put(guy.legs.setdefault(leg, {}), name, cell)
    guy.crossings += item.crossings
    guy.wires += [wire for wire in item.wires if wire.value not in [own.value for own in guy.wires]]
    guy.lines += item.lines
    _merge_loads(guy, item, "further_loads", notebook)


def _legs_meant(guy: Item, number: int) -> list[int]:
    """Gives the guy's legs that another table's leg stands for. One with no number stands for all."""
    own = sorted(guy.legs.keys() - {0})
    if own and not number:
        return own
    if guy.leg_count == 2:
        return [number]
    return own[:1] if own and 0 not in guy.legs else [0]


def _merge_loads(guy: Item, other: Item, case: str, notebook: Notebook) -> None:
    """Loads of other wires are added. Where both may be the same loads, the greater count."""
    own, theirs = ([load for load in one.loads if load.is_a_part] for one in (guy, other))
    reading = "compared"
    if not own or not theirs:
        reading = "added"
    elif _may_be_of_other_wires(own, theirs, case):
        first = theirs[0]
        reading = notebook.reading(other.line.table, case, first.column.heading, first.cell, _likely(own, theirs))
    if reading == "added":
        guy.loads += other.loads
    elif reading == "compared":
        own_sum, their_sum = _sum_of(own), _sum_of(theirs)
        if their_sum > own_sum * (1 + AGREEMENT):
            guy.loads = list(other.loads)
        if abs(their_sum - own_sum) > own_sum * AGREEMENT:
            guy.quotations.append(Quotation("differs", f"{own_sum:,.0f} N / {their_sum:,.0f} N", theirs[0].cell))


def _may_be_of_other_wires(own: list[Load], theirs: list[Load], case: str) -> bool:
    wires, named = (set(each_wire([wire for load in loads for wire in load.wires])) for loads in (own, theirs))
    if not named:
        return False
    return wires.isdisjoint(named) if wires else case == "further_loads"


def _sum_of(loads: list[Load]) -> float:
    return sum(load.force for load in loads)


def _likely(own: list[Load], theirs: list[Load]) -> str:
    """Loads that add up to the same are the same loads, unless both name their wires."""
    is_equal = abs(_sum_of(theirs) - _sum_of(own)) <= _sum_of(own) * AGREEMENT
    return "compared" if is_equal and not all(load.wires for load in own) else "added"


def add_constants(
    guy: Item, constants: Sequence[ConstantChoice], sheets: Mapping[str, Grid], notebook: Notebook
) -> None:
    """Each constant fills only what the guy does not give."""
    for constant in constants:
        if constant.wire or not _holds_for(constant, guy):
            continue
        cell = constant_cell(constant, guy.line, sheets)
        for name, value in pairs_of(constant.gives):
            if _fill(guy, name, cell.giving(value), constant):
                notebook.used(constant)


def _holds_for(constant: ConstantChoice, guy: Item) -> bool:
    entries = (e for line in guy.lines for e in line.entries if e.field in ("guy.use", "wire", "load.name"))
    return not constant.where or any(plain(constant.where) in plain(e.column.marks or e.cell.text) for e in entries)


def _fill(guy: Item, name: str, cell: Cell, constant: ConstantChoice) -> bool:
    """Tells whether the guy now rests on the constant."""
    if name in FORCES:
        return _fill_load(guy, name, cell, constant)
    if name.startswith(("leg.", "bolt.")):
        return _fill_legs(guy, name, cell)
    if name == "wire":
        guy.wires = guy.wires or [cell]
        return guy.wires[0] is cell
    if name.startswith("crossing."):
        guy.crossings = guy.crossings or [{name: cell}]
        return guy.crossings[0].get(name) is cell
    return not _gainsays(guy, name, cell.value) and guy.values.setdefault(name, cell) is cell


def _fill_load(guy: Item, name: str, cell: Cell, constant: ConstantChoice) -> bool:
    if any(load.is_a_part for load in guy.loads):
        return False
    guy.loads.append(_load_of(name, cell, constant, tuple(str(wire.value) for wire in guy.wires)))
    return True


def _fill_legs(guy: Item, name: str, cell: Cell) -> bool:
    stands_for = _SLOPE if name in _SLOPE else (name,)
    if name == "leg.material":
        stands_for = _MATERIAL
    if not guy.legs:
        guy.legs[0] = {}
    lacking = [leg for leg in guy.legs.values() if {*leg, *guy.legs.get(0, ())}.isdisjoint(stands_for)]
    for leg in lacking:
        leg[name] = cell
    return bool(lacking)


def _gainsays(guy: Item, name: str, value: object) -> bool:
    """A guy with a second leg is not single, and one with only sideways forces takes no use from a constant."""
    if name == "guy.shape":
        return value == "single" and (2 in guy.legs or any(load.leg == 2 for load in guy.loads))
    return name == "guy.use" and bool(guy.loads) and all(load.field != TENSION for load in guy.loads)


def _load_of(name: str, cell: Cell, constant: ConstantChoice, wires: tuple[str, ...]) -> Load:
    force: Literal["per_wire"] | None = "per_wire" if constant.wire else None
    return Load(name, cell, ColumnChoice(basis="sure", heading=constant.text, means=name, force=force), 0, wires, {})


def add_wire_tensions(
    guy: Item, constants: Sequence[ConstantChoice], sheets: Mapping[str, Grid], notebook: Notebook
) -> None:
    """Gives a named wire the tension that the conditions give it, if its row gives none or less."""
    constants = [one for one in constants if one.wire]
    if not guy.wires:
        guy.wires = _messenger_left_out(guy, constants, sheets)
        return
    if not constants:
        return
    listed = {wire: _tensions_of(wire, guy, constants, sheets) for wire in _wires_to_look_up(guy, constants)}
    own = [load for load in guy.loads if load.is_a_part]
    if not own:
        for wire, found in listed.items():
            if found:
                constant, greatest = max(found, key=lambda pair: pair[1].force)
                guy.loads.append(_on_its_leg(guy, greatest, wire))
                notebook.used(constant)
    elif all(listed.values()) and guy.value("guy.use") in (None, "anchor"):
        least = [min((load for _, load in found), key=lambda load: load.force) for found in listed.values()]
        _hold_against(guy, own, least, notebook)


def _messenger_left_out(guy: Item, constants: Sequence[ConstantChoice], sheets: Mapping[str, Grid]) -> list[Cell]:
    """A contact wire is anchored with its messenger, for which the conditions have a tension and the table has none."""
    table = guy.line.table
    wires = {table.columns[at].wire for at in table.having(TENSION)}
    if "messenger" in wires or not any(load.column.wire == "contact" for load in guy.loads):
        return []
    return [constant_cell(one, guy.line, sheets).giving(one.wire) for one in constants if one.wire == "messenger"][:1]


def _wires_to_look_up(guy: Item, constants: Sequence[ConstantChoice]) -> list[str]:
    """A catenary is looked up as its two wires, unless it has a tension of its own."""
    known = {one.wire for one in constants}
    named = (str(cell.value) for cell in guy.wires)
    return [one for wire in named for one in ((wire,) if wire in known else each_wire([wire]))]


def _tensions_of(
    wire: str, guy: Item, constants: Sequence[ConstantChoice], sheets: Mapping[str, Grid]
) -> list[tuple[ConstantChoice, Load]]:
    cells = ((one, constant_cell(one, guy.line, sheets)) for one in constants if one.wire == wire)
    return [
        (one, _load_of(name, cell.giving(value), one, (wire,)))
        for one, cell in cells
        for name, value in pairs_of(one.gives)
        if name in FORCES and _holds_for(one, guy)
    ]


def _on_its_leg(guy: Item, load: Load, wire: str) -> Load:
    """Takes the count, the height and the leg from the row that names the wire."""
    line = next((x for x in guy.lines for e in x.entries if e.field == "wire" and e.cell.value == wire), guy.line)
    more = _of_every_load(line)
    if len({named.value for named in guy.wires}) > 1 and len(guy.lines) == 1:
        more.pop("load.count", None)
    is_of_one_leg = guy.leg_count == 2 and len(guy.lines) == 2 and line in guy.lines
    return load._replace(more=more, leg=guy.lines.index(line) + 1 if is_of_one_leg else 0)


def _of_every_load(line: Line) -> Fields:
    names = ("load.count", "load.height_m", "load.name")
    cells = {name: cell for column, name, cell in line.entries if name in names and not column.load}
    return {name: cell for name, cell in cells.items() if type(cell.value) is not tuple}


def _hold_against(guy: Item, own: list[Load], listed: list[Load], notebook: Notebook) -> None:
    ours, theirs = _sum_of(own), _sum_of(listed)
    if not theirs > ours * (1 + AGREEMENT) or any(load.column.force == "per_wire" for load in own):
        return
    text = " + ".join(load.column.heading for load in listed)
    if notebook.reading(guy.line.table, "wire_tension", text, listed[0].cell) == "greater":
        scaled = [
            load._replace(cell=listed[0].cell.giving(load.force * theirs / ours if ours else theirs)) for load in own
        ]
        guy.loads = [*scaled, *(load for load in guy.loads if not load.is_a_part)]
        guy.quotations.append(Quotation("differs", f"{ours:,.0f} N / {theirs:,.0f} N", listed[0].cell))


def copied(item: Item) -> Item:
    """Gives an item that can be added to without changing this one."""
    legs = {number: dict(fields) for number, fields in item.legs.items()}
    return replace(item, values=dict(item.values), legs=legs, loads=list(item.loads), quotations=list(item.quotations))
