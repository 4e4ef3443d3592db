"""`rules`."""

import shutil
from argparse import Namespace
from pathlib import Path

from kr_validator.cli.console import STATUS, Console
from kr_validator.engine.examples import try_examples
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rendering.rule_text import rule_details, rule_list, trial_results
from kr_validator.rendering.view import rules_under
from kr_validator.rulebook import load_rulebook
from kr_validator.shipped import RULES


def rules(arguments: Namespace, console: Console) -> int:
    rulebook = load_rulebook(arguments.rules, arguments.add_rules)
    if arguments.copy_to:
        if arguments.add_rules:  # the copy would seem to hold them
            raise InputError(Message("cli.usage.not_both", name="--copy-to", other="--add-rules"))
        return _copy(arguments.rules or RULES, arguments.copy_to, console)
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


def _copy(rules: Path, target: Path, console: Console) -> int:
    if target.exists():
        raise InputError(Message("cli.exists", file=target))
    try:
        shutil.copytree(rules, target, copy_function=shutil.copyfile)
    except OSError as error:
        raise InputError(Message("files.unwritable", file=target, cause=error.strerror)) from error
    console.tell("cli.written", file=target)
    return 0
