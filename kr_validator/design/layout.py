"""What each field of a package holds, read off the model."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple, get_args, get_origin

from kr_validator.design import package as model
from kr_validator.design.package import Part

Holds = Literal["text", "number", "integer", "flag", "choice", "material", "parts", "exceptions"]


class Field(NamedTuple):
    holds: Holds
    choices: tuple[str, ...] = ()


_MODELS: dict[str, tuple[type[Part], ...]] = {
    "package": (model.Package,),
    "project": (model.Project,),
    "earlier_edition": (model.EarlierEdition,),
    "pole": (model.Pole,),
    "guy": (model.Guy,),
    "site": (model.Site,),
    "crossing": (model.Crossing,),
    "leg": (model.Leg,),
    "bolt": (model.Bolt,),
    "load": (model.Tension, model.Conductor, model.WireWind, model.Lateral, model.SpanWire),
    "anchor": (model.Foundation, model.Block, model.Structure),
}
PROVISOS: tuple[str, ...] = get_args(model.Proviso)


def _leaves(annotation: Any) -> Iterator[Any]:
    if get_origin(annotation) in (None, Literal):
        yield from get_args(annotation) or (annotation,)
    else:
        for argument in get_args(annotation):
            yield from _leaves(argument)


def _field(name: str, models: tuple[type[Part], ...]) -> Field:
    leaves = [leaf for m in models if name in m.model_fields for leaf in _leaves(m.model_fields[name].annotation)]
    if name in ("material", "exceptions"):
        return Field("material" if name == "material" else "exceptions")
    if any(isinstance(leaf, type) and issubclass(leaf, Part) for leaf in leaves):
        return Field("parts")
    if isinstance(leaves[0], str):
        return Field("choice", tuple(leaf for leaf in leaves if isinstance(leaf, str)))
    plain: dict[type, Holds] = {str: "text", float: "number", int: "integer", bool: "flag"}
    return Field(plain[leaves[0]])


FIELDS = {
    f"{owner}.{name}": _field(name, models)
    for owner, models in _MODELS.items()
    for one in models
    for name in one.model_fields
}


def fields_of(owner: str) -> list[str]:
    return [key.partition(".")[2] for key in FIELDS if key.startswith(f"{owner}.")]
