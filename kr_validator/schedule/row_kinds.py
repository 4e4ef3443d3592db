"""What a row below the headings is: data, a title, a divider, a total, a note, or struck through."""

import re
from collections.abc import Mapping

from kr_validator.files.grid import shown_text
from kr_validator.schedule.cells import is_note, is_total
from kr_validator.schedule.headings import Column
from kr_validator.schedule.notebook import bears, is_only_units
from kr_validator.schedule.regions import Table, filled, looks_like_an_id
from kr_validator.schedule.settling import names_a_track

_TEXTS = ("load.name", "guy_exception.reason", "pole_exception.reason")
_SIGNED = re.compile(
    r"(작\s*성|검\s*토|승\s*인|확\s*인|설\s*계)\s*(자|일|사)?\s*(:.*)?|[-(\s]*(이\s*하\s*(여\s*백|빈\s*칸)|끝|\d+\s*/\s*\d+)[-).\s]*",
    re.DOTALL,
)
MARKER = re.compile(r"^[\W_]*(\d+[.)]\s|[가-하][.)]\s)?|[\]>】〕]+$")


def may_bear(divider: str) -> bool:
    """A track or a section only sorts the poles. `고가 구간` says something of them."""
    sorts = re.search(r"선|역|간$|구간|공구|구내|정거장|km|\dk|track|section", divider, re.IGNORECASE)
    return not sorts or len(divider) > 40 or bears(divider) or bool(re.search("고가|교량|터널|bridge", divider))


class Kinds:
    def __init__(self, table: Table, key: Column | None, marked: Mapping[int, list[int]]) -> None:
        """`marked` has each row's cells that are merged, broken or struck."""
        self._table, self._grid, self._key, self._marked = table, table.grid, key, marked

    def of(self, row: int, own: list[int], *, has_ended: bool) -> str:
        grid, key, table = self._grid, self._key, self._table
        if key and (row, key.at) in grid.struck and key.at not in own:
            return "struck" if len(own) <= 2 or not table.is_own else "data"
        if not own:
            return "struck" if any((row, at) in grid.struck for at in self._marked[row]) else "data"
        cells, column = grid.rows[row], table.columns.get(own[0])
        if column and column.means == "skipped" and table.is_own:
            return "data"
        texts = [
            cell.strip()
            for at in own[:3]
            if type(cell := cells[at]) is str and (not key or at <= max(key.at, own[0]) or key.at not in own)
        ]
        name = shown_text(grid.value(row, key.at)).strip() if key else ""
        has_name = (
            bool(name)
            and key is not None
            and grid.holder(row, key.at)[1] == key.at
            and not is_total(name)
            and not is_note(name)
        )
        if (
            column
            and column.means in ("remarks", *_TEXTS)
            and len(own) == 1
            and not (key and own[0] <= key.at)
            and not has_ended
        ):
            return "data"
        if any(map(is_total, texts[:1] if has_name else texts)):
            return "total"
        if type(cells[own[0]]) is str and is_note(texts[0]) and not (has_name and len(own) > 3):
            return "title" if len(own) == 1 and is_only_units(texts[0]) else "note"
        if texts and not table.is_own and not (len(own) > 2 and looks_like_an_id(name)) and _SIGNED.fullmatch(texts[0]):
            has_figures = any(shown_text(cells[at])[:1].isdigit() for at in own[1:])
            if len(own) == 1 or not (has_figures or texts[0][0].isdigit()):  # 58/2 may be a page, or a pole
                return "title"
            if not texts[0][0].isdigit():
                return "note"
        if len(own) < 4 and not table.is_own and self._is_a_page_head(row, own):
            return "title"
        spans = grid.holder(row, own[0] + 1) == (row, own[0]) and (own[0] + 1) in table.columns
        if len(own) == 1 and texts:
            is_a_value = (
                column is not None
                and "." in column.means
                and column is not key
                and not has_ended
                and own[0] > min(table.columns)
                and (table.is_own or row - 1 in self._marked or bool(filled(grid.rows[row - 1])))
            )
            is_a_pole = column is key and (
                looks_like_an_id(name) or name[0] == "'" or (table.is_own and (name[0].isalnum() or name[0] == "("))
            )
            if spans or not (is_a_value or is_a_pole):
                return (
                    "note"
                    if has_ended
                    and not names_a_track(MARKER.sub("", texts[0]))
                    and not re.fullmatch(r".{1,12}~.{1,12}간", texts[0])
                    and not texts[0].startswith(tuple("■□●○◆◇▶▣[<【"))
                    else "divider"
                )
        if has_name and len(own) < 3 and not table.is_own and (":" in name or len(name) > 24):
            return "note"
        if (
            has_ended
            and not table.is_own
            and not (has_name and len(own) > 2 and ((key and key.means != "pole.id") or looks_like_an_id(name)))
        ):
            return "note" if len(own) < 3 else "row"
        return "data"

    def _is_a_page_head(self, row: int, own: list[int]) -> bool:
        """What stands above the table, again at the top of a later printed page."""
        rows, first = self._grid.rows, self._grid.rows[row][own[0]]
        return type(first) is str and not names_a_track(first) and any(first in rows[top] for top in self._table.above)
