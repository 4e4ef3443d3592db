"""`template` and `convert`."""

from argparse import Namespace
from pathlib import Path

from kr_validator.audit.submission import read_package
from kr_validator.cli.choices import refuse_replacing
from kr_validator.cli.console import Console
from kr_validator.design.package import Package
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.schedule.starter import starter_package
from kr_validator.schedule.writing import SUFFIXES, write_package


def template(arguments: Namespace, console: Console) -> int:
    if arguments.output.is_file() and arguments.output.stat().st_size:  # most likely the template, since filled in
        raise InputError(Message("cli.exists", file=arguments.output))
    return _save(starter_package(console.lang), arguments.output, console)


def convert(arguments: Namespace, console: Console) -> int:
    refuse_overwriting(arguments.output, [arguments.package])
    refuse_replacing(arguments.output, "decisions")
    return _save(read_package(arguments.package).package, arguments.output, console)


def _save(package: Package, output: Path, console: Console) -> int:
    suffix = output.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(Message("cli.unknown_suffix", file=output, known=SUFFIXES))
    console.binary(lambda stream: write_package(package, suffix, console.lang, stream), output)
    console.tell("cli.written", file=output)
    return 0
