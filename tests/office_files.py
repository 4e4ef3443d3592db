"""Files in each format that we read, made by other programs or put together from their parts."""

import io
import struct
import subprocess
import zipfile
from xml.sax.saxutils import quoteattr

import pytest
import xlsxwriter
from hwpx import HwpxDocument
from xlwt.CompoundDoc import XlsDoc

from kr_validator.files.grid import shown_text
from kr_validator.files.opening import sheets_of
from kr_validator.language.errors import Unreadable

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def sheets(data, name="a"):
    return sheets_of(data, name)


def refusal(data, name="a", lang="en"):
    with pytest.raises(Unreadable) as raised:
        sheets_of(data, name)
    return raised.value.cause.text(lang)


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", method) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def unzipped(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def edited(data, part, old, new):
    parts = unzipped(data)
    assert old.encode() in parts[part]
    return zipped(parts | {part: parts[part].replace(old.encode(), new.encode())})


def relations(targets):
    """Gives a part's list of relations, from each target to its kind."""
    listed = (
        f'<Relationship Id="{name}" Type="{RELATIONS}/{kind}" Target="{name}"/>' for name, kind in targets.items()
    )
    return f"<Relationships>{''.join(listed)}</Relationships>"


def bare_xlsx(*bodies, styles="", more_sheets="", parts=None):
    """Gives a workbook whose sheets S0, S1 and so on hold this XML."""
    files = {f"s{at}.xml": body for at, body in enumerate(bodies)}
    listed = "".join(f'<sheet name="S{at}" r:id={quoteattr(name)}/>' for at, name in enumerate(files))
    workbook = f'<workbook {MAIN} xmlns:r="{RELATIONS}"><sheets>{listed}{more_sheets}</sheets></workbook>'
    return zipped(
        {
            "xl/workbook.xml": workbook,
            "xl/_rels/workbook.xml.rels": relations(dict.fromkeys(files, "worksheet") | {"styles.xml": "styles"}),
            "xl/styles.xml": f"<styleSheet {MAIN}>{styles}</styleSheet>",
            **{f"xl/{name}": f"<worksheet {MAIN}>{body}</worksheet>" for name, body in files.items()},
            **(parts or {}),
        }
    )


def sheet_data(cells):
    """Gives the XML of cells by their A1 names, each in a row element of its own. A text that starts with < is XML."""

    def cell(name, value):
        if isinstance(value, str):
            return value if value.startswith("<") else f'<c r="{name}" t="inlineStr"><is><t>{value}</t></is></c>'
        return f'<c r="{name}"><v>{value}</v></c>'

    rows = (f'<row r="{"".join(filter(str.isdigit, name))}">{cell(name, x)}</row>' for name, x in cells.items())
    return f"<sheetData>{''.join(rows)}</sheetData>"


def dressed_xlsx():
    """Gives a workbook with one of everything that is read beside plain values."""
    book = xlsxwriter.Workbook(stream := io.BytesIO(), {"in_memory": True})
    sheet, lists, old = (book.add_worksheet(name) for name in ("조서", "it's 목록", "구버전"))
    style = book.add_format
    struck, raised = style({"font_strikeout": True}), style({"font_script": 1})
    sheet.merge_range("A1:C1", "지선 조서", style({"bold": True, "align": "center", "bg_color": "#FFFF00"}))
    sheet.write_row("A2", ["12-1", 45.5, True])
    sheet.write("A3", 2400, style({"num_format": '#,##0"kgf"', "align": "right", "text_wrap": True}))
    sheet.write("B3", 11760, struck)
    sheet.write_rich_string("C3", "😀", struck, "Φ24", "Φ30")
    sheet.write_rich_string("D3", "90mm", raised, "2", " 45", raised, "1)")
    sheet.write("A4", 45444, style({"num_format": "yyyy-mm-dd"}))
    sheet.write_formula("B4", "=B2*2", None, 91)
    sheet.write_formula("C4", "=1/0", None, "#DIV/0!")
    sheet.write_row("A5", [1, 2, 3])
    sheet.conditional_format("A5:A9", {"type": "cell", "criteria": ">", "value": 0, "format": struck})
    sheet.conditional_format("B5", {"type": "cell", "criteria": ">", "value": 0, "format": style({"bold": True})})
    sheet.write_comment("B2", "지면과 이루는 각")
    sheet.insert_textbox("B7", "※ 장력은 kgf\n둘째 줄")
    sheet.set_header('&L&"Arial,Bold"&12단위: kN && m&RPage &P of &N')
    sheet.set_footer("&C- &P -&R가나설계")
    sheet.set_column("A:A", 20)
    sheet.set_column("C:C", 9, None, {"hidden": True})
    sheet.set_row(3, None, None, {"hidden": True})
    lists.write_column("A1", ["형상", "단지선", "V지선"])
    lists.write_column("C2", ["예", "아니오"])
    book.define_name("answers", "='it''s 목록'!$C$2:$C$3")
    sheet.data_validation("E2:E9", {"validate": "list", "source": "='it''s 목록'!$A$2:$A$3"})
    sheet.data_validation("F2:F9", {"validate": "list", "source": "=answers"})
    sheet.data_validation("G2:G9", {"validate": "list", "source": "=조서!$A$2:$A$3"})
    old.write("A1", "구")
    old.write_formula("B1", '=A1&"😀"', None, "구😀")
    old.hide()
    book.close()
    return stream.getvalue()


