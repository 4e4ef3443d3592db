"""Calculators by name.

A calculator takes a slate and a subject. Its keyword arguments are the parameters that a rule file must give.
"""

from collections.abc import Callable
from typing import Annotated, Any, NamedTuple, TypeVar

from pydantic import Field

from kr_validator.design.subjects import Subject
from kr_validator.trace.outcome import Outcome

Limit = Annotated[float, Field(gt=0, allow_inf_nan=False)]
F = TypeVar("F", bound=Callable[..., Outcome])


class Calculator(NamedTuple):
    run: Callable[..., Outcome]
    subject: type[Subject] | None
    """`None` if it can judge any."""
    parameters: dict[str, Any]
    defaults: dict[str, Any]
    needs_basis: bool
    """It reads the findings of the rules that its rule `rests_on`."""


CALCULATORS: dict[str, Calculator] = {}


def calculator(run: F, *, needs_basis: bool = False, general: bool = False) -> F:
    (_, _), (_, subject), *parameters, (_, _) = run.__annotations__.items()
    CALCULATORS[run.__name__] = Calculator(
        run, None if general else subject, dict(parameters), run.__kwdefaults__ or {}, needs_basis
    )
    return run


def resting_calculator(run: F) -> F:
    return calculator(run, needs_basis=True)


def general_calculator(*, needs_basis: bool = False) -> Callable[[F], F]:
    return lambda run: calculator(run, needs_basis=needs_basis, general=True)
