"""What a heading leaves open, settled by the column's cells, its neighbours and the sheet's notes."""

import math
import re
from collections import Counter
from contextlib import suppress
from functools import cache
from itertools import pairwise

from kr_validator.design.layout import FIELDS
from kr_validator.design.words import folded
from kr_validator.files.number_formats import Formatted
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.entries import OF_A_LEG
from kr_validator.schedule.headings import Column, column_for, words_of
from kr_validator.schedule.notebook import Notebook
from kr_validator.schedule.phrases import CONTEXTS, FORCE, phrase
from kr_validator.schedule.regions import Table, looks_like_an_id
from kr_validator.schedule.vocabulary import Lexicon, plain, vocabulary

_MARK = re.compile(r"[1-4]|[○◯●◎ㅇoOvV✓✔√■]")
BARE = re.compile(r"-?[\d,]*\.?\d+")
_GIVES = {
    "leg.family": "leg.material",
    "leg.gauge": "leg.material",
    "wire": "guy.serves",
    "anchor.sides": "anchor.size",
}
_TALLIED = ("leg.material", "guy.shape", "guy.use", "anchor.size", "anchor.type", "guy.serves")
POLE_WIND = ("pole.wind_n_per_m", "pole.pressure_pa")
FORMER = {"당초", "변경전", "당초설계", "원설계"}
_REVISED = {"변경", "변경후", "금회", "금회변경", "변경설계", "추가", "신규"}
_PRIMARY = {"guy": "guy.shape", "pole": "pole.section", "anchor": "anchor.size", "site": "site.ground"}


@cache
def _tracks() -> Lexicon:
    return Lexicon({"track": vocabulary("cells")["tracks"]})


def names_a_track(text: str) -> bool:
    found = _tracks().scan(plain(text))
    return bool(found.meanings) and not found.unknown


def settle_meanings(table: Table, notebook: Notebook) -> None:
    for column in table.columns.values():
        if (taught := notebook.glossary.columns.get(folded(column.heading))) is not None:
            own = own_heading(taught)
            column.means, column.unit = (own[0], own[2] or column.unit) if own else ("skipped", "")
            column.context, column.measure, column.puzzling, column.is_own = "", "", False, True
        if column.means == "remark.text":
            column.means = "remarks"
    if table.is_own:
        return
    _join_pole_number(table)
    _find_pole_numbers(table)
    for column in table.columns.values():
        if (said := set(map(plain, table.texts(column)))) & FORMER and said <= FORMER | _REVISED:
            column.means, column.context, column.puzzling = "revision", "", False
    tallies = _tallies(table)
    for column in table.columns.values():
        if not column.is_own and column not in tallies and (texts := table.texts(column)):
            _by_its_cells(column, texts)
    _settle_counts(table)
    _settle_wind(table)
    given = {column.means for column in table.columns.values() if column not in tallies and table.texts(column)}
    for column, (context, means, text) in tallies.items():
        column.puzzling = False
        if means in given:  # the schedule says it in words too, and these are its quantities
            column.means, column.context = "bill", ""
        else:
            column.means, column.context, column.tally, column.unit = means, context, text, ""


def _settle_counts(table: Table) -> None:
    """A bare 조수 is the guy's only beside its material. Elsewhere it counts wires, which is the safer reading."""
    tensions = table.having("load.tension_n")
    for column in table.having("leg.count"):
        beside = {other.means for other in table.columns.values() if abs(other.at - column.at) == 1}
        is_the_guys = column.is_own or column.words & {"guy", "strand", "rod_material", "upper", "lower"}
        if tensions and not is_the_guys and ("leg.material" not in beside or any("each" in c.words for c in tensions)):
            column.means, column.puzzling = "load.count", not any("each" in c.words for c in tensions)
    for column in tensions:  # one wire's tension, and no word of how many wires
        column.puzzling |= "each" in column.words and not table.having("load.count") and not column.wires


