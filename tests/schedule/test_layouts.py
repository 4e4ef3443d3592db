"""A layout that a person has corrected: how it binds to the next revision, when it lapses, and its file."""

import json
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import kr_validator
from kr_validator.audit.submission import layout_of, read_package
from kr_validator.schedule.corrections import choice_at, with_confirmed
from kr_validator.schedule.layout_file import layout_bytes
from tests.designs import CASES
from tests.schedules import SOUND, SUPPLEMENT, guys_in, report_on, said, table, workbook
from tests.workbooks import confirmed_unread

MEANS = {
    "전주번호": ("pole.id", ""),
    "지선종별": ("guy.shape", ""),
    "지선재료": ("leg.material", ""),
    "취부높이(m)": ("leg.height_m", "m"),
    "각도(°)": ("leg.angle_deg", "°"),
    "인류장력(kN)": ("load.tension_n", "kN"),
}
HEADINGS = [
    "가나다",
    "X7",
    "경간(m)",
    "지면과의 각도",
    "비고",
    "합계(kgf)",
    "순번",
    "당초",
    "하부 조수",
    "전주기초",
    "# 메모",
    "판정",
]
PROSE = [
    *(
        "각도는 지면 기준",
        "설치각은 G.L 기준임",
        "(단위: kgf)",
        "장력은 1조당 값임",
        "높이는 레일면 기준",
        "하부/상부 순",
        "철거",
    ),
    *(
        "교각부 바닥 기초 상세도 참조",
        "표준 각도 60°",
        "급전선 20 kN",
        "V지선은 2조",
        "하선",
        "설계풍속은 45 m/s로 한다",
        "2. 기설 지선",
    ),
]
designs = st.lists(
    st.tuples(
        st.sampled_from([24, 26, 28, 30]),
        st.sampled_from([5.5, 6.5, 8]),
        st.sampled_from([25, 35, 45, 55]),
        st.sampled_from([9.8, 19.6, 30]),
    ),
    min_size=1,
    max_size=5,
)


def rows_of(design):
    cells = ("지선재료", "취부높이(m)", "각도(°)", "인류장력(kN)")
    return [
        SOUND | {"전주번호": f"12-{n}"} | dict(zip(cells, (f"강봉 Φ{guy[0]}", *guy[1:]), strict=True))
        for n, guy in enumerate(design)
    ]


def meant(design):
    return [(f"12-{n}", (f"rod{d}", 1, h, a, (round(1000 * t),))) for n, (d, h, a, t) in enumerate(design)]


def renamed(rows, names):
    return [{names.get(name, name): value for name, value in row.items()} for row in rows]


def corrected(file, names):
    """Confirms the table at the first row, and then its renamed columns, as a person does in the page."""
    sheet = file.sheets[0].sheet
    index, found = choice_at(layout := layout_of(file), file.sheets, "table", sheet, 0, 0)
    layout = layout_of(file, None, with_confirmed(layout, index, found.but(role="schedule", heading_rows=1)))
    for old, new in names.items():
        column = next(one for one in layout.tables[0].columns if one.heading == new)
        plain = {"measured_from": None, "leg": None, "force": None, "use": None}
        layout = with_confirmed(layout, 0, column.but(means=MEANS[old][0], unit=MEANS[old][1], **plain))
    return layout


namings = st.permutations(HEADINGS).flatmap(
    lambda new: st.lists(st.sampled_from(list(MEANS)), min_size=1, unique=True).map(
        lambda old: dict(zip(old, new, strict=False))
    )
)


@given(designs, namings)
def test_a_confirmed_column_is_read_as_confirmed_whatever_its_heading(design, names):
    file = workbook(table(*renamed(rows_of(design), names)))
    assert guys_in(file, corrected(file, names)) == meant(design)


