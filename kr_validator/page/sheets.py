"""A sheet's cells as a person sees them. A package of JSON has none, and is shown as a table of its main values."""

from typing import Any

from kr_validator.design.package import Package
from kr_validator.files.grid import Appearance, CellStyle, Grid, shown_text
from kr_validator.language.fields import field_name, value_name
from kr_validator.language.wording import Language, say
from kr_validator.rendering.as_read import anchor_as_read, legs_as_read

_LISTED = ("pole.id", "guy.id", "guy.shape", "leg.material", "leg.count", "leg.height_m", "leg.angle_deg", "leg.loads")


def cells(grid: Grid, lang: Language) -> dict[str, Any]:
    last_row, last_column, looks = max(grid.height - 1, 0), max(grid.width - 1, 0), grid.appearance
    comments = [(*one.at, "comment", one.text) for one in grid.annotations if one.kind == "comment" and one.at]
    patterns: dict[tuple[tuple[int, CellStyle], ...], int] = {}
    return {
        "texts": {
            number: {at: x if type(x) is str else shown_text(x) for at, x in row.items()}
            for number, row in grid.cells.items()
        },
        "merges": [
            (top, left, min(bottom, last_row), min(right, last_column))
            for top, left, bottom, right in grid.merges
            if top <= last_row and left <= last_column
        ],
        "oddities": [
            *comments,
            *((*at, "raised", text) for at, text in grid.raised.items()),
            *((*at, "struck", text) for at, text in grid.struck.items()),
            *((*at, "broken", error.cause.text(lang)) for at, error in grid.broken.items()),
        ],
        "loose": [one.text for one in grid.annotations if not (one.kind == "comment" and one.at)],
        "widths": dict(looks.widths),
        "defaultWidth": looks.default_width,
        "hidden": {"rows": sorted(looks.hidden_rows), "columns": sorted(looks.hidden_columns)},
        # Most rows of a schedule are styled alike, so each row names its pattern.
        "patternOf": {at: patterns.setdefault(tuple(row.items()), len(patterns)) for at, row in looks.styles.items()},
        "patterns": [dict(pattern) for pattern in patterns],
    }


def listing(package: Package, lang: Language) -> tuple[Grid, dict[str, int]]:
    """Gives a row for each guy and for each pole that has none, and the number of each row by its pointer."""
    rows: list[list[object]] = [[field_name(name, lang) for name in (*_LISTED, "guy.anchor")]]
    numbers = {}
    for index, pole in enumerate(package.poles):
        numbers[f"/poles/{index}"] = len(rows)
        rows += [] if pole.guys else [[pole.id]]
        for at, guy in enumerate(pole.guys):
            numbers[f"/poles/{index}/guys/{at}"] = len(rows)
            legs = [" / ".join(texts) for texts in zip(*(leg[1:] for leg in legs_as_read(guy, lang)), strict=True)]
            shape = value_name("guy.shape", guy.shape, lang) if guy.shape else "?"
            rows.append([pole.id, guy.id, shape, *legs, anchor_as_read(guy, lang)])
    filled = {number: dict(enumerate(row)) for number, row in enumerate(rows)}
    looks = Appearance(styles={0: dict.fromkeys(filled[0], CellStyle(bold=True, fill="#CCD4DD"))})
    return Grid(filled, say("page.listing", lang), appearance=looks), numbers
