"""The parts of an .xlsx container, however its maker named and wrapped them."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from kr_validator.files import limits
from kr_validator.language.errors import Unreadable, quoted


class Container:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        members = self._archive.infolist()
        if sum(member.file_size for member in members) > limits.UNPACKED_MB * limits.MB:
            raise Unreadable("files.unpacks_too_big", limit=limits.UNPACKED_MB)
        self._members = {_plain(member.filename): member for member in members}
        if len(self._members) < len(members):  # two programs could each take another of the two
            raise zipfile.BadZipFile("a part is there twice")
        self.main = next(
            (target for kind, target in self.relations("").values() if kind == "officeDocument"), "xl/workbook.xml"
        )
        if self.main.endswith(".bin") or ("meta-inf/manifest.xml" in self._members and "content.xml" in self._members):
            raise Unreadable("files.other_spreadsheet")
        if self.main.startswith(("word/", "ppt/")) or "contents/content.hpf" in self._members:
            raise Unreadable("files.is_a_document")
        if self.main not in self._members:
            raise Unreadable("files.is_a_zip", names=[quoted(member.filename) for member in members[:3]] or "-")

    def has(self, name: str) -> bool:
        return name in self._members

    def open(self, name: str) -> IO[bytes]:
        return self._archive.open(self._members[name])

    def tree(self, name: str) -> Element:
        with self.open(name) as stream:
            return ElementTree.parse(stream).getroot()

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """By their ids: the kind of each, and the part that it leads to."""
        folder, name = posixpath.split(part)
        if not self.has(listing := posixpath.join(folder, "_rels", f"{name}.rels")):
            return {}
        return {
            one.attrib["Id"]: (
                one.attrib["Type"].rpartition("/")[2],
                _plain(posixpath.join("/", folder, unquote(one.attrib["Target"]).replace("\\", "/"))),
            )
            for one in self.tree(listing)
        }


def _plain(name: str) -> str:
    return posixpath.normpath("/" + name.replace("\\", "/")).lstrip("/").lower()


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def children(parent: Element | None, *tags: str) -> Iterator[Element]:
    """한셀 wraps an element in `mc:AlternateContent`, which stands for one of its branches and not for both."""
    for child in () if parent is None else parent:
        if (tag := tag_of(child)) == "AlternateContent":
            branches = sorted(child, key=lambda branch: tag_of(branch) != "Fallback" or not len(branch))
            yield from children(branches[0], *tags) if branches else ()
        elif tag in tags:
            yield child


def child(parent: Element | None, tag: str) -> Element | None:
    return next(children(parent, tag), None)
