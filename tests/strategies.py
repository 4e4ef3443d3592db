"""Random designs, of every shape, use, load and anchor."""

from hypothesis import strategies as st

from tests.by_hand import BLOCKS, BREAKING
from tests.designs import places, with_value

REQUIRED = {
    "format",
    "project",
    "name",
    "poles",
    "id",
    "kind",
    "role",
    "use",
    "shape",
    "legs",
    "over",
    "type",
    "edition",
}
# Absent, these take a default or are simply not checked.
DEFAULTED = {
    "count",
    "windward_guys",
    "lever_m",
    "steel_weight_n",
    "side_friction_n",
    "breaking_n",
    "stated_required_n",
}
DEFAULTED |= {"existing", "luminous_cover", "reinforcement", "strut", "guys", "earlier_edition"}
CALLED_FOR = {
    "anchor": ["tension"],
    "curve": ["lateral", "wire_wind"],
    "sway": ["wire_wind"],
    "span_wire": ["span_wire"],
}


def random_guy(r, name):
    def number(low, high):
        return round(r.uniform(low, high), 3)

    def maybe(**fields):
        return {name: value for name, value in fields.items() if r.random() < 0.3}

    def load(kind, height):
        fields = {
            "tension": {"tension_n": number(3000, 25000)},
            "lateral": {"force_n": number(500, 9000)},
            "wire_wind": {
                "span_before_m": number(20, 60),
                "span_after_m": number(20, 60),
                "wind_n_per_m": number(4, 25),
            },
            "span_wire": {
                name: number(500, 12000) for name in ("summer_n", "summer_wind_n", "winter_n", "winter_wind_n")
            },
            "conductor": {
                "span_m": number(20, 70),
                "area_mm2": number(50, 300),
                "modulus_mpa": number(60000, 120000),
                "expansion_per_c": r.choice([1.7e-5, 1.9e-5, 2.3e-5]),
                "weight_n_per_m": number(3, 15),
                "wind_n_per_m": number(3, 15),
                "standard_tension_n": number(2000, 9000),
                "standard_temperature_c": number(5, 15),
                "lowest_temperature_c": number(-30, -5),
            },
        }[kind]
        counted = maybe(count=r.randint(2, 3)) if kind in ("wire_wind", "conductor") else {}
        return {"kind": kind, "height_m": round(height - number(0, 1), 3), **fields, **counted}

    def leg(height, loaded):
        kinds = [*CALLED_FOR[use], *r.sample(["conductor", "tension", "lateral"], r.randint(0, 1))] if loaded else []
        material = r.choice([*BREAKING, "st55", "rod22"])
        bolt = {"diameter_mm": number(16, 30), "gap_mm": number(30, 60), "loaded_width_mm": number(0, 30)}
        bolt |= {"bending_mpa": number(150, 300), "shear_mpa": number(70, 150)}
        fields = {"material": material, "height_m": height, "loads": [load(kind, height) for kind in kinds]}
        fields |= r.choice([{"angle_deg": number(25, 80)}, {"angle_deg": 45}, {"lead_m": number(4, 15)}])
        fields |= maybe(count=2, breaking_n=number(30000, 120000), stated_required_n=number(30000, 90000))
        fields |= {} if material in BREAKING else {"breaking_n": number(10000, 70000)}
        if site["viaduct"]:
            fields |= {"modulus_mpa": number(150000, 210000), "expansion_per_c": 1.2e-5}
            fields |= {"weight_n_per_m": number(5, 50), "wind_n_per_m": number(5, 30)}
        return fields | {"bolt": r.choice(["none", bolt])}

    use, shape = r.choice(list(CALLED_FOR)), r.choice(["single", "v", "two_tier", "horizontal", "bow"])
    site = {"in_right_of_way": r.random() < 0.8, "exposed_to_traffic": r.random() < 0.2, "soil_class": r.randint(1, 4)}
    site |= {
        "ground": r.choice(["firm", "firm", "soft"]),
        "viaduct": r.random() < 0.3,
        "temperature_drop_c": number(10, 50),
    }
    site |= maybe(luminous_cover=True, reinforcement="deep")
    heights = [number(6.5, 8), number(4.5, 6.4)][: 1 if shape in ("single", "bow") else 2]
    foundation = {"type": "foundation", "d_m": number(0.7, 1.5), "b_m": number(0.7, 1.5), "depth_m": number(1.5, 3.5)}
    foundation |= {name: number(0.7, 1.3) for name in ("k", "f", "s0")}
    foundation |= maybe(steel_weight_n=978, side_friction_n=number(0, 9000), lever_m=number(1.5, 4))
    block = {"type": "block", "size": r.choice(list(BLOCKS)), "depth_m": number(1.2, 2.5), "rod": r.randint(3, 6)}
    crossings = [
        {
            "over": r.choice(["road", "sidewalk", "railway"]),
            "height_m": number(2, 6),
            "hinders_traffic": r.random() < 0.3,
        }
        for _ in range(r.choice([0, 0, 1, 2]))
    ]
    legs = [leg(height, not (index and shape == "horizontal")) for index, height in enumerate(heights)]
    return {
        **{
            "id": name,
            "use": use,
            "shape": shape,
            "serves": r.choice(["catenary", "feeder", "protective_wire", "other"]),
        },
        **{
            "separate_bands": r.random() < 0.8,
            "in_line_with_wires": r.random() < 0.8,
            "stub_angle_deg": number(60, 120),
        },
        **maybe(
            existing=True, windward_guys=2, exceptions=dict.fromkeys(r.sample(["1(2)", "1(3)", "4", "5"], 2), "made up")
        ),
        **{"site": site, "crossings": crossings, "anchor": r.choice([foundation, block, block, {"type": "structure"}])},
        "legs": legs[::-1] if shape != "horizontal" and r.random() < 0.3 else legs,
    }


