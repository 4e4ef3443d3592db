"""The changes that a remedy may make, each from the smallest up, in the steps in which things are built.

None of them lowers a load, steps down in size or claims an exception.
"""

import math
from collections.abc import Callable, Container, Iterator
from typing import Any, NamedTuple

from kr_validator.calculators.anchors import sized
from kr_validator.calculators.bolts import effective_diameter
from kr_validator.calculators.figures import as_declared
from kr_validator.calculators.materials import is_rod, material_figures, nominal_size, section_area
from kr_validator.design.inheritance import Steps
from kr_validator.design.package import LARGEST, Block, Bolt, Foundation, Guy, Leg, Part, angle_agrees
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.judgement import Judgement
from kr_validator.language.comparing import within
from kr_validator.trace.slate import Reading, Slate

FLATTEST_DEG = 60
DEEPEST_FOUNDATION_M = 6.0
WIDEST_FOUNDATION_M = 3.0
HIGHEST_M = 15.0
ORDINARY_BLOCK_DEPTH_M = 1.7  # as in the code's example of equation (12)
BOLTS = ("M16", "M20", "M22", "M24", "M27", "M30", "M33", "M36")
_FOUNDATION = ("d_m", "b_m", "depth_m", "steel_weight_n")
_LARGEST = {"depth_m": DEEPEST_FOUNDATION_M, "d_m": WIDEST_FOUNDATION_M, "b_m": WIDEST_FOUNDATION_M}


class Rung(NamedTuple):
    edits: dict[Steps, Any]
    """New values by their way from the pole; `None` removes one."""
    name: str = ""
    """The size that the edits add up to, such as M27."""
    lead_m: float | None = None
    was: dict[str, float] | None = None
    """The figures of a named size, where the edits spell them out to change one."""


class Ladder(NamedTuple):
    rungs: list[Rung]
    steady: bool = True
    """Once a rung mends a check, every higher one does."""
    of_materials: bool = False


Reads = Container[tuple[int, str]]
"""The `id` of each object that a check read, with the field."""


