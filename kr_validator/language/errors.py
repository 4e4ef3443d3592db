"""What is wrong with an input, and where. `InputError` is the one exception that callers see."""

from collections.abc import Callable, Iterable
from functools import reduce
from typing import NamedTuple

from kr_validator.language.wording import Language, Message


class InputError(Exception):
    """A package, rule, decision file or request that cannot be used. The command line exits with status 2."""

    def __init__(self, *problems: Message) -> None:
        super().__init__(*problems)
        self._problems = problems

    def lines(self, lang: Language = "en") -> list[str]:
        """One line for each problem, naming the place and the cause."""
        return [problem.text(lang) for problem in self._problems]

    def __str__(self) -> str:
        return "\n".join(self.lines())


Locate = Callable[[str], Message | None]
"""From a JSON Pointer to the line or cell of the file."""


class Unreadable(Exception):
    """A value, or a whole file, that cannot be understood."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.cause = Message(key, **values)

    def in_file(self, file: str) -> InputError:
        return InputError(Message("files.problem", where=file, cause=self.cause) if file else self.cause)


class Problem(NamedTuple):
    path: str
    cause: Message
    place: Message | None = None
    """Where it is in the file, if the path does not lead there."""


def quoted(value: object) -> str:
    """Enough of a value to recognise it."""
    text = str(value).lower() if isinstance(value, bool) else str(value)
    text = text.removesuffix(".0") if isinstance(value, float) else " ".join(text.split())
    return text if len(text) <= 60 else text[:60] + "…"


def pointer(parent: str, key: object) -> str:
    return f"{parent}/{str(key).replace('~', '~0').replace('/', '~1')}"


def pointer_to(steps: Iterable[str | int]) -> str:
    names = [*map(str, steps)]
    plain = "".join(names)
    return reduce(pointer, names, "") if "/" in plain or "~" in plain else "/".join(["", *names])


def steps_of(path: str) -> tuple[str | int, ...]:
    """Of a pointer into a spelt-out package, where a number is a place in a list or the clause of an exception."""
    names = path.split("/")[1:]
    return tuple([int(x) if x.isdigit() and names[at - 1] != "exceptions" else x for at, x in enumerate(names)])
