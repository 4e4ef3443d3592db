"""The text that lies over an .xlsx sheet: comments, threaded comments, text boxes, shapes and diagrams."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from kr_validator.files.areas import Address, area_named
from kr_validator.files.grid import Annotation
from kr_validator.files.looks import composed
from kr_validator.files.xlsx_looks import text_of_item, unescaped
from kr_validator.files.xml_parts import Container, child, children, descendants, tag_of


def annotations_of(container: Container, sheet_part: str) -> list[Annotation]:
    related = container.related(sheet_part)

    def parts(wanted: str) -> list[str]:
        return [name for kind, name in related if kind == wanted]

    threads = [one for part in parts("threadedComment") for one in _threads(container.tree(part))]
    threaded = {one.at for one in threads}  # Excel repeats each thread as a plain comment, for its older versions
    plain = [one for part in parts("comments") for one in _comments(container.tree(part)) if one.at not in threaded]
    return [*plain, *threads, *(one for part in parts("drawing") for one in _drawn(container, part))]


def _comments(root: Element) -> Iterator[Annotation]:
    for comment in children(child(root, "commentList"), "comment"):
        for item in map(text_of_item, children(comment, "text")):
            text = item if isinstance(item, str) else "".join(run.text for run in item)
            yield Annotation("comment", text, _cell_of(comment))


def _threads(root: Element) -> Iterator[Annotation]:
    for comment in children(root, "threadedComment"):
        for text in children(comment, "text"):
            yield Annotation("comment", unescaped(text.text or ""), _cell_of(comment))


def _cell_of(comment: Element) -> Address | None:
    return area_named(reference)[:2] if (reference := comment.get("ref")) else None


def _drawn(container: Container, part: str) -> Iterator[Annotation]:
    for anchor in children(container.tree(part)):
        yield from (Annotation("text_box", _text_in(body), _corner(anchor)) for body in descendants(anchor, "txBody"))
    for kind, name in container.related(part):
        if kind == "diagramData":
            yield Annotation("text_box", _text_in(container.tree(name)))


def _corner(anchor: Element) -> Address | None:
    row, column = child(anchor, "from", "row"), child(anchor, "from", "col")
    return None if row is None or column is None else (max(int(row.text or 0), 0), max(int(column.text or 0), 0))


def _text_in(body: Element) -> str:
    lines = (
        "".join("\n" if tag_of(piece) == "br" else piece.text or "" for piece in descendants(paragraph, "t", "br"))
        for paragraph in descendants(body, "p")
    )
    return composed("\n".join(filter(None, lines)))
