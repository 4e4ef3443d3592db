"""Laying a supplement under a spelt-out package. It fills only what is absent."""

from collections.abc import Mapping
from typing import Any, get_args

from kr_validator.design.inheritance import Inheritance
from kr_validator.design.layout import MODEL_OF, fields_of
from kr_validator.design.package import CALLED_FOR, LEGS_OF, BlockSize
from kr_validator.design.submitted import is_said_to_be_unknown, origin_of
from kr_validator.design.words import same_id
from kr_validator.language.wording import Message
from kr_validator.schedule.entries import NONE
from kr_validator.schedule.supplement.answers import OF_THE_SITE, Given, Question, Supplement

Fields = dict[str, Any]

OF_A_LOAD = {
    "tension": ("tension_n",),
    "lateral": ("force_n",),
    "wire_wind": ("span_before_m", "span_after_m", "wind_n_per_m"),
    "span_wire": ("summer_n", "summer_wind_n", "winter_n", "winter_wind_n"),
}
"""What to ask for, where a load of that kind is absent."""
_OF_THE_MATERIAL = (
    "leg.breaking_n",
    "leg.modulus_mpa",
    "leg.expansion_per_c",
    "leg.weight_n_per_m",
    "leg.wind_n_per_m",
)
_OF_NO_TYPE = (
    *("project.", "conditions.", "pole.axis", "pole.role", *OF_THE_SITE, "leg.bolt", "bolt."),
    *("guy.separate_bands", "guy.in_line_with_wires", "anchor.k", "anchor.f", "anchor.s0"),
)
# A value is not absent if another stands for it.
_STANDS_FOR = {
    "leg.angle_deg": ("lead_m",),
    "leg.lead_m": ("angle_deg",),
    "bolt.diameter_mm": ("size",),
    "bolt.size": ("diameter_mm",),
    "anchor.size": ("d_m", "b_m"),
    "load.wind_n_per_m": ("diameter_mm", "type"),
    **{
        f"load.{name}": ("type",)
        for name in ("area_mm2", "modulus_mpa", "expansion_per_c", "weight_n_per_m", "standard_tension_n")
    },
}
_SIZES_WITH_FIGURES = ("2톤계", "2.4톤계")


def question_for(name: str, pole: Mapping[str, Any], guy: Mapping[str, Any], leg: Mapping[str, Any]) -> Question:
    """Once for all guys, or once for each section, material or type."""
    scopes = [("guy", guy.get("type"))]
    if name.startswith(_OF_NO_TYPE):
        scopes = []
    elif name in _OF_THE_MATERIAL:
        scopes = [("material", leg.get("material"))]
    elif name.startswith("pole."):
        scopes = [("pole", pole.get("type")), ("section", pole.get("section") if name != "pole.section" else None)]
        scopes = scopes[::-1] if name == "pole.pressure_pa" else scopes
    return next((Question(name, scope, value) for scope, value in scopes if value), Question(name))


