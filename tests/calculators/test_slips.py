"""Values that are each possible, but not together. Each design has a sound twin that passes."""

import json

import pytest

import kr_validator
from kr_validator.audit.record import audit
from kr_validator.rulebook.loading import rules_of_release
from tests.designs import ACSR, BOLT, VIADUCT, design, finding, tension, together

WIND = {"kind": "wire_wind", "height_m": 7, "span_before_m": 0, "span_after_m": 45, "wind_n_per_m": 11.5}
OVER_RAILS = {"guy__serves": "protective_wire", "guy__crossings": [{"over": "railway"}], "project__electrified": False}
H150 = "H-150×150×7×10"


def one(**changes):
    return design(**changes) | {"format": 2}


def windy(**changes):
    return one(loads=[tension(11760), WIND | changes])


def raised(**changes):
    return one(**VIADUCT | {"material": "rod30"} | changes)


def over_a_road(height):
    return one(guy__crossings=[{"over": "road", "height_m": height}])


def pressed(pressure):
    """The Φ26 rod bears 23,544 N. Over 0.2 m, 3,000 Pa adds 3,471 N to the wires' pull, and 750 Pa adds 868 N."""
    return one(load__tension_n=22000, pole__wind_n_per_m=150, pole__pressure_pa=pressure)


SLIPS = {
    "a load at 2 m": (one(load__height_m=2), one(load__height_m=5.2)),
    "shear tenfold": (one(bolt=BOLT | {"shear_mpa": 1000}), one(bolt=BOLT)),
    "a lead tenfold": (one(angle_deg=None, lead_m=35), one(angle_deg=None, lead_m=12)),
    "a span of 4.5 m": (windy(span_after_m=4.5), windy(span_after_m=15)),
    "wire wind in kgf": (windy(wind_n_per_m=1.17), windy(wind_n_per_m=3)),
    "a conductor's wind in kgf": (one(loads=[ACSR | {"wind_n_per_m": 0.51}]), one(loads=[ACSR])),
    "a conductor's modulus in kgf": (one(loads=[ACSR | {"modulus_mpa": 8400}]), one(loads=[ACSR])),
    "a leg's modulus in kgf": (raised(modulus_mpa=21000), raised()),
    "a leg's wind in kgf": (raised(wind_n_per_m=1.2), raised()),
    "steel in kgf": (raised(pole__modulus_mpa=21000), raised(pole__modulus_mpa=21000, pole__kind="concrete")),
}
CASES = {
    **{name: ("plausible-values", *pair) for name, pair in SLIPS.items()},
    "a pressure with no section": ("strength", pressed(3000), pressed(750)),
    "a clearance at the attachment": ("clearance-below-leg", over_a_road(7), over_a_road(6.5)),
    "a catenary elsewhere": (
        "electrified-line",
        together(one(**OVER_RAILS), one()),
        together(one(**OVER_RAILS), one(guy__serves="other")),
    ),
    "a drop on the ground": (
        "viaduct-temperature",
        together(one(site__temperature_drop_c=30), one()),
        together(one(site__temperature_drop_c=30), raised()),
    ),
    **{
        name: ("section-fits-pole", one(pole__section=name, **more), one(pole__section=sound, **more))
        for name, sound, more in [
            ("H-250×250×9×14 (12.5m)", "H-250×250×9×14 (11m)", {}),
            ("H-250×250×9×14×13000 신설", "H-250×250×9×14×9000 신설", {}),
            ("14-35-N6500", "11-35-N6500", {"pole__kind": "concrete"}),
            ("철탑", "철주", {}),
            ("H-250×250", "Φ350", {"pole__kind": "concrete"}),
            ("H-250×250×90×14", "H-250×250×14×14", {}),
            ("Φ267.4×60", "Φ267.4×9", {}),
        ]
    },
}


def reviews(package):
    return {found.rule for found in kr_validator.check(package).findings if found.verdict == "review"}


@pytest.mark.parametrize("name", CASES)
def test_it_is_questioned_and_its_twin_passes(name):
    rule, slipped, sound = CASES[name]
    assert (reviews(slipped), kr_validator.check(sound).verdict) == ({rule}, "pass")
    assert audit(slipped, rules_of_release("0.3.0")).verdict == "pass"


def named(section, moment):
    """The section yields at about 60,000 N·m on its strong axis, and at a third of that on its weak one."""
    return one(
        pole__section=section, pole__axis="strong", pole__unguyed_capacity_nm=150000, pole__wind_moment_nm=moment
    )


@pytest.mark.parametrize(
    "section", [f"{H150}\u200b", f"{H150}.", H150.replace("×", "✕"), f"{H150}(약)", f"신설 {H150}", f"{H150} 용융도굼"]
)
def test_a_near_miss_of_a_name_keeps_its_doubt(section):
    assert (reviews(named(section, 200000)), reviews(named(section, 30000))) == ({"pole-stands-alone"}, set())


@pytest.mark.parametrize("section", [f"{H150} 보강", f"2{H150}", f"{H150} (2본)"])
def test_a_built_up_pole_is_not_held_to_one_section(section):
    assert kr_validator.check(named(section, 200000)).verdict == "pass"


@pytest.mark.parametrize("owner", ["guy", "pole"])
def test_an_exception_that_nothing_needs_is_told(owner):
    def told(**changes):
        report = kr_validator.check(one(**{f"{owner}__exceptions": {"5": "a yard"}}, **changes))
        return report.verdict, ["[5]" in notice for notice in json.loads(report.to_json())["notices"]]

    assert (told(), told(guy__crossings=[{"over": "railway"}])) == (("pass", [True]), ("open", []))


@pytest.mark.parametrize(
    ("made", "last_usual", "odd"),
    [
        (lambda value: raised(pole__modulus_mpa=value), 150000, 149999),
        (lambda value: one(loads=[ACSR | {"modulus_mpa": value}]), 40000, 39999),
        (lambda value: windy(wind_n_per_m=value), 2.5, 2.499),
        (lambda value: windy(span_after_m=value), 7, 6.999),
        (lambda value: one(angle_deg=None, lead_m=value), 28, 28.01),
        (lambda value: one(load__height_m=value), 3.5, 3.499),
    ],
)
def test_each_slip_starts_where_it_should(made, last_usual, odd):
    assert [finding(made(value), "plausible-values").verdict for value in (last_usual, odd)] == ["pass", "review"]
