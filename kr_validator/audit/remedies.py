"""A remedy: what to change, in words and as a patch, and what the check then finds."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from kr_validator.audit.ladders import Rung
from kr_validator.audit.mending import Left, Mending, mending_of
from kr_validator.audit.search import Change, Search, edits_of
from kr_validator.audit.trials import Trials, TrialsByPole
from kr_validator.design.inheritance import Steps
from kr_validator.design.package import Pole
from kr_validator.design.patching import Edits
from kr_validator.design.subjects import AtGuy, AtPole, Subject, leg_part
from kr_validator.design.submitted import Design
from kr_validator.engine.explaining import part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.language.errors import pointer_to
from kr_validator.language.fields import field_at, field_name, shown_value
from kr_validator.language.figures import figure, ratio
from kr_validator.language.wording import Language, say
from kr_validator.rulebook import Rulebook
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, PASS, REVIEW, Verdict

_GOES_WITH_A_MATERIAL = ("modulus_mpa", "expansion_per_c", "weight_n_per_m", "wind_n_per_m")
_SAID_AS_WORK = ("luminous_cover", "reinforcement", "separate_bands", "in_line_with_wires", "stated_required_n")


@dataclass(frozen=True)
class Remedy:
    pole: Pole
    """Before the change."""
    change: Change
    verdict: Verdict
    utilisation: float | None
    is_of_a_force: bool

    @cached_property
    def edits(self) -> Edits:
        return {
            way: value
            for way, value in edits_of(self.change).items()
            if value != self._now(way) or way[-1] == "steel_weight_n"
        }

    def sentence(self, lang: Language) -> str:
        sentence = self.changes(lang)
        if self.utilisation is not None and self.is_of_a_force:
            sentence += say("remedies.utilisation", lang, ratio=ratio(self.utilisation))
        return sentence + (say("remedies.review", lang) if self.verdict is REVIEW else "")

    def changes(self, lang: Language) -> str:
        """What to do, without what comes of it."""
        said = say("remedies.do", lang, changes=[part for rung in self.change for part in self._parts(rung, lang)])
        leads = (x.lead_m for x in self.change if x.lead_m and not any(way[-1] == "lead_m" for way in x.edits))
        lead = "".join(say("remedies.lead", lang, lead=figure(round(lead, 2))) for lead in leads)
        return said[0].upper() + said[1:] + lead

    def _parts(self, rung: Rung, lang: Language) -> Iterator[str]:
        edits = {way: value for way, value in rung.edits.items() if way in self.edits}
        if rung.name and edits:
            way = next(iter(edits))
            key = "bolt" if "bolt" in way else "foundation"
            yield self._of_leg(way, say(f"remedies.{key}", lang, size=rung.name), lang)
            edits = {way: value for way, value in edits.items() if way[-1] == "lever_m"}
        for way, value in edits.items():
            field, old = field_at(pointer_to(("poles", 0, *way))), (rung.was or {}).get(str(way[-1]), self._now(way))
            if way[-1] in _GOES_WITH_A_MATERIAL or (rung.was and (way[-1] == "size" or value == old)):
                continue
            key = "remove" if value is None else "set" if old is None else "change"
            key = str(way[-1]) if way[-1] in _SAID_AS_WORK else key
            values = {"old": shown_value(field, old, lang), "new": shown_value(field, value, lang)}
            yield self._of_leg(way, say(f"remedies.{key}", lang, name=field_name(field, lang), **values), lang)
        if any(way[-1] in _GOES_WITH_A_MATERIAL for way in edits):
            yield say("remedies.constants", lang)

    def _of_leg(self, way: Steps, change: str, lang: Language) -> str:
        part = leg_part(self.pole.guys[int(way[1])], int(way[3])) if way[2:3] == ("legs",) else ""
        return say("remedies.of_leg", lang, leg=part_name(part, lang), change=change) if part else change

    def _now(self, way: Steps) -> Any:
        node: Any = self.pole
        for step in way:
            node = node[step] if isinstance(step, int) else getattr(node, step)
        return node


class GuyRemedy(NamedTuple):
    """The one set of changes for a guy, or for a pole's own failures, and what it leaves."""

    remedy: Remedy | None
    left: list[Left]

    @property
    def edits(self) -> Edits:
        return self.remedy.edits if self.remedy else {}

    def leaves(self, judgement: Judgement) -> list[Left]:
        """Of this finding, or of the checks that it rests on."""
        original = judgement.original
        return [left for left in self.left if left.judgement in (original, *original.grounds.basis)]


