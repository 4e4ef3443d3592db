"""What the page shows first: the verdict, or why there is none, and the workbook's sheets."""

from collections import Counter
from typing import Any

from kr_validator.language.wording import Message, entries
from kr_validator.page.entries import cover_texts
from kr_validator.page.scene import Scene
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import NOT_APPLICABLE, REVIEW, Verdict


def overview(scene: Scene) -> dict[str, Any]:
    desk, dossier = scene.desk, scene.desk.dossier
    problems = desk.refusal.args if desk.refusal else ()
    return {
        "name": dossier.latest.bare_name,
        "workbook": f"{len(dossier.revisions)}:{dossier.latest.sha256}",
        "revisions": [file.bare_name for file in dossier.revisions],
        "packs": [pack for pack in dossier.rules.packs if isinstance(pack, str)],
        "floor": desk.floor,
        "cover": cover_texts(dossier.cover),
        "hasDecisions": "decisions" in dossier.papers,
        "isWorkbook": scene.is_workbook,
        "sheets": _sheets(scene),
        "opening": _opening(scene),
        "problems": [
            {"text": _for_the_page(one).text(scene.lang), "spot": scene.spots.in_message(one)} for one in problems
        ],
        "lacksTable": scene.is_workbook and desk.audit is None and not scene.has_a_schedule,
        "result": _result(scene.view) if desk.audit else None,
    }


def _for_the_page(problem: Message) -> Message:
    """Where the command's message speaks of options and of the layout's file, the page has words of its own."""
    cause = problem.values.get("cause", problem)
    if isinstance(cause, Message) and f"instead.{cause.key}" in entries("page"):
        return Message(f"page.instead.{cause.key}", **cause.values)
    return problem


def _result(view: View) -> dict[str, Any]:
    judged = view.audit
    return {
        "verdict": judged.verdict,
        "name": view.verdict_name(judged.verdict),
        "meaning": view.say(f"report.meaning.{judged.verdict}"),
        "project": f"{view.size()} · {judged.package.project.name}",
        "counts": [(x, _label(view, x), count) for x, count in judged.counts().items() if x is not NOT_APPLICABLE],
        "notices": view.notices(),
    }


def _label(view: View, verdict: Verdict) -> str:
    name, accepted = view.verdict_name(verdict), view.audit.decision_counts["accepted"]
    return view.say("page.of_which_accepted", name=name, count=accepted) if verdict is REVIEW and accepted else name


def _sheets(scene: Scene) -> list[dict[str, Any]]:
    judged, layout = scene.desk.audit, scene.layout
    roles = {sheet.name: sheet.role.text(scene.lang) for sheet in judged.submission.account.sheets} if judged else {}
    aside = {choice.sheet for choice in layout.sheets if choice.role == "aside"}
    spots = (scene.spots.named(choices[0].at) for choices in layout.questions().values())
    guesses = Counter(spot["sheet"] for spot in spots if spot)
    return [
        {"name": x.sheet, "role": roles.get(x.sheet, ""), "isAside": x.sheet in aside, "guesses": guesses[number]}
        for number, x in enumerate(scene.spots.sheets)
    ]


def _opening(scene: Scene) -> int:
    """It is the sheet of the first pole, or else the fullest one that is not hidden."""
    if scene.desk.audit and (spot := scene.spot_of("/poles/0")):
        return spot["sheet"]
    sheets = scene.spots.sheets
    return max(range(len(sheets)), key=lambda number: (not sheets[number].hidden, len(sheets[number].cells)))
