"""A JSON report as it was handed to `verify`. Nothing in it is believed."""

import json
from typing import Any, NamedTuple

from pydantic import ValidationError

from kr_validator.audit.answers import Answer
from kr_validator.audit.decisions import Decision, Decisions
from kr_validator.audit.releases import RELEASES, Release
from kr_validator.files.decoding import decode
from kr_validator.files.received import AnyFile, received
from kr_validator.language.errors import Unreadable, quoted
from kr_validator.language.wording import LANGUAGES, Language
from kr_validator.shipped import VERSION

FORMAT = 1
_LARGEST_MB = 4000


class StoredReport(NamedTuple):
    content: dict[str, Any]
    provenance: dict[str, str]
    lang: Language
    all: bool
    clause: str | None
    decisions: Decisions
    carried: list[Answer] | None

    @property
    def release(self) -> Release | None:
        """The earlier one that wrote it."""
        return RELEASES.get(self.provenance["version"])


def read_reports(file: AnyFile) -> list[StoredReport]:
    """One, or each of an array."""
    try:
        parsed = json.loads(decode(received(file, _LARGEST_MB).data), object_pairs_hook=_no_repeats)
        return [_report(content) for content in (parsed if parsed and isinstance(parsed, list) else [parsed])]
    except Unreadable as error:
        raise error.in_file(str(file)) from error
    except (LookupError, TypeError, ValueError, AttributeError, ValidationError, RecursionError) as error:
        raise Unreadable("package.not_a_report").in_file(str(file)) from error


def _report(content: Any) -> StoredReport:
    if content["format"] > FORMAT:
        raise Unreadable("package.newer_format", found=content["format"], known=FORMAT)
    provenance, options = content["provenance"], content["options"]
    answers = [{**one["answer"], "finding": one["id"]} for one in content["findings"] if "answer" in one.keys()]  # noqa: SIM118
    texts = [provenance["package_sha256"], provenance["rules_sha256"], *provenance.values(), options["clause"] or ""]
    texts += [text for row in (*answers, *content.get("gone", ())) for text in row.values()]
    if options["lang"] not in LANGUAGES or type(options["all"]) is not bool or any(type(x) is not str for x in texts):
        raise ValueError
    if provenance["version"] not in (known := [*RELEASES, VERSION]):
        raise Unreadable("audit.verify.unknown_version", version=quoted(provenance["version"]), known=known)
    records = [
        Decision.model_validate({name: one[name] for name in Decision.model_fields if name in one})
        for one in content["decisions"]
    ]
    carried = [Answer(**row) for row in (*answers, *content["gone"])] if "gone" in content else None
    decisions = Decisions(records, provenance.get("decisions_sha256"))
    return StoredReport(content, provenance, options["lang"], options["all"], options["clause"], decisions, carried)


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two verdicts in one finding, a person would read the first and a program the second."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("repeated key")
    return found
