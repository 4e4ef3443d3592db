"""What a dossier holds. Loose files are judged as a dossier too, one that is never saved."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, get_args

from kr_validator.audit.answers import Answer, read_answers
from kr_validator.audit.cover import Cover, cover_bytes, read_cover
from kr_validator.audit.decisions import Decision, Decisions, decisions_bytes, read_decisions
from kr_validator.audit.dossier.rules import RuleSet
from kr_validator.audit.joining import join
from kr_validator.audit.record import Audit, Basis, audit, on_basis, read_layout
from kr_validator.audit.submission import read_supplement
from kr_validator.engine.judging import Progress
from kr_validator.files.received import Received

if TYPE_CHECKING:
    from kr_validator.schedule.layout import Layout
    from kr_validator.schedule.supplement.answers import Supplement

PaperKind = Literal["layout", "supplement", "replies", "decisions", "cover", "report"]
PAPERS: tuple[PaperKind, ...] = get_args(PaperKind)
_BEAR_ON_VERDICTS = ("layout", "supplement", "decisions")


class Superseded(NamedTuple):
    """Files that a later one has taken the place of."""

    kind: str
    files: Mapping[str, bytes]


@dataclass(frozen=True)
class Dossier:
    """Every change gives a new dossier. One that bears on the report takes the report out, so it is never stale."""

    revisions: tuple[Received, ...] = ()
    """As they were received, oldest first. They need not be readable."""
    papers: Mapping[PaperKind, Received] = field(default_factory=dict)
    rules: RuleSet = field(default_factory=RuleSet)
    basis: Basis | None = None
    """With `examples`, what no file gives is taken as the code's examples take it."""
    superseded: tuple[Superseded, ...] = ()
    """What has been replaced since the dossier was opened."""
    others: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    """The rest of the archive, which is kept and never read."""
    typed: frozenset[PaperKind] = frozenset()
    """The papers that are still being typed."""

    @property
    def latest(self) -> Received:
        return self.revisions[-1]

    @property
    def decisions(self) -> Decisions:
        return read_decisions(self.papers["decisions"]) if "decisions" in self.papers else Decisions()

    @property
    def replies(self) -> list[Answer] | None:
        return read_answers(self.papers["replies"], rulebook=self.rules.rulebook) if "replies" in self.papers else None

    @property
    def supplement(self) -> "Supplement | None":
        return on_basis(read_supplement(self.papers.get("supplement")), self.basis)

    @property
    def layout(self) -> "Layout | None":
        return read_layout(self.papers.get("layout"))

    @property
    def cover(self) -> Cover:
        return read_cover(self.papers["cover"]) if "cover" in self.papers else Cover()

    def audit(self, progress: Progress | None = None, revision: int = -1, **options: Any) -> Audit:
        """Judges one revision with all that is held. The decisions are on the latest alone."""
        decisions = self.decisions if revision in (-1, len(self.revisions) - 1) else None
        file, rulebook = self.revisions[revision], self.rules.rulebook
        return audit(file, rulebook, decisions, self.supplement, progress, layout=self.layout, **options)

    def essentials(self) -> "Dossier":
        """Only the bytes that the latest revision is judged by, which can be sent to another process."""
        papers = {kind: replace(file) for kind, file in self.papers.items() if kind in _BEAR_ON_VERDICTS}
        return Dossier((replace(self.latest),), papers, replace(self.rules), self.basis)

    def with_revision(self, file: Received) -> "Dossier":
        """The same bytes as the latest are no new revision. A new one starts the cover's own details afresh."""
        if self.revisions and self.latest.data == file.data:
            return self
        later = self._changed(revisions=(*self.revisions, file), typed=frozenset())
        return later.with_cover(self.cover.for_next_revision()) if self.revisions else later

    def with_paper(self, kind: PaperKind, file: Received, *, is_typed: bool = False) -> "Dossier":
        """Decisions are joined to those that are held. Any other paper supersedes the one before it.

        Of a paper that `is_typed`, only the last state is kept.
        """
        held = self.papers.get(kind)
        if held is not None and held.data == file.data:
            return self
        if held is not None and kind == "decisions":
            file = _joined(held, file)
        if file is held:
            return self
        is_kept = kind not in ("decisions", "report", *self.typed)
        kept = [Superseded(kind, {held.bare_name: held.data})] if held and is_kept else []
        later = self if kind == "cover" else self._changed()
        return replace(
            later,
            papers={**later.papers, kind: file},
            superseded=(*self.superseded, *kept),
            typed=self.typed | {kind} if is_typed else self.typed - {kind},
        )

    def with_cover(self, cover: Cover, *, is_typed: bool = False) -> "Dossier":
        file = Received("cover.json", cover_bytes(cover))
        return self if cover == self.cover else self.with_paper("cover", file, is_typed=is_typed)

    def with_decisions(self, decisions: Decisions) -> "Dossier":
        """Takes the held decisions as `extended` has added to them."""
        if list(decisions.records) == list(self.decisions.records):
            return self
        later = self._changed()
        return replace(later, papers={**later.papers, "decisions": _file_of(decisions.records)})

    def with_basis(self, basis: Basis | None) -> "Dossier":
        return self if basis == self.basis else self._changed(basis=basis)

    def with_rules(self, given: RuleSet) -> "Dossier":
        rules = self.rules.joined(given)
        staying = [one.files for one in rules.owners]
        gone = [Superseded("rules", one.files) for one in self.rules.owners if one.files not in staying]
        return self if rules is self.rules else self._changed(rules=rules, superseded=(*self.superseded, *gone))

    def without_report(self) -> "Dossier":
        return self._changed()

    def _changed(self, **changes: Any) -> "Dossier":
        return replace(self, papers={kind: x for kind, x in self.papers.items() if kind != "report"}, **changes)


def _joined(held: Received, given: Received) -> Received:
    """A file that already has all of the other's decisions stays as it is, since reports have its hash."""
    ours, theirs = read_decisions(held), read_decisions(given)
    if len(theirs.records) > len(ours.records) and theirs.records[: len(ours.records)] == ours.records:
        return given
    joined = join(ours, theirs)
    return _file_of(joined.decisions.records) if joined.added else held


def _file_of(records: Iterable[Decision]) -> Received:
    return Received("decisions.json", decisions_bytes(records))