class Ladders:
    """For one failure."""

    def __init__(self, failure: Judgement, flatter: dict[Subject, list[Rung]], *, names_sizes: bool) -> None:
        """`flatter` keeps each guy's longest ladder, which its failures share."""
        self._flatter = flatter
        self._failure, self._tables, self._names_sizes = failure, failure.rule.tables, names_sizes
        self._slate = Slate(self._tables)

    def of_parts(self, at: AtPole, reads: Reads) -> Iterator[Ladder]:
        """For mending a whole guy, whose slope is settled apart. A size that it lacks is picked before all else."""
        yield from self._absent_sizes(at, reads) if isinstance(at, AtGuy) else ()
        yield from self.of(at, reads, with_slopes=False)
        footing = at.guy.anchor if isinstance(at, AtGuy) else None
        is_read = any((id(footing), field) in reads for field in ("size", "depth_m"))
        if isinstance(at, AtGuy) and isinstance(footing, Foundation) and is_read:
            yield from self._foundations(footing, ("guys", at.guy_index, "anchor"), in_all_directions=True)

    def slopes(self, at: AtPole) -> list[Rung]:
        assert isinstance(at, AtGuy)
        if at.whole not in self._flatter:
            way = ("guys", at.guy_index)
            self._flatter[at.whole] = [self._fitted(at.guy, way, rung) for rung in _flatter(at.guy, way)]
        return self._flatter[at.whole]

    def _absent_sizes(self, at: AtGuy, reads: Reads) -> Iterator[Ladder]:
        guy, anchor, way = at.guy, at.guy.anchor, ("guys", at.guy_index)
        for index, leg in enumerate(guy.legs):
            if leg.material is None and (id(leg), "material") in reads:
                yield Ladder(list(self._materials(at, leg, (*way, "legs", index))), steady=False, of_materials=True)
        if isinstance(anchor, Foundation) and anchor.size is None and (id(anchor), "depth_m") in reads:
            yield Ladder(list(self._standard_foundations(anchor, (*way, "anchor"))), steady=False)
        if not isinstance(anchor, Block) or anchor.size:
            return
        if (id(anchor), "size") in reads:
            depth: dict[Steps, Any] = {} if anchor.depth_m else {(*way, "anchor", "depth_m"): ORDINARY_BLOCK_DEPTH_M}
            sizes = [Rung({(*way, "anchor", "size"): size, **depth}) for size in self._block_sizes()]
            yield Ladder([self._fitted(guy, way, rung) for rung in sizes], steady=False)
        elif anchor.rod is None and (id(anchor), "rod") in reads:
            rods = map(int, self._tables["anchor_rods"].rows)
            yield Ladder([Rung({(*way, "anchor", "rod"): rod}) for rod in rods], steady=False)

    def _standard_foundations(self, footing: Foundation, way: Steps) -> Iterator[Rung]:
        """A side or a depth that the package gives stays, and then the foundation is of no named size."""
        absent = [field for field in _FOUNDATION[:3] if getattr(footing, field) is None]
        for name, row in self._tables["foundations"].rows.items() if absent else ():
            is_whole = len(absent) == len(_FOUNDATION[:3])
            edits = {"size": name} if is_whole and self._names_sizes else {field: row[field] for field in absent}
            yield Rung({(*way, field): value for field, value in edits.items()}, name if is_whole else "")

    def _block_sizes(self) -> list[str]:
        return [size for size in self._tables["blocks"].rows if size.startswith("block")]

    def of(self, at: AtPole, reads: Reads, *, with_slopes: bool = True) -> Iterator[Ladder]:
        """For each value that was read, in the order in which remedies are offered."""

        def read(part: Part | None, *fields: str) -> bool:
            return any((id(part), field) in reads for field in fields)

        if read(at.pole, "unguyed_capacity_nm"):
            yield Ladder(self._stronger_pole(at), steady=False)
        if not isinstance(at, AtGuy):
            return
        guy, way = at.guy, ("guys", at.guy_index)
        anchor, site = guy.anchor, guy.site
        for index, leg in enumerate(guy.legs):
            if leg.material and read(leg, "material"):
                yield Ladder(list(self._materials(at, leg, (*way, "legs", index))), steady=False, of_materials=True)
        if isinstance(anchor, Foundation) and read(anchor, "size", "depth_m"):
            yield from self._foundations(anchor, (*way, "anchor"))
        if isinstance(anchor, Block):
            yield from self._blocks(guy, anchor, (*way, "anchor"), read)
        for index, leg in enumerate(guy.legs):
            if isinstance(leg.bolt, Bolt) and read(leg.bolt, "diameter_mm", "size"):
                yield Ladder(list(self._bolts(leg.bolt, (*way, "legs", index, "bolt"))))
        if with_slopes and any(read(leg, "angle_deg", "lead_m") for leg in guy.legs):
            # A flatter guy shortens a rod's reach, and on a viaduct it may gain tension.
            is_of_a_block = isinstance(anchor, Block) and read(anchor, "size", "rod")
            steady = guy.site.viaduct is False and not is_of_a_block and guy.shape != "horizontal"
            yield Ladder(self.slopes(at), steady)
        highest = min(
            HIGHEST_M, *(leg.height_m or math.inf for leg in guy.legs[: 1 if guy.shape == "horizontal" else 2])
        )
        highest -= 0 if guy.shape == "horizontal" else 0.01  # a sloping leg is that high only at the pole
        for index, crossing in enumerate(guy.crossings or ()):
            if crossing.height_m is not None and read(crossing, "height_m"):
                yield _steps((*way, "crossings", index, "height_m"), crossing.height_m, highest)
        for part, steps, value in (
            (site, ("site", "luminous_cover"), True),
            (site, ("site", "reinforcement"), "concrete"),
            (guy, ("separate_bands",), True),
            (guy, ("in_line_with_wires",), True),
        ):
            if read(part, steps[-1]) and getattr(part, steps[-1]) not in (value, None):
                yield Ladder([Rung({(*way, *steps): value})])

    def _stronger_pole(self, at: AtPole) -> list[Rung]:
        cautious = self._failure.rule.calculate(Slate(self._tables, Reading.CAUTIOUS), at)
        demands = [x for x in (self._failure.outcome.demand, cautious.demand) if x and x <= LARGEST]
        return [Rung({("unguyed_capacity_nm",): x}) for x in sorted({1000 * math.ceil(x / 1000) for x in demands})]

    def _materials(self, at: AtGuy, leg: Leg, way: Steps) -> Iterator[Rung]:
        guy = at.guy
        rods_only = (
            guy.shape in ("single", None) and guy.serves != "other"
        )  # by 2(1)③, if it may be of the overhead line
        for material in sorted(self._tables["materials"].rows, key=_area):
            if self._is_a_step_up(leg.material, material) and (is_rod(material) or not rods_only):
                edits: dict[str, Any] = {"material": material} | ({"breaking_n": None} if leg.breaking_n else {})
                edits |= self._material_figures(at, leg, material) if guy.site.viaduct else {}
                yield Rung({(*way, field): value for field, value in edits.items()})

    def _is_a_step_up(self, old: str | None, new: str) -> bool:
        """It is thicker, or else a strand that is stronger than the rod. A declared strength does not count."""
        if old is None or old == "other" or _area(new) > _area(old):
            return True
        rows = self._tables["materials"].rows
        rods = [row["breaking_n"] / _area(name) * _area(old) for name, row in rows.items() if is_rod(name)]
        strength = rows[old]["breaking_n"] if old in rows else min(rods, default=math.inf)
        return is_rod(old) and not is_rod(new) and rows[new]["breaking_n"] > strength

    def _material_figures(self, at: AtGuy, leg: Leg, material: str) -> Iterator[tuple[str, float]]:
        """Figures that were declared for a viaduct are the old material's."""
        old, new = leg.material or "other", leg.model_copy(update={"material": material})
        for _, field, _, derive, *_ in material_figures(at, new, derives=True):
            if (declared := getattr(leg, field)) is None or derive is None:
                continue
            if field == "wind_n_per_m" and old != "other":
                yield field, round(declared * self._diameter(material) / self._diameter(old), 2)
            elif field == "weight_n_per_m" or (field != "wind_n_per_m" and old[:2] != material[:2]):
                yield field, float(f"{derive(self._slate):.4g}")

    def _diameter(self, material: str) -> float:
        strand = self._tables["strands"].rows.get(material)
        size = nominal_size(material)
        return size if is_rod(material) else strand["diameter_mm"] if strand else 1.28 * math.sqrt(size)

    def _foundations(self, footing: Foundation, way: Steps, *, in_all_directions: bool = False) -> Iterator[Ladder]:
        now = {field: as_declared(self._slate, sized(self._slate, footing, field, "")) for field in _FOUNDATION}
        if any(map(math.isnan, now.values())):
            return

        def rung(name: str = "", **sizes: float) -> Rung:
            edits: dict[str, Any] = dict(sizes)
            if name and self._names_sizes:
                edits = {"size": name} | {field: None for field in _FOUNDATION[:3] if getattr(footing, field)}
            elif footing.size:  # it is no longer of that size
                edits = {"size": None} | now | sizes
            if (
                footing.lever_m and sizes.get("depth_m", now["depth_m"]) != now["depth_m"]
            ):  # from the base, which goes down
                edits["lever_m"] = round(footing.lever_m + sizes["depth_m"] - now["depth_m"], 3)
            return Rung(
                {(*way, field): value for field, value in edits.items()}, name, was=now if footing.size else None
            )

        if in_all_directions:
            sides = [_tenths(now[field], last) or [now[field]] for field, last in _LARGEST.items()]
            steps = ([side[min(n, len(side) - 1)] for side in sides] for n in range(max(map(len, sides))))
            yield Ladder([rung("", **dict(zip(_LARGEST, step, strict=True))) for step in steps])
            return
        standard = [
            (name, {field: row[field] for field in _FOUNDATION[:3]})
            for name, row in self._tables["foundations"].rows.items()
        ]
        larger = [(name, x) for name, x in standard if all(x[f] >= now[f] for f in x) and any(x[f] > now[f] for f in x)]
        yield Ladder([rung(name, **sizes) for name, sizes in larger], steady=False)
        for field, last in _LARGEST.items():
            yield Ladder([rung("", **{field: size}) for size in _tenths(now[field], last)])

    def _blocks(self, guy: Guy, block: Block, way: Steps, read: Callable[..., bool]) -> Iterator[Ladder]:
        if block.depth_m and read(block, "depth_m"):
            deepest = max(self._reaches(guy, {}).values(), default=0)
            yield Ladder(
                [self._fitted(guy, way[:-1], rung) for rung in _steps((*way, "depth_m"), block.depth_m, deepest).rungs]
            )
        if read(block, "size"):
            sizes = self._block_sizes()
            sizes = sizes[sizes.index(block.size) + 1 :] if block.size in sizes else sizes
            yield Ladder([self._fitted(guy, way[:-1], Rung({(*way, "size"): size})) for size in sizes], steady=False)
        if block.rod and read(block, "rod"):
            rods = [int(rod) for rod in self._tables["anchor_rods"].rows if int(rod) > block.rod]
            yield Ladder([self._fitted(guy, way[:-1], Rung({(*way, "rod"): rod})) for rod in rods], steady=False)

    def _reaches(self, guy: Guy, edits: dict[Steps, Any]) -> dict[int, float]:
        """How deep each rod goes along the flattest leg that pulls on it."""
        changed = {steps[-2:]: value for steps, value in edits.items()}
        angles = [
            _angle(
                leg.height_m, *(changed.get((index, field), getattr(leg, field)) for field in ("angle_deg", "lead_m"))
            )
            for index, leg in enumerate(guy.legs)
        ]
        if guy.shape == "horizontal":
            stub = math.nan if guy.stub_angle_deg is None else min(guy.stub_angle_deg, 180 - guy.stub_angle_deg)
            angles = [angles[1] + abs(stub - angles[0])]
        if any(map(math.isnan, angles)):
            return {}
        slope = math.cos(math.radians(min(max(angles), 90)))
        return {int(rod): row["length_m"] * slope for rod, row in self._tables["anchor_rods"].rows.items()}

    def _fitted(self, guy: Guy, way: Steps, rung: Rung) -> Rung:
        """A block gets a rod that reaches it; if there is none, it comes up to the longest."""
        block, depth_at, rod_at = guy.anchor, (*way, "anchor", "depth_m"), (*way, "anchor", "rod")
        if not isinstance(block, Block):
            return rung
        depth, rod = rung.edits.get(depth_at, block.depth_m), rung.edits.get(rod_at, block.rod or 0)
        if not depth or not (reaches := self._reaches(guy, rung.edits)):
            return rung
        longest = max(reaches, key=reaches.__getitem__)
        fitting = next((x for x, reach in reaches.items() if x >= rod and within(depth, reach)), longest)
        edits: dict[Steps, Any] = {} if fitting == rod else {rod_at: fitting}
        if not within(depth, reaches[fitting]):
            edits[depth_at] = max(math.floor(10 * reaches[fitting]) / 10, 0.1)
        return rung._replace(edits=rung.edits | edits)

    def _bolts(self, bolt: Bolt, way: Steps) -> Iterator[Rung]:
        now = max(bolt.diameter_mm or 0, float(bolt.size[1:]) if bolt.size else 0) or math.inf
        for size in BOLTS:
            effective = round(effective_diameter(self._slate, size, float(size[1:])) - 1e-7, 3)
            if effective > now + 0.001:
                edits: dict[str, Any] = {"diameter_mm": effective}
                if self._names_sizes:
                    edits = {"size": size} | ({"diameter_mm": None} if bolt.diameter_mm else {})
                yield Rung({(*way, field): value for field, value in edits.items()}, size)


