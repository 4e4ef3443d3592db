"""This decides how many wires each force stands for, which leg holds it, and whether a guy's loads add up."""

import math
from collections.abc import Iterator, Sequence

from kr_validator.schedule.extract.cell_grammar import AGREEMENT, FORCES, TENSION
from kr_validator.schedule.extract.guy_additions import each_wire
from kr_validator.schedule.extract.items import OTHER_LEG, Fields, Item, Load
from kr_validator.schedule.extract.notebook import Cell, Notebook, Quotation
from kr_validator.schedule.layout import ColumnChoice
from kr_validator.schedule.vocabulary import pattern

_MOST_OF_ONE_WIRE_N = 15000
"""Several wires together pull more than this."""
_LEG_OF: dict[tuple[str, ...], int] = {("messenger",): 1, ("contact",): 2}


def loads_on(guy: Item, legs: Sequence[Fields], notebook: Notebook) -> list[list[Load]]:
    """Gives each leg's loads, in the order of the legs."""
    parts, totals, winds = _by_kind(guy, guy.loads if len(legs) == 2 else _on_the_first_leg(guy.loads), notebook)
    parts = _with_the_messenger_above(guy, parts, notebook)
    parts = [one for load in parts for one in _for_each_wire(guy, load, notebook)]
    parts += _of_wires_with_no_tension(guy, parts, notebook)
    if guy.value("guy.shape") == "horizontal":
        parts, winds = _on_the_first_leg(parts), _on_the_first_leg(winds)
    held = _shared_out(guy, _with_a_leg(parts) if len(legs) < 2 else parts, legs, notebook)
    if held:
        held = [*held, *_with_a_leg(winds)]
    else:  # alone, the wind would look like all of the leg's loads
        guy.quotations += [Quotation("word", f"{x.column.heading}: {x.cell.text}", x.cell) for x in winds]
    for total in totals:
        held = _checked(guy, held, total, legs)
    return [[load for load in held if load.leg == number] for number in range(1, len(legs) + 1)]


def _by_kind(guy: Item, loads: list[Load], notebook: Notebook) -> tuple[list[Load], list[Load], list[Load]]:
    """Gives the parts, the totals and the winds. A total with no parts is the load, with any wind before it."""
    parts = _greatest_of_each(guy, [load for load in loads if load.is_a_part])
    totals, winds = ([load for load in loads if load.column.force == kind] for kind in ("total", "wind"))
    if not totals or parts:
        return parts, totals, winds
    last = max((load.cell.row, load.cell.column) for load in totals)
    after = [load for load in winds if (load.cell.row, load.cell.column) > last]
    if after and notebook.reading(guy.line.table, "wind_in_total", after[0].column.heading, after[0].cell) != "added":
        after = []
    return _greatest_of_each(guy, totals), [], after


def _on_the_first_leg(loads: list[Load]) -> list[Load]:
    return [load if load.leg == 1 else load._replace(leg=1) for load in loads]


def _with_a_leg(loads: list[Load]) -> list[Load]:
    return [load if load.leg else load._replace(leg=1) for load in loads]


def _greatest_of_each(guy: Item, loads: list[Load]) -> list[Load]:
    """Two columns of one row that are about the same load give it once."""
    if len(loads) < 2:
        return loads
    kept: dict[object, Load] = {}
    for load in loads:
        label = (load.column.load or load.column.heading) if load.is_a_part else ""
        key = load.field, label, load.column.leg, load.leg, load.cell.grid, _row_of(guy, load)
        known = kept.setdefault(key if load.column.heading else id(load), load)
        if known.column.heading == load.column.heading and known is not load:
            kept[id(load)] = load
        elif load.force > known.force or (math.isnan(load.force) and known is not load):
            kept[key] = load
    return list(kept.values())


def _row_of(guy: Item, load: Load) -> object:
    rows = (line.row for line in guy.lines for entry in line.entries if entry.cell.is_at(load.cell))
    return next(rows, load.cell.row) if len(guy.lines) > 1 else 0


def _with_the_messenger_above(guy: Item, loads: list[Load], notebook: Notebook) -> list[Load]:
    """One cell may name a V's wires in another order than that of its legs."""
    if [(load.leg, load.wires) for load in loads] != [(1, ("contact",)), (2, ("messenger",))]:
        return loads
    if not loads[0].cell.is_at(loads[1].cell) or loads[0].force == loads[1].force:
        return loads
    return _in_order(guy, loads, notebook, "reversed")


