"""A rule file, and the rule that it becomes."""

import hashlib
import json
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field

from kr_validator.calculators import Calculator
from kr_validator.design.subjects import Subject, SubjectKind
from kr_validator.language.figures import figure
from kr_validator.language.wording import LANGUAGES, Language
from kr_validator.rulebook.facts import Value
from kr_validator.trace.outcome import Outcome
from kr_validator.trace.slate import CodeTable, Slate

Force = Literal["mandatory", "commentary", "audit"]
FORCES: tuple[Force, ...] = ("mandatory", "commentary", "audit")
RuleId = Annotated[str, Field(pattern=r"^[a-z][a-z0-9]*(-[a-z0-9]+)*$")]
When = dict[str, Annotated[list[Value], Field(min_length=1)]]


class _Strict(BaseModel):
    model_config = ConfigDict(strict=True, extra="forbid", frozen=True, defer_build=True)


class Bilingual(_Strict):
    ko: Annotated[str, Field(min_length=1)]
    en: Annotated[str, Field(min_length=1)]


class Example(_Strict):
    """Changes to the specimen package, and what the rule must then find."""

    given: dict[str, Any]
    verdict: Literal["pass", "fail", "review", "missing", "not_applicable"]
    demand: float | None = None
    capacity: float | None = None


class RuleFile(_Strict):
    """One clause or design check of KR E-03110 Rev.4."""

    format: Annotated[int, Field(ge=1, le=1)] = 1
    id: RuleId
    clause: str
    force: Force
    title: Bilingual
    requirement: Bilingual
    subject: SubjectKind
    when: When | Annotated[list[When], Field(min_length=1)] = Field(default_factory=dict)
    calculator: str
    parameters: dict[str, Any] = Field(default_factory=dict)
    rests_on: list[RuleId] = Field(default_factory=list)
    equations: list[int] = Field(default_factory=list)
    examples: list[Example] = Field(default_factory=list)

    @property
    def alternatives(self) -> list[When]:
        """The rule applies if all the facts of any one of these hold."""
        return self.when if isinstance(self.when, list) else [self.when]


class PackFile(_Strict):
    name: Annotated[str, Field(min_length=1)] | None = None
    notice: Bilingual | None = None
    """Every report that uses the pack says this."""


class Pack(NamedTuple):
    """Rules that are laid over the others."""

    name: str
    sha256: str
    notice: Bilingual | None


@dataclass(frozen=True, eq=False)
class Rule:
    file: RuleFile
    id: str
    clause: str
    force: Force
    rests_on: tuple[str, ...]
    calculator: Calculator
    parameters: Mapping[str, object]
    tables: Mapping[str, CodeTable]
    calculate: Callable[[Slate, Subject], Outcome]
    pack: Pack | None

    def title(self, lang: Language) -> str:
        return self._words["title", lang]

    def requirement(self, lang: Language) -> str:
        return self._words["requirement", lang]

    @cached_property
    def _words(self) -> dict[tuple[str, Language], str]:
        texts = {"title": self.file.title, "requirement": self.file.requirement}
        return {(name, lang): self._filled(getattr(both, lang)) for name, both in texts.items() for lang in LANGUAGES}

    @cached_property
    def figures(self) -> dict[str, str]:
        """The numeric parameters, as printed."""
        return {name: figure(value) for name, value in self.parameters.items() if isinstance(value, float)}

    def digest(self, *, worded: bool = False) -> str:
        """Changes with what the rule does. The first release counted its title and its requirement too."""
        left_out = {"examples"} if worded else {"examples", "title", "requirement", "equations"}
        content = self.file.model_dump(exclude=left_out, exclude_defaults=True) | {"parameters": self.parameters}
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()

    def _filled(self, text: str) -> str:
        """`{name}` stands for a parameter, so that the words follow a changed limit."""
        return re.sub(r"\{(\w+)\}", lambda slot: self.figures.get(slot[1], slot[0]), text)
