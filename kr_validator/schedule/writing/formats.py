"""From a design back to a file, for `convert` and `template`."""

import csv
import io
import json
from contextlib import suppress
from typing import BinaryIO

from kr_validator.design.patching import with_supplied
from kr_validator.design.submitted import Design
from kr_validator.design.validation import validate
from kr_validator.files.opening import sheets_of
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Language
from kr_validator.schedule.columns import COLUMNS, RELEASED, heading_of
from kr_validator.schedule.workbook import read_workbook
from kr_validator.schedule.writing.flattening import Fields, Flattening, spelt_out, tidy
from kr_validator.schedule.writing.template import write_released_layout, write_with_types

SUFFIXES = (".json", ".xlsx", ".csv")
_STARTS_A_FORMULA = ("=", "+", "-", "@")


def write_design(design: Design, suffix: str, lang: Language, stream: BinaryIO, *, full: bool = False) -> None:
    """A package of format 1 stays one. With `full`, a schedule has every column, used or not."""
    package = design.package
    if suffix == ".json":
        stream.write(json.dumps(_with_types(design), ensure_ascii=False, indent=2).encode() + b"\n")
    elif suffix == ".csv":
        # Without the mark, Excel takes it for CP949.
        stream.write(_csv(spelt_out(package), lang, full).encode("utf-8-sig"))
    elif not package.derives:
        write_released_layout(spelt_out(package), lang, stream)
    else:
        write_with_types(_with_types(design), lang, typed := io.BytesIO(), full=full)
        if _reads_back(typed.getvalue(), design):
            stream.write(typed.getvalue())
        else:  # such as a type that names another, which no cell can say
            write_with_types(spelt_out(package), lang, stream, full=full)


def _with_types(design: Design) -> Fields:
    if not design.package.derives or (design.supplied and design.document["format"] == 1):
        return spelt_out(design.package)
    document: Fields = tidy(with_supplied(design))
    head = {"format": 2, "project": {"name": design.package.project.name} | (document.get("project") or {})}
    return head | {name: document[name] for name in ("conditions", "common", "types", "poles") if name in document}


def _reads_back(data: bytes, design: Design) -> bool:
    with suppress(InputError, Unreadable):
        again = validate(read_workbook(sheets_of(data, "")), "", lambda path: None).package
        read, meant = ([{"guys": []} | pole for pole in spelt_out(one)["poles"]] for one in (again, design.package))
        return read == meant
    return False


def _csv(document: Fields, lang: Language, full: bool) -> str:
    flattening, released = Flattening(document, lang), document["format"] == 1
    rows = list(flattening.schedule(flattening.once() | ({} if released else {"package.format": 2})))
    used = {column for row in rows for column in row}
    columns = RELEASED if released else [column for column in COLUMNS if full or column in used]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(heading_of(column, lang, released=released) for column in columns)
    for cells in ((row.get(column, "") for column in columns) for row in rows):
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and cell.startswith(_STARTS_A_FORMULA) else cell for cell in cells
        )
    return text.getvalue()
