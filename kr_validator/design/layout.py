"""What each field of a package holds, read off the model."""

from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, NamedTuple, get_args, get_origin

from kr_validator.design import package as model
from kr_validator.design.package import Part

Holds = Literal["text", "number", "integer", "flag", "choice", "material", "size", "names", "parts", "exceptions"]


class Field(NamedTuple):
    holds: Holds
    choices: tuple[str, ...] = ()


MODELS: dict[str, tuple[type[Part], ...]] = {
    "package": (model.Package,),
    "project": (model.Project,),
    "earlier_edition": (model.EarlierEdition,),
    "remark": (model.Remark,),
    "guess": (model.Guess,),
    "conditions": (model.Conditions,),
    "pole": (model.Pole,),
    "guy": (model.Guy,),
    "site": (model.Site,),
    "crossing": (model.Crossing,),
    "leg": (model.Leg,),
    "bolt": (model.Bolt,),
    "load": (model.Tension, model.Conductor, model.WireWind, model.Lateral, model.SpanWire),
    "anchor": (model.Foundation, model.Block, model.Structure),
}
MODEL_OF: dict[str, type[Part]] = {
    get_args(one.model_fields[tag].annotation)[0]: one
    for owner, tag in (("load", "kind"), ("anchor", "type"))
    for one in MODELS[owner]
}
"""Each kind of load and type of anchor."""
PROVISOS: tuple[str, ...] = get_args(model.Proviso)


_OTHERWISE = {
    "leg.material": Field("material"),
    "pole.exceptions": Field("exceptions"),
    "guy.exceptions": Field("exceptions"),
    "remark.poles": Field("names"),
    "guess.poles": Field("names"),
    "guess.fields": Field("names"),
    "load.type": Field("text"),
    "bolt.size": Field("size", get_args(model.BoltSize)),
    "anchor.size": Field("size", get_args(model.BlockSize)),
}


def _leaves(annotation: Any) -> Iterator[Any]:
    if get_origin(annotation) in (None, Literal):
        yield from get_args(annotation) or (annotation,)
    else:
        for argument in get_args(annotation):
            yield from _leaves(argument)


def _field(owner: str, name: str) -> Field:
    models = MODELS[owner]
    if f"{owner}.{name}" in _OTHERWISE:
        return _OTHERWISE[f"{owner}.{name}"]
    leaves = [leaf for m in models if name in m.model_fields for leaf in _leaves(m.model_fields[name].annotation)]
    if any(isinstance(leaf, type) and issubclass(leaf, Part) for leaf in leaves):
        return Field("parts")
    if isinstance(leaves[0], str):
        return Field("choice", tuple(leaf for leaf in leaves if isinstance(leaf, str)))
    plain: dict[type, Holds] = {str: "text", float: "number", int: "integer", bool: "flag"}
    return Field(plain[leaves[0]])


FIELDS = {
    f"{owner}.{name}": _field(owner, name)
    for owner, models in MODELS.items()
    for one in models
    for name in one.model_fields
}

_NO_PLAIN_PLURAL = {"package.conditions": "conditions", "project.guesses": "guess"}
INSIDE = {
    field: _NO_PLAIN_PLURAL.get(field) or field.partition(".")[2].removesuffix("s")
    for field, described in FIELDS.items()
    if described.holds == "parts"
}
"""The owner of what each field holds: `guy.legs` → `leg`."""


@cache
def fields_of(owner: str) -> tuple[str, ...]:
    return tuple(key.partition(".")[2] for key in FIELDS if key.startswith(f"{owner}."))
