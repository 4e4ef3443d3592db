"""`rules`."""

from argparse import Namespace

from kr_validator.cli.console import STATUS, Console
from kr_validator.rendering.rule_text import rule_details, rule_list, trial_results
from kr_validator.rendering.view import rules_under
from kr_validator.rule_examples import try_examples
from kr_validator.rulebook import load_rulebook


def rules(arguments: Namespace, console: Console) -> int:
    rulebook = load_rulebook(arguments.rules)
    chosen = rules_under(rulebook, arguments.clause)
    if not arguments.test:
        lang = console.lang
        console.lines(rule_details(chosen, lang, console.terminal()) if arguments.clause else rule_list(chosen, lang))
        return 0
    trials = [trial for rule in chosen for trial in try_examples(rule, rulebook)]
    console.lines(trial_results(trials, console.lang))
    if untried := [rule.id for rule in chosen if not rule.file.examples]:
        console.tell("cli.no_examples", rules=untried)
    return 0 if all(trial.holds for trial in trials) else STATUS["fail"]
