"""From a folder of YAML files to a rulebook. Whatever is wrong with a rule is found here, before any design is."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from kr_validator.calculators import CALCULATORS
from kr_validator.design.subjects import SUBJECTS
from kr_validator.language.clauses import position
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message, suggestion
from kr_validator.rulebook.book import Rulebook
from kr_validator.rulebook.documents import parse
from kr_validator.rulebook.facts import FACTS
from kr_validator.rulebook.rule import Rule, RuleFile
from kr_validator.rulebook.tables import LAYOUTS, table_from
from kr_validator.shipped import RULES, SCHEMAS
from kr_validator.trace.slate import Table

_SPECIMEN = "tables/specimen.yaml"


def load_rulebook(folder: str | os.PathLike[str] | None = None) -> Rulebook:
    return _built_in() if folder is None else _load(Path(folder), check_schema=True)


@cache
def built_in_sha256() -> str:
    return _sha256(_read(RULES))


@cache
def _built_in() -> Rulebook:
    # The tests hold these files against the schema; doing it again would double a small check's time.
    return _load(RULES, check_schema=False)


def _load(folder: Path, *, check_schema: bool) -> Rulebook:
    files = _read(folder)
    table_files = {name: f"tables/{name.replace('_', '-')}.yaml" for name in LAYOUTS}
    rule_files = [name for name in files if name not in (*table_files.values(), _SPECIMEN)]
    if not rule_files:
        raise InputError(Message("rulebook.empty", folder=str(folder)))
    if absent := [name for name in (*table_files.values(), _SPECIMEN) if name not in files]:
        raise InputError(Message("rulebook.no_table", folder=str(folder), files=absent))

    documents = {name: parse(str(folder / name), data) for name, data in files.items()}
    tables = {name: table_from(name, str(folder / file), documents[file]) for name, file in table_files.items()}
    rules: dict[str, Rule] = {}
    problems: list[Message] = []
    for name in rule_files:
        file, document = str(folder / name), documents[name]
        if flaws := list(_schema_flaws(document) if check_schema else ()) or list(_flaws(document)):
            problems += [Message("rulebook.in_file", file=file, flaw=flaw) for flaw in flaws]
        elif document["id"] in rules:
            problems.append(Message("rulebook.repeated_id", file=file, id=document["id"]))
        else:
            rules[document["id"]] = _rule(document, tables)
    if problems := problems or list(_unfounded(rules)):
        raise InputError(*problems)
    ordered = sorted(rules.values(), key=lambda rule: (position(rule.clause), rule.id))
    return Rulebook(ordered, tables, documents[_SPECIMEN], _sha256(files))


def _read(folder: Path) -> dict[str, bytes]:
    if not folder.is_dir():
        raise InputError(Message("rulebook.no_folder", folder=str(folder)))
    found = {file.relative_to(folder).as_posix(): file for file in folder.rglob("[!.]*") if file.is_file()}
    # Notepad saves `mine.yaml` as `mine.yaml.txt`, and the rule would never run.
    if disguised := [name for name in found if name.lower().endswith((".yaml.txt", ".yml.txt"))]:
        raise InputError(Message("rulebook.disguised", file=str(folder / disguised[0])))
    try:
        return {name: found[name].read_bytes() for name in sorted(found) if name.lower().endswith((".yaml", ".yml"))}
    except OSError as error:
        raise InputError(Message("files.unreadable", file=error.filename, cause=error.strerror)) from error


def _sha256(files: Mapping[str, bytes]) -> str:
    """Of each file's name and bytes. Line ends do not count, since git changes them on Windows."""
    digest = hashlib.sha256()
    for name, data in files.items():
        digest.update(b"%s\0%s\0" % (name.encode(errors="replace"), data.replace(b"\r\n", b"\n")))
    return digest.hexdigest()


def _schema_flaws(document: Any) -> Iterator[Message]:
    from jsonschema import Draft202012Validator

    schema = json.loads((SCHEMAS / "rule.schema.json").read_bytes())
    for error in Draft202012Validator(schema).iter_errors(document):
        yield Message("rulebook.invalid", place=error.json_path, cause=error.message)


def _flaws(document: Any) -> Iterator[Message]:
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
    if calculator.subject is not subject:
        yield Message("rulebook.wrong_subject", name=file.calculator, subject=calculator.subject.kind)
    if calculator.needs_basis != bool(file.rests_on):
        yield Message(f"rulebook.{'needs' if calculator.needs_basis else 'takes_no'}_basis", name=file.calculator)
    for name in file.parameters:
        if name not in calculator.parameters:
            yield Message("rulebook.unknown_parameter", name=name, hint=suggestion(name, calculator.parameters))
    for name, annotation in calculator.parameters.items():
        try:
            _adapter(annotation).validate_python(file.parameters[name], strict=True)
        except KeyError:
            yield Message("rulebook.absent_parameter", name=name)
        except ValidationError as error:
            yield from _invalid(f"$.parameters.{name}", error)


def _invalid(root: str, error: ValidationError) -> Iterator[Message]:
    for detail in error.errors():
        yield Message("rulebook.invalid", place=".".join((root, *map(str, detail["loc"]))), cause=detail["msg"])


@cache
def _adapter(annotation: Any) -> TypeAdapter[Any]:
    return TypeAdapter(annotation)


def _rule(document: Any, tables: Mapping[str, Table]) -> Rule:
    file = RuleFile.model_validate(document)
    calculator = CALCULATORS[file.calculator]
    values = {
        name: _adapter(kind).validate_python(file.parameters[name]) for name, kind in calculator.parameters.items()
    }
    calculate = partial(calculator.run, **values) if values else calculator.run
    return Rule(file, file.id, file.clause, file.force, tuple(file.rests_on), calculator, values, tables, calculate)


def _unfounded(rules: Mapping[str, Rule]) -> Iterator[Message]:
    for rule in rules.values():
        for name in rule.rests_on:
            if name not in rules or rules[name].file.subject != rule.file.subject or rules[name].rests_on:
                yield Message("rulebook.unfounded", id=rule.id, name=name)
