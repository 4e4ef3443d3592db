"""Writing the JSON report."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from json.encoder import encode_basestring
from typing import Any

from kr_validator.audit.asks import Ask, tightest_of
from kr_validator.audit.bearing import TypeBearing
from kr_validator.audit.bounds import Bound, are_outright
from kr_validator.audit.causes import alike
from kr_validator.audit.record import Audit
from kr_validator.audit.stored_report import FORMAT, StoredReport
from kr_validator.audit.what_if import Calm
from kr_validator.design.patching import patch_for
from kr_validator.design.subjects import AtPole, Subject
from kr_validator.engine.explaining import absent_paths, working
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import field_name
from kr_validator.language.wording import Language, say
from kr_validator.rendering.actions import type_remedy
from kr_validator.rendering.origins import deciding
from kr_validator.rendering.records import (
    AnswerRecord,
    BoundRecord,
    CalmRecord,
    GoneRecord,
    RemedyRecord,
)
from kr_validator.rendering.sharing import each
from kr_validator.rendering.view import View
from kr_validator.rendering.what_if_text import type_in_words
from kr_validator.rulebook import Rule
from kr_validator.trace.outcome import FAIL, PASS
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import IN_PACKAGE, Input, Step, Working

encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
_NAMES = ("id", "chainage")
_GAP = "\0"  # which JSON escapes, so that no encoded text holds one


def _text(text: str | None) -> str:
    return "null" if text is None else encode_basestring(text)


def _number(value: object) -> str:
    """`encode` sets itself up anew for each call, which costs more than a figure does."""
    if type(value) is float and value - value == 0:
        return repr(value)
    return _encoded(value)


_encoded = lru_cache(maxsize=256, typed=True)(encode)


def head_record(view: View) -> dict[str, Any]:
    audit, project, lang = view.audit, view.audit.package.project, view.lang
    typed = [
        j for j in view.shown if j.outcome.verdict is FAIL and getattr(getattr(j.subject, "guy", None), "type", None)
    ]
    for judgement in audit.judgements:  # the tightest bounds stand in the head, and each guy's share their trials
        if judgement.grounds.absent:
            audit.what_if.look_ahead(judgement)
    bearings = [_bearing_record(view, bearing) for bearing in view.bearings]
    head: dict[str, Any] = {
        "format": FORMAT,
        "verdict": audit.verdict,
        "summary": audit.counts(),
        "provenance": audit.provenance,
        "project": {"name": project.name, "revision": project.revision, "designer": project.designer},
        "options": {"lang": lang, "all": view.all, "clause": view.clause},
        "notices": view.notices(),
        "decisions": [standing.as_json() for standing in audit.standings],
        "packs": [{"name": pack.name, "sha256": pack.sha256} for pack in audit.rulebook.packs],
        "asks": [_ask_record(view, ask) for ask in audit.asks],
        "type_remedies": [
            {"type": cause.type, "findings": [j.id for case in cause.cases for j in case], "sentence": sentence}
            for cause in alike(audit, typed)
            if (sentence := type_remedy(view, cause))
        ],
        "sheets": [
            {
                "name": sheet.name,
                "role": sheet.role.text(lang),
                "columns": [
                    {"column": c.letter, "heading": c.heading, "read_as": c.meaning.text(lang)} for c in sheet.columns
                ],
                "set_aside": [one.text(lang) for one in sheet.set_aside],
            }
            for sheet in audit.submission.account.sheets
        ],
    }
    if audit.submission.layout:
        from kr_validator.schedule.layout_file import layout_record  # a report on JSON does not wait for it

        head["layout"] = layout_record(audit.submission.layout)
    if bearings:
        head["wind_borne"] = bearings
    if view.carried is not None:
        head["gone"] = [{name: getattr(row, name) for name in GoneRecord.__annotations__} for row in view.gone]
    return head


def bound_records(bounds: Sequence[Bound]) -> list[BoundRecord]:
    return [
        {"field": one.field, "at_most": one.value, "unit": one.unit}
        if one.side == "at_most"
        else {"field": one.field, "at_least": one.value, "unit": one.unit}
        for one in bounds
    ]


def _conditions(bounds: Sequence[Bound]) -> dict[str, list[BoundRecord]]:
    return {"holds_if" if are_outright(bounds) else "bears": bound_records(bounds)}


def _ask_record(view: View, ask: Ask) -> dict[str, Any]:
    record = {"field": ask.field, "name": field_name(ask.field, view.lang)}
    counts = {"guys": len(ask.guys), "poles": len(ask.poles), "clauses": ask.clauses}
    if (tightest := tightest_of(ask, view.audit.what_if)) is None:
        return record | counts
    where = {"tightest": tightest.judgement.id, "unbounded": tightest.unbounded}
    return record | counts | _conditions(tightest.bounds) | where


def _bearing_record(view: View, bearing: TypeBearing) -> dict[str, Any]:
    return {
        "type": bearing.type if isinstance(bearing.type, str) else None,
        "name": type_in_words(bearing.type, view.lang),
        "guys": bearing.count_of_guys,
        "pole": bearing.tightest.pole.id,
        "guy": bearing.tightest.guy.id,
        **_conditions(bearing.bounds),
        "unchecked": bearing.unchecked,
    }


def _calm_record(calm: Calm) -> CalmRecord:
    outcome = calm.outcome
    record: CalmRecord = {
        "verdict": outcome.verdict,
        "demand": outcome.demand,
        "capacity": outcome.capacity,
        "unit": outcome.unit,
        "utilisation": outcome.utilisation,
    }
    if isinstance(ours := (outcome.values or {}).get("ours"), float):
        record["required_n"] = ours
    return record


def remedy_records(view: View, judgement: Judgement) -> list[RemedyRecord]:
    at, design = judgement.subject, view.audit.submission.design
    if judgement.verdict is not FAIL or not isinstance(at, AtPole):
        return []
    return [
        {
            "sentence": said,
            "patch": patch_for(design, at.pole_index, r.edits),
            "verdict": r.verdict,
            "utilisation": r.utilisation,
        }
        for r, said in zip(view.audit.remedies.of(judgement), view.once(view.own_remedies, judgement), strict=True)
    ]


class FindingsEncoder:
    """Encodes findings. Most of each is working, which a guy's checks share, and so do poles that are alike.

    So their working is encoded once, with a gap around each pointer, and the pointers are filled in for each pole.
    """

    def __init__(self, view: View) -> None:
        self._view = view
        self._encoded: dict[Step, str] = {}
        self._encoded_of: Subject | None = None
        self._pointers: dict[str, str] = {}
        self._stands: dict[str, str] = {}
        self._stands_by_writing: dict[str, dict[str, str]] = {}
        self._has_gaps = False
        self._at: Subject | None = None
        self._suffix = self._place = ""
        self._has_guesses = bool(view.audit.package.project.guesses)

    def line(self, judgement: Judgement) -> str:
        view, at = self._view, judgement.subject
        decides, worded, figures, pieces = view.once(self._shared, judgement)
        if self._has_guesses and judgement.original is not judgement:  # a guess may bear on one of two alike poles
            worded = _text(view.message(judgement))
        if at is not self._at:
            pole, guy = at.ids
            if at.whole is not (self._at and self._at.whole):
                self._pointers, self._stands = {}, self._stands_for(judgement)
            self._at, self._suffix = at, _text(at.address(""))[1:]
            self._place = f'"path": "{at.path}", "pole": {_text(pole)}, "guy": {_text(guy)}'
        missing = encode(absent_paths(judgement)) if judgement.grounds.absent else "[]"
        if len(pieces) > 1:
            pieces = pieces.copy()
            pieces[1::2] = [self._pointers.get(path) or self._pointer(path, judgement.here) for path in pieces[1::2]]
        return (
            f'{{"id": "{judgement.rule.id}{self._suffix}, {_of_the_rule(judgement.rule)}, '
            f'"verdict": "{judgement.outcome.verdict!s}", {self._place}, '
            f'"location": {_text(view.origins.location(judgement, decides) or None)}, "message": {worded}, '
            f'{figures}, "missing": {missing}, '
            f"{''.join(pieces)}{self._last(judgement)}"
        )

    def _pointer(self, marked: str, here: Callable[[str], str]) -> str:
        """The mark before it says whether the package gives the value."""
        path, origins = here(marked[1:]), self._view.origins
        if marked not in self._stands:
            stands = origins.stands(path) if marked[0] == "+" and not origins.is_plain else None
            self._stands[marked] = f', "stands": {encode(stands)}' if stands else ""
        self._pointers[marked] = text = encode_basestring(path) + self._stands[marked]
        return text

    def _stands_for(self, judgement: Judgement) -> dict[str, str]:
        """Alike poles that are also written alike take each value from the same type. Cells are each pole's own."""
        at, submission = judgement.subject, self._view.audit.submission
        design, has_cells = submission.design, submission.account.sheets or submission.design.supplied
        if has_cells or not design.inheritance or judgement.twin is None or not isinstance(at, AtPole):
            return {}
        written = repr([(x, x in _NAMES or value) for x, value in design.document["poles"][at.pole_index].items()])
        return self._stands_by_writing.setdefault(written, {})

    def _last(self, judgement: Judgement) -> str:
        view = self._view
        if judgement.outcome.verdict is not FAIL and not (view.audit.standings or view.answers or judgement.rule.pack):
            return ', "remedies": []}'
        last: dict[str, object] = {"remedies": remedy_records(view, judgement)}
        for note in view.no_remedy(judgement):
            last["no_remedy"] = note
        if standing := view.audit.standing(judgement):
            last["decision"] = standing.as_json()
        if judgement.rule.pack:
            last["pack"] = judgement.rule.pack.name
        if row := view.answer(judgement):
            last["answer"] = {name: getattr(row, name) for name in AnswerRecord.__annotations__}
        return ", " + encode(last)[1:]

    def _shared(self, judgement: Judgement) -> tuple[str, str, str, list[str]]:
        if (whole := judgement.subject.whole) is not self._encoded_of:
            self._encoded, self._encoded_of = {}, whole
        outcome, grounds, shown = judgement.outcome, judgement.grounds, working(judgement)
        self._has_gaps = judgement.twin is not None or not self._view.origins.is_plain
        figures = (
            f'"demand": {_number(outcome.demand)}, '
            f'"capacity": {_number(outcome.capacity)}, "unit": {_text(outcome.unit)}, '
            f'"utilisation": {_number(outcome.utilisation)}'
        )
        steps, inputs = "[]", list(shown.inputs)
        if shown.steps:
            in_steps = {found[1:3] for step in shown.steps for found in step.inputs}
            steps, inputs = self._steps(shown), [found for found in inputs if found[1:3] not in in_steps]
        text = f'"steps": {steps}, "inputs": {self._inputs(inputs)}'
        if cautious := grounds.cautious:
            doubt = {"reasons": grounds.doubts, "demand": cautious.demand, "capacity": cautious.capacity}
            opened = encode(doubt | {"utilisation": cautious.utilisation})[:-1]
            text += f', "doubt": {opened}, "steps": {self._steps(working(judgement, Reading.CAUTIOUS))}}}'
        if outcome.verdict is not PASS:
            text += self._what_if(judgement)
        pieces = text.split(_GAP) if self._has_gaps else [text]
        return deciding(shown), encode_basestring(self._view.message(judgement)), figures, pieces

    def _what_if(self, judgement: Judgement) -> str:
        what_if = self._view.audit.what_if
        if calm := what_if.calm(judgement):
            return f', "without_pole_wind": {encode(_calm_record(calm))}'
        bounds = what_if.bounds(judgement)
        return f", {encode(_conditions(bounds))[1:-1]}" if bounds else ""

    def _steps(self, shown: Working) -> str:
        return f"[{', '.join([self._encoded.get(step) or self._step(step) for step in shown.steps])}]"

    def _step(self, step: Step) -> str:
        before, after = _of_the_step(step.symbol, step.label, step.unit, step.reference, self._view.lang)
        self._encoded[step] = text = (
            f'{before}, "kind": "{"root" if step.is_root else "value"}", "formula": {encode_basestring(step.formula)}, '
            f'"substitution": {encode_basestring(step.substitution)}, "value": {_number(step.value)}, '
            f'{after}, "inputs": {self._inputs(step.inputs)}}}'
        )
        return text

    def _inputs(self, inputs: Iterable[Input]) -> str:
        texts = []
        for source, origin, field, value, unit, _, symbol, _ in inputs:
            if self._has_gaps and source in IN_PACKAGE:
                pointer = f"{_GAP}{'+' if source == 'package' else '-'}{origin}{_GAP}"
            else:
                pointer = encode_basestring(origin)
            texts.append(
                f'{{"symbol": "{symbol}", "field": "{field}", "value": {_number(value)}, "unit": "{unit}", '
                f'"source": "{source}", "origin": {pointer}}}'
            )
        return f"[{', '.join(texts)}]"


