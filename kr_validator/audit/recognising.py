"""What a file is, by its bytes. A file that is recognised may still have faults, which its own reader names."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Literal

from kr_validator.audit.answers import read_answers
from kr_validator.audit.cover import Cover
from kr_validator.audit.dossier.contents import PaperKind
from kr_validator.audit.forms import document_in
from kr_validator.audit.submission import read_supplement
from kr_validator.files.archives import is_dossier
from kr_validator.files.opening import is_json
from kr_validator.files.received import Received
from kr_validator.language.errors import InputError, Unreadable

FileKind = PaperKind | Literal["package", "dossier"]
# A report has decisions and a layout too, so the order counts.
_TELLING_KEYS: dict[FileKind, set[str]] = {
    "report": {"provenance", "findings"},
    "package": {"poles"},
    "decisions": {"decisions"},
    "layout": {"layout"},
}
_YAML_OF_OURS = re.compile(rb"^(layout|format): \d+\s*$", re.MULTILINE)


def kind_of(file: Received) -> FileKind:
    """Raises `InputError`, with the reason, for a file that is none of these."""
    if is_dossier(file.data):
        return "dossier"
    try:
        return _kind_of_document(file) if _is_a_document(file) else _kind_of_sheets(file)
    except Unreadable as error:
        raise error.in_file(file.name) from error


def _is_a_document(file: Received) -> bool:
    is_yaml = Path(file.name).suffix.lower() in (".yaml", ".yml") or _YAML_OF_OURS.search(file.data[:4096]) is not None
    is_array = file.data[:64].lstrip().startswith(b"[\n{")
    return is_json(file.data, file.name) or is_array or (is_yaml and not file.data.startswith(b"PK"))


def _kind_of_document(file: Received) -> FileKind:
    document = document_in(file)
    if isinstance(document, list) and document and _keys_of(document[0]) >= _TELLING_KEYS["report"]:
        return "report"
    keys = _keys_of(document)
    for kind, telling in _TELLING_KEYS.items():
        if keys >= telling and (kind == "report" or "provenance" not in keys):
            return kind
    if keys - {"format"} and keys <= Cover.model_fields.keys() and not isinstance(document.get("project"), dict):
        return "cover"
    raise Unreadable("dossier.unknown_file")


def _keys_of(document: object) -> set[str]:
    return set(document) if isinstance(document, dict) else set()


def _kind_of_sheets(file: Received) -> FileKind:
    sheets = file.sheets
    if _is_read_by(read_answers, file, unless="audit.not_findings"):
        return "replies"
    if _is_read_by(read_supplement, file, unless="supplement.not_one"):
        return "supplement"
    if not file.data.startswith(b"PK") and not any(sheet.width > 1 for sheet in sheets):
        raise Unreadable("dossier.unknown_file")  # any text reads as a CSV file of one column
    return "package"


def _is_read_by(read: Callable[[Received], object], file: Received, unless: str) -> bool:
    """`unless` is how the reader says that the file is not of its kind."""
    try:
        read(file)
    except InputError as error:
        return not (isinstance(error.__cause__, Unreadable) and error.__cause__.cause.key == unless)
    return True
