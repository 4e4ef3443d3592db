"""The layout's choices as the page refers to them, and as the list shows them."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from kr_validator.language.errors import InputError, quoted
from kr_validator.language.wording import Message, say
from kr_validator.page.scene import Scene
from kr_validator.page.spots import SheetArea
from kr_validator.schedule.corrections import choice_at
from kr_validator.schedule.describing import described, doubt_of, overruled
from kr_validator.schedule.layout import Choice, Layout, SheetChoice, TextChoice

_MOST_QUOTED = 12
Target = dict[str, Any]
"""It has the `key` of a question, the name of one `choice`, or what a cell is asked `about`."""


class Placed(NamedTuple):
    table: int | None
    choice: Choice

    @property
    def target(self) -> Target:
        return {"choice": json.dumps([self.table, *self.choice.subject], ensure_ascii=False)}


def placed(layout: Layout) -> Iterator[Placed]:
    yield from (Placed(None, choice) for choice in layout.sheets)
    for index, table in enumerate(layout.tables):
        yield from (Placed(index, choice) for choice in (table, *table.within()))
    yield from (Placed(None, choice) for choice in (*layout.rows, *layout.constants))


def aimed_at(scene: Scene, target: Target) -> list[Placed]:
    """A question may have several choices. One that has since been answered has none."""
    if "key" in target:
        return [x for x in placed(scene.layout) if x.choice.basis == "guess" and x.choice.question == target["key"]]
    if "choice" in target:
        return [one for one in placed(scene.layout) if one.target == target][:1]
    sheets, (row, column, *_) = scene.spots.sheets, target["area"]
    found = choice_at(scene.layout, sheets, target["about"], sheets[target["sheet"]].sheet, row, column)
    if found is None:
        raise InputError(Message("page.editor.nothing"))
    return [Placed(*found)]


def spot_of(scene: Scene, choice: Choice) -> SheetArea | None:
    if isinstance(choice, SheetChoice) and not choice.at:
        return scene.spots.of_cell(choice.sheet, 0, 0)
    return scene.spots.named(choice.at)


def quote_of(scene: Scene, choices: list[Choice]) -> str:
    """One click confirms them all, so all are named unless they are very many."""
    words = [f"“{quoted(one)}”" for one in dict.fromkeys(choice.words for choice in choices)]
    named = ", ".join(words[:_MOST_QUOTED])
    named += f" ({quoted(choices[0].column)})" if isinstance(choices[0], TextChoice) else ""
    more = len(words) - _MOST_QUOTED
    return say("page.editor.together", scene.lang, first=named, count=more) if more > 0 else named


def proposal_of(scene: Scene, choices: list[Choice]) -> str:
    readings = list(dict.fromkeys(described(choice).text(scene.lang) for choice in choices))
    return " / ".join(readings[:2]) + " …" * (len(readings) > 2)


def guess_entries(scene: Scene) -> list[dict[str, Any]]:
    return [
        _entry(scene, choices, {"key": key}) | {"key": key, "why": doubt_of(choices[0]).text(scene.lang)}
        for key, choices in scene.layout.questions().items()
    ]


def confirmed_entries(scene: Scene) -> list[dict[str, Any]]:
    """Those that overrule a sure choice come first."""
    confirmed = [one for one in placed(scene.layout) if one.choice.basis == "confirmed"]
    return [
        _entry(scene, [one.choice], one.target) | {"key": one.target["choice"], "why": _overruling(scene, one.choice)}
        for one in sorted(confirmed, key=lambda one: not one.choice.overrules)
    ]


def _overruling(scene: Scene, choice: Choice) -> str:
    said = overruled(choice)
    return said if isinstance(said, str) else said.text(scene.lang)


def _entry(scene: Scene, choices: list[Choice], target: Target) -> dict[str, Any]:
    return {
        "target": target,
        "where": choices[0].at.rpartition("!")[2],
        "quote": quote_of(scene, choices),
        "proposal": proposal_of(scene, choices),
        "spot": spot_of(scene, choices[0]),
    }
