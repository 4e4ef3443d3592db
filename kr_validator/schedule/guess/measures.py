"""This proposes a column's unit, and what its figures are measured from."""

from collections.abc import Sequence
from statistics import median

from kr_validator.design.quantities import factor
from kr_validator.language.fields import unit_of
from kr_validator.schedule.extract.cell_grammar import FORCES, TENSION, worth_of
from kr_validator.schedule.guess import prose
from kr_validator.schedule.guess.column_meanings import LEVELS, in_its_unit
from kr_validator.schedule.guess.draft import Draft, in_doubt, set_aside
from kr_validator.schedule.guess.prose import Note
from kr_validator.schedule.guess.sibling_columns import has_only_ones
from kr_validator.schedule.layout import ColumnChoice
from kr_validator.schedule.meanings import holds, units_for
from kr_validator.schedule.vocabulary import pattern, plain

EMPTY, ONES = "<empty>", "<ones>"
PULL_N = (1500, 70000)
_USUAL = {"load.tension_n": PULL_N, "load.force_n": (50, 70000), "leg.lead_m": (1, 45), "anchor.depth_m": (0.6, 5.9)}
_USUAL |= dict.fromkeys(("anchor.d_m", "anchor.b_m"), (0.4, 3.5))
_USUAL |= dict.fromkeys(("leg.height_m", "load.height_m", "pole.height_m", "crossing.height_m"), (2, 19))
_USUAL |= dict.fromkeys(("leg.stated_required_n", "leg.breaking_n"), (15000, 140000))
# The cautious unit comes first: the greater force, and the length as it stands.
_TRIED = {"N": ("tf", "kN", "kgf", "N"), "m": ("m", "mm", "cm")}
_HEIGHTS = ("leg.height_m", "load.height_m", "crossing.height_m")
_SLACK_OF_A_WRITTEN_UNIT = 4


def grounds(draft: Draft, at: int, column: ColumnChoice, notes: Sequence[Note]) -> tuple[str, ...]:
    """Gives what a choice on this column rests on, beside its heading."""
    heading, found = draft.table.headings[at], list[Note]()
    unit = unit_of(column.means) if holds(column.means) == "number" else ""
    notes = _as_seen_from(draft, at, notes)
    if unit == "N" or (unit == "m" and not draft.words[at].unit):
        found += _unit_notes(draft, unit, notes)
    if column.means == "leg.angle_deg":
        harmless = ("",) if column.measured_from == "ground" else ("", "pole")
        found += [note for note in notes if prose.datum_of_angles(note) not in harmless]
    if column.means in _HEIGHTS:
        found += prose.on_heights(notes)
    if column.means in FORCES:
        found += prose.on_each_wire(notes)
    states = [f"<{heading.unit}>"] if heading.unit and unit else []
    return *prose.texts_of(found), *states, *_state_of_its_cells(draft, at, column)


def _state_of_its_cells(draft: Draft, at: int, column: ColumnChoice) -> list[str]:
    if not draft.contents.written(at):
        return [EMPTY]
    return [ONES] if column.means == "leg.count" and has_only_ones(draft, at) else []


def _as_seen_from(draft: Draft, at: int, notes: Sequence[Note]) -> list[Note]:
    """A comment on one of the column's own cells is about it, whatever words it uses."""
    here = draft.table.grid.sheet, draft.table.headings[at].address[1]
    return [note._replace(is_about_it=True) if (note.sheet, note.column) == here else note for note in notes]


def _unit_notes(draft: Draft, unit: str, notes: Sequence[Note]) -> list[Note]:
    """Gives the nearest notes that name a unit: just above the table, else on its sheet, else anywhere."""
    found, choice = prose.on_units(notes, unit), draft.table.choice
    here = [note for note in found if note.sheet == choice.sheet]
    above = [note for note in here if choice.first_row - 6 <= note.row < choice.last_row]
    general = [note for note in found if pattern("says_unit").search(note.text)]
    return above or here or general


def with_measures(draft: Draft, notes: Sequence[Note]) -> Draft:
    def measured(at: int, column: ColumnChoice) -> ColumnChoice:
        if not draft.contents.written(at):
            return column
        column = _with_unit(draft, at, column, notes)
        own = _as_seen_from(draft, at, notes)
        if column.means == "leg.angle_deg":
            column = _with_datum_of_angles(draft, at, column, set(map(prose.datum_of_angles, own)) - {""})
        elif column.means in _HEIGHTS:
            column = _with_datum_of_heights(draft, column, bool(prose.on_heights(own)))
        elif column.means in FORCES and not column.force and prose.on_each_wire(own):
            column = in_doubt(column.but(force="per_wire"), "per_wire", "force=")
        return _with_order(draft, at, column, notes)

    return _without_needless_levels(draft.with_each(measured))


def _with_unit(draft: Draft, at: int, column: ColumnChoice, notes: Sequence[Note]) -> ColumnChoice:
    unit = unit_of(column.means) if holds(column.means) == "number" else ""
    if unit in ("°", "°C", ""):
        return column.but(unit=unit) if unit else column
    column = column if column.unit else in_its_unit(column, draft.words[at].unit) or column
    figures = [abs(figure) for figure in draft.contents.bare_figures(at)]
    if not figures:
        return column
    noted = prose.units_in(_unit_notes(draft, unit, notes), unit) if unit in _TRIED else []
    if column.unit:
        return _with_its_unit_checked(draft, column, figures, noted)
    return _in_doubt_of_its_unit(in_its_unit(column, _likely_unit(draft, column, figures, noted)) or column, "unit")


