"""Standard output, standard error and output files."""

import codecs
import errno
import io
import os
import re
import shutil
import sys
import time
import unicodedata
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import BinaryIO, NamedTuple, TextIO, cast

from kr_validator.files.saving import whole_file
from kr_validator.language.errors import InputError
from kr_validator.language.wording import Language, Message, say
from kr_validator.rendering.formats import write_pieces
from kr_validator.rendering.terminal import Terminal, printable

UNUSABLE = 2
STATUS = {"pass": 0, "fail": 1, "open": 3}

# For a console that lacks them. A formula must still read as the same formula.
_PLAINER = {"해설": "Commentary", "계산예": "example", "경과조치": "Transition", "식": "eq.", "표": "Table"}
_PLAINER |= {"−": "-", "×": "x", "≤": "<=", "≥": ">=", "→": "->", "√": "sqrt", "∛": "cbrt", "°": " deg", "·": "."}
_PLAINER |= {"“": '"', "”": '"', "′": "'", "…": "...", "■": "#", "∴": "=>", "Φ": "D", "Δ": "d", "ℓ": "l", "π": "pi"}
_PLAINER |= {"θ": "theta", "α": "alpha", "β": "beta", "δ": "delta", "φ": "phi"}
_UNENCODABLE = re.compile("|".join((*_PLAINER, "[⁻⁰¹²³⁴-⁹]+", ".")), re.DOTALL)


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    match = _UNENCODABLE.match(error.object, error.start)
    assert match is not None
    raised = "^" if unicodedata.name(match[0][0], "").startswith("SUPERSCRIPT") else ""
    text = _PLAINER.get(match[0]) or raised + unicodedata.normalize("NFKC", match[0]).replace("−", "-")
    return text.encode("ascii", "backslashreplace").decode(), match.end()


codecs.register_error("plainer", _plainer)


class Console:
    def __init__(self, lang: Language) -> None:
        self.lang = lang
        self._next_tick = time.monotonic() + 0.5  # a short run shows no progress
        self._ticking = False
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="plainer")

    def terminal(self, output: Path | None = None) -> Terminal:
        if output or not sys.stdout.isatty():
            return Terminal()
        # Of Windows' terminals, only the newer ones read colour codes without being asked to.
        capable = os.environ.get("TERM") != "dumb" and (not _on_windows() or "WT_SESSION" in os.environ)
        return Terminal(capable and not os.environ.get("NO_COLOR"), shutil.get_terminal_size().columns)

    def tell(self, key: str, /, **values: object) -> None:
        self.end_progress()
        try:
            print(printable(say(key, self.lang, **values)), file=sys.stderr)
        except OSError:
            _silence(sys.stderr)

    def complain(self, error: InputError) -> None:
        for line in error.lines(self.lang):
            self.tell("cli.error", problem=line)

    def lines(self, lines: Iterable[str], output: Path | None = None) -> None:
        """For a person: in a file as UTF-8, and on the console in its own encoding."""
        if output:
            return self.document(
                lambda stream: write_pieces((line + "\n" for line in lines), "text", stream), output, "text"
            )
        text = "".join(line + "\n" for line in lines)
        self.end_progress()
        return self._to_stdout(lambda: sys.stdout.write(text))

    def document(self, write: Callable[[BinaryIO], None], output: Path | None, kind: str) -> None:
        """For a program: UTF-8. Through a console that may take it for another encoding, JSON and HTML go as ASCII."""
        if output:
            with whole_file(output) as stream:
                return write(stream)
        if sys.stdout.isatty():
            self.end_progress()
            self._next_tick = float("inf")  # it would break into the document
        is_safe = codecs.lookup(sys.stdout.encoding).name == "utf-8" and not _on_windows()
        return self._to_stdout(lambda: write(sys.stdout.buffer if is_safe else cast(BinaryIO, _Ascii(kind))))

    def _to_stdout(self, write: Callable[[], object]) -> None:
        try:
            write()
            sys.stdout.flush()
        except OSError as error:
            _silence(sys.stdout)
            # A reader that has had enough, as `head` does, changes no verdict. Windows calls that EINVAL.
            if not isinstance(error, BrokenPipeError) and not (_on_windows() and error.errno == errno.EINVAL):
                raise InputError(Message("files.unwritable", file="stdout", cause=error.strerror)) from error

    def progress(self, stage: str) -> Callable[[int, int], None] | None:
        def tick(done: int, total: int) -> None:
            if (now := time.monotonic()) >= self._next_tick:
                self._next_tick, self._ticking = now + 0.1, True
                line = f"{say(f'cli.progress.{stage}', self.lang)} {100 * done // total} %"
                print(f"\r{line:<30}", end="", file=sys.stderr, flush=True)

        return tick if sys.stderr.isatty() else None

    def end_progress(self) -> None:
        if self._ticking:
            self._ticking = False
            print("\r" + " " * 45 + "\r", end="", file=sys.stderr, flush=True)


class _Ascii(NamedTuple):
    kind: str

    def write(self, data: bytes) -> None:
        text = _escaped(data.decode()) if self.kind == "json" else data.decode()
        sys.stdout.buffer.write(text.encode("ascii", "xmlcharrefreplace"))


def _on_windows() -> bool:
    return sys.platform == "win32"


def _silence(stream: TextIO) -> None:
    """Or Python would try the write again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _escaped(text: str) -> str:
    def units(run: re.Match[str]) -> str:
        return "\\u" + run[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).replace(" ", "\\u")

    return re.sub(r"[^\x00-\x7f]+", units, text)
