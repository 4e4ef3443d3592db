"""Bounds, and figures without the wind on the pole, in words."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import reduce

from kr_validator.audit.bearing import Make
from kr_validator.audit.bounds import PRESSURE, WIND, Bound
from kr_validator.audit.what_if import Calm
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import field_name, shown_value
from kr_validator.language.figures import RESULT_DIGITS, figure, telling_digits, with_unit
from kr_validator.language.names import type_name
from kr_validator.language.wording import Language, entries, say
from kr_validator.trace.outcome import FAIL, REVIEW

_DIGITS = 3


def on_the_safe_side(bound: Bound) -> str:
    """Rounds to three digits or to whole units, and never past the bound."""
    place = Decimal(1).scaleb(min(math.floor(math.log10(bound.value)) - _DIGITS + 1, 0))
    rounded = Decimal(repr(bound.value)).quantize(place, ROUND_FLOOR if bound.side == "at_most" else ROUND_CEILING)
    return with_unit(figure(float(rounded)), bound.unit)


def conditions(bounds: Sequence[Bound], lang: Language) -> str:
    """A pressure is no further condition: it is said beside the wind that it gives."""
    pressure = next((bound for bound in bounds if bound.field == PRESSURE), None)
    said = [_condition(bound, pressure if bound.field == WIND else None, lang) for bound in bounds if bound != pressure]
    return reduce(lambda first, second: say("remedies.and", lang, first=first, second=second), said)


def _condition(bound: Bound, pressure: Bound | None, lang: Language) -> str:
    has_own_name = f"name.{bound.field}" in entries("remedies")
    key = f"remedies.name.{bound.field}" if has_own_name else "remedies.name"
    name = say(key, lang, name=field_name(bound.field, lang))
    said = say(f"remedies.{bound.side}", lang, name=name, value=on_the_safe_side(bound))
    return say("remedies.as_a_pressure", lang, bound=said, value=on_the_safe_side(pressure)) if pressure else said


def calm_sentence(judgement: Judgement, calm: Calm, lang: Language) -> str:
    if judgement.outcome.why == "stated.differs":
        return say("remedies.calm.stated", lang, ours=stated_figures(judgement, calm)["calm"])
    demand, capacity, unit = calm.governing.demand or 0, calm.governing.capacity or 0, calm.governing.unit
    digits = telling_digits(demand, capacity)
    figures = {name: with_unit(figure(x, digits), unit) for name, x in (("demand", demand), ("capacity", capacity))}
    said = say("remedies.calm.fail" if judgement.verdict is FAIL else "remedies.calm.review", lang, **figures)
    return said + (say("remedies.calm.still", lang) if calm.outcome.verdict is REVIEW else "")


def stated_figures(judgement: Judgement, calm: Calm) -> dict[str, str]:
    """The designer's required strength, and ours with and without the wind on the pole."""
    with_wind, without = judgement.outcome.values or {}, calm.outcome.values or {}
    figures = {"theirs": with_wind["theirs"], "ours": with_wind["ours"], "calm": without["ours"]}
    return {name: figure(x, RESULT_DIGITS) for name, x in figures.items() if isinstance(x, int | float)}


def type_in_words(name: str | Make, lang: Language) -> str:
    if isinstance(name, str):
        return type_name(name, lang)
    legs = [shown_value("leg.material", x, lang) + (f" × {count}" if count > 1 else "") for x, count in name.legs]
    rest = (("load.tension_n", name.pull_n), ("anchor.size", name.anchor))
    return ", ".join([" + ".join(legs), *(shown_value(field, value, lang) for field, value in rest if value)])
