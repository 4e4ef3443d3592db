"""What is noted while a spreadsheet is read: remarks for the auditor, words not known, and what was set aside."""

import re
from collections.abc import Iterator

from kr_validator.design.quantities import is_unit, measures
from kr_validator.files.grid import Grid
from kr_validator.language.errors import Problem
from kr_validator.language.wording import Message
from kr_validator.schedule.account import Glossary, UnknownWord
from kr_validator.schedule.headings import OF_A_SITE, Column, words_of
from kr_validator.schedule.vocabulary import plain

# A unit, but not one that follows a figure, as in 2.4톤계 or 700 cm.
_UNIT = re.compile(r"(?<![a-z\d.])(?<!\d )(kgf?|kn|dan|n|tonf?|tf|mm|cm|m)(?![a-z\d/·])|(?<![\d.])톤")


_BEARS = re.compile(
    rf"{OF_A_SITE.pattern}|기설|철거|용지|제외|예외|지면|\d\s*조(?!서)|각도?\s*[:는은]"
    r"|[은는]\s.*(다|임|함|됨|음|감|것|기준)[.)]?\s*$",
    re.IGNORECASE,
)


class Notebook:
    def __init__(self, glossary: Glossary) -> None:
        self.glossary = glossary
        self.remarks: dict[tuple[str, str], tuple[dict[str, None], Message]] = {}
        """By kind and text: the poles, and the first place."""
        self.unknown_words: dict[UnknownWord, list[Message]] = {}
        self.unknown_columns: dict[str, None] = {}
        """Those with something in them, by their headings."""
        self.set_aside: dict[Grid, list[Message]] = {}
        self.problems: list[Problem] = []

    def remark(self, about: str, text: str, place: Message, pole: str | None = None) -> None:
        poles, _ = self.remarks.setdefault(
            (about, " ".join(text.split()) if about != "note" else text.strip()), ({}, place)
        )
        if pole:
            poles[pole] = None

    def remark_all(self, remarks: list[tuple[str, str, Message]], pole: str | None) -> None:
        for about, text, place in remarks:
            self.remark(about, text, place, pole)

    def leave(self, grid: Grid, kind: str, row: int, text: str) -> None:
        self.set_aside.setdefault(grid, []).append(
            Message(f"schedule.aside.{kind}", row=grid.row_name(row), text=" ".join(text.split())[:120])
        )

    def refuse(self, place: Message, key: str, **values: object) -> None:
        self.problems.append(Problem("", Message(key, **values), place))


def _clauses(note: str) -> Iterator[str]:
    return (plain(clause) for clause in re.split(r"[,;\n]|\.(?!\d)|이고|이며|하고|하며|임\b", note))


def angles_are_from_ground(notes: list[str]) -> bool:
    """In the first clause that speaks of the angle, whichever of the pole and the ground is named first."""
    for clause in (clause for note in notes for clause in _clauses(note)):
        clause = re.sub("(전주|전철주|연직|수직)(기준)?[이가]?아[닌니]", "", clause)
        if re.search("각|θ|angle", clause) and (
            named := re.search(
                "전주|전철주|연직|수직|pole|지면|지표|수평(?!거리|장력|하중|지선)|대지|바닥|노면|ground|horizontal",
                clause,
            )
        ):
            return named[0] not in ("전주", "전철주", "연직", "수직", "pole")
    return False


def units_noted(notes: list[str], column: Column, unit: str) -> list[str]:
    """Those that notes such as `(단위: kN, m)` give for a column. One that names the column's quantity comes alone."""
    general, named = [], []
    for clause in (clause for note in notes for clause in re.split(r"[,;/\n]|\s{2,}", note)):
        found = [x[0] for x in _UNIT.finditer(plain(clause)) if is_unit(x[0]) and measures(x[0], unit)]
        words = words_of(_UNIT.sub(" ", plain(clause)).replace("단위", " ").replace("(", " ").replace(")", " ")).words
        quantities = words & {"height", "distance", "length", "depth", "foundation", "block", "pole", "strength"}
        if found and quantities and quantities <= column.words:
            named += found
        elif found:
            general += found
    return list(dict.fromkeys(named or general))


def speaks_of_units(note: str) -> bool:
    return bool(re.search(r"단\s*위|\bunits?\b", note, re.IGNORECASE)) or any(
        x[0] not in ("m", "n") for x in _UNIT.finditer(plain(note))
    )


def is_only_units(note: str) -> bool:
    rest = words_of(re.sub(r"단위|units?|[※*():]|[은는임]", " ", _UNIT.sub(" ", plain(note))))
    return speaks_of_units(note) and not rest.unknown and not re.search(r"\d", note)


def bears(text: str) -> bool:
    """A title or a divider that says something of the design, or reads as a sentence."""
    return not is_only_units(text) and bool(_BEARS.search(text))
