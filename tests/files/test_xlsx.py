"""Odd .xlsx files that Excel opens, and files that are small but would be vast if every cell were kept."""

import datetime
import tracemalloc
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kr_validator.files import limits
from kr_validator.files.archives import packed, unpacked
from kr_validator.files.areas import Area, area_named, cells_within
from kr_validator.language.errors import Unreadable
from tests.office_files import (
    MAIN,
    bare_xlsx,
    dressed_xlsx,
    edited,
    refusal,
    relations,
    sheet_data,
    sheets,
    unzipped,
    zipped,
)

ONE_CELL = sheet_data({"A1": "x"})
STRIKES = "<dxfs><dxf><font><strike/></font></dxf><dxf><numFmt numFmtId='200' formatCode='0\"t\"'/></dxf></dxfs>"


def merges(*references):
    return "<mergeCells>" + "".join(f'<mergeCell ref="{one}"/>' for one in references) + "</mergeCells>"


def only_sheet(body, **more):
    (grid,) = sheets(bare_xlsx(body, **more))
    return grid


@pytest.mark.parametrize("relation", ['r:id=""', 'r:id="gone"', ""])
def test_an_old_macro_module_is_passed_over_but_a_visible_sheet_that_is_gone_is_named(relation):
    assert only_sheet(ONE_CELL, more_sheets=f'<sheet name="Module1" state="veryHidden" {relation}/>').sheet == "S0"
    assert "the sheet 하선 is missing" in refusal(bare_xlsx(ONE_CELL, more_sheets=f'<sheet name="하선" {relation}/>'))


@pytest.mark.parametrize(
    ("stored", "moment"),
    [
        ("PT2H30M0.000S", (1899, 12, 30, 2, 30)),
        ("P1DT12H0M5S", (1899, 12, 31, 12, 0, 5)),
        ("14:05:00", (1899, 12, 30, 14, 5)),
        ("T14:05:00-09:00", (1899, 12, 30, 14, 5)),
        ("2024-06-01T09:00:00Z", (2024, 6, 1, 9)),
    ],
)
def test_a_strict_workbooks_dates_and_durations(stored, moment):
    assert only_sheet(sheet_data({"A1": f'<c t="d"><v>{stored}</v></c>'})).value(0, 0) == datetime.datetime(*moment)


@pytest.mark.parametrize(("kind", "stored"), [("d", "soon"), ("n", "1,5"), ("n", "NaN"), ("n", "1e999"), ("s", "7")])
def test_a_damaged_value_breaks_only_its_own_cell(kind, stored):
    grid = only_sheet(sheet_data({"A1": f'<c t="{kind}"><v>{stored}</v></c>', "A2": 1}))
    assert grid.cells == {1: {0: 1}}
    assert f"({stored}) is damaged" in grid.broken[0, 0].cause.text("en")


@pytest.mark.parametrize(
    ("stored", "text"),
    [("a_xD83D__xDE00_", "a😀"), ("_xD83D_a", "\ufffda"), ("_x005F_x0041_", "_x0041_"), ("\u110c\u1175", "지")],
)
def test_text_is_whole_characters(stored, text):
    assert only_sheet(sheet_data({"A1": stored})).value(0, 0) == text


def test_the_same_stored_text_is_read_by_each_cells_own_type_and_style():
    styles = "<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId='1'/></cellXfs>"
    cells = "<c><v>1</v></c><c t='b'><v>1</v></c><c t='str'><v>1</v></c><c s='1'><v>1</v></c><c><f>X</f></c>"
    grid = only_sheet(f"<sheetData>{f'<row>{cells}</row>' * 2}</sheetData>", styles=styles)
    assert [[*map(repr, row.values())] for row in grid.cells.values()] == [["1.0", "True", "'1'"]] * 2
    assert (list(grid.struck), list(grid.broken)) == ([(0, 3), (1, 3)], [(0, 4), (1, 4)])


def test_cells_are_put_in_order_and_none_is_lost_between_two_reads_of_a_long_sheet():
    grid = only_sheet(sheet_data({f"{column}{row}": row for row in range(1500, 0, -1) for column in "BA"}))
    assert [(row, [*cells.items()]) for row, cells in grid.cells.items()] == [
        (row, [(0, row + 1), (1, row + 1)]) for row in range(1500)
    ]


