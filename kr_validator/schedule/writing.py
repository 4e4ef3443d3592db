"""From the package model back to a file, for `convert` and `template`."""

import csv
import io
import json
from typing import BinaryIO

from kr_validator.design.package import Package
from kr_validator.language.wording import Language
from kr_validator.schedule.columns import COLUMNS, heading_of
from kr_validator.schedule.flattening import plain_data, schedule_rows

SUFFIXES = (".json", ".xlsx", ".csv")
_STARTS_A_FORMULA = ("=", "+", "-", "@")


def write_package(package: Package, suffix: str, lang: Language, stream: BinaryIO) -> None:
    if suffix == ".json":
        stream.write(json.dumps(plain_data(package), ensure_ascii=False, indent=2).encode() + b"\n")
    elif suffix == ".csv":
        stream.write(_csv(package, lang).encode("utf-8-sig"))  # without the mark, Excel takes it for CP949
    else:
        from kr_validator.schedule.template import write_schedule

        write_schedule(package, lang, stream)


def _csv(package: Package, lang: Language) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(heading_of(column, lang) for column in COLUMNS)
    for row in schedule_rows(package, lang):
        cells = (row.get(column, "") for column in COLUMNS)
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and cell.startswith(_STARTS_A_FORMULA) else cell for cell in cells
        )
    return text.getvalue()
