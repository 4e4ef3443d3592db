"""The smallest changes that mend a failure, found by judging the changed pole with the real rules."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from kr_validator.audit.ladders import LADDERS, Edits
from kr_validator.design.package import Pole
from kr_validator.design.subjects import AtGuy, AtPole, leg_part
from kr_validator.engine.explaining import all_inputs, part_name
from kr_validator.engine.judging import Judgement, judge_pole
from kr_validator.language.fields import field_at, field_name, shown_value
from kr_validator.language.figures import ratio
from kr_validator.language.wording import Language, say
from kr_validator.rulebook import Rulebook
from kr_validator.trace.outcome import FAIL, MISSING, PASS, REVIEW, Verdict


@dataclass(frozen=True)
class Remedy:
    path: str
    """Of the object that changes."""
    leg: str
    before: dict[str, Any]
    edits: Edits
    verdict: Verdict
    utilisation: float | None

    @property
    def patch(self) -> list[dict[str, Any]]:
        """RFC 6902."""
        return [
            {"op": "remove", "path": f"{self.path}/{name}"}
            if value is None
            else {"op": "replace" if name in self.before else "add", "path": f"{self.path}/{name}", "value": value}
            for name, value in self.edits.items()
        ]

    def sentence(self, lang: Language) -> str:
        changes = []
        for name, value in self.edits.items():
            field = field_at(f"{self.path}/{name}")
            key = "remove" if value is None else "change" if name in self.before else "set"
            values = {"old": shown_value(field, self.before.get(name), lang), "new": shown_value(field, value, lang)}
            changes.append(say(f"audit.remedy.{key}", lang, name=field_name(field, lang), **values))
        sentence = say(
            "audit.remedy.of_leg" if self.leg else "audit.remedy", lang, leg=part_name(self.leg, lang), changes=changes
        )
        sentence = sentence[0].upper() + sentence[1:]
        if self.utilisation is not None:
            sentence += say("audit.remedy.utilisation", lang, ratio=ratio(self.utilisation))
        return sentence + (say("audit.remedy.review", lang) if self.verdict is REVIEW else "")


class Trials:
    """Changes tried on one pole. Its failures share them."""

    def __init__(self, at: AtPole, rulebook: Rulebook) -> None:
        self.pole = at.pole
        self._at, self._rulebook = at, rulebook
        self._document = at.pole.model_dump(exclude_unset=True, exclude_none=True)
        self._before = judge_pole(at.project, at.pole, at.pole_index, rulebook)
        self._after: dict[object, list[Judgement] | None] = {}

    def remedies(self, failure: Judgement) -> Iterator[Remedy]:
        """For each input of the failing check that has a ladder, the first rung that mends it and harms nothing."""
        # No change adds or removes a subject, so the judgements of the changed pole come in the same order.
        path = failure.subject.path
        position = next(i for i, j in enumerate(self._before) if j.rule is failure.rule and j.subject.path == path)
        read = dict.fromkeys(found.origin for found in all_inputs(failure) if found.source in ("package", "default"))
        fields = {origin: field_at(origin) for origin in read}
        for field, ladder in LADDERS.items():
            for owner in (origin.rpartition("/")[0] for origin in read if fields[origin] == field):
                steps = [int(step) if step.isdigit() else step for step in owner.split("/")[3:]]
                part = _part_at(self._document, steps)
                for edits in ladder(part, failure):
                    after = self._judged(steps, edits)
                    if after and _mended(after[position]) and not any(map(_harmed, self._before, after)):
                        result = after[position]
                        yield Remedy(owner, _leg(failure, steps), part, edits, result.verdict, _utilisation(result))
                        break

    def _judged(self, steps: list[str | int], edits: Edits) -> list[Judgement] | None:
        key = (*steps, *edits.items())
        if key not in self._after:
            self._after[key] = None
            with suppress(ValidationError):  # a rung beyond what a package may say
                pole = Pole.model_validate(_edited(self._document, steps, edits))
                self._after[key] = judge_pole(self._at.project, pole, self._at.pole_index, self._rulebook)
        return self._after[key]


def _part_at(node: Any, steps: list[str | int]) -> dict[str, Any]:
    for step in steps:
        node = node[step] if isinstance(step, int) else node.get(step, {})
    return dict(node)


def _edited(node: Any, steps: list[str | int], edits: Edits) -> Any:
    if not steps:
        return {name: value for name, value in {**node, **edits}.items() if value is not None}
    step, copy = steps[0], node.copy()
    copy[step] = _edited(node[step] if isinstance(step, int) else node.get(step, {}), steps[1:], edits)
    return copy


def _mended(judgement: Judgement) -> bool:
    """A pass; or a review that no figure can lift, as for a bow guy or a log. A doubt or a claim is not enough."""
    leans = any(j.grounds.claim or j.grounds.cautious for j in (judgement, *judgement.grounds.basis))
    return judgement.verdict is PASS or (judgement.verdict is REVIEW and not leans)


def _harmed(before: Judgement, after: Judgement) -> bool:
    return after.verdict in (FAIL, MISSING) and before.verdict not in (FAIL, after.verdict)


def _utilisation(judgement: Judgement) -> float | None:
    ratios = (j.outcome.utilisation for j in (judgement, *judgement.grounds.basis))
    return max((ratio for ratio in ratios if ratio is not None), default=None)


def _leg(failure: Judgement, steps: list[str | int]) -> str:
    if isinstance(failure.subject, AtGuy) and steps[2:3] == ["legs"]:
        return leg_part(failure.subject.guy, int(steps[3]))
    return ""