class Remedies:
    """Of one judged package. Poles that are alike are mended once."""

    def __init__(self, design: Design, rulebook: Rulebook, judgements: Sequence[Judgement]) -> None:
        self.trials, self._names_sizes = TrialsByPole(rulebook, judgements), design.document["format"] > 1
        self._found: dict[Judgement, list[Remedy]] = {}
        self._of_guys: dict[Subject, GuyRemedy] = {}

    @property
    def stores(self) -> list[dict[Any, Any]]:
        """What has been found, by a judgement or a subject, for a process that found it to hand over."""
        return [self._found, self._of_guys]

    def for_guy(self, judgement: Judgement) -> GuyRemedy:
        """The same for every finding of a guy that fails or lacks a size. What it leaves is of the first alike pole."""
        original = judgement.original
        at = original.subject.whole
        if not isinstance(at, AtPole):
            return GuyRemedy(None, [Left(original, "layout")])
        if at not in self._of_guys:
            mending = mending_of(self.trials.of(original), names_sizes=self._names_sizes)
            self._of_guys[at] = GuyRemedy(_of_a_mending(at.pole, mending) if mending.change else None, mending.left)
        return self._of_guys[at]

    def of(self, judgement: Judgement) -> list[Remedy]:
        failure = judgement.original
        if failure.outcome.verdict is not FAIL or not isinstance(failure.subject, AtPole):
            return []
        if failure not in self._found:
            trials = self.trials.of(failure)
            # While the trials are at hand, for every failure that shares them.
            for position, other in enumerate(trials.before):
                if other.outcome.verdict is FAIL and other.subject.whole is trials.at:
                    changes = Search(trials, position, names_sizes=self._names_sizes).changes()
                    self._found[other] = [_remedy(trials, position, change) for change in changes]
        return self._found[failure]

    def find(self, judgements: Iterable[Judgement]) -> None:
        """Each failing guy's remedy, ahead of a report that is in another order than the package."""
        for judgement in judgements:
            if judgement.outcome.verdict is FAIL:
                self.for_guy(judgement)

    def for_all(self, failures: Sequence[Judgement]) -> Remedy | None:
        """One change that mends every one of these guys. It is a remedy of the one that fails worst."""
        distinct = sorted(dict.fromkeys(j.original for j in failures), key=lambda j: -utilisation_of(j))
        return next((one for one in self.of(distinct[0]) if all(self._serves(one, j) for j in distinct[1:])), None)

    def _serves(self, remedy: Remedy, failure: Judgement) -> bool:
        assert isinstance(failure.subject, AtGuy)
        edits = {("guys", failure.subject.guy_index, *way[2:]): x for way, x in edits_of(remedy.change).items()}
        trials = self.trials.of(failure)
        try:
            trial = trials.of(edits)
            Pole.model_validate(trial.pole.model_dump(exclude_unset=True, exclude_none=True, warnings=False))
        except (ValueError, LookupError, AttributeError, TypeError):  # this guy has no such part
            return False
        return trial.mends(trials.position[failure]) and trial.is_harmless()


def _remedy(trials: Trials, position: int, change: Change) -> Remedy:
    after = trials.of(edits_of(change)).judgement(position)
    rated = [j.outcome for j in (after, *after.grounds.basis) if j.outcome.utilisation is not None]
    worst = max((outcome.utilisation or 0 for outcome in rated), default=None)
    return Remedy(trials.at.pole, change, after.verdict, worst, any(outcome.unit in FORCE_UNITS for outcome in rated))


def _of_a_mending(pole: Pole, mending: Mending) -> Remedy:
    checks = [one.outcome for j in mending.mended for one in (j, *j.grounds.basis)]
    worst = max((one.utilisation for one in checks if one.unit in FORCE_UNITS and one.utilisation), default=None)
    verdict = REVIEW if any(j.verdict is REVIEW for j in mending.mended) else PASS
    return Remedy(pole, mending.change, verdict, worst if (worst or 0) <= 1 else None, True)


def utilisation_of(judgement: Judgement) -> float:
    """Its own, or that of the checks that it rests on."""
    return max(j.outcome.utilisation or 0 for j in (judgement, *judgement.grounds.basis))
