"""The layout that a desk holds, which grows as a person confirms choices and drops layout files."""

from dataclasses import replace

from kr_validator.audit.submission import layout_to_keep
from kr_validator.files.received import Received
from kr_validator.language.wording import Language
from kr_validator.page.desk import Desk
from kr_validator.schedule.corrections import with_confirmed
from kr_validator.schedule.layout import Choice, Layout, TableChoice
from kr_validator.schedule.layout_file import layout_bytes


def whole_layout(desk: Desk) -> Layout:
    """It is worked out for the latest revision, and keeps the confirmed choices that fit nothing in it."""
    return layout_to_keep(desk.dossier.latest, desk.held_supplement, desk.held_layout)


def with_layout(desk: Desk, layout: Layout, lang: Language) -> Desk:
    file = Received("layout.json", layout_bytes(layout, ".json", lang))
    return replace(desk, dossier=desk.dossier.with_paper("layout", file, is_typed=True))


def with_layout_file(desk: Desk, file: Received, lang: Language) -> Desk:
    """What was confirmed before stays so, but where the file confirms the same thing."""
    later = replace(desk, dossier=desk.dossier.with_paper("layout", file))
    if desk.held_layout is None or not desk.is_workbook:
        return later
    earlier = whole_layout(desk)
    layout = given = whole_layout(later)
    for table in (None, *earlier.tables):
        for choice in (one for one in _choices_of(earlier, table) if one.basis == "confirmed"):
            layout = _with_kept(layout, table, choice)
    return later if layout is given else with_layout(later, layout, lang)


def _choices_of(layout: Layout, table: TableChoice | None) -> tuple[Choice, ...]:
    return (table, *table.within()) if table else (*layout.sheets, *layout.rows, *layout.constants)


def _with_kept(layout: Layout, table: TableChoice | None, choice: Choice) -> Layout:
    """A table that the file's layout does not know is added whole."""
    index = next((at for at, one in enumerate(layout.tables) if table and one.subject == table.subject), None)
    if table and index is None:
        return layout.model_copy(update={"tables": (*layout.tables, table)})
    rivals = _choices_of(layout, None if index is None else layout.tables[index])
    if any(one.subject == choice.subject and one.basis == "confirmed" for one in rivals):
        return layout
    return with_confirmed(layout, index, choice, choice.by)