@given(designs, designs, namings, st.randoms(use_true_random=False))
def test_a_layout_serves_after_rows_are_added_columns_moved_and_sheets_renamed(first, more, names, random):
    layout = confirmed_unread(file := workbook(table(*renamed(rows_of(first), names))), corrected(file, names))
    order = random.sample(list(SOUND), len(SOUND))
    rows = renamed([{name: row[name] for name in order} for row in rows_of(first + more)], names)
    later = workbook({"표지": [["지선 조서"]], "2차": table(*rows, above=["지 선 조 서"] * random.randint(0, 2))})
    assert guys_in(later, layout) == meant(first + more)
    assert not layout_of(later, None, layout).questions()


@given(
    designs,
    st.lists(st.sampled_from(PROSE), min_size=1, max_size=2),
    st.sampled_from(["above", "below", "cover", "remark"]),
)
def test_no_added_prose_changes_a_figure_without_a_guess(design, texts, where):
    rows, text = rows_of(design), ", ".join(texts)
    rows[0] |= {"비고": text} if where == "remark" else {}
    sheets = {"표지": [[text]]} if where == "cover" else {}
    file = workbook(sheets | {"조서": table(*rows, **({where: texts} if where in ("above", "below") else {}))})
    assert guys_in(file) == meant(design) or layout_of(file).questions()


@pytest.mark.parametrize(
    "name", ["lines/line17.xlsx", "lines/line21.xlsx", "layouts/general-notes.xlsx", "layouts/cards.xlsx"]
)
def test_confirming_the_proposals_changes_no_guy_and_leaves_no_guess(name):
    layout = confirmed_unread(file := CASES / name)
    assert guys_in(file, layout) == guys_in(file)
    assert not (again := layout_of(file, None, layout)).questions()
    assert layout_of(file, None, again) == again


BARE = SOUND | {"인류장력(kN)": ..., "인류장력": 2}
UNKNOWN = SOUND | {"가나다": "-"}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (table(BARE, above=["(단위: kN)"]), table(BARE, above=["(단위: 톤)"])),
        (table(BARE, above=["(단위: kN)"]), table(BARE)),
        (table(BARE), table(BARE, below=["※ 장력은 1조당 값임"])),
        (table(SOUND, below=["※ 각도는 지면 기준"]), table(SOUND)),
        (table(UNKNOWN), table(UNKNOWN | {"가나다": 3})),
        (
            table(SOUND | {"각도(°)": ...}, above=["설치각도는 45°"]),
            table(SOUND | {"각도(°)": ...}, above=["설치각도는 35°"]),
        ),
    ],
)
def test_a_confirmation_lapses_when_what_it_rested_on_changes(before, after):
    layout = confirmed_unread(workbook(before))
    assert layout.confirmed()
    assert not layout_of(workbook(before), None, layout).questions()
    assert layout_of(workbook(after), None, layout).questions()


def test_a_new_note_reopens_an_angle_that_was_confirmed():
    layout = corrected(workbook(table(SOUND)), {"각도(°)": "각도(°)"})
    assert (
        "각도"
        in said(report_on(workbook(table(SOUND, below=["※ 각도는 지면과 이루는 각임"])), layout), "reading")[0].message
    )


def test_a_sheet_that_was_set_aside_takes_no_new_one_with_it():
    layout = confirmed_unread(workbook({"조서": table(SOUND), "당초": table(SOUND | {"각도(°)": 25})}))
    later = workbook({"조서": table(SOUND), "2공구": table(SOUND | {"전주번호": "37-4", "각도(°)": 25})})
    assert [guy[0] for guy in guys_in(later, layout)] == ["12-1", "37-4"]


def test_a_choice_that_fits_nothing_is_named_and_one_that_overrules_comes_first(cli, saved):
    layout = confirmed_unread(file := workbook(table(UNKNOWN)), corrected(workbook(table(UNKNOWN)), {}))
    angle = next(one for one in layout.tables[0].columns if one.means == "leg.angle_deg")
    layout = with_confirmed(layout, 0, angle.but(measured_from="ground"), "감리원")
    text = " ".join(
        cli(
            "check",
            saved(workbook(table(SOUND)).data, "a.xlsx"),
            "--layout",
            saved(layout_bytes(layout, ".json", "en"), "l.json"),
        ).out.split()
    )
    assert "the column “가나다” fits nothing" in text
    assert re.search("Confirmed choices of the layout[^“]*“각도.*confirmed by 감리원, overrules", text)
    assert guys_in(file, layout)[0][1][3] == 45


