"""A package as the rows of a schedule."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from kr_validator.design.layout import FIELDS
from kr_validator.design.package import Package
from kr_validator.language.fields import value_name
from kr_validator.language.wording import Language, say
from kr_validator.schedule.cells import as_literal

Row = dict[str, str | float]


def plain_data(package: Package) -> Any:
    """What was given and no more, with whole numbers written whole."""
    return _tidy(package.model_dump(exclude_unset=True, exclude_none=True))


def _tidy(node: Any) -> Any:
    if isinstance(node, list):
        return [_tidy(item) for item in node]
    if isinstance(node, dict):
        names = sorted(node, key=lambda name: name != "kind" or "id" in node)  # a load starts with its kind
        return {name: _tidy(node[name]) for name in names}
    return int(node) if isinstance(node, float) and node.is_integer() else node


def schedule_rows(package: Package, lang: Language) -> Iterator[Row]:
    """Ids stand on every row, so that a filtered sheet still reads. All else is given once."""
    document = plain_data(package)
    project = _cells("project", document["project"], lang)
    project |= _cells("earlier_edition", document["project"].get("earlier_edition", {}), lang)
    for pole in document["poles"]:
        guys = [row for guy in pole.get("guys", ()) for row in _guy_rows(guy, lang)]
        own = _cells("pole", pole, lang)
        for row in _side_by_side([project | own], _claims("pole", pole), guys):
            yield row | {"pole.id": own["pole.id"]}
        project = {}


def _guy_rows(guy: dict[str, Any], lang: Language) -> Iterator[Row]:
    own = (
        _cells("guy", guy, lang)
        | _cells("site", guy.get("site", {}), lang)
        | _cells("anchor", guy.get("anchor", {}), lang)
    )
    legs = [row for number, leg in enumerate(guy["legs"], 1) for row in _leg_rows(leg, number, lang)]
    for row in _side_by_side([own], _claims("guy", guy), _listed("crossing.over", guy.get("crossings"), lang), legs):
        yield row | {"guy.id": own["guy.id"]}


def _leg_rows(leg: dict[str, Any], number: int, lang: Language) -> Iterator[Row]:
    own = _cells("leg", leg, lang)
    if "bolt" in leg:
        has_bolt = isinstance(leg["bolt"], dict)
        own["leg.bolt"] = say("values.yes" if has_bolt else "values.none", lang)
        own |= _cells("bolt", leg["bolt"], lang) if has_bolt else {}
    for row in _side_by_side([own], _listed("load.kind", leg.get("loads"), lang)):
        yield row | {"leg.number": number}


def _listed(tag: str, items: list[dict[str, Any]] | None, lang: Language) -> list[Row]:
    if items == []:
        return [{tag: say("values.none", lang)}]
    return [_cells(tag.partition(".")[0], item, lang) for item in items or ()]


def _claims(owner: str, claimant: dict[str, Any]) -> list[Row]:
    clause, reason = f"{owner}_exception.clause", f"{owner}_exception.reason"
    return [{clause: name, reason: as_literal(text, reason)} for name, text in claimant.get("exceptions", {}).items()]


def _cells(owner: str, part: dict[str, Any], lang: Language) -> Row:
    cells: Row = {}
    for name, value in part.items():
        holds = FIELDS[column := f"{owner}.{name}"].holds
        if holds in ("number", "integer"):
            cells[column] = value
        elif holds == "text":
            cells[column] = as_literal(value, column)
        elif holds in ("flag", "choice", "material"):
            cells[column] = value_name(column, value, lang)
    return cells


def _side_by_side(*lists: list[Row]) -> Iterator[Row]:
    nothing: Row = {}
    for pieces in zip_longest(*lists, fillvalue=nothing):
        yield {column: cell for piece in pieces for column, cell in piece.items()}
