"""`check` and `explain`."""

import glob
import re
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

from kr_validator.audit.bounds import PRESSURE, WIND
from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.dossier.opening import opened
from kr_validator.audit.record import Audit
from kr_validator.cli.console import STATUS, UNUSABLE, Console
from kr_validator.cli.options import Auditor, at_pole_and_guy, output_format
from kr_validator.cli.pool.hiring import hiring
from kr_validator.files.archives import is_dossier
from kr_validator.files.received import received
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rendering.filing import view_of
from kr_validator.rendering.formats import write_pieces, write_report
from kr_validator.rendering.text import explanation, text_report
from kr_validator.rendering.view import View, rules_under

_WORST_FIRST = (STATUS["fail"], STATUS["open"], STATUS["pass"])


def check(arguments: Namespace, console: Console) -> int:
    files = [file for pattern in arguments.packages for file in _expanded(pattern)]
    kind = output_format(arguments, files)
    _refuse_what_does_not_go_together(arguments, kind, len(files))
    with ExitStack() as workers:
        run = _Check(arguments, console, kind, workers)
        return run.several(files) if len(files) > 1 else run.one(files[0])


def _refuse_what_does_not_go_together(arguments: Namespace, kind: str, packages: int) -> None:
    for_one = [f"--{name}" for name in ("carry", "dossier") if vars(arguments)[name]]
    if packages > 1 and (for_one or kind not in ("text", "json")):
        raise InputError(Message("cli.one_package", format=for_one[0] if for_one else kind))
    if arguments.brief and (kind not in ("html", "pdf") or arguments.clause):
        raise InputError(Message("cli.brief_is_paper"))


class _Check:
    def __init__(self, arguments: Namespace, console: Console, kind: str, workers: ExitStack) -> None:
        self._arguments, self._console, self._kind, self._workers = arguments, console, kind, workers
        self._auditor = Auditor(arguments, console)

    def one(self, file: Path) -> int:
        arguments, console = self._arguments, self._console
        view = self._filed(file, arguments.dossier) if arguments.dossier else self._unfiled(file)
        self._write([view])
        is_read_by_a_person = self._kind == "text" and (view.audit.package.derives or console.terminal().columns)
        if (arguments.output or is_read_by_a_person) and view.audit.asks:
            console.tell("cli.ask_for_it", file=arguments.dossier or file)
            if any(ask.field in (WIND, PRESSURE) for ask in view.audit.asks):
                console.tell("cli.or_the_basis")
        return STATUS[view.audit.verdict]

    def several(self, files: list[Path]) -> int:
        views, complaints = [], set()
        for file in files:
            try:
                dossier = self._auditor.dossier(file)
                views.append(self._view(dossier, self._auditor.judge(dossier)))
            except InputError as error:
                if str(error) not in complaints:  # a fault in a file that they share is told once
                    self._console.complain(error)
                complaints.add(str(error))
        # With a package unread, a file or a JSON array would look complete and not be.
        if views and (not complaints or (self._kind == "text" and not self._arguments.output)):
            self._write(views)
        return UNUSABLE if complaints else min((STATUS[view.audit.verdict] for view in views), key=_WORST_FIRST.index)

    def _filed(self, package: Path, file: Path) -> View:
        from kr_validator.cli.keeping import keep, taken_out, with_revision

        with taken_out(file) as held:
            dossier = self._auditor.added_to(with_revision(held, package, file))
            keep(file, dossier, view := self._spread(dossier, "json"), self._console)
        return view

    def _unfiled(self, file: Path) -> View:
        held = opened(given := received(file))
        view = self._spread(dossier := self._auditor.added_to(held))
        if dossier is not held and is_dossier(given.data):
            self._console.tell("dossier.not_kept", file=file)
        return view

    def _spread(self, dossier: Dossier, *also: str) -> View:
        """Judges the dossier, with workers for its reports if it is large."""
        kinds = {"brief" if self._arguments.brief else self._kind, *also}
        hired = self._workers.enter_context(hiring(dossier, self._arguments.jobs, kinds))
        view = self._view(dossier, self._auditor.judge(dossier, hired.on_reading))
        hired.on_judging(view)
        return view

    def _view(self, dossier: Dossier, judged: Audit) -> View:
        rules_under(judged.rulebook, self._arguments.clause)
        options = {name: vars(self._arguments)[name] for name in ("all", "clause", "full", "brief")}
        return view_of(dossier, judged, self._console.lang, progress=self._console.progress("writing"), **options)

    def _write(self, views: list[View]) -> None:
        kind, output, console = self._kind, self._arguments.output, self._console
        if kind == "text":
            console.lines(_text(views, console, output), output)
        elif len(views) > 1:
            from kr_validator.rendering.document import json_reports

            console.document(lambda stream: write_pieces(json_reports(views), kind, stream), output, kind)
        else:
            console.document(lambda stream: write_report(views[0], kind, stream), output, kind)
        for view in views if output else ():
            console.tell("cli.report_written", file=output, verdict=view.verdict_name(view.audit.verdict))


def _expanded(pattern: Path) -> list[Path]:
    """Windows leaves `*.xlsx` for the program to expand. Brackets are letters there, and lock files are no packages."""
    is_pattern = not pattern.exists() and re.search("[*?]", pattern.name)
    matches = sorted(glob.glob(str(pattern).replace("[", "[[]"))) if is_pattern else []  # noqa: PTH207
    return [Path(match) for match in matches if not Path(match).name.startswith("~$")] or [pattern]


def _text(views: list[View], console: Console, output: Path | None) -> Iterator[str]:
    for index, view in enumerate(views):
        yield from (["", "", ""] if index else [])
        yield from text_report(view, console.terminal(output))


def explain(arguments: Namespace, console: Console) -> int:
    judged = Auditor(arguments, console).audit(arguments.package)
    view = View(judged, console.lang, arguments.all, arguments.clause)
    if judgements := at_pole_and_guy(view.shown, judged.package, arguments):
        console.lines(explanation(view, judgements, console.terminal()))
    else:
        console.tell("cli.nothing_to_explain")
    return STATUS[judged.verdict]
