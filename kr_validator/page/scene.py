"""One desk in one language: what the page's panels share, each worked out once."""

import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from kr_validator.audit.bounds import Bound
from kr_validator.audit.record import Audit
from kr_validator.audit.remedies import GuyRemedy, Remedies
from kr_validator.audit.submission import layout_of
from kr_validator.audit.what_if import Calm, WhatIf
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.judgement import Judgement
from kr_validator.files.grid import Grid
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Language
from kr_validator.page.desk import Desk, Judge
from kr_validator.page.sheets import listing
from kr_validator.page.spots import SheetArea, Spots
from kr_validator.page.tables import tables_on
from kr_validator.rendering.faults import cells_at_fault
from kr_validator.rendering.filing import view_of
from kr_validator.rendering.places import place_name
from kr_validator.rendering.sections import Section, is_of_remarks, sections
from kr_validator.rendering.view import View
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.layout import Layout
from kr_validator.schedule.supplement.questions import Questions
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, REVIEW

_SEARCHED_AT_ONCE = 24
"""With more poles than this to search, the list is shown first and its bounds and remedies follow."""
_MARKED_AT_ONCE = 60
_SLICE_S = 0.1


class _NoBounds(WhatIf):
    def bounds(self, judgement: Judgement) -> tuple[Bound, ...]:
        return ()

    def calm(self, judgement: Judgement) -> Calm | None:
        return None


class _NoRemedies(Remedies):
    def for_guy(self, judgement: Judgement) -> GuyRemedy:
        return GuyRemedy(None, [])


