"""Odd files, each through the whole command. One that Excel opens gives the findings of its plain twin."""

import io
import json
import sys
import tracemalloc

import openpyxl
import pytest

from kr_validator.files import limits
from kr_validator.files.areas import ROWS
from tests.growing_files import GROWTHS, HEAD, body, guy, rows_under_a_far_cell, sheets_with_a_last_row, table
from tests.office_files import MAIN, RELATIONS, bare_xlsx, edited, sheet_data, unzipped, zipped

SCHEDULE = body(table(2))
SHAPE, ANGLE, REMARK = (HEAD.index(name) for name in ("지선종별", "각도(°)", "비고"))


@pytest.fixture
def check(cli, saved):
    return lambda data, *options: cli("check", saved(data, "a.xlsx"), *options)


@pytest.fixture
def findings(check):
    def of(data):
        run = check(data, "--format", "json")
        assert run.status != 2, run.err
        return json.loads(run.out)["findings"]

    return of


def angles(findings):
    return [(one["pole"], one["verdict"]) for one in findings if one["rule"] == "angle"]


def with_format(column, value, code):
    book = openpyxl.Workbook()
    for row in table(1):
        book.active.append(row)
    book.active.cell(2, column + 1, value).number_format = code
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_the_plain_twin_fails_where_it_should(findings):
    assert angles(findings(bare_xlsx(SCHEDULE))) == [("1-1", "fail"), ("1-2", "fail")]


def test_what_is_left_of_a_macro_module_changes_nothing(findings):
    module = '<sheet name="Module1" state="veryHidden" r:id=""/>'
    assert findings(bare_xlsx(SCHEDULE, more_sheets=module)) == findings(bare_xlsx(SCHEDULE))


def test_a_space_in_the_last_row_of_a_hidden_sheet_changes_nothing(findings):
    data = bare_xlsx(SCHEDULE, sheet_data({"A1": "구", f"AD{ROWS}": " "}))
    assert findings(edited(data, "xl/workbook.xml", '"S1"', '"S1" state="hidden"')) == findings(bare_xlsx(SCHEDULE))


def test_a_strict_workbook_with_a_duration_on_its_cover_is_judged(findings):
    cover = sheet_data({"A1": "작업 시간", "B1": '<c r="B1" t="d"><v>PT2H30M0.000S</v></c>'})
    strict = {
        name: part.decode()
        .replace(MAIN, 'xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"')
        .replace(RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
        for name, part in unzipped(bare_xlsx(SCHEDULE, cover)).items()
    }
    assert angles(findings(zipped(strict))) == [("1-1", "fail"), ("1-2", "fail")]


@pytest.mark.parametrize("kind", ["txt", "json", "html", "xlsx"])
def test_an_emoji_in_a_title_and_a_remark_reaches_each_report(check, tmp_path, kind):
    data = bare_xlsx(body([["지선 조서 _xD83D__xDE00_"], HEAD, [*guy(0), "부식 _xD83D__xDE00_ _xD83D_"]]))
    report = tmp_path / f"report.{kind}"
    assert check(data, "-o", report).status == 1
    written = b"".join(unzipped(report.read_bytes()).values()) if kind == "xlsx" else report.read_bytes()
    assert "부식 😀 \ufffd" in written.decode()


def test_a_locale_in_a_format_changes_nothing(findings):
    assert findings(with_format(ANGLE, 25, "[$-ko-KR]0.0")) == findings(with_format(ANGLE, 25, "General"))


@pytest.mark.parametrize(
    ("column", "value", "code", "shown", "not_shown"),
    [(ANGLE, 45, r"\-0", -45, 45), (SHAPE, 3, '[=1]"V지선";[=2]"단지선"', 3, "단지선")],
)
def test_a_format_gives_what_typing_its_shown_text_would(check, column, value, code, shown, not_shown):
    def outcome(*cell):
        run = check(with_format(column, *cell), "--format", "json")
        return run.err or [(one["id"], one["verdict"]) for one in json.loads(run.out)["findings"]]

    assert outcome(value, code) == outcome(shown, "General") != outcome(not_shown, "General")


@pytest.mark.parametrize(("remark", "words"), [("a\0b", "holds a NUL"), ("x" * 140_000, "has a cell of")], ids=range(2))
def test_a_csv_file_is_refused_by_its_true_line_and_cause(check, remark, words):
    run = check("".join(",".join(f'"{x}"' for x in row) + "\n" for row in [*table(2), [*guy(2), remark]]))
    assert (run.status, f"a.xlsx: line 4 {words}" in run.err) == (2, True)


@pytest.mark.parametrize(("file", "guys"), [(rows_under_a_far_cell, 200), (sheets_with_a_last_row, 35)])
def test_cells_that_lie_far_apart_take_no_memory(check, file, guys):
    """A list of every place would take 26 MB for the first, and 8 MB for each sheet of the second."""
    check(file(2))  # imports the reader, and loads the rules
    tracemalloc.start()
    run = check(file(guys))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (run.status, f"guys: {guys}\n" in run.out) == (1, True)
    assert peak < 20 * limits.MB


@pytest.mark.parametrize("growth", GROWTHS)
def test_ten_times_the_input_takes_no_more_than_twelve_times_the_calls(check, growth):
    """Calls are counted, since times vary. They miss what a regular expression costs, which the benchmark shows."""

    def calls(count):
        data, made = GROWTHS[growth].file(count), iter(range(10**9))
        sys.setprofile(lambda *_: next(made))
        try:
            run = check(data)
        finally:
            sys.setprofile(None)
        assert run.status == 1 or "S0!" in run.err
        return next(made)

    check(GROWTHS[growth].file(2))
    least, few, many = map(calls, (2, 22, 202))
    assert many - least <= 12 * max(few - least, 1000)
