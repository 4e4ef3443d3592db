"""One workbook with a little of everything gives the same grids as .xlsx and as .xls."""

import datetime
import pickle

import pytest

from kr_validator.files.grid import CellStyle
from tests.designs import CASES
from tests.office_files import dressed_xlsx, sheets


@pytest.fixture(scope="module", params=["xlsx", "xls"])
def grids(request):
    """The .xls file is `dressed_xlsx()` as LibreOffice saved it."""
    return sheets(dressed_xlsx() if request.param == "xlsx" else (CASES / "formats" / "dressed.xls").read_bytes())


def test_the_values_are_those_that_a_person_sees(grids):
    assert [(grid.sheet, grid.hidden) for grid in grids] == [("조서", False), ("it's 목록", False), ("구버전", True)]
    assert grids[0].cells == {
        0: {0: "지선 조서"},
        1: {0: "12-1", 1: 45.5, 2: True},
        2: {0: 2400, 2: "😀Φ30", 3: "90mm² 45"},
        3: {0: datetime.datetime(2024, 6, 1), 1: 91},
        4: {0: 1, 1: 2, 2: 3},
    }
    assert (grids[0].height, grids[0].width) == (5, 4)
    assert pickle.loads(pickle.dumps(grids[0].cells))[2][0].meant() == "2400kgf"


def test_what_is_struck_raised_broken_or_in_doubt_is_kept_apart(grids):
    grid = grids[0]
    assert (grid.struck, grid.raised) == ({(2, 1): "11760", (2, 2): "Φ24"}, {(2, 3): "1)"})
    assert {at: error.cause.values["value"] for at, error in grid.broken.items()} == {(3, 2): "#DIV/0!"}
    assert {at: error.cause.key for at, error in grid.unsure.items()} == {(4, 0): "files.rule_may_strike"}


def test_a_formulas_text_is_never_taken_for_the_zero_that_libreoffice_stores_in_its_place(grids):
    assert grids[2].value(0, 1) == "구😀" or grids[2].broken[0, 1].cause.key == "files.zero_for_text"


def test_a_merged_cell_is_seen_in_each_place_that_it_covers(grids):
    grid = grids[0]
    assert (grid.merges, grid.merged) == ([(0, 0, 0, 2)], {(0, 1): (0, 0), (0, 2): (0, 0)})
    assert [grid.value(0, column) for column in range(4)] == ["지선 조서"] * 3 + [""]
    assert grid.value(900, 900) == ""


def test_the_text_over_a_sheet_is_read_but_for_its_page_numbers(grids):
    assert sorted(grids[0].annotations) == [
        ("comment", "지면과 이루는 각", (1, 1)),
        ("page_header", "가나설계", None),
        ("page_header", "단위: kN & m", None),
        ("text_box", "※ 장력은 kgf\n둘째 줄", (6, 1)),
    ]


def test_a_sheet_that_only_feeds_the_lists_of_another_is_known(grids):
    assert [list(grid.list_sources) for grid in grids] == [[], [(1, 0, 2, 0), (1, 2, 2, 2)], []]
    assert [grid.only_feeds_lists for grid in grids] == [False, True, False]


def test_the_appearance_is_excels(grids):
    appearance = grids[0].appearance
    assert (appearance.hidden_rows, appearance.hidden_columns) == ({3}, {2})
    assert appearance.widths[0] == pytest.approx(20.7, abs=0.1)
    assert [appearance.style(row, 0) for row in range(3)] == [
        CellStyle(bold=True, fill="#FFFF00", align="center"),
        CellStyle(),
        CellStyle(align="right", wraps=True),
    ]
