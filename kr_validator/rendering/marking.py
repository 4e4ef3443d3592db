"""What the auditor would write on the designer's sheets: a verdict and an opinion by each row, and marks on cells."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import count

from kr_validator.design.subjects import AtGuess, AtPole, Subject
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.files.areas import Address, column_letters
from kr_validator.language.fields import field_at, field_name
from kr_validator.rendering.faults import Spot, cells_at_fault, rows_not_judged, rows_of, spot_of
from kr_validator.rendering.places import place_name
from kr_validator.rendering.sections import Case, Section, cases_of, is_of_remarks
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, REVIEW, Verdict, worst

_ABSENT_NAMED, _MOST_ON_A_ROW = 3, 4


@dataclass
class RowNote:
    verdicts: dict[Subject | None, Verdict] = field(default_factory=dict)
    """By the guy or the pole. A guy that is not judged stands under `None`."""
    lines: dict[Subject | None, list[str]] = field(default_factory=dict)
    is_moved: bool = False
    """It stands beside another row than its guy's."""

    @property
    def verdict(self) -> Verdict:
        return worst(self.verdicts.values())

    def opinion(self, view: View) -> str:
        """Where the row does not show which guy is meant, each is named."""
        is_named = self.is_moved or len(self.verdicts.keys() - {None}) > 1
        said = []
        for at, verdict in self.verdicts.items():
            lines = "\n".join(dict.fromkeys(self.lines[at]))
            name = place_name(at, view.lang) if at and is_named else ""
            said.append(f"{name}: {lines or view.verdict_name(verdict)}" if name else lines)
        return "\n".join(filter(None, said))


@dataclass
class SheetMarks:
    rows: dict[int, RowNote] = field(default_factory=lambda: defaultdict(RowNote))
    cells: dict[Address, Verdict] = field(default_factory=dict)


def marks_of(view: View, all_sections: Iterable[Section]) -> dict[str, SheetMarks]:
    """Gives the marks by the name of their sheet."""
    marking = _Marking(view)
    for case in cases_of(all_sections) if view.audit.submission.sheets else ():
        marking.add(case)
    for row in rows_not_judged(view):
        marking.add_not_judged(row)
    for sheet in marking.sheets.values():
        _spread(sheet.rows)
    return marking.sheets


def _spread(notes: dict[int, RowNote]) -> None:
    """Guys that run across a sheet all start on one row, whose cell could not show them. Each is given a row."""
    for first, note in sorted(notes.items()):
        if len(note.verdicts) > _MOST_ON_A_ROW:
            del notes[first]
            free = (row for row in count(first) if row not in notes)
            for at, verdict in note.verdicts.items():
                notes[next(free)] = RowNote({at: verdict}, {at: note.lines[at]}, is_moved=True)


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
                own = self._row_of(j, rows)
                self._note(own, at, verdict, self._opinion(j, own))
            if kind is FAIL:
                self._note(rows[0], at, verdict, self._remedy(held))
        is_explained = any(view.audit.effect(j) is not PASS for j in held)
        for line in (*self._absent(held, rows[0].sheet), *self._from_above(case.section, has_its_own=is_explained)):
            self._note(rows[0], at, verdict, line)

    def add_not_judged(self, row: Spot) -> None:
        self._note(row, None, NOT_APPLICABLE, self._view.say("report.marked.dropped"))

    def _row_of(self, j: Judgement, rows: list[Spot]) -> Spot:
        """A finding on one leg goes beside that leg's row, if it has one."""
        spot = spot_of(self._view, j.subject.path)
        return own if spot and (own := spot._replace(column=None)) in rows else rows[0]

    def _note(self, row: Spot, at: Subject | None, verdict: Verdict, line: str = "") -> None:
        note = self.sheets[row.sheet].rows[row.row]
        note.verdicts[at] = verdict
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

    def _absent(self, held: list[Judgement], sheet: str) -> Iterator[str]:
        """Marks each cell that should have had a value. A long list is left to the summary."""
        view, names = self._view, dict[str, dict[str, None]]()
        for path in dict.fromkeys(path for j in held if j.verdict is MISSING for path in absent_paths(j)):
            spot = spot_of(view, path)
            cells = names.setdefault(field_name(field_at(path), view.lang), {})
            if spot and spot.column is not None:
                self._mark(spot, MISSING)
                cells[_cell_name(spot, sheet)] = None
        if marked := [f"{name} ({', '.join(cells)})" for name, cells in names.items() if cells]:
            yield view.say("report.marked.absent", names=marked)
        others = [name for name, cells in names.items() if not cells]
        if len(others) > _ABSENT_NAMED:
            yield view.say("report.marked.many_absent", count=len(others))
        elif others:
            yield view.say("report.marked.absent", names=others)

    def _from_above(self, section: Section, *, has_its_own: bool) -> Iterator[str]:
        """A remark or a guess is a finding on the project, and yet it holds up the poles that it names.

        A guess about the whole sheet is said only beside the rows that nothing else explains.
        """
        view = self._view
        for j in section.held_by:
            is_general = isinstance(j.subject, AtGuess) and not j.subject.guess.poles
            if not isinstance(j.subject, AtPole) and not (is_general and has_its_own):
                said = view.decision(j) or view.say(f"report.marked.{'remark' if is_of_remarks(j) else 'guess'}")
                yield f"[{view.check_of(j)}] {said}"


def _cell_name(spot: Spot, beside: str) -> str:
    cell = f"{column_letters(spot.column or 0)}{spot.row + 1}"
    return cell if spot.sheet == beside else f"{spot.sheet}!{cell}"