@pytest.mark.parametrize(
    ("bodies", "filled"),
    [
        ([ONE_CELL, sheet_data({"AD1048576": " "})], 1),
        ([sheet_data({"XFD1": 1} | {f"A{row}": 1 for row in range(2, 1802)})], 1801),
        ([sheet_data({"A1": 1, "A1048576": 1})] * 35, 70),
        ([sheet_data({"A1": 1, "B2": 1, "XFD1048576": 1}) + merges("B2:XFC1048575")], 3),
    ],
)
def test_memory_follows_what_is_filled_and_not_how_far_apart_it_is(bodies, filled):
    data = bare_xlsx(*bodies)
    sheets(bare_xlsx(ONE_CELL))  # imports the reader
    tracemalloc.start()
    grids = sheets(data)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert sum(len(cells) for grid in grids for cells in grid.cells.values()) == filled
    assert peak < 5 * limits.MB


def test_a_vast_merge_still_covers_the_rows_and_columns_in_use():
    grid = only_sheet(sheet_data({"A1": "상선", "B5": 1, "B900000": 2}) + merges("A:A"))
    assert [grid.value(row, 0) for row in grid.cells] == ["상선"] * 3


def test_of_two_merges_that_overlap_the_first_stands():
    grid = only_sheet(sheet_data({"B1": 1, "A2": 2, "C3": 3}) + merges("A2:C2", "B1:B2", "C3"))
    assert (grid.merges, grid.merged) == ([(0, 1, 1, 1)], {(1, 1): (0, 1)})


def test_nothing_is_read_from_under_a_merged_cell():
    under = {"A1": 1, "B1": 2, "A2": 3, "B2": '<c r="B2" t="e"><v>#N/A</v></c>'}
    grid = only_sheet(sheet_data(under) + merges("A1:B2"))
    assert (grid.cells, grid.broken) == ({0: {0: 1}}, {})


@pytest.mark.parametrize(
    ("limit", "allowed", "words"),
    [("CELLS", 6, "filled cells"), ("MERGED_CELLS", 6, "merged cells"), ("SHEETS", 3, "sheets")],
)
def test_a_limit_is_for_the_whole_workbook_and_names_the_sheet_that_passes_it(monkeypatch, limit, allowed, words):
    monkeypatch.setattr(limits, limit, allowed)
    body = sheet_data({"A1": 1, "B2": 2}) + merges("A1:B1")
    assert len(sheets(bare_xlsx(*[body] * 3))) == 3
    assert f"at the sheet S3, the file passes its limit of {allowed} {words}" in refusal(bare_xlsx(*[body] * 5))


