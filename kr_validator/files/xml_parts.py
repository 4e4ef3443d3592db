"""The XML parts of a zipped document, however its maker named and wrapped them."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from kr_validator.files import limits
from kr_validator.files.archives import ENCRYPTED, PLAIN_METHODS
from kr_validator.language.errors import Unreadable

_CHUNK = 32 * 1024


class Container:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        members = self._archive.infolist()
        self.names = [member.filename for member in members]
        self._members = {plain_name(member.filename): member for member in members}
        self._bytes_left = limits.UNPACKED_MB * limits.MB
        if sum(member.file_size for member in members) > self._bytes_left:
            raise Unreadable("files.unpacks_too_big", limit=limits.UNPACKED_MB)
        if len(self._members) < len(members):  # two programs could each take another of the two
            raise zipfile.BadZipFile("a part is there twice")

    def has(self, name: str) -> bool:
        return name in self._members

    def open(self, name: str) -> IO[bytes]:
        """A part counts against the limit each time that it is read, since many sheets could name the same one."""
        if name not in self._members:
            raise zipfile.BadZipFile(f"the part {name[:60]} is missing")
        if self._members[name].flag_bits & ENCRYPTED:
            raise Unreadable("files.has_a_password")
        if self._members[name].compress_type not in PLAIN_METHODS:
            raise zipfile.BadZipFile(f"the part {name[:60]} is packed by a method that no office program uses")
        self._bytes_left -= self._members[name].file_size
        if self._bytes_left < 0:
            raise Unreadable("files.unpacks_too_big", limit=limits.UNPACKED_MB)
        return self._archive.open(self._members[name])

    def tree(self, name: str) -> Element:
        return next(root for root, is_whole in self.growing(name) if is_whole)

    def growing(self, name: str) -> Iterator[tuple[Element, bool]]:
        """Gives the root again and again as the part is parsed, and whether it is whole.

        The caller takes out what is finished, so that a long part never lies in memory. This is twice as fast as
        `iterparse`, which stops at every element.
        """
        builder = TreeBuilder()
        holder, parser = builder.start("holder", {}), XMLParser(target=builder)
        with self.open(name) as stream:
            size = _CHUNK
            while chunk := stream.read(size):
                parser.feed(chunk)
                size = _CHUNK if b"<" in chunk else size * 2  # expat scans an unfinished tag afresh with each chunk
                yield from ((root, False) for root in holder)
        parser.close()
        yield holder[0], True

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """Gives, by their ids, the kind of each and the part that it leads to."""
        folder, name = posixpath.split(part)
        if not self.has(listing := posixpath.join(folder, "_rels", f"{name}.rels")):
            return {}
        return {
            one.attrib["Id"]: (
                one.attrib["Type"].rpartition("/")[2],
                plain_name(posixpath.join("/", folder, unquote(one.get("Target", "")).replace("\\", "/"))),
            )
            for one in children(self.tree(listing), "Relationship")
        }

    def related(self, part: str) -> list[tuple[str, str]]:
        """Gives the kind and the name of each part that this one leads to, and that is there."""
        return [(kind, name) for kind, name in dict.fromkeys(self.relations(part).values()) if self.has(name)]


def plain_name(name: str) -> str:
    return posixpath.normpath("/" + name.replace("\\", "/")).lstrip("/").lower()


def finished(parent: Element, is_whole: bool) -> Element:
    """Takes the children that are parsed to their end out of a growing element, and gives them in a new one."""
    done, end = Element(parent.tag), None if is_whole else -1
    done.extend(parent[:end])
    del parent[:end]
    return done


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def children(parent: Element | None, *tags: str) -> Iterator[Element]:
    """Gives the children with these tags, or all of them.

    한셀 wraps an element in `mc:AlternateContent`, which stands for one of its branches and not for both.
    """
    for child in () if parent is None else parent:
        if (tag := tag_of(child)) == "AlternateContent":
            branches = sorted(child, key=lambda branch: tag_of(branch) != "Fallback" or not len(branch))
            yield from children(branches[0], *tags) if branches else ()
        elif tag in tags or not tags:
            yield child


def child(parent: Element | None, *path: str) -> Element | None:
    for tag in path:
        parent = next(children(parent, tag), None)
    return parent


def descendants(parent: Element | None, *tags: str) -> Iterator[Element]:
    """Gives the outermost elements with these tags, at any depth."""
    for one in children(parent):
        yield from [one] if tag_of(one) in tags else descendants(one, *tags)


def is_on(element: Element | None, attribute: str) -> bool:
    return element is not None and element.get(attribute) in ("1", "true")
