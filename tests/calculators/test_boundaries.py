"""The verdict turns exactly at each limit: it holds at the limit, and not one part in a hundred million beyond."""

import pytest
from hypothesis import given

from kr_validator.engine.examples import try_examples
from kr_validator.rulebook import load_rulebook
from tests import by_hand, strategies
from tests.designs import BLOCK, BOLT, FOUNDATION, VIADUCT, design, finding, leg, tension

BEYOND = 1e-8


def by_load(rule, **fixed):
    """The tension at which the separate calculation has demand equal to capacity, in a random setting."""

    def boundaries(r):
        setting = fixed | {
            "angle_deg": r.uniform(35, 75),
            "height_m": r.uniform(6, 8),
            "pole__wind_n_per_m": r.uniform(0, 400),
        }
        setting |= {"material": r.choice(["st135", "rod24", "rod30"]), "count": r.randint(1, 2)}

        def excess(force):
            pole = design(**setting, load__tension_n=force)["poles"][0]
            figures = by_hand.figures(pole, pole["guys"][0])
            demand, capacity = figures.get((rule, 0)) or figures[rule, None]
            return demand - capacity

        limit = by_hand.halving(excess, 1, 1e6)
        yield lambda x: design(**setting, load__tension_n=limit * x), "pass", "fail"

    return boundaries


def angle(r):
    height = r.uniform(5, 9)
    yield lambda x: design(angle_deg=45 / x), "pass", "fail"
    yield lambda x: design(angle_deg=None, height_m=height, lead_m=height / x), "pass", "fail"
    yield lambda x: design(angle_deg=30 / x, guy__exceptions={"1(3)": "made up"}), "review", "fail"


def clearance(r):
    def crossing(over, height, **more):
        return lambda x: design(
            guy__crossings=[{"over": over, "height_m": height / x, "hinders_traffic": False}], **more
        )

    yield crossing("road", 5), "pass", "fail"
    yield (
        crossing("road", 4.5, **{r.choice(["guy__exceptions", "pole__exceptions"]): {"4": "made up"}}),
        "review",
        "fail",
    )
    yield crossing("sidewalk", 2.5), "pass", "fail"


def stands_alone(r):
    capacity = r.uniform(1e4, 1e5)
    yield lambda x: design(pole__unguyed_capacity_nm=capacity, pole__wind_moment_nm=2 * capacity * x), "pass", "fail"


def minimum_load(r):
    count = r.randint(1, 3)
    yield lambda x: design(material="st55", count=count, breaking_n=12250 / count / x), "pass", "fail"


def material(r):
    rod = r.choice(["rod22", "rod24"])
    yield lambda x: design(material=rod, breaking_n=55468 / x), "pass", "review"


def stated_figure(r):
    force = r.uniform(5000, 30000)
    ours = 2.5 * (force + 300 * 81 / 14) * 2**0.5
    for side in (1, -1):
        yield (
            lambda x, side=side: design(load__tension_n=force, stated_required_n=ours * (1 + side * x / 100)),
            "pass",
            "review",
        )


def plausible(r):
    top = r.uniform(7.1, 12)
    yield lambda x: design(pole__height_m=top, height_m=top * x), "pass", "review"
    yield lambda x: design(material="st55", breaking_n=1300 * 55 * x), "pass", "review"


def v_leads(r):
    near = r.uniform(5, 9)
    legs = [leg(angle=None, lead_m=near), leg(height=6, angle=None)]
    yield (
        lambda x: design(guy__shape="v", guy__legs=[legs[0], legs[1] | {"lead_m": near * (1 + 0.15 * x)}]),
        "pass",
        "review",
    )


def clearance_below_leg(r):
    height = r.uniform(5, 8)
    yield lambda x: design(height_m=height, guy__crossings=[{"over": "road", "height_m": height * x}]), "pass", "review"


def pole_wind(r):
    yield lambda x: design(pole__wind_n_per_m=100 / x), "pass", "review"


def deep_anchor(r):
    anchor, ordinary = r.choice([(BLOCK, 1.7), (FOUNDATION, 2.5)])
    yield lambda x: design(site__reinforcement="deep", guy__anchor=anchor | {"depth_m": ordinary * x}), "review", "pass"


def catenary_tension(r):
    share = r.uniform(0.1, 0.9)
    yield lambda x: design(loads=[tension(4900 * part / x) for part in (share, 1 - share)]), "pass", "review"


def section_fits_pole(r):
    yield lambda x: design(pole__section="H-250×250 (12m)", pole__height_m=9 / x) | {"format": 2}, "pass", "review"
    yield lambda x: design(pole__section=f"Φ250×{30 * x:.12f}") | {"format": 2}, "pass", "review"


BOUNDARIES = {
    "section-fits-pole": section_fits_pole,
    "catenary-tension-scale": catenary_tension,
    "v-leads": v_leads,
    "clearance-below-leg": clearance_below_leg,
    "pole-wind-scale": pole_wind,
    "deep-anchor": deep_anchor,
    "angle": angle,
    "material": material,
    "pole-stands-alone": stands_alone,
    "road-clearance": clearance,
    "minimum-load": minimum_load,
    "stated-figure": stated_figure,
    "plausible-values": plausible,
    "strength": by_load("strength"),
    "viaduct-strength": by_load("viaduct-strength", **VIADUCT),
    "foundation-uplift": by_load("foundation-uplift", guy__anchor=FOUNDATION),
    "foundation-overturning": by_load("foundation-overturning"),
    "block-pullout": by_load(
        "block-pullout", guy__anchor=BLOCK | {"size": "block6", "depth_m": 0.77, "rod": 6}, pole__height_m=3
    ),
    "anchor-rod": by_load("anchor-rod", guy__anchor=BLOCK),
    "bolt-bending": by_load("bolt-bending", bolt=BOLT | {"diameter_mm": 22.051}),
    "bolt-shear": by_load("bolt-shear", bolt=BOLT | {"diameter_mm": 22.051}),
}


@pytest.mark.parametrize("rule", BOUNDARIES)
@given(r=strategies.randoms)
def test_the_verdict_turns_at_the_limit(rule, r):
    for at, holds, breaks in BOUNDARIES[rule](r):
        at_the_limit = breaks if rule == "clearance-below-leg" else holds  # a leg is that high only at the pole
        assert [finding(at(x), rule).verdict for x in (1 - BEYOND, 1, 1 + BEYOND)] == [holds, at_the_limit, breaks]


def test_every_rule_with_a_limit_has_its_boundary_here():
    book = load_rulebook()
    limited = {
        rule.id
        for rule in book.rules.values()
        if rule.parameters or any(trial.outcome.capacity for trial in try_examples(rule, book))
    }
    assert limited - {"plausible-conditions", "soil-fits-ground"} <= set(BOUNDARIES)


def test_rounding_error_alone_does_not_fail_a_design():
    assert finding(design(angle_deg=45 * (1 - 5e-10)), "angle").verdict == "pass"
    assert finding(design(angle_deg=45 * (1 - 1.5e-9)), "angle").verdict == "fail"


def test_equality_passes_at_zero_too():
    assert (
        finding(
            design(pole__wind_moment_nm=0, pole__unguyed_capacity_nm=0, pole__wind_n_per_m=0), "pole-stands-alone"
        ).verdict
        == "pass"
    )
