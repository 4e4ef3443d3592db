"""Some guesses come to light only while guys are put together, and some choices turn out not to be needed."""

from collections.abc import Sequence

from kr_validator.schedule.extract.extraction import Extraction
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.guess.confirmed import key_of
from kr_validator.schedule.layout import CaseChoice, Choice, ConstantChoice, Layout, RowChoice, SheetChoice, TableChoice


class Cases:
    """Answers the extractor with the cautious reading, and keeps each answer as a guess."""

    def __init__(self) -> None:
        self._asked: dict[int, dict[object, CaseChoice | RowChoice]] = {}

    def answer(self, table: Table, wanted: CaseChoice | RowChoice, readings: Sequence[str]) -> str:
        key, doubt = ("reading", wanted.case) if isinstance(wanted, CaseChoice) else ("role", "one_or_two")
        guess = wanted.but(**{key: readings[0]}).doubted(doubt, *(f"{key}={other}" for other in readings[1:]))
        own = self._asked.setdefault(id(table.choice), {})
        return str(getattr(own.setdefault(wanted.subject if key == "reading" else wanted.at, guess), key))

    def added_to(self, layout: Layout, extraction: Extraction) -> Layout:
        used = extraction.notebook.poles_of

        def needed(constants: Sequence[ConstantChoice]) -> tuple[ConstantChoice, ...]:
            return tuple(one for one in constants if one.basis != "guess" or one.subject in used)

        def completed(table: TableChoice) -> TableChoice:
            asked = self._asked.get(id(table), {}).values()
            cases = (
                *(one for one in table.cases if one.subject in used),
                *(one for one in asked if one.kind == "case"),
            )
            rows = (*table.rows, *(one for one in asked if one.kind == "row"))
            return table.but(
                cases=tuple(sorted((one.but(at=extraction.notebook.cases[one.subject]) for one in cases), key=key_of)),
                rows=rows,
                constants=needed(table.constants),
            )

        return layout.model_copy(
            update={"tables": tuple(map(completed, layout.tables)), "constants": needed(layout.constants)}
        )


def unfitted_in(given: Layout, layout: Layout, sources: Sequence[TableChoice | None]) -> list[Choice]:
    """Gives the confirmed choices that the layout has no place for. One that has lapsed has its place, as a guess."""
    unfitted: list[Choice] = [one for one in given.sheets if not _has_sheet(layout, one)]
    unfitted += _absent((*given.rows, *given.constants), (*layout.rows, *layout.constants))
    for table in given.tables:
        own = [one for one, source in zip(layout.tables, sources, strict=True) if source is table]
        if not own:
            unfitted.append(table)
        unfitted += _absent(table.within(), [choice for one in own for choice in one.within()])
    return [one for one in unfitted if one.basis == "confirmed"]


def _absent(given: Sequence[Choice], present: Sequence[Choice]) -> list[Choice]:
    keys = set(map(key_of, present))
    return [one for one in given if key_of(one) not in keys]


def _has_sheet(layout: Layout, given: SheetChoice) -> bool:
    return any(given.sheet == one.sheet or given.first_words == one.first_words != "" for one in layout.sheets)
