"""Two values that cannot both be right. Each check applies only where both are given, so none says `missing`."""

import math

from kr_validator.calculators.anchors import sized
from kr_validator.calculators.figures import as_declared
from kr_validator.calculators.loads import leg_lead
from kr_validator.calculators.registry import Limit, calculator
from kr_validator.calculators.sections import pole_wind_figure
from kr_validator.calculators.wires import temperatures
from kr_validator.design.package import Leg, Pole
from kr_validator.design.subjects import AtCrossing, AtGuy, AtPole, Subject
from kr_validator.language.comparing import within
from kr_validator.language.wording import Message
from kr_validator.trace.outcome import NOT_APPLICABLE, PASS, REVIEW, Outcome
from kr_validator.trace.slate import Slate
from kr_validator.trace.terms import smaller, total

_NOTHING_TO_COMPARE = Outcome(NOT_APPLICABLE, "does_not_apply")
_LIVE = ("catenary", "feeder", "negative_feeder")
_NAMED = 8


def _outcome(agree: bool, name: str, **values: object) -> Outcome:
    return Outcome(PASS, "contradiction.none") if agree else Outcome(REVIEW, f"contradiction.{name}", values=values)


@calculator
def leads_meet(s: Slate, at: AtGuy, *, tolerance: Limit) -> Outcome:
    if at.guy.shape != "v" or math.isnan(leg_lead(s.scrap(), at, 0) + leg_lead(s.scrap(), at, 1)):
        return _NOTHING_TO_COMPARE
    s.stated(at.guy, "shape", best="v")
    first, second = leg_lead(s, at, 0), leg_lead(s, at, 1)
    gap = s.step("lead_gap", "Δl", abs(first - second) / smaller(first, second) * 100, "%", "해설 3.2.3")
    return _outcome(within(gap, 100 * tolerance), "leads", first=first, second=second, gap=gap, most=100 * tolerance)


@calculator
def clearance_below_legs(s: Slate, at: AtCrossing) -> Outcome:
    guy, crossing = at.guy, at.crossing
    if crossing is None or crossing.height_m is None or guy.shape in ("horizontal", None):
        return _NOTHING_TO_COMPARE
    if not (heights := [s.given(leg, "height_m", "h") for leg in guy.legs if leg.height_m]):
        return _NOTHING_TO_COMPARE
    clearance = s.given(crossing, "height_m", "h_c")
    if len(heights) < len(guy.legs) and within(clearance, min(heights)):  # the other leg may be the lower
        return _NOTHING_TO_COMPARE
    lowest = min(guy.legs, key=lambda leg: leg.height_m or math.inf)
    is_level_with_it = within(clearance, min(heights)) and within(min(heights), clearance)
    if is_level_with_it and lowest.angle_deg != 90 and "sloping_clearance" in s.tables["doubts"].rows:
        return _outcome(False, "level_clearance", clearance=clearance)
    return _outcome(within(clearance, min(heights)), "clearance", clearance=clearance, leg=min(heights))


@calculator
def guys_fit_pole(s: Slate, at: AtPole) -> Outcome:
    pole = at.pole
    if not pole.guys or pole.role in (None, "intermediate") or pole.kind == "tower":
        return _NOTHING_TO_COMPARE
    if any(guy.use is None for guy in pole.guys):
        return _NOTHING_TO_COMPARE
    role, uses = s.stated(pole, "role", best=""), [s.stated(guy, "use", best="") for guy in pole.guys]
    fits = "anchor" in uses if role == "anchor" else set(uses) != {"sway"}
    names = [Message(f"values.guy.use.{use}") for use in dict.fromkeys(uses)]
    return _outcome(fits, "uses", role=Message(f"values.pole.role.{role}"), uses=names)


@calculator
def loads_fit_use(s: Slate, at: AtGuy) -> Outcome:
    guy = at.guy
    doubted = ("sway", "curve", "span_wire") if "anchored_span_wire" in s.tables["doubts"].rows else ("sway", "curve")
    if guy.use not in doubted or not (loads := [load for leg in guy.legs for load in leg.loads or ()]):
        return _NOTHING_TO_COMPARE
    use, kinds = s.stated(guy, "use", best=""), dict.fromkeys(s.stated(load, "kind", best="") for load in loads)
    anchored = [Message(f"values.load.kind.{kind}") for kind in kinds if kind in ("tension", "conductor")]
    if not anchored and any(leg.loads is None for leg in guy.legs):
        return _NOTHING_TO_COMPARE
    return _outcome(not anchored, "anchored_wire", use=Message(f"values.guy.use.{use}"), kinds=anchored)


@calculator
def soil_fits_ground(s: Slate, at: AtGuy) -> Outcome:
    site = at.guy.site
    if site.ground != "soft" or site.soil_class is None:
        return _NOTHING_TO_COMPARE
    s.stated(site, "ground", best="")
    return _outcome(s.stated(site, "soil_class", best=0) != 1, "soil")


