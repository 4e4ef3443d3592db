"""This proposes what one column means, from its own heading and cells."""

import re
from collections.abc import Iterator, Sequence, Set
from heapq import nlargest

from kr_validator.design.quantities import factor, is_unit, measures
from kr_validator.design.words import folded
from kr_validator.language.errors import Unreadable
from kr_validator.language.fields import unit_of
from kr_validator.schedule.cells import AT_LEG, UNKNOWN
from kr_validator.schedule.columns import own_heading
from kr_validator.schedule.extract.cell_grammar import FORCES, TENSION, said
from kr_validator.schedule.extract.headings import Heading, unit_in
from kr_validator.schedule.extract.lines import content_for
from kr_validator.schedule.extract.phrases import phrase
from kr_validator.schedule.extract.planes import cell_name, words_in
from kr_validator.schedule.guess.draft import Draft, Values, in_doubt, set_aside
from kr_validator.schedule.guess.heading_words import Words, heading_pattern, likely, listed, without_units
from kr_validator.schedule.guess.row_roles import names_a_kind_of_pole
from kr_validator.schedule.layout import ASIDE, ColumnChoice, Gives
from kr_validator.schedule.meanings import holds, units_for
from kr_validator.schedule.vocabulary import pattern, plain

_FITS, _HALF_FITS, _FITS_UNHEADED = 0.6, 0.25, 0.7
"""These are shares of a column's cells that must suit a meaning."""
_SCORE_OF_A_PART = 0.7
_MARKED = ("anchor.size", "anchor.d_m", "anchor.type", "leg.material", "guy.shape", "guy.use", "wire")
_SAMPLE = 40
_MATERIAL = ("leg.material", "leg.family", "leg.gauge")
# For a column of words, the keys of which a text must give one to be at home there.
_AT_HOME = {
    "leg.material": _MATERIAL,
    "guy.shape": ("guy.shape", "leg.material", "leg.family"),
    "guy.use": ("guy.use", "pole.role", "wire"),
    "pole.role": ("guy.use", "pole.role"),
    "guy.existing": ("guy.existing", "row"),
    "load.name": ("wire", "guy.use", "load.name"),
    **dict.fromkeys(("pole.kind", "pole.section"), ("pole.",)),
    **dict.fromkeys(("anchor.type", "anchor.size"), ("anchor.",)),
    **dict.fromkeys(("site.ground", "site.soil_class"), ("site.",)),
}
_LOOKS = {
    "pole.id": "an_id",
    "pole.chainage": "a_place",
    "guy.type": "a_code",
    "serial": "a_serial",
    "track": "a_track",
}
LEVELS = ("ground_level", "road_level")


def proposed(draft: Draft, at: int, taught: Set[str]) -> ColumnChoice:
    """`taught` are the words that a supplement has answered, which tell nothing against a heading."""
    heading, words, values = draft.table.headings[at], draft.words[at], draft.contents.written(at)
    if taught:
        values = {value: rows for value, rows in values.items() if folded(words_in(value)) not in taught}
    blank = ColumnChoice(
        basis="sure", at=cell_name(draft.table.grid, heading.address), heading=heading.text, means=ASIDE
    )
    if any(level.startswith("#") for level in heading.levels):
        return blank
    sure = listed(heading.levels) or _ours(heading)
    if not sure and not draft.contents.cells[at]:
        return blank
    found = _of_marks(blank, heading, words, values) if values and not _is_settled(sure) else None
    found = found or _of_marks_under_a_figure(blank, heading, words, values)
    found = found or _best(blank, sure, words, values, is_listed=True)
    found = found or _best(blank, likely(heading.levels), words, values, is_listed=False)
    found = found or _by_its_group(blank, heading, words, values)
    found = _as_a_force(found or _by_its_cells(blank, words, values), words, values)
    return _as_former(found) if words.is_former else found


def _as_former(column: ColumnChoice) -> ColumnChoice:
    if column.means == "pole.id" or (column.means == ASIDE and column.use != "change"):
        return set_aside(column, "former")
    return column.but(former=True, basis="guess", doubt="former", alternatives=("former=", "means=aside"))


def _is_settled(meanings: Sequence[ColumnChoice]) -> bool:
    """A mark under such a heading is a count, an answer or nothing of a guy's."""
    return bool(meanings) and not meanings[0].means.startswith(("guy.", "leg.material", "anchor.", "load.name"))


def _ours(heading: Heading) -> Sequence[ColumnChoice]:
    """Our own full name for a column is listed too."""
    own = own_heading(heading.levels[-1])
    if not own or not own[1] or (own[2] and unit_in(own[2]) is None):
        return ()
    column = ColumnChoice(basis="sure", heading="", means=own[0])
    return [column.doubted("unlisted") if len(heading.levels) > 1 else column]


