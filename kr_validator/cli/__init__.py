"""The command line."""

import atexit
import gc
import os
import signal
from collections.abc import Sequence

INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    try:
        if argv is None:
            _own_the_process()
        from kr_validator.cli.running import run  # inside the `try`: importing is most of a small check's time

        return run(argv)
    except KeyboardInterrupt:
        return INTERRUPTED


def _own_the_process() -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it too removes a half-written file
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or pydantic reads every installed package's metadata
    # Modules and findings are never garbage. Look for it seldom, and not at all on the way out.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
