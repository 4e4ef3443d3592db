"""What a rule judges: the project, a pole, a guy, a leg or a crossing, each with what surrounds it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar, Literal

from kr_validator.design.package import Bolt, Crossing, Guess, Guy, Leg, Package, Part, Pole, Project

SubjectKind = Literal["project", "guess", "pole", "guy", "leg", "crossing"]
_UNSAFE = re.compile(r"[^\w.-]")


@dataclass(slots=True, eq=False)
class Subject:
    kind: ClassVar[SubjectKind] = "project"
    package: Package

    @property
    def project(self) -> Project:
        return self.package.project

    @property
    def path(self) -> str:
        return "/project"

    @property
    def part(self) -> str:
        """Tells a guy's legs and crossings apart, whatever their order in the package."""
        return ""

    @property
    def whole(self) -> "Subject":
        """For a leg or a crossing, its guy."""
        return self

    def places(self) -> Iterator[tuple[str, str, Part]]:
        """Each object that a rule on this subject may read: its kind, its JSON Pointer and itself."""
        yield "project", "/project", self.project
        yield "conditions", "/conditions", self.package.conditions
        if self.project.earlier_edition:
            yield "earlier_edition", "/project/earlier_edition", self.project.earlier_edition
        for index, remark in enumerate(self.project.remarks):
            yield "remark", f"/project/remarks/{index}", remark

    def further_places(self) -> Iterator[tuple[str, str, Part]]:
        """What a rule on this subject seldom reads."""
        for index, pole in enumerate(self.package.poles):
            yield "pole", f"/poles/{index}", pole

    def claimants(self) -> tuple[Pole | Guy, ...]:
        """Who may claim an exception for this subject, nearest first."""
        return ()

    @property
    def ids(self) -> tuple[str | None, str | None]:
        """Of the pole and the guy."""
        return None, None

    def address(self, prefix: str) -> str:
        """A name that is safe in a link and on a command line."""
        return prefix + _suffix(*self.ids, self.part)

    @property
    def names_earlier_edition(self) -> bool:
        return self.project.earlier_edition is not None

    @property
    def has_remarks(self) -> bool:
        return bool(self.project.remarks)


@dataclass(slots=True, eq=False)
class AtGuess(Subject):
    kind: ClassVar[SubjectKind] = "guess"
    guess: Guess
    index: int

    @property
    def path(self) -> str:
        return f"/project/guesses/{self.index}"

    def address(self, prefix: str) -> str:
        return prefix + _suffix(self.guess.id)


@dataclass(slots=True, eq=False)
class AtPole(Subject):
    kind: ClassVar[SubjectKind] = "pole"
    pole: Pole
    pole_index: int

    @property
    def path(self) -> str:
        return f"/poles/{self.pole_index}"

    def places(self) -> Iterator[tuple[str, str, Part]]:
        path = f"/poles/{self.pole_index}"
        yield "project", "/project", self.project
        yield "conditions", "/conditions", self.package.conditions
        yield "pole", path, self.pole
        for index, guy in self._guys_in_reach():
            yield from _places_on(guy, f"{path}/guys/{index}")

    def further_places(self) -> Iterator[tuple[str, str, Part]]:
        for index, guy in enumerate(self.pole.guys):
            yield "guy", f"/poles/{self.pole_index}/guys/{index}", guy

    def _guys_in_reach(self) -> Iterator[tuple[int, Guy]]:
        return enumerate(self.pole.guys)

    def claimants(self) -> tuple[Pole | Guy, ...]:
        return (self.pole,)

    @property
    def ids(self) -> tuple[str | None, str | None]:
        return self.pole.id, None

    @property
    def guyed(self) -> bool:
        return bool(self.pole.guys)


@dataclass(slots=True, eq=False)
class AtGuy(AtPole):
    kind: ClassVar[SubjectKind] = "guy"
    guy: Guy
    guy_index: int

    @property
    def path(self) -> str:
        return f"/poles/{self.pole_index}/guys/{self.guy_index}"

    def _guys_in_reach(self) -> Iterator[tuple[int, Guy]]:
        yield self.guy_index, self.guy

    def claimants(self) -> tuple[Pole | Guy, ...]:
        return (self.guy, self.pole)

    @property
    def ids(self) -> tuple[str | None, str | None]:
        return self.pole.id, self.guy.id

    @property
    def anchor_type(self) -> str | None:
        return self.guy.anchor.type if self.guy.anchor else None


