"""The supplement: a small workbook of answers to what a schedule leaves open."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from kr_validator.design import words
from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor
from kr_validator.design.values import plain_value
from kr_validator.files.grid import Grid, shown_text
from kr_validator.files.opening import read_bytes, sha256_of, sheets_of
from kr_validator.language.errors import InputError, Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Glossary, UnknownWord
from kr_validator.schedule.cells import UNKNOWN, cell_content
from kr_validator.schedule.columns import likely_heading, own_heading
from kr_validator.schedule.entries import understood
from kr_validator.schedule.regions import filled

OF_THE_SITE = ("site.", "crossing.")
"""These hold only for the poles that the supplement lists."""
COLUMN = "column"
HEADINGS = ("question", "applies", "answer", "count", "holds_up", "help", "key")
_IDS = ("pole.id", "guy.id", "leg.number")
_OF_A_LEG = ("leg.", "load.", "bolt.")
_NAMES = ("pole.type", "guy.type", "load.type")


class Question(NamedTuple):
    field: str
    """As `owner.field`, or `COLUMN` for what a column means."""
    scope: str = ""
    """`section`, `pole`, `guy` (the last two are types), `material`, `word` or `heading`; empty for all the rest."""
    name: str = ""

    @property
    def key(self) -> str:
        return "|".join(self)

    @property
    def plain(self) -> "Question":
        return self._replace(
            name=words.folded(self.name) if self.scope in ("word", "heading") else words.same_id(self.name)
        )


class Given(NamedTuple):
    value: Any
    """`None` where a guy's own row says 미정."""
    place: Message


@dataclass
class Supplement:
    name: str = ""
    sha256: str = ""
    answers: dict[Question, Given] = field(default_factory=dict)
    own: dict[tuple[str, str, int], dict[str, Given]] = field(default_factory=dict)
    """For the guys that differ: by pole, guy and leg, of which the last two may be empty. Ids are as `same_id`."""

    @property
    def glossary(self) -> Glossary:
        answers = [(question.plain, given.value) for question, given in self.answers.items()]
        taught = {
            UnknownWord(q.field, q.name): x
            for q, x in answers
            if q.scope == "word" and not q.field.startswith(OF_THE_SITE)
        }
        return Glossary(taught, {q.name: value for q, value in answers if q.field == COLUMN})


def supplement_from(file: Path) -> Supplement:
    try:
        data = read_bytes(file)
        return _Reader(file, sheets_of(data, file.name), Supplement(file.name, sha256_of(data))).read()
    except Unreadable as error:
        raise error.in_file(str(file)) from error


