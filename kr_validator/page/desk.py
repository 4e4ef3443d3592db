"""What lies on the desk: a dossier, what was typed over it, and the audit of the two."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from io import BytesIO

from kr_validator.audit.deciding import Choose, extended
from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.questioning import questions_of
from kr_validator.audit.record import Audit, Basis, audit, on_basis, read_layout
from kr_validator.audit.submission import read_package, read_supplement
from kr_validator.engine.judging import Progress
from kr_validator.engine.memory import Memory
from kr_validator.files.opening import is_json
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Language, Message
from kr_validator.page.entries import Entries
from kr_validator.schedule.layout import Layout
from kr_validator.schedule.supplement.answers import Supplement
from kr_validator.schedule.supplement.questions import Questions


@dataclass(frozen=True, eq=False)
class Desk:
    """Typed answers are laid over the dossier's supplement, and are written into it only when a file is made."""

    dossier: Dossier
    entries: Entries = field(default_factory=Entries)
    floor: tuple[str, ...] = ()
    """The packs that the dossier held when it was opened, which cannot be taken out."""
    audit: Audit | None = None
    refusal: InputError | None = None
    """Why there is no audit."""
    refused: Mapping[str, InputError] = field(default_factory=dict)
    """Why each typed answer that is not used was refused."""

    @property
    def judged(self) -> Audit:
        if self.audit is None:
            raise self.refusal or InputError(Message("page.package_needed"))
        return self.audit

    @cached_property
    def held_supplement(self) -> Supplement | None:
        return _supplement_in(self.dossier.papers.get("supplement"), self.dossier.basis)

    @property
    def held_layout(self) -> Layout | None:
        return _layout_in(self.dossier.papers.get("layout"))

    @property
    def is_workbook(self) -> bool:
        return not is_json(self.dossier.latest.data, self.dossier.latest.name)

    def decided(self, choose: Choose) -> tuple["Desk", int, list[Message]]:
        """Gives the desk with the new decisions, their number, and what the auditor must be told."""
        decisions, made, notes = extended(self.judged, choose)
        dossier = self.dossier.with_decisions(decisions) if made else self.dossier
        return replace(self, dossier=dossier, audit=self.judged.with_decisions(dossier.decisions)), len(made), notes


@lru_cache(maxsize=2)
def _supplement_in(file: Received | None, basis: Basis | None) -> Supplement | None:
    return on_basis(read_supplement(file), basis)


_layout_in = lru_cache(maxsize=2)(read_layout)


class Judge:
    """Judges one desk after another, and each time only the poles that have changed."""

    def __init__(self, progress: Progress) -> None:
        self.progress, self._memory = progress, Memory()

    def judged(self, desk: Desk, before: Desk | None = None) -> Desk:
        """A schedule that is refused stays on the desk, with no audit, so that its reading can be corrected."""
        try:
            if owners := desk.dossier.rules.owners:
                raise InputError(Message("page.owners_rules", names=[one.name or one.folder.name for one in owners]))
            if not desk.entries.answers:
                return replace(desk, audit=self._audit(desk, desk.held_supplement), refusal=None, refused={})
            return self._with_answers(desk, before)
        except InputError as error:
            return replace(desk, audit=None, refusal=error, refused={})

    def questions(self, desk: Desk) -> Questions:
        """Names give figures only once there is a supplement, so a package of format 1 is asked as if it had one."""
        return questions_of(desk.judged if desk.judged.package.derives else self._audit(desk, Supplement()))

    def settled(self, desk: Desk, lang: Language) -> Desk:
        """Gives the desk with its typed answers in a supplement, judged by that file as the command would judge it."""
        supplement = desk.audit and desk.audit.submission.supplement
        if not supplement or supplement is desk.held_supplement:
            return desk
        dossier = desk.dossier.with_paper("supplement", self.supplement_file(desk, lang), is_typed=True)
        return self.judged(Desk(dossier.with_basis(None), floor=desk.floor))

    def supplement_file(self, desk: Desk, lang: Language) -> Received:
        from kr_validator.schedule.supplement.questionnaire import write_supplement

        write_supplement(self.questions(desk), lang, stream := BytesIO())
        return Received("supplement.xlsx", stream.getvalue())

    def _audit(self, desk: Desk, supplement: Supplement | None) -> Audit:
        dossier = desk.dossier
        file, rulebook = dossier.latest, dossier.rules.rulebook
        return audit(file, rulebook, dossier.decisions, supplement, self.progress, self._memory, desk.held_layout)

    def _with_answers(self, desk: Desk, before: Desk | None) -> Desk:
        """An answer on sites holds for the poles that are listed, and a correction may change which those are."""
        is_alike = before and before.dossier.latest is desk.dossier.latest
        listed = before.audit if before and is_alike and before.held_supplement is desk.held_supplement else None
        listed = listed or self._audit(desk, desk.held_supplement)
        answered = self._answered(desk, listed, before)
        return answered if _guys(answered.judged) == _guys(listed) else self._answered(desk, answered.judged, before)

    def _answered(self, desk: Desk, listed: Audit, before: Desk | None) -> Desk:
        submission = listed.submission
        ready = Questions(submission.design, submission.account, {}, desk.held_supplement or Supplement()).supplement
        try:
            return self._laid_over(desk, ready, {})
        except InputError:
            read_package(desk.dossier.latest, ready, desk.held_layout)  # the schedule itself may be at fault
            return self._laid_over(desk, ready, _unfitting(desk, ready, before))

    def _laid_over(self, desk: Desk, ready: Supplement, unfitting: Mapping[str, InputError]) -> Desk:
        supplement, refused = desk.entries.without(unfitting).over(ready)
        judged = self._audit(desk, desk.held_supplement if supplement == ready else supplement)
        return replace(desk, audit=judged, refusal=None, refused={**refused, **unfitting})


def _guys(judged: Audit) -> list[tuple[str, ...]]:
    return [(pole.id, *(guy.id for guy in pole.guys)) for pole in judged.package.poles]


def _unfitting(desk: Desk, ready: Supplement, before: Desk | None) -> dict[str, InputError]:
    """Finds the answers with which the package is refused. Those that were taken before are tried together first."""
    answers = desk.entries.answers
    taken = before.entries.without(before.refused).answers if before and before.audit else {}
    newer = [key for key, text in answers.items() if taken.get(key) != text]
    unfitting: dict[str, InputError] = {}
    suspects = list(answers) if _refusal(desk, ready, newer) else newer
    for at, key in enumerate(suspects):
        if error := _refusal(desk, ready, [*unfitting, *suspects[at + 1 :]]):
            unfitting[key] = error
    return unfitting


def _refusal(desk: Desk, ready: Supplement, left_out: list[str]) -> InputError | None:
    try:
        read_package(desk.dossier.latest, desk.entries.without(left_out).over(ready)[0], desk.held_layout)
    except InputError as error:
        return error
    return None
