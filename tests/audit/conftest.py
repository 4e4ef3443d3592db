import json
import shutil

import pytest

import kr_validator
from tests.designs import CASES


@pytest.fixture(scope="session")
def released(tmp_path_factory):
    """Files that each release wrote, in a folder for its version. They are never made again."""
    folder = tmp_path_factory.mktemp("released")
    for file in (CASES / "released").glob("*.zip"):
        shutil.unpack_archive(file, folder / file.stem)
    return folder


@pytest.fixture
def standing():
    """The package's verdict, and the status of each decision in the file."""

    def of(package, file, **options):
        report = json.loads(kr_validator.check(package, decisions=file, **options).to_json())
        return report["verdict"], [decision["status"] for decision in report["decisions"]]

    return of
