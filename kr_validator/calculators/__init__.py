"""The calculators that rule files name. Importing a module registers those in it."""

from kr_validator.calculators import anchors, bolts, construction, general, poles, project, siting  # noqa: F401
from kr_validator.calculators.registry import CALCULATORS, Calculator
from kr_validator.calculators.sanity import contradictions, names, plausibility  # noqa: F401

__all__ = ["CALCULATORS", "Calculator"]
