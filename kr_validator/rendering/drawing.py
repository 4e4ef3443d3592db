"""A guy in elevation, to scale. `reports/calculation.css` gives its styles."""

import math
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import NamedTuple

from kr_validator.design.package import Crossing, Leg, Load
from kr_validator.design.subjects import AtCrossing, AtGuy, AtLeg
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import shown_value, value_name
from kr_validator.language.figures import figure
from kr_validator.language.wording import Language, say
from kr_validator.rendering.sections import material_of
from kr_validator.trace.outcome import FAIL
from kr_validator.trace.slate import CodeTable

WIDTH, HEIGHT = 640, 280
_POLE_X, _TOP, _RIGHT, _BOTTOM = 215, 22, 150, 22
_LINE = 13
# Drawn, and said to be not to scale, where the package gives no figure.
_SOME_HEIGHT_M, _SOME_ANGLE_DEG, _SOME_SPAN_M, _SOME_DEPTH_M = 7.0, 45.0, 8.0, 1.5
_LONGEST_LEAD_IN_HEIGHTS = 8

Point = tuple[float, float]
"""In metres: along the ground from the pole, and up from it."""


class Stroke(NamedTuple):
    style: str
    path: str


class Label(NamedTuple):
    style: str
    x: int
    y: int
    text: str


