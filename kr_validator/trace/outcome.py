"""The five verdicts, and what a calculator hands back."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from kr_validator.language.comparing import within


class Verdict(StrEnum):
    """Worst first."""

    FAIL = "fail"
    MISSING = "missing"
    REVIEW = "review"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"


FAIL, MISSING, REVIEW, PASS, NOT_APPLICABLE = Verdict
FORCE_UNITS = ("N", "N·m")
"""Only a force or a moment is shown to people with a utilisation."""
SEVERITY = {verdict: rank for rank, verdict in enumerate(Verdict)}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=SEVERITY.__getitem__, default=NOT_APPLICABLE)


@dataclass(slots=True)
class Outcome:
    """One run of a calculator. `why` and `remark` are entries of `reports/wording/findings.yaml`."""

    verdict: Verdict
    why: str
    demand: float | None = None
    capacity: float | None = None
    unit: str | None = None
    excusable: bool = False
    """The clause has a proviso for this failure: a claimed exception turns it into a review."""
    remark: str | None = None
    values: Mapping[str, object] | None = None
    """Fills the wording's placeholders, beside the figures and the rule's parameters."""

    @property
    def utilisation(self) -> float | None:
        if self.demand is None or not self.capacity or self.unit == "°C":
            return None
        ratio = self.demand / self.capacity
        return ratio if math.isfinite(ratio) else None

    def at_best_review(self, remark: str) -> "Outcome":
        return replace(self, verdict=REVIEW, remark=remark) if self.verdict is PASS else self


def against(demand: float, capacity: float, unit: str, enough: str, short: str) -> Outcome:
    """Passes with the wording `enough` if the demand is within the capacity; else fails with `short`."""
    if within(demand, capacity):
        return Outcome(PASS, enough, demand, capacity, unit)
    return Outcome(FAIL, short, demand, capacity, unit)
