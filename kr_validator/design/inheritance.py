"""Format 2's `types` and `common`: spelling each object out, and telling where a value really stands."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple, get_args

from kr_validator.design import limits
from kr_validator.design.layout import INSIDE, MODEL_OF
from kr_validator.design.package import LEGS_OF, BlockSize, Wire
from kr_validator.design.sections import read_section
from kr_validator.design.words import same_id, wire
from kr_validator.language.errors import Problem, Unreadable, pointer_to, quoted, steps_of
from kr_validator.language.wording import Message, suggestion

Steps = tuple[str | int, ...]

# A name, and the figures that describe what it names.
_DESCRIBED = {
    "pole": ("section", {"modulus_mpa", "inertia_cm4", "unguyed_capacity_nm", "wind_n_per_m"}),
    "leg": ("material", {"breaking_n", "modulus_mpa", "expansion_per_c", "weight_n_per_m", "wind_n_per_m"}),
    "bolt": ("size", {"diameter_mm"}),
    "anchor": ("size", {"d_m", "b_m", "depth_m", "lever_m", "steel_weight_n"}),
}
_SLOPE = {"angle_deg", "lead_m"}


class Layer(NamedTuple):
    value: Any
    steps: Steps
    """To it in the document as submitted."""


Layers = list[Layer]
"""Nearest first."""


class Inheritance:
    """Of a document in the package's own words and units. What is malformed is passed on, for the model to refuse."""

    def __init__(self, document: dict[str, Any]) -> None:
        self._document = document
        self._types = {owner: _named(_inside(document, "types", f"{owner}s")) for owner in ("pole", "guy", "load")}
        self._common = {owner: _inside(document, "common", owner) for owner in ("pole", "guy")}
        self.problems: dict[Steps, Problem] = {}
        self._parts = 0
        self._reached = lru_cache(maxsize=512)(self._reach)

    def spelt_out(self) -> dict[str, Any]:
        document = {name: value for name, value in self._document.items() if name not in ("types", "common")}
        if isinstance(poles := document.get("poles"), list):
            document["poles"] = [self.pole(pole, index) for index, pole in enumerate(poles)]
        return document

    def pole(self, pole: Any, index: int) -> Any:
        return self._object("pole", [Layer(pole, ("poles", index))])

    def origin(self, path: str) -> Layer | None:
        """The value, or the `null`, that a pointer into the spelt-out package gets from the document."""
        if not path.startswith("/poles/"):
            return None
        _, layers, _ = self._reached(path)
        return layers[0] if layers else None

    def _reach(self, path: str) -> tuple[str, Layers, dict[str, Layers]]:
        """What stands at a pointer: its kind, its layers and, for an object, those of its fields."""
        parent, step = path.rpartition("/")[0], steps_of(path)[-1]
        if parent == "/poles":
            owner, layers = "pole", [Layer(self._document["poles"][step], ("poles", step))]
        else:
            owner, layers, fields = self._reached(parent)
            if layers and isinstance(step, int):
                layers = _items(owner, layers, step) if isinstance(layers[0].value, list) else []
            elif layers and isinstance(layers[0].value, dict):
                layers, owner = fields.get(str(step), []), INSIDE.get(f"{owner}.{step}", "")
        return owner, layers, self._fields(owner, layers) if layers and isinstance(layers[0].value, dict) else {}

    def _object(self, owner: str, layers: Layers) -> Any:
        if not isinstance(layers[0].value, dict):
            return layers[0].value
        self._parts += 1
        if self._parts > limits.PARTS:
            raise Unreadable("package.too_many_parts", limit=f"{limits.PARTS:,}")
        fields = self._fields(owner, layers)
        spelt: dict[str, Any] = {}
        for name, below in fields.items():
            value = below[0].value
            if value is None:
                if (owner, name) == ("load", "height_m"):  # else it would act at its leg's height
                    spelt[name] = None
            elif type(value) is dict:
                spelt[name] = self._object(INSIDE.get(f"{owner}.{name}", ""), below)
            elif type(value) is list and name != "legs" and (inner := INSIDE.get(f"{owner}.{name}")):
                spelt[name] = [self._object(inner, _items(inner, below, at)) for at in range(len(value))]
            else:
                spelt[name] = value
        if finish := _FINISH.get(owner):
            finish(self, spelt, fields, layers[0])
        return spelt

    def _fields(self, owner: str, layers: Layers) -> dict[str, Layers]:
        """Each field with the values that count for it."""
        layers = list(takewhile(lambda layer: type(layer.value) is dict, layers))
        if owner in self._types:
            layers = self._with_types(owner, layers)
        if owner in ("anchor", "load") and len(layers) > 1:
            layers = list(_of_one_kind(owner, layers))
        key, described = _DESCRIBED.get(owner, ("", set()))
        fields: dict[str, Layers] = {}
        dropped: set[str] = set()
        for values, steps in layers:
            if key in fields and _names_another(fields[key][0].value, values.get(key)):
                dropped |= described
            for name, value in values.items():
                if name not in dropped:
                    fields.setdefault(name, []).append(Layer(value, (*steps, name)))
            if owner == "leg" and not _SLOPE.isdisjoint(values):
                dropped |= _SLOPE
        return fields

    def _with_types(self, owner: str, own: Layers) -> Layers:
        """A type may itself name a type."""
        common = [Layer(self._common[owner], ("common", owner))] if self._common.get(owner) else []
        layers, types = list(own), self._types[owner]
        naming = next((layer for layer in own + common if "type" in layer.value), None)
        while naming and isinstance(name := naming.value.get("type"), str):
            written, fields = types.get(name) or types.get(same_id(name)) or ("", None)
            steps, place = ("types", f"{owner}s", written), (*naming.steps, "type")
            if fields is None and owner == "load" and (built_in := wire(name)):
                return [*layers, Layer({"kind": "conductor", "wire": built_in}, place)]
            if fields is None:
                known = [*(each for each, _ in types.values()), *(get_args(Wire) if owner == "load" else ())]
                self._refuse(place, Message("package.unknown_type", name=quoted(name), hint=suggestion(name, known)))
                break
            if any(layer.steps == steps for layer in layers):
                self._refuse(place, Message("package.circular_type", name=quoted(name)))
                break
            layers.append(naming := Layer(fields, steps))
        return layers + common

    def _refuse(self, steps: Steps, cause: Message) -> None:
        self.problems.setdefault(steps, Problem(pointer_to(steps), cause))

    def _finish_pole(self, pole: dict[str, Any], fields: dict[str, Layers], own: Layer) -> None:
        guys = [guy for guy in pole["guys"] if type(guy) is dict] if type(pole.get("guys")) is list else []
        taken = {same_id(str(guy["id"])) for guy in guys if "id" in guy}
        for number, guy in enumerate(guys[: limits.GUYS_ON_A_POLE + 1], 1):
            if "id" not in guy:
                while f"g{number}" in taken:
                    number += 1
                guy["id"] = f"G{number}"
                taken.add(f"g{number}")

    def _finish_guy(self, guy: dict[str, Any], fields: dict[str, Layers], own: Layer) -> None:
        anchor = guy.get("anchor")
        if type(anchor) is dict and "type" not in anchor and "anchor" not in own.value:
            del guy["anchor"]  # only what any anchor would have, such as the soil's factors
        if type(guy.setdefault("legs", [])) is list:
            lists = list(takewhile(lambda layer: type(layer.value) is list, fields.get("legs", ())))
            listed, room = max((len(layer.value) for layer in lists), default=1), LEGS_OF.get(str(guy.get("shape")))  # type: ignore[call-overload]
            count = max(room or listed, len(own.value.get("legs") or ()), 1)
            guy["legs"] = [self._object("leg", _items("leg", lists, at) or [Layer({}, ())]) for at in range(count)]

    def _finish_anchor(self, anchor: dict[str, Any], fields: dict[str, Layers], own: Layer) -> None:
        if kind := _kind("anchor", anchor):
            anchor["type"] = kind

    def _finish_load(self, load: dict[str, Any], fields: dict[str, Layers], own: Layer) -> None:
        """Only a built-in type stays on the load, since only that gives figures."""
        if "count" in fields and fields["count"][0].value is None and len(fields["count"]) > 1:
            self._refuse(fields["count"][0].steps, Message("package.count_unknown"))
        if isinstance(load.get("type"), str):
            del load["type"]
        if "wire" in fields and fields["wire"][0].steps[-2] == "type":
            load["type"] = load.pop("wire")