class _Reader:
    def __init__(self, file: Path, sheets: list[Grid], supplement: Supplement) -> None:
        self._file, self._sheets, self._supplement = file, [sheet for sheet in sheets if not sheet.hidden], supplement
        self._problems: list[Message] = []
        self._of_poles: dict[tuple[str, str], Given] = {}

    def read(self) -> Supplement:
        is_one = False
        for sheet in self._sheets:
            for top, cells in enumerate(sheet.rows[:20]):
                texts = [words.folded(str(cell)) for cell in cells]
                answer, key = (
                    [at for at, x in enumerate(texts) if x in words.spellings("supplement", name)]
                    for name in ("answer", "key")
                )
                own = {at: found for at, cell in enumerate(cells) if (found := own_heading(str(cell)))}
                if answer and key:
                    is_one = True
                    self._questions(sheet, top, answer[0], key[0])
                elif {"pole.id", "guy.id"} <= {column for column, _, _ in own.values()}:
                    self._guys(sheet, top, {at: found for at, found in own.items() if _can_be_answered(found[0])})
                else:
                    continue
                break
        if not is_one:
            raise Unreadable("supplement.not_one")
        if self._problems:
            raise InputError(*self._problems)
        return self._supplement

    def _questions(self, sheet: Grid, top: int, answer: int, key: int) -> None:
        for row in range(top + 1, len(sheet.rows)):
            name, *rest = str(sheet.value(row, key)).split("|", 2)
            question = Question(name, *rest)
            is_asked = name == COLUMN or name in FIELDS
            for at in filled(sheet.rows[row]):
                if at != answer and not (is_asked and self._is_ours(sheet.value(top, at))):
                    self._refuse_other(sheet, top, row, at)
            if not is_asked:
                if sheet.value(row, answer) != "":
                    self._refuse(sheet, row, key, Message("supplement.no_key"))
            elif (given := self._given(sheet, row, answer, name, "")) and self._supplement.answers.setdefault(
                question, given
            ).value != given.value:
                self._refuse(sheet, row, answer, Message("supplement.twice"))

    def _guys(self, sheet: Grid, top: int, columns: dict[int, tuple[str, bool, str]]) -> None:
        for row in range(top + 1, len(sheet.rows)):
            for at in filled(sheet.rows[row]):
                if at not in columns:
                    self._refuse_other(sheet, top, row, at)
            cells = {
                name: given
                for at, (name, _, unit) in columns.items()
                if (given := self._given(sheet, row, at, name, unit, keeps_unknown=name not in _IDS))
            }
            pole, guy, leg = (cells.pop(name, None) for name in _IDS)
            if pole is None:
                if cells:
                    self._refuse(sheet, row, 0, Message("schedule.no_pole"))
                continue
            ids = words.same_id(pole.value), words.same_id(guy.value) if guy else ""
            self._supplement.own.setdefault((*ids, 0), {})
            for name, given in cells.items():
                number = leg.value if leg and name.startswith(_OF_A_LEG) else 0
                known = self._supplement.own.setdefault((*ids, number), {})
                of_the_pole = self._of_poles.setdefault((ids[0], name), given) if name.startswith("pole.") else given
                if not known.setdefault(name, given).value == of_the_pole.value == given.value:
                    self._refuse(sheet, row, 0, Message("supplement.twice"))

    def _given(
        self, sheet: Grid, row: int, at: int, name: str, unit: str, *, keeps_unknown: bool = False
    ) -> Given | None:
        try:
            if cause := sheet.broken.get((row, at)) or sheet.unsure.get((row, at)):
                raise cause
            content = cell_content(sheet.value(row, at), name)
            if content is None or (content is UNKNOWN and not keeps_unknown):
                return None
            return Given(
                None if content is UNKNOWN else _value(content, name, unit),
                Message("supplement.at", place=sheet.place(row, at)),
            )
        except Unreadable as error:
            self._refuse(sheet, row, at, error.cause)
            return None

    @staticmethod
    def _is_ours(heading: object) -> bool:
        return any(words.folded(str(heading)) in words.spellings("supplement", name) for name in HEADINGS)

    def _refuse_other(self, sheet: Grid, top: int, row: int, at: int) -> None:
        """A remark would otherwise be lost in silence."""
        if not str(sheet.value(top, at)).startswith("#"):
            self._refuse(sheet, row, at, Message("supplement.not_an_answer", value=quoted(sheet.value(row, at))))

    def _refuse(self, sheet: Grid, row: int, at: int, cause: Message) -> None:
        self._problems.append(Message("files.problem", where=[self._file, sheet.place(row, at)], cause=cause))


def _can_be_answered(name: str) -> bool:
    return name.startswith(("pole.", "guy.", *OF_THE_SITE, "anchor.", *_OF_A_LEG)) and name not in _NAMES


def _value(content: object, name: str, unit: str) -> object:
    text = shown_text(content)
    if name == COLUMN:
        if text == "#" or words.folded(text) in words.spellings("supplement", "skip"):
            return "#"
        if own_heading(text) is None:
            raise Unreadable("supplement.no_such_heading", value=quoted(text), hint=likely_heading(text))
        return text
    if name == "leg.bolt" and text[:1] in "Mm":
        return words.size(text, "bolt.size")
    if unit and name in FIELDS and FIELDS[name].holds == "number":
        return plain_value(name, content, factor(unit, unit_of(name)))
    return understood(content, name)
