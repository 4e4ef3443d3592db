"""This reads a cell that says several things at once, such as a section with its length."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from kr_validator.design import words
from kr_validator.design.layout import FIELDS
from kr_validator.design.quantities import factor, measures, quantity
from kr_validator.design.sections import read_section
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.layout import Gives, Scalar
from kr_validator.schedule.vocabulary import Lexicon, pattern, plain, vocabulary

Says = list[tuple[str, Scalar]]
_Take = Callable[[re.Match[str], str], Says | None]
"""It takes a match and its column's unit. It gives what the match says, or `None` to leave it in the text."""

_GROUPS: dict[str, tuple[str, ...]] = {
    "guy": ("guy", "wire", "change", "ordinary_guy"),
    "use": ("guy", "wire", "change", "ordinary_pole"),
}
_GROUPS |= {"place": ("site", "place"), "wire": ("wire", "use_of_a_wire")}
_OF_EACH_LEG = ("leg.material", "leg.gauge")
_IN_PAIRS = (*_OF_EACH_LEG, "leg.height_m", "leg.angle_deg")
_THICKEST_ROD_MM, _THINNEST_POLE_MM = 60, 100


class Said(NamedTuple):
    gives: Gives
    doubt: str = ""
    """This says why it is not sure. Without a doubt, all of the text is understood."""


@cache
def _lexicon(context: str) -> Lexicon:
    known, groups = vocabulary("cells"), _GROUPS.get(context, (context,))
    fillers = [known["fillers"]["all"], known["fillers"].get(groups[0], "of")]
    return Lexicon(*(known.get(group, {}) for group in groups), fillers=fillers)


@lru_cache(maxsize=4096)
def phrase(text: str, context: str, unit: str = "") -> Said:
    """`context` is what the text is about: a guy, a wire, a pole, an anchor, a site and so on."""
    first, last = _STEPS.get("guy" if context == "use" else context, ((), ()))
    last = () if context == "use" else last  # a bare figure there is no gauge
    if context == "wire" and (wire := vocabulary("headings")["letters"].get(text.strip())):
        return Said({"wire": wire})
    rest, says = _taken(plain(text), first, unit)
    found = _lexicon(context).scan(rest)
    for pair in " ".join(found.meanings).split():
        field, _, value = pair.partition("=")
        says.append((field, {"true": True, "false": False, "1": 1, "2": 2}.get(value, value)))
    rest, more = _taken(found.rest, last, unit)
    is_left = bool(re.search(r"[^\W_]|[?~<>≤≥→]", rest))
    gives, doubt = _gathered(_with_counts(_with_material([*says, *more])))
    if gives.get("row") == "removed" and (is_left or pattern("renewed").search(plain(text))):  # in doubt, it stays
        del gives["row"]
        return Said(gives, "part" if is_left and not pattern("renewed").search(plain(text)) else doubt)
    if is_left:
        return Said(gives, "part" if gives else "unknown_text")
    return Said(gives, doubt)


def _taken(text: str, steps: tuple[tuple[str, _Take], ...], unit: str) -> tuple[str, Says]:
    says: Says = []
    for name, take in steps:
        found = [(match, said) for match in pattern(name).finditer(text) if (said := take(match, unit)) is not None]
        says += [pair for _, said in found for pair in said]
        for match, _ in reversed(found):
            text = f"{text[: match.start()]} {text[match.end() :]}"
    return text, says


def _with_material(says: Says) -> Says:
    """Joins a family and a gauge. A half that is left may find the other in another cell."""
    families = {value for field, value in says if field == "leg.family"}
    named = {str(value).rstrip("0123456789.") for field, value in says if field == "leg.material"}
    if len(families | named) > 1 and (len(families) > 1) == (len(named) < 2):
        return [*_without(says, *_OF_EACH_LEG, "leg.family"), ("doubt", "part")]
    if len(families) == 1:
        family = families.pop()
        says = [("leg.material", f"{family}{x:g}") if field == "leg.gauge" else (field, x) for field, x in says]
    is_whole = any(field == "leg.material" for field, _ in says)
    return _without(says, "leg.family") if is_whole else says


def _without(says: Says, *fields: str) -> Says:
    return [pair for pair in says if pair[0] not in fields]


def _with_counts(says: Says) -> Says:
    """A count multiplies the wires that it stands with. It multiplies a strength only once a person says so."""
    said = dict(says)
    if len({value for field, value in says if field == "line"}) > 1 and "count" not in said:
        said["count"] = 2
    others = _without(says, "count", "line")
    is_of_a_material = not said.keys().isdisjoint((*_OF_EACH_LEG, "leg.family"))
    if "count" not in said or (said["count"] == 2 and not is_of_a_material and said.get("guy.shape") == "v"):
        return others
    if not is_of_a_material and ("wire" in said or "conductor" in said):
        return [*others, ("load.count", said["count"])]
    if said["count"] != 1:
        return [*others, ("doubt", "count")]
    return [*others, ("leg.count", 1)] if is_of_a_material else others


def _gathered(says: Says) -> tuple[Gives, str]:
    values: dict[str, list[Scalar]] = {}
    for field, value in says:
        if field in _OF_EACH_LEG or value not in values.get(field, ()):
            values.setdefault(field, []).append(value)
    doubt, gives = str(min(values.pop("doubt", [""]), key=lambda one: one == "prose")), Gives()
    values.pop("conductor", None)
    if values.get("leg.number") == [1, 2] and any(len(values.get(name, ())) == 2 for name in _IN_PAIRS):
        del values["leg.number"]
    for field, own in values.items():
        if len(set(own)) == 1:
            gives[field] = own[0]
        elif field == "wire" or (field in _IN_PAIRS and len(own) == 2):
            gives[field] = tuple(own)
        else:
            doubt = "part"
    return gives, doubt


