"""Where things stand in the designer's workbook, as the page addresses them: a sheet's number and an area."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TypedDict

from kr_validator.files.areas import Area, area_named
from kr_validator.files.grid import Grid
from kr_validator.language.wording import Message


class SheetArea(TypedDict):
    sheet: int
    area: Area


class Spots:
    def __init__(self, sheets: Sequence[Grid]) -> None:
        self.sheets = sheets
        self._numbers = {sheet.sheet: number for number, sheet in enumerate(sheets)}

    def of_cell(self, sheet: str, row: int, column: int | None = None) -> SheetArea | None:
        """With no column it is the whole row."""
        if (number := self._numbers.get(sheet)) is None:
            return None
        grid = self.sheets[number]
        if column is None:
            return {"sheet": number, "area": Area(row, 0, row, max(grid.width - 1, 0))}
        holder = grid.holder(row, column)
        return {"sheet": number, "area": Area(*holder, *holder)}

    def named(self, reference: str) -> SheetArea | None:
        """Reads `Sheet!B7`, or a bare `B7` in a file that has one sheet."""
        sheet, _, cell = reference.rpartition("!")
        with suppress(ValueError, IndexError):
            top, left, _, right = area_named(cell)
            return self.of_cell(sheet or self.sheets[0].sheet, top, left if left == right else None)
        return None

    def in_message(self, message: Message | None) -> SheetArea | None:
        """Finds the first cell or row of this workbook that a message names."""
        for one in _within(message) if self.sheets else ():
            sheet, values = str(one.values.get("sheet", self.sheets[0].sheet)), one.values
            if one.key in ("files.at_cell", "files.at_csv_cell"):
                return self.named(f"{sheet}!{values['cell']}")
            if one.key == "files.at_row":
                return self.named(f"{sheet}!{values['row']}")
            if one.key == "files.at_line" and values["line"] in self.sheets[0].lines:
                return self.of_cell(sheet, self.sheets[0].lines.index(values["line"]))
        return None


def _within(value: object) -> Iterator[Message]:
    """A cell of the supplement is in another workbook, so it is passed over."""
    if isinstance(value, list | tuple):
        for item in value:
            yield from _within(item)
    elif isinstance(value, Message) and value.key != "supplement.at":
        yield value
        yield from _within(list(value.values.values()))
