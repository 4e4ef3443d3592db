"""A spreadsheet becomes a package in two steps: its layout is worked out, and the package is extracted by that."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from kr_validator.files.grid import Grid
from kr_validator.language.errors import Problem, Unreadable
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Account, Glossary
from kr_validator.schedule.accounting import account_of
from kr_validator.schedule.extract.extraction import Extraction, extract
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess.open_cases import Cases, unfitted_in
from kr_validator.schedule.guess.proposal import proposal_for
from kr_validator.schedule.layout import Choice, Layout
from kr_validator.schedule.open_guesses import guesses_of


@dataclass(frozen=True)
class Workbook:
    sheets: Sequence[Grid]
    layout: Layout
    extraction: Extraction
    refusals: Sequence[Problem] = ()
    unfitted: Sequence[Choice] = ()
    """These confirmed choices fit nothing in it."""

    @cached_property
    def document(self) -> dict[str, Any]:
        """Raises `Unreadable` if there is no schedule."""
        tables = [table for table in self.extraction.tables if table.choice.doubt != "no_schedule"]
        if not any(table.choice.role == "schedule" and table.having("pole.id") for table in tables):
            raise _why_there_is_none(self.sheets, self.extraction)
        if guesses := guesses_of(self.layout, self.extraction):
            self.extraction.assembly.add_guesses(guesses)
        return self.extraction.document

    @property
    def problems(self) -> list[Problem]:
        return [*self.refusals, *self.extraction.problems]

    @cached_property
    def account(self) -> Account:
        return account_of(self.sheets, self.layout, self.extraction)

    def locate(self, path: str) -> Message | None:
        return self.extraction.assembly.locate(path)


def read_workbook(sheets: Sequence[Grid], given: Layout | None = None, glossary: Glossary | None = None) -> Workbook:
    """Only the confirmed choices of `given` are taken."""
    _refuse_our_other_workbooks(sheets)
    given = given or Layout()
    proposal, cases = proposal_for(sheets, given, glossary or Glossary()), Cases()
    extraction = extract(sheets, proposal.layout, cases.answer)
    layout = cases.added_to(proposal.layout, extraction)
    return Workbook(sheets, layout, extraction, proposal.refusals, unfitted_in(given, layout, proposal.sources))


def read_as_stored(sheets: Sequence[Grid], layout: Layout) -> Workbook:
    """Takes every choice of a layout as it stands, and guesses nothing."""
    return Workbook(sheets, layout, extract(sheets, layout))


def _refuse_our_other_workbooks(sheets: Sequence[Grid]) -> None:
    names = {sheet.sheet for sheet in sheets}
    if {"Summary", "Findings"} <= names:
        raise Unreadable("package.is_a_report")
    if {"Questions", "Guys"} <= names:
        raise Unreadable("supplement.not_a_package")


def _why_there_is_none(sheets: Sequence[Grid], extraction: Extraction) -> Unreadable:
    firsts = (value for sheet in sheets for row in list(sheet.cells.values())[:5] for value in row.values())
    if any("??" in str(value) for value in firsts):
        return Unreadable("schedule.hangul_lost")
    if best := max(extraction.tables, key=_likeness_to_a_schedule, default=None):
        key = "no_guy_column" if best.having("pole.id") else "no_pole_column"
        return Unreadable(f"schedule.{key}", place=best.grid.place(best.choice.first_row - 1))
    return Unreadable(
        "schedule.only_hidden" if any(sheet.hidden and sheet.cells for sheet in sheets) else "schedule.no_header"
    )


def _likeness_to_a_schedule(table: Table) -> tuple[bool, int]:
    return table.choice.role != "types", len(table.headings) * len(table.rows)
