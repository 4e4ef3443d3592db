"""The same checks in GoRules ZEN, a rule engine compiled from Rust.

ZEN has no trigonometry, so it is handed each leg's sine and cosine and each soil's tangent. It is also spared all that
the made-up packages do not need: validation, absent values, and shapes other than single and V.
"""

import json
import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import zen

from benchmarks.packages import Document

_SOIL_DEG = {1: 30, 2: 20, 3: 10, 4: 0}


def _excusable(holds: str, clause: str) -> str:
    return f"{holds} ? 'pass' : g.exceptions['{clause}'] != null ? 'review' : 'fail'"


def _against(demand: str, capacity: str) -> str:
    return f"{{verdict: {demand} <= {capacity} ? 'pass' : 'fail', demand: {demand}, capacity: {capacity}}}"


def _lookup(key: str, table: dict[Any, float]) -> str:
    return " : ".join(f"{key} == {name!r} ? {value}" for name, value in table.items()) + " : 0"


_BREAKING = {"st90": 55468, "st135": 86730, "rod24": 70932, "rod26": 83241, "rod28": 102194, "rod30": 110838}
# `@name` is a value worked out above it.
WORKING = {
    "moment": "map(g.legs, sum(map(#.loads, #.tension_n * #.height_m)))",
    "wind": "wind_n_per_m * height_m * height_m / 2",
    "legs": "map([0..len(g.legs) - 1], {leg: g.legs[#], "
    "T: (@moment[#] + (# == 0 ? @wind : 0)) / g.legs[#].height_m / g.legs[#].sin, "
    f"B: {_lookup('g.legs[#].material', _BREAKING)}}})",
    "up": "sum(map(@legs, #.T * #.leg.cos))",
    "along": "sum(map(@legs, #.T * #.leg.sin))",
    "a": "g.anchor",
    "footing": "@a.type == 'foundation'",
    "weight": "@footing ? (@a.d_m * @a.b_m * @a.depth_m * 21560 + @a.steel_weight_n) / 2 : 0",
    "Mo": "@along * @a.depth_m",
    "Mr": "@footing ? @a.k * @a.f * @a.s0 * @a.depth_m ^ 2 * 9800 * "
    "(@a.d_m * (1 + 0.57 * @a.b_m ^ 2 / @a.depth_m ^ 2 + 0.45 * @a.b_m / @a.d_m)) ^ (2 / 3) : 0",
    "pull": "@footing ? 0 : len(@legs) == 1 ? @legs[0].T : (@up * @up + @along * @along) ^ 0.5",
    "block": "@a.size == 'block5' ? [0.9, 0.45, 842.8] : [1.1, 0.55, 1470]",
    "spread": "@a.depth_m * g.tan",
    "hold": "@footing ? 0 : (@block[2] + [15680, 14700, 13720, 12740][g.site.soil_class - 1] * @a.depth_m * "
    "(@block[0] * @block[1] + (@block[0] + @block[1]) * @spread + 4 * @spread * @spread / 3)) / 2",
    "rod": "@a.rod == 6 ? 76440 : @a.rod == 5 ? 58800 : 44100",
    "bolts": "map(filter(@legs, #.leg.bolt != 'none'), {T: #.T, "
    f"Tm: {math.pi} * #.leg.bolt.diameter_mm ^ 3 / (8 * (#.leg.bolt.gap_mm - #.leg.bolt.loaded_width_mm / 2)) "
    f"* #.leg.bolt.bending_mpa, Ts: {math.pi} * #.leg.bolt.diameter_mm ^ 2 / 4 * #.leg.bolt.shear_mpa}})",
}
CHECKS = {
    "guy-required": "kind != 'tower' and role != 'intermediate' ? (g != null ? 'pass' : 'fail') : null",
    "pole-stands-alone": _against("wind_moment_nm / 2", "unguyed_capacity_nm"),
    "location": _excusable(
        "g.site.luminous_cover == true or (g.site.in_right_of_way and not g.site.exposed_to_traffic)", "1(2)"
    ),
    "weak-ground": "g.site.ground != 'firm' or g.site.soil_class == 4 "
    "? (g.site.reinforcement != null ? 'pass' : 'fail') : null",
    "alignment": f"g.use == 'anchor' ? ({_excusable('g.in_line_with_wires', '1(5)')}) : null",
    "separate-bands": "g.serves in ['catenary', 'feeder', 'negative_feeder'] "
    "? (g.separate_bands ? 'pass' : 'fail') : null",
    "form": "g.shape == 'v' or startsWith(g.legs[0].material, 'rod') ? 'pass' : 'fail'",
    "railway-crossing": _excusable("none(g.crossings, #.over == 'railway')", "5"),
    "road-clearance": "map(filter(g.crossings, #.over != 'railway'), "
    "#.height_m >= (#.over == 'road' ? 5 : 2.5) ? 'pass' : "
    "#.over == 'road' and #.height_m >= 4.5 and not #.hinders_traffic "
    "and g.exceptions['4'] != null ? 'review' : 'fail')",
    "design-load": "all(g.legs, len(#.loads) > 0) ? (wind_n_per_m > 0 ? 'pass' : 'review') : 'missing'",
    "angle": f"map(g.legs, #.angle_deg < 30 ? 'fail' : {_excusable('#.angle_deg >= 45', '1(3)')})",
    "material": "map(@legs, #.leg.material in ['st55', 'st90', 'st135'] or #.B >= 55468 ? 'pass' : 'review')",
    "strength": "map(@legs, {demand: 2.5 * #.T, capacity: #.B, "
    "verdict: 2.5 * #.T > #.B ? 'fail' : #.leg.material == 'rod28' and 2.5 * #.T > 96550 ? 'review' : 'pass'})",
    "minimum-load": f"map(@legs, {_against('4900', '#.B / 2.5')})",
    "bolt-bending": f"map(@bolts, {_against('#.T', '#.Tm')})",
    "bolt-shear": f"map(@bolts, {_against('#.T', '#.Ts')})",
    "foundation-uplift": f"@footing ? {_against('@up', '@weight')} : null",
    "foundation-overturning": f"@footing ? {_against('@Mo', '@Mr')} : null",
    "block-pullout": f"@footing ? null : {_against('@pull', '@hold')}",
    "anchor-rod": f"@footing ? null : {_against('@pull', '@rod')}",
    "anchorage": "(@footing ? @up <= @weight and @Mo <= @Mr : @pull <= @hold) ? 'pass' : 'fail'",
}