def test_a_part_counts_each_time_that_a_sheet_names_it(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_MB", 1)
    data = bare_xlsx(ONE_CELL + " " * 400_000, more_sheets='<sheet name="again" r:id="s0.xml"/>' * 2)
    assert "unpacked" in refusal(data)


def test_a_lack_of_memory_is_not_called_damage(monkeypatch):
    def exhaust(*_):
        raise MemoryError

    monkeypatch.setattr("kr_validator.files.xlsx_cells.RowReader.read", exhaust)
    assert "not enough memory" in refusal(bare_xlsx(ONE_CELL))
    monkeypatch.setattr("zipfile.ZipExtFile.read", exhaust)
    with pytest.raises(Unreadable) as raised:
        unpacked(packed({"dossier.json": b"{}"}))
    assert raised.value.cause.key == "files.out_of_memory"


def test_a_part_that_could_unpack_without_bound_is_not_unpacked():
    assert "packed by a method" in refusal(zipped(unzipped(bare_xlsx(ONE_CELL)), zipfile.ZIP_BZIP2))


def test_each_conditional_format_puts_its_own_filled_cells_in_doubt():
    rules = {"A1:A2 C:C": 0, "A2:B2": 1, "D1": 7}
    formats = (
        f'<conditionalFormatting sqref="{at}"><cfRule dxfId="{n}"/></conditionalFormatting>' for at, n in rules.items()
    )
    grid = only_sheet(sheet_data(dict.fromkeys(["B1", "D1", "A2", "B2", "C9"], 1)) + "".join(formats), styles=STRIKES)
    assert {at: error.cause.key.rpartition("_")[2] for at, error in grid.unsure.items()} == {
        (1, 0): "strike",
        (1, 1): "unit",
        (8, 2): "strike",
    }


spans = st.tuples(st.integers(0, 20), st.integers(0, 20)).map(sorted)


@given(st.lists(st.builds(lambda rows, columns: Area(rows[0], columns[0], rows[1], columns[1]), spans, spans)))
def test_the_sweep_finds_the_cells_that_a_look_at_every_area_would(areas):
    cells = dict.fromkeys(range(0, 22, 2), range(22))
    assert set(cells_within(areas, cells)) == {
        (row, column)
        for row in cells
        for column in cells[row]
        if any(top <= row <= bottom and left <= column <= right for top, left, bottom, right in areas)
    }


def test_the_names_of_ranges():
    names = ("B2", "$c$9:$B$2", "AA:XFD", "2:3")
    assert [*map(area_named, names)] == [(1, 1, 1, 1), (1, 1, 8, 2), (0, 26, 1048575, 16383), (1, 0, 2, 16383)]
    for name in ("", "XFE1", "#REF!"):
        with pytest.raises(ValueError, match="there is no"):
            area_named(name)


def test_threaded_comments_are_read_once_and_shapes_wherever_they_are_grouped_or_wrapped():
    def shape(text):
        return f"<sp><txBody><p><r><t>{text}</t></r><br/><fld><t>2</t></fld></p></txBody></sp>"

    wrapped = (
        f"<AlternateContent><Choice>{shape('twice')}</Choice><Fallback>{shape('once')}</Fallback></AlternateContent>"
    )
    comments = {"A1": "[Threaded comment] …", "B1": " plain\n", "C1": " "}
    parts = {
        "xl/_rels/s0.xml.rels": relations({"c.xml": "comments", "t.xml": "threadedComment", "d.xml": "drawing"}),
        "xl/c.xml": f"<comments {MAIN}><commentList>"
        + "".join(f'<comment ref="{at}"><text><r><t>{text}</t></r></text></comment>' for at, text in comments.items())
        + "</commentList></comments>",
        "xl/t.xml": "<all>" + '<threadedComment ref="A1"><text>asked</text></threadedComment>' + "</all>",
        "xl/d.xml": f"<wsDr><absoluteAnchor><grpSp>{shape('grouped')}{wrapped}</grpSp></absoluteAnchor></wsDr>",
        "xl/_rels/d.xml.rels": relations({"smart.xml": "diagramData", "gone.xml": "diagramData"}),
        "xl/smart.xml": "<dataModel><pt><t><p><r><t>diagram</t></r></p></t></pt></dataModel>",
    }
    assert only_sheet(ONE_CELL, parts=parts).annotations == [
        ("comment", "plain", (0, 1)),
        ("comment", "asked", (0, 0)),
        ("text_box", "grouped\n2", None),
        ("text_box", "once\n2", None),
        ("text_box", "diagram", None),
    ]


def test_a_sheet_with_anything_beside_its_lists_does_not_only_feed_them():
    data = edited(dressed_xlsx(), "xl/workbook.xml", "$C$2:$C$3", "$C$2")
    assert not sheets(data)[1].only_feeds_lists


@pytest.mark.parametrize(
    ("colour", "fill"),
    [
        ('theme="4"', "#4F81BD"),
        ('theme="0" tint="-0.25"', "#BFBFBF"),
        ('theme="1" tint="0.2"', "#333333"),
        ('rgb="?"', ""),
    ],
)
def test_a_fill_may_be_a_tint_of_the_themes_colour(colour, fill):
    data = edited(dressed_xlsx(), "xl/styles.xml", 'rgb="FFFFFF00"', colour)
    assert sheets(data)[0].appearance.style(0, 0).fill == fill


@pytest.mark.parametrize("number", [14, 22, 27, 31, 36, 45, 47, 50, 58])
def test_a_date_in_a_built_in_format_is_not_taken_for_a_number(number):
    cells = {"A1": '<c r="A1" s="1"><v>45444</v></c>', "A2": '<c r="A2" s="1"><v>0.5</v></c>'}
    grid = only_sheet(sheet_data(cells), styles=f"<cellXfs><xf/><xf numFmtId='{number}'/></cellXfs>")
    assert [str(grid.value(row, 0)) for row in (0, 1)] == ["2024-06-01 00:00:00", "1899-12-30 12:00:00"]


def test_a_text_is_given_with_what_its_format_adds():
    styles = """<numFmts><numFmt numFmtId='200' formatCode='"Φ"@'/></numFmts><cellXfs><xf numFmtId='200'/></cellXfs>"""
    assert only_sheet(sheet_data({"A1": "24"}), styles=styles).value(0, 0) == "Φ24"


def test_an_empty_cell_keeps_its_style_only_if_it_is_shaded():
    fill = "<fill><patternFill patternType='solid'><fgColor rgb='FFFF0000'/></patternFill></fill>"
    styles = f"<fonts><font><b/></font></fonts><fills><fill/>{fill}</fills><cellXfs><xf/><xf fillId='1'/></cellXfs>"
    grid = only_sheet(
        '<sheetData><row><c/><c s="1"/><c><v>1</v></c><c r="XFD1" s="1"/></row></sheetData>', styles=styles
    )
    assert {at: style.fill for at, style in grid.appearance.styles[0].items()} == {1: "#FF0000", 2: ""}


def test_the_widths_of_columns_count_against_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "CELLS", 100)
    assert "filled cells" in refusal(
        bare_xlsx('<cols><col min="1" max="999" width="9"/></cols>' + sheet_data({"ZZ1": 1}))
    )
