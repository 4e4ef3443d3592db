"""How a sentence names the place of a finding."""

from collections.abc import Iterable

from kr_validator.design.package import Package
from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.explaining import part_name
from kr_validator.language.names import pole_name, type_name
from kr_validator.language.wording import Language, say

_LONGEST_LIST_OF_ALL = 12


def place_name(at: Subject, lang: Language) -> str:
    """Names the pole and the leg or crossing. A guy is named only where its pole has another."""
    if not isinstance(at, AtPole):
        return say("terms.project", lang)
    guy = at.guy.id if isinstance(at, AtGuy) and len(at.pole.guys) > 1 else ""
    return " ".join(filter(None, (pole_name(at.pole.id, lang), guy, part_name(at.part, lang))))


def are_every_guy(places: Iterable[Subject], package: Package) -> bool:
    """Tells whether these are all the package's guys, and so many that a list of them would only be in the way."""
    guys = {at for at in places if type(at) is AtGuy}
    return len(guys) > _LONGEST_LIST_OF_ALL and len(guys) == sum(len(pole.guys) for pole in package.poles)


def guy_name(at: AtGuy, lang: Language) -> str:
    """Beside its pole, a guy goes by its type, and by its own number only where the pole has another."""
    words = (at.guy.id if len(at.pole.guys) > 1 else "", at.guy.type and type_name(at.guy.type, lang))
    return " ".join(filter(None, words))
