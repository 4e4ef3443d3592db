"""Finds the cell that a ditto mark stands for, and asks where it may be another than the one above."""

from collections.abc import Iterator

from kr_validator.files.grid import Address
from kr_validator.schedule.cells import DASHES, is_ditto
from kr_validator.schedule.extract.notebook import Cell, Notebook
from kr_validator.schedule.extract.planes import words_in
from kr_validator.schedule.extract.tables import Table
from kr_validator.schedule.layout import ASIDE


class Dittos:
    """Follows one table from the top down."""

    def __init__(self, table: Table, notebook: Notebook) -> None:
        self._table, self._plane, self._notebook = table, table.plane, notebook
        self.above: dict[int, Address] = {}
        """Each column has the cell that gave its last value."""
        self._struck: dict[int, tuple[int, str]] = {}
        """Each column has the row and the text of its last struck cell in a row that was not read."""
        self._hidden = table.grid.appearance.hidden_rows if table.plane.origins is None else frozenset()
        self._seen: dict[int, Address] | None = None
        """This is `above` as it was before the hidden rows that have just been read."""
        self._was_hidden = False

    def reach(self, row: int) -> None:
        """Takes note of the row that is about to be read."""
        is_hidden = row in self._hidden
        if not self._was_hidden:
            self._seen = dict(self.above) if is_hidden else None
        self._was_hidden = is_hidden

    def pass_over(self, row: int) -> None:
        """Notes what is struck through in a row that is not read, since a ditto mark below may stand for it."""
        for at in self._plane.marked.get(row, ()):
            text = self._table.grid.struck.get(self._plane.address(row, at))
            if text and not is_ditto(text):
                self._struck[at] = row, text

    def struck_text(self, at: int, ditto: Cell) -> str:
        """Gives the struck text that a ditto mark repeats, if that differs from the last one that was read."""
        row, text = self._struck.get(at, (-1, ""))
        above = self.above.get(at)
        if not text or (above and (above[0] > row or self._plane.text(*above) == words_in(text))):
            return ""
        if not self._is_used(at):
            return ""
        reading = self._notebook.reading(self._table, "ditto_struck", self._plane.struck_text(row), ditto)
        return text if reading == "struck" else ""

    def holder(self, row: int, at: int, ditto: Cell) -> Address | None:
        """Gives the cell that a ditto mark repeats. Where two cells that differ may be meant, both are quoted."""
        above = self.above.get(at)
        if not self._is_used(at):
            return above
        case, other = self._other(row, at)
        if not other:
            return above
        texts = [self._plane.text(*one) for one in (above, other) if one]
        if len(texts) == 2 and texts[0] == texts[1]:
            return above
        heading, mark = self._table.columns[at].heading, self._plane.text(row, at)
        if above:
            self._notebook.quote("word", f"{heading}: {mark} ({' / '.join(texts)})", ditto)
        return above if self._notebook.reading(self._table, case, mark, ditto) == "above" else other

    def _other(self, row: int, at: int) -> tuple[str, Address | None]:
        """Gives the value before a change, or a like one over it on the sheet, or the last that is not hidden."""
        own, like_ones = self._table.columns[at], list(self._like_ones_before(row, at))
        for beside in like_ones:
            column = self._table.columns[beside]
            if column.former and not own.former and (column.leg, column.load) == (own.leg, own.load):
                return "ditto_former", self.above.get(beside)
        for beside in like_ones:
            if self._plane.address(row, beside)[1] == self._plane.address(row, at)[1]:
                return "ditto_turned", self.above.get(beside)
        return "ditto_hidden", self._seen.get(at) if self._seen and row not in self._hidden else None

    def _like_ones_before(self, row: int, at: int) -> Iterator[int]:
        """Gives the row's earlier filled columns of the same meaning and unit, the nearest first."""
        own = self._table.columns[at]
        for beside in reversed(self._table.having(own.means)):
            column = self._table.columns[beside]
            if beside < at and (column.unit, column.use) == (own.unit, own.use):
                text = self._plane.text(row, beside)
                if text and text not in DASHES:
                    yield beside

    def _is_used(self, at: int) -> bool:
        column = self._table.columns[at]
        return column.means != ASIDE or bool(column.use)
