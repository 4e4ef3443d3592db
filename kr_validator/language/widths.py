"""How much room a text takes."""

from functools import lru_cache


@lru_cache(maxsize=4096)
def line_count(text: str, width: int) -> int:
    """Counts in the widths of a digit. A Hangul letter is as wide as two, and a line breaks between words."""
    if 2 * len(text) <= width and "\n" not in text:
        return 1
    lines = 0
    for line in text.split("\n"):
        used, lines = 0, lines + 1
        for word in line.encode("cp949", "replace").split():
            lines += (used > 0 and used + len(word) > width) + (len(word) - 1) // width
            used = ((len(word) - 1) % width if used + len(word) > width else used + len(word) - 1) + 2
    return lines


def width_of(line: str) -> int:
    """Counts in the widths of a digit."""
    return len(line.encode("cp949", "replace"))
