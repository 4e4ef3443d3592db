"""The changes that a remedy may make, each from the smallest up, in the steps in which things are built.

None of them lowers a load or claims an exception.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from kr_validator.calculators.materials import nominal_size, section_area
from kr_validator.design.package import angle_agrees
from kr_validator.design.subjects import AtGuy
from kr_validator.engine.judging import Judgement

Edits = Mapping[str, str | float | bool | None]
"""New values for fields of one object; `None` removes one. The first is the change, the rest go with it."""
Ladder = Callable[[Mapping[str, Any], Judgement], Iterator[Edits]]

WIDEST_DEG = 80
DEEPEST_M = {"foundation": 6.0, "block": 3.0}  # the longest anchor rod of 표 3 is 3 m
WIDEST_FOUNDATION_M = 3.0
HIGHEST_M = 15.0
THICKEST_BOLT_MM = 64


def _tenths(now: float, last: float) -> Iterator[float]:
    return (tenth / 10 for tenth in range(math.floor(now * 10 + 1e-6) + 1, math.floor(last * 10 + 1e-6) + 1))


def _material(leg: Mapping[str, Any], failure: Judgement) -> Iterator[Edits]:
    lightest_first = sorted(failure.rule.tables["materials"].rows, key=lambda m: section_area(m, nominal_size(m)))
    for material in lightest_first:
        # A modulus given for a viaduct is that of strand or of rod, and would be wrong for the other.
        if material != leg["material"] and ("modulus_mpa" not in leg or material[:2] == leg["material"][:2]):
            yield {"material": material} | ({"breaking_n": None} if "breaking_n" in leg else {})


def _angle(leg: Mapping[str, Any], _: Judgement) -> Iterator[Edits]:
    for angle in range(math.floor(leg["angle_deg"]) + 1, WIDEST_DEG + 1):
        if "lead_m" in leg and "height_m" in leg:
            lead = leg["height_m"] * math.tan(math.radians(angle))
            decimals = 1 if angle_agrees(angle, round(lead, 1), leg["height_m"]) else 3
            yield {"angle_deg": angle, "lead_m": round(lead, decimals)}
        else:
            yield {"angle_deg": angle}


def _lead(leg: Mapping[str, Any], _: Judgement) -> Iterator[Edits]:
    longest = math.tan(math.radians(WIDEST_DEG)) * min(leg.get("height_m", 0), HIGHEST_M)
    return ({"lead_m": lead} for lead in _tenths(leg["lead_m"], longest))


def _depth(anchor: Mapping[str, Any], failure: Judgement) -> Iterator[Edits]:
    rods = {int(number): row["length_m"] for number, row in failure.rule.tables["anchor_rods"].rows.items()}
    for depth in _tenths(anchor["depth_m"], DEEPEST_M[anchor["type"]]):
        if "lever_m" in anchor:  # it is measured from the base, which goes down
            yield {"depth_m": depth, "lever_m": round(anchor["lever_m"] + depth - anchor["depth_m"], 3)}
        elif "rod" in anchor and depth > rods[anchor["rod"]]:  # the block needs a rod that reaches it
            yield from ({"depth_m": depth, "rod": number} for number, length in rods.items() if length >= depth)
        else:
            yield {"depth_m": depth}


def _side(name: str) -> Ladder:
    return lambda anchor, _: ({name: side} for side in _tenths(anchor[name], WIDEST_FOUNDATION_M))


def _clearance(crossing: Mapping[str, Any], failure: Judgement) -> Iterator[Edits]:
    legs = failure.subject.guy.legs if isinstance(failure.subject, AtGuy) else []
    highest = min(max((leg.height_m or math.inf for leg in legs), default=0), HIGHEST_M)
    return ({"height_m": height} for height in _tenths(crossing["height_m"], highest))


def _bolt(bolt: Mapping[str, Any], _: Judgement) -> Iterator[Edits]:
    return ({"diameter_mm": size} for size in range(math.floor(bolt["diameter_mm"]) + 1, THICKEST_BOLT_MM + 1))


def _stronger_pole(_: Mapping[str, Any], failure: Judgement) -> Iterator[Edits]:
    yield {"unguyed_capacity_nm": 1000 * math.ceil((failure.outcome.demand or 0) / 1000)}


def _one_of(name: str, *values: str | float | bool) -> Ladder:
    return lambda part, _: ({name: value} for value in values if value != part.get(name))


LADDERS: dict[str, Ladder] = {
    "leg.material": _material,
    "anchor.depth_m": _depth,
    "anchor.size": _one_of("size", "block3", "block4", "block5", "block6"),
    "anchor.rod": _one_of("rod", 3, 4, 5, 6),
    "anchor.d_m": _side("d_m"),
    "anchor.b_m": _side("b_m"),
    "bolt.diameter_mm": _bolt,
    "leg.angle_deg": _angle,
    "leg.lead_m": _lead,
    "crossing.height_m": _clearance,
    "pole.unguyed_capacity_nm": _stronger_pole,
    "site.luminous_cover": _one_of("luminous_cover", True),
    "site.reinforcement": _one_of("reinforcement", "concrete"),
    "guy.separate_bands": _one_of("separate_bands", True),
    "guy.in_line_with_wires": _one_of("in_line_with_wires", True),
}
