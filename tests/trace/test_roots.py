import math

import pytest
from hypothesis import given
from scipy.optimize import brentq

from kr_validator.trace.roots import root_between
from tests import strategies


@given(strategies.randoms)
def test_it_finds_the_root_that_scipy_does(r):
    p, q = r.uniform(-1e4, 1e5), 10 ** r.uniform(-3, 14)
    high = max(p, 0) + math.cbrt(q) + 1
    for gap in (lambda x: x * x * (x - p) - q, lambda x: math.atan(x - high / 3)):
        assert root_between(gap, 0, high) == pytest.approx(brentq(gap, 0, high, xtol=1e-300, maxiter=999), rel=1e-13)
