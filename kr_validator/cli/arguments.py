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

FORMATS = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}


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


def text(value: str) -> str:
    if not value.strip():
        raise ValueError
    return value.strip()


_OPTIONS: dict[str, dict[str, Any]] = {
    "packages": {"metavar": "PACKAGE", "nargs": "+", "type": Path},
    "package": {"metavar": "PACKAGE", "type": Path},
    "old": {"metavar": "OLD", "type": Path},
    "new": {"metavar": "NEW", "type": Path},
    "report": {"metavar": "REPORT.json", "type": Path},
    "clause": {"metavar": "CLAUSE", "nargs": "?"},
    "--format": {"choices": sorted(set(FORMATS.values()))},
    "-o --output": {"metavar": "FILE", "type": Path},
    "--all": {"action": "store_true"},
    "--full": {"action": "store_true"},
    "--test": {"action": "store_true"},
    "--clause": {"metavar": "C"},
    "--rules": {"metavar": "DIR", "type": Path},
    "--copy-to": {"metavar": "DIR", "type": Path},
    "--decisions": {"metavar": "FILE", "type": Path},
    "--pole": {"metavar": "ID"},
    "--guy": {"metavar": "ID"},
    "--rule": {"metavar": "ID"},
    "--finding": {"metavar": "ID"},
    "--accept": {"action": "store_true"},
    "--reject": {"action": "store_true"},
    "--by": {"metavar": "NAME", "type": text},
    "--reason": {"metavar": "TEXT", "type": text},
    "--date": {"metavar": "YYYY-MM-DD", "type": date},
    "--lang": {"choices": LANGUAGES},
}
# Each command's handler and options. `!` marks a required option, and `|` joins two of which one is required.
_COMMANDS = {
    "check": ("checking:check", "packages --format -o --all --clause --full --rules --decisions"),
    "explain": ("checking:explain", "package !--pole --guy --clause --all --rules --decisions"),
    "rules": ("rules:rules", "clause --rules --test --copy-to"),
    "template": ("converting:template", "!-o"),
    "convert": ("converting:convert", "package !-o"),
    "diff": ("auditing:diff", "old new --format -o --rules --decisions"),
    "decide": (
        "auditing:decide",
        "package !--decisions --finding|--rule --pole --guy --accept|--reject !--by !--reason --date --rules",
    ),
    "verify": ("auditing:verify", "report package --rules --decisions"),
}
_JUDGING = ("check", "explain", "diff")


def parser(lang: Language) -> argparse.ArgumentParser:
    flags = {names.split()[0]: names for names in _OPTIONS}

    def add(to: Any, flag: str, **settings: object) -> None:
        names = flags[flag]
        to.add_argument(
            *names.split(), help=say(f"cli.option.{names.split()[-1]}", lang), **_OPTIONS[names], **settings
        )

    def begin(new: _Parser) -> _Parser:
        new.lang = lang
        new._positionals.title, new._optionals.title = say("cli.arguments", lang), say("cli.options", lang)
        new.add_argument("-h", "--help", action="help", help=say("cli.option.--help", lang))
        add(new, "--lang")
        return new

    common: dict[str, Any] = {"add_help": False, "allow_abbrev": False}
    top = begin(_Parser("kr-validator", description=say("cli.about", lang), epilog=say("cli.statuses", lang), **common))
    top.add_argument(
        "--version", action="version", version=f"kr-validator {VERSION}", help=say("cli.option.--version", lang)
    )
    commands = top.add_subparsers(metavar="COMMAND", required=True)
    for name, (handler, options) in _COMMANDS.items():
        about = say(f"cli.command.{name}", lang)
        command = begin(commands.add_parser(name, help=about, description=about, **common))
        if name in _JUDGING or name == "verify":
            command.epilog = say("cli.statuses" if name in _JUDGING else "cli.statuses.verify", lang)
        command.set_defaults(handler=handler)
        for option in options.split():
            if "|" in option:
                either = command.add_mutually_exclusive_group(required=True)
                for flag in option.split("|"):
                    add(either, flag)
            else:
                add(command, option.lstrip("!"), **({"required": True} if option.startswith("!") else {}))
    return top
