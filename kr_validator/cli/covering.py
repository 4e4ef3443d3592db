"""The cover's details, from `--cover FILE` and `--cover NAME=TEXT`."""

import json
from collections.abc import Sequence
from pathlib import Path

from kr_validator.audit.cover import Cover, read_cover
from kr_validator.design.words import folded, spellings
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError, quoted
from kr_validator.language.wording import Message

_NAMES = ("project", "designer", "revision", "number", "to", "date", "opinion", "signer")


def cover_files(given: Sequence[str]) -> list[Path]:
    return [Path(one) for one in given if "=" not in one or _is_a_file(one)]


def given_cover(given: Sequence[str]) -> Cover:
    """A detail that is typed wins over a file's, and a later file over an earlier. Only what is stated is set."""
    cover, files = Cover(), cover_files(given)
    for file in files:
        cover = cover.updated(read_cover(file))
    typed = [_detail(one) for one in given if Path(one) not in files]
    details: dict[str, object] = dict(typed)
    if details.pop("signer", None) is not None:
        details["signers"] = [_signer(text) for name, text in typed if name == "signer" and text]
    return cover.updated(read_cover(Received("--cover", json.dumps(details).encode())))


def _is_a_file(text: str) -> bool:
    try:
        return Path(text).is_file()
    except OSError:  # an opinion is longer than a file's name may be
        return False


def _detail(typed: str) -> tuple[str, str]:
    label, _, text = typed.partition("=")
    for name in _NAMES:
        if folded(label) in spellings("dossier", f"cover.{name}"):
            return name, text.strip()
    known = [Message(f"dossier.cover.{name}") for name in _NAMES]
    raise InputError(Message("dossier.unknown_detail", name=quoted(label), known=known))


def _signer(text: str) -> dict[str, str]:
    role, _, name = text.rpartition(":")
    return {"role": role, "name": name}