@calculator
def deeper_than_ordinary(s: Slate, at: AtGuy, *, block_m: Limit, foundation_m: Limit) -> Outcome:
    site, anchor = at.guy.site, at.guy.anchor
    if site.reinforcement != "deep" or anchor is None or anchor.type == "structure":
        return _NOTHING_TO_COMPARE

    def depth(s: Slate) -> float:
        if anchor.type == "block":
            return s.given(anchor, "depth_m", "h_b")
        return as_declared(s, sized(s, anchor, "depth_m", "L"))

    if math.isnan(depth(s.scrap())):
        return _NOTHING_TO_COMPARE
    s.stated(site, "reinforcement", best="")
    given, ordinary = depth(s), block_m if anchor.type == "block" else foundation_m
    return _outcome(not within(given, ordinary), "shallow", depth=given, ordinary=ordinary)


@calculator
def electrified_where_served(s: Slate, at: AtGuy) -> Outcome:
    guy = at.guy
    railways = [crossing for crossing in guy.crossings or () if crossing.over == "railway"]
    if not railways or at.project.electrified is None or guy.serves not in _LIVE:
        return _NOTHING_TO_COMPARE
    s.stated(railways[0], "over", best="")
    serves = Message(f"values.guy.serves.{s.stated(guy, 'serves', best='')}")
    return _outcome(s.stated(at.project, "electrified", best=True), "unelectrified", serves=serves)


@calculator
def electrified_where_any_is_served(s: Slate, at: Subject) -> Outcome:
    """A crossing guy that itself serves a live wire is for `electrified_where_served` to question."""
    poles = [] if at.project.electrified is None else at.package.poles
    live = [pole for pole in poles if any(guy.serves in _LIVE for guy in pole.guys)]
    crossing = [
        pole
        for pole in poles
        if any(x.over == "railway" for guy in pole.guys if guy.serves not in _LIVE for x in guy.crossings or ())
    ]
    if not live or not crossing:
        return _NOTHING_TO_COMPARE
    is_electrified = s.stated(at.project, "electrified", best=True)
    return _outcome(is_electrified, "unelectrified_line", poles=_named(s, crossing), live=live[0].id)


@calculator
def viaduct_where_it_cools(s: Slate, at: Subject) -> Outcome:
    """Only a viaduct's check reads a drop in temperature. One that all of several guys have is a common value."""
    sites = [(pole, guy.site) for pole in at.package.poles for guy in pole.guys]
    cooled = [(pole, site) for pole, site in sites if site.temperature_drop_c is not None]
    grounded = {pole.id: pole for pole, site in cooled if site.viaduct is False}
    if not grounded:
        return _NOTHING_TO_COMPARE
    return _outcome(len(cooled) == len(sites) > 1, "no_viaduct", poles=_named(s, [*grounded.values()]))


def _named(s: Slate, poles: list[Pole]) -> list[str]:
    """All are read, so that a decision on them lapses when another joins them."""
    names = [s.stated(pole, "id", best="") for pole in poles]
    return [*names[:_NAMED], *["…"] * (len(names) > _NAMED)]


@calculator
def windward_guys_exist(s: Slate, at: AtGuy) -> Outcome:
    guy = at.guy
    if guy.windward_guys == 1 or guy.use != "span_wire" or any(other.use is None for other in at.pole.guys):
        return _NOTHING_TO_COMPARE
    listed = sum(s.stated(other, "use", best="") == "span_wire" for other in at.pole.guys)
    sharing = s.given(guy, "windward_guys", "n_w")
    return _outcome(sharing <= listed, "windward", sharing=sharing, listed=listed)


@calculator
def pole_wind_in_newtons(s: Slate, at: AtPole, *, least_n_per_m: Limit) -> Outcome:
    figure = pole_wind_figure(at)
    if not as_declared(s.scrap(), figure) > 0:
        return _NOTHING_TO_COMPARE
    wind = as_declared(s, figure)
    return _outcome(within(least_n_per_m, wind), "light_wind", wind=wind)


@calculator
def lowest_below_standard(s: Slate, at: AtGuy) -> Outcome:
    """Either temperature of a conductor may be its own, or that of the conditions."""
    pairs = [temperatures(at, load) for leg in at.guy.legs for load in leg.loads or () if load.kind == "conductor"]
    known = [pair for pair in pairs if not math.isnan(sum(as_declared(s.scrap(), figure) for figure in pair))]
    if not known:
        return _NOTHING_TO_COMPARE
    both = [[as_declared(s, figure) for figure in pair] for pair in known]
    lowest, standard = max(both, key=lambda pair: float(pair[0]) - float(pair[1]))
    return _outcome(lowest <= standard, "temperatures", lowest=lowest, standard=standard)


@calculator
def catenary_tension_in_newtons(s: Slate, at: AtGuy, *, least_n: Limit) -> Outcome:
    legs = [leg for leg in at.guy.legs if _has_known_tension(leg, least_n)]
    if at.guy.serves != "catenary" or at.guy.use != "anchor" or not legs:
        return _NOTHING_TO_COMPARE
    s.stated(at.guy, "serves", best="")
    held = [total([s.given(x, "tension_n", "F") for x in leg.loads or () if x.kind == "tension"]) for leg in legs]
    return _outcome(within(least_n, min(held)), "light_catenary", tension=min(held))


def _has_known_tension(leg: Leg, least_n: float) -> bool:
    """A leg that holds a heavy conductor may have its catenary there, and only a lighter wire as a tension."""
    loads = leg.loads or ()
    tensions = [load.tension_n for load in loads if load.kind == "tension"]
    is_heavy = any(load.kind == "conductor" and (load.standard_tension_n or 0) >= least_n for load in loads)
    return bool(tensions) and None not in tensions and not is_heavy
