"""A package as the rows of a schedule."""

from collections.abc import Callable, Iterator
from itertools import zip_longest
from typing import Any

from kr_validator.design.layout import FIELDS
from kr_validator.design.package import Package
from kr_validator.language.fields import value_name
from kr_validator.language.wording import Language, say
from kr_validator.schedule.cells import as_literal

Cells = dict[str, str | float]
Fields = dict[str, Any]


def spelt_out(package: Package) -> Fields:
    """What was given and no more. It names no type, but for a built-in wire."""
    labels: Any = {"poles": {"__all__": {"type": True, "guys": {"__all__": {"type"}}}}}
    document: Fields = tidy(package.model_dump(exclude_unset=True, exclude=labels), keeps_null=package.derives)
    return document


def tidy(node: Any, *, keeps_null: bool = True) -> Any:
    """With whole numbers written whole."""
    if isinstance(node, list):
        return [tidy(item, keeps_null=keeps_null) for item in node]
    if isinstance(node, dict):
        names = sorted(node, key=lambda name: name != "kind" or "id" in node)  # a load starts with its kind
        return {name: tidy(node[name], keeps_null=keeps_null) for name in names if keeps_null or node[name] is not None}
    return int(node) if isinstance(node, float) and node.is_integer() else node


class Flattening:
    def __init__(self, document: Fields, lang: Language) -> None:
        self._document, self._lang = document, lang

    def once(self) -> Cells:
        """What is said of the whole project."""
        project = self._document.get("project", {})
        cells = self._cells("project", project) | self._cells("earlier_edition", project.get("earlier_edition") or {})
        return cells | self._cells("conditions", self._document.get("conditions", {}))

    def schedule(self, first: Cells) -> Iterator[Cells]:
        """Ids stand on every row, so that a filtered sheet still reads. All else is given once."""
        remarks: dict[str | None, list[Cells]] = {}
        ids = {pole["id"] for pole in self._document["poles"]}
        for remark in self._document.get("project", {}).get("remarks", ()):
            about = remark.get("about", "note")
            text = (
                remark["text"]
                if about == "note"
                else f"[{say(f'values.remark.about.{about}', self._lang)}] {remark['text']}"
            )
            for name in dict.fromkeys(name if name in ids else None for name in remark.get("poles") or [None]):
                remarks.setdefault(name, []).append({"remark.text": as_literal(text, "remarks")})
        for guess in self._document.get("project", {}).get("guesses", ()):
            remarks.setdefault(None, []).append({"remark.text": say("layout.carried", self._lang) + guess[self._lang]})
        yield from remarks.get(None, ())
        for pole in self._document["poles"]:
            guys = [row for guy in pole.get("guys") or () for row in self._guy(guy, "guy.id")]
            own = self._cells("pole", pole)
            for row in _side_by_side([first | own], _claims("pole", pole), guys, remarks.get(pole["id"], [])):
                yield row | {"pole.id": own["pole.id"]}
            first = {}

    def types(self, owner: str, common_name: str) -> Iterator[Cells]:
        common = self._document.get("common", {}).get(owner)
        named = self._document.get("types", {}).get(f"{owner}s", {})
        for name, fields in [*([(common_name, common)] if common else []), *named.items()]:
            if owner == "guy":
                rows = self._guy(fields, "")
            else:
                rows = _side_by_side(
                    [self._load(fields) if owner == "load" else self._cells(owner, fields)], _claims(owner, fields)
                )
            yield from (row | {f"{owner}.type": as_literal(name, f"{owner}.type")} for row in rows)

    def _guy(self, guy: Fields, repeated: str) -> Iterator[Cells]:
        own = self._cells("guy", guy) | self._cells("site", guy.get("site") or {})
        own |= self._cells("anchor", (guy["anchor"] or {"type": None}) if "anchor" in guy else {})
        legs = [row for number, leg in enumerate(guy.get("legs") or (), 1) for row in self._leg(leg or {}, number)]
        if len(legs) == 1 and len(legs[0]) > 1 and "type" in guy:  # an ordinary guy needs no number for its leg
            del legs[0]["leg.number"]
        crossings = self._listed("crossing.over", guy, "crossings", lambda one: self._cells("crossing", one))
        for row in _side_by_side([own], _claims("guy", guy), crossings, legs):
            yield row | ({repeated: own[repeated]} if repeated in own else {})

    def _leg(self, leg: Fields, number: int) -> Iterator[Cells]:
        own = self._cells("leg", leg)
        if "bolt" in leg:
            has_bolt = isinstance(leg["bolt"], dict)
            own["leg.bolt"] = say(
                "values.yes" if has_bolt else "values.none" if leg["bolt"] else "values.unknown", self._lang
            )
            own |= self._cells("bolt", leg["bolt"]) if has_bolt else {}
        for row in _side_by_side([own], self._listed("load.kind", leg, "loads", self._load)):
            yield row | {"leg.number": number}

    def _load(self, load: Fields) -> Cells:
        at_leg = self._document["format"] > 1 and "height_m" not in load
        return self._cells("load", load) | ({"load.height_m": say("values.at_leg", self._lang)} if at_leg else {})

    def _listed(self, tag: str, parent: Fields, name: str, cells: Callable[[Fields], Cells]) -> list[Cells]:
        if name in parent and not parent[name]:
            return [{tag: say("values.unknown" if parent[name] is None else "values.none", self._lang)}]
        return [cells(item) for item in parent.get(name, ())]

    def _cells(self, owner: str, part: Fields) -> Cells:
        cells: Cells = {}
        for name, value in part.items():
            holds = FIELDS[column := f"{owner}.{name}"].holds
            if holds in ("parts", "exceptions"):
                continue
            if value is None:
                cells[column] = say("values.unknown", self._lang)
            elif holds in ("number", "integer"):
                cells[column] = value
            else:
                cells[column] = as_literal(value, column) if holds == "text" else value_name(column, value, self._lang)
        return cells


def _claims(owner: str, claimant: Fields) -> list[Cells]:
    clause, reason = f"{owner}_exception.clause", f"{owner}_exception.reason"
    claims = (claimant.get("exceptions") or {}).items()
    return [{clause: name, reason: as_literal(text, reason)} for name, text in claims if text is not None]


def _side_by_side(*lists: list[Cells]) -> Iterator[Cells]:
    nothing: Cells = {}
    for pieces in zip_longest(*lists, fillvalue=nothing):
        yield {column: cell for piece in pieces for column, cell in piece.items()}
