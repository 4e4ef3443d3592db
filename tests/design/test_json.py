import json
import unicodedata

import pytest
from hypothesis import given

import kr_validator
from kr_validator import InputError
from kr_validator.files import limits
from tests import strategies
from tests.designs import ACSR, BOLT, SECTION, design, example, finding, leg, places, results, together, with_value


def refusal(source, lang="en"):
    with pytest.raises(InputError) as error:
        kr_validator.check(source)
    return error.value.lines(lang)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp949"])
def test_encodings(saved, encoding):
    assert results(saved(SECTION.read_text(encoding="utf-8").encode(encoding))) == results(SECTION)


@pytest.mark.parametrize("escaped", [False, True])
def test_decomposed_hangul(saved, escaped):
    package = design(pole__id=unicodedata.normalize("NFD", "본선1"))
    assert finding(saved(json.dumps(package, ensure_ascii=escaped)), "angle").pole == "본선1"


def test_quantities_and_words_as_text():
    written = design(material="강봉 Ø26", height_m="700 cm", angle_deg="45°", bolt="없음", load__tension_n="2톤")
    assert results(with_value(written, ("poles", 0, "role"), "인류주")) == results(design())


def test_null_is_absent_and_takes_the_default():
    assert results(design(count=None, pole__strut=None, site__reinforcement=None, guy__exceptions=None)) == results(
        design()
    )


@given(strategies.guys)
def test_one_design_in_newtons_kilonewtons_and_kilograms_force(package):
    expected = results(package)
    for unit, size in (("N", 1), ("kN", 1000), ("kgf", 9.8)):
        written = package
        for path, value in places(package):
            for ending, rest in (("_n", ""), ("_n_per_m", "/m"), ("_nm", "·m")):
                if str(path[-1]).endswith(ending):
                    written = with_value(written, path, f"{value / size!r} {unit}{rest}")
        assert [row[:3] for row in results(written)] == [row[:3] for row in expected]


@pytest.mark.parametrize(
    ("package", "words"),
    [
        (design(angle_dg=45), "pole 12-3, guy G1: “angle_dg” is not a known field. Did you mean “angle_deg”?"),
        (design(load__tension=5), "“tension” is not a known field. Did you mean “tension_n”?"),
        (design(load__force_n=5), "Lateral pull (force_n): this field belongs to another kind"),
        (design(bolt=BOLT | {"gap": 5}), "“gap” is not a known field"),
        (design(bolt="M20"), 'Bolt (bolt): a bolt is "none" or an object'),
        (design(bolt=BOLT | {"gap_mm": 10}), "(loaded_width_mm): the loaded width, 20 mm, is more than the gap, 10 mm"),
        (design(angle_deg=91), "(angle_deg): it must be at most 90, but is 91"),
        (design(angle_deg=0), "it must be above 0"),
        (design(load__tension_n=-1), "(tension_n): it must be at least 0, but is -1"),
        (design(load__tension_n=True), "true is a yes or no"),
        (design(load__tension_n=float("nan")), "nan is not a finite number"),
        (design(load__tension_n="1e999"), "is not a finite number"),
        (design(load__kind="pull"), "(kind): “pull” is not one of: tension, conductor"),
        (design(load__kind=None), "(kind): this is required"),
        (design(loads=[ACSR | {"lowest_temperature_c": -300}]), "at least −273"),
        (design(site__soil_class=5), "(soil_class): it must be at most 4"),
        (design(lead_m=7.2), "(lead_m): a lead of 7.2 m means 45.81°, but the angle is 45°"),
        (design(guy__shape="v"), "a V guy has 2 leg(s), but this one has 1"),
        (design(guy__shape="horizontal", guy__legs=[leg(), leg()]), "back stay, which has no loads"),
        (design(guy__exceptions={"3(1)": "why"}), "clause “3(1)” allows no exception"),
        (design(guy__exceptions={"1": "why"}), "clause “1” allows no exception"),
        (design(guy__exceptions={"1(3)": True}), "reason must be text"),
        (design(guy__use=None), "guy G1, Guy use (use): this is required"),
        (design(pole__id=" "), "Pole (id): this is required"),
        (design(guy__site=[]), "an object belongs here"),
        (design(guy__crossings="road"), "a list belongs here"),
        (design() | {"poles": []}, "Poles (poles): this is required"),
        (design() | {"poles": design()["poles"] * 2}, "the id “12-3” is repeated"),
        (design(pole__guys=design()["poles"][0]["guys"] * 2), "the id “G1” is repeated"),
        (design() | {"format": 3, "future": 1}, "format 3 is newer"),
        (design() | {"format": True}, "true is a yes or no"),
        (design() | {"project": {"name": {1, 2}}}, "a value that JSON cannot"),
    ],
)
def test_a_fault_gives_one_message_with_its_place_and_cause(package, words):
    (line,) = refusal(package)
    assert words in line
    assert refusal(package, "ko") != [line]


