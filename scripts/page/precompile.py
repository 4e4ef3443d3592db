"""Run inside Pyodide. Turns source into bytecode and parses the YAML, so that the page does neither as it starts."""

import marshal
import sys
import zipfile
from importlib.util import MAGIC_NUMBER
from pathlib import Path

SITE = Path("/build/site")
UNUSED = ("_pyrepl/", "http/", "multiprocessing/", "unittest/", "wsgiref/", "xmlrpc/", "pdb.py", "pydoc", "doctest.py")
UNCHECKED = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def compiled(source: bytes, name: str, optimize: int) -> bytes:
    return UNCHECKED + marshal.dumps(compile(source, name, "exec", dont_inherit=True, optimize=optimize))


def parse_the_data() -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(SITE))
    from kr_validator import shipped
    from kr_validator.language.wording import entries
    from kr_validator.rulebook.loading import load_rulebook, shipped_packs
    from kr_validator.schedule.vocabulary import vocabulary

    (shipped.DATA / "parsed").mkdir()
    load_rulebook(None, list(shipped_packs()))
    for read, folder in ((entries, "wording"), (vocabulary, "vocabulary")):
        for file in (shipped.REPORTS / folder).glob("*.yaml"):
            read(file.stem)


parse_the_data()
for file in sorted(SITE.rglob("*.py")):
    file.with_suffix(".pyc").write_bytes(compiled(file.read_bytes(), str(file.relative_to(SITE)), 0))
    file.unlink()
with zipfile.ZipFile("/build/package/python_stdlib.zip") as old, zipfile.ZipFile("/build/stdlib.zip", "w") as new:
    for name in sorted(old.namelist()):
        if name.endswith(".py") and not name.startswith(UNUSED):
            # Pyodide's own modules work on their docstrings.
            new.writestr(zipfile.ZipInfo(f"{name}c"), compiled(old.read(name), name, 0 if "pyodide" in name else 2))
