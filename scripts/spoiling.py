"""Seeded ways to spoil bytes, XML, zip archives, data and the texts of cells, for `fuzz.py`."""

import io
import re
import struct
import zipfile
from collections.abc import Callable
from copy import deepcopy
from random import Random
from typing import Any

NUMBERS = [
    "0",
    "-1",
    "1",
    "2",
    "255",
    "16384",
    "1048577",
    "4294967296",
    "1e308",
    "1e-320",
    "nan",
    "inf",
    "0.5",
    "9" * 400,
]
WORDS = ["", " ", "true", "A1", "XFD1048576", "A:XFD", "B2:A1", "#REF!", "s", "d", "e", "inlineStr", "_xD83D_", "../a"]
WORDS += ["😀", "²", "٣", "{0}", "%s", "'", "=1+1", "&", "\u202e", "x" * 40_000]
FORMAT_PIECES = [*'0#?.,;%@"\\_*![]-()/ eEymdhs+$1', "General", "G/표준", "[>=1]", "[=3]", "[<0]", "[Red]", "[$-ko-KR]"]
FORMAT_PIECES += ['"kN"', "E+", "AM/PM", "[h]", "△", "²", "0" * 120, "%" * 120, "," * 120]
CELL_PIECES = [*"0123456789.,-+~/×xX*()[]: \n'\"=#@%°²³½①９", *NUMBERS[5:], "Φ", "φ", "St", "H-", "V", "k", "m", "mm"]
CELL_PIECES += [
    "kN",
    "kgf",
    "톤",
    "㎟",
    "본",
    "조",
    "강봉",
    "단지선",
    "인류",
    "근가",
    "없음",
    "미정",
    "상부",
    "하부",
    "약축",
    "〃",
]
CELL_PIECES += [
    "철거",
    "당초",
    "변경",
    "전차선",
    "도로",
    "지면",
    "각도",
    "장력",
    "※",
    "12k300",
    "300",
    "24",
    "e",
    "😀",
    "{x}",
]
JUNK: list[Any] = [None, True, -1, 0, 2, 10**30, 1e308, 0.5, "", "x", "\ud800", "\0", "../a", [], [[]], {}, {"a": None}]

Place = tuple[str, int, int]

_XML_TOKEN = re.compile(r"(<[^<>]*>|[^<]+)")
_VALUE = re.compile(r'(?<==")[^"]*(?=")')


def pieced(r: Random, pieces: list[str], most: int = 8) -> str:
    return "".join(r.choices(pieces, k=r.randint(1, most)))


def spoilt_bytes(r: Random, data: bytes, within: int | None = None) -> bytes:
    spoilt = bytearray(data)
    for _ in range(r.randint(1, 4)):
        at = r.randrange(min(len(data), within or len(data)) or 1)
        new = r.choice([r.randbytes(1), b"\0", b"\1", b"\xff\xff", b"\0\0\0\0", b"\xff\xff\xff\x7f", b'"', b"\n"])
        spoilt[at : at + len(new)] = new
    return bytes(spoilt[: r.randrange(len(spoilt))] if r.random() < 0.05 else spoilt)


def spoilt_records(r: Random, stream: bytes) -> bytes:
    """Spoils one record of an .xls stream. Each kind is as likely as any other, however few it has."""
    kinds: dict[int, list[tuple[int, int]]] = {}
    at = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        kinds.setdefault(kind, []).append((at, at + 4 + size))
        at += 4 + size
    start, end = r.choice(r.choice(list(kinds.values())))
    if r.random() < 0.2:
        return stream[:start] + struct.pack("<H", r.choice(list(kinds))) + stream[start + 2 :]
    body = spoilt_bytes(r, stream[start + 4 : end], r.choice([12, 24, None])).ljust(end - start - 4, b"\0")
    return stream[: start + 4] + body[: end - start - 4] + stream[end:]


