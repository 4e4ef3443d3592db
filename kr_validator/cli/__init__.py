"""The command line."""

import signal
from collections.abc import Sequence

INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    try:
        from kr_validator.cli.running import run  # inside the `try`: importing is most of a small check's time

        if argv is None:  # this is the process's own entry: being told to stop removes a half-written file too
            signal.signal(signal.SIGTERM, signal.default_int_handler)
        return run(argv)
    except KeyboardInterrupt:
        return INTERRUPTED
