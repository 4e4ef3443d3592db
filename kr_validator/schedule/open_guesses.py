"""A layout's open guesses go into the package, where each becomes a finding of the rule `reading`."""

import hashlib
from collections.abc import Iterator, Sequence
from typing import Any

from kr_validator.language.wording import LANGUAGES, say
from kr_validator.schedule.describing import question_of
from kr_validator.schedule.extract.cell_grammar import FORCES
from kr_validator.schedule.extract.extraction import Extraction
from kr_validator.schedule.extract.notebook import Cell
from kr_validator.schedule.extract.planes import named_cell
from kr_validator.schedule.layout import CaseChoice, Choice, ColumnChoice, ConstantChoice, Layout, RowChoice, TextChoice
from kr_validator.schedule.meanings import holds

_OF_A_CASE = {
    "v_count": ("leg.count",),
    "v_once": ("leg.height_m", "leg.angle_deg"),
    "no_guy": ("pole.role",),
    "no_pole": (),
    "one_anchor": ("anchor.size", "anchor.type"),
}


def guesses_of(layout: Layout, extraction: Extraction) -> list[tuple[dict[str, Any], Cell | None]]:
    """Gives each question with the cell that it is first about. Those that a converted file carries come last."""
    grids = extraction.sheets
    means = {column.heading: column.means for table in layout.tables for column in table.columns}
    found: list[tuple[dict[str, Any], Cell | None]] = []
    for key, choices in layout.questions().items():
        question, named = question_of(choices), named_cell(choices[0].at)
        fields = dict.fromkeys(name for one in choices for name in _fields(one, means) if holds(name))
        guess: dict[str, Any] = {"id": key, "ko": question.text("ko"), "en": question.text("en"), "cell": choices[0].at}
        cell = Cell(None, grids[named[0]], *named[1]) if named and named[0] in grids else None
        found.append((guess | {"fields": list(fields), "poles": _poles(choices, extraction)}, cell))
    return [*found, *_carried(extraction)]


def _fields(choice: Choice, means: dict[str, str]) -> Iterator[str]:
    if isinstance(choice, ColumnChoice) and choice.doubt not in ("other_things", "result"):
        yield from (choice.means, *(one.removeprefix("means=") for one in choice.alternatives))
        if choice.doubt == "count":
            yield "leg.count"
    elif isinstance(choice, TextChoice | ConstantChoice):
        yield from (*choice.gives, *(one.partition("=")[0] for one in choice.alternatives))
        if isinstance(choice, TextChoice):
            yield means.get(choice.column, "")
    elif isinstance(choice, CaseChoice):
        yield from _OF_A_CASE.get(choice.case, FORCES)
    elif isinstance(choice, RowChoice) and choice.doubt == "one_or_two":
        yield from FORCES


def _poles(choices: Sequence[Choice], extraction: Extraction) -> list[str]:
    return list(dict.fromkeys(pole for one in choices for pole in extraction.notebook.poles_of.get(one.subject, ())))


def _carried(extraction: Extraction) -> Iterator[tuple[dict[str, Any], Cell]]:
    for (about, text), (poles, cell) in extraction.notebook.remarks.items():
        if about == "guess":
            question = text
            for lang in LANGUAGES:
                question = question.removeprefix(say("layout.carried", lang).strip()).strip()
            key = hashlib.sha256(question.encode(errors="replace")).hexdigest()[:8]
            yield (
                {"id": key, **dict.fromkeys(LANGUAGES, question or text), "cell": cell.name, "poles": list(poles)},
                cell,
            )
