"""The code's calculations a second time, sharing nothing with the product. Expected values come from here.

It keeps the code's own units (cm on a viaduct and in a bolt, kN·m in a foundation) and finds roots by halving.
"""

from copy import deepcopy
from math import asin, atan, atan2, cos, degrees, hypot, pi, radians, sin, tan

BREAKING = {"st90": 55468, "st135": 86730, "rod24": 70932, "rod26": 83241, "rod28": 102194, "rod30": 110838}
SOILS = {1: (30, 15680), 2: (20, 14700), 3: (10, 13720), 4: (0, 12740)}
BLOCKS = {
    "block3": (70, 35, 431.2),
    "block4": (80, 40, 588.0),
    "block5": (90, 45, 842.8),
    "block6": (110, 55, 1470.0),
    "log1": (150, 18, 0),
    "log2": (150, 36, 0),
    "log3": (150, 54, 0),
}
RODS = {3: 44100, 4: 44100, 5: 58800, 6: 76440}


def halving(rising, low, high):
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return low


def cold_tension(c, cautious=False):
    S, AE, T0 = c["span_m"], c["area_mm2"] * c["modulus_mpa"], c["standard_tension_n"]
    W = hypot(c["weight_n_per_m"], c["wind_n_per_m"])
    W0 = c["weight_n_per_m"] if cautious else W
    cooling = c["standard_temperature_c"] - c["lowest_temperature_c"]
    # As a change of state, which the code's cubic rearranges.
    state = T0 - AE * (W0 * S / T0) ** 2 / 24 + AE * c["expansion_per_c"] * cooling
    return halving(lambda T: T - AE * (W * S / T) ** 2 / 24 - state, 1e-3, 1e8)


def force(load, cautious):
    match load["kind"]:
        case "tension":
            return load["tension_n"]
        case "lateral":
            return load["force_n"]
        case "conductor":
            return load.get("count", 1) * cold_tension(load, cautious)
        case "wire_wind":
            return 0.5 * (load["span_before_m"] + load["span_after_m"]) * load["wind_n_per_m"] * load.get("count", 1)
    return max(load["summer_n"] + load["summer_wind_n"], load["winter_n"] + load["winter_wind_n"])


def angle(leg):
    return radians(leg["angle_deg"]) if "angle_deg" in leg else atan(leg["lead_m"] / leg["height_m"])


def wires(leg, cautious):
    return sum(force(load, cautious) * load["height_m"] for load in leg["loads"]) / leg["height_m"]


def tensions(pole, guy, cautious=False):
    loaded = guy["legs"][:1] if guy["shape"] == "horizontal" else guy["legs"]
    top = max(leg["height_m"] for leg in loaded)
    wind = pole["wind_n_per_m"] * pole["height_m"] ** 2 / 2 / top
    wind /= guy.get("windward_guys", 1) if guy["use"] == "span_wire" else 1
    found = [(wires(leg, cautious) + wind * (leg["height_m"] == top)) / sin(angle(leg)) for leg in loaded]
    if guy["shape"] == "horizontal":
        found.append(found[0] * sin(radians(guy["stub_angle_deg"])) / sin(angle(guy["legs"][1])))
    return found


def strength(leg, cautious=False):
    listed = BREAKING.get(leg["material"])
    each = leg.get("breaking_n", listed)
    if cautious and listed:
        each = min(each, 96550 if leg["material"] == "rod28" else listed)
    return each * leg.get("count", 1)


def viaduct_increases(pole, guy, leg, cautious=False):
    n, theta = leg.get("count", 1), pi / 2 - angle(leg)
    size = float(leg["material"].removeprefix("st").removeprefix("rod"))
    A = (size if leg["material"].startswith("st") else pi * size * size / 4) / 100
    H, L, E, EI = (
        100 * leg["height_m"],
        100 * pole["height_m"],
        100 * leg["modulus_mpa"],
        100 * pole["modulus_mpa"] * pole["inertia_cm4"],
    )
    S, T1 = H / tan(theta), wires(leg, cautious) / cos(theta) / n
    W1, W2 = leg["weight_n_per_m"] / 100, hypot(leg["weight_n_per_m"], leg["wind_n_per_m"]) / 100
    give = H**3 * cos(theta) ** 2 / 3 / EI + S / E / A / n
    cold = leg["expansion_per_c"] * guy["site"]["temperature_drop_c"] * S / give / n
    sway = pole["wind_n_per_m"] / 100 / 2 / EI * (L * L * H * H / 2 - L * H**3 / 3 + H**4 / 12) / give * cos(theta) / n
    T2 = halving(
        lambda T: n * (T - T1) * give - S**3 / 24 / cos(theta) ** 2 * ((W2 / T) ** 2 - (W1 / T1) ** 2), T1, 1e8
    )
    return T1, cold, sway, T2 - T1


def pullout(size, soil, h):
    (a, b, W), (phi, w) = BLOCKS[size], SOILS[soil]
    a, b, spread = a / 100, b / 100, h * tan(radians(phi))
    # The prismoid formula, for the frustum of soil above the block.
    areas = a * b + 4 * (a + spread) * (b + spread) + (a + 2 * spread) * (b + 2 * spread)
    return W + w * h * areas / 6


