"""A schedule's header, and what must not hide around it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import is_unit
from kr_validator.design.values import plain_value
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import Message
from kr_validator.schedule.columns import Heading, names_a_column, read_heading

# A unit that is not the package's own, and not part of a name such as 2.4톤계.
_UNIT_NOTE = re.compile(
    r"(단\s*위|\bunits?)\s*:|(?<![a-z0-9가-힣.])(?<!\d )(kgf?|kn|tf|tonf?|톤|cm|mm)(?![a-z0-9])", re.IGNORECASE
)


HEADER_WITHIN_ROWS = 50


def find_header(grid: Grid) -> tuple[int, int] | None:
    """How many columns the best row near the top names, and which row it is. A title may stand above it."""
    scores = []
    for row, cells in enumerate(grid.rows[:HEADER_WITHIN_ROWS]):
        texts = (grid.value(row, column) for column in range(min(len(cells), 1000)))
        scores.append((len({names_a_column(text) for text in texts if isinstance(text, str)} - {None}), -row))
    score, row = max(scores, default=(0, 0))
    return (score, -row) if score >= 3 else None


class Header:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self.row = (find_header(grid) or (0, 0))[1]
        units = self._units_below()
        self.last_row = self.row + bool(units)
        self.headings: dict[int, Heading | None] = {}
        """`None` for a column that is not read."""
        self.faults: list[tuple[Message, Message]] = []
        """Each with its place and its cause."""
        self.positions: dict[str, int] = {}
        for at in range(len(grid.rows[self.row])):
            if text := str(grid.value(self.row, at)).strip():
                self.headings[at] = (
                    None if text.startswith("#") else self._read(at, f"{text} {units.get(at, '')}".strip())
                )
        if "pole.id" not in self.positions:
            self.faults.append((grid.place(self.row), Message("schedule.no_pole_column")))
        self.faults += self._left_unread()

    def _units_below(self) -> dict[int, str]:
        """A row of nothing but units belongs to the header."""
        below = self._grid.rows[self.row + 1 : self.row + 2]
        texts = {at: str(cell).strip() for cells in below for at, cell in enumerate(cells)}
        units = {at: text for at, text in texts.items() if text not in ("", "-")}
        return units if all(map(is_unit, units.values())) else {}

    def _read(self, at: int, text: str) -> Heading | None:
        try:
            heading = read_heading(text)
            if (first := self.positions.setdefault(heading.column, at)) != at:
                raise Unreadable("schedule.repeated_column", name=quoted(text), other=self._grid.place(self.row, first))
        except Unreadable as error:
            self.faults.append((self._grid.place(self.row, at), error.cause))
            return None
        return heading

    def _left_unread(self) -> Iterator[tuple[Message, Message]]:
        """A title is skipped, and so are other sheets. A unit or a guy there would be lost in silence."""
        grid = self._grid
        for row, cells in enumerate(grid.rows[: self.row]):
            if self._values_in(cells) >= 2:
                yield grid.place(row), Message("schedule.above_header", header=grid.place(self.row))
                continue
            for at, text in enumerate(cells):
                is_heading = grid.holder(self.row, at) == (row, at)
                if isinstance(text, str) and not is_heading and _UNIT_NOTE.search(unicodedata.normalize("NFKC", text)):
                    yield grid.place(row, at), Message("schedule.unit_note", value=quoted(text))
        for other in grid.beside:
            rows = (row for row, cells in enumerate(other.rows[:200]) if self._values_in(cells) >= 4)
            if (found := next(rows, None)) is not None:
                yield other.place(found), Message("schedule.no_header_here")

    def _values_in(self, cells: Sequence[object]) -> int:
        """How many cells would be understood in their columns, if at least one of them is a choice or a material."""
        understood = []
        for column, at in self.positions.items():
            if (
                column in FIELDS
                and FIELDS[column].holds not in ("text", "parts")
                and at < len(cells)
                and cells[at] != ""
            ):
                try:
                    plain_value(column, cells[at])
                except Unreadable:
                    continue
                understood.append(FIELDS[column].holds)
        return len(understood) if {"choice", "material"} & set(understood) else 0
