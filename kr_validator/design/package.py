"""The design package, spelt out: types and common values have been laid under each object.

A field's name ends in its unit; `None` means that the package does not say.
"""

import math
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

from kr_validator.design import limits
from kr_validator.design.sections import read_section

FORMAT = 2
ANGLE_AGREEMENT_DEG = 0.5

# The bounds are far outside any design. They keep every formula clear of overflow and of division by zero.
SMALLEST, LARGEST = 1e-9, 1e12
Positive = Annotated[float, Field(ge=SMALLEST, le=LARGEST)]
NotNegative = Annotated[float, Field(ge=0, le=LARGEST)]
Temperature = Annotated[float, Field(ge=-273, le=1000)]
Count = Annotated[int, Field(ge=1, le=1000)]
Name = Annotated[str, Field(min_length=1)]
SIZED_MATERIAL = r"(st|rod)[1-9][0-9]{0,3}(\.[0-9]?[1-9])?"
Material = Annotated[str, Field(pattern=f"^({SIZED_MATERIAL}|other)$")]

# The clauses that have a proviso or say "in principle".
Proviso = Literal["1(1)", "1(2)", "1(3)", "1(5)", "2(2)", "4", "5"]
BlockSize = Literal["block3", "block4", "block5", "block6", "log1", "log2", "log3"]
FoundationSize = Annotated[str, Field(pattern=r"^[1-9][0-9]?(\.[0-9]{1,2})?톤계$")]
BoltSize = Literal[
    "M6", "M8", "M10", "M12", "M14", "M16", "M18", "M20", "M22", "M24", "M27",
    "M30", "M33", "M36", "M39", "M42", "M45", "M48", "M52", "M56", "M60", "M64",
]  # fmt: skip
Wire = Literal["ACSR 93"]
Use = Literal["anchor", "curve", "span_wire", "sway"]
Shape = Literal["single", "v", "two_tier", "horizontal", "bow"]
LEGS_OF: dict[Shape, int] = {"single": 1, "bow": 1, "v": 2, "two_tier": 2, "horizontal": 2}
# Each use calls for one load of each group, beside the wind on the pole.
CALLED_FOR: dict[Use, tuple[tuple[str, ...], ...]] = {
    "anchor": (("tension", "conductor"),),
    "curve": (("lateral",), ("wire_wind",)),
    "sway": (("wire_wind",),),
    "span_wire": (("span_wire",),),
}


class Part(BaseModel):
    """Any object of a package."""

    model_config = ConfigDict(
        strict=True, extra="forbid", frozen=True, allow_inf_nan=False, str_strip_whitespace=True, defer_build=True
    )


def _inconsistent(kind: str, field: str, **values: object) -> PydanticCustomError:
    """An error between fields. `field` is the path, below the object, of the value to point at."""
    return PydanticCustomError(kind, kind, {"field": field, **values})


class BaseLoad(Part):
    name: str | None = None
    type: Wire | None = None
    height_m: Positive | None = None


class Tension(BaseLoad):
    kind: Literal["tension"]
    tension_n: NotNegative | None = None


class Conductor(BaseLoad):
    """A wire fixed at both ends, whose tension rises in the cold."""

    kind: Literal["conductor"]
    span_m: Positive | None = None
    diameter_mm: Positive | None = None
    area_mm2: Positive | None = None
    modulus_mpa: Positive | None = None
    expansion_per_c: NotNegative | None = None
    weight_n_per_m: Positive | None = None
    wind_n_per_m: NotNegative | None = None
    standard_tension_n: Positive | None = None
    standard_temperature_c: Temperature | None = None
    lowest_temperature_c: Temperature | None = None
    count: Count = 1


class WireWind(BaseLoad):
    kind: Literal["wire_wind"]
    span_before_m: NotNegative | None = None
    span_after_m: NotNegative | None = None
    diameter_mm: Positive | None = None
    wind_n_per_m: NotNegative | None = None
    count: Count = 1


class Lateral(BaseLoad):
    """The sideways pull of wires on a curve."""

    kind: Literal["lateral"]
    force_n: NotNegative | None = None


class SpanWire(BaseLoad):
    kind: Literal["span_wire"]
    summer_n: NotNegative | None = None
    summer_wind_n: NotNegative | None = None
    winter_n: NotNegative | None = None
    winter_wind_n: NotNegative | None = None