def in_its_unit(column: ColumnChoice, written: str) -> ColumnChoice | None:
    """Gives the column with a heading's unit as we spell it, or `None` if that measures something else."""
    unit = "m" if column.use in LEVELS else ""
    if holds(column.means) == "number":
        unit = unit_of(column.means)
    if unit and measures(written, unit):
        alike = (one for one in units_for(column.means) if factor(one, unit) == factor(written, unit))
        return column.but(unit=next(alike, written))
    if unit and written:
        return None
    return column.but(unit=written) if column.means.startswith("anchor.") and measures(written, "m") else column


def _best(
    blank: ColumnChoice, meanings: Sequence[ColumnChoice], words: Words, values: Values, *, is_listed: bool
) -> ColumnChoice | None:
    """Gives the first of the meanings that suits the column's unit and its cells."""
    placed = (one.but(at=blank.at, heading=blank.heading, leg=_leg_of(one, words)) for one in meanings)
    possible = [found for one in placed if (found := in_its_unit(one, words.unit))]
    if not possible:
        return None
    shares = [fit(one, values) for one in possible]
    for column, share in zip(possible, shares, strict=True):
        if share >= _FITS:
            return _among_others(column, possible, is_listed=is_listed)
    is_plain = is_listed and (len(meanings) == 1 or bool(heading_pattern("guy").search(words.text)))
    if max(shares) < _HALF_FITS and not is_plain and possible[0].means not in FORCES:
        return None
    return in_doubt(possible[shares.index(max(shares))], "misfit", "means=aside")


def _among_others(fitting: ColumnChoice, possible: list[ColumnChoice], *, is_listed: bool) -> ColumnChoice | None:
    """A meaning that is a guess gets the other possible ones as its alternatives."""
    if not is_listed:
        is_about_nothing = fitting.means == ASIDE and not fitting.use
        if is_about_nothing and len(possible) > 1:
            return None  # its words are a guy's, but its cells are not
        fitting = fitting.doubted("other_things" if is_about_nothing else "unlisted")
    if fitting.basis != "guess":
        return fitting
    others = dict.fromkeys((*(one.means for one in possible), ASIDE))
    return fitting.but(alternatives=tuple(f"means={means}" for means in others if means != fitting.means))


def _leg_of(column: ColumnChoice, words: Words) -> str | None:
    is_of_a_leg = column.means.startswith(("leg.", "load.", "bolt.", "guy.shape")) or column.use == "ground_level"
    return words.leg if is_of_a_leg else None


def fit(column: ColumnChoice, values: Values) -> float:
    """Gives the share of a column's cells that suit a meaning."""
    sample = nlargest(_SAMPLE, values, key=lambda value: len(values[value]))
    scores = [(score, len(values[x])) for x in sample if (score := _score(x, column)) is not None]
    return sum(score * count for score, count in scores) / sum(count for _, count in scores) if scores else 1


def _score(value: object, column: ColumnChoice) -> float | None:
    """Gives `None` for a cell that tells nothing either way."""
    if column.means == "guy.type" and "guy.shape" in phrase(words_in(value), "guy").gives:
        return 0
    if column.means == "pole.id" and names_a_kind_of_pole(words_in(value)):
        return 0
    if looks := _LOOKS.get(column.use or column.means):
        is_a_bare_number = column.means == "pole.id" and type(value) is not str
        return is_a_bare_number or bool(pattern(looks).fullmatch(words_in(value)[:60]))
    return _score_by_reading(value, column)


def _score_by_reading(value: object, column: ColumnChoice) -> float | None:
    try:
        content = content_for(value, column)
    except Unreadable:
        return None
    if content is None or content is UNKNOWN or content is AT_LEG or (column.means == ASIDE and column.use != "change"):
        return None
    if column.means == "leg.angle_deg" and pattern("the_standard").fullmatch(plain(str(content))):
        return None
    gives, doubt = said(content, column)
    if column.use == "change":
        return doubt in ("", "dropped")
    return _is_at_home(gives, doubt, column) * (_SCORE_OF_A_PART if doubt == "part" else 1)


def _is_at_home(gives: Gives, doubt: str, column: ColumnChoice) -> bool:
    keys = [key for key in gives if key != "load.name" or not doubt]
    if column.means == "pole.section" and not gives.keys() - {"pole.section"}:
        return bool(re.match(r"[HPΦ]|\d\d?(\.\d)?-|\d{3}\s*[×xX*]", str(gives.get("pole.section"))))
    return any(key.startswith(_AT_HOME.get(column.means, (column.means,))) for key in keys)


def _by_its_group(blank: ColumnChoice, heading: Heading, words: Words, values: Values) -> ColumnChoice | None:
    """Under a heading for a figure, words that we do not know are likely to say only which of several it is."""
    above = heading.levels[:-1]
    first = (listed(above) or likely(above))[:1] if above else ()
    found = _best(blank, [one for one in first if holds(one.means) == "number"], words, values, is_listed=False)
    return found if found and found.doubt != "misfit" else None


