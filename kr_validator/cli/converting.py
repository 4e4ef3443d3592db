"""`template` and `convert`."""

from argparse import Namespace
from collections.abc import Sequence

from kr_validator.audit.record import questions_on
from kr_validator.audit.submission import read_package, read_supplement
from kr_validator.cli.console import Console
from kr_validator.cli.options import guard_output
from kr_validator.design.submitted import Design
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook import load_rulebook
from kr_validator.schedule.supplement.questionnaire import write_supplement
from kr_validator.schedule.writing.formats import SUFFIXES, write_design
from kr_validator.schedule.writing.starter import starter_package


def template(arguments: Namespace, console: Console) -> int:
    output = arguments.output
    if output.is_file() and output.stat().st_size and not arguments.force:  # most likely the template, since filled in
        raise InputError(Message("cli.exists", file=output))
    guard_output(arguments, ())
    if arguments.package is None:
        if arguments.supplement:
            raise InputError(Message("cli.usage.required", names="--for"))
        return _save(read_package(starter_package(console.lang)).design, arguments, console)
    suffix = _suffix(arguments, (".xlsx",))
    rulebook = load_rulebook(arguments.rules, arguments.add_rules)
    questions = questions_on(arguments.package, rulebook, read_supplement(arguments.supplement))
    console.document(lambda stream: write_supplement(questions, console.lang, stream), output, suffix)
    console.tell("supplement.written", file=output, count=questions.unanswered)
    return 0


def convert(arguments: Namespace, console: Console) -> int:
    is_workbook = arguments.output.suffix.lower() == ".xlsx"
    guard_output(arguments, ("package", "report") if is_workbook else ("package", "report", "text"))
    return _save(read_package(arguments.package, read_supplement(arguments.supplement)).design, arguments, console)


def _suffix(arguments: Namespace, known: Sequence[str]) -> str:
    suffix: str = arguments.output.suffix.lower()
    if suffix not in known:
        raise InputError(Message("cli.unknown_suffix", file=arguments.output, known=known))
    return suffix


def _save(design: Design, arguments: Namespace, console: Console) -> int:
    suffix, output = _suffix(arguments, SUFFIXES), arguments.output
    console.document(
        lambda stream: write_design(design, suffix, console.lang, stream, full=arguments.full), output, suffix
    )
    console.tell("cli.written", file=output)
    return 0
