"""Holding the layout in a report of this version against the workbook. An edited one could hide a guess or a guy."""

import re
from collections import Counter
from collections.abc import Iterator

from kr_validator.language.errors import quoted
from kr_validator.language.wording import Language, Message, say
from kr_validator.schedule.layout import Choice, Layout

_NOT_COMPARED = {"why", "columns", "texts", "rows", "constants", "cases"}


def unlike_choices(stored: Layout, today: Layout) -> Iterator[Message]:
    """`today` has the same confirmations. What the report calls a guess keeps it open, and may be any proposal."""
    stated, ours = _by_subject(stored), _by_subject(today)
    for subject, choice in stated.items():
        if choice.basis != "guess" and _content(choice) != _content(ours.get(subject)):
            yield _about("not_sure" if choice.basis == "sure" else "not_confirmed", choice)
        elif choice.basis == "guess" and subject in ours and ours[subject].basis == "confirmed":
            yield _about("choice_left_out", ours[subject])
    yield from (_about("choice_left_out", choice) for subject, choice in ours.items() if subject not in stated)


def is_on_an_unfitted_choice(notice: object, lang: Language) -> bool:
    """Such a choice is only in the layout file, and not in the report's layout."""
    pattern = ".+".join(map(re.escape, say("layout.unfitted", lang).split("{subject}")))
    pattern = re.sub(r"\w\\\(\w\\\)", r"\\S{1,4}", pattern)  # a Korean particle follows the word before it
    return isinstance(notice, str) and bool(re.fullmatch(pattern, notice, re.DOTALL))


def _by_subject(layout: Layout) -> dict[object, Choice]:
    subjects = [((), choice) for choice in (*layout.sheets, *layout.tables, *layout.rows, *layout.constants)]
    within = [((table.sheet, table.at), choice) for table in layout.tables for choice in table.within()]
    counts: Counter[object] = Counter()
    found: dict[object, Choice] = {}
    for table, choice in (*subjects, *within):
        counts[table, choice.subject] += 1
        found[table, choice.subject, counts[table, choice.subject]] = choice
    return found


def _content(choice: Choice | None) -> object:
    return choice and choice.model_dump(mode="json", exclude=_NOT_COMPARED)


def _about(key: str, choice: Choice) -> Message:
    return Message(f"audit.verify.{key}", cell=quoted(choice.at or "-"), words=quoted(choice.words))