def random_package(r, poles=1, guys=(1, 1)):
    """Complete: no rule finds anything missing."""
    made = [
        {
            **{"id": f"P{n}", "kind": r.choice(["steel", "steel", "concrete", "tower"]), "height_m": r.randint(8, 12)},
            **{"role": r.choice(["anchor", "angle", "intermediate"]), "wind_n_per_m": r.choice([0, 150, 300, 420])},
            **{"unguyed_capacity_nm": r.randint(15000, 90000), "wind_moment_nm": r.randint(20000, 60000)},
            **{"modulus_mpa": 205000, "inertia_cm4": r.randint(4000, 20000), "strut": r.random() < 0.2},
            "guys": [random_guy(r, f"G{g}") for g in range(r.randint(*guys))],
        }
        for n in range(poles)
    ]
    return {"format": 1, "project": {"name": "made up", "electrified": True}, "poles": made}


def removable(package):
    """The way to each value that a package may leave out."""
    return [path for path, _ in places(package) if isinstance(path[-1], str) and path[-1] not in REQUIRED]


def with_gaps(r, package, count):
    for _ in range(count):
        package = with_value(package, r.choice(removable(package)), None)
    return package


def with_extremes(r, package):
    """Numbers from the whole range that the format allows."""
    bounded = {"angle_deg": [1e-9, 1e-7, 89.9999999, 90], "stub_angle_deg": [1e-9, 179.9999999], "loaded_width_mm": [0]}
    bounded |= {"count": [1000], "windward_guys": [1000], "temperature_drop_c": [0, 1000], "gap_mm": [30, 1e12]}
    bounded |= {"standard_temperature_c": [-273, 1000], "lowest_temperature_c": [-273, 1000]}
    share = r.choice([0.1, 0.5, 1])
    for path, value in list(places(package)):
        if type(value) in (int, float) and path[-1] not in ("format", "soil_class", "rod") and r.random() < share:
            may_be_zero = path[-1] in ("tension_n", "force_n", "wind_n_per_m", "expansion_per_c", "unguyed_capacity_nm")
            choices = [1e-9, 1e-7, 1e12, 10 ** r.uniform(-9, 12), *([0, 5e-324, 1e-200] if may_be_zero else [])]
            package = with_value(package, path, r.choice(bounded.get(path[-1], choices)))
    return package


# Seeded generators spread over the design space better than shrinking draws, which keep to its corners.
randoms = st.randoms(use_true_random=True)
guys = randoms.map(random_package)
sections = randoms.map(lambda r: random_package(r, poles=3, guys=(0, 2)))
incomplete = randoms.map(lambda r: with_gaps(r, random_package(r, poles=2), r.randint(0, 5)))
extreme = randoms.map(lambda r: with_gaps(r, with_extremes(r, random_package(r)), r.randint(0, 1)))
