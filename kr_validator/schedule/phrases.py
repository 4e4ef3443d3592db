"""A cell that says several things at once: `H-300×300×9m`, `인류용 단지선`, `1.2×1.2×3.2`."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from kr_validator.design import words
from kr_validator.design.quantities import factor, measures
from kr_validator.design.sections import read_section
from kr_validator.schedule.vocabulary import Lexicon, plain, vocabulary

CONTEXTS = ("guy", "pole", "anchor", "site")
_N = r"\d+(?:\.\d+)?"
FORCE = re.compile(r"\d[\d,.]*\s*(?:k?n|dan|kgf?|tonf?|tf?|톤)(?![a-z계])")
_ANGLE_WORDS = r"(?:(?:전주|연직|지면|지표면?|수평면?|설치|취부|각도?|θ)(?:[와과의는은:=]|기준|에서){0,3}){1,4}"
_ANGLE = rf"({_ANGLE_WORDS})?(?<![\d.-])({_N})(?:도(?![로면금])|°(?!c))"
_OF_A_MATERIAL = {"leg.family", "leg.gauge", "leg.material"}
_THICKEST_ROD_MM, _THINNEST_POLE_MM = 80, 100
CONDUCTOR = re.compile(rf"(?:acsr|cu(?:sn|mg|ag)?|hal|oc)(?:-[a-z]+)?[ -]?{_N}(?:mm2|sq)?|(?<=bz)[ -]?{_N}(?:mm2|sq)?")


class Phrase(NamedTuple):
    says: tuple[tuple[str, object], ...]
    """Fields with their values; `wire` names a wire, and `leg.family` and `leg.gauge` are halves of a material."""
    whole: bool
    """Nothing in it was left over."""


Says = list[tuple[str, object]]


@cache
def _lexicon(context: str) -> Lexicon:
    known = vocabulary("cells")
    groups = {"guy": ("guy", "wire"), "place": ("site", "place")}.get(context, (context,))
    fillers = [known["fillers"]["all"], known["fillers"].get(groups[0], "of")]
    return Lexicon(*(known.get(group, {}) for group in groups), fillers=fillers)


@lru_cache(maxsize=4096)
def phrase(text: str, context: str, unit: str = "") -> Phrase:
    says: Says = []
    typed = plain(text)
    if first := _FIRST.get(context):
        typed = first(typed, unit, says)
    found = _lexicon(context).scan(typed)
    for pair in (pair for meaning in found.meanings for pair in meaning.split()):
        field, _, value = pair.partition("=")
        says.append((field, {"true": True, "false": False, "1": 1, "2": 2}.get(value, value)))
    rest = _LAST[context](found.rest, unit, says) if context in _LAST else found.rest
    whole = context == "wire" or not re.search(r"[^\W_]", rest)
    fields = {field for field, _ in says}
    if "leg.count" in fields and ("wire" in fields or "guy.use" in fields or not fields & _OF_A_MATERIAL):
        # A count doubles the guy's strength only where nothing but its material could be meant.
        is_of_wires = "wire" in fields and not fields & _OF_A_MATERIAL
        whole = whole and (is_of_wires or ("leg.count", 1) in says)
        says = [("load.count" if f == "leg.count" else f, x) for f, x in says if is_of_wires or f != "leg.count"]
    return Phrase(tuple(dict.fromkeys(says)), whole)


def _taking(pattern: str, text: str, take: Callable[[re.Match[str]], Says | None], says: Says) -> str:
    def taken(match: re.Match[str]) -> str:
        found = take(match)
        says.extend(found or ())
        return match[0] if found is None else " "

    return re.sub(pattern, taken, text)


def _angle(match: re.Match[str]) -> Says:
    is_from_ground = re.search("지면|지표|수평|ground", match[1] or "")
    return [("leg.angle_deg", round(90 - float(match[2]), 10) if is_from_ground else float(match[2]))]


def _guy_first(text: str, unit: str, says: Says) -> str:
    text = re.sub(r"[×-]?l=[\d,.]+m{0,2}|×\d,?\d{3}l?", " ", CONDUCTOR.sub(" ", text))  # a rod's length
    text = _taking(
        r"[×(]?(?<![\d.])([1-9])[조본]\)?(?!일괄)|×([1-9])(?![\d.])",
        text,
        lambda m: [("leg.count", int(m[1] or m[2]))],
        says,
    )
    text = _taking(_ANGLE, re.sub(rf"({_N})(파이|파이짜리)", r"φ\1", text), _angle, says)
    text = re.sub(r"2조일괄|[(]?\d(\.\d)?(톤|ton|t)(계|용)?[)]?", " ", text)
    text = re.sub(r"(?<![\d.])(55|90|135)/(55|90|135)(?:mm2|sq)?", r"\1sq/\2sq", text)
    text = _taking(rf"({_N})(?:mm2|sq)", text, lambda m: [("leg.gauge", ("st", float(m[1])))], says)

    def rod(match: re.Match[str]) -> Says | None:
        size = float(match[1] or match[2])
        return [("leg.gauge", ("rod", size))] if size <= _THICKEST_ROD_MM else None

    return _taking(rf"(?:φ|(?<![a-z])d)-?({_N})(?:mm)?|({_N})(?:mm)?φ", text, rod, says)


def _wire_first(text: str, unit: str, says: Says) -> str:
    return _taking(
        r"(?<![\d.])([2-9])[조본](?!일괄)|×([2-9])(?![\d.])", text, lambda m: [("load.count", int(m[1] or m[2]))], says
    )


def _guy_last(text: str, unit: str, says: Says) -> str:
    family = {"mm2": "st", "sq": "st", "φ": "rod"}.get(unit, "")
    if len(re.findall(_N, text)) != 1 or any(field in ("leg.gauge", "leg.material") for field, _ in says):
        return text
    return _taking(_N, text, lambda m: [("leg.gauge", (family, float(m[0])))] if float(m[0]) >= 10 else None, says)


def _pole_first(text: str, unit: str, says: Says) -> str:
    def length(match: re.Match[str]) -> Says | None:
        metres = float(match[1].replace(",", ""))
        metres /= 1000 if metres > 1000 else 1
        return [("pole.height_m", metres)] if 3 <= metres <= 60 else None

    def section(match: re.Match[str]) -> Says | None:
        name = match[0].rstrip("×").replace("φ", "Φ").replace("h", "H").replace("p", "P")
        found = read_section(name)
        return [("pole.section", name)] if found and found.width >= _THINNEST_POLE_MM else None

    text = _taking(rf"[×-]?(?:[lh]=?)?({_N})m(?![m2])", text, length, says)
    text = _taking(r"[×-]?l=([\d,.]+)(?:mm)?", text, length, says)
    text = _taking(r"×(\d\d?,?\d\d0)l?$", text, length, says)
    text = re.sub(r"(h형강주?|h형?주)[-(]?(?=\d{3})", r"\1 h-", re.sub(r"(강관주?)[-(]?(?=\d{3})", r"\1 φ", text))
    return _taking(rf"(?<![a-z])(?:h|p?-?φ|p)[- ]?{_N}(?:[×/-]t?{_N}t?)*", text, section, says)


def _pole_last(text: str, unit: str, says: Says) -> str:
    """What is left of a concrete pole's code is its label."""
    said = dict(says)
    if "pole.section" in said:
        says.extend(
            [("pole.kind", "steel")] if "pole.kind" not in said and str(said["pole.section"])[0] in "HP" else []
        )
        return text
    if code := re.search(r"\d\d?(\.\d)?-\d\d(-[a-z]?\d+)?", text):
        says.append(("pole.section", code[0].upper()))
        return text.replace(code[0], " ")
    return text


