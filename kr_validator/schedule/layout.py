"""A layout holds every choice by which the cells of a workbook become a design."""

import hashlib
from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, Self

from pydantic import BaseModel, ConfigDict, Field

FORMAT = 1
ASIDE = "aside"

Basis = Literal["sure", "guess", "confirmed"]
TableRole = Literal["schedule", "types", "further", "conditions", "notes", "aside"]
TableView = Literal["rows", "across", "side_by_side", "two_lines", "cards"]
RowRole = Literal["data", "guy", "leg", "load", "divider", "total", "title", "note", "superseded"]
WireName = Literal["catenary", "contact", "messenger", "feeder", "negative_feeder", "protective_wire", "other"]
AsideUse = Literal[
    "serial", "track", "pole_prefix", "quantity", "change", "name",
    "ground_level", "road_level", "safety_factor", "verdict", "tension",
]  # fmt: skip
Scalar = bool | int | float | str | None
Gives = dict[str, Scalar | tuple[Scalar, ...]]
"""Values go by field, in the package's units. A pair is for the upper and the lower leg, and `null` is not known."""

_ASKED_TOGETHER: tuple[str, ...] = ("other_things", "marks", "many_texts", "one_or_two", "row", "stray")
_ASKED_TOGETHER += ("unknown_columns", "result", "former", "legs", "same_load")


class Choice(BaseModel):
    """All choices have these keys. Only `basis` is required."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, coerce_numbers_to_str=True)
    kind: ClassVar[str]

    basis: Basis
    at: str = ""
    """This is the cell where it stands in this revision. A later revision is matched by words, never by this."""
    doubt: str = ""
    why: str = ""
    """The doubt is written as a sentence for the person who edits the file, and never read."""
    alternatives: tuple[str, ...] = ()
    by: str = ""
    rests_on: tuple[str, ...] = ()
    """A confirmation lapses when one of these goes, or another comes."""
    overrules: str = ""
    """This is what we would be sure of, were it not confirmed otherwise."""

    @property
    def words(self) -> str:
        """This is the heading or text that the choice is about."""
        raise NotImplementedError

    @property
    def subject(self) -> tuple[str, ...]:
        """Choices of one table that have the same subject replace each other."""
        return self.kind, self.words

    @property
    def question(self) -> str:
        """Guesses that are asked as one share this id. It does not depend on where they stand."""
        is_shared = self.doubt in _ASKED_TOGETHER
        column = getattr(self, "column", self.words if self.doubt == "many_texts" else "")
        subject = self.subject[:2] if self.kind == "constant" else self.subject
        if self.doubt == "unit" and any(
            x[0] != "<" for x in self.rests_on
        ):  # all that rest on one note are one question
            subject = ()
        names = (self.doubt, column) if is_shared else (*subject, *self.rests_on)
        return hashlib.sha256("\0".join(names).encode(errors="replace")).hexdigest()[:8]

    def but(self, **changes: object) -> Self:
        return self.model_copy(update=changes)

    def doubted(self, doubt: str, *alternatives: str) -> Self:
        """Gives the same choice as a guess. The first doubt is kept."""
        if self.basis != "sure":
            return self
        return self.but(basis="guess", doubt=doubt, alternatives=tuple(dict.fromkeys(alternatives)))


class ColumnChoice(Choice):
    """This says what a column holds. A key that does not apply to what it `means` is ignored."""

    kind: ClassVar[str] = "column"
    heading: str
    means: str
    """It is a field of the package, or `aside`."""
    unit: str = ""
    leg: Literal["upper", "lower", "lower_first"] | None = None
    """`lower_first` is for cells that hold a figure for each leg, the lower one's first."""
    wire: WireName | None = None
    load: str = ""
    """Columns of loads that share this label are about one load. A height or a name with none is about every load."""
    force: Literal["total", "wind", "per_wire"] | None = None
    """It is the sum of the other forces, the wind on the pole, or the pull of each of the wires that the row names."""
    measured_from: Literal["pole", "ground", "datum", "slope"] | None = None
    """An angle is from the pole or the ground. A height from a `datum` needs a level. A lead may be a `slope`."""
    marks: str = ""
    """A mark in this column stands for this text."""
    opposite: bool = False
    """A yes in this column is a no for its field."""
    former: bool = False
    """It holds the design before a change, and counts only in rows where no other column gives its field."""
    side: int = 0
    """Of tables side by side, it belongs to this one. With 0 it belongs to all."""
    track: str = ""
    """The poles that this column numbers are on this track."""
    use: AsideUse | None = None
    """A column that gives no field may still tell this."""

    @property
    def words(self) -> str:
        return self.heading


