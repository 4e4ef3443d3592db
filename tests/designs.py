"""Made-up designs for the tests."""

import json
from copy import deepcopy
from pathlib import Path

import kr_validator
from kr_validator.engine.examples import altered

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
CASES = ROOT / "tests/cases"
SECTION = EXAMPLES / "section-a.json"
GUY = "/poles/0/guys/0"
LEG = f"{GUY}/legs/0"

FOUNDATION = {
    "type": "foundation",
    "d_m": 1.2,
    "b_m": 1.2,
    "depth_m": 3.2,
    "k": 1,
    "f": 1,
    "s0": 1,
    "steel_weight_n": 978,
}
BLOCK = {"type": "block", "size": "block5", "depth_m": 1.7, "rod": 5}
BOLT = {"diameter_mm": 24, "gap_mm": 40, "loaded_width_mm": 20, "bending_mpa": 240, "shear_mpa": 100}
ACSR = {
    "kind": "conductor",
    "height_m": 7,
    "span_m": 50,
    "area_mm2": 93,
    "modulus_mpa": 82320,
    "expansion_per_c": 1.9e-5,
    "weight_n_per_m": 4.282,
    "wind_n_per_m": 5.02875,
    "standard_tension_n": 3920,
    "standard_temperature_c": 10,
    "lowest_temperature_c": -20,
}
VIADUCT = {
    "site__viaduct": True,
    "site__temperature_drop_c": 30,
    "pole__modulus_mpa": 205000,
    "pole__inertia_cm4": 10800,
    "modulus_mpa": 170000,
    "expansion_per_c": 1.2e-5,
    "weight_n_per_m": 11,
    "wind_n_per_m": 12,
}


def tension(force, height=7):
    return {"kind": "tension", "tension_n": force, "height_m": height}


def leg(material="rod26", height=7, angle=45, loads=None, **more):
    loads = [tension(11760, height)] if loads is None else loads
    return {"material": material, "height_m": height, "angle_deg": angle, "loads": loads, "bolt": "none", **more}


def design(**changes):
    """One guy that passes every rule: a Φ26 rod holding 19,600 N at 45°, with 300 N/m of wind on a 9 m pole.

    A keyword is a field of the leg, or `owner__field` for a field of another object.
    """
    site = {"in_right_of_way": True, "exposed_to_traffic": False, "ground": "firm", "soil_class": 1, "viaduct": False}
    guy = {"id": "G1", "use": "anchor", "shape": "single", "serves": "catenary", "site": site, "crossings": []}
    guy |= {
        "separate_bands": True,
        "in_line_with_wires": True,
        "legs": [leg(loads=[tension(19600)])],
        "anchor": FOUNDATION,
    }
    pole = {"id": "12-3", "kind": "steel", "role": "anchor", "height_m": 9, "wind_n_per_m": 300, "guys": [guy]}
    pole |= {"unguyed_capacity_nm": 60000, "wind_moment_nm": 40000}
    package = {"format": 1, "project": {"name": "made up", "electrified": True}, "poles": [pole]}
    return altered(package, "leg", {name.replace("__", "."): value for name, value in changes.items()})


def together(*packages):
    """The poles of several designs, numbered P1, P2 and so on."""
    poles = [{**deepcopy(package["poles"][0]), "id": f"P{n}"} for n, package in enumerate(packages, 1)]
    return {**packages[0], "poles": poles}


def example(name):
    return json.loads((EXAMPLES / f"{name}.json").read_bytes())


def case(name):
    return json.loads((CASES / f"{name}.json").read_bytes())


def findings(package, rule, **options):
    return [f for f in kr_validator.check(package, all=True, **options).findings if f.rule == rule]


def finding(package, rule, **options):
    (only,) = findings(package, rule, **options)
    return only


def verdicts(package, **options):
    return {f.id: f.verdict for f in kr_validator.check(package, all=True, **options).findings}


def results(package, **options):
    """All that must be the same for one design, whatever file it comes in."""
    report = kr_validator.check(package, all=True, **options)
    return [(f.id, f.path, f.verdict, f.demand, f.capacity, f.message) for f in report.findings]


def record(package, rule, **options):
    """As the JSON report has it."""
    return next(
        f for f in json.loads(kr_validator.check(package, **options).to_json())["findings"] if f["rule"] == rule
    )


def step(found, symbol):
    return next(step for step in found.steps if step["symbol"] == symbol)


def places(node, path=()):
    """Each value of a document, and the way to it."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield (*path, key), value
        if isinstance(value, dict | list):
            yield from places(value, (*path, key))


def with_value(document, path, value):
    changed = node = deepcopy(document)
    for key in path[:-1]:
        node = node[key]
    node[path[-1]] = value
    return changed
