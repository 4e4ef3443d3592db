"""This runs the guesser's stages, from the cells and what a person has confirmed to a whole layout."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from typing import NamedTuple

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Problem
from kr_validator.schedule.account import Glossary
from kr_validator.schedule.extract.planes import Plane, as_it_stands, cell_name, words_in
from kr_validator.schedule.extract.tables import Table, by_sheet
from kr_validator.schedule.guess.confirmed import Taken, bound, heading_row, in_place_of, taken_from
from kr_validator.schedule.guess.constants import constants_of, of_a_table_of_wires, standard_angle
from kr_validator.schedule.guess.draft import Draft
from kr_validator.schedule.guess.load_columns import with_the_sheets_wire
from kr_validator.schedule.guess.margins import in_the_margins, is_like_a_guy, title_of
from kr_validator.schedule.guess.measures import grounds, with_measures
from kr_validator.schedule.guess.own_templates import as_a_template, faults_of_a_template, template_of
from kr_validator.schedule.guess.prose import Prose, texts_of
from kr_validator.schedule.guess.rows_and_columns import pole_column, with_columns, with_rows
from kr_validator.schedule.guess.sheet_roles import is_too_loose, notes_in, sheet_choice
from kr_validator.schedule.guess.table_roles import with_roles, with_track
from kr_validator.schedule.guess.table_starts import Start, tables_on
from kr_validator.schedule.guess.text_values import Known, with_texts
from kr_validator.schedule.guess.type_tables import names_by_heading, with_type_tables
from kr_validator.schedule.layout import ASIDE, CaseChoice, ConstantChoice, Layout, RowChoice, TableChoice

_USED = ("schedule", "types", "further")


class Proposal(NamedTuple):
    layout: Layout
    """It lacks only the cases, which come to light while the guys are put together."""
    sources: Sequence[TableChoice | None]
    """Each of its tables took its choices from one of these tables of the given layout."""
    refusals: Sequence[Problem]
    """These say what is wrong with a workbook in our own layout."""


def proposal_for(grids: Sequence[Grid], given: Layout, glossary: Glossary) -> Proposal:
    names = {grid.sheet for grid in grids}
    planes = {x.sheet: as_it_stands(x) for x in grids if sheet_choice(x, given, names).role == "read"}
    drafts, prose = _drafted(planes, given, names, glossary)
    schedule = next((x.table.choice for x in drafts if x.table.choice.role == "schedule"), None)
    own = by_sheet(draft.table for draft in drafts)
    sheets = [sheet_choice(x, given, names, _why_aside(planes.get(x.sheet), own[x.sheet], schedule)) for x in grids]
    planes = {one.sheet: planes[one.sheet] for one in sheets if one.role == "read"}
    drafts, refusals, wires = _with_values(drafts, planes, prose, glossary)
    taken = Taken(taken_from((*given.rows, *given.constants)))
    rows, constants, faults = _margins(planes, drafts, schedule.template if schedule else None, taken, wires)
    layout = Layout(sheets=tuple(sheets), tables=tuple(x.table.choice for x in drafts), rows=rows, constants=constants)
    return Proposal(layout, [draft.taken.source for draft in drafts], [*refusals, *faults])


def _drafted(
    planes: Mapping[str, Plane], given: Layout, names: Set[str], glossary: Glossary
) -> tuple[list[Draft], Prose]:
    """Gives each table with its rows, its columns and its role, and the workbook's prose."""
    tables = [table for sheet in planes.values() for table in _tables(sheet, given, names)]
    drafts = [with_rows(_shaped(x, taken), taken) for x, taken in zip(tables, bound(tables, given), strict=True)]
    prose = Prose(notes_in(planes, drafts, [x for x in drafts if pole_column(x.table, x.taken) is not None]))
    drafts = [with_track(with_columns(draft, prose.on_measures, glossary), prose) for draft in drafts]
    return _in_one_format(with_type_tables([_as_confirmed(draft) for draft in with_roles(drafts)])), prose


