"""The commands and their options."""

import argparse
import datetime
import locale
import os
import re
import sys
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

from kr_validator.language.wording import LANGUAGES, Language, entries, say
from kr_validator.rendering.terminal import printable
from kr_validator.shipped import VERSION

FORMATS = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".xlsx": "xlsx", ".pdf": "pdf"}


def chosen_language(words: Sequence[str]) -> Language:
    """`--lang`, or else the locale's. It is needed before parsing, for the help and the errors."""
    for flag, value in reversed(list(pairwise([*words, ""]))):
        for lang in LANGUAGES:
            if flag == f"--lang={lang}" or (flag, value) == ("--lang", lang):
                return lang
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)  # Windows says Korean_Korea.949
    can_show_hangul = "가".encode(sys.stdout.encoding or "ascii", "ignore")
    return "ko" if re.match(r"ko(rean)?($|[^a-z])", name, re.IGNORECASE) and can_show_hangul else "en"


class _Parser(argparse.ArgumentParser):
    lang: Language = "en"

    def error(self, message: str) -> NoReturn:
        """argparse speaks only English. Its usual complaints are put into the user's language."""
        for name, wording in entries("cli").items():
            pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+)", re.escape(wording["en"]))
            if name.startswith("usage.") and (match := re.fullmatch(pattern, message)):
                message = say(f"cli.{name}", self.lang, **match.groupdict())
                break
        self.exit(2, f"{self.format_usage()}{say('cli.error', self.lang, problem=printable(message))}\n")


def date(text: str) -> datetime.date:
    return datetime.date.fromisoformat(text)


def count(value: str) -> int:
    if int(value) < 1:
        raise ValueError
    return int(value)


def text(value: str) -> str:
    if not value.strip():
        raise ValueError
    return value.strip()


class _Command:
    """A parser whose help is in the user's language."""

    def __init__(self, parser: _Parser, lang: Language, handler: str = "") -> None:
        self.parser, self._lang, parser.lang = parser, lang, lang
        self._arguments = parser.add_argument_group(say("cli.arguments", lang))
        self._options = parser.add_argument_group(say("cli.options", lang))
        parser.set_defaults(handler=handler)
        self.option("-h", "--help", action="help")
        self.option("--lang", choices=LANGUAGES)

    def say(self, key: str) -> str:
        return say(key, self._lang)

    def argument(self, name: str, metavar: str, **settings: Any) -> None:
        self._arguments.add_argument(name, metavar=metavar, help=say(f"cli.option.{name}", self._lang), **settings)

    def option(self, *flags: str, about: str = "", **settings: Any) -> None:
        self._options.add_argument(*flags, help=say(f"cli.option.{about or flags[-1]}", self._lang), **settings)

    def switch(self, flag: str, about: str = "") -> None:
        self.option(flag, about=about, action="store_true")

    def file(self, *flags: str, **settings: Any) -> None:
        self.option(*flags, **{"metavar": "FILE", "type": Path, **settings})

    def one_of(self, options: dict[str, dict[str, Any]], *, required: bool) -> None:
        group = self._options.add_mutually_exclusive_group(required=required)
        for flag, settings in options.items():
            group.add_argument(flag, help=say(f"cli.option.{flag}", self._lang), **settings)

    def takes_rules(self) -> None:
        self.file("--rules", metavar="DIR")
        self.option("--add-rules", metavar="DIR", action="append", default=[])

    def reads_a_package(self) -> None:
        self.file("--layout")
        self.file("--with", dest="supplement")
        self.option("--basis", choices=("examples", "none"))

    def judges(self, statuses: str = "cli.statuses") -> None:
        self.reads_a_package()
        self.takes_rules()
        self.file("--decisions")
        self.parser.epilog = say(statuses, self._lang)

    def writes(self, *, required: bool = False) -> None:
        self.file("-o", "--output", required=required)
        self.switch("--force")
        if not required:
            self.option("--format", choices=sorted(set(FORMATS.values())))


