"""A diff in each format."""

from collections.abc import Iterator
from typing import Any, BinaryIO, NamedTuple

from kr_validator.audit.diff import Change, Diff, Difference, Ids
from kr_validator.engine.explaining import message, part_name
from kr_validator.engine.judgement import Judgement
from kr_validator.language.fields import field_name, shown_value, value_name
from kr_validator.rendering.document import encode
from kr_validator.rendering.terminal import Terminal, aligned, printable
from kr_validator.rendering.text import headlines, verdict_line
from kr_validator.rendering.view import View

FORMAT = 1
_STYLE = {"newly_fails": "fail", "still_fails": "fail", "decided": "pass", "mended": "pass"}


class DiffView(NamedTuple):
    diff: Diff
    view: View
    """Of the new package."""

    def heading(self) -> str:
        old, new = (
            f"{audit.package.project.revision or audit.submission.sha256[:8]} ({self.view.verdict_name(audit.verdict)})"
            for audit in (self.diff.old, self.diff.new)
        )
        return f"{old} → {new}"

    def verdict(self, judgement: Judgement | None) -> str:
        return self.view.verdict_name(judgement.verdict) if judgement else self.view.say("audit.diff.gone")

    def transition(self, entry: Difference) -> str:
        return f"{self.verdict(entry.old)} → {self.verdict(entry.new)}"

    def fate(self, entry: Difference) -> str:
        return " ".join(filter(None, (self.view.say(f"audit.fate.{entry.fate}"), self.mark(entry))))

    def mark(self, entry: Difference) -> str:
        return f"[{self.view.say('audit.diff.load_lowered')}]" if entry.load_lowered else ""

    def warnings(self) -> list[str]:
        count = sum(entry.load_lowered for entries in self.diff.entries.values() for entry in entries)
        return [self.view.say("audit.diff.loads_lowered", count=count)] if count else []

    def notes(self, entry: Difference) -> list[str]:
        """What the finding says now, and what can be or was done about it."""
        if entry.new is None:
            return []
        notes = [message(entry.new, self.view.lang), *self.view.remedies(entry.new), self.view.decision(entry.new)]
        return [note for note in notes if note]

    def input_name(self, change: Change) -> str:
        lang, (field, _, clause) = self.view.lang, change.slot.field.partition(" ")
        kind, _, number = change.slot.load.partition("-")
        load = f"{value_name('load.kind', kind, lang)} {number}".rstrip() if kind else ""
        return " · ".join(filter(None, (part_name(change.slot.part, lang), load, field_name(field, lang), clause)))

    def values(self, change: Change) -> tuple[str, str]:
        field, lang = change.slot.field.partition(" ")[0], self.view.lang
        none = self.view.say("values.none")
        old, new = (none if v == "none" else shown_value(field, v, lang) for v in (change.old, change.new))
        return old, new

    def change(self, change: Change) -> str:
        pole = f" ({change.pole})" if change.pole and change.slot.field == "remark.text" else ""
        return "{}{}: {} → {}".format(self.input_name(change), pole, *self.values(change))

    def change_rows(self) -> list[list[str]]:
        project = self.view.say("terms.project")
        return [[c.pole or project, c.slot.guy, self.input_name(c), *self.values(c)] for c in self.diff.changes]

    def member_rows(self) -> list[list[str]]:
        groups = (("added", self.diff.added), ("removed", self.diff.removed))
        return [
            [self.view.say(f"audit.diff.{name}"), pole or "", guy or ""] for name, ids in groups for pole, guy in ids
        ]


def diff_text(shown: DiffView, terminal: Terminal) -> Iterator[str]:
    diff, view = shown
    yield verdict_line(view, terminal)
    yield printable(shown.heading())
    yield ""
    counts = [[view.say(f"audit.fate.{fate}"), f"{len(entries):,}"] for fate, entries in diff.entries.items()]
    yield from ("  " + line for line in aligned(counts, right_from=1))
    for notice in (*shown.warnings(), *view.notices()):
        yield from ("", *terminal.paragraph(notice, 0, "bold"))
    for fate, entries in diff.entries.items():
        if entries:
            yield from ("", terminal.paint(f"■ {view.say(f'audit.fate.{fate}')}", _STYLE.get(fate, "review")))
        for entry, headline in zip(entries, headlines(view, [entry.latest for entry in entries]), strict=True):
            yield f"  {terminal.paint(headline, 'bold')}  ({shown.transition(entry)})" + (
                f"  {terminal.paint(shown.mark(entry), 'fail')}" if entry.load_lowered else ""
            )
            for line in (*(shown.notes(entry) if fate != "mended" else ()), *map(shown.change, entry.changes)):
                yield from terminal.paragraph(line, 4)
    changed = [[pole, guy, name, f"{old} → {new}"] for pole, guy, name, old, new in shown.change_rows()]
    for title, rows in (("members", shown.member_rows()), ("inputs", changed)):
        if rows:
            yield from ("", terminal.paint(f"■ {view.say(f'audit.diff.{title}')}", "bold"))
            yield from ("  " + line for line in aligned(rows))


