"""A change to one guy, judged by the real rules. It works on a copy, so it never enters the audit."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from pydantic import ValidationError

from kr_validator.audit.bounds import Bound
from kr_validator.audit.trials import TrialsByPole
from kr_validator.audit.what_if import WhatIf
from kr_validator.design.package import Block, Foundation, Pole
from kr_validator.design.patching import value_at
from kr_validator.design.problems import from_validation
from kr_validator.design.subjects import AtGuy, leg_part, subjects_on
from kr_validator.engine.explaining import part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.engine.judging import Bench
from kr_validator.language.errors import InputError, Unreadable, steps_of
from kr_validator.language.fields import field_at, field_name, value_name
from kr_validator.language.figures import figure, ratio, telling_digits, with_unit
from kr_validator.language.wording import Language, Message
from kr_validator.rendering.view import View
from kr_validator.rendering.what_if_text import conditions
from kr_validator.schedule.cells import UNKNOWN
from kr_validator.schedule.columns import heading_of
from kr_validator.schedule.supplement.spelling import answer_in
from kr_validator.schedule.writing.choices import choices
from kr_validator.trace.outcome import FAIL, FORCE_UNITS, NOT_APPLICABLE, PASS, SEVERITY, worst
from kr_validator.trace.slate import CodeTable

_SIDES = ("d_m", "b_m", "depth_m")
_OF_THE_ANCHOR: dict[type, tuple[str, ...]] = {Foundation: ("size", *_SIDES), Block: ("size", "depth_m", "rod")}
_LISTED = ("leg.material", "anchor.size", "anchor.rod")
_OUTDATED_BY = {
    "material": ("breaking_n", "modulus_mpa", "expansion_per_c", "weight_n_per_m", "wind_n_per_m"),
    "angle_deg": ("lead_m", "stated_required_n"),
    "lead_m": ("angle_deg", "stated_required_n"),
}
"""What a leg declared for its old material or slope does not hold for the new one."""


def knobs(at: AtGuy, lang: Language) -> list[dict[str, Any]]:
    """Lists what can be changed, each by its pointer from the guy."""
    guy = at.guy
    legs = {f"/legs/{index}": part_name(leg_part(guy, index), lang) for index in range(len(guy.legs))}
    parts = {
        f"{leg}/{name}": part for leg, part in legs.items() for name in ("material", "count", "angle_deg", "lead_m")
    }
    parts |= {f"/anchor/{name}": "" for name in _OF_THE_ANCHOR.get(type(guy.anchor), ("size",))}
    values = guy.model_dump()
    return [_knob(path, part, value_at(values, steps_of(path)), lang) for path, part in parts.items()]


def _knob(path: str, part: str, value: Any, lang: Language) -> dict[str, Any]:
    name = field_at(path)
    text = "" if value is None else figure(value) if isinstance(value, int | float) else value_name(name, value, lang)
    parent, _, own = path.rpartition("/")
    return {
        "path": path,
        "title": f"{part} {heading_of(name, lang)}".strip(),
        "value": text,
        "choices": choices(name, lang) if name in _LISTED else [],
        "outdatedBy": [f"{parent}/{other}" for other, outdated in _OUTDATED_BY.items() if own in outdated],
    }


def trial(view: View, at: AtGuy, before: Sequence[Judgement], changes: Mapping[str, str]) -> dict[str, Any]:
    """`before` has the findings of the guy and of its pole. No decision counts, since none was made on this guy."""
    rulebook = view.audit.rulebook
    try:
        pole = _changed(at, changes, rulebook.tables, view.lang)
        after = list(Bench(rulebook).judge(subjects_on(at.package, pole, at.pole_index, at.guy_index)))
    except InputError as error:
        return {"refused": error.lines(view.lang), "rows": []}
    verdict, earlier = worst(j.verdict for j in after), {j.id: j for j in before}
    what_if = WhatIf(TrialsByPole(rulebook, after))
    rows = [
        {
            "title": view.check_of(j),
            "before": _state(earlier.get(j.id)),
            "after": _state(j),
            "bound": _bound(view, what_if.holds_if(j)) if _is_of_strength(j) else "",
        }
        for j in sorted(after, key=lambda j: SEVERITY[j.verdict])
        if _is_telling(earlier.get(j.id), j)
    ]
    others = [j for j in after if j.verdict not in (PASS, NOT_APPLICABLE) and not _is_telling(earlier.get(j.id), j)]
    still = view.say("page.trial.still_open", count=len(others)) if others else ""
    return {"refused": [], "verdict": verdict, "verdictName": view.verdict_name(verdict), "rows": rows, "still": still}


def _state(judgement: Judgement | None) -> tuple[str, str]:
    if judgement is None:
        return NOT_APPLICABLE, ""
    outcome = judgement.outcome
    if outcome.unit == "°" and outcome.demand and outcome.capacity:
        digits = telling_digits(outcome.demand, outcome.capacity)
        return outcome.verdict, with_unit(figure(outcome.capacity, digits), "°")
    is_rated = outcome.unit in FORCE_UNITS and outcome.utilisation is not None
    return outcome.verdict, ratio(outcome.utilisation or 0) if is_rated else ""


def _is_telling(before: Judgement | None, after: Judgement) -> bool:
    return _state(before) != _state(after) or after.verdict is FAIL or _is_of_strength(after)


def _is_of_strength(judgement: Judgement) -> bool:
    """While the wind on the pole is absent, only its bound shows what another material or angle has gained."""
    return judgement.rule.file.calculator == "factored_tension" and judgement.verdict is not NOT_APPLICABLE


def _bound(view: View, bounds: tuple[Bound, ...]) -> str:
    return view.say("remedies.holds_if", bounds=conditions(bounds, view.lang)) if bounds else ""


def _changed(at: AtGuy, changes: Mapping[str, str], tables: Mapping[str, CodeTable], lang: Language) -> Pole:
    pole = at.pole.model_dump(exclude_unset=True, exclude_none=True)
    guy, values = pole["guys"][at.guy_index], dict(_values(changes, lang))
    for index, leg in enumerate(guy["legs"]):
        own = _under(f"/legs/{index}/", values)
        outdated = {name: None for changed in own for name in _OUTDATED_BY.get(changed, ())}
        guy["legs"][index] = _stated(leg | outdated | own)
    if own := _under("/anchor/", values):
        guy["anchor"] = _stated(_anchor(guy.get("anchor", {}), own, tables))
    try:
        return Pole.model_validate(pole)
    except ValidationError as error:
        problems = from_validation(error, pole)
        raise InputError(*(_problem(field_at(one.path), one.cause, lang) for one in problems)) from error


def _values(changes: Mapping[str, str], lang: Language) -> Iterator[tuple[str, object]]:
    for path, text in changes.items():
        try:
            value = answer_in(text, field_at(path))
        except Unreadable as error:
            raise InputError(_problem(field_at(path), error.cause, lang)) from error
        yield path, None if value is UNKNOWN else value


def _problem(name: str, cause: Message, lang: Language) -> Message:
    return Message("files.problem", where=field_name(name, lang), cause=cause)


def _under(prefix: str, values: Mapping[str, object]) -> dict[str, Any]:
    return {path.removeprefix(prefix): value for path, value in values.items() if path.startswith(prefix)}


def _stated(part: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in part.items() if value is not None}


def _anchor(old: dict[str, Any], own: dict[str, Any], tables: Mapping[str, CodeTable]) -> dict[str, Any]:
    """A size that is chosen decides the type. A foundation with another side is no longer of its named size."""
    size, standard = own.get("size"), tables["foundations"].rows
    kind = ("foundation" if size in standard else "block") if size else old.get("type", "foundation")
    if kind != old.get("type"):
        return {"type": kind, "size": size, "depth_m": own.get("depth_m")}
    if kind != "foundation":
        return old | own
    was = {**standard.get(old.get("size", ""), {}), **old}
    new = old | (dict.fromkeys(_SIDES) if size else {}) | own
    if any(own.get(side) for side in _SIDES):
        named = standard.get(new.get("size") or "", {})
        new = new | {name: new.get(name) or named.get(name) for name in (*_SIDES, "steel_weight_n")} | {"size": None}
    depth = new.get("depth_m") or standard.get(size or "", {}).get("depth_m")
    if old.get("lever_m") and depth and was.get("depth_m"):  # it is measured from the base, which goes down
        new["lever_m"] = old["lever_m"] + depth - was["depth_m"]
    return new
