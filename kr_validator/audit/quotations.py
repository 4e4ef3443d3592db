"""Which remarks a finding of version 0.3.0 showed to the auditor. It wrote each as “text” (at poles)."""

import re
from collections.abc import Iterable, Sequence

from kr_validator.design.package import Remark

Quotation = tuple[str, list[str]]
"""A text, and the poles that it names."""
_QUOTATION = re.compile(r"“(.*?)”(?: ?\(\w+ ([^“]*?)\))?(?=, [“\[]|\.\Z)", re.DOTALL)


def quotations_in(message: str) -> list[Quotation]:
    return [(text, sorted(poles.split(", ")) if poles else []) for text, poles in _QUOTATION.findall(message)]


def are_all_among(remarks: Iterable[Remark], quotations: Sequence[Quotation]) -> bool:
    """Each must be there whole, at every pole that it names now. A part of a remark may say the opposite."""
    shown = {(*text.split(), pole) for text, poles in quotations for pole in (None, *poles)}
    return all((*one.text.split(), pole) in shown for one in remarks for pole in (None, *one.poles))