def _in_doubt_of_its_unit(column: ColumnChoice, doubt: str) -> ColumnChoice:
    return in_doubt(column, doubt, *(f"unit={one}" for one in units_for(column.means) if one != column.unit))


def _with_its_unit_checked(draft: Draft, column: ColumnChoice, figures: list[float], noted: list[str]) -> ColumnChoice:
    """A written unit is in doubt if the notes name only others, or if it makes the figures far from usual."""
    unit = unit_of(column.means)
    is_gainsaid = unit == "N" and noted and all(factor(one, unit) != worth_of(column) for one in noted)
    if is_gainsaid and factor(likely := _likely_unit(draft, column, figures, noted), unit) > worth_of(column):
        is_a_pull = _is_usual(column, median(figures) * float(factor(likely, unit)))
        column = (in_its_unit(column, likely) or column) if is_a_pull else column
    if is_gainsaid or not _is_usual(column, median(figures) * float(worth_of(column)), _SLACK_OF_A_WRITTEN_UNIT):
        return _in_doubt_of_its_unit(column, "other_unit")
    return column


def _is_usual(column: ColumnChoice, size: float, slack: float = 1) -> bool:
    low, high = _USUAL.get(column.means, (0, float("inf")))
    return column.measured_from == "datum" or low / slack <= size <= high * slack


def _likely_unit(draft: Draft, column: ColumnChoice, figures: list[float], noted: list[str]) -> str:
    unit = unit_of(column.means)
    if unit not in _TRIED:
        return unit
    if column.means != TENSION and unit == "N":  # its size says little, so it goes by the other forces
        noted = noted or _units_of_forces(draft, column)
    noted = sorted(noted, key=lambda one: -factor(one, unit))
    usual = [one for one in (*noted, *_TRIED[unit]) if _is_usual(column, median(figures) * float(factor(one, unit)))]
    return noted[0] if len(noted) == 1 and unit == "N" else next(iter([*usual, *noted, unit]))


def _units_of_forces(draft: Draft, column: ColumnChoice) -> list[str]:
    """Gives the units that the table's forces have, or else the one that its tensions are likely in."""
    if written := [one.unit for one in draft.columns.values() if one.unit and one.means in FORCES]:
        return written
    tensions = [figure for at in draft.table.having(TENSION) for figure in draft.contents.bare_figures(at)]
    return [_likely_unit(draft, column.but(means=TENSION), tensions, [])] if tensions else []


def _with_datum_of_angles(draft: Draft, at: int, column: ColumnChoice, said: set[str]) -> ColumnChoice:
    """Where texts disagree, the reading that gives the smaller angle is the cautious one."""
    lowest = plain(draft.table.headings[at].levels[-1])
    own = column.measured_from or ("pole" if pattern("the_pole").search(lowest) else "")
    if not own and pattern("ground").search(lowest):
        return in_doubt(column.but(measured_from="ground"), "datum", "measured_from=pole")
    if column.doubt == "datum" and not own:  # a slope may be from either, unless a note says which
        column, said = column.but(basis="sure", doubt="", alternatives=()), said or {"unclear"}
    if not said - {own or "pole"}:
        return column
    steeper = "ground" if draft.contents.usual(at) > 45 else "pole"
    datum = own or ("ground" if said == {"ground"} else steeper)
    other = "pole" if datum == "ground" else "ground"
    return in_doubt(column.but(measured_from=datum), "datum", f"measured_from={other}")


def _with_datum_of_heights(draft: Draft, column: ColumnChoice, is_noted: bool) -> ColumnChoice:
    """A height from the rail needs the ground's level, unless no angle and no clearance is worked out from it."""
    if not (is_noted or column.measured_from == "datum" or pattern("the_rail").search(plain(column.heading))):
        return column
    is_needed = column.means == "crossing.height_m" or (
        column.means == "leg.height_m"
        and (draft.table.used_as("ground_level") or not draft.table.having("leg.angle_deg"))
    )
    datum, other = ("datum", "ground") if is_needed or column.measured_from == "datum" else ("ground", "datum")
    return in_doubt(column.but(measured_from=datum), "datum", f"measured_from={other}")


def _with_order(draft: Draft, at: int, column: ColumnChoice, notes: Sequence[Note]) -> ColumnChoice:
    if column.leg or not column.means.startswith(("leg.", "load.")) or not prose.on_the_order(notes):
        return column
    has_pairs = any(type(value) is str and pattern("a_pair").search(value) for value in draft.contents.written(at))
    return in_doubt(column.but(leg="lower_first"), "order", "leg=") if has_pairs else column


def _without_needless_levels(draft: Draft) -> Draft:
    if any(column.measured_from == "datum" for column in draft.columns.values()):
        return draft
    return draft.with_columns({at: set_aside(x, "other_things") for at, x in draft.open().items() if x.use in LEVELS})
