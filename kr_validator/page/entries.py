"""What a person types on the page: answers, and the details of the cover."""

import json
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace

from pydantic import ValidationError

from kr_validator.audit.cover import Cover, Signatory
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.schedule.supplement.answers import Supplement
from kr_validator.schedule.supplement.typed import Typed, with_typed

_DETAILS = ("project", "designer", "revision", "number", "to", "date", "opinion")
_MOST_SIGNERS = 6


@dataclass(frozen=True)
class Entries:
    answers: Mapping[str, str] = field(default_factory=dict)
    """Each is keyed by its question, or for a single guy by `row_key`."""
    by: str = ""

    def without(self, keys: Container[str]) -> "Entries":
        """Empties these answers, which also takes away the ones that they were meant to replace."""
        return replace(self, answers={key: "" if key in keys else text for key, text in self.answers.items()})

    def over(self, supplement: Supplement) -> tuple[Supplement, dict[str, InputError]]:
        """Gives the supplement with these answers, and why each that is not understood was left out."""
        keys = {self.typed(key): key for key in self.answers}
        answered, refused = with_typed(supplement, keys)
        return answered, {keys[one]: InputError(cause) for one, cause in refused.items()}

    def typed(self, key: str) -> Typed:
        if not key.startswith("["):
            return Typed(key, self.answers[key], self.by)
        pole, guy, leg, name = json.loads(key)
        return Typed(name, self.answers[key], self.by, pole, guy, leg)


def row_key(one: Typed) -> str:
    """It is spelt as the page's `JSON.stringify` spells it."""
    return json.dumps([one.pole, one.guy, one.leg, one.key], ensure_ascii=False, separators=(",", ":"))


def cover_texts(cover: Cover) -> dict[str, str]:
    texts = {name: str(getattr(cover, name) or "") for name in _DETAILS}
    for at, signer in enumerate(cover.signers):
        texts |= {f"role.{at}": signer.role, f"name.{at}": signer.name}
    return texts


def with_details(cover: Cover, typed: Mapping[str, str]) -> Cover:
    """A box for a signature keeps its place while a later one is filled."""
    texts = cover_texts(cover) | dict(typed)
    signers = [(texts.get(f"role.{at}", ""), texts.get(f"name.{at}", "")) for at in range(_MOST_SIGNERS)]
    while signers and not any(signers[-1]):
        signers.pop()
    try:
        boxes = tuple(Signatory(role=role, name=name) for role, name in signers)
        return Cover.model_validate({name: texts[name] for name in _DETAILS if texts[name]} | {"signers": boxes})
    except ValidationError as error:
        raise InputError(Message("page.cover.refused")) from error