def _anchor_first(text: str, unit: str, says: Says) -> str:
    def sides(match: re.Match[str]) -> Says:
        sizes, written = [float(size) for size in match.groups()[:3]], match[4] or unit
        if measures(written, "m"):
            scale = float(factor(written, "m"))
        else:
            scale = 1 if max(sizes) < 20 else 0.01 if max(sizes) < 600 else 0.001
        return [
            ("anchor.sides", True),
            *(
                (f"anchor.{name}", round(x * scale, 9))
                for name, x in zip(("d_m", "b_m", "depth_m"), sizes, strict=True)
            ),
        ]

    text = re.sub(r"(?<=\d),(?=\d{3})", "", text)
    text = _taking(
        rf"({_N})(?:톤|ton|t(?=[계용급]))[계용급]?", text, lambda m: [("anchor.size", f"{float(m[1]):g}톤계")], says
    )
    side = rf"[a-z]?({_N})(?:\([a-z]\))?"
    text = _taking(rf"□?{side}(?:[mc]?m)?×{side}(?:[mc]?m)?×{side}([mc]?m)?", text, sides, says)
    text = _taking(
        r"(?:로드|롯드|rod)-?([3-6])호?|([3-6])호(?:로드|롯드)",
        text,
        lambda m: [("anchor.rod", int(m[1] or m[2]))],
        says,
    )
    text = _taking(
        rf"(?:[hd]=|깊이|매입|근입)({_N})m?",
        text,
        lambda m: [("anchor.depth_m", float(m[1]))] if float(m[1]) < 10 else None,
        says,
    )
    return _taking(
        r"(?<![\d.])([3-6])호|(?:#|no\.?)([3-6])\b|^([3-6])$",
        text,
        lambda m: [("anchor.size", f"block{m[1] or m[2] or m[3]}")],
        says,
    )


def _site_first(text: str, unit: str, says: Says) -> str:
    pattern = r"(?<![\d.~])([1-4])(?:등급|급|등|종)|등급([1-4])\b|^([1-4])(?=$|\()"
    return _taking(pattern, text, lambda m: [("site.soil_class", int(m[1] or m[2] or m[3]))], says)


def _crossing_first(text: str, unit: str, says: Says) -> str:
    return _taking(rf"(?:h=)?({_N})m", text, lambda m: [("crossing.height_m", float(m[1]))], says)


def _bolt_first(text: str, unit: str, says: Says) -> str:
    def size(match: re.Match[str]) -> Says:
        return [("bolt.size", words.size(match[1].upper(), "bolt.size"))] if match[1] else []

    return _taking(r"(m-?\d+)(?:×\d+l?)?|볼트", text, size, says)


_FIRST = {
    "wire": _wire_first,
    "guy": _guy_first,
    "pole": _pole_first,
    "anchor": _anchor_first,
    "site": _site_first,
    "place": _site_first,
    "crossing": _crossing_first,
    "bolt": _bolt_first,
}
_LAST = {"guy": _guy_last, "pole": _pole_last}


def material_of(family: object, gauge: object) -> str | None:
    """From its two halves, which may stand in two cells."""
    if type(gauge) is not tuple or not isinstance(family, str | None):
        return None
    implied, size = gauge
    if (family and implied and family != implied) or not (family or implied):
        return None
    return f"{family or implied}{size:g}"
