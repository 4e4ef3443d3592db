"""This tells what one cell gives, by the meaning of its column. A text is sure only if all of it is understood."""

import re
import unicodedata
from decimal import Decimal

from kr_validator.design import words
from kr_validator.design.package import LARGEST, SMALLEST
from kr_validator.design.quantities import factor
from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.fields import unit_of
from kr_validator.schedule.extract.phrases import Said, phrase
from kr_validator.schedule.layout import ASIDE, ColumnChoice, Gives, Scalar
from kr_validator.schedule.meanings import NONE, holds, understood
from kr_validator.schedule.vocabulary import pattern, plain

TENSION, SIDEWAYS_FORCE = "load.tension_n", "load.force_n"
FORCES = (TENSION, SIDEWAYS_FORCE)
AGREEMENT = 0.01
"""Two forces that differ by less than this share are the same."""
SAYS_THERE_IS_A_GUY = (
    *("guy.id", "guy.type", "guy.shape", "leg.material", "leg.family", "leg.gauge"),
    *("leg.height_m", "leg.angle_deg", "leg.lead_m"),
)
NO_VALUE = Said({}, "unknown_text")

_CONTEXTS = {
    **dict.fromkeys(("guy.shape", "guy.existing", "leg.material", "leg.number"), "guy"),
    **dict.fromkeys(("guy.use", "pole.role"), "use"),
    **dict.fromkeys(("guy.serves", "load.name"), "wire"),
    **dict.fromkeys(("pole.kind", "pole.section", "pole.axis"), "pole"),
    **dict.fromkeys(("anchor.type", "anchor.size", "anchor.rod"), "anchor"),
    **dict.fromkeys(("site.ground", "site.soil_class", "site.reinforcement"), "site"),
    **{"site.viaduct": "place", "crossing.over": "crossing", "bolt.size": "bolt", "load.kind": "wire"},
}
_WORD_NOT_KNOWN = ("package.unknown_choice", "package.not_yes_or_no", "package.unknown_material")
_LIMITS = {"leg.angle_deg": (SMALLEST, 90), "guy.stub_angle_deg": (SMALLEST, 179), "leg.number": (1, 2)}
_LIMITS |= {"site.soil_class": (1, 4), "anchor.rod": (3, 6), "leg.count": (1, 1000), "load.count": (1, 20)}
_ABSOLUTE_ZERO_C = -273
_LONGEST = 200
_MAY_BE_ZERO = ("tension_n", "force_n", "wind_n_per_m", "required_n", "_pa", "_nm", "weight_n", "friction_n")


def is_worded(column: ColumnChoice) -> bool:
    """Tells whether the column's cells are words to be understood, and not figures or free text."""
    return column.means in _CONTEXTS or holds(column.means) in ("flag", "choice") or column.means == "leg.bolt"


def worth_of(column: ColumnChoice) -> Decimal:
    """Gives the size of the column's unit in the package's."""
    return factor(column.unit, unit_of(column.means)) if column.unit and unit_of(column.means) else Decimal(1)


def said_in_a_template(content: object, column: ColumnChoice) -> Said:
    """Raises `Unreadable` for anything but a word that we do not know."""
    field = column.means
    if holds(field) == "number":
        text = pattern("named_figure").sub("", content) if isinstance(content, str) else content
        return Said({field: _from_the_pole(plain_value(field, text, worth_of(column)), column)})
    try:
        return Said({field: _scalar(understood(content, field))})
    except Unreadable as error:
        is_a_word = error.cause.key in _WORD_NOT_KNOWN or field in ("site.soil_class", "anchor.rod")
        if not is_a_word or not isinstance(content, str) or content.isdecimal() or field == "load.kind":
            raise
    gives, doubt = said(content, column)
    return Said({field: gives[field]}, doubt) if field in gives else NO_VALUE


def said(content: object, column: ColumnChoice) -> Said:
    """Reads a cell of an office's own layout. What does not fit gives no value, and a doubt."""
    field = column.means
    if field == ASIDE:
        return _of_an_aside(content, column)
    if field == "remark.text":
        return Said({field: _text(content)})
    if field == "pole.chainage" and isinstance(content, str) and pattern("warning").search(content):
        return Said({field: content, "remark.text": f"{column.heading}: {content}"})
    if (gives := _if_nothing(content, field)) is not None:
        return Said(gives)
    if column.marks and holds(field) != "number" and pattern("mark").fullmatch(plain(quoted(content))):
        return _of_a_mark(quoted(content), column)
    try:
        if holds(field) == "number" or field.endswith(".count"):
            return _figures(content, column)
        return _words(content, column)
    except Unreadable:
        return NO_VALUE


