"""The code's clauses: their order, and how a typed clause number finds them."""

import re
import unicodedata
from collections.abc import Iterable

BODY = ("1(1)", "1(2)", "1(3)", "1(4)", "1(5)", "2(1)①", "2(1)②", "2(1)③", "2(1)④", "2(2)", "3(1)", "3(2)", "4", "5")
TRANSITION = "경과조치"

_IN_ENGLISH = {"commentary": "해설", "example": "계산예", "equation": "식", "eq": "식", "table": "표"}


def _parts(clause: str) -> tuple[str, ...]:
    """`2(1)③` → 2, 1, 3."""
    spaced = re.sub("[①-⑳]", r" \g<0> ", clause)
    words = re.findall(r"\d+|해설|[^\W\d_]+", unicodedata.normalize("NFKC", spaced).casefold())
    return tuple(_IN_ENGLISH.get(word, word) for word in words)


def selects(typed: str, clause: str) -> bool:
    """`1` selects 1(1) to 1(5), `2(1)3` selects 2(1)③, and `3.1` or `식 (12)` needs no 해설 before it."""
    wanted, parts = _parts(typed), _parts(clause)
    dotted = re.match(r"\s*\d+\.\d", typed) and not re.match(r"\d+\.", clause)
    if dotted or wanted[:1] in (("계산예",), ("식",), ("표",)):
        wanted = ("해설", *wanted)
    return bool(wanted) and parts[: len(wanted)] == wanted


def position(clause: str) -> tuple[int, list[tuple[str, int]]]:
    """Sorts the body, then the commentary, then clauses from elsewhere, then no clause at all."""
    parts = _parts(clause)
    group = 0 if clause in (*BODY, TRANSITION) else 1 if clause.startswith("해설") else 2 if parts else 3
    return group, [("", int(part)) if part.isdecimal() else (part, 0) for part in parts]


def by_position(clauses: Iterable[str]) -> list[str]:
    return sorted(clauses, key=lambda clause: (position(clause), clause))


def in_order(clauses: Iterable[str]) -> list[str]:
    """Every clause of the code's body, whether or not a rule checks it, and the given ones."""
    return by_position({*BODY, TRANSITION, *clauses})
