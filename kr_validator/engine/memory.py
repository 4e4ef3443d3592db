"""The poles that were judged last, so that a package that has changed a little is judged only where it has."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import cast

from kr_validator.design.package import Guy, Package, Part, Pole
from kr_validator.design.subjects import AtPole, Subject
from kr_validator.engine.judgement import Grounds, Judgement
from kr_validator.rulebook import Rulebook

Alike = dict[bytes, list[Judgement]]
"""The findings of a pole, by all that it says but its names."""


@dataclass
class Memory:
    _setting: object = None
    _poles: Alike = field(default_factory=dict)

    def recall(self, package: Package, rulebook: Rulebook) -> Alike:
        """Gives nothing if anything has changed that a pole's rule can read outside its pole."""
        return self._poles if self._setting == _setting(package, rulebook) else {}

    def keep(self, package: Package, rulebook: Rulebook, poles: Alike) -> None:
        self._setting, self._poles = _setting(package, rulebook), poles


def _setting(package: Package, rulebook: Rulebook) -> object:
    project = package.project.model_dump(exclude={"remarks", "guesses"})
    return (
        rulebook.tables,
        [*rulebook.rules.values()],
        package.format,
        package.conditions,
        project,
        Subject(package).has_remarks,
    )


def carried(earlier: list[Judgement], subjects: Iterator[Subject]) -> list[Judgement]:
    """Moves a pole's findings to its like in another package. Nothing in them refers to the earlier package."""
    moved: dict[Judgement, Judgement] = {}
    parts: dict[int, Part] = {}
    theirs = own = None
    for judgement in earlier:
        if judgement.subject is not theirs:
            theirs = judgement.subject
            own = next(subject for subject in subjects if subject.kind == theirs.kind)
        assert own is not None
        grounds = judgement.grounds
        if grounds.absent or grounds.claim:
            parts = parts or {id(old): new for old, new in zip(_parts(judgement.subject), _parts(own), strict=True)}
        if grounds.absent or grounds.claim or grounds.basis:
            grounds = _moved(grounds, parts, moved)
        moved[judgement] = Judgement(judgement.rule, own, judgement.outcome, grounds)
    return [*moved.values()]


def _parts(at: Subject) -> list[Part]:
    assert isinstance(at, AtPole)
    return [part for _, _, part in AtPole(at.package, at.pole, at.pole_index).places()]


def _moved(grounds: Grounds, parts: dict[int, Part], moved: dict[Judgement, Judgement]) -> Grounds:
    return replace(
        grounds,
        absent=tuple([one._replace(part=parts[id(one.part)]) for one in grounds.absent]),
        claim=grounds.claim and (cast("Pole | Guy", parts[id(grounds.claim[0])]), grounds.claim[1]),
        basis=tuple([moved[one] for one in grounds.basis]),
    )