def _if_nothing(content: object, field: str) -> Gives | None:
    """Gives what a zero or a word for nothing stands for, or `None` if the cell is neither."""
    if holds(field) == "flag":
        return None
    if content == 0 and content is not False and not field.endswith(_MAY_BE_ZERO):
        return {field: 0.0} if field.endswith("_c") or field == "crossing.height_m" else {}
    if isinstance(content, str) and pattern("nothing").fullmatch(plain(content)):
        return _none_of(field)
    return None


def _of_a_mark(mark: str, column: ColumnChoice) -> Said:
    """A mark of more than one may stand for several guys, and so is quoted."""
    try:
        gives, doubt = _words(column.marks, column)
    except Unreadable:
        return NO_VALUE
    doubt = "" if doubt == "prose" else doubt  # a figure in the heading is asked with its column
    is_one = pattern("one").fullmatch(plain(mark))
    return Said(gives if is_one else gives | {"remark.text": f"{column.heading}: {mark}"}, doubt)


def _of_an_aside(content: object, column: ColumnChoice) -> Said:
    if column.use == "change":
        gives, doubt = phrase(_text(content), "change")
        return Said(gives, doubt or _if_dropped(gives))
    if column.use in ("ground_level", "road_level"):
        try:
            worth = factor(column.unit or "m", "m")
            return Said({column.use: _scalar(plain_value("leg.height_m", content, worth))})
        except Unreadable:
            return NO_VALUE
    return Said({})


def _none_of(field: str) -> Gives:
    if field in ("crossing.over", "site.reinforcement"):
        return {field: NONE}
    if field in ("leg.bolt", "bolt.size"):
        return {"leg.bolt": False}
    return {"anchor": NONE} if field in ("anchor.type", "anchor.size") else {}


def _text(content: object) -> str:
    return content if isinstance(content, str) else quoted(content)


def _scalar(value: object) -> Scalar:
    assert isinstance(value, bool | int | float | str)
    return value


def _if_dropped(gives: Gives) -> str:
    return "dropped" if gives.get("row") in ("former", "removed") else ""


def _words(content: object, column: ColumnChoice) -> Said:
    field = column.means
    is_a_question = (holds(field) == "flag" and field not in _CONTEXTS) or field == "leg.bolt"
    if is_a_question and (answer := _yes_or_no(content)) is not None:
        return Said({field: answer != column.opposite})
    context = _CONTEXTS.get(field)
    if context is None:
        return Said({field: _within_limits(field, understood(content, field))})
    strict = _strictly(content, field)
    if strict is not None and holds(field) != "text":
        return Said({field: strict != column.opposite if holds(field) == "flag" else strict})
    return _in_context(_text(content), context, column)


def _in_context(text: str, context: str, column: ColumnChoice) -> Said:
    field = column.means
    gives, doubt = _phrase_in(text, context, column)
    if column.leg == "lower_first":
        gives = {key: value[::-1] if isinstance(value, tuple) else value for key, value in gives.items()}
    if context == "wire":
        return Said(gives | {"load.name": " ".join(text.split())[:_LONGEST]}, doubt)
    if field == "pole.section" and doubt and "pole.section" not in gives:  # a label that nothing is worked from
        return Said({field: " ".join(text.split())}) if not gives and re.search(r"\d", text) else Said(gives, doubt)
    return Said(gives, doubt or _if_dropped(gives))


def _strictly(content: object, field: str) -> Scalar:
    try:
        return _within_limits(field, understood(content, field))
    except Unreadable:
        return None


def _phrase_in(text: str, context: str, column: ColumnChoice) -> Said:
    """A guy's cell may run on to its anchor or its pole, clause by clause."""
    found = phrase(text, context, column.unit)
    if found.doubt in ("", "count", "prose") or context != "guy":
        return found
    contexts, gives, doubts = ("guy", "pole", "anchor"), Gives(), []
    for clause in re.split(r",\s|[;\n]", text):
        best = min((phrase(clause, one, column.unit) for one in contexts), key=lambda x: (bool(x.doubt), not x.gives))
        doubts.append(best.doubt)
        if any(gives.get(key, value) != value for key, value in best.gives.items()):
            doubts.append("part")
        gives = best.gives | gives
    return Said(gives, "part" if "part" in doubts or (gives and "unknown_text" in doubts) else max(doubts))


