"""Laying a supplement under a spelt-out package. It fills only what is absent."""

from collections.abc import Iterator, Mapping
from typing import Any, get_args

from kr_validator.design.inheritance import Inheritance
from kr_validator.design.layout import MODEL_OF, PROVISOS, fields_of
from kr_validator.design.package import CALLED_FOR, LEGS_OF, BlockSize
from kr_validator.design.sections import named_axis
from kr_validator.design.submitted import is_said_to_be_unknown, origin_of
from kr_validator.design.words import same_id
from kr_validator.language.wording import Message
from kr_validator.schedule.meanings import NONE
from kr_validator.schedule.supplement.answers import (
    EXAMPLES_BASIS,
    OF_THE_SITE,
    Given,
    Question,
    Supplement,
    Whose,
    exception_of,
)
from kr_validator.schedule.supplement.disagreements import Fields, Objection, Use, against_rows, agree, gainsaid, strays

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


def _stand_in(part: Fields, field: str) -> str | None:
    """Names the other value of the object that stands for this one, if it has any."""
    if field in ("anchor.d_m", "anchor.b_m", "anchor.depth_m") and part.get("size") in _SIZES_WITH_FIGURES:
        return "size"
    if field == "pole.axis" and named_axis(part.get("section") or ""):
        return "section"
    return next(filter(part.get, _STANDS_FOR.get(field, ())), None)


