"""What a supplement asks: each open question once, of the one who can answer it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from kr_validator.design.package import CALLED_FOR, Package
from kr_validator.design.submitted import Design, is_said_to_be_unknown
from kr_validator.design.words import same_id
from kr_validator.files.grid import shown_text
from kr_validator.language.clauses import by_position
from kr_validator.language.errors import steps_of
from kr_validator.language.fields import field_at
from kr_validator.language.wording import Language, entries, say
from kr_validator.schedule.account import Account
from kr_validator.schedule.columns import COLUMNS
from kr_validator.schedule.supplement.answers import (
    BASIS,
    EXAMPLES_BASIS,
    OF_THE_SITE,
    PARTS_OF,
    Given,
    Question,
    Supplement,
    Whose,
)
from kr_validator.schedule.supplement.offers import Offer, Offers
from kr_validator.schedule.supplement.spelling import answers_to, applies_to, as_answer, is_of_a_row, title_of
from kr_validator.schedule.supplement.underlay import OF_A_LOAD, question_for

Who = Literal["auditor", "designer", "site"]
_WHO: tuple[Who, ...] = ("auditor", "designer", "site")
_OF_THE_AUDITOR = (BASIS.field, "column", "project.", "pole.role", "pole.kind", "guy.use", "guy.serves")
_DESIGNED = ("site.temperature_drop_c", "site.reinforcement", "site.luminous_cover")


def who_answers(question: Question) -> Who:
    """Figures are the designer's, and what stands on the ground is the site's. The rest the auditor can look up."""
    name = question.field
    if name.startswith(_OF_THE_AUDITOR):
        return "auditor"
    return "site" if name.startswith((*OF_THE_SITE, "guy.existing")) and name not in _DESIGNED else "designer"


@dataclass
class Reach:
    guys: set[tuple[str | int, ...]] = field(default_factory=set)
    clauses: set[str] = field(default_factory=set)


class Offered(NamedTuple):
    answer: str
    why: str


class Asked(NamedTuple):
    """A question as a person reads it."""

    question: Question
    title: str
    applies: str
    answer: str | float | None
    guys: int
    clauses: str
    help: str
    who: Who
    by: str
    choices: list[str]
    offer: Offered | None


class Questions:
    def __init__(
        self,
        design: Design,
        account: Account,
        absent: Mapping[str, Sequence[str]],
        earlier: Supplement,
        exceptions: Iterable[Question] = (),
    ) -> None:
        """`absent` has the clauses that each absent value holds up. `exceptions` are those that could be claimed."""
        self.package = design.package
        self.supplement = _for_this_revision(earlier, design)
        """This has the earlier answers, and lists every pole and guy of the package."""
        self._offers = Offers(design)
        self._open: dict[Question, Reach] = {}
        for path, clauses in absent.items():
            guys = _guys_at(self.package, path)
            for question in _with_basis(_questions_for(design, account, path)):
                reach = self._open.setdefault(question, Reach())
                reach.guys |= guys
                reach.clauses.update(clauses)
        self._exceptions = {question: Reach(clauses={question.name.partition("|")[0]}) for question in exceptions}

    @property
    def unanswered(self) -> int:
        """Nobody has to take the examples' basis or claim an exception, so neither is counted."""
        answered = {question.plain for question in (BASIS, *self.supplement.answers)}
        return sum(question.plain not in answered for question in self._open)

    @property
    def fields(self) -> list[str]:
        """Lists the fields in which a single guy may differ from the general answers."""
        names = {q.field for q in (*self._open, *self.supplement.answers) if q.scope != "exception"}
        names.update(name for cells in self.supplement.own.values() for name in cells)
        names.update(["crossing.height_m"] * ("crossing.over" in names))
        return sorted(filter(is_of_a_row, names), key=lambda name: (_order_of(name), name))

    def asked(self, lang: Language) -> list[Asked]:
        answers = {question.plain: given for question, given in self.supplement.answers.items()}
        reaches = {question: Reach() for question in self.supplement.answers} | self._open | self._exceptions
        once = {question.plain: (question, reach) for question, reach in reaches.items()}
        asked = [self._worded(*pair, answers.get(plain), lang) for plain, pair in once.items()]
        return sorted(asked, key=lambda one: (_WHO.index(one.who), _order_of(one.question.field), one.question))

    def _worded(self, question: Question, reach: Reach, given: Given | None, lang: Language) -> Asked:
        """What a note of the schedule has already said is only the auditor's to confirm."""
        name, offer = question.field, self._offers.to(question)
        return Asked(
            question,
            title_of(question, lang),
            applies_to(question, lang),
            as_answer(name, given.value, lang) if given else None,
            len(reach.guys),
            ", ".join(by_position(reach.clauses)),
            _help(question, lang),
            "auditor" if offer and question.scope != "exception" else who_answers(question),
            given.by if given else "",
            answers_to(name, lang),
            _offered(question, offer, lang) if offer and not given else None,
        )


