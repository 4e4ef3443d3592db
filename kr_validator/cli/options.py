"""What several commands read from their options."""

import unicodedata
from argparse import Namespace
from collections.abc import Callable, Container, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from kr_validator.audit.dossier.contents import Dossier, PaperKind
from kr_validator.audit.dossier.opening import opened
from kr_validator.audit.dossier.rules import RuleSet
from kr_validator.audit.record import Audit
from kr_validator.audit.submission import Submission
from kr_validator.cli.arguments import FORMATS
from kr_validator.cli.console import Console
from kr_validator.cli.covering import cover_files, given_cover
from kr_validator.design.package import Package
from kr_validator.engine.judgement import Judgement
from kr_validator.files.archives import is_dossier
from kr_validator.files.received import AnyFile, received
from kr_validator.files.replacing import refuse_replacing
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, suggestion

_PAPERS: dict[str, PaperKind] = {
    "layout": "layout",
    "supplement": "supplement",
    "decisions": "decisions",
    "carry": "replies",
}
_READ = ("package", "old", "new", "dossier", *_PAPERS)


class Auditor:
    """Judges packages and dossiers with the files and the rules that the options name."""

    def __init__(self, arguments: Namespace, console: Console, *, writes: str = "") -> None:
        """`writes` is an option whose file the command makes, and does not judge with."""
        options: dict[str, Any] = {**vars(arguments), writes: None}
        self._console = console
        self._rules = RuleSet.named(options.get("rules"), options.get("add_rules", ()))
        self.rulebook = self._rules.rulebook
        """The rules that the options name. A dossier may hold more."""
        self._papers = {kind: received(options[name]) for name, kind in _PAPERS.items() if options.get(name)}
        self._cover = given_cover(options["cover"]) if options.get("cover") else None
        self._basis = options.get("basis")

    def dossier(self, file: AnyFile) -> Dossier:
        """A package is taken as a dossier of one revision. Nothing is saved."""
        return self.added_to(opened(file))

    def added_to(self, dossier: Dossier) -> Dossier:
        for kind, file in self._papers.items():
            dossier = dossier.with_paper(kind, file)
        if self._cover:
            dossier = dossier.with_cover(dossier.cover.updated(self._cover))
        if self._basis:
            dossier = dossier.with_basis(None if self._basis == "none" else self._basis)
        return dossier.with_rules(self._rules)

    def judge(self, dossier: Dossier, on_reading: Callable[[Submission], None] | None = None) -> Audit:
        return dossier.audit(self._console.progress("judging"), on_reading=on_reading)

    def audit(self, file: AnyFile) -> Audit:
        return self.judge(self.dossier(file))


def guard_output(
    arguments: Namespace, replaceable: Container[str], packages: Sequence[Path] = (), renews: str = ""
) -> None:
    """`-o` is easily typed for `--decisions`, or given last month's name. Of the inputs it may be only `renews`."""
    output, options = arguments.output, vars(arguments)
    inputs = [options[name] for name in _READ if options.get(name) and name != renews]
    refuse_overwriting(output, [*packages, *inputs, *cover_files(options.get("cover") or ())])
    if _is_a_dossier(output) or (options.get("dossier") and options["dossier"].resolve() == output.resolve()):
        raise InputError(Message("dossier.would_replace", file=output))
    refuse_replacing(output, replaceable, force=arguments.force)


def _is_a_dossier(file: Path) -> bool:
    with suppress(OSError, InputError):
        if file.is_file():
            with file.open("rb") as stream:
                return stream.read(2) == b"PK" and is_dossier(received(file).data)
    return False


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
