"""Answers that the schedule's own notes suggest. An offer is no answer until a person takes it."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from kr_validator.design.submitted import Design
from kr_validator.design.words import folded, same_id
from kr_validator.language.parsed import as_text
from kr_validator.language.wording import Message
from kr_validator.schedule.supplement.answers import PARTS_OF, Question
from kr_validator.schedule.supplement.spelling import answer_in
from kr_validator.shipped import REPORTS


class Offer(NamedTuple):
    value: object
    note: str
    place: Message | None


@cache
def _vocabulary() -> Any:
    return as_text((REPORTS / "vocabulary" / "offers.yaml").read_bytes())


def _has(text: str, phrases: str) -> bool:
    return any(folded(phrase) in folded(text) for phrase in phrases.split(","))


class Offers:
    def __init__(self, design: Design) -> None:
        self._general: dict[str, list[Offer]] = {}
        self._pleas: dict[str, list[Offer]] = {}
        for index, remark in enumerate(design.package.project.remarks):
            if remark.about != "note":
                continue
            note = Offer(remark.text, remark.text, design.locate(f"/project/remarks/{index}"))
            for pole in (remark.poles or [""]) if _has(remark.text, _vocabulary()["pleas"]) else ():
                self._pleas.setdefault(same_id(pole), []).append(note)
            for name, value in () if remark.poles else _said_in(remark.text):
                self._general.setdefault(name, []).append(note._replace(value=value))

    def to(self, question: Question) -> Offer | None:
        if question.scope == "exception":
            return self._plea(*question.name.split("|")[:2])
        return self.on(question.field) if question.scope != "rows" else None

    def on(self, field: str) -> Offer | None:
        """Gives what the notes on the whole schedule say of a field. Notes that differ say nothing."""
        offers = self._general.get(PARTS_OF.get(field, (field,))[0], [])
        return offers[0] if len({offer.value for offer in offers}) == 1 else None

    def _plea(self, clause: str, pole: str) -> Offer | None:
        """A note on the whole schedule must also speak of the clause's subject."""
        own, subject = self._pleas.get(same_id(pole), []), _vocabulary()["subjects"][clause]
        fitting = [plea for plea in (*own, *self._pleas.get("", ())) if _has(plea.note, subject)]
        return next(iter((*fitting, *own)), None)


def _said_in(note: str) -> Iterator[tuple[str, object]]:
    """A note that denies something, or makes an exception, says nothing that holds for every guy."""
    vocabulary = _vocabulary()
    if not _has(note, vocabulary["hedges"]) and not _has(note, vocabulary["pleas"]):
        for name, answers in vocabulary["answers"].items():
            yield from ((name, answer_in(answer, name)) for answer, phrases in answers.items() if _has(note, phrases))