def _number(match: re.Match[str]) -> float:
    return float(next(filter(None, match.groups())).replace(",", ""))


def _nothing(match: re.Match[str], unit: str) -> Says:
    return []


def _as(field: str, spell: Callable[[float], Scalar], low: float = 0, high: float = 1e6) -> _Take:
    return lambda match, unit: [(field, spell(x))] if low <= (x := _number(match)) <= high else None


def _angle(match: re.Match[str], unit: str) -> Says | None:
    """An angle among words is from the pole unless they say otherwise, and is always asked."""
    angle = float(match[2])
    angle = round(90 - angle, 10) if pattern("ground").search(match[1] or "") else angle
    return [("leg.angle_deg", angle), ("doubt", "prose")] if 0 < angle <= 90 else None


def _of_each_leg(field: str, low: float, high: float) -> _Take:
    def take(match: re.Match[str], unit: str) -> Says | None:
        figures = [float(figure) for figure in match.groups() if figure]
        return [*((field, x) for x in figures), ("doubt", "prose")] if all(low <= x <= high for x in figures) else None

    return take


def _two_gauges(match: re.Match[str], unit: str) -> Says:
    return [("leg.material", f"st{size}") for size in match.groups()]


def _tension(match: re.Match[str], unit: str) -> Says | None:
    try:
        return [("load.tension_n", quantity(match[0], "N")), ("doubt", "prose")]
    except Unreadable:
        return None


def _pole_length(match: re.Match[str], unit: str) -> Says | None:
    metres = _number(match) / (1000 if _number(match) > 1000 else 1)
    return [("pole.height_m", metres)] if 3 <= metres <= 60 else None


def _section(match: re.Match[str], unit: str) -> Says | None:
    name = match["name"].replace("φ", "Φ").replace("h", "H").replace("p", "P")
    if name[0].isdigit():
        if not (match["h"] or match["pipe"]):
            return None
        name = f"H-{name}" if match["h"] else f"Φ{name}"
    if not (found := read_section(name)) or found.width < _THINNEST_POLE_MM or not found.can_exist:
        return None
    is_steel = name[0] in "HP" or match["pipe"]
    return [("pole.section", name), ("pole.kind", "steel")] if is_steel else [("pole.section", name)]


def _sides(match: re.Match[str], unit: str) -> Says | None:
    """No unit is needed where only one makes a foundation of the figures."""
    sizes, written = [float(size.replace(",", "")) for size in match.groups()[:3]], match[4] or unit
    scales = [float(factor(written, "m"))] if measures(written, "m") else [1, 0.01, 0.001]
    scale = next((one for one in scales if all(0.2 <= size * one <= 8 for size in sizes)), None)
    if scale is None:
        return None
    sides = zip(("anchor.d_m", "anchor.b_m", "anchor.depth_m"), (round(x * scale, 9) for x in sizes), strict=True)
    return [*sides, ("doubt", "part")] if sizes[2] < max(sizes) else [*sides]


def _bolt(match: re.Match[str], unit: str) -> Says | None:
    name = match[1].upper().replace("-", "")
    return [("bolt.size", words.size(name, "bolt.size"))] if name in FIELDS["bolt.size"].choices else None


_CONDUCTOR: tuple[str, _Take] = ("conductor", lambda match, unit: [("conductor", True)])
_COUNT: tuple[str, _Take] = ("count", _as("count", int, 1))
_SITE: tuple[tuple[str, _Take], ...] = (("soil_class", _as("site.soil_class", int)),)
# For each context, the patterns that are taken before its words are, and those that are taken after.
_STEPS: dict[str, tuple[tuple[tuple[str, _Take], ...], tuple[tuple[str, _Take], ...]]] = {
    "guy": (
        (
            _CONDUCTOR,
            ("bolt", lambda match, unit: [("doubt", "part")]),
            ("rod_length", _nothing),
            ("class_of_a_guy", _nothing),
            ("height_in_words", _of_each_leg("leg.height_m", 1, 30)),
            ("lead_in_words", _of_each_leg("leg.lead_m", 0.5, 45)),
            ("steel_grade", _nothing),
            ("two_angles", _of_each_leg("leg.angle_deg", 1, 90)),
            ("angle_in_words", _angle),
            ("two_gauges", _two_gauges),
            ("strand", _as("leg.material", lambda x: f"st{x:g}", 10, 999)),
            ("rod", _as("leg.material", lambda x: f"rod{x:g}", 10, _THICKEST_ROD_MM)),
            _COUNT,
        ),
        (("gauge", _as("leg.gauge", float, 10, 999)),),
    ),
    "wire": ((_CONDUCTOR, ("force", _tension), _COUNT, ("strand", _nothing)), ()),
    "pole": (
        (("pole_length", _pole_length), ("section_name", _section)),
        (("concrete_pole", lambda match, unit: [("pole.section", match[0].upper())]),),
    ),
    "anchor": (
        (
            ("foundation_class", _as("anchor.size", lambda x: words.size(f"{x:g}t", "anchor.size"), 1, 99)),
            ("sides", _sides),
            ("anchor_rod", _as("anchor.rod", int)),
            ("anchor_depth", _as("anchor.depth_m", float, 0.3, 9)),
            ("block_number", _as("anchor.size", lambda x: f"block{x:g}")),
        ),
        (("drawing_code", _nothing),),
    ),
    "site": (_SITE, ()),
    "place": (_SITE, ()),
    "crossing": ((("clearance", _as("crossing.height_m", float)),), ()),
    "bolt": ((("bolt", _bolt),), ()),
}
