"""Which sheets of a workbook are the schedule, which its types and conditions, and which are none of these."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from kr_validator.design.layout import FIELDS
from kr_validator.design.words import same_id
from kr_validator.files.grid import Grid, shown_text
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.schedule.arrangements import from_cards, stacked, turned, unfolded
from kr_validator.schedule.cells import is_note
from kr_validator.schedule.columns import RELEASED
from kr_validator.schedule.conditions import statements_in
from kr_validator.schedule.entries import understood
from kr_validator.schedule.headings import Column
from kr_validator.schedule.joining import Link, design_fields, link_to
from kr_validator.schedule.lines import row_text
from kr_validator.schedule.notebook import Notebook
from kr_validator.schedule.regions import Table, filled, looks_like_an_id, tables_on
from kr_validator.schedule.settling import settle_meanings
from kr_validator.schedule.vocabulary import listed, vocabulary

_LONGEST_COVER = 25
_ROWS_LOOKED_AT = 200


class Roles:
    def __init__(self, sheets: list[Grid], notebook: Notebook) -> None:
        if {"Summary", "Findings"} <= {sheet.sheet for sheet in sheets}:
            raise Unreadable("package.is_a_report")
        if {"Questions", "Guys"} <= {sheet.sheet for sheet in sheets}:
            raise Unreadable("supplement.not_a_package")
        self._notebook, found = notebook, _tables_in(sheets, notebook)
        self.sheets = list(found)
        self.tables = {sheet: own for sheet, own in found.items() if not sheet.hidden}
        tables = [table for own in self.tables.values() for table in own]
        self.schedules: list[Table] = []
        self.companions: list[Table] = []
        """Further columns for the same poles."""
        self._sort([table for table in tables if table.having("pole.id")], tables)
        first = self.schedules[0]
        self.released = len(self.schedules) == 1 and _is_released(first)
        self.own_types: dict[Table, str] = {}
        self.links: list[Link] = []
        for table in tables:
            if not table.having("pole.id") and not self.released:
                self._try_as_types(table)
        self.used = {*self.schedules, *self.companions, *self.own_types, *(link.table for link in self.links)}
        others = [sheet for sheet, found in self.tables.items() if self.used.isdisjoint(found)]
        others = [sheet for sheet in others if not (first.is_own and sheet.sheet == "Help")]
        self.conditions = [sheet for sheet in others if not self.released and _holds_conditions(sheet)]
        plain = (
            sheet
            for sheet in others
            if sheet not in self.conditions and not any(map(design_fields, self.tables[sheet]))
        )
        self.covers = list(filter(_is_a_cover, plain))
        self._look_for_lost_rows([sheet for sheet in others if not self.tables[sheet]])
        self._check_columns()

    def key_of(self, table: Table) -> Column | None:
        linked = next((link.key for link in self.links if link.table is table), None)
        return linked or next(
            iter(table.having(f"{self.own_types[table]}.type" if table in self.own_types else "pole.id")), None
        )

    def free_rows(self) -> Iterator[tuple[Grid, list[int]]]:
        """Those that stand in no table that is read."""
        for sheet, tables in self.tables.items():
            if sheet in self.conditions or sheet in self.covers:
                headers = {row for table in tables for row in table.header}
                yield sheet, [row for row in range(min(len(sheet.rows), _ROWS_LOOKED_AT)) if row not in headers]
            elif not self.used.isdisjoint(tables):
                yield (
                    sheet,
                    tables[0].above
                    + [row for table in tables if table not in self.used for row in table.rows[:_ROWS_LOOKED_AT]],
                )

    def title(self) -> str | None:
        first = self.tables[self.schedules[0].grid][0]
        for sheet, rows in (*((cover, range(len(cover.rows))) for cover in self.covers), (first.grid, first.above)):
            for text in (shown_text(sheet.rows[row][at]) for row in rows for at in filled(sheet.rows[row])):
                bare = re.sub(r"지\s*선\s*(설\s*치|시\s*설)?\s*(조\s*서|일\s*람\s*표)|\(.*?\)|[\W\d_]", "", text)
                if len(bare) > 3 and not is_note(text) and ":" not in text:
                    return " ".join(text.split())
        return None

    def _sort(self, by_pole: list[Table], tables: list[Table]) -> None:
        poles_of = cache(self._poles)

        def worth(table: Table) -> tuple[bool, bool, int]:
            return bool(poles_of(table)), not _is_a_calculation(table.grid), len(design_fields(table))

        candidates = [table for table in by_pole if design_fields(table)]
        if not candidates:
            text = " ".join(str(cell) for sheet in self.sheets for row in sheet.rows[:5] for cell in row)
            if "??" in text:
                raise Unreadable("schedule.hangul_lost")
            best = max(tables, key=lambda table: len(design_fields(table)), default=None)
            if best and len(design_fields(best)) > 2:
                raise Unreadable("schedule.no_pole_column", place=best.grid.place(best.header.start))
            raise Unreadable(
                "schedule.only_hidden" if any(s.hidden and tables_on(s) for s in self.sheets) else "schedule.no_header"
            )
        if len(by_pole) == 1:
            self.schedules = candidates
            return
        best = max(candidates, key=worth)
        fields, poles = design_fields(best), set[str]()
        for table in by_pole:
            own = design_fields(table)
            if table is best or (
                table.is_own == best.is_own
                and 10 * len(own & fields) >= 8 * len(own | fields)
                and worth(table)[1] >= worth(best)[1]
            ):
                self.schedules.append(table)
                poles |= poles_of(table)
        for table in by_pole:
            if table in self.schedules or not (own_poles := poles_of(table)):
                continue
            if own_poles <= poles:
                self.companions += [] if best.is_own else [table]
            elif table.is_own == best.is_own and not own_poles & poles and design_fields(table):
                self.schedules.append(table)
            else:
                text = ", ".join(text for text in table.texts(table.having("pole.id")[0]) if same_id(text) not in poles)
                self._notebook.remark("row", f"{table.grid.sheet}: {text}", table.grid.place(table.header.start))
                self.companions += [] if best.is_own else [table]

    @staticmethod
    def _poles(table: Table) -> set[str]:
        texts = table.texts(table.having("pole.id")[0], len(table.rows))
        return {same_id(text) for text in texts if table.is_own or any(char.isdigit() for char in text)}

    def _try_as_types(self, table: Table) -> None:
        first = next(iter(table.columns.values()))
        if first.is_own and first.means in ("pole.type", "guy.type", "load.type"):
            self.own_types[table] = first.means.partition(".")[0]
        elif not self.schedules[0].is_own and (
            link := link_to(table, self.schedules, {link.owner for link in self.links})
        ):
            self.links.append(link)
            link.key.means, link.key.context = "label", ""
            for column in link.columns:
                column.is_link, column.puzzling = True, False
            for column in table.columns.values():
                if (
                    column.means in ("guy.use", "guy.serves", "site.viaduct")
                    and "use" in column.words
                    and re.search("적용|비고", column.heading)
                ):
                    column.means, column.context = "label", ""  # where a type is meant to be used says nothing of a guy

    def _look_for_lost_rows(self, sheets: list[Grid]) -> None:
        """Rows of the schedule above its header, or on a sheet with none, would be lost in silence."""
        table = self.schedules[0]
        for row in self.tables[table.grid][0].above:
            if _values_in(table, table.grid.rows[row]) >= 2:
                self._notebook.refuse(
                    table.grid.place(row), "schedule.above_header", header=table.grid.place(table.header.stop - 1)
                )
        for other in (other for found in self.tables.values() for other in found if other not in self.used):
            fields = design_fields(other)
            has_guys = "leg.material" in fields and fields & {"leg.angle_deg", "leg.lead_m", "load.tension_n"}
            if has_guys and not (self.released or _is_a_calculation(other.grid) or other.having("pole.id")):
                for row in (row for row in other.rows[:_ROWS_LOOKED_AT] if len(filled(other.grid.rows[row])) > 2):
                    self._notebook.remark("row", row_text(other, row), other.grid.place(row))
        for sheet in sheets:
            rows = (row for row, cells in enumerate(sheet.rows[:_ROWS_LOOKED_AT]) if _values_in(table, cells) >= 4)
            if (found := next(rows, None)) is not None:
                self._notebook.refuse(sheet.place(found), "schedule.no_header_here")

    def _check_columns(self) -> None:
        checked = self.used - set(self.companions)
        for table in (table for found in self.tables.values() for table in found if table in checked):
            seen: dict[str, Column] = {}
            for column in table.columns.values():
                place = table.grid.place(table.header.stop - 1, column.at)
                if (
                    table.is_own
                    and "." in column.means
                    and (first := seen.setdefault(column.means, column)) is not column
                ):
                    other = table.grid.place(table.header.stop - 1, first.at)
                    self._notebook.refuse(place, "schedule.repeated_column", name=quoted(column.heading), other=other)
                    column.means = "skipped"
                elif column.puzzling and column.means != "unknown" and table.texts(column):
                    self._notebook.remark("column", column.heading, place)
                    self._notebook.unknown_columns[column.heading] = None


def _tables_in(sheets: list[Grid], notebook: Notebook) -> dict[Grid, list[Table]]:
    """Poles across a sheet, or cards, are looked for only if there is no plain schedule: calculations look so too."""

    def on(sheet: Grid) -> tuple[Grid, list[Table]]:
        tables = [] if sheet.hidden else tables_on(sheet)
        if tables and (other := stacked(tables[0]) or unfolded(tables[0])):
            sheet, tables = other, tables_on(other)
        for table in tables:
            settle_meanings(table, notebook)
        return sheet, tables

    def has_a_schedule(tables: list[Table]) -> bool:
        keys = ((table, key) for table in tables for key in table.having("pole.id") if design_fields(table))
        return any(table.is_own or any(map(looks_like_an_id, table.texts(key))) for table, key in keys)

    found = dict(map(on, sheets))
    if any(map(has_a_schedule, found.values())):
        return found
    others = {sheet: on(other) for sheet in found if not sheet.hidden and (other := turned(sheet) or from_cards(sheet))}
    return dict(others[x] if x in others and has_a_schedule(others[x][1]) else (x, own) for x, own in found.items())


def _is_a_calculation(sheet: Grid) -> bool:
    is_named_so = any(word in sheet.sheet.lower() for word in listed(vocabulary("cells")["calculation_sheets"]))
    return is_named_so and not re.search("조서|[상하]행?선", sheet.sheet)


def _is_released(table: Table) -> bool:
    meanings = {column.means for column in table.columns.values()}
    needed = {"project.name", "pole.kind", "pole.role"}
    if any(not name.startswith(("project.", "pole", "earlier_edition.", "skipped")) for name in meanings):
        needed |= {"guy.id", "guy.use", "guy.shape"}
    return table.is_own and needed <= meanings <= {*RELEASED, "skipped", "remarks", "unknown", "serial"}


def _holds_conditions(sheet: Grid) -> bool:
    found = {one.field for row in range(min(len(sheet.rows), _ROWS_LOOKED_AT)) for one in statements_in(sheet, row)}
    return bool(re.search("조건|condition", sheet.sheet, re.IGNORECASE)) or any(
        name.startswith(("conditions.", "wire")) for name in found
    )


def _is_a_cover(sheet: Grid) -> bool:
    return sum(len(filled(cells)) for cells in sheet.rows[:_ROWS_LOOKED_AT]) <= _LONGEST_COVER


def _values_in(table: Table, cells: Sequence[object]) -> int:
    """How many cells would be understood in their columns, if at least one of them is a choice or a material."""
    found = []
    for column in table.columns.values():
        if (
            column.means in FIELDS
            and FIELDS[column.means].holds not in ("text", "parts")
            and column.at < len(cells)
            and cells[column.at] != ""
        ):
            try:
                understood(cells[column.at], column.means)
            except Unreadable:
                continue
            found.append(FIELDS[column.means].holds)
    return len(found) if {"choice", "material"} & set(found) else 0
