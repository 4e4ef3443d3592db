"""Asks what a cell with no mark means, where the marks in its column speak for a design."""

from collections.abc import Iterator

from kr_validator.schedule.extract.items import Item
from kr_validator.schedule.extract.lines import Line
from kr_validator.schedule.extract.notebook import Cell, Notebook

_FAVOURABLE = {
    "guy.separate_bands": True,
    "guy.in_line_with_wires": True,
    "site.in_right_of_way": True,
    "site.luminous_cover": True,
    "site.exposed_to_traffic": False,
    "site.viaduct": False,
}
_NO_IF_ABSENT = ("site.luminous_cover",)
"""The package reads these so anyway, and there is nothing to ask."""


def add_unmarked(guy: Item, notebook: Notebook) -> None:
    """Left absent, such a value would be filled by a general answer that the designer held back from this guy."""
    for line in guy.lines:
        table = line.table
        for at in _favourably_marked(line):
            column = table.columns[at]
            if column.means not in guy.values:
                cell = Cell(column.opposite, table.grid, *table.plane.address(line.row, at))
                is_plain = column.means in _NO_IF_ABSENT
                if is_plain or notebook.reading(table, "unmarked", column.heading, cell) == "means_no":
                    guy.values[column.means] = cell


def _favourably_marked(line: Line) -> Iterator[int]:
    for at in line.table.columns_of_marks:
        column = line.table.columns[at]
        if _FAVOURABLE.get(column.means) == (not column.opposite) and (not line.side or column.side in (0, line.side)):
            yield at
