"""A report or a diff in the format that is asked for. A renderer is imported only then."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, BinaryIO

from kr_validator.rendering.view import View

if TYPE_CHECKING:
    from kr_validator.rendering.changes import DiffView


def write_report(view: View, kind: str, stream: BinaryIO) -> None:
    """As `json`, `html`, `pdf` or `xlsx`."""
    if kind == "xlsx":
        from kr_validator.rendering.findings_workbook import write_workbook

        write_workbook(view, stream)
    elif kind == "json":
        from kr_validator.rendering.document import json_bytes

        for piece in json_bytes(view):
            stream.write(piece)
    else:
        from kr_validator.rendering.html import html_report

        write_pieces(html_report(view), kind, stream)


def write_diff(shown: "DiffView", kind: str, stream: BinaryIO) -> None:
    from kr_validator.rendering.changes import diff_html, diff_json, write_diff_workbook

    if kind == "xlsx":
        write_diff_workbook(shown, stream)
    else:
        write_pieces(diff_json(shown) if kind == "json" else diff_html(shown), kind, stream)


def write_pieces(pieces: Iterable[str], kind: str, stream: BinaryIO) -> None:
    if kind == "pdf":
        from kr_validator.rendering.pdf import printed

        stream.write(printed(pieces))
    else:
        for piece in pieces:
            stream.write(piece.encode(errors="backslashreplace"))
