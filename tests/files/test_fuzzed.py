"""A few of the fuzzer's inputs for each parser, and each that it once found a fault with."""

import signal

import pytest

from scripts import fuzz

pytestmark = pytest.mark.skipif(not hasattr(signal, "SIGPROF"), reason="the fuzzer needs Linux or macOS")
RUNS = {"xlsx": 60, "xls": 60, "hwpx": 30, "csv": 60, "formats": 200, "dossier": 6}
RUNS |= dict.fromkeys(["cells", "sheets", "layout", "choices"], 6)
FOUND = {"xls": [821], "dossier": [21], "layout": [147], "choices": [230]}


@pytest.mark.parametrize("target", RUNS)
def test_each_input_ends_in_a_result_or_in_a_message_of_ours(target):
    assert list(fuzz.faults(target, [*range(RUNS[target]), *FOUND.get(target, [])])) == []


def test_the_fuzzer_notices_a_fault_that_the_command_or_a_reader_would_hide(monkeypatch, tmp_path):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr("kr_validator.files.filling._rising", None)
    assert "TypeError" in next(fuzz.faults("xlsx", range(9)))
    monkeypatch.setattr("kr_validator.files.opening.is_binary", None)
    assert "TypeError" in next(fuzz.faults("dossier", range(9)))
