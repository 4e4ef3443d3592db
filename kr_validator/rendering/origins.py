"""Where each value of a finding really stands: in its own cell, in a type, in a table of the code."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from kr_validator.audit.record import Audit
from kr_validator.engine.explaining import absent_paths
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import value_name
from kr_validator.language.names import type_name
from kr_validator.language.wording import Language, say
from kr_validator.trace.outcome import MISSING
from kr_validator.trace.working import Input, Working

_ROWS_ARE = {"materials": "leg.material", "strands": "leg.material", "blocks": "anchor.size"}
_REMEMBERED = 2000


class Stands(TypedDict):
    within: Literal["own", "type", "common", "supplement"]
    path: str
    type: NotRequired[str]
    location: NotRequired[str]


def deciding(shown: Working) -> str:
    """The pointer to the one value of the package that a finding reads, if there is only one."""
    given = [found for found in shown.inputs if found.source == "package" and not found.selects]
    return given[0].origin if len(given) == 1 else ""


class Origins:
    def __init__(self, audit: Audit, lang: Language) -> None:
        self._design, self._rules, self._lang = audit.submission.design, audit.rulebook.rules, lang
        self._has_cells = bool(audit.submission.account.sheets)
        self.is_plain = not (self._has_cells or self._design.inheritance or self._design.supplied)
        """Each value stands where its pointer says."""
        self._places: dict[str, str] = {}
        self._texts: dict[object, str] = {}

    def location(self, judgement: Judgement, deciding: str) -> str:
        """The line or cell to look at: of the one value that decides, or else of the subject."""
        if judgement.grounds.absent and judgement.verdict is MISSING:
            return self.place(absent_paths(judgement)[0])
        return self.place(judgement.here(deciding) if deciding else judgement.subject.path)

    def place(self, path: str) -> str:
        if path not in self._places:
            if len(self._places) > _REMEMBERED:
                self._places.clear()
            place = self._design.locate(path)
            self._places[path] = place.text(self._lang) if place else ""
        return self._places[path]

    def stands(self, path: str) -> Stands | None:
        """For a program. Nothing, if the pointer says it all."""
        within, submitted, name = self._design.origin(path)
        if within == "own" and not self._has_cells:
            return None
        stands: Stands = {"within": within, "path": submitted}
        if name:
            stands["type"] = name
        if self._has_cells or within == "supplement":
            stands["location"] = self.place(path)
        return stands

    def text(self, judgement: Judgement, found: Input) -> str:
        """For a person."""
        key = judgement.here(found.origin) if found.source == "package" else found[:3]
        if key not in self._texts:
            if len(self._texts) > _REMEMBERED:
                self._texts.clear()
            self._texts[key] = self._of_the_package(key) if isinstance(key, str) else self._from_elsewhere(found)
        return self._texts[key]

    def _of_the_package(self, path: str) -> str:
        place = self.place(path)
        if not self.is_plain and (origin := self._design.origin(path)).source in ("type", "common"):
            within = type_name(origin.type, self._lang) if origin.type else say("terms.source.common", self._lang)
            return " · ".join(filter(None, (within, place)))
        return place or say("terms.source.package", self._lang)

    def _from_elsewhere(self, found: Input) -> str:
        origin, lang = found.origin, self._lang
        if found.source == "table":
            table, (reference, _, row) = found.field.partition(".")[0], origin.rpartition(": ")
            if table in ("soils", "anchor_rods"):
                row = say(f"terms.row.{table}", lang, row=row)
            elif table == "constants":
                row = say(f"terms.row.{row}", lang)
            origin = f"{reference}: {value_name(_ROWS_ARE.get(table, ''), row, lang)}"
        elif found.source in ("rule", "finding"):
            origin = f"{self._rules[origin].clause} {self._rules[origin].title(lang)}".strip()
        return say(f"terms.source.{found.source}", lang, origin=origin)
