"""Documents written by python-hwpx, an independent writer. None of them has been through 한글 itself."""

import pytest
from hwpx import HwpxDocument

from tests.office_files import add_table, dressed_hwpx, edited, refusal, sheets, unzipped, zipped

HEAD = ["전주번호", "각도"]
SECTION = "Contents/section0.xml"


def document_of(*blocks):
    document = HwpxDocument.new()
    for block in blocks:
        document.add_paragraph(block) if isinstance(block, str) else add_table(document, block)
    return document


def texts(grid):
    return [note.text for note in grid.annotations]


def test_a_table_is_a_sheet_with_its_spans():
    document = document_of()
    table = add_table(document, [["전주\n번호", "지선", ""], ["", "규격", "각도"], ["12.10", "Φ24", " "]])
    table.merge_cells(0, 0, 1, 0)
    table.merge_cells(0, 1, 0, 2)
    (grid,) = sheets(document.to_bytes())
    assert grid.cells == {0: {0: "전주\n번호", 1: "지선"}, 1: {1: "규격", 2: "각도"}, 2: {0: "12.10", 1: "Φ24"}}
    assert (grid.sheet, grid.merges) == ("표 1", [(0, 0, 1, 0), (0, 1, 0, 2)])
    assert grid.appearance.widths[0] == pytest.approx(27, abs=0.1)  # a third of 150 mm, at 96 dots to the inch


def test_a_title_names_its_table_and_each_note_stays_with_the_table_that_it_is_about():
    up, down = [HEAD, ["1-1", "45"]], [HEAD, ["2-1", "30"]]
    blocks = ["가나선 조서", "1. 상선", "(단위: 도)", up, "주) 지면 기준", "2. 하선", "※ 전주 기준", down, "끝."]
    grids = sheets(document_of(*blocks).to_bytes())
    assert [(grid.sheet, texts(grid)) for grid in grids] == [
        ("1. 상선", ["가나선 조서", "1. 상선", "(단위: 도)", "주) 지면 기준"]),
        ("2. 하선", ["2. 하선", "※ 전주 기준", "끝."]),
    ]
    assert {note.kind for grid in grids for note in grid.annotations} == {"paragraph"}


@pytest.mark.parametrize("note", ["※ 각도는 지면 기준", "각도는 지면 기준이다.", "각도: 지면 기준"])
def test_a_note_between_two_tables_with_no_title_is_given_to_both(note):
    grids = sheets(document_of([HEAD, ["1-1", "45"]], note, [HEAD, ["2-1", "30"]]).to_bytes())
    assert [(grid.sheet, texts(grid)) for grid in grids] == [("표 1", [note]), ("표 2", [note])]


@pytest.mark.parametrize("between", ["", "(계속)", "지선 조서 (계속)", "지선 조서"])
@pytest.mark.parametrize("heading", [[HEAD], []])
def test_a_table_that_goes_on_over_pages_and_sections_is_one_sheet(between, heading):
    document = document_of("지선 조서", [HEAD, ["1-1", "45"]], between)
    document.add_section()
    add_table(document, [*heading, ["1-2", "30"], ["1-3", ""]]).merge_cells(len(heading), 1, len(heading) + 1, 1)
    (grid,) = sheets(document.to_bytes())
    rows = [[grid.value(row, 0), grid.value(row, 1)] for row in range(grid.height)]
    assert (rows, texts(grid)) == ([HEAD, ["1-1", "45"], *heading, ["1-2", "30"], ["1-3", "30"]], ["지선 조서"])


def test_tables_with_other_columns_stay_apart_and_have_names_of_their_own():
    grids = sheets(document_of("조서", [HEAD, HEAD], "조서", [["풍속", "35", "m/s"]]).to_bytes())
    assert [(grid.sheet, grid.width) for grid in grids] == [("조서", 2), ("조서 (표 2)", 3)]


def test_a_frame_is_no_table_and_a_table_within_a_cell_is_one():
    document = document_of()
    frame = add_table(document, [["지선 조서"]]).cell(0, 0)
    outer = add_table(document, [HEAD, ["1-1", ""]], frame)
    add_table(document, [["상부", "45", "°"]], outer.cell(1, 1))
    grids = sheets(document.to_bytes())
    assert [(grid.sheet, grid.value(0, 0)) for grid in grids] == [("지선 조서", "전주번호"), ("표 2", "상부")]


def test_struck_raised_and_deleted_text_is_no_part_of_a_value():
    document = document_of()
    first, second, third = (
        cell.paragraphs[0] for cell in add_table(document, [["Φ30", "90mm", "35 45"]]).rows[0].cells
    )
    first.add_run("Φ24", strike=True)
    second.add_run("2", char_pr_id_ref=document.styles.ensure_run(script="sup"))
    document.tracking.delete(third, match="35 ")
    (grid,) = sheets(document.to_bytes())
    assert (grid.cells, grid.struck) == ({0: {0: "Φ30", 1: "90mm²", 2: "45"}}, {(0, 0): "Φ24", (0, 2): "35"})


def test_the_line_that_hangul_writes_for_plain_text_strikes_nothing():
    data = edited(
        document_of([HEAD]).to_bytes(), "Contents/header.xml", 'strikeout shape="NONE"', 'strikeout shape="3D"'
    )
    assert sheets(data)[0].cells == {0: dict(enumerate(HEAD))}


def test_captions_notes_shapes_and_page_headers_are_read():
    (grid,) = sheets(dressed_hwpx())
    assert (grid.sheet, grid.value(0, 1), grid.value(1, 1)) == ("<표 3> 지선", "각도", "45")
    assert set(grid.annotations) == {
        ("page_header", "단위 kgf", None),
        ("paragraph", "<표 3> 지선", None),
        ("comment", "지면 기준", (0, 1)),
        ("comment", "확인 바람", (1, 1)),
        ("text_box", "글상자", None),
    }


@pytest.mark.parametrize(("tag", "millimetres", "is_told"), [("pic", 71, True), ("pic", 69, False), ("ole", 9, True)])
def test_what_may_be_a_pasted_table_is_said_to_be_unread(tag, millimetres, is_told):
    document = document_of([HEAD])
    document.add_picture(b"\x89PNG", "png", width_mm=millimetres, height_mm=20)
    (grid,) = sheets(edited(document.to_bytes(), SECTION, "hp:pic", f"hp:{tag}"))
    assert ["was not read" in text for text in texts(grid)] == [True] * is_told


def test_a_document_that_cannot_be_read_is_refused_for_its_cause():
    data = document_of([HEAD]).to_bytes()
    assert "has no table" in refusal(document_of("글만 있음").to_bytes())
    assert "two cells of a table are in one place" in refusal(edited(data, SECTION, 'colAddr="1"', 'colAddr="0"'))
    assert "outside its table" in refusal(edited(data, SECTION, 'rowSpan="1"', 'rowSpan="99999999"'))
    locked = {"META-INF/manifest.xml": "<manifest><file-entry><encryption-data/></file-entry></manifest>"}
    assert "password" in refusal(zipped(unzipped(data) | locked))
