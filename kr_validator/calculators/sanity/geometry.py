"""Geometry that cannot be built."""

from collections.abc import Iterator

from kr_validator.calculators.loads import is_back_stay
from kr_validator.calculators.sanity.oddities import Oddity
from kr_validator.design.package import Guy
from kr_validator.design.subjects import AtPole
from kr_validator.language.comparing import within
from kr_validator.trace.slate import Slate


def out_of_reach(s: Slate, at: AtPole, guy: Guy, flattest_deg: float) -> Iterator[Oddity]:
    top, anchor = at.pole.height_m, guy.anchor
    for index, leg in enumerate(guy.legs):
        if top and not is_back_stay(guy, index):
            for part in (leg, *(leg.loads or ())):
                if part.height_m and not within(part.height_m, top):
                    yield "above_top", part, "leg.height_m" if part is leg else "load.height_m", (top,)
        in_ground = anchor and anchor.type != "structure" and (guy.shape != "horizontal" or index)
        if in_ground and leg.angle_deg and not within(leg.angle_deg, flattest_deg):
            yield "too_flat", leg, "leg.angle_deg", (flattest_deg,)
    for crossing in guy.crossings or ():
        heights = [leg.height_m for leg in guy.legs if leg.height_m]
        if crossing.height_m and len(heights) == len(guy.legs) and not within(crossing.height_m, max(heights)):
            yield "above_guy", crossing, "crossing.height_m", (max(heights),)
    if anchor and anchor.type == "block" and anchor.depth_m and anchor.rod:
        length = s.tables["anchor_rods"].rows[str(anchor.rod)]["length_m"]
        if not within(anchor.depth_m, length):
            yield "below_rod", anchor, "anchor.depth_m", (length,)
