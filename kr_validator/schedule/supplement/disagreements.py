"""What a supplement says, but the package that was judged does not. Each is put to the auditor with both values."""

from collections.abc import Container, Iterator, Mapping
from math import isclose
from typing import Any, NamedTuple

from kr_validator.design.layout import MODEL_OF
from kr_validator.design.words import same_id
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.schedule.meanings import NONE
from kr_validator.schedule.supplement.answers import OF_A_LEG, Given, Supplement, Whose
from kr_validator.schedule.supplement.spelling import in_both_languages

Fields = dict[str, Any]


class Use(NamedTuple):
    """The answer at this place has filled a gap of a guy, which is known by its `id()`, or of one of its legs."""

    place: Message
    guy: int
    leg: int


class Objection(NamedTuple):
    remark: Fields
    given: Given


def gainsaid(name: str, given: Given, judged: object, poles: list[str], guy: str = "") -> Objection:
    text = f"{guy} {in_both_languages(name, given.value, judged)}".strip()
    return Objection({"about": "gainsaid", "text": text, "poles": poles}, given)


def agree(value: object, other: object) -> bool:
    if isinstance(value, float) and isinstance(other, int | float):
        return isclose(value, other)
    return same_id(value) == same_id(other) if isinstance(value, str) and isinstance(other, str) else value == other


def strays(supplement: Supplement, poles: Mapping[str, Fields]) -> Iterator[tuple[Whose, Objection]]:
    """Finds the filled rows whose pole or guy is not in the package. `poles` are by their `same_id`."""
    for whose, cells in supplement.own.items():
        has_no_guy = not _guys_of(whose, poles)
        lost = whose.pole not in poles or (has_no_guy and whose.guy)
        for name, given in cells.items():
            if lost or (has_no_guy and not name.startswith("pole.")):
                text = f"{whose.pole} {whose.guy}".strip().upper()
                yield (
                    whose,
                    Objection({"about": "stray", "text": f"{text} {in_both_languages(name, given.value)}"}, given),
                )


def against_rows(supplement: Supplement, poles: Mapping[str, Fields], used: Container[Use]) -> Iterator[Objection]:
    """Holds each row against the filled package, wherever it filled nothing."""
    for whose, cells in supplement.own.items():
        for name, given in cells.items() if whose.pole in poles else ():
            pole = poles[whose.pole]
            if name.startswith("pole."):
                if not agree(given.value, judged := pole.get(name.partition(".")[2])):
                    yield gainsaid(name, given, judged, [pole["id"]])
                continue
            for guy in _guys_of(whose, poles):
                _refuse_absent_leg(supplement, whose, guy, given)
                for leg, values in _judged(name, guy, whose.leg):
                    if Use(given.place, id(guy), leg) not in used and not any(
                        agree(given.value, value) for value in values
                    ):
                        yield gainsaid(name, given, values[0], [pole["id"]], guy["id"])


def _guys_of(whose: Whose, poles: Mapping[str, Fields]) -> list[Fields]:
    return [guy for guy in poles.get(whose.pole, {}).get("guys", ()) if whose.guy in ("", same_id(guy["id"]))]


def _refuse_absent_leg(supplement: Supplement, whose: Whose, guy: Fields, given: Given) -> None:
    if not 0 <= whose.leg <= len(guy["legs"]):
        cause = Message("supplement.no_such_leg", guy=guy["id"], leg=whose.leg)
        raise InputError(Message("files.problem", where=[*filter(None, [supplement.name]), given.place], cause=cause))


def _judged(name: str, guy: Fields, number: int) -> Iterator[tuple[int, list[object]]]:
    """Gives for the guy, as leg 0, or for each leg that is meant, the values of which the answer should be one."""
    owner, _, field = name.partition(".")
    if owner == "crossing":
        yield 0, [one.get(field) for one in guy.get("crossings", [{}]) or [{"over": NONE}]]
    elif not name.startswith(OF_A_LEG):
        yield 0, [(guy if owner == "guy" else guy.get(owner, {})).get(field)]
    else:
        has_back_stay = owner == "load" and guy.get("shape") == "horizontal"
        for one in [number] if number else range(1, 2 if has_back_stay else len(guy["legs"]) + 1):
            yield one, _of_a_leg(owner, field, guy["legs"][one - 1])


def _of_a_leg(owner: str, field: str, leg: Fields) -> list[object]:
    bolt = leg.get("bolt")
    if owner == "bolt":
        return [bolt.get(field) if isinstance(bolt, dict) else None]
    if field == "bolt":
        return [bolt.get("size", True), True] if isinstance(bolt, dict) else [bolt and False]
    if owner == "leg":
        return [leg.get(field)]
    values = [load.get(field) for load in leg.get("loads", ()) if field in MODEL_OF[load["kind"]].model_fields]
    # A tension is asked for as the sum of all that a leg holds.
    return [sum(values)] if field == "tension_n" and values and None not in values else values or [None]
