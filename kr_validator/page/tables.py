"""Where a layout's tables, columns and rows lie on the sheets, whichever way each table runs."""

from collections.abc import Iterable, Iterator, Sequence

from kr_validator.files.areas import Address, Area
from kr_validator.files.grid import Grid
from kr_validator.schedule.extract.planes import as_it_stands
from kr_validator.schedule.extract.tables import Table, table_on
from kr_validator.schedule.layout import Layout


def tables_on(sheets: Sequence[Grid], layout: Layout) -> list[Table]:
    """Needs no package, so a workbook that is refused still shows how it was read."""
    read = {one.sheet for one in layout.sheets if one.role == "read"}
    planes = {grid.sheet: as_it_stands(grid) for grid in sheets if grid.sheet in read}
    return [table_on(planes[one.sheet], one) for one in layout.tables if one.sheet in planes]


def around(cells: Iterable[Address]) -> Area:
    rows, columns = zip(*cells, strict=True)
    return Area(min(rows), min(columns), max(rows), max(columns))


def cells_of(table: Table, rows: Iterable[int], column: int) -> Iterator[Address]:
    """Gives the sheet's cells that make up these rows of one of the table's columns."""
    origins = table.plane.origins
    for row in rows:
        if origins is None:
            yield row, column
        elif column in origins.get(row, ()):
            yield origins[row][column]


def last_column_under(table: Table, column: int) -> int:
    """On a sheet that is ruled like graph paper, one column of a table is merged over several of the sheet's."""
    row, holder = table.head[-1], table.plane.holder
    last = column
    while last + 1 not in table.headings and holder(row, last + 1) == holder(row, column):
        last += 1
    return last


def row_area(table: Table, row: int, side: int = 0) -> Area:
    """Of tables side by side, it takes only the columns of the given `side`."""
    if table.plane.origins is not None:
        return around(table.plane.origins[row].values())
    own = [at for at, column in table.columns.items() if column.side == side] if side else ()
    return Area(row, min(own), row, max(own)) if own else Area(row, 0, row, table.grid.width - 1)
