"""`template`, `convert` and `layout`."""

from argparse import Namespace
from collections.abc import Sequence

from kr_validator.audit.record import questions_on
from kr_validator.audit.submission import layout_to_keep, read_package
from kr_validator.cli.console import Console
from kr_validator.cli.options import Auditor, guard_output
from kr_validator.design.submitted import Design
from kr_validator.files.opening import is_json
from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.schedule.supplement.questionnaire import write_supplement
from kr_validator.schedule.writing.formats import SUFFIXES, write_design
from kr_validator.schedule.writing.starter import starter_package


def template(arguments: Namespace, console: Console) -> int:
    output = arguments.output
    if output.is_file() and output.stat().st_size and not arguments.force:  # most likely the template, since filled in
        raise InputError(Message("cli.exists", file=output))
    guard_output(arguments, ())
    if arguments.package is None:
        if arguments.supplement or arguments.layout or arguments.basis:
            raise InputError(Message("cli.usage.required", names="--for"))
        return _save(read_package(starter_package(console.lang)).design, arguments, console)
    suffix = _suffix(arguments, (".xlsx",))
    dossier = Auditor(arguments, console).dossier(arguments.package)
    questions = questions_on(dossier.latest, dossier.rules.rulebook, dossier.supplement, dossier.layout)
    console.document(lambda stream: write_supplement(questions, console.lang, stream), output, suffix)
    console.tell("supplement.written", file=output, count=questions.unanswered)
    return 0


def convert(arguments: Namespace, console: Console) -> int:
    is_workbook = arguments.output.suffix.lower() == ".xlsx"
    guard_output(arguments, ("package", "report") if is_workbook else ("package", "report", "text"))
    dossier = Auditor(arguments, console).dossier(arguments.package)
    return _save(read_package(dossier.latest, dossier.supplement, dossier.layout).design, arguments, console)


def layout(arguments: Namespace, console: Console) -> int:
    from kr_validator.schedule.layout_file import layout_bytes

    output, suffix = arguments.output, _suffix(arguments, (".yaml", ".yml", ".json"))
    is_renewed = arguments.layout is not None and arguments.layout.resolve() == output.resolve()
    # Any other layout may have choices that somebody has confirmed.
    guard_output(arguments, ("layout", "text") if is_renewed else (), renews="layout")
    dossier = Auditor(arguments, console).dossier(arguments.package)
    if is_json(dossier.latest.data, dossier.latest.name):
        raise InputError(Message("cli.no_layout", file=dossier.latest.name))
    found = layout_to_keep(dossier.latest, dossier.supplement, dossier.layout)
    with whole_file(output) as stream:
        stream.write(layout_bytes(found, suffix, console.lang))
    console.tell("cli.layout_written", file=output, count=len(found.questions()))
    return 0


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