def _yes_or_no(content: object) -> bool | None:
    if isinstance(content, bool) or content in (0, 1):
        return bool(content)
    text = plain(_text(content))
    if pattern("yes").fullmatch(text) or pattern("no").fullmatch(text):
        return bool(pattern("yes").fullmatch(text))
    try:
        return words.flag(text)
    except Unreadable:
        return None


def _within_limits(field: str, value: object) -> Scalar:
    least = 0 if field.endswith(_MAY_BE_ZERO) else SMALLEST
    if field.endswith("_c"):
        least = _ABSOLUTE_ZERO_C
    low, high = _LIMITS.get(field, (least, 1000 if holds(field) == "integer" or field.endswith("_c") else LARGEST))
    if isinstance(value, int | float) and not isinstance(value, bool) and not low <= value <= high:
        raise Unreadable("package.not_a_number", value=quoted(value))
    return _scalar(value)


def _from_the_pole(value: object, column: ColumnChoice) -> Scalar:
    if column.means == "leg.angle_deg" and column.measured_from == "ground" and isinstance(value, float):
        return round(90 - value, 10)
    return _scalar(value)


def _figure(content: object, column: ColumnChoice) -> Scalar:
    value = _from_the_pole(plain_value(column.means, content, worth_of(column)), column)
    return value if column.measured_from == "datum" else _within_limits(column.means, value)


def _figures(content: object, column: ColumnChoice) -> Said:
    field = column.means
    if not isinstance(content, str):
        return Said({field: _figure(content, column)})
    text = pattern("named_figure").sub("", content[:_LONGEST].strip())
    text = text if re.search("[¹²³⁰-⁹]", text) else unicodedata.normalize("NFKC", text)
    text = re.sub(r"(?<=\d)\s*\[([^\d\]]{1,4})\]", r"\1", text)  # a unit in square brackets
    if each := pattern("each_leg").fullmatch(text):
        return Said({field: (_figure(each[1], column),) * 2})
    if field in FORCES and (named := re.fullmatch(r"(\D{2,30}?)[\s(]+(\d[\d,.]*\s*[^\d\s()]{0,4})\)?", text)):
        if pattern("conductor").search(plain(text)) and not pattern("force").search(plain(named[2])):
            return NO_VALUE  # the 288 of ACSR 288
        wires, doubt = phrase(named[1], "wire")
        return Said(wires | {field: _figure(named[2], column)}, "part" if doubt else _if_several_wires(wires))
    if aside := re.fullmatch(r"([^()]*\d[^()]*)\(.*\)", text, re.DOTALL):
        return _figures(aside[1], column)._replace(doubt="part")
    return Said({field: _several(text, column)})


def _if_several_wires(gives: Gives) -> str:
    return "per_wire" if isinstance(gives.get("wire"), tuple) or "load.count" in gives else ""


def _several(text: str, column: ColumnChoice) -> Scalar | tuple[Scalar, ...]:
    """Gives one figure; a sum such as `11,760+11,760` or `11,760×2`; or a pair, the upper leg's first."""
    if column.means in FORCES and (times := pattern("times").fullmatch(text)):
        return _sum([times[1] or times[4]] * int(times[2] or times[3]), column)
    if column.means in FORCES and "+" in text[1:]:
        return _sum(pattern("leg_word").sub("", text).split("+"), column)
    labels = [bool(pattern("lower_word").match(word)) for word in pattern("leg_word").findall(text)]
    parts = re.split(r"\s*(?:/(?=\s*\d)|\n|,\s+|\0)[\s\0]*", pattern("leg_word").sub("\0", text).strip("\0 "))
    if len(parts) > 2 or (labels and sorted(labels) != [False, True]):
        raise Unreadable("package.not_a_number", value=quoted(text))
    values = _with_last_unit([part.strip(" ,/") for part in parts], column)
    is_reversed = labels[0] if labels else column.leg == "lower_first"
    if is_reversed:
        values.reverse()
    return values[0] if len(values) == 1 else tuple(values)


def _sum(parts: list[str], column: ColumnChoice) -> float:
    return round(sum(float(value or 0) for value in _with_last_unit([part.strip() for part in parts], column)), 9)


def _with_last_unit(parts: list[str], column: ColumnChoice) -> list[Scalar]:
    last = re.search(r"(?<=\d)\s*[^\d.,\s]+$", parts[-1])
    return [_figure(part + last[0] if last and part[-1:].isdigit() else part, column) for part in parts]