def _area(material: str) -> float:
    return section_area(material, nominal_size(material))


def _tenths(now: float, last: float) -> list[float]:
    return [tenth / 10 for tenth in range(math.floor(now * 10 + 1e-6) + 1, math.floor(last * 10 + 1e-6) + 1)]


def _steps(way: Steps, now: float, last: float) -> Ladder:
    return Ladder([Rung({way: value}) for value in _tenths(now, last)])


def _angle(height: float | None, angle: float | None, lead: float | None) -> float:
    return angle or (math.degrees(math.atan2(lead, height)) if lead and height else math.nan)


def _in_tenths(angle: float) -> float:
    return min(round(angle, 1), 89.9) or angle


def _flatter(guy: Guy, way: Steps) -> Iterator[Rung]:
    """The anchor moves out, and every leg that ends at it goes with it."""
    moving = list(enumerate(guy.legs))[1 if guy.shape == "horizontal" else 0 :]
    if len(moving) > 1 and not all(leg.height_m for _, leg in moving):
        return
    top = max((leg for _, leg in moving), key=lambda leg: leg.height_m or 0)
    height = top.height_m
    stays = len(moving) > 1  # the first rung may leave the highest leg, and bring the other to meet it
    if top.angle_deg is not None:
        angles: list[float] = [top.angle_deg] * (stays and top.angle_deg <= FLATTEST_DEG)
        angles += range(math.floor(top.angle_deg) + 1, FLATTEST_DEG + 1)
        places = [(angle, height and height * math.tan(math.radians(angle))) for angle in angles]
    elif top.lead_m and height:
        longest = math.tan(math.radians(FLATTEST_DEG)) * min(height, HIGHEST_M)
        leads = [top.lead_m] * (stays and top.lead_m <= longest) + _tenths(top.lead_m, longest)
        places = [(_angle(height, None, lead), lead) for lead in leads]
    else:
        return
    for angle, lead in places:
        edits = {
            (*way, "legs", index, field): value
            for index, leg in moving
            for field, value in _slope(leg, angle if leg is top else _in_tenths(_angle(leg.height_m, None, lead)), lead)
            if value != getattr(leg, field)
        }
        if edits:
            yield Rung(edits, lead_m=lead)


def _slope(leg: Leg, angle: float, lead: float | None) -> Iterator[tuple[str, float | None]]:
    """In the fields that the leg already uses."""
    if leg.angle_deg is not None or leg.lead_m is None:
        yield "angle_deg", angle
    if leg.lead_m is not None:
        rounded = lead and (round(lead, 2) or lead)
        fits = not (rounded and leg.angle_deg and leg.height_m) or angle_agrees(angle, rounded or 0, leg.height_m or 0)
        yield "lead_m", rounded if fits else lead