def _settle_wind(table: Table) -> None:
    """With no unit, it is a force if the total beside it is the tensions and the wind added up."""
    forces = sorted(table.having("load.tension_n"), key=lambda column: "sum" not in column.words)
    for wind in table.having("pole.wind_n_per_m") if forces[1:] and "sum" in forces[0].words else ():
        cells = ([table.grid.value(row, column.at) for column in (*forces, wind)] for row in table.rows[:50])
        rows = ([x.meant() if isinstance(x, Formatted) else x for x in row] for row in cells)
        figures = [[x for x in row if type(x) is float] for row in rows if type(row[0]) is type(row[-1]) is float]
        if figures and not wind.unit and all(math.isclose(x[0], sum(x[1:]), rel_tol=1e-3) for x in figures):
            wind.means, wind.unit = "load.force_n", forces[0].unit


def _tallies(table: Table) -> dict[Column, tuple[str, str, str]]:
    """A column for each material or kind, with a mark in the one that applies. Its heading is then the value."""
    found = {}
    for column in table.columns.values():
        texts, levels = (
            table.texts(column),
            [re.sub(r"\((개소|개|조|본|기|EA)\)", "", x) for x in column.heading.split(" / ")],
        )
        if column.is_own or column.means in ("pole.id", "serial", "skipped") or not all(map(_MARK.fullmatch, texts)):
            continue
        context = "anchor" if column.words & {"foundation", "block", "anchor"} else "guy"
        may_be_figures = any(text.isdigit() for text in texts) or not texts
        if (may_be_figures and words_of(levels[-1]).head not in ("", "bill")) or not _share(levels[-1:], context, ""):
            continue
        text = " / ".join(
            level
            for level in levels
            if level is levels[-1] or (_share([level], context, "") and not words_of(level).head)
        )
        fields = [_GIVES.get(field, field) for field, _ in phrase(text, context).says]
        if means := next((field for field in _TALLIED if field in fields), None):
            if means == "guy.serves" and may_be_figures:  # tensions in tons
                continue
            found[column] = context, means, text
    counts = Counter(context for context, _, _ in found.values())
    return {column: tally for column, tally in found.items() if counts[tally[0]] > 1}


def _join_pole_number(table: Table) -> None:
    """`전주번호` over `km` and `호`: 24 and 3 are the pole 24-3."""
    for first, second in pairwise(table.columns.values()):
        group, _, part = first.heading.rpartition(" / ")
        is_one = group and second.heading.startswith(f"{group} / ") and column_for(0, [group], "").means == "pole.id"
        if (
            is_one
            and plain(part).strip("()") in ("km", "k", "키로", "킬로")
            and all(map(str.isdecimal, table.texts(first)))
        ):
            first.means, second.means, second.context, second.prefix = "label", "pole.id", "", first
            first.puzzling = second.puzzling = False


def _find_pole_numbers(table: Table) -> None:
    for column in table.having("pole.id"):
        texts = table.texts(column)
        if texts and not any(char.isdigit() for text in texts for char in text) and all(map(names_a_track, texts)):
            column.means = "track"
    for extra in table.having("pole.id")[1:]:
        extra.means = "unknown"
    if table.having("pole.id"):
        return
    for column in sorted(table.columns.values(), key=lambda c: "pole" not in c.words):
        texts = table.texts(column)
        is_candidate = (
            "pole" in column.words and (column.context or column.means == "pole.chainage")
        ) or column.means in ("serial", "guy.id")
        is_count = "pole" not in column.words and not all(re.search(r"\d[-‐-―]\d", text) for text in texts)
        differ = 4 * len(set(texts)) > 3 * len(texts) > 9  # a concrete pole's code looks like a number, but repeats
        ids = sum(looks_like_an_id(text) and (differ or not phrase(text, "pole").says) for text in texts)
        if is_candidate and texts and not is_count and 5 * ids >= 4 * len(texts):
            column.means, column.context, column.puzzling = "pole.id", "", False
            return


