"""`python scripts/build_page.py -o FILE` builds the offline page: one HTML file with Python and this package in it.

It needs pip, Node.js and npm. The same inputs give the same bytes.
"""

import argparse
import base64
import gzip
import hashlib
import json
import shutil
import sys
import tarfile
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from jinja2 import Environment, StrictUndefined  # noqa: E402

from kr_validator.language.wording import entries  # noqa: E402
from kr_validator.rendering.html import script_hash  # noqa: E402
from kr_validator.shipped import REPORTS, STANDARD, VERSION  # noqa: E402
from scripts.page import fetching  # noqa: E402

PAGE = ROOT / "kr_validator/page"
SCRIPTS = ("worker_client.js", "elements.js", "panels.js", "page.js")
RUNTIME = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json")
_UNUSED = ("pydantic/v1/", "pydantic/mypy.py", "_yaml/")


def text_of(file: Path) -> str:
    """With the same line ends on Windows."""
    return file.read_text(encoding="utf-8")


def lay_out_site(site: Path, wheels: list[Path]) -> str:
    """Gives the licences."""
    notices = [text_of(ROOT / "scripts/page/notices.txt").format(pyodide=fetching.PYODIDE)]
    for wheel in wheels:
        with zipfile.ZipFile(wheel) as archive:
            names = sorted(archive.namelist())
            kept = (name for name in names if name.endswith((".py", "emscripten.so")) and not name.startswith(_UNUSED))
            archive.extractall(site, [name for name in kept if ".data/" not in name])
            licences = [archive.read(name).decode() for name in names if "/licen" in name.lower() and name[-1] != "/"]
        assert licences, wheel
        notices.append("\n\n".join([f"━━ {' '.join(wheel.name.split('-')[:2])} ━━", *licences]))
    ours = shutil.ignore_patterns("__pycache__", "cli", "*.js", "*.css", "*.html", "py.typed")
    shutil.copytree(ROOT / "kr_validator", site / "kr_validator", ignore=ours)
    for folder in ("rules", "reports"):
        for file in filter(Path.is_file, (ROOT / folder).rglob("*")):
            target = site / "kr_validator/data" / file.relative_to(ROOT)
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(text_of(file).encode())
    return "\n\n".join(notices).replace("\r\n", "\n")


def bundle(site: Path) -> bytes:
    """A line of JSON with each file's name and size, and then their bytes."""
    files = sorted((file.relative_to(site).as_posix(), file.read_bytes()) for file in site.rglob("*") if file.is_file())
    index = json.dumps([[name, len(data)] for name, data in files])
    return b"".join([index.encode(), b"\n", *(data for _, data in files)])


def packed(data: bytes) -> str:
    stream = gzip.compress(data, mtime=0)
    return base64.b64encode(stream[:9] + b"\xff" + stream[10:]).decode()  # that byte names the system that packed it


def build(cache: Path) -> bytes:
    cache.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as name:
        work = Path(name)
        with tarfile.open(fetching.pyodide(cache)) as archive:
            for file in (*RUNTIME, "python_stdlib.zip"):
                (work / "package").mkdir(exist_ok=True)
                (work / "package" / file).write_bytes(archive.extractfile(f"package/{file}").read())  # type: ignore[union-attr]
        notices = lay_out_site(work / "site", fetching.wheels(cache))
        fetching.run("node", ROOT / "scripts/page/precompile.mjs", work)
        parts = {file: (work / "package" / file).read_bytes() for file in RUNTIME}
        parts |= {"python_stdlib.zip": (work / "stdlib.zip").read_bytes(), "site": bundle(work / "site")}
    script = '"use strict";\n' + "\n".join(text_of(PAGE / file) for file in SCRIPTS)
    template = Environment(autoescape=True, undefined=StrictUndefined).from_string(text_of(PAGE / "page.html"))
    return template.render(
        version=VERSION,
        standard=STANDARD,
        words=entries("page"),
        style=text_of(PAGE / "page.css"),
        script=script,
        scripts=" ".join(f"'{script_hash(one)}'" for one in (script, text_of(REPORTS / "report.js"))),
        worker=base64.b64encode(text_of(PAGE / "worker.js").encode()).decode(),
        parts={name: packed(data) for name, data in parts.items()},
        notices=notices,
    ).encode()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    parser.add_argument("--cache", type=Path, default=ROOT / "build/downloads", metavar="DIR")
    arguments = parser.parse_args()
    page = build(arguments.cache)
    arguments.output.parent.mkdir(parents=True, exist_ok=True)
    arguments.output.write_bytes(page)
    print(f"{arguments.output}: {len(page) / 1e6:.1f} MB, SHA-256 {hashlib.sha256(page).hexdigest()}")


if __name__ == "__main__":
    main()
