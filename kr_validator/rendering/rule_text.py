"""`rules` in the terminal."""

from collections.abc import Iterator, Sequence

from kr_validator.engine.examples import ExampleRun
from kr_validator.language.figures import figure
from kr_validator.language.wording import Language, say
from kr_validator.rendering.document import encode
from kr_validator.rendering.terminal import Terminal, aligned, printable
from kr_validator.rulebook import Rule


def rule_list(rules: Sequence[Rule], lang: Language) -> list[str]:
    head = [say(f"terms.{name}", lang) for name in ("clause", "rule", "force", "check")]
    return aligned([head, *([r.clause, r.id, say(f"terms.force.{r.force}", lang), r.title(lang)] for r in rules)])


def rule_details(rules: Sequence[Rule], lang: Language, terminal: Terminal) -> Iterator[str]:
    for index, rule in enumerate(rules):
        yield from ([""] if index else [])
        yield terminal.paint(printable(f"{rule.clause}  {rule.title(lang)}  [{rule.id}]".strip()), "bold")
        yield from terminal.paragraph(rule.requirement(lang), 2)
        fields = rule.file.model_dump(include={"force", "subject", "when", "calculator", "rests_on", "equations"})
        fields |= rule.file.parameters
        rows = [[name, value if isinstance(value, str) else encode(value)] for name, value in fields.items() if value]
        yield from ("    " + line for line in aligned(rows))
        yield "  " + say("cli.examples", lang)
        examples = [[say(f"terms.verdict.{e.verdict}", lang), encode(e.given)] for e in rule.file.examples]
        yield from ("    " + line for line in aligned(examples))


def trial_results(trials: Sequence[ExampleRun], lang: Language) -> Iterator[str]:
    wrong = [trial for trial in trials if not trial.holds]
    for rule, number, example, outcome in wrong:
        expected, found = (
            " ".join(
                [say(f"terms.verdict.{side.verdict}", lang), *(figure(x, 7) for x in (side.demand, side.capacity) if x)]
            )
            for side in (example, outcome)
        )
        given = encode(example.given)
        yield printable(
            say("cli.example_wrong", lang, id=rule.id, number=number, given=given, expected=expected, found=found)
        )
    yield say("cli.examples_run", lang, held=len(trials) - len(wrong), wrong=len(wrong))
