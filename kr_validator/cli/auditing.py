"""`diff`, `decide` and `verify`."""

import datetime
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from kr_validator.audit import joining, verification
from kr_validator.audit.answers import read_answers
from kr_validator.audit.deciding import Choose, Signer, extended, on_findings, on_rows, record
from kr_validator.audit.decisions import Decision, Decisions, locked, read_decisions, write_decisions
from kr_validator.audit.diff import compare
from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.dossier.evidence import evidence_in
from kr_validator.audit.dossier.opening import opened
from kr_validator.audit.record import Audit
from kr_validator.cli.console import STATUS, Console
from kr_validator.cli.options import Auditor, at_pole_and_guy, output_format
from kr_validator.engine.judgement import Judgement
from kr_validator.files.archives import is_dossier
from kr_validator.files.received import Received, received
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.clauses import selects
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, say, suggestion
from kr_validator.rendering.changes import DiffView, diff_text
from kr_validator.rendering.document import rewritten
from kr_validator.rendering.filing import view_of
from kr_validator.rendering.formats import write_diff
from kr_validator.rendering.terminal import printable
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import REVIEW


def diff(arguments: Namespace, console: Console) -> int:
    kind, auditor = output_format(arguments), Auditor(arguments, console)
    old, new = map(
        auditor.judge, _compared(auditor, received(arguments.old), arguments.new and received(arguments.new))
    )
    return show_diff(old.with_decisions(Decisions()), new, kind, arguments.output, console)


def _compared(auditor: Auditor, old: Received, new: Received | None) -> tuple[Dossier, Dossier]:
    """A package that is compared with a dossier is judged with all that the dossier holds."""
    earlier = auditor.dossier(old)
    if new is None:
        if len(earlier.revisions) < 2:
            raise InputError(Message("dossier.one_revision", file=old.name))
        return replace(earlier, revisions=earlier.revisions[:-1]), earlier
    if not is_dossier(new.data):
        return earlier, replace(earlier, revisions=(new,))
    later = auditor.dossier(new)
    return earlier if is_dossier(old.data) else replace(later, revisions=(old,)), later


def show_diff(old: Audit, new: Audit, kind: str, output: Path | None, console: Console) -> int:
    shown = DiffView(compare(old, new), View(new, console.lang))
    if kind == "text":
        console.lines(diff_text(shown, console.terminal(output)), output)
    else:
        console.document(lambda stream: write_diff(shown, kind, stream), output, kind)
    if output:
        console.tell("cli.written", file=output)
    return STATUS[new.verdict]


def decide(arguments: Namespace, console: Console) -> int:
    file, is_ruled = arguments.decisions, arguments.accept or arguments.reject
    if arguments.workbook and (is_ruled or arguments.reason or arguments.pole or arguments.guy):
        raise InputError(Message("cli.from_alone"))
    if not arguments.workbook and not is_ruled:
        raise InputError(Message("cli.usage.one_of", names="--accept --reject"))
    if not arguments.workbook and not arguments.reason:
        raise InputError(Message("cli.usage.required", names="--reason"))
    if is_dossier((package := received(arguments.package)).data):
        return _decide_in_dossier(arguments.package, arguments, console)
    if file is None:
        raise InputError(Message("cli.usage.required", names="--decisions"))
    refuse_overwriting(file, [arguments.package])
    _refuse_another_suffix(file)
    judged = Auditor(arguments, console, writes="decisions").audit(package)
    return tell_decided(*record(judged, file, choice(judged, arguments, console)), file, console)


def _decide_in_dossier(file: Path, arguments: Namespace, console: Console) -> int:
    """The files that are named go into the dossier too, since the decisions rest on them."""
    from kr_validator.cli.keeping import keep, taken_out

    if arguments.decisions:
        raise InputError(Message("dossier.own_decisions", file=file))
    auditor = Auditor(arguments, console)
    with taken_out(file) as held:
        judged = auditor.judge(dossier := auditor.added_to(held))
        decisions, made, left = extended(judged, choice(judged, arguments, console))
        dossier = dossier.with_decisions(decisions)
        if arguments.workbook:
            dossier = dossier.with_paper("replies", received(arguments.workbook))
        keep(file, dossier, view_of(dossier, judged.with_decisions(dossier.decisions), console.lang), console)
    return tell_decided(made, left, file, console)


def _refuse_another_suffix(file: Path) -> None:
    if file.suffix.lower() in (".xlsx", ".csv", ".html", ".zip"):
        raise InputError(Message("cli.unknown_suffix", file=file, known=".json"))


def tell_decided(made: list[Decision], left: list[Message], file: Path, console: Console) -> int:
    for note in left:
        console.tell(note.key, **note.values)
    console.lines(
        printable(f"{say(f'audit.group.{x.decision}', console.lang)}  {x.finding}  {x.message}") for x in made
    )
    console.tell("audit.recorded", file=file, count=len(made))
    return 0


def choice(judged: Audit, arguments: Namespace, console: Console) -> Choose:
    signer = Signer(arguments.by, arguments.date or datetime.date.today(), console.lang)
    if arguments.workbook:
        return on_rows(read_answers(arguments.workbook, decisions=True, rulebook=judged.rulebook), signer)
    chosen, name = (
        at_pole_and_guy(_named(judged, arguments), judged.package, arguments),
        arguments.finding or arguments.rule,
    )
    is_named = arguments.finding is not None
    return on_findings(
        chosen, name, "accepted" if arguments.accept else "rejected", arguments.reason, signer, overturns=is_named
    )


def _named(judged: Audit, arguments: Namespace) -> list[Judgement]:
    if arguments.finding is not None:
        if named := [j for j in judged.judgements if j.id == arguments.finding]:
            return named
        hint = suggestion(arguments.finding, (j.id for j in judged.judgements if j.verdict is REVIEW))
        raise InputError(Message("audit.unknown_finding", id=arguments.finding, hint=hint))
    rules = judged.rulebook.rules
    if arguments.rule not in rules:
        meant = next((rule.id for rule in rules.values() if selects(arguments.rule, rule.clause)), arguments.rule)
        raise InputError(Message("audit.unknown_rule", id=arguments.rule, hint=suggestion(meant, rules)))
    return [j for j in judged.judgements if j.rule.id == arguments.rule]


def join(arguments: Namespace, console: Console) -> int:
    _refuse_another_suffix(file := arguments.decisions)
    others = [read_decisions(one) for one in arguments.files]
    with locked(file) as ours:
        joined = joining.join(ours, *others)
        if joined.added or not file.exists():
            write_decisions(file, joined.decisions.records)
    console.lines(printable(note.text(console.lang)) for note in joined.notes)
    total = len(joined.decisions.records)
    console.tell("audit.join.done", file=file, count=joined.added, total=total, clashes=joined.clashes)
    return STATUS["open"] if joined.clashes else 0


def verify(arguments: Namespace, console: Console) -> int:
    package = received(arguments.package)
    held, is_whole = opened(package), is_dossier(package.data)
    if arguments.report is None and not is_whole:
        raise InputError(Message("cli.usage.required", names="PACKAGE"))
    if (report := arguments.report or held.papers.get("report")) is None:
        raise InputError(Message("dossier.no_report", file=package.name))
    evidence = evidence_in(Auditor(arguments, console).added_to(held), is_whole=is_whole)
    return show_verification(verification.verify(report, evidence, rewritten), console)


def show_verification(found: verification.Verification, console: Console) -> int:
    is_true, (answer, *details) = found
    console.lines([answer.text(console.lang), *(f"  {printable(one.text(console.lang))}" for one in details)])
    return 0 if is_true else STATUS["fail"]