def diff_json(shown: DiffView) -> Iterator[str]:
    diff, view = shown

    def side(judgement: Judgement | None) -> dict[str, Any] | None:
        if judgement is None:
            return None
        figures = {
            name: getattr(judgement.outcome, name) for name in ("verdict", "demand", "capacity", "unit", "utilisation")
        }
        return {"id": judgement.id, "path": judgement.subject.path, "message": message(judgement, view.lang), **figures}

    def change(one: Change) -> dict[str, Any]:
        return {
            "pole": one.pole,
            **{k: v or None for k, v in one.slot._asdict().items()},
            "old": one.old,
            "new": one.new,
        }

    def member(ids: Ids) -> dict[str, str | None]:
        return {"pole": ids[0], "guy": ids[1]}

    def entry(one: Difference) -> dict[str, Any]:
        rule, inputs = one.latest.rule, list(map(change, one.changes))
        sides = {"old": side(one.old), "new": side(one.new), "inputs": inputs, "load_lowered": one.load_lowered}
        return {"rule": rule.id, "clause": rule.clause, "force": rule.force, **member(one.latest.subject.ids), **sides}

    head = {
        "format": FORMAT,
        "old": {"verdict": diff.old.verdict, "provenance": diff.old.provenance},
        "new": {"verdict": diff.new.verdict, "provenance": diff.new.provenance},
        "summary": {fate: len(entries) for fate, entries in diff.entries.items()},
        "notices": [*shown.warnings(), *view.notices()],
    }
    lists = {str(fate): map(entry, entries) for fate, entries in diff.entries.items()}
    lists |= {
        "added": map(member, diff.added),
        "removed": map(member, diff.removed),
        "inputs": map(change, diff.changes),
    }
    yield "{\n" + ",\n".join(f"  {encode(name)}: {encode(value)}" for name, value in head.items())
    for name, items in lists.items():
        lines = ",".join(f"\n    {encode(item)}" for item in items)
        yield f",\n  {encode(name)}: [{lines}]"
    yield "\n}\n"


def diff_html(shown: DiffView) -> Iterator[str]:
    from kr_validator.rendering.html import rendered

    return rendered("diff.html.jinja", shown.view, shown=shown, diff=shown.diff)


def write_diff_workbook(shown: DiffView, stream: BinaryIO) -> None:
    from kr_validator.files.xlsx_writing import new_workbook
    from kr_validator.rendering.tables import PrintedColumn, Summary, write_table

    diff, view = shown

    def columns(**widths: int) -> list[PrintedColumn]:
        own = ("fate", "old", "new", "inputs")
        return [
            PrintedColumn(view.say(f"{'audit.diff' if n in own else 'terms'}.{n}"), size) for n, size in widths.items()
        ]

    findings = (
        [
            *(shown.fate(e), view.pole_of(e.latest.subject), view.guy_of(e.latest.subject)),
            *(e.latest.rule.clause, e.latest.rule.title(view.lang), shown.verdict(e.old), shown.verdict(e.new)),
            *("\n".join(shown.notes(e)), "\n".join(map(shown.change, e.changes))),
        ]
        for entries in diff.entries.values()
        for e in entries
    )
    with new_workbook(stream, "report") as book:
        summary = Summary(book, view.say("audit.diff.title"))
        summary.fact(view.say("report.verdict"), shown.heading(), diff.new.verdict)
        summary.fact(view.say("fields.project.name"), diff.new.package.project.name)
        for notice in (*shown.warnings(), *view.notices()):
            summary.fact(view.say("report.notice"), notice)
        counts = ((view.say(f"audit.fate.{fate}"), len(entries)) for fate, entries in diff.entries.items())
        summary.table([view.say("audit.diff.fate"), view.say("terms.total")], counts)
        summary.fact(view.say("audit.diff.old_sha256"), diff.old.submission.sha256)
        for name, value in view.provenance():
            summary.fact(name, value)
        head = columns(fate=14, pole=9, guy=11, clause=10, check=14, old=9, new=9, finding=46, inputs=36)
        write_table(book, view, "Findings", head, findings)
        write_table(book, view, "Inputs", columns(pole=12, guy=10, inputs=40, old=30, new=30), shown.change_rows())
        write_table(book, view, "Poles and guys", columns(fate=14, pole=14, guy=14), shown.member_rows())
