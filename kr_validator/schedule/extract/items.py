"""An item holds what one row says, or several rows of one guy: its values, its legs and its loads."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from kr_validator.design.package import LEGS_OF
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.extract.cell_grammar import AGREEMENT, FORCES, SAYS_THERE_IS_A_GUY
from kr_validator.schedule.extract.lines import Entry, Line
from kr_validator.schedule.extract.notebook import Cell, Puzzle, Quotation
from kr_validator.schedule.layout import ColumnChoice
from kr_validator.schedule.meanings import NONE

Fields = dict[str, Cell]
OTHER_LEG = {1: 2, 2: 1}
LEG_NUMBERS = {"upper": 1, "lower": 2}
_SHOW_A_GUY = frozenset((*SAYS_THERE_IS_A_GUY, "quantity", "anchor.size", "anchor.d_m"))
_LEAST_IS_WORST = (
    "angle_deg", "lead_m", "leg.count", "breaking_n", "d_m", "b_m", "depth_m", "crossing.height_m",
    "lowest_temperature_c",
)  # fmt: skip
_GREATEST_IS_WORST = ("pole.height_m", "load.height_m", "soil_class", "required_n", "wind_n_per_m", "_pa", "m_per_s")
_WORST_FIRST: dict[str, tuple[object, ...]] = {
    "leg.material": ("st55", "st90", "rod24", "rod26", "st135", "rod28", "rod30"),
    "site.ground": ("unstable_slope", "soft", "firm"),
    "site.viaduct": (True, False),
    "guy.existing": (False, True),
    "site.in_right_of_way": (False, True),
    "site.luminous_cover": (False, True),
}
_SAID_ANOTHER_WAY = {"leg.lead_m": "leg.angle_deg", "pole.kind": "pole.section"}
_SAID_ONCE = ("pole.id", "pole.chainage", "track", "serial", "name", "load.name", "guy.id", "row", "no_quantity")


class Load(NamedTuple):
    """A load is one force, with the column that it stands in."""

    field: str
    cell: Cell
    column: ColumnChoice
    leg: int
    """It is 0 where its leg is not said."""
    wires: tuple[str, ...]
    more: Fields
    """These are its name, its height and its count."""

    @property
    def force(self) -> float:
        return self.cell.value if isinstance(self.cell.value, float) else math.nan

    @property
    def is_a_part(self) -> bool:
        return self.column.force not in ("total", "wind")


@dataclass
class Item:
    line: Line
    values: Fields = field(default_factory=dict)
    """These are of no leg and no load."""
    legs: dict[int, Fields] = field(default_factory=dict)
    """They go by number, which is 0 where the row does not say which."""
    loads: list[Load] = field(default_factory=list)
    wires: list[Cell] = field(default_factory=list)
    lookups: list[Entry] = field(default_factory=list)
    crossings: list[Fields] = field(default_factory=list)
    quotations: list[Quotation] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    of_type: "Item | None" = None

    def value(self, name: str) -> object:
        cell = self.values.get(name) or (self.of_type.values.get(name) if self.of_type else None)
        return cell.value if cell else None

    @property
    def leg_count(self) -> int:
        """This is how many legs its shape has, or 0 if that is not known."""
        own = self.value("guy.shape")
        return next((legs for shape, legs in LEGS_OF.items() if shape == own), 0)

    @property
    def is_a_guy(self) -> bool:
        """A pole has a guy only where a guy's own cell says so."""
        if self.value("guy") == NONE:
            return False
        return not (_SHOW_A_GUY.isdisjoint(self.values) and all(map(_SHOW_A_GUY.isdisjoint, self.legs.values())))

    def entries(self) -> Iterator[Entry]:
        """Gives what its own rows say, and then what its type's do."""
        for line in (*self.lines, *(self.of_type.lines if self.of_type else ())):
            yield from line.entries

    def put(self, fields: Fields, name: str, cell: Cell) -> None:
        """Of two cells that disagree the less favourable counts. If neither is, the value is not known."""
        known = fields.setdefault(name, cell)
        if known is cell or name in _SAID_ONCE or isinstance(known.value, Unreadable) or agree(known.value, cell.value):
            return
        fields[name] = cell if isinstance(cell.value, Unreadable) else less_favourable(name, known, cell)
        self.quotations.append(Quotation("differs", f"{known.text} / {cell.text}", cell))


def agree(a: object, b: object) -> bool:
    return a == b or (isinstance(a, float) and isinstance(b, float) and math.isclose(a, b, rel_tol=AGREEMENT / 2))


def less_favourable(name: str, first: Cell, second: Cell) -> Cell:
    a, b, order = first.value, second.value, _WORST_FIRST.get(name, ())
    if a in order and b in order:
        return first if order.index(a) < order.index(b) else second
    if (
        isinstance(a, int | float)
        and isinstance(b, int | float)
        and name.endswith(_LEAST_IS_WORST + _GREATEST_IS_WORST)
    ):
        return first if (a < b) == name.endswith(_LEAST_IS_WORST) else second
    return first.giving(Puzzle(f"{first.text} / {second.text}"))


