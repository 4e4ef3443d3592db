"""Runs a command in one process, and prints the share of its processor time that no worker could have taken."""

import time
from collections.abc import Iterator
from typing import Any
from unittest.mock import patch

from kr_validator.cli import main
from kr_validator.cli.pool.crew import Crew


def run() -> None:
    each, shareable = Crew.each, 0.0

    def timed(*arguments: Any) -> Iterator[Any]:
        nonlocal shareable
        start = time.process_time()
        made = list(each(*arguments))
        shareable += time.process_time() - start
        return iter(made)

    with patch.object(Crew, "each", timed), patch("multiprocessing.get_context", side_effect=OSError):
        main()
    print(1 - shareable / time.process_time())


if __name__ == "__main__":
    run()
