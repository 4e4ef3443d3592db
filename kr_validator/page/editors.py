"""The editor of one question or choice, and the layout that confirming it gives."""

from itertools import islice
from typing import Any

from kr_validator.language.errors import InputError, quoted
from kr_validator.language.wording import Message, say, spell
from kr_validator.page.choices import Placed, Target, aimed_at, proposal_of, quote_of, spot_of
from kr_validator.page.controls import Values, controls, lacks_a_unit, values_of, with_values
from kr_validator.page.layouts import whole_layout
from kr_validator.page.scene import Scene
from kr_validator.schedule.corrections import with_alternative, with_answered, with_confirmed, without
from kr_validator.schedule.describing import alternative_name, described, doubt_of
from kr_validator.schedule.layout import Choice, Layout, TextChoice
from kr_validator.schedule.meanings import GIVEN

_SAMPLES = 5


def editor(scene: Scene, target: Target, values: Values | None) -> dict[str, Any] | None:
    """`values` are those of its controls, once any has been changed."""
    if not (found := aimed_at(scene, target)):
        return None
    lang, choices = scene.lang, [one.choice for one in found]
    first, is_one = choices[0], len({choice.subject for choice in choices}) == 1
    edited, refusal = _edited(scene, first, values)
    is_unread = refusal and edited is first
    return {
        "key": target.get("key") or found[0].target["choice"],
        "choice": found[0].target["choice"] if is_one else "",
        "target": target,
        "title": say(f"page.editor.{first.kind}", lang),
        "where": f"{first.at} {getattr(first, 'column', '')}".strip(),
        "quote": first.words if is_one else quote_of(scene, choices),
        "basis": first.basis if first in scene.layout.choices() else None,
        "why": doubt_of(first).text(lang) if first.basis == "guess" else "",
        "proposal": proposal_of(scene, [edited] if is_one else choices),
        "refusal": refusal,
        "spot": spot_of(scene, first),
        "samples": _samples(scene, first) if is_one else [],
        "members": [] if is_one else [_member(scene, one) for one in found],
        "values": values_of(edited, lang)
        | {key: x for key, x in (values or {}).items() if is_unread or key == "gives"},
        "field": _field_of(scene, found[0]),
        "controls": controls(edited, lang) if is_one else [],
        "alternatives": [(one, spell(alternative_name(first, one), lang)) for one in _alternatives(first, is_one)],
    }


def _alternatives(choice: Choice, is_one: bool) -> tuple[str, ...]:
    return choice.alternatives if choice.basis == "guess" and is_one else ()


def _edited(scene: Scene, choice: Choice, values: Values | None) -> tuple[Choice, str]:
    try:
        edited = with_values(choice, values, scene.lang) if values else choice
    except InputError as error:
        return choice, " ".join(error.lines(scene.lang))
    return edited, say("page.editor.unit_needed", scene.lang) if values and lacks_a_unit(edited) else ""


def _field_of(scene: Scene, one: Placed) -> str:
    """Gives the field that a cell's text would most likely give, which is that of its column."""
    if one.table is None or not isinstance(text := one.choice, TextChoice):
        return ""
    columns = scene.layout.tables[one.table].columns
    return next((x.means for x in columns if x.heading == text.column and x.means in GIVEN), "")


def _member(scene: Scene, one: Placed) -> dict[str, Any]:
    label = f"{quoted(one.choice.words)} → {described(one.choice).text(scene.lang)}"
    return {"target": one.target, "label": label, "spot": spot_of(scene, one.choice)}


def _samples(scene: Scene, choice: Choice) -> list[str]:
    """Gives the first few different texts under a column's heading."""
    found = ((table, at) for table in scene.tables for at, column in table.columns.items() if column is choice)
    texts = (table.plane.text(row, at) for table, at in found for row in table.rows)
    return [quoted(text) for text in islice(dict.fromkeys(filter(None, texts)), _SAMPLES)]


def confirmed(scene: Scene, target: Target, by: str, values: Values | None, alternative: str | None) -> Layout:
    layout, found = whole_layout(scene.desk), _found(scene, target)
    if "key" in target and values is None:
        return with_answered(layout, target["key"], by, alternative)
    for table, choice in found:
        if alternative:
            choice = with_alternative(choice, alternative)
        if values and lacks_a_unit(choice := with_values(choice, values, scene.lang)):
            raise InputError(Message("page.editor.unit_needed"))
        layout = with_confirmed(layout, table, choice, by)
    return layout


def retracted(scene: Scene, target: Target) -> Layout:
    return without(whole_layout(scene.desk), *_found(scene, target)[0])


def _found(scene: Scene, target: Target) -> list[Placed]:
    if found := aimed_at(scene, target):
        return found
    raise InputError(Message("page.editor.gone"))
