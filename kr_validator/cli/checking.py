"""`check` and `explain`."""

import glob
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from kr_validator.audit.record import audit
from kr_validator.cli.choices import at_pole_and_guy, given_decisions, output_format
from kr_validator.cli.console import STATUS, UNUSABLE, Console
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rendering.text import explanation, text_report
from kr_validator.rendering.view import View, rules_under
from kr_validator.rulebook import load_rulebook

_WORST_FIRST = (UNUSABLE, STATUS["fail"], STATUS["open"], STATUS["pass"])


def check(arguments: Namespace, console: Console) -> int:
    files = [file for pattern in arguments.packages for file in _expanded(pattern)]
    kind, output = output_format(arguments, files), arguments.output
    if len(files) > 1 and kind in ("html", "xlsx"):
        raise InputError(Message("cli.one_package", format=kind))
    rulebook, decisions = load_rulebook(arguments.rules), given_decisions(arguments)
    rules_under(rulebook, arguments.clause)
    views, statuses = [], set()
    for file in files:
        try:
            judged = audit(file, rulebook, decisions, console.progress("judging"))
        except InputError as error:
            console.complain(error)
            statuses.add(UNUSABLE)
        else:
            view = View(
                judged, console.lang, arguments.all, arguments.clause, arguments.full, console.progress("writing")
            )
            views.append((file.name, view))
            statuses.add(STATUS[judged.verdict])
    # With a package unread, a file or a JSON array would look complete and not be.
    if views and (len(views) == len(files) or (kind == "text" and not output)):
        _write(views, kind, output, console)
        for _, view in views if output else ():
            console.tell("cli.report_written", file=output, verdict=view.verdict_name(view.audit.verdict))
    return min(statuses, key=_WORST_FIRST.index)


def _expanded(pattern: Path) -> list[Path]:
    """Windows leaves `*.xlsx` for the program to expand. Excel's lock files are no packages."""
    matches = [] if pattern.exists() or "*" not in pattern.name else sorted(glob.glob(str(pattern)))  # noqa: PTH207
    return [Path(match) for match in matches if not Path(match).name.startswith("~$")] or [pattern]


def _write(views: list[tuple[str, View]], kind: str, output: Path | None, console: Console) -> None:
    """A renderer is imported only when it is asked for."""
    first = views[0][1]
    if kind == "text":
        console.lines(_text(views, console, output), output)
    elif kind == "json":
        from kr_validator.rendering.document import json_report, json_reports

        pieces = json_reports([view for _, view in views]) if len(views) > 1 else json_report(first)
        console.document(pieces, output, is_json=True)
    elif kind == "html":
        from kr_validator.rendering.html import html_report

        console.document(html_report(first), output)
    else:
        from kr_validator.rendering.findings_workbook import write_workbook

        console.binary(lambda stream: write_workbook(first, stream), output)


def _text(views: list[tuple[str, View]], console: Console, output: Path | None) -> Iterator[str]:
    for index, (name, view) in enumerate(views):
        yield from (["", "", ""] if index else [])
        yield from text_report(view, console.terminal(output), name if len(views) > 1 else "")


def explain(arguments: Namespace, console: Console) -> int:
    judged = audit(
        arguments.package, load_rulebook(arguments.rules), given_decisions(arguments), console.progress("judging")
    )
    view = View(judged, console.lang, arguments.all, arguments.clause)
    if judgements := at_pole_and_guy(view.shown, judged.package, arguments):
        console.lines(explanation(view, judgements, console.terminal()))
    else:
        console.tell("cli.nothing_to_explain")
    return STATUS[judged.verdict]
