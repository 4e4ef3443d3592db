"""A title is a text that, by a closed list, says nothing of the design. All else outside a table is quoted."""

from kr_validator.schedule.extract.planes import Plane, words_in
from kr_validator.schedule.vocabulary import pattern, plain

_LONGEST = 120
_LONGEST_NAME = 5


def is_a_title(text: str) -> bool:
    if len(text) > _LONGEST:
        return False
    words = plain(text)
    if pattern("only_units").fullmatch(words):
        return True
    return bool(pattern("title").fullmatch(words)) and not pattern("bears").search(words)


def is_a_title_row(sheet: Plane, row: int) -> bool:
    """Tells whether each cell is a title, the value of a label such as a drawing's number, or a signature."""
    follows_a_label = False
    for at, value in sheet.row(row).items():
        text = words_in(value)
        is_its_value = follows_a_label and len(text) < _LONGEST and not pattern("bears").search(plain(text))
        is_signed = len(text) <= _LONGEST_NAME and any(asks_a_signature(sheet.text(row - up, at)) for up in (1, 2))
        follows_a_label = not is_its_value and bool(pattern("labelled").fullmatch(plain(text)))
        if not (is_its_value or is_signed or follows_a_label or is_a_title(text)):
            return False
    return True


def asks_a_signature(text: str) -> bool:
    return bool(pattern("signed").fullmatch(plain(text)))
