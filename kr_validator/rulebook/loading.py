"""From folders of YAML files to a rulebook."""

import os
from collections.abc import Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from kr_validator.calculators import CALCULATORS
from kr_validator.design.package import Package
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message
from kr_validator.rulebook.book import Rulebook
from kr_validator.rulebook.documents import parse
from kr_validator.rulebook.flaws import adapter, flaws, schema_flaws, unfounded
from kr_validator.rulebook.folders import (
    PACK_FILE,
    Files,
    HeldRules,
    earlier_releases,
    hold,
    read_file,
    read_folder,
    sha256_of_files,
)
from kr_validator.rulebook.rule import Pack, PackFile, Rule, RuleFile
from kr_validator.rulebook.tables import LAYOUTS, REQUIRED, table_from
from kr_validator.shipped import RULES
from kr_validator.trace.slate import CodeTable

Folder = str | os.PathLike[str] | HeldRules
_SPECIMEN = "tables/specimen.yaml"
_TABLE_FILES = {name: f"tables/{name.replace('_', '-')}.yaml" for name in LAYOUTS}


def load_rulebook(folder: Folder | None = None, added: Sequence[Folder] = ()) -> Rulebook:
    if folder is None:
        return with_packs(_built_in(), added)
    path, files = (
        (folder.folder, folder.files) if isinstance(folder, HeldRules) else (Path(folder), read_folder(Path(folder)))
    )
    return with_packs(_load(path, files, check_schema=True), added)


def with_packs(rulebook: Rulebook, added: Sequence[Folder]) -> Rulebook:
    for source in added:
        rulebook = _with_pack(rulebook, source)
    return rulebook


def shipped_packs() -> dict[str, Path]:
    return {file.parent.name: file.parent for file in sorted(RULES.glob(f"packs/*/{PACK_FILE}"))}


@cache
def built_in_sha256() -> str:
    return sha256_of_files(read_folder(RULES))


def release_with(sha256: str) -> str | None:
    """The earlier version whose built-in rules have this hash."""
    return next((version for version, files in earlier_releases().items() if sha256_of_files(files) == sha256), None)


@cache
def rules_of_release(version: str) -> Rulebook:
    return _load(Path(version), earlier_releases()[version], check_schema=False)


def guarded(rulebook: Rulebook, package: Package) -> Rulebook:
    """A guess, or a remark that nobody has read, must never pass, even by rules that lack those checks."""
    files = [rule.file for rule in rulebook.rules.values()]
    lacks_remarks = package.project.remarks and not any(file.calculator == "unread_remarks" for file in files)
    lacks_reading = package.project.guesses and not any(f.calculator == "open_guess" and not f.when for f in files)
    added = []
    for name in (name for name, lacks in (("remarks", lacks_remarks), ("reading", lacks_reading)) if lacks):
        document = parse("", read_file(RULES / f"{name}.yaml"))
        while document["id"] in rulebook.rules:
            document["id"] += "-unread"
        added.append(_rule(document, rulebook.tables, None))
    return rulebook.extended(added) if added else rulebook


@cache
def _built_in() -> Rulebook:
    # The tests hold these files against the schema; doing it again would double a small check's time.
    return _load(RULES, read_folder(RULES), check_schema=False)


def _load(folder: Path, files: Files, *, check_schema: bool) -> Rulebook:
    rule_files = {name: data for name, data in files.items() if name not in (*_TABLE_FILES.values(), _SPECIMEN)}
    if not rule_files:
        raise InputError(Message("rulebook.empty", folder=str(folder)))
    if absent := [name for name in (*(_TABLE_FILES[table] for table in REQUIRED), _SPECIMEN) if name not in files]:
        raise InputError(Message("rulebook.no_table", folder=str(folder), files=absent))
    tables = {name: _table(name, folder, files) for name in LAYOUTS}
    rules = _rules(folder, rule_files, tables, {}, None, check_schema=check_schema)
    return Rulebook(rules, tables, parse(str(folder / _SPECIMEN), files[_SPECIMEN]), sha256_of_files(files))


def _table(name: str, folder: Path, files: Files) -> CodeTable:
    """A folder with no doubts raises none. One with no table for a name takes the shipped facts."""
    file = _TABLE_FILES[name]
    if name == "doubts" and file not in files:
        return CodeTable("", {})
    return table_from(name, str(folder / file), parse(str(folder / file), files.get(file) or read_file(RULES / file)))


def _with_pack(rulebook: Rulebook, source: Folder) -> Rulebook:
    shipped = shipped_packs().get(source) if isinstance(source, str) else None
    held = source if isinstance(source, HeldRules) else hold(shipped or Path(source))
    folder, files = held.folder, dict(held.files)
    sha256, about = sha256_of_files(files), files.pop(PACK_FILE, None)
    if tables := [name for name in files if name.startswith("tables/")]:
        raise InputError(Message("rulebook.table_in_pack", file=str(folder / tables[0])))
    if not files:
        raise InputError(Message("rulebook.empty", folder=str(folder)))
    try:
        described = PackFile.model_validate(parse(str(folder / PACK_FILE), about) if about else {})
    except ValidationError as error:
        raise InputError(Message("rulebook.bad_pack", file=str(folder / PACK_FILE))) from error
    pack = Pack(described.name or held.name, sha256, described.notice)
    is_ours = shipped or folder.is_relative_to(Path(__file__).parent)  # an earlier release's pack is ours too
    rules = _rules(folder, files, rulebook.tables, rulebook.rules, pack, check_schema=not is_ours)
    return rulebook.extended(rules, pack)


def _rules(
    folder: Path,
    files: Files,
    tables: Mapping[str, CodeTable],
    below: Mapping[str, Rule],
    pack: Pack | None,
    *,
    check_schema: bool,
) -> list[Rule]:
    rules: dict[str, Rule] = {}
    problems: list[Message] = []
    for name, data in files.items():
        document = parse(file := str(folder / name), data)
        if found := list(schema_flaws(document) if check_schema else ()) or list(flaws(document)):
            problems += [Message("rulebook.in_file", file=file, flaw=flaw) for flaw in found]
        elif document["id"] in rules or document["id"] in below:
            problems.append(Message("rulebook.repeated_id", file=file, id=document["id"]))
        else:
            rules[document["id"]] = _rule(document, tables, pack)
    if problems := problems or list(unfounded({**below, **rules})):
        raise InputError(*problems)
    return list(rules.values())


def _rule(document: Any, tables: Mapping[str, CodeTable], pack: Pack | None) -> Rule:
    file = RuleFile.model_validate(document)
    calculator = CALCULATORS[file.calculator]
    given = calculator.defaults | file.parameters
    values = {name: adapter(kind).validate_python(given[name]) for name, kind in calculator.parameters.items()}
    calculate = partial(calculator.run, **values) if values else calculator.run
    return Rule(
        file, file.id, file.clause, file.force, tuple(file.rests_on), calculator, values, tables, calculate, pack
    )
