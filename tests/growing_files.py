"""Made-up schedules that each grow in one way, such as in their rows, their tables or the digits of one cell."""

import re
from collections.abc import Callable
from typing import NamedTuple

import xlwt
from hwpx import HwpxDocument

from kr_validator.files.areas import COLUMNS, ROWS, column_letters
from tests.office_files import MAIN, add_table, bare_xlsx, relations, unzipped, with_records, zipped

HEAD = ["전주번호", "전주규격", "용도", "지선종별", "지선재료", "취부높이(m)", "각도(°)", "인류장력(kN)", "비고"]
_SECTION = "Contents/section0.xml"


def guy(number):
    """Gives the row of a guy that fails clause 1(3), since it stands at 25° to its pole."""
    return [f"{1 + number // 20}-{1 + number % 20}", "H-300×300×10×15, 9m", "인류", "단지선", "강봉 Φ24", 6.5, 25, 9.8]


def table(count, first=0):
    return [HEAD, *map(guy, range(first, first + count))]


def body(rows, more=None):
    """Gives the XML of a sheet's rows, with further cells by row and column."""
    cells = {number: dict(enumerate(row)) for number, row in enumerate(rows)}
    for (row, column), value in (more or {}).items():
        cells.setdefault(row, {})[column] = value

    def cell(name, value):
        if isinstance(value, str):
            return f'<c r="{name}" t="inlineStr"><is><t>{value}</t></is></c>'
        return f'<c r="{name}"><v>{value}</v></c>'

    lines = (
        f'<row r="{row + 1}">{"".join(cell(f"{column_letters(at)}{row + 1}", x) for at, x in line.items())}</row>'
        for row, line in cells.items()
    )
    return f"<sheetData>{''.join(lines)}</sheetData>"


def xlsx_rows(count):
    return bare_xlsx(body(table(count)))


def xls_rows(count):
    sheet = (book := xlwt.Workbook()).add_sheet("S0")
    for number, row in enumerate(table(count)):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    return with_records(book)


def csv_rows(count):
    return "".join(";".join(map(str, row)) + "\r\n" for row in table(count)).encode("cp949")


def hwpx_rows(count):
    """We repeat a row that python-hwpx wrote, which is slow at long tables. Half of the rows go on in short ones."""
    add_table(document := HwpxDocument.new(), [["{}"] * len(HEAD)])
    parts = unzipped(document.to_bytes())
    before, start, row, end, after = re.split("(<hp:tbl .*?)(<hp:tr>.*</hp:tr>)(</hp:tbl>)", parts[_SECTION].decode())

    def typed(rows):
        lines = (row.replace('rowAddr="0"', f'rowAddr="{at}"').format(*x, "") for at, x in enumerate(rows))
        return start + "".join(lines) + end

    pages = [table(count // 2), *(table(min(count - at, 5), at) for at in range(count // 2, count, 5))]
    return zipped(parts | {_SECTION: before + "".join(map(typed, pages)) + after})


def rows_under_a_far_cell(count):
    return bare_xlsx(body(table(count), {(0, COLUMNS - 1): "x"}))


def sheets_with_a_last_row(count):
    return bare_xlsx(*(body(table(1, number), {(ROWS - 1, 0): "끝"}) for number in range(count)))


def tables_on_a_sheet(count):
    return bare_xlsx(body([row for number in range(count) for row in (*table(2, 2 * number), [])]))


def unlike_tables_on_a_sheet(count):
    others = (
        [[], [f"표 {number}"], ["품명", f"규격{number}", "단가"], ["볼트", "M16", 900]] for number in range(count)
    )
    return bare_xlsx(body(table(5) + [row for rows in others for row in rows]))


def filled_columns(count):
    """Excel heads the empty columns so when whole rows are made into a table."""
    more = range(count)
    return bare_xlsx(body([HEAD + [f"열{at + 1}" for at in more], *([*guy(at), "", *more] for at in range(3))]))


def digits_in_a_cell(column):
    return lambda count: bare_xlsx(body(table(3), {(2, column): "7" * count}))


def conditional_formats(count):
    """Each rule covers the remarks of all the rows from its own down, as after years of copying rows."""
    rule = '<conditionalFormatting sqref="I{}:I{}"><cfRule dxfId="0"/></conditionalFormatting>'
    rules = "".join(rule.format(row + 2, count + 1) for row in range(count))
    return bare_xlsx(body(table(count)) + rules, styles="<dxfs><dxf><font><strike/></font></dxf></dxfs>")


def merged_cells(count):
    merges = "".join(f'<mergeCell ref="B{row}:B{row + 1}"/>' for row in range(2, count + 1, 2))
    return bare_xlsx(body(table(count)) + f"<mergeCells>{merges}</mergeCells>")


def comments(count):
    listed = "".join(f'<comment ref="E{at + 2}"><text><t>확인 {at}</t></text></comment>' for at in range(count))
    parts = {
        "xl/_rels/s0.xml.rels": relations({"c.xml": "comments"}),
        "xl/c.xml": f"<comments {MAIN}><commentList>{listed}</commentList></comments>",
    }
    return bare_xlsx(body(table(count)), parts=parts)


class Growth(NamedTuple):
    file: Callable[[int], bytes]
    size: int
    """The largest that the benchmark tries."""


GROWTHS = {
    "Rows of an .xlsx": Growth(xlsx_rows, 10_000),
    "Rows of an .xls": Growth(xls_rows, 10_000),
    "Rows of an .hwpx": Growth(hwpx_rows, 10_000),
    "Rows of a CSV file": Growth(csv_rows, 10_000),
    "Rows under a cell at XFD1": Growth(rows_under_a_far_cell, 5_000),
    "Rows, each with a conditional format": Growth(conditional_formats, 5_000),
    "Rows, merged in pairs": Growth(merged_cells, 5_000),
    "Rows, each with a comment": Growth(comments, 5_000),
    "Sheets with a cell in the last row": Growth(sheets_with_a_last_row, 1_000),
    "Schedules on one sheet": Growth(tables_on_a_sheet, 2_000),
    "Other tables on one sheet": Growth(unlike_tables_on_a_sheet, 2_000),
    "Further filled columns, up to XFD": Growth(filled_columns, COLUMNS - len(HEAD)),
    "Digits in a pole's section": Growth(digits_in_a_cell(1), 32_000),
    "Digits in a material": Growth(digits_in_a_cell(4), 32_000),
    "Digits in an angle": Growth(digits_in_a_cell(6), 32_000),
    "Digits in a remark": Growth(digits_in_a_cell(8), 32_000),
}