def test_all_faults_come_at_once_each_with_its_line(saved):
    file = saved(together(design(angle_deg=95), design(material="x"), design(pole__kind="wood")))
    text, lines = file.read_text(encoding="utf-8").splitlines(), refusal(file)
    for pole, value in (("P1", "95"), ("P2", '"x"'), ("P3", "wood")):
        number = next(n for n, line in enumerate(text, 1) if value in line)
        assert sum(f"package.json, line {number}, pole {pole}" in line for line in lines) == 1
    assert len(lines) == 3


def test_too_many_faults_are_counted():
    assert refusal(together(*[design(angle_deg=95)] * 60))[50:] == ["There are 10 more problems."]


def test_a_finding_points_to_its_line(saved):
    file = saved(design(angle_deg=40))
    located = {f["rule"]: f["location"] for f in json.loads(kr_validator.check(file).to_json())["findings"]}
    assert '"angle_deg": 40' in file.read_text(encoding="utf-8").splitlines()[int(located["angle"].split()[1]) - 1]


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ('{\n"format": 1,\n"format": 1}', "a.json", "line 3, Format (format): the key “format” is repeated"),
        ('{"format": 1,}', "a.json", "line 1, column 1"),
        ("[]", "a.json", "an object belongs here"),
        ("null", "a.json", "an object belongs here"),
        ("", "a.json", "empty"),
        ("[" * 40 + "]" * 40, "a.json", "deeper than the limit of 32"),
        ("[" * 100_000, "a.json", "deeper than the limit of 32"),
        ('{"format": ' + "1" * 5000 + "}", "a.json", "too many digits"),
        (b'{"a":\n"\xff\xff"}', "a.json", "line 2 is not in the encoding"),
        ('{"poles": [{"guys": [' + "0," * 100_000 + "0]}]}", "a.json", "limit of 100,000 guys"),
        (b"%PDF-1.7", "a.json", "a PDF is not read"),
        (b"PK\x03\x04cut short", "a.xlsx", "damaged"),
        ("a,b,c\n1,2,3", "a.csv", "has no “Pole” column"),
        ("?? ??,?? ??\n1,2", "a.csv", "saved as “??”"),
    ],
    ids=lambda value: str(value)[:20].encode("ascii", "replace").decode(),
)
def test_a_file_that_cannot_be_read(saved, content, name, words):
    assert words in refusal(saved(content, name))[0]


def test_a_file_that_is_absent_a_folder_or_too_big(tmp_path):
    assert "no such file" in refusal(tmp_path / "a.json")[0]
    assert "folder" in refusal(tmp_path)[0]
    with (tmp_path / "big.json").open("wb") as stream:
        stream.truncate(limits.FILE_MB * limits.MB + 1)
    assert "limit of 100 MB" in refusal(tmp_path / "big.json")[0]


def test_the_callers_dict_is_left_as_it_was():
    package = example("passing") | {"format": "1"}
    before = json.dumps(package)
    assert kr_validator.check(package).verdict == "pass"
    assert json.dumps(package) == before