def _contexts(package: Document) -> Iterator[Document]:
    for pole in json.loads(json.dumps(package["poles"])):
        (guy,) = pole.pop("guys")
        for leg in guy["legs"]:
            leg |= {"sin": math.sin(math.radians(leg["angle_deg"])), "cos": math.cos(math.radians(leg["angle_deg"]))}
        yield pole | {
            "g": {"exceptions": {}, **guy, "tan": math.tan(math.radians(_SOIL_DEG[guy["site"]["soil_class"]]))}
        }


def _graph(**settings: object) -> Document:
    """Only the checks come back: handing the working to Python too would cost ZEN time."""

    def node(name: str, expressions: dict[str, str], prefix: str, **more: object) -> Document:
        rows = [{"id": key, "key": key, "value": value.replace("@", prefix)} for key, value in expressions.items()]
        return {
            "id": name,
            "name": name,
            "type": "expressionNode",
            "content": {"expressions": rows, **more, **settings},
        }

    nodes = [node("working", WORKING, "$.", passThrough=True), node("checks", CHECKS, "")]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        *nodes,
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    return {"nodes": nodes, "edges": edges}


def ways(package: Document) -> dict[str, Callable[[], list[Document]]]:
    """Each way that ZEN's Python API offers. Compiling the rules and preparing the input are not timed."""
    texts = [json.dumps(context) for context in _contexts(package)]
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"guy": _graph()}}})
    decision, batch = engine.get_decision("guy"), [{"key": "guy", "context": text} for text in texts]
    looped = engine.create_decision(json.dumps(_graph(executionMode="loop")))
    whole = f"[{','.join(texts)}]"
    steps = "; ".join(f"{name} = {value}" for name, value in WORKING.items())
    result = ", ".join(f"'{name}': {value}" for name, value in CHECKS.items())
    expression = zen.compile_expression(f"{steps}; {{{result}}}".replace("@", ""))
    return {
        "a decision for each guy": lambda: [decision.evaluate(text)["result"] for text in texts],
        "evaluate_batch": lambda: [answer["data"]["result"] for answer in engine.evaluate_batch(batch)],
        "one looping decision": lambda: list(looped.evaluate(whole)["result"]),
        "a compiled expression for each guy": lambda: [expression.evaluate(text) for text in texts],
    }


def findings(package: Document, answers: list[Document]) -> Iterator[tuple[str, str, str, float | None, float | None]]:
    """Pole, rule, verdict, demand and capacity."""
    for pole, answer in zip(package["poles"], answers, strict=True):
        for rule, found in answer.items():
            for one in found if isinstance(found, list) else filter(None, [found]):
                figures = one if isinstance(one, dict) else {"verdict": one}
                yield pole["id"], rule, figures["verdict"], figures.get("demand"), figures.get("capacity")
