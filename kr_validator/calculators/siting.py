"""Where a guy stands and what it crosses: clauses 1(2) to 1(5), 4 and 5."""

from kr_validator.calculators.loads import leg_angle
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.design.package import Crossing
from kr_validator.design.subjects import AtCrossing, AtGuy, AtLeg
from kr_validator.language.comparing import within
from kr_validator.trace.outcome import FAIL, NOT_APPLICABLE, PASS, Outcome, against
from kr_validator.trace.slate import Slate


@calculator
def safe_location(s: Slate, at: AtGuy) -> Outcome:
    site = at.guy.site
    if s.stated(site, "luminous_cover", best=True):
        return Outcome(PASS, "location.covered")
    inside = s.stated(site, "in_right_of_way", best=True)
    exposed = s.stated(site, "exposed_to_traffic", best=False)
    if inside and not exposed:
        return Outcome(PASS, "location.sheltered")
    return Outcome(FAIL, "location.exposed" if inside else "location.outside", excusable=True)


@calculator
def angle_to_pole(s: Slate, at: AtLeg, *, standard_deg: Limit, lowest_deg: Limit) -> Outcome:
    angle = leg_angle(s, at, at.index)
    if not within(lowest_deg, angle):
        return Outcome(FAIL, "angle.below_lowest", lowest_deg, angle, "°")
    if not within(standard_deg, angle):
        return Outcome(FAIL, "angle.below_standard", standard_deg, angle, "°", excusable=True)
    # The clause limits only smaller angles, and the code's own viaduct example accepts 75.63°.
    return Outcome(PASS, "angle.standard" if within(angle, standard_deg) else "angle.wider", standard_deg, angle, "°")


@calculator
def reinforced_ground(s: Slate, at: AtGuy) -> Outcome:
    if s.stated(at.guy.site, "reinforcement", best="concrete") == "none":
        return Outcome(FAIL, "ground.unreinforced")
    return Outcome(PASS, "ground.reinforced")


@calculator
def in_line_with_wires(s: Slate, at: AtGuy) -> Outcome:
    if s.stated(at.guy, "in_line_with_wires", best=True):
        return Outcome(PASS, "alignment.in_line")
    return Outcome(FAIL, "alignment.off_line", excusable=True)


@calculator
def clearance(s: Slate, at: AtCrossing, *, road_m: Limit, road_lowest_m: Limit, sidewalk_m: Limit) -> Outcome:
    s.stated(at.guy, "crossings", best=None)
    crossing = at.crossing
    if crossing is None or crossing.over == "railway":
        return Outcome(NOT_APPLICABLE, "clearance.no_road")
    height = s.given(crossing, "height_m", "h_c")
    if crossing.over == "sidewalk":
        return against(sidewalk_m, height, "m", "clearance.sidewalk", "clearance.sidewalk_low")
    if within(road_m, height):
        return Outcome(PASS, "clearance.road", road_m, height, "m")
    if not within(road_lowest_m, height):
        return Outcome(FAIL, "clearance.road_below_lowest", road_m, height, "m")
    if s.stated(crossing, "hinders_traffic", best=False):
        return Outcome(FAIL, "clearance.road_hindered", road_m, height, "m")
    return Outcome(FAIL, "clearance.road_low", road_m, height, "m", excusable=True)


@calculator
def no_railway_crossing(s: Slate, at: AtGuy) -> Outcome:
    crossings: list[Crossing] = s.stated(at.guy, "crossings", best=[])
    railways = [crossing for crossing in crossings if crossing.over == "railway"]
    if not railways:
        return Outcome(PASS, "railway.clear")
    with s.aside():
        for crossing in railways:
            s.stated(crossing, "over", best="")
            s.given(crossing, "height_m", "h_c")
    return Outcome(FAIL, "railway.crossed", excusable=True)
