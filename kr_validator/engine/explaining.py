"""A judgement in words and in working. Both are built only when a report asks for them."""

from functools import lru_cache
from itertools import pairwise, permutations
from typing import get_args

from kr_validator.design.package import Pole, Proviso
from kr_validator.design.subjects import Subject
from kr_validator.engine.judgement import UNDECIDED, Grounds, Judgement
from kr_validator.engine.verdicts import basis_of
from kr_validator.language.fields import field_at, field_name
from kr_validator.language.figures import RESULT_DIGITS, figure, telling_digits, with_unit
from kr_validator.language.wording import Language, entries, say
from kr_validator.rulebook import Rule
from kr_validator.rulebook.facts import FACTS, Fact
from kr_validator.trace.outcome import FAIL, MISSING, NOT_APPLICABLE, Outcome, worst
from kr_validator.trace.slate import Reading
from kr_validator.trace.tracing import Setting, TracingSlate
from kr_validator.trace.working import Input, Working

_NUMBER = (int, float)
_PRINTED = Reading.PRINTED


@lru_cache(maxsize=256)
def _facts_of(rule: Rule) -> list[Fact]:
    """The facts by which a rule applies."""
    return [FACTS[name] for name in dict.fromkeys(name for when in rule.file.alternatives for name in when)]


@lru_cache(maxsize=4)  # a guy's findings come one after another, and share their first steps
def _setting(whole: Subject) -> Setting:
    return Setting(whole)


def working(judgement: Judgement, reading: Reading | None = None) -> Working:
    """Runs the calculator again, on numbers that record what is done to them. Its pointers are the original's."""
    judgement = judgement.original
    rule, subject, grounds = judgement.rule, judgement.subject, judgement.grounds
    if judgement.outcome is UNDECIDED or judgement.outcome.verdict is NOT_APPLICABLE:
        return Working()
    if reading is None:
        reading = Reading.FAVOURABLE if grounds.absent and judgement.outcome.verdict is FAIL else _PRINTED
    setting = _setting(subject.whole)
    slate = TracingSlate(rule.tables, reading, setting)
    if grounds.basis:
        slate.basis = basis_of(grounds.basis)
    parameters = {name: slate.parameter(rule.id, name, value) for name, value in rule.parameters.items()}
    outcome = rule.calculator.run(slate, subject, **parameters)

    for fact in _facts_of(rule):
        slate.selected_by(*fact.place(subject))
    for basis in grounds.basis:
        if basis.outcome.verdict is not NOT_APPLICABLE:
            slate.notes.append(Input("finding", basis.rule.id, "verdict", basis.outcome.verdict.value))
    if grounds.claim:
        claimant, reason = grounds.claim
        path = f"{setting.paths[id(claimant)]}/exceptions/{rule.clause}"
        slate.notes.append(Input("package", path, "exceptions", reason))
    return slate.working(outcome)


def all_inputs(judgement: Judgement, *, cautiously: bool = True) -> list[Input]:
    """What the verdict rests on, through other findings and the cautious reading too."""
    through = [found for basis in judgement.grounds.basis for found in all_inputs(basis, cautiously=cautiously)]
    cautious = working(judgement, Reading.CAUTIOUS).inputs if judgement.grounds.cautious and cautiously else ()
    return [*working(judgement).inputs, *cautious, *through]


def absent_paths(judgement: Judgement) -> list[str]:
    if not judgement.grounds.absent:
        return []
    paths = _setting(judgement.original.subject.whole).paths
    return list(
        dict.fromkeys(judgement.here(f"{paths[id(part)]}/{field}") for part, field, _ in judgement.grounds.absent)
    )


def is_a_part(part: str) -> bool:
    return f"part.{part.partition('-')[0]}" in entries("terms")


@lru_cache(maxsize=256)
def part_name(part: str, lang: Language) -> str:
    """`road-2` → road crossing 2."""
    name, _, number = part.partition("-")
    return f"{say(f'terms.part.{name}', lang)} {number}".rstrip() if part else ""


