"""Writing the JSON report."""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from kr_validator.audit.causes import causes_of
from kr_validator.audit.decisions import Standing
from kr_validator.audit.record import Audit
from kr_validator.audit.stored_report import FORMAT, StoredReport
from kr_validator.design.patching import patch_for
from kr_validator.design.subjects import AtPole
from kr_validator.engine.explaining import absent_paths, working
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import field_name
from kr_validator.rendering.actions import type_remedy
from kr_validator.rendering.records import AnswerRecord, GoneRecord, RemedyRecord
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import FAIL
from kr_validator.trace.slate import Reading
from kr_validator.trace.working import Input, Step, Working

encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
_GAP = "\0"  # which JSON escapes, so that no encoded text holds one
_REMEMBERED = 2000


def head_record(view: View) -> dict[str, Any]:
    audit, project, lang = view.audit, view.audit.package.project, view.lang
    typed = [j for j in view.shown if j.verdict is FAIL and getattr(getattr(j.subject, "guy", None), "type", None)]
    head = {
        "format": FORMAT,
        "verdict": audit.verdict,
        "summary": audit.counts(),
        "provenance": audit.provenance,
        "project": {"name": project.name, "revision": project.revision, "designer": project.designer},
        "options": {"lang": lang, "all": view.all, "clause": view.clause},
        "notices": view.notices(),
        "decisions": [_decision_record(standing) for standing in audit.standings],
        "packs": [{"name": pack.name, "sha256": pack.sha256} for pack in audit.rulebook.packs],
        "asks": [
            {"field": ask.field, "name": field_name(ask.field, lang)}
            | {"guys": len(ask.guys), "poles": len(ask.poles), "clauses": ask.clauses}
            for ask in audit.asks
        ],
        "type_remedies": [
            {"type": cause.type, "findings": [j.id for case in cause.cases for j in case], "sentence": sentence}
            for cause in causes_of(audit, typed)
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
    if view.carried is not None:
        head["gone"] = [{name: getattr(row, name) for name in GoneRecord.__annotations__} for row in view.gone]
    return head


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
        for r, said in zip(view.audit.remedies.of(judgement), view.remedies(judgement), strict=False)
    ]


def _decision_record(standing: Standing) -> dict[str, Any]:
    return standing.decision.model_dump(mode="json") | {"status": standing.status, "lapsed": standing.lapsed}


class Findings:
    """Encodes findings. Most of each is working, which a guy's checks share, and so do poles that are alike.

    So working is encoded once, with a gap around each pointer, and the pointers are filled in for each pole.
    """

    def __init__(self, view: View) -> None:
        self._view = view
        self._encoded: dict[object, str] = {}
        self._pointers: dict[str, str] = {}
        self._pole: object = None

    def line(self, judgement: Judgement) -> str:
        view, rule, outcome, at = self._view, judgement.rule, judgement.outcome, judgement.subject
        shown, before, pieces = view.once(self._shared, judgement)
        pole, guy = at.ids
        if pole != self._pole:
            self._pole, self._pointers = pole, {}
        first = {
            "id": judgement.id,
            "rule": rule.id,
            "clause": rule.clause,
            "force": rule.force,
            "verdict": outcome.verdict,
            "path": at.path,
            "pole": pole,
            "guy": guy,
            "location": view.origins.location(judgement, shown) or None,
        }
        missing = encode(absent_paths(judgement)) if judgement.grounds.absent else "[]"
        pieces = pieces.copy()
        pieces[1::2] = [self._pointers.get(path) or self._pointer(path, judgement.here) for path in pieces[1::2]]
        return f'{encode(first)[:-1]}, {before}, "missing": {missing}, {"".join(pieces)}{self._last(judgement)}'

    def _pointer(self, marked: str, here: Callable[[str], str]) -> str:
        """The mark before it says whether the package gives the value."""
        path, origins = here(marked[1:]), self._view.origins
        stands = origins.stands(path) if marked[0] == "+" and not origins.is_plain else None
        self._pointers[marked] = text = encode(path) + (f', "stands": {encode(stands)}' if stands else "")
        return text

    def _last(self, judgement: Judgement) -> str:
        view = self._view
        last: dict[str, object] = {"remedies": remedy_records(view, judgement)}
        for note in view.no_remedy(judgement):
            last["no_remedy"] = note
        if standing := view.audit.standing(judgement):
            last["decision"] = _decision_record(standing)
        if judgement.rule.pack:
            last["pack"] = judgement.rule.pack.name
        if row := view.answer(judgement):
            last["answer"] = {name: getattr(row, name) for name in AnswerRecord.__annotations__}
        return ", " + encode(last)[1:] if len(last) > 1 or last["remedies"] else ', "remedies": []}'

    def _shared(self, judgement: Judgement) -> tuple[Working, str, list[str]]:
        if len(self._encoded) > _REMEMBERED:
            self._encoded.clear()
        outcome, grounds, shown = judgement.outcome, judgement.grounds, working(judgement)
        figures = {"demand": outcome.demand, "capacity": outcome.capacity, "unit": outcome.unit}
        before = {"message": self._view.message(judgement), **figures, "utilisation": outcome.utilisation}
        in_steps = {(found.origin, found.field) for step in shown.steps for found in step.inputs}
        inputs = ", ".join([self._input(i) for i in shown.inputs if (i.origin, i.field) not in in_steps])
        text = f'"steps": {self._steps(shown)}, "inputs": [{inputs}]'
        if cautious := grounds.cautious:
            doubt = {"reasons": grounds.doubts, "demand": cautious.demand, "capacity": cautious.capacity}
            opened = encode(doubt | {"utilisation": cautious.utilisation})[:-1]
            text += f', "doubt": {opened}, "steps": {self._steps(working(judgement, Reading.CAUTIOUS))}}}'
        return shown, encode(before)[1:-1], text.split(_GAP)

    def _steps(self, shown: Working) -> str:
        return f"[{', '.join([self._encoded.get(step) or self._step(step) for step in shown.steps])}]"

    def _step(self, step: Step) -> str:
        record = {
            "symbol": step.symbol,
            "name": step.name(self._view.lang),
            "kind": "root" if step.is_root else "value",
            "formula": step.formula,
            "substitution": step.substitution,
            "value": step.value,
            "unit": step.unit,
            "reference": step.reference,
        }
        self._encoded[step] = f'{encode(record)[:-1]}, "inputs": [{", ".join(map(self._input, step.inputs))}]}}'
        return self._encoded[step]

    def _input(self, found: Input) -> str:
        key = found.symbol, found.field, found.value, type(found.value), found.unit, found.source
        if key not in self._encoded:
            names = ("symbol", "field", "value", "unit", "source")
            self._encoded[key] = encode({name: getattr(found, name) for name in names})[:-1] + ', "origin": '
        if found.in_package:
            return f"{self._encoded[key]}{_GAP}{'+' if found.source == 'package' else '-'}{found.origin}{_GAP}}}"
        return f"{self._encoded[key]}{encode(found.origin)}}}"


def finding_record(view: View, judgement: Judgement) -> Any:
    return json.loads(Findings(view).line(judgement))


def rewritten(audit: Audit, stored: StoredReport) -> tuple[Any, Iterator[Any]]:
    """For `verify`: what we would have written in the stored report's place."""
    view = View(audit, stored.lang, stored.all, stored.clause, carried=stored.carried)
    return json.loads(encode(head_record(view))), map(json.loads, map(Findings(view).line, view.shown))


def json_report(view: View) -> Iterator[str]:
    """In pieces, a finding to a line, so that a long report is never held in memory whole."""
    yield "{\n"
    for name, value in head_record(view).items():
        yield f"  {encode(name)}: {encode(value)},\n"
    yield '  "findings": ['
    findings = Findings(view)
    for index, judgement in enumerate(view.tracked(view.shown)):
        yield f"{',' if index else ''}\n    {findings.line(judgement)}"
    yield "\n  ]\n}\n"


def json_reports(views: Sequence[View]) -> Iterator[str]:
    """An array, in the order in which the packages were given."""
    yield "[\n"
    for index, view in enumerate(views):
        yield ",\n" if index else ""
        yield from json_report(view)
    yield "]\n"
