"""The made-up package that `template` writes: two types of guy, and a pole for each."""

from typing import Any

from kr_validator.design.package import FORMAT
from kr_validator.language.wording import Language, say


def starter_package(lang: Language) -> dict[str, Any]:
    def leg(material: str, height_m: float, tension_n: float, **slope: float) -> dict[str, Any]:
        loads = [{"kind": "tension", "tension_n": tension_n}]
        return {"material": material, "height_m": height_m, **slope, "loads": loads, "bolt": "none"}

    site = {"in_right_of_way": True, "exposed_to_traffic": False, "ground": "firm", "soil_class": 1, "viaduct": False}
    common = {"use": "anchor", "serves": "catenary", "separate_bands": True, "in_line_with_wires": True}
    pole = {"kind": "steel", "role": "anchor", "section": "H-250×250×9×14", "axis": "strong", "height_m": 9}
    pole |= {"pressure_pa": 1200, "unguyed_capacity_nm": 60000, "wind_moment_nm": 40000}
    single = {
        "shape": "single",
        "legs": [leg("rod26", 7, 19600, angle_deg=45)],
        "anchor": {"type": "block", "size": "block5", "depth_m": 1.7, "rod": 5},
    }
    v = {
        "shape": "v",
        "legs": [leg("st135", 7, 11760, lead_m=7), leg("st90", 5.9, 11760, lead_m=7)],
        "anchor": {"type": "foundation", "size": "2.4톤계", "k": 1, "f": 1, "s0": 1},
    }
    own = {"legs": [{"angle_deg": 47, "loads": [{"kind": "tension", "tension_n": 11760}]}]}
    return {
        "format": FORMAT,
        "project": {"name": say("template.project", lang), "revision": "A", "electrified": True},
        "conditions": {
            "district": "inland",
            "wind_speed_m_per_s": 35,
            "standard_temperature_c": 10,
            "lowest_temperature_c": -25,
        },
        "common": {"guy": {**common, "site": site, "crossings": []}},
        "types": {"poles": {"H250": pole}, "guys": {"A": single, "B": v}},
        "poles": [
            {"id": "1-1", "type": "H250", "guys": [{"type": "A"}]},
            {"id": "1-2", "type": "H250", "guys": [{"type": "B"}]},
            {"id": "1-3", "type": "H250", "guys": [{"type": "A", **own}]},
        ],
    }