def figures(pole, guy, cautious=False):
    """Demand and capacity by rule, and for a rule on legs by the leg's index."""
    found, pulls = {}, tensions(pole, guy, cautious)
    for i, (leg, T) in enumerate(zip(guy["legs"], pulls, strict=True)):
        found["strength", i] = 2.5 * T, strength(leg, cautious)
        found["minimum-load", i] = 4900, strength(leg, cautious) / 2.5
        if guy["site"]["viaduct"] and not (i and guy["shape"] == "horizontal"):
            raised = sum(viaduct_increases(pole, guy, leg, cautious))
            found["viaduct-strength", i] = 2.5 * raised * leg.get("count", 1), strength(leg, cautious)
        if (bolt := leg["bolt"]) != "none":
            d, t, width = (bolt[name] / 10 for name in ("diameter_mm", "gap_mm", "loaded_width_mm"))
            found["bolt-bending", i] = T, (pi / 32 * d**3 * 100 * bolt["bending_mpa"]) / ((t - width / 2) / 4)
            found["bolt-shear", i] = T, pi * (d / 2) ** 2 * 100 * bolt["shear_mpa"]
    reaching = list(zip(guy["legs"], pulls, strict=True))[guy["shape"] == "horizontal" :]
    up, along = (sum(T * part(angle(leg)) for leg, T in reaching) for part in (cos, sin))
    anchor = guy["anchor"]
    if anchor["type"] == "foundation":
        d, b, L = anchor["d_m"], anchor["b_m"], anchor["depth_m"]
        weight = 21560 * d * b * L + anchor.get("steel_weight_n", 0)
        found["foundation-uplift", None] = up, (weight + anchor.get("side_friction_n", 0)) / 2
        kilonewton_metres = (
            anchor["k"] * anchor["f"] * anchor["s0"] * L * L * (d + 0.57 * d * (b / L) ** 2 + 0.45 * b) ** (2 / 3) * 9.8
        )
        found["foundation-overturning", None] = along * anchor.get("lever_m", L), 1000 * kilonewton_metres
    elif anchor["type"] == "block":
        found["block-pullout", None] = (
            hypot(up, along),
            pullout(anchor["size"], guy["site"]["soil_class"], anchor["depth_m"]) / 2,
        )
        found["anchor-rod", None] = hypot(up, along), RODS[anchor["rod"]]
    return found


EFFECTIVE = {16: 14.701, 20: 18.376, 22: 20.376, 24: 22.051, 27: 25.051, 30: 27.727, 33: 30.727, 36: 33.402}
ROD_LENGTHS = {3: 2.3, 4: 2.5, 5: 2.7, 6: 3.0}


def lead(leg):
    return leg["height_m"] * tan(angle(leg))


def cautious_figures(pole, guy):
    """With every doubt read against the design at once."""
    guy = deepcopy(guy)
    legs, anchor, is_horizontal = guy["legs"], guy["anchor"], guy["shape"] == "horizontal"
    nearer = min(map(lead, legs))
    for leg in legs:
        if guy["shape"] == "v":
            leg["angle_deg"] = degrees(atan(nearer / leg["height_m"]))
        if leg["material"] not in BREAKING:
            size = float(leg["material"].removeprefix("st").removeprefix("rod"))
            most = 642 * size if leg["material"].startswith("st") else 156.8 * pi * size**2 / 4
            leg["breaking_n"] = min(leg["breaking_n"], most)
        if leg["bolt"] != "none":
            leg["bolt"]["diameter_mm"] = EFFECTIVE.get(leg["bolt"]["diameter_mm"], leg["bolt"]["diameter_mm"])
    if anchor["type"] == "foundation":
        anchor |= {"k": min(anchor["k"] * anchor["f"] * anchor["s0"], 1), "f": 1, "s0": 1, "side_friction_n": 0}
        anchor["lever_m"] = max(anchor.get("lever_m", 0), anchor["depth_m"])
        anchor["steel_weight_n"] = min(anchor.get("steel_weight_n", 0), 978)
    found = figures(pole, guy, cautious=True)

    on_anchor = tensions(pole, guy, cautious=True)
    for i, leg in enumerate(legs):
        alone = on_anchor[i] if is_horizontal else tensions(pole, guy | {"legs": [leg]}, cautious=True)[0]
        raised = found["viaduct-strength", i][0] / 2.5 if ("viaduct-strength", i) in found else 0
        found["strength", i] = 2.5 * alone, found["strength", i][1]
        for rule in ("bolt-bending", "bolt-shear") if leg["bolt"] != "none" else ():
            found[rule, i] = max(alone, raised), found[rule, i][1]
        on_anchor[i] = max(on_anchor[i], raised)

    reaching = list(zip(legs, on_anchor, strict=True))[is_horizontal:]
    up, along = (sum(T * part(angle(leg)) for leg, T in reaching) for part in (cos, sin))
    pull, slope = hypot(up, along), atan2(along, up)
    if is_horizontal:
        lean = abs(asin(sin(radians(guy["stub_angle_deg"]))) - angle(legs[0]))
        slope = min(slope + lean, pi / 2)
        up, along = pull * cos(max(angle(legs[1]) - lean, 0)), pull * sin(slope)
    demands = {"foundation-uplift": up, "foundation-overturning": along * anchor.get("lever_m", 0)}
    for rule, demand in (demands | {"block-pullout": pull, "anchor-rod": pull}).items():
        if (rule, None) in found:
            found[rule, None] = demand, found[rule, None][1]
    if anchor["type"] == "block":
        depth = min(anchor["depth_m"], ROD_LENGTHS[anchor["rod"]] * cos(slope))
        found["block-pullout", None] = pull, pullout(anchor["size"], guy["site"]["soil_class"], depth) / 2
    return found