Load = Annotated[Tension | Conductor | WireWind | Lateral | SpanWire, Field(discriminator="kind")]


class Bolt(Part):
    size: BoltSize | None = None
    diameter_mm: Positive | None = None
    gap_mm: Positive | None = None
    loaded_width_mm: NotNegative | None = None
    bending_mpa: Positive | None = None
    shear_mpa: Positive | None = None

    @model_validator(mode="after")
    def _load_fits_the_gap(self) -> Self:
        if self.gap_mm and self.loaded_width_mm and self.loaded_width_mm > self.gap_mm:
            raise _inconsistent("wider_than_gap", "loaded_width_mm", width=self.loaded_width_mm, gap=self.gap_mm)
        return self


def angle_agrees(angle_deg: float, lead_m: float, height_m: float) -> bool:
    return abs(math.degrees(math.atan2(lead_m, height_m)) - angle_deg) <= ANGLE_AGREEMENT_DEG + 1e-9


class Leg(Part):
    material: Material | None = None
    breaking_n: Positive | None = None
    count: Count = 1
    height_m: Positive | None = None
    angle_deg: Annotated[float, Field(ge=SMALLEST, le=90)] | None = None
    lead_m: Positive | None = None
    loads: Annotated[list[Load], Field(max_length=limits.LOADS_ON_A_LEG)] | None = None
    bolt: Literal["none"] | Bolt | None = None
    stated_required_n: NotNegative | None = None
    modulus_mpa: Positive | None = None
    expansion_per_c: NotNegative | None = None
    weight_n_per_m: Positive | None = None
    wind_n_per_m: NotNegative | None = None

    @model_validator(mode="after")
    def _angle_agrees_with_lead(self) -> Self:
        angle, lead, height = self.angle_deg, self.lead_m, self.height_m
        if angle and lead and height and not angle_agrees(angle, lead, height):
            implied = round(math.degrees(math.atan2(lead, height)), 2)
            raise _inconsistent("angle_disagrees", "lead_m", angle=angle, lead=lead, implied=implied)
        return self


class Foundation(Part):
    type: Literal["foundation"]
    size: FoundationSize | None = None
    d_m: Positive | None = None
    b_m: Positive | None = None
    depth_m: Positive | None = None
    k: Positive | None = None
    f: Positive | None = None
    s0: Positive | None = None
    steel_weight_n: NotNegative = 0
    side_friction_n: NotNegative = 0
    lever_m: Positive | None = None


class Block(Part):
    type: Literal["block"]
    size: BlockSize | None = None
    depth_m: Positive | None = None
    rod: Annotated[int, Field(ge=3, le=6)] | None = None


class Structure(Part):
    """Fixed to a deck or a wall."""

    type: Literal["structure"]


Anchor = Annotated[Foundation | Block | Structure, Field(discriminator="type")]


class Site(Part):
    in_right_of_way: bool | None = None
    exposed_to_traffic: bool | None = None
    luminous_cover: bool = False
    ground: Literal["firm", "soft", "unstable_slope"] | None = None
    reinforcement: Literal["none", "deep", "concrete"] = "none"
    soil_class: Annotated[int, Field(ge=1, le=4)] | None = None
    viaduct: bool | None = None
    temperature_drop_c: Annotated[float, Field(ge=0, le=1000)] | None = None


class Crossing(Part):
    over: Literal["road", "sidewalk", "railway"]
    height_m: NotNegative | None = None
    hinders_traffic: bool | None = None


