"""Seeded, made-up packages."""

import json
import math
from collections.abc import Callable
from copy import deepcopy
from functools import partial
from itertools import cycle
from pathlib import Path
from random import Random
from typing import Any

Document = dict[str, Any]
_FAULTY = Path(__file__).parent.parent / "tests/cases/faulty.json"


def made_up_package(guys: int, seed: int = 3110) -> Document:
    """Single and V guys, no two alike. About one guy in ten fails."""
    r = Random(seed)
    poles = [_pole(r, f"{1 + n // 20}-{1 + n % 20}") for n in range(guys)]
    return {"format": 1, "project": {"name": f"made up, {guys} guys", "electrified": True}, "poles": poles}


def faulty_package(guys: int) -> Document:
    """Every shape and use, with two or three failures a guy. Each pole's wind and loads are its own."""
    r, package = Random(3110), json.loads(_FAULTY.read_bytes())
    poles = [deepcopy(pole) | {"id": f"F{n}"} for n, pole in zip(range(guys), cycle(package["poles"]))]
    for pole in poles:
        pole["wind_n_per_m"] = round(pole["wind_n_per_m"] * r.uniform(0.95, 1.05), 3)
        for load in (load for guy in pole["guys"] for leg in guy["legs"] for load in leg.get("loads", ())):
            load |= {name: round(x * r.uniform(0.97, 1.03), 1) for name, x in load.items() if name.endswith("_n")}
    return package | {"poles": poles}


def alike_package(guys: int, *, with_types: bool = False) -> Document:
    """A dozen designs repeated, as on a real line. Two of them are faulty."""
    package = made_up_package(10)
    designs = [
        {name: x for name, x in pole.items() if name != "id"} for pole in package["poles"] + faulty_package(2)["poles"]
    ]
    if not with_types:
        return package | {"poles": [{"id": f"A{n}", **designs[n % 12]} for n in range(guys)]}
    types = {"poles": {f"T{n}": design for n, design in enumerate(designs)}}
    return package | {
        "format": 2,
        "types": types,
        "poles": [{"id": f"A{n}", "type": f"T{n % 12}"} for n in range(guys)],
    }


PACKAGES: dict[str, Callable[[int], Document]] = {
    "Faulty": faulty_package,
    "Ordinary": made_up_package,
    "Alike": alike_package,
    "Alike, with types": partial(alike_package, with_types=True),
}


def saved(name: str, guys: int, folder: Path) -> Path:
    (file := folder / f"{name} {guys}.json").write_text(json.dumps(PACKAGES[name](guys)))
    return file


def _pole(r: Random, name: str) -> Document:
    pole: Document = {
        "id": name,
        "kind": r.choice(["steel", "concrete"]),
        "role": "anchor",
        "height_m": r.choice([9, 10]),
    }
    pole |= {"wind_n_per_m": r.randint(200, 350), "unguyed_capacity_nm": r.randint(40, 90) * 1000}
    return pole | {"wind_moment_nm": r.randint(25000, 60000), "guys": [_guy(r)]}


def _guy(r: Random) -> Document:
    height, angle = round(r.uniform(6.5, 8), 2), round(r.uniform(45, 55), 1)
    if r.random() < 0.5:
        legs = [_leg(r, r.choice(["rod26", "rod28", "rod30"]), height, angle, r.randint(1, 2), 20000)]
    else:
        lower = round(height - r.uniform(0.8, 1.2), 2)
        meeting = round(math.degrees(math.atan(height * math.tan(math.radians(angle)) / lower)), 1)
        legs = [
            _leg(r, "st135", height, angle, 1, 11000),
            _leg(r, r.choice(["st90", "st135"]), lower, meeting, 1, 11000),
        ]
    side = r.choice([1.2, 1.3])
    foundation = {
        "type": "foundation",
        "d_m": side,
        "b_m": side,
        "depth_m": r.randint(28, 34) / 10,
        "k": 1,
        "f": 1,
        "s0": 1,
    }
    block = {
        "type": "block",
        "size": r.choice(["block5", "block6"]),
        "depth_m": r.randint(20, 24) / 10,
        "rod": r.randint(5, 6),
    }
    site = {"in_right_of_way": True, "exposed_to_traffic": False, "ground": "firm", "soil_class": 1, "viaduct": False}
    crossing = {"over": r.choice(["road", "sidewalk"]), "height_m": r.randint(50, 60) / 10, "hinders_traffic": False}
    guy: Document = {"id": "G1", "use": "anchor", "shape": "single" if len(legs) == 1 else "v"}
    guy |= {
        "serves": r.choice(["catenary", "feeder", "protective_wire"]),
        "separate_bands": True,
        "in_line_with_wires": True,
    }
    guy |= {"site": site, "crossings": [crossing] if r.random() < 0.2 else [], "legs": legs}
    guy |= {"anchor": r.choice([foundation | {"steel_weight_n": 978}, block])}
    if r.random() < 0.115:
        _spoil(r, guy)
    return guy


def _leg(r: Random, material: str, height: float, angle: float, wires: int, most_n: int) -> Document:
    loads = [
        {
            "kind": "tension",
            "tension_n": round(r.uniform(0.7, 1) * most_n / wires, 1),
            "height_m": round(height - 0.6 * n, 2),
        }
        for n in range(wires)
    ]
    bolt = {"diameter_mm": 27, "gap_mm": r.randint(32, 44), "loaded_width_mm": 24, "bending_mpa": 240, "shear_mpa": 110}
    return {
        "material": material,
        "height_m": height,
        "angle_deg": angle,
        "loads": loads,
        "bolt": r.choice([bolt, "none"]),
    }


def _spoil(r: Random, guy: Document) -> None:
    leg = guy["legs"][0]
    part, fault = r.choice(
        [
            (leg, {"angle_deg": round(r.uniform(28, 44), 1)}),
            (leg, {"material": "rod28", "loads": [leg["loads"][0] | {"tension_n": r.randint(27000, 38000)}]}),
            (guy["anchor"], {"depth_m": r.randint(8, 12) / 10}),
            (guy["site"], r.choice([{"ground": "soft"}, {"soil_class": 4}, {"exposed_to_traffic": True}])),
            (guy, {"crossings": [{"over": r.choice(["road", "railway"]), "height_m": 4.6, "hinders_traffic": False}]}),
            (guy, r.choice([{"separate_bands": False}, {"in_line_with_wires": False}])),
        ]
    )
    part |= fault
    if r.random() < 0.2:
        guy["exceptions"] = dict.fromkeys(("1(2)", "1(3)", "1(5)", "4", "5"), "made up")
