"""Finding a root. scipy does it, and ours stands in where scipy is absent, as it is in the page."""

import math
import sys
from collections.abc import Callable
from functools import cache

Gap = Callable[[float], float]
_PRECISION = 2e-16
_MOST_STEPS = 5000


def root_between(gap: Gap, low: float, high: float) -> float:
    return _finder()(gap, low, high)


@cache
def _finder() -> Callable[[Gap, float, float], float]:
    """Importing scipy takes longer than checking a section, so it waits until a root is needed."""
    try:
        from scipy.optimize import brentq
    except ImportError:
        return own_root_between
    closest = 4 * sys.float_info.epsilon
    return lambda gap, low, high: float(brentq(gap, low, high, xtol=1e-300, rtol=closest, maxiter=_MOST_STEPS))


def own_root_between(gap: Gap, low: float, high: float) -> float:
    """This is Chandrupatla's method: inverse quadratic steps where they are safe, and halving elsewhere."""
    a, fa, b, fb = high, gap(high), low, gap(low)
    if fa and fb and (fa > 0) == (fb > 0):
        raise ValueError("the root is not between the bounds")
    share = 0.5
    for _ in range(_MOST_STEPS):
        best, error = (a, fa) if abs(fa) < abs(fb) else (b, fb)
        least = (2 * _PRECISION * abs(best) + 1e-300) / abs(b - a) if a != b else 1
        if error == 0 or least > 0.5:
            return best
        x = a + min(max(share, least), 1 - max(least, _PRECISION)) * (b - a)
        fx = gap(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if 0 < along < 1 and 1 - math.sqrt(1 - along) < rise < math.sqrt(along):
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    raise ArithmeticError("no root was found")
