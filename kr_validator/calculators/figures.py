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


class Rival(NamedTuple):
    """Another reading of a figure, and the doubt that raises it."""

    doubt: str
    derive: Derive


class Figure(NamedTuple):
    part: Part
    field: str
    symbol: str
    derive: Derive | None = None
    best: float = UNKNOWN
    rivals: tuple[Rival, ...] = ()
    """These are held against the figure whether it is declared or derived."""


def as_declared(s: Slate, figure: Figure) -> float:
    part, field, symbol, derive, best, _ = figure
    if derive is None or _declares(part, field):
        return s.given(part, field, symbol, best)
    return s.or_best(derive(s), best)


def taken(s: Slate, figures: list[Figure], demand: Demand) -> dict[str, float]:
    """Gives the figures by their symbols. Which of two is worse is tried out, since a stiffer pole may be either."""
    values = {figure.symbol: as_declared(s, figure) for figure in figures}
    rivals = {figure.symbol: found for figure in figures if (found := _rivals(s, figure, values[figure.symbol]))}
    if not rivals:
        return values
    plain = {symbol: float(value) for symbol, value in values.items()}
    worst = {symbol: _worst(s, symbol, rivals[symbol], plain, demand) for symbol in rivals}
    if len(worst) > 1 and s.doubting("figures_together"):  # in a harder winter, the worse pole may be the stiffer
        for symbol in worst:
            others = {other: value for other, (value, _) in worst.items() if other != symbol}
            worst[symbol] = _worst(s, symbol, rivals[symbol], plain | others, demand)
    for symbol, (_, rival) in worst.items():
        if rival:
            values[symbol] = s.doubtful(rival.doubt, values[symbol], rival.derive(s))
    return values


def _rivals(s: Slate, figure: Figure, value: float) -> list[Rival]:
    """Lists the other readings of a known figure that the rules switch on. As printed, there are none."""
    rivals = figure.rivals
    if figure.derive and _declares(figure.part, figure.field):
        rivals = (Rival("declared_figure", figure.derive), *rivals)
    return [rival for rival in rivals if s.doubting(rival.doubt)] if rivals and value == value else []


def _worst(
    s: Slate, symbol: str, rivals: list[Rival], values: dict[str, float], demand: Demand
) -> tuple[float, Rival | None]:
    """Gives the reading of one figure that leads to the greatest demand. Of equals, the first stands."""
    worst: tuple[float, Rival | None] = values[symbol], None
    greatest = demand(s.scrap(), values)
    for rival in rivals:
        value = rival.derive(s.scrap())
        if value == value and not within(found := demand(s.scrap(), values | {symbol: value}), greatest):
            worst, greatest = (value, rival), found
    return worst


def load(s: Slate, figure: Figure) -> float:
    """A figure of which more is worse."""
    if figure.derive is None and not figure.rivals:
        return s.given(figure.part, figure.field, figure.symbol, figure.best)
    return taken(s, [figure], lambda _, values: values[figure.symbol])[figure.symbol]


def resistance(s: Slate, figure: Figure) -> float:
    """A figure of which less is worse."""
    if figure.derive is None and not figure.rivals:
        return s.given(figure.part, figure.field, figure.symbol, figure.best)
    return taken(s, [figure], lambda _, values: -values[figure.symbol])[figure.symbol]


def _declares(part: Part, field: str) -> bool:
    return field in part.model_fields_set and getattr(part, field) is not None
