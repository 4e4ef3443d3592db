"""Files that are dropped together. Each is taken for what it is, or named with the reason why it was not."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from kr_validator.audit.answers import read_answers
from kr_validator.audit.cover import read_cover
from kr_validator.audit.deciding import Signer, on_rows
from kr_validator.audit.decisions import read_decisions
from kr_validator.audit.dossier.archive import read_dossier
from kr_validator.audit.dossier.contents import Dossier, PaperKind
from kr_validator.audit.dossier.rules import RuleSet
from kr_validator.audit.joining import join
from kr_validator.audit.recognising import FileKind, kind_of
from kr_validator.audit.record import read_layout
from kr_validator.audit.submission import read_supplement
from kr_validator.files.opening import is_json
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.page.desk import Desk, Judge
from kr_validator.page.entries import Entries
from kr_validator.page.layouts import with_layout_file
from kr_validator.schedule.supplement.answers import OF_THE_SITE, Supplement
from kr_validator.schedule.supplement.typed import with_typed

How = Literal["", "revision", "afresh", "decisions"]
_ONE_AT_A_TIME: tuple[PaperKind, ...] = ("layout", "supplement", "replies", "cover")


class Notice(NamedTuple):
    tone: Literal["pass", "review", "fail"]
    said: Message | InputError
    file: Received | None = None
    offers: tuple[How, ...] = ()
    """What else the page offers to do with the file."""


class Intake:
    """One drop. It leaves the new desk in `desk`, and all that must be said in `notices`."""

    def __init__(self, judge: Judge, desk: Desk | None, signer: Signer) -> None:
        self._judge, self._signer = judge, signer
        self.desk, self.is_afresh = desk, False
        self.notices: list[Notice] = []

    def take(self, files: Sequence[Received], how: How, packs: Sequence[str]) -> None:
        before, kinds = self.desk, self._sorted(files)
        for file in kinds.get("dossier", [])[:1]:
            self._open_dossier(file)
        for file in kinds.get("package", [])[:1]:
            self._add_schedule(file, how, packs)
        self._name_the_others([*kinds.pop("dossier", [])[1:], *kinds.pop("package", [])[1:]], files)
        if self.desk is None:
            return self._name_without_a_schedule(kinds)
        papers: list[tuple[PaperKind, Received]] = self._papers_among(kinds)
        self._judge_with(papers, before)
        for kind, file in papers:
            if kind == "replies" and self.desk.dossier.papers.get(kind) == file:
                self._record(file, is_owned=how == "decisions")
        if before and not self.is_afresh and _share_no_pole(before, self.desk):
            self._say("review", "unrelated", name=self.desk.dossier.latest.bare_name)
        for file in kinds.get("report", []):
            self._verify(file)
        if before and self.desk.dossier.latest is before.dossier.latest and self._has_failed():
            self._say("review", "still_open", name=before.dossier.latest.bare_name)
        elif before and self.is_afresh:
            self._say("pass", "afresh", name=before.dossier.latest.bare_name)
        return None

    def _say(self, tone: Literal["pass", "review", "fail"], key: str, **values: object) -> None:
        self.notices.append(Notice(tone, Message(f"page.taken.{key}", **values)))

    def _refuse(self, error: InputError) -> None:
        self.notices.append(Notice("fail", error))

    def _has_failed(self) -> bool:
        return any(isinstance(notice.said, InputError) for notice in self.notices)

    def _sorted(self, files: Sequence[Received]) -> dict[FileKind, list[Received]]:
        kinds: dict[FileKind, list[Received]] = {}
        for file in files:
            try:
                kind = kind_of(file)
                kinds.setdefault(kind, []).append(file)
            except InputError as error:
                self._refuse(error)
        return kinds

    def _open_dossier(self, file: Received) -> None:
        try:
            dossier = read_dossier(file)
        except InputError as error:
            return self._refuse(error)
        floor = tuple(pack for pack in dossier.rules.packs if isinstance(pack, str))
        self.desk, self.is_afresh = Desk(dossier, floor=floor), True
        return None

    def _add_schedule(self, file: Received, how: How, packs: Sequence[str]) -> None:
        """A package of JSON that is refused has no cells to correct, so it is not taken."""
        desk = None if how == "afresh" else self.desk
        if desk and desk.dossier.latest.data == file.data:
            return self._say("pass", "same", name=file.name)
        later = self._with_revision(desk, file) if desk else Desk(Dossier((file,), rules=RuleSet(None, tuple(packs))))
        if is_json(file.data, file.name) and (error := self._judge.judged(Desk(Dossier((file,)))).refusal):
            return self._refuse(error)
        if desk:
            said = Message("page.taken.revision", name=file.name, number=len(later.dossier.revisions))
            self.notices.append(Notice("pass", said, file, ("afresh",)))
        self.desk, self.is_afresh = later, self.is_afresh or desk is None
        return None

    def _with_revision(self, desk: Desk, file: Received) -> Desk:
        """Answers are first written for the poles that are listed, so that none on sites spreads to a new pole."""
        dossier = self._judge.settled(desk, self._signer.lang).dossier.with_revision(file)
        typed = desk.entries
        left = desk.refused if desk.audit else [x for x in typed.answers if not x.startswith(OF_THE_SITE)]
        return Desk(dossier, replace(typed, answers={key: typed.answers[key] for key in left}), desk.floor)

    def _name_the_others(self, others: list[Received], files: Sequence[Received]) -> None:
        for file in others:
            opened = self.desk.dossier.latest.bare_name if self.desk else "-"
            offers: tuple[How, ...] = ("revision", "afresh") if kind_of(file) == "package" else ("afresh",)
            said = Message("page.taken.second", name=file.name, opened=opened)
            self.notices.append(Notice("fail", said, file, offers))

    def _name_without_a_schedule(self, kinds: dict[FileKind, list[Received]]) -> None:
        for kind, files in kinds.items():
            for file in files:
                self._say("fail", "needs_schedule", name=file.name, kind=Message(f"page.kind.{kind}"))

    def _papers_among(self, kinds: dict[FileKind, list[Received]]) -> list[tuple[PaperKind, Received]]:
        papers: list[tuple[PaperKind, Received]] = [("decisions", file) for file in kinds.get("decisions", [])]
        for kind in _ONE_AT_A_TIME:
            papers += [(kind, file) for file in kinds.get(kind, [])[:1]]
            for file in kinds.get(kind, [])[1:]:
                self._say("fail", "twice", name=file.name, kind=Message(f"page.kind.{kind}"))
        return papers

    def _judge_with(self, papers: list[tuple[PaperKind, Received]], before: Desk | None) -> None:
        """The supplement comes last, since it is refused if the schedule can be judged only without it."""
        assert self.desk
        for kind, file in papers:
            if kind != "supplement":
                self._lay(kind, file)
        if self.desk is not before:
            self.desk = self._judge.judged(self.desk, before)
        for kind, file in papers:
            if kind == "supplement":
                self._lay(kind, file)

    def _lay(self, kind: PaperKind, file: Received) -> None:
        assert self.desk
        try:
            self.desk, notes = self._with_paper(self.desk, kind, file)
        except InputError as error:
            return self._refuse(error)
        if kind != "replies":
            self._say("pass", "paper", name=file.name, kind=Message(f"page.kind.{kind}"))
        self.notices += [Notice("pass" if kind == "replies" else "review", note) for note in notes]
        return None

    def _with_paper(self, desk: Desk, kind: PaperKind, file: Received) -> tuple[Desk, list[Message]]:
        """Each paper is read before it is laid down, so that a faulty one changes nothing."""
        dossier, notes = desk.dossier, list[Message]()
        if kind == "supplement":
            return self._with_supplement(desk, file)
        if kind == "cover":
            return replace(desk, dossier=dossier.with_cover(dossier.cover.updated(read_cover(file)))), []
        if kind == "layout":
            read_layout(file)
            return with_layout_file(desk, file, self._signer.lang), []
        if kind == "decisions":
            notes = join(dossier.decisions, read_decisions(file)).notes
        else:
            rows = read_answers(file, rulebook=None if dossier.rules.owners else dossier.rules.rulebook)
            notes = [Message("page.taken.replies", name=file.name, count=sum(row.is_answered for row in rows))]
        return replace(desk, dossier=dossier.with_paper(kind, file)), notes

    def _with_supplement(self, desk: Desk, file: Received) -> tuple[Desk, list[Message]]:
        """What was typed stays, but where the file answers the same question."""
        given = read_supplement(file)
        assert given
        entries, overruled = _not_answered_by(given, desk.entries)
        later = self._judge.judged(replace(desk, dossier=desk.dossier.with_paper("supplement", file), entries=entries))
        if later.refusal and desk.audit:
            raise later.refusal
        return later, [Message("page.taken.overruled", count=overruled)] if overruled else []

    def _record(self, file: Received, is_owned: bool) -> None:
        """The designer writes in the same workbook, so its decisions count only once the auditor has owned them."""
        assert self.desk
        try:
            if not any(row.decision for row in read_answers(file) if row.state or row.ruling):
                return None
            signer = self._signer._replace(by=self._signer.by or file.name)
            decided, count, notes = self.desk.decided(on_rows(read_answers(file, decisions=True), signer))
        except InputError as error:
            return self._refuse(error)
        if count and is_owned and self._signer.by:
            self.desk = decided
            self._say("pass", "recorded", name=file.name, count=count)
        elif count:
            said = Message(f"page.taken.{'unowned' if self._signer.by else 'unsigned'}", name=file.name, count=count)
            self.notices.append(Notice("review", said, file, ("decisions",)))
        self.notices += [Notice("review", note) for note in notes]
        return None

    def _verify(self, file: Received) -> None:
        from kr_validator.audit.dossier.evidence import evidence_in
        from kr_validator.audit.verification import verify
        from kr_validator.rendering.document import rewritten

        assert self.desk
        try:
            desk = self._judge.settled(self.desk, self._signer.lang)
            if desk.refusal:
                raise desk.refusal
            is_true, lines = verify(file, evidence_in(desk.dossier), rewritten)
        except InputError as error:
            return self._refuse(error)
        said = Message("files.problem", where=file.name, cause=lines[0])
        self.notices += [Notice("pass" if is_true else "fail", line) for line in (said, *lines[1:])]
        return None


def _share_no_pole(before: Desk, after: Desk) -> bool:
    if before.audit is None or after.audit is None:
        return False
    return {pole.id for pole in before.audit.package.poles}.isdisjoint(pole.id for pole in after.audit.package.poles)


def _not_answered_by(given: Supplement, entries: Entries) -> tuple[Entries, int]:
    """Gives the typed answers that the supplement leaves open, and how many of the others it answers otherwise."""
    left, overruled = {}, 0
    for key, text in entries.answers.items():
        typed = entries.typed(key)
        if with_typed(given, [typed._replace(text="")])[0] == given:
            left[key] = text
        elif text:
            overruled += _values(with_typed(given, [typed])[0]) != _values(given)
    return replace(entries, answers=left), overruled


def _values(supplement: Supplement) -> dict[object, object]:
    own = {(whose, name): x.value for whose, cells in supplement.own.items() for name, x in cells.items()}
    return {question.plain: x.value for question, x in supplement.answers.items()} | own  # type: ignore[operator, no-any-return]