@dataclass(slots=True, eq=False)
class _OnGuy(AtGuy):
    parent: AtGuy
    index: int

    @property
    def whole(self) -> Subject:
        return self.parent


@dataclass(slots=True, eq=False)
class AtLeg(_OnGuy):
    kind: ClassVar[SubjectKind] = "leg"
    leg: Leg

    @property
    def path(self) -> str:
        return f"{self.parent.path}/legs/{self.index}"

    @property
    def part(self) -> str:
        return leg_part(self.guy, self.index)

    @property
    def has_bolt(self) -> bool | None:
        return None if self.leg.bolt is None else type(self.leg.bolt) is Bolt

    @property
    def has_stated_figure(self) -> bool:
        return self.leg.stated_required_n is not None


@dataclass(slots=True, eq=False)
class AtCrossing(_OnGuy):
    """A guy that lists no crossing still stands here once, so that its silence is judged."""

    kind: ClassVar[SubjectKind] = "crossing"
    crossing: Crossing | None

    @property
    def path(self) -> str:
        return f"{self.parent.path}/crossings/{self.index}" if self.crossing else self.parent.path

    @property
    def part(self) -> str:
        return crossing_part(self.guy, self.index) if self.crossing else ""

    @property
    def over(self) -> str | None:
        if self.crossing:
            return self.crossing.over
        return None if self.guy.crossings is None else "nothing"


SUBJECTS: dict[SubjectKind, type[Subject]] = {
    cls.kind: cls for cls in (Subject, AtGuess, AtPole, AtGuy, AtLeg, AtCrossing)
}


@lru_cache(maxsize=256)
def _suffix(*names: str | None) -> str:
    return "".join(":" + _UNSAFE.sub(lambda char: f"~{ord(char[0]):x}~", name) for name in names if name)


def unescaped(address: str) -> list[str]:
    """The names in a finding's id."""
    return [re.sub("~([0-9a-f]{1,5})~", lambda char: chr(int(char[1], 16)), name) for name in address.split(":")]


def leg_part(guy: Guy, index: int) -> str:
    if len(guy.legs) == 1:
        return ""
    if guy.shape == "horizontal":
        return ("overhead", "back_stay")[index]
    first, second = guy.legs[0].height_m, guy.legs[1].height_m
    upper = 1 if first and second and second > first else 0
    return "upper" if index == upper else "lower"


def crossing_part(guy: Guy, index: int) -> str:
    """`road`, and `road-2` for the next lowest crossing of a road."""
    crossings = guy.crossings or []
    over = crossings[index].over
    alike = sorted((c.height_m or 0, str(c.hinders_traffic), i) for i, c in enumerate(crossings) if c.over == over)
    rank = [i for *_, i in alike].index(index)
    return f"{over}-{rank + 1}" if rank else over


def subjects_of_project(package: Package) -> list[Subject]:
    return [Subject(package), *(AtGuess(package, guess, at) for at, guess in enumerate(package.project.guesses))]


def subjects_on(package: Package, pole: Pole, pole_index: int, only_guy: int | None = None) -> Iterator[Subject]:
    yield AtPole(package, pole, pole_index)
    for guy_index in range(len(pole.guys)) if only_guy is None else (only_guy,):
        guy = pole.guys[guy_index]
        parent = AtGuy(package, pole, pole_index, guy, guy_index)
        yield parent
        for index, leg in enumerate(guy.legs):
            yield AtLeg(package, pole, pole_index, guy, guy_index, parent, index, leg)
        for index, crossing in enumerate(guy.crossings or (None,)):
            yield AtCrossing(package, pole, pole_index, guy, guy_index, parent, index, crossing)


def _places_on(guy: Guy, path: str) -> Iterator[tuple[str, str, Part]]:
    yield "guy", path, guy
    yield "site", f"{path}/site", guy.site
    for index, leg in enumerate(guy.legs):
        leg_path = f"{path}/legs/{index}"
        yield "leg", leg_path, leg
        for number, load in enumerate(leg.loads or ()):
            yield "load", f"{leg_path}/loads/{number}", load
        if type(leg.bolt) is Bolt:
            yield "bolt", f"{leg_path}/bolt", leg.bolt
    for index, crossing in enumerate(guy.crossings or ()):
        yield "crossing", f"{path}/crossings/{index}", crossing
    if guy.anchor:
        yield "anchor", f"{path}/anchor", guy.anchor
