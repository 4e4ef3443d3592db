"""The page's script, played in Python: it sends requests, with no browser in between."""

import json

from kr_validator.files.areas import area_named
from kr_validator.page.requests import Requests

SIGNER = {"by": "an auditor", "date": "2026-03-02"}


class Asker:
    def __init__(self):
        self.requests, self.file = Requests(lambda done, total: None), None

    def __call__(self, name, uploads=(), **details):
        text, self.file = self.requests.handle(json.dumps({"do": name, "lang": "en", **details}), uploads)
        return json.loads(text)

    def take(self, *files, how=""):
        return self("take", [x.read_bytes() for x in files], names=[x.name for x in files], how=how, packs=[], **SIGNER)

    def enter(self, answers):
        return self("enter", answers=answers, answered_by="", cover={})

    def key_of(self, field):
        asked = (one["key"] for group in self("form")["form"]["groups"] for one in group["questions"])
        return next(key for key in asked if key.partition("|")[0] == field)

    def correct(self, about, cell, sheet=0, **values):
        target = {"about": about, "sheet": sheet, "area": area_named(cell)}
        editor = self("editor", target=target)["editor"]
        return self("confirm", target=target, by="", values=editor["values"] | values)

    def report(self):
        self("make", kind="json")
        return json.loads(self.file)
