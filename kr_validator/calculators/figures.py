"""A figure that the package declares, or that follows from a name.

A declared figure wins. Where it is the more favourable, the derived one is its cautious reading.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from kr_validator.design.package import Part
from kr_validator.language.comparing import within
from kr_validator.trace.slate import UNKNOWN, Slate

Derive = Callable[[Slate], float]
Demand = Callable[[Slate, Mapping[str, float]], float]
"""What some figures, by their symbols, lead to. More is worse."""


class Figure(NamedTuple):
    part: Part
    field: str
    symbol: str
    derive: Derive | None = None
    best: float = UNKNOWN


def as_declared(s: Slate, figure: Figure) -> float:
    part, field, symbol, derive, best = figure
    if derive is None or _declares(part, field):
        return s.given(part, field, symbol, best)
    return s.or_best(derive(s), best)


def taken(s: Slate, figures: list[Figure], demand: Demand) -> dict[str, float]:
    """By their symbols. Which of two figures is worse is tried out, since a stiffer pole may be either."""
    values = {figure.symbol: as_declared(s, figure) for figure in figures}
    rivals = [(symbol, derive) for part, field, symbol, derive, _ in figures if derive and _declares(part, field)]
    if rivals and s.doubting("declared_figure"):
        plain = {symbol: float(value) for symbol, value in values.items()}
        declared = demand(s.scrap(), plain)
        for symbol, derive in rivals:
            derived = derive(s.scrap())
            if derived == derived and not within(demand(s.scrap(), plain | {symbol: derived}), declared):
                values[symbol] = s.doubtful("declared_figure", values[symbol], derive(s))
    return values


def load(s: Slate, figure: Figure) -> float:
    """A figure of which more is worse."""
    if figure.derive is None:
        return s.given(figure.part, figure.field, figure.symbol, figure.best)
    return taken(s, [figure], lambda _, values: values[figure.symbol])[figure.symbol]


def resistance(s: Slate, figure: Figure) -> float:
    """A figure of which less is worse."""
    if figure.derive is None:
        return s.given(figure.part, figure.field, figure.symbol, figure.best)
    return taken(s, [figure], lambda _, values: -values[figure.symbol])[figure.symbol]


def _declares(part: Part, field: str) -> bool:
    return field in part.model_fields_set and getattr(part, field) is not None
