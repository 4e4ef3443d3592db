"""What several commands read from their arguments."""

import unicodedata
import zipfile
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from kr_validator.audit.decisions import Decisions, read_decisions
from kr_validator.cli.arguments import FORMATS
from kr_validator.design.package import Package
from kr_validator.engine.judging import Judgement
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, suggestion


def output_format(arguments: Namespace, inputs: Sequence[Path]) -> str:
    output: Path | None = arguments.output
    asked: str | None = arguments.format
    if output is None:
        if asked == "xlsx":
            raise InputError(Message("cli.needs_output"))
        return asked or "text"
    refuse_overwriting(output, [*inputs, *filter(None, [arguments.decisions])])
    refuse_replacing(output, "package", "decisions")
    implied = FORMATS.get(output.suffix.lower())
    if asked and implied and asked != implied:
        raise InputError(Message("cli.format_conflict", file=output, format=asked))
    if chosen := asked or implied:
        return chosen
    raise InputError(Message("cli.unknown_suffix", file=output, known=list(FORMATS)))


def refuse_replacing(output: Path, *kinds: str) -> None:
    """`-o` is easily typed for `--decisions`, or given the name of last month's package."""
    found = None
    with suppress(OSError, KeyError, zipfile.BadZipFile):
        if output.is_file() and zipfile.is_zipfile(output):
            with zipfile.ZipFile(output) as archive:
                found = None if b'name="Summary"' in archive.read("xl/workbook.xml") else "package"
        elif output.is_file():
            with output.open("rb") as stream:
                head = stream.read(4096).replace(b"\0", b"")
            if head.lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"{") and b'"provenance"' not in head:
                found = "decisions" if b'"decisions"' in head else "package" if b'"poles"' in head else None
    if found in kinds:
        raise InputError(Message(f"cli.would_replace.{found}", file=output))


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