def test_the_file_is_edited_by_hand_and_the_report_verifies(cli, saved, tmp_path):
    file = saved(workbook(table(BARE)).data, "a.xlsx")
    layout, report = tmp_path / "a.yaml", tmp_path / "r.json"
    assert cli("layout", file, "-o", layout).status == 0
    assert cli("check", file, "--with", SUPPLEMENT, "--layout", layout).status == 3
    layout.write_text(layout.read_text("utf-8").replace("basis: guess,", "basis: confirmed,"), "utf-8")
    assert cli("check", file, "--with", SUPPLEMENT, "--layout", layout, "-o", report).status == 0
    verified = cli("verify", report, file, "--with", SUPPLEMENT)
    assert (verified.status, "layout" in verified.out + verified.err) == (0, True)
    written = json.loads(report.read_bytes())
    next(one for one in written["layout"]["tables"][0]["columns"] if one["basis"] == "confirmed")["basis"] = "sure"
    report.write_text(json.dumps(written))
    assert cli("verify", report, file, "--with", SUPPLEMENT).status == 1


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("means: load.tension_n", "means: load.tenson_n", "is not a field"),
        ("unit: tf", "unit: m", "measures something else"),
        ("unit: tf", "unti: tf", "not a key"),
        ("unit: tf", "unit: [tf", "not valid YAML"),
    ],
)
def test_a_bad_file_is_refused_by_its_line(cli, saved, tmp_path, old, new, words):
    cli("layout", file := saved(workbook(table(BARE)).data, "a.xlsx"), "-o", layout := tmp_path / "a.yaml")
    text = layout.read_text("utf-8").replace("basis: guess,", "basis: confirmed,")
    layout.write_text(text.replace(old, new, 1), "utf-8")
    run = cli("check", file, "--layout", layout)
    assert run.status == 2
    assert f"line {text[: text.index(old)].count(chr(10)) + 1}" in run.err
    assert words in run.err


def test_where_no_table_is_known_check_says_what_to_do_and_a_layout_reads_it(cli, saved, tmp_path):
    names = dict(zip(SOUND, "abcdefghi", strict=True))
    file = saved(
        workbook(table(*renamed([SOUND | {"전주번호": "P7"}], {name: f"q{x}q" for name, x in names.items()}))).data,
        "a.xlsx",
    )
    assert "kr-validator layout" in cli("check", file).err
    cli("layout", file, "-o", layout := tmp_path / "a.yaml")
    written = yaml.safe_load(layout.read_bytes())
    columns = {column["heading"]: column for column in written["tables"][0]["columns"]}
    for name, (means, unit) in MEANS.items():
        columns[f"q{names[name]}q"] |= {"means": means, "unit": unit, "basis": "confirmed"}
    layout.write_text(yaml.safe_dump(written), "utf-8")
    (angle,) = (f for f in kr_validator.check(file, layout=layout, all=True).findings if f.rule == "angle")
    assert (angle.pole, angle.capacity) == ("P7", 45)


@pytest.mark.parametrize("folder", ["layouts", "lines", "misreads"])
def test_the_layout_alone_gives_the_package_again(folder):
    """`verify` relies on it: whatever the guesser decided is in the layout."""
    head, row = table(SOUND | {"용도": ...})
    divided = workbook([head, ["■ 급전선"], row])
    for file in (divided, *(x for x in sorted((CASES / folder).glob("*.xlsx")) if x.stem != "supplement")):
        first = read_package(file)
        assert read_package(file, None, first.layout, as_stored=True).package == first.package
