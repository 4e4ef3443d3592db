"""What several commands read from their arguments."""

import unicodedata
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from kr_validator.audit.decisions import Decisions, read_decisions
from kr_validator.cli.arguments import FORMATS
from kr_validator.engine import Judgement
from kr_validator.errors import InputError
from kr_validator.files import refuse_overwriting
from kr_validator.package import Package
from kr_validator.wording import Message, suggestion


def output_format(arguments: Namespace, inputs: Sequence[Path]) -> str:
    output: Path | None = arguments.output
    asked: str | None = arguments.format
    if output is None:
        if asked == "xlsx":
            raise InputError(Message("cli.needs_output"))
        return asked or "text"
    refuse_overwriting(output, [*inputs, *filter(None, [arguments.decisions])])
    implied = FORMATS.get(output.suffix.lower())
    if asked and implied and asked != implied:
        raise InputError(Message("cli.format_conflict", file=output, format=asked))
    if chosen := asked or implied:
        return chosen
    raise InputError(Message("cli.unknown_suffix", file=output, known=list(FORMATS)))


def given_decisions(arguments: Namespace) -> Decisions | None:
    return read_decisions(arguments.decisions) if arguments.decisions else None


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
