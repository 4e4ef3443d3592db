"""Our xlsx reader against the libraries that could stand in its place."""

import io
import json
from pathlib import Path

import openpyxl
from python_calamine import CalamineWorkbook

from benchmarks.packages import made_up_package
from benchmarks.timing import COMMAND, best_times, command, show
from kr_validator.files.opening import sheets_of


def run(folder: Path) -> None:
    (folder / "a.json").write_text(json.dumps(made_up_package(10_000)))
    command(*COMMAND, "convert", folder / "a.json", "-o", folder / "a.xlsx")
    data = (folder / "a.xlsx").read_bytes()

    def with_openpyxl() -> object:
        sheet = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, rich_text=True).worksheets[0]
        return [
            [(cell.value, cell.number_format, cell.font) for cell in row if cell.value] for row in sheet.iter_rows()
        ]

    rivals = {
        "calamine: values only": lambda: (
            CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()
        ),
        "openpyxl: values and looks, but no formulas or merges": with_openpyxl,
        "ours: all of them": lambda: sheets_of(data, "a.xlsx"),
    }
    show([["The cells of 10,000 guys", "Time"], *([name, f"{x:.1f} s"] for name, x in best_times(rivals, 2).items())])
