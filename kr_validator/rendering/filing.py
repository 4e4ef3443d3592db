"""A dossier's own view of its audit, and its bytes with the JSON report in them."""

from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from kr_validator.audit.dossier.contents import Dossier
from kr_validator.audit.record import Audit
from kr_validator.files import limits
from kr_validator.files.received import Received
from kr_validator.language.errors import Unreadable
from kr_validator.language.wording import Language
from kr_validator.rendering.view import View


class Filed(NamedTuple):
    data: bytes
    has_report: bool
    """A report is left out if it alone would make the dossier too big to open. It can always be written again."""


def view_of(dossier: Dossier, audit: Audit, lang: Language, **options: Any) -> View:
    """Shows the audit with the dossier's replies and cover."""
    return View(audit, lang, carried=dossier.replies, cover=dossier.cover, **options)


def filed(dossier: Dossier, view: View) -> Filed:
    """The view is of the dossier's latest revision. Raises `Unreadable` if the dossier is too big even so."""
    from kr_validator.audit.dossier.archive import dossier_bytes

    with suppress(Unreadable):
        report = _report(replace(view, all=False, clause=None, _made={}))
        return Filed(dossier_bytes(dossier.with_paper("report", report)), True)
    return Filed(dossier_bytes(dossier.without_report()), False)


def _report(view: View) -> Received:
    from kr_validator.rendering.document import json_bytes

    data = bytearray()
    for piece in json_bytes(view):
        data += piece
        if len(data) > limits.UNPACKED_MB * limits.MB:
            raise Unreadable("dossier.unpacks_too_big", limit=limits.UNPACKED_MB)
    return Received("report.json", bytes(data))