class Underlay:
    def __init__(self, supplement: Supplement, puzzles: Mapping[str, str] | None = None) -> None:
        """`puzzles` has, by its pointer, each value that the schedule gives in a word that was not understood."""
        self._supplement, self._own, self._puzzles = supplement, supplement.own, puzzles or {}
        self._answers = {question.plain: given for question, given in supplement.answers.items()}
        self._asked = {question.field for question in self._answers}
        self._asked.update(name for cells in self._own.values() for name in cells)
        self._listed = {whose.pole for whose in supplement.own}
        self._supplied: dict[str, Message] = {}
        self._used: set[Use] = set()
        self._overruled: dict[tuple[Question, object], dict[str, None]] = {}
        """For each general answer and a value of the schedule's that differs from it, this has the poles."""
        self._pole: Fields = {}
        self._guy: Fields = {}
        self._leg: tuple[int, Fields] = 0, {}

    def __call__(self, document: Fields, inheritance: Inheritance) -> dict[str, Message]:
        self._inheritance, self._is_format_one = inheritance, document["format"] == 1
        poles = {same_id(pole.get("id", "")): pole for pole in document["poles"]}
        lost = list(strays(self._supplement, poles))
        # A guy that has another number now must not get a kinder general answer in place of its own.
        self._listed -= {whose.pole for whose, _ in lost}
        for owner in ("project", "conditions"):
            document[owner] = dict(document.get(owner, {}))
            self._fill(document[owner], owner, f"/{owner}")
        for index, pole in enumerate(document["poles"]):
            self._under_pole(pole, f"/poles/{index}")
        notes = (Objection({"about": "supplement", "text": note.value}, note) for note in self._supplement.notes)
        rows = against_rows(self._supplement, poles, self._used)
        self._put_to_auditor(
            document["project"], [*(one for _, one in lost), *rows, *self._overruled_answers(), *notes]
        )
        return self._supplied

    def _put_to_auditor(self, project: Fields, objections: list[Objection]) -> None:
        for remark, given in {str(one.remark): one for one in objections}.values():
            if "/project/remarks" not in self._supplied:
                self._supplied["/project/remarks"], project["remarks"] = given.place, [*project.get("remarks", ())]
            self._supplied[f"/project/remarks/{len(project['remarks'])}"] = given.place
            project["remarks"].append(remark)

    def _overruled_answers(self) -> Iterator[Objection]:
        """A general answer is for the gaps. If there are none, it can only be meant for what the schedule gives."""
        used = {use.place for use in self._used}
        for (question, value), poles in self._overruled.items():
            if (given := self._answers[question]).place not in used:
                yield gainsaid(question.field, given, value, list(filter(None, poles)))

    def _note_overruled(self, question: Question, value: object) -> None:
        given, pole = self._answers.get(question := question.plain), self._pole.get("id", "")
        is_meant = not question.field.startswith(OF_THE_SITE) or same_id(pole) in self._listed
        if given and is_meant and not agree(given.value, value):
            self._overruled.setdefault((question, value), {})[pole] = None

    def _has_own(self, name: str, value: object) -> None:
        """Notes a value that the schedule gives itself, in case a general answer differs from it."""
        if name in self._asked and not self._in_own_row(name):
            self._note_overruled(question_for(name, self._pole, self._guy, self._leg[1]), value)

    def _in_own_row(self, name: str) -> Given | None:
        pole = same_id(self._pole.get("id", ""))
        guys = [same_id(guy["id"]) for guy in ([self._guy] if self._guy else self._pole.get("guys", ()))]
        rows = (self._own.get(Whose(pole, guy, leg), {}) for guy in (*guys, "") for leg in (self._leg[0], 0))
        return next((row[name] for row in rows if name in row), None)

    def _answer(self, name: str, path: str) -> Given | None:
        """A guy's own row comes first. No general answer fills what the schedule says in an unknown word."""
        if name not in self._asked:
            return None
        if given := self._in_own_row(name):
            return None if given.value is None else given
        if name.startswith(OF_THE_SITE) and same_id(self._pole.get("id", "")) not in self._listed:
            return None
        word = self._puzzle_at(path)
        if word is None and name.startswith(OF_THE_SITE) and is_said_to_be_unknown(path, self._inheritance):
            return None
        question = (
            question_for(name, self._pole, self._guy, self._leg[1]) if word is None else Question(name, "word", word)
        )
        return self._answers.get(question.plain)

    def _puzzle_at(self, path: str) -> str | None:
        return self._puzzles.get(origin_of(path, self._inheritance).path) if self._puzzles else None

    def _give(self, part: Fields, name: str, path: str, given: Given, value: Any) -> None:
        part[name], self._supplied[f"{path}/{name}"] = value, given.place
        self._used.add(Use(given.place, id(self._guy), self._leg[0]))

    def _fill(self, part: Fields, owner: str, path: str, names: list[str] | None = None) -> None:
        asked = [name for name in names or fields_of(owner) if f"{owner}.{name}" in self._asked]
        # What a guy's own row gives may stand for what a general answer would, so it comes first.
        for name in sorted(asked, key=lambda name: not self._in_own_row(f"{owner}.{name}")):
            field = f"{owner}.{name}"
            if name in ("type", "id", "bolt", "exceptions"):
                continue
            if part.get(name) is not None:
                self._has_own(field, part[name])
            elif (other := _stand_in(part, field)) and f"{path}/{other}" not in self._supplied:
                self._has_own(field, named_axis(part[other]) if field == "pole.axis" else None)
            elif other and self._in_own_row(f"{owner}.{other}") and not self._in_own_row(field):
                continue
            elif given := self._answer(field, f"{path}/{name}"):
                self._give(part, name, path, given, given.value)

    def _take_basis(self, part: Fields, owner: str, path: str) -> None:
        """The examples' figures come last, and never stand in for one that somebody has called unknown."""
        if basis := self._supplement.basis:
            for field, value in EXAMPLES_BASIS.items():
                name = field.removeprefix(f"{owner}.")
                names = (name, "pressure_pa") if owner == "pole" else (name,)
                if name != field and all(self._is_open(part, owner, one, path) for one in names):
                    self._give(part, name, path, basis, value)

    def _is_open(self, part: Fields, owner: str, name: str, path: str) -> bool:
        pole, guys = same_id(self._pole["id"]), [self._guy] if self._guy else self._pole["guys"]
        rows = (self._own.get(Whose(pole, guy), ()) for guy in ("", *(same_id(guy["id"]) for guy in guys)))
        is_spoken_of = any(f"{owner}.{name}" in row for row in rows) or self._puzzle_at(f"{path}/{name}") is not None
        return part.get(name) is None and not is_spoken_of

    def _claim_exceptions(self, part: Fields, owner: str, path: str) -> None:
        for clause in PROVISOS if f"{owner}.exceptions" in self._asked else ():
            question = exception_of(clause, self._pole["id"], self._guy.get("id", ""))
            if own := part.get("exceptions", {}).get(clause):
                self._note_overruled(question, own)
            elif given := self._answers.get(question.plain):
                part["exceptions"] = dict(part.get("exceptions", {}))
                self._give(part["exceptions"], clause, f"{path}/exceptions", given, given.value)

    def _under_pole(self, pole: Fields, path: str) -> None:
        self._pole, self._guy, self._leg = pole, {}, (0, {})
        self._fill(pole, "pole", path)
        self._claim_exceptions(pole, "pole", path)
        if pole.get("guys"):
            self._take_basis(pole, "pole", path)
        for number, guy in enumerate(pole.get("guys", ())):
            self._guy, self._leg = guy, (0, {})
            self._claim_exceptions(guy, "guy", f"{path}/guys/{number}")
            self._under_guy(guy, f"{path}/guys/{number}")

    def _under_guy(self, guy: Fields, path: str) -> None:
        had_shape = "shape" in guy
        self._fill(guy, "guy", path)
        if not had_shape and "shape" in guy:
            if LEGS_OF[guy["shape"]] < len(guy["legs"]):
                del guy["shape"], self._supplied[f"{path}/shape"]
            else:
                guy["legs"] += ({} for _ in range(LEGS_OF[guy["shape"]] - len(guy["legs"])))
        self._fill(guy.setdefault("site", {}), "site", f"{path}/site")
        if guy.get("crossings") == []:
            self._has_own("crossing.over", NONE)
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
            if anchor["type"] == "foundation":
                self._take_basis(anchor, "anchor", f"{path}/anchor")

    def _under_leg(self, leg: Fields, path: str, kinds: set[str] | None) -> None:
        """`kinds` are those of the loads that it need not be given; `None` if it needs none."""
        self._fill(leg, "leg", path)
        if leg.get("bolt") == NONE:
            self._has_own("leg.bolt", False)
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
