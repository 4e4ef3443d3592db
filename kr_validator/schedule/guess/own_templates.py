"""This knows our own templates by their headings, and gives their layouts."""

from collections.abc import Iterator, Mapping

from kr_validator.design.quantities import factor
from kr_validator.language.errors import Problem, Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.language.wording import Message
from kr_validator.schedule.columns import RELEASED, own_heading
from kr_validator.schedule.extract.headings import Heading, headings_of, unit_in
from kr_validator.schedule.extract.planes import cell_name
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess import prose
from kr_validator.schedule.guess.draft import Draft
from kr_validator.schedule.guess.heading_words import heading_pattern, listed
from kr_validator.schedule.guess.prose import Note
from kr_validator.schedule.layout import ASIDE, ColumnChoice
from kr_validator.schedule.meanings import holds

_ONLY_OURS = {"load.kind", "leg.number", "pole.type", "guy.type", "load.type", "package.format"}
_OF_FORMAT_ONE = {"project.name", "pole.kind", "pole.role"}


def _own(heading: Heading) -> tuple[str, bool, str] | None:
    own = own_heading(heading.levels[-1])
    return own if own and (not own[2] or own[1] or unit_in(own[2]) is not None) else None


def _is_marked(heading: Heading) -> bool:
    return any(level.startswith("#") for level in heading.levels)


def template_of(headings: Mapping[int, Heading]) -> int | None:
    """Gives the format of the template whose headings these are, if they are ours."""
    others = [one for one in headings.values() if not _is_marked(one)]
    ours = [(found[0], one.levels[-1]) for one in others if (found := _own(one))]
    own = [name for name, _ in ours]
    telling = {name for name, text in ours if not heading_pattern("type_or_kind").fullmatch(text.casefold())}
    is_plain = len(own) == len(others) and set(own) >= _OF_FORMAT_ONE and "load.tension_n" not in own
    if 10 * (len(own) + len(headings) - len(others)) < 7 * len(headings) or not (is_plain or _ONLY_OURS & telling):
        return None
    return _format_of(set(own))


def _format_of(own: set[str]) -> int:
    has_guys = any(not name.startswith(("project.", "pole", "earlier_edition.")) for name in own)
    needed = _OF_FORMAT_ONE | ({"guy.id", "guy.use", "guy.shape"} if has_guys else set())
    return 1 if needed <= own <= {*RELEASED, "remark.text"} else 2


def template_column(draft: Draft, at: int, notes: list[Note]) -> ColumnChoice:
    table, heading = draft.table, draft.table.headings[at]
    blank = ColumnChoice(basis="sure", at=cell_name(table.grid, heading.address), heading=heading.text, means=ASIDE)
    if _is_marked(heading) or _is_under_a_mark(table, at):
        return blank
    if own := _own(heading):
        return blank.but(means=own[0], unit=_unit(own[0], own[2] or heading.unit, notes, table))
    known = next(iter(listed(heading.levels)), blank.but(means=""))
    if known.means == "remark.text" or known.use == "serial":
        return blank.but(means=known.means, use=known.use)
    return (
        blank.but(means="remark.text").doubted("unknown_columns", "means=aside") if draft.contents.cells[at] else blank
    )


def _is_under_a_mark(table: Table, at: int) -> bool:
    return any(table.plane.text(row, at).startswith("#") for row in table.head[:-1])


def _unit(means: str, written: str, notes: list[Note], table: Table) -> str:
    if holds(means) != "number":
        return ""
    if written or unit_of(means) not in ("N", "m"):
        return written.strip("[]()") or unit_of(means)
    here = [note for note in prose.on_units(notes, unit_of(means)) if note.sheet == table.choice.sheet]
    noted = prose.units_in(here, unit_of(means))
    return max(noted, key=lambda one: factor(one, unit_of(means))) if noted else unit_of(means)


def faults_of_a_template(draft: Draft) -> Iterator[tuple[int, Problem]]:
    """Gives the columns for which a workbook in our own layout is refused."""
    table, seen = draft.table, dict[str, int]()
    for at, column in draft.columns.items():
        if column.means in (ASIDE, "remark.text"):
            continue
        place, name = table.grid.place(*table.headings[at].address), quoted(table.headings[at].levels[-1])
        if (first := seen.setdefault(column.means, at)) != at:
            other = table.grid.place(*table.headings[first].address)
            yield at, Problem("", Message("schedule.repeated_column", name=name, other=other), place)
        elif column.unit:
            try:
                factor(column.unit, unit_of(column.means))
            except Unreadable as error:
                yield at, Problem("", Message("schedule.heading_unit", name=name, cause=error.cause), place)


def as_a_template(table: Table, template: int) -> Table:
    """A template's columns go by their lowest headings alone."""
    headings = headings_of(table.plane, table.head, lowest_only=True)
    return Table(table.choice.but(template=template), table.plane, headings, table.head, table.rows)