def _by_its_cells(blank: ColumnChoice, words: Words, values: Values) -> ColumnChoice:
    """Gives a meaning to a heading that says nothing to us. Failing that, its cells are quoted to the auditor."""
    texts = [value for value in list(values)[:_SAMPLE] if type(value) is str]
    if texts and all(pattern("direction").fullmatch(plain(text)) for text in texts):
        return set_aside(blank, "unknown_column", "track")
    suggested = () if heading_pattern("wire").fullmatch(words.text) else _suggested_by(texts)
    tried = (blank.but(means=means, leg=words.leg) for means in suggested)
    if found := next((one for one in tried if fit(one, values) >= _FITS_UNHEADED), None):
        return found.doubted("unknown_column", "means=aside")
    for means in ("load.tension_n", "leg.angle_deg"):
        if measures(words.unit, unit_of(means)) and (
            found := in_its_unit(blank.but(means=means, leg=words.leg), words.unit)
        ):
            return found.doubted("force" if means in FORCES else "unknown_column", "means=aside")
    return blank.but(means="remark.text").doubted("unknown_columns", "means=aside")


def _suggested_by(texts: list[str]) -> Iterator[str]:
    if any(pattern("strongly_a_guy").search(plain(text)) for text in texts):
        yield from ("leg.material", "guy.shape")
    if any("wire" in phrase(text, "wire").gives for text in texts):
        yield "load.name"
    if any("guy.use" in phrase(text, "wire").gives for text in texts):
        yield "guy.use"


def _as_a_force(column: ColumnChoice, words: Words, values: Values) -> ColumnChoice:
    """A force is never set aside in silence, nor among the columns about other things."""
    if column.means in FORCES and column.doubt == "unlisted":
        return in_doubt(column, "force", "force=" if column.force else "force=total")
    if column.doubt == "unknown_columns" and values and (force := in_its_unit(column.but(means=TENSION), words.unit)):
        return force.but(doubt="force") if words.unit else column
    if column.means == ASIDE and values and measures(words.unit, "N"):
        aside = set_aside(column.but(means=TENSION), "result" if column.basis == "sure" else "force")
        if heading_pattern("pull_of_a_guy").search(words.text):
            return aside.but(use="tension", unit=words.unit, leg=words.leg)
        return aside
    return column


def _of_marks(blank: ColumnChoice, heading: Heading, words: Words, values: Values) -> ColumnChoice | None:
    """Gives a column in which a mark says that the heading applies."""
    if is_unit(words.unit) or not all(pattern("mark").fullmatch(plain(words_in(value))) for value in values):
        return None
    if any(heading_pattern(name).search(words.text) for name in ("fitting", "work")):
        return None
    is_of_an_anchor = any(heading_pattern(name).search(words.text) for name in ("footing", "block"))
    for text in _parts_of(heading.levels):
        gives, doubt = phrase(text, "anchor" if is_of_an_anchor else "guy")
        means = next((one for one in _MARKED if one in gives), None)
        if means and not doubt:
            means = {"anchor.d_m": "anchor.size", "wire": "guy.use"}.get(means, means)
            return blank.but(means=means, marks=text).doubted("marks", "means=aside")
    if is_of_an_anchor:
        return set_aside(blank, "other_things")
    return _of_marks_under_a_name(blank, heading, words)


def _of_marks_under_a_figure(
    blank: ColumnChoice, heading: Heading, words: Words, values: Values
) -> ColumnChoice | None:
    """Under a force's heading there may be a column for each of its usual figures, with a mark in one."""
    is_a_force = measures(words.unit, "N") and pattern("n").fullmatch(heading.levels[-1])
    if is_a_force and values and all(pattern("one").fullmatch(plain(words_in(value))) for value in values):
        return blank.but(means="load.name", marks=f"{heading.levels[-1]} {words.unit}").doubted("marks", "means=aside")
    return None


def _of_marks_under_a_name(blank: ColumnChoice, heading: Heading, words: Words) -> ColumnChoice | None:
    """The heading may be the name of a type of guy, say that something is removed, or give a pull."""
    name, whole = heading.levels[-1], next(_parts_of(heading.levels))
    if heading_pattern("guy").search(words.text) and pattern("a_types_name").fullmatch(plain(name)):
        return blank.but(means="guy.type", marks=name).doubted("marks", "means=aside")
    if phrase(name, "change").gives == {"row": "removed"}:
        return blank.but(means="remark.text").doubted("unknown_columns", "means=aside")
    if pattern("anchored").search(words.text) and TENSION in phrase(whole, "wire").gives:
        return blank.but(means="load.name", marks=whole).doubted("marks", "means=aside")
    return None


def _parts_of(levels: Sequence[str]) -> Iterator[str]:
    """Gives ever less of a heading: without its units, without its brackets, and without its higher levels."""
    for start in range(len(levels)):
        counted = [without_units(one) for one in levels[start:]]
        yield " ".join(" ".join(counted).split())
        yield " ".join(re.sub(r"\([^()]*\)", "", " ".join(counted)).split())
