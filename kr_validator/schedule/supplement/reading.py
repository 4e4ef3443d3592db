"""Reading a supplement's workbook. Whatever a person wrote in it is used, quoted, or refused by its cell."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from kr_validator.design import words
from kr_validator.files.grid import Grid, shown_text
from kr_validator.files.opening import sha256_of
from kr_validator.files.received import AnyFile, received
from kr_validator.language.errors import InputError, Unreadable, quoted
from kr_validator.language.wording import Message
from kr_validator.schedule.cells import UNKNOWN
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.supplement.answers import OF_A_LEG, Given, Question, Supplement, Whose, exception_of
from kr_validator.schedule.supplement.spelling import answer_in, is_a_question, is_of_a_row

HEADINGS = ("question", "applies", "answer", "count", "holds_up", "help", "key", "who", "by", "check")
"""These are the columns of the sheet of questions, in order."""
PRINTED = ("question", "applies", "count", "holds_up", "help", "who")
"""We fill these columns, and a person should leave them as they are."""
_IDS = ("pole.id", "guy.id", "leg.number")
_EXCEPTIONS = ("guy_exception", "pole_exception")
_TITLE_ROWS = 2
K = TypeVar("K", bound=Hashable)


def check_of(value: object) -> str:
    """A short hash of a cell that we filled. A hidden column keeps it, to tell when somebody has typed over it."""
    return "x" + sha256_of(words.folded(shown_text(value)).encode())[:4]


def supplement_from(source: AnyFile) -> Supplement:
    file = received(source)
    try:
        return _Reader(file.name, Supplement(file.bare_name, file.sha256)).read(file.sheets)
    except Unreadable as error:
        raise error.in_file(file.name) from error


class _Column(NamedTuple):
    name: str
    unit: str = ""


class _Table(NamedTuple):
    sheet: Grid
    top: int
    columns: dict[int, _Column]

    def at(self, name: str) -> int | None:
        return next((at for at, column in self.columns.items() if column.name == name), None)

    def text(self, row: int, name: str) -> str:
        at = self.at(name)
        return "" if at is None else shown_text(self.sheet.value(row, at)).strip()

    def rows(self) -> list[int]:
        sheet = self.sheet
        used = {*sheet.cells, *(row for row, _ in (*sheet.broken, *sheet.merged))}
        return sorted(row for row in used if row > self.top)


class _Row(NamedTuple):
    number: int
    whose: Whose
    by: str
    cells: dict[str, tuple[int, Given]]
    """Each value has the number of its column with it."""


def _our_heading(cell: object) -> str | None:
    text = words.folded(str(cell))
    return next((name for name in HEADINGS if text in words.spellings("supplement", name)), None)


def _columns_of_guys(cells: Mapping[int, object]) -> Iterator[tuple[int, _Column]]:
    for at, cell in cells.items():
        if _our_heading(cell) == "by":
            yield at, _Column("by")
        elif (found := own_heading(str(cell))) and (is_of_a_row(found[0]) or found[0].startswith(_EXCEPTIONS)):
            yield at, _Column(found[0], found[2])


def _table_on(sheet: Grid) -> _Table | None:
    for top, cells in sheet.cells.items():
        questions = {at: _Column(name) for at, cell in cells.items() if (name := _our_heading(cell))}
        for columns, needed in ((questions, {"answer", "key"}), (dict(_columns_of_guys(cells)), {"pole.id"})):
            if len(columns) > 1 and needed <= {column.name for column in columns.values()}:
                return _Table(sheet, top, columns)
    return None


def _checks_of_titles(table: _Table | None) -> list[str]:
    """The hidden column of checks has, above its heading, those of the titles and instructions that we printed."""
    return [check for row in range(table.top) for check in table.text(row, "check").split()] if table else []


class _Reader:
    def __init__(self, file: str, supplement: Supplement) -> None:
        self._file, self._supplement = file, supplement
        self._problems: list[Message] = []
        self._answered: dict[Question, Given] = {}
        self._of_poles: dict[tuple[str, str], Given] = {}
        self._titles: set[str] = set()

    def read(self, sheets: list[Grid]) -> Supplement:
        tables = {sheet: _table_on(sheet) for sheet in sheets if not sheet.sheet.startswith("#")}
        if not any(table and table.at("key") is not None for table in tables.values()):
            raise Unreadable("supplement.not_one")
        self._titles = {check for table in tables.values() for check in _checks_of_titles(table)}
        for sheet, table in tables.items():
            self._quote_margins(sheet, table)
            if table is None:
                self._other_sheet(sheet)
            else:
                self._table(table)
        self._quote_idle_authors([table for table in tables.values() if table])
        if self._problems:
            raise InputError(*self._problems)
        return self._supplement

    def _table(self, table: _Table) -> None:
        sheet = table.sheet
        for row, cells in sheet.cells.items():
            for at, cell in cells.items():
                if row > table.top and at not in table.columns:
                    self._refuse_other(table, row, at)
                elif self._is_a_note(table, row, at):
                    self._quote(sheet.place(row, at), shown_text(cell))
        if table.at("key") is None:
            self._guys(table)
        else:
            for row in table.rows():
                self._question(table, row)

    def _is_a_note(self, table: _Table, row: int, at: int) -> bool:
        """Tells whether a person wrote this above or beside the headings. Version 0.3.0 kept no checks of titles."""
        cell = table.sheet.value(row, at)
        if row >= table.top:
            return row == table.top and at not in table.columns and not str(cell).startswith("#")
        if not self._titles:
            return at > 0 or row >= _TITLE_ROWS
        return at != table.at("check") and check_of(cell) not in self._titles

    def _other_sheet(self, sheet: Grid) -> None:
        """A table of answers that has lost the column which says whose they are is refused. Prose is quoted."""
        for row, cells in sheet.cells.items():
            if "answer" in map(_our_heading, cells.values()) or any(_columns_of_guys(cells)):
                self._refuse(sheet, row, min(cells), Message("supplement.whose_unknown"))
                return
            self._quote(sheet.place(row, min(cells)), " ".join(map(shown_text, cells.values())))

    def _quote_idle_authors(self, tables: list[_Table]) -> None:
        """An author who has answered nothing is more likely an answer in the wrong column."""
        supplement = self._supplement
        in_rows = (given for cells in supplement.own.values() for given in cells.values())
        authors = {given.by for given in (*supplement.answers.values(), *in_rows)}
        for table in tables:
            for row in table.rows():
                if (by := table.text(row, "by")) not in authors and not table.text(row, "answer"):
                    self._quote(table.sheet.place(row, table.at("by") or 0), by)

    def _quote_margins(self, sheet: Grid, table: _Table | None) -> None:
        """What stands on a guy's row is quoted with its pole."""
        notes = ((note.at or (0, 0), note.text) for note in sheet.annotations)
        for (row, at), text in (*notes, *sheet.struck.items(), *sheet.raised.items()):
            pole = table.text(row, "pole.id") if table and row > table.top and text.strip() else ""
            self._quote(sheet.place(row, at), f"{pole}: {text}" if pole else text)

    def _quote(self, place: Message, text: str) -> None:
        if text.strip():
            self._supplement.notes.append(Given(text.strip(), Message("supplement.at", place=place)))

    def _question(self, table: _Table, row: int) -> None:
        sheet, question = table.sheet, Question.from_key(table.text(row, "key"))
        checks = dict(zip(PRINTED, table.text(row, "check").split(), strict=False))
        for at, (name, _) in table.columns.items():
            if name == "answer":
                self._answer(table, row, at, question)
            elif at in sheet.cells.get(row, ()) and name in PRINTED:
                is_typed_over = name in checks and check_of(sheet.value(row, at)) != checks[name]
                if is_typed_over or not is_a_question(question):
                    self._refuse_other(table, row, at)

    def _answer(self, table: _Table, row: int, at: int, question: Question) -> None:
        sheet = table.sheet
        if at not in sheet.cells.get(row, ()) and (row, at) not in sheet.broken and (row, at) not in sheet.merged:
            return
        if not is_a_question(question):
            self._refuse(sheet, row, at, Message("supplement.no_key"))
        elif question.scope == "rows":
            self._quote(sheet.place(row, at), f"{table.text(row, 'question')}: {table.text(row, 'answer')}")
        elif (given := self._given(table, row, at, _Column(question.field))) and given.value is not None:
            self._keep_answer(question, given, (sheet, row, at))

    def _keep_answer(self, question: Question, given: Given, cell: tuple[Grid, int, int]) -> None:
        if self._keep(self._answered, question.plain, given, cell):
            self._supplement.answers[question] = given

    def _guys(self, table: _Table) -> None:
        alike: dict[tuple[Whose, str], list[_Row]] = defaultdict(list)
        for number in table.rows():
            if row := self._row(table, number):
                alike[row.whose, row.by].append(row)
                self._keep_row(table.sheet, row)
        for rows in alike.values():
            self._refuse_unplaced(table, rows)

    def _row(self, table: _Table, number: int) -> _Row | None:
        sheet, values, columns = table.sheet, dict[str, Given](), dict[str, int]()
        for at, column in table.columns.items():
            given = None if column.name == "by" else self._given(table, number, at, column)
            if given and self._keep(values, column.name, given, (sheet, number, at)):
                columns[column.name] = at
        pole, guy, leg = (given.value if (given := values.pop(name, None)) else None for name in _IDS)
        cells = {name: (columns[name], given) for name, given in values.items()}
        if pole is None:
            for at, _ in cells.values():
                self._refuse(sheet, number, at, Message("supplement.no_pole"))
            return None
        for owner in _EXCEPTIONS:
            self._exception(sheet, number, cells, owner, (pole, guy or ""))
        return _Row(
            number, Whose(words.same_id(pole), words.same_id(guy or ""), leg or 0), table.text(number, "by"), cells
        )

    def _exception(
        self, sheet: Grid, row: int, cells: dict[str, tuple[int, Given]], owner: str, ids: tuple[str, str]
    ) -> None:
        """A row may claim an exception in the two columns that the template has for it."""
        clause, reason = (cells.pop(f"{owner}.{part}", None) for part in ("clause", "reason"))
        if clause and reason:
            question = exception_of(clause[1].value, ids[0], ids[1] if owner == "guy_exception" else "")
            self._keep_answer(question, reason[1], (sheet, row, reason[0]))
        elif half := clause or reason:
            self._refuse(sheet, row, half[0], Message("supplement.half_an_exception"))

    def _keep_row(self, sheet: Grid, row: _Row) -> None:
        own, guy = self._supplement.own, row.whose._replace(leg=0)
        own.setdefault(guy, {})
        for name, (at, given) in row.cells.items():
            cell = sheet, row.number, at
            if not name.startswith("pole.") or self._of_poles.setdefault((guy.pole, name), given).value == given.value:
                self._keep(own.setdefault(row.whose if name.startswith(OF_A_LEG) else guy, {}), name, given, cell)
            else:
                self._refuse(*cell, Message("supplement.twice"))

    def _refuse_unplaced(self, table: _Table, rows: list[_Row]) -> None:
        """Without the column that told a pole's rows apart, a value on only one of them could be any guy's."""
        has_guys, has_legs = (table.at(name) is not None for name in _IDS[1:])
        for row in rows:
            for name, (at, _) in row.cells.items():
                is_placed = name.startswith("pole.") or (has_guys and (has_legs or not name.startswith(OF_A_LEG)))
                if not is_placed and any(name not in other.cells for other in rows):
                    self._refuse(table.sheet, row.number, at, Message("supplement.whose_unknown"))

    def _keep(self, known: dict[K, Given], key: K, given: Given, cell: tuple[Grid, int, int]) -> bool:
        """Tells whether the value is the first for its key. A later one that differs is refused."""
        first = known.setdefault(key, given)
        if first.value != given.value:
            self._refuse(*cell, Message("supplement.twice"))
        return first is given

    def _given(self, table: _Table, row: int, at: int, column: _Column) -> Given | None:
        sheet = table.sheet
        try:
            if cause := sheet.broken.get((row, at)) or sheet.unsure.get((row, at)):
                raise cause
            value = answer_in(sheet.value(row, at), *column)
        except Unreadable as error:
            self._refuse(sheet, row, at, error.cause)
            return None
        if value is None:
            return None
        place = Message("supplement.at", place=sheet.place(row, at))
        return Given(None if value is UNKNOWN else value, place, table.text(row, "by"))

    def _refuse_other(self, table: _Table, row: int, at: int) -> None:
        sheet = table.sheet
        if not str(sheet.value(table.top, at)).startswith("#"):
            self._refuse(sheet, row, at, Message("supplement.not_an_answer", value=quoted(sheet.value(row, at))))

    def _refuse(self, sheet: Grid, row: int, at: int, cause: Message) -> None:
        self._problems.append(Message("files.problem", where=[self._file, sheet.place(row, at)], cause=cause))
