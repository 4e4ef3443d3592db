"""A pass that needs a doubtful figure is a review that shows both results."""

import pytest

from tests.designs import ACSR, BLOCK, BOLT, FOUNDATION, VIADUCT, design, finding, record

BARE = {"pole__wind_n_per_m": 0, "loads": [ACSR]}  # 6,777 N as printed, and 7,891 N from the bare weight


def test_both_results_for_the_28_mm_rod():
    found = record(design(material="rod28", load__tension_n=28000, pole__wind_n_per_m=0), "strength")
    assert (found["verdict"], found["capacity"]) == ("review", 102194)
    assert (found["doubt"]["reasons"], found["doubt"]["capacity"]) == (["table_strength"], 96550)
    assert found["doubt"]["steps"][-1]["substitution"] == "1 × 96,550"
    assert all(figure in found["message"] for figure in ("102,194 N", "98,995 N > 96,550 N"))


@pytest.mark.parametrize(
    ("material", "declared", "force", "verdict", "reason"),
    [
        ("rod24", 90000, 20000, "pass", None),
        ("rod24", 90000, 23520, "review", "declared_strength"),
        ("rod24", 90000, 26000, "fail", None),
        ("rod24", 60000, 19600, "fail", None),
        ("rod28", 120000, 28000, "review", "declared_strength"),
        ("rod28", 102194, 28000, "review", "table_strength"),
        ("rod28", 100000, 28000, "review", "table_strength"),
        ("rod28", 96550, 27000, "pass", None),
        # 642 × 55 = 35,310 N is the cautious figure, which holds 9,987 N at 45°.
        ("st55", 40000, 9980, "pass", None),
        ("st55", 40000, 11000, "review", "untabled_strength"),
    ],
)
def test_a_declared_strength(material, declared, force, verdict, reason):
    found = record(
        design(material=material, breaking_n=declared, load__tension_n=force, pole__wind_n_per_m=0), "strength"
    )
    assert (found["verdict"], found["capacity"]) == (verdict, declared)
    assert found.get("doubt", {}).get("reasons") == ([reason] if reason else None)


def test_the_cautious_tension_of_the_conductor():
    doubt = record(design(**BARE, breaking_n=26000), "strength")["doubt"]
    assert doubt["reasons"] == ["reference_sag"]
    assert next(step["value"] for step in doubt["steps"] if step["kind"] == "root") == pytest.approx(7891, abs=1)


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("strength", {"breaking_n": 26000}),
        ("viaduct-strength", VIADUCT | {"breaking_n": 28000}),
        ("foundation-uplift", {"guy__anchor": FOUNDATION | {"d_m": 0.6, "b_m": 0.6, "depth_m": 1.75}}),
        ("foundation-overturning", {"anchor__k": 0.155}),
        ("anchorage", {"anchor__k": 0.155}),
        ("block-pullout", {"guy__anchor": BLOCK | {"depth_m": 1.6}, "site__soil_class": 3}),
        ("anchor-rod", {"guy__anchor": BLOCK | {"rod": 3}, "load__count": 4}),
        ("bolt-bending", {"bolt": BOLT | {"bending_mpa": 57}}),
        ("bolt-shear", {"bolt": BOLT | {"shear_mpa": 23}}),
    ],
)
def test_the_sag_reaches_every_check_that_the_load_feeds(rule, change):
    assert finding(design(**BARE | change), rule).verdict == "review"


def test_a_bow_guy_shows_its_doubt_too():
    found = record(design(guy__shape="bow", material="rod28", load__tension_n=26500), "strength")
    assert (found["verdict"], found["doubt"]["capacity"]) == ("review", 96550)


def test_a_figure_that_is_not_in_doubt_is_not_named_among_the_reasons():
    package = design(**BARE, material="st90", angle_deg=20)
    assert record(package, "strength")["doubt"]["reasons"] == ["reference_sag"]
