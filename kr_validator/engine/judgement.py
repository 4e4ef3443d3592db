"""One rule's verdict on one subject, and what it came from."""

from dataclasses import dataclass

from kr_validator.design.package import Guy, Pole
from kr_validator.design.subjects import AtPole, Subject
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import MISSING, Outcome, Verdict
from kr_validator.trace.slate import Absence

UNDECIDED = Outcome(MISSING, "undecided")


@dataclass(slots=True)
class Grounds:
    """What, beside its calculation, a verdict came from."""

    absent: tuple[Absence, ...] = ()
    claim: tuple[Pole | Guy, str] | None = None
    doubts: tuple[str, ...] = ()
    cautious: Outcome | None = None
    """The worse outcome under the cautious reading."""
    basis: tuple["Judgement", ...] = ()


@dataclass(slots=True, eq=False)
class Judgement:
    rule: Rule
    subject: Subject
    outcome: Outcome
    grounds: Grounds
    twin: "Judgement | None" = None
    """Poles that differ only in their ids are judged once. This is the first one's judgement, itself on that one."""

    @property
    def verdict(self) -> Verdict:
        return self.outcome.verdict

    @property
    def id(self) -> str:
        """Such as `angle:12-3:G1:upper`. It does not change when the package is reordered."""
        return self.subject.address(self.rule.id)

    @property
    def original(self) -> "Judgement":
        """The one that was worked out. Its grounds and its working speak of its own pole."""
        return self.twin or self

    def here(self, path: str) -> str:
        """A pointer from the original's working, moved to this pole."""
        if self.twin is None or self.twin is self or not path.startswith("/poles/"):
            return path
        assert isinstance(self.subject, AtPole)
        return f"/poles/{self.subject.pole_index}{path[path.index('/', 7) :]}"
