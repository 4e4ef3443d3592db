"""The words in a sheet's printed header or footer, without Excel's codes for fonts, dates and page numbers."""

import re
from collections.abc import Iterable

from kr_validator.files.grid import Annotation
from kr_validator.language.wording import LANGUAGES, say

_CODE = re.compile(r'(&"[^"]*"?|&K[0-9A-Fa-f+-]{6}|&[0-9]+|&.)', re.DOTALL)
_WORD = re.compile(r"\w+")


def page_headers(codes: Iterable[str]) -> list[Annotation]:
    """Gives each distinct left, middle and right part, unless it only numbers the pages."""
    texts = (text for code in codes for text in _parts(code))
    return [Annotation("page_header", text) for text in dict.fromkeys(texts) if not only_numbers_pages(text)]


def _parts(code: str) -> list[str]:
    parts: list[list[str]] = [[]]
    for piece in _CODE.split(code):
        if piece in ("&L", "&C", "&R"):
            parts.append([])
        elif piece == "&&" or not piece.startswith("&"):
            parts[-1].append(piece.replace("&&", "&"))
    return ["".join(part).strip() for part in parts]


def only_numbers_pages(text: str) -> bool:
    numbering = {word for lang in LANGUAGES for word in say("files.page_numbering_words", lang).split()}
    return numbering.issuperset(_WORD.findall(text.lower()))
