"""This puts a layout's choices into words: what each is read as, and why it is in doubt."""

from collections.abc import Sequence

from kr_validator.language.errors import quoted
from kr_validator.language.fields import unit_of, value_message
from kr_validator.language.figures import figure, with_unit
from kr_validator.language.wording import Message, entries
from kr_validator.schedule.columns import likely_heading
from kr_validator.schedule.layout import (
    ASIDE,
    CaseChoice,
    Choice,
    ColumnChoice,
    ConstantChoice,
    Gives,
    RowChoice,
    SheetChoice,
    TableChoice,
    TextChoice,
)
from kr_validator.schedule.meanings import units_for

_MOST_NAMED, _LONGEST_SUBJECT = 40, 200
_HAS_A_DATUM = ("leg.angle_deg", "leg.height_m", "leg.lead_m", "load.height_m", "crossing.height_m")


def _named(key: str, value: object) -> Message | str:
    """Gives the name of one of a key's values."""
    name = f"value.{key}.{value}"
    return Message(f"layout.{name}") if name in entries("layout") else str(value)


def _field(name: str) -> Message | str:
    if name == "leg.number" or name not in entries("fields"):
        return _named("gives", name)
    return Message(f"fields.{name}")


def _noted(name: object, notes: Sequence[object]) -> Message:
    if notes:
        return Message("layout.with_notes", name=name, notes=notes)
    return Message("layout.alone", name=name)


def described(choice: Choice) -> Message:
    """Says what the heading, text, row, table or sheet is read as."""
    if isinstance(choice, ColumnChoice):
        return _column(choice)
    if isinstance(choice, TextChoice):
        return _noted(_values(choice.gives) or Message("layout.no_value"), ())
    if isinstance(choice, ConstantChoice):
        notes = [choice.wire and _named("wire", choice.wire), choice.where]
        return _noted(_values(choice.gives) or Message("layout.no_value"), [*filter(None, notes)])
    if isinstance(choice, CaseChoice):
        return _noted(_named(f"reading.{choice.case}", choice.reading), ())
    if isinstance(choice, TableChoice):
        views = [_named("view", choice.view)] if choice.view != "rows" else []
        return _noted(_named("role", choice.role), [*views, *filter(None, [choice.track])])
    assert isinstance(choice, RowChoice | SheetChoice)
    return _noted(_named("role", choice.role), ())


def _column(column: ColumnChoice) -> Message:
    if column.means == ASIDE:
        return _noted(_named("use", column.use) if column.use else _named("means", ASIDE), ())
    is_of_a_load = column.means.startswith("load.")
    notes = [
        column.means in ("load.tension_n", "load.force_n") and column.force and _named("force", column.force),
        column.means in _HAS_A_DATUM and column.measured_from and _named("measured_from", column.measured_from),
        column.marks and Message("layout.marks", text=column.marks),
        column.opposite and Message("layout.key.opposite"),
        column.former and Message("layout.key.former"),
        column.leg and _named("leg", column.leg),
        is_of_a_load and column.wire and _named("wire", column.wire),
        units_for(column.means) and column.unit,
    ]
    return _noted(_field(column.means), [*filter(None, notes)])


def _values(gives: Gives) -> list[Message]:
    return [
        Message(
            "layout.gives", name=_field(key), value=[_value(key, x) for x in (one if type(one) is tuple else [one])]
        )
        for key, one in gives.items()
    ]


def _value(key: str, value: object) -> Message | str:
    if value is None:
        return Message("values.unknown")
    if key == "leg.number" or key not in entries("fields") or value == "none":
        return _named(key if value != "none" else "gives", figure(value) if isinstance(value, float) else value)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return with_unit(figure(value), unit_of(key))
    return quoted(value) if key == "remark.text" else value_message(key, value)


def doubt_of(choice: Choice) -> Message:
    key = f"doubt.{choice.doubt}" if f"doubt.{choice.doubt}" in entries("layout") else "doubt.unlisted"
    notes = [f"“{quoted(text)}”" for text in choice.rests_on if not text.startswith("<")][:3]
    hint = likely_heading(choice.words) if choice.kind == "column" and choice.doubt.startswith("unknown_col") else ""
    return Message("layout.doubt", why=_noted(Message(f"layout.{key}"), notes), hint=hint)


def alternative_name(choice: Choice, alternative: str) -> Message | str:
    """An alternative is `key=value`, or for a text `aside`."""
    key, _, value = alternative.partition("=")
    if key == "means":
        return _named(key, value) if value == ASIDE else _field(value)
    if key == "reading" and isinstance(choice, CaseChoice):
        return _named(f"reading.{choice.case}", value)
    if key in entries("fields") or key == "row":
        return Message("layout.gives", name=_field(key), value=_value(key, value))
    return _named(key, value or "none") if key != ASIDE else Message("layout.no_value")


def _subject(choice: Choice) -> Message:
    column = {"column": choice.column} if isinstance(choice, TextChoice) else {}
    text = choice.words if len(choice.words) <= _LONGEST_SUBJECT else f"{choice.words[:_LONGEST_SUBJECT]}…"
    return Message(f"layout.subject.{choice.kind}", text=text, **column)


def confirmed_line(choice: Choice) -> Message:
    """Gives one confirmed choice as a report lists it."""
    notes = [choice.by and Message("layout.by", by=choice.by), choice.overrules and overruled(choice)]
    reading = _noted(described(choice), [*filter(None, notes)])
    return Message("layout.line", cell=choice.at or "-", subject=_subject(choice), reading=reading)


def overruled(choice: Choice) -> Message | str:
    names = [alternative_name(choice, one) for one in choice.overrules.split("; ") if one]
    return Message("layout.overrules", reading=names) if names else ""


def unfitted_line(choice: Choice) -> Message:
    return Message("layout.unfitted", subject=_subject(choice))


def question_of(choices: Sequence[Choice]) -> Message:
    """Gives the guesses that share a question as the one sentence of their finding."""
    first, distinct = choices[0], list({choice.subject: choice for choice in choices}.values())
    lines: list[object] = [
        Message("layout.line", cell=choice.at or "-", subject=_subject(choice), reading=described(choice))
        for choice in distinct[:_MOST_NAMED]
    ]
    if first.doubt == "other_things":
        named = [f"“{choice.words}” {choice.at}" for choice in distinct]
        lines = [Message("layout.together", columns=named, reading=_named("means", ASIDE))]
    elif len(distinct) > _MOST_NAMED:
        lines.append(Message("package.more", count=len(distinct) - _MOST_NAMED))
    others = [alternative_name(first, one) for one in first.alternatives] if len(distinct) == 1 else []
    otherwise = Message("layout.otherwise", others=others) if others else ""
    return Message("layout.question", proposal=lines, doubt=doubt_of(first), otherwise=otherwise)