class Underlay:
    def __init__(self, supplement: Supplement, puzzles: Mapping[str, str]) -> None:
        self._own, self._puzzles = supplement.own, puzzles
        self._answers = {question.plain: given for question, given in supplement.answers.items()}
        self._asked = {question.field for question in self._answers} | {
            name for own in self._own.values() for name in own
        }
        self._listed = {pole for pole, _, _ in supplement.own}
        self._supplied: dict[str, Message] = {}
        self._pole: Fields = {}
        self._guy: Fields = {}
        self._leg: tuple[int, Fields] = 0, {}

    def __call__(self, document: Fields, inheritance: Inheritance) -> dict[str, Message]:
        self._inheritance, self._is_format_one = inheritance, document["format"] == 1
        for owner in ("project", "conditions"):
            document[owner] = dict(document.get(owner, {}))
            self._fill(document[owner], owner, f"/{owner}")
        self._note_strays(document)
        for index, pole in enumerate(document["poles"]):
            self._pole, self._guy, self._leg = pole, {}, (0, {})
            self._fill(pole, "pole", f"/poles/{index}")
            for number, guy in enumerate(pole.get("guys", ())):
                self._guy, self._leg = guy, (0, {})
                self._under_guy(guy, f"/poles/{index}/guys/{number}")
                self._note_what_is_gainsaid(document)
        return self._supplied

    def _note_strays(self, document: Fields) -> None:
        """A row whose guy has gone, or has another number now, must not give way to a kinder general answer."""
        guys = {
            same_id(pole.get("id", "")): {"", *(same_id(guy["id"]) for guy in pole.get("guys", ()))}
            for pole in document["poles"]
        }
        for (pole, guy, _), cells in self._own.items():
            if cells and guy not in guys.get(pole, ()):
                self._listed.discard(pole)
                self._remark(
                    document, {"about": "stray", "text": f"{pole} {guy}".strip().upper()}, next(iter(cells.values()))
                )

    def _note_what_is_gainsaid(self, document: Fields) -> None:
        """What a guy's own row says of its site must not be lost because the schedule, or a general 없음, wins."""
        pole, guy = self._pole.get("id", ""), self._guy
        for key in ((same_id(pole), name, 0) for name in (same_id(guy["id"]), "")):
            for name, given in self._own.get(key, {}).items():
                owner, _, field = name.partition(".")
                parts = [guy["site"]] if owner == "site" else guy.get("crossings", [{}]) or [{"over": NONE}]
                if name.startswith(OF_THE_SITE) and all(part.get(field) != given.value for part in parts):
                    self._remark(document, {"about": "gainsaid", "text": guy["id"], "poles": [pole]}, given)

    def _remark(self, document: Fields, remark: Fields, given: Given) -> None:
        self._supplied["/project/remarks"] = given.place
        if remark not in (remarks := document["project"].get("remarks", [])):
            document["project"]["remarks"] = [*remarks, remark]

    def _answer(self, name: str, path: str) -> Given | None:
        """A guy's own row comes first. No general answer fills what the schedule says in an unknown word."""
        if name not in self._asked:
            return None
        pole = same_id(self._pole.get("id", ""))
        guys = [same_id(guy["id"]) for guy in ([self._guy] if self._guy else self._pole.get("guys", ()))]
        for key in ((pole, guy, leg) for guy in (*guys, "") for leg in (self._leg[0], 0)):
            if given := self._own.get(key, {}).get(name):
                return None if given.value is None else given
        if name.startswith(OF_THE_SITE) and pole not in self._listed:
            return None
        word = self._puzzles.get(origin_of(path, self._inheritance).path) if self._puzzles else None
        if word is None and name.startswith(OF_THE_SITE) and is_said_to_be_unknown(path, self._inheritance):
            return None
        question = (
            question_for(name, self._pole, self._guy, self._leg[1]) if word is None else Question(name, "word", word)
        )
        return self._answers.get(question.plain)

    def _give(self, part: Fields, name: str, path: str, given: Given, value: Any) -> None:
        part[name], self._supplied[f"{path}/{name}"] = value, given.place

    def _fill(self, part: Fields, owner: str, path: str, names: list[str] | None = None) -> None:
        for name in names or fields_of(owner):
            field = f"{owner}.{name}"
            if field in self._asked and part.get(name) is None and name not in ("type", "id", "bolt"):
                is_sized = (
                    owner == "anchor" and part.get("size") in _SIZES_WITH_FIGURES and name in ("d_m", "b_m", "depth_m")
                )
                if (
                    not is_sized
                    and not any(map(part.get, _STANDS_FOR.get(field, ())))
                    and (given := self._answer(field, f"{path}/{name}"))
                ):
                    self._give(part, name, path, given, given.value)

    def _under_guy(self, guy: Fields, path: str) -> None:
        had_shape = "shape" in guy
        self._fill(guy, "guy", path)
        if not had_shape and "shape" in guy:
            if LEGS_OF[guy["shape"]] < len(guy["legs"]):
                del guy["shape"], self._supplied[f"{path}/shape"]
            else:
                guy["legs"] += ({} for _ in range(LEGS_OF[guy["shape"]] - len(guy["legs"])))
        self._fill(guy.setdefault("site", {}), "site", f"{path}/site")
        if "crossings" not in guy and (given := self._answer("crossing.over", f"{path}/crossings")):
            self._give(guy, "crossings", path, given, [] if given.value == NONE else [{"over": given.value}])
        for index, crossing in enumerate(guy.get("crossings", ())):
            self._fill(crossing, "crossing", f"{path}/crossings/{index}")
        self._under_anchor(guy, path)
        kinds = {load["kind"] for leg in guy["legs"] for load in leg.get("loads", ())}
        for index, leg in enumerate(guy["legs"]):
            self._leg = index + 1, leg
            self._under_leg(leg, f"{path}/legs/{index}", set() if not leg.get("loads") else None if index else kinds)

    def _under_anchor(self, guy: Fields, path: str) -> None:
        if "anchor" not in guy and (given := self._answer("anchor.type", f"{path}/anchor")):
            self._give(guy, "anchor", path, given, {"type": given.value})
        if anchor := guy.get("anchor"):
            size = self._answer("anchor.size", f"{path}/anchor/size")
            names = list(MODEL_OF[anchor["type"]].model_fields)
            if size and (size.value in get_args(BlockSize)) != (anchor["type"] == "block"):
                names = [name for name in names if name != "size"]
            self._fill(anchor, "anchor", f"{path}/anchor", names)

    def _under_leg(self, leg: Fields, path: str, kinds: set[str] | None) -> None:
        """`kinds` are those of the loads that it need not be given; `None` if it needs none."""
        self._fill(leg, "leg", path)
        if "bolt" not in leg and (given := self._answer("leg.bolt", f"{path}/bolt")):
            self._give(
                leg,
                "bolt",
                path,
                given,
                {"size": given.value} if isinstance(given.value, str) else {} if given.value else NONE,
            )
        if isinstance(leg.get("bolt"), dict):
            self._fill(leg["bolt"], "bolt", f"{path}/bolt")
        for index, load in enumerate(leg.get("loads", ())):
            if self._is_format_one:
                load.setdefault("height_m", None)
            names = [name for name in MODEL_OF[load["kind"]].model_fields if name != "height_m" or name in load]
            self._fill(load, "load", f"{path}/loads/{index}", names)
        if kinds is None or (self._leg[0] == 2 and self._guy.get("shape") in ("horizontal", None)):
            return
        for group in CALLED_FOR[self._guy.get("use", "anchor")]:
            load, here = {"kind": group[0]}, f"{path}/loads/{len(leg.get('loads', ()))}"
            if kinds.isdisjoint(group):
                self._fill(load, "load", here, list(OF_A_LOAD[group[0]]))
            if len(load) > 1:
                leg.setdefault("loads", []).append(load)
                self._supplied[f"{here}/kind"] = self._supplied[f"{here}/{list(load)[1]}"]
