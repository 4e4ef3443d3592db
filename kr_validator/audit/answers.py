"""What people have written in a findings workbook: the designer's answers and the auditor's decisions."""

import datetime
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from kr_validator.audit.decisions import Ruling
from kr_validator.audit.row_order import refuse_misplaced
from kr_validator.design.words import folded, spellings
from kr_validator.files.grid import Grid, shown_text
from kr_validator.files.received import AnyFile, received
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Message
from kr_validator.rulebook import Rulebook, load_rulebook

# Columns are found by their headings, so they may be moved, and rows may be sorted.
_HEADINGS = {
    "finding": "report.id",
    "pole": "terms.pole",
    "guy": "terms.guy",
    "clause": "terms.clause",
    "check": "terms.check",
    "verdict": "terms.verdict",
    "said": "terms.finding",
    "answer": "report.answer",
    "by": "report.answer_by",
    "date": "report.answer_date",
    "checked": "report.answer_checked",
    "decision": "terms.decision",
    "reason": "report.reason",
    "state": "report.state",
}
_HEADER_WITHIN_ROWS = 20


class Answer(NamedTuple):
    """A row."""

    finding: str
    answer: str = ""
    by: str = ""
    date: str = ""
    checked: str = ""
    pole: str = ""
    guy: str = ""
    clause: str = ""
    verdict: str = ""
    said: str = ""
    decision: str = ""
    reason: str = ""
    state: str = ""
    decision_cell: Message | None = None
    reason_cell: Message | None = None
    check: str = ""
    place: Message | None = None

    @property
    def shown(self) -> tuple[str, str, str]:
        return self.pole, self.guy, self.check

    @property
    def is_answered(self) -> bool:
        return any((self.answer, self.by, self.date, self.checked))

    @property
    def was_a_pass(self) -> bool:
        return any(folded(self.verdict) in spellings("terms", f"verdict.{name}") for name in ("pass", "not_applicable"))

    @property
    def ruling(self) -> Ruling | None:
        rulings: tuple[Ruling, ...] = ("accepted", "rejected")
        return next((one for one in rulings if folded(self.decision) in spellings("report", f"ruling.{one}")), None)


def read_answers(file: AnyFile, *, decisions: bool = False, rulebook: Rulebook | None = None) -> list[Answer]:
    """With `decisions`, the workbook must have the columns for them, which the first release's lacks."""
    needed = ("finding", "answer", *(("decision", "reason", "state") if decisions else ()))
    file = received(file)
    try:
        for sheet in [one for one in file.sheets if one.sheet == "Findings"] or file.sheets:
            for top, cells in islice(sheet.cells.items(), _HEADER_WITHIN_ROWS):
                texts = {folded(cell): at for at, cell in reversed(list(cells.items())) if isinstance(cell, str)}
                columns = {
                    name: texts[text]
                    for name, key in _HEADINGS.items()
                    for text in spellings(*key.split(".", 1))
                    if text in texts
                }
                if all(name in columns for name in needed):
                    rows = list(_rows(file.name, sheet, top, columns))
                    refuse_misplaced(rows, rulebook or load_rulebook())
                    return rows
        raise Unreadable("audit.not_findings")
    except Unreadable as error:
        raise error.in_file(str(file)) from error


def _rows(file: str, sheet: Grid, top: int, columns: dict[str, int]) -> Iterator[Answer]:
    def text(row: int, name: str) -> str:
        cell = sheet.holder(row, columns[name])
        if cell in sheet.broken and name in ("decision", "reason"):
            where = [file, sheet.place(*cell)]
            raise InputError(Message("files.problem", where=where, cause=sheet.broken[cell].cause))
        value = sheet.value(*cell)
        return value.date().isoformat() if isinstance(value, datetime.datetime) else shown_text(value).strip()

    filled = {*sheet.cells, *(row for row, _ in sheet.broken)}
    for row in sorted(row for row in filled if row > top):
        texts = {name: text(row, name) for name in columns}
        if any(texts.values()):
            cells = {
                f"{name}_cell": sheet.place(row, columns[name]) for name in ("decision", "reason") if name in columns
            }
            yield Answer(**texts, **cells, place=sheet.place(row))  # type: ignore[arg-type]