def _help(question: Question, lang: Language) -> str:
    name = question.field
    if question.scope == "exception":
        return say(
            "supplement.help.exception",
            lang,
            proviso=say(f"supplement.proviso.{question.name.partition('|')[0]}", lang),
        )
    hints = [f"{area}.help.{name}" for area in ("supplement", "template") if f"help.{name}" in entries(area)]
    return say(hints[0], lang) if hints else " / ".join(answers_to(name, lang))


def _offered(question: Question, offer: Offer, lang: Language) -> Offered:
    answer = shown_text(as_answer(question.field, offer.value, lang))
    place = f" ({offer.place.text(lang)})" if offer.place else ""
    if question.scope == "exception":
        return Offered(answer, say("supplement.offer.reason", lang, note=offer.note, place=place))
    return Offered(answer, say("supplement.offer.answer", lang, note=offer.note, place=place, answer=answer))


def _order_of(name: str) -> int:
    return COLUMNS.index(name) if name in COLUMNS else -1 if name == BASIS.field else len(COLUMNS)


def _with_basis(questions: Iterable[Question]) -> Iterator[Question]:
    for question in questions:
        yield question
        if question.field in (*EXAMPLES_BASIS, "pole.pressure_pa") and question.scope != "rows":
            yield BASIS


def _questions_for(design: Design, account: Account, path: str) -> Iterator[Question]:
    """No general answer fills what the schedule gives in words that were not understood, or a site it calls unknown."""
    name, (pole, guy, leg) = field_at(path), _parts_on(design.package, path)
    names = PARTS_OF.get(name, (name,))
    if name == "anchor.d_m" and guy["anchor"].b_m is None and guy["anchor"].size is None:
        names = ("anchor.size", name)  # a standard size would give every side
    if name == "leg.loads":
        has = {load.kind for load in leg.get("loads") or ()}
        groups = (group for group in CALLED_FOR[guy.get("use") or "anchor"] if has.isdisjoint(group))
        names = tuple(f"load.{one}" for group in groups for one in OF_A_LOAD[group[0]])
    is_puzzle = bool(account.puzzles) and design.origin(path).path in account.puzzles
    is_unknown = name.startswith((*OF_THE_SITE, "guy.crossings")) and is_said_to_be_unknown(path, design.inheritance)
    for one in names:
        yield Question(one, "rows") if is_puzzle or is_unknown else question_for(one, pole, guy, leg)


def _parts_on(package: Package, path: str) -> list[dict[str, Any]]:
    """Gives the fields of the pole, the guy and the leg that a pointer leads through."""
    steps, parts = steps_of(path), [dict[str, Any]() for _ in range(3)]
    node: Any = package
    for depth, level in enumerate(("poles", "guys", "legs")):
        if steps[2 * depth : 2 * depth + 1] == (level,) and len(steps) > 2 * depth + 2:
            node = getattr(node, level)[steps[2 * depth + 1]]
            parts[depth] = node.__dict__
    return parts


def _guys_at(package: Package, path: str) -> set[tuple[str | int, ...]]:
    steps = steps_of(path)
    if steps[2:3] == ("guys",):
        return {steps[1:4:2]}
    poles = [int(steps[1])] if steps[0] == "poles" else range(len(package.poles))
    return {(pole, guy) for pole in poles for guy in range(len(package.poles[pole].guys))}


def _for_this_revision(earlier: Supplement, design: Design) -> Supplement:
    """An answer on sites must not spread to the poles that have come since, so it moves to the rows that it filled."""
    poles = design.package.poles
    own = {Whose(same_id(pole.id), same_id(guy.id)): dict[str, Given]() for pole in poles for guy in pole.guys}
    own |= {Whose(same_id(pole.id)): {} for pole in poles if not pole.guys}
    own |= {whose: dict(cells) for whose, cells in earlier.own.items() if cells}
    if {whose.pole for whose in own} <= {whose.pole for whose in earlier.own}:
        return replace(earlier, own=own)
    moving = {given.place: (q.field, given) for q, given in earlier.answers.items() if q.field.startswith(OF_THE_SITE)}
    for path, place in design.supplied.items():
        if place in moving and path.startswith("/poles/"):
            pole, guy, _ = _parts_on(design.package, path)
            own[Whose(same_id(pole["id"]), same_id(guy["id"]))].setdefault(*moving[place])
    return replace(earlier, answers={q: x for q, x in earlier.answers.items() if x.place not in moving}, own=own)
