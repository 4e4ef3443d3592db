"""Where a row and its type, or the wires that it names and their tensions, may not add up to the whole guy."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from kr_validator.language.wording import Message
from kr_validator.schedule.items import Item, LegItems, text_of

_CATENARY = {"contact", "messenger"}
Remark = tuple[str, str, Message]


def doubtful_overrides(item: Item, legs: Sequence[LegItems], of_type: Mapping[str, Any]) -> Iterator[Remark]:
    """A row's tensions replace all of its type's, and its material keeps the type's count."""
    name, place = str(item.value("guy.type")), item.line.table.grid.place(item.line.row)
    for leg, inherited in zip(legs, of_type.get("legs", ()), strict=False):
        own = {load.fields["name"].value for load in leg.loads if "name" in load.fields}
        if own and (lost := [x.get("name") for x in inherited.get("loads") or () if x.get("name") not in own]):
            yield "replaced", " ".join([name, *filter(None, lost)]), place
        count = inherited.get("count") or 1
        if "material" in leg.fields and "count" not in leg.fields and count > 1:
            yield "quantity", f"{text_of(leg.fields['material'])} × {count} ({name})", place


def wires_with_no_tension(item: Item, legs: Sequence[LegItems]) -> Iterator[Remark]:
    """Where each tension stands under its wire's name."""
    columns = [load.column for leg in legs for load in leg.loads]
    loaded = {wire for column in columns for wire in column.wires}
    loaded |= _CATENARY if "catenary" in loaded else {"catenary"} if loaded & _CATENARY else set()
    named = next((entry.cell for entry in item.line.entries if entry.field == "wire"), None)
    if named and columns and all(column.wires for column in columns) and not loaded >= set(item.wires):
        yield "no_tension", text_of(named), named.place
