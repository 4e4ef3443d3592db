"""What the page's panels show, as plain data. Every sentence is the one that the reports use."""

from typing import Any

from kr_validator.audit.causes import causes_of
from kr_validator.design.layout import FIELDS
from kr_validator.design.words import same_id
from kr_validator.language.wording import Language
from kr_validator.rendering.actions import Action
from kr_validator.rendering.view import View
from kr_validator.schedule.columns import heading_of
from kr_validator.schedule.supplement.answers import Question
from kr_validator.schedule.supplement.questions import Questions, answers_to, as_answer
from kr_validator.trace.outcome import NOT_APPLICABLE, REVIEW


def summary(view: View) -> dict[str, Any]:
    audit, lang, counts = view.audit, view.lang, view.audit.counts()
    return {
        "verdict": audit.verdict,
        "name": view.verdict_name(audit.verdict),
        "meaning": view.say(f"report.meaning.{audit.verdict}"),
        "project": f"{audit.package.project.name} · {view.size()}",
        "counts": [[x, view.verdict_name(x), count] for x, count in counts.items() if x is not NOT_APPLICABLE],
        "asks": len(audit.asks),
        "undecided": counts[REVIEW] - audit.decision_counts["accepted"] - audit.decision_counts["rejected"],
        "has_decisions": bool(audit.decisions.records),
        "column_heads": [view.say(f"report.{name}") for name in ("column", "heading", "read_as")],
        "sheets": [
            {
                "name": sheet.name or audit.submission.name,
                "role": sheet.role.text(lang),
                "columns": [[c.letter, c.heading, c.meaning.text(lang), c.is_read] for c in sheet.columns],
                "set_aside": [one.text(lang) for one in sheet.set_aside],
            }
            for sheet in audit.submission.account.sheets
        ],
    }


def reviews(view: View) -> list[dict[str, Any]]:
    """In the package's order, so that a decision moves nothing."""
    actions = (Action(view, cause) for cause in causes_of(view.audit, (j for j in view.shown if j.verdict is REVIEW)))
    return [
        {
            "title": f"{action.leading.rule.clause} {action.leading.rule.title(view.lang)}".strip(),
            "places": [[[j.id for j in case], action.place(case[0])] for case in action.cause.cases],
            "statements": list(action.statements()),
            "decision": action.decision,
            "effect": view.audit.effect(action.leading),
        }
        for action in actions
    ]


def form(questions: Questions, lang: Language) -> dict[str, Any]:
    asked = questions.asked(lang)
    fields = [one.question.field for one in asked] + [name for cells in questions.rows.values() for name in cells]
    fields += ["crossing.height_m"] * ("crossing.over" in fields)
    guys = [[pole.id, guy.id] for pole in questions.package.poles for guy in pole.guys]
    written = {same_id(name): name for ids in guys for name in ids}
    return {
        "questions": [
            one._asdict()
            | {
                "question": one.question.key,
                "choices": answers_to(one.question.field, lang),
                "by_row": one.question.scope == "rows",
            }
            for one in asked
        ],
        "guys": guys,
        "fields": {
            name: [heading_of(name, lang), answers_to(name, lang)]
            for name in fields
            if name in FIELDS and not name.startswith(("project.", "conditions."))
        },
        "rows": [
            [written.get(pole, pole), written.get(guy, guy), str(leg), name, as_answer(name, value, lang)]
            for (pole, guy, leg), cells in questions.rows.items()
            for name, value in cells.items()
        ],
    }


def fill_in(questions: Questions, answers: dict[str, str], rows: list[list[str]]) -> None:
    """With the text as it was typed. The supplement's reader makes sense of it, or refuses it."""
    questions.answers = {Question(*key.split("|", 2)): text for key, text in answers.items() if text.strip()}
    questions.rows = {}
    for pole, guy, leg, name, text in rows:
        if text.strip():
            questions.rows.setdefault((same_id(pole), same_id(guy), int(leg)), {})[name] = text
