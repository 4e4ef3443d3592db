"""What one cell gives: its fields, each with its value in the package's own words and units."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from kr_validator.design import words
from kr_validator.design.layout import FIELDS
from kr_validator.design.values import plain_value
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.schedule.cells import AT_LEG, UNKNOWN
from kr_validator.schedule.headings import Column
from kr_validator.schedule.phrases import CONDUCTOR, CONTEXTS, FORCE, Phrase, material_of, phrase
from kr_validator.schedule.vocabulary import plain

NONE = "none"
_SAYS_NONE = ("crossing.over", "load.kind")
_NOT_KNOWN = ("package.unknown_choice", "package.not_yes_or_no", "package.unknown_material")
_CONTEXT_OF = {"guy": "guy", "leg": "guy", "pole": "pole", "anchor": "anchor", "site": "site", "crossing": "crossing"}
_NAMED = re.compile(r"^\s*(?:[A-Za-zθ]\w{0,2}|장력|높이|각도)\s*=\s*")
OF_A_LEG = re.compile(r"(상[부단]?|하[부단]?|전차선|조가선|TW|MW)\s*[:=]?\s*(?=\d)")
_YES = ("설치", "적용", "분리", "일치", "용지내", "내", "필요")
_NO = ("미설치", "미적용", "공용", "불일치", "용지외", "외", "불필요")


class Several(tuple[float, ...]):
    """Figures in one cell: `7.0/6.4` for the two legs of a V, or `11,760+11,760` for two wires."""

    __slots__ = ()


class Added(Several):
    __slots__ = ()


class Entries(NamedTuple):
    says: tuple[tuple[str, object], ...]
    unknown: bool = False
    """None of it is understood."""
    partly: bool = False


@lru_cache(maxsize=8192, typed=True)
def entries_of(content: object, column: Column, is_own_layout: bool) -> Entries:
    field = column.means
    if content is UNKNOWN or content is AT_LEG:
        return Entries(((field, None if content is UNKNOWN else AT_LEG),))
    if column.context:
        return _phrased(quoted(content) if not isinstance(content, str) else content, column, column.context)
    if field in FIELDS and FIELDS[field].holds == "number" and not isinstance(content, bool):
        return _figures(content, column, is_own_layout)
    try:
        value = understood(content, field)
    except Unreadable as error:
        is_a_word = error.cause.key in _NOT_KNOWN or (
            field in ("site.soil_class", "anchor.rod") and isinstance(content, str)
        )
        if (
            not is_a_word
            or not isinstance(content, str)
            or field == "load.kind"
            or (is_own_layout and content.isdecimal())
        ):
            if is_own_layout or not is_a_word:
                raise
            return Entries((), unknown=True)
        if field == "anchor.rod" and (number := re.fullmatch(r"\D*([3-6])호(.*)", content)):
            return Entries(((field, int(number[1])),))
        if FIELDS.get(field, FIELDS["guy.existing"]).holds == "flag" and words.folded(content) in _YES + _NO:
            return Entries(((field, words.folded(content) in _YES),))
        context = "place" if field == "site.viaduct" else _CONTEXT_OF.get(field.partition(".")[0])
        found = _phrased(content, column, context) if context else Entries((), unknown=True)
        if not is_own_layout or found.unknown:
            return found
        said = dict(found.says)
        said["leg.material"] = said.get("leg.material") or material_of(said.get("leg.family"), said.get("leg.gauge"))
        return (
            Entries(((field, said[field]),), partly=found.partly)
            if said.get(field) is not None
            else Entries((), unknown=True)
        )
    return Entries(((field, value),))


def understood(content: object, column: str) -> object:
    """Strictly, as one of our own columns holds it."""
    if column in _SAYS_NONE and words.is_none(str(content)):
        return NONE
    if column == "leg.number":
        return plain_value("leg.count", content)
    if column.endswith(".clause"):
        return words.proviso(quoted(content))
    if column.endswith(".reason"):
        return plain_value("load.name", content)
    if column == "leg.bolt" or FIELDS[column].holds == "flag":
        return content if isinstance(content, bool) else words.flag(quoted(content))
    return plain_value(column, content)


def _phrased(text: str, column: Column, context: str) -> Entries:
    if words.is_none(text):
        of_a_part = ((NONE, text),) if column.means.startswith(("anchor.", "leg.")) else ()
        return Entries({"crossing": (("crossing.over", NONE),), "bolt": (("leg.bolt", False),)}.get(context, of_a_part))
    if context == "site" and column.means == "site.viaduct":
        context = "place"
    unit = "φ" if column.unit in ("", "mm") and "rod_material" in column.words else column.unit
    unit = unit or "mm2" * (column.words & {"strand", "rod_material"} == {"strand"})
    found = phrase(text, context, unit)
    if context == "guy" and not found.whole and len(clauses := re.split(r",\s|[;\n]", text)) > 1:
        # A sentence that runs on from the guy to its anchor or its pole.
        best = [max((phrase(clause, one, unit) for one in CONTEXTS), key=lambda x: x.whole) for clause in clauses]
        found = Phrase(tuple(pair for one in best for pair in one.says), all(one.whole for one in best))
    if "pole" in column.words and "guy" not in column.words:  # an existing pole may get a new guy
        found = found._replace(says=tuple(pair for pair in found.says if pair[0] != "guy.existing"))
    if context == "wire":
        return Entries((*found.says, ("load.name", " ".join(text.split()))), partly=bool(FORCE.search(plain(text))))
    if (
        context == "pole"
        and not found.whole
        and column.means == "pole.section"
        and "pole.section" not in dict(found.says)
    ):
        return Entries((*found.says, ("pole.section", " ".join(text.split()))))  # a label that we cannot work from
    return Entries(found.says, unknown=not found.says and not found.whole, partly=bool(found.says) and not found.whole)


def _figures(content: object, column: Column, is_own_layout: bool) -> Entries:
    field, partly = column.means, False
    if isinstance(content, str):
        content = _NAMED.sub("", content)
    if isinstance(content, str) and not is_own_layout:
        if not any(char.isdigit() for char in content):
            return Entries(()) if words.is_none(content) else Entries((), unknown=True)
        text = unicodedata.normalize("NFKC", content) if not re.search("[¹²³⁰-⁹]", content) else content
        if field == "load.tension_n" and (named := re.fullmatch(r"(\D{2,30}?)\s+(\d[\d,.]*\s*[^\d\s]{0,4})", text)):
            if CONDUCTOR.search(plain(text)) and not FORCE.search(plain(named[2])):  # the 288 of ACSR 288
                return Entries((), unknown=True)
            wires = phrase(named[1], "wire").says  # one figure for two wires may be each one's, or their sum
            return Entries((*wires, (field, plain_value(field, named[2], column.worth))), partly=len(wires) != 1)
        text = _upper_first(text)
        if aside := re.fullmatch(r"([^()]*\d[^()]*)\((.*)\)", text.strip(), re.DOTALL):
            text, partly = aside[1], True
        if several := _several(text.strip(), field, column.worth):
            return Entries(((field, type(several)(_from_the_pole(x, column) for x in several)),), partly=partly)
        content = text
    value = plain_value(field, content, column.worth)
    return Entries(((field, _from_the_pole(value, column) if isinstance(value, float) else value),), partly=partly)


def _upper_first(text: str) -> str:
    """`하부 48°, 상부 42°` is `42°/48°`."""
    _, *pieces = parts = OF_A_LEG.split(text)
    if len(parts) != 5 or parts[0].strip() or "+" in text or "(" in text:
        return OF_A_LEG.sub("", text)
    figures = [figure.strip(" ,/\n") for figure in pieces[1::2]]
    return "/".join(figures[::-1] if pieces[0].startswith(("하", "전차선", "TW")) else figures)


def _from_the_pole(value: float, column: Column) -> float:
    return round(90 - value, 10) if column.from_ground else value


def _several(text: str, field: str, worth: Decimal) -> Several | None:
    is_force = field in ("load.tension_n", "load.force_n")
    if is_force and (times := re.fullmatch(r"(.+?)\s*[x×*]\s*([1-9])\s*[조본]?|([1-9])\s*[x×*]\s*([^\^⁰-⁹²³]+)", text)):
        parts, kind = [times[1] or times[4]] * int(times[2] or times[3]), Added
    else:
        parts = re.split(r"\s*(?:\+|/(?=\s*\d)|\n)\s*" if is_force else r"\s*(?:/(?=\s*\d)|\n)\s*", text)
        kind = Added if "+" in text else Several  # type: ignore[assignment]
        if len(parts) == 1:
            return None
    last = re.search(r"[^\d.,\s]+$", parts[-1])
    values = (plain_value(field, part + last[0] if last and part[-1:].isdigit() else part, worth) for part in parts)
    return kind(value for value in values if isinstance(value, float))
