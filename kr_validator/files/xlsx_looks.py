"""How an .xlsx workbook's cells look: their styles, their runs of text and their conditional formats."""

import colorsys
import re
from collections.abc import Iterator
from typing import TypeVar
from xml.etree.ElementTree import Element

from kr_validator.files.looks import Look, Run, composed, style_of
from kr_validator.files.number_formats import BUILT_IN, format_of
from kr_validator.files.xml_parts import child, children, is_on, tag_of

T = TypeVar("T")
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_COLOUR = re.compile("[0-9A-Fa-f]{6}")
_ALIGNMENTS = {"left": "left", "right": "right"} | dict.fromkeys(
    ("center", "centerContinuous", "distributed"), "center"
)
_THEME_COLOURS = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)))


class Styles:
    def __init__(self, root: Element | None, theme: Element | None) -> None:
        listed = children(child(root, "numFmts"), "numFmt")
        self._codes = BUILT_IN | {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in listed}
        self._fonts = [(_has(one, "strike"), _has(one, "b")) for one in children(child(root, "fonts"), "font")]
        palette = _Palette(root, theme)
        self._fills = [palette.background(fill) for fill in children(child(root, "fills"), "fill")]
        self.looks = {str(at): self._look(one) for at, one in enumerate(children(child(root, "cellXfs"), "xf"))}
        self._changes = [self._change(style) for style in children(child(root, "dxfs"), "dxf")]

    def _look(self, style: Element) -> Look:
        struck, bold = next(iter(_at(self._fonts, style.get("fontId", "0"))), (False, False))
        alignment = child(style, "alignment")
        align = "" if alignment is None else _ALIGNMENTS.get(alignment.get("horizontal", ""), "")
        fill = "".join(_at(self._fills, style.get("fillId", "0")))
        code = self._codes.get(int(style.get("numFmtId", 0)), "")
        return Look(format_of(code), struck, style_of(bold, fill, align, is_on(alignment, "wrapText")))

    def _change(self, style: Element) -> str:
        """Says whether a conditional style `strikes` a value or shows a `unit` with it."""
        if _has(child(style, "font"), "strike"):
            return "strikes"
        formats = children(style, "numFmt")
        codes = (one.get("formatCode") or self._codes.get(int(one.get("numFmtId", 0)), "") for one in formats)
        return "unit" if any(shown and shown.says_more for shown in map(format_of, codes)) else ""

    def changes_by(self, formatting: Element) -> Iterator[str]:
        for rule in children(formatting, "cfRule"):
            yield from map(self._change, children(rule, "dxf"))
            yield from _at(self._changes, rule.get("dxfId", ""))


class _Palette:
    def __init__(self, styles: Element | None, theme: Element | None) -> None:
        scheme = child(theme, "themeElements", "clrScheme")
        themed = (next(children(child(scheme, name)), Element("")) for name in _THEME_COLOURS)
        self._themed = [one.get("lastClr") or one.get("val", "") for one in themed]
        self._indexed = [one.get("rgb", "") for one in children(child(styles, "colors", "indexedColors"))]

    def background(self, fill: Element) -> str:
        """A colour that cannot be made out is left away, since no value rests on it."""
        pattern, colour = child(fill, "patternFill"), child(fill, "patternFill", "fgColor")
        if pattern is None or colour is None or pattern.get("patternType") != "solid":
            return ""
        listed = _at(self._themed, colour.get("theme", "")) + _at(self._indexed, colour.get("indexed", ""))
        digits = (colour.get("rgb") or "".join(listed))[-6:]
        try:
            return _tinted(digits, float(colour.get("tint", 0))) if _COLOUR.fullmatch(digits) else ""
        except ValueError:
            return ""


def _tinted(digits: str, tint: float) -> str:
    hue, light, saturation = colorsys.rgb_to_hls(*(part / 255 for part in bytes.fromhex(digits)))
    tint = min(max(tint, -1), 1)
    light += tint * (light if tint < 0 else 1 - light)
    return "#" + bytes(round(part * 255) for part in colorsys.hls_to_rgb(hue, light, saturation)).hex().upper()


def _at(items: list[T], index: str) -> list[T]:
    """Gives the item at an index that a file wrote, as a list that is empty if there is none."""
    return items[int(index) : int(index) + 1] if index.isdecimal() else []


def _has(font: Element | None, effect: str) -> bool:
    return any(one.get("val", "1") not in ("0", "false") for one in children(font, effect))


def text_of_item(item: Element) -> str | tuple[Run, ...]:
    """Gives a string item as plain text, or as runs if their fonts could matter."""
    if len(item) == 1 and tag_of(item[0]) == "t":
        return unescaped(item[0].text or "")
    runs = []
    for piece in children(item, "t", "r"):
        font = child(piece, "rPr")
        text = unescaped("".join(t.text or "" for t in (children(piece, "t") if len(piece) else [piece])))
        raised = any(one.get("val") == "superscript" for one in children(font, "vertAlign"))
        runs.append(Run(text, None if font is None else _has(font, "strike"), raised))
    return tuple(runs)


def unescaped(text: str) -> str:
    return composed(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text)
