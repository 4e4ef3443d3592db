"""What was read of a guy, in words that can be held against its row of the schedule."""

from typing import NamedTuple

from kr_validator.design.package import Guy, Leg, Load
from kr_validator.design.subjects import leg_part
from kr_validator.engine.explaining import part_name
from kr_validator.language.fields import shown_value, value_name
from kr_validator.language.figures import figure
from kr_validator.language.wording import Language, say

_UNKNOWN = "?"
_SIZE_OF_A_LOAD = {
    "tension": ("tension_n",),
    "lateral": ("force_n",),
    "conductor": ("standard_tension_n",),
    "wire_wind": ("span_before_m", "span_after_m"),
    "span_wire": ("summer_n", "winter_n"),
}


class LegAsRead(NamedTuple):
    part: str
    material: str
    number: str
    height: str
    angle: str
    """The angle to the pole, or the lead if only that is given."""
    loads: str


def legs_as_read(guy: Guy, lang: Language) -> list[LegAsRead]:
    """Gives only what the package states, and a question mark for what it does not."""
    return [
        LegAsRead(
            part_name(leg_part(guy, index), lang),
            shown_value("leg.material", leg.material, lang) if leg.material else _UNKNOWN,
            str(leg.count),
            _stated("leg.height_m", leg.height_m, lang),
            _slope(leg, lang),
            "–" if index and guy.shape == "horizontal" else _loads(leg, lang),
        )
        for index, leg in enumerate(guy.legs)
    ]


def anchor_as_read(guy: Guy, lang: Language) -> str:
    anchor = guy.anchor
    if anchor is None:
        return _UNKNOWN
    size = getattr(anchor, "size", None)
    sides = [getattr(anchor, side, None) for side in ("d_m", "b_m", "depth_m")]
    name = shown_value("anchor.size", size, lang) if size else value_name("anchor.type", anchor.type, lang)
    if any(sides[:2]):
        measures = "×".join(_UNKNOWN if side is None else figure(side) for side in sides) + " m"
        return f"{name} {measures}" if size else measures
    return say("report.read.depth", lang, name=name, depth=figure(sides[2])) if sides[2] else name


def _stated(field: str, value: float | None, lang: Language) -> str:
    return _UNKNOWN if value is None else shown_value(field, round(value, 3) or value, lang)


def _slope(leg: Leg, lang: Language) -> str:
    if leg.angle_deg is None and leg.lead_m:
        return say("report.read.lead", lang, lead=_stated("leg.lead_m", leg.lead_m, lang))
    return _stated("leg.angle_deg", leg.angle_deg, lang)


def _loads(leg: Leg, lang: Language) -> str:
    if leg.loads is None:
        return _UNKNOWN
    return " + ".join(_load(load, leg, lang) for load in leg.loads) or say("values.none", lang)


def _load(load: Load, leg: Leg, lang: Language) -> str:
    """A plain tension is its figure alone. A height is given only where it is not the leg's."""
    sizes = "/".join(_stated(field, getattr(load, field), lang) for field in _SIZE_OF_A_LOAD[load.kind])
    kind = "" if load.kind == "tension" else load.type or value_name("load.kind", load.kind, lang)
    count = getattr(load, "count", 1)
    words = [kind, "" if load.type and sizes == _UNKNOWN else sizes, f"×{count}" if count > 1 else ""]
    if load.height_m not in (None, leg.height_m):
        words.append(f"@{_stated('load.height_m', load.height_m, lang)}")
    return " ".join(filter(None, words))