class Scene:
    def __init__(self, desk: Desk, lang: Language, judge: Judge, before: "Scene | None" = None) -> None:
        self.desk, self.lang, self._judge = desk, lang, judge
        self.is_workbook = desk.is_workbook
        same = before and before.desk.audit and desk.audit and before.desk.audit.judgements is desk.audit.judgements
        self.round: int = 0 if before is None else before.round + (not same)
        """It counts the judgings, so that a decision can be held to the one that was on the screen."""
        self._searched: int = before._searched if before and same else 0
        self._at_fault: dict[Judgement, list[SheetArea]] = before._at_fault if before and same else {}

    @cached_property
    def view(self) -> View:
        return view_of(self.desk.dossier, self.desk.judged, self.lang)

    @cached_property
    def questions(self) -> Questions:
        return self._judge.questions(self.desk)

    @cached_property
    def spots(self) -> Spots:
        sheets: Sequence[Grid] = ()
        if not self.is_workbook:
            return Spots([self._listing[0] if self.desk.audit else Grid({})])
        with suppress(Unreadable):  # the list says why
            sheets = self.desk.dossier.latest.sheets
        return Spots(sheets or [Grid({})])

    @cached_property
    def layout(self) -> Layout:
        """A workbook that is refused still has one."""
        desk = self.desk
        if desk.audit or not self.is_workbook:
            return (desk.audit and desk.audit.submission.layout) or Layout()
        with suppress(InputError):
            return layout_of(desk.dossier.latest, desk.held_supplement, desk.held_layout)
        return Layout()

    @cached_property
    def tables(self) -> list[Table]:
        return tables_on(self.spots.sheets, self.layout)

    @cached_property
    def has_a_schedule(self) -> bool:
        return any(table.choice.role == "schedule" and table.having("pole.id") for table in self.tables)

    @cached_property
    def _listing(self) -> tuple[Grid, dict[str, int]]:
        return listing(self.desk.judged.package, self.lang)

    @cached_property
    def sections(self) -> dict[str, Section]:
        """Has each guy, and each pole without one that is held up, in the package's order and by its anchor."""
        return {one.anchor: one for one in sections(self.view, self._telling()) if _has_a_panel(one)}

    def _telling(self) -> Iterator[Judgement]:
        """Most poles of a line have no guy and nothing to say."""
        held = {getattr(j.subject, "pole_index", -1) for j in self.unpassed}
        for j in self.desk.judged.judgements:
            at = j.subject
            if not isinstance(at, AtPole) or at.pole.guys or at.pole_index in held:
                yield j

    @cached_property
    def unpassed(self) -> list[Judgement]:
        passing = (PASS, NOT_APPLICABLE)
        return [j for j in self.desk.judged.judgements if j.outcome.verdict not in passing]

    def spot_of(self, path: str) -> SheetArea | None:
        """Gives the cell of a value, or the row of a pole or a guy."""
        if self.is_workbook:
            return self.spots.in_message(self.desk.judged.submission.design.locate(path))
        grid, rows = self._listing
        row = rows.get("/".join(path.split("/")[:5])) or rows.get("/".join(path.split("/")[:3]))
        return self.spots.of_cell(grid.sheet, row) if row else None

    def fault_spots(self, judgement: Judgement) -> list[SheetArea]:
        """Gives the cells that are at fault, as the findings workbook marks them, or else the pole's number."""
        if judgement not in self._at_fault:
            spots = (self.spots.of_cell(*cell) for cell in cells_at_fault(self.view, judgement))
            self._at_fault[judgement] = [*filter(None, spots)] or self._number_of(judgement.subject)
        return self._at_fault[judgement]

    def _number_of(self, at: Subject) -> list[SheetArea]:
        if not isinstance(at, AtPole):
            return []
        return [*filter(None, [self.spot_of(f"/poles/{at.pole_index}/id" if self.is_workbook else at.path)])]

    def cells_of(self, judgement: Judgement) -> list[SheetArea]:
        """Gives the cells that a finding on the whole project is about."""
        if not is_of_remarks(judgement):
            return self.fault_spots(judgement)
        return [*filter(None, (self.spots.named(one.cell or "") for one in judgement.subject.project.remarks))]

    @property
    def marked_failures(self) -> list[Judgement]:
        """Finding a failure's cells takes its working, so all but the first ones wait for the search."""
        failures = [j for j in self.unpassed if j.outcome.verdict is FAIL]
        return failures if self.searched == 1 else failures[:_MARKED_AT_ONCE]

    def place(self, at: Subject, label: str = "", findings: Sequence[Judgement] = ()) -> dict[str, Any]:
        """A pole's own findings are shown with its first guy."""
        whole = at.whole
        if type(whole) is AtPole and whole.pole.guys:
            whole = AtGuy(whole.package, whole.pole, whole.pole_index, whole.pole.guys[0], 0)
        return {
            "subject": whole.address("at_") if isinstance(whole, AtPole) else "",
            "label": label or place_name(at, self.lang),
            "findings": [j.id for j in findings],
            "spot": None if isinstance(whole, AtPole) else next((x for j in findings for x in self.cells_of(j)), None),
            "isToDecide": any(j.verdict is REVIEW for j in findings),
        }

    @cached_property
    def _to_search(self) -> list[Judgement]:
        return [j for j in self.unpassed if isinstance(j.subject, AtPole) and j.original is j]

    @cached_property
    def _is_short(self) -> bool:
        return len({j.subject.ids[0] for j in self._to_search}) <= _SEARCHED_AT_ONCE

    @property
    def searched(self) -> float:
        """Tells what part of the search for bounds and remedies is done."""
        return 1 if self._is_short else self._searched / len(self._to_search)

    def search(self) -> None:
        """Searches for a moment only, so that whatever a person asks for meanwhile has its turn."""
        judged, until = self.desk.judged, time.monotonic() + _SLICE_S
        while self.searched < 1 and time.monotonic() < until:
            judged.what_if.look_ahead(judgement := self._to_search[self._searched])
            judged.remedies.find([judgement])
            if judgement.verdict is FAIL:
                self.fault_spots(judgement)
            self._searched += 1

    @property
    def listed(self) -> View:
        """This is the view for lists. Until the search is done it has every finding, but no bound or remedy."""
        return self.view if self.searched == 1 else self._sketch

    @cached_property
    def _sketch(self) -> View:
        judged = self.desk.judged
        sketch: Audit = judged.with_decisions(judged.decisions)
        sketch.standings = judged.standings
        sketch.remedies = _NoRemedies(judged.submission.design, judged.rulebook, ())
        sketch.what_if = _NoBounds(sketch.remedies.trials)
        return replace(self.view, audit=sketch, _made={})


def is_minor(section: Section) -> bool:
    """Most poles of a line have no guy and wait only for their role, so they must not crowd out the guys."""
    return section.verdict is MISSING and not isinstance(section.subject, AtGuy)


def _has_a_panel(section: Section) -> bool:
    at = section.subject
    return isinstance(at, AtGuy) or (isinstance(at, AtPole) and not at.pole.guys)