@lru_cache(maxsize=256)
def _of_the_rule(rule: Rule) -> str:
    return encode({"rule": rule.id, "clause": rule.clause, "force": rule.force})[1:-1]


@lru_cache(maxsize=1024)
def _of_the_step(symbol: str, label: str, unit: str, reference: str, lang: Language) -> tuple[str, str]:
    """What stands before a step's figures, and what after them."""
    named = encode({"symbol": symbol, "name": say(f"quantities.{label}", lang)})
    return named[:-1], encode({"unit": unit, "reference": reference})[1:-1]


def finding_record(view: View, judgement: Judgement) -> Any:
    return json.loads(FindingsEncoder(view).line(judgement))


def rewritten(audit: Audit, stored: StoredReport) -> tuple[Any, Iterator[Any]]:
    """For `verify`: what we would have written in the stored report's place."""
    view = View(audit, stored.lang, stored.all, stored.clause, carried=stored.carried)
    return json.loads(encode(head_record(view))), map(json.loads, map(FindingsEncoder(view).line, view.shown))


def _lines(view: View) -> Callable[[Judgement], bytes]:
    line = FindingsEncoder(view).line
    return lambda judgement: line(judgement).encode(errors="backslashreplace")


def json_report(view: View) -> Iterator[str]:
    return map(bytes.decode, json_bytes(view))


def json_bytes(view: View) -> Iterator[bytes]:
    """In pieces, a finding to a line, so that a long report is never held in memory whole."""
    yield b"{\n"
    for name, value in head_record(view).items():
        yield f"  {encode(name)}: {encode(value)},\n".encode(errors="backslashreplace")
    yield b'  "findings": ['
    for index, line in enumerate(each(view, _lines, view.shown)):
        yield (b",\n    " if index else b"\n    ") + line
    yield b"\n  ]\n}\n"


def json_reports(views: Sequence[View]) -> Iterator[str]:
    """An array, in the order in which the packages were given."""
    yield "[\n"
    for index, view in enumerate(views):
        yield ",\n" if index else ""
        yield from json_report(view)
    yield "]\n"
