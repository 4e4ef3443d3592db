"""What the page asks of the package. Dropped files lie in Pyodide's memory, and are read as the command reads them."""

import datetime
import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from kr_validator.audit.answers import Answer, read_answers
from kr_validator.audit.deciding import Choose, Signer, add_to, on_findings, on_rows
from kr_validator.audit.decisions import Decisions, Ruling, read_decisions
from kr_validator.audit.record import Audit, audit, questions_on
from kr_validator.audit.submission import read_package, read_supplement
from kr_validator.engine.judging import Progress
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Language, Message
from kr_validator.page import panels
from kr_validator.rendering.formats import write_diff, write_report
from kr_validator.rendering.view import View
from kr_validator.rulebook import load_rulebook
from kr_validator.schedule.supplement.questions import Questions
from kr_validator.schedule.writing.starter import starter_package

Reply = dict[str, Any]


@dataclass(frozen=True)
class Papers:
    package: Path | None = None
    supplement: Path | None = None
    decisions: Path | None = None
    carried: list[Answer] | None = None
    packs: tuple[str, ...] = ()


class Desk:
    """A request that fails leaves the papers as they were."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self._papers, self._made = progress, Papers(), 0
        self._audit: Audit | None = None
        self._lang: Language = "ko"

    def handle(self, request: str) -> str:
        arguments = json.loads(request)
        self._lang = arguments.pop("lang")
        work: Callable[..., Reply] = getattr(self, arguments.pop("do"))
        try:
            reply = work(**arguments)
        except InputError as error:
            reply = {"errors": error.lines(self._lang)}
        except Exception as error:
            reply = {"errors": [Message("cli.internal", cause=f"{type(error).__name__}: {error}").text(self._lang)]}
        return json.dumps(reply)

    def open(self, file: str, packs: list[str]) -> Reply:
        self._papers, self._audit = Papers(), None
        return self._judge(Papers(Path(file), packs=tuple(packs)))

    def packs(self, packs: list[str]) -> Reply:
        return self._judge(replace(self._papers, packs=tuple(packs)))

    def supplement(self, file: str) -> Reply:
        return self._judge(replace(self._papers, supplement=Path(file)))

    def decisions(self, file: str) -> Reply:
        self._audit = self._judged.with_decisions(read_decisions(Path(file)))
        self._papers = replace(self._papers, decisions=Path(file))
        return self.summary()

    def summary(self) -> Reply:
        return {"summary": panels.summary(self._view())}

    def reviews(self) -> Reply:
        return {"reviews": panels.reviews(self._view())}

    def questions(self) -> Reply:
        return {"form": panels.form(self._questions(), self._lang)}

    def answer(self, answers: dict[str, str], rows: list[list[str]]) -> Reply:
        questions = self._questions()
        panels.fill_in(questions, answers, rows)
        return self.supplement(str(self._write_supplement(questions)))

    def decide(self, findings: list[str], ruling: Ruling, reason: str, by: str, date: str) -> Reply:
        if not any(map(str.isalnum, reason)):
            raise InputError(Message("page.reason_needed"))
        ids = set(findings)
        chosen = [j for j in self._judged.judgements if j.id in ids]
        return self._record(on_findings(chosen, "", ruling, reason.strip(), self._signer(by, date), overturns=True))

    def workbook(self, file: str, by: str, date: str) -> Reply:
        """Its answers are carried, and its decisions recorded."""
        rows, reply = read_answers(Path(file)), {}
        if any(row.decision for row in rows if row.state or row.ruling):
            reply = self._record(on_rows(read_answers(Path(file), decisions=True), self._signer(by, date)))
        self._papers = replace(self._papers, carried=rows)
        return reply | self.summary()

    def compare(self, file: str) -> Reply:
        from kr_validator.audit.diff import compare
        from kr_validator.rendering.changes import DiffView

        old = audit(file, self._judged.rulebook, None, self._judged.submission.supplement, self._progress)
        with (made := self._new_file("changes.html")).open("wb") as stream:
            write_diff(DiffView(compare(old, self._judged), View(self._judged, self._lang)), "html", stream)
        return {"file": str(made)}

    def verify(self, file: str) -> Reply:
        from kr_validator.audit.verification import Evidence, verify
        from kr_validator.rendering.document import rewritten

        assert self._papers.package
        evidence = Evidence(
            self._papers.package,
            self._judged.submission.supplement,
            decisions=self._judged.decisions if self._papers.decisions else None,
        )
        is_true, lines = verify(Path(file), evidence, rewritten)
        return {"is_true": is_true, "lines": [line.text(self._lang) for line in lines]}

    def make(self, kind: str) -> Reply:
        if kind == "decisions":
            return {"file": str(self._papers.decisions)}
        if kind == "supplement":  # the very bytes, since the report has their hash
            return {"file": str(self._papers.supplement or self._write_supplement(self._questions()))}
        suffix = {"brief": "html", "template": "xlsx"}.get(kind, kind)
        with (made := self._new_file(f"report.{suffix}")).open("wb") as stream:
            if kind == "template":
                from kr_validator.schedule.writing.formats import write_design

                write_design(read_package(starter_package(self._lang)).design, ".xlsx", self._lang, stream)
            else:
                write_report(replace(self._view(), brief=kind == "brief"), suffix, stream)
        return {"file": str(made), "is_scrap": True}

    def warm_up(self) -> Reply:
        """While the user picks a file."""
        import kr_validator.schedule.workbook  # noqa: F401

        panels.summary(View(audit(starter_package(self._lang), load_rulebook()), self._lang))
        return {}

    @property
    def _judged(self) -> Audit:
        if self._audit is None:
            raise InputError(Message("page.package_needed"))
        return self._audit

    def _judge(self, papers: Papers) -> Reply:
        assert papers.package
        decisions = read_decisions(papers.decisions) if papers.decisions else Decisions()
        rulebook, supplement = load_rulebook(None, papers.packs), read_supplement(papers.supplement)
        self._audit, self._papers = audit(papers.package, rulebook, decisions, supplement, self._progress), papers
        return self.summary()

    def _view(self) -> View:
        return View(self._judged, self._lang, progress=self._progress, carried=self._papers.carried)

    def _questions(self) -> Questions:
        assert self._papers.package
        return questions_on(self._papers.package, self._judged.rulebook, self._judged.submission.supplement)

    def _write_supplement(self, questions: Questions) -> Path:
        from kr_validator.schedule.supplement.questionnaire import write_supplement

        with (made := self._new_file("supplement.xlsx")).open("wb") as stream:
            write_supplement(questions, self._lang, stream)
        return made

    def _signer(self, by: str, date: str) -> Signer:
        if not by.strip():
            raise InputError(Message("page.name_needed"))
        return Signer(by.strip(), datetime.date.fromisoformat(date), self._lang)

    def _record(self, choose: Choose) -> Reply:
        made, left = add_to(self._judged, file := self._new_file("decisions.json"), choose)
        reply = self.decisions(str(file)) if made else self.summary()
        return reply | {"recorded": len(made), "notes": [note.text(self._lang) for note in left]}

    def _new_file(self, name: str) -> Path:
        self._made += 1
        (folder := Path(f"made-{self._made}")).mkdir()
        return folder / name
