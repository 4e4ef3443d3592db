"""A person at the page. Each action waits until the page is no longer busy."""

from pathlib import Path


class Auditor:
    def __init__(self, browser, file):
        """Has a browser profile of its own, in which no draft is kept yet."""
        context = browser.new_context(viewport={"width": 1366, "height": 768}, offline=True)
        self.mishaps, self.folder = [], None
        context.on("request", lambda x: x.url.startswith(("file:", "blob:", "data:")) or self.mishaps.append(x.url))
        self.page = context.new_page()
        self.page.set_default_timeout(120_000)
        self.page.on("pageerror", lambda error: self.mishaps.append(error))
        self.page.goto(file.as_uri())
        self.page.wait_for_selector("[data-ready]")

    def start_afresh(self, folder):
        self.folder, self.mishaps = folder, []
        self.page.keyboard.press("Escape")
        if self.count("#afresh"):
            self.click("#afresh")
        self.page.set_checked("#kds", False)
        if self.page.get_attribute("html", "lang") != "ko":
            self.click("#language")

    def wait(self):
        self.page.wait_for_selector("body:not([data-busy], :has(#searching))")

    def click(self, selector):
        self.page.locator(selector).first.click()
        self.wait()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        self.wait()

    def fill(self, selector, text):
        self.page.locator(selector).first.fill(str(text))

    def choose(self, *files):
        self.page.locator("input[type=file]").first.set_input_files(files)
        self.wait()

    def drop(self, *paths):
        """Drags files or folders from the desktop on to the middle of the page."""
        session = self.page.context.new_cdp_session(self.page)
        data = {"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver"):
            session.send("Input.dispatchDragEvent", {"type": step, "x": 600, "y": 400, "data": data})
        self.page.wait_for_selector(".veil")
        session.send("Input.dispatchDragEvent", {"type": "drop", "x": 600, "y": 400, "data": data})
        self.page.wait_for_selector(".veil", state="detached")
        self.wait()

    def reload(self):
        self.page.reload()
        self.page.wait_for_selector("[data-ready]")
        self.wait()

    def save(self, kind) -> Path:
        with self.page.expect_download() as started:
            self.page.click(f"[data-download={kind}]")
        started.value.save_as(file := self.folder / started.value.suggested_filename)
        self.wait()
        return file

    def count(self, selector):
        return self.page.locator(selector).count()

    def text(self, selector):
        return "\n".join(self.page.locator(selector).all_text_contents())

    @property
    def verdict(self):
        self.wait()
        return self.page.get_attribute("#result", "data-verdict")

    def confirm_the_guesses(self):
        self.click("#tab-agenda")
        while self.count("[data-guess]"):
            self.click("[data-guess] [data-confirm]")

    def answer(self, answers):
        """Answers each question whose field is listed."""
        self.click("#tab-form")
        for key in self.page.eval_on_selector_all("[data-question]", "rows => rows.map(x => x.dataset.question)"):
            if (field := key.partition("|")[0]) in answers:
                self.fill(f'[data-question="{key}"] input', answers[field])
        self.press("Enter")

    def decide(self, ruling, reason, review="#reviews article"):
        self.fill("#by", "감리원")
        self.fill(f"{review} [data-key]", reason)
        self.click(f"{review} [name={ruling}]")
