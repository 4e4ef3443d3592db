"""Choosing how tightly a guy's calculation is set, so that it prints on two pages."""

from typing import NamedTuple

# Heights in A4 pages, fitted to what Chromium gives at the ordinary size: of the heading with the drawing, of an
# input, of a finding, and of the sentences of one that is not a pass.
_FIXED, _INPUT, _FINDING, _SENTENCES = 0.39, 0.0078, 0.014, 0.018
_ROOM = 1.8
"""Two pages, less what the break between them may waste and the estimate may miss."""


class Fit(NamedTuple):
    style: str
    """A class of `reports/print.css`."""
    is_stacked: bool
    """Fractions are typeset one above the other, and not on one line."""
    step: float
    scale: float


_FITS = (
    Fit("", True, 0.031, 1),
    Fit(" tight1", True, 0.031, 0.92),
    Fit(" tight1", False, 0.019, 0.92),
    Fit(" tight2", False, 0.019, 0.83),
    Fit(" tight3", False, 0.019, 0.75),
)


def fit_for(inputs: int, steps: int, findings: int, not_passed: int) -> Fit:
    """Gives the roomiest setting that is expected to fit, or else the tightest."""
    rest = _FIXED + _INPUT * inputs + _FINDING * findings + _SENTENCES * not_passed
    return next((fit for fit in _FITS if (rest + fit.step * steps) * fit.scale <= _ROOM), _FITS[-1])
