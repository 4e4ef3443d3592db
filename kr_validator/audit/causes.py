"""One cause, one entry: findings that one thing explains, and guys that show it alike."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from kr_validator.audit.record import Audit
from kr_validator.audit.remedies import Remedy, utilisation_of
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.explaining import message
from kr_validator.engine.judgement import Judgement
from kr_validator.language.errors import pointer_to
from kr_validator.trace.outcome import FAIL, REVIEW

# Checks of one part, by their calculators.
_PARTS = {
    **dict.fromkeys(("suitable_anchor", "foundation_uplift", "foundation_overturning", "block_pullout"), "anchor"),
    **dict.fromkeys(("factored_tension", "raised_tension", "least_allowable_load"), "leg"),
    **dict.fromkeys(("bolt_bending", "bolt_shear"), "bolt"),
}


@dataclass(eq=False)
class Cause:
    audit: Audit
    cases: list[list[Judgement]]
    """For each guy or pole, its findings of this cause."""
    parts: list["Cause"] = field(default_factory=list)
    """Where only the wind on the pole explains several causes, each of them."""

    @cached_property
    def findings(self) -> list[Judgement]:
        """Of the case with the least to spare, which stands for the others."""
        if self.parts:
            return self.parts[0].findings
        return max(self.cases, key=lambda case: max(map(utilisation_of, case)))

    @cached_property
    def leading(self) -> Judgement:
        return _leading(self.findings)

    @property
    def type(self) -> str | None:
        types = {_type_of(case[0]) for case in self.cases}
        return types.pop() if len(types) == 1 else None

    @cached_property
    def figures_differ(self) -> bool:
        return len({tuple(j.outcome.utilisation for j in case) for case in self.cases}) > 1

    @cached_property
    def type_remedy(self) -> Remedy | None:
        """If every guy of a type has this cause, what to change in the type."""
        audit, name = self.audit, self.type
        subjects = {case[0].subject.whole for case in self.cases}
        if name is None or self.leading.verdict is not FAIL or not 1 < len(subjects) == audit.guys_of_type[name]:
            return None
        remedy = audit.remedies.for_all([_leading(case) for case in self.cases])
        ways = [way[2:] for way in remedy.edits] if remedy else []
        # A guy's own value would win over the mended type.
        return (
            None
            if any(audit.submission.design.is_own(at.path + pointer_to(way)) for at in subjects for way in ways)
            else remedy
        )


def causes_of(audit: Audit, judgements: Iterable[Judgement]) -> list[Cause]:
    """Of the findings that fail or need review, in the order of their first ones.

    The failures that only the wind on the pole brings about are one, and so are such differences from the designer.
    """
    merged: dict[Hashable, list[Cause]] = {}
    for cause in alike(audit, judgements, lambda case: _is_of_the_wind(audit, case)):
        case = cause.cases[0]
        merged.setdefault(_state(audit, case[0]) if _is_of_the_wind(audit, case) else cause, []).append(cause)
    return [
        Cause(audit, [case for part in parts for case in part.cases], parts) if len(parts) > 1 else parts[0]
        for parts in merged.values()
    ]


def _is_of_the_wind(audit: Audit, case: list[Judgement]) -> bool:
    """A review that a doubt brings about asks for a judgement of its own, whatever the wind."""
    return all((j.verdict is FAIL or j.outcome.why == "stated.differs") and audit.what_if.calm(j) for j in case)


def alike(
    audit: Audit, judgements: Iterable[Judgement], apart: Callable[[list[Judgement]], Hashable] = lambda case: None
) -> list[Cause]:
    """Gathers the guys that show one thing alike, and for which `apart` gives the same."""
    cases: dict[tuple[Hashable, Hashable, Hashable], list[Judgement]] = {}
    for judgement in judgements:
        if judgement.verdict in (FAIL, REVIEW):
            rule = judgement.rule
            part = (rule.pack, _PARTS.get(rule.file.calculator, rule.id))
            cases.setdefault((judgement.subject, part, _state(audit, judgement)), []).append(judgement)
    causes: dict[Hashable, Cause] = {}
    known: dict[Hashable, Hashable] = {}
    for (_, _, state), case in cases.items():
        originals = tuple(j.original for j in case)
        if originals not in known:
            known[originals] = _likeness(audit, case), apart(case)
        causes.setdefault((state, known[originals]), Cause(audit, [])).cases.append(case)
    return list(causes.values())


def _leading(case: list[Judgement]) -> Judgement:
    """The one whose remedies mend them all."""
    return max(case, key=lambda j: (bool(j.grounds.basis), utilisation_of(j)))


def _type_of(judgement: Judgement) -> str | None:
    return judgement.subject.guy.type if isinstance(judgement.subject, AtGuy) else None


def _state(audit: Audit, judgement: Judgement) -> Hashable:
    standing = audit.standing(judgement)
    decided = standing and (
        standing.status,
        *standing.decision.model_dump(include={"decision", "by", "date", "reason"}).values(),
    )
    return judgement.verdict, decided


def _likeness(audit: Audit, case: list[Judgement]) -> Hashable:
    """Guys of one type fail alike whatever their figures. Others must read the same, remedies and all."""
    first = case[0]
    kinds = tuple((j.rule.id, j.subject.part, j.outcome.why, j.outcome.remark) for j in case)
    if first.verdict is FAIL and (name := _type_of(first)):
        return kinds, name
    remedy = audit.remedies.for_guy(first).remedy if first.verdict is FAIL else None
    return kinds, tuple(message(j, "en") for j in case), remedy and remedy.changes("en")