class Drawing:
    def __init__(
        self, at: AtGuy, judgements: Iterable[Judgement], tables: Mapping[str, CodeTable], lang: Language
    ) -> None:
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []
        self._at, self._lang, self._guessed = at, lang, False
        self._failing = _failing_parts(judgements)
        guy = at.guy
        self._legs = self._lay_out_legs()
        self._height = max(self._known(at.pole.height_m, 0), *(line[0][1] for line in self._legs))
        named = tables["foundations"].rows.get(getattr(guy.anchor, "size", ""), {})
        self._sides = [getattr(guy.anchor, side, None) or named.get(side) for side in ("d_m", "b_m", "depth_m")]
        depth = self._sides[2] or _SOME_DEPTH_M
        reach = max(line[-1][0] for line in self._legs)
        self._scale = min(
            (HEIGHT - _TOP - _BOTTOM) / (self._height + depth), (WIDTH - _POLE_X - _RIGHT) / max(reach, 1)
        )
        self._ground = HEIGHT - _BOTTOM - depth * self._scale

        self.strokes.append(
            Stroke("deck" if guy.site.viaduct else "soil", f"M0 {self._ground:.0f}H{WIDTH}V{HEIGHT}H0z")
        )
        for index, crossing in enumerate(guy.crossings or ()):
            self._crossing(index, crossing)
        self._anchor(depth)
        self._pole()
        for index, leg in enumerate(guy.legs):
            self._leg(index, leg)
        self._loads()
        self._caption()

    def svg(self) -> str:
        paths = (f'<path class="{style}" d="{path}"/>' for style, path in self.strokes)
        texts = (f'<text class="{style}" x="{x}" y="{y}">{escape(text)}</text>' for style, x, y, text in self.labels)
        return "".join((*paths, *texts))

    def _known(self, value: float | None, instead: float) -> float:
        self._guessed |= value is None
        return instead if value is None else value

    def _lay_out_legs(self) -> list[list[Point]]:
        guy, lines = self._at.guy, []
        for index, leg in enumerate(guy.legs):
            height = self._known(leg.height_m, _SOME_HEIGHT_M - index)
            lead = height * math.tan(math.radians(self._known(_angle_of(leg), _SOME_ANGLE_DEG)))
            if lead > _LONGEST_LEAD_IN_HEIGHTS * height and (index or guy.shape != "horizontal"):
                lead = self._known(None, _LONGEST_LEAD_IN_HEIGHTS * height)
            lines.append([(0.0, height), (lead, 0.0)])
        (_, top), (lead, _) = lines[0]
        if guy.shape == "bow":  # the package does not say where the spreader is
            lines[0][1:] = [(lead * self._known(None, 0.4), top * 0.6), (lead * 0.4, 0.0)]
        elif guy.shape == "horizontal":
            (_, stub), (stay, _) = lines[1]
            span = lead * (top - stub) / top
            span = self._known(span if 1 <= span <= 5 * _SOME_SPAN_M else None, _SOME_SPAN_M)
            lines = [[(0.0, top), (span, stub)], [(span, stub), (span + stay, 0.0)]]
        return lines

    def _xy(self, point: Point) -> Point:
        return _POLE_X + point[0] * self._scale, self._ground - point[1] * self._scale

    def _stroke(self, style: str, points: Sequence[Point], part: str = "", *, closed: bool = False) -> None:
        path = "M" + "L".join("{:.0f} {:.0f}".format(*self._xy(point)) for point in points) + ("z" if closed else "")
        self.strokes.append(Stroke(f"{style} bad" if part in self._failing else style, path))

    def _label(self, style: str, at: Point, shift: Point, text: str, part: str = "") -> None:
        """Moved down until it clears the labels already there. A failing part gets a sign as well as a colour."""
        x, y = (round(a + b) for a, b in zip(self._xy(at), shift, strict=True))
        if part in self._failing:
            style, text = f"{style} bad".strip(), f"✕ {text}"
        label = Label(style, x, min(y, HEIGHT - 5), text)
        while any(_overlap(label, other) for other in self.labels):
            label = label._replace(y=label.y + _LINE)
        self.labels.append(label)

    def _pole(self) -> None:
        pole = self._at.pole
        self._stroke("pole", [(0, 0), (0, self._height)], "pole")
        kind = value_name("pole.kind", pole.kind, self._lang) if pole.kind else say("terms.pole", self._lang)
        text = f"{pole.section or kind}, {_metres(pole.height_m)}"
        self._label("mid", (0, self._height), (0, -8), text, "pole")

    def _leg(self, index: int, leg: Leg) -> None:
        line, part, shape = self._legs[index], f"leg{index}", self._at.guy.shape
        (x0, y0), (x1, y1) = line[:2]
        if shape == "bow":
            self._stroke("stub", [(0, y1), (x1, y1)])
        elif shape == "horizontal" and index:
            self._stroke("stub", [(x0, 0), (x0, y0)])
        self._stroke("leg", line, part)
        turn, radius = math.atan2(x1 - x0, y0 - y1), 16 / self._scale
        self._stroke(
            "dim", [(x0 + radius * math.sin(turn * i / 3), y0 - radius * math.cos(turn * i / 3)) for i in range(4)]
        )
        angle = _angle_of(leg)
        material = material_of(leg, self._lang)
        symbol = "β" if shape == "horizontal" and index else "θ"
        text = f"{material}, {symbol} {'?' if angle is None else figure(angle, 4)}°, h {_metres(leg.height_m)}"
        if shape == "horizontal" and not index:
            self._label("", line[0], (8, -7), text, part)
        else:
            along = 0.5 if index and shape != "horizontal" else 0.22
            upper = line if shape == "horizontal" else max(self._legs, key=lambda other: other[0][1])
            (ux0, uy0), (ux1, uy1) = upper[:2]
            beside = (ux0 + (ux1 - ux0) * along, uy0 + (uy1 - uy0) * along)
            if upper is not line:  # the label stands clear of the upper leg, with a leader to its own
                self._stroke(
                    "dim", [(x0 + (x1 - x0) * along, y0 + (y1 - y0) * along), (beside[0] + 12 / self._scale, beside[1])]
                )
            self._label("", beside, (14, 0), text, part)

    def _loads(self) -> None:
        derives = self._at.package.derives
        loads = [
            (leg.height_m if derives and "height_m" not in load.model_fields_set else load.height_m, load)
            for leg in self._at.guy.legs
            for load in leg.loads or ()
        ]
        for given, load in sorted(loads, key=lambda pair: -(pair[0] or 0))[:8]:
            height = min(self._known(given, _SOME_HEIGHT_M), self._height)
            x, y = self._xy((0, height))
            self.strokes.append(Stroke("load", f"M{x:.0f} {y:.0f}h-34l6 -3v6l-6 -3"))
            self._label("end", (0, height), (-38, 4), f"{self._force(load)} @ {_metres(given)}")

    def _force(self, load: Load) -> str:
        force = getattr(load, "tension_n", None) or getattr(load, "force_n", None)
        return f"{figure(force, 5)} N" if force else value_name("load.kind", load.kind, self._lang)

    def _anchor(self, depth: float) -> None:
        anchor, feet = self._at.guy.anchor, [line[-1][0] for line in self._legs if line[-1][1] == 0]
        x, below = sum(feet) / len(feet), 0.0
        if anchor is None:
            text = f"{say('fields.anchor.type', self._lang)} ?"
        elif anchor.type == "structure":
            half, text = 0.4 + (max(feet) - min(feet)) / 2, value_name("anchor.type", anchor.type, self._lang)
            self._box(x, half, 0, -0.35)
        elif anchor.type == "foundation":
            half, below = self._known(self._sides[0], 1) / 2, self._known(self._sides[2], depth) / 2
            text = " × ".join("?" if side is None else figure(side) for side in self._sides) + " m"
            self._box(x, half, 0, -depth)
            x += half
        else:
            below = self._known(anchor.depth_m, depth)
            (x0, y0), (x1, y1) = self._legs[-1][-2:]
            x += depth * min((x1 - x0) / (y0 - y1), 1)  # the rod carries on the way that the leg goes
            for foot in dict.fromkeys(feet):
                self._stroke("rod", [(foot, 0), (x, -depth)], "anchor")
            self._box(x, 0.45, 0.12 - depth, -0.12 - depth)
            text = f"{shown_value('anchor.size', anchor.size, self._lang)}, {_metres(anchor.depth_m)}"
            x += 0.45
        self._label("", (x, -below), (7, 4 if below else 24), text, "anchor")

    def _box(self, x: float, half: float, top: float, bottom: float) -> None:
        corners = [(x - half, top), (x + half, top), (x + half, bottom), (x - half, bottom)]
        self._stroke("mass", corners, "anchor", closed=True)

    def _crossing(self, index: int, crossing: Crossing) -> None:
        """It stands where the lowest leg is at the given height: the package gives the clearance, not the place."""
        guy, part = self._at.guy, f"crossing{index}"
        (x0, y0), (x1, y1) = (
            self._legs[0] if guy.shape == "horizontal" else min(self._legs, key=lambda line: line[0][1])
        )[:2]
        height = min(self._known(crossing.height_m, y0 / 2), self._height)
        share = (y0 - height) / (y0 - y1) if y0 != y1 else 0.5
        x = x0 + (x1 - x0) * min(max(share, 0.15), 0.9)
        self._stroke("way", [(max(x - 2.5, 0.2), 0), (x, 0)], part)
        self._stroke("dim", [(x - 0.15, height), (x + 0.15, height), (x, height), (x, 0)], part)
        text = f"{value_name('crossing.over', crossing.over, self._lang)} {_metres(crossing.height_m)}"
        self._label("mid", (x, 0), (0, 16), text, part)

    def _caption(self) -> None:
        metres = next(
            (size for size in (1, 2, 5, 10) if size * self._scale >= 18), 10 ** math.ceil(math.log10(18 / self._scale))
        )
        self.strokes.append(Stroke("dim", f"M10 {HEIGHT - 13}v4h{metres * self._scale:.0f}v-4"))
        note = say("report.partly_to_scale", self._lang) if self._guessed else ""
        self.labels.append(Label("note", 10, HEIGHT - 17, f"{figure(metres)} m"))
        self.labels += [Label("note end", WIDTH - 8, 14, note)] if note else []


