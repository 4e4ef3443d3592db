import shutil
from pathlib import Path

import pytest

from kr_validator.audit.record import audit
from kr_validator.rulebook import load_rulebook
from kr_validator.shipped import RULES
from tests.designs import ACSR, BLOCK, BOLT, design, finding, leg, record

WIRE_WIND = {"kind": "wire_wind", "height_m": 7, "span_before_m": 40, "span_after_m": 40, "wind_n_per_m": 10}
SPAN_WIRE = {"kind": "span_wire", "height_m": 7}
STRUCTURE = {"type": "structure"}
V = {"guy__shape": "v", "guy__legs": [leg(), leg(height=6)]}
STIFFNESS = {"modulus_mpa": (5000, 300000), "expansion_per_c": (1e-6, 1e-4), "wind_n_per_m": (0.5, 300)}

# The ranges are our own choice. They stand here a second time so that none changes by accident.
RANGES = [
    (
        "pole",
        {"guy__legs": [{}], "pole__wind_moment_nm": None},
        {"height_m": (3, 150), "wind_n_per_m": (10, 20000), "inertia_cm4": (100, 5e6)},
    ),
    (
        "pole",
        {"pole__wind_n_per_m": 0},
        {"unguyed_capacity_nm": (500, 5e6), "wind_moment_nm": (500, 5e6), "modulus_mpa": (5000, 300000)},
    ),
    ("guy", {}, {"stub_angle_deg": (30, 150)}),
    ("site", {}, {"temperature_drop_c": (5, 100)}),
    ("crossing", {"guy__crossings": [{"over": "road"}], "height_m": None}, {"height_m": (1, 50)}),
    (
        "leg",
        {"material": "other", "pole__height_m": None},
        {"breaking_n": (1000, 2e6), "height_m": (1, 50), **STIFFNESS},
    ),
    ("leg", {"angle_deg": None}, {"lead_m": (0.5, 100), "stated_required_n": (500, 2e6), "weight_n_per_m": (1, 300)}),
    ("load", {"pole__height_m": None}, {"height_m": (1, 50), "tension_n": (200, 200000)}),
    ("load", {"loads": [{"kind": "lateral"}]}, {"force_n": (50, 200000)}),
    ("load", {"loads": [WIRE_WIND]}, {"span_before_m": (2, 500), "span_after_m": (2, 500)}),
    (
        "load",
        {"loads": [ACSR]},
        {"span_m": (2, 500), "area_mm2": (10, 2000), "weight_n_per_m": (0.5, 300), **STIFFNESS},
    ),
    ("load", {"loads": [ACSR]}, {"standard_tension_n": (200, 200000), "standard_temperature_c": (-10, 50)}),
    ("load", {"loads": [ACSR]}, {"lowest_temperature_c": (-50, 0)}),
    ("load", {"loads": [SPAN_WIRE]}, {"summer_n": (100, 200000), "winter_n": (100, 200000)}),
    ("load", {"loads": [SPAN_WIRE]}, {"summer_wind_n": (10, 200000), "winter_wind_n": (10, 200000)}),
    ("bolt", {"bolt": BOLT | {"loaded_width_mm": 0}}, {"diameter_mm": (6, 100), "gap_mm": (10, 1000)}),
    ("bolt", {"bolt": BOLT}, {"bending_mpa": (20, 1200), "shear_mpa": (20, 1200)}),
    ("anchor", {}, {"d_m": (0.2, 10), "b_m": (0.2, 10), "depth_m": (0.3, 10), "lever_m": (0.3, 20)}),
    (
        "anchor",
        {},
        {"k": (0.1, 10), "f": (0.1, 10), "s0": (0.1, 10), "steel_weight_n": (0, 50000), "side_friction_n": (0, 1e6)},
    ),
]


@pytest.fixture(scope="module")
def ranges_alone(tmp_path_factory):
    """The rules without the slips, which lie within the ranges."""
    folder = tmp_path_factory.mktemp("ranges") / "rules"
    # A mutant of a rule stands in for its file only through `read_bytes`.
    shutil.copytree(RULES, folder, copy_function=lambda one, to: Path(to).write_bytes(Path(one).read_bytes()))
    (folder / "tables/doubts.yaml").unlink()
    return load_rulebook(folder)


@pytest.mark.parametrize(
    ("field", "setting", "low", "high"),
    [(f"{owner}__{name}", setting, *ends) for owner, setting, fields in RANGES for name, ends in fields.items()],
)
def test_each_range_ends_where_it_should(ranges_alone, field, setting, low, high):
    def verdict(value):
        return next(
            j.verdict
            for j in audit(design(**setting | {field: value}), ranges_alone).judgements
            if j.rule.id == "plausible-values"
        )

    assert verdict(low) == verdict(high) == "pass"
    assert verdict(high + (1e-6 * high or 1e-6)) == "review"
    assert low == 0 or verdict(low - 1e-6 * abs(low)) == "review"


def test_the_finding_names_each_odd_value_and_its_guy():
    found = record(design(load__tension_n=23.52, pole__height_m=9000, pole__wind_n_per_m=0), "plausible-values")
    assert found["message"] == (
        "Confirm these values and their units: Pole height is 9,000 m (usually 3 to 150), "
        "G1 Wire tension is 23.52 N (usually 200 to 200,000)."
    )
    assert [i["value"] for i in found["inputs"] if i["source"] == "package"] == [9000, 23.52]


