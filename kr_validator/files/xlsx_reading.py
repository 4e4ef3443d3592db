"""An .xlsx workbook as a grid."""

import io
import posixpath
import re
import zipfile
from typing import IO, Any
from xml.etree import ElementTree
from xml.parsers import expat

from python_calamine import CalamineWorkbook

from kr_validator.files import limits
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Unreadable

_ADDRESS = re.compile(r"([A-Z]+)([0-9]+)")


def workbook_grids(data: bytes) -> list[Grid]:
    try:
        sheets = _grids(data)
    except (Unreadable, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in calamine is no `Exception`
        raise Unreadable("files.damaged_workbook", cause=error) from error
    return sheets


def _grids(data: bytes) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_MB * limits.MB:
            raise Unreadable("files.unpacks_too_big", limit=limits.UNPACKED_MB)
        if "xl/workbook.xml" not in archive.namelist():
            raise Unreadable("files.not_a_workbook")
        if damaged := archive.testzip():  # also finds a member that is larger than it declares
            raise zipfile.BadZipFile(damaged)
        units = _units_of_styles(archive)
        surveys = {name: _Survey(archive.open(member), units) for name, member in _sheet_members(archive).items()}
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    grids = []
    for name, survey in surveys.items():
        sheet = workbook.get_sheet_by_name(name)
        rows = sheet.to_python(skip_empty_area=False)
        merged = {
            (row, column): (top, left)
            for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
            for row in range(top, min(bottom + 1, len(rows)))
            for column in range(left, min(right + 1, len(rows[row])))
            if (row, column) != (top, left)
        }
        grids.append(Grid(rows, name, merged=merged, broken=survey.broken, shown_units=survey.shown_units))
    return grids


def _sheet_members(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {r.attrib["Id"]: r.attrib["Target"] for r in relations if r.attrib["Type"].endswith("/worksheet")}
    members = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        relation = next(value for name, value in sheet.attrib.items() if name.endswith("}id"))
        if relation in targets:
            members[sheet.attrib["name"]] = posixpath.normpath(posixpath.join("/xl", targets[relation])).lstrip("/")
    return members


def _units_of_styles(archive: zipfile.ZipFile) -> dict[str, str]:
    """For each cell style whose number format is such as `#,##0"kgf"`, that unit."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles, units = ElementTree.fromstring(archive.read("xl/styles.xml")), {}
    for number_format in styles.iterfind("{*}numFmts/{*}numFmt"):
        positive = number_format.attrib["formatCode"].partition(";")[0]
        text = re.sub(r'\[.*?\]|[_*].|General|["\\]', "", positive).lstrip("#0?,. ").strip()
        if text and text.isalpha():
            units[number_format.attrib["numFmtId"]] = text
    formats = (style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): units[name] for index, name in enumerate(formats) if name in units}


class _Survey:
    """What calamine hides or cannot survive.

    It gives an error, or a formula that was never worked out, as an empty cell. It drops a unit in a number's
    format. And it allocates the whole rectangle up to the furthest value.
    """

    def __init__(self, sheet: IO[bytes], units: dict[str, str]) -> None:
        self.shown_units: dict[tuple[int, int], str] = {}
        self._units = units
        self.broken: dict[tuple[int, int], Unreadable] = {}
        self._row = self._column = -1
        self._height = self._width = 0
        self._type = self._value = ""
        self._formula = self._in_value = self._filled = False
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        with sheet:
            parser.ParseFile(sheet)

    def _start(self, tag: str, attributes: dict[str, Any]) -> None:
        tag = tag.rpartition(":")[2]
        self._in_value = tag == "v"
        if tag == "c":
            self._type, self._value, self._formula, self._filled = attributes.get("t", ""), "", False, False
            self._column += 1
            if address := _ADDRESS.fullmatch(attributes.get("r", "")):
                self._row, self._column = int(address[2]) - 1, _column_number(address[1])
            if attributes.get("s") in self._units and self._type in ("", "n"):
                self.shown_units[self._row, self._column] = self._units[attributes["s"]]
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        else:
            self._formula |= tag == "f"
            self._filled = True

    def _text(self, text: str) -> None:
        if self._in_value:
            self._value += text

    def _end(self, tag: str) -> None:
        self._in_value = False
        if not self._filled or tag.rpartition(":")[2] != "c":
            return
        if self._type == "e":
            self.broken[self._row, self._column] = Unreadable("files.cell_error", value=self._value)
        elif self._formula and not self._value and self._type not in ("str", "inlineStr"):
            self.broken[self._row, self._column] = Unreadable("files.no_stored_value")
        self._height, self._width = max(self._height, self._row + 1), max(self._width, self._column + 1)
        if self._height * self._width > limits.CELLS:
            raise Unreadable("files.too_many_cells", limit=f"{limits.CELLS:,}")


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1
