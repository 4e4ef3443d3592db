"""What can be wrong with a rule file. It is found as the file loads, before any design is judged."""

import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from kr_validator.calculators import CALCULATORS
from kr_validator.design.subjects import SUBJECTS
from kr_validator.language.wording import Message, suggestion
from kr_validator.rulebook.facts import FACTS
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
    subject = SUBJECTS[file.subject]
    known = {name: fact for name, fact in FACTS.items() if issubclass(subject, fact.subject)}
    for name, values in (item for when in file.alternatives for item in when.items()):
        if name not in known:
            yield Message("rulebook.unknown_fact", name=name, subject=file.subject, known=list(known))
        elif wrong := [value for value in values if repr(value) not in map(repr, known[name].values)]:  # 1 is not true
            yield Message("rulebook.unknown_value", name=name, values=wrong, known=known[name].values)

    if file.calculator not in CALCULATORS:
        yield Message(
            "rulebook.unknown_calculator", name=file.calculator, hint=suggestion(file.calculator, CALCULATORS)
        )
        return
    calculator = CALCULATORS[file.calculator]
    if calculator.subject and calculator.subject is not subject:
        yield Message("rulebook.wrong_subject", name=file.calculator, subject=calculator.subject.kind)
    if calculator.needs_basis != bool(file.rests_on):
        yield Message(f"rulebook.{'needs' if calculator.needs_basis else 'takes_no'}_basis", name=file.calculator)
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
