"""The offline page, built as the README says and opened in Chromium from a file, with no network."""

import shutil
import subprocess
import sys

import pytest

from tests.designs import ROOT
from tests.page.asker import Asker
from tests.page.auditor import Auditor


@pytest.fixture(scope="session")
def built(browser, tmp_path_factory):
    if not (shutil.which("npm") and shutil.which("node")):
        pytest.skip("the page is built with Node.js and npm, which were not found")
    file = tmp_path_factory.mktemp("page") / "page.html"
    subprocess.run([sys.executable, ROOT / "scripts/build_page.py", "-o", file], check=True)
    return file


@pytest.fixture(scope="session")
def open_page(browser, built):
    return Auditor(browser, built)


@pytest.fixture
def auditor(open_page, tmp_path):
    """Python takes seconds to start, so the tests share a page, and each starts a new audit on it."""
    open_page.start_afresh(tmp_path)
    yield open_page
    assert open_page.mishaps == []


@pytest.fixture
def ask():
    return Asker()