def dressed_hwpx():
    """Gives a document with a table over two pages, and one of each thing that can be set into a paragraph."""
    document = HwpxDocument.new()
    document.page.set_header(text="단위 kgf")
    document.page.set_footer(text="- 쪽 -")
    table = add_table(document, [["전주번호", "각도"], ["1-1", "45"]])
    table.set_caption("<표 3> 지선")
    document.notes.add_footnote("지면 기준", table.cell(0, 1).paragraphs[0])
    document.notes.add_memo("확인 바람", anchor=table.cell(1, 1).paragraphs[0])
    add_table(document, [["1-2", "30"], ["1-3", ""]]).merge_cells(0, 1, 1, 1)
    document.shapes.add_rectangle().set_draw_text("글상자")
    return document.to_bytes()


def typed_xlsx(grids, values):
    """Gives a workbook with the sheets and merges of these grids, and with values by sheet, row and column."""
    book = xlsxwriter.Workbook(stream := io.BytesIO(), {"in_memory": True, "strings_to_formulas": False})
    for grid in grids:
        sheet = book.add_worksheet(grid.sheet)
        for area in grid.merges:
            sheet.merge_range(*area, "")
    for (name, row, column), value in values.items():
        book.get_worksheet_by_name(name).write(row, column, value.meant() if hasattr(value, "meant") else value)
    book.close()
    return stream.getvalue()


def saved_by_libreoffice(files, kind, folder):
    """Saves them all in one run, since starting it takes longer than the work."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return {file.stem: folder / f"{file.stem}.{kind}" for file in files}


def compound(stream, name="Workbook"):
    """Gives a compound file that has one stream."""
    XlsDoc().save(file := io.BytesIO(), stream)
    old, new = (text.encode("utf-16-le") + b"\0\0" for text in ("Workbook", name))
    entry = old.ljust(64, b"\0") + struct.pack("<H", len(old))
    return file.getvalue().replace(entry, new.ljust(64, b"\0") + struct.pack("<H", len(new)))


def record(kind, data=b""):
    return struct.pack("<HH", kind, len(data)) + data


def with_records(book, *records):
    """Gives an xlwt workbook as a file, with further records at the end of its last sheet."""
    stream = book.get_biff_data()
    return compound(stream[:-4] + b"".join(records) + stream[-4:])


def add_table(document, rows, holder=None):
    table = (holder or document).add_table(len(rows), len(rows[0]))
    for row, texts in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.set_text(text)
    return table


def as_hwpx(grids):
    """Types each visible sheet into a document, as a table under the sheet's name."""
    document = HwpxDocument.new()
    for grid in (grid for grid in grids if not grid.hidden):
        document.add_paragraph(grid.sheet)
        width = max([grid.width, *(area.right + 1 for area in grid.merges)])
        height = max([grid.height, *(area.bottom + 1 for area in grid.merges)])
        table = add_table(
            document, [[_typed(grid.cells.get(row, {}).get(at, "")) for at in range(width)] for row in range(height)]
        )
        for area in grid.merges:
            table.merge_cells(*area)
        for note in grid.annotations:
            document.add_paragraph(note.text)
    return document.to_bytes()


def _typed(value):
    return shown_text(value.meant() if hasattr(value, "meant") else value)
