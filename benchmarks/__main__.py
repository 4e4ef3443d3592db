"""`python -m benchmarks [PART...]` times the validator, and prints each ratio beside its target."""

import argparse
import compileall
import os
import platform
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import kr_validator

# A part is imported only if it runs, since some need a rival that is not installed with the tests.
PARTS = {
    "release": "against_release:run",
    "formats": "against_release:other_formats",
    "cores": "scaling:cores",
    "xlsx": "against_release:reading",
    "scaling": "scaling:run",
    "start": "scaling:start_up",
    "mend": "mending:run",
    "zen": "against_zen:run",
    "readers": "reading:run",
    "files": "files:run",
    "page": "page:run",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of: {', '.join(PARTS)}; by default all")
    chosen = parser.parse_args().parts or PARTS
    if unknown := set(chosen) - PARTS.keys():
        parser.error(f"no such part: {', '.join(unknown)}")
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    compileall.compile_dir(Path(kr_validator.__file__).parent, quiet=1)  # as an installation does
    for part in chosen:
        module, _, function = PARTS[part].partition(":")
        with TemporaryDirectory() as folder:
            getattr(import_module(f"benchmarks.{module}"), function)(Path(folder))


if __name__ == "__main__":
    main()
