"""The made-up package that `template` writes: an ordinary guy on one row, and a V guy on two."""

from typing import Any

from kr_validator.design.package import FORMAT, Package
from kr_validator.language.wording import Language, say


def starter_package(lang: Language) -> Package:
    def leg(material: str, height_m: float, angle_deg: float, tension_n: float) -> dict[str, Any]:
        loads = [{"kind": "tension", "tension_n": tension_n, "height_m": height_m}]
        return {"material": material, "height_m": height_m, "angle_deg": angle_deg, "loads": loads, "bolt": "none"}

    def pole(number: str, shape: str, legs: list[dict[str, Any]], anchor: dict[str, Any]) -> dict[str, Any]:
        site = {
            "in_right_of_way": True,
            "exposed_to_traffic": False,
            "ground": "firm",
            "soil_class": 1,
            "viaduct": False,
        }
        guy: dict[str, Any] = {
            "id": "G1",
            "use": "anchor",
            "shape": shape,
            "serves": "catenary",
            "site": site,
            "crossings": [],
        }
        guy |= {"separate_bands": True, "in_line_with_wires": True, "legs": legs, "anchor": anchor}
        strength = {"height_m": 9, "wind_n_per_m": 300, "unguyed_capacity_nm": 60000, "wind_moment_nm": 40000}
        return {"id": number, "kind": "steel", "role": "anchor", **strength, "guys": [guy]}

    block = {"type": "block", "size": "block5", "depth_m": 1.7, "rod": 5}
    foundation = {"type": "foundation", "d_m": 1.2, "b_m": 1.2, "depth_m": 3.2, "k": 1, "f": 1, "s0": 1}
    poles = [
        pole("1-1", "single", [leg("rod26", 7, 45, 19600)], block),
        pole("1-2", "v", [leg("st135", 7, 45, 11760), leg("st90", 5.9, 50, 11760)], foundation),
    ]
    project = {"name": say("template.project", lang), "revision": "A", "electrified": True}
    return Package.model_validate({"format": FORMAT, "project": project, "poles": poles})
