"""What can be wrong with a rule file. It is found as the file loads, before any design is judged."""

import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from kr_validator.calculators import CALCULATORS
from kr_validator.design.matching import matches, meant_by
from kr_validator.design.subjects import SUBJECTS, AtGuy
from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import Message, suggestion
from kr_validator.rulebook.facts import FACTS
from kr_validator.rulebook.reach import can_apply
from kr_validator.rulebook.rule import Rule, RuleFile
from kr_validator.shipped import SCHEMAS


def schema_flaws(document: Any) -> Iterator[Message]:
    from jsonschema import Draft202012Validator

    schema = json.loads((SCHEMAS / "rule.schema.json").read_bytes())
    for error in Draft202012Validator(schema).iter_errors(document):
        yield Message("rulebook.invalid", place=error.json_path, cause=error.message)


def flaws(document: Any) -> Iterator[Message]:
    try:
        file = RuleFile.model_validate(document)
    except ValidationError as error:
        yield from _invalid("$", error)
        return
    yield from _flawed_facts(file)
    if file.calculator not in CALCULATORS:
        hint = suggestion(file.calculator, CALCULATORS)
        yield Message("rulebook.unknown_calculator", name=file.calculator, hint=hint)
        return
    yield from _flawed_calculator(file)
    yield from list(_flawed_parameters(file)) or _never_matching(file.parameters)


def _flawed_facts(file: RuleFile) -> Iterator[Message]:
    subject = SUBJECTS[file.subject]
    known = {name: fact for name, fact in FACTS.items() if issubclass(subject, fact.subject)}
    for name, values in (item for when in file.alternatives for item in when.items()):
        if name not in known:
            yield Message("rulebook.unknown_fact", name=name, subject=file.subject, known=list(known))
        elif wrong := [value for value in values if repr(value) not in map(repr, known[name].values)]:  # 1 is not true
            yield Message("rulebook.unknown_value", name=name, values=wrong, known=known[name].values)
        elif name == "guyed" and issubclass(subject, AtGuy) and True not in values:
            yield Message("rulebook.never_matches", place="$.when.guyed", cause=Message("rulebook.always_guyed"))


def _flawed_calculator(file: RuleFile) -> Iterator[Message]:
    calculator = CALCULATORS[file.calculator]
    if calculator.subject and calculator.subject is not SUBJECTS[file.subject]:
        yield Message("rulebook.wrong_subject", name=file.calculator, subject=calculator.subject.kind)
    if calculator.needs_basis != bool(file.rests_on):
        yield Message(f"rulebook.{'needs' if calculator.needs_basis else 'takes_no'}_basis", name=file.calculator)


def _flawed_parameters(file: RuleFile) -> Iterator[Message]:
    calculator = CALCULATORS[file.calculator]
    for name in file.parameters:
        if name not in calculator.parameters:
            yield Message("rulebook.unknown_parameter", name=name, hint=suggestion(name, calculator.parameters))
    for name, annotation in calculator.parameters.items():
        try:
            adapter(annotation).validate_python((calculator.defaults | file.parameters)[name], strict=True)
        except KeyError:
            yield Message("rulebook.absent_parameter", name=name)
        except ValidationError as error:
            yield from _invalid(f"$.parameters.{name}", error)


def _never_matching(parameters: Mapping[str, Any]) -> Iterator[Message]:
    """A case that no package can meet would let a laxer limit count in its place."""
    if "values" in parameters:
        yield from _impossible("$.parameters.values", parameters["field"], parameters["values"])
    cases = parameters["limit"] if isinstance(parameters.get("limit"), list) else []
    for number, case in enumerate(cases):
        place = f"$.parameters.limit.{number}"
        if unmeetable := [
            one
            for field, words in case.get("where", {}).items()
            for one in _impossible(f"{place}.where.{field}", field, words)
        ]:
            yield from unmeetable
            return
        if any(_covers(earlier, case) for earlier in cases[:number]):
            yield Message("rulebook.never_matches", place=place, cause=Message("rulebook.shadowed"))


def _impossible(place: str, field: str, words: list[object]) -> Iterator[Message]:
    for word in words:
        try:
            meant_by(field, word)
        except Unreadable as error:
            yield Message("rulebook.never_matches", place=place, cause=error.cause)


def _covers(earlier: Mapping[str, Any], case: Mapping[str, Any]) -> bool:
    """Tells whether all that meets a case has already met an earlier one."""
    where, above = case.get("where", {}), case.get("above", {})
    return all(
        field in where and all(any(matches(field, meant_by(field, x), word) for word in words) for x in where[field])
        for field, words in earlier.get("where", {}).items()
    ) and all(field in above and above[field] >= bound for field, bound in earlier.get("above", {}).items())


def _invalid(root: str, error: ValidationError) -> Iterator[Message]:
    for detail in error.errors():
        yield Message("rulebook.invalid", place=".".join((root, *map(str, detail["loc"]))), cause=detail["msg"])


@cache
def adapter(annotation: Any) -> TypeAdapter[Any]:
    return TypeAdapter(annotation)


def unfounded(rules: Mapping[str, Rule]) -> Iterator[Message]:
    for rule in rules.values():
        for name in rule.rests_on:
            if name not in rules or rules[name].file.subject != rule.file.subject or rules[name].rests_on:
                yield Message("rulebook.unfounded", id=rule.id, name=name)
        bases = [rules[name].file for name in rule.rests_on if name in rules]
        if not can_apply(rule.file, bases):
            yield Message("rulebook.never_matches", place=f"{rule.id}: $.when", cause=Message("rulebook.out_of_reach"))
