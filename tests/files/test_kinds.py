"""A file is known by its bytes, and text files are read however they were saved."""

import json

import pytest
import xlwt
from hwpx import HwpxDocument

from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import is_json
from tests.office_files import add_table, bare_xlsx, compound, refusal, sheet_data, sheets, with_records, zipped

NAMES = ("a.xlsx", "a.xls", "a.hwpx", "a.hwp", "a.csv", "a.json", "a.pdf", "a")
HEAD = "전주번호,각도,비고\n"


def each_kind():
    workbook, document = xlwt.Workbook(), HwpxDocument.new()
    workbook.add_sheet("S").write(0, 0, "전주번호")
    add_table(document, [["전주번호", "각도"]])
    return [
        bare_xlsx(sheet_data({"A1": "전주번호"})),
        with_records(workbook),
        document.to_bytes(),
        HEAD.encode("cp949"),
    ]


def test_a_schedule_is_read_under_any_name():
    for data in each_kind():
        assert {(is_json(data, name), sheets(data, name)[0].value(0, 0)) for name in NAMES} == {(False, "전주번호")}
    assert all(is_json('\ufeff {"poles": []}'.encode("utf-16-le"), name) for name in NAMES)
    assert [is_json(b"[1, 2, 3]\n", name) for name in ("A.JSON", "a.csv")] == [True, False]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (compound(b"HWP Document File", "FileHeader"), "save it as .hwpx"),
        (b"HWP Document File V3.00 \x1a\1\2\3\4\5", "save it as .hwpx"),
        (b'<?xml version="1.0"?>\n<HWPML Version="2.8">', "save it as .hwpx"),
        (b"%PDF-1.7\n", "a PDF is not read"),
        (compound(b"x", "EncryptedPackage"), "password"),
        (compound(b"x", "WordDocument"), "a document"),
        (zipped({"_rels/.rels": "<a/>", "content.xml": ""}), ".ods"),
        (compound(b"x", "Book"), "Excel 95"),
        (b'<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "XML"),
        (rb"{\rtf1\ansi}", "a document"),
        (b"AC1032\0\0\0\0\0\1", "drawing"),
        (b"\x89PNG\r\n", "picture"),
        (b"EGGA\0\1", "archive"),
        ("<html><table>".encode("utf-16"), "web page"),
        (b"SCDSA004" + bytes(range(256)), "DRM"),
        (bytes(range(1, 256)), "DRM"),
        (bare_xlsx("")[:200], "not copied to its end"),
        (compound(b"x")[:600], "not copied to its end"),
        (zipped({"[Content_Types].xml": ""}), "the part xl/workbook.xml is missing"),
        (bytes(4096), "empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_any_other_file_is_refused_for_what_it_is_under_any_name(data, words):
    assert all(words in refusal(data, name) for name in NAMES)
    assert refusal(data, lang="ko") != refusal(data)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp949", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_null_character_is_named_with_its_line_in_any_encoding(encoding):
    assert sheets(f"{HEAD}1-1,45,가\n".encode(encoding))[0].value(1, 2) == "가"
    assert "line 3 holds a NUL" in refusal(f"{HEAD}1-1,45,\r\n1-2,4\0005,\n".encode(encoding))


def test_a_tail_of_zeros_is_not_taken_for_utf_16():
    assert "line 2 holds a NUL" in refusal(HEAD.encode() + bytes(3000))


@pytest.mark.parametrize("line", [2, 4000])
def test_a_cell_that_is_too_long_is_told_from_a_quotation_mark_that_is_left_open(line):
    before = HEAD + "1-1,45,\n" * (line - 2)
    assert f"line {line} has a cell of more than 131,072" in refusal(f"{before}1-2,45,{'x' * 140_000}\n".encode())
    left_open = f'{before}1-2,45,"x\n' + "1-3,45,\n" * 20_000
    assert refusal(left_open.encode()).startswith(f"line {line}: this is not valid CSV")


def test_a_csv_file_keeps_its_filled_cells_and_their_lines():
    (grid,) = sheets('조서\n\n전주;비고;\n1-1;"가\n나"; \n1-2;;다\n'.encode())
    assert grid.cells == {0: {0: "조서"}, 2: {0: "전주", 1: "비고"}, 3: {0: "1-1", 1: "가\n나"}, 4: {0: "1-2", 2: "다"}}
    assert grid.place(4, 2).text("en") == "line 6 (cell C5)"
    assert "line 2 goes beyond" in refusal((HEAD + "," * 16384).encode())


@pytest.mark.parametrize(
    ("written", "read"),
    [("😀", "😀"), ("a\ud83d", "a\ufffd"), ("\ude00\ud83d😀", "\ufffd\ufffd😀"), (r"\ud83d", r"\ud83d")],
    ids=range(4),
)
def test_half_an_emoji_in_json_is_no_character(written, read):
    assert JsonText(json.dumps([written])).document == [read]


def test_a_first_line_that_names_the_delimiter_is_obeyed_and_is_no_row():
    (grid,) = sheets("sep=;\r\n전주,번호,호;각도\r\n1-1;45\r\n".encode())
    assert grid.cells == {0: {0: "전주,번호,호", 1: "각도"}, 1: {0: "1-1", 1: "45"}}
    assert grid.place(1, 1).text("en") == "line 3 (cell B2)"


def test_spaces_after_the_delimiters_do_not_hide_the_header():
    (grid,) = sheets("조서;1공구;상선\n전주, 각도, 비고\n1-1, 45, 가\n".encode())
    assert grid.cells[1] == {0: "전주", 1: "각도", 2: "비고"}
