"""One finding for a pole, from the checks of scale, geometry and declared figures."""

from kr_validator.calculators.registry import Limit, calculator
from kr_validator.calculators.sanity.declarations import too_favourable, too_little_wind
from kr_validator.calculators.sanity.geometry import out_of_reach
from kr_validator.calculators.sanity.oddities import Oddity, questioned
from kr_validator.calculators.sanity.ranges import Ranges, out_of_range
from kr_validator.calculators.sanity.slips import slips_of_guy, slips_of_pole
from kr_validator.design.package import Guy
from kr_validator.design.subjects import AtPole
from kr_validator.trace.outcome import Outcome
from kr_validator.trace.slate import Slate


@calculator
def plausible_values(
    s: Slate,
    at: AtPole,
    *,
    ranges: Ranges,
    may_be_zero: list[str],
    strongest_strand_mpa: Limit,
    strongest_rod_mpa: Limit,
    flattest_deg: Limit,
) -> Outcome:
    found = [*out_of_range(at, ranges, may_be_zero), *((None, oddity) for oddity in too_little_wind(at))]
    for guy in at.pole.guys:
        found += [(guy, oddity) for oddity in out_of_reach(s, at, guy, flattest_deg)]
        found += [(guy, oddity) for oddity in too_favourable(s, at, guy, strongest_strand_mpa, strongest_rod_mpa)]
    if limits := s.tables["doubts"].rows.get("slips"):
        slips: list[tuple[Guy | None, Oddity]] = [(None, oddity) for oddity in slips_of_pole(at.pole, limits)]
        slips += [(guy, oddity) for guy in at.pole.guys for oddity in slips_of_guy(guy, limits)]
        named = {(id(part), field) for _, (_, part, field, _) in found}
        found += [(guy, oddity) for guy, oddity in slips if (id(oddity[1]), oddity[2]) not in named]
    return questioned(s, found)
