"""This decides which rows of a pole make one guy, and which of its guys are no longer to be built."""

from kr_validator.schedule.extract.items import Item, agree
from kr_validator.schedule.extract.notebook import Cell, Notebook, Quotation
from kr_validator.schedule.layout import RowRole

_OF_A_LEG = ("leg.material", "leg.family", "leg.gauge", "leg.height_m", "leg.angle_deg", "leg.lead_m", "leg.datum")
_OF_A_POLE = ("pole.chainage", "pole.section", "pole.kind", "pole.height_m")
_STARTS_A_GUY = ("guy.shape", "guy.type")
_NOT_JOINED = ("guy.id", "safety_factor", "verdict", "quantity", "guy.serves")


def guys_of(items: list[Item], notebook: Notebook) -> list[Item]:
    """Gathers the rows of one pole. Rows before and after a change are gathered apart."""
    guys: list[Item] = []
    last_of: dict[object, Item] = {}
    state: Cell | None = None
    for item in items:
        above = last_of.get(state and state.value)
        state = item.values.get("row") or (state if state and above and _is_more_of(above, item, state) else None)
        last = last_of.get(state and state.value)
        role = _role(last, item, notebook) if last else "guy"
        if last and role != "guy":
            _join(last, item, role)
        else:
            guys.append(item)
            last_of[state and state.value] = item
            if state:
                item.values["row"] = state
    return guys


def _is_more_of(above: Item, item: Item, state: Cell) -> bool:
    """A row takes on what the row above says of a change only if it says nothing of that itself, and is no new guy."""
    row, _ = item.line.table.plane.start_of(item.line.row)
    says_its_own = state.column in state.grid.cells.get(row, ()) and item.line.table.plane.origins is None
    is_the_same_guy = "leg" in (roles := _likely_roles(above, item))[:1] or (roles == ("load",) and bool(item.loads))
    return is_the_same_guy and not says_its_own


def _has_own(item: Item, *names: str) -> bool:
    cells = (fields.get(name) for fields in (item.values, *item.legs.values()) for name in names)
    return any(cell and cell.fresh for cell in cells)


def _role(last: Item, item: Item, notebook: Notebook) -> str:
    line = item.line
    if (said := line.table.roles.get(line.row)) and said.role in ("guy", "leg", "load"):
        notebook.used(said)
        return said.role
    likely = _likely_roles(last, item)
    return likely[0] if len(likely) == 1 else notebook.role(line.table, line.row, likely)


def _likely_roles(last: Item, item: Item) -> tuple[RowRole, ...]:
    """Gives one role where the cells leave no doubt; otherwise the likely ones, the cautious one first."""
    numbers = set(item.legs) - {0}
    if _is_beside(last, item) and _lacks_a_leg(last):
        return "leg", "guy"
    if item.line.follows_a_break or (item.line.table, item.line.side) != (last.line.table, last.line.side):
        return ("guy",)
    if numbers == {2} and 2 not in last.legs and last.leg_count != 1:
        return ("leg",)
    if _has_another_id(last, item) and _lacks_a_leg(last) and not numbers and _as_a_further_leg(last, item):
        return "leg", "guy"
    if _has_another_id(last, item) or (not last.is_a_guy and _has_own(item, *_OF_A_LEG)):
        return ("guy",)
    if not numbers and _lacks_a_leg(last) and (as_a_leg := _as_a_further_leg(last, item)):
        return as_a_leg
    if not _has_own(item, *_OF_A_LEG, *_STARTS_A_GUY):
        return _as_a_further_load(last, item)
    return _as_a_further_guy(last, item)


def _has_another_id(last: Item, item: Item) -> bool:
    return item.value("guy.id") not in (None, last.value("guy.id"))


def _as_a_further_guy(last: Item, item: Item) -> tuple[RowRole, ...]:
    """A row that has a guy's cells of its own may still only repeat them, beside a further load."""
    if not item.loads or not _repeats(last, item):
        return ("guy",)
    has_same_wires = {load.wires for load in item.loads} == {load.wires for load in last.loads}
    is_whole = _has_own(item, "serial") or len(set(item.legs) - {0}) == 2
    return ("guy", "load") if has_same_wires and is_whole else ("load", "guy")


def _is_beside(last: Item, item: Item) -> bool:
    """Tells whether the row gives a guy of the same shape again, in its second group of columns."""
    ours, theirs = item.line, last.line
    is_in_one_row = (ours.table, ours.row) == (theirs.table, theirs.row) and ours.side != theirs.side
    return is_in_one_row and item.is_a_guy and item.value("guy.shape") in (None, last.value("guy.shape"))


def _lacks_a_leg(guy: Item) -> bool:
    return guy.leg_count == 2 and len(set(guy.legs) - {0}) < 2 and len({x.leg for x in guy.loads} - {0}) < 2


