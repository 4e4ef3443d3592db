"""The questions that a judged package leaves open."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from kr_validator.audit.asks import held_up_by
from kr_validator.design.layout import PROVISOS
from kr_validator.engine.judgement import Judgement
from kr_validator.schedule.supplement.answers import Question, Supplement, exception_of
from kr_validator.schedule.supplement.questions import Questions
from kr_validator.trace.outcome import FAIL

if TYPE_CHECKING:
    from kr_validator.audit.record import Audit


def questions_of(audit: "Audit") -> Questions:
    """The package should have been read with a supplement, even an empty one, so that names give their figures."""
    submission, judgements = audit.submission, audit.judgements
    earlier = submission.supplement or Supplement()
    return Questions(submission.design, submission.account, held_up_by(judgements), earlier, _exceptions(judgements))


def _exceptions(judgements: Iterable[Judgement]) -> Iterator[Question]:
    """A reason is asked for only where it would turn a failure into a review."""
    for judgement in judgements:
        if judgement.outcome.excusable and judgement.verdict is FAIL and judgement.rule.clause in PROVISOS:
            pole, guy = judgement.subject.ids
            if pole:
                yield exception_of(judgement.rule.clause, pole, guy or "")