def _for_each_wire(guy: Item, load: Load, notebook: Notebook) -> list[Load]:
    """Gives the load once for each wire that pulls with its force."""
    count, number = load.more.get("load.count"), 1
    if count:
        load = load._replace(more={name: cell for name, cell in load.more.items() if name != "load.count"})
        if not isinstance(count.value, int):
            return [load._replace(cell=count)]
        number = count.value
    return [load] * _times_it_pulls(guy, load, count or load.cell, number, notebook)


def _times_it_pulls(guy: Item, load: Load, cell: Cell, number: int, notebook: Notebook) -> int:
    """`number` is the count of wires that stands in `cell`, or 1 if none is written."""
    wires, heading = len(each_wire(load.wires)), load.column.heading
    if load.column.force == "per_wire":
        is_in_a_column = any(entry.column.heading == heading for entry in guy.entries())
        return max(number, wires if is_in_a_column else 1)
    is_too_light = wires > 1 and _is_the_pull_of_one_wire(guy, load)
    if not is_too_light and number in (1, wires):
        return 1
    is_each = is_too_light or pattern("of_a_tension").search(heading) or cell.text.isdigit()
    likely = "each" if is_each else "together"
    if notebook.reading(guy.line.table, "wire_count", f"{heading}: {cell.text}", cell, likely) != "each":
        return 1
    return max(number, wires if is_too_light else 0)


def _is_the_pull_of_one_wire(guy: Item, load: Load) -> bool:
    return load.force < _MOST_OF_ONE_WIRE_N and load.field == TENSION and sum(one.is_a_part for one in guy.loads) == 1


def _of_wires_with_no_tension(guy: Item, parts: list[Load], notebook: Notebook) -> list[Load]:
    """A wire that is named and has no tension leaves the load unknown."""
    loaded = each_wire([wire for load in parts for wire in load.wires])
    lacking = next((cell for wire, cell in _wires_named(guy, loaded) if wire not in loaded), None)
    if not lacking or not all(load.wires for load in parts):
        return []
    if parts and notebook.reading(guy.line.table, "wire_unloaded", lacking.text, lacking) == "included":
        return []
    if not parts and not guy.line.table.having(*FORCES):
        return []
    column = ColumnChoice(basis="sure", heading="", means=TENSION)
    return [Load(TENSION, lacking.giving(None), column, parts[-1].leg if parts else 1, (), {})]


def _wires_named(guy: Item, loaded: list[str]) -> Iterator[tuple[str, Cell]]:
    for cell in guy.wires:
        yield from ((wire, cell) for wire in each_wire([str(cell.value)]))
    for line in guy.lines:
        for column, field, cell in line.entries:
            if field == "load.name" and column.wire:
                yield from ((wire, cell) for wire in each_wire([column.wire]))
    if "contact" in loaded and "messenger" not in loaded:  # the two are anchored together
        table = guy.line.table
        for at in table.having(TENSION):
            if table.columns[at].wire == "messenger" and not table.plane.text(guy.line.row, at):
                yield "messenger", Cell(None, table.grid, *table.headings[at].address)


def _shared_out(guy: Item, loads: list[Load], legs: Sequence[Fields], notebook: Notebook) -> list[Load]:
    """Gives a leg to each load that has none."""
    free, placed = [load for load in loads if not load.leg], [load for load in loads if load.leg]
    if not free:
        return loads
    for numbers in (_legs_by_height(free, legs), _legs_by_wire(free)):
        if all(numbers) and {*numbers, *(load.leg for load in placed)} == {1, 2}:
            return [*placed, *(load._replace(leg=number) for load, number in zip(free, numbers, strict=True))]
    if len(free) == 2:
        return [*placed, *_in_order(guy, free, notebook)]
    likely = "upper" if {load.leg for load in placed} == {2} and _are_headed_alike(free[0], placed[0]) else ""
    return [*placed, *_as_one_total(guy, free, notebook, likely)]


def _are_headed_alike(first: Load, second: Load) -> bool:
    return (first.field, first.column.load) == (second.field, second.column.load)


