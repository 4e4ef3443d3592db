"""The offline page in Chromium, against a bare Pyodide that is embedded and started in the same way."""

import base64
import json
import re
import tarfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmarks.packages import made_up_package
from benchmarks.timing import COMMAND, command, show
from kr_validator.rendering.pdf import browser as program
from scripts import build_page
from scripts.page import fetching

CACHE, PACKAGE = build_page.ROOT / "build/downloads", build_page.ROOT / "examples/section-a.json"


def bare(page: str) -> str:
    """With Pyodide's own standard library, and nothing of ours."""
    with tarfile.open(fetching.pyodide(CACHE)) as archive:
        library = archive.extractfile("package/python_stdlib.zip").read()
    worker = build_page.text_of(build_page.PAGE / "worker.js")
    worker = re.sub(r"  layOut\(new.*?  return \{\};", "  return {};", worker, count=1, flags=re.DOTALL)
    parts = {
        'data-part="python_stdlib.zip"': build_page.packed(library),
        'data-part="site"': build_page.packed(b""),
        'id="worker"': base64.b64encode(worker.encode()).decode(),
    }
    for mark, text in parts.items():
        start = page.index(f"{mark}>") + len(mark) + 1
        page = page[:start] + text + page[page.index("<", start) :]
    return page


def timed(browser: Browser, file: Path, package: Path | None = None) -> tuple[float, float]:
    """Seconds until it is ready, and from then until the verdict on a package that is given at once."""
    page, start = browser.new_page(), time.perf_counter()
    page.goto(file.as_uri())
    page.wait_for_selector("[data-ready]")
    ready = time.perf_counter()
    if package:
        page.set_input_files("input[type=file]", package)
        page.wait_for_selector("#result[data-verdict]", timeout=600_000)
    judged = time.perf_counter()
    page.close()
    return ready - start, judged - ready


def run(folder: Path) -> None:
    (ours := folder / "page.html").write_bytes(built := build_page.build(CACHE))
    (plain := folder / "bare.html").write_text(bare(built.decode()), encoding="utf-8")
    (long := folder / "long.json").write_text(json.dumps(made_up_package(1000)))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program())
        rounds = [
            (timed(browser, plain)[0], *timed(browser, ours, PACKAGE), command(*COMMAND, "check", PACKAGE)[0])
            for _ in range(5)
        ]
        thousand = timed(browser, ours, long)[1]
    start, ready, verdict, whole = map(median, zip(*rounds, strict=True))
    show(
        [
            [f"The page, {len(built) / 1e6:.1f} MB", "Page", "Rival", "Ratio", "Target"],
            ["ready, against a bare Pyodide", f"{ready:.1f} s", f"{start:.1f} s", f"{ready / start:.2f}", "1.5"],
            ["30 guys, against the command", f"{verdict:.1f} s", f"{whole:.1f} s", f"{verdict / whole:.2f}", "4"],
            ["1,000 guys", f"{thousand:.1f} s", "", "", ""],
        ]
    )
