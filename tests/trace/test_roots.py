import math
import subprocess
import sys

import pytest
from hypothesis import given

import kr_validator
from kr_validator.trace import slate
from kr_validator.trace.roots import own_root_between, root_between
from tests import strategies
from tests.designs import ACSR, ROOT, design


@given(strategies.randoms)
def test_ours_finds_the_root_that_scipy_does(r):
    p, q = r.uniform(-1e4, 1e5), 10 ** r.uniform(-3, 14)
    high = max(p, 0) + math.cbrt(q) + 1
    for gap in (lambda x: x * x * (x - p) - q, lambda x: math.atan(x - high / 3)):
        assert own_root_between(gap, 0, high) == pytest.approx(root_between(gap, 0, high), rel=1e-13)


@given(strategies.guys)
def test_a_design_gets_the_same_figures_from_either(package):
    with_scipy = kr_validator.check(package).findings
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(slate, "root_between", own_root_between)
        with_ours = kr_validator.check(package).findings
    assert [f.verdict for f in with_ours] == [f.verdict for f in with_scipy]
    assert [f.demand or 0 for f in with_ours] == pytest.approx([f.demand or 0 for f in with_scipy], rel=1e-12, abs=1e-9)


@pytest.mark.parametrize(("is_installed", "imported"), [(True, "False True"), (False, "False False")])
def test_scipy_is_imported_only_for_a_root_and_may_be_absent(is_installed, imported):
    program = f"""
import sys
if not {is_installed}:
    sys.modules["scipy"] = None
from kr_validator import check
for package in {[design(), design(loads=[ACSR])]!r}:
    assert check(package).verdict == "pass"
    print("scipy.optimize" in sys.modules, end=" ")
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=ROOT, check=True)
    assert run.stdout.strip() == imported