def _with_values(
    drafts: Sequence[Draft], planes: Mapping[str, Plane], prose: Prose, glossary: Glossary
) -> tuple[list[Draft], list[Problem], list[ConstantChoice]]:
    """Gives the finished tables of the sheets that are read, a template's faults, and the wires' tensions."""
    drafts, refusals = _without_faults([draft for draft in drafts if draft.table.choice.sheet in planes])
    known = Known(names_by_heading(drafts), standard_angle(prose.with_figures), glossary)
    wires = [one for draft in drafts if draft.table.choice.role == "conditions" for one in of_a_table_of_wires(draft)]
    return [_finished(draft, prose, known, planes) for draft in drafts], refusals, wires


def _tables(sheet: Plane, given: Layout, names: Set[str]) -> list[Table]:
    """A confirmed table is looked for by its heading, on its own sheet or, if that is gone, on any."""
    starts: dict[int, Start] = {}
    for one in given.tables:
        if one.basis == "confirmed" and (one.sheet == sheet.grid.sheet or one.sheet not in names):
            view = "rows" if one.view == "side_by_side" else one.view
            label = one.heading_words if one.view == "cards" else ""
            starts |= {row: Start(row, one.heading_rows, view, label) for row in heading_row(sheet, one)}
    return tables_on(sheet, starts)


def _shaped(table: Table, taken: Taken) -> Table:
    if taken.table:
        template: int | None = taken.table.template
        table = table.with_choice(view=taken.table.view, track=taken.table.track)
    else:
        template = template_of(table.headings) if table.choice.view == "rows" else None
    return as_a_template(table, template) if template else table


def _as_confirmed(draft: Draft) -> Draft:
    """A role is confirmed with the table's first row, by which it is known on a sheet of another name."""
    ours, given = draft.table.choice, draft.taken.table
    first: tuple[str, ...] = ()
    if (given or ours.basis == "guess") and (given or ours).role != "schedule":
        first = tuple(draft.table.row_words(row) for row in draft.contents.rows[:1])
    if given is None:
        return draft.but(rests_on=first)
    overrules = in_place_of(ours, given, "role").overrules
    keys = {"role": given.role, "by": given.by, "named_in": given.named_in, "doubt": "", "alternatives": ()}
    return draft.but(basis="confirmed", rests_on=first, overrules=overrules, **keys)


def _in_one_format(drafts: Sequence[Draft]) -> list[Draft]:
    """Only a schedule that stands alone is of format 1, and its poles need no sheet's name."""
    is_alone = sum(draft.table.choice.role == "schedule" for draft in drafts) == 1
    change: dict[str, object] = {"track": ""} if is_alone else {"template": 2}
    return [x.but(**change) if x.table.choice.role == "schedule" and x.table.choice.template else x for x in drafts]


def _why_aside(sheet: Plane | None, own: Sequence[Table], schedule: TableChoice | None) -> str:
    """Gives `ours` for a sheet that our own layout does not use, or a doubt, or nothing for one that is read."""
    if sheet is None or schedule is None or any(table.choice.role == "schedule" for table in own):
        return ""
    if schedule.template == 1:
        return "" if any(is_like_a_guy(sheet, row) for row in sheet.rows) else "ours"
    if schedule.template:
        return "ours" if sheet.grid.sheet == "Help" else ""
    return "unused_sheet" if is_too_loose(sheet, own) else ""


def _without_faults(drafts: Sequence[Draft]) -> tuple[list[Draft], list[Problem]]:
    faults = [
        dict(faults_of_a_template(x)) if x.table.choice.template and x.table.choice.role in _USED else {}
        for x in drafts
    ]
    pairs = zip(drafts, faults, strict=True)
    mended = [x.with_columns({at: x.columns[at].but(means=ASIDE, unit="") for at in own}) for x, own in pairs]
    return mended, [problem for own in faults for problem in own.values()]


