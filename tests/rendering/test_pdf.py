"""Browsers that misbehave are stood in for by small scripts."""

import os
import sys

import pytest

from kr_validator.language.errors import InputError
from kr_validator.rendering import pdf

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are scripts with a #! line")
WHOLE = b"%PDF-1.4 and so on %%EOF\n"
PROLOGUE = f"""#!{sys.executable}
import os, pathlib, sys, time
pathlib.Path(sys.argv[0] + ".pid").write_text(str(os.getpid()))
file = pathlib.Path(next(word for word in sys.argv if word.startswith("--print-to-pdf=")).partition("=")[2])
whole = {WHOLE!r}
"""


@pytest.fixture
def print_with(tmp_path, monkeypatch):
    monkeypatch.setenv("KR_VALIDATOR_BROWSER", str(script := tmp_path / "browser"))
    monkeypatch.setattr(pdf, "_TO_CLOSE_S", 0.1)

    def run(behaviour):
        script.write_text(PROLOGUE + behaviour)
        script.chmod(0o700)
        return pdf.printed(["<p>x"])

    return run


def test_a_browser_that_prints_and_never_exits_is_ended(print_with, tmp_path):
    assert print_with("file.write_bytes(whole[:9]); time.sleep(0.2); file.write_bytes(whole); time.sleep(99)") == WHOLE
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "browser.pid").read_text()), 0)


def test_edge_is_told_not_to_hand_over_and_a_browser_that_does_is_waited_for(print_with):
    assert print_with("'--edge-skip-compat-layer-relaunch' in sys.argv and file.write_bytes(whole)") == WHOLE
    assert print_with("os.fork() and os._exit(0); time.sleep(0.3); file.write_bytes(whole)") == WHOLE


@pytest.mark.parametrize(
    ("behaviour", "words"),
    [
        (r"sys.exit('[1:1:FATAL:a.cc:3] Socket path too long\n[1:1:ERROR:b.cc:4] and then')", "(Socket path too long)"),
        (r"sys.exit('no display\n[1:1:ERROR:dbus/bus.cc:4] no bus\n')", "(no display)"),
        ("file.write_bytes(whole[:9]); sys.exit(7)", "(it ended with status 7)"),
    ],
)
def test_a_browser_that_fails_is_quoted(print_with, behaviour, words):
    with pytest.raises(InputError) as raised:
        print_with(behaviour)
    assert f"did not print the PDF {words}" in str(raised.value)


def test_a_browser_that_hangs_is_given_up_on(print_with, monkeypatch):
    monkeypatch.setattr(pdf, "_PATIENCE_S", 0)
    with pytest.raises(InputError, match="had not finished"):
        print_with("time.sleep(99)")


@pytest.mark.skipif(sys.platform != "linux", reason="only there can the fonts be taken away")
def test_a_pdf_whose_hangul_could_not_be_drawn_is_refused(tmp_path, monkeypatch):
    try:
        pdf.browser()
    except InputError:
        pytest.skip("no Chromium, Chrome or Edge was found")
    korean = "<pattern><patelt name='lang'><string>ko</string></patelt></pattern>"
    fonts = f"<dir>/usr/share/fonts</dir><selectfont><rejectfont>{korean}</rejectfont></selectfont>"
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir>{fonts}</fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    assert pdf.printed(["<meta charset=utf-8><p>Guys<p hidden>지선 조서"]).startswith(b"%PDF")
    with pytest.raises(InputError, match="no Korean font"):
        pdf.printed(["<meta charset=utf-8><p>Guys<p>지선 조서"])