def message(judgement: Judgement, lang: Language) -> str:
    outcome, grounds, clause = judgement.outcome, judgement.grounds, judgement.rule.clause
    values = {**judgement.rule.figures, **_figures(outcome, judgement.rule)} if outcome.verdict is not MISSING else {}
    values |= outcome.values or {} if judgement.subject.kind == "guess" else {}
    if grounds.basis:
        verdict = worst(basis.verdict for basis in grounds.basis)
        values["rules"] = [f"{j.rule.clause} {j.rule.title(lang)}" for j in grounds.basis if j.verdict is verdict]
    if grounds.absent:
        values["fields"] = _absent_fields(judgement, lang)
    sentences = [say(f"findings.{outcome.why}", lang, **values)]
    if outcome.remark:
        sentences.append(say(f"findings.{outcome.remark}", lang))
    if grounds.claim and outcome.verdict is not MISSING:
        sentences.append(say("findings.claimed", lang, reason=grounds.claim[1]))
    elif outcome.excusable and clause in get_args(Proviso):
        sentences.append(say("findings.unclaimed", lang, clause=clause))
    if grounds.absent and outcome.verdict is FAIL:
        sentences.append(say(f"findings.{_whatever_is_absent(grounds)}", lang, **values))
    if grounds.cautious:
        sentences += [say(f"findings.doubt.{doubt}", lang) for doubt in grounds.doubts]
        figures = {**values, **_figures(grounds.cautious, judgement.rule)}
        if grounds.cautious.verdict is FAIL and grounds.cautious.unit:
            sentences.append(say("findings.doubt.decide", lang, **figures))
        else:
            cautious = say(f"findings.{grounds.cautious.why}", lang, **figures)
            sentences.append(say("findings.doubt.otherwise", lang, cautious=cautious))
    if cells := _guesses_read(judgement):
        sentences.append(say("findings.reading.rests_on", lang, cells=cells))
    return " ".join(sentences)


def _whatever_is_absent(grounds: Grounds) -> str:
    is_wind = (type(part) is Pole and field in ("wind_n_per_m", "pressure_pa") for part, field, _ in grounds.absent)
    return "fails_without_wind" if all(is_wind) else "fails_anyway"


def _guesses_read(judgement: Judgement) -> list[str]:
    """The cells of the open guesses on whose proposals this finding was worked out."""
    pole, guesses = judgement.subject.ids[0], judgement.subject.project.guesses
    if not guesses or pole is None:
        return []
    bearing = [guess for guess in guesses if guess.fields and (not guess.poles or pole in guess.poles)]
    read = _fields_read(judgement.original) if bearing else frozenset()
    return list(dict.fromkeys(guess.cell or guess.id for guess in bearing if not read.isdisjoint(guess.fields)))


@lru_cache(maxsize=256)
def _fields_read(judgement: Judgement) -> frozenset[str]:
    return frozenset(field_at(one.origin) for one in all_inputs(judgement, cautiously=False) if one.in_package)


def _figures(outcome: Outcome, rule: Rule) -> dict[str, object]:
    """With enough digits to tell each figure from the others and from the rule's limits."""
    compared = {} if outcome.unit is None else {"demand": outcome.demand, "capacity": outcome.capacity}
    values = {**compared, **(outcome.values or {})}
    if not values:
        return values
    numbers = {value for value in (*values.values(), *rule.parameters.values()) if isinstance(value, _NUMBER)}
    is_close = any(b - a <= 0.002 * abs(b) for a, b in pairwise(sorted(numbers)))
    digits = max(telling_digits(a, b) for a, b in permutations(numbers, 2)) if is_close else RESULT_DIGITS
    for name, value in values.items():
        if isinstance(value, _NUMBER):
            values[name] = with_unit(figure(value, digits), outcome.unit if name in compared else None)
    return values


def _absent_fields(judgement: Judgement, lang: Language) -> list[str]:
    paths = _setting(judgement.original.subject.whole).paths
    names = []
    for part, field, detail in judgement.grounds.absent:
        name = field_name(field_at(f"{paths[id(part)]}/{field}"), lang)
        names.append(f"{name} ({detail.text(lang)})" if detail else name)
    return list(dict.fromkeys(names))
