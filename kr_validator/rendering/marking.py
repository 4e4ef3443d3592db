"""What the auditor would write on the designer's sheets: a verdict and an opinion by each row, and marks on cells."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kr_validator.design.subjects import AtGuess, AtPole, Subject
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.files.areas import Address, column_letters
from kr_validator.language.fields import field_at, field_name
from kr_validator.rendering.faults import Spot, cells_at_fault, rows_of, spot_of
from kr_validator.rendering.places import place_name
from kr_validator.rendering.sections import Case, Section, cases_of, is_of_remarks
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, REVIEW, Verdict, worst

_ABSENT_NAMED = 3


@dataclass
class RowNote:
    verdict: Verdict = NOT_APPLICABLE
    lines: dict[Subject, list[str]] = field(default_factory=dict)
    """By the guy or the pole that they are about."""

    def opinion(self, view: View) -> str:
        """Where a row has several guys, each is named."""
        is_shared = len(self.lines) > 1
        said = (
            f"{place_name(at, view.lang)}: {line}" if is_shared else line
            for at, lines in self.lines.items()
            for line in lines
        )
        return "\n".join(dict.fromkeys(said))


@dataclass
class SheetMarks:
    rows: dict[int, RowNote] = field(default_factory=lambda: defaultdict(RowNote))
    cells: dict[Address, Verdict] = field(default_factory=dict)


def marks_of(view: View, all_sections: Iterable[Section]) -> dict[str, SheetMarks]:
    """Gives the marks by the name of their sheet."""
    marking = _Marking(view)
    for case in cases_of(all_sections) if view.audit.submission.sheets else ():
        marking.add(case)
    return marking.sheets


class _Marking:
    def __init__(self, view: View) -> None:
        self._view = view
        self.sheets: dict[str, SheetMarks] = defaultdict(SheetMarks)

    def add(self, case: Case) -> None:
        """What fails is said first, with its remedy, and then what is still open."""
        view, at, verdict = self._view, case.subject, case.section.verdict
        held = view.worst_first([j for j in case.shown if j.verdict not in (PASS, NOT_APPLICABLE)])
        for spot in (spot for j in held if isinstance(j.subject, AtGuess) for spot in cells_at_fault(view, j)):
            self._mark(spot, MISSING)
        if not (rows := rows_of(view, at)):
            return
        for row in rows:
            self._note(row, at, verdict)
        for kind in (FAIL, REVIEW):
            for j in (j for j in held if j.verdict is kind and not self._repeats(j, held)):
                own = next((row for row in rows_of(view, j.subject) if row in rows), rows[0])
                self._note(own, at, verdict, self._opinion(j, own))
            if kind is FAIL:
                self._note(rows[0], at, verdict, self._remedy(held))
        for line in (*self._absent(held, rows), *self._from_above(case.section)):
            self._note(rows[0], at, verdict, line)

    def _note(self, row: Spot, at: Subject, verdict: Verdict, line: str = "") -> None:
        note = self.sheets[row.sheet].rows[row.row]
        note.verdict = worst((note.verdict, verdict))
        note.lines.setdefault(at, []).extend(filter(None, [line]))

    def _mark(self, spot: Spot, verdict: Verdict) -> None:
        if spot.column is not None and verdict is not PASS:
            cells, cell = self.sheets[spot.sheet].cells, (spot.row, spot.column)
            cells[cell] = worst((verdict, cells.get(cell, verdict)))

    def _repeats(self, j: Judgement, held: list[Judgement]) -> bool:
        """Tells whether a finding only passes on the verdict of another that is written beside it."""
        basis = {one.rule for one in j.grounds.basis if one.verdict is j.verdict is FAIL}
        return j.outcome.unit is None and any(other.rule in basis for other in held)

    def _opinion(self, j: Judgement, row: Spot) -> str:
        """Marks the cells at fault, and names them, so that colour is not the only sign."""
        view, effect = self._view, self._view.audit.effect(j)
        if effect is PASS:
            return f"[{view.check_of(j)}] {view.decision(j)}"
        spots = cells_at_fault(view, j)
        for spot in spots:
            self._mark(spot, effect)
        cells = ", ".join(_cell_name(spot, row.sheet) for spot in spots)
        said = (f"[{view.check_of(j)}]", view.once(view.message, j), cells and f"({cells})", view.decision(j))
        return " ".join(filter(None, said))

    def _remedy(self, held: list[Judgement]) -> str:
        failing = dict.fromkeys(j.subject.whole for j in held if j.verdict is FAIL)
        remedies = dict.fromkeys(filter(None, map(self._view.guy_remedy, failing)))
        return "\n".join(f"→ {remedy}" for remedy in remedies)

    def _absent(self, held: list[Judgement], rows: list[Spot]) -> Iterator[str]:
        """Marks each cell of these rows that should have had a value. A long list is left to the summary."""
        view, names = self._view, {}
        for path in dict.fromkeys(path for j in held if j.verdict is MISSING for path in absent_paths(j)):
            spot = spot_of(view, path)
            is_here = spot and spot.column is not None and spot._replace(column=None) in rows
            names[field_name(field_at(path), view.lang)] = spot if is_here else None
        for name, spot in names.items():
            if spot:
                self._mark(spot, MISSING)
                yield view.say("report.marked.absent", names=f"{name} ({_cell_name(spot, spot.sheet)})")
        others = [name for name, spot in names.items() if not spot]
        if len(others) > _ABSENT_NAMED:
            yield view.say("report.marked.many_absent", count=len(others))
        elif others:
            yield view.say("report.marked.absent", names=others)

    def _from_above(self, section: Section) -> Iterator[str]:
        """A remark or a guess is a finding on the project, and yet it holds up the poles that it names."""
        for j in section.held_by:
            if not isinstance(j.subject, AtPole):
                said = self._view.decision(j) or self._view.say(
                    f"report.marked.{'remark' if is_of_remarks(j) else 'guess'}"
                )
                yield f"[{self._view.check_of(j)}] {said}"


def _cell_name(spot: Spot, beside: str) -> str:
    cell = f"{column_letters(spot.column or 0)}{spot.row + 1}"
    return cell if spot.sheet == beside else f"{spot.sheet}!{cell}"
