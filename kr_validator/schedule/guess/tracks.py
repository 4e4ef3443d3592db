"""This finds the track or the section that a sheet's name, a caption or a divider gives its poles."""

import re
from collections.abc import Iterable, Iterator

from kr_validator.schedule.vocabulary import pattern, plain

_LONGEST = 80
_BETWEEN_LONE_LETTERS = re.compile(r"(?<![^\W_]{2})(?<=[^\W_])\s+(?=[^\W_](?![^\W_]))")
"""These are the spaces of a title that is spread out."""


def track_in(text: str) -> str:
    """Gives the one track that a text names, as it is written but without spaces."""
    spaced = _BETWEEN_LONE_LETTERS.sub("", text[:_LONGEST])
    directions = sorted(pattern("direction").finditer(spaced), key=lambda one: one[0].isascii())
    if directions:
        return directions[0][0] if len({one.lastindex for one in directions}) == 1 else ""
    found = {one[0].casefold(): one[0] for one in pattern("track_alone").finditer(spaced)}
    return next(iter(found.values())) if len(found) == 1 else ""


def section_in(text: str) -> str:
    """Gives a track, or failing that a station or a contract."""
    name = re.sub(r"^[\W_]*(\d+[.)]\s|\w[.)]\s)?|[\]>】〕\s]+$", "", text)
    is_a_section = len(text) < 50 and ":" not in text and pattern("section_of_a_line").fullmatch(plain(name))
    return track_in(text) or (" ".join(name.split()) if is_a_section else "")


def tracks_of_blocks(first: str, dividers: Iterable[str]) -> Iterator[str]:
    """Gives the track after each divider. One that names none leaves it, and a section is within the last track."""
    direction, track = first if pattern("direction").fullmatch(first) else "", first
    for text in dividers:
        section = section_in(text)
        direction = section if pattern("direction").fullmatch(section) else direction
        track = " ".join(dict.fromkeys(filter(None, (direction, section)))) if section else track
        yield track
