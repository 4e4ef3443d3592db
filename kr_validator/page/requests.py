"""What the page asks of Python. A request that fails leaves the desk as it was."""

import datetime
import json
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from kr_validator.audit.deciding import Signer, on_findings
from kr_validator.audit.decisions import Ruling
from kr_validator.audit.dossier.archive import dossier_bytes, read_dossier
from kr_validator.audit.dossier.contents import Dossier
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.judging import Progress
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import Language, Message
from kr_validator.page import agenda, choices, editors, guy, making, trying
from kr_validator.page.desk import Desk, Judge
from kr_validator.page.entries import Entries, with_details
from kr_validator.page.form import form
from kr_validator.page.layouts import whole_layout, with_layout
from kr_validator.page.marks import marks
from kr_validator.page.overview import overview
from kr_validator.page.scene import Scene
from kr_validator.page.sheets import cells
from kr_validator.page.taking import How, Intake, Notice
from kr_validator.schedule.layout import Layout
from kr_validator.schedule.layout_file import layout_bytes

Reply = dict[str, Any]


class Requests:
    """Each public method but `handle` is a request, and its parameters are the request's keys."""

    def __init__(self, progress: Progress) -> None:
        self._judge = Judge(progress)
        self._lang: Language = "ko"
        self._shown: Scene | None = None
        self._settled: tuple[Desk, Desk] | None = None
        self._uploads: list[bytes] = []

    def handle(self, request: str, uploads: Sequence[Any] = ()) -> tuple[str, bytes | None]:
        """Takes JSON and the bytes of files, and gives JSON and the bytes of at most one file."""
        arguments = json.loads(request)
        self._lang, self._uploads = arguments.pop("lang"), [bytes(one) for one in uploads]
        work: Callable[..., Reply] = getattr(self, arguments.pop("do"))
        try:
            reply = work(**arguments)
        except InputError as error:
            reply = {"errors": error.lines(self._lang)}
        except Exception as error:
            reply = {"errors": [Message("cli.internal", cause=f"{type(error).__name__}: {error}").text(self._lang)]}
        data = reply.pop("bytes", None)
        return json.dumps(reply, check_circular=False), data

    # These change the desk.

    def take(self, names: list[str], how: How, packs: list[str], by: str, date: str) -> Reply:
        files = [Received(name.replace("/", "_"), data) for name, data in zip(names, self._uploads, strict=True)]
        before = self._shown.desk if self._shown else None
        intake = Intake(self._judge, before, self._signer(by, date))
        intake.take(files, how, packs)
        kept = intake.desk.entries.answers if intake.desk else {}
        return self._change(intake.desk, intake.notices, files) | {
            "isAfresh": intake.is_afresh,
            "settled": [key for key in (before.entries.answers if before else ()) if key not in kept],
        }

    def resume(self, floor: list[str], answers: dict[str, str], answered_by: str, cover: dict[str, str]) -> Reply:
        dossier = read_dossier(Received("", self._uploads[0]))
        desk = Desk(dossier, Entries(answers, answered_by), tuple(floor))
        return self._with_cover(self._judge.judged(desk), cover)

    def clear(self) -> Reply:
        return self._change(None) | {"isAfresh": True}

    def enter(self, answers: dict[str, str], answered_by: str, cover: dict[str, str]) -> Reply:
        desk = self._scene.desk
        if (entries := Entries(answers, answered_by)) != desk.entries:
            desk = self._judge.judged(replace(desk, entries=entries), desk)
        return self._with_cover(desk, cover)

    def packs(self, packs: list[str]) -> Reply:
        desk = self._scene.desk
        if not set(desk.floor) <= set(packs):
            return self._change(desk, [Notice("review", Message("page.rules_stay"))])
        rules = desk.dossier.rules
        owners = [pack for pack in rules.packs if not isinstance(pack, str)]
        return self._judged(replace(desk.dossier.without_report(), rules=replace(rules, packs=(*owners, *packs))))

    def confirm(self, target: choices.Target, by: str, values: Any = None, alternative: str | None = None) -> Reply:
        return self._read_by(editors.confirmed(self._scene, target, by.strip(), values, alternative))

    def retract(self, target: choices.Target) -> Reply:
        return self._read_by(editors.retracted(self._scene, target))

    def decide(self, findings: list[str], ruling: Ruling, reason: str, seen: int, by: str, date: str) -> Reply:
        """The same ruling with the same reason is not recorded twice."""
        scene, signer, ids = self._scene, self._signer(by, date), set(findings)
        if not signer.by:
            raise InputError(Message("page.name_needed"))
        if not any(map(str.isalnum, reason)):
            raise InputError(Message("page.reason_needed"))
        if seen != scene.round:
            raise InputError(Message("page.judged_anew"))
        chosen = [j for j in scene.unpassed if j.id in ids]
        desk, _, notes = scene.desk.decided(on_findings(chosen, "", ruling, reason.strip(), signer, overturns=True))
        return self._change(desk, [Notice("review", note) for note in notes])

    def look_again(self) -> Reply:
        return self._change(self._scene.desk)

    # These only look.

    def sheet(self, sheet: int, with_cells: bool) -> Reply:
        scene = self._scene
        return {"marks": marks(scene, sheet), "cells": with_cells and cells(scene.spots.sheets[sheet], scene.lang)}

    def agenda(self, is_an_update: bool = False) -> Reply:
        return {"agenda": agenda.agenda(self._scene, is_an_update)}

    def search(self) -> Reply:
        if self._shown is None or self._shown.desk.audit is None:
            return {"searched": 1}
        self._scene.search()
        return {"searched": self._scene.searched}

    def form(self) -> Reply:
        return {"form": form(self._scene.questions, self._scene.listed)}

    def reviews(self) -> Reply:
        return {"reviews": agenda.reviews(scene := self._scene, scene.listed, scene.unpassed)}

    def guy(self, subject: str, finding: str = "") -> Reply:
        return {"guy": guy.panel(self._scene, subject, finding) if self._scene.desk.audit else None}

    def trial(self, subject: str, changes: dict[str, str]) -> Reply:
        scene = self._scene
        section = scene.sections.get(subject) if scene.desk.audit else None
        if section is None or not isinstance(at := section.subject, AtGuy):
            return {"trial": None}
        return {"trial": trying.trial(scene.view, at, guy.findings_of(scene, at), changes)}

    def editor(self, target: choices.Target, values: Any = None) -> Reply:
        return {"editor": editors.editor(self._scene, target, values)}

    def make(self, kind: str) -> Reply:
        if kind == "template":
            return {"name": making.file_name(kind, None, self._lang), "bytes": making.template(self._lang)}
        scene = self._scene
        name = making.file_name(kind, scene.desk, self._lang)
        if kind == "layout":
            return {"name": name, "bytes": layout_bytes(whole_layout(scene.desk), ".json", self._lang)}
        if self._settled is None or self._settled[0] is not scene.desk:
            self._settled = scene.desk, self._judge.settled(scene.desk, self._lang)
        return {"name": name, "bytes": making.made(kind, self._settled[1], self._judge, self._lang)}

    def warm_up(self) -> Reply:
        """Judges our own template while the user picks a file, so that all is imported by then."""
        desk = self._judge.judged(Desk(Dossier((Received("template.xlsx", making.template(self._lang)),))))
        overview(Scene(desk, self._lang, self._judge))
        return {}

    @property
    def _scene(self) -> Scene:
        if self._shown is None:
            raise InputError(Message("page.package_needed"))
        if self._shown.lang != self._lang:
            self._shown = Scene(self._shown.desk, self._lang, self._judge, self._shown)
        return self._shown

    def _signer(self, by: str, date: str) -> Signer:
        return Signer(by.strip(), datetime.date.fromisoformat(date), self._lang)

    def _judged(self, dossier: Dossier) -> Reply:
        desk = self._scene.desk
        return self._change(self._judge.judged(replace(desk, dossier=dossier), desk))

    def _read_by(self, layout: Layout) -> Reply:
        return self._judged(with_layout(self._scene.desk, layout, self._lang).dossier)

    def _with_cover(self, desk: Desk, typed: dict[str, str]) -> Reply:
        try:
            cover = with_details(desk.dossier.cover, typed)
        except InputError as error:
            return self._change(desk, [Notice("fail", error)])
        return self._change(replace(desk, dossier=desk.dossier.with_cover(cover, is_typed=True)))

    def _change(self, desk: Desk | None, notices: Sequence[Notice] = (), files: Sequence[Received] = ()) -> Reply:
        scene = Scene(desk, self._lang, self._judge, self._shown) if desk else None
        reply = {
            "overview": scene and overview(scene),
            "notices": [line for notice in notices for line in self._worded(notice, files)],
            "refused": {key: " ".join(why.lines(self._lang)) for key, why in desk.refused.items()} if desk else {},
            "settled": [],
            "isAfresh": False,
            "bytes": desk and _draft(desk.dossier),
        }
        self._shown, self._settled = scene, None
        return reply

    def _worded(self, notice: Notice, files: Sequence[Received]) -> list[Reply]:
        said = notice.said
        offer = {"file": files.index(notice.file), "offers": notice.offers} if notice.file else {}
        lines = said.lines(self._lang) if isinstance(said, InputError) else [said.text(self._lang)]
        return [{"tone": notice.tone, "text": text, **offer} for text in lines]


def _draft(dossier: Dossier) -> bytes | None:
    """The report can be written again, so a draft goes without it. One that is too big to open is not kept."""
    try:
        return dossier_bytes(dossier.without_report())
    except Unreadable:
        return None
