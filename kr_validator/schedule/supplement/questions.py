"""What a supplement asks: each open question once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from kr_validator.design.package import CALLED_FOR, Package
from kr_validator.design.submitted import Design, is_said_to_be_unknown
from kr_validator.design.words import same_id
from kr_validator.language.clauses import by_position
from kr_validator.language.errors import steps_of
from kr_validator.language.fields import field_at, value_name
from kr_validator.language.wording import Language, entries, say
from kr_validator.schedule.account import Account
from kr_validator.schedule.columns import COLUMNS, heading_of
from kr_validator.schedule.supplement.answers import COLUMN, OF_THE_SITE, Question, Supplement
from kr_validator.schedule.supplement.underlay import OF_A_LOAD, question_for
from kr_validator.schedule.writing.choices import choices

_WHOLE = {
    "guy.crossings": ("crossing.over",),
    "guy.anchor": tuple(f"anchor.{name}" for name in ("type", "size", "depth_m", "rod", "d_m", "b_m", "k", "f", "s0")),
}


@dataclass
class Reach:
    guys: set[tuple[str | int, ...]] = field(default_factory=set)
    clauses: set[str] = field(default_factory=set)


class Asked(NamedTuple):
    """A question as a person reads it."""

    question: Question
    title: str
    applies: str
    answer: str | float | None
    guys: int
    clauses: str
    help: str


class Questions:
    def __init__(
        self, design: Design, account: Account, absent: Mapping[str, Sequence[str]], earlier: Supplement
    ) -> None:
        """`absent` has the clauses that each absent value holds up."""
        self.package = package = design.package
        self._open: dict[Question, Reach] = {}
        for path, clauses in absent.items():
            for question in _questions_for(design, account, path):
                reach = self._open.setdefault(question, Reach())
                reach.guys |= _guys_at(package, path)
                reach.clauses |= set(clauses)
        for word in account.unknown_words:
            self._open.setdefault(Question(word.column, "word", word.word), Reach())
        self._open |= {Question(COLUMN, "heading", heading): Reach() for heading in account.unknown_columns}

        # An earlier answer on sites must not spread to the poles that have come since: it moves to the rows of its own.
        listed = {pole for pole, _, _ in earlier.own}
        has_new = any(same_id(pole.id) not in listed for pole in package.poles)
        moved = [path for path in design.supplied if has_new and ("/site/" in path or "/crossings" in path)]
        self.answers = {
            q: x.value for q, x in earlier.answers.items() if not (has_new and q.field.startswith(OF_THE_SITE))
        }
        self.rows = _earlier_rows(package, earlier, moved)
        """For the guys that differ, as in a supplement."""

    @property
    def unanswered(self) -> int:
        return len(self._open.keys() - self.answers.keys())

    def asked(self, lang: Language) -> list[Asked]:
        questions = sorted({*self.answers, *self._open}, key=lambda question: (order_of(question.field), question))
        return [self._worded(question, self._open.get(question, Reach()), lang) for question in questions]

    def _worded(self, question: Question, reach: Reach, lang: Language) -> Asked:
        name, scope = question.field, question.scope or ("listed" if question.field.startswith(OF_THE_SITE) else "all")
        scope = "project" if name.startswith(("project.", "conditions.")) else scope
        whose = value_name("leg.material", question.name, lang) if scope == "material" else question.name
        hints = [f"{area}.help.{name}" for area in ("supplement", "template") if f"help.{name}" in entries(area)]
        return Asked(
            question,
            say("supplement.column", lang) if name == COLUMN else heading_of(name, lang),
            say(f"supplement.scope.{scope}", lang, name=whose),
            as_answer(name, self.answers[question], lang) if question in self.answers else None,
            len(reach.guys),
            ", ".join(by_position(reach.clauses)),
            say(hints[0], lang) if hints else " / ".join(choices(name, lang)),
        )


def answers_to(name: str, lang: Language) -> list[str]:
    if name == "leg.bolt":
        return [say("values.none", lang), *choices("bolt.size", lang)]
    return [say("supplement.skip", lang)] if name == COLUMN else choices(name, lang)


def order_of(name: str) -> int:
    return COLUMNS.index(name) if name in COLUMNS else len(COLUMNS)


def as_answer(name: str, value: Any, lang: Language) -> str | float:
    if name == COLUMN:
        return say("supplement.skip", lang) if value == "#" else str(value)
    if value is None:
        return say("values.unknown", lang)
    if value == "none" or (name == "leg.bolt" and value is False):
        return say("values.none", lang)
    return value if type(value) in (int, float) else value_name(name, value, lang)


def _questions_for(design: Design, account: Account, path: str) -> Iterator[Question]:
    steps, name, parts = steps_of(path), field_at(path), [dict[str, Any]() for _ in range(3)]
    node: Any = design.package
    for depth, level in enumerate(("poles", "guys", "legs")):
        if steps[2 * depth : 2 * depth + 1] == (level,) and len(steps) > 2 * depth + 2:
            node = getattr(node, level)[steps[2 * depth + 1]]
            parts[depth] = node.__dict__
    names = _WHOLE.get(name, (name,))
    if name == "leg.loads":
        has = {load.kind for load in parts[2].get("loads") or ()}
        groups = (group for group in CALLED_FOR[parts[1].get("use") or "anchor"] if has.isdisjoint(group))
        names = tuple(f"load.{one}" for group in groups for one in OF_A_LOAD[group[0]])
    word = account.puzzles.get(design.origin(path).path) if account.puzzles else None
    if word and (known := next((one for one in account.unknown_words if one.word == word), None)):
        yield Question(known.column, "word", word)
    else:
        is_unknown = name.startswith((*OF_THE_SITE, "guy.crossings")) and is_said_to_be_unknown(
            path, design.inheritance
        )
        yield from (
            question_for(one, *parts) if word is None and not is_unknown else Question(one, "rows") for one in names
        )


def _guys_at(package: Package, path: str) -> set[tuple[str | int, ...]]:
    steps = steps_of(path)
    if steps[2:3] == ("guys",):
        return {steps[1:4:2]}
    poles = [int(steps[1])] if steps[0] == "poles" else range(len(package.poles))
    return {(pole, guy) for pole in poles for guy in range(len(package.poles[pole].guys))}


def _earlier_rows(
    package: Package, earlier: Supplement, moved: list[str]
) -> dict[tuple[str, str, int], dict[str, Any]]:
    rows = {key: {name: given.value for name, given in cells.items()} for key, cells in earlier.own.items()}
    for path in moved:
        steps, name = steps_of(path), field_at(path)
        pole = package.poles[int(steps[1])]
        guy = pole.guys[int(steps[3])]
        if name == "guy.crossings":
            name, value = "crossing.over", guy.crossings[0].over if guy.crossings else "none"
        else:
            value = getattr(guy.site if steps[4] == "site" else (guy.crossings or [])[int(steps[5])], str(steps[-1]))
        rows.setdefault((same_id(pole.id), same_id(guy.id), 0), {}).setdefault(name, value)
    return rows
