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
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from jinja2 import Environment, StrictUndefined  # noqa: E402

from kr_validator.language.wording import entries  # noqa: E402
from kr_validator.rendering.html import script_hash  # noqa: E402
from kr_validator.shipped import REPORTS, STANDARD, VERSION  # noqa: E402
from scripts.page import fetching  # noqa: E402

WEB = ROOT / "kr_validator/page/web"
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
    ours = shutil.ignore_patterns("__pycache__", "cli", "web", "py.typed")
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


def python_parts(cache: Path, work: Path) -> tuple[dict[str, str], str]:
    """Gives Pyodide, the libraries and this package, each packed, and their licences."""
    runtime = fetching.unpack("pyodide", cache, work / "package")
    notices = lay_out_site(work / "site", fetching.wheels(cache))
    fetching.run("node", ROOT / "scripts/page/precompile.mjs", work)
    parts = {file: (runtime / file).read_bytes() for file in RUNTIME}
    parts |= {"python_stdlib.zip": (work / "stdlib.zip").read_bytes(), "site": bundle(work / "site")}
    with ThreadPoolExecutor() as pool:
        return dict(zip(parts, pool.map(packed, parts.values()), strict=True)), notices


def bundled_script(cache: Path, work: Path) -> tuple[str, str]:
    """Gives the page's modules as one script, and the licence of the library in it."""
    preact = fetching.unpack("preact", cache, work / "node_modules/preact")
    esbuild = fetching.unpack("esbuild-wasm", cache, work / "esbuild")
    shutil.copytree(WEB, work / "web")
    options = ("--bundle", "--minify", "--charset=utf8", f"--outfile={work / 'page.js'}")
    fetching.run("node", esbuild / "bin/esbuild", work / "web/main.jsx", *options)
    return text_of(work / "page.js"), f"━━ preact ━━\n\n{text_of(preact / 'LICENSE')}"


def assembled(parts: dict[str, str], script: str, notices: str) -> bytes:
    template = Environment(autoescape=True, undefined=StrictUndefined).from_string(text_of(WEB / "page.html"))
    return template.render(
        edition=f"{STANDARD} · kr-validator {VERSION}",
        words=entries("page"),
        style="\n".join(text_of(file) for file in (WEB / "page.css", WEB / "sheet/sheet.css", WEB / "side/side.css")),
        report_style=text_of(REPORTS / "calculation.css") + text_of(WEB / "side/excerpt.css"),
        script=script,
        script_hash=script_hash(script),
        worker=base64.b64encode(text_of(WEB / "worker/worker.js").encode()).decode(),
        parts=parts,
        notices=notices,
    ).encode()


def build(cache: Path) -> bytes:
    cache.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as name, ThreadPoolExecutor() as pool:
        bundling = pool.submit(bundled_script, cache, Path(name))
        parts, notices = python_parts(cache, Path(name))
        script, licence = bundling.result()
    return assembled(parts, script, f"{notices}\n\n{licence}")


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
