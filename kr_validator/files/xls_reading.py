"""An .xls workbook as grids. xlrd gives the typed cells and their looks, and we read the records that it leaves."""

import io
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, compress, pairwise
from typing import Any

import xlrd

from kr_validator.files.areas import Area
from kr_validator.files.filling import Filling
from kr_validator.files.grid import Grid
from kr_validator.files.limits import Allowance
from kr_validator.files.looks import EPOCHS, Look, Run, composed, fifteen_digits, style_of
from kr_validator.files.number_formats import BUILT_IN, format_of
from kr_validator.files.xls_annotations import xls_annotations
from kr_validator.files.xls_conditions import conditional_changes
from kr_validator.files.xls_formulas import StoredValues, error_named
from kr_validator.files.xls_lists import ListSources
from kr_validator.files.xls_records import Rec, area_between, shared_out
from kr_validator.language.errors import Unreadable

_ALIGNMENTS = {1: "left", 2: "center", 3: "right", 6: "center", 7: "center"}
_WORKSHEET, _SOLID, _SUPERSCRIPT, _BOLD = 0, 1, 1, 700


def xls_grids(stream: bytes) -> list[Grid]:
    records = shared_out(stream)
    book, lists, allowance = _Book(records.for_xlrd), ListSources(records), Allowance()
    formulas = StoredValues(records)
    listed = enumerate(record.numbers("IxB") for record in records.of_kind(Rec.BOUND_SHEET))
    worksheets = [(number, start) for number, (start, kind) in listed if kind == _WORKSHEET]
    sheets: dict[int, Filling] = {}
    sources: dict[int, set[Area]] = defaultdict(set)
    for index, (number, start) in enumerate(worksheets):
        ours = records.sheets.pop(start)
        sheets[number] = sheet = book.sheet(index, formulas.of(ours), allowance)
        sheet.annotations += xls_annotations(ours)
        for change, areas in conditional_changes(ours, book.codes):
            (sheet.may_be_struck if change == "strikes" else sheet.may_show_a_unit).extend(areas)
        for other, area in lists.of(ours):
            sources[other].update([area] if other != number else [])
    return [sheet.grid(sorted(sources[number])) for number, sheet in sheets.items()]


class _Book:
    def __init__(self, stream: bytes) -> None:
        self._book = book = xlrd.open_workbook(
            file_contents=stream, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
        self.codes: dict[int, str] = BUILT_IN | {one.format_key: one.format_str for one in book.format_list}
        self._looks = dict(enumerate(map(self._look, book.xf_list)))
        self._epoch = EPOCHS[book.datemode]

    def _look(self, style: Any) -> Look:
        font, background = self._book.font_list[style.font_index], style.background
        colour = background.fill_pattern == _SOLID and self._book.colour_map.get(background.pattern_colour_index)
        fill = "#" + bytes(colour).hex().upper() if colour else ""
        align, wraps = _ALIGNMENTS.get(style.alignment.hor_align, ""), bool(style.alignment.text_wrapped)
        shown = format_of(self.codes.get(style.format_key, ""))
        return Look(shown, bool(font.struck_out), style_of(font.weight >= _BOLD, fill, align, wraps))

    def sheet(self, index: int, formulas: Iterator[tuple[int, int, int, object]], allowance: Allowance) -> Filling:
        source = self._book.sheet_by_index(index)
        sheet = Filling(composed(source.name), allowance, hidden=bool(source.visibility))
        sheet.count(source.nrows)
        for row, column, style, value in chain(self._typed_cells(source, sheet), formulas):
            self._put(sheet, row, column, value, self._looks.get(style, Look()))
        sheet.merges += (area_between(top, end - 1, left, stop - 1) for top, end, left, stop in source.merged_cells)
        sheet.hidden_rows |= {row for row, one in source.rowinfo_map.items() if one.hidden}
        sheet.columns += ((at, at, one.width / 256, bool(one.hidden)) for at, one in source.colinfo_map.items())
        sheet.default_width = (source.standardwidth or 0) / 256 or sheet.default_width
        self._book.unload_sheet(index)
        return sheet

    def _typed_cells(self, source: Any, sheet: Filling) -> Iterator[tuple[int, int, int, object]]:
        for row in filter(source.row_len, range(source.nrows)):
            kinds, values = source.row_types(row), source.row_values(row)
            sheet.count(len(kinds))  # xlrd keeps the gaps in a row too
            for column in compress(range(len(kinds)), kinds):
                value = values[column]
                if kinds[column] == xlrd.XL_CELL_TEXT:
                    fonts = source.rich_text_runlist_map.get((row, column))
                    value = self._runs(value, fonts) if fonts else composed(value)
                elif kinds[column] in (xlrd.XL_CELL_BOOLEAN, xlrd.XL_CELL_ERROR):
                    value = bool(value) if kinds[column] == xlrd.XL_CELL_BOOLEAN else error_named(value)
                yield row, column, source.cell_xf_index(row, column), value

    def _runs(self, text: str, fonts: list[tuple[int, int]]) -> tuple[Run, ...]:
        """Each font is given with the place where it starts, counted in UTF-16 units."""
        units, runs = text.encode("utf-16-le", "surrogatepass"), []
        for (start, number), (end, _) in pairwise([(0, -1), *sorted(fonts), (len(units), -1)]):
            piece = units[2 * start : 2 * end].decode("utf-16-le", "surrogatepass")
            font = self._book.font_list[number] if 0 <= number < len(self._book.font_list) else None
            runs.append(Run(piece, font and bool(font.struck_out), bool(font and font.escapement == _SUPERSCRIPT)))
        return tuple(runs)

    def _put(self, sheet: Filling, row: int, column: int, value: object, look: Look) -> None:
        if column > 255:
            raise ValueError(f"there is no column {column + 1}")
        if type(value) is float and not math.isfinite(value):
            value = Unreadable("files.cell_damaged", value=value)
        if isinstance(value, Unreadable):
            sheet.broken[row, column] = value
        else:
            sheet.put(
                row, column, look.number(fifteen_digits(value), self._epoch) if type(value) is float else value, look
            )
        if look.style:
            sheet.styles.setdefault(row, {})[column] = look.style
