"""The one exception that callers see."""

from kr_validator.wording import Language, Message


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
