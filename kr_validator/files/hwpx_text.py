"""The text of an .hwpx document's paragraphs, and the tables, notes and shapes that are set into them."""

from collections.abc import Iterator
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element

from kr_validator.files.looks import Run
from kr_validator.files.xml_parts import child, children, descendants, tag_of

InsetKind = Literal["table", "comment", "text_box", "page_header", "unread"]
_INSETS: dict[str, InsetKind] = {"tbl": "table", "drawText": "text_box", "caption": "text_box"}
_INSETS |= {"header": "page_header", "footer": "page_header"}
_INSETS |= {"footNote": "comment", "endNote": "comment", "hiddenComment": "comment", "fieldBegin": "comment"}
_SIGNS = {"lineBreak": "\n", "tab": " ", "nbSpace": " ", "fwSpace": " ", "hyphen": "-"}
# 한글 writes `3D` for text that is not struck at all.
_NO_LINE = ("NONE", "3D")
_WIDER_THAN_A_SEAL = 70 * 7200 / 25.4
"""This is 70 mm, in the document's unit."""


class Inset(NamedTuple):
    kind: InsetKind
    element: Element


class HwpxText:
    """Reads paragraphs in the fonts of the document's header. Text that a tracked change deletes counts as struck."""

    def __init__(self, header: Element) -> None:
        self._fonts = {font.get("id"): _effects(font) for font in descendants(header, "charPr")}
        self._is_deleted = False

    def paragraph(self, paragraph: Element) -> tuple[list[Run], list[Inset]]:
        runs: list[Run] = []
        insets: list[Inset] = []
        for run in children(paragraph, "run"):
            struck, raised = self._fonts.get(run.get("charPrIDRef"), (False, False))
            for piece in self._pieces(run):
                if isinstance(piece, Inset):
                    insets.append(piece)
                elif piece:
                    runs.append(Run(piece, struck or self._is_deleted, raised))
        return runs, insets

    def contents(self, holder: Element) -> tuple[list[Run], list[Inset]]:
        """Reads all the paragraphs of a cell, a note or a shape, each on a line of its own."""
        runs: list[Run] = []
        insets: list[Inset] = []
        was_deleted = self._is_deleted
        for paragraph in children(child(holder, "subList"), "p"):
            line, more = self.paragraph(paragraph)
            runs += [Run("\n", False, False), *line] if runs and line else line
            insets += more
        self._is_deleted = was_deleted
        return runs, insets

    def _pieces(self, element: Element) -> Iterator[str | Inset]:
        tag = tag_of(element)
        if tag == "ole" or (tag == "pic" and _is_wide(element)):  # either may be a table that was pasted from Excel
            yield Inset("unread", element)
        if tag in _INSETS:
            yield Inset(_INSETS[tag], element)
        elif tag in _SIGNS:
            yield _SIGNS[tag]
        elif tag in ("deleteBegin", "deleteEnd"):
            self._is_deleted = tag == "deleteBegin"
        elif tag == "compose":  # letters drawn over one another, such as a digit in a circle
            yield element.get("composeText", "")
        elif tag in ("t", "script", "mainText", "subText"):
            yield (" " if tag == "subText" else "") + (element.text or "")
            for inner in element:
                yield from self._pieces(inner)
                yield inner.tail or ""
        else:
            for inner in element[-1:] if tag == "switch" else element:  # its last branch is the one for any reader
                yield from self._pieces(inner)


def _is_wide(picture: Element) -> bool:
    return any(int(size.get("width", 0)) > _WIDER_THAN_A_SEAL for size in children(picture, "sz"))


def _effects(font: Element) -> tuple[bool, bool]:
    struck = any(line.get("shape", "NONE") not in _NO_LINE for line in children(font, "strikeout"))
    return struck, child(font, "supscript") is not None
