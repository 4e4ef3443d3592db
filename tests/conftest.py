import gc
import json
import os
import shutil
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, Phase, settings

from kr_validator.cli import main
from kr_validator.language.errors import InputError
from kr_validator.rendering import pdf
from kr_validator.shipped import RULES

quick = {"derandomize": True, "database": None, "deadline": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=50, **quick)
settings.register_profile("thorough", max_examples=1500, **quick)
settings.register_profile("mutants", max_examples=20, phases=[Phase.generate], **quick)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))
gc.set_threshold(200_000)  # as in the command's own process
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each command that a test starts compiles the package again


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch):
    """The command line, in English unless told otherwise."""
    monkeypatch.setenv("LC_ALL", "C.UTF-8")

    def run(*words):
        return Run(main([str(word) for word in words]), *capsys.readouterr())

    return run


@pytest.fixture
def saved(tmp_path):
    def save(content, name="package.json"):
        if isinstance(content, dict | list):
            content = json.dumps(content, ensure_ascii=False, indent=1)
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


@pytest.fixture
def own_rules(tmp_path):
    """A copy of the rules folder. Each call may replace one piece of text in one file."""
    folder = shutil.copytree(RULES, tmp_path / "own-rules")

    def edit(name=None, old="", new=""):
        if name:
            text = (folder / name).read_text(encoding="utf-8")
            assert old in text
            (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
        return folder

    return edit


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    try:
        program = pdf.browser()
    except InputError:
        pytest.skip("no Chromium, Chrome or Edge was found")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The tests that use the built page go to one process, so that it is built and started once."""
    for item in items:
        if "built" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("page"))