def _legs_by_height(loads: list[Load], legs: Sequence[Fields]) -> list[int]:
    """Gives each load the leg at whose height it acts, or 0."""
    heights = [cell.value if (cell := leg.get("leg.height_m")) else None for leg in legs]
    if len(set(heights)) != 2:
        return [0] * len(loads)
    cells = (load.more.get("load.height_m") for load in loads)
    return [heights.index(cell.value) + 1 if cell and cell.value in heights else 0 for cell in cells]


def _legs_by_wire(loads: list[Load]) -> list[int]:
    """The messenger is on the upper leg, and the contact wire on the lower. Of two loads, one may tell the other's."""
    numbers = [_LEG_OF.get(load.wires, 0) for load in loads]
    if len(loads) == 2 and sum(numbers) in OTHER_LEG:
        return [number or OTHER_LEG[sum(numbers)] for number in numbers]
    return numbers


def _in_order(guy: Item, free: list[Load], notebook: Notebook, likely: str = "") -> list[Load]:
    text = " / ".join(dict.fromkeys(load.column.heading for load in free))
    is_alike = free[0].force == free[1].force
    reading = "as_written" if is_alike else notebook.reading(guy.line.table, "v_order", text, free[0].cell, likely)
    if reading == "unknown":
        return []
    return [load._replace(leg=n) for n, load in enumerate(free[::-1] if reading == "reversed" else free, 1)]


def _as_one_total(guy: Item, free: list[Load], notebook: Notebook, likely: str) -> list[Load]:
    reading = notebook.reading(guy.line.table, "v_total", free[0].column.heading, free[0].cell, likely)
    if reading == "unknown":
        guy.quotations.append(Quotation("word", f"{free[0].column.heading}: {free[0].cell.text}", free[0].cell))
        return []
    halves = [load._replace(cell=load.cell.giving(load.force / 2)) if load.force >= 0 else load for load in free]
    shares = halves if reading == "halves" else free
    return [load._replace(leg=number) for number in ((1,) if reading == "upper" else (1, 2)) for load in shares]


def _checked(guy: Item, held: list[Load], total: Load, legs: Sequence[Fields]) -> list[Load]:
    """Holds a total against its parts. What it has beyond them is a further load, on each leg that it is of."""
    parts = [load for load in held if total.leg in (0, load.leg)]
    sums = list(_ways_to_add(guy, parts, legs))
    if not parts or math.isnan(total.force + sums[0]):
        return held
    if any(math.isclose(total.force, one, rel_tol=AGREEMENT) for one in sums):
        is_only_brought = (
            len(legs) == 1 and "leg.height_m" not in legs[0] and any("load.height_m" in x.more for x in parts)
        )
        return [total._replace(leg=1, wires=parts[0].wires, more={})] if is_only_brought else held
    text = f"{total.column.heading}: {total.force:,.0f} N ≠ {sums[0]:,.0f} N"
    guy.quotations.append(Quotation("sum", text, total.cell))
    if total.force < sums[0]:
        return held
    beyond = total._replace(cell=total.cell.giving(round(total.force - sums[0], 6)), more={}, field=parts[0].field)
    return [*held, *(beyond._replace(leg=number) for number in sorted({load.leg for load in parts}))]


def _ways_to_add(guy: Item, parts: list[Load], legs: Sequence[Fields]) -> Iterator[float]:
    """Gives our own sum, brought to the leg's height; the plain sum; ours without wind; and ours with the pole's."""

    def height(fields: Fields, name: str) -> float:
        return cell.value if (cell := fields.get(name)) and isinstance(cell.value, float) else 0

    highest = max((height(load.more, "load.height_m") for load in parts), default=0)
    tops = [height(legs[load.leg - 1], "leg.height_m") or highest for load in parts]
    levers = [height(x.more, "load.height_m") / top if top else 0 for x, top in zip(parts, tops, strict=True)]
    brought = [load.force * (lever or 1) for load, lever in zip(parts, levers, strict=True)]
    yield sum(brought)
    yield sum(load.force for load in parts)
    yield sum(force for load, force in zip(parts, brought, strict=True) if load.is_a_part)
    wind, top = guy.value("pole.wind_n_per_m"), guy.value("pole.height_m")
    if isinstance(wind, float) and isinstance(top, float) and tops and tops[0]:
        yield sum(brought) + wind * top**2 / 2 / tops[0]
