"""The calculators that rule files name. Importing a module registers those in it."""

from kr_validator.calculators import anchors, bolts, construction, loads, plausibility, poles, siting, strength, viaduct
from kr_validator.calculators.registry import CALCULATORS, Calculator

__all__ = [
    "CALCULATORS",
    "Calculator",
    "anchors",
    "bolts",
    "construction",
    "loads",
    "plausibility",
    "poles",
    "siting",
    "strength",
    "viaduct",
]