def _as_a_further_leg(last: Item, item: Item) -> tuple[RowRole, ...]:
    if any(item.value(name) not in (None, last.value(name)) for name in _STARTS_A_GUY):
        return ()
    if not _has_own(item, *_OF_A_LEG) and not (last.of_type and any(load.cell.fresh for load in item.loads)):
        return ()
    if not _has_own(item, *_STARTS_A_GUY):
        return ("leg",)
    if sum(load.is_a_part for load in item.loads) > 1:
        return "guy", "leg"
    return ("leg", "guy") if _repeats(last, item) else ("leg",)


def _as_a_further_load(last: Item, item: Item) -> tuple[RowRole, ...]:
    """The guy's cells are merged over this row, or left empty in it."""
    own = {wire for load in item.loads if load.cell.fresh for wire in load.wires}
    is_another_wire = bool(own) and own.isdisjoint(wire for load in last.loads for wire in load.wires)
    is_plain = (not item.is_a_guy or is_another_wire) and not _may_be_another_pole(item)
    return ("load",) if is_plain and not _has_own(item, "serial", "quantity") else ("load", "guy")


def _may_be_another_pole(item: Item) -> bool:
    """A row with no guy that describes its pole afresh may be of an unguyed pole with the same number, or with none."""
    return not item.is_a_guy and bool(item.loads) and _has_own(item, *_OF_A_POLE)


def _repeats(last: Item, item: Item) -> bool:
    """Tells whether the row says again what the guy above it is."""
    theirs = [last.legs.get(number) or last.legs.get(max(last.legs, default=0), {}) for number in item.legs]
    pairs = [(known, own) for known, own in zip(theirs, item.legs.values(), strict=True)] + [(last.values, item.values)]
    return all(
        name in known and agree(known[name].value, cell.value)
        for known, own in pairs
        for name, cell in own.items()
        if name in (*_OF_A_LEG, *_STARTS_A_GUY)
    )


def _join(guy: Item, item: Item, role: str) -> None:
    if role == "leg":
        _as_the_first_leg(guy)
    elif guy.is_a_guy and _may_be_another_pole(item):
        guy.quotations.append(Quotation("row", item.line.table.row_words(item.line.row), item.line.start))
    number = 2 if role == "leg" else max([0, *guy.legs, *(load.leg for load in guy.loads)])
    _join_legs(guy, item, number, role)
    if _has_another_id(guy, item):  # each leg has an id of its own
        guy.values.pop("guy.id", None)
    for name, cell in item.values.items():
        if name not in _NOT_JOINED:
            guy.put(guy.values, name, cell)
    guy.wires += [wire for wire in item.wires if wire.fresh]
    guy.crossings += [one for one in item.crossings if any(cell.fresh for cell in one.values())]
    guy.quotations += item.quotations
    guy.lines += item.lines


def _as_the_first_leg(guy: Item) -> None:
    if 1 not in guy.legs:
        guy.legs = {number or 1: fields for number, fields in guy.legs.items()}
    guy.loads = [load._replace(leg=load.leg or 1) for load in guy.loads]


def _join_legs(guy: Item, item: Item, number: int, role: str) -> None:
    """`number` is the leg that takes whatever the row gives to none."""
    for own, fields in item.legs.items():
        for name, cell in fields.items():
            guy.put(guy.legs.setdefault(own or number, {}), name, cell)
    for load in item.loads:
        if load.cell.fresh:
            guy.loads.append(load._replace(leg=load.leg or number))
        elif role == "leg":  # one figure is merged over both legs
            guy.loads = [x._replace(leg=0) if x.cell.is_at(load.cell) else x for x in guy.loads]


def still_to_be_built(guys: list[Item]) -> tuple[list[Item], list[Item]]:
    """Gives the guys that are judged and those that are not."""
    dropped = [guy for guy in guys if guy.value("row") == "removed"] + _replaced(guys)
    for guy in dropped:
        if guy.is_a_guy:
            mark = guy.values["row"]
            guy.quotations.append(Quotation("removed", mark.text, mark))
    return [guy for guy in guys if not any(guy is one for one in dropped)], dropped


def _takes_its_place(later: Item) -> bool:
    """A changed row with no guy of its own stands for none, unless it has words that may say otherwise."""
    if later.value("row") == "removed":
        return not later.is_a_guy
    has_words = any(choice.doubt not in ("", "dropped") for line in later.lines for choice in line.texts)
    return later.value("row") == "changed" and (_has_own(later, *_OF_A_LEG, *_STARTS_A_GUY) or not has_words)


def _replaced(guys: list[Item]) -> list[Item]:
    """A former guy goes only if a changed one stands for it, or a row that only says that it is removed."""
    former, replaced = [guy for guy in guys if guy.value("row") == "former"], []
    for later in guys:
        if former and _takes_its_place(later):
            distances = [abs(guy.line.row - later.line.row) for guy in former]
            replaced.append(former.pop(distances.index(min(distances))))
    return replaced