def spoilt_xml(r: Random, data: bytes) -> bytes:
    """Changes values, and drops, repeats or renames elements, mostly so that the XML stays well formed."""
    tokens = _XML_TOKEN.findall(data.decode("utf-8", "replace")) or [""]
    for _ in range(r.randint(1, 3)):
        names = [token.split()[0] if token.startswith("<") else "" for token in tokens]
        chosen = r.choice(sorted({name for name in names if not name.startswith(("</", "<?"))} or {names[0]}))
        at = r.choice([at for at, name in enumerate(names) if name == chosen])
        junk = r.choice(NUMBERS + WORDS).replace("&", "&amp;")
        if not chosen:
            tokens[at] = junk
        elif (values := list(_VALUE.finditer(tokens[at]))) and r.random() < 0.6:
            value = r.choice(values)
            dropped = re.sub(r'\s[\w:]+="$', "", tokens[at][: value.start()]) + tokens[at][value.end() + 1 :]
            tokens[at] = dropped if r.random() < 0.2 else tokens[at][: value.start()] + junk + tokens[at][value.end() :]
        else:
            element = tokens[at : _end_of(tokens, at)]
            wrapped = ["<AlternateContent>", "<Choice>", *element, "</Choice>", "</AlternateContent>"]
            emptied = element[:1] + element[1:][-1:]
            tokens[at : at + len(element)] = r.choice([[" "], element * 2, wrapped, emptied])
    return "".join(tokens).encode()


def _end_of(tokens: list[str], start: int) -> int:
    depth = 0
    for at, token in enumerate(tokens[start:], start):
        depth += -1 if token.startswith("</") else token.startswith("<") and not token.endswith(("/>", "?>"))
        if depth <= 0:
            return at + 1
    return len(tokens)


def spoilt_archive(r: Random, data: bytes, spoil: Callable[[Random, str, bytes], bytes], likely: str) -> bytes:
    """Spoils, drops or renames one member, which is mostly one whose name matches `likely`."""
    if r.random() < 0.05:
        return spoilt_bytes(r, data)
    source = zipfile.ZipFile(io.BytesIO(data))
    members = {name: source.read(name) for name in source.namelist()}
    name = r.choice([name for name in members if re.search(likely, name) or r.random() < 0.1])
    if r.random() < 0.9:
        members[name] = spoil(r, name, members[name])
    else:
        members |= dict.fromkeys(r.choice([[], [name.upper()], [f"../{name}"], [f"{name}/"]]), members.pop(name))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def rearranged(r: Random, values: dict[Place, object], sheet: str, size: tuple[int, int]) -> dict[Place, object]:
    """Empties a row or a column of one sheet, or all from there on; or copies or moves it over another."""
    axis = r.choice([1, 2])
    old, new = (r.randint(0, size[axis - 1]) for _ in range(2))
    line = {at: value for at, value in values.items() if at[0] == sheet and at[axis] == old}
    moved = {(sheet, new, at[2]) if axis == 1 else (sheet, at[1], new): value for at, value in line.items()}
    rest = {at: value for at, value in values.items() if at not in line}
    cut = {at: value for at, value in values.items() if at[0] != sheet or at[axis] < old}
    return r.choice([rest, rest, rest | moved, values | moved, values | moved, cut])


def spoilt_data(r: Random, document: Any, words: list[Any]) -> Any:
    """Changes a few values of a JSON document in place: to junk, to one of `words`, or to another of its own."""
    for _ in range(r.randint(1, 3)):
        places = list(_places(document))
        if not places:
            break
        (holder, key), (other_holder, other_key) = r.choice(places), r.choice(places)
        other = other_holder[other_key]
        new = r.choice(
            [r.choice(JUNK), r.choice(words), r.choice(words), "" if isinstance(other, dict | list) else other]
        )
        if (luck := r.random()) < 0.15:
            del holder[key]
        elif luck < 0.4 and isinstance(holder, dict):
            holder[str(r.choice([other_key, r.choice(words)]))] = deepcopy(new)
        else:
            holder[key] = deepcopy(new)
    return document


def _places(node: Any) -> Any:
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])