@pytest.mark.parametrize(
    ("setting", "field", "last_usual", "odd", "words"),
    [
        ({}, "height_m", 9, 9.01, "Attachment height is 9.01 m (above the pole's top at 9 m)"),
        ({}, "load__height_m", 9, 9.01, "Load height is 9.01 m (above the pole's top at 9 m)"),
        ({}, "angle_deg", 80, 80.01, "wider than 80°"),
        (
            {"guy__shape": "horizontal", "guy__legs": [leg(), leg(angle=80.01, loads=[])]},
            "guy__anchor",
            STRUCTURE,
            BLOCK,
            "wider than 80°",
        ),
        ({}, "pole__wind_moment_nm", 12149, 12148, "alone gives 12,150 N·m"),
        (
            {"guy__crossings": [{"over": "road"}], **V},
            "crossing__height_m",
            7,
            7.01,
            "higher than the guy, which starts at 7 m",
        ),
        ({"guy__use": "span_wire"}, "guy__windward_guys", 1, 2, "the pole lists 1"),
        ({"material": "st55"}, "breaking_n", 71500, 71501, "above the 71,500 N that 1,300 N/mm² would give"),
        ({"material": "rod20"}, "breaking_n", 125663, 125664, "the 125,663.7 N that 400 N/mm² would give"),
        *(
            (
                {"guy__anchor": BLOCK | {"rod": rod}},
                "anchor__depth_m",
                length,
                length + 0.001,
                f"rod is {length} m long",
            )
            for rod, length in ((3, 2.3), (4, 2.5), (5, 2.7), (6, 3))
        ),
    ],
)
def test_values_that_the_others_rule_out(setting, field, last_usual, odd, words):
    usual, found = (finding(design(**setting | {field: value}), "plausible-values") for value in (last_usual, odd))
    assert (usual.verdict, found.verdict) == ("pass", "review")
    assert words in found.message


@pytest.mark.parametrize(
    "change",
    [
        {"angle_deg": 90, "guy__anchor": STRUCTURE},
        {"guy__shape": "horizontal", "guy__legs": [leg(angle=90), leg(loads=[])]},
        {"guy__windward_guys": 2},
        {"breaking_n": 900000},
        {"guy__crossings": [{"over": "road", "height_m": 6.5}], **V, "height_m": None},
    ],
)
def test_what_only_looks_like_a_contradiction(change):
    assert finding(design(**change), "plausible-values").verdict == "pass"


def test_zero_is_odd_except_where_it_means_something():
    assert finding(design(loads=[WIRE_WIND | {"wind_n_per_m": 0}]), "plausible-values").verdict == "review"
    ends = [WIRE_WIND | {"span_before_m": 0}, WIRE_WIND | {"span_after_m": 0}]
    assert finding(design(loads=ends, pole__wind_n_per_m=0), "plausible-values").verdict == "pass"


def test_a_stub_pole_may_be_taller_than_the_pole():
    package = design(guy__shape="horizontal", guy__legs=[leg(), leg(height=10, loads=[])])
    assert finding(package, "plausible-values").verdict == "pass"


def test_a_count_of_strands():
    assert [finding(design(count=n), "plausible-values").verdict for n in (1, 10, 11)] == ["pass", "pass", "review"]


@pytest.mark.parametrize(
    ("field", "low", "high"),
    [
        ("pole__pressure_pa", 245, 10000),
        ("load__diameter_mm", 3, 100),
        ("wind_speed_m_per_s", 20, 80),
        ("wire_pressure_pa", 245, 5000),
        ("standard_temperature_c", 5, 30),
        ("lowest_temperature_c", -50, 0),
    ],
)
def test_the_ranges_of_format_2(field, low, high):
    def verdict(value):
        if "__" in field:
            return finding(design(loads=[WIRE_WIND], **{field: value}) | {"format": 2}, "plausible-values").verdict
        return finding(design() | {"format": 2, "conditions": {field: value}}, "plausible-conditions").verdict

    assert [verdict(x) for x in (low - 0.01, low, high, high + 0.01)] == ["review", "pass", "pass", "review"]


def test_a_clearance_is_held_against_the_lower_leg():
    crossings = [[{"over": "road", "height_m": height}] for height in (5.9, 6.5)]
    found = [finding(design(**V, guy__crossings=one), "clearance-below-leg") for one in crossings]
    assert [one.verdict for one in found] == ["pass", "review"]
    assert "6 m" in found[1].message


def test_no_contradiction_is_drawn_while_one_guys_use_is_unknown():
    package = design(guy__use="sway") | {"format": 2}
    guys = package["poles"][0]["guys"]
    assert finding(package, "guy-fits-pole").verdict == "review"
    guys.append(guys[0] | {"id": "G2", "use": None})
    assert finding(package, "guy-fits-pole").verdict == "not_applicable"


def test_a_column_is_quoted_once_with_its_poles():
    remarks = [{"about": "column", "text": f"계수: {x}", "poles": [pole]} for x, pole in ((1.5, "1-1"), (2, "1-2"))]
    package = design() | {"format": 2}
    package["project"]["remarks"] = remarks
    assert "“계수: 1.5, 2” (at 1-1, 1-2)" in finding(package, "remarks").message
