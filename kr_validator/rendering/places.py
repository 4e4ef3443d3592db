"""How a sentence names the place of a finding."""

from kr_validator.design.subjects import AtGuy, AtPole, Subject
from kr_validator.engine.explaining import part_name
from kr_validator.language.names import pole_name, type_name
from kr_validator.language.wording import Language, say


def place_name(at: Subject, lang: Language) -> str:
    """Names the pole and the leg or crossing. A guy is named only where its pole has another."""
    if not isinstance(at, AtPole):
        return say("terms.project", lang)
    guy = at.guy.id if isinstance(at, AtGuy) and len(at.pole.guys) > 1 else ""
    return " ".join(filter(None, (pole_name(at.pole.id, lang), guy, part_name(at.part, lang))))


def guy_name(at: AtGuy, lang: Language) -> str:
    """Beside its pole, a guy goes by its type, and by its own number only where the pole has another."""
    words = (at.guy.id if len(at.pole.guys) > 1 else "", at.guy.type and type_name(at.guy.type, lang))
    return " ".join(filter(None, words))
