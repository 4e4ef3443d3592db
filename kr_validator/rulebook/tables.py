"""The code's tables, as the calculators need them."""

import math
import re
from typing import Any, NamedTuple, get_args

from kr_validator.design.package import SIZED_MATERIAL, BlockSize
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.trace.slate import Table


class _Layout(NamedTuple):
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    optional: tuple[str, ...] = ()


LAYOUTS = {
    "materials": _Layout((), ("breaking_n",), ("cautious_n",)),
    "soils": _Layout(("1", "2", "3", "4"), ("angle_deg", "weight_n_per_m3")),
    "blocks": _Layout(get_args(BlockSize), ("length_m", "width_m", "weight_n")),
    "anchor_rods": _Layout(("3", "4", "5", "6"), ("allowable_n", "length_m")),
}


def table_from(name: str, file: str, document: Any) -> Table:
    layout = LAYOUTS[name]
    shaped = isinstance(document, dict) and document.keys() == {"reference", "rows"}
    if not shaped or not isinstance(document["rows"], dict):
        raise InputError(Message("rulebook.not_a_table", file=file))
    rows: dict[str, Any] = dict.fromkeys(layout.rows) | {str(row): cells for row, cells in document["rows"].items()}
    for row, cells in rows.items():
        if row not in layout.rows and not (name == "materials" and re.fullmatch(SIZED_MATERIAL, row)):
            raise InputError(Message("rulebook.unknown_row", file=file, row=row))
        complete = isinstance(cells, dict) and set(cells) - set(layout.optional) == set(layout.columns)
        if not complete or not all(type(cell) in (int, float) and 0 <= cell < math.inf for cell in cells.values()):
            raise InputError(Message("rulebook.bad_row", file=file, row=row, columns=layout.columns))
    return Table(
        str(document["reference"]), {row: {c: float(v) for c, v in cells.items()} for row, cells in rows.items()}
    )