def _finished(draft: Draft, prose: Prose, known: Known, planes: Mapping[str, Plane]) -> Draft:
    choice, notes = draft.table.choice, prose.on_measures
    if choice.role not in _USED:
        return _as_unused(draft)
    if not choice.template:
        measured = with_measures(with_the_sheets_wire(draft), notes)
        draft = measured.with_each(lambda at, column: column.but(rests_on=grounds(measured, at, column, notes)))
    proposed = (
        constants_of(draft, prose, known.standard_angle) if choice.role == "schedule" and not choice.template else ()
    )
    return with_texts(draft, known).but(
        constants=_constants(proposed, draft.taken, planes),
        cases=tuple(one.but(why="", alternatives=(), overrules="") for one in draft.taken.all_of(CaseChoice)),
        notes=() if choice.template else texts_of(notes),
    )


def _as_unused(draft: Draft) -> Draft:
    """The columns of a table that is not used raise no question."""
    kept = tuple(
        column for column in draft.columns.values() if column.basis != "guess" and draft.table.choice.role != "notes"
    )
    return draft.but(columns=kept, rows=(), track="")


def _constants(
    proposed: Iterable[ConstantChoice], taken: Taken, planes: Mapping[str, Plane]
) -> tuple[ConstantChoice, ...]:
    """A confirmed constant holds while its text stands somewhere in the workbook."""
    found: dict[tuple[str, ...], ConstantChoice] = {}
    for one in proposed:
        # A divider that comes again starts another block.
        key = (*one.subject, one.at) if one.scope == "block" else one.subject
        found[key] = found[key].but(gives=one.gives | found[key].gives) if key in found else one
    subjects = {one.subject for one in found.values()}
    others = [one for one in taken.all_of(ConstantChoice) if one.subject not in subjects]
    placed = [
        one.but(at=cell, why="", alternatives=(), overrules="")
        for one in others
        for cell in _cell_with(one.text, planes)
    ]
    return (*placed, *(_in_its_own_track(taken.over(one, "gives"), one) for one in found.values()))


def _in_its_own_track(taken: ConstantChoice, proposed: ConstantChoice) -> ConstantChoice:
    """One confirmation serves a divider under each track, unless it is itself about the track."""
    is_of_more = taken.basis == "confirmed" and proposed.basis == "guess" and "track" in proposed.gives
    return taken.but(gives=taken.gives | {"track": proposed.gives["track"]}) if is_of_more else taken


def _cell_with(text: str, planes: Mapping[str, Plane]) -> list[str]:
    def places(sheet: Plane) -> Iterator[tuple[int, int]]:
        for row, cells in sheet.cells.items():
            yield from ((row, at) for at, value in cells.items() if words_in(value) == text)
            if 1 < len(cells) < 6 and sheet.row_text(row) == text:
                yield sheet.start_of(row)
        yield from (one.at or (0, 0) for one in sheet.grid.annotations if " ".join(one.text.split()) == text)
        if sheet.grid.sheet == text:
            yield 0, 0

    return next(([cell_name(sheet.grid, place)] for sheet in planes.values() for place in places(sheet)), [])


def _margins(
    planes: Mapping[str, Plane],
    drafts: Sequence[Draft],
    template: int | None,
    taken: Taken,
    wires: list[ConstantChoice],
) -> tuple[tuple[RowChoice, ...], tuple[ConstantChoice, ...], list[Problem]]:
    tables = [draft.table for draft in drafts]
    own = by_sheet(tables)
    found = [one for name, sheet in planes.items() for one in in_the_margins(sheet, own[name], template, taken)]
    constants = [one for one in found if isinstance(one, ConstantChoice)]
    constants += wires
    is_named = any("project.name" in one.gives for one in constants) or any(x.having("project.name") for x in tables)
    if template != 1 and not is_named:
        constants += title_of(planes, tables)
    rows = tuple(one for one in found if isinstance(one, RowChoice))
    return rows, _constants(constants, taken, planes), [one for one in found if isinstance(one, Problem)]
