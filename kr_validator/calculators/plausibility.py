"""Our own sanity check: a value in the wrong unit, or one that the others rule out, could pass every calculation."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import AfterValidator, Field

from kr_validator.calculators.loads import is_back_stay
from kr_validator.calculators.materials import nominal_size, section_area
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.design.package import Guy, Part
from kr_validator.design.subjects import AtPole
from kr_validator.language.comparing import within
from kr_validator.language.fields import unit_of
from kr_validator.language.figures import figure, with_unit
from kr_validator.language.wording import Message, entries
from kr_validator.trace.outcome import PASS, REVIEW, Outcome
from kr_validator.trace.slate import Slate

Ranges = dict[str, dict[str, Annotated[list[float], Field(min_length=2, max_length=2)]]]
Oddity = tuple[str, Part, str, tuple[float, ...]]
"""Why, the object, its field as `owner.field`, and the figures that the value is held against."""


def _known_fields(ranges: Ranges) -> Ranges:
    named = {f"{owner}.{field}" for owner, fields in ranges.items() for field in fields}
    if unknown := named - entries("fields").keys():
        raise ValueError(f"no such field: {', '.join(sorted(unknown))}")
    return ranges


@calculator
def plausible_values(
    s: Slate,
    at: AtPole,
    *,
    ranges: Annotated[Ranges, AfterValidator(_known_fields)],
    may_be_zero: list[str],
    strongest_strand_mpa: Limit,
    strongest_rod_mpa: Limit,
    flattest_deg: Limit,
) -> Outcome:
    pole, guy = at.pole, None
    found: list[tuple[Guy | None, Oddity]] = []
    for owner, _, part in at.places():
        if type(part) is Guy:
            guy = part
        usual = ranges.get(owner, ())
        for field, value in part.__dict__.items():
            if value is not None and field in usual:
                low, high = ranges[owner][field]
                if not low <= value <= high and (value or f"{owner}.{field}" not in may_be_zero):
                    found.append((guy, ("range", part, f"{owner}.{field}", (low, high))))
    if pole.wind_moment_nm is not None and pole.wind_n_per_m and pole.height_m:
        own = pole.wind_n_per_m * pole.height_m**2 / 2
        if not within(own, pole.wind_moment_nm + 1):  # a designer rounds
            found.append((None, ("below_own_wind", pole, "pole.wind_moment_nm", (own,))))
    for guy in pole.guys:
        found += [(guy, oddity) for oddity in _out_of_reach(s, at, guy, flattest_deg)]
        found += [(guy, oddity) for oddity in _too_favourable(s, at, guy, strongest_strand_mpa, strongest_rod_mpa)]
    if found:
        return Outcome(REVIEW, "plausible.odd", values={"oddities": [_described(s, *each) for each in found]})
    return Outcome(PASS, "plausible.usual")


def _out_of_reach(s: Slate, at: AtPole, guy: Guy, flattest_deg: float) -> Iterator[Oddity]:
    """Geometry that cannot be built."""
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


def _too_favourable(s: Slate, at: AtPole, guy: Guy, strand_mpa: float, rod_mpa: float) -> Iterator[Oddity]:
    """What the calculations take on the designer's word."""
    if guy.use == "span_wire" and guy.windward_guys > len(at.pole.guys):
        yield "more_than_listed", guy, "guy.windward_guys", (len(at.pole.guys),)
    for leg in guy.legs:
        # For a material in the code's table, a declared strength above it is a doubt instead.
        if leg.breaking_n and leg.material and leg.material not in ("other", *s.tables["materials"].rows):
            strongest = rod_mpa if leg.material.startswith("rod") else strand_mpa
            most = strongest * section_area(leg.material, nominal_size(leg.material))
            if not within(leg.breaking_n, most):
                yield "too_strong", leg, "leg.breaking_n", (most, strongest)


def _described(s: Slate, guy: Guy | None, oddity: Oddity) -> Message:
    why, part, name, bounds = oddity
    field = name.partition(".")[2]
    value = with_unit(figure(float(s.given(part, field, ""))), unit_of(field))
    against = {slot: figure(float(bound), 7) for slot, bound in zip("ab", bounds, strict=False)}
    note = Message(f"findings.plausible.{why}", **against)
    where = f"{guy.id} " if guy else ""
    return Message(
        "findings.plausible.value", guy=where, name=Message(f"fields.{name}"), field=field, value=value, note=note
    )
