"""Is a JSON report true to a package? The report is worked out again and the two are compared."""

import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from kr_validator.audit.decisions import Decision, Decisions
from kr_validator.audit.record import Audit, audit
from kr_validator.files.decoding import decode
from kr_validator.files.opening import read_bytes, sha256_of
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import Message
from kr_validator.rendering.document import FORMAT, Options, Provenance, finding_record, head_record
from kr_validator.rendering.view import View
from kr_validator.rulebook import Rulebook
from kr_validator.shipped import VERSION

_LARGEST_REPORT_MB = 4000
# What a report of any version must agree on. Wording and working may differ between versions.
_HEAD = ("format", "verdict", "summary", "project")
_FINDING = (
    "id",
    "rule",
    "clause",
    "force",
    "verdict",
    "path",
    "pole",
    "guy",
    "demand",
    "capacity",
    "unit",
    "utilisation",
)


class StoredReport:
    def __init__(self, file: Path, package: Path) -> None:
        """From an array of reports, takes the one that is of this package."""
        try:
            self.package, self.package_sha256 = package, sha256_of(read_bytes(package))
        except Unreadable as error:
            raise error.in_file(str(package)) from error
        try:
            parsed = json.loads(decode(read_bytes(file, _LARGEST_REPORT_MB)), object_pairs_hook=_no_repeats)
            reports = parsed if isinstance(parsed, list) else [parsed]
            ours = (report for report in reports if report["provenance"]["package_sha256"] == self.package_sha256)
            self.content: dict[str, Any] = next(ours, reports[0])
            if self.content["format"] > FORMAT:
                raise Unreadable("package.newer_format", found=self.content["format"], known=FORMAT)
            self.provenance = TypeAdapter(Provenance).validate_python(self.content["provenance"])
            self.options = TypeAdapter(Options).validate_python(self.content["options"])
            self.findings = [dict(finding) for finding in self.content["findings"]]
            records = [{name: entry[name] for name in Decision.model_fields} for entry in self.content["decisions"]]
            self.decisions = Decisions(
                list(map(Decision.model_validate, records)), self.provenance.get("decisions_sha256")
            )
        except Unreadable as error:
            raise error.in_file(str(file)) from error
        except (LookupError, TypeError, ValueError, ValidationError, RecursionError) as error:
            raise Unreadable("package.not_a_report").in_file(str(file)) from error

    @property
    def same_version(self) -> bool:
        return self.provenance["version"] == VERSION

    def differences(self, rulebook: Rulebook, decisions: Decisions | None) -> Iterator[Message]:
        """With no decisions file, the decisions that the report itself lists are used."""
        hashes = {"package": self.package_sha256, "rules": rulebook.sha256}
        if decisions:
            hashes["decisions"] = decisions.sha256 or ""
        stated = {name: self.provenance.get(f"{name}_sha256", "-") for name in hashes}
        if wrong := [name for name in hashes if stated[name] != hashes[name]]:
            yield from (Message(f"audit.verify.{name}", stated=stated[name], actual=hashes[name]) for name in wrong)
        else:
            yield from self._reworked(audit(self.package, rulebook, decisions or self.decisions))

    def _reworked(self, fresh: Audit) -> Iterator[Message]:
        view = View(fresh, self.options["lang"], self.options["all"], self.options["clause"])
        head = head_record(view)
        stated = {str(finding.get("id")): finding for finding in self.findings}
        if len(stated) < len(self.findings):
            yield Message("audit.verify.repeated")
        for judgement in view.shown:
            if (finding := stated.pop(judgement.id, None)) is None:
                yield Message("audit.verify.left_out", id=judgement.id)
            else:
                true = finding_record(view, judgement)
                yield from _unlike(judgement.id, finding, true, {*true, *finding} if self.same_version else _FINDING)
        yield from (Message("audit.verify.made_up", id=name) for name in stated)
        yield from _unlike(Message("audit.verify.head"), self.content, head, head if self.same_version else _HEAD)


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two verdicts in one finding, a person would read the first and a program the second."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("repeated key")
    return found


def _unlike(where: str | Message, stated: Any, true: Any, names: Any) -> Iterator[Message]:
    for name in sorted(names, key=lambda name: (name != "verdict", name)):
        if not _same(stated.get(name), true.get(name)):
            values = {
                side: quoted(json.dumps(x.get(name), ensure_ascii=False))
                for side, x in (("stated", stated), ("actual", true))
            }
            yield Message("audit.verify.differs", where=where, name=name, **values)
            return


def _same(stated: Any, true: Any) -> bool:
    """The last bits of a sine differ between machines."""
    if isinstance(true, float) and type(stated) in (int, float):
        return abs(stated) < 1e308 and math.isclose(stated, true, rel_tol=1e-9, abs_tol=1e-9)
    if isinstance(true, dict) and isinstance(stated, dict):
        return stated.keys() == true.keys() and all(_same(stated[name], true[name]) for name in true)
    if isinstance(true, list) and isinstance(stated, list):
        return len(stated) == len(true) and all(map(_same, stated, true))
    return bool(stated == true)
