"""From arguments to an exit status. Nothing leaves here as a traceback."""

import sys
from collections.abc import Sequence
from importlib import import_module

from kr_validator.cli.arguments import chosen_language, parser
from kr_validator.cli.console import UNUSABLE, Console
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message


def run(argv: Sequence[str] | None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    console = Console(chosen_language(words))
    try:
        arguments = parser(console.lang).parse_args(words)
        module, _, function = arguments.handler.partition(":")
        status: int = getattr(import_module(f"kr_validator.cli.{module}"), function)(arguments, console)
        return status
    except SystemExit as leaving:  # argparse, after --help or a usage error
        return UNUSABLE if leaving.code else 0
    except InputError as error:
        complaint = error
    except MemoryError:  # it is told after this block, when the memory is free again
        complaint = None
    except Exception as error:
        complaint = InputError(Message("cli.internal", cause=f"{type(error).__name__}: {error}"))
    finally:
        console.end_progress()
    console.complain(complaint or InputError(Message("files.out_of_memory")))
    return UNUSABLE