def item_of(line: Line) -> Item:
    line = _as_changed(line) if line.table.has_former_columns else line
    item = Item(line, quotations=list(line.quotations), lines=[line])
    own_leg = _leg_number(line)
    crossing: Fields = {}
    for entry in line.entries:
        name = entry.field
        if name.startswith(("leg.", "bolt.")) or name in ("ground_level", "tension"):
            _put_on_legs(item, entry, LEG_NUMBERS.get(entry.column.leg or "", own_leg))
        elif not name.startswith("load."):
            _put_on_guy(item, entry, crossing)
    if crossing.keys() - {"road_level"}:
        item.crossings.append(crossing)
    item.loads += _loads(line, own_leg)
    if own_leg:
        item.legs.setdefault(own_leg, {})
    return item


def _leg_number(line: Line) -> int:
    for _, name, cell in line.entries:
        if name == "leg.number" and isinstance(cell.value, int):
            return cell.value
    return 0


def _put_on_guy(item: Item, entry: Entry, crossing: Fields) -> None:
    column, name, cell = entry
    if name == "wire":
        item.wires.append(cell)
    elif name == "lookup":
        item.lookups.append(entry)
    elif name == "remark.text":
        if cell.fresh:
            item.quotations.append(remark_in(entry))
    else:
        if name == "crossing.height_m" and column.measured_from == "datum":
            name = "crossing.level"
        fields = crossing if name.startswith("crossing.") or name == "road_level" else item.values
        item.put(fields, name, cell.giving(Puzzle(cell.text)) if type(cell.value) is tuple else cell)


def _as_changed(line: Line) -> Line:
    def subject(column: ColumnChoice) -> tuple[object, ...]:
        return _SAID_ANOTHER_WAY.get(column.means, column.means), column.load

    given = {subject(entry.column) for entry in line.entries if not entry.column.former}
    has_a_new_guy = any(entry.field.startswith("leg.") and not entry.column.former for entry in line.entries)

    def counts(entry: Entry) -> bool:
        is_of_the_old_guy = has_a_new_guy and entry.field in ("row", "guy.existing")
        return not entry.column.former or not (subject(entry.column) in given or is_of_the_old_guy)

    return line._replace(entries=list(filter(counts, line.entries)))


def remark_in(entry: Entry) -> Quotation:
    """A column that is quoted for want of a meaning is quoted with its heading."""
    if entry.column.means == "remark.text" and entry.column.doubt:
        return Quotation(
            "column" if entry.column.doubt == "unknown_columns" else "note",
            f"{entry.column.heading}: {entry.cell.value}",
            entry.cell,
        )
    return Quotation("note", str(entry.cell.value), entry.cell)


def _put_on_legs(item: Item, entry: Entry, number: int) -> None:
    column, name, cell = entry
    if name == "leg.number":
        return
    if (name, column.measured_from) in (("leg.height_m", "datum"), ("leg.lead_m", "slope")):
        name = f"leg.{column.measured_from}"
    if type(cell.value) is tuple:
        for leg, value in enumerate(cell.value, 1):
            item.put(item.legs.setdefault(leg, {}), name, cell.giving(value))
    else:
        item.put(item.legs.setdefault(number, {}), name, cell)


def _loads(line: Line, own_leg: int) -> Iterator[Load]:
    entries = [entry for entry in line.entries if entry.field.startswith("load.") or entry.field == "wire"]
    forces = _forces_among(entries)
    for force in forces:
        about = [entry for entry in entries if entry.field not in FORCES and _is_about(entry.column, force.column)]
        details = [entry for entry in about if entry.field != "wire"]
        yield from _loads_in(force, _wires_named(about, forces), details, own_leg)


def _forces_among(entries: list[Entry]) -> list[Entry]:
    """A zero counts only where the row has no other force, and its column is not that of one wire."""
    forces = [entry for entry in entries if entry.field in FORCES]
    return [one for one in forces if one.cell.value != 0] or [one for one in forces if not one.column.wire][:1]


def _wires_named(entries: list[Entry], forces: list[Entry]) -> tuple[str, ...]:
    """Leaves out the wires whose forces have columns of their own. A guy's use names them only if nothing else does."""
    naming = [entry for entry in entries if entry.field == "wire"]
    naming = [entry for entry in naming if entry.column.means != "guy.use"] or naming
    return tuple(str(one.cell.value) for one in naming if all(one.cell.value != force.column.wire for force in forces))


def _loads_in(force: Entry, named: tuple[str, ...], details: list[Entry], own_leg: int) -> Iterator[Load]:
    """Gives the load in a cell, or one for each leg if the cell holds a pair."""
    column, name, cell = force
    wires = (column.wire,) if column.wire else named
    if type(cell.value) is not tuple:
        more = {entry.field: _at_position(entry.cell, None) for entry in details}
        yield Load(name, cell, column, LEG_NUMBERS.get(column.leg or "", own_leg), wires, more)
        return
    for position, value in enumerate(cell.value):
        more = {entry.field: _at_position(entry.cell, position) for entry in details}
        own_wires = wires[position : position + 1] if len(wires) == 2 else wires
        yield Load(name, cell.giving(value), column, position + 1, own_wires, more)


def _is_about(other: ColumnChoice, force: ColumnChoice) -> bool:
    """Tells whether a column of names, heights or counts is about the load in a column of forces."""
    is_of_its_leg = other.leg not in LEG_NUMBERS or other.leg == force.leg
    return other is force or (is_of_its_leg and other.load in ("", force.load) and force.force != "wind")


def _at_position(cell: Cell, position: int | None) -> Cell:
    """Of two heights for one force, the greater counts."""
    if type(cell.value) is not tuple:
        return cell
    if position is None:
        return cell.giving(None if None in cell.value else max(cell.value))
    return cell.giving(cell.value[position])
