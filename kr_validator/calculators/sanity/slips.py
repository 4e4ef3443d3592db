"""A slipped decimal point, or kgf for N, that stays within the ranges. It shows only beside what the value is of."""

from collections.abc import Iterator, Mapping

from kr_validator.calculators.loads import is_back_stay
from kr_validator.calculators.sanity.oddities import Oddity
from kr_validator.design.package import Bolt, Guy, Leg, Part, Pole
from kr_validator.language.comparing import within

Limits = Mapping[str, float]


def slips_of_pole(pole: Pole, limits: Limits) -> Iterator[Oddity]:
    if pole.kind in ("steel", "tower"):
        yield from _below(pole, "pole.modulus_mpa", limits["steel_mpa"])


def slips_of_guy(guy: Guy, limits: Limits) -> Iterator[Oddity]:
    is_in_ground = guy.anchor is not None and guy.anchor.type != "structure"
    for index, leg in enumerate(guy.legs):
        if leg.material != "other":
            yield from _below(leg, "leg.modulus_mpa", limits["wire_mpa"])
        yield from _below(leg, "leg.wind_n_per_m", limits["wind_n_per_m"])
        yield from _of_loads(leg, limits)
        slopes = is_in_ground and (guy.shape != "horizontal" or is_back_stay(guy, index))
        if slopes and leg.lead_m and leg.height_m and not within(leg.lead_m, limits["lead_share"] * leg.height_m):
            yield "far_lead", leg, "leg.lead_m", (leg.height_m, limits["lead_share"])
        bolt = leg.bolt
        if isinstance(bolt, Bolt) and bolt.shear_mpa and bolt.bending_mpa and bolt.shear_mpa > bolt.bending_mpa:
            yield "above_bending", bolt, "bolt.shear_mpa", (bolt.bending_mpa,)


def _of_loads(leg: Leg, limits: Limits) -> Iterator[Oddity]:
    for load in leg.loads or ():
        if load.height_m and leg.height_m and not within(limits["load_height_share"] * leg.height_m, load.height_m):
            yield "far_below", load, "load.height_m", (leg.height_m,)
        if load.kind == "wire_wind":
            yield from _below(load, "load.wind_n_per_m", limits["wind_n_per_m"])
            yield from _below(load, "load.span_before_m", limits["span_m"])
            yield from _below(load, "load.span_after_m", limits["span_m"])
        if load.kind == "conductor":  # its wind is half of the full pressure
            yield from _below(load, "load.wind_n_per_m", limits["wind_n_per_m"] / 2)
            yield from _below(load, "load.modulus_mpa", limits["wire_mpa"])


def _below(part: Part, name: str, least: float) -> Iterator[Oddity]:
    """Whether a value may be 0 is for the ranges to say."""
    if (value := getattr(part, name.partition(".")[2])) and not within(least, value):
        yield "below_usual", part, name, (least,)