def _angle_of(leg: Leg) -> float | None:
    if leg.angle_deg is None and leg.lead_m and leg.height_m:
        return math.degrees(math.atan2(leg.lead_m, leg.height_m))
    return leg.angle_deg


def _metres(length: float | None) -> str:
    return "? m" if length is None else f"{figure(length, 4)} m"


def _overlap(a: Label, b: Label) -> bool:
    def span(label: Label) -> tuple[float, float]:
        length = 11 * len(label.text) - 5 * len(label.text.encode("ascii", "ignore"))
        left = label.x - (length if "end" in label.style else length / 2 if "mid" in label.style else 0)
        return left, left + length

    return abs(a.y - b.y) < _LINE - 1 and span(a)[0] < span(b)[1] and span(b)[0] < span(a)[1]


def _failing_parts(judgements: Iterable[Judgement]) -> set[str]:
    parts = set()
    for judgement in (j for j in judgements if j.verdict is FAIL):
        at, calculator = judgement.subject, judgement.rule.calculator.run
        if isinstance(at, AtLeg | AtCrossing):
            parts.add(f"{at.kind}{at.index}")
        elif not isinstance(at, AtGuy):
            parts.add("pole")
        elif calculator.__module__.endswith("anchors") or calculator.__name__ == "reinforced_ground":
            parts.add("anchor")
        elif calculator.__name__ == "no_railway_crossing":
            parts |= {f"crossing{i}" for i, crossing in enumerate(at.guy.crossings or ()) if crossing.over == "railway"}
        else:
            parts |= {"leg0", "leg1"}
    return parts
