"""A design: the package spelt out, beside the document as it was submitted."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from kr_validator.design.inheritance import Inheritance
from kr_validator.design.package import Package
from kr_validator.language.errors import Locate, pointer_to
from kr_validator.language.wording import Message


class Origin(NamedTuple):
    """Where a value really stands."""

    source: Literal["own", "type", "common", "supplement"]
    path: str
    """In the document as submitted."""
    type: str = ""


def origin_of(path: str, inheritance: Inheritance | None) -> Origin:
    layer = inheritance.origin(path) if inheritance else None
    if layer is None or not layer.steps:
        return Origin("own", path)
    if layer.steps[0] == "types":
        return Origin("type", pointer_to(layer.steps), str(layer.steps[2]))
    return Origin("common" if layer.steps[0] == "common" else "own", pointer_to(layer.steps))


@dataclass(frozen=True)
class Design:
    package: Package
    document: dict[str, Any]
    """As submitted, with its types, but in the package's own words and units."""
    written: Mapping[str, Any]
    """As submitted, to the letter."""
    place_in_document: Locate
    inheritance: Inheritance | None = None
    supplied: Mapping[str, Message] = field(default_factory=dict)
    """The values that a supplement gave, each with its cell."""

    def origin(self, path: str) -> Origin:
        return Origin("supplement", path) if path in self.supplied else origin_of(path, self.inheritance)

    def is_own(self, path: str) -> bool:
        """The object itself gives this value."""
        layer = self.inheritance.origin(path) if self.inheritance else None
        return layer is not None and layer.steps[:1] == ("poles",)

    def locate(self, path: str) -> Message | None:
        """The line or cell of a value, or of the place where an absent one belongs."""
        return self.supplied.get(path) or self.place_in_document(self.origin(path).path if self.inheritance else path)


def is_said_to_be_unknown(path: str, inheritance: Inheritance | None) -> bool:
    """By `null`, or 미정 in a cell."""
    layer = inheritance.origin(path) if inheritance else None
    return layer is not None and layer.value is None
