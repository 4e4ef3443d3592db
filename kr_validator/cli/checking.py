"""`check` and `explain`."""

import glob
import re
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from kr_validator.audit.answers import read_answers
from kr_validator.cli.console import STATUS, UNUSABLE, Console
from kr_validator.cli.options import Auditor, at_pole_and_guy, given_decisions, output_format
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rendering.formats import write_pieces, write_report
from kr_validator.rendering.text import explanation, text_report
from kr_validator.rendering.view import View, rules_under

_WORST_FIRST = (UNUSABLE, STATUS["fail"], STATUS["open"], STATUS["pass"])


def check(arguments: Namespace, console: Console) -> int:
    files = [file for pattern in arguments.packages for file in _expanded(pattern)]
    kind, output = output_format(arguments, files), arguments.output
    if len(files) > 1 and (kind not in ("text", "json") or arguments.carry):
        raise InputError(Message("cli.one_package", format="--carry" if arguments.carry else kind))
    if arguments.brief and (kind not in ("html", "pdf") or arguments.clause):
        raise InputError(Message("cli.brief_is_paper"))
    auditor, decisions = Auditor(arguments, console), given_decisions(arguments)
    rules_under(auditor.rulebook, arguments.clause)
    options = {name: vars(arguments)[name] for name in ("all", "clause", "full", "brief")}
    options["carried"] = read_answers(arguments.carry) if arguments.carry else None
    views, statuses = [], set()
    for file in files:
        try:
            judged = auditor.audit(file, decisions)
        except InputError as error:
            console.complain(error)
            statuses.add(UNUSABLE)
        else:
            views.append(View(judged, console.lang, progress=console.progress("writing"), **options))
            statuses.add(STATUS[judged.verdict])
    # With a package unread, a file or a JSON array would look complete and not be.
    if views and (len(views) == len(files) or (kind == "text" and not output)):
        _write(views, kind, output, console)
        for view in views if output else ():
            console.tell("cli.report_written", file=output, verdict=view.verdict_name(view.audit.verdict))
        is_for_a_person = output or (kind == "text" and (views[0].audit.package.derives or console.terminal().columns))
        if len(files) == 1 and is_for_a_person and views[0].audit.asks:
            console.tell("cli.ask_for_it", file=files[0])
    return min(statuses, key=_WORST_FIRST.index)


def _expanded(pattern: Path) -> list[Path]:
    """Windows leaves `*.xlsx` for the program to expand. Brackets are letters there, and lock files are no packages."""
    is_pattern = not pattern.exists() and re.search("[*?]", pattern.name)
    matches = sorted(glob.glob(str(pattern).replace("[", "[[]"))) if is_pattern else []  # noqa: PTH207
    return [Path(match) for match in matches if not Path(match).name.startswith("~$")] or [pattern]


def _write(views: list[View], kind: str, output: Path | None, console: Console) -> None:
    if kind == "text":
        console.lines(_text(views, console, output), output)
    elif len(views) > 1:
        from kr_validator.rendering.document import json_reports

        console.document(lambda stream: write_pieces(json_reports(views), kind, stream), output, kind)
    else:
        console.document(lambda stream: write_report(views[0], kind, stream), output, kind)


def _text(views: list[View], console: Console, output: Path | None) -> Iterator[str]:
    for index, view in enumerate(views):
        yield from (["", "", ""] if index else [])
        yield from text_report(view, console.terminal(output))


def explain(arguments: Namespace, console: Console) -> int:
    judged = Auditor(arguments, console).audit(arguments.package, given_decisions(arguments))
    view = View(judged, console.lang, arguments.all, arguments.clause)
    if judgements := at_pole_and_guy(view.shown, judged.package, arguments):
        console.lines(explanation(view, judgements, console.terminal()))
    else:
        console.tell("cli.nothing_to_explain")
    return STATUS[judged.verdict]
