"""`diff`, `decide` and `verify`."""

import datetime
from argparse import Namespace
from pathlib import Path

from kr_validator.audit import joining, verification
from kr_validator.audit.answers import read_answers
from kr_validator.audit.deciding import Choose, Signer, on_findings, on_rows, record
from kr_validator.audit.decisions import Decision, locked, read_decisions, write_decisions
from kr_validator.audit.diff import compare
from kr_validator.audit.record import Audit
from kr_validator.audit.submission import read_supplement
from kr_validator.cli.console import STATUS, Console
from kr_validator.cli.options import Auditor, at_pole_and_guy, given_decisions, output_format
from kr_validator.engine.judgement import Judgement
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.clauses import selects
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, say, suggestion
from kr_validator.rendering.changes import DiffView, diff_text
from kr_validator.rendering.document import rewritten
from kr_validator.rendering.formats import write_diff
from kr_validator.rendering.terminal import printable
from kr_validator.rendering.view import View
from kr_validator.trace.outcome import REVIEW


def diff(arguments: Namespace, console: Console) -> int:
    kind, auditor = output_format(arguments), Auditor(arguments, console)
    old, new = auditor.audit(arguments.old), auditor.audit(arguments.new, given_decisions(arguments))
    return show_diff(old, new, kind, arguments.output, console)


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
    refuse_overwriting(file, [arguments.package])
    _refuse_another_suffix(file)
    judged = Auditor(arguments, console).audit(arguments.package)
    return tell_decided(*record(judged, file, choice(judged, arguments, console)), file, console)


def _refuse_another_suffix(file: Path) -> None:
    if file.suffix.lower() in (".xlsx", ".csv", ".html"):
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
    supplement, decisions = read_supplement(arguments.supplement), given_decisions(arguments)
    evidence = verification.Evidence(arguments.package, supplement, arguments.rules, arguments.add_rules, decisions)
    return show_verification(verification.verify(arguments.report, evidence, rewritten), console)


def show_verification(found: verification.Verification, console: Console) -> int:
    is_true, (answer, *details) = found
    console.lines([answer.text(console.lang), *(f"  {printable(one.text(console.lang))}" for one in details)])
    return 0 if is_true else STATUS["fail"]
