"""The files of a rules folder, and their hash."""

import hashlib
import zipfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from kr_validator.language.errors import InputError
from kr_validator.language.wording import Message

Files = Mapping[str, bytes]
PACK_FILE = "pack.yaml"
_RELEASES = Path(__file__).parent / "releases"


class HeldRules(NamedTuple):
    """A rules folder or a pack, in memory."""

    folder: Path
    """What messages call it."""
    name: str
    """What a pack is called if it does not name itself."""
    files: Files


def hold(path: Path) -> HeldRules:
    """Reads a folder, or one rule file."""
    if path.is_file():
        return HeldRules(path.parent, path.stem, {path.name: read_file(path)})
    return HeldRules(path, path.resolve().name, read_folder(path))


def read_folder(folder: Path) -> Files:
    """Hidden files and folders are left out, and so is a pack within it, which is off unless it is named."""
    if not folder.is_dir():
        raise InputError(Message("rulebook.no_folder", folder=str(folder)))
    found = {file.relative_to(folder).as_posix(): file for file in folder.rglob("*") if file.is_file()}
    packs = tuple(
        name.removesuffix(PACK_FILE) for name in found if name.startswith("packs/") and name.endswith(f"/{PACK_FILE}")
    )
    found = {name: file for name, file in found.items() if "/." not in f"/{name}" and not name.startswith(packs)}
    # Notepad saves `mine.yaml` as `mine.yaml.txt`, and the rule would never run.
    if disguised := [name for name in found if name.lower().endswith((".yaml.txt", ".yml.txt"))]:
        raise InputError(Message("rulebook.disguised", file=str(folder / disguised[0])))
    return {name: read_file(found[name]) for name in sorted(found) if name.lower().endswith((".yaml", ".yml"))}


def read_file(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError as error:
        raise InputError(Message("files.unreadable", file=error.filename, cause=error.strerror)) from error


@cache
def earlier_releases() -> dict[str, Files]:
    """The built-in rules of each, by its version."""
    releases: dict[str, Files] = {}
    for file in sorted(_RELEASES.glob("*.zip")):
        with zipfile.ZipFile(file) as archive:
            releases[file.stem] = {
                name: archive.read(name) for name in sorted(archive.namelist()) if name.endswith(".yaml")
            }
    return releases


def sha256_of_files(files: Files) -> str:
    """Of each file's name and bytes. Line ends do not count, since git changes them on Windows."""
    digest = hashlib.sha256()
    for name, data in files.items():
        digest.update(b"%s\0%s\0" % (name.encode(errors="replace"), data.replace(b"\r\n", b"\n")))
    return digest.hexdigest()
