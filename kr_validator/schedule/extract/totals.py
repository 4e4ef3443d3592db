"""Holds a row of totals against the forces above it, since what it has beyond them may be a load that was not read."""

from kr_validator.schedule.cells import DASHES
from kr_validator.schedule.extract.cell_grammar import AGREEMENT, FORCES
from kr_validator.schedule.extract.notebook import Cell, Notebook
from kr_validator.schedule.extract.tables import Table


def quote_greater_totals(table: Table, notebook: Notebook) -> None:
    if any(one.role == "total" for one in table.roles.values()):
        for at in table.having(*FORCES):
            _in_a_column(table, at, notebook)


def _in_a_column(table: Table, at: int, notebook: Notebook) -> None:
    """A total may run from the top, or from any total before it. A column with words in it is not added up."""
    plane, sums = table.plane, [0.0]
    for row in table.rows:
        value = plane.row(row).get(at)
        role = table.role_of(row)
        if role == "total":
            if type(value) is float and _is_beyond(value, sums):
                text = f"{plane.row_text(row)} ({table.columns[at].heading})"
                notebook.quote("sum", text, Cell(None, table.grid, *plane.address(row, at)))
            sums.append(sums[-1])
        elif type(value) is float:
            sums[-1] += value
        elif value is not None and role != "title" and plane.text(row, at) not in DASHES:
            return


def _is_beyond(total: float, sums: list[float]) -> bool:
    """`sums` has what the column adds up to at each earlier total, and at this one."""
    parts = [sums[-1] - before for before in (0, *sums[:-1])]
    return total > min(filter(None, parts), default=0) and all(abs(total - part) > part * AGREEMENT for part in parts)