_FINISH: dict[str, Callable[[Inheritance, dict[str, Any], dict[str, Layers], Layer], None]] = {
    "pole": Inheritance._finish_pole,
    "guy": Inheritance._finish_guy,
    "anchor": Inheritance._finish_anchor,
    "load": Inheritance._finish_load,
}


def _inside(document: dict[str, Any], *names: str) -> dict[str, Any]:
    for name in names:
        document = found if isinstance(found := document.get(name), dict) else {}
    return document


def _named(types: dict[str, Any]) -> dict[str, tuple[str, dict[str, Any]]]:
    """`A 형` finds `A형`, unless both are defined."""
    defined = {name: (name, fields) for name, fields in types.items() if isinstance(fields, dict)}
    return {same_id(name): entry for name, entry in defined.items()} | defined


def _items(owner: str, lists: Layers, at: int) -> Layers:
    """Legs merge by position. Any other list is replaced whole."""
    merging = takewhile(lambda layer: type(layer.value) is list, lists) if owner == "leg" else lists[:1]
    items = [Layer(layer.value[at], (*layer.steps, at)) for layer in merging if at < len(layer.value)]
    return [Layer({}, items[0].steps)] if owner == "leg" and items and items[0].value is None else items


def _kind(owner: str, fields: dict[str, Any]) -> Any:
    if owner == "load":
        return fields.get("kind")
    size = fields.get("size")
    return fields.get("type") or (size and ("block" if size in get_args(BlockSize) else "foundation"))


def _of_one_kind(owner: str, layers: Layers) -> Iterator[Layer]:
    """An anchor or a load of another kind is replaced whole. One of no kind gives what fits."""
    kind = next(filter(None, (_kind(owner, layer.value) for layer in layers)), None)
    model = MODEL_OF.get(kind) if isinstance(kind, str) else None
    yield layers[0]
    for values, steps in layers[1:]:
        if "wire" in values and steps[-1] == "type":
            yield Layer(values, steps)
        elif _kind(owner, values) not in (None, kind):
            return
        else:
            yield Layer({name: x for name, x in values.items() if not model or name in model.model_fields}, steps)


def _names_another(own: object, inherited: object) -> bool:
    """Blocks have no figures of their own, and two spellings of one section are one section."""
    if inherited is None or own == inherited or inherited in get_args(BlockSize):
        return False
    sections = [read_section(name) for name in (own, inherited) if isinstance(name, str)]
    return len(sections) < 2 or sections[0] is None or sections[0] != sections[1]
