"""How numbers are printed. Nothing here is ever compared: verdicts come from unrounded values."""

import math
from functools import lru_cache

from kr_validator.language.comparing import within

RESULT_DIGITS = 5
WORKING_DIGITS = 7
GIVEN_DIGITS = 12
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def raised(exponent: int) -> str:
    return str(exponent).translate(_RAISED)


def split(value: float, digits: int) -> tuple[str, int]:
    """The digits to print, and the power of ten that goes with them (0 for most numbers)."""
    if value == 0:
        return "0", 0
    power = math.floor(math.log10(abs(value)))
    if -6 <= power < 12:
        text, power = f"{value:,.{max(digits - 1 - power, 0)}f}", 0
    else:
        text, _, exponent = f"{value:.{digits - 1}e}".partition("e")
        power = int(exponent)
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−"), power


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = GIVEN_DIGITS) -> str:
    """At least `digits` significant digits, with no trailing zeros. Whole units are never rounded away."""
    text, power = split(value, digits)
    return f"{text} × 10{raised(power)}" if power else text


def with_unit(number: str, unit: str | None) -> str:
    return number + unit if unit == "°" else f"{number} {unit}" if unit else number


def telling_digits(demand: float, capacity: float) -> int:
    """The fewest digits at which the two printed figures compare as the unrounded ones do."""
    if abs(demand - capacity) > 0.001 * capacity:
        return RESULT_DIGITS
    holds = within(demand, capacity)
    for digits in range(RESULT_DIGITS, 17):
        if (_as_printed(demand, digits) <= _as_printed(capacity, digits)) == holds:
            return digits
    return RESULT_DIGITS


def _as_printed(value: float, digits: int) -> float:
    text, power = split(value, digits)
    return float(f"{text.replace(',', '').replace('−', '-')}e{power}")


def ratio(utilisation: float) -> str:
    """Two decimals, or as many as it takes not to print a failure as 1.00."""
    decimals = 2
    while not within(utilisation, 1) and round(utilisation, decimals) <= 1:
        decimals += 1
    return f"{utilisation:,.{decimals}f}"
