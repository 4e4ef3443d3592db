"""Whether a decision still fits its finding, on the terms of the version that stored it, and if not, why."""

from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum, auto
from functools import cache, partial
from typing import Literal, NamedTuple

from kr_validator.audit.decision_record import Decision, Seen
from kr_validator.audit.fingerprints import (
    Fingerprint,
    doubts_of,
    fingerprint,
    first_fingerprint,
    is_on_remarks,
    position,
    seen_of,
    table_cells,
    with_basis,
)
from kr_validator.audit.quotations import Quotation, are_all_among, quotations_in
from kr_validator.audit.releases import packs_of_release
from kr_validator.engine.explaining import all_inputs
from kr_validator.engine.judgement import Judgement
from kr_validator.engine.judging import Bench
from kr_validator.rulebook import Rulebook, load_rulebook
from kr_validator.rulebook.loading import rules_of_release, shipped_packs, with_packs
from kr_validator.trace.outcome import REVIEW

Lapse = Literal[
    "finding_gone",
    "not_review",
    "pole_moved",
    "inputs_changed",
    "remarks_changed",
    "named_pole_changed",
    "new_doubt",
    "rule_changed",
]


class Strictness(IntEnum):
    """A decision on looser terms survives more changes."""

    VALUES_READ = auto()
    DESIGN = auto()
    ALL_SEEN = auto()
    ALL_SEEN_AND_PLACE = auto()


class DecisionFit(NamedTuple):
    lapse: Lapse | None
    strictness: Strictness


class _Terms(NamedTuple):
    """On which a release stored its decisions."""

    version: str
    fingerprint: Callable[[Judgement], Fingerprint]
    strictness: Strictness
    doubts: frozenset[str] | None = None
    """All that it knew, if its fingerprint does not cover those of the findings that one rests on."""


_RELEASED = (
    _Terms("0.3.0", fingerprint, Strictness.DESIGN),
    _Terms(
        "0.1.0",
        first_fingerprint,
        Strictness.VALUES_READ,
        frozenset({"table_strength", "declared_strength", "reference_sag"}),
    ),
)


def fit_of(record: Decision, judgement: Judgement | None, on_remarks: Sequence[Decision] = ()) -> DecisionFit:
    """The decisions `on_remarks` tell how version 0.3.0 read them, which today's reader would not do again."""
    if judgement is None or judgement.verdict is not REVIEW or judgement.subject.kind == "guess":
        return DecisionFit("not_review" if judgement else "finding_gone", Strictness.DESIGN)
    stated = Fingerprint(record.inputs_sha256, record.rule_sha256)
    if record.seen:
        strictness = Strictness.ALL_SEEN_AND_PLACE if record.seen.chainage else Strictness.ALL_SEEN
        return DecisionFit(_lapse(stated, record.seen, judgement), strictness)
    fit = _released_fit(stated, judgement)
    if fit.lapse != "inputs_changed" or judgement.subject.kind != "project" or record.decision == "rejected":
        return fit
    is_quoted = record in on_remarks and is_all_quoted(judgement, record.message)
    if is_quoted or any(_fits_as_quoted(stated, judgement, one.message) for one in on_remarks):
        return DecisionFit(None, Strictness.VALUES_READ)
    return fit


def is_all_quoted(judgement: Judgement, message: str) -> bool:
    """The finding is the one on the remarks, and the message of version 0.3.0 showed all that it shows."""
    is_only_remarks = judgement.rule.file.calculator == "unread_remarks"
    return is_only_remarks and are_all_among(judgement.subject.project.remarks, quotations_in(message))


def _fits_as_quoted(stated: Fingerprint, judgement: Judgement, message: str) -> bool:
    """In version 0.3.0, every decision on the project rested on the remarks too."""
    quoted = quotations_in(message)
    return (
        are_all_among(judgement.subject.project.remarks, quoted) and not _released_fit(stated, judgement, quoted).lapse
    )


def _lapse(stated: Fingerprint, then: Seen, judgement: Judgement) -> Lapse | None:
    now, true = seen_of(judgement), fingerprint(judgement)
    changes: dict[Lapse, object] = {
        "pole_moved": then.chainage and position(then.chainage) != position(now.chainage),
        "inputs_changed": then.design_sha256 != now.design_sha256,
        "new_doubt": set(now.doubts) - set(then.doubts),
        "rule_changed": stated.rule != true.rule,
        "remarks_changed": stated.inputs != true.inputs and is_on_remarks(judgement),
        "named_pole_changed": then.poles_sha256 != now.poles_sha256,
    }
    otherwise: Lapse | None = None if stated == true else "inputs_changed"
    return next((lapse for lapse, has_happened in changes.items() if has_happened), otherwise)


def _released_fit(stated: Fingerprint, judgement: Judgement, quoted: Sequence[Quotation] | None = None) -> DecisionFit:
    others = []
    for one, fit in released_fingerprints(judgement, quoted):
        if one == stated and not fit.lapse:
            return fit
        others.append((one, fit))
    if same := [fit for one, fit in others if one == stated]:
        return same[0]
    if of_the_rule := [fit for one, fit in others if one.rule == stated.rule]:
        return of_the_rule[0]._replace(lapse="inputs_changed")
    # Another material reads another row of the code's table, and the rule is none the different for that.
    has_its_inputs = any(one.inputs == stated.inputs for one, _ in others)
    return DecisionFit("rule_changed" if has_its_inputs else "inputs_changed", Strictness.DESIGN)


def released_fingerprints(
    judgement: Judgement, quoted: Sequence[Quotation] | None = None
) -> Iterator[tuple[Fingerprint, DecisionFit]]:
    """What each release would have stored for these values: under the rules in use, and under its own."""
    for terms in (
        _RELEASED if quoted is None else [_RELEASED[0]._replace(fingerprint=partial(fingerprint, quoted=quoted))]
    ):
        has_new_doubt = terms.doubts is not None and doubts_of(judgement) - terms.doubts
        yield terms.fingerprint(judgement), DecisionFit("new_doubt" if has_new_doubt else None, terms.strictness)
        again = Bench(_shipped(terms.version)).judge([judgement.original.subject])
        if then := next((j for j in again if j.rule.id == judgement.rule.id), None):
            yield terms.fingerprint(then), DecisionFit(_change(then, judgement.original), terms.strictness)


def _change(then: Judgement, now: Judgement) -> Lapse | None:
    """Our own changes to a rule do not count while it asks the same question with the same figures."""
    if doubts_of(now) - doubts_of(then):
        return "new_doubt"
    is_ours = all(j.rule.digest() in _shipped_digests() for j in with_basis(now))
    cells = {(origin, field): value for origin, field, value in table_cells(all_inputs(then))}
    has_its_tables = all(cells.get((origin, field), x) == x for origin, field, x in table_cells(all_inputs(now)))
    return None if is_ours and has_its_tables and _asked(then) == _asked(now) else "rule_changed"


def _asked(judgement: Judgement) -> str:
    held_up = {j.rule.id: j for j in with_basis(judgement) if j is judgement or j.verdict is REVIEW}
    return repr([(name, j.outcome, j.grounds.cautious) for name, j in sorted(held_up.items())])


@cache
def _shipped(version: str) -> Rulebook:
    return with_packs(rules_of_release(version), packs_of_release(version))


@cache
def _shipped_digests() -> frozenset[str]:
    books = [load_rulebook(None, list(shipped_packs())), *(_shipped(terms.version) for terms in _RELEASED)]
    return frozenset(rule.digest() for book in books for rule in book.rules.values())