def _check(command: _Command) -> None:
    command.argument("packages", "PACKAGE", nargs="+", type=Path)
    command.writes()
    command.one_of({"--brief": {"action": "store_true"}, "--full": {"action": "store_true"}}, required=False)
    command.switch("--all")
    command.option("--clause", metavar="C")
    command.file("--carry", metavar="WORKBOOK")
    command.file("--dossier", metavar="FILE.zip")
    command.option("--cover", metavar="FILE|NAME=TEXT", action="append")
    command.option("--jobs", metavar="N", type=count)
    command.judges()


def _explain(command: _Command) -> None:
    command.argument("package", "PACKAGE", type=Path)
    command.option("--pole", metavar="ID", required=True)
    command.option("--guy", metavar="ID")
    command.option("--clause", metavar="C")
    command.switch("--all")
    command.judges()


def _rules(command: _Command) -> None:
    command.argument("clause", "CLAUSE", nargs="?")
    command.takes_rules()
    command.switch("--test")
    command.file("--copy-to", metavar="DIR")


def _template(command: _Command) -> None:
    command.writes(required=True)
    command.switch("--full", about="--full.template")
    command.file("--for", dest="package", metavar="SCHEDULE")
    command.reads_a_package()
    command.takes_rules()


def _convert(command: _Command) -> None:
    command.argument("package", "PACKAGE", type=Path)
    command.writes(required=True)
    command.switch("--full", about="--full.template")
    command.reads_a_package()


def _layout(command: _Command) -> None:
    command.argument("package", "SCHEDULE", type=Path)
    command.writes(required=True)
    command.reads_a_package()


def _mend(command: _Command) -> None:
    command.argument("package", "PACKAGE", type=Path)
    command.writes(required=True)
    command.reads_a_package()
    command.takes_rules()
    command.parser.epilog = command.say("cli.statuses")


def _join(command: _Command) -> None:
    command.argument("files", "FILE", nargs="+", type=Path)
    command.file("--decisions", required=True)
    command.parser.epilog = command.say("cli.statuses.join")


def _diff(command: _Command) -> None:
    command.argument("old", "OLD", type=Path)
    command.argument("new", "NEW", type=Path, nargs="?")
    command.writes()
    command.judges()


def _decide(command: _Command) -> None:
    command.argument("package", "PACKAGE", type=Path)
    command.file("--decisions")
    workbook = {"metavar": "WORKBOOK", "dest": "workbook", "type": Path}
    command.one_of({"--from": workbook, "--finding": {"metavar": "ID"}, "--rule": {"metavar": "ID"}}, required=True)
    command.option("--pole", metavar="ID")
    command.option("--guy", metavar="ID")
    command.one_of({"--accept": {"action": "store_true"}, "--reject": {"action": "store_true"}}, required=False)
    command.option("--by", metavar="NAME", type=text, required=True)
    command.option("--reason", metavar="TEXT", type=text)
    command.option("--date", metavar="YYYY-MM-DD", type=date)
    command.reads_a_package()
    command.takes_rules()


def _verify(command: _Command) -> None:
    command.argument("report", "REPORT.json", type=Path, nargs="?")
    command.argument("package", "PACKAGE", type=Path)
    command.judges("cli.statuses.verify")


# Each command's options, and the module of its handler, which is imported only if it runs.
_COMMANDS = {
    "check": (_check, "checking"),
    "explain": (_explain, "checking"),
    "rules": (_rules, "rules"),
    "layout": (_layout, "converting"),
    "template": (_template, "converting"),
    "convert": (_convert, "converting"),
    "mend": (_mend, "mending"),
    "diff": (_diff, "auditing"),
    "decide": (_decide, "auditing"),
    "join": (_join, "auditing"),
    "verify": (_verify, "auditing"),
}


def parser(lang: Language) -> argparse.ArgumentParser:
    common: dict[str, Any] = {"add_help": False, "allow_abbrev": False}
    top = _Parser("kr-validator", description=say("cli.about", lang), epilog=say("cli.statuses", lang), **common)
    commands = top.add_subparsers(title=say("cli.commands", lang), metavar="COMMAND", required=True)
    _Command(top, lang).option("--version", action="version", version=f"kr-validator {VERSION}")
    for name, (add_options, module) in _COMMANDS.items():
        about = say(f"cli.command.{name}", lang)
        add_options(
            _Command(commands.add_parser(name, help=about, description=about, **common), lang, f"{module}:{name}")
        )
    return top
