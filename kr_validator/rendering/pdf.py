"""Printing an HTML report through the Edge or Chrome that is on the machine."""

import os
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message

_SETTING = "KR_VALIDATOR_BROWSER"
_COMMANDS = (
    "msedge",
    "microsoft-edge",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "chromium",
    "chromium-browser",
)
_ON_WINDOWS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
_ON_A_MAC = ("Microsoft Edge", "Google Chrome")
_PATIENCE_S = 1800
# The report needs no network, and the browser is told to seek none.
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-pdf-header-footer", "--disable-extensions"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
)


def browser() -> str:
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    installed = [str(Path(root, program)) for root in roots for program in _ON_WINDOWS]
    installed += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_A_MAC]
    candidates = [os.environ[_SETTING]] if os.environ.get(_SETTING) else [*installed, *_COMMANDS]
    if found := next(filter(None, map(shutil.which, candidates)), None):
        return found
    raise InputError(Message("report.no_browser", setting=_SETTING))


def printed(html: Iterable[str]) -> bytes:
    program = browser()
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        page, pdf = Path(scratch, "report.html"), Path(scratch, "report.pdf")
        with page.open("w", encoding="utf-8", errors="backslashreplace") as stream:
            stream.writelines(html)
        is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # Chromium will not start its sandbox as root
        own = [f"--user-data-dir={Path(scratch, 'profile')}", f"--print-to-pdf={pdf}", *["--no-sandbox"] * is_root]
        try:
            subprocess.run(
                [program, *_FLAGS, *own, page.as_uri()], capture_output=True, timeout=_PATIENCE_S, check=False
            )
            data = pdf.read_bytes()
        except (OSError, subprocess.TimeoutExpired):
            data = b""
    if not (data.startswith(b"%PDF") and b"%%EOF" in data[-64:]):
        raise InputError(Message("report.not_printed", browser=program))
    return data
