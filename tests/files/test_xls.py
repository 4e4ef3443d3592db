"""What xlrd does not show of an .xls file. Records that no program here writes are put together after [MS-XLS]."""

import struct

import pytest
import xlwt
from xlwt.ExcelMagic import all_funcs_by_name

from kr_validator.files.compound_file import CompoundFile
from tests.designs import CASES
from tests.office_files import compound, record, refusal, sheets, with_records

ZERO, EMPTY, ONE = bytes(8), bytes.fromhex("030000000000ffff"), struct.pack("<d", 1)
CELL_A1, TIMES_TWO = bytes.fromhex("44000000c0"), bytes.fromhex("1e020005")
COLUMN_A = struct.pack("<4H", 0, 65535, 0, 0)


def book(owner="somebody"):
    workbook = xlwt.Workbook()
    workbook.owner = owner
    workbook.add_sheet("S").write(0, 0, 5)
    return workbook


def formula(row, stored, tokens=CELL_A1):
    return record(0x0006, struct.pack("<3H8sH4xH", row, 0, 15, stored, 2, len(tokens)) + tokens)


def causes(marks):
    return {at: error.cause.key.removeprefix("files.") for at, error in marks.items()}


def test_a_formula_that_a_program_could_not_work_out_has_no_value():
    workbook = book()
    workbook.get_sheet(0).write(1, 0, xlwt.Formula("A1*2"))
    (grid,) = sheets(with_records(workbook, formula(2, ZERO)))
    assert (grid.cells, causes(grid.broken)) == ({0: {0: 5}}, dict.fromkeys([(1, 0), (2, 0)], "no_stored_value"))


def test_a_zero_is_true_where_other_formulas_were_worked_out_unless_the_sheet_says_otherwise():
    formulas = formula(1, ZERO), formula(2, EMPTY), formula(3, ONE)
    (grid,) = sheets(with_records(book(), *formulas))
    assert (grid.cells, grid.broken) == ({0: {0: 5}, 1: {0: 0}, 3: {0: 1}}, {})
    (grid,) = sheets(with_records(book(), *formulas, record(0x005E, bytes(2))))
    assert (grid.cells, list(grid.broken)) == ({0: {0: 5}, 3: {0: 1}}, [(1, 0), (2, 0)])


@pytest.mark.parametrize(
    ("tokens", "is_trusted"),
    [
        (CELL_A1, False),
        (CELL_A1 + TIMES_TWO, True),
        (CELL_A1 + TIMES_TWO + b"\x15", True),  # in parentheses
        (CELL_A1 + bytes.fromhex("19100000"), True),  # SUM
        (CELL_A1 + bytes.fromhex("170101 05 05 415a01"), True),  # COUNTIF, with a text
        (CELL_A1 + bytes.fromhex("42010700"), True),  # MAX
        (CELL_A1 + TIMES_TWO + bytes.fromhex("19020800 1701004b 19080300 42020100"), False),  # IF
        (CELL_A1 + bytes.fromhex("19040100 05050505"), False),  # the jumps of CHOOSE are no tokens
    ],
    ids=range(8),
)
@pytest.mark.parametrize("is_shared", [False, True])
def test_libreoffices_zero_is_trusted_only_from_a_formula_that_cannot_give_text(tokens, is_trusted, is_shared):
    shared = formula(1, ZERO, struct.pack("<BHH", 1, 1, 0)) + record(0x04BC, struct.pack("<8xH", len(tokens)) + tokens)
    (grid,) = sheets(
        with_records(book("\4\0\0Calc"), shared if is_shared else formula(1, ZERO, tokens), formula(2, ONE))
    )
    assert (grid.value(1, 0), causes(grid.broken)) == ((0, {}) if is_trusted else ("", {(1, 0): "zero_for_text"}))


def test_a_formulas_text_may_run_on_in_another_width():
    text = record(0x0207, struct.pack("<HB", 3, 0) + b"V-") + record(0x003C, b"\1" + "형".encode("utf-16-le"))
    stored = bytes.fromhex("000000000000ffff")
    (grid,) = sheets(with_records(book(), formula(1, stored), text, formula(2, stored)))
    assert (grid.value(1, 0), causes(grid.broken)) == ("V-형", {(2, 0): "no_stored_value"})


def style(code=None, built_in=None, strikes=None):
    spelt = b"" if code is None else struct.pack("<HHB", 5 + len(code), len(code), 0) + code.encode()
    number = spelt or (b"" if built_in is None else bytes([0, built_in]))
    font = b"" if strikes is None else struct.pack("<68xI16xI26x", 0x80, 0 if strikes else 0x80)
    return struct.pack("<IH", bool(number) << 25 | bool(font) << 26, bool(spelt)) + number + font


