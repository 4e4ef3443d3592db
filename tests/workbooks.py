"""Making and editing workbooks as a person would."""

import io
import shutil
import subprocess

import openpyxl
import pytest

from kr_validator.audit.submission import layout_of
from kr_validator.schedule.corrections import with_answered
from kr_validator.schedule.layout_file import layout_bytes

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
ANSWERS = {
    **{"project.electrified": "예", "pole.pressure_pa": 1200, "pole.unguyed_capacity_nm": 60000},
    **{"pole.wind_moment_nm": 40000, "guy.separate_bands": "예", "guy.in_line_with_wires": "예"},
    **{"site.in_right_of_way": "예", "site.exposed_to_traffic": "아니오", "site.ground": "견고", "site.soil_class": 1},
    **{
        "site.viaduct": "아니오",
        "anchor.k": 1,
        "anchor.f": 1,
        "anchor.s0": 1,
        "crossing.over": "없음",
        "leg.bolt": "없음",
    },
}


def as_workbook(sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def answer(file, answers=ANSWERS):
    """Fills in a supplement's questions, and gives the number of cells that it took."""
    book = openpyxl.load_workbook(file)
    rows = [row for row in book["Questions"].iter_rows(min_row=4) if row[6].value.partition("|")[0] in answers]
    for row in rows:
        row[2].value = answers[row[6].value.partition("|")[0]]
    book.save(file)
    return len(rows)


def write_in(file, sheet, chosen, cells, head=1):
    """In each row that `chosen` takes, given as its values by heading. Gives the number of rows."""
    book = openpyxl.load_workbook(file)
    headings = [cell.value for cell in book[sheet][head]]
    rows = [dict(zip(headings, row, strict=True)) for row in book[sheet].iter_rows(min_row=head + 1)]
    rows = [row for row in rows if chosen({name: cell.value for name, cell in row.items()})]
    for row in rows:
        for name, value in cells.items():
            row[name].value = value
    book.save(file)
    return len(rows)


def rows_of(file, sheet="Findings"):
    head, *rows = openpyxl.load_workbook(file)[sheet].values
    return [dict(zip(head, row, strict=True)) for row in rows]


def libreoffice(file, kind):
    """Opens the file and saves it again."""
    folder = file.parent / "libreoffice"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, file]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    return folder / f"{file.stem}.{kind}"


def all_confirmed(file, folder):
    """Writes the layout of a person who confirms every proposal unread."""
    (written := folder / "layout.json").write_bytes(layout_bytes(confirmed_unread(file), ".json", "en"))
    return written


def confirmed_unread(file, layout=None):
    for _ in range(4):
        layout = layout_of(file, None, layout)
        for key in layout.questions():
            layout = with_answered(layout, key)
    return layout
