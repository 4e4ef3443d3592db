"""From a text file's bytes to text, however Windows or Excel saved it."""

import codecs
import re
import unicodedata

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WIDE_SIGNS = re.compile(rb"[\t\n\r -~]\0[\t\n\r -~]\0|\0[\t\n\r -~]\0[\t\n\r -~]")
"""UTF-16 with no mark shows itself by the zero byte of each comma, digit and line end. A stray zero does not."""


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or CP949, with Hangul composed. Raises `UnicodeDecodeError` for anything else."""
    return unicodedata.normalize("NFC", _text_of(data))


def _text_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:4096].rstrip(b"\0")
    if _WIDE_SIGNS.search(head) and head.count(0) * 20 > len(head):
        return data.decode("utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as as_utf8:
        try:
            return data.decode("cp949")
        except UnicodeDecodeError as as_cp949:
            raise max(as_utf8, as_cp949, key=lambda error: error.start) from None
