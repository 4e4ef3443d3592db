"""Printing an HTML report through the Edge or Chrome that is on the machine."""

import os
import re
import shutil
import subprocess
import time
import zlib
from collections.abc import Iterable
from contextlib import suppress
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
_AFTER_A_HANDOVER_S = 5
_TO_CLOSE_S = 2
# The report needs no network, and the browser is told to seek none.
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-pdf-header-footer", "--disable-extensions"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
    "--edge-skip-compat-layer-relaunch",  # or Edge may hand over to another process, and exit
)
_STREAM = re.compile(rb"\bstream\r?\n(.*?)endstream", re.DOTALL)
# Where no font has a Hangul syllable, the browser draws the glyph 0 and notes which syllable was meant.
_HANGUL_WITH_NO_GLYPH = re.compile(
    rb"ActualText <FEFF(?:A[C-F]|[BC][0-9A-F]|D[0-7])[0-9A-F]{2}> >> BDC\s[^<]{0,80}<(?:00)+> Tj"
)
_LOG_PREFIX = re.compile(r"^\[[^]]*\] *")


def browser() -> str:
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    installed = [str(Path(root, program)) for root in roots for program in _ON_WINDOWS]
    installed += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_A_MAC]
    candidates = [os.environ[_SETTING]] if os.environ.get(_SETTING) else [*installed, *_COMMANDS]
    if found := next(filter(None, map(shutil.which, candidates)), None):
        return found
    raise InputError(Message("files.no_browser", setting=_SETTING))


def printed(html: Iterable[str]) -> bytes:
    program = browser()
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        page, pdf, log = (Path(scratch, name) for name in ("report.html", "report.pdf", "browser.log"))
        with page.open("w", encoding="utf-8", errors="backslashreplace") as stream:
            stream.writelines(html)
        is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # Chromium will not start its sandbox as root
        own = [f"--user-data-dir={Path(scratch, 'profile')}", f"--print-to-pdf={pdf}", *["--no-sandbox"] * is_root]
        cause = _run([program, *_FLAGS, *own, page.as_uri()], pdf, log)
        if not _is_whole(pdf):
            raise InputError(Message("files.not_printed", browser=program, cause=cause))
        data = pdf.read_bytes()
    if _lacks_hangul(data):
        raise InputError(Message("files.no_korean_font"))
    return data


def _run(command: list[str], pdf: Path, log: Path) -> Message | str:
    """Runs the browser until the PDF is whole, and gives what would explain it if it is not.

    We wait for the file and not for the process, since one browser prints and never exits, and another exits first.
    """
    try:
        with log.open("wb") as stream:
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=stream, stderr=stream)
    except OSError as error:
        return error.strerror or str(error)
    try:
        deadline = time.monotonic() + _PATIENCE_S
        while not _is_whole(pdf) and not process.poll() and time.monotonic() < deadline:
            if process.returncode == 0:
                deadline = min(deadline, time.monotonic() + _AFTER_A_HANDOVER_S)
            time.sleep(0.05)
        status = process.poll()
    finally:
        _close(process)
    if status is None:
        return Message("files.browser_timed_out", minutes=_PATIENCE_S // 60)
    return _last_words(log) or Message("files.browser_ended", status=status)


def _close(process: subprocess.Popen[bytes]) -> None:
    """Lets the browser close by itself, so that it clears its files away, and then insists."""
    for insist in (process.terminate, process.kill):
        with suppress(subprocess.TimeoutExpired):
            process.wait(_TO_CLOSE_S)
            return
        insist()
    process.wait()


def _is_whole(pdf: Path) -> bool:
    try:
        with pdf.open("rb") as stream:
            start = stream.read(4)
            stream.seek(max(stream.seek(0, os.SEEK_END) - 64, 0))
            return start == b"%PDF" and b"%%EOF" in stream.read()
    except OSError:
        return False


def _last_words(log: Path) -> str:
    """Gives the browser's fatal error, or else its last line. It complains of D-Bus even when all is well."""
    lines = [line.strip() for line in log.read_text("utf-8", "replace").splitlines() if "dbus" not in line.lower()]
    telling = [line for line in lines if "FATAL" in line] or [line for line in lines if line]
    return _LOG_PREFIX.sub("", telling[-1])[:300] if telling else ""


def _lacks_hangul(pdf: bytes) -> bool:
    for stream in _STREAM.finditer(pdf):
        with suppress(zlib.error):
            if _HANGUL_WITH_NO_GLYPH.search(zlib.decompressobj().decompress(stream[1])):
                return True
    return False