class Guy(Part):
    id: Name
    type: Name | None = None
    use: Use | None = None
    shape: Shape | None = None
    serves: Literal["catenary", "feeder", "negative_feeder", "protective_wire", "other"] | None = None
    existing: bool = False
    separate_bands: bool | None = None
    in_line_with_wires: bool | None = None
    windward_guys: Count = 1
    stub_angle_deg: Annotated[float, Field(ge=SMALLEST, lt=180)] | None = None
    site: Site = Field(default_factory=Site)
    crossings: Annotated[list[Crossing], Field(max_length=limits.CROSSINGS_OF_A_GUY)] | None = None
    legs: list[Leg]
    anchor: Anchor | None = None
    exceptions: dict[Proviso, str] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _legs_fit_the_shape(self) -> Self:
        if self.shape is None:
            if len(self.legs) not in LEGS_OF.values():
                raise _inconsistent("legs_of_no_shape", "legs", found=len(self.legs))
        elif len(self.legs) != LEGS_OF[self.shape]:
            needed, found = LEGS_OF[self.shape], len(self.legs)
            raise _inconsistent(
                "leg_count",
                f"legs/{needed}" if found > needed else "legs",
                shape=self.shape,
                needed=needed,
                found=found,
            )
        if self.shape == "horizontal" and self.legs[1].loads:
            raise _inconsistent("loaded_back_stay", "legs/1/loads")
        return self


class Pole(Part):
    id: Name
    chainage: str | None = None
    type: Name | None = None
    kind: Literal["steel", "concrete", "tower"] | None = None
    role: Literal["anchor", "angle", "unbalanced", "intermediate"] | None = None
    section: Name | None = None
    axis: Literal["strong", "weak"] | None = None
    pressure_pa: NotNegative | None = None
    height_m: Positive | None = None
    wind_n_per_m: NotNegative | None = None
    unguyed_capacity_nm: NotNegative | None = None
    wind_moment_nm: NotNegative | None = None
    modulus_mpa: Positive | None = None
    inertia_cm4: Positive | None = None
    strut: bool = False
    exceptions: dict[Proviso, str] = Field(default_factory=dict)
    guys: list[Guy] = Field(default_factory=list, max_length=limits.GUYS_ON_A_POLE)

    @model_validator(mode="after")
    def _section_can_exist(self) -> Self:
        if self.section and (section := read_section(self.section)) and not section.can_exist:
            raise _inconsistent("no_such_section", "section", value=self.section)
        return self


class EarlierEdition(Part):
    edition: Name
    approved_by: str | None = None


class Remark(Part):
    """Something in the submission that was not taken into the calculation, and that the auditor must read."""

    about: Literal[
        "note",
        "column",
        "word",
        "row",
        "quantity",
        "struck",
        "raised",
        "unit",
        "sum",
        "geometry",
        "one_row",
        "joined",
        "slant",
        "stray",
        "gainsaid",
        "supplement",
        "replaced",
        "no_tension",
        "twice",
        "removed",
        "differs",
    ] = "note"
    text: Name
    poles: list[Name] = Field(default_factory=list)
    cell: str = ""


class Guess(Part):
    """A reading of the schedule that nobody has confirmed. The design was worked out on its proposal."""

    id: Name
    ko: Name
    en: Name
    """The question, in each language."""
    cell: str = ""
    fields: list[Name] = Field(default_factory=list)
    """Those whose values may turn on the answer."""
    poles: list[Name] = Field(default_factory=list)
    """With none, it bears on every pole."""


class Conditions(Part):
    district: Literal["inland", "coast", "tunnel"] | None = None
    wind_speed_m_per_s: NotNegative | None = None
    wire_pressure_pa: NotNegative | None = None
    standard_temperature_c: Temperature | None = None
    lowest_temperature_c: Temperature | None = None

    @model_validator(mode="after")
    def _lowest_is_lowest(self) -> Self:
        standard, lowest = self.standard_temperature_c, self.lowest_temperature_c
        if standard is not None and lowest is not None and lowest > standard:
            raise _inconsistent("warmer_than_standard", "lowest_temperature_c", lowest=lowest, standard=standard)
        return self


class Project(Part):
    name: Name
    revision: str | None = None
    designer: str | None = None
    electrified: bool | None = None
    earlier_edition: EarlierEdition | None = None
    remarks: list[Remark] = Field(default_factory=list)
    guesses: list[Guess] = Field(default_factory=list)


class Package(Part):
    """A design package for KR E-03110 Rev.4."""

    format: Annotated[int, Field(ge=1, le=FORMAT)]
    project: Project
    conditions: Conditions = Field(default_factory=Conditions)
    poles: Annotated[list[Pole], Field(min_length=1)]

    @property
    def derives(self) -> bool:
        """Names give figures, and a load acts at its leg's height. Format 1 derives nothing."""
        return self.format > 1
