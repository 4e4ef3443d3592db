"""`mend`."""

from argparse import Namespace

from kr_validator.audit.mended import mended_design, to_be_mended
from kr_validator.audit.record import audit
from kr_validator.cli.console import STATUS, Console
from kr_validator.cli.options import Auditor, guard_output
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rendering.text import mending_report
from kr_validator.rendering.view import View
from kr_validator.schedule.writing.formats import write_design

_SUFFIXES = (".json", ".xlsx")


def mend(arguments: Namespace, console: Console) -> int:
    output, suffix = arguments.output, arguments.output.suffix.lower()
    if suffix not in _SUFFIXES:
        raise InputError(Message("cli.unknown_suffix", file=output, known=_SUFFIXES))
    guard_output(arguments, ("package", "report", "text") if suffix == ".json" else ("package", "report"))
    judged = Auditor(arguments, console).audit(arguments.package)
    view = View(judged, console.lang, progress=console.progress("writing"))
    guys = to_be_mended(view.tracked(judged.judgements), judged.remedies)
    design = mended_design(judged.submission.design, guys)
    console.document(lambda stream: write_design(design, suffix, console.lang, stream), output, suffix)
    console.lines(mending_report(view, guys, console.terminal()))
    verdict = audit(output, judged.rulebook).verdict
    console.tell("remedies.mend.written", file=output, verdict=view.verdict_name(verdict))
    return STATUS[verdict]
