"""How a workbook's cells look: their styles, their runs of text and their conditional formats."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kr_validator.files.number_formats import BUILT_IN, NumberFormat, number_format
from kr_validator.files.xlsx_parts import child, children, tag_of

_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_TAKES_A_POWER = re.compile(r"(m|[×x*] ?10)$", re.IGNORECASE)


class Look(NamedTuple):
    format: NumberFormat | None = None
    struck: bool = False


class Run(NamedTuple):
    text: str
    struck: bool | None
    """`None` if it is as the cell's own font."""
    raised: bool


class Styles:
    def __init__(self, root: Element | None) -> None:
        listed = children(child(root, "numFmts"), "numFmt")
        self._codes = BUILT_IN | {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in listed}
        struck = [_is_struck(font) for font in children(child(root, "fonts"), "font")]
        self.looks = {
            str(index): Look(
                self._format(int(style.get("numFmtId", 0))), any(struck[int(style.get("fontId", 0)) :][:1])
            )
            for index, style in enumerate(children(child(root, "cellXfs"), "xf"))
        }
        self._differential = list(children(child(root, "dxfs"), "dxf"))

    def _format(self, number: int) -> NumberFormat | None:
        code = self._codes.get(number, "")
        return None if code.lower() in ("", "general", "@", "g/표준") else number_format(code)

    def unsure_ranges(self, formatting: Element) -> Iterator[tuple[str, bool]]:
        """Of a conditional format that could change what a value means, and whether that is by striking it."""
        reference = child(formatting, "sqref")
        ranges = formatting.get("sqref") or ("" if reference is None else reference.text or "")
        for rule in children(formatting, "cfRule"):
            for style in [
                *children(rule, "dxf"),
                *self._differential[int(rule.get("dxfId", len(self._differential))) :][:1],
            ]:
                codes = (
                    one.get("formatCode") or self._codes.get(int(one.get("numFmtId", 0)), "")
                    for one in children(style, "numFmt")
                )
                if (strikes := _is_struck(child(style, "font"))) or any(
                    number_format(code).says_more for code in codes
                ):
                    yield from ((one, strikes) for one in ranges.split())


def _is_struck(font: Element | None) -> bool:
    return any(strike.get("val", "1") not in ("0", "false") for strike in children(font, "strike"))


def text_of_item(item: Element) -> str | tuple[Run, ...]:
    """Runs, if their looks could matter."""
    if len(item) == 1 and tag_of(item[0]) == "t":
        return unescaped(item[0].text or "")
    runs = []
    for piece in children(item, "t", "r"):
        font = child(piece, "rPr")
        text = unescaped("".join(t.text or "" for t in (children(piece, "t") if len(piece) else [piece])))
        raised = any(one.get("val") == "superscript" for one in children(font, "vertAlign"))
        runs.append(Run(text, None if font is None else _is_struck(font), raised))
    return tuple(runs)


def unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def as_seen(runs: tuple[Run, ...], cell_is_struck: bool) -> tuple[str, str, str]:
    """The live text, what is struck through, and what is raised as a footnote. The ² of mm² is no footnote."""
    live = struck = marks = ""
    for text, is_struck, raised in runs:
        if cell_is_struck if is_struck is None else is_struck:
            struck += text
        elif not raised or not text.strip():
            live += text
        elif re.fullmatch(r"[-−]?\d+", text) and _TAKES_A_POWER.search(live) and (live[-1] == "0" or text in "234"):
            live += text.translate(_RAISED)
        elif text in ("o", "°", "º"):
            live += "°"
        else:
            marks += text
    return live, struck.strip(), marks.strip()
