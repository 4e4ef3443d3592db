"""`diff`, `decide` and `verify`."""

import datetime
from argparse import Namespace
from itertools import islice

from kr_validator.audit import decisions
from kr_validator.audit.diff import compare
from kr_validator.audit.record import Audit, audit
from kr_validator.cli.choices import at_pole_and_guy, given_decisions, output_format
from kr_validator.cli.console import STATUS, Console
from kr_validator.engine.judging import Judgement
from kr_validator.files.saving import refuse_overwriting
from kr_validator.language.clauses import selects
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, say, suggestion
from kr_validator.rendering.changes import DiffView, diff_html, diff_json, diff_text, write_diff_workbook
from kr_validator.rendering.terminal import printable
from kr_validator.rendering.verification import StoredReport
from kr_validator.rendering.view import View
from kr_validator.rulebook import load_rulebook
from kr_validator.trace.outcome import FAIL, MISSING, REVIEW, worst

_DIFFERENCES_SHOWN = 20


def diff(arguments: Namespace, console: Console) -> int:
    kind, output = output_format(arguments, [arguments.old, arguments.new]), arguments.output
    rulebook = load_rulebook(arguments.rules)
    old = audit(arguments.old, rulebook, None, console.progress("judging"))
    new = audit(arguments.new, rulebook, given_decisions(arguments), console.progress("judging"))
    shown = DiffView(compare(old, new), View(new, console.lang))
    if kind == "text":
        console.lines(diff_text(shown, console.terminal(output)), output)
    elif kind == "xlsx":
        console.binary(lambda stream: write_diff_workbook(shown, stream), output)
    else:
        console.document(diff_json(shown) if kind == "json" else diff_html(shown), output, is_json=kind == "json")
    if output:
        console.tell("cli.written", file=output)
    return STATUS[new.verdict]


def decide(arguments: Namespace, console: Console) -> int:
    file = arguments.decisions
    refuse_overwriting(file, [arguments.package])
    if file.suffix.lower() in (".xlsx", ".csv", ".html"):
        raise InputError(Message("cli.unknown_suffix", file=file, known=".json"))
    judged = audit(
        arguments.package, load_rulebook(arguments.rules), given_decisions(arguments) if file.exists() else None
    )
    chosen = at_pole_and_guy(_named(judged, arguments), judged.package, arguments)
    reviews = [j for j in chosen if j.verdict is REVIEW]
    if not reviews:
        verdict = Message(f"terms.verdict.{worst(j.verdict for j in chosen)}")
        raise InputError(Message("audit.only_reviews", name=arguments.finding or arguments.rule, verdict=verdict))
    if closed := [j.id for j in chosen if j.verdict in (FAIL, MISSING)]:
        console.tell("audit.left_undecided", ids=closed)
    # Accepting a whole rule must not sweep away a rejection that was made with care.
    if arguments.accept and not (arguments.finding or arguments.pole):
        if kept := [j.id for j in reviews if judged.effect(j) is FAIL]:
            console.tell("audit.rejection_kept", ids=kept)
        reviews = [j for j in reviews if judged.effect(j) is not FAIL]

    ruling: decisions.Ruling = "accepted" if arguments.accept else "rejected"
    date = arguments.date or datetime.date.today()
    made = [decisions.decide(j, ruling, arguments.by, date, arguments.reason, console.lang) for j in reviews]
    decisions.append_decisions(file, made)
    console.lines(
        printable(f"{say(f'audit.group.{ruling}', console.lang)}  {one.finding}  {one.message}") for one in made
    )
    console.tell("cli.written", file=file)
    return 0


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


def verify(arguments: Namespace, console: Console) -> int:
    report, lang = StoredReport(arguments.report, arguments.package), console.lang
    differences = report.differences(load_rulebook(arguments.rules), given_decisions(arguments))
    if found := list(islice(differences, _DIFFERENCES_SHOWN)):
        console.lines([say("audit.verify.false", lang), *(f"  {printable(one.text(lang))}" for one in found)])
        return STATUS["fail"]
    verdict = Message(f"terms.verdict.{report.content['verdict']}")
    lines = [say("audit.verify.true", lang, count=len(report.findings), verdict=verdict)]
    if not report.same_version:
        lines.append(printable(say("audit.verify.other_version", lang, version=report.provenance["version"])))
    if report.decisions.records and not arguments.decisions:
        lines.append(say("audit.verify.own_decisions", lang))
    console.lines(lines)
    return 0
