"""What the page embeds, through the machine's own pip and npm. Each file is pinned by its hash."""

import hashlib
import re
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

PYODIDE = "314.0.7"
_FROM_NPM = {
    "pyodide": (PYODIDE, "66b7949e5a0cba2250b586d7e368bf12fb482800748d182c4618254b685ffaa0"),
    "preact": ("10.29.8", "b18cb0a457f3d43c7bb30391a74ade7d13e03bc6e77915e061c70c0fe1123299"),
    "esbuild-wasm": ("0.28.2", "61594de12ce998652be2aa0ab72dda54bfa49407fb37ee3464468a2aac306baa"),
}
_REQUIREMENTS = Path(__file__).with_name("requirements.txt")
_TARGET = ("--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32", "--platform=manylinux2014_x86_64")


def run(program: str, *words: object) -> None:
    found = shutil.which(program) or sys.exit(f"{program} is needed to build the page, and was not found.")
    done = subprocess.run([found, *map(str, words)], capture_output=True, text=True, errors="replace")
    if done.returncode:
        sys.exit(f"{Path(program).name} failed:\n{done.stderr[-2000:]}")


def _with_hashes(cache: Path, hashes: list[str]) -> list[Path]:
    present = {hashlib.sha256(file.read_bytes()).hexdigest(): file for file in cache.iterdir() if file.is_file()}
    return [present[one] for one in hashes] if present.keys() >= set(hashes) else []


def unpack(name: str, cache: Path, folder: Path) -> Path:
    """Lays the files of an npm package in the folder."""
    version, pinned = _FROM_NPM[name]
    if not _with_hashes(cache, [pinned]):
        run("npm", "pack", f"{name}@{version}", "--pack-destination", cache)
    (tarball,) = _with_hashes(cache, [pinned]) or sys.exit(f"{name} does not have the hash that is pinned.")
    with tarfile.open(tarball) as archive:
        for member in archive:
            if stream := archive.extractfile(member):
                file = folder / member.name.removeprefix("package/")
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(stream.read())
    return folder


def wheels(cache: Path) -> list[Path]:
    hashes = re.findall("sha256:([0-9a-f]+)", _REQUIREMENTS.read_text(encoding="utf-8"))
    if not _with_hashes(cache, hashes):
        options = ("--no-deps", "--only-binary=:all:", "--require-hashes", *_TARGET)
        run(sys.executable, "-m", "pip", "download", *options, "-r", _REQUIREMENTS, "-d", cache)
    return _with_hashes(cache, hashes)