class TextChoice(Choice):
    """This says what a text gives, wherever it stands in one column."""

    kind: ClassVar[str] = "text"
    column: str
    text: str
    gives: Gives = Field(default_factory=dict)

    @property
    def words(self) -> str:
        return self.text

    @property
    def subject(self) -> tuple[str, ...]:
        return self.kind, self.column, self.text


class RowChoice(Choice):
    """This says what a row is. `guy`, `leg` and `load` say what it adds to the pole of the row above it."""

    kind: ClassVar[str] = "row"
    text: str
    role: RowRole

    @property
    def words(self) -> str:
        return self.text


class ConstantChoice(Choice):
    """A constant is a value that stands once, for rows that do not give their own."""

    kind: ClassVar[str] = "constant"
    text: str
    gives: Gives = Field(default_factory=dict)
    scope: Literal["all", "block"] = "all"
    """A block runs from its divider to the next."""
    wire: WireName | None = None
    """It is the tension of this wire, wherever a row names the wire."""
    where: str = ""
    """It holds only for rows whose use or wire is written with this word."""

    @property
    def words(self) -> str:
        return self.text

    @property
    def subject(self) -> tuple[str, ...]:
        return self.kind, self.text, self.wire or "", self.where


class CaseChoice(Choice):
    """This says which way to take cells that can be put together in more than one way."""

    kind: ClassVar[str] = "case"
    case: str
    text: str
    reading: str

    @property
    def words(self) -> str:
        return self.text

    @property
    def subject(self) -> tuple[str, ...]:
        return self.kind, self.case, self.text


class TableChoice(Choice):
    """This says what a table is and how it is laid out, and holds the choices within it."""

    kind: ClassVar[str] = "table"
    sheet: str = ""
    role: TableRole
    view: TableView = "rows"
    heading_words: str
    """These are its first heading row's texts with ` | ` between them, or the label that starts each card."""
    heading_rows: Annotated[int, Field(ge=1, le=8)] = 1
    first_row: int = 0
    last_row: int = 0
    track: str = ""
    named_in: str = ""
    """Types are named in the schedule's column of this heading."""
    template: Literal[1, 2] | None = None
    """It is laid out as our own template of this format: ids make the guys, and a misfit is an error."""
    columns: tuple[ColumnChoice, ...] = ()
    texts: tuple[TextChoice, ...] = ()
    rows: tuple[RowChoice, ...] = ()
    constants: tuple[ConstantChoice, ...] = ()
    cases: tuple[CaseChoice, ...] = ()
    notes: tuple[str, ...] = ()
    """These texts spoke of units or datums when these choices were made."""

    @property
    def words(self) -> str:
        return self.heading_words

    @property
    def subject(self) -> tuple[str, ...]:
        return self.kind, self.sheet, self.heading_words

    def within(self) -> tuple[Choice, ...]:
        return *self.columns, *self.texts, *self.rows, *self.constants, *self.cases


class SheetChoice(Choice):
    """This says whether a sheet is read at all."""

    kind: ClassVar[str] = "sheet"
    sheet: str
    role: Literal["read", "aside"]
    first_words: str = ""
    """The sheet is known by these once it is renamed."""

    @property
    def words(self) -> str:
        return self.sheet


class Layout(BaseModel):
    """A layout says how kr-validator reads one office's workbook. Only `confirmed` choices are taken from a file."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    layout: Annotated[int, Field(ge=1, le=FORMAT)] = FORMAT
    sheets: tuple[SheetChoice, ...] = ()
    tables: tuple[TableChoice, ...] = ()
    rows: tuple[RowChoice, ...] = ()
    """These rows stand in no table. A row that is not listed is quoted."""
    constants: tuple[ConstantChoice, ...] = ()

    def choices(self) -> Iterator[Choice]:
        yield from self.sheets
        for table in self.tables:
            yield table
            yield from table.within()
        yield from self.rows
        yield from self.constants

    def questions(self) -> dict[str, list[Choice]]:
        """Gives the open guesses, by the question that asks them."""
        found: dict[str, list[Choice]] = {}
        for choice in self.choices():
            if choice.basis == "guess":
                found.setdefault(choice.question, []).append(choice)
        return found

    def confirmed(self) -> list[Choice]:
        """Gives the confirmed choices, first those that overrule a sure choice."""
        return sorted((one for one in self.choices() if one.basis == "confirmed"), key=lambda one: not one.overrules)
