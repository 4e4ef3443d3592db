"""Seeded nonsense gets a package or a message, never a traceback."""

import io
import json
import zipfile
from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st

import kr_validator
from kr_validator import InputError
from kr_validator.design.layout import FIELDS
from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.columns import COLUMNS, heading_of
from tests import strategies
from tests.designs import places, with_value
from tests.schedule.test_released_layout import HEAD, ROWS, as_csv, as_xlsx

PIECES = [
    *"0123456789.,-+e^×⁻³²½ '\"=#/()[]\n\0\ud800",
    "kN",
    "㎏f",
    "톤",
    "cm",
    "°",
    "Φ",
    "st",
    "rod",
    "10",
    "999",
    "９",
    "①",
]
WORDS = [
    "",
    "",
    "없음",
    "예",
    "X",
    "1",
    "2",
    "7",
    "1(3)",
    "4",
    "도로",
    "장력",
    "근가",
    "G1",
    "12-3",
    "V",
    "#REF!",
    "'",
    "-",
]
JUNK = [
    None,
    True,
    -1,
    0,
    1e308,
    10**400,
    "",
    "x",
    "none",
    "tension",
    [],
    [None],
    [[]],
    {},
    {"kind": []},
    {"a/b~": {"id": 1}},
]
nonsense = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


def survives(source):
    try:
        kr_validator.check(source).to_json()
    except InputError as error:
        assert all(error.lines("ko") + error.lines("en"))
        assert "could not be worked out" not in str(error)


@given(st.lists(nonsense | st.text(), min_size=10, max_size=10))
def test_quantities_and_materials(texts):
    for text in texts:
        for field in (name for name, field in FIELDS.items() if field.holds not in ("parts", "exceptions")):
            with suppress(Unreadable):
                assert isinstance(plain_value(field, text), str | int | float)


@given(r=strategies.randoms)
def test_the_schedule(r, tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzz")
    for _ in range(10):
        extra = r.sample(COLUMNS, r.randint(0, 6))
        rows = [HEAD + [heading_of(column, "ko") for column in extra]]
        rows += [row + [r.choice(WORDS) for _ in extra] for row in r.choices(ROWS, k=r.randint(0, 6))]
        for _ in range(r.randint(0, 4)):
            r.choice(rows)[r.randrange(len(HEAD))] = r.choice([*WORDS, "".join(r.choices(PIECES, k=3))])
        data = bytearray(as_csv(rows, r.choice(",;")).encode(r.choice(["utf-8", "cp949", "utf-16"]), "replace"))
        if r.random() < 0.2:
            data[r.randrange(len(data))] = r.randrange(256)
        (folder / "a.csv").write_bytes(data)
        survives(folder / "a.csv")


@given(r=strategies.randoms)
def test_a_workbook_with_odd_merges_or_damaged_parts(r, tmp_path_factory):
    top, left = r.randint(1, 5), r.randrange(12)
    span = f"{'ABCDEFGHIJKLM'[left]}{top}:{'ABCDEFGHIJKLM'[left + r.randint(0, 1)]}{top + r.randint(1, 4)}"
    file = tmp_path_factory.mktemp("fuzz") / "a.xlsx"
    with zipfile.ZipFile(io.BytesIO(as_xlsx([HEAD, *ROWS], [span]))) as source, zipfile.ZipFile(file, "w") as damaged:
        for name in source.namelist():
            data = bytearray(source.read(name))
            if r.random() < 0.25:
                data[r.randrange(len(data))] = r.choice(b'0123456789AZ<>"')
            damaged.writestr(name, bytes(data))
    survives(file)


@given(r=strategies.randoms)
def test_json(r, tmp_path_factory):
    package, file = strategies.random_package(r), tmp_path_factory.mktemp("fuzz") / "a.json"
    for _ in range(10):
        path, _ = r.choice(list(places(package)))
        if r.random() < 0.2 and isinstance(path[-1], str):
            path = (*path[:-1], r.choice(["kind", "exceptions", "0", "", "poles", "bolt", "a/b"]))
        file.write_text(json.dumps(with_value(package, path, r.choice([*JUNK, "\ud800"]))))
        survives(file)
