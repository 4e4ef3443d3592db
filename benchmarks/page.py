"""The offline page in Chromium, on a line of 3,000 poles of which 600 have a guy."""

import time
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.lines import write_line
from benchmarks.timing import COMMAND, command, show
from kr_validator.rendering.pdf import browser as program
from scripts import build_page

ROUNDS = 3
# It times from the event that starts the work until the page is drawn and no longer busy.
_WATCH = """() => {
    window.took = new Promise((resolve) => {
        let start;
        const begin = () => (start ??= performance.now());
        for (const name of ["change", "click", "keydown", "input"]) addEventListener(name, begin, true);
        const observer = new MutationObserver(() => {
            if (!start || document.body.hasAttribute("data-busy")) return;
            observer.disconnect();
            requestAnimationFrame(() => resolve((performance.now() - start) / 1000));
        });
        observer.observe(document.body, { attributeFilter: ["data-busy"] });
    });
}"""
_SCROLL = """async () => {
    const [grid, gaps] = [document.querySelector("[role=grid]"), []];
    for (let last = performance.now(), step = 0; step < 200; step++) {
        grid.scrollTop += 100;
        await new Promise(requestAnimationFrame);
        gaps.push(-last + (last = performance.now()));
    }
    return gaps.sort((a, b) => a - b)[190];
}"""


def timed(page: Page, action: Callable[[], object]) -> float:
    page.wait_for_selector("body:not([data-busy], :has(#searching))")
    page.evaluate(_WATCH)
    action()
    return page.evaluate("window.took")


def session(page: Page, file: Path, line: Path) -> dict[str, float]:
    """The correction changes the angles of half the guys, and the answer changes all of them."""
    page.set_default_timeout(120_000)
    start = time.perf_counter()
    page.goto(file.as_uri())
    page.wait_for_selector("[data-ready]")
    took = {"ready": time.perf_counter() - start}
    took["first"] = timed(page, lambda: page.set_input_files("input[type=file]", line))
    start = time.perf_counter()
    page.wait_for_selector("#searching", state="detached")
    took["search"] = time.perf_counter() - start
    took["frame"] = page.evaluate(_SCROLL)

    page.click("#list-fail .chip")
    took["trial"] = timed(page, lambda: page.fill("[data-knob='/legs/0/angle_deg']", "52"))
    page.click("#guy .back")
    took["confirmation"] = timed(page, lambda: page.click("[data-guess] [data-confirm]"))
    page.click("[data-column=AD]")
    page.select_option("#editor [name=measured_from]", '"ground"')
    took["correction"] = timed(page, lambda: page.click("#apply"))
    page.click("#tab-form")
    took["answer"] = timed(page, lambda: page.locator("[data-question^='site.viaduct'] .chip").last.click())
    page.close()
    return took


def run(folder: Path) -> None:
    (file := folder / "page.html").write_bytes(built := build_page.build(build_page.ROOT / "build/downloads"))
    line = write_line(folder / "line.xlsx")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program())
        rounds = [
            session(browser.new_page(viewport={"width": 1366, "height": 768}), file, line)
            | {"command": command(*COMMAND, "check", line)[0]}
            for _ in range(ROUNDS)
        ]
    took = {name: min(one[name] for one in rounds) for name in rounds[0]}

    def row(title: str, name: str, rival: str, target: str) -> list[str]:
        return [title, f"{took[name]:.2f} s", f"{took[rival]:.2f} s", f"{took[name] / took[rival]:.2f}", target]

    show(
        [
            [f"The page, {len(built) / 1e6:.1f} MB", "Page", "Against", "Ratio", "Target"],
            row("first verdict, against the command", "first", "command", "4"),
            row("confirming a guess, against the first verdict", "confirmation", "first", "0.5"),
            row("a correction, against the first verdict", "correction", "first", "0.5"),
            row("an answer, against the first verdict", "answer", "first", "0.5"),
            row("a trial, against the first verdict", "trial", "first", "0.1"),
            ["bounds and remedies, which follow", f"{took['search']:.2f} s", "", "", ""],
            ["ready, from opening the file", f"{took['ready']:.2f} s", "", "", ""],
            ["a frame while scrolling, 95th percentile", f"{took['frame']:.0f} ms", "", "", ""],
        ]
    )
