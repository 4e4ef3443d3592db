"""The ranges from which an .xlsx workbook's drop-down lists take their choices."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from xml.etree.ElementTree import Element

from kr_validator.files.areas import Area, area_named
from kr_validator.files.xml_parts import child, children, descendants

_TERM = re.compile(r""""[^"]*"|(?:'((?:[^']|'')*)'|([\w.]+))(?:!([\w$:]+))?""")
_LONGEST_FORMULA = 8192


def defined_names(workbook: Element) -> dict[str, str]:
    names = children(child(workbook, "definedNames"), "definedName")
    return {one.get("name", "").lower(): one.text or "" for one in names}


def list_formulas(sheet: Element) -> set[str]:
    lists = (one for one in descendants(sheet, "dataValidation") if one.get("type") == "list")
    return {"".join(formula.itertext()) for one in lists for formula in children(one, "formula1")}


def ranges_in(formula: str, names: Mapping[str, str]) -> Iterator[tuple[str, Area]]:
    """Gives each range that a formula names with its sheet, itself or through a defined name."""
    for in_quotes, bare, cells in dict.fromkeys(_TERM.findall(formula[:_LONGEST_FORMULA])):
        if cells:
            with suppress(ValueError):
                yield (in_quotes.replace("''", "'") or bare), area_named(cells)
        elif bare.lower() in names:
            yield from ranges_in(names[bare.lower()], {})
