"""An .xlsx workbook as grids."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from xml.etree.ElementTree import Element

from kr_validator.files.areas import Area, area_named
from kr_validator.files.filling import Filling
from kr_validator.files.grid import Grid
from kr_validator.files.limits import Allowance
from kr_validator.files.looks import EPOCHS, Run
from kr_validator.files.page_headers import page_headers
from kr_validator.files.xlsx_annotations import annotations_of
from kr_validator.files.xlsx_cells import RowReader, SharedParts
from kr_validator.files.xlsx_lists import defined_names, list_formulas, ranges_in
from kr_validator.files.xlsx_looks import Styles, text_of_item, unescaped
from kr_validator.files.xml_parts import Container, child, children, descendants, finished, is_on


def xlsx_grids(container: Container, main: str) -> list[Grid]:
    root, relations = container.tree(main), container.relations(main)
    parts = {kind: part for kind, part in relations.values() if container.has(part)}
    styles = Styles(*(container.tree(parts[kind]) if kind in parts else None for kind in ("styles", "theme")))
    shared = SharedParts(
        styles.looks,
        list(_strings(container, parts["sharedStrings"])) if "sharedStrings" in parts else [],
        EPOCHS[is_on(child(root, "workbookPr"), "date1904")],
        is_on(child(root, "calcPr"), "fullCalcOnLoad"),
    )
    allowance, names = Allowance(), defined_names(root)
    sheets: list[Filling] = []
    sources: dict[str, set[Area]] = defaultdict(set)
    for name, hidden, part in _worksheets(root, relations):
        sheets.append(sheet := Filling(name, allowance, hidden=hidden))
        rest = _read_rows(container, part, RowReader(shared, sheet))
        _read_ranges(rest, styles, sheet)
        _read_widths(rest, sheet)
        sheet.annotations += annotations_of(container, part)
        sheet.annotations += page_headers(unescaped(one.text or "") for one in children(child(rest, "headerFooter")))
        for other, area in (found for formula in list_formulas(rest) for found in ranges_in(formula, names)):
            sources[other.lower()].update([area] if other.lower() != name.lower() else [])
    return [sheet.grid(sorted(sources[sheet.name.lower()])) for sheet in sheets]


def _strings(container: Container, part: str) -> Iterator[str | tuple[Run, ...]]:
    for root, is_whole in container.growing(part):
        yield from map(text_of_item, children(finished(root, is_whole), "si"))


def _worksheets(workbook: Element, relations: dict[str, tuple[str, str]]) -> Iterator[tuple[str, bool, str]]:
    """Gives the name of each, whether it is hidden, and its part. An old macro module is listed with no part."""
    for sheet in children(child(workbook, "sheets"), "sheet"):
        name, hidden = unescaped(sheet.attrib["name"]), sheet.get("state", "visible") != "visible"
        relation = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")
        if relation not in relations and not hidden:
            raise ValueError(f"the sheet {name[:31]} is missing")
        kind, part = relations.get(relation, ("", ""))
        if kind == "worksheet":
            yield name, hidden, part


def _read_rows(container: Container, part: str, reader: RowReader) -> Element:
    """Gives back the rest of the sheet's XML."""
    tables: list[Element] = []
    for root, is_whole in container.growing(part):
        if is_whole or not tables:  # a wrapped table waits for the end, when its branch can be chosen
            tables = list(children(root, "sheetData")) if is_whole else root.findall("{*}sheetData")
        for table in tables:
            for row in children(finished(table, is_whole), "row"):
                reader.read(row)
    return root


def _read_ranges(rest: Element, styles: Styles, sheet: Filling) -> None:
    sheet.merges += (area_named(one.attrib["ref"]) for one in descendants(rest, "mergeCell"))
    for formatting in descendants(rest, "conditionalFormatting"):
        if changes := set(styles.changes_by(formatting)) - {""}:
            ranges = formatting.get("sqref") or " ".join(one.text or "" for one in children(formatting, "sqref"))
            (sheet.may_be_struck if "strikes" in changes else sheet.may_show_a_unit).extend(
                map(area_named, ranges.split())
            )


def _read_widths(rest: Element, sheet: Filling) -> None:
    """A width that cannot be made out is left away, since no value rests on it."""
    for one in children(rest, "sheetFormatPr"):
        with suppress(ValueError):
            sheet.default_width = _width(one.get("defaultColWidth", "")) or sheet.default_width
    for one in descendants(rest, "col"):
        with suppress(ValueError, KeyError):
            width = _width(one.attrib["width"]) if "width" in one.attrib else None
            sheet.columns.append((int(one.attrib["min"]) - 1, int(one.attrib["max"]) - 1, width, is_on(one, "hidden")))


def _width(written: str) -> float | None:
    return width if 0 <= (width := float(written)) < 256 else None
