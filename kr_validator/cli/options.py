"""What several commands read from their options."""

import unicodedata
from argparse import Namespace
from collections.abc import Container, Sequence
from pathlib import Path

from kr_validator.audit.decisions import Decisions, read_decisions
from kr_validator.audit.record import Audit, audit
from kr_validator.audit.submission import read_supplement
from kr_validator.cli.arguments import FORMATS
from kr_validator.cli.console import Console
from kr_validator.design.package import Package
from kr_validator.engine.judgement import Judgement
from kr_validator.files.replacing import refuse_replacing
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, suggestion
from kr_validator.rulebook import load_rulebook

_READ = ("package", "old", "new", "supplement", "decisions", "carry")


class Auditor:
    """Judges packages by the rules and the supplement that the options name."""

    def __init__(self, arguments: Namespace, console: Console) -> None:
        self.rulebook = load_rulebook(arguments.rules, arguments.add_rules)
        self._supplement, self._console = read_supplement(arguments.supplement), console

    def audit(self, package: Path, decisions: Decisions | None = None) -> Audit:
        return audit(package, self.rulebook, decisions, self._supplement, self._console.progress("judging"))


def given_decisions(arguments: Namespace) -> Decisions | None:
    return read_decisions(arguments.decisions) if arguments.decisions else None


def guard_output(arguments: Namespace, replaceable: Container[str], packages: Sequence[Path] = ()) -> None:
    """`-o` is easily typed for `--decisions`, or given the name of last month's workbook."""
    refuse_overwriting(arguments.output, [*packages, *filter(None, map(vars(arguments).get, _READ))])
    refuse_replacing(arguments.output, replaceable, force=arguments.force)


def output_format(arguments: Namespace, packages: Sequence[Path] = ()) -> str:
    output: Path | None = arguments.output
    asked: str | None = arguments.format
    if output is None:
        if asked in ("xlsx", "pdf"):
            raise InputError(Message("cli.needs_output", format=asked))
        return asked or "text"
    guard_output(arguments, ("report", "text"), packages)
    implied = FORMATS.get(output.suffix.lower())
    if asked and implied and asked != implied:
        raise InputError(Message("cli.format_conflict", file=output, format=asked))
    if chosen := asked or implied:
        return chosen
    raise InputError(Message("cli.unknown_suffix", file=output, known=list(FORMATS)))


def at_pole_and_guy(judgements: Sequence[Judgement], package: Package, arguments: Namespace) -> list[Judgement]:
    """Narrowed by `--pole` and `--guy`, each of which must exist."""
    pole, guy = (name and unicodedata.normalize("NFC", name) for name in (arguments.pole, arguments.guy))
    if pole is None:
        if guy is not None:
            raise InputError(Message("cli.guy_needs_pole"))
        return list(judgements)
    guys = {one.id: [g.id for g in one.guys] for one in package.poles}
    if pole not in guys:
        raise InputError(Message("cli.unknown_pole", pole=pole, hint=suggestion(pole, guys)))
    if guy is not None and guy not in guys[pole]:
        raise InputError(Message("cli.unknown_guy", pole=pole, guy=guy, hint=suggestion(guy, guys[pole], cutoff=0)))
    return [j for j in judgements if j.subject.ids[0] == pole and guy in (None, j.subject.ids[1])]