def rule(kind, look):
    ranges = struct.pack("<HH", 1, 7 << 1) + COLUMN_A + struct.pack("<H", 1) + COLUMN_A
    other = record(0x01B0, struct.pack("<HH8xH", 0, 8 << 1, 0))
    sized = struct.pack("<I", len(look)) + look
    return {
        "Excel 97": record(0x01B0, ranges) + record(0x01B1, bytes(6) + look),
        "Excel 2007": record(0x0879, bytes(12) + ranges) + record(0x087A, bytes(18) + sized),
        "extended": record(0x01B0, ranges) + other + record(0x087B, struct.pack("<12xIH7xB", 0, 7, 1) + sized),
    }[kind]


@pytest.mark.parametrize("kind", ["Excel 97", "Excel 2007", "extended"])
@pytest.mark.parametrize(
    ("look", "cause"),
    [
        (style(strikes=True), "rule_may_strike"),
        (style(code="0.0", strikes=True), "rule_may_strike"),
        (style(built_in=1, strikes=True), "rule_may_strike"),
        (style(code='0"kgf"'), "rule_may_show_unit"),
        (style(built_in=9), "rule_may_show_unit"),
        (style(code="0.0", strikes=False), None),
    ],
    ids=range(6),
)
def test_a_conditional_format_that_could_strike_a_value_or_show_a_unit(kind, look, cause):
    (grid,) = sheets(with_records(book(), rule(kind, look)))
    assert causes(grid.unsure) == ({(0, 0): cause} if cause else {})


def test_the_header_of_a_first_page_is_read_and_that_of_a_chart_is_not():
    def text(words):
        return struct.pack("<HB", len(words), 0) + words

    chart = record(0x0809, bytes.fromhex("00062000")) + record(0x0014, text(b"chart")) + record(0x000A)
    first = record(0x089C, struct.pack("<30x4H", 0, 0, 3, 4) + text(b"top") + text(b"foot"))
    assert [note.text for note in sheets(with_records(book(), chart, first))[0].annotations] == ["top", "foot"]


def test_records_that_xlrd_would_give_up_on_do_no_harm():
    hyperlink, window = record(0x01B8, b"cut short"), record(0x023E, b"")
    assert sheets(with_records(book(), hyperlink, window))[0].cells == {0: {0: 5}}


def test_dates_may_count_from_1904_and_a_typed_error_is_broken():
    workbook = book()
    workbook.dates_1904 = True
    workbook.get_sheet(0).write(1, 0, 1, xlwt.easyxf(num_format_str="yyyy-mm-dd"))
    workbook.get_sheet(0).row(2).set_cell_error(0, "#REF!")
    (grid,) = sheets(with_records(workbook))
    assert (f"{grid.value(1, 0):%F}", grid.broken[2, 0].cause.values) == ("1904-01-02", {"value": "#REF!"})


def test_a_file_that_is_cut_short_or_encrypted_is_refused():
    stream = book().get_biff_data()
    assert "damaged" in refusal(compound(stream[:-4]))
    assert "password" in refusal(compound(stream[:20] + record(0x002F, bytes(6)) + stream[20:]))
    assert "Excel 95" in refusal(compound(stream[:4] + b"\0\5" + stream[6:]))


def test_a_short_stream_whose_sectors_run_in_a_circle_is_damage():
    data, name = (CASES / "formats" / "dressed.xls").read_bytes(), "\1compobj"
    assert len(CompoundFile(data).stream(name)) == 73
    with pytest.raises(ValueError, match="circle"):
        CompoundFile(data.replace(struct.pack("<4i", 1, -2, -2, 4), struct.pack("<4i", 1, 0, -2, 4))).stream(name)


def test_the_start_of_a_text_in_several_fonts_is_in_the_cells_own():
    workbook = book()
    workbook.get_sheet(0).write_rich_text(1, 0, ["24", ("30", xlwt.Font())], xlwt.easyxf("font: struck_out on"))
    (grid,) = sheets(with_records(workbook))
    assert (grid.value(1, 0), grid.struck) == ("30", {(1, 0): "24"})


def test_the_functions_whose_zero_is_trusted_are_those_that_xlwt_knows_by_these_names():
    names = "COUNT SUM AVERAGE MIN MAX ABS INT ROUND COUNTA ROUNDUP ROUNDDOWN SUMPRODUCT SUBTOTAL SUMIF COUNTIF"
    numbers = {name: function[0] for name, function in all_funcs_by_name.items() if function[0] >= 0}
    formulas = (formula(1 + at, ZERO, CELL_A1 + struct.pack("<BBH", 0x42, 1, at)) for at in numbers.values())
    (grid,) = sheets(with_records(book("\4\0\0Calc"), *formulas, formula(999, ONE)))
    assert {name for name, at in numbers.items() if 1 + at in grid.cells} == set(names.split())