def _share(texts: list[str], context: str, unit: str) -> float:
    with suppress(Unreadable):
        found = (phrase(text, context, unit) for text in texts)
        return sum(one.whole and any(field != "leg.angle_deg" for field, _ in one.says) for one in found) / len(texts)
    return 0


def _by_its_cells(column: Column, texts: list[str]) -> None:
    figures = sum(bool(BARE.fullmatch(text)) for text in texts) / len(texts)
    is_number = column.means in FIELDS and FIELDS[column.means].holds == "number"
    wordy = not any(text[0].isdigit() and BARE.match(text) and "×" not in plain(text) for text in texts)
    wordy = wordy and not (column.means.startswith("load.") and any(text[0].isdigit() for text in texts))
    wordy = wordy and not (is_number and all(FORCE.search(plain(text)) or OF_A_LEG.match(text) for text in texts))
    if column.means in (
        "pole.id",
        "guy.id",
        "remarks",
        "skipped",
        "serial",
        "result",
        "quantity",
        "bill",
        "label",
        "revision",
    ):
        return
    if column.context and column.wires and all(FORCE.fullmatch(plain(text)) for text in texts):
        column.means, column.context = "load.tension_n", ""
    elif "crossing" in column.words:  # its H=3.5 is no anchor's depth
        return
    elif (column.context or column.means in ("unknown", "track", "pole.chainage")) and all(map(names_a_track, texts)):
        column.means, column.context, column.puzzling = "track", "", False
    elif is_number and wordy and column.means.startswith("load.") and _share(texts, "wire", "") > 0.5:
        column.means, column.context = "guy.serves", "wire"
    elif (
        column.context
        and figures == 1
        and not ({"size", "material", "grade", "number", "soil", "rod_material", "strand"} & column.words)
    ):
        column.means, column.context = ("load.tension_n" if column.wires else "unknown"), ""
    elif figures < 0.5 and (
        column.context or column.means in ("unknown", "track", "pole.chainage") or (is_number and wordy)
    ):
        best = max(CONTEXTS, key=lambda context: _share(texts, context, column.unit))
        own = _share(texts, column.context, column.unit) if column.context else 0
        if own < 0.3 and _share(texts, best, column.unit) >= 0.7 and best != column.context:
            column.puzzling = column.means == "unknown"
            column.means, column.context = _PRIMARY[best], best
    if column.context in ("guy", "pole", "anchor"):
        with suppress(Unreadable):
            said = [field for text in texts for field in dict(phrase(text, column.context, column.unit).says)]
            fields = [_GIVES.get(field, field) for field in said]
            if fields and column.means not in fields and column.means != "pole.role":
                column.means = max(fields, key=fields.count)


def settle_loads(tables: list[Table], *, states_wind: bool) -> None:
    """Across the schedule and its types: a column that would have another's meaning where that other is absent.

    With `states_wind`, the conditions give the wind on every pole.
    """
    columns = [column for table in tables if not table.is_own for column in table.columns.values()]
    meanings = {column.means for column in columns if not column.measure}
    measures = {column.measure for column in columns}
    for column in columns:
        if column.measure == "slant" and meanings & {"leg.angle_deg", "leg.lead_m"}:
            column.means, column.measure, column.puzzling = "bill", "", False
        elif column.measure in ("top", "foot") and ("leg.height_m" in meanings or not {"top", "foot"} <= measures):
            column.means, column.measure = "unknown", ""
        elif column.means == "load.height_m" and "leg.height_m" not in meanings and not (column.wires or column.leg):
            column.means = "leg.height_m"
        elif column.is_wind and (states_wind or not meanings.isdisjoint(POLE_WIND)):  # we work it out ourselves
            column.means, column.puzzling = "result", False
        elif column.means == "result" and {"guy", "tension"} <= column.words and "load.tension_n" not in meanings:
            # Under the guy's heading it is most likely the wire's, which is also the safer reading.
            is_bare = not words_of(column.heading.rpartition(" / ")[2]).words & {"guy", "worked"}
            column.means, column.puzzling = ("load.tension_n", True) if is_bare else ("unknown", False)
