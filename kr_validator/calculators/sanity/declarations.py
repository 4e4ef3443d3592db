"""What the calculations take on the designer's word, where that is too good to be true."""

from collections.abc import Iterator

from kr_validator.calculators.materials import nominal_size, section_area
from kr_validator.calculators.sanity.oddities import Oddity
from kr_validator.design.package import Guy
from kr_validator.design.subjects import AtPole
from kr_validator.language.comparing import within
from kr_validator.trace.slate import Slate


def too_favourable(s: Slate, at: AtPole, guy: Guy, strand_mpa: float, rod_mpa: float) -> Iterator[Oddity]:
    if guy.use == "span_wire" and guy.windward_guys > len(at.pole.guys):
        yield "more_than_listed", guy, "guy.windward_guys", (len(at.pole.guys),)
    for leg in guy.legs:
        # For a material in the code's table, a declared strength above it is a doubt instead.
        if leg.breaking_n and leg.material and leg.material not in ("other", *s.tables["materials"].rows):
            strongest = rod_mpa if leg.material.startswith("rod") else strand_mpa
            most = strongest * section_area(leg.material, nominal_size(leg.material))
            if not within(leg.breaking_n, most):
                yield "too_strong", leg, "leg.breaking_n", (most, strongest)


def too_little_wind(at: AtPole) -> Iterator[Oddity]:
    pole = at.pole
    if pole.wind_moment_nm is not None and pole.wind_n_per_m and pole.height_m:
        own = pole.wind_n_per_m * pole.height_m**2 / 2
        if not within(own, pole.wind_moment_nm + 1):  # a designer rounds
            yield "below_own_wind", pole, "pole.wind_moment_nm", (own,)
