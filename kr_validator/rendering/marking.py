"""What the auditor would write on the designer's sheets: a verdict and an opinion by each row, and marks on cells."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kr_validator.design.subjects import AtGuess, AtGuy, AtPole, Subject
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.files.areas import Address, column_letters
from kr_validator.language.fields import field_at, field_name
from kr_validator.rendering.faults import Spot, cells_at_fault, rows_of, spot_of
from kr_validator.rendering.places import place_name
from kr_validator.rendering.sections import Section, is_of_remarks
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, PASS, Verdict, worst

_ABSENT_NAMED = 3


@dataclass
class RowNote:
    verdict: Verdict = NOT_APPLICABLE
    lines: dict[Subject, list[str]] = field(default_factory=dict)
    """By the guy or the pole that they are about."""

    def opinion(self, view: View) -> str:
        """Where a row has several guys, each is named."""
        is_shared = len({at.ids[0] for at in self.lines}) > 1 or sum(isinstance(at, AtGuy) for at in self.lines) > 1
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
    for section in all_sections if view.audit.submission.sheets else ():
        marking.add(section)
    return marking.sheets


class _Marking:
    def __init__(self, view: View) -> None:
        self._view = view
        self.sheets: dict[str, SheetMarks] = defaultdict(SheetMarks)

    def add(self, section: Section) -> None:
        view, at = self._view, section.subject
        held = [j for j in section.shown if j.verdict not in (PASS, NOT_APPLICABLE)]
        if not isinstance(at, AtPole):
            for spot in (spot for j in held if isinstance(j.subject, AtGuess) for spot in cells_at_fault(view, j)):
                self._mark(spot, MISSING)
            return
        rows = rows_of(view, at)
        for row in rows:
            self._note(row, at, section.verdict)
        for j in held if rows else ():
            if j.verdict is not MISSING and not self._repeats(j, held):
                self._note(rows_of(view, j.subject)[0], at, section.verdict, self._opinion(j, rows[0]))
        for line in (*self._remedy(at, held), *self._absent(held, rows), *self._from_above(section)) if rows else ():
            self._note(rows[0], at, section.verdict, line)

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

    def _remedy(self, at: Subject, held: list[Judgement]) -> Iterator[str]:
        if any(j.verdict is FAIL for j in held) and (remedy := self._view.guy_remedy(at)):
            yield f"→ {remedy}"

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
        at = section.subject
        for j in () if type(at) is AtPole and at.pole.guys else section.held_by:
            if not isinstance(j.subject, AtPole):
                said = self._view.decision(j) or self._view.say(
                    f"report.marked.{'remark' if is_of_remarks(j) else 'guess'}"
                )
                yield f"[{self._view.check_of(j)}] {said}"


def _cell_name(spot: Spot, beside: str) -> str:
    cell = f"{column_letters(spot.column or 0)}{spot.row + 1}"
    return cell if spot.sheet == beside else f"{spot.sheet}!{cell}"
