"""The panel of one guy, or of a pole that has none."""

from collections.abc import Iterator
from typing import Any

from kr_validator.design.package import Part
from kr_validator.design.subjects import AtGuy, AtPole, leg_part
from kr_validator.engine.explaining import part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.files.areas import column_letters
from kr_validator.language.fields import field_at, field_name, shown_value, value_name
from kr_validator.page.agenda import reviews
from kr_validator.page.form import question
from kr_validator.page.scene import Scene, is_minor
from kr_validator.page.trying import knobs
from kr_validator.rendering.actions import answer_text
from kr_validator.rendering.calculation import Calculations, guy_drawing, guy_sheet
from kr_validator.rendering.places import place_name
from kr_validator.rendering.sections import Case, Section, by_effect, clause_numbers, held_up_by
from kr_validator.schedule.supplement.answers import exception_of
from kr_validator.trace.outcome import FAIL, MISSING

_NOT_SHOWN = ("id", "kind", "name", "exceptions")


def findings_of(scene: Scene, at: AtPole) -> list[Judgement]:
    """Gives those of the pole itself and of this one guy."""
    index, guy = at.pole_index, getattr(at, "guy_index", None)
    near = (j for j in scene.view.audit.judgements if getattr(j.subject, "pole_index", None) == index)
    return [j for j in near if getattr(j.subject, "guy_index", guy) == guy]


def panel(scene: Scene, anchor: str, finding: str) -> dict[str, Any] | None:
    """`finding` is the one that it was opened for. Its cell is the one to go to."""
    if (section := scene.sections.get(anchor)) is None:
        return None
    view, at = scene.view, section.subject
    assert isinstance(at, AtPole)
    own = findings_of(scene, at)
    failures = [j for j in own if j.verdict is FAIL]
    leading = [j for j in own if j.id == finding] or failures
    return {
        "id": anchor,
        "label": place_name(at, scene.lang),
        "verdict": section.verdict,
        "verdictName": view.verdict_name(section.verdict),
        "spot": next((spot for j in leading for spot in scene.fault_spots(j)), scene.spot_of(at.path)),
        "neighbours": _neighbours(scene, anchor),
        "read": [{"title": title, "values": values} for title, values in _as_read(scene, at) if values],
        "faults": [_fault(scene, j) for j in failures],
        "heldBy": _held_by(scene, section),
        "remedy": view.guy_remedy(at),
        "replies": [{"title": view.check_of(j), "text": answer_text(row)} for j in own if (row := view.answer(j))],
        "reviews": reviews(scene, view, own),
        "pleas": _pleas(scene, own),
        "knobs": knobs(at, scene.lang) if isinstance(at, AtGuy) else [],
        **_calculation(scene, section),
    }


def _calculation(scene: Scene, section: Section) -> dict[str, str]:
    view, at = scene.view, section.subject
    if isinstance(at, AtGuy):
        indexes = at.pole_index, at.guy_index
        return {"drawing": guy_drawing(view, *indexes), "working": guy_sheet(view, *indexes)}
    worked = (
        Calculations(view, clause_numbers(view)).markup([Case(section, (), section.shown)]) if section.shown else ""
    )
    return {"drawing": "", "working": worked}


def _neighbours(scene: Scene, anchor: str) -> list[dict[str, Any] | None]:
    """Passes over the poles that have no guy and only wait for a value."""
    anchors = [key for key, one in scene.sections.items() if key == anchor or not is_minor(one)]
    near = (anchors.index(anchor) + step for step in (-1, 1))
    return [scene.place(scene.sections[anchors[at]].subject) if 0 <= at < len(anchors) else None for at in near]


def _fault(scene: Scene, judgement: Judgement) -> dict[str, Any]:
    spot = next(iter(scene.fault_spots(judgement)), None)
    return {"title": scene.view.check_of(judgement), "text": scene.view.message(judgement), "spot": spot}


def _held_by(scene: Scene, section: Section) -> list[tuple[str, str]]:
    """Names what is still open, by its verdict, so that a guy with no failure says why it does not pass."""
    others = Section(section.subject, held_by=[j for j in section.held_by if j.verdict is not FAIL])
    return [
        (verdict, ", ".join(held_up_by(part, scene.lang, with_titles=verdict is not MISSING)))
        for verdict, part in by_effect(scene.view, others).items()
    ]


def _pleas(scene: Scene, own: list[Judgement]) -> list[dict[str, Any]]:
    """A failure that a reason could excuse asks for one, and a reason that was typed can still be changed."""
    near = [j for j in own if (j.outcome.excusable and j.verdict is FAIL) or j.grounds.claim]
    keys = {exception_of(j.rule.clause, *filter(None, j.subject.ids)).plain for j in near}
    asked = scene.questions.asked(scene.lang) if keys else ()
    return [question(one, {}) for one in asked if one.question.plain in keys]


def _as_read(scene: Scene, at: AtPole) -> Iterator[tuple[str, list[dict[str, Any]]]]:
    say = scene.view.say
    yield say("page.guy.pole"), _values(scene, f"/poles/{at.pole_index}", at.pole)
    if not isinstance(at, AtGuy):
        return
    guy = at.guy
    yield say("page.guy.guy"), _values(scene, at.path, guy)
    for index, leg in enumerate(guy.legs):
        values = _values(scene, path := f"{at.path}/legs/{index}", leg)
        for number, load in enumerate(leg.loads or ()):
            name = load.name or value_name("load.kind", load.kind, scene.lang) if len(leg.loads or ()) > 1 else ""
            values += _values(scene, f"{path}/loads/{number}", load, name)
        values += _values(scene, f"{path}/bolt", leg.bolt) if isinstance(leg.bolt, Part) else []
        yield part_name(leg_part(guy, index), scene.lang) or say("page.guy.leg"), values
    yield say("page.guy.anchor"), _values(scene, f"{at.path}/anchor", guy.anchor) if guy.anchor else []
    crossings = [
        x for n, one in enumerate(guy.crossings or ()) for x in _values(scene, f"{at.path}/crossings/{n}", one)
    ]
    yield say("page.guy.site"), [*_values(scene, f"{at.path}/site", guy.site), *crossings]


def _values(scene: Scene, path: str, part: Part, whose: str = "") -> list[dict[str, Any]]:
    """Gives each plain value that the schedule states, with its cell. What was supplied is in the working."""
    supplied, values = scene.view.audit.submission.design.supplied, []
    for name, value in part:
        pointer = f"{path}/{name}"
        is_plain = isinstance(value, str | int | float) and name in part.model_fields_set and name not in _NOT_SHOWN
        if is_plain and pointer not in supplied and path not in supplied:
            spot = scene.spot_of(pointer) if scene.is_workbook else None
            top, left, _, right = spot["area"] if spot else (0, 0, 0, 1)
            values.append(
                {
                    "name": f"{whose} {field_name(field_at(pointer), scene.lang)}".strip(),
                    "text": shown_value(field_at(pointer), value, scene.lang),
                    "where": f"{column_letters(left)}{top + 1}" if left == right else "",
                    "spot": spot,
                }
            )
    return values
