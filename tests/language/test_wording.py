import ast
import re
from string import Formatter

import pytest

from kr_validator.design.layout import FIELDS
from kr_validator.language.wording import entries, say
from kr_validator.rulebook.documents import parse
from kr_validator.shipped import REPORTS
from tests.designs import ROOT

AREAS = sorted(file.stem for file in (REPORTS / "wording").glob("*.yaml"))
SOURCES = [*(ROOT / "kr_validator").rglob("*.py"), *REPORTS.glob("*.jinja")]
HANGUL = re.compile("[가-힣]")


@pytest.mark.parametrize("area", AREAS)
def test_every_entry_is_there_once_in_both_languages_with_the_same_placeholders(area):
    parse(area, (REPORTS / "wording" / f"{area}.yaml").read_bytes())
    for name, texts in entries(area).items():
        assert texts.keys() == {"ko", "en"}, name
        assert all(text.strip() for text in texts.values()), name
        korean, english = ({slot for _, slot, *_ in Formatter().parse(texts[lang]) if slot} for lang in ("ko", "en"))
        assert korean == english or name in ("choice", "usage.value"), name
        is_a_name = area == "page" and name.startswith(("other_language", "download."))
        assert (
            is_a_name or HANGUL.search(texts["ko"]) or not re.search("[a-z]{3}", re.sub(r"\{\w+\}", "", texts["ko"]))
        ), name


def test_every_key_that_the_program_names_exists():
    text = "\n".join(file.read_text(encoding="utf-8") for file in SOURCES)
    keys = re.findall(rf"""(?:say|Message|Unreadable|tell|column)\(\s*["']({"|".join(AREAS)})\.([\w.-]*\w)["']""", text)
    keys += [("package", name) for name in re.findall(r'_inconsistent\(\s*"(\w+)"', text)]
    assert len(keys) > 200
    assert [(area, name) for area, name in keys if name not in entries(area)] == []


def test_every_outcome_and_step_that_a_calculator_names_has_its_words():
    for file in (ROOT / "kr_validator" / "calculators").rglob("*.py"):
        for call in (node for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.Call)):
            name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
            texts = [
                n.value
                for arg in call.args
                for n in ast.walk(arg)
                if isinstance(n, ast.Constant) and isinstance(n.value, str)
            ]
            if name in ("step", "root"):
                assert any(
                    key == texts[0] or (texts[0][-1] == "." and key.startswith(texts[0]))
                    for key in entries("quantities")
                )
            elif name in ("Outcome", "against", "at_best_review"):
                assert {text for text in texts if re.fullmatch(r"\w+\.\w+", text)} <= entries("findings").keys()


def test_every_field_and_choice_has_its_names():
    assert FIELDS.keys() <= entries("fields").keys()
    choices = {f"{name}.{choice}" for name, field in FIELDS.items() for choice in field.choices}
    assert all(
        name.startswith(("load.type.", "bolt.size.")) for name in choices - entries("values").keys()
    )  # their own names
    assert all(name.partition(".")[2] in entries(name.partition(".")[0]) for name in entries("synonyms"))


@pytest.mark.parametrize(
    ("value", "start"),
    [("근가", "“근가”는 "), ("블록", "“블록”은 "), ("7", "“7”은 "), ("2", "“2”는 "), ("x", "“x”은(는) ")],
)
def test_a_korean_particle_follows_the_word_before_it(value, start):
    assert say("package.not_a_number", "ko", value=value).startswith(start)
